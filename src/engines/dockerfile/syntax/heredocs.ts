import { expand } from "./expand.ts";
import type { JoinedText } from "./joined-text.ts";
import type { Heredoc, Instruction } from "./tree.ts";
import { scanWord, skipBlanks } from "./words.ts";

export type Opener = Omit<Heredoc, "body" | "closer">;

const TAKES_HEREDOCS = new Set(["RUN", "COPY", "ADD"]);
const OPENER = /^\d*<<(-?)([^<]+)$/;

export const opensHeredoc = (word: string) => OPENER.test(word);

const countQuotes = (text: string) => text.replace(/[^"']/g, "").length;

/** The heredocs that a line opens. Each must be a word of its own, and a backslash escapes whatever the file's escape. */
export function findOpeners({ keyword, json }: Instruction, line: JoinedText): Opener[] {
  const { text } = line;
  if (json || !TAKES_HEREDOCS.has(keyword) || !text.includes("<<")) return [];
  const openers: Opener[] = [];
  for (let at = skipBlanks(text, 0); at < text.length;) {
    let { end, closed } = scanWord(text, at, "\\");
    while (closed && end < text.length && text.endsWith("<<", end) && !text.endsWith("<<<", end)) {
      ({ end, closed } = scanWord(text, skipBlanks(text, end), "\\"));
    }
    if (!closed) return [];
    const match = OPENER.exec(text.slice(at, end));
    if (match) {
      const written = match[2]!.trimStart();
      const name = expand(written, "\\", (variable) => ({ value: `$${variable}`, known: true })).value;
      const expands = countQuotes(name) === countQuotes(written);
      if (name) openers.push({ name, opener: line.token(at, end), expands, stripsTabs: match[1] === "-" });
    }
    at = skipBlanks(text, end);
  }
  return openers;
}
