import { spawn } from "node:child_process";
import path from "node:path";
import { plainEnv } from "./repository.ts";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** Not blocking, since the test's own servers must answer meanwhile. */
export function run(command, args, { cwd = ROOT, env = {}, input = "" as string | Uint8Array } = {}) {
  const child = spawn(command, args, { cwd, env: { ...plainEnv, ...env } });
  child.stdin.on("error", () => {}).end(input);
  const read = async (stream) => Buffer.concat(await stream.toArray());
  const exit = new Promise((resolve, reject) => child.on("close", resolve).on("error", reject));
  return Promise.all([exit, read(child.stdout), read(child.stderr)]).then(([status, bytes, errors]) => {
    return { status, bytes, stdout: bytes.toString(), stderr: errors.toString() };
  });
}

/** The committed bundle, as a user starts it. */
export function shipgate(cwd, args, options = {}) {
  return run(process.execPath, ["--max-old-space-size=256", path.join(ROOT, "dist/cli.js"), ...args], {
    cwd,
    ...options,
  });
}

export async function checkJson(cwd, ...args) {
  const { status, stdout, stderr } = await shipgate(cwd, ["check", "--format", "json", ...args]);
  if (status === 2) throw new Error(stderr);
  return { exit: status, ...JSON.parse(stdout) };
}
