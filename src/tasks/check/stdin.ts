import { posix } from "node:path";
import { UserError } from "../../core/errors.ts";
import { FILE_KINDS, type FileKind } from "../../core/lint/finding.ts";
import { overlay } from "../../core/repo-view.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { listOf, quote } from "../../core/words.ts";
import { LINTERS } from "../../engines/linters.ts";
import { classify } from "../../repo/discover.ts";
import { readInput, STDIN } from "../files.ts";
import type { Workspace } from "../workspace.ts";

/** What only one kind of file has at the start of a line. */
const TELLS: readonly [FileKind, RegExp][] = [
  ["dockerfile", /^FROM\s+\S/im],
  ["prometheus", /^scrape_configs:/m],
  ["gitlab-ci", /^(?:stages| +script):/m],
];

export const kindByContent = ({ text }: SourceFile) => TELLS.find(([, tell]) => tell.test(text))?.[0];

/** Stdin as a file of the repository, with its kind. */
export function stdinAsFile(
  workspace: Workspace,
  name?: string,
  given?: FileKind,
): { file: SourceFile; kind: FileKind } {
  const path = name === undefined ? posix.join(workspace.folder, "stdin") : workspace.pathOf(name);
  if (path === undefined)
    throw new UserError(`${quote(name!)} is outside the repository. Give \`--stdin-path\` a path in it.`);
  const file = new SourceFile(path, readInput(STDIN));
  const kind = given ?? classify(overlay(workspace.tree, [file]), path, LINTERS)?.kind ?? kindByContent(file);
  if (!kind) throw new UserError(`Say what is on stdin with \`--kind\`: ${listOf(FILE_KINDS, "or")}.`);
  return { file, kind };
}
