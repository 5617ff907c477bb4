import type { Rule } from "../../../../core/lint/rule.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { keptTargets } from "../../model/targets.ts";
import { writtenDuration } from "../../model/timing.ts";
import { formatDuration, parseDuration } from "../../values/duration.ts";

const SLOW = ["scrape_interval: 5s", ...targets("app:9100"), "    labels:", "      __scrape_interval__: 1m"];

export const cappedTimeout: Rule<Server> = {
  name: "prometheus/capped-timeout",
  severity: "info",
  summary: "A target has a longer interval of its own, but keeps a timeout that was cut down to the job's interval.",
  reason: "The timeout is settled for the job, before a target's own interval is seen.",
  examples: { bad: jobWith(...SLOW), good: jobWith(...SLOW, "      __scrape_timeout__: 10s") },
  check({ jobs, timing: global }, report) {
    for (const {
      block,
      timing: { timeout },
      targets: listed,
    } of jobs) {
      if (writtenDuration(block.node, "scrape_timeout") !== 0 || !timeout || timeout >= (global.timeout ?? 0)) continue;
      for (const { labels, origins } of keptTargets(listed)) {
        const origin = origins.get("__scrape_interval__");
        const interval = parseDuration(labels.get("__scrape_interval__") ?? "") ?? 0;
        if (!origin || origins.has("__scrape_timeout__") || interval <= timeout) continue;
        const message = `The timeout stays at ${formatDuration(timeout)}, the job's interval, though this target's is ${formatDuration(interval)}.`;
        report({ ...origin, message, suggestion: "Set `__scrape_timeout__` too." });
      }
    }
  },
};
