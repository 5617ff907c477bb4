import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../core/errors.ts";
import { unifiedDiff } from "../../core/text/line-diff.ts";
import { redact } from "../../core/text/secrets.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import { describeFileError } from "../../repo/disk.ts";

export interface Output {
  name: string;
  content: string | Uint8Array;
}

export type Standing = Output & ({ state: "missing" | "same" } | { state: "different"; diff: string });

/** An artefact with its companions beside it. */
export function outputsOf(
  name: string,
  content: Output["content"],
  companions: readonly { path: string; text: string }[],
): Output[] {
  const beside = companions.map((companion) => ({
    name: path.join(path.dirname(name), companion.path),
    content: companion.text,
  }));
  return [{ name, content }, ...beside];
}

/** How a file on disk stands to what would be written. Its encoding and line endings are the checkout's business. */
export function standingOf(output: Output, cwd: string): Standing {
  const { name, content } = output;
  const file = path.resolve(cwd, name);
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats || !(stats.isFile() || stats.isDirectory())) return { ...output, state: "missing" };
    const bytes = fs.readFileSync(file);
    if (bytes.equals(Buffer.from(content))) return { ...output, state: "same" };
    if (typeof content !== "string" || bytes.subarray(0, 2).toString() === "PK")
      return { ...output, state: "different", diff: "" };
    const diff = unifiedDiff(name, SourceFile.fromBytes(name, bytes).text, new SourceFile(name, content).text);
    return diff === "" ? { ...output, state: "same" } : { ...output, state: "different", diff: redact(diff) };
  } catch (error) {
    throw new UserError(`${quote(name)} cannot be compared with the new file: ${describeFileError(error)}.`);
  }
}
