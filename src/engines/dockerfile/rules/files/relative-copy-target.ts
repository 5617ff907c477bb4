import { quote } from "../../../../core/words.ts";
import { copyOf } from "../../model/copies.ts";
import { isAbsolutePath } from "../../model/stage-builder.ts";
import { seenBy } from "../../model/traces.ts";
import type { DockerfileRule } from "../../rule.ts";

export const relativeCopyTarget: DockerfileRule = {
  name: "dockerfile/relative-copy-target",
  aliases: ["DL3045"],
  severity: "warning",
  preset: "strict",
  summary: "COPY has a relative destination, and no WORKDIR is set.",
  reason: "Where the files land depends on the base image.",
  examples: { bad: "FROM node:22\nCOPY app.js .\n", good: "FROM node:22\nWORKDIR /app\nCOPY app.js .\n" },
  check(dockerfile, report) {
    const hasWorkdir = seenBy(dockerfile, ({ instruction }) => instruction.keyword === "WORKDIR");
    for (const step of dockerfile.steps("COPY")) {
      const { at, value } = copyOf(step).target;
      if (hasWorkdir(step) || isAbsolutePath(value) || /^["']?[$\\%]/.test(at.text)) continue;
      report({
        at,
        message: `${quote(at.text)} is relative, and this stage has no WORKDIR yet.`,
        suggestion: "Set WORKDIR first, or give an absolute path.",
      });
    }
  },
};
