import type { Rule } from "../../../../core/lint/rule.ts";
import { insert } from "../../../../core/text/edits.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";

const GATEWAY = /push[-_ ]?(?:gateway|gw)/i;
const MENDED = jobWith("honor_labels: true", ...targets("pushgateway:9091"));

export const pushgatewayLabels: Rule<Server> = {
  name: "prometheus/pushgateway-labels",
  severity: "info",
  summary: "A job scrapes a Pushgateway without `honor_labels`.",
  reason: "The `job` and `instance` that were pushed are renamed `exported_job` and `exported_instance`.",
  fix: "unsafe",
  examples: { bad: jobWith(...targets("pushgateway:9091")), good: MENDED, fixed: MENDED },
  check({ jobs }, report) {
    for (const { block, name, path, targets: listed } of jobs) {
      const { node, file } = block;
      const isGateway =
        GATEWAY.test(name) || (listed.length > 0 && listed.every(({ address }) => GATEWAY.test(address)));
      const isMisplaced = listed.some(({ result }) => result?.labels.has("honor_labels"));
      const pair = node.pairs.find(({ key }) => key.text === "job_name");
      if (!isGateway || !pair || isMisplaced || node.entries.has("honor_labels") || path === "/probe") continue;
      const line = file.lineRange(file.lineAt(pair.key.start));
      const edits = [insert(line.end, `\n${" ".repeat(pair.key.start - line.start)}honor_labels: true`)];
      report({
        ...spot(block, pair.value),
        message: "Without `honor_labels`, pushed metrics get the gateway's `job` and `instance` in place of their own.",
        suggestion: "Add `honor_labels: true` to the job.",
        fix: node.flow ? undefined : { description: "Add `honor_labels: true`", safe: false, edits },
      });
    }
  },
};
