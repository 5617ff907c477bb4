import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import {
  hasType,
  isWholeVariable,
  VARIABLE,
  VARIABLE_ADVICE,
  writtenScalars,
  type ScalarValue,
} from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";
import { failedCheck } from "../../schema/scalar-faults.ts";

/** Whether another rule has the say on this value, as an error or as a regex's group. */
function isJudgedElsewhere({ type, node, owner }: ScalarValue, { dialect, legacy }: Server): boolean {
  if (dialect.placeholder?.test(node.text)) return owner?.shape.name === "relabel";
  if (type.kind !== "scalar" || type.name === "duration" || owner?.shape.name === "relabel") return true;
  return failedCheck(type.name, node, legacy) !== undefined;
}

export const unexpandedVariable: Rule<Server> = {
  name: "prometheus/unexpanded-variable",
  severity: "warning",
  summary: "A value holds `$VAR` or `${VAR}` outside `external_labels`.",
  reason: "Prometheus fills in environment variables in external labels only, and takes the rest letter for letter.",
  examples: { bad: jobWith(...targets("${APP_HOST}:9100")), good: jobWith(...targets("app:9100")) },
  check(server, report) {
    if (!server.dialect.keepsVariables) return;
    for (const value of writtenScalars(server)) {
      const variable = VARIABLE.exec(value.node.text)?.[0];
      const isExternalLabel = value.owner?.shape.name === "global" && hasType(value, "labelValue");
      if (!variable || isExternalLabel || isJudgedElsewhere(value, server)) continue;
      const isSecret = hasType(value, "secret");
      if (isSecret && !isWholeVariable(value.node.text)) continue;
      const fileKey = `${value.key?.text}_file`;
      report({
        ...spot(value, value.node),
        message: `Prometheus does not fill in ${isSecret ? "this variable" : quote(variable)}: it uses that very text.`,
        suggestion: isSecret && value.owner?.shape.fields.has(fileKey) ? `Use ${quote(fileKey)}.` : VARIABLE_ADVICE,
      });
    }
  },
};
