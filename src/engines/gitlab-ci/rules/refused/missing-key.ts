import { faultRule } from "../../rule.ts";

export const missingKey = faultRule("missing-key", {
  summary: "A keyword lacks a key that it requires.",
  reason: "GitLab refuses the pipeline.",
  examples: {
    bad: "test:\n  script: make test\n  when: delayed\n",
    good: "test:\n  script: make test\n  when: delayed\n  start_in: 10 minutes\n",
  },
});
