import fs from "node:fs";
import { vi } from "vitest";
import { runCli } from "../../src/cli/run.ts";

const { writeSync } = fs;

/** The command in this process, which is quicker than the bundle. A line of text is split at its spaces. */
export async function cli(folder, line: string | string[]) {
  const home = process.cwd();
  const printed = { stdout: "", stderr: "" };
  const spy = vi.spyOn(fs, "writeSync").mockImplementation((descriptor, bytes, ...rest) => {
    if (descriptor > 2) return writeSync(descriptor, bytes, ...rest);
    printed[descriptor === 1 ? "stdout" : "stderr"] += String(bytes);
    return bytes.length;
  });
  try {
    process.chdir(folder);
    await runCli(Array.isArray(line) ? line : line.split(" "));
    return { status: process.exitCode, ...printed };
  } finally {
    process.exitCode = undefined;
    process.chdir(home);
    spy.mockRestore();
  }
}
