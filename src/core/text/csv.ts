export interface CsvRecord {
  /** Where it begins, counting from 1. */
  line: number;
  cells: string[];
  /** A quote in it never closes, so its last cell holds the rest of its line. */
  unclosed?: true;
}

/** The offset of the quote that ends a quoted cell, or -1. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Reads CSV as spreadsheets save it: a quoted cell may hold the delimiter, line breaks and `""`. Lines end in `\n`. */
export function parseCsv(text: string, delimiter: string): CsvRecord[] {
  const records: CsvRecord[] = [];
  let line = 1;
  let at = 0;
  while (at < text.length) {
    const record: CsvRecord = { line: line++, cells: [] };
    do {
      let start = at;
      while (text[start] === " " && delimiter !== " ") start++;
      const closing = text[start] === '"' ? closingQuote(text, start) : undefined;
      let quoted = "";
      if (closing === -1) record.unclosed = true;
      else if (closing !== undefined) {
        quoted = text.slice(start + 1, closing).replaceAll('""', '"');
        line += quoted.split("\n").length - 1;
        at = closing + 1;
      }
      start = at;
      while (at < text.length && text[at] !== "\n" && (record.unclosed || text[at] !== delimiter)) at++;
      record.cells.push(quoted + text.slice(start, at));
    } while (text[at++] === delimiter);
    records.push(record);
  }
  return records;
}
