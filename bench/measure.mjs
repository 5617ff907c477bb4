import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const scratchRoot = fs.mkdtempSync(path.join(os.tmpdir(), "shipgate-bench-"));
process.on("exit", () => fs.rmSync(scratchRoot, { recursive: true, force: true }));

/** A variable such as NODE_EXTRA_CA_CERTS adds to every Node start, which would flatter our ratios. */
export const plainEnv = { PATH: process.env.PATH, HOME: scratchRoot, GIT_CONFIG_NOSYSTEM: "1" };

/** One whole process, with its output read from a pipe. GNU time gives the peak memory of its largest process. */
async function once({ command, cwd, env, before }) {
  const report = path.join(scratchRoot, "time");
  const folder = before?.() ?? cwd;
  const started = performance.now();
  const child = spawn("time", ["-q", "-f", "%M", "-o", report, ...command], {
    cwd: folder,
    env: { ...plainEnv, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let errors = "";
  child.stdout.resume();
  child.stderr.on("data", (chunk) => (errors += chunk));
  const status = await new Promise((resolve, reject) => {
    child
      .on("close", resolve)
      .on("error", () => reject(new Error("The benchmark needs GNU time, from the package `time`.")));
  });
  const ms = performance.now() - started;
  if (status !== 0 && status !== 1) throw new Error(`${command.join(" ")} exited with ${status}: ${errors}`);
  return { ms, mib: Number(fs.readFileSync(report, "utf8")) / 1024 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs the contenders in turns after one warm-up, so that a busy moment costs them alike. Gives each one's medians. */
export async function inTurns(contenders, rounds) {
  const samples = contenders.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, contender] of contenders.entries()) samples[index].push(await once(contender));
  }
  return samples.map(([, ...runs]) => ({
    ms: median(runs.map(({ ms }) => ms)),
    mib: median(runs.map(({ mib }) => mib)),
  }));
}
