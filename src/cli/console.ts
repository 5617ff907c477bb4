import fs from "node:fs";
import { UserError } from "../core/errors.ts";
import { painter, type Paint } from "../report/terminal.ts";
import { describeFileError, whenReady, writeOutput } from "../tasks/files.ts";

export type Stream = "stdout" | "stderr";

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/** Node takes longer to set up its stream for a pipe than we take to check a file, so only a device gets one. */
const isDevice = (stream: Stream) => fs.fstatSync(DESCRIPTORS[stream]).isCharacterDevice();

export const isTerminal = (stream: Stream) => isDevice(stream) && process[stream].isTTY;

export function usesColour(stream: Stream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : isTerminal(stream) && TERM !== "dumb";
}

export const stderrPaint = (): Paint => painter(usesColour("stderr"));

export function write(stream: Stream, content: string | Uint8Array): void {
  if (isTerminal(stream)) return void process[stream].write(content);
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  try {
    for (let written = 0; written < bytes.length;) {
      written += whenReady(() => fs.writeSync(DESCRIPTORS[stream], bytes, written));
    }
  } catch (error) {
    // A reader such as `head` may leave early; the verdict stands.
    if (stream === "stderr" || (error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw new UserError(`The result cannot be written: ${describeFileError(error)}.`);
  }
}

/** Whatever is not the result. */
export function say(...lines: readonly string[]): void {
  if (lines.length > 0) write("stderr", `${lines.join("\n")}\n`);
}

/** The result, to the file that `--output` names or else to stdout. */
export function emit(content: string | Uint8Array, output?: string): void {
  if (output === undefined || output === "-") write("stdout", content);
  else writeOutput(output, content);
}

const QUIET_MS = 500;
const REFRESH_MS = 100;

/** One line on a terminal that shows how far long work has come, and is wiped once `done` is `total`. */
export function progress(label: string): (done: number, total?: number) => void {
  let due = Date.now() + QUIET_MS;
  let shown = false;
  return (done, total) => {
    if (done === total && shown) write("stderr", "\r\x1b[K");
    if (done === total || Date.now() < due) return;
    [due, shown] = [Date.now() + REFRESH_MS, isTerminal("stderr")];
    if (shown) write("stderr", `\r\x1b[K${label} ${done}${total === undefined ? "" : ` of ${total}`}`);
  };
}
