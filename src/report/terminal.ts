/** Control characters move the cursor or change colours, and direction marks reorder what is read. */
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Users' text as one line that a terminal shows as it is. Its length is kept, so that columns hold. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "\ufffd");
}

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

/** Breaks at spaces; a longer word stands alone. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

const WIDTH = 100;
const WIDEST_TERM = 44;

/** Terms beside their wrapped descriptions. */
export function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const column = Math.max(0, ...rows.map(([term]) => term.length).filter((length) => length <= WIDEST_TERM)) + 4;
  const indent = `\n${" ".repeat(column)}`;
  return rows
    .map(([term, text]) => {
      const lead = term.length + 4 > column ? `  ${term}${indent}` : `  ${term}`.padEnd(column);
      return lead + wrap(text, WIDTH - column).join(indent);
    })
    .join("\n");
}
