import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../core/errors.ts";
import { unifiedDiff } from "../../core/text/line-diff.ts";
import { redact } from "../../core/text/secrets.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import { describeFileError, MAX_FILE_BYTES, tooLarge } from "../../repo/disk.ts";
import { writeOutput } from "../files.ts";

export interface Output {
  name: string;
  content: string | Uint8Array;
  isCompanion?: boolean;
}

export type Standing = Output & { state: "missing" | "same" | "different"; diff: string };

/** The format that an output's name asks for. */
export function formatNamedBy(name: string | undefined): "docx" | "csv" | "text" {
  return (["docx", "csv"] as const).find((known) => name?.toLowerCase().endsWith(`.${known}`)) ?? "text";
}

/** An artefact with its companions beside it. */
export function outputsOf(
  name: string,
  content: Output["content"],
  companions: readonly { path: string; text: string }[],
): Output[] {
  const beside = companions.map((companion) => ({
    name: path.join(path.dirname(name), companion.path).replaceAll(path.sep, "/"),
    content: companion.text,
    isCompanion: true,
  }));
  return [{ name, content }, ...beside];
}

/** How a text stands to what would be written. Its encoding and line endings are the checkout's business. */
export function standingBeside(output: Output, present: SourceFile): Standing {
  const { name, content } = output;
  const wanted = new SourceFile(name, typeof content === "string" ? content : "");
  const diff = unifiedDiff(name, present.text, wanted.text);
  return { ...output, state: diff === "" ? "same" : "different", diff: redact(diff) };
}

export function standingOf(output: Output, cwd: string): Standing {
  const { name, content } = output;
  const file = path.resolve(cwd, name);
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats || !(stats.isFile() || stats.isDirectory())) return { ...output, state: "missing", diff: "" };
    if (stats.size > MAX_FILE_BYTES) throw tooLarge();
    const bytes = fs.readFileSync(file);
    if (bytes.equals(Buffer.from(content))) return { ...output, state: "same", diff: "" };
    if (typeof content !== "string" || bytes.subarray(0, 4).toString() === "PK\x03\x04")
      return { ...output, state: "different", diff: "" };
    return standingBeside(output, SourceFile.fromBytes(name, bytes));
  } catch (error) {
    throw new UserError(`${quote(name)} cannot be compared with the new file: ${describeFileError(error)}.`);
  }
}

export interface Mode {
  force?: boolean;
  check?: boolean;
}

export function refuseBothModes({ force, check }: Mode, prefix = ""): void {
  if (force && check) throw new UserError(`\`${prefix}force\` writes and \`${prefix}check\` does not. Use one.`);
}

/** What became of one file. */
export interface Delivery {
  failed: boolean;
  message: string;
  diff: string;
}

/**
 * Writes the files that are missing, and with `force` those that differ. A companion alone could change how the
 * user's own file works, so an artefact that is in the way holds its companions back too.
 * @param forceName How the user asks for `force`.
 */
export function deliver(
  standings: readonly Standing[],
  cwd: string,
  { force, check }: Mode,
  forceName: string,
): Delivery[] {
  const isInTheWay = ({ state }: Standing) => state === "different" && !force;
  const isHeldBack = standings.some((standing) => !standing.isCompanion && isInTheWay(standing));
  return standings.map((standing) => {
    const { name, content, state, diff } = standing;
    const outcome = (failed: boolean, message: string) => ({ failed, message, diff: failed ? diff : "" });
    const problem = `${quote(name)} ${state === "missing" ? "does not exist" : "differs from what its options give"}`;
    if (state === "same") return outcome(false, `${quote(name)} is up to date.`);
    if (check) return outcome(true, `${problem}. Generate it with ${quote(forceName)}, or change the options.`);
    if (isInTheWay(standing))
      return outcome(true, `${problem}, and was left as it is. ${quote(forceName)} replaces it.`);
    if (isHeldBack) return outcome(false, `${quote(name)} was not written either.`);
    writeOutput(name, content, cwd);
    return outcome(false, `Wrote ${quote(name)}.`);
  });
}
