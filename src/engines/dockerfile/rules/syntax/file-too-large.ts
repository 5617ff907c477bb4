import type { Problem } from "../../../../core/lint/rule.ts";
import type { SourceFile } from "../../../../core/text/source-file.ts";
import { count } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

const MAX_LINES = 10_000;
const MAX_BYTES = 1024 * 1024;

export function sizeProblem(file: SourceFile): Problem | undefined {
  const bytes = Buffer.byteLength(file.text);
  if (bytes <= MAX_BYTES && file.lineCount <= MAX_LINES) return undefined;
  const [size, limit] =
    bytes > MAX_BYTES ? [count(bytes, "byte"), "1 MiB"] : [count(file.lineCount, "line"), count(MAX_LINES, "line")];
  return {
    at: { start: 0, end: 0 },
    message: `The file has ${size}, past the limit of ${limit}, so it was not checked.`,
    suggestion: "Move long scripts and data into files of their own, and COPY them in.",
  };
}

export const fileTooLarge: DockerfileRule = {
  name: "dockerfile/file-too-large",
  aliases: ["DL9999"],
  severity: "error",
  meansUnchecked: true,
  summary: "A Dockerfile has more than 10,000 lines or 1 MiB.",
  reason: "It is not checked, so it cannot pass.",
  examples: {
    bad: `FROM alpine:3.21\n${"\n".repeat(MAX_LINES)}`,
    good: "FROM alpine:3.21\n",
  },
  /** The linter asks `sizeProblem` before it parses, so no file this large reaches the rules. */
  check() {},
};
