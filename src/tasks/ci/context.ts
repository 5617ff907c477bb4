import fs from "node:fs";
import path from "node:path";
import type { CiInputs } from "../../core/ci-options.ts";
import { UserError } from "../../core/errors.ts";
import { escapeMarkdown } from "../../core/text/markdown.ts";
import { quote } from "../../core/words.ts";
import type { CiEvent, Conclusion, Host, Job } from "../../hosts/host.ts";
import { HostError } from "../../hosts/requests.ts";
import { staysInside } from "../../repo/confine.ts";
import { relativeTo } from "../../repo/root.ts";
import { writeOutput } from "../files.ts";
import type { Workspace } from "../workspace.ts";

/** What every task of a CI job is given. */
export interface CiContext {
  host: Host;
  job: Job;
  event: CiEvent;
  inputs: CiInputs;
  workspace: Workspace;
}

export type CiTask = (context: CiContext) => Promise<Conclusion>;

export function skipped(job: Job, reason: string): Conclusion {
  const headline = `Skipped: ${reason}`;
  job.log(headline);
  const annotations = [{ severity: "info", title: "shipgate", message: headline }] as const;
  return {
    passed: true,
    headline,
    annotations,
    summary: () => `${escapeMarkdown(`shipgate skipped this run. ${reason}`)}\n`,
    outputs: { status: "skipped" },
  };
}

/** What tells one job's comment and check run from another's. */
export const keyOf = ({ inputs, workspace }: CiContext) =>
  inputs["comment-key"] ?? (workspace.folder === "." ? "" : workspace.folder);

/** Reporting is an extra: when the host fails, the job says so and goes on. Gives the error in place of the result. */
export async function tolerating<T>(
  job: Pick<Job, "warn">,
  loss: string,
  work: () => Promise<T>,
  lossIfRefused = loss,
): Promise<T | HostError> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    job.warn(`${error.isRefusal ? lossIfRefused : loss}: ${error.message}.`);
    return error;
  }
}

/** Refuses a path in the checkout that a link in the repository would lead elsewhere. Gives the absolute path. */
export function confined(job: Job, folder: string, name: string): string {
  const target = path.resolve(folder, name);
  const checkout = fs.realpathSync(job.checkout);
  if (relativeTo(checkout, target) === undefined && relativeTo(job.checkout, target) === undefined) return target;
  if (!staysInside(checkout, target)) throw new UserError(`${quote(name)} is a link that leads out of the repository.`);
  return target;
}

/** Writes one of the job's own files, and gives its path as a later step would use it. */
export function keepFile(job: Job, name: string, content: string | Uint8Array): string {
  const target = confined(job, job.scratch, name);
  writeOutput(target, content);
  // A later GitLab job has its checkout somewhere else.
  return job.scratch === job.checkout ? name : target;
}
