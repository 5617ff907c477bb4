import type { Assembled } from "../../core/lint/assemble.ts";
import type { RepoView } from "../../core/repo-view.ts";
import type { Target } from "../../repo/discover.ts";
import { optimiseLater } from "../v8.ts";
import type { Workspace } from "../workspace.ts";
import { looksAcross, runAcross } from "./across-files.ts";
import { findingsOf, linterFor, runLinter, withoutParts, type Run, type SettingsFor } from "./run-linters.ts";
import type { Selection } from "./selection.ts";
import { Snapshot } from "./snapshot.ts";

/** From here on, setting V8 up saves more than it costs. */
const MANY_FILES = 4;

export interface Plan {
  workspace: Workspace;
  selection: Selection;
  settingsFor: SettingsFor;
  ignores: (path: string) => boolean;
  onProgress?: (done: number, total: number) => void;
}

/** The check of the files as they are now. */
export interface Head extends Plan, Assembled {
  snapshot: Snapshot;
  targets: Target[];
  /** With the runs of files that turned out to be parts of others. */
  allRuns: Run[];
  runs: Run[];
  /** The rules across files, where they ran. */
  across: Run[];
  notices: string[];
}

export async function checkHead(plan: Plan, view: RepoView): Promise<Head> {
  const { targets, notices } = plan.selection.discover(plan.workspace, view);
  const snapshot = new Snapshot(view, plan.ignores);
  const due = targets.filter((target) => !target.skipped);
  if (due.length >= MANY_FILES) optimiseLater();
  const allRuns: Run[] = [];
  for (const target of due) {
    allRuns.push(runLinter(await linterFor(target.kind), target, snapshot, plan.settingsFor(target.path)));
    plan.onProgress?.(allRuns.length, due.length);
  }
  const runs = withoutParts(allRuns);
  const across = looksAcross(plan, runs, view) ? [await runAcross(runs, snapshot, plan.settingsFor)] : [];
  const { located, silenced, masks } = findingsOf([...runs, ...across], plan.settingsFor);
  const kept = located.filter(({ file }) => !plan.ignores(file.path));
  return { ...plan, snapshot, targets, allRuns, runs, across, notices, located: kept, silenced, masks };
}
