import { didYouMean } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import { labelsOf } from "../../model/labels.ts";
import type { DockerfileRule } from "../../rule.ts";

export const unlistedLabel: DockerfileRule = {
  name: "dockerfile/unlisted-label",
  aliases: ["DL3050"],
  severity: "info",
  summary: "A label is not in the label schema, where `strict-labels` is set.",
  reason: "It is misspelt, or your team has not agreed on it.",
  examples: {
    bad: "FROM alpine:3.21\nLABEL team=web mood=good\n",
    good: "FROM alpine:3.21\nLABEL team=web\n",
    settings: { labelSchema: { team: "text" }, strictLabels: true },
  },
  check(dockerfile, report) {
    const { labelSchema, strictLabels } = dockerfile.context.settings;
    for (const { key, keyAt } of strictLabels ? labelsOf(dockerfile) : []) {
      if (Object.hasOwn(labelSchema, key)) continue;
      const suggestion = didYouMean(key, Object.keys(labelSchema)) || "Remove it, or add it to the schema.";
      report({ at: keyAt, message: `The label ${quote(key)} is not in the schema.`, suggestion });
    }
  },
};
