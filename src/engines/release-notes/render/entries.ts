import { groupBy } from "../../../core/group-by.ts";
import { escapeMarkdown, link } from "../../../core/text/markdown.ts";
import { capitalise, count } from "../../../core/words.ts";
import { shortId } from "../commits/cancel.ts";
import { isListed, type Entry } from "../entry.ts";
import type { Release } from "../release.ts";
import { SECTION_IDS, SECTIONS, type SectionId } from "../sections.ts";
import { proseBlocks } from "./prose.ts";

export type Wording = Pick<Release, "audience" | "style" | "voice" | "keepReferences" | "emptySections" | "links">;

const TECHNICAL_FLAGS: Partial<Record<SectionId, string>> = { breaking: "**BREAKING** ", removed: "**REMOVED** " };

/** Only an ordinary word gets a capital: `useState` and `v-model` are names. */
const asSentence = (note: string) => (/^[a-z][a-z']*(?:[ ,]|$)|^re-/.test(note) ? capitalise(note) : note);

/** A release page links `#12` by itself; elsewhere the link must be spelt out. */
export function referenceLink(reference: string, { links, style }: Wording): string {
  return links && style !== "github" ? link(reference, links.reference(reference)) : reference;
}

function evidence(entry: Entry, wording: Wording): string[] {
  const { audience, keepReferences, links } = wording;
  const parts = keepReferences ? entry.references.map((reference) => referenceLink(reference, wording)) : [];
  const wantsCommit = audience === "internal" || (audience === "developers" && parts.length === 0);
  if (entry.commit && keepReferences && wantsCommit) {
    const id = shortId(entry.commit);
    parts.push(links && wording.style !== "github" ? link(id, links.commit(entry.commit)) : id);
  }
  if (audience === "internal") {
    if (entry.author) parts.push(escapeMarkdown(entry.author));
    else if (!entry.dependency) parts.push(`signal: ${SECTIONS[entry.section].signal}`);
  }
  return parts;
}

function bullet(entry: Entry, wording: Wording, needsScope: boolean): string {
  const isTechnical = wording.voice === "technical";
  const scope = entry.scope && (isTechnical || entry.isArea || needsScope) ? `${escapeMarkdown(entry.scope)}:` : "";
  const lead =
    (isTechnical ? (TECHNICAL_FLAGS[entry.section] ?? "") : "") +
    (scope && (isTechnical ? `**${scope}** ` : `${scope} `));
  const note = escapeMarkdown(scope ? entry.note : asSentence(entry.note));
  const parts = evidence(entry, wording);
  const line = `- ${lead}${note}${parts.length > 0 ? ` (${parts.join(", ")})` : ""}`;
  return entry.details ? `${line}\n\n${proseBlocks(entry.details).replace(/^(?=.)/gm, "  ")}` : line;
}

/** Entries of one scope stand together where scopes are shown, and maintenance comes last. */
function inOrder(entries: Entry[], { voice }: Wording): Entry[] {
  const groups = groupBy(entries, (entry) => {
    const scope = entry.commit && (voice === "technical" || entry.isArea) ? (entry.scope ?? "").toLowerCase() : "";
    return (entry.dependency ? "\uffff\uffff" : entry.isMaintenance ? "\uffff" : "") + scope;
  });
  return [...groups.keys()].sort().flatMap((key) => groups.get(key)!);
}

/** The notes that only their scopes tell apart. */
function repeatedNotes(entries: readonly Entry[]): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { note, isArea } of entries) if (!isArea) (seen.has(note) ? repeated : seen).add(note);
  return repeated;
}

export interface SectionLayout {
  heading: (title: string) => string;
  /** Use Keep a Changelog's names, whoever reads. */
  isChangelog?: boolean;
  /** The most entries that one section shows. */
  limit?: number;
}

/** Each section's heading and list, as Markdown blocks. */
export function sectionBlocks(entries: readonly Entry[], wording: Wording, layout: SectionLayout): string[] {
  const { heading, isChangelog, limit = Infinity } = layout;
  const bySection = groupBy(entries.filter(isListed), (entry) => entry.section);
  return SECTION_IDS.flatMap((id) => {
    const own = inOrder(bySection.get(id) ?? [], wording);
    if (own.length === 0 && !wording.emptySections) return [];
    const { title, changelogTitle = title } = SECTIONS[id];
    const repeated = repeatedNotes(own);
    const lines = own.slice(0, limit).map((entry) => bullet(entry, wording, repeated.has(entry.note)));
    if (own.length > limit) lines.push(`- …and ${count(own.length - limit, "more entry", "more entries")}`);
    const name = isChangelog || wording.audience === "developers" ? changelogTitle : title;
    return [heading(name), lines.join("\n") || "- None in this release."];
  });
}
