import { listOf, quote } from "../../../../core/words.ts";
import { flagsOf, knownFlags, misspeltFlag } from "../../model/flags.ts";
import type { DockerfileRule } from "../../rule.ts";

export const unknownFlag: DockerfileRule = {
  name: "dockerfile/unknown-flag",
  severity: "warning",
  summary: "An instruction has a flag that shipgate does not know.",
  reason: "The build stops unless the flag is newer than shipgate, or belongs to another builder.",
  examples: {
    bad: "FROM alpine:3.21\nCOPY --recursive src /src\n",
    good: "FROM alpine:3.21\nCOPY --link src /src\n",
  },
  check({ tree }, report) {
    for (const { instruction, flag, spec } of flagsOf(tree)) {
      if (spec || misspeltFlag(instruction, flag)) continue;
      const known = knownFlags(instruction.keyword).map((name) => quote(`--${name}`));
      report({
        at: flag,
        message: `${quote(`--${flag.name}`)} is not a flag of ${instruction.keyword} that shipgate knows.`,
        suggestion: `Check that your builder has it. BuildKit's ${instruction.keyword} takes ${listOf(known) || "no flags"}.`,
      });
    }
  },
};
