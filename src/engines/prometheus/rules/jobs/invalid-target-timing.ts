import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { keptTargets } from "../../model/targets.ts";
import { DURATION_ADVICE, parseDuration } from "../../values/duration.ts";

const [INTERVAL, TIMEOUT] = ["__scrape_interval__", "__scrape_timeout__"];
const FAST = [...targets("app:9100"), "    labels:", `      ${INTERVAL}: 5s`];

export const invalidTargetTiming: Rule<Server> = {
  name: "prometheus/invalid-target-timing",
  severity: "error",
  summary: "A target's own interval or timeout is no duration, is zero, or leaves the timeout above the interval.",
  reason: "The file loads and the target is dropped. The job's timeout is not cut down to a target's interval.",
  examples: { bad: jobWith(...FAST), good: jobWith(...FAST, `      ${TIMEOUT}: 5s`) },
  check({ jobs, dialect }, report) {
    if (dialect === VMAGENT) return;
    for (const { labels, origins } of jobs.flatMap((job) => keptTargets(job.targets))) {
      const text = (name: string) => labels.get(name) ?? "";
      const [interval, timeout] = [parseDuration(text(INTERVAL)), parseDuration(text(TIMEOUT))];
      const faulty = [INTERVAL, TIMEOUT].filter((name) => origins.has(name) && !parseDuration(text(name)));
      for (const name of faulty) {
        const message = `${quote(name)} ends up as ${quote(text(name))}, not a duration above zero, so the target is dropped.`;
        report({ ...origins.get(name)!, message, suggestion: DURATION_ADVICE });
      }
      const origin = origins.get(TIMEOUT) ?? origins.get(INTERVAL);
      if (!origin || !interval || !timeout || timeout <= interval) continue;
      report({
        ...origin,
        message: `The target's timeout of ${text(TIMEOUT)} is longer than its interval of ${text(INTERVAL)}, so it is dropped.`,
        suggestion: `Set ${quote(TIMEOUT)} to ${text(INTERVAL)} or less, or raise ${quote(INTERVAL)}.`,
      });
    }
  },
};
