import { maskRanges } from "../../core/text/secrets.ts";
import type { Range } from "../../core/text/source-file.ts";
import { findSecretValues } from "./secret-values.ts";

export interface Redaction {
  /** Has the lines of the original, so that line numbers hold. */
  text: string;
  /** How many different values were withheld. */
  count: number;
  /** Puts the values back into an edited copy. The result is for linting, never for showing. */
  restore(edited: string): string;
}

/** A shorter value is hidden where it was found, but not elsewhere: `token: test` must not hide every "test". */
const SHORTEST_SOUGHT = 6;

/** Leaves out the blanks and quotes around a value, which are syntax. */
function bare(text: string, { start, end }: Range): Range {
  const [, lead, quote, value] = /^(\s*)(["']?)([^]*)\2$/.exec(text.slice(start, end).trimEnd())!;
  const from = start + lead!.length + quote!.length;
  return { start: from, end: from + value!.length };
}

function occurrences(text: string, value: string): Range[] {
  const ranges: Range[] = [];
  for (let start = text.indexOf(value); start >= 0; start = text.indexOf(value, start + value.length)) {
    ranges.push({ start, end: start + value.length });
  }
  return ranges;
}

function merged(ranges: readonly Range[]): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else if (start < end) result.push({ start, end });
  }
  return result;
}

/**
 * Replaces each secret with a word such as `REDACTED_1_`, which is a plain value in every syntax that we send.
 * @param known What a linter found.
 * @param values Secrets to hide wherever they are.
 */
export function redactForModel(text: string, known: readonly Range[] = [], values: readonly string[] = []): Redaction {
  const found = [...known, ...findSecretValues(text)].map((range) => bare(text, range));
  const sought = new Set([...found.map(({ start, end }) => text.slice(start, end)), ...values]);
  const repeats = [...sought].flatMap((value) => (value.length < SHORTEST_SOUGHT ? [] : occurrences(text, value)));
  let stem = "REDACTED";
  while (text.includes(stem)) stem += "X";
  const numbers = new Map<string, number>();
  const redacted = maskRanges(text, merged([...found, ...repeats]), (line) => {
    const value = line.trim();
    if (value === "") return line;
    if (!numbers.has(value)) numbers.set(value, numbers.size + 1);
    // The last `_` keeps the number apart from digits that follow it in the file.
    return line.replace(value, `${stem}_${numbers.get(value)}_`);
  });
  const hidden = [...numbers.keys()];
  const placeholder = new RegExp(String.raw`${stem}_(\d+)_`, "g");
  return {
    text: redacted,
    count: hidden.length,
    restore: (edited) => edited.replace(placeholder, (word, number) => hidden[Number(number) - 1] ?? word),
  };
}
