import type { DockerfileRule } from "../../rule.ts";

export const invalidExpansion: DockerfileRule = {
  name: "dockerfile/invalid-expansion",
  severity: "error",
  summary: "A quote is never closed, or a `${…}` has a form that Docker lacks.",
  reason:
    "Outside RUN, Docker expands words itself and knows only some of the shell's forms. The build stops at any other.",
  examples: {
    bad: "FROM alpine:3.21\nARG COMMIT=0123456789\nENV SHORT=${COMMIT:0:7}\n",
    good: "FROM alpine:3.21\nARG COMMIT=0123456789\nENV SHORT=${COMMIT%???}\n",
  },
  check({ steps, stages }, report) {
    const words = [...stages.flatMap(({ base }) => base ?? []), ...steps().flatMap((step) => step.words)];
    let reportedUpTo = 0;
    for (const { at, error } of words.filter((word) => word.error).sort((a, b) => a.at.start - b.at.start)) {
      // COPY splits a quoted path at its blank, which leaves two broken halves.
      const isSecondHalf = at.start - reportedUpTo <= 1 && reportedUpTo > 0;
      reportedUpTo = at.end;
      if (isSecondHalf) continue;
      report({
        at,
        message: `Docker cannot expand this: ${error}.`,
        suggestion: error!.includes("quote")
          ? "Close or escape the quote. For a path with blanks in COPY, ADD or VOLUME, use a JSON array."
          : "Docker has `:-`, `:+`, `:?`, `#`, `%` and `/`; for anything else, use the shell in a RUN.",
      });
    }
  },
};
