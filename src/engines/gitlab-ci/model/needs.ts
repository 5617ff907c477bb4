import { flatten, get, isFalse, isScalar, shortOrLong, textOf, type Scalar, type Value } from "../config/values.ts";
import { instancesOf } from "./instances.ts";
import type { Instance, Job, Pipeline } from "./types.ts";

export const MAX_NEEDS = 50;
const MATRIX_EXPRESSION = /\$\[\[\s*matrix\.([\w-]+)\s*\]\]/g;

/** One item of `needs` that names a job of the same pipeline. */
export interface Need {
  written: Scalar;
  optional: boolean;
  /** The job that it names, by the job's own name or an instance's. */
  job?: Job;
  /** The instances that it stands for. */
  names: string[];
}

/** Each `$[[ matrix.NAME ]]` in a value. */
export function matrixExpressions(value: Value | undefined): { scalar: Scalar; name: string }[] {
  return flatten(value).flatMap((item) => {
    if (item.kind === "mapping") return [...item.entries.values()].flatMap((entry) => matrixExpressions(entry.value));
    return isScalar(item)
      ? [...item.text.matchAll(MATRIX_EXPRESSION)].map((match) => ({ scalar: item, name: match[1]! }))
      : [];
  });
}

/** @param instance Gives the values of `$[[ matrix.NAME ]]`. */
export function readNeeds(needs: Value | undefined, { byName }: Pipeline, instance?: Instance): Need[] {
  const fill = (text: string) =>
    text.replace(MATRIX_EXPRESSION, (whole, name: string) => instance?.variables.get(name)?.text ?? whole);
  return flatten(needs).flatMap((item) => {
    const written = shortOrLong(item, "job");
    if (written?.kind !== "string" || textOf(written) === undefined || get(item, "project") || get(item, "pipeline"))
      return [];
    const name = fill(written.text);
    const job = byName.get(name);
    const parallel = get(item, "parallel");
    let names = [name];
    if (job?.name === name && get(job.config, "parallel")) {
      names = ((parallel?.kind === "mapping" ? instancesOf(name, parallel) : job.instances) ?? []).map((each) =>
        fill(each.name),
      );
    }
    const optional = get(item, "optional");
    return [
      {
        written,
        optional: optional !== undefined && !isFalse(optional),
        job,
        names: names.filter((each) => !each.includes("$[[")),
      },
    ];
  });
}

const known = new WeakMap<Job, Need[][]>();

/** The job's own needs: one list for all its instances, or one for each where the matrix makes them differ. */
export function needsOf(job: Job, pipeline: Pipeline): Need[][] {
  if (!known.has(job)) {
    const needs = get(job.config, "needs");
    const instances = matrixExpressions(needs).length > 0 ? job.instances : [undefined];
    known.set(
      job,
      instances.map((instance) => readNeeds(needs, pipeline, instance)),
    );
  }
  return known.get(job)!;
}

/** The lists that take the place of `needs` when a rule matches. */
export function ruleNeedsOf(job: Job, pipeline: Pipeline): Need[][] {
  return flatten(get(job.config, "rules")).map((rule) => readNeeds(get(rule, "needs"), pipeline));
}
