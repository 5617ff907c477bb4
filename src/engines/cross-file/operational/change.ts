import type { SourceFile } from "../../../core/text/source-file.ts";
import { listOf, quote } from "../../../core/words.ts";

/** A side is absent where the file was added or deleted. */
export interface Revision {
  before?: SourceFile;
  after?: SourceFile;
}

/** What changed, and a sentence for the upgrade notes. */
export interface Change {
  change: string;
  upgradeNote: string;
}

export type FileChange = Change & { path: string };

const MOST_NAMED = 8;

export function quoted(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return listOf([...names.slice(0, MOST_NAMED).map(quote), ...more]);
}

export function without(items: Iterable<string>, others: Iterable<string>): string[] {
  const unwanted = new Set(others);
  return [...new Set(items)].filter((item) => !unwanted.has(item));
}
