import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { filter, jobWith, rulesUnder, targets } from "../../examples.ts";
import { isFilter, spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { unwrapped } from "../../values/patterns.ts";

const keeping = (regex: string) =>
  jobWith(
    ...targets("web-1:9100", "web-2:9100"),
    ...rulesUnder("relabel_configs", filter("keep", "__address__", regex)),
  );

export const everyTargetDropped: Rule<Server> = {
  name: "prometheus/every-target-dropped",
  severity: "warning",
  summary: "One relabel rule drops each of a job's static targets.",
  reason: "The job scrapes nothing and has no `up` series to alert on. A regex must match the whole value.",
  examples: { bad: keeping("web"), good: keeping("web.*") },
  check({ jobs }, report) {
    for (const { targets: listed, discovery, relabelling } of jobs) {
      const first = listed[0]?.result;
      const rule = first?.droppedBy;
      if (!rule || discovery.length > 0 || listed.some(({ result }) => result?.droppedBy !== rule)) continue;
      // A shard may well get none of a short list.
      if (!isFilter(rule) || relabelling.rules.some(({ action }) => action === "hashmod")) continue;
      // Rules of their own explain a missing label, a rival `keep` and a regex that matches anything.
      const isReadable = rule.sources.some((name) => first.labels.has(name) || name.startsWith("__meta_"));
      const hasRival = relabelling.rules.some(
        (other) => other !== rule && other.action === "keep" && other.sources.join() === rule.sources.join(),
      );
      if (!isReadable || hasRival || /^\.[*+]$/.test(unwrapped(rule.pattern))) continue;
      const seen = rule.sources.map((name) => first.labels.get(name) ?? "").join(rule.separator);
      report({
        ...spotIn(rule, "regex"),
        message: `This rule drops every target of the job. For the first, it tests ${quote(seen)}.`,
        suggestion: "Check `source_labels`, and mind that the regex must match the whole value.",
      });
    }
  },
};
