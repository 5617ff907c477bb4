import { messageOf } from "../errors.ts";
import type { RepoView } from "../repo-view.ts";
import type { Range, SourceFile } from "../text/source-file.ts";
import { INTERNAL_ERROR } from "./builtin-rules.ts";
import type { FileKind, FileStatus } from "./finding.ts";
import type { Rule, RuleInfo, RuleProblem } from "./rule.ts";
import { mayReport, type LintSettings } from "./settings.ts";
import type { Suppression } from "./suppressions.ts";

export interface LintContext {
  /** Read other files only through this: what a check reads decides whether the base is checked again. */
  view: RepoView;
  settings: LintSettings;
  /** The user said that this file is of this kind, so it is not to be skipped for its looks. */
  forced: boolean;
  /** Every file that discovery found. */
  known(): readonly { path: string; kind: FileKind }[];
}

export interface Outcome {
  problems: RuleProblem[];
  /** Set when the file was not checked: a reason, or `true` for a file that is none of ours and needs no mention. */
  skipped?: string | true;
  /** What part of the file could not be checked, such as a remote include. */
  unchecked?: string;
  /** Other files that were checked as parts of this one. Checking them alone is then left out. */
  parts?: string[];
  /** Files of other kinds that were read for their own sake. */
  alsoChecked?: FileStatus[];
  suppressions?: Suppression[];
  /** Never quoted, whether or not a rule reports them. */
  secrets?: { file: SourceFile; at: Range }[];
}

export interface Linter {
  rules: readonly RuleInfo[];
  /** The file name that its rules' examples have. */
  examplePath: string;
  check(file: SourceFile, context: LintContext): Outcome;
  /** Refuses a fix that harms what checking again cannot see. */
  acceptsFix?(before: SourceFile, after: SourceFile): boolean;
}

/** Finds a linter's files without loading it. */
export interface Detector {
  /** `yes` by name alone, `maybe` when the content must tell, or why a look-alike is skipped. */
  byPath(path: string): "yes" | "maybe" | { skipped: string } | undefined;
  /** A cheap look at a `maybe` file. The linter has the last word, through `Outcome.skipped`. */
  byContent?(file: SourceFile): boolean;
  /** Whether a `maybe` file that cannot be read is likely enough ours to be reported. */
  isLikely?(path: string): boolean;
}

/** Runs the rules that the settings allow. One that throws is reported as our bug, and the others go on. */
export function runRules<Model>(rules: readonly Rule<Model>[], model: Model, settings: LintSettings): RuleProblem[] {
  const problems: RuleProblem[] = [];
  for (const rule of rules) {
    if (!mayReport(rule, settings)) continue;
    try {
      rule.check(model, (problem) => problems.push({ ...problem, rule }));
    } catch (error) {
      problems.push(internalError(`the rule ${rule.name}`, error));
    }
  }
  return problems;
}

export function internalError(culprit: string, error: unknown): RuleProblem {
  return {
    rule: INTERNAL_ERROR,
    at: { start: 0, end: 0 },
    identity: culprit,
    message: `A bug in shipgate stopped ${culprit} on this file: ${messageOf(error)}`,
    suggestion: "Please report it, with the file. Until it is mended, list the file under `ignore` in `.shipgate.yml`.",
  };
}
