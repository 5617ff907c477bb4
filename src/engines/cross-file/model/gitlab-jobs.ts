import { posix } from "node:path";
import { resolveInRepo, type RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { entriesOf, flatten, get, isScalar, isTrue, type Value } from "../../gitlab-ci/config/values.ts";
import { mergedJobs, type MergedJob } from "../../gitlab-ci/merged-jobs.ts";
import { ownerOf } from "../../gitlab-ci/model/owner.ts";
import { shellsOf } from "../../gitlab-ci/model/scripts.ts";
import type { Job as Definition, Pipeline } from "../../gitlab-ci/model/types.ts";
import { EarlierSteps } from "./earlier-steps.ts";
import type { Files } from "./files.ts";
import { imageRuntime } from "./runtimes.ts";
import { CHECKOUT, Session } from "./session.ts";
import type { Job } from "./types.ts";

const MENTIONS_BUILDER = /docker|buildx|buildah|podman|nerdctl|kaniko|executor/;
const MENTIONS_RUNTIME = /node|python|golang|\$/;

/** What the jobs of earlier stages hand on. */
interface Handover {
  /** Relative to the checkout. */
  paths: string[];
  hasUntracked: boolean;
  hasDotenv: boolean;
}

function handoverOf(holders: readonly (Value | undefined)[]): Handover {
  const written = holders.flatMap((holder) => flatten(get(holder, "paths")));
  const texts = written.map((path) => (isScalar(path) ? path.text.replace(/^\$\{?CI_PROJECT_DIR\}?/, ".") : "$"));
  // From a variable on, a path may be anything.
  const settled = (text: string) =>
    text.includes("$") ? text.slice(0, text.lastIndexOf("/", text.indexOf("$")) + 1) : text;
  return {
    paths: [...new Set(texts.map(settled))],
    hasUntracked: holders.some((holder) => isTrue(get(holder, "untracked"))),
    hasDotenv: holders.some((holder) => get(holder, "reports", "dotenv")),
  };
}

const handovers = new WeakMap<Pipeline, Map<number, Handover>>();

/** A job with `needs` may also get the artifacts of its own stage. */
function artifactsFor(job: Definition, pipeline: Pipeline): Handover {
  const { jobs, stages } = pipeline;
  const reach = job.stageKnown ? stages.indexOf(job.stage) + (get(job.config, "needs") ? 1 : 0) : Infinity;
  if (!handovers.has(pipeline)) handovers.set(pipeline, new Map());
  const byReach = handovers.get(pipeline)!;
  if (!byReach.has(reach)) {
    const before = jobs.filter(({ stage, stageKnown }) => !stageKnown || stages.indexOf(stage) < reach);
    byReach.set(reach, handoverOf(before.map(({ config }) => get(config, "artifacts"))));
  }
  return byReach.get(reach)!;
}

/** Without those that a rule, a form, a parent pipeline or an earlier job's report may set otherwise. */
function settledVariables({ job, pipeline, variables }: MergedJob): Map<string, string> {
  if (pipeline.role === "child" || artifactsFor(job, pipeline).hasDotenv) return new Map();
  const rules = [get(pipeline.config, "workflow", "rules"), get(job.config, "rules")].flatMap(flatten);
  const ruled = rules.flatMap((rule) => entriesOf(get(rule, "variables")));
  const prefilled = entriesOf(get(pipeline.config, "variables")).filter(
    ({ value }) => get(value, "description") ?? get(value, "options"),
  );
  const unsettled = new Set([...ruled, ...prefilled].map(({ key }) => key.text));
  return new Map([...variables].flatMap(([name, { text }]) => (unsettled.has(name) ? [] : [[name, text]])));
}

function stepsBefore({ job, pipeline }: MergedJob, root: string): EarlierSteps {
  const earlier = new EarlierSteps();
  const brought = [artifactsFor(job, pipeline), handoverOf(flatten(get(job.config, "cache")))];
  earlier.brought = brought.flatMap(({ paths }) => paths).flatMap((path) => resolveInRepo(root, path) ?? []);
  const isFedFromAfar = flatten(get(job.config, "needs")).some((need) => get(need, "project") ?? get(need, "pipeline"));
  const isGuarded = flatten(get(job.config, "rules")).some((rule) => get(rule, "exists"));
  const hasUnseenLines = shellsOf(job)[0].some(({ kind }) => kind !== "string");
  earlier.anything =
    job.partial || isFedFromAfar || isGuarded || hasUnseenLines || brought.some(({ hasUntracked }) => hasUntracked);
  earlier.outputs = pipeline.open;
  return earlier;
}

function jobOf(merged: MergedJob, root: string, files: Files): Job {
  const { job: definition, pipeline, image, script } = merged;
  const isMatrix = definition.instances.some(({ variables }) => variables.size > 0);
  const job: Job = { name: definition.name, root, workplaces: new Map(), runtimes: [], isMatrix, builds: [] };
  const mayBuild = script.some(({ text }) => MENTIONS_BUILDER.test(text));
  if (!mayBuild && !MENTIONS_RUNTIME.test(image?.text ?? "")) return job;

  const folder = posix.join(CHECKOUT, root);
  const variables = settledVariables(merged).set("CI_PROJECT_DIR", folder);
  const setting = { job, files, variables, earlier: mayBuild ? stepsBefore(merged, root) : new EarlierSteps() };
  const runtime = image && imageRuntime(image, new Session(setting, folder).expand(image.text));
  if (runtime) job.runtimes.push(runtime);
  else if (!mayBuild) return job;

  const lines = script.map(({ file, text, shell }) => ({ file, text, script: shell() }));
  const [main] = shellsOf(definition);
  const mainLength = main.filter(({ kind }) => kind === "string").length;
  const variable = (name: string) => merged.variables.get(name)?.text ?? "";
  const hasCheckout = !/^(?:none|empty)$/.test(variable("GIT_STRATEGY")) && variable("GIT_CHECKOUT") !== "false";
  // Lines that we have not seen may change the folder.
  const isLost = main.length > mainLength || (definition.partial && !get(definition.config, "before_script"));
  new Session(setting, isLost ? undefined : folder).run(lines.slice(0, mainLength));
  new Session(setting, folder).run(lines.slice(mainLength));
  job.builds = hasCheckout
    ? job.builds.map((build) => ({ ...build, isCertain: build.isCertain && !pipeline.open }))
    : [];
  return job;
}

/** The jobs of the pipeline that begins in `file`; none when another pipeline includes it. */
export function gitlabJobs(file: SourceFile, view: RepoView, files: Files): Job[] {
  if (ownerOf(file.path, view, () => [])) return [];
  const merged = mergedJobs(file, view);
  const from = (root: string) => merged.map((each) => jobOf(each, root, files));
  const found = (jobs: Job[]) =>
    jobs.flatMap(({ builds }) => builds).filter(({ dockerfile }) => dockerfile && files.exists(dockerfile.text)).length;
  // A file below the top is a project of its own, unless its paths fit the top better.
  const folder = posix.dirname(file.path);
  const own = from(folder);
  const fromTop = folder === "." ? own : from(".");
  return found(fromTop) > found(own) ? fromTop : own;
}
