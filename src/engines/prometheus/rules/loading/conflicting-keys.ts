import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { isNull } from "../../../../core/yaml/nodes.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";
import { constraintsOn, isSet, pairOf } from "../../schema/settings.ts";
import { words } from "../../schema/types.ts";

export const conflictingKeys: Rule<Server> = {
  name: "prometheus/conflicting-keys",
  severity: "error",
  summary: "Two keys that exclude each other are both set, or a relabel action has a key that it does not take.",
  reason: "Prometheus refuses the file.",
  examples: {
    bad: jobWith("bearer_token_file: /run/token", "basic_auth:", "  username: scraper"),
    good: jobWith("bearer_token_file: /run/token"),
  },
  check({ blocks, version }, report) {
    for (const block of blocks) {
      const setAmong = (keys?: string) =>
        words(keys)
          .filter((key) => isSet(block, key))
          .map((key) => pairOf(block, key)!);
      for (const { atMostOne, none, unwritten, cause, trigger } of constraintsOn(block, version)) {
        const [first, ...others] = setAmong(atMostOne).sort((a, b) => a.key.start - b.key.start);
        const written = words(unwritten)
          .flatMap((key) => pairOf(block, key) ?? [])
          .filter(({ value }) => !isNull(value));
        const clashes = [
          ...others.map((pair) => ({ pair, other: first, name: quote(first!.key.text) })),
          ...[...setAmong(none), ...written].map((pair) => ({ pair, other: trigger, name: cause })),
        ];
        for (const { pair, other, name } of clashes) {
          report({
            ...spot(block, pair.key),
            message: `${quote(pair.key.text)} cannot be set together with ${name}.`,
            suggestion: "Keep the one that you mean, and remove the other.",
            related: other && [{ at: other.key, message: `${quote(other.key.text)} is set here.` }],
          });
        }
      }
    }
  },
};
