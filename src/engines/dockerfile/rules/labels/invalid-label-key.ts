import { quote } from "../../../../core/words.ts";
import { labelsOf } from "../../model/labels.ts";
import type { DockerfileRule } from "../../rule.ts";

const RESERVED = /^(?:com\.docker|io\.docker|org\.dockerproject)\.(?!desktop\.|extension\.)/;

const isConventional = (key: string) => /^[a-z](?:[a-z\d._/-]*[a-z\d])?$/.test(key) && !/\.\.|--/.test(key);

export const invalidLabelKey: DockerfileRule = {
  name: "dockerfile/invalid-label-key",
  aliases: ["DL3048"],
  severity: "info",
  preset: "strict",
  summary: "A label's key breaks Docker's convention.",
  reason: "Tools look labels up by exact key, and Docker keeps some prefixes for itself.",
  examples: { bad: "FROM alpine:3.21\nLABEL Team=web\n", good: "FROM alpine:3.21\nLABEL com.example.team=web\n" },
  check(dockerfile, report) {
    for (const { key, keyAt } of labelsOf(dockerfile)) {
      if (key.includes("$") || (isConventional(key) && !RESERVED.test(key))) continue;
      report({
        at: keyAt,
        message: `The label key ${quote(key)} ${RESERVED.test(key) ? "has a prefix that Docker reserves" : "breaks the convention"}.`,
        suggestion: "Use lower-case words joined by single dots or dashes, such as `com.example.team`.",
      });
    }
  },
};
