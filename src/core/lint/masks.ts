import { findLikelySecrets, MASK, maskRanges } from "../text/secrets.ts";
import { SourceFile, type Range } from "../text/source-file.ts";
import type { Outcome } from "./linter.ts";

/** The shortest secret that is sought outside its own place. */
const SHORTEST = 4;

/** Hides any of `values` in a text, at a cost that does not grow with their number. */
function hider(values: ReadonlySet<string>): (text: string) => string {
  const lengths = new Map<string, Set<number>>();
  for (const value of values) {
    const start = value.slice(0, SHORTEST);
    lengths.set(start, (lengths.get(start) ?? new Set<number>()).add(value.length));
  }
  return (text) => {
    const ranges: Range[] = [];
    for (let start = 0; values.size > 0 && start < text.length; start++) {
      for (const length of lengths.get(text.slice(start, start + SHORTEST)) ?? []) {
        if (values.has(text.slice(start, start + length))) ranges.push({ start, end: start + length });
      }
    }
    return maskRanges(text, ranges, () => MASK);
  };
}

/** Keeps the secrets of a run's files out of all that is shown. */
export class Masks {
  readonly #known = new Map<string, Range[]>();
  readonly #masked = new Map<string, { file: SourceFile; hide: (text: string) => string }>();

  add(secrets: Outcome["secrets"] = []): void {
    for (const { file, at } of secrets) {
      if (!this.#known.has(file.path)) this.#known.set(file.path, []);
      this.#known.get(file.path)!.push(at);
      this.#masked.delete(file.path);
    }
  }

  #of(file: SourceFile) {
    let masked = this.#masked.get(file.path);
    if (!masked) {
      const known = this.#known.get(file.path) ?? [];
      const ranges = [...known, ...findLikelySecrets(file.text)];
      const text = maskRanges(file.text, ranges, (hidden) => "*".repeat(hidden.length));
      // A guess is only sought elsewhere when it is long: `token: test` must not hide every "test".
      const values = ranges
        .map((range, index) => ({ value: file.slice(range).replace(/^["']|["']$/g, ""), sure: index < known.length }))
        .filter(({ value, sure }) => value.length >= (sure ? SHORTEST : 8))
        .map(({ value }) => value);
      masked = { file: ranges.length === 0 ? file : new SourceFile(file.path, text), hide: hider(new Set(values)) };
      this.#masked.set(file.path, masked);
    }
    return masked;
  }

  /** The file with each character of a secret starred, so that positions hold. */
  file(file: SourceFile): SourceFile {
    return this.#of(file).file;
  }

  /** Masks single lines, of the file or of an edited copy. */
  lines(file: SourceFile): (line: string) => string {
    const masked = this.file(file).text.split("\n");
    const byText = new Map(file.text.split("\n").map((line, index) => [line, masked[index]!]));
    return (line) => byText.get(line) ?? this.text(file, line);
  }

  /** Our own words about `file`, without any of its secrets. */
  text(file: SourceFile, text: string): string {
    return this.#of(file).hide(text);
  }
}
