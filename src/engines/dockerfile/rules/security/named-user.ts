import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const namedUser: DockerfileRule = {
  name: "dockerfile/named-user",
  aliases: ["DL3066"],
  severity: "info",
  preset: "strict",
  summary: "USER is a name, not a number.",
  reason: "Kubernetes cannot tell from a name that the user is not root, so `runAsNonRoot` refuses the image.",
  examples: { bad: "FROM node:22\nUSER node\n", good: "FROM node:22\nUSER 1000\n" },
  check({ steps }, report) {
    for (const { words, stage } of steps("USER")) {
      const { at, value, known } = words[0]!;
      if (!known || stage.windows || /^\d+(?::|$)/.test(value)) continue;
      report({ at, message: `The user ${quote(value)} is given by name.`, suggestion: "Give its numeric id." });
    }
  },
};
