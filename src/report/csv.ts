import type { Cell } from "../core/generate/draft.ts";

/** Spreadsheets run a cell that starts with one of these, some after skipping white space. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

function field(cell: Cell, delimiter: string): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs are quoted too, since a spreadsheet may be set to split on them.
  return /[",;\t\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180, with no byte order mark. Text that a spreadsheet would run gets a leading apostrophe. */
export function toCsv(rows: readonly (readonly Cell[])[], delimiter = ","): string {
  return rows.map((row) => `${row.map((cell) => field(cell, delimiter)).join(delimiter)}\r\n`).join("");
}
