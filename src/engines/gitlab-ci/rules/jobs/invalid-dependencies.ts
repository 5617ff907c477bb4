import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { flatten, get, shortOrLong, stringsOf, textOf } from "../../config/values.ts";
import { laterJob, missingJob } from "../../model/links.ts";
import type { PipelineRule } from "../../rule.ts";

const BUILD = "compile:\n  stage: build\n  script: make\nlint:\n  script: make lint\n";

export const invalidDependencies: PipelineRule = {
  name: "gitlab-ci/invalid-dependencies",
  severity: "error",
  summary: "A job takes artifacts from one that does not exist, comes later or is not in its `needs`.",
  reason: "GitLab refuses the pipeline, since the artifacts might not be there when the job starts.",
  examples: {
    bad: `${BUILD}test:\n  needs: [lint]\n  dependencies: [compile]\n  script: make test\n`,
    good: `${BUILD}test:\n  needs: [lint, compile]\n  dependencies: [compile]\n  script: make test\n`,
  },
  check(pipeline, report) {
    for (const job of pipeline.jobs) {
      const needed = new Set(flatten(get(job.config, "needs")).map((need) => textOf(shortOrLong(need, "job"))));
      const sources = [
        ...stringsOf(get(job.config, "dependencies")).map((written) => ({ written, keyword: "dependencies" })),
        ...flatten(get(job.config, "trigger", "include"))
          .flatMap((include) => stringsOf(get(include, "job")))
          .map((written) => ({ written, keyword: "trigger:include:job" })),
      ];
      for (const { written, keyword } of sources) {
        const other = pipeline.byName.get(written.text);
        const problem = other
          ? laterJob(keyword, written, other, job, pipeline)
          : missingJob(keyword, written, written.text, pipeline);
        if (problem) report(problem);
        else if (keyword === "dependencies" && needed.size > 0 && !needed.has(undefined) && !needed.has(written.text)) {
          report(
            problemAt(
              written,
              `\`dependencies\` names ${quote(written.text)}, which is not in the job's \`needs\`.`,
              "Add it to `needs`, which brings its artifacts too.",
            ),
          );
        }
      }
    }
  },
};
