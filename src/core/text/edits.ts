import { lineStartsOf, SourceFile, type Range, type Span } from "./source-file.ts";

/** Replaces a range of `SourceFile.text`. New lines are written `\n`, whatever the file uses. */
export interface Edit extends Range {
  text: string;
}

/** An edit by line and column, which holds for the file as saved too. */
export interface SpanEdit extends Span {
  text: string;
}

export const replace = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });
export const remove = (range: Range): Edit => replace(range, "");

export const byPosition = (a: Span, b: Span) =>
  a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn;

const endsBefore = (a: Span, b: Span) => a.endLine < b.line || (a.endLine === b.line && a.endColumn < b.column);

/** The stretch from the first edit to the last. */
export function extentOf(edits: readonly Span[]): Span {
  const sorted = edits.toSorted(byPosition);
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

/** Splits `items` into as few batches as it takes for no two in a batch to touch. */
export function disjointBatches<T>(items: readonly T[], editsOf: (item: T) => readonly Span[]): T[][] {
  const placed = items.map((item) => ({ item, extent: extentOf(editsOf(item)) }));
  const batches: { items: T[]; last: Span }[] = [];
  for (const { item, extent } of placed.sort((a, b) => byPosition(a.extent, b.extent))) {
    const batch = batches.find(({ last }) => endsBefore(last, extent));
    if (!batch) batches.push({ items: [item], last: extent });
    else {
      batch.items.push(item);
      batch.last = extent;
    }
  }
  return batches.map((batch) => batch.items);
}

/** Edits the file as it was saved, so untouched lines keep their own endings. The edits must not overlap. */
export function applyEdits(file: SourceFile, edits: readonly SpanEdit[]): SourceFile {
  const { raw, newline, encoding, bom } = file;
  const starts = lineStartsOf(raw, newline === "\r" ? "\r" : "\n");
  const offset = (line: number, column: number) => (starts[line - 1] ?? raw.length) + column - 1;
  let edited = "";
  let copied = 0;
  for (const edit of edits.toSorted(byPosition)) {
    const start = offset(edit.line, edit.column);
    if (start < copied) throw new Error(`overlapping edits on line ${edit.line}`);
    edited += raw.slice(copied, start) + edit.text.replaceAll("\n", newline);
    copied = offset(edit.endLine, edit.endColumn);
  }
  return new SourceFile(file.path, { raw: edited + raw.slice(copied), encoding, bom });
}
