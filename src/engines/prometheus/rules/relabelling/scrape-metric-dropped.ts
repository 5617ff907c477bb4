import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { filter, metricRelabelling } from "../../examples.ts";
import { spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { openingsOf } from "../../values/patterns.ts";

const ADDED = [
  "up",
  "scrape_duration_seconds",
  "scrape_samples_scraped",
  "scrape_samples_post_metric_relabeling",
  "scrape_series_added",
];

export const scrapeMetricDropped: Rule<Server> = {
  name: "prometheus/scrape-metric-dropped",
  severity: "info",
  summary: "`metric_relabel_configs` tries to drop `up` or a `scrape_*` metric.",
  reason: "Prometheus adds those after metric relabelling, so they are stored all the same.",
  examples: {
    bad: metricRelabelling(filter("drop", "__name__", "go_.*|scrape_.*")),
    good: metricRelabelling(filter("drop", "__name__", "go_.*")),
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      // A federated server's own `up` is an ordinary sample.
      if (job.path === "/federate") continue;
      for (const rule of job.metricRelabelling.rules) {
        if (rule.action !== "drop" || rule.sources.join() !== "__name__") continue;
        const openings = openingsOf(rule.pattern).filter(({ text }) => text === "up" || text.startsWith("scrape_"));
        const name = ADDED.find((each) => rule.regex.test(each) && openings.some(({ text }) => each.startsWith(text)));
        if (!name) continue;
        const suggestion =
          "Take it out of the regex. To keep it from remote storage, drop it in `write_relabel_configs`.";
        report({
          ...spotIn(rule, "regex"),
          message: `${quote(name)} is added after this rule runs, so it stays.`,
          suggestion,
        });
      }
    }
  },
};
