import { UserError } from "../core/errors.ts";
import type { Options } from "../core/generate/options.ts";
import type { RuleInfo } from "../core/lint/rule.ts";
import { ruleInFull, ruleList } from "../report/rules-text.ts";
import { allRules, describeUnknownRule, rulesNamed } from "../tasks/rules.ts";
import type { Command } from "./command.ts";
import { emit } from "./console.ts";
import { parseFlags, refuseExtra } from "./flags.ts";

const FLAGS = {
  format: { type: "choice", choices: ["text", "json"], default: "text", help: "How to print the rules." },
} as const satisfies Options;

function asData({ name, aliases = [], severity, preset, summary, reason, fix, examples }: RuleInfo) {
  const shown = examples && { bad: examples.bad, good: examples.good };
  return {
    name,
    aliases,
    severity,
    preset: preset ?? "recommended",
    summary,
    reason,
    fix: fix ?? null,
    examples: shown,
  };
}

export const rulesCommand: Command = {
  usage: ["[NAME | ENGINE] [FLAGS]"],
  flags: FLAGS,
  async run(args) {
    const { values, positionals } = parseFlags(FLAGS, args);
    refuseExtra(positionals, 1);
    const [name] = positionals;
    const named = name === undefined ? [] : await rulesNamed(name);
    const rules =
      named.length > 0 ? named : (await allRules()).filter((rule) => !name || rule.name.startsWith(`${name}/`));
    if (rules.length === 0) throw new UserError(await describeUnknownRule(name!));
    if (values.format === "json") emit(`${JSON.stringify({ schemaVersion: 1, rules: rules.map(asData) }, null, 2)}\n`);
    else emit(named.length > 0 ? rules.map(ruleInFull).join("\n") : ruleList(rules));
    return 0;
  },
};
