import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const reservedStageName: DockerfileRule = {
  name: "dockerfile/reserved-stage-name",
  aliases: ["DL3063", "ReservedStageName"],
  severity: "warning",
  summary: "A stage is called `scratch` or `context`.",
  reason: "Those names already mean the empty image and the build context.",
  examples: { bad: "FROM alpine:3.21 AS scratch\n", good: "FROM alpine:3.21 AS work\n" },
  check({ stages }, report) {
    for (const { name, from } of stages) {
      if (name !== "scratch" && name !== "context") continue;
      report({
        at: from!.args[2]!,
        message: `${quote(name)} is a reserved name.`,
        suggestion: "Give the stage another.",
      });
    }
  },
};
