import type { Rule } from "../../../../core/lint/rule.ts";
import { count, quote } from "../../../../core/words.ts";
import { filter, metricRelabelling } from "../../examples.ts";
import { spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { alternativesOf, tokensOf, unwrapped } from "../../values/patterns.ts";

const hasWildcard = (alternative: string) =>
  tokensOf(alternative).some((token) => /^(?:\.$|\[|\\[SWDpPxsQ0])/.test(token));

export const ungroupedAlternation: Rule<Server> = {
  name: "prometheus/ungrouped-alternation",
  severity: "warning",
  summary: "A regex such as `a|b;c` runs over several source labels.",
  reason: "`|` splits the whole regex, so a branch without the separator can never match the joined values.",
  examples: {
    bad: metricRelabelling(filter("drop", "__name__, mode", "cpu_seconds|cpu_guest;idle")),
    good: metricRelabelling(filter("drop", "__name__, mode", "(cpu_seconds|cpu_guest);idle")),
  },
  check({ relabelRules }, report) {
    for (const rule of relabelRules) {
      const { sources, separator, pattern } = rule;
      if (sources.length < 2 || separator.length !== 1 || /[\w.]/.test(separator)) continue;
      const branches = alternativesOf(unwrapped(pattern));
      const dead = branches.find((branch) => branch !== "" && !branch.includes(separator) && !hasWildcard(branch));
      if (branches.length < 2 || dead === undefined) continue;
      report({
        ...spotIn(rule, "regex"),
        message: `The branch ${quote(dead)} can never match: ${count(sources.length, "label")} are joined with ${quote(separator)}, and it has none.`,
        suggestion: `Put each label's choices in brackets, as in ${quote(`(a|b)${separator}c`)}.`,
      });
    }
  },
};
