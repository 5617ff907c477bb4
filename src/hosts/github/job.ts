import fs from "node:fs";
import os from "node:os";
import * as core from "@actions/core";
import { variableFor } from "../../core/ci-options.ts";
import { messageOf } from "../../core/errors.ts";
import { clip } from "../../core/words.ts";
import { printable } from "../../report/terminal.ts";
import type { Annotation, Conclusion, Env, Job } from "../host.ts";
import type { GitHubApi } from "./api.ts";
import { publishCheckRun } from "./check-run.ts";

/** Past 1 MiB the runner drops the whole summary. */
const MAX_SUMMARY_BYTES = 1_000_000;
/** The runner shows this many of each level for a step. */
const MAX_COMMANDS = 10;
const COMMANDS = { error: core.error, warning: core.warning, info: core.notice };

/** The runner obeys `::` after any leading blanks, and `##[` anywhere. A zero-width space breaks both. */
export function inertLine(line: string): string {
  return printable(line)
    .replaceAll("##[", "##\u200b[")
    .replace(/^(\s*:):/, "$1\u200b:");
}

export function annotate({ severity, title, message, place }: Annotation): void {
  const columns = place?.line === place?.endLine &&
    place && { startColumn: place.column, endColumn: Math.max(place.column, place.endColumn - 1) };
  const properties = {
    title: inertLine(title),
    ...(place && { file: inertLine(place.path), startLine: place.line, endLine: place.endLine, ...columns }),
  };
  COMMANDS[severity](inertLine(clip(message, 4000)), properties);
}

export function inputOf(env: Env, name: string, isAction: boolean): { value: string; name: string } {
  return isAction
    ? { value: core.getInput(name), name }
    : { value: env[variableFor(name)]?.trim() ?? "", name: variableFor(name) };
}

export class GitHubJob implements Job {
  readonly checkout: string;
  readonly scratch: string;
  readonly standardReports = [];
  readonly defaultRelease = "draft";
  readonly fullReport: string;
  readonly #env: Env;
  readonly #isAction: boolean;
  readonly #api: GitHubApi | undefined;
  readonly #warnings: Annotation[] = [];

  constructor(env: Env, repositoryUrl: string, isAction: boolean, api: GitHubApi | undefined) {
    this.#env = env;
    this.#isAction = isAction;
    this.#api = api;
    this.checkout = (isAction && env.GITHUB_WORKSPACE) || process.cwd();
    this.scratch = fs.mkdtempSync(`${env.RUNNER_TEMP || os.tmpdir()}/shipgate-`);
    this.fullReport = `The [job's log](${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ""}) has every new finding.`;
  }

  input(name: string) {
    return inputOf(this.#env, name, this.#isAction);
  }

  log(text: string): void {
    core.info(text.trimEnd().split("\n").map(inertLine).join("\n"));
  }

  warn(message: string): void {
    this.#warnings.push({ severity: "warning", title: "shipgate", message });
  }

  async conclude(conclusion: Conclusion): Promise<Record<string, string>> {
    const { GITHUB_STEP_SUMMARY, GITHUB_OUTPUT } = this.#env;
    try {
      if (GITHUB_OUTPUT)
        for (const [name, value] of Object.entries(conclusion.outputs)) core.setOutput(name, value ?? "");
      if (GITHUB_STEP_SUMMARY) fs.appendFileSync(GITHUB_STEP_SUMMARY, conclusion.summary(MAX_SUMMARY_BYTES));
    } catch (error) {
      this.warn(`The outputs or the summary could not be written: ${messageOf(error)}`);
    }
    const left =
      this.#api && conclusion.commit
        ? await publishCheckRun(this.#api, conclusion, (message) => this.warn(message))
        : conclusion.annotations;
    for (const severity of ["error", "warning", "info"] as const) {
      const due = [...this.#warnings, ...left].filter((annotation) => annotation.severity === severity);
      due.slice(0, MAX_COMMANDS).forEach(annotate);
    }
    return {};
  }
}
