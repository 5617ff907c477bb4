import { entriesOf, flatten, get, isScalar, shortOrLong, type Scalar, type Value } from "../config/values.ts";
import type { Pipeline } from "./types.ts";

/** Every variable that is written for the pipeline, a job, a rule or a service, each once. */
export function writtenVariables({ config, jobs }: Pipeline): Map<Scalar, string> {
  const within = (holder: Value | undefined) => [
    holder,
    ...flatten(get(holder, "rules")),
    ...flatten(get(holder, "services")),
  ];
  const holders = [config, ...within(get(config, "workflow")), ...jobs.flatMap((job) => within(job.config))];
  const names = new Map<Scalar, string>();
  for (const { key, value } of holders.flatMap((holder) => entriesOf(get(holder, "variables")))) {
    const scalar = shortOrLong(value, "value");
    if (isScalar(scalar)) names.set(scalar, key.text);
  }
  for (const { instances } of jobs)
    for (const { variables } of instances) for (const [name, scalar] of variables) names.set(scalar, name);
  return names;
}
