/** Longer texts are not worked out, as every stretch of them would be tried. */
const MAX_LENGTH = 200;

/** Every length at which `pattern`, with `*`, `?` and backslash escapes, matches the start of `text`; shortest first. */
export function matchLengths(text: string, pattern: string): number[] {
  let lengths = [0];
  for (let at = 0; at < pattern.length && lengths.length > 0; at++) {
    const shortest = lengths[0]!;
    if (pattern[at] === "*")
      lengths = Array.from({ length: text.length - shortest + 1 }, (_, extra) => shortest + extra);
    else {
      const wanted = pattern[at] === "?" ? undefined : pattern[at] === "\\" ? pattern[++at] : pattern[at];
      lengths = lengths
        .filter((n) => n < text.length && (wanted === undefined || text[n] === wanted))
        .map((n) => n + 1);
    }
  }
  return lengths;
}

const isTooLong = (...texts: string[]) => texts.some((text) => text.length > MAX_LENGTH);
const reversed = (text: string, unit = /[^]/g) => (text.match(unit) ?? []).toReversed().join("");

/** `${v#pattern}`, `${v%pattern}` and their doubled, greedy forms. */
export function trimPattern(value: string, pattern: string, side: "start" | "end", greedy: boolean) {
  if (isTooLong(value, pattern)) return undefined;
  const lengths =
    side === "start" ? matchLengths(value, pattern) : matchLengths(reversed(value), reversed(pattern, /\\?[^]/g));
  const length = lengths.at(greedy ? -1 : 0) ?? 0;
  return side === "start" ? value.slice(length) : value.slice(0, value.length - length);
}

/** `${v/pattern/replacement}`, and with `all`, `${v//pattern/replacement}`. */
export function replacePattern(value: string, pattern: string, replacement: string, all: boolean) {
  if (isTooLong(value, pattern, replacement) || pattern.split("*").length > 3) return undefined;
  let replaced = "";
  for (let at = 0; at < value.length;) {
    const length = matchLengths(value.slice(at), pattern).at(-1);
    replaced += length ? replacement : value[at];
    at += length || 1;
    if (length && !all) return replaced + value.slice(at);
  }
  return replaced;
}
