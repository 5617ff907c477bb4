import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { pairOf, settingOf } from "../../schema/settings.ts";

const ESCAPING = "metric_name_escaping_scheme";
const NEED_UTF8 = ["allow-utf-8", "NoTranslation", "NoUTF8EscapingWithSuffixes"];

export const nameSchemeConflict: Rule<Server> = {
  name: "prometheus/name-scheme-conflict",
  severity: "error",
  summary: "A setting lets UTF-8 names in while the validation scheme is `legacy`.",
  reason: "Prometheus refuses the file.",
  examples: {
    bad: jobWith("metric_name_validation_scheme: legacy", `${ESCAPING}: allow-utf-8`),
    good: jobWith("metric_name_validation_scheme: legacy", `${ESCAPING}: underscores`),
  },
  check(server, report) {
    for (const block of server.blocks) {
      const { name } = block.shape;
      if ((name !== "job" && name !== "otlp") || !server.hasLegacyNames(block)) continue;
      const key = name === "otlp" ? "translation_strategy" : ESCAPING;
      const inherits = name === "job" && !settingOf(block, key) && !settingOf(block, "metric_name_validation_scheme");
      const holder = inherits ? server.global : block;
      if (!holder || !NEED_UTF8.includes(settingOf(holder, key))) continue;
      report({
        ...spot(holder, pairOf(holder, key)!.value),
        message: `${quote(settingOf(holder, key))} needs UTF-8 names, but \`metric_name_validation_scheme\` is \`legacy\`.`,
        suggestion: "Choose a setting that escapes names, or set the scheme to `utf8`.",
      });
    }
  },
};
