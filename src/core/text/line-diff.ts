import { diffArrays } from "diff";

/** Past this many edits the stretch counts as rewritten, which keeps the diff's square law in bounds. */
const MAX_EDITS = 2000;

/** Lines that were replaced. Numbers count from 1, and each end is exclusive. */
export interface Hunk {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

function hunksBetween(before: readonly string[], after: readonly string[]): Hunk[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [from, to] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
  let [oldLine, newLine] = [head + 1, head + 1];
  const parts = diffArrays(from, to, { maxEditLength: MAX_EDITS });
  if (!parts)
    return [{ oldStart: oldLine, oldEnd: oldLine + from.length, newStart: newLine, newEnd: newLine + to.length }];
  const hunks: Hunk[] = [];
  let open: Hunk | undefined;
  for (const { added, removed, count } of parts) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { oldStart: oldLine, oldEnd: oldLine, newStart: newLine, newEnd: newLine }));
    if (!added) oldLine += count;
    if (!removed) newLine += count;
    if (open) [open.oldEnd, open.newEnd] = [oldLine, newLine];
  }
  return hunks;
}

/** How the lines of a file's new text relate to those of its old one. */
export class LineMap {
  readonly hunks: readonly Hunk[];

  constructor(hunks: readonly Hunk[]) {
    this.hunks = hunks;
  }

  static between(before: string, after: string): LineMap {
    return new LineMap(before === after ? [] : hunksBetween(before.split("\n"), after.split("\n")));
  }

  #lastHunkFrom(line: number): Hunk | undefined {
    let [low, high] = [0, this.hunks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.hunks[middle]!.newStart <= line) low = middle + 1;
      else high = middle;
    }
    return this.hunks[low - 1];
  }

  /** The hunk that wrote a new line, if it was changed. */
  hunkAt(line: number): Hunk | undefined {
    const hunk = this.#lastHunkFrom(line);
    return hunk && line < hunk.newEnd ? hunk : undefined;
  }

  /** Where an unchanged line was. */
  oldLine(line: number): number | undefined {
    const hunk = this.#lastHunkFrom(line);
    if (!hunk) return line;
    return line < hunk.newEnd ? undefined : line - hunk.newEnd + hunk.oldEnd;
  }

  /** Whether any of the new lines from `first` to `last` was changed, or lost a line between them. */
  touches(first: number, last: number): boolean {
    const hunk = this.#lastHunkFrom(last);
    return hunk !== undefined && hunk.newEnd > first;
  }
}

const CONTEXT = 3;

/** A unified diff of texts as they were saved, which `git apply` takes. Empty when they are equal. */
export function unifiedDiff(path: string, before: string, after: string): string {
  const linesOf = (text: string) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const [from, to] = [linesOf(before), linesOf(after)];
  const groups: Hunk[][] = [];
  for (const hunk of hunksBetween(from, to)) {
    const last = groups.at(-1);
    if (last && hunk.oldStart - last.at(-1)!.oldEnd <= 2 * CONTEXT) last.push(hunk);
    else groups.push([hunk]);
  }
  const marked = (mark: string, lines: readonly string[], start: number, end: number) =>
    lines
      .slice(start - 1, end - 1)
      .map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`))
      .join("");
  const extent = (start: number, end: number) => `${end === start ? start - 1 : start},${end - start}`;
  const bodies = groups.map((group) => {
    const [first, last] = [group[0]!, group.at(-1)!];
    const lead = Math.min(CONTEXT, first.oldStart - 1);
    const trail = Math.min(CONTEXT, from.length + 1 - last.oldEnd);
    let body = `@@ -${extent(first.oldStart - lead, last.oldEnd + trail)} +${extent(first.newStart - lead, last.newEnd + trail)} @@\n`;
    let copied = first.oldStart - lead;
    for (const { oldStart, oldEnd, newStart, newEnd } of group) {
      body +=
        marked(" ", from, copied, oldStart) + marked("-", from, oldStart, oldEnd) + marked("+", to, newStart, newEnd);
      copied = oldEnd;
    }
    return body + marked(" ", from, copied, copied + trail);
  });
  return bodies.length === 0 ? "" : `--- a/${path}\n+++ b/${path}\n${bodies.join("")}`;
}
