import { copyOf, hide, newEntry, place, type Entry } from "../entry.ts";
import type { SectionMaps } from "../options.ts";
import { placementNamed, type Placement } from "../sections.ts";
import { parseLabelled, saysBreaking, splitReferences, withoutEmoji } from "../subject.ts";
import { isAdvisoryMerge } from "./advisory.ts";
import { isDependencyBot, isManifestArea, parseBump } from "./dependencies.ts";
import { NO_FOOTERS, type Footers } from "./footers.ts";
import { guessPlacement, placementOfEmoji, soundsLikeSecurity } from "./guess.ts";

export interface Change {
  title: string;
  source: string;
  footers: Footers;
  labels: readonly string[];
  author: string;
}

export const HIDDEN_BY_AUTHOR = "Its author wrote `Release-note: none`.";

/** As commit types these name a part of the code, or a small change, and not the section that they spell. */
const NOT_TYPES =
  /^(?:upgrad\w+|migrat\w+|compatibility|known|notes?|remove|update|new|highlight|change|limitations?)$/;
const REVERT = /^(Revert|Reapply) "(.+)"$|^(revert)(?:\([^()]*\))?: "?(.+?)"?$/i;
const BRACKETED_AREA = /^\[(?![A-Z][A-Z\d]*-\d)([A-Za-z][\w./-]{0,39})\]:? ([^[].*)/s;
const SKIP_LABEL = /^(?:(?:skip|no|ignore)[ -](?:for[ -])?(?:changelog|release(?:[ -]notes?)?)|release-note-none)$/;

/** The prefixes of NumPy and its neighbours. In small letters, some of them are areas. */
const CAPITAL_TYPES = new Map<string, Placement>([
  ["ENH", "added"],
  ["DEP", "deprecated"],
  ["DEPR", "deprecated"],
  ["REGR", "fixed"],
  ["ROB", "fixed"],
  ["PI", "changed"],
  ...["MAINT", "MNT", "STY", "TST", "BLD", "DEV", "REL", "RLS", "BENCH", "CLN", "REF"].map(
    (type) => [type, "maintenance"] as const,
  ),
]);

function typePlacement(label: string, maps: SectionMaps): Placement | undefined {
  const type = label.toLowerCase();
  return maps.types.get(type) ?? CAPITAL_TYPES.get(label) ?? (NOT_TYPES.test(type) ? undefined : placementNamed(type));
}

/** What a subject alone says. */
function readTitle(title: string, source: string, maps: SectionMaps): Entry {
  // A ticket may come before the type.
  const ticket = /^\[?[A-Z][A-Z\d]{1,9}-\d{1,7}\]?:? /.exec(title)?.[0] ?? "";
  const labelled = parseLabelled(title.slice(ticket.length));
  const entry = newEntry("changed", withoutEmoji(title) || title, source);
  const declared = labelled?.text ? typePlacement(labelled.label, maps) : undefined;
  if (labelled && (declared || labelled.isBreaking)) {
    entry.note = ticket ? `${labelled.text} (${ticket.replace(/[[\]: ]/g, "")})` : labelled.text;
    entry.type = labelled.label.toLowerCase();
    entry.scope = labelled.scope;
    const isSecurity = declared === "fixed" && (labelled.scope === "security" || soundsLikeSecurity(labelled.text));
    const isTooling = /^(?:ci|tests?|e2e)$/.test(labelled.scope ?? "") && declared !== "hidden";
    place(entry, labelled.isBreaking ? "breaking" : isSecurity ? "security" : isTooling ? "maintenance" : declared!);
    return entry;
  }
  if (
    labelled?.text &&
    !ticket &&
    /^[^ ]+(?:,? [^ ]+)?$/.test(labelled.label) &&
    !/^(?:add|fix)\w* /i.test(labelled.label)
  ) {
    entry.note = labelled.text;
    // With a scope of its own, the label is a type that only this project knows.
    if (labelled.scope) entry.type = labelled.label.toLowerCase();
    entry.scope = labelled.scope ?? labelled.label;
    entry.isArea = !labelled.scope;
  }
  const bracketed = labelled ? null : BRACKETED_AREA.exec(entry.note);
  if (bracketed) Object.assign(entry, { scope: bracketed[1], note: bracketed[2], isArea: true });
  const area = bracketed?.[1] ?? (entry.scope && labelled?.label);
  const isBreaking = saysBreaking(title);
  const worded = guessPlacement(ticket ? title.slice(ticket.length) : entry.note, area);
  const guess = (worded === "security" ? undefined : placementOfEmoji(title)) ?? worded;
  entry.isGuess = true;
  place(entry, isBreaking && guess !== "docs" && guess !== "maintenance" ? "breaking" : guess);
  return entry;
}

/** A revert that reaches here undoes released work. It matters as much as the work did. */
function readRevert(title: string, source: string, maps: SectionMaps): Entry | undefined {
  if (!REVERT.test(title)) return undefined;
  let inner = title;
  let isUndo = false;
  for (let depth = 0, match = REVERT.exec(inner); match && depth < 8; depth++, match = REVERT.exec(inner)) {
    if (match[1]?.toLowerCase() !== "reapply") isUndo = !isUndo;
    inner = splitReferences(match[2] ?? match[4]!).text;
  }

  const entry = readTitle(inner, source, maps);
  if (!isUndo) return entry;
  const section = entry.section === "docs" ? "docs" : "other";
  return copyOf(entry, { section, note: `Revert "${entry.note}"`, type: "revert", isGuess: false });
}

function labelPlacements(labels: readonly string[]): Placement[] {
  return labels.flatMap((label) => {
    const name = label.toLowerCase().replace(/^(?:type|kind|category|c|t)(?:::?|[/-]) ?/, "");
    if (SKIP_LABEL.test(name)) return "hidden";
    if (name === "enhancement") return "added";
    return NOT_TYPES.test(name) ? [] : (placementNamed(withoutEmoji(name)) ?? []);
  });
}

/** The settings outrank the subject. Common labels only replace a guess, but for those that hide or warn. */
function chosenPlacement(entry: Entry, labels: readonly string[], maps: SectionMaps): Placement | undefined {
  const mapped = labels.flatMap((label) => maps.labels.get(label.toLowerCase()) ?? []);
  const common = labelPlacements(labels.filter((label) => !maps.labels.has(label.toLowerCase())));
  const urgent = (["breaking", "hidden"] as const).find((name) => mapped.includes(name) || common.includes(name));
  const byScope = entry.scope === undefined ? undefined : maps.scopes.get(entry.scope.toLowerCase());
  const security = common.find((name) => name === "security");
  return urgent ?? mapped[0] ?? byScope ?? security ?? (entry.isGuess ? common[0] : undefined);
}

/** The entries that an author's `Release-note:` puts in the subject's place. */
function steer(entry: Entry, releaseNote: string, maps: SectionMaps): Entry[] {
  if (releaseNote === "") {
    hide(entry, HIDDEN_BY_AUTHOR);
    entry.isSteered = true;
    return [entry];
  }
  return releaseNote.split("\n").map((note, index) => {
    const steered = copyOf(entry, {
      note,
      disposition: "listed",
      reason: undefined,
      dependency: undefined,
      isArea: false,
      isSteered: true,
    });
    if (index > 0) steered.details = undefined;
    const labelled = parseLabelled(note);
    const declared = labelled?.text ? (maps.types.get(labelled.label) ?? placementNamed(labelled.label)) : undefined;
    if (labelled && declared) Object.assign(steered, { note: labelled.text, isGuess: false });
    if (entry.section === "breaking" && index === 0) return steered;
    if (declared) place(steered, labelled?.isBreaking ? "breaking" : declared);
    else if (entry.isMaintenance || entry.section === "docs") place(steered, "changed");
    return steered;
  });
}

/** One change's entries: its own first, then its upgrade notes and known issues. */
export function classify({ title, source, footers, labels, author }: Change, maps: SectionMaps): Entry[] {
  const entry = readRevert(title, source, maps) ?? readTitle(title, source, maps);
  if (title !== source && isAdvisoryMerge(source) && entry.section !== "breaking") {
    place(entry, "security");
    entry.isGuess = false;
  }
  const byBot = isDependencyBot(author);
  const hasDepsScope = entry.type === "deps" || /^(?:dev-)?deps?(?:-dev)?$|^dependencies$/.test(entry.scope ?? "");
  const isRoutine = byBot || (hasDepsScope && entry.isMaintenance === true);
  const isLabelled = labels.includes("dependencies") || isManifestArea(entry.scope);
  const bump = parseBump(entry.note, isRoutine || (entry.isGuess === true && isLabelled));
  const isFeature = entry.section === "added" && !entry.isGuess && !byBot;
  if ((bump || isRoutine) && !isFeature && entry.section !== "breaking" && entry.section !== "security") {
    place(entry, "maintenance");
    Object.assign(entry, { dependency: bump ?? {}, isGuess: false });
  }
  // A bot's description quotes the release notes of other projects.
  const isQuoting = byBot || (bump !== undefined && /\bbot\]?$/i.test(author));
  const chosen = labels.length > 0 || maps.scopes.size > 0 ? chosenPlacement(entry, labels, maps) : undefined;
  const breaking = isQuoting ? undefined : footers.breaking;
  const placement = breaking !== undefined || (entry.section === "breaking" && !entry.isGuess) ? "breaking" : chosen;
  if (placement) {
    place(entry, placement);
    Object.assign(entry, { isGuess: false, dependency: placement === "maintenance" ? entry.dependency : undefined });
  }
  if (isQuoting || footers === NO_FOOTERS) return [entry];
  if (breaking) entry.details = breaking;
  if (footers.upgrades.length > 0) entry.hasUpgradeNote = true;
  return [
    ...(footers.releaseNote === undefined ? [entry] : steer(entry, footers.releaseNote, maps)),
    ...footers.upgrades.map((note) => newEntry("upgrade", note, `Upgrade: ${note}`)),
    ...footers.knownIssues.map((note) => newEntry("known-issues", note, `Known-issue: ${note}`)),
  ];
}
