import type { YamlScalar } from "./nodes.ts";

const ESCAPE_LENGTHS: Readonly<Record<string, number>> = { x: 4, u: 6, U: 10 };
const isBlank = (character: string | undefined) => character === " " || character === "\n" || character === "\t";

/**
 * Maps an index in `scalar.text` to its offset in `source`, for a script or a config written inside a YAML string.
 * Quoting and folding only add or drop blanks and escapes, so the two are walked side by side.
 */
export function scalarOffsets(source: string, scalar: YamlScalar): (index: number) => number {
  const { text, style } = scalar;
  const quotes = style === "single" || style === "double" ? 1 : 0;
  const last = scalar.end - quotes;
  const offsets = new Int32Array(text.length + 1);
  const isEscape = (at: number) => style === "double" && source[at] === "\\";
  let at = scalar.start + quotes;
  for (let index = 0; index < text.length; index++) {
    const blank = isBlank(text[index]);
    while (at < last && ((isEscape(at) && source[at + 1] === "\n") || (!blank && isBlank(source[at])))) at++;
    offsets[index] = Math.min(at, last);
    if (isEscape(at)) {
      if (source[at + 1] === "U" && text.codePointAt(index)! > 0xffff) offsets[++index] = at;
      at += ESCAPE_LENGTHS[source[at + 1] ?? ""] ?? 2;
    } else if (style === "single" && source[at] === "'" && !blank) at += 2;
    else if (!blank || isBlank(source[at])) at++;
  }
  offsets[text.length] = Math.min(at, last);
  return (index) => offsets[Math.max(0, Math.min(index, text.length))]!;
}
