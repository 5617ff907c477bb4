import type { JoinedText, Token } from "./joined-text.ts";
import type { Flag } from "./tree.ts";

const isBlank = (character: string) => character === " " || (character >= "\t" && character <= "\r");

export function splitAtBlanks(line: JoinedText): Token[] {
  return [...line.text.matchAll(/[^\t-\r ]+/g)].map(({ index, 0: word }) => line.token(index, index + word.length));
}

export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length && isBlank(text[at]!)) at++;
  return at;
}

/** Where the word that begins at `from` ends, given that quotes and escapes protect blanks. */
export function scanWord(text: string, from: number, escape: string): { end: number; closed: boolean } {
  let quote = "";
  let at = from;
  for (; at < text.length && (quote || !isBlank(text[at]!)); at++) {
    const character = text[at]!;
    if (character === escape && quote !== "'") at++;
    else if (character === quote) quote = "";
    else if (!quote && (character === '"' || character === "'")) quote = character;
  }
  return { end: Math.min(at, text.length), closed: !quote };
}

/** The offsets of each word, as ENV, LABEL and ARG split them. */
export function quotedWords(text: string, escape: string): [from: number, to: number][] {
  const words: [number, number][] = [];
  for (let at = skipBlanks(text, 0); at < text.length;) {
    const { end } = scanWord(text, at, escape);
    words.push([at, end]);
    at = skipBlanks(text, end);
  }
  return words;
}

/** Takes the leading `--name=value` words from `from` on. They lose their quotes and escapes. */
export function readFlags(line: JoinedText, from: number, escape: string): { flags: Flag[]; end: number } {
  const { text } = line;
  const flags: Flag[] = [];
  let at = skipBlanks(text, from);
  while (text.startsWith("--", at)) {
    const start = at;
    let word = "";
    for (let quote = ""; at < text.length && (quote || !isBlank(text[at]!)); at++) {
      const character = text[at]!;
      if (character === quote) quote = "";
      else if (!quote && (character === '"' || character === "'")) quote = character;
      else word += character === escape ? (text[++at] ?? "") : character;
    }
    at = Math.min(at, text.length);
    if (word === "--") break;
    const equals = word.indexOf("=");
    const [name, value] = equals < 0 ? [word.slice(2)] : [word.slice(2, equals), word.slice(equals + 1)];
    flags.push({ ...line.range(start, at), text: word, name, value });
    at = skipBlanks(text, at);
  }
  return { flags, end: at };
}

/** The strings of a JSON array; `mixed` when it holds anything else; `undefined` when it is no JSON array. */
export function readJsonArray(line: JoinedText): Token[] | "mixed" | undefined {
  const { text } = line;
  if (!text.startsWith("[") || !text.endsWith("]")) return undefined;
  let items: unknown[];
  try {
    items = JSON.parse(text) as unknown[];
  } catch {
    return undefined;
  }
  if (!items.every((item) => typeof item === "string")) return "mixed";
  let at = 0;
  return items.map((item) => {
    const start = text.indexOf('"', at);
    for (at = start + 1; text[at] !== '"'; at++) if (text[at] === "\\") at++;
    return { ...line.range(start, ++at), text: item };
  });
}
