import type { Rule } from "../../../../core/lint/rule.ts";
import type { SourceFile } from "../../../../core/text/source-file.ts";
import { count } from "../../../../core/words.ts";

const MAX_LINES = 10_000;
const MAX_BYTES = 1024 * 1024;

/** It needs only the text, so the linter can run it before parsing. */
export const fileTooLarge: Rule<{ file: SourceFile }> = {
  name: "dockerfile/file-too-large",
  aliases: ["DL9999"],
  severity: "error",
  meansUnchecked: true,
  summary: "A Dockerfile has more than 10,000 lines or 1 MiB.",
  reason: "It is not checked, so it cannot pass.",
  examples: { bad: `FROM alpine:3.21\n${"\n".repeat(MAX_LINES)}`, good: "FROM alpine:3.21\n" },
  check({ file }, report) {
    const bytes = Buffer.byteLength(file.text);
    if (bytes <= MAX_BYTES && file.lineCount <= MAX_LINES) return;
    const [size, limit] =
      bytes > MAX_BYTES ? [count(bytes, "byte"), "1 MiB"] : [count(file.lineCount, "line"), count(MAX_LINES, "line")];
    report({
      at: { start: 0, end: 0 },
      message: `The file has ${size}, past the limit of ${limit}, so it was not checked.`,
      suggestion: "Move long scripts and data into files of their own, and COPY them in.",
    });
  },
};
