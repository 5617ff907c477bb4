import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { get } from "../../config/values.ts";
import type { PipelineRule } from "../../rule.ts";

export const unknownStage: PipelineRule = {
  name: "gitlab-ci/unknown-stage",
  severity: "error",
  summary: "A job is in a stage that the pipeline does not have.",
  reason: "GitLab refuses the pipeline. A job that names no stage is in `test`, so `stages` must then list that.",
  examples: {
    bad: "stages: [build]\ncompile:\n  script: make\n",
    good: "stages: [build]\ncompile:\n  stage: build\n  script: make\n",
  },
  check({ jobs, stages, stagesKnown, config, faults }, report) {
    const declared = new Set(stages);
    for (const job of jobs) {
      if (!stagesKnown || !job.stageKnown || declared.has(job.stage)) continue;
      const written = get(job.config, "stage");
      if (written) {
        const lack = get(config, "stages")
          ? "is not listed in `stages`"
          : "is not one of the default stages, and there is no `stages` list";
        const guess = faults.guess(job.stage, stages);
        report(
          problemAt(
            written,
            `The stage ${quote(job.stage)} ${lack}.`,
            guess.startsWith("Did") ? guess : `Add it to \`stages\`. ${guess.replace(/^Use/, "Or use")}`.trim(),
          ),
        );
      } else {
        const message = `${quote(job.name)} names no stage, so it is in the stage \`test\`, which \`stages\` does not list.`;
        report(problemAt(job.key, message, "Give it a `stage`, or add `test` to `stages`."));
      }
    }
  },
};
