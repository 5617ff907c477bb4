import { ready, review, type Gate } from "../../../core/gate.ts";
import { count } from "../../../core/words.ts";
import { isListed, type Entry } from "../entry.ts";
import type { OperationalChange } from "../release.ts";
import { SECTIONS, type SectionId } from "../sections.ts";
import { HIDDEN_BY_AUTHOR } from "../commits/classify.ts";
import { examples } from "./examples.ts";

const listedIn = (entries: readonly Entry[], section: SectionId) =>
  entries.filter((entry) => entry.section === section && isListed(entry));

const isIncompatible = (entry: Entry) => SECTIONS[entry.section].bump === "major";

/** An author can hide a breaking change from the notes, but it breaks all the same. */
export const hiddenBreaks = (entries: readonly Entry[]) =>
  entries.filter((entry) => isIncompatible(entry) && entry.reason === HIDDEN_BY_AUTHOR);

/** @param remedy Where an upgrade note can be written. */
export function breakingGates(entries: readonly Entry[], remedy: string): Gate[] {
  const breaking = entries.filter((entry) => isListed(entry) && isIncompatible(entry));
  const hidden = hiddenBreaks(entries);
  const notes = listedIn(entries, "upgrade");
  // A note on one commit covers that commit; a note for the whole release covers them all.
  const unexplained = notes.some((note) => note.commit === undefined)
    ? []
    : breaking.filter((entry) => !entry.hasUpgradeNote);
  const total = count(breaking.length, "breaking change or removal", "breaking changes or removals");
  return [
    hidden.length > 0
      ? review(
          "breaking-changes",
          `Breaking, but hidden from the notes: ${examples(hidden)}.`,
          "Give each a release note.",
        )
      : unexplained.length > 0
        ? review(
            "breaking-changes",
            `${total}: ${examples(breaking)}.`,
            "Check that each tells readers how to migrate.",
          )
        : ready("breaking-changes", breaking.length > 0 ? `${total}, listed with upgrade notes.` : "None found."),
    unexplained.length > 0
      ? review("upgrade-notes", `No upgrade note for ${examples(unexplained)}.`, `Say what users must do, ${remedy}.`)
      : ready(
          "upgrade-notes",
          notes.length > 0 ? `${count(notes.length, "upgrade note")}.` : "No change calls for one.",
        ),
  ];
}

export function securityGate(entries: readonly Entry[]): Gate {
  const fixes = listedIn(entries, "security");
  const undisclosed = fixes.filter((entry) => !/\b(?:CVE|GHSA)-\w/i.test(entry.note));
  if (undisclosed.length === 0) {
    return ready(
      "security-wording",
      fixes.length > 0 ? "Each security entry cites an advisory." : "No security entry.",
    );
  }
  const action = "Check that the wording discloses no more than you mean to, and cite the advisory if there is one.";
  return review("security-wording", `No advisory is cited for ${examples(undisclosed)}.`, action);
}

export function knownIssuesGate(entries: readonly Entry[]): Gate {
  const issues = listedIn(entries, "known-issues");
  if (issues.length === 0) return ready("known-issues", "None declared.");
  const evidence = `${count(issues.length, "known issue")}: ${examples(issues)}.`;
  return review("known-issues", evidence, "Check that each is still open, and name a workaround where there is one.");
}

export function operationalGates(changes: readonly OperationalChange[]): Gate[] {
  return changes.map(({ path, change, upgradeNote }, index) => ({
    ...review(`operational-change-${index + 1}`, `${path}: ${change}`, `Consider this upgrade note: ${upgradeNote}`),
    title: "Operational change",
  }));
}
