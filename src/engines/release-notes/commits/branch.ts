import { absorb, fold, isListed, wordingOf, type Entry } from "../entry.ts";
import { RELEASE_STAMP, WORK_IN_PROGRESS } from "./guess.ts";
import { isDeclared, speaksForItsCommits, type Unit } from "./unit.ts";

const INTEGRATION =
  /^(?:(?:sync|merge|promote|deploy) )?(?:dev|develop|development|staging|main|master|next|release)(?: (?:(?:in)?to|with|->) \S+)?$/i;

/** Folds a pull request's commits into its title, but for those that declare a change of their own. */
export function foldBranch(lead: Unit, members: readonly Unit[]): void {
  const title = lead[0]!;
  const entries = members.map((member) => member[0]!);
  const name = title.references[0] ?? "its merge";
  const isOwnRequest = (entry: Entry) => entry.references.some((reference) => reference !== name);
  const own = entries.filter(isListed);
  // A release or integration branch has no title that could stand for its contents.
  const isCarrier = RELEASE_STAMP.test(title.note) || INTEGRATION.test(title.note) || own.some(isOwnRequest);
  if (isCarrier && !title.isSteered) {
    if (title.isGuess && isListed(title)) fold(title, "Its commits and pull requests are listed instead.");
    return;
  }
  for (const entry of own) {
    const isSame =
      wordingOf(entry) === wordingOf(title) ||
      (own.length === 1 && isDeclared(title) && entry.section === title.section);
    entry.hasUpgradeNote ||= title.hasUpgradeNote;
    title.hasUpgradeNote ||= entry.hasUpgradeNote;
    if (isSame && isListed(title) && !entry.isSteered) {
      if (entry.section === "breaking" || (title.isGuess && isDeclared(entry))) {
        Object.assign(title, { section: entry.section, isMaintenance: entry.isMaintenance, isGuess: entry.isGuess });
      }
      absorb(title, entry, `Part of ${name}.`);
    } else if (entry.section === "breaking" || entry.isSteered) {
      entry.references = title.references;
    } else {
      const isNews = isDeclared(entry) && !entry.isMaintenance && !WORK_IN_PROGRESS.test(entry.note);
      if (isNews && !title.isSteered && isListed(title) && !speaksForItsCommits(title))
        entry.references = title.references;
      else fold(entry, `Part of ${name}.`);
    }
  }
  const isSpokenFor = !title.isSteered && entries.every((entry) => entry.isSteered);
  if (isSpokenFor && isListed(title) && title.section !== "breaking")
    fold(title, "Its commits have release notes of their own.");
}
