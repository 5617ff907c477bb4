import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { textAt } from "../../../../core/yaml/nodes.ts";
import { metricRelabelling } from "../../examples.ts";
import { mayWrite, spotIn } from "../../model/relabel.ts";
import type { Job, Server } from "../../model/server.ts";

/** Each label that the job's series need, with what it tells apart. */
function neededBy({ name, block, targets, discovery, relabelling }: Job): [label: string, things: string][] {
  const texts = [name, textAt(block.node, "metrics_path") ?? "", ...targets.map(({ address }) => address)];
  const isCadvisor = [...texts, ...relabelling.rules.map((rule) => rule.replacement)].some((text) =>
    /cadvisor/i.test(text),
  );
  const needed: [string, string][] = [["__name__", "metrics"]];
  if (targets.length !== 1 || discovery.length > 0) needed.push(["instance", "targets"]);
  if (isCadvisor) needed.push(["id", "cgroups"]);
  return needed;
}

export const identifyingLabelDropped: Rule<Server> = {
  name: "prometheus/identifying-label-dropped",
  severity: "warning",
  summary: "`labeldrop` or `labelkeep` takes `instance`, `__name__` or cAdvisor's `id` from samples.",
  reason:
    "Series that differed only in that label collide, and their samples are refused as duplicates or out of order.",
  examples: {
    bad: metricRelabelling(["regex: instance|pod_uid", "action: labeldrop"]),
    good: metricRelabelling(["regex: pod_uid", "action: labeldrop"]),
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      const { rules } = job.metricRelabelling;
      const needed = rules.length > 0 ? neededBy(job) : [];
      // A label that is copied or written again still tells the series apart.
      const atRisk = needed.filter(
        ([label]) =>
          label === "__name__" ||
          !rules.some((rule) => rule.target === label || (rule.sources.includes(label) && mayWrite(rule, rule.target))),
      );
      for (const rule of rules.filter(({ action }) => action === "labeldrop" || action === "labelkeep")) {
        const lost = atRisk.find(([label]) => rule.regex.test(label) === (rule.action === "labeldrop"));
        if (!lost) continue;
        report({
          ...spotIn(rule, "regex"),
          message: `This removes ${quote(lost[0])}, so the series of different ${lost[1]} can collide.`,
          suggestion: `Keep ${quote(lost[0])}, and aggregate in a recording rule if there are too many series.`,
        });
      }
    }
  },
};
