import { relinksShell } from "../../model/stage-builder.ts";
import type { DockerfileRule } from "../../rule.ts";

export const relinkedShell: DockerfileRule = {
  name: "dockerfile/relinked-shell",
  aliases: ["DL4005"],
  severity: "warning",
  summary: "A RUN points `/bin/sh` at another shell.",
  reason: "That changes every script in the image, where SHELL changes only the build's.",
  examples: {
    bad: "FROM debian:12\nRUN ln -sf /bin/bash /bin/sh\n",
    good: 'FROM debian:12\nSHELL ["/bin/bash", "-c"]\n',
  },
  check({ runs }, report) {
    for (const { command } of runs("ln")) {
      if (!relinksShell(command)) continue;
      report({
        at: command,
        message: "This replaces `/bin/sh` for the whole image.",
        suggestion: 'Use `SHELL ["/bin/bash", "-c"]`.',
      });
    }
  },
};
