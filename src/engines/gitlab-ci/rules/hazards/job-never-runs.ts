import { quote } from "../../../../core/words.ts";
import { isAdded, runs, starts, workflowRules } from "../../conditions/runs.ts";
import { EVERY_SITUATION } from "../../conditions/situations.ts";
import { problemAt } from "../../config/faults.ts";
import { entriesOf, entryAt, flatten, get, textOf } from "../../config/values.ts";
import { isEdgeStage } from "../../model/build.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const NOT_ON_TAGS = "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n      when: never\n";

/** A lone `when: never` can only be meant, and unlike a leading dot it keeps the job's name for `needs`. */
function isSwitchedOff({ config }: Job): boolean {
  const [rule, ...more] = flatten(get(config, "rules"));
  return more.length === 0 && entriesOf(rule).length === 1 && textOf(get(rule, "when")) === "never";
}

export const jobNeverRuns: PipelineRule = {
  name: "gitlab-ci/job-never-runs",
  severity: "warning",
  summary: "No pipeline can ever hold a job.",
  reason:
    "GitLab leaves the job out without a word. When no rule matches, a job does not run, so rules that only say `never` need a last one that lets it. A job whose only rule is `when: never` is off on purpose, and gets an info.",
  examples: { bad: NOT_ON_TAGS, good: `${NOT_ON_TAGS}    - if: $CI_COMMIT_BRANCH\n` },
  check(pipeline, report) {
    const { jobs, open, role, conditions } = pipeline;
    if (workflowRules(pipeline) && EVERY_SITUATION.every((each) => starts(pipeline, each) === false)) {
      const message = "No pipeline can ever start: no rule of `workflow` lets one.";
      return report(
        problemAt(
          entryAt(get(pipeline.config, "workflow"), "rules")!.key,
          message,
          "Add a last rule that matches the pipelines that you want.",
        ),
      );
    }
    if (!open && jobs.length > 0 && jobs.every(({ stage }) => isEdgeStage(stage))) {
      const message = "These jobs never run: GitLab creates no pipeline that has only `.pre` and `.post` jobs.";
      return report(problemAt(get(jobs[0]!.config, "stage")!, message, "Move a job to another stage."));
    }
    for (const job of jobs) {
      // Rules alone, laid over a job of an include, are the usual way to turn that job off.
      const script = get(job.config, "script") ?? get(job.config, "trigger") ?? get(job.config, "run");
      if (!script || (script.file !== job.key.file && !get(job.config, "extends"))) continue;
      if (EVERY_SITUATION.some((each) => runs(job, pipeline, each) !== false)) continue;
      const byItself = EVERY_SITUATION.every((each) => isAdded(job, pipeline, each) === false);
      if (!byItself && (role !== "whole" || conditions.length > 0)) continue;
      const why = byItself
        ? "its conditions leave it out of every pipeline"
        : "`workflow:rules` lets none of the pipelines start that it is for";
      report(
        problemAt(
          job.key,
          `${quote(job.name)} can never run: ${why}.`,
          "Add a rule that lets it run, or hide the job with a leading dot.",
          isSwitchedOff(job) ? { severity: "info" } : {},
        ),
      );
    }
  },
};
