import { messageOf, UnreadableFile, UserError } from "../../core/errors.ts";
import { assemble, type Assembled, type Checked } from "../../core/lint/assemble.ts";
import { BUILTIN_RULES, UNREADABLE_FILE } from "../../core/lint/builtin-rules.ts";
import type { FileKind, FileStatus } from "../../core/lint/finding.ts";
import type { Recheck } from "../../core/lint/fixes.ts";
import { checkSafely } from "../../core/lint/lint-file.ts";
import type { LintContext, Linter } from "../../core/lint/linter.ts";
import type { RuleInfo } from "../../core/lint/rule.ts";
import type { LintSettings } from "../../core/lint/settings.ts";
import { overlay } from "../../core/repo-view.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { LINTERS } from "../../engines/linters.ts";
import type { Target } from "../../repo/discover.ts";
import type { Dependencies, Snapshot } from "./snapshot.ts";

export type SettingsFor = (path: string) => LintSettings;

/** One file's check, with all that it takes to run it again. */
export interface Run extends Checked {
  target: Target;
  linter: Linter;
  context: LintContext;
  dependencies: Dependencies;
}

export async function linterFor(kind: FileKind): Promise<Linter> {
  const entry = LINTERS.find((candidate) => candidate.kind === kind);
  if (!entry) throw new UserError(`shipgate has no check for the kind \`${kind}\`.`);
  return entry.load();
}

export function runLinter(linter: Linter, target: Target, snapshot: Snapshot, settings: LintSettings): Run {
  const dependencies: Dependencies = [];
  const context = { ...snapshot.access(dependencies), settings, forced: target.forced ?? false };
  const common = { target, linter, context, dependencies };
  try {
    const file = context.view.read(target.path);
    if (!file) throw new UnreadableFile("it is a link to nothing");
    return { ...common, file, outcome: checkSafely(linter, file, context) };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const problem = {
      rule: UNREADABLE_FILE,
      at: { start: 0, end: 0 },
      message: `This file was not checked, because ${messageOf(error)}.`,
      suggestion: "Mend or remove it, or list it under `ignore` in `.shipgate.yml`.",
    };
    return { ...common, file: new SourceFile(target.path, ""), outcome: { problems: [problem] } };
  }
}

/** A file that another includes is judged there, in its true setting. Of files that include each other, the first stays. */
export function withoutParts(runs: readonly Run[]): Run[] {
  const dropped = new Set<string>();
  const wholesFirst = runs.toSorted((a, b) => (b.outcome.parts?.length ?? 0) - (a.outcome.parts?.length ?? 0));
  for (const { file, outcome } of wholesFirst) {
    if (dropped.has(file.path)) continue;
    for (const part of outcome.parts ?? []) if (part !== file.path) dropped.add(part);
  }
  return runs.filter(({ file }) => !dropped.has(file.path));
}

export function rulesOf(runs: readonly Run[]): RuleInfo[] {
  return [
    ...new Set([...[...new Set(runs.map((run) => run.linter))].flatMap((linter) => linter.rules), ...BUILTIN_RULES]),
  ];
}

export function findingsOf(runs: readonly Run[], settingsFor: SettingsFor): Assembled {
  return assemble(runs, rulesOf(runs), settingsFor);
}

export function fileStatuses(targets: readonly Target[], runs: readonly Run[]): FileStatus[] {
  const statuses = new Map<string, FileStatus>();
  for (const { path, kind, skipped } of targets) {
    if (skipped) statuses.set(path, { path, kind, status: "skipped", reason: skipped });
  }
  for (const { target, outcome } of runs) {
    const { kind } = target;
    for (const path of outcome.parts ?? []) statuses.set(path, { path, kind, status: "checked" });
    for (const status of outcome.alsoChecked ?? []) statuses.set(status.path, status);
  }
  for (const { target, outcome } of runs) {
    const { path, kind } = target;
    const { skipped, unchecked, problems } = outcome;
    const reason = problems.find(({ rule }) => rule === UNREADABLE_FILE)?.message ?? skipped;
    if (reason === true) continue;
    statuses.set(
      path,
      reason
        ? { path, kind, status: "skipped", reason }
        : { path, kind, status: "checked", ...(unchecked && { reason: unchecked }) },
    );
  }
  return [...statuses.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Runs a check again as if one of the files that it read had other content. */
export function recheckOf({ linter, file: origin, context }: Run, settingsFor: SettingsFor): Recheck {
  return {
    findings(changed) {
      const file = changed.path === origin.path ? changed : origin;
      const outcome = checkSafely(linter, file, { ...context, view: overlay(context.view, [changed]) });
      const findings = assemble([{ file, outcome }], linter.rules, settingsFor).located.map(({ finding }) => finding);
      return findings.filter((finding) => finding.path === changed.path);
    },
    accepts: (before, after) => linter.acceptsFix?.(before, after) ?? true,
  };
}
