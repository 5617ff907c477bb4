import { didYouMean, nearest } from "../../../core/nearest.ts";
import { replace } from "../../../core/text/edits.ts";
import { capitalise, listOf, quote } from "../../../core/words.ts";
import { entryAt, type Mapping, type Scalar } from "../config/values.ts";
import { applyTo, type Shape, type Spot } from "./shapes.ts";

/** A mapping whose keys the user chooses. */
export function named(shape: Shape): Shape {
  return {
    name: "a mapping",
    kinds: ["mapping"],
    check(value, spot) {
      for (const entry of (value as Mapping).entries.values()) applyTo(shape, entry, spot);
    },
  };
}

export interface Constraints {
  /** Keys that must be there; of `a|b`, one will do. */
  required?: readonly string[];
  /** Pairs of keys that cannot stand together. */
  exclusive?: readonly (readonly [string, string])[];
  /** Keys that need another. */
  needs?: Readonly<Record<string, string>>;
  /** GitLab passes over an unknown key here. */
  lenient?: boolean;
  /** Advice for an unknown key, where the nearest name is not the best. */
  advise?: (key: string) => string | undefined;
}

function refuseKey(key: Scalar, known: readonly string[], { label, faults }: Spot, { lenient, advise }: Constraints) {
  const advice = key.text === "<<" ? "`<<` merges only an alias of a mapping. Use `extends` here." : advise?.(key.text);
  const guess = advice === undefined && key.node ? nearest(key.text, known) : undefined;
  const message = `${quote(key.text)} is not a keyword of ${label}${lenient ? ", so it has no effect" : ""}.`;
  faults.add(
    "unknown-key",
    key,
    message,
    advice ?? (didYouMean(key.text, known) || "Remove it, or check its indentation."),
    {
      ...(lenient && { severity: "warning" }),
      ...(guess && {
        fix: { description: `Rename it to ${quote(guess)}.`, safe: false, edits: [replace(key.at, guess)] },
      }),
    },
  );
}

function checkConstraints(
  mapping: Mapping,
  meant: ReadonlySet<string | undefined>,
  spot: Spot,
  constraints: Constraints,
) {
  const { required = [], exclusive = [], needs = {} } = constraints;
  const { label, place, faults, open } = spot;
  const lacks = (key: string) => !entryAt(mapping, key) && !meant.has(key) && (!open || mapping.entries.has(key));
  for (const keys of required.map((choice) => choice.split("|")).filter((choice) => choice.every(lacks))) {
    faults.add(
      "missing-key",
      place,
      `${capitalise(label)} has no ${listOf(keys.map(quote), "or")}.`,
      `Add ${quote(keys[0]!)}.`,
    );
  }
  for (const [key, needed] of Object.entries(needs)) {
    const entry = entryAt(mapping, key);
    if (entry && lacks(needed))
      faults.add("missing-key", entry.key, `${quote(key)} needs ${quote(needed)} beside it.`, `Add ${quote(needed)}.`);
  }
  for (const [a, b] of exclusive) {
    const [first, second] = [entryAt(mapping, a), entryAt(mapping, b)];
    if (!first || !second) continue;
    const related = [{ file: second.key.file, at: second.key.at, message: `${quote(b)} is set here.` }];
    faults.add(
      "conflicting-keys",
      first.key,
      `${quote(a)} cannot be used together with ${quote(b)}.`,
      "Keep one of the two.",
      { related },
    );
  }
}

/** A mapping with fixed keys. A key with no value counts as absent. */
export function keys(shapes: Readonly<Record<string, Shape>>, constraints: Constraints = {}): Shape {
  return {
    name: "a mapping",
    kinds: ["mapping"],
    check(value, spot) {
      // A misspelt key is one fault, so the key that it stands for is not also missed.
      const meant = new Set<string | undefined>();
      for (const [name, entry] of (value as Mapping).entries) {
        if (!Object.hasOwn(shapes, name)) {
          if (!entry.key.vague) refuseKey(entry.key, Object.keys(shapes), spot, constraints);
          if (!constraints.lenient) meant.add(nearest(name, Object.keys(shapes)));
        } else if (entry.value.kind !== "null") applyTo(shapes[name]!, entry, spot);
      }
      checkConstraints(value as Mapping, meant, spot, constraints);
    },
  };
}

/** Gives each of the keys, separated by spaces, the same shape. */
export function each(names: string, shape: Shape): Record<string, Shape> {
  return Object.fromEntries(names.split(" ").map((name) => [name, shape]));
}
