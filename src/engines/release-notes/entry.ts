import { groupBy } from "../../core/group-by.ts";
import { findIssuedTokens, MASK, maskRanges } from "../../core/text/secrets.ts";
import type { Placement, SectionId } from "./sections.ts";

/** One row of the ledger, and one bullet of the notes when it is listed. All text is plain. */
export interface Entry {
  section: SectionId;
  note: string;
  /** The line or subject as it was written. */
  source: string;
  disposition: "listed" | "folded" | "hidden";
  reason?: string;
  type?: string;
  scope?: string;
  /** The scope came from an `area: text` subject, whose text seldom stands without it. */
  isArea?: boolean;
  /** The section was inferred from wording. */
  isGuess?: boolean;
  /** Its author wrote the note, or hid it, with a `Release-note:`. */
  isSteered?: boolean;
  /** Work that users do not notice. */
  isMaintenance?: boolean;
  /** Paragraphs under the bullet: the whole of a breaking footer. */
  details?: string;
  /** Its author said how to upgrade. */
  hasUpgradeNote?: boolean;
  dependency?: Dependency;
  /** Such as `#12` or `!12`. */
  references: readonly string[];
  commit?: string;
  author?: string;
  /** The author's account on the host. */
  login?: string;
}

export interface Dependency {
  /** Absent when the subject names no single package. */
  name?: string;
  from?: string;
  to?: string;
}

export const isListed = (entry: Entry) => entry.disposition === "listed";

export function withoutTokens(text: string): string {
  const tokens = findIssuedTokens(text);
  return tokens.length > 0 ? maskRanges(text, tokens, () => MASK) : text;
}

export const NO_REFERENCES: readonly string[] = [];

/** Every field is set here, since objects of one shape make a long history several times quicker to go through. */
export function newEntry(section: SectionId, note: string, source: string): Entry {
  return {
    section,
    note,
    source,
    disposition: "listed",
    reason: undefined,
    type: undefined,
    scope: undefined,
    isArea: false,
    isGuess: false,
    isSteered: false,
    isMaintenance: false,
    details: undefined,
    hasUpgradeNote: false,
    dependency: undefined,
    references: NO_REFERENCES,
    commit: undefined,
    author: undefined,
    login: undefined,
  };
}

export function copyOf(entry: Entry, changes: Partial<Entry>): Entry {
  return Object.assign(newEntry(entry.section, entry.note, entry.source), entry, changes);
}

export function hide(entry: Entry, reason: string): void {
  entry.disposition = "hidden";
  entry.reason = reason;
}

export function fold(entry: Entry, reason: string): void {
  entry.disposition = "folded";
  entry.reason = reason;
}

export function place(entry: Entry, placement: Placement): void {
  if (placement === "hidden") return hide(entry, "Hidden by a label or by the settings.");
  entry.isMaintenance = placement === "maintenance";
  entry.section = placement === "maintenance" ? "other" : placement;
}

/** Folds `entry` into the one that speaks for it, which takes over what would otherwise be lost. */
export function absorb(keeper: Entry, entry: Entry, reason: string): void {
  fold(entry, reason);
  const room = entry.references.length > 0 && keeper.references.length < 20;
  if (room) keeper.references = [...new Set([...keeper.references, ...entry.references])];
  if (entry.details && !keeper.details?.includes(entry.details)) {
    keeper.details = keeper.details ? `${keeper.details}\n\n${entry.details}` : entry.details;
  }
  keeper.hasUpgradeNote ||= entry.hasUpgradeNote;
}

/** What two notes share when they say the same. */
export const wordingOf = (entry: Entry) =>
  (entry.note.endsWith(".") ? entry.note.slice(0, -1) : entry.note).toLowerCase();

/** Folds each repeat of a note within its section, and returns how many there were. */
export function collapseDuplicates(entries: readonly Entry[]): number {
  let duplicates = 0;
  for (const alike of groupBy(entries.filter(isListed), wordingOf).values()) {
    if (alike.length === 1) continue;
    for (const [first, ...repeats] of groupBy(alike, (entry) => `${entry.section} ${entry.scope ?? ""}`).values()) {
      for (const repeat of repeats) absorb(first!, repeat, "Duplicate of an earlier note.");
      duplicates += repeats.length;
    }
  }
  return duplicates;
}
