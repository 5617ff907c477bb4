import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { entryAt, get } from "../../config/values.ts";
import type { PipelineRule } from "../../rule.ts";

export const onlyExcept: PipelineRule = {
  name: "gitlab-ci/only-except",
  severity: "info",
  summary: "A job uses `only` or `except`.",
  reason: "GitLab has deprecated both in favour of `rules`, and a job cannot have the two kinds together.",
  examples: {
    bad: "release:\n  script: make release\n  only: [tags]\n",
    good: "release:\n  script: make release\n  rules:\n    - if: $CI_COMMIT_TAG\n",
  },
  check({ jobs }, report) {
    for (const { config } of jobs) {
      const key = (entryAt(config, "only") ?? entryAt(config, "except"))?.key;
      if (key && !get(config, "rules"))
        report(problemAt(key, `${quote(key.text)} is deprecated.`, "Say the same with `rules`."));
    }
  },
};
