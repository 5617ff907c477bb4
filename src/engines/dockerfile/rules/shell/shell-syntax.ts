import { looksLikeArray, loneHeredoc } from "../../model/scripts.ts";
import type { DockerfileRule } from "../../rule.ts";

export const shellSyntax: DockerfileRule = {
  name: "dockerfile/shell-syntax",
  aliases: ["SC1072", "SC1073"],
  severity: "error",
  summary: "The shell cannot parse a RUN, CMD, ENTRYPOINT or HEALTHCHECK.",
  reason: "The build fails at that RUN, or the container fails to start.",
  examples: {
    bad: "FROM alpine:3.21\nRUN if [ -d /data ]; then echo ready fi\n",
    good: "FROM alpine:3.21\nRUN if [ -d /data ]; then echo ready; fi\n",
  },
  check({ steps }, report) {
    for (const { script, instruction, dialect, state } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
      const { error } = script;
      if (!error || looksLikeArray(instruction) || (instruction.keyword === "CMD" && state.entrypoint)) continue;
      const isJoined = instruction.lines.length > 1 && !loneHeredoc(instruction);
      // A base image that we do not know may have set SHELL to something else.
      const mayBeOtherShell =
        dialect === "sh" &&
        !state.shell &&
        /\b[A-Z][a-z]+-[A-Z][a-z]+|\$env:|%\w+%|\bexist\b|\b[A-Za-z]:\\\w/.test(instruction.rest.text);
      if (mayBeOtherShell) continue;
      report({
        at: error,
        identity: error.message,
        ...(instruction.keyword !== "RUN" && { severity: "warning" }),
        message: `The shell cannot parse this ${instruction.keyword}: ${error.message}.`,
        suggestion: isJoined
          ? "Continued lines reach the shell as one, so look for a missing or doubled `;` or `&&`, and for a `#` after a command."
          : "Look for an unclosed quote, bracket or block.",
      });
    }
  },
};
