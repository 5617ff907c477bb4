import type { Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const IDS: Record<string, string> = { CMD: "DL4003", ENTRYPOINT: "DL4004", HEALTHCHECK: "DL3012" };

export const repeatedInstruction: DockerfileRule = {
  name: "dockerfile/repeated-instruction",
  aliases: [...Object.values(IDS), "MultipleInstructionsDisallowed"],
  severity: "warning",
  summary: "A stage has more than one CMD, ENTRYPOINT or HEALTHCHECK.",
  reason: "Only the last has any effect.",
  examples: {
    bad: 'FROM alpine:3.21\nCMD ["migrate"]\nCMD ["serve"]\n',
    good: 'FROM alpine:3.21\nCMD ["serve"]\n',
  },
  check({ steps }, report) {
    for (const [keyword, id] of Object.entries(IDS)) {
      let before: Step | undefined;
      for (const step of steps(keyword).filter(({ deferred }) => !deferred)) {
        if (before?.stage === step.stage) {
          report({
            at: step.instruction.written,
            aliases: [id, "MultipleInstructionsDisallowed"],
            message: `This ${keyword} replaces an earlier one in the same stage, which then does nothing.`,
            suggestion: "Keep one. To run both commands, put them in a script.",
            related: [{ at: before.instruction, message: `The ${keyword} that is lost.` }],
          });
        }
        before = step;
      }
    }
  },
};
