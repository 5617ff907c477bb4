import { faultRule } from "../../rule.ts";

export const conflictingKeys = faultRule("conflicting-keys", {
  summary: "Two keys that exclude each other are both set.",
  reason: "GitLab refuses the pipeline. One of the two often comes from a base or an include.",
  examples: {
    bad: "test:\n  script: make test\n  only: [tags]\n  rules:\n    - if: $CI_COMMIT_TAG\n",
    good: "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n",
  },
});
