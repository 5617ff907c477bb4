import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { pairsAt } from "../../../../core/yaml/nodes.ts";
import { filter, metricRelabelling, relabelling } from "../../examples.ts";
import { inheritedSources, isFilter, type RelabelRule } from "../../model/relabel.ts";
import type { Job, Server } from "../../model/server.ts";

/** Whether we can see every ordinary label that a target has when the rule runs. */
function seesAllLabels({ discovery, targets, relabelling: { rules } }: Job): (rule: RelabelRule) => boolean {
  const isOpen = discovery.some((key) => /^(?:file|http)_/.test(key)) || discovery.length + targets.length === 0;
  const firstOpen = rules.findIndex(({ action, target }) => action === "labelmap" || target.includes("$"));
  const seen = new Set(isOpen ? [] : firstOpen < 0 ? rules : rules.slice(0, firstOpen));
  return (rule) => seen.has(rule);
}

export const sampleLabelBeforeScrape: Rule<Server> = {
  name: "prometheus/sample-label-before-scrape",
  severity: "warning",
  summary: "`relabel_configs` reads `__name__`, or filters on another label that no target has.",
  reason:
    "Those rules run on targets, before any sample exists. A `drop` then does nothing and a `keep` drops the job.",
  examples: {
    bad: relabelling(filter("drop", "__name__", "go_.*")),
    good: metricRelabelling(filter("drop", "__name__", "go_.*")),
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      const groups = new Set(job.targets.map(({ group }) => group));
      const given = new Set([...groups].flatMap(({ node }) => pairsAt(node, "labels").map(({ key }) => key.text)));
      const isClosed = seesAllLabels(job);
      const told = new Set<RelabelRule>();
      for (const { rule, name, where } of inheritedSources(job.relabelling)) {
        // Some kinds of discovery set `instance`, and a rule that several jobs share need not suit each.
        const mayExist = name.startsWith("__") || name === "job" || (name === "instance" && job.discovery.length > 0);
        const isOwn = rule.block.node.start >= job.block.node.start && rule.block.node.anchor === undefined;
        const isAbsent =
          !mayExist && isOwn && isClosed(rule) && isFilter(rule) && rule.sources.length === 1 && !rule.regex.test("");
        if (given.has(name) || told.has(rule) || (name !== "__name__" && !isAbsent)) continue;
        told.add(rule);
        const dropsAll = rule.action === "keep" && rule.sources.length === 1 && !rule.regex.test("");
        report({
          ...where,
          message: `No target has ${quote(name)} while \`relabel_configs\` runs, so this rule ${dropsAll ? "drops every target" : "sees it as empty"}.`,
          suggestion: name === "instance" ? "Read `__address__` here." : "Move the rule to `metric_relabel_configs`.",
        });
      }
    }
  },
};
