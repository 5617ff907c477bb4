import { faultRule } from "../../rule.ts";

export const invalidReference = faultRule("invalid-reference", {
  summary: "A `!reference` is malformed, finds nothing or forms a cycle.",
  reason: "GitLab creates no pipeline, even when the tag is in a hidden key that no job uses.",
  examples: {
    bad: ".make:\n  script: make\ntest:\n  script: !reference [.make, scripts]\n",
    good: ".make:\n  script: make\ntest:\n  script: !reference [.make, script]\n",
  },
});
