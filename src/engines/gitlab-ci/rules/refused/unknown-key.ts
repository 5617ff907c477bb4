import { faultRule } from "../../rule.ts";

export const unknownKey = faultRule("unknown-key", {
  fix: "unsafe",
  summary: "A key is not a keyword where it stands.",
  reason: "GitLab refuses unknown keys nearly everywhere. Most are misspelt or wrongly indented.",
  examples: {
    bad: "test:\n  script: make test\n  allow_faliure: true\n",
    good: "test:\n  script: make test\n  allow_failure: true\n",
    fixed: "test:\n  script: make test\n  allow_failure: true\n",
  },
});
