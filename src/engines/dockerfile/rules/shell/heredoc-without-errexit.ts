import { onlyUpdatesIndex } from "../../model/packages.ts";
import { loneHeredoc } from "../../model/scripts.ts";
import { errexitFrom } from "../../model/shell-options.ts";
import type { DockerfileRule } from "../../rule.ts";

const CANNOT_FAIL = new Set(["echo", "printf", "export", "set", ":", "true"]);

export const heredocWithoutErrexit: DockerfileRule = {
  name: "dockerfile/heredoc-without-errexit",
  severity: "warning",
  summary: "A RUN heredoc has several commands and no `set -e`.",
  reason: "Only its last line decides whether the step fails.",
  examples: {
    bad: "FROM alpine:3.21\nRUN <<EOF\napk add --no-cache git\ngit --version\nEOF\n",
    good: "FROM alpine:3.21\nRUN <<EOF\nset -e\napk add --no-cache git\ngit --version\nEOF\n",
  },
  check({ steps }, report) {
    let isReported = false;
    for (const step of steps("RUN")) {
      const heredoc = loneHeredoc(step.instruction);
      if (!heredoc || step.script.error || errexitFrom(step) < Infinity) continue;
      const earlier = step.script.chains.filter(({ topLevel }) => topLevel).slice(0, -1);
      const unchecked = earlier
        .filter(({ links }) => links.every(({ operator }) => operator !== "||"))
        .flatMap(({ links }) => links.flatMap(({ command }) => command ?? []))
        .filter(({ name }) => !CANNOT_FAIL.has(name));
      if (unchecked.length === 0) continue;
      const matters = !unchecked.every(onlyUpdatesIndex);
      report({
        at: heredoc.opener,
        // One warning a file is enough to show the habit.
        ...((isReported || !matters) && { severity: "info" }),
        message: "This script goes on after a command fails, and the build with it.",
        suggestion: "Begin it with `set -e`.",
      });
      isReported ||= matters;
    }
  },
};
