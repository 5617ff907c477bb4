import { ready, review, type Gate } from "../../core/gate.ts";
import { count } from "../../core/words.ts";
import { collapseDuplicates, isListed, type Entry } from "./entry.ts";
import type { Links } from "./links.ts";
import type { NotesOptions } from "./options.ts";
import { bumpDemandedBy, dropReferences, selectFor, voiceOf } from "./prepare.ts";
import type { OperationalChange } from "./release.ts";
import { sectionBlocks } from "./render/entries.ts";
import { breakingGates, operationalGates, securityGate } from "./review/content.ts";
import type { Bump } from "./sections.ts";
import { bumpFor, nextVersion, type Version } from "./version.ts";

export interface ChangeMaterial {
  options: NotesOptions;
  entries: readonly Entry[];
  links: Links | undefined;
  lastVersion: Version | undefined;
  isCutShort: boolean;
  operational: readonly OperationalChange[];
}

export interface ChangeReadiness {
  /** Never a blocker. */
  gates: Gate[];
  /** Inert Markdown of the entries that the change will add; empty when it adds none. */
  preview: string;
  bump: Bump;
  /** What this change alone makes of the last release. Absent with no tag in sight, or no bump. */
  nextVersion?: string;
}

const PREVIEW_ENTRIES = 20;

/** Reviews one pull request for the release that it will be part of. */
export function reviewChange(material: ChangeMaterial): ChangeReadiness {
  const { options, links, lastVersion, isCutShort, operational } = material;
  const { audience, "keep-references": keepReferences } = options;
  const entries = selectFor(audience, material.entries);
  if (!keepReferences) dropReferences(entries);
  collapseDuplicates(entries);

  const listed = entries.filter(isListed);
  const demanded = bumpDemandedBy(entries);
  const bump = lastVersion ? bumpFor(lastVersion, demanded) : demanded;
  const next = lastVersion && bump !== "none" ? nextVersion(lastVersion, demanded) : undefined;
  const adds = listed.length > 0 ? `Adds ${count(listed.length, "entry", "entries")} to` : "Adds nothing to";
  const implies = bump === "none" ? "" : `, and implies a ${bump} bump${next ? ` to ${next}` : ""}`;
  const hasUpgradeNote = listed.some((entry) => entry.section === "upgrade");
  const gates = [
    ready("release-notes", `${adds} the next release's notes${implies}.`),
    ...breakingGates(entries, "in an `Upgrade:` line of the description or of a commit"),
    securityGate(entries),
    // The author has answered once there is an upgrade note, so a team can gate on reviews.
    ...operationalGates(operational).map((gate) => (hasUpgradeNote ? { ...gate, status: "ready" as const } : gate)),
  ];
  if (isCutShort) {
    const evidence = "A shallow clone hides some commits of this change, so entries may be missing.";
    gates.push(review("history", evidence, "Fetch the branch's whole history."));
  }
  const wording = {
    audience,
    style: "github",
    voice: voiceOf(options),
    keepReferences,
    emptySections: false,
    links,
  } as const;
  const blocks = sectionBlocks(entries, wording, { heading: (title) => `**${title}**`, limit: PREVIEW_ENTRIES });
  return { gates, preview: blocks.join("\n\n"), bump, nextVersion: next };
}
