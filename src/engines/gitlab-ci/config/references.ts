import { quote } from "../../../core/words.ts";
import type { Faults } from "./faults.ts";
import { refuseDepth } from "./merge.ts";
import { contentOf, isFalse, isScalar, placeOf, unknownAt } from "./values.ts";
import type { Entry, Mapping, Reference, Value } from "./values.ts";

/** @param mayLack Whether something that we have not seen may supply what is missing under a top-level key. */
export function resolveReferences(config: Mapping, mayLack: (name: string) => boolean, faults: Faults): Mapping {
  const resolved = new Map<Value, Value>();
  const underWay = new Set<Reference>();

  const refuse = (reference: Reference, why: string, suggestion: string) => {
    faults.add("invalid-reference", reference, `${quote(contentOf(reference))} ${why}.`, suggestion);
    return unknownAt(reference);
  };

  const follow = (reference: Reference, depth: number): Value => {
    if (underWay.has(reference))
      return refuse(reference, "leads back to itself in a cycle", "Point it at another key.");
    let target: Value = config;
    for (const key of reference.path) {
      if (target.kind === "unknown") return unknownAt(reference);
      if (target.kind === "reference")
        return refuse(reference, "passes through another `!reference`", "Point it at the key that holds the value.");
      const entries: Mapping["entries"] = target.kind === "mapping" ? target.entries : new Map();
      const next = entries.get(key)?.value;
      if (!next && mayLack(reference.path[0]!)) return unknownAt(reference);
      if (!next)
        return refuse(
          reference,
          `finds no key ${quote(key)}`,
          faults.guess(key, [...entries.keys()]) || "Define it, or include the file that does.",
        );
      target = next;
    }
    if (target.kind === "null" || isFalse(target))
      return refuse(
        reference,
        "finds an empty or false value, which GitLab takes for a missing one",
        "Write the value out here.",
      );
    underWay.add(reference);
    const value = resolve(target, depth + 1);
    underWay.delete(reference);
    // A list or mapping that does not fit here is this line's fault; what is inside it keeps its own place.
    return isScalar(value) ? value : { ...value, ...placeOf(reference) };
  };

  const resolveMapping = (mapping: Mapping, depth: number): Mapping => {
    const entries = new Map<string, Entry>();
    for (const [name, { key, value }] of mapping.entries) entries.set(name, { key, value: resolve(value, depth + 1) });
    return { ...mapping, entries };
  };

  const resolve = (value: Value, depth: number): Value => {
    if (isScalar(value) || value.kind === "unknown") return value;
    refuseDepth(depth);
    let result = resolved.get(value);
    if (result) return result;
    if (value.kind === "reference") result = follow(value, depth);
    else if (value.kind === "mapping") result = resolveMapping(value, depth);
    else result = { ...value, items: value.items.map((item) => resolve(item, depth + 1)) };
    resolved.set(value, result);
    return result;
  };

  return resolveMapping(config, 0);
}
