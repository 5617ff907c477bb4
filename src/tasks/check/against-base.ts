import type { Located } from "../../core/lint/assemble.ts";
import { markNew } from "../../core/lint/compare.ts";
import type { Finding } from "../../core/lint/finding.ts";
import { quote } from "../../core/words.ts";
import { LINTERS } from "../../engines/linters.ts";
import type { CommitView } from "../../repo/commit-view.ts";
import { classify, type Target } from "../../repo/discover.ts";
import { looksAcross, runAcross } from "./across-files.ts";
import type { Head } from "./head.ts";
import { findingsOf, linterFor, runLinter, withoutParts, type Run } from "./run-linters.ts";
import { Snapshot } from "./snapshot.ts";

/** The base's files that this run is about: those that the head shares, and those that the change edited, moved or deleted. */
function baseTargets(head: Head, base: CommitView): Target[] {
  const differing = base.differing().filter((path) => LINTERS.some(({ detector }) => detector.byPath(path)));
  base.preload(differing);
  const targets = new Map<string, Target | undefined>(
    differing.map((path) => [path, head.selection.target(base, path)]),
  );
  for (const target of head.targets) {
    const path = base.formerPath(target.path);
    if (path === undefined || target.skipped || !base.knows(target.path)) continue;
    const isSame = target.forced || !base.isChanged(target.path);
    targets.set(path, isSame ? { ...target, path } : classify(base, path, LINTERS));
  }
  return [...targets.values()].filter((target) => target !== undefined).filter((target) => !target.skipped);
}

/** Checks the base, marks the head's findings as new or old, and returns the findings that the change ended. */
export async function compareWithBase(head: Head, located: readonly Located[], base: CommitView): Promise<Finding[]> {
  const renamedTo = new Map([...base.added].map((path) => [base.formerPath(path), path]));
  const settingsFor = (path: string) => head.settingsFor(renamedTo.get(path) ?? path);
  const unchanged = (path: string) =>
    base.added.has(path) || base.isChanged(path) ? null : head.snapshot.known().get(path);
  const snapshot = new Snapshot(base, head.ignores, unchanged);
  const headRuns = new Map(head.allRuns.map((run) => [run.target.path, run]));
  const runs: Run[] = [];
  for (const target of baseTargets(head, base)) {
    const same = headRuns.get(target.path);
    if (same?.dependencies.every((holds) => holds(base, snapshot))) runs.push(same);
    else runs.push(runLinter(await linterFor(target.kind), target, snapshot, settingsFor(target.path)));
  }
  const wholes = withoutParts(runs);
  const [across] = head.across;
  if (across?.dependencies.every((holds) => holds(base, snapshot))) wholes.push(across);
  else if (looksAcross(head, wholes, base)) wholes.push(await runAcross(wholes, snapshot, settingsFor));
  const former = findingsOf(wholes, settingsFor).located.filter(({ file }) => !head.ignores(file.path));
  const stranger = located.find(({ origin }) => base.has(origin.file.path) && !base.knows(origin.file.path));
  if (stranger) {
    head.notices.push(
      `Every finding counts as new in a file that git ignores or whose submodule has moved, such as ${quote(stranger.origin.file.path)}.`,
    );
  }
  const gone = new Set(markNew(located, former, base));
  if (gone.size === 0) return [];
  // A finding that the change only silences is not mended.
  return markNew(
    head.silenced(),
    former.filter(({ finding }) => gone.has(finding)),
    base,
  );
}
