import fs from "node:fs";
import path from "node:path";
import { UserError } from "../core/errors.ts";
import { misreadAt } from "../core/text/encoding.ts";
import { SourceFile } from "../core/text/source-file.ts";
import { quote } from "../core/words.ts";
import type { DataFile } from "../repo/data-file.ts";
import { describeFileError, readBounded, writeAtomically } from "../repo/disk.ts";

export { describeFileError, whenReady } from "../repo/disk.ts";

export const STDIN = "-";

/** A file that the user named on the command line, wherever it is, or stdin. */
export function readInput(name: string, cwd = process.cwd()): SourceFile {
  let descriptor = 0;
  try {
    if (name !== STDIN) descriptor = fs.openSync(path.resolve(cwd, name), "r");
    return SourceFile.fromBytes(name === STDIN ? "stdin" : name, readBounded(descriptor));
  } catch (error) {
    throw new UserError(`${name === STDIN ? "Stdin" : quote(name)} cannot be read: ${describeFileError(error)}.`);
  } finally {
    if (descriptor !== 0) fs.closeSync(descriptor);
  }
}

/** For text that is copied into what we write, where a wrong guess at its encoding would be published. */
export function readWords(name: string, cwd?: string): SourceFile {
  const file = readInput(name, cwd);
  const at = file.encoding === "windows-1252" ? misreadAt(file.text) : -1;
  if (at < 0) return file;
  const problem = "This is not UTF-8, UTF-16 or Windows-1252, or it mixes them";
  throw new UserError(`${file.path}:${file.lineAt(at)}: ${problem}. Save the file as UTF-8.`);
}

export async function readSpec(name: string, cwd?: string): Promise<DataFile> {
  const { readDataFile } = await import("../repo/data-file.ts");
  return readDataFile(readWords(name, cwd));
}

export function writeOutput(name: string, content: string | Uint8Array, cwd = process.cwd()): void {
  try {
    writeAtomically(path.resolve(cwd, name), content);
  } catch (error) {
    throw new UserError(`${quote(name)} cannot be written: ${describeFileError(error)}.`);
  }
}
