import { decode, type Decoded, type Encoding } from "./encoding.ts";

/** UTF-16 offsets into `SourceFile.text`; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

/** Lines and columns count from 1; `endColumn` is exclusive. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export type Newline = "\n" | "\r\n" | "\r";

/** A text file as engines see it: decoded, with no byte order mark, and with `\n` as its only line ending. */
export class SourceFile implements Decoded {
  /** Relative to the root, with `/`. */
  readonly path: string;
  readonly text: string;
  readonly raw: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
  /** The ending of the first line as saved, which added lines follow. */
  readonly newline: Newline;
  #lineStarts: number[] | undefined;

  constructor(path: string, content: string | Decoded) {
    const { raw, encoding, bom } =
      typeof content === "string"
        ? { raw: content.replace(/^\uFEFF/, ""), encoding: "utf-8" as const, bom: content.startsWith("\uFEFF") }
        : content;
    this.path = path;
    this.raw = raw;
    this.encoding = encoding;
    this.bom = bom;
    const firstFeed = raw.indexOf("\n");
    if (firstFeed < 0) this.newline = raw.includes("\r") ? "\r" : "\n";
    else this.newline = raw[firstFeed - 1] === "\r" ? "\r\n" : "\n";
    this.text = raw.replaceAll(this.newline === "\r" ? "\r" : "\r\n", "\n");
  }

  static fromBytes(path: string, bytes: Uint8Array): SourceFile {
    return new SourceFile(path, decode(bytes));
  }

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= lineStartsOf(this.text, "\n"));
  }

  /** A final line ending does not begin another line. */
  get lineCount(): number {
    return this.lineStarts.length - (this.text.endsWith("\n") ? 1 : 0);
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  /** Without the line ending. */
  lineRange(line: number): Range {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    return { start, end: (this.lineStarts[line] ?? this.text.length + 1) - 1 };
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  lineText(line: number): string {
    return this.slice(this.lineRange(line));
  }

  spanOf(range: Range): Span {
    const start = Math.max(0, Math.min(range.start, this.text.length));
    const end = Math.max(start, Math.min(range.end, this.text.length));
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    const starts = this.lineStarts;
    return { line, column: start - starts[line - 1]! + 1, endLine, endColumn: end - starts[endLine - 1]! + 1 };
  }
}

export function lineStartsOf(text: string, ending: string): number[] {
  const starts = [0];
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) starts.push(at + 1);
  return starts;
}
