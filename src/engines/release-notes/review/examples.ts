import { clip, listOf } from "../../../core/words.ts";
import type { Entry } from "../entry.ts";

/** The first few notes, in quotation marks. */
export function examples(entries: readonly Entry[]): string {
  const shown = entries.slice(0, 3).map((entry) => `"${clip(entry.note, 80)}"`);
  return listOf(entries.length > 3 ? [...shown, `${entries.length - 3} more`] : shown);
}
