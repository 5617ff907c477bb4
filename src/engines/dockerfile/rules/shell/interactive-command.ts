import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const interactiveCommand: DockerfileRule = {
  name: "dockerfile/interactive-command",
  aliases: ["DL3001"],
  severity: "info",
  preset: "strict",
  summary: "A RUN calls a program meant for a terminal or a running machine.",
  reason: "A build has no terminal, may not mount, and keeps no process from one step to the next.",
  examples: {
    bad: "FROM debian:12\nRUN service nginx start\n",
    good: 'FROM debian:12\nCMD ["nginx", "-g", "daemon off;"]\n',
  },
  check({ runs }, report) {
    for (const { command } of runs(
      "ssh",
      "vim",
      "shutdown",
      "service",
      "ps",
      "free",
      "top",
      "kill",
      "mount",
      "ifconfig",
    )) {
      report({
        at: command.program,
        message: `${quote(command.name)} is for a terminal or a running machine, and a build is neither.`,
        suggestion: "Remove it, or move it to the entry point.",
      });
    }
  },
};
