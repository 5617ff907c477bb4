import { foldDependencies } from "./commits/dependencies.ts";
import { hide, isListed, type Entry } from "./entry.ts";
import type { NotesOptions } from "./options.ts";
import { withoutReferences } from "./references.ts";
import type { Bump } from "./sections.ts";
import { hiddenBreaks } from "./review/content.ts";
import { impliedBump } from "./version.ts";

/** Hides the commits that an audience does not read, and adds the lines for dependency updates. */
export function selectFor(audience: NotesOptions["audience"], entries: readonly Entry[]): Entry[] {
  const dependencies = foldDependencies(entries, audience === "internal");
  for (const entry of entries) {
    if (audience === "internal" || !isListed(entry)) continue;
    if (entry.isMaintenance) hide(entry, "Maintenance, which only the internal audience sees.");
    else if (entry.section === "docs" && audience === "customers")
      hide(entry, "Documentation, which customers do not see.");
  }
  return [...entries, ...dependencies];
}

export function dropReferences(entries: readonly Entry[]): void {
  for (const entry of entries) {
    const note = withoutReferences(entry.note);
    if (note === "" && isListed(entry)) hide(entry, "Nothing but a reference.");
    entry.note = note || entry.note;
    entry.details &&= withoutReferences(entry.details);
  }
}

export const bumpDemandedBy = (entries: readonly Entry[]): Bump =>
  hiddenBreaks(entries).length > 0 ? "major" : impliedBump(entries);

export const voiceOf = ({ voice, audience }: NotesOptions) =>
  voice ?? (audience === "customers" ? "concise" : "technical");
