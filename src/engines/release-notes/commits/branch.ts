import { absorb, fold, isListed, wordingOf, type Entry } from "../entry.ts";
import { RELEASE_STAMP, WORK_IN_PROGRESS } from "./guess.ts";
import { isDeclared, type Unit } from "./unit.ts";

const INTEGRATION =
  /^(?:(?:sync|merge|promote|deploy) )?(?:dev|develop|development|staging|main|master|next|release)(?: (?:(?:in)?to|with|->) \S+)?$/i;

/** Folds a pull request's commits into its title, but for those that declare a change of their own. */
export function foldBranch(lead: Unit, members: readonly Unit[]): void {
  const title = lead.entries[0]!;
  const name = title.references[0] ?? "its merge";
  const isOwnRequest = (entry: Entry) => entry.references.some((reference) => reference !== name);
  const own = members.filter((member) => isListed(member.entries[0]!));
  // A release or integration branch has no title that could stand for its contents.
  const isCarrier =
    RELEASE_STAMP.test(title.note) ||
    INTEGRATION.test(title.note) ||
    own.some((member) => isOwnRequest(member.entries[0]!));
  if (isCarrier && !lead.isSteered) {
    if (title.isGuess && isListed(title)) fold(title, "Its commits and pull requests are listed instead.");
    return;
  }
  for (const member of own) {
    const entry = member.entries[0]!;
    const isSame =
      wordingOf(entry) === wordingOf(title) ||
      (own.length === 1 && isDeclared(title) && entry.section === title.section);
    entry.hasUpgradeNote ||= title.hasUpgradeNote;
    title.hasUpgradeNote ||= entry.hasUpgradeNote;
    if (isSame && isListed(title) && !member.isSteered) {
      if (entry.section === "breaking" || (title.isGuess && isDeclared(entry))) {
        Object.assign(title, { section: entry.section, isMaintenance: entry.isMaintenance, isGuess: entry.isGuess });
      }
      absorb(title, entry, `Part of ${name}.`);
    } else if (entry.section === "breaking" || member.isSteered) {
      entry.references = title.references;
    } else {
      const isNews = isDeclared(entry) && !entry.isMaintenance && !WORK_IN_PROGRESS.test(entry.note);
      if (isNews && !lead.isSteered && isListed(title)) entry.references = title.references;
      else fold(entry, `Part of ${name}.`);
    }
  }
  const steered = members.filter((member) => member.isSteered);
  if (
    !lead.isSteered &&
    steered.length > 0 &&
    steered.length === members.length &&
    isListed(title) &&
    title.section !== "breaking"
  ) {
    fold(title, "Its commits have release notes of their own.");
  }
}
