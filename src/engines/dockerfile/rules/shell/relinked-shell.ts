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
    const removal = runs("rm", "mv", "unlink").find(({ command }) =>
      command.args.some(({ value }) => value.endsWith("/bin/sh")),
    );
    for (const { command } of runs("ln")) {
      if (!relinksShell(command)) continue;
      const isForced = command.args.some(({ value }) => /^(?:-[a-z]*[fb]|--force|--backup)/i.test(value));
      report({
        at: command,
        // A plain `ln` only gives a shell to an image that has none.
        strictOnly: !isForced && !(removal && removal.command.start < command.start),
        message: "This replaces `/bin/sh` for the whole image.",
        suggestion: 'Use `SHELL ["/bin/bash", "-c"]`.',
      });
    }
  },
};
