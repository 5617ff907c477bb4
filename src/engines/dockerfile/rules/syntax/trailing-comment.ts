import type { DockerfileRule } from "../../rule.ts";

export const trailingComment: DockerfileRule = {
  name: "dockerfile/trailing-comment",
  severity: "warning",
  summary: "A `#` follows an instruction's arguments.",
  reason:
    "A Dockerfile has comments only on lines of their own. Elsewhere the words become part of the path, name or value.",
  examples: {
    bad: "FROM alpine:3.21\nWORKDIR /app # the code\n",
    good: "FROM alpine:3.21\n# the code\nWORKDIR /app\n",
  },
  check({ steps }, report) {
    for (const { instruction } of steps("WORKDIR", "USER", "COPY", "ADD", "VOLUME", "ENV")) {
      const { rest, keyword, json, pairs } = instruction;
      if (json || (keyword === "ENV" && !pairs[0]!.legacy)) continue;
      const hash = rest.text.search(/\s#(?:\s|$)/);
      if (hash < 0 || /["']/.test(rest.text.slice(0, hash))) continue;
      report({
        at: rest.range(hash + 1, rest.text.length),
        message: `This is no comment: ${keyword} takes it as part of its arguments.`,
        suggestion: "Move it to a line of its own.",
      });
    }
  },
};
