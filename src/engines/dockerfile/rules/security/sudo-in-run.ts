import { programName } from "../../../../core/shell/wrappers.ts";
import type { DockerfileRule } from "../../rule.ts";

export const sudoInRun: DockerfileRule = {
  name: "dockerfile/sudo-in-run",
  aliases: ["DL3004"],
  severity: "warning",
  summary: "A RUN calls `sudo`.",
  reason:
    "As root it is needless, and most images lack it. As another user it needs a passwordless rule, which then ships.",
  examples: { bad: "FROM debian:12\nRUN sudo mkdir /data\n", good: "FROM debian:12\nRUN mkdir /data\n" },
  check({ steps }, report) {
    for (const { script } of steps("RUN")) {
      const at = script.commands
        .flatMap(({ wrappers, program }) => [...wrappers, program])
        .find(({ value }) => programName(value) === "sudo");
      if (at)
        report({
          at,
          message: "This RUN calls `sudo`.",
          suggestion: "Drop it, and choose who runs the step with USER.",
        });
    }
  },
};
