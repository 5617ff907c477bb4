import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { isMergeKey } from "../../../../core/yaml/nodes.ts";
import type { Server } from "../../model/server.ts";
import { spot } from "../../schema/decode.ts";

const FIRST = "scrape_configs:\n  - &base\n    job_name: app\n    scheme: https\n";

export const overwrittenByMerge: Rule<Server> = {
  name: "prometheus/overwritten-by-merge",
  severity: "warning",
  summary: "A key is written above a `<<` that sets it too.",
  reason: "Unlike most YAML loaders, Prometheus's applies keys in order, so the merged value wins.",
  examples: {
    bad: `${FIRST}  - scheme: http\n    <<: *base\n    job_name: legacy\n`,
    good: `${FIRST}  - <<: *base\n    scheme: http\n    job_name: legacy\n`,
  },
  check({ blocks, dialect }, report) {
    if (dialect.reader !== "Prometheus" || dialect.globalElsewhere) return;
    for (const block of blocks) {
      const { pairs, entries } = block.node;
      if (!pairs.some(({ key }) => isMergeKey(key))) continue;
      const own = new Set(pairs);
      for (const { key, value } of pairs) {
        const winner = entries.get(key.text);
        if (!winner || own.has(winner) || value.kind === "map") continue;
        if (block.file.slice(winner.value) === block.file.slice(value)) continue;
        report({
          ...spot(block, key),
          message: `The \`<<\` below replaces this ${quote(key.text)}.`,
          suggestion: "Move the `<<` line above it.",
          related: [{ at: winner.key, message: "This is the value that counts." }],
        });
      }
    }
  },
};
