import type { Edit } from "../text/edits.ts";
import type { Range, SourceFile } from "../text/source-file.ts";
import type { Severity } from "./finding.ts";
import type { LintSettings } from "./settings.ts";

/** What a rule reports. Put users' values in a message with `quote`, and never a line number. */
export interface Problem {
  at: Range;
  /** Where it is written, if not in the file being checked. */
  file?: SourceFile;
  message: string;
  /** How to mend it, as a sentence. */
  suggestion?: string;
  /** Its edits are in the problem's own file. It is tried, and the file checked again, before it is offered. */
  fix?: { description: string; safe: boolean; edits: Edit[] };
  /** Replaces the rule's, for a milder or graver form of the fault. The user's settings still win. */
  severity?: Severity;
  /** Those of the rule's aliases that mean this very problem; all of them when absent. */
  aliases?: readonly string[];
  /** Set on a form of the fault that only `strict`, or turning the rule on by name, reports. */
  strictOnly?: boolean;
  /** The job or stage that holds it, which tells equal texts apart in the fingerprint. */
  scope?: string;
  /** What the fingerprint is made of, where the text at `at` may change while the fault stays the same. */
  identity?: string;
  related?: { file?: SourceFile; at: Range; message: string }[];
}

export interface Examples {
  /** Makes this rule fire. */
  bad: string;
  /** Does not, and has no error. */
  good: string;
  /** `bad` after this rule's fixes. Required exactly when the rule declares `fix`. */
  fixed?: string;
  /** The examples' file name, where the linter's usual one will not do. */
  path?: string;
  /** The rest of the repository. */
  files?: Record<string, string>;
  /** Files that only the good example has. */
  goodFiles?: Record<string, string>;
  settings?: Partial<LintSettings>;
}

/** What the docs, `shipgate rules` and the settings know of a rule. */
export interface RuleInfo {
  /** `engine/problem`. It names the problem, not the remedy, and never changes. */
  name: string;
  aliases?: readonly string[];
  severity: Severity;
  /** Off under `recommended`. `opt-in` is off under `strict` too. */
  preset?: "strict" | "opt-in";
  /** One line: what it finds. */
  summary: string;
  /** Why that matters. */
  reason: string;
  /** The safest fix that it can offer. */
  fix?: "safe" | "unsafe";
  /** Its findings mean that the file could not be checked, so no comment or setting silences them. */
  meansUnchecked?: boolean;
  /** A rule whose finding on the same line says less about the same problem, and is then not shown. */
  replaces?: string;
  examples?: Examples;
}

export interface Rule<Model> extends RuleInfo {
  examples: Examples;
  check(model: Model, report: (problem: Problem) => void): void;
}

export interface RuleProblem extends Problem {
  rule: RuleInfo;
}
