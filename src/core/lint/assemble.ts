import { didYouMean } from "../nearest.ts";
import { byPosition } from "../text/edits.ts";
import type { SourceFile } from "../text/source-file.ts";
import { clip, quote } from "../words.ts";
import { UNUSED_IGNORE } from "./builtin-rules.ts";
import type { Finding, Fix, Severity } from "./finding.ts";
import type { Outcome } from "./linter.ts";
import { Masks } from "./masks.ts";
import type { RuleInfo, RuleProblem } from "./rule.ts";
import { mayReport, namesRule, severityOf, type LintSettings } from "./settings.ts";
import type { Suppression } from "./suppressions.ts";

const MAX_EXCERPT = 400;

/** A linter's outcome for one file. */
export interface Checked {
  file: SourceFile;
  outcome: Outcome;
}

/** A finding with what is needed to compare it with another commit's and to fix it. */
export interface Located {
  finding: Finding;
  file: SourceFile;
  rule: RuleInfo;
  /** What the finding is about, with blanks folded and secrets masked. */
  identity: string;
  scope: string;
  /** The check that found it. */
  origin: Checked;
}

export interface Assembled {
  located: Located[];
  /** What ignore comments hide, with no fingerprints. */
  silenced: () => Located[];
  masks: Masks;
}

/** 64 bits of FNV-1a in two lanes. Loading `node:crypto` costs more than a small run spends checking. */
export function hashOf(text: string): string {
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    a = Math.imul(a ^ code, 0x01000193);
    b = Math.imul(b ^ code, 0x5bd1e995);
    b ^= b >>> 15;
  }
  return (a >>> 0).toString(16).padStart(8, "0") + (b >>> 0).toString(16).padStart(8, "0");
}

class Silencer {
  readonly #byPath = new Map<string, Map<number, { suppression: Suppression; origin: Checked; used: Set<string> }>>();

  constructor(checks: readonly Checked[]) {
    for (const origin of checks) {
      for (const suppression of origin.outcome.suppressions ?? []) {
        const { file, at } = suppression;
        if (!this.#byPath.has(file.path)) this.#byPath.set(file.path, new Map());
        this.#byPath.get(file.path)!.set(at.start, { suppression, origin, used: new Set() });
      }
    }
  }

  silences({ rule, at, aliases = rule.aliases }: RuleProblem, path: string): boolean {
    if (rule.meansUnchecked) return false;
    let silenced = false;
    for (const { suppression, used } of this.#byPath.get(path)?.values() ?? []) {
      if (at.start < suppression.covers.start || at.start > suppression.covers.end) continue;
      for (const name of suppression.names) {
        if (name !== "all" && !namesRule(name, rule.name, aliases)) continue;
        used.add(name);
        silenced = true;
      }
    }
    return silenced;
  }

  *unused() {
    for (const { suppression, origin, used } of [...this.#byPath.values()].flatMap((each) => [...each.values()])) {
      if (!suppression.ours || origin.outcome.problems.some(({ rule }) => rule.meansUnchecked)) continue;
      for (const name of suppression.names) if (!used.has(name)) yield { suppression, origin, name };
    }
  }
}

function unusedIgnore(suppression: Suppression, name: string, rules: readonly RuleInfo[], settings: LintSettings) {
  const named = rules.filter((rule) => namesRule(name, rule.name, rule.aliases));
  const common = { rule: UNUSED_IGNORE, file: suppression.file, at: suppression.at, identity: name };
  if (named.length > 0 || name === "all") {
    // A rule that did not run may be on in another of the team's runs.
    if (named.some((rule) => !mayReport(rule, settings))) return undefined;
    const suggestion = "Remove it, or move it to just above the line that it is for.";
    return { ...common, message: `Nothing here breaks ${quote(name)}, so ignoring it does nothing.`, suggestion };
  }
  // Rules across files do not run on a single file, so their names cannot be judged there.
  if (name.startsWith("cross-file/") && !rules.some((rule) => rule.name.startsWith("cross-file/"))) return undefined;
  const names = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])]);
  const suggestion = didYouMean(name, names) || "`shipgate rules` lists the names.";
  return { ...common, message: `No rule for this file is called ${quote(name)}.`, suggestion };
}

function fixOf({ fix }: RuleProblem, file: SourceFile, masks: Masks): Fix | undefined {
  if (!fix || fix.edits.length === 0) return undefined;
  // Edits are printed, so one that would repeat a secret is not offered.
  if (fix.edits.some(({ text }) => masks.text(file, text) !== text)) return undefined;
  const edits = fix.edits.map((edit) => ({ ...file.spanOf(edit), text: edit.text })).sort(byPosition);
  return { description: masks.text(file, fix.description), safe: fix.safe, edits };
}

function locate(problem: RuleProblem, severity: Severity, origin: Checked, masks: Masks): Located {
  const { rule, at, suggestion } = problem;
  const file = problem.file ?? origin.file;
  const masked = masks.file(file);
  const endsWithBreak = at.end > at.start && file.text[at.end - 1] === "\n";
  const span = file.spanOf(endsWithBreak ? { start: at.start, end: at.end - 1 } : at);
  const related = problem.related?.map(({ file: other = file, at: place, message }) => {
    return { path: other.path, line: other.lineAt(place.start), message: masks.text(other, message) };
  });
  const fix = fixOf(problem, file, masks);
  const finding: Finding = {
    rule: rule.name,
    aliases: [...(problem.aliases ?? rule.aliases ?? [])],
    severity,
    message: masks.text(file, problem.message),
    ...(suggestion && { suggestion: masks.text(file, suggestion) }),
    path: file.path,
    ...span,
    excerpt: clip(masked.lineText(span.line), MAX_EXCERPT),
    ...(related?.length && { related }),
    fingerprint: "",
    isNew: true,
    ...(fix && { fix }),
  };
  const about = problem.identity === undefined ? masked.slice(at) : masks.text(file, problem.identity);
  const identity = about
    .replace(/(?:\\\n|\s)+/g, " ")
    .replace(/\*+/g, "*")
    .trim();
  return { finding, file, rule, identity, scope: problem.scope ?? "", origin };
}

const inFileOrder = ({ finding: a }: Located, { finding: b }: Located) =>
  a.path === b.path ? byPosition(a, b) || (a.rule < b.rule ? -1 : a.rule > b.rule ? 1 : 0) : a.path < b.path ? -1 : 1;

/** Turns problems into findings: applies settings and ignore comments, masks secrets, drops repeats, fingerprints. */
export function assemble(
  checks: readonly Checked[],
  rules: readonly RuleInfo[],
  settingsFor: (path: string) => LintSettings,
): Assembled {
  const masks = new Masks();
  for (const { outcome } of checks) masks.add(outcome.secrets);
  const silencer = new Silencer(checks);
  const unique = new Map<string, Located>();
  const hidden: (() => Located)[] = [];
  const add = (problem: RuleProblem, origin: Checked) => {
    const { path } = problem.file ?? origin.file;
    const silenced = silencer.silences(problem, path);
    const severity = severityOf(problem, settingsFor(path));
    if (silenced && severity) hidden.push(() => locate(problem, severity, origin, masks));
    if (silenced || !severity) return;
    // A template that ten jobs use is still one problem.
    const key = [path, problem.rule.name, problem.at.start, problem.at.end, problem.message].join("\0");
    if (!unique.has(key)) unique.set(key, locate(problem, severity, origin, masks));
  };
  for (const check of checks) for (const problem of check.outcome.problems) add(problem, check);
  for (const { suppression, origin, name } of silencer.unused()) {
    const problem = unusedIgnore(suppression, name, rules, settingsFor(suppression.file.path));
    if (problem) add(problem, origin);
  }

  const located = [...unique.values()].sort(inFileOrder);
  const occurrences = new Map<string, number>();
  for (const { finding, scope, identity } of located) {
    const key = [finding.rule, finding.path, scope, identity].join("\0");
    const occurrence = occurrences.get(key) ?? 0;
    occurrences.set(key, occurrence + 1);
    finding.fingerprint = hashOf(`${occurrence}\0${key}`);
  }
  return { located, silenced: () => hidden.map((make) => make()), masks };
}
