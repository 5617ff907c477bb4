import { quote } from "../../../../core/words.ts";
import { conditionOf, partsOf } from "../../conditions/expression.ts";
import { isAdded, runs, workflowRules } from "../../conditions/runs.ts";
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
import { flatten, get, shortOrLong, stringsOf, type Value } from "../../config/values.ts";
import { needsOf } from "../../model/needs.ts";
import type { Job, Pipeline } from "../../model/types.ts";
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

/** Whether any condition speaks of merge requests. A mirror of a project that is hosted elsewhere has none. */
function expectsMergeRequests(pipeline: Pipeline): boolean {
  const rules = [workflowRules(pipeline), ...pipeline.jobs.map(({ config }) => get(config, "rules"))].flatMap(flatten);
  const policies = pipeline.jobs.flatMap(({ config }) => [get(config, "only"), get(config, "except")]);
  return [
    ...rules.map((rule) => get(rule, "if")),
    ...policies.flatMap((policy) => [shortOrLong(policy, "refs"), get(policy, "variables")]),
  ].some((condition) => stringsOf(condition).some(({ text }) => /merge_request/i.test(text)));
}

/** Each need with the first kind of pipeline that has its job and lacks the one needed. */
function leftOutNeeds(pipeline: Pipeline) {
  const hasRequests = expectsMergeRequests(pipeline);
  return pipeline.jobs.flatMap((job) => {
    const needs = needsOf(job, pipeline)[0]!.filter((need) => need.job && !need.optional);
    if (needs.length === 0 || flatten(get(job.config, "rules")).some((rule) => get(rule, "needs"))) return [];
    const situations = [DEFAULT_BRANCH, ...namedPushes(job), FEATURE_BRANCH, MERGE_REQUEST, TAG, SCHEDULE].filter(
      (each) => runs(job, pipeline, each),
    );
    return needs.flatMap(({ written, job: other }) => {
      const failing = situations.find((each) => isAdded(other!, pipeline, each) === false);
      if (!failing) return [];
      // A project may have no tags or schedules at all, unless this job is there for them.
      const isOptional = failing === TAG || failing === SCHEDULE || (failing === MERGE_REQUEST && !hasRequests);
      return [{ job, written, other: other!, failing, mayNotOccur: isOptional && failing !== situations[0] }];
    });
  });
}

export const neededJobLeftOut: PipelineRule = {
  name: "gitlab-ci/needed-job-left-out",
  severity: "error",
  summary: "A job is in a pipeline from which rules leave out a job that it needs.",
  reason: "The file passes GitLab's lint, and then no pipeline can be created for that branch, tag or merge request.",
  examples: { bad: BUILD + RELEASE, good: `${BUILD}    - if: $CI_COMMIT_TAG\n${RELEASE}` },
  check(pipeline, report) {
    if (pipeline.role !== "whole") return;
    // Many jobs may inherit one need, which is still one fault.
    const reported = new Set<Value | Situation>();
    const all = leftOutNeeds(pipeline).sort((a, b) => Number(a.mayNotOccur) - Number(b.mayNotOccur));
    for (const { job, written, other, failing, mayNotOccur } of all) {
      const cause = failing === MERGE_REQUEST && mayNotOccur ? failing : written;
      if (reported.has(cause) || reported.has(written)) continue;
      reported.add(cause);
      const message = `${quote(job.name)} needs ${quote(other.name)}, which is left out of the pipeline for ${failing.name}, so GitLab cannot create that pipeline.`;
      const suggestion =
        cause === MERGE_REQUEST
          ? "If the project has merge requests, add `workflow:rules` to say which pipelines start."
          : "Give the two jobs the same rules, or mark the need `optional: true`.";
      report(problemAt(written, message, suggestion, mayNotOccur ? { severity: "warning" } : {}));
    }
  },
};
