import fs from "node:fs";
import { vi } from "vitest";
import { adviseCommand } from "../../../src/cli/advise.ts";

const UNSET = Object.fromEntries(["URL", "MODEL", "KEY", "TIMEOUT"].map((name) => [`SHIPGATE_ADVISOR_${name}`, ""]));

/** Runs the command in this process, with no endpoint but the one in `env`. */
export async function advise(folder, line, env = {}) {
  const [{ writeSync }, home] = [fs, process.cwd()];
  const printed = { stdout: "", stderr: "" };
  for (const [name, value] of Object.entries({ ...UNSET, NO_COLOR: "1", ...env })) vi.stubEnv(name, value);
  vi.spyOn(fs, "writeSync").mockImplementation((descriptor, bytes, ...rest) => {
    if (descriptor > 2) return writeSync(descriptor, bytes, ...rest);
    printed[descriptor === 1 ? "stdout" : "stderr"] += String(bytes);
    return bytes.length;
  });
  process.chdir(folder);
  try {
    const status = await adviseCommand.run(line.split(" ").filter(Boolean));
    return { status, ...printed };
  } finally {
    process.chdir(home);
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  }
}

export async function adviceOn(folder, line, env = {}) {
  const { stdout } = await advise(folder, `${line} --format json`, env);
  const { files, notices } = JSON.parse(stdout);
  return { ...files[0], notices };
}
