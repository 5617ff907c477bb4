import { isDownload } from "../../model/downloads.ts";
import { pipefailFrom } from "../../model/shell-options.ts";
import type { DockerfileRule } from "../../rule.ts";

export const pipeWithoutPipefail: DockerfileRule = {
  name: "dockerfile/pipe-without-pipefail",
  aliases: ["DL4006"],
  severity: "warning",
  summary:
    "A pipe hides the failure of its first command. By default, only a download that is saved or run is reported.",
  reason: "A pipeline has the status of its last command, so the build goes on with an empty file.",
  examples: {
    bad: "FROM debian:12\nRUN curl -fsS https://example.com/repo.list | tee /etc/apt/sources.list.d/repo.list\n",
    good: 'FROM debian:12\nSHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN curl -fsS https://example.com/repo.list | tee /tmp/list\n',
  },
  check({ steps }, report) {
    for (const step of steps("RUN")) {
      const { pipelines, commands } = step.script;
      if (pipelines.length === 0) continue;
      const from = pipefailFrom(step);
      const exposed = pipelines.filter(({ start }) => start < from);
      // tar, gpg and the like fail on empty input by themselves, and a download into a shell has a rule of its own.
      const unnoticed = new Set(
        commands
          .filter((command) => ["tee", "dd", "sed", "cat"].includes(command.name))
          .map(({ pipedFrom }) => pipedFrom),
      );
      const download = exposed.find(({ first }) => first && isDownload(first) && unnoticed.has(first));
      const at = download ?? exposed[0];
      if (!at) continue;
      report({
        at,
        identity: at.first?.name,
        strictOnly: !download,
        message: `If ${download ? "the download" : "an earlier command of this pipe"} fails, the pipe still succeeds.`,
        suggestion: `Set \`SHELL ["/bin/${step.dialect === "busybox" ? "ash" : "bash"}", "-o", "pipefail", "-c"]\` above this RUN.`,
      });
    }
  },
};
