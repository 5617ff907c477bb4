import type { Rule } from "../../../../core/lint/rule.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { keptTargets } from "../../model/targets.ts";
import { LOOKBACK, writtenDuration } from "../../model/timing.ts";
import { spot, type Spot } from "../../schema/decode.ts";
import { formatDuration, parseDuration } from "../../values/duration.ts";

const LONGEST_ADVISED = 120_000;

export const longInterval: Rule<Server> = {
  name: "prometheus/long-interval",
  severity: "warning",
  summary: "A scrape interval is 5 minutes or more (a warning), or above 2 minutes (a note).",
  reason: "By default a query looks back 5 minutes, so series vanish between scrapes and alerts on them reset.",
  examples: { bad: jobWith("scrape_interval: 10m"), good: jobWith("scrape_interval: 2m") },
  check({ global, jobs, dialect }, report) {
    // VictoriaMetrics fits its lookback to each series.
    if (dialect === VMAGENT) return;
    const judge = (interval: number | undefined, where: Spot, isMeant = false) => {
      if (!interval || interval <= LONGEST_ADVISED) return;
      const hasGaps = interval >= LOOKBACK;
      const effect = hasGaps ? "series go stale between scrapes" : "one failed scrape can leave a gap";
      report({
        ...where,
        severity: hasGaps && !isMeant && dialect.reader === "Prometheus" ? "warning" : "info",
        message: `At an interval of ${formatDuration(interval)}, ${effect}: queries look back 5m by default.`,
        suggestion: "Scrape every 2m or more often, and let the exporter cache what is costly.",
      });
    };
    const isInherited =
      jobs.length === 0 || jobs.some(({ block }) => writtenDuration(block.node, "scrape_interval") === 0);
    // The community Helm chart ships such jobs, for the targets that ask to be scraped seldom.
    const slow = new Set(jobs.filter(({ name }) => /(?:^|[-_ ])slow$/i.test(name)).map(({ block }) => block));
    for (const block of [...(global && isInherited ? [global] : []), ...jobs.map((job) => job.block)]) {
      judge(
        writtenDuration(block.node, "scrape_interval"),
        spot(block, valueAt(block.node, "scrape_interval") ?? block.head),
        slow.has(block),
      );
    }
    for (const { labels, origins } of jobs.flatMap((job) => keptTargets(job.targets))) {
      const origin = origins.get("__scrape_interval__");
      if (origin) judge(parseDuration(labels.get("__scrape_interval__") ?? ""), origin);
    }
  },
};
