import { worstStatus, type Gate } from "../../core/gate.ts";
import type { Draft } from "../../core/generate/draft.ts";
import type { HostFlavour } from "../../core/pull-request.ts";
import { count } from "../../core/words.ts";
import { collapseDuplicates, withoutTokens, type Entry } from "./entry.ts";
import { ledgerOf, statsOf } from "./ledger.ts";
import { Links } from "./links.ts";
import type { NotesOptions } from "./options.ts";
import { bumpDemandedBy, dropReferences, selectFor, voiceOf } from "./prepare.ts";
import { withoutReferences } from "./references.ts";
import type { HistoryFacts, Release } from "./release.ts";
import { headline, renderBody, renderChangelogSection, renderNotes } from "./render/notes.ts";
import { reviewRelease } from "./review/index.ts";
import { fieldEntries } from "./source.ts";
import { nextVersion, parseVersion, type Version } from "./version.ts";

export interface Material {
  options: NotesOptions;
  entries: readonly Entry[];
  /** How many changes the source held, shown or not. */
  changes: number;
  parserWarnings?: readonly string[];
  /** Warnings that are no reason for a review. */
  notices?: readonly string[];
  /** For options with wrong values. */
  blockers: readonly Gate[];
  flavour?: HostFlavour;
  history?: HistoryFacts;
  /** The version at the start of the range, where `previous-version` is some other ref. */
  previousVersion?: Version;
}

export interface Notes {
  draft: Draft;
  /** For a release page: without the title, and short enough for the host. */
  body: string;
  /** Empty when the release has none yet. */
  version: string;
  previousTag: string | undefined;
  /** The version that the changes imply, without a prefix. */
  nextVersion: string;
  isPrerelease: boolean;
  changelogSection: () => string;
}

const STATES = { ready: "ready", review: "need review", blocker: "blocked" };

function releaseOf({ options, flavour, history, previousVersion }: Material, entries: readonly Entry[]): Release {
  const address = options["repository-url"]?.trim() ?? "";
  const links = Links.parse(address, flavour);
  const version = options.version?.trim() ?? "";
  const previous = options["previous-version"]?.trim() || undefined;
  const summary = withoutTokens(options.summary?.trim() ?? "");
  return {
    title: options.title?.trim() || options.product?.trim() || (links?.name ?? ""),
    version,
    date: options.date?.trim() ?? "",
    summary: options["keep-references"] ? summary : withoutReferences(summary),
    audience: options.audience,
    style: options.style,
    status: options.status ?? (parseVersion(version)?.pre ? "pre-release" : "stable"),
    voice: voiceOf(options),
    keepReferences: options["keep-references"],
    emptySections: options["empty-sections"],
    previous,
    previousVersion: previousVersion ?? parseVersion(previous ?? ""),
    links,
    hasAddress: address !== "",
    entries,
    bump: bumpDemandedBy(entries),
    history,
  };
}

function parametersOf(release: Release, { product }: NotesOptions): Record<string, unknown> {
  const { title, version, date, summary, audience, style, status, voice, keepReferences, emptySections } = release;
  const compared = { previousTag: release.previous ?? null, repositoryUrl: release.links?.home ?? null };
  return {
    title,
    product,
    version,
    date,
    summary,
    audience,
    style,
    status,
    voice,
    keepReferences,
    emptySections,
    ...compared,
  };
}

export function draftNotes(material: Material): Notes {
  const { options, history } = material;
  const fields = [
    ...fieldEntries(options["upgrade-notes"], "upgrade"),
    ...fieldEntries(options["known-issues"], "known-issues"),
  ];
  const entries = [...(history ? selectFor(options.audience, material.entries) : material.entries), ...fields];
  if (!options["keep-references"]) dropReferences(entries);
  const duplicates = collapseDuplicates(entries);
  // Repeats are ordinary in a history, and cannot be mended there.
  const repeats = duplicates > 0 && !history ? [`${count(duplicates, "duplicate row")} collapsed.`] : [];

  const release = releaseOf(material, entries);
  const review = reviewRelease(release, material.changes, [...(material.parserWarnings ?? []), ...repeats]);
  const gates = [...material.blockers, ...review.gates];

  const stats = statsOf(entries);
  const next = nextVersion(release.previousVersion, release.bump);
  const since = release.previous ? ` since ${release.previous}` : history ? " since the first commit" : "";
  const origin = history ? ` from ${count(history.commits, "commit")}` : "";
  return {
    draft: {
      title: `Release notes: ${headline(release)}`,
      parameters: parametersOf(release, options),
      summary: `Release notes ${STATES[worstStatus(gates)]}: ${count(stats.listed, "entry", "entries")}${origin}${since}.`,
      text: renderNotes(release, gates),
      language: "markdown",
      fileName: "RELEASE_NOTES.md",
      companions: [],
      ledger: ledgerOf(entries, history !== undefined),
      gates,
      warnings: [...(material.notices ?? []), ...review.warnings],
      stats: { commits: history?.commits, ...stats, duplicates, bump: release.bump, nextVersion: next },
    },
    get body() {
      return renderBody(release, gates);
    },
    version: release.version,
    previousTag: release.previous,
    nextVersion: next,
    isPrerelease: release.status === "pre-release",
    changelogSection: () => renderChangelogSection(release),
  };
}
