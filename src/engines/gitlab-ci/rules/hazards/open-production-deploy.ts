import { quote } from "../../../../core/words.ts";
import { runs } from "../../conditions/runs.ts";
import { FEATURE_BRANCH, MERGE_REQUEST } from "../../conditions/situations.ts";
import { problemAt } from "../../config/faults.ts";
import { get, shortOrLong, textOf } from "../../config/values.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const DEPLOY = "deploy:\n  script: ./deploy.sh\n  environment: production\n";
const ANY_BRANCH = [FEATURE_BRANCH, MERGE_REQUEST].map((situation) => ({ ...situation, changed: true }));

function saysProduction(name: string): boolean {
  const words = name.toLowerCase().split(/[^a-z]+/);
  return (
    words.some((word) => /^(?:production|prod|prd|live)$/.test(word)) &&
    !words.some((word) =>
      /^(?:pre|non|not|review|preview|staging|test|plan|dry|check|validate|diff|lint|build)$/.test(word),
    )
  );
}

function deploysToProduction({ name, config }: Job): boolean {
  const environment = get(config, "environment");
  if (!environment) return /deploy/i.test(name) && saysProduction(name);
  if ((textOf(get(environment, "action")) ?? "start") !== "start") return false;
  const tier = textOf(get(environment, "deployment_tier"));
  return tier === undefined ? saysProduction(textOf(shortOrLong(environment, "name")) ?? "") : tier === "production";
}

export const openProductionDeploy: PipelineRule = {
  name: "gitlab-ci/open-production-deploy",
  severity: "warning",
  summary: "A job deploys to production from any branch.",
  reason: "Whoever can push a branch can ship code that nobody has reviewed, by accident too.",
  examples: { bad: DEPLOY, good: `${DEPLOY}  rules:\n    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH\n` },
  check(pipeline, report) {
    if (pipeline.role !== "whole") return;
    for (const job of pipeline.jobs.filter(deploysToProduction)) {
      if (!ANY_BRANCH.some((situation) => runs(job, pipeline, situation))) continue;
      const suggestion =
        "Limit it with `rules`, such as `if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH`. `when: manual` alone does not.";
      report(problemAt(job.key, `${quote(job.name)} can deploy to production from every branch.`, suggestion));
    }
  },
};
