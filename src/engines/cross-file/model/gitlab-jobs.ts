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

/** Without those that a rule, a form, a parent pipeline or an earlier job's report may set otherwise. */
function settledVariables(
  { job, pipeline, variables }: MergedJob,
  feeding: readonly Definition[],
): Map<string, string> {
  const rules = [get(pipeline.config, "workflow", "rules"), get(job.config, "rules")].flatMap(flatten);
  const ruled = rules.flatMap((rule) => entriesOf(get(rule, "variables")));
  const prefilled = entriesOf(get(pipeline.config, "variables")).filter(
    ({ value }) => get(value, "description") ?? get(value, "options"),
  );
  const unsettled = new Set([...ruled, ...prefilled].map(({ key }) => key.text));
  const isFed =
    pipeline.role === "child" || feeding.some(({ config }) => get(config, "artifacts", "reports", "dotenv"));
  return new Map(
    isFed ? [] : [...variables].flatMap(([name, { text }]) => (unsettled.has(name) ? [] : [[name, text]])),
  );
}

/** The jobs whose artifacts it may get. */
function feedersOf(job: Definition, { jobs, stages }: Pipeline): Definition[] {
  const reach = stages.indexOf(job.stage) + (get(job.config, "needs") ? 1 : 0);
  const isBefore = (other: Definition) => !job.stageKnown || !other.stageKnown || stages.indexOf(other.stage) < reach;
  return jobs.filter((other) => other !== job && get(other.config, "artifacts") && isBefore(other));
}

function stepsBefore({ job, pipeline }: MergedJob, feeding: readonly Definition[], root: string): EarlierSteps {
  const earlier = new EarlierSteps();
  const holders: (Value | undefined)[] = [
    ...feeding.map(({ config }) => get(config, "artifacts")),
    ...flatten(get(job.config, "cache")),
  ];
  for (const path of holders.flatMap((holder) => flatten(get(holder, "paths")))) {
    const text = isScalar(path) ? path.text.replace(/^\$\{?CI_PROJECT_DIR\}?/, ".") : "$";
    // From a variable on, it may be anything.
    earlier.brought.push(resolveInRepo(root, text.replace(/[^/]*\$.*/s, "")) || ".");
  }
  const isFedFromAfar = flatten(get(job.config, "needs")).some((need) => get(need, "project") ?? get(need, "pipeline"));
  const isGuarded = flatten(get(job.config, "rules")).some((rule) => get(rule, "exists"));
  const hasUnseenLines = shellsOf(job)[0].some(({ kind }) => kind !== "string");
  earlier.anything =
    job.partial ||
    isFedFromAfar ||
    isGuarded ||
    hasUnseenLines ||
    holders.some((holder) => isTrue(get(holder, "untracked")));
  earlier.outputs = pipeline.open;
  return earlier;
}

function jobOf(merged: MergedJob, root: string, files: Files): Job {
  const { job: definition, pipeline, image, script } = merged;
  const isMatrix = definition.instances.some(({ variables }) => variables.size > 0);
  const job: Job = { name: definition.name, root, workplaces: new Map(), runtimes: [], isMatrix, builds: [] };
  if (!MENTIONS_RUNTIME.test(image?.text ?? "") && !script.some(({ text }) => MENTIONS_BUILDER.test(text))) return job;

  const feeding = feedersOf(definition, pipeline);
  const folder = posix.join(CHECKOUT, root);
  const variables = settledVariables(merged, feeding).set("CI_PROJECT_DIR", folder);
  const setting = { job, files, variables, earlier: stepsBefore(merged, feeding, root) };
  const runtime = image && imageRuntime(image, new Session(setting, folder).expand(image.text));
  if (runtime) job.runtimes.push(runtime);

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
