import type { Rule } from "../../../../core/lint/rule.ts";
import { re2Advice } from "../../../../core/re2.ts";
import { quote } from "../../../../core/words.ts";
import { filter, metricRelabelling } from "../../examples.ts";
import { asRead } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { hasType, knownScalars } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";

export const invalidRegex: Rule<Server> = {
  name: "prometheus/invalid-regex",
  severity: "error",
  summary: "A relabel rule's `regex` is not valid RE2.",
  reason: "Prometheus refuses the file. RE2 lacks lookarounds and backreferences, which other engines have.",
  examples: {
    bad: metricRelabelling(filter("keep", "__name__", "(?!go_).*")),
    good: metricRelabelling(filter("drop", "__name__", "go_.*")),
  },
  check(server, report) {
    for (const value of knownScalars(server).filter((each) => hasType(each, "regex"))) {
      const { error } = server.compile(asRead(value.node.text, server.dialect));
      if (!error) continue;
      const blamed =
        error.fragment !== "" && value.node.text.includes(error.fragment) ? ` at ${quote(error.fragment)}` : "";
      report({
        ...spot(value, value.node),
        message: `The regex ${quote(value.node.text)} does not compile: ${error.reason}${blamed}.`,
        suggestion:
          re2Advice(error) ?? "Write it in RE2 syntax, with a backslash before any sign that is meant literally.",
      });
    }
  },
};
