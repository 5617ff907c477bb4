import fs from "node:fs";
import path from "node:path";
import { CI_INPUTS, type CiInputs } from "../../core/ci-options.ts";
import { describeFailure, UserError } from "../../core/errors.ts";
import { describeFault, resolveOptions } from "../../core/generate/options.ts";
import { escapeMarkdown } from "../../core/text/markdown.ts";
import type { CiEvent, Conclusion, Env, Job, Platform } from "../../hosts/host.ts";
import { parseReportList } from "../../report/check/index.ts";
import { repositoryRoot } from "../../repo/root.ts";
import { Workspace } from "../workspace.ts";
import { confined, keepFile, skipped, type CiTask } from "./context.ts";

type TaskName = Exclude<CiInputs["task"], "auto">;

const TASKS: Record<TaskName, () => Promise<CiTask>> = {
  check: async () => (await import("./check.ts")).checkTask,
  "release-notes": async () => (await import("./release.ts")).releaseTask,
  generate: async () => (await import("./generate.ts")).generateTask,
  criteria: async () => (await import("./ticket.ts")).criteriaTask,
  "test-cases": async () => (await import("./ticket.ts")).casesTask,
};

export async function platformOf(env: Env, isAction = false): Promise<Platform> {
  if (!isAction && env.GITLAB_CI) return (await import("../../hosts/gitlab/index.ts")).gitLabPlatform(env);
  if (isAction || env.GITHUB_ACTIONS)
    return (await import("../../hosts/github/index.ts")).gitHubPlatform(env, isAction);
  throw new UserError(
    "`shipgate ci` runs in a GitHub Actions or GitLab CI job. Elsewhere, run `shipgate check --base BRANCH`.",
  );
}

function readInputs(job: Job): CiInputs {
  const given = Object.keys(CI_INPUTS).map((key) => [key, job.input(key).value] as const);
  const { values, faults } = resolveOptions(CI_INPUTS, Object.fromEntries(given.filter(([, value]) => value !== "")));
  if (faults[0]) throw new UserError(describeFault(faults[0], job.input(faults[0].key).name));
  parseReportList(values.reports);
  return values;
}

function taskFor({ task, tag }: CiInputs, event: CiEvent): TaskName {
  if (task !== "auto") return task;
  return event.kind === "tag" || tag !== undefined ? "release-notes" : "check";
}

async function perform({ host, job }: Platform): Promise<Conclusion> {
  const inputs = readInputs(job);
  const event = await host.event();
  if (event.kind === "none" && inputs.tag === undefined) return skipped(job, event.reason);
  const folder = confined(job, job.checkout, inputs["working-directory"] ?? ".");
  // A container's user is often not the one that made the checkout. git compares the real path, written with `/`.
  const real = fs.existsSync(folder) ? fs.realpathSync(folder) : folder;
  const gitSettings = [`safe.directory=${(repositoryRoot(real) ?? real).replaceAll(path.sep, "/")}`];
  const workspace = new Workspace(folder, { config: inputs.config, gitSettings });
  const task = await TASKS[taskFor(inputs, event)]();
  return task({ host, job, event, inputs, workspace });
}

function failure(error: unknown): Conclusion {
  const headline = describeFailure(error);
  const annotations = [{ severity: "error", title: "shipgate could not run", message: headline }] as const;
  const summary = () => `### ❌ shipgate could not run\n\n${escapeMarkdown(headline)}\n`;
  return { passed: false, headline, annotations, summary, outputs: { status: "failed" } };
}

/** Does a CI job's work and reports it. Rejects when it could not run, after telling the job. */
export async function runCi(platform: Platform): Promise<boolean> {
  const { job } = platform;
  const conclude = async (conclusion: Conclusion) => {
    for (const [name, content] of Object.entries(await job.conclude(conclusion))) keepFile(job, name, content);
    return conclusion.passed;
  };
  const conclusion = await perform(platform).catch(async (error: unknown) => {
    await conclude(failure(error));
    throw error;
  });
  return conclude(conclusion);
}
