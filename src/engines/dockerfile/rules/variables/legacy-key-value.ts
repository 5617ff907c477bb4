import { insert, replace, type Edit } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";
import type { Token } from "../../syntax/joined-text.ts";
import { quotedWords } from "../../syntax/words.ts";

function withEquals(key: Token, value: Token, escape: string): Edit[] {
  const gap = { start: key.end, end: value.start };
  if (quotedWords(value.text, escape).length === 1) return [replace(gap, "=")];
  // Inside double quotes, quotes and escapes would change their meaning.
  return /["']/.test(value.text) || value.text.includes(escape) ? [] : [replace(gap, '="'), insert(value.end, '"')];
}

export const legacyKeyValue: DockerfileRule = {
  name: "dockerfile/legacy-key-value",
  aliases: ["LegacyKeyValueFormat"],
  severity: "info",
  preset: "strict",
  fix: "safe",
  summary: "ENV or LABEL is written without `=`.",
  reason: "The form is deprecated, and `ENV A 1 B 2` sets one variable, not two.",
  examples: {
    bad: "FROM alpine:3.21\nENV GREETING good morning\n",
    good: 'FROM alpine:3.21\nENV GREETING="good morning"\n',
    fixed: 'FROM alpine:3.21\nENV GREETING="good morning"\n',
  },
  check({ steps, tree }, report) {
    for (const { instruction } of steps("ENV", "LABEL")) {
      const { key, value, legacy } = instruction.pairs[0]!;
      if (!legacy) continue;
      report({
        at: key,
        message: `${instruction.keyword} sets ${quote(key.text)} in the old form, without \`=\`.`,
        suggestion: 'Write `name=value`, or `name="some value"`.',
        fix: { description: "Use `=`", safe: true, edits: withEquals(key, value!, tree.escape) },
      });
    }
  },
};
