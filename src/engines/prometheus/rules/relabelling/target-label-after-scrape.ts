import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { metricRelabelling, relabelling } from "../../examples.ts";
import { inheritedSources, spotIn } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { unwrapped } from "../../values/patterns.ts";

const GONE = /^__(?:meta_|param_|address__$|scheme__$|metrics_path__$|scrape_(?:interval|timeout)__$)/;
const COPY = ["source_labels: [__meta_kubernetes_pod_name]", "target_label: pod"];

export const targetLabelAfterScrape: Rule<Server> = {
  name: "prometheus/target-label-after-scrape",
  severity: "warning",
  summary: "`metric_relabel_configs` reads a `__meta_*` label, `__address__` or the like.",
  reason: "Labels that begin with `__` never reach samples, so the rule reads an empty value.",
  examples: { bad: metricRelabelling(COPY), good: relabelling(COPY) },
  check({ jobs }, report) {
    const suggestion = "Move the rule to `relabel_configs`, or copy the label to an ordinary one there.";
    for (const { metricRelabelling: chain } of jobs) {
      for (const { name, where } of inheritedSources(chain)) {
        if (GONE.test(name))
          report({ ...where, message: `Samples do not have ${quote(name)}, so it is empty here.`, suggestion });
      }
      for (const rule of chain.rules) {
        if (rule.action !== "labelmap" || !unwrapped(rule.pattern).startsWith("__meta_") || rule.pattern.includes("|"))
          continue;
        report({
          ...spotIn(rule, "regex"),
          message: "Samples have no `__meta_*` labels, so this maps nothing.",
          suggestion,
        });
      }
    }
  },
};
