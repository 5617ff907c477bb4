import type { DockerfileRule } from "../../rule.ts";

const START = { start: 0, end: 0 };

export const unsupportedEncoding: DockerfileRule = {
  name: "dockerfile/unsupported-encoding",
  severity: "error",
  summary: "The file is saved in a way that Docker or the shell cannot read.",
  reason: "Docker reads neither UTF-16 nor lines that end in a bare CR, and it passes a heredoc's CRs on to the shell.",
  examples: { bad: "FROM alpine:3.21\rUSER 1000\r", good: "FROM alpine:3.21\r\nUSER 1000\r\n" },
  check({ file, steps }, report) {
    if (file.encoding.startsWith("utf-16")) {
      report({ at: START, message: "The file is UTF-16, which Docker cannot read.", suggestion: "Save it as UTF-8." });
    }
    if (file.newline === "\r" && file.lineCount > 1) {
      report({
        at: START,
        message: "Lines end in a bare CR, so Docker reads them as one.",
        suggestion: "Save the file with LF line endings.",
      });
    }
    const script =
      file.newline === "\r\n" &&
      steps("RUN").find(({ instruction, stage }) => instruction.heredocs.length > 0 && !stage.windows);
    if (!script) return;
    report({
      at: script.instruction.heredocs[0]!.opener,
      // The endings may be only those of this checkout.
      severity: "warning",
      message: "The file has CRLF line endings, and in a heredoc the shell takes each CR for part of the line.",
      suggestion: "Save it with LF line endings, and keep them with `eol=lf` in `.gitattributes`.",
    });
  },
};
