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
    parts.push(entry.author ? escapeMarkdown(entry.author) : `signal: ${SECTIONS[entry.section].signal}`);
  }
  return parts;
}

function bullet(entry: Entry, wording: Wording): string {
  const isTechnical = wording.voice === "technical";
  const scope = entry.scope && (isTechnical || entry.isArea) ? `${escapeMarkdown(entry.scope)}:` : "";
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
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const scope = voice === "technical" || entry.isArea ? (entry.scope ?? "").toLowerCase() : "";
    const key = `${entry.dependency ? 2 : entry.isMaintenance ? 1 : 0}${entry.commit ? scope : ""}`;
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.keys()].sort().flatMap((key) => groups.get(key)!);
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
  const listed = entries.filter(isListed);
  return SECTION_IDS.flatMap((id) => {
    const own = inOrder(
      listed.filter((entry) => entry.section === id),
      wording,
    );
    if (own.length === 0 && !wording.emptySections) return [];
    const { title, changelogTitle = title } = SECTIONS[id];
    const lines = own.slice(0, limit).map((entry) => bullet(entry, wording));
    if (own.length > limit) lines.push(`- …and ${count(own.length - limit, "more entry", "more entries")}`);
    const name = isChangelog || wording.audience === "developers" ? changelogTitle : title;
    return [heading(name), lines.join("\n") || "- None in this release."];
  });
}
