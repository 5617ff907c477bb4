import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { repeatedKeys, type YamlMap } from "../../../../core/yaml/nodes.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { isJson, mergedPairs, spot } from "../../schema/decode.ts";

export const duplicateKey: Rule<Server> = {
  name: "prometheus/duplicate-key",
  severity: "error",
  summary: "A key appears twice in one mapping.",
  reason: "Prometheus refuses the file. Among labels, parameters and headers, even overriding a merged key counts.",
  examples: {
    bad: jobWith("scheme: http", "scheme: https"),
    good: jobWith("scheme: https"),
  },
  check({ values, dialect, file }, report) {
    for (const value of values) {
      const { node, type, beneath } = value;
      if (node.kind !== "map" || (value.file !== file && isJson(value.file))) continue;
      // Helm, the operator and the collector resolve merges before Prometheus's loader sees them.
      const seesMerges = type.kind === "dict" && dialect.reader === "Prometheus" && !dialect.globalElsewhere;
      const layers = beneath?.kind === "map" && type.kind === "dict" ? [beneath, node] : [node];
      const checked: YamlMap = seesMerges ? { ...node, pairs: layers.flatMap(mergedPairs) } : node;
      const own = new Set(node.pairs);
      for (const { first, repeat } of repeatedKeys(checked)) {
        const isMerged = !own.has(first) || !own.has(repeat);
        report({
          ...spot(value, repeat.key),
          message: `${quote(repeat.key.text)} is set twice in this mapping${isMerged ? ", once through `<<`" : ""}.`,
          suggestion: isMerged
            ? "Write this mapping out in full: here a merged key cannot be overridden."
            : "Keep one of the two.",
          related: [{ at: first.key, message: "It is first set here." }],
        });
      }
    }
  },
};
