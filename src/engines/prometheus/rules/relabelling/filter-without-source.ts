import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { filter, metricRelabelling } from "../../examples.ts";
import { isFilter, spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";

export const filterWithoutSource: Rule<Server> = {
  name: "prometheus/filter-without-source",
  severity: "warning",
  summary: "A `keep` or `drop` rule has a regex and no `source_labels`.",
  reason: "It tests the empty text, so a `keep` drops everything and a `drop` drops nothing.",
  examples: {
    bad: metricRelabelling(["regex: go_.*", "action: drop"]),
    good: metricRelabelling(filter("drop", "__name__", "go_.*")),
  },
  check({ relabelRules }, report) {
    for (const rule of relabelRules) {
      if (!isFilter(rule) || rule.sources.length > 0 || rule.regex.test("")) continue;
      report({
        ...spotIn(rule, "action"),
        message: `With no \`source_labels\`, this rule drops ${rule.action === "keep" ? "everything" : "nothing"}.`,
        suggestion: `Name the labels to test, or use ${quote(`label${rule.action}`)} if the regex is for label names.`,
      });
    }
  },
};
