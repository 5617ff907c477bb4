import { SEVERITIES, type Severity } from "./finding.ts";
import type { RuleInfo, RuleProblem } from "./rule.ts";

export const PRESETS = ["recommended", "strict"] as const;
export type Preset = (typeof PRESETS)[number];

/** `on` keeps the rule's own severity. */
export const RULE_LEVELS = [...SEVERITIES, "on", "off"] as const;
export type RuleLevel = (typeof RULE_LEVELS)[number];

export const LABEL_TYPES = ["text", "url", "semver", "hash", "rfc3339", "spdx", "email"] as const;
export type LabelType = (typeof LABEL_TYPES)[number];

/** The settings that hold for one file. */
export interface LintSettings {
  preset: Preset;
  /** Rule names or aliases with their levels; a later entry wins. */
  rules: readonly (readonly [name: string, level: RuleLevel])[];
  /** Empty trusts every registry. Entries may hold `*`. */
  trustedRegistries: readonly string[];
  labelSchema: Readonly<Record<string, LabelType>>;
  strictLabels: boolean;
  /** hadolint's `disable-ignore-pragma`: `# hadolint` comments silence nothing. */
  disableIgnorePragma: boolean;
  /** Such as `2.53`; the newest that we know when absent. */
  prometheusVersion?: string;
}

export const DEFAULT_LINT_SETTINGS: LintSettings = {
  preset: "recommended",
  rules: [],
  trustedRegistries: [],
  labelSchema: {},
  strictLabels: false,
  disableIgnorePragma: false,
};

/** Whether `name`, in any letter case, is the rule's own or one of the aliases. */
export function namesRule(name: string, rule: string, aliases: readonly string[] = []): boolean {
  const wanted = name.toLowerCase();
  return rule === wanted || aliases.some((alias) => alias.toLowerCase() === wanted);
}

function isInPreset(rule: RuleInfo, preset: Preset): boolean {
  return rule.preset === undefined || rule.preset === preset;
}

/** False when none of the rule's problems could be reported, so running it would be wasted. */
export function mayReport(rule: RuleInfo, settings: LintSettings): boolean {
  if (isInPreset(rule, settings.preset)) return true;
  return settings.rules.some(([name, level]) => level !== "off" && namesRule(name, rule.name, rule.aliases));
}

/** `undefined` when the settings turn this problem off. */
export function severityOf(problem: RuleProblem, settings: LintSettings): Severity | undefined {
  const { rule } = problem;
  const own = problem.severity ?? rule.severity;
  if (rule.meansUnchecked) return own;
  const level = settings.rules.findLast(([name]) => namesRule(name, rule.name, problem.aliases ?? rule.aliases))?.[1];
  if (level) return level === "off" ? undefined : level === "on" ? own : level;
  return isInPreset(rule, settings.preset) && (!problem.strictOnly || settings.preset === "strict") ? own : undefined;
}
