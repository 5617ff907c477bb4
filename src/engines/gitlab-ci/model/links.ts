import type { Problem } from "../../../core/lint/rule.ts";
import { quote } from "../../../core/words.ts";
import { problemAt } from "../config/faults.ts";
import type { Scalar } from "../config/values.ts";
import type { Job, Pipeline } from "./types.ts";

/** The problem of a keyword that names a job that is not there, unless something unseen may supply the job. */
export function missingJob(keyword: string, written: Scalar, name: string, pipeline: Pipeline): Problem | undefined {
  const { open, byName, config, faults } = pipeline;
  const parent = byName.get(name.replace(/(?:: \[.*| \d+\/\d+)$/s, ""));
  if (open || parent?.instancesKnown === false || (config.entries.has(name) && !name.startsWith("."))) return undefined;
  const isHidden = config.entries.has(name);
  const why = isHidden ? "which is hidden and never runs" : "which is no job of this pipeline";
  const guess = isHidden
    ? ""
    : faults.guess(name, parent ? parent.instances.map((each) => each.name) : [...byName.keys()]);
  return problemAt(
    written,
    `${quote(keyword)} names ${quote(name)}, ${why}.`,
    guess || "Name a job that exists, or remove it.",
  );
}

/** The problem of a keyword of `job` that names a job of a later stage. */
export function laterJob(
  keyword: string,
  written: Scalar,
  other: Job,
  job: Job,
  pipeline: Pipeline,
): Problem | undefined {
  const { stages, stagesKnown } = pipeline;
  const own = stages.indexOf(job.stage);
  if (!stagesKnown || !job.stageKnown || !other.stageKnown || own < 0 || stages.indexOf(other.stage) <= own)
    return undefined;
  const message = `${quote(keyword)} names ${quote(other.name)}, whose stage ${quote(other.stage)} comes after ${quote(job.stage)}.`;
  return problemAt(written, message, "Move one of the two jobs, or reorder `stages`.");
}
