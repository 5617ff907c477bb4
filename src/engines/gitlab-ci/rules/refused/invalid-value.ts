import { faultRule } from "../../rule.ts";

export const invalidValue = faultRule("invalid-value", {
  summary: "A value has the wrong type, is not one of the choices, or is past a limit.",
  reason: "GitLab refuses the pipeline. YAML often decides the type: a command that holds `: ` becomes a mapping.",
  examples: {
    bad: "test:\n  script:\n    - echo Status: done\n",
    good: 'test:\n  script:\n    - "echo Status: done"\n',
  },
});
