import { quote } from "../../../../core/words.ts";
import { conditionOf, partsOf } from "../../conditions/expression.ts";
import { isAdded, runs } from "../../conditions/runs.ts";
import {
  DEFAULT_BRANCH,
  FEATURE_BRANCH,
  MERGE_REQUEST,
  pushTo,
  SCHEDULE,
  TAG,
  type Situation,
} from "../../conditions/situations.ts";
import { problemAt } from "../../config/faults.ts";
import { flatten, get, shortOrLong, stringsOf } from "../../config/values.ts";
import { needsOf } from "../../model/needs.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const MAX_BRANCHES = 5;
const BUILD = "compile:\n  script: make\n  rules:\n    - if: $CI_COMMIT_BRANCH\n";
const RELEASE = "release:\n  needs: [compile]\n  script: make release\n  rules:\n    - if: $CI_COMMIT_TAG\n";

/** Pushes to the branches that the job's own conditions name. */
function namedPushes({ config }: Job): Situation[] {
  const conditions = flatten(get(config, "rules")).flatMap((rule) => stringsOf(get(rule, "if")));
  const compared = conditions.flatMap((condition) => {
    const { expression } = conditionOf(condition);
    return (expression ? [...partsOf(expression)] : []).flatMap((part) => {
      const isBranch =
        part.type === "==" && part.left.type === "variable" && /^CI_COMMIT_(?:BRANCH|REF_NAME)$/.test(part.left.name);
      return isBranch && part.right.type === "literal" ? [String(part.right.value)] : [];
    });
  });
  const listed = stringsOf(shortOrLong(get(config, "only"), "refs"))
    .map(({ text }) => text)
    .filter((name) => /^(?:main|master|develop)$/.test(name));
  return [...new Set([...compared, ...listed])]
    .filter((name) => /^[\w./-]+$/.test(name))
    .slice(0, MAX_BRANCHES)
    .map(pushTo);
}

export const neededJobLeftOut: PipelineRule = {
  name: "gitlab-ci/needed-job-left-out",
  severity: "error",
  summary: "A job is in a pipeline from which rules leave out a job that it needs.",
  reason: "The file passes GitLab's lint, and then no pipeline can be created for that branch, tag or merge request.",
  examples: { bad: BUILD + RELEASE, good: `${BUILD}    - if: $CI_COMMIT_TAG\n${RELEASE}` },
  check(pipeline, report) {
    if (pipeline.role !== "whole") return;
    for (const job of pipeline.jobs) {
      const needs = needsOf(job, pipeline)[0]!.filter((need) => need.job && !need.optional);
      if (needs.length === 0 || flatten(get(job.config, "rules")).some((rule) => get(rule, "needs"))) continue;
      const situations = [DEFAULT_BRANCH, ...namedPushes(job), FEATURE_BRANCH, MERGE_REQUEST, TAG, SCHEDULE].filter(
        (each) => runs(job, pipeline, each),
      );
      for (const { written, job: other } of needs) {
        const failing = situations.find((each) => isAdded(other!, pipeline, each) === false);
        if (!failing) continue;
        // A project may have no tags or schedules at all, unless this job is there for them.
        const mayNotOccur = (failing === TAG || failing === SCHEDULE) && failing !== situations[0];
        const message = `${quote(job.name)} needs ${quote(other!.name)}, which is left out of the pipeline for ${failing.name}, so GitLab cannot create that pipeline.`;
        report(
          problemAt(
            written,
            message,
            "Give the two jobs the same rules, or mark the need `optional: true`.",
            mayNotOccur ? { severity: "warning" } : {},
          ),
        );
      }
    }
  },
};
