import { describeFailure } from "../core/errors.ts";
import { annotate } from "../hosts/github/job.ts";
import type { Platform } from "../hosts/host.ts";
import { platformOf, runCi } from "../tasks/ci/index.ts";
import { leaveWasmUnoptimised, optimiseLater } from "../tasks/v8.ts";

export async function runAction(): Promise<void> {
  let platform: Platform | undefined;
  try {
    platform = await platformOf(process.env, true);
    // Not sooner: once a flag is set, Node compiles its own modules afresh.
    leaveWasmUnoptimised();
    optimiseLater();
    process.exitCode = (await runCi(platform)) ? 0 : 1;
  } catch (error) {
    // With a platform, the job has been told already.
    if (!platform) annotate({ severity: "error", title: "shipgate could not run", message: describeFailure(error) });
    if (process.env.SHIPGATE_DEBUG && error instanceof Error) platform?.job.log(error.stack ?? "");
    process.exitCode = 2;
  }
}
