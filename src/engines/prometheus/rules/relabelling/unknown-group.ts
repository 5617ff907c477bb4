import type { Rule } from "../../../../core/lint/rule.ts";
import { replace } from "../../../../core/text/edits.ts";
import { count, quote } from "../../../../core/words.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import { COLLECTOR } from "../../dialects.ts";
import { relabelling } from "../../examples.ts";
import { spotIn, type RelabelRule } from "../../model/relabel.ts";
import type { Server } from "../../model/server.ts";
import { VARIABLE } from "../../model/values.ts";
import { GROUP_REFERENCE, groupFor } from "../../values/patterns.ts";

const writing = (replacement: string) =>
  relabelling(["source_labels: [__address__]", "regex: (.+):.*", "target_label: pool", `replacement: ${replacement}`]);

/** For `$1_x`, the group that the writer meant. */
function meantGroup(name: string, { regex }: RelabelRule): string | undefined {
  const digits = /^\d+(?=\D)/.exec(name)?.[0];
  if (digits) return groupFor(digits, regex) === undefined ? undefined : digits;
  return [...regex.groupNames.keys()].find((group) => name.startsWith(`${group}_`));
}

export const unknownGroup: Rule<Server> = {
  name: "prometheus/unknown-group",
  severity: "warning",
  summary: "A replacement names a group that the regex does not have, as `$1_x` does.",
  reason: "The reference expands to nothing, and an empty result deletes the label.",
  fix: "unsafe",
  examples: { bad: writing("$1_pool"), good: writing("${1}_pool"), fixed: writing("${1}_pool") },
  check({ relabelRules, dialect }, report) {
    for (const rule of relabelRules) {
      if (rule.action !== "replace" && rule.action !== "labelmap") continue;
      const { block, regex } = rule;
      for (const [key, template] of [
        ["target_label", rule.target],
        ["replacement", rule.replacement],
      ] as const) {
        // The default `$1` with no group is the usual way to delete a label.
        const node = valueAt(block.node, key);
        const reference = [...template.matchAll(GROUP_REFERENCE)].find(
          ([whole, braced, bare]) => whole !== "$$" && groupFor(braced ?? bare!, regex) === undefined,
        );
        if (node?.kind !== "scalar" || !reference) continue;
        const [whole, , bare] = reference;
        const message = `${quote(whole)} expands to nothing: the regex has ${count(regex.groupCount, "group")}, and none is called ${quote(reference[1] ?? bare!)}.`;
        const meant = bare && meantGroup(bare, rule);
        if (!meant) {
          const suggestion = VARIABLE.test(whole)
            ? "Prometheus does not fill in environment variables here. Write the value itself."
            : "Add the group to the regex, or write `$$` for a dollar sign.";
          report({ ...spotIn(rule, key), message, suggestion });
          continue;
        }
        const braced = `\${${meant}}${bare.slice(meant.length)}`;
        const source = block.file.slice(node).replace(whole, () => braced);
        const text = block.node.flow && node.style === "plain" ? `'${source.replaceAll("'", "''")}'` : source;
        const description = `Write ${quote(dialect === COLLECTOR ? `$${braced}` : braced)}`;
        // The label begins to appear, which changes the series that are stored.
        report({ ...spotIn(rule, key), message, fix: { description, safe: false, edits: [replace(node, text)] } });
      }
    }
  },
};
