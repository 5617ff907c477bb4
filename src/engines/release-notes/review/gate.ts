import type { Gate } from "../../../core/gate.ts";
import { clip, listOf } from "../../../core/words.ts";
import type { Entry } from "../entry.ts";

export const ready = (id: string, evidence: string): Gate => ({ id, status: "ready", evidence, action: "None." });

export const review = (id: string, evidence: string, action: string): Gate => ({
  id,
  status: "review",
  evidence,
  action,
});

export const blocker = (id: string, evidence: string, action: string): Gate => ({
  id,
  status: "blocker",
  evidence,
  action,
});

/** The first few notes, in quotation marks. */
export function examples(entries: readonly Entry[]): string {
  const shown = entries.slice(0, 3).map((entry) => `"${clip(entry.note, 80)}"`);
  return listOf(entries.length > 3 ? [...shown, `${entries.length - 3} more`] : shown);
}
