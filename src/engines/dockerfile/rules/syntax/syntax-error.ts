import type { DockerfileRule } from "../../rule.ts";

export const syntaxError: DockerfileRule = {
  name: "dockerfile/syntax-error",
  aliases: ["DL1000"],
  severity: "error",
  meansUnchecked: true,
  summary: "Docker cannot parse an instruction.",
  reason: "The build stops before its first step.",
  examples: { bad: "FROM alpine:3.21\nCOPPY app /app\n", good: "FROM alpine:3.21\nCOPY app /app\n" },
  check({ tree }, report) {
    const positions = new Map<object, number>(tree.instructions.map(({ written }, index) => [written, index]));
    let last = -2;
    for (const fault of tree.faults) {
      // One lost continuation makes an unknown instruction of every line after it.
      const position = positions.get(fault.at) ?? -2;
      if (position !== last + 1) report(fault);
      last = position;
    }
  },
};
