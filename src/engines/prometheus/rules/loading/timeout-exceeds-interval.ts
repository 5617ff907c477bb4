import type { Rule } from "../../../../core/lint/rule.ts";
import { replace } from "../../../../core/text/edits.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { writtenDuration } from "../../model/timing.ts";
import { spot } from "../../schema/decode.ts";
import { hasMisspelt } from "../../schema/settings.ts";
import { formatDuration } from "../../values/duration.ts";

export const timeoutExceedsInterval: Rule<Server> = {
  name: "prometheus/timeout-exceeds-interval",
  severity: "error",
  summary: "A written `scrape_timeout` is longer than the interval, which may be inherited.",
  reason: "Prometheus refuses the file. An inherited timeout is cut down to the interval, but a written one is not.",
  fix: "unsafe",
  examples: {
    bad: `global:\n  scrape_interval: 15s\n${jobWith("scrape_timeout: 30s")}`,
    good: `global:\n  scrape_interval: 15s\n${jobWith("scrape_interval: 1m", "scrape_timeout: 30s")}`,
    fixed: `global:\n  scrape_interval: 15s\n${jobWith("scrape_timeout: 15s")}`,
  },
  check({ global, timing: globalTiming, jobs, dialect }, report) {
    // vmagent cuts every timeout down.
    if (dialect === VMAGENT) return;
    for (const { block, timing } of global ? [{ block: global, timing: globalTiming }, ...jobs] : jobs) {
      const timeout = writtenDuration(block.node, "scrape_timeout");
      if (!timeout || !timing.interval || timeout <= timing.interval) continue;
      const isOwn = Boolean(writtenDuration(block.node, "scrape_interval"));
      if (!isOwn && [block, global].some((each) => each && hasMisspelt(each, "scrape_interval"))) continue;
      const node = valueAt(block.node, "scrape_timeout")!;
      const interval = formatDuration(timing.interval);
      const source = isOwn ? "interval" : block === global ? "default interval" : "inherited interval";
      report({
        ...spot(block, node.alias ?? node),
        message: `The timeout of ${formatDuration(timeout)} is longer than the ${source} of ${interval}.`,
        suggestion: `Lower \`scrape_timeout\` to ${interval} or less, or set a longer \`scrape_interval\` beside it.`,
        fix: {
          description: `Lower the timeout to ${interval}`,
          safe: false,
          edits: [replace(node.alias ?? node, interval)],
        },
      });
    }
  },
};
