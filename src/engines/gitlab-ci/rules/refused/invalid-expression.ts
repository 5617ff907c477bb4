import { faultRule } from "../../rule.ts";

export const invalidExpression = faultRule("invalid-expression", {
  summary: "A condition is not in the language of `rules:if`.",
  reason:
    "GitLab refuses the pipeline without saying what is wrong. The language is not the shell's: it has no `${NAME}`, numbers or bare words.",
  examples: {
    bad: "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_BRANCH == main\n",
    good: 'test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_BRANCH == "main"\n',
  },
});
