import type { RuleInfo } from "../core/lint/rule.ts";
import { twoColumns, wrap } from "./terminal.ts";

/** Such as `warning, strict only, safe fix`. */
export function traitsOf({ severity, preset, fix }: RuleInfo): string {
  return [severity, preset === "strict" ? "strict only" : preset, fix && `${fix} fix`].filter(Boolean).join(", ");
}

export function ruleList(rules: readonly RuleInfo[]): string {
  const rows = rules.map((rule): [string, string] => {
    return [
      rule.name,
      `${rule.summary} (${[traitsOf(rule), ...(rule.aliases?.length ? [rule.aliases.join(", ")] : [])].join("; ")})`,
    ];
  });
  return `${twoColumns(rows)}\n\n\`shipgate rules NAME\` explains a rule, by its name or an alias.\n`;
}

export function ruleInFull(rule: RuleInfo): string {
  const example = (title: string, text: string | undefined) =>
    text === undefined ? [] : [`${title}:\n${text.trimEnd().replace(/^/gm, "    ")}`];
  const { bad, good, fixed } = rule.examples ?? {};
  return `${[
    `${rule.name} (${traitsOf(rule)})${rule.aliases?.length ? `\nAlso known as ${rule.aliases.join(", ")}` : ""}`,
    wrap(`${rule.summary} ${rule.reason}`, 100).join("\n"),
    ...example("Reported", bad),
    ...example("Passes", good),
    ...example("After the fix", fixed === good ? undefined : fixed),
  ].join("\n\n")}\n`;
}
