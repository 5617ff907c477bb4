import type { Rule } from "../../../../core/lint/rule.ts";
import { listOf, quote } from "../../../../core/words.ts";
import { itemsAt, valueAt } from "../../../../core/yaml/nodes.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { constraintsOn, pairOf, settingOf } from "../../schema/settings.ts";
import { words } from "../../schema/types.ts";
import { parseDuration } from "../../values/duration.ts";
import { parseNumber, stringOf } from "../../values/scalars.ts";

const queueWith = (setting: string) =>
  `remote_write:\n  - url: https://store.example.com/push\n    queue_config:\n      ${setting}\n`;

export const outOfRange: Rule<Server> = {
  name: "prometheus/out-of-range",
  severity: "error",
  summary: "A value is well formed, but lies outside what the keys around it allow.",
  reason: "Prometheus refuses a queue with no room, a minimum above its maximum, and a selector for another role.",
  examples: { bad: queueWith("min_shards: 100"), good: queueWith("min_shards: 10") },
  check({ blocks, version }, report) {
    for (const block of blocks) {
      const shown = (key: string) =>
        `${quote(key)} (${settingOf(block, key)}${pairOf(block, key) ? "" : " by default"})`;
      const amount = (key: string) => parseNumber(settingOf(block, key)) ?? parseDuration(settingOf(block, key)) ?? NaN;
      for (const { positive, ordered, itemsIn, cause } of constraintsOn(block, version)) {
        const tooSmall = words(positive).filter((key) => amount(key) <= 0);
        for (const key of tooSmall) {
          const suggestion = "Raise it, or remove it to get the default.";
          report({
            ...spot(block, pairOf(block, key)!.value),
            message: `${shown(key)} must be above zero.`,
            suggestion,
          });
        }
        const [low, high] = words(ordered);
        if (low && high && amount(low) > amount(high) && !tooSmall.includes(high)) {
          const { value } = (pairOf(block, low) ?? pairOf(block, high))!;
          const suggestion = `Lower ${quote(low)} or raise ${quote(high)}.`;
          report({ ...spot(block, value), message: `${shown(low)} is above ${shown(high)}.`, suggestion });
        }
        if (!itemsIn) continue;
        const [list, key, allowed] = itemsIn;
        const { type } = block.shape.fields.get(key)!;
        for (const node of itemsAt(block.node, list).flatMap((item) => valueAt(item, key) ?? [])) {
          const isChoice = type.kind === "choice" && type.choices.some(({ text }) => text === stringOf(node));
          if (!isChoice || words(allowed).includes(stringOf(node))) continue;
          const message = `With ${cause}, ${quote(list)} cannot have ${quote(`${key}: ${stringOf(node)}`)}.`;
          report({ ...spot(block, node), message, suggestion: `Use ${listOf(words(allowed).map(quote), "or")}.` });
        }
      }
    }
  },
};
