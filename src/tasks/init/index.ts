import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../core/errors.ts";
import type { FileKind } from "../../core/lint/finding.ts";
import { describeCounts, statusOf } from "../../core/lint/verdict.ts";
import type { HostFlavour } from "../../core/pull-request.ts";
import { VERSION } from "../../core/version.ts";
import { count, listOf, quote } from "../../core/words.ts";
import { staysInside } from "../../repo/confine.ts";
import { rootFor } from "../../repo/root.ts";
import { check } from "../check/index.ts";
import { writeOutput } from "../files.ts";
import { Workspace } from "../workspace.ts";
import { SCHEMA_FILE, settingsSchema } from "./schema.ts";
import { defaultBranch, fileThatRuns, guessHost, PIPELINE_FILE } from "./survey.ts";
import { includeText, PLACEHOLDER, SETTINGS_TEXT, workflowText, type Source } from "./texts.ts";

const WORKFLOW_FILE = ".github/workflows/shipgate.yml";
const KIND_NAMES: Record<FileKind, string> = {
  dockerfile: "Dockerfile",
  prometheus: "Prometheus config",
  "gitlab-ci": "GitLab pipeline file",
  compose: "Compose file",
  "github-workflow": "workflow",
};
const HOST_NAMES = { github: "GitHub", gitlab: "GitLab" };

export interface InitRequest extends Partial<Source> {
  cwd: string;
  host?: HostFlavour;
  dryRun?: boolean;
}

export interface Setup {
  /** What was done, and what is left to do. */
  notes: string[];
  /** For the user to add to their pipeline. */
  include?: string;
}

function sourceFor(host: HostFlavour, { repository = PLACEHOLDER, ref }: InitRequest): Source {
  if (!/^\w[\w.-]*(?:\/[\w.-]+)+$/.test(repository))
    throw new UserError(
      `${quote(repository)} is no repository's path. Write it as \`acme/shipgate\`, and a version with \`--ref\`.`,
    );
  if (ref !== undefined && !/^\w[\w./-]*$/.test(ref)) throw new UserError(`${quote(ref)} is no tag, branch or commit.`);
  return { repository, ref: ref ?? `v${host === "github" ? VERSION.split(".")[0] : VERSION}` };
}

/** Even a broken link takes a name. */
function isTaken(file: string): boolean {
  try {
    return fs.lstatSync(file) !== undefined;
  } catch {
    return false;
  }
}

function create(
  root: string,
  name: string,
  text: string,
  dryRun: boolean | undefined,
): { isNew: boolean; note: string } {
  const target = path.join(root, name);
  if (isTaken(target)) return { isNew: false, note: `${quote(name)} is there already, and was left as it is.` };
  if (!staysInside(root, target))
    throw new UserError(`${quote(name)} leads out of the repository, so it was not written.`);
  if (!dryRun) writeOutput(name, text, root);
  return { isNew: true, note: `${dryRun ? "Would write" : "Wrote"} ${quote(name)}.` };
}

async function firstRun(workspace: Workspace): Promise<string[]> {
  try {
    const { result } = await check({ workspace });
    const checked = result.files.filter(({ status }) => status === "checked");
    if (checked.length === 0) return ["A first run finds no file to check. Tags still get release notes."];
    const kinds = [...new Set(checked.map(({ kind }) => kind))].sort();
    const files = kinds.map((kind) => count(checked.filter((file) => file.kind === kind).length, KIND_NAMES[kind]));
    const found = describeCounts(result.findings);
    return [
      `A first run checks ${listOf(files)}, and finds ${found || "nothing wrong"}.${found && " `shipgate check` lists them."}`,
      ...(statusOf(result) === "failed" && result.onlyNew && found
        ? ["A change fails only for the findings that it brings, not for these."]
        : []),
    ];
  } catch (error) {
    if (error instanceof UserError) return [`A first run would stop: ${error.message}`];
    throw error;
  }
}

function includeNotes(hasPipeline: boolean): string[] {
  return [
    hasPipeline
      ? `Add the printed entries to \`include\` in ${quote(PIPELINE_FILE)}. Their jobs are in the stage \`.post\`, which starts no pipeline by itself: if tags run no other job, give \`release-notes\` a \`stage\` of yours.`
      : `Save what is printed as ${quote(PIPELINE_FILE)}.`,
    "Before GitLab 18.6, use the components `check-legacy` and `release-notes-legacy`. For notes on merge requests, set `SHIPGATE_GITLAB_TOKEN`.",
  ];
}

/** Sets a repository up, at its root. It never changes a file that is there. */
export async function init(request: InitRequest): Promise<Setup> {
  const workspace = new Workspace(rootFor(request.cwd));
  const { tree } = workspace;
  const { host, reason } = request.host ? { host: request.host, reason: "`--host` says so" } : guessHost(tree);
  const source = sourceFor(host, request);
  // Before anything is written, so that it tells of the user's own files.
  const findings = await firstRun(workspace);
  const notes = [`Setting up for ${HOST_NAMES[host]}, since ${reason}.`];
  const write = (name: string, text: string) => {
    const { isNew, note } = create(tree.root, name, text, request.dryRun);
    notes.push(note);
    return isNew;
  };

  const running = fileThatRuns(tree, host, source.repository);
  if (running) notes.push(`${quote(running)} runs shipgate already.`);
  const hasWorkflow = !running && host === "github" && write(WORKFLOW_FILE, workflowText(source, defaultBranch(tree)));
  if (write(tree.has(".shipgate.yaml") ? ".shipgate.yaml" : ".shipgate.yml", SETTINGS_TEXT))
    write(SCHEMA_FILE, settingsSchema());
  const include = !running && host === "gitlab" ? includeText(source, tree.has(PIPELINE_FILE)) : undefined;
  if (include) notes.push(...includeNotes(tree.has(PIPELINE_FILE)));
  if (request.repository === undefined && (hasWorkflow || include)) {
    const place = include ? "the include" : quote(WORKFLOW_FILE);
    notes.push(
      `Replace each \`${PLACEHOLDER}\` in ${place} with the repository that holds shipgate: it cannot run until then.`,
    );
  }
  return { notes: [...notes, ...findings], include };
}
