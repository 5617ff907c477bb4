import { faultRule } from "../../rule.ts";

export const invalidInput = faultRule("invalid-input", {
  summary: "An input is missing, undeclared, or does not fit its type, options or pattern.",
  reason: "GitLab fills in inputs before anything else, and stops at the first that is wrong.",
  examples: {
    bad: "spec:\n  inputs:\n    target: { default: all }\n---\ntest:\n  script: make $[[ inputs.targets ]]\n",
    good: "spec:\n  inputs:\n    target: { default: all }\n---\ntest:\n  script: make $[[ inputs.target ]]\n",
  },
});
