import type { Rule } from "../../../../core/lint/rule.ts";
import { capitalise, listOf, quote } from "../../../../core/words.ts";
import { isNull } from "../../../../core/yaml/nodes.ts";
import { VMAGENT } from "../../dialects.ts";
import type { Server } from "../../model/server.ts";
import { spot, type Block } from "../../schema/decode.ts";
import {
  constraintsOn,
  hasMisspelt,
  isSet,
  pairOf,
  settingOf,
  titleOf,
  type ActiveConstraint,
} from "../../schema/settings.ts";
import { words } from "../../schema/types.ts";
import { existsIn } from "../../version.ts";

function isEmpty(block: Block, key: string): boolean {
  if (block.shape.fields.get(key)?.default === undefined) return !isSet(block, key);
  return pairOf(block, key)?.value.kind === "scalar" && settingOf(block, key) === "";
}

export const missingKey: Rule<Server> = {
  name: "prometheus/missing-key",
  severity: "error",
  summary: "A key that is required, always or by another key, is absent or empty.",
  reason: "Prometheus refuses the file, often without saying where.",
  examples: {
    bad: "scrape_configs:\n  - metrics_path: /stats\n",
    good: "scrape_configs:\n  - job_name: app\n    metrics_path: /stats\n",
  },
  check({ blocks, version, dialect }, report) {
    for (const block of blocks) {
      if (dialect === VMAGENT && block.shape.name !== "job") continue;

      const required = [...block.shape.fields].filter(([, field]) => field.required).map(([key]) => key);
      const constraints: ActiveConstraint[] = [{ all: required.join(" ") }, ...constraintsOn(block, version)];
      for (const { all, present, atLeastOne, cause, trigger } of constraints) {
        const absent = words(present).filter((key) => isNull(pairOf(block, key)?.value));
        for (const group of [...[...words(all), ...absent].map((key) => [key]), words(atLeastOne)]) {
          const keys = group.filter((key) => existsIn(block.shape.fields.get(key)!, version));
          if (
            keys.length === 0 ||
            !keys.every((key) => isEmpty(block, key)) ||
            group.some((key) => hasMisspelt(block, key))
          )
            continue;
          const names = listOf(keys.map(quote), "or");
          const empty = pairOf(block, keys[0]!);
          report({
            ...spot(block, empty?.key ?? trigger?.key ?? block.head),
            identity: `${block.shape.name} ${names}`,
            message: `${capitalise(titleOf(block))}${cause ? ` with ${cause}` : ""} needs ${empty ? "a value for " : ""}${names}.`,
            suggestion: `${empty ? "Fill in" : "Add"} ${quote(keys[0]!)}${trigger && !empty ? `, or change ${quote(trigger.key.text)}` : ""}.`,
          });
        }
      }
    }
  },
};
