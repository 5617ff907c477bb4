import type { Problem } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { get } from "../../config/values.ts";
import { laterJob, missingJob } from "../../model/links.ts";
import { matrixExpressions, needsOf, ruleNeedsOf, type Need } from "../../model/needs.ts";
import type { Job, Pipeline } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

function* problemsOf(needs: readonly Need[], job: Job, pipeline: Pipeline): Generator<Problem | undefined> {
  const seen = new Set<string>();
  for (const { written, optional, job: other, names } of needs) {
    const absent = optional ? undefined : names.find((name) => !pipeline.byName.has(name));
    if (absent !== undefined) yield missingJob("needs", written, absent, pipeline);
    if (other) yield laterJob("needs", written, other, job, pipeline);
    const repeated = names.filter((name) => seen.size === seen.add(name).size)[0];
    // An unseen `parallel` would tell the instances of one job apart.
    if (
      repeated !== undefined &&
      other?.partial !== true &&
      other?.instancesKnown !== false &&
      (other || !pipeline.open)
    ) {
      yield problemAt(written, `\`needs\` names ${quote(repeated)} twice.`, "Remove one of the two.");
    }
  }
}

function* unknownMatrixNames(job: Job, { faults }: Pipeline): Generator<Problem> {
  if (job.partial || !job.instancesKnown) return;
  for (const { scalar, name } of matrixExpressions(get(job.config, "needs"))) {
    const lacking = job.instances.find(({ variables }) => !variables.has(name));
    if (!lacking || get(job.config, "variables", name)) continue;
    const suggestion = faults.guess(name, [...lacking.variables.keys()]) || "Add it to this job's `parallel:matrix`.";
    yield problemAt(scalar, `The matrix of ${quote(job.name)} has no variable ${quote(name)}.`, suggestion);
  }
}

export const invalidNeeds: PipelineRule = {
  name: "gitlab-ci/invalid-needs",
  severity: "error",
  summary: "`needs` names a job that does not exist, is in a later stage or is named twice.",
  reason: "GitLab refuses the pipeline. It mostly follows the renaming of a job or a change to its matrix.",
  examples: {
    bad: "compile:\n  script: make\ntest:\n  needs: [build]\n  script: make test\n",
    good: "compile:\n  script: make\ntest:\n  needs: [compile]\n  script: make test\n",
  },
  check(pipeline, report) {
    for (const job of pipeline.jobs) {
      for (const problem of unknownMatrixNames(job, pipeline)) report(problem);
      for (const needs of [...needsOf(job, pipeline), ...ruleNeedsOf(job, pipeline)]) {
        for (const problem of problemsOf(needs, job, pipeline)) if (problem) report(problem);
      }
    }
  },
};
