import type { Rule } from "../../../../core/lint/rule.ts";
import { replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { hasType, knownScalars, subjectOf, VARIABLE, VARIABLE_ADVICE } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";
import { DURATION_ADVICE, mendDuration, parseDuration } from "../../values/duration.ts";

/** vmagent also takes fractions, bare seconds and units in any order. */
const VMAGENT_DURATION = /^-?\d[\d.]*(?:(?:ms|[smhdwy])(?:\d[\d.]*(?:ms|[smhdwy]))*)?$/i;

export const invalidDuration: Rule<Server> = {
  name: "prometheus/invalid-duration",
  severity: "error",
  summary: "A duration has no unit, a fraction, a space or units out of order.",
  reason: "Prometheus refuses the file.",
  fix: "safe",
  examples: {
    bad: jobWith("scrape_interval: 1.5m"),
    good: jobWith("scrape_interval: 1m30s"),
    fixed: jobWith("scrape_interval: 1m30s"),
  },
  check(server, report) {
    for (const value of knownScalars(server)) {
      const { text } = value.node;
      if (!hasType(value, "duration") || parseDuration(text) !== undefined) continue;
      if (server.dialect === VMAGENT && VMAGENT_DURATION.test(text)) continue;
      const mend = mendDuration(text);
      report({
        ...spot(value, value.node),
        message: `${subjectOf(value)} is ${quote(text)}, which is not a duration.`,
        suggestion: VARIABLE.test(text) ? VARIABLE_ADVICE : DURATION_ADVICE,
        fix: mend && {
          description: `Write ${quote(mend.text)}`,
          safe: mend.certain,
          edits: [replace(value.node, mend.text)],
        },
      });
    }
  },
};
