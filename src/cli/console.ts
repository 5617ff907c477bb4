import { painter, type Paint } from "../report/terminal.ts";
import { writeOutput } from "../tasks/files.ts";

export function usesColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}

export const stderrPaint = (): Paint => painter(usesColour(process.stderr));

/** Whatever is not the result. */
export function say(...lines: readonly string[]): void {
  if (lines.length > 0) process.stderr.write(`${lines.join("\n")}\n`);
}

/** The result, to the file that `--output` names or else to stdout. */
export function emit(content: string | Uint8Array, output?: string): void {
  if (output === undefined || output === "-") process.stdout.write(content);
  else writeOutput(output, content);
}

const QUIET_MS = 500;
const REFRESH_MS = 100;

/** One line on a terminal that shows how far long work has come, and is wiped when it is done. */
export function progress(label: string): (done: number, total: number) => void {
  let due = Date.now() + QUIET_MS;
  let shown = false;
  return (done, total) => {
    if (done === total && shown) process.stderr.write("\r\x1b[K");
    if (done === total || Date.now() < due || !process.stderr.isTTY) return;
    process.stderr.write(`\r\x1b[K${label} ${done} of ${total}`);
    [due, shown] = [Date.now() + REFRESH_MS, true];
  };
}
