import { quote } from "../../../../core/words.ts";
import { isAbsolutePath } from "../../model/stage-builder.ts";
import type { DockerfileRule } from "../../rule.ts";

export const relativeWorkdir: DockerfileRule = {
  name: "dockerfile/relative-workdir",
  aliases: ["DL3000", "WorkdirRelativePath"],
  severity: "warning",
  summary: "WORKDIR is given a relative path.",
  reason: "It is resolved against the base image's folder, which can change. Docker does not expand `~`.",
  examples: { bad: "FROM node:22\nWORKDIR app\n", good: "FROM node:22\nWORKDIR /app\n" },
  check({ steps }, report) {
    for (const { words, state, stage } of steps("WORKDIR")) {
      const { at, value, known, error } = words[0]!;
      if (
        error ||
        isAbsolutePath(value) ||
        (!known && /^["']?\$/.test(at.text)) ||
        (stage.windows && /^"?[\\%]/.test(at.text))
      )
        continue;
      const isTilde = value.startsWith("~");
      const isAnchored = state.workdir !== undefined;
      report({
        at,
        ...(isAnchored && { aliases: ["DL3000"], strictOnly: !isTilde }),
        message: isTilde
          ? `WORKDIR does not expand \`~\`, so ${quote(value)} makes a folder of that very name.`
          : `${quote(at.text)} is relative to ${isAnchored ? "the WORKDIR before it" : "whatever folder the base image sets"}.`,
        suggestion: "Give an absolute path.",
      });
    }
  },
};
