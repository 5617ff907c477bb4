import { remove } from "../../../../core/text/edits.ts";
import type { DockerfileRule } from "../../rule.ts";

export const emptyContinuation: DockerfileRule = {
  name: "dockerfile/empty-continuation",
  aliases: ["NoEmptyContinuation"],
  severity: "warning",
  fix: "safe",
  summary: "A continued instruction runs across a blank line.",
  reason: "It looks ended but is not, and Docker has announced that this will become an error.",
  examples: {
    bad: "FROM alpine:3.21\nRUN apk add --no-cache \\\n\n    curl\n",
    good: "FROM alpine:3.21\nRUN apk add --no-cache \\\n    curl\n",
    fixed: "FROM alpine:3.21\nRUN apk add --no-cache \\\n    curl\n",
  },
  check({ tree }, report) {
    for (const { blankLines, keyword, end, rest } of tree.instructions) {
      if (blankLines.length === 0) continue;
      const inside = blankLines.filter(({ start }) => start < end);
      report({
        at: blankLines[0]!,
        identity: rest.text.slice(0, 60),
        message: `The ${keyword} above continues across this blank line.`,
        suggestion: "Remove the blank line, or the continuation character if the instruction ends here.",
        fix: {
          description: "Remove the blank lines",
          safe: true,
          edits: inside.map((line) => remove({ start: line.start, end: line.end + 1 })),
        },
      });
    }
  },
};
