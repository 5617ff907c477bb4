import { parseCsv } from "../../../core/text/csv.ts";
import { quote } from "../../../core/words.ts";

export interface Fault {
  /** A sentence without its full stop. */
  problem: string;
  mend: string;
}

export interface Fields {
  pairs: [name: string, value: string][];
  faults: Fault[];
}

/** One line of a target list, split but not yet judged. */
export interface RawRow extends Fields {
  line: number;
  address: string;
}

export interface RowList {
  rows: RawRow[];
  /** How a header was understood, if there is one. */
  header?: string;
}

const ADDRESS_COLUMNS = [
  "target",
  "address",
  "endpoint",
  "host",
  "hostname",
  "host_name",
  "host_port",
  "fqdn",
  "ip",
  "ip_address",
  "instance",
  "server",
  "url",
];
const MAX_TITLE_ROWS = 5;
const HAS_PORT_OR_LABEL = /=|(?<!\b\d\d?(?::\d\d)?):\d|[,;\t]\s*\d+\s*(?:[,;\t]|$)|\.\d+:\d/;
const UNCLOSED: Fault = {
  problem: "A quote is never closed",
  mend: 'Close it, and write `""` for a quote inside one.',
};

const isSkipped = (line: string) => /^[\s,;]*$|^\s*"?#/.test(line);
const unquoted = (text: string) =>
  text.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"')).replace(/^'(.*)'$/s, "$1");

/** Splits at `delimiter` outside quotes. A single quote counts only where a value begins. */
function splitOutsideQuotes(text: string, delimiter: RegExp): string[] {
  const parts = [""];
  for (const [token] of text.matchAll(/"[^"]*"|(?<==)'[^']*'|./gs)) {
    if (token.length === 1 && delimiter.test(token)) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "");
}

/** The words of a row. Where commas part the labels, a value may have spaces with no quotes around it. */
function wordsOf(line: string): string[] {
  const delimiter = /[,;\t]/.exec(line.replace(/"[^"]*"|='[^']*'/g, ""))?.[0];
  const cells = splitOutsideQuotes(line, delimiter === ";" ? /[;\t]/ : /[,\t]/);
  // A spreadsheet quotes a whole row that was typed into one cell.
  if (/^"[^"=,\s]+[,\s](?:[^"]|"")*"$/.test(cells[0] ?? ""))
    return [...wordsOf(unquoted(cells[0]!)), ...cells.slice(1)];
  return cells.flatMap((cell) => {
    const words: string[] = [];
    for (const word of splitOutsideQuotes(cell, /\s/)) {
      const last = words.at(-1) ?? "";
      if (words.length > 0 && (word.startsWith("=") || (last.endsWith("=") && !word.includes("="))))
        words.push(words.pop() + word);
      else if (cells.length > 1 && last.includes("=") && !word.includes("=")) words.push(`${words.pop()} ${word}`);
      else words.push(word);
    }
    return words;
  });
}

function fieldsOf(words: readonly string[]): Fields {
  const fields: Fields = { pairs: [], faults: [] };
  for (const word of words) {
    const text = word.startsWith('"') ? unquoted(word) : word;
    const mark = text.indexOf("=");
    const value = text.slice(mark + 1);
    if (mark > 0) fields.pairs.push([text.slice(0, mark).trim(), text === word ? unquoted(value) : value]);
    else {
      const mend =
        "Write `name=value`, and quote a value with spaces or commas. A header row needs a `target` or `host` column.";
      fields.faults.push({ problem: `${quote(text)} is not a label`, mend });
    }
  }
  return fields;
}

const hasOpenQuote = (line: string) => line.split('"').length % 2 === 0;

/** Labels alone, as `a=1, b=2` or as the `a: 1` that a YAML mapping gives. */
export function readLabels(line: string): Fields {
  if (isSkipped(line)) return { pairs: [], faults: [] };
  const entry = /^\s*([^\s=:,]+):(?:\s(.*))?$/s.exec(line);
  if (entry) return { pairs: [[entry[1]!, entry[2] ?? ""]], faults: [] };
  return hasOpenQuote(line) ? { pairs: [], faults: [UNCLOSED] } : fieldsOf(wordsOf(line));
}

function withPort(address: string, port: string): string {
  if (port === "" || address === "" || address.endsWith(`:${port}`)) return address;
  return /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(address) ? `[${address}]:${port}` : `${address}:${port}`;
}

function freeRow(text: string, line: number): RawRow {
  const [first = "", ...words] = wordsOf(text);
  const address = unquoted(first);
  if (hasOpenQuote(text)) return { line, address, pairs: [], faults: [UNCLOSED] };
  const hasPortCell = /^\d+$/.test(words[0] ?? "") && !/^[^:]*:\d+$/.test(address);
  return { line, address: hasPortCell ? withPort(address, words.shift()!) : address, ...fieldsOf(words) };
}

/** `Data Center` is the label `data_center`. A parameter keeps its case, as the exporter may mind it. */
function columnName(title: string): string {
  const name = title.trim().replace(/(?<!^label)\.|[\s:-]+/gi, "_");
  return /^(?:__)?param_/i.test(name) ? name.replace(/param_/i, "param_") : name.toLowerCase();
}

function tableRow(cells: readonly string[], columns: readonly string[], addressAt: number): Omit<RawRow, "line"> {
  const row: Omit<RawRow, "line"> = { address: cells[addressAt] ?? "", pairs: [], faults: [] };
  for (const [index, cell] of cells.entries()) {
    const column = columns[index] ?? "";
    if (index === addressAt || cell === "") continue;
    if (column === "port") row.address = withPort(row.address, cell.replace(/^(\d+)[.,]0+$/, "$1"));
    else if (column !== "" && column !== "labels") row.pairs.push([column, cell]);
    else {
      const { pairs, faults } = readLabels(cell);
      row.pairs = row.pairs.concat(pairs);
      row.faults = row.faults.concat(faults);
    }
  }
  return row;
}

/** The header row, if only blank rows, comments and titles stand above it. */
function findHeader(lines: readonly string[]) {
  const titles: string[] = [];
  for (const [at, line] of lines.entries()) {
    if (isSkipped(line)) continue;
    if (titles.length > MAX_TITLE_ROWS || HAS_PORT_OR_LABEL.test(line)) return undefined;
    const delimiter = /[,;\t]/.exec(line.replace(/"[^"]*"/g, ""))?.[0] ?? ",";
    const columns = (parseCsv(line, delimiter)[0]?.cells ?? []).map(columnName);
    const addressAt = ADDRESS_COLUMNS.map((name) =>
      columns.findIndex((column) => column === name || column === `${name}s`),
    ).find((index) => index >= 0);
    // In a plain list, `server` below `web1` is one more host.
    const isHeader = columns.length > 1 || titles.every((title) => /\S\s+\S/.test(title));
    if (addressAt !== undefined && isHeader) return { at, delimiter, columns, addressAt, hasTitle: titles.length > 0 };
    titles.push(line);
  }
  return undefined;
}

/** Blank rows, titles and `#` comments are passed over; every other row is returned, however bad. */
export function readRows(text: string): RowList {
  // Excel may name its delimiter on a first line.
  const lines = text
    .replace(/^\uFEFF/, "")
    .replace(/^sep=.$/im, "")
    .split("\n");
  const table = findHeader(lines);
  if (!table) return { rows: lines.flatMap((line, index) => (isSkipped(line) ? [] : [freeRow(line, index + 1)])) };
  const { at: first, delimiter, columns, addressAt, hasTitle } = table;
  const header = `Row ${first + 1} is a header${hasTitle ? " below a title" : ""}, with addresses under ${quote(columns[addressAt]!)}`;
  const body = lines.slice(first + 1);
  if (columns.length === 1) {
    return { header, rows: body.flatMap((line, index) => (isSkipped(line) ? [] : [freeRow(line, first + index + 2)])) };
  }
  const rows = parseCsv(body.join("\n"), delimiter).flatMap(({ line, cells: raw, unclosed }) => {
    const cells = raw.map((cell) => cell.trim());
    if (cells.every((cell) => cell === "") || cells[0]!.startsWith("#")) return [];
    const row = { ...tableRow(cells, columns, addressAt), line: first + 1 + line };
    return [unclosed ? { ...row, pairs: [], faults: [UNCLOSED] } : row];
  });
  return { header, rows };
}
