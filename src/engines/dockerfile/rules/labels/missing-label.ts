import { quote } from "../../../../core/words.ts";
import { labelsOf } from "../../model/labels.ts";
import type { DockerfileRule } from "../../rule.ts";

export const missingLabel: DockerfileRule = {
  name: "dockerfile/missing-label",
  aliases: ["DL3049"],
  severity: "info",
  summary: "The final image lacks a label of the label schema, where one is set.",
  reason: "The schema lists what your team's tools expect on every image.",
  examples: {
    bad: "FROM alpine:3.21\n",
    good: "FROM alpine:3.21\nLABEL team=web\n",
    settings: { labelSchema: { team: "text" } },
  },
  check(dockerfile, report) {
    const { final, context } = dockerfile;
    const required = Object.keys(context.settings.labelSchema);
    if (!final || required.length === 0) return;
    const present = new Set(
      labelsOf(dockerfile).flatMap(({ step, key }) => (step.stage.shipped && !step.deferred ? key : [])),
    );
    for (const key of required.filter((each) => !present.has(each))) {
      report({
        at: final.from!,
        identity: key,
        message: `The final image lacks the label ${quote(key)}.`,
        suggestion: `Add ${quote(`LABEL ${key}=…`)}.`,
      });
    }
  },
};
