import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { VMAGENT } from "../../dialects.ts";
import { jobWith, rulesUnder } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { pairOf } from "../../schema/settings.ts";
import { isLegacyLabelName } from "../../values/scalars.ts";
import { release } from "../../version.ts";

const isLegacyTemplate = (text: string) => isLegacyLabelName(text.replace(/\$(?:\{\w+\}|\w)/g, "_"));

const writing = (label: string) =>
  jobWith(
    "metric_name_validation_scheme: legacy",
    ...rulesUnder("relabel_configs", [`target_label: ${label}`, "replacement: eu"]),
  );

export const invalidLabelTemplate: Rule<Server> = {
  name: "prometheus/invalid-label-template",
  severity: "error",
  summary: "A relabel rule writes to a name that is not a label name.",
  reason: "Prometheus refuses the file. Before 3.2, and under the `legacy` scheme, a name has no dots or dashes.",
  examples: { bad: writing("cloud.region"), good: writing("cloud_region") },
  check(server, report) {
    if (server.dialect === VMAGENT) return;
    for (const { action, target, replacement, block } of server.relabelRules) {
      if (/^(?:keep|drop|labelkeep|labeldrop)$/.test(action)) continue;
      const [key, text] = action === "labelmap" ? ["replacement", replacement] : ["target_label", target];
      const isOld = server.version < release("3.2");
      const takesGroups = action === "replace" || action === "labelmap" || (isOld && action !== "hashmod");
      const isLegacyValid = takesGroups ? isLegacyTemplate(text) : isLegacyLabelName(text);
      if (isLegacyValid || (text !== "" && !isOld && !server.hasLegacyNames(block))) continue;
      report({
        ...spot(block, pairOf(block, key)!.value),
        message: `${quote(key)} is ${quote(text)}, which is not a label name.`,
        suggestion: "Use letters, digits and underscores, and no digit first.",
      });
    }
  },
};
