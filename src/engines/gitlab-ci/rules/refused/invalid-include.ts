import { faultRule } from "../../rule.ts";

export const invalidInclude = faultRule("invalid-include", {
  summary: "An included file is missing, empty, not YAML or part of a loop.",
  reason: "GitLab creates no pipeline. Paths start at the repository's root, not at the including file.",
  examples: {
    bad: "include: ci/test.yml\n",
    good: "include: ci/tests.yml\n",
    files: {
      "ci/tests.yml": "test:\n  script: make test\n",
    },
  },
});
