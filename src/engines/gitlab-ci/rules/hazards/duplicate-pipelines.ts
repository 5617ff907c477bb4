import { quote } from "../../../../core/words.ts";
import { runs, workflowRules } from "../../conditions/runs.ts";
import { BRANCH_UNDER_REVIEW, MERGE_REQUEST } from "../../conditions/situations.ts";
import { problemAt } from "../../config/faults.ts";
import { entriesOf, entryAt, flatten, get, textOf } from "../../config/values.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const JOB =
  "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n      when: never\n    - when: on_success\n";
const SUGGESTION =
  "Have `workflow:rules` skip the branch pipeline: `if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS` with `when: never`.";
const [PUSH, REQUEST] = [BRANCH_UNDER_REVIEW, MERGE_REQUEST].map((situation) => ({ ...situation, changed: true }));

/** A last rule that is only a `when`, which matches every kind of pipeline. */
function catchAll({ config }: Job) {
  const last = flatten(get(config, "rules")).at(-1);
  return entriesOf(last).length === 1 && (textOf(get(last, "when")) ?? "never") !== "never" ? last : undefined;
}

export const duplicatePipelines: PipelineRule = {
  name: "gitlab-ci/duplicate-pipelines",
  severity: "warning",
  summary: "One push to a merge request's branch starts two pipelines.",
  reason: "The work is done twice, and the merge request shows the result of only one of the two.",
  examples: {
    bad: JOB,
    good: `workflow:\n  rules:\n    - if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS\n      when: never\n    - when: always\n${JOB}`,
  },
  check(pipeline, report) {
    if (pipeline.role !== "whole") return;
    const workflow = workflowRules(pipeline) && entryAt(get(pipeline.config, "workflow"), "rules")!.key;
    const isIn = (job: Job, situation: typeof PUSH) =>
      runs(job, pipeline, situation!) ?? (!pipeline.open && !workflow && catchAll(job) !== undefined);
    const inRequest = pipeline.jobs.filter((job) => isIn(job, REQUEST));
    const twice = inRequest.find((job) => isIn(job, PUSH));
    const job = twice ?? (pipeline.jobs.some((each) => isIn(each, PUSH)) ? inRequest[0] : undefined);
    if (!job) return;
    const place =
      workflow ?? catchAll(job) ?? (entryAt(job.config, "rules") ?? entryAt(job.config, "only"))?.key ?? job.key;
    const effect = twice
      ? `${quote(job.name)} runs in both`
      : `the merge request shows only the one with ${quote(job.name)}`;
    const message = `A push to a branch with an open merge request starts duplicate pipelines, and ${effect}.`;
    report(
      problemAt(place, message, SUGGESTION, { identity: "duplicate pipelines", ...(!twice && { severity: "info" }) }),
    );
  },
};
