import { blocker, ready, review, type Gate } from "../../../core/gate.ts";
import { count, quote } from "../../../core/words.ts";
import { isListed } from "../entry.ts";
import { changesUrl, type Release } from "../release.ts";
import { breakingGates, knownIssuesGate, operationalGates, securityGate } from "./content.ts";
import { versionGates } from "./versioning.ts";

function isIsoDate(date: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

function dateGate({ date }: Release): Gate {
  if (isIsoDate(date)) return ready("release-date", `The date is ${date}.`);
  const evidence = date ? `The release date ${quote(date)} is not an ISO date.` : "The ISO release date is missing.";
  return review("release-date", evidence, "Set `date` as YYYY-MM-DD.");
}

function summaryGate({ summary, history }: Release): Gate {
  if (summary !== "") return ready("reader-summary", "The notes open with a summary.");
  const where = history ? "in the annotated tag's message or in `summary`" : "in `summary`";
  return review("reader-summary", "The summary is blank.", `Say what the release means for its readers, ${where}.`);
}

function coverageGate({ entries, history, previous }: Release, changes: number): Gate {
  const id = "change-coverage";
  if (changes === 0 && history) {
    const evidence = `There are no changes${previous ? ` since ${quote(previous)}` : ""}.`;
    return blocker(id, evidence, "Check that the tag is on the right commit, or choose another range.");
  }
  if (changes === 0)
    return blocker(id, "No line gave a change.", "Add a change, or choose the source that fits the lines.");
  const listed = entries.filter((entry) => isListed(entry) && !entry.isMaintenance).length;
  const origin = history ? ` from ${count(history.commits, "commit")}` : "";
  if (listed > 0) return ready(id, `${count(listed, "entry", "entries")}${origin}.`);
  const action = "Confirm that a maintenance release is meant, or give a change a `Release-note:` trailer.";
  return review(id, `No user-facing entry${origin}: only maintenance or hidden changes.`, action);
}

function historyGates({ history, previous }: Release): Gate[] {
  if (!history) return [];
  if (!history.isCutShort) {
    return [ready("history", `The range is whole, back to ${previous ? quote(previous) : "the first commit"}.`)];
  }
  const action = "Run `git fetch --unshallow --tags`, or check out with `fetch-depth: 0` or `GIT_DEPTH: 0`.";
  return [blocker("history", "A shallow clone cuts the history short, so changes are missing.", action)];
}

/** A yanked release has to send its readers somewhere. */
function lacksReplacement({ status, entries, summary }: Release): boolean {
  const hasUpgradeNote = entries.some((entry) => entry.section === "upgrade" && isListed(entry));
  return (
    status === "yanked" &&
    !hasUpgradeNote &&
    !/\b(?:instead|replaced by|(?:use|(?:up|down)grade to) v?\d)/i.test(summary)
  );
}

function statusGate(release: Release): Gate {
  if (release.status !== "yanked") return ready("yanked-status", `The status is ${release.status}.`);
  return lacksReplacement(release)
    ? review(
        "yanked-status",
        "The release is yanked, with no replacement guidance.",
        "Name the version to use in `upgrade-notes`.",
      )
    : review("yanked-status", "The release is yanked.", "Check that the version to use instead is available.");
}

function linkGate(release: Release): Gate {
  const { links, hasAddress, previous, history } = release;
  const id = "compare-link";
  if (changesUrl(release)) return ready(id, previous ? `Compares with ${quote(previous)}.` : "Links to the tag.");
  if (hasAddress && !links) {
    return review(id, "`repository-url` is not a repository's web address.", "Write it as https://HOST/OWNER/NAME.");
  }
  if (!history && links) return review(id, "A link needs a version.", "Set `version`, or leave `repository-url` out.");
  if (!history && previous)
    return review(id, "A previous version is given, but no repository.", "Set `repository-url`.");
  return ready(id, "The notes have no link.");
}

function parserGate(warnings: readonly string[]): Gate {
  if (warnings.length === 0) return ready("parser-warnings", "None.");
  return review("parser-warnings", warnings.join(" "), "Check these rows in the ledger, and mend their source.");
}

/** @param changes How many changes the source held, shown or not. */
export function reviewRelease(
  release: Release,
  changes: number,
  parserWarnings: readonly string[],
): { gates: Gate[]; warnings: string[] } {
  const { entries, history } = release;
  const [date, summary, status] = [dateGate(release), summaryGate(release), statusGate(release)];
  const remedy = history ? "in `upgrade-notes` or an `Upgrade:` trailer" : "in `upgrade-notes` or an `upgrade:` line";
  const gates = [
    ...versionGates(release),
    date,
    ...historyGates(release),
    coverageGate(release, changes),
    summary,
    parserGate(parserWarnings),
    ...breakingGates(entries, remedy),
    securityGate(entries),
    knownIssuesGate(entries),
    status,
    linkGate(release),
    ...operationalGates(history?.operational ?? []),
  ];
  const doubts = [date, summary, ...(lacksReplacement(release) ? [status] : [])].filter(
    (gate) => gate.status !== "ready",
  );
  return { gates, warnings: [...parserWarnings, ...doubts.map((gate) => `${gate.evidence} ${gate.action}`)] };
}
