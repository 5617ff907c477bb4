import { flatten, get, isTrue, textOf, type Value } from "../config/values.ts";
import { isTriggerJob } from "../keywords/top-level.ts";
import { needsOf, ruleNeedsOf } from "../model/needs.ts";
import type { Job, Pipeline } from "../model/types.ts";

export interface GraphJob {
  name: string;
  stage: string;
  /** How many jobs `parallel` makes of it. */
  instances: number;
  /** `sometimes` when that depends on which rule matches. */
  manual: "always" | "sometimes" | undefined;
  mayFail: boolean;
  triggers: boolean;
  /** Absent when it waits for the earlier stages. A name may be that of a job of an unread include. */
  needs?: { name: string; optional: boolean }[];
}

export interface Graph {
  /** Those that have jobs, in order. */
  stages: { name: string; jobs: GraphJob[] }[];
}

/** How the job is run, under each rule that can add it. */
function modesOf({ config }: Job): { isManual: boolean; mayFail: boolean }[] {
  const rules = flatten(get(config, "rules")).filter((rule) => textOf(get(rule, "when")) !== "never");
  const holders: Value[] = rules.length > 0 ? rules : [config];
  return holders.map((holder) => {
    const allowed = get(holder, "allow_failure") ?? get(config, "allow_failure");
    // `when: manual` on the job itself allows failure unless told otherwise; in a rule it does not.
    const mayFail = allowed ? isTrue(allowed) || allowed.kind === "mapping" : textOf(get(config, "when")) === "manual";
    return { isManual: textOf(get(holder, "when") ?? get(config, "when")) === "manual", mayFail };
  });
}

function graphJob(job: Job, pipeline: Pipeline): GraphJob {
  const modes = modesOf(job);
  const manualModes = modes.filter(({ isManual }) => isManual).length;
  const needs = new Map<string, boolean>();
  for (const need of [...needsOf(job, pipeline), ...ruleNeedsOf(job, pipeline)].flat()) {
    const name = need.job?.name ?? need.written.text;
    if (need.job || !need.optional || pipeline.open) needs.set(name, need.optional && (needs.get(name) ?? true));
  }
  return {
    name: job.name,
    stage: job.stage,
    instances: job.instances.length,
    manual: manualModes === modes.length ? "always" : manualModes > 0 ? "sometimes" : undefined,
    mayFail: modes.some(({ mayFail }) => mayFail),
    triggers: isTriggerJob(job.config),
    needs:
      needs.size > 0 || get(job.config, "needs")
        ? [...needs].map(([name, optional]) => ({ name, optional }))
        : undefined,
  };
}

/** Every job that some pipeline may hold, whatever its rules. */
export function graphOf(pipeline: Pipeline): Graph {
  const byStage = new Map<string, GraphJob[]>(pipeline.stages.map((stage) => [stage, []]));
  for (const job of pipeline.jobs) {
    if (!byStage.has(job.stage)) byStage.set(job.stage, []);
    byStage.get(job.stage)!.push(graphJob(job, pipeline));
  }
  const stages = [...byStage].map(([name, jobs]) => ({ name, jobs })).filter(({ jobs }) => jobs.length > 0);
  return { stages: stages.sort((a, b) => Number(a.name === ".post") - Number(b.name === ".post")) };
}

export const jobsOf = ({ stages }: Graph) => stages.flatMap(({ jobs }) => jobs);

/** The words that stand beside a job's name. */
export function marksOf({ instances, manual, mayFail, triggers }: GraphJob): string[] {
  return [
    ...(instances > 1 ? [`${instances} in parallel`] : []),
    ...(triggers ? ["trigger"] : []),
    ...(manual ? [manual === "always" ? "manual" : "sometimes manual"] : []),
    ...(mayFail ? ["allowed to fail"] : []),
  ];
}
