import { parseIgnoreComment } from "../../../../core/lint/suppressions.ts";
import type { DockerfileRule } from "../../rule.ts";
import { parseHadolintComment } from "../../suppressions.ts";

export const inlineIgnore: DockerfileRule = {
  name: "dockerfile/inline-ignore",
  aliases: ["DL1001"],
  severity: "info",
  preset: "opt-in",
  summary: "A comment silences a rule.",
  reason: "Some teams want every exception in the settings file, where it is reviewed.",
  examples: { bad: "# hadolint ignore=DL3007\nFROM alpine:latest\n", good: "FROM alpine:3.21\n" },
  check({ tree }, report) {
    for (const at of tree.comments) {
      if (!parseIgnoreComment(at.text) && !parseHadolintComment(at.text)) continue;
      report({
        at,
        message: "This comment silences a rule.",
        suggestion: "Mend the finding, or turn the rule off for this path in `.shipgate.yml`.",
      });
    }
  },
};
