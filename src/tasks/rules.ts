import { BUILTIN_RULES } from "../core/lint/builtin-rules.ts";
import type { RuleInfo } from "../core/lint/rule.ts";
import { namesRule } from "../core/lint/settings.ts";
import { didYouMean } from "../core/nearest.ts";
import { quote } from "../core/words.ts";
import { LINTERS } from "../engines/linters.ts";

export async function allRules(): Promise<RuleInfo[]> {
  const linters = await Promise.all(LINTERS.map((entry) => entry.load()));
  return [...new Set([...linters.flatMap((linter) => linter.rules), ...BUILTIN_RULES])];
}

const named = (name: string, rules: readonly RuleInfo[]) =>
  rules.filter((rule) => namesRule(name, rule.name, rule.aliases));

/** The rules that go by a name or alias. Engines are loaded only until one knows it. */
export async function rulesNamed(name: string): Promise<RuleInfo[]> {
  const engine = name.toLowerCase().split("/")[0];
  for (const entry of LINTERS.toSorted((a, b) => Number(b.kind === engine) - Number(a.kind === engine))) {
    const found = named(name, (await entry.load()).rules);
    if (found.length > 0) return found;
  }
  return named(name, await allRules());
}

export async function describeUnknownRule(name: string): Promise<string> {
  const rules = await allRules();
  const withoutEngine = rules.find((rule) => rule.name.endsWith(`/${name.toLowerCase()}`));
  const names = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])]);
  const guess = didYouMean(withoutEngine?.name ?? name, names);
  return `No rule is called ${quote(name)}. ${guess || "`shipgate rules` lists them."}`;
}
