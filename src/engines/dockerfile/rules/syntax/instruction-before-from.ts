import type { DockerfileRule } from "../../rule.ts";

export const instructionBeforeFrom: DockerfileRule = {
  name: "dockerfile/instruction-before-from",
  aliases: ["DL3061"],
  severity: "error",
  summary: "Something other than ARG comes before the first FROM, or there is no FROM.",
  reason: "Every other instruction needs a stage to act on, so the build stops.",
  examples: { bad: "ENV TAG=3.21\nFROM alpine:3.21\n", good: "ARG TAG=3.21\nFROM alpine:$TAG\n" },
  check({ tree: { instructions }, stages }, report) {
    const first = instructions.find(({ keyword }) => keyword !== "ARG") ?? instructions.at(-1);
    if (!first || first.broken || first.keyword === "FROM") return;
    report({
      at: first.written,
      ...(first.keyword === "ARG" && { aliases: [] }),
      message:
        stages.length > 0
          ? `${first.keyword} comes before the first FROM, where only ARG may stand.`
          : "The file has no FROM.",
      suggestion: stages.length > 0 ? "Move it below FROM." : "Begin with `FROM image`.",
    });
  },
};
