import type { DockerfileRule } from "../../rule.ts";

export const invalidOnbuild: DockerfileRule = {
  name: "dockerfile/invalid-onbuild",
  aliases: ["DL3043"],
  severity: "error",
  summary: "ONBUILD carries ONBUILD, FROM or MAINTAINER.",
  reason: "Docker allows none of the three as a trigger, so the build stops.",
  examples: { bad: "FROM alpine:3.21\nONBUILD FROM alpine:3.20\n", good: "FROM alpine:3.21\nONBUILD COPY . /app\n" },
  check({ steps }, report) {
    for (const { instruction, deferred } of steps("ONBUILD", "FROM", "MAINTAINER")) {
      if (!deferred) continue;
      report({
        at: instruction.written,
        message: `ONBUILD cannot carry ${instruction.keyword}.`,
        suggestion: "Remove the line.",
      });
    }
  },
};
