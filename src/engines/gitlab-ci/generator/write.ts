import { COLLECTION_STYLE, dump, SCALAR_STYLE, type Node } from "js-yaml";
import type { Data } from "../../../core/yaml/data.ts";
import { typePlain } from "../config/scalars.ts";
import { JOB_KEYWORDS } from "../keywords/job.ts";

/**
 * What a block cannot hold: characters at which libyaml ends a line, a leading tab, and blank lines at the end, to
 * which the blank line between two jobs would add one.
 */
const NEEDS_ESCAPES = /[\u0085\u2028\u2029]|^\n*\t|(?:^|\n)\n$/;

/** A spec's `!reference [.base, script]` reaches us as a bare list. */
function isReference(node: Node): boolean {
  const [base, keyword] =
    node.kind === "sequence" ? node.items.map((item) => (item.kind === "scalar" ? item.value : "")) : [];
  return /^\.[\w-]+$/.test(base ?? "") && JOB_KEYWORDS.includes(keyword ?? "");
}

/** @param keys The keys that lead to the node, with `-` for an item of a list. */
function restyle(node: Node, keys: readonly string[]): void {
  const key = keys.at(-1) ?? "";
  if (node.kind === "mapping") {
    for (const item of node.items) {
      restyle(item.key, []);
      restyle(item.value, [...keys, item.key.kind === "scalar" ? item.key.value : ""]);
    }
  } else if (node.kind === "sequence") {
    if (/^-$|script$|^rules$/.test(key) && isReference(node))
      Object.assign(node, { tag: "!reference", tagged: true, style: COLLECTION_STYLE.FLOW });
    for (const item of node.items) restyle(item, [...keys, "-"]);
  } else if (node.kind === "scalar" && node.tag.endsWith("str")) {
    // The library knows YAML's types, but GitLab's parser has more, such as `1,000` and `:name`.
    const typed = typePlain(node.value);
    const wouldChange = typed.kind !== "string" || typed.text !== node.value || NEEDS_ESCAPES.test(node.value);
    if (wouldChange || (keys.at(-2) === "variables" && key !== "-")) node.style = SCALAR_STYLE.DOUBLE_QUOTED;
  }
}

/** Top-level entries as YAML that GitLab reads back unchanged, with a blank line between them. */
export function writePipeline(entries: readonly (readonly [string, Data])[]): string {
  const write = ([key, value]: readonly [string, Data]) =>
    dump(
      { [key]: value },
      { lineWidth: -1, noRefs: true, transform: ([document]) => restyle(document!.contents!, []) },
    );
  return entries.map(write).join("\n");
}
