import { entriesIntoNewFolders } from "../../model/folders.ts";
import { byStep } from "../../model/traces.ts";
import type { DockerfileRule } from "../../rule.ts";

export const cdInRun: DockerfileRule = {
  name: "dockerfile/cd-in-run",
  aliases: ["DL3003"],
  severity: "warning",
  summary: "A RUN changes folder with `cd`. By default, only a `cd` that ends its RUN is reported.",
  reason: "The next instruction starts in the WORKDIR again.",
  examples: { bad: "FROM node:22\nRUN cd /app\nRUN npm ci\n", good: "FROM node:22\nWORKDIR /app\nRUN npm ci\n" },
  check(dockerfile, report) {
    const reported = new Set(entriesIntoNewFolders(dockerfile).map(({ step }) => step));
    for (const [step, [first]] of byStep(dockerfile.runs("cd"))) {
      if (reported.has(step)) continue;
      // After another `cd`, a last one only goes back.
      const { isolated, args } = first!.command;
      // More words than a folder are a swallowed line, which has its own finding.
      const isWhole = args.filter(({ value }) => !/^-./.test(value)).length < 2;
      const isLost = step.script.commands.at(-1) === first!.command && !isolated && isWhole;
      report({
        at: first!.command,
        strictOnly: !isLost,
        message: isLost
          ? "This `cd` does nothing: the next instruction starts in the WORKDIR again."
          : "This `cd` lasts only for its RUN.",
        suggestion: "Use WORKDIR.",
      });
    }
  },
};
