import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { itemsAt, valueAt, type YamlNode } from "../../../../core/yaml/nodes.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { constraintsOn, pairOf } from "../../schema/settings.ts";
import { stringOf } from "../../values/scalars.ts";

export const duplicateItem: Rule<Server> = {
  name: "prometheus/duplicate-item",
  severity: "error",
  summary: "A protocol, a remote's name, a selector's role or an OTLP attribute is listed twice.",
  reason: "Prometheus refuses the file.",
  examples: {
    bad: jobWith("scrape_protocols: [PrometheusProto, PrometheusProto]"),
    good: jobWith("scrape_protocols: [PrometheusProto, PrometheusText0.0.4]"),
  },
  check({ blocks, version }, report) {
    for (const block of blocks) {
      for (const { distinct } of constraintsOn(block, version)) {
        if (!distinct) continue;
        const [list, key] = distinct;
        const seen = new Map<string, YamlNode>();
        for (const node of itemsAt(pairOf(block, list)?.value).flatMap((item) =>
          key ? (valueAt(item, key) ?? []) : item,
        )) {
          const text = key ? stringOf(node) : stringOf(node).trim();
          const first = seen.get(text);
          if (!first) seen.set(text, node);
          if (!first || text === "") continue;
          report({
            ...spot(block, node),
            message: `${quote(list)} has ${quote(key ? `${key}: ${text}` : text)} twice.`,
            suggestion: "Remove or change one of them.",
            related: [{ at: first, message: "The first is here." }],
          });
        }
      }
    }
  },
};
