import type { SourceFile } from "../../../core/text/source-file.ts";
import { readDockerfile } from "../../dockerfile/model/build.ts";
import type { Dockerfile } from "../../dockerfile/model/types.ts";
import { fileTooLarge } from "../../dockerfile/rules/syntax/file-too-large.ts";

const read = new WeakMap<SourceFile, Dockerfile | undefined>();

function readIfSound(file: SourceFile): Dockerfile | undefined {
  let isTooLarge = false;
  fileTooLarge.check({ file }, () => (isTooLarge = true));
  const dockerfile = isTooLarge ? undefined : readDockerfile(file);
  if (!dockerfile?.final || dockerfile.tree.faults.length > 0) return undefined;
  const frontend = dockerfile.tree.directives.get("syntax")?.value;
  return frontend === undefined || /\bdocker\/dockerfile\b/.test(frontend) ? dockerfile : undefined;
}

/** Absent for a file that Docker would refuse or that another frontend reads: neither is evidence of anything. */
export function soundDockerfile(file: SourceFile | undefined): Dockerfile | undefined {
  if (file && !read.has(file)) read.set(file, readIfSound(file));
  return file && read.get(file);
}
