import type { Rule } from "../../../../core/lint/rule.ts";
import { replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { COLLECTOR } from "../../dialects.ts";
import type { Server } from "../../model/server.ts";
import { writtenScalars } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";

const BRACED_GROUP = /(?<!\$)\$\{\d+\}/g;

const writing = (replacement: string) => `receivers:
  prometheus:
    config:
      scrape_configs:
        - job_name: app
          relabel_configs:
            - source_labels: [__address__]
              target_label: host
              replacement: ${replacement}
`;

export const collectorTakesDollar: Rule<Server> = {
  name: "prometheus/collector-takes-dollar",
  severity: "warning",
  summary: "A relabel rule in an OpenTelemetry collector's config has `${1}`.",
  reason: "The collector reads it as an environment variable, so the rule never sees the group.",
  fix: "safe",
  examples: { path: "collector.yaml", bad: writing("${1}"), good: writing("$${1}"), fixed: writing("$${1}") },
  check(server, report) {
    if (server.dialect !== COLLECTOR) return;
    for (const value of writtenScalars(server)) {
      const [reference] = value.node.text.match(BRACED_GROUP) ?? [];
      if (value.owner?.shape.name !== "relabel" || !reference) continue;
      const edit = replace(
        value.node,
        value.file.slice(value.node).replace(BRACED_GROUP, (group) => `$${group}`),
      );
      report({
        ...spot(value, value.node),
        message: `The collector takes ${quote(reference)} for an environment variable.`,
        fix: { description: `Write ${quote(`$${reference}`)}`, safe: true, edits: [edit] },
      });
    }
  },
};
