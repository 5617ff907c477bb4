import type { Mapping, Value } from "./values.ts";

const MAX_VALUES = 2_000_000;
const MAX_DEPTH = 400;

/** Ends the building of a pipeline that includes, `extends` or `!reference` blow up. */
export class TooLarge extends Error {}

export function refuseDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new TooLarge(`nests deeper than ${MAX_DEPTH} levels`);
}

function refuseSize(size: number): void {
  if (size > MAX_VALUES) throw new TooLarge("grows to more than 2 million values");
}

const measures = new WeakMap<object, { size: number; height: number }>();

/** Counts a shared value as often as it is used, without walking it again. Throws `TooLarge`. */
export function measure(value: Value, depth = 0): { size: number; height: number } {
  if (value.kind !== "list" && value.kind !== "mapping") return { size: 1, height: 0 };
  const content = value.kind === "list" ? value.items : value.entries;
  let measured = measures.get(content);
  refuseDepth(depth + (measured?.height ?? 0));
  if (measured) return measured;
  measured = { size: 1, height: 1 };
  for (const child of content.values()) {
    const { size, height } = measure("key" in child ? child.value : child, depth + 1);
    measured.size += size;
    measured.height = Math.max(measured.height, height + 1);
  }
  refuseSize(measured.size);
  measures.set(content, measured);
  return measured;
}

/** GitLab's deep merge, with a bound on the work for one pipeline. */
export class Merger {
  #copied = 0;

  /** Mappings are merged key by key; anything else in `over`, a list too, replaces what is `under` it. */
  merge(under: Mapping, over: Mapping): Mapping {
    if (under.entries.size === 0) return over;
    refuseSize((this.#copied += under.entries.size + over.entries.size));
    const entries = new Map(under.entries);
    for (const [name, entry] of over.entries) {
      const earlier = entries.get(name)?.value;
      const { key, value } = entry;
      const isDeep = earlier?.kind === "mapping" && value.kind === "mapping";
      entries.set(name, isDeep ? { key, value: this.merge(earlier, value) } : entry);
    }
    return { ...over, entries };
  }
}
