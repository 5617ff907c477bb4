import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { itemsAt, pairsAt } from "../../../../core/yaml/nodes.ts";
import { COLLECTOR } from "../../dialects.ts";
import type { Server } from "../../model/server.ts";

const SERVER_ONLY = ["rule_files", "remote_write", "remote_read", "alerting"];
const RECEIVER = "receivers:\n  prometheus:\n    config:\n      scrape_configs:\n        - job_name: app\n";

export const unsupportedSection: Rule<Server> = {
  name: "prometheus/unsupported-section",
  severity: "error",
  summary: "An OpenTelemetry collector's Prometheus receiver has rules, alerting or remote storage.",
  reason: "The receiver only scrapes, and the collector refuses to start with these.",
  examples: { path: "collector.yaml", bad: `${RECEIVER}      rule_files: [alerts.yml]\n`, good: RECEIVER },
  check({ dialect, home }, report) {
    if (dialect !== COLLECTOR) return;
    for (const { key, value } of pairsAt(home.root)) {
      const lists = [value, ...pairsAt(value).map((pair) => pair.value)];
      if (!SERVER_ONLY.includes(key.text) || lists.every((list) => itemsAt(list).length === 0)) continue;
      const suggestion = "Remove it. The collector sends metrics on through its `exporters`.";
      report({ at: key, message: `The collector's Prometheus receiver refuses ${quote(key.text)}.`, suggestion });
    }
  },
};
