import type { DockerfileRule } from "../../rule.ts";
import { KEYWORDS, type Instruction } from "../../syntax/tree.ts";
import { scanWord, skipBlanks } from "../../syntax/words.ts";

/** The offsets in `rest` at which a word begins, so outside any quotes. */
function wordStarts({ rest }: Instruction, escape: string): Set<number> {
  const starts = new Set<number>();
  for (let at = 0; at < rest.text.length; at = skipBlanks(rest.text, scanWord(rest.text, at, escape).end)) {
    starts.add(rest.range(at, at).start);
  }
  return starts;
}

export const swallowedInstruction: DockerfileRule = {
  name: "dockerfile/swallowed-instruction",
  severity: "warning",
  fix: "unsafe",
  summary: "A stray continuation makes the next instruction part of the one before.",
  reason:
    "The instruction never runs, and its words go to the command above. Comments and blank lines do not end a continuation.",
  examples: {
    bad: "FROM alpine:3.21\nRUN mkdir /data \\\n# && chmod 700 /data\nCOPY seed /data/\n",
    good: "FROM alpine:3.21\nHEALTHCHECK --interval=9s \\\n  CMD test -d /data\n",
    fixed: "FROM alpine:3.21\nRUN mkdir /data\n# && chmod 700 /data\nCOPY seed /data/\n",
  },
  check({ tree }, report) {
    for (const outer of tree.instructions) {
      const instruction = outer.trigger ?? outer;
      const { lines, keyword } = instruction;
      let starts: Set<number> | undefined;
      for (const [index, line] of lines.entries()) {
        const [, indent = "", word = ""] = (index > 0 && /^([ \t]*)([A-Z]+)[ \t]+[^\s=]/.exec(line.text)) || [];
        if (!KEYWORDS.includes(word) || instruction.json) continue;
        const start = line.start + indent.length;
        if (
          start === instruction.rest.token(0, 0).start ||
          !(starts ??= wordStarts(instruction, tree.escape)).has(start)
        )
          continue;
        const before = lines[index - 1]!;
        const kept = before.text
          .trimEnd()
          .replace(/(?:&&|;)$/, "")
          .trimEnd();
        report({
          at: { start, end: start + word.length },
          message: `This ${word} is swallowed by the ${keyword} above it, whose last line ends in a continuation.`,
          suggestion: "Remove the stray continuation character above.",
          fix: {
            description: "End the instruction above",
            safe: false,
            edits: [{ start: before.start + kept.length, end: before.end + 1, text: "" }],
          },
        });
      }
    }
  },
};
