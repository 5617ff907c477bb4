import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { pairsAt, valueAt } from "../../../../core/yaml/nodes.ts";
import { jobWith, targets } from "../../examples.ts";
import { inheritedSources } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { shapeOf } from "../../schema/shapes.ts";

/** Options that are fair label names too. */
const ALSO_LABELS = new Set(["job_name", "scheme", "params", "authorization", "metrics_path"]);
const PER_TARGET = new Set(["scrape_interval", "scrape_timeout"]);

export const optionAsLabel: Rule<Server> = {
  name: "prometheus/option-as-label",
  severity: "warning",
  summary: "A job's option, such as `honor_labels`, is written under `labels`.",
  reason: "It becomes a label on every series, and the option keeps its default.",
  examples: {
    bad: jobWith(...targets("app:9100"), "    labels:", "      honor_labels: true"),
    good: jobWith("honor_labels: true", ...targets("app:9100")),
  },
  check({ jobs, dialect }, report) {
    const options = shapeOf("job", dialect).fields;
    for (const job of jobs) {
      const read = new Set([...inheritedSources(job.relabelling)].map(({ name }) => name));
      if (!job.relabelling.complete || job.relabelling.rules.some(({ action }) => action === "labelmap")) continue;
      for (const group of new Set(job.targets.map((target) => target.group))) {
        for (const { key } of pairsAt(group.node, "labels")) {
          const name = key.text;
          // kube-prometheus's dashboards select on a `metrics_path` label, so that is suspect only as the sole path.
          const isSolePath =
            name === "metrics_path" && job.path === "/metrics" && !valueAt(group.node, "labels", "__metrics_path__");
          if (!options.has(name) || (ALSO_LABELS.has(name) && !isSolePath) || read.has(name)) continue;
          const perTarget =
            PER_TARGET.has(name) || isSolePath ? `, or name it ${quote(`__${name}__`)} for these targets alone` : "";
          const message = `Under \`labels\`, ${quote(name)} is only a label, and sets nothing.`;
          report({ ...spot(group, key), message, suggestion: `Move it up to the job${perTarget}.` });
        }
      }
    }
  },
};
