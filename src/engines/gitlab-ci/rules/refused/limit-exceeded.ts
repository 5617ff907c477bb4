import { count, quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { entryAt } from "../../config/values.ts";
import { MAX_NEEDS, needsOf } from "../../model/needs.ts";
import { faultRule, type PipelineRule } from "../../rule.ts";

const SHARDS = "test:\n  parallel: 60\n  script: make test\nreport:\n  stage: deploy\n  script: make report\n";

const whileBuilding = faultRule("limit-exceeded", {
  summary: "A pipeline passes one of GitLab's default limits: 50 needs a job, 150 includes, 2 MiB a file.",
  reason: "GitLab creates no pipeline. Where an administrator has raised the limits, turn this rule off.",
  examples: { bad: `${SHARDS}  needs: [test]\n`, good: SHARDS },
});

export const limitExceeded: PipelineRule = {
  ...whileBuilding,
  check(pipeline, report) {
    whileBuilding.check(pipeline, report);
    for (const job of pipeline.jobs) {
      const sizes = needsOf(job, pipeline).map((needs) => needs.reduce((sum, { names }) => sum + names.length, 0));
      const size = Math.max(...sizes);
      if (size <= MAX_NEEDS) continue;
      const message = `${quote(job.name)} needs ${count(size, "job")}, counting each parallel one, and GitLab's default limit is ${MAX_NEEDS}.`;
      report(
        problemAt(
          entryAt(job.config, "needs")!.key,
          message,
          "Let the order of stages do the waiting, or need fewer jobs.",
        ),
      );
    }
  },
};
