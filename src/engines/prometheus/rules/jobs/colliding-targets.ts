import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { identityOf, keptTargets, requestOf } from "../../model/targets.ts";
import { booleanOf } from "../../values/scalars.ts";

const PAIR = [...targets("web-1:9100", "web-2:9100"), "    labels:"];

export const collidingTargets: Rule<Server> = {
  name: "prometheus/colliding-targets",
  severity: "warning",
  summary: "Different targets of a job end with the same labels, as probes do when `instance` is not set.",
  reason: "They write to the same series, `up` included, so samples overwrite each other or are refused.",
  examples: { bad: jobWith(...PAIR, "      instance: web"), good: jobWith(...PAIR, "      role: web") },
  check({ jobs }, report) {
    for (const job of jobs) {
      // Their samples then bring labels of their own.
      if (booleanOf(valueAt(job.block.node, "honor_labels"))) continue;
      const kept = keptTargets(job.targets).filter(({ labels }) => /^[^/]+$/.test(labels.get("__address__") ?? ""));
      const seen = new Map<string, (typeof kept)[number]>();
      for (const target of kept) {
        const first = seen.get(identityOf(target));
        if (!first) seen.set(identityOf(target), target);
        if (!first || requestOf(first) === requestOf(target)) continue;
        const isProbe = target.labels.has("__param_target") && !target.labels.has("instance");
        const isNameless = target.address === first.address;
        report({
          ...target.where,
          message: `${quote(target.address)} ends with the same labels as ${isNameless ? "its earlier entry" : quote(first.address)}, so their series collide.`,
          suggestion: isProbe
            ? "Copy `__param_target` to `instance`."
            : "Give each its own `instance`, or another label that differs.",
          related: [{ file: first.where.file, at: first.where.at, message: "The other target is here." }],
        });
        // One missing rule is one problem, however many targets it touches.
        if (isProbe) break;
      }
    }
  },
};
