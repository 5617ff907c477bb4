import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { hasType, knownScalars } from "../../model/values.ts";
import { spot } from "../../schema/decode.ts";
import { settingOf } from "../../schema/settings.ts";

export const unusableClient: Rule<Server> = {
  name: "prometheus/unusable-client",
  severity: "warning",
  summary: "A scheme is not http or https, a TLS range is empty, or a `_ref` key names a secret.",
  reason: "The file loads, and then no request can be made. Prometheus itself has no secret manager for `_ref` keys.",
  examples: { bad: jobWith("scheme: tcp"), good: jobWith("scheme: https") },
  check(server, report) {
    for (const value of knownScalars(server)) {
      const { node, key, owner } = value;
      if (!key || !owner || value.role !== "value" || node.text.includes("$")) continue;
      const isSetting = owner.node.entries.get(key.text)?.key === key;
      const where = spot(value, node);
      if (key.text === (isSetting ? "scheme" : "__scheme__") && !/^(?:https?)?$/i.test(node.text)) {
        report({
          ...where,
          message: `Prometheus cannot make a request with the scheme ${quote(node.text)}.`,
          suggestion: "Use `http` or `https`.",
        });
      } else if (isSetting && key.text.endsWith("_ref") && hasType(value, "string") && node.text !== "") {
        const suggestion = `Use ${quote(key.text.replace(/_ref$/, "_file"))}, unless your build of Prometheus has one.`;
        report({
          ...where,
          message: `${quote(key.text)} needs a secret manager, which Prometheus does not have.`,
          suggestion,
        });
      } else if (
        isSetting &&
        key.text === "max_version" &&
        /^TLS1\d$/.test(node.text) &&
        node.text < settingOf(owner, "min_version")
      ) {
        report({
          ...where,
          message: "`max_version` is below `min_version`, so no TLS version is left.",
          suggestion: "Swap them, or remove one.",
        });
      }
    }
  },
};
