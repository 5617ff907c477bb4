import type { FileKind } from "../core/lint/finding.ts";
import type { Detector } from "../core/lint/linter.ts";
import { tryRead, type RepoView } from "../core/repo-view.ts";

export interface Target {
  path: string;
  kind: FileKind;
  /** The user named both the file and its kind. */
  forced?: boolean;
  /** Why it is not checked, though it looks like one of ours. */
  skipped?: string;
}

/** Tells what a file is, reading it only when its name leaves that open. */
export function classify(
  view: RepoView,
  path: string,
  detectors: readonly { kind: FileKind; detector: Detector }[],
): Target | undefined {
  const undecided: (typeof detectors)[number][] = [];
  let lookAlike: Target | undefined;
  for (const entry of detectors) {
    const answer = entry.detector.byPath(path);
    if (answer === "yes") return view.hasFolder(path) ? undefined : { path, kind: entry.kind };
    if (answer === "maybe") undecided.push(entry);
    else if (answer) lookAlike ??= { path, kind: entry.kind, skipped: answer.skipped };
  }
  const file = undecided.length > 0 ? tryRead(view, path) : undefined;
  const claimant = undecided.find(({ detector }) =>
    file ? detector.byContent?.(file) : detector.isLikely?.(path) && view.has(path),
  );
  return claimant ? { path, kind: claimant.kind } : lookAlike;
}
