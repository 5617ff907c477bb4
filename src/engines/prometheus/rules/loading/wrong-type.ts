import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import { replace } from "../../../../core/text/edits.ts";
import { isNull, valueAt } from "../../../../core/yaml/nodes.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";
import { hasType, subjectOf } from "../../model/values.ts";
import { isJson, spot, type Value } from "../../schema/decode.ts";

const EXPECTED = { scalar: "scalar", choice: "scalar", list: "seq", dict: "map", block: "map" } as const;
const NAMES = { scalar: "a single value", seq: "a list", map: "a mapping" };

function mendFor({ node, type, file, role }: Value): Pick<Problem, "suggestion" | "fix"> {
  if (type.kind !== "list") {
    if (EXPECTED[type.kind] === "scalar")
      return { suggestion: "Give it one value, in quotes if it holds brackets or `: `." };
    if (node.kind === "scalar") return { suggestion: "Write `key: value` entries, with a space after each colon." };
    return {
      suggestion: role === "root" ? "Put the jobs under `scrape_configs:`." : "Remove the `-` before its entries.",
    };
  }
  if (valueAt(node, "scrape_configs"))
    return { suggestion: "Remove the `scrape_configs:` line, and give the jobs alone." };
  const isOneWord = node.kind === "scalar" && !node.alias && !node.anchor && /^[^\s,]+$/.test(file.slice(node));
  if (!isOneWord || EXPECTED[type.item.kind] !== "scalar") return { suggestion: "Begin each item with `- `." };
  const item =
    node.style === "plain" && /[^\w./-]/.test(node.text) ? `'${node.text.replaceAll("'", "''")}'` : file.slice(node);
  return { fix: { description: "Put the value in square brackets", safe: true, edits: [replace(node, `[${item}]`)] } };
}

function mayBeEmptyItem({ type }: Value): boolean {
  if (type.kind === "scalar") return !["targetGlob", "znode", "name"].includes(type.name);
  return type.kind === "block" && type.shape === "filter";
}

export const wrongType: Rule<Server> = {
  name: "prometheus/wrong-type",
  severity: "error",
  summary: "A list, a mapping or a single value stands where another of them must, or a list has an empty entry.",
  reason: "Prometheus refuses the file, and names a Go type in place of the key.",
  fix: "safe",
  examples: {
    bad: jobWith("static_configs:", '  - targets: "app:9100"'),
    good: jobWith(...targets("app:9100")),
    fixed: jobWith(...targets("app:9100")),
  },
  check({ values, dialect, file }, report) {
    for (const value of values) {
      const { node, type, key, role } = value;
      const expected = EXPECTED[type.kind];
      if (hasType(value, "any") || (node.kind === "scalar" && dialect.placeholder?.test(node.text))) continue;
      const where = spot(value, node.alias ?? (role === "value" && node.kind !== "scalar" ? key! : node));
      if (isNull(node)) {
        if (role !== "item" || mayBeEmptyItem(value)) continue;
        report({ ...where, message: `${subjectOf(value)} is empty.`, suggestion: "Fill it in, or remove its `-`." });
      } else if (node.kind !== expected) {
        report({
          ...where,
          message: `${subjectOf(value)} must be ${NAMES[expected]}, not ${NAMES[node.kind]}.`,
          ...mendFor(value),
        });
      } else if (node.kind === "scalar" && node.style === "plain" && value.file !== file && isJson(value.file)) {
        const fix = { description: "Quote the value", safe: true, edits: [replace(node, `"${node.text}"`)] };
        report({ ...where, message: `${subjectOf(value)} must be a string in a JSON target file.`, fix });
      }
    }
  },
};
