import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { identityOf, keptTargets, requestOf } from "../../model/targets.ts";

export const duplicateTarget: Rule<Server> = {
  name: "prometheus/duplicate-target",
  severity: "warning",
  summary: "One job lists the same target twice.",
  reason:
    "With the same labels one copy is ignored, which often hides a typo. With others, each sample is stored twice.",
  examples: {
    bad: jobWith(...targets("web-1:9100", "web-1:9100")),
    good: jobWith(...targets("web-1:9100", "web-2:9100")),
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      const kept = keptTargets(job.targets).filter(({ address }) => address !== "");
      const seen = new Map<string, (typeof kept)[number]>();
      for (const target of kept) {
        const key = `${target.address} ${requestOf(target)}`;
        const first = seen.get(key);
        if (!first) {
          seen.set(key, target);
          continue;
        }
        const effect = identityOf(first) === identityOf(target) ? "this entry adds nothing" : "it is scraped twice";
        report({
          ...target.where,
          message: `This job already has ${quote(target.address)}, so ${effect}.`,
          suggestion: "Remove one, or mend the address if another host was meant.",
          related: [{ file: first.where.file, at: first.where.at, message: "The first is here." }],
        });
      }
    }
  },
};
