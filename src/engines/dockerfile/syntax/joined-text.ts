import { lastAtOrBefore } from "../../../core/text/search.ts";
import type { Range } from "../../../core/text/source-file.ts";

/** A piece of an instruction. `text` is what the builder sees, which continuations make shorter than the range. */
export interface Token extends Range {
  text: string;
}

/** Stretches of a file joined into one text, with the way back to the file's offsets. */
export class JoinedText {
  text = "";
  readonly #offsets: number[] = [];
  readonly #starts: number[] = [];

  append(text: string, start: number): this {
    this.#offsets.push(this.text.length);
    this.#starts.push(start);
    this.text += text;
    return this;
  }

  #pieceAt(offset: number): number {
    return lastAtOrBefore(this.#offsets, offset, Number);
  }

  #inFile(offset: number): number {
    const piece = this.#pieceAt(offset);
    return this.#starts[piece]! + offset - this.#offsets[piece]!;
  }

  range(from: number, to: number): Range {
    const start = this.#inFile(from);
    return { start, end: to > from ? this.#inFile(to - 1) + 1 : start };
  }

  token(from = 0, to = this.text.length): Token {
    const { start, end } = this.range(from, to);
    return { start, end, text: this.text.slice(from, to) };
  }

  slice(from: number, to = this.text.length): JoinedText {
    const sliced = new JoinedText();
    let at = from;
    do {
      const next = Math.min(to, this.#offsets[this.#pieceAt(at) + 1] ?? to);
      sliced.append(this.text.slice(at, next), this.#inFile(at));
      at = next;
    } while (at < to);
    return sliced;
  }

  /** From `from` on, without blanks at either end. */
  trimmed(from = 0): JoinedText {
    const rest = this.text.slice(from).trimStart();
    const start = this.text.length - rest.length;
    return this.slice(start, start + rest.trimEnd().length);
  }
}

/** Whether no continuation or escape lies inside, so that replacing the token loses nothing. */
export const isUnbroken = ({ start, end, text }: Token) => end - start === text.length;
