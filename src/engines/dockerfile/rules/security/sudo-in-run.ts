import { programName } from "../../../../core/shell/wrappers.ts";
import { mayHaveOwnUser } from "../../model/known-images.ts";
import { runsAsRoot } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

export const sudoInRun: DockerfileRule = {
  name: "dockerfile/sudo-in-run",
  aliases: ["DL3004"],
  severity: "warning",
  summary: "A RUN calls `sudo`. It is a note where the step may not be root.",
  reason:
    "As root it is needless, and most images lack it. As another user it needs a passwordless rule, which then ships.",
  examples: { bad: "FROM debian:12\nRUN sudo mkdir /data\n", good: "FROM debian:12\nRUN mkdir /data\n" },
  check({ steps }, report) {
    for (const { script, state, stage } of steps("RUN")) {
      const at = script.commands
        .flatMap(({ wrappers, program }) => [...wrappers, program])
        .find(({ value }) => programName(value) === "sudo");
      if (!at) continue;
      const isRoot = state.user ? runsAsRoot(state) : stage.image !== undefined && !mayHaveOwnUser(stage.image);
      report({
        at,
        ...(!isRoot && { severity: "info" }),
        message: `This RUN calls \`sudo\`${isRoot ? ", though it is root already" : ""}.`,
        suggestion: isRoot
          ? "Drop it, and choose who runs the step with USER."
          : "Put `USER root` above the step and switch back below it, so that the image needs no `sudo`.",
      });
    }
  },
};
