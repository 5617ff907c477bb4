import { quote } from "../../../core/words.ts";
import type { Faults } from "./faults.ts";
import type { Merger } from "./merge.ts";
import { emptyMapping, flatten, get, textOf, type Entry, type Mapping, type Value } from "./values.ts";

const MAX_LINKS = 11;

/** Merges each top-level mapping over its bases. `partial` names those with a base that could not be used. */
export function applyExtends(config: Mapping, open: boolean, merger: Merger, faults: Faults) {
  const extended = new Map<string, Mapping>();
  const partial = new Set<string>();
  const names = [...config.entries.keys()];

  const baseFor = (link: Value, chain: readonly string[]): Mapping | undefined => {
    const name = textOf(link);
    if (name === undefined) return undefined;
    const base = config.entries.get(name)?.value;
    const refuse = (why: string, suggestion: string) =>
      faults.add("invalid-extends", link, `\`extends\` names ${quote(name)}, ${why}.`, suggestion);
    if (!base) {
      return open
        ? undefined
        : refuse(
            "which no file of the pipeline defines",
            faults.guess(name, names) || "Define it, or include the file that does.",
          );
    }
    if (base.kind === "unknown") return undefined;
    if (base.kind !== "mapping")
      return refuse(
        "which is not a mapping of job keywords",
        "To reuse a list or a text, use `!reference` or an anchor.",
      );
    if (chain.includes(name)) return refuse("which leads back here in a cycle", "Remove one `extends` of the cycle.");
    if (chain.length > MAX_LINKS)
      return refuse(`which makes a chain of more than ${MAX_LINKS} links`, "Fold some of the bases into one.");
    const merged = extend(name, base, chain);
    if (partial.has(name)) partial.add(chain.at(-1)!);
    return merged;
  };

  const depths = new Map<string, number>();
  const extend = (name: string, own: Mapping, chain: readonly string[]): Mapping => {
    const links = flatten(get(own, "extends"));
    if (links.length === 0) return own;
    // A base is walked again only from deeper down, where it may pass the limit.
    if (extended.has(name) && (partial.has(name) || chain.length <= depths.get(name)!)) return extended.get(name)!;
    let merged = emptyMapping(own);
    for (const link of links) {
      const base = baseFor(link, [...chain, name]);
      if (base) merged = merger.merge(merged, base);
      else partial.add(name);
    }
    merged = merger.merge(merged, own);
    extended.set(name, merged);
    depths.set(name, chain.length);
    return merged;
  };

  const entries = new Map<string, Entry>();
  for (const [name, { key, value }] of config.entries) {
    entries.set(name, { key, value: value.kind === "mapping" ? extend(name, value, []) : value });
  }
  return { config: { ...config, entries }, partial };
}
