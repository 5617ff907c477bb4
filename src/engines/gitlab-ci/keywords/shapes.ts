import { didYouMean } from "../../../core/nearest.ts";
import { capitalise, count, listOf, quote } from "../../../core/words.ts";
import type { Faults } from "../config/faults.ts";
import { flatten, isBlank, isScalar } from "../config/values.ts";
import type { Entry, List, Place, Scalar, Value } from "../config/values.ts";

/** Where a value stands. */
export interface Spot {
  /** For messages: a key between backticks, or words such as "a job". */
  label: string;
  /** Where a fault of a whole list or mapping is shown. */
  place: Place;
  faults: Faults;
  /** Something that we have not seen may add keys to mappings here. */
  open: boolean;
}

/** What a keyword accepts. */
export interface Shape {
  /** Such as "a list of strings". */
  name: string;
  kinds: readonly Value["kind"][];
  /** Further checks of a value of one of those kinds. */
  check?(value: Value, spot: Spot): void;
}

export function refuse(value: Value, { label, place, faults }: Spot, why: string, suggestion: string): void {
  faults.add("invalid-value", isScalar(value) ? value : place, `${capitalise(label)} ${why}.`, suggestion);
}

function refuseKind(shape: Shape, value: Value, spot: Spot): void {
  const wantsText = shape.kinds.includes("string");
  let [found, suggestion] = [`a ${value.kind}`, `Give it ${shape.name}.`];
  if (value.kind === "null") found = "empty";
  else if (isScalar(value)) {
    const kind = value.kind === "string" ? "text" : value.kind === "boolean" ? "boolean" : "number";
    found = `the ${kind} ${quote(value.node?.text ?? value.text)}`;
    if (wantsText) suggestion = "Put it in quotes.";
    else if (value.kind === "string" && shape.kinds.includes("list")) suggestion = "Put it in a list: `[…]`.";
  } else if (wantsText && value.kind === "mapping")
    suggestion += " Text that holds `: ` or starts with `{` needs quotes.";
  refuse(value, spot, `must be ${shape.name}, but is ${found}`, suggestion);
}

export function apply(shape: Shape, value: Value, spot: Spot): void {
  if (value.kind === "unknown" || value.kind === "reference") return;
  if (!shape.kinds.includes(value.kind)) refuseKind(shape, value, spot);
  else if (!isScalar(value) || !value.vague) shape.check?.(value, spot);
}

export function applyTo(shape: Shape, { key, value }: Entry, spot: Spot): void {
  apply(shape, value, { ...spot, label: quote(key.text), place: key });
}

export function checkShape(shape: Shape, value: Value | undefined, label: string, faults: Faults): void {
  if (value)
    apply(shape, value, { label: label.includes(" ") ? label : quote(label), place: value, faults, open: false });
}

export const ANYTHING: Shape = {
  name: "a value",
  kinds: ["string", "integer", "float", "boolean", "null", "list", "mapping"],
};
export const STRING: Shape = { name: "a string", kinds: ["string"] };
export const BOOLEAN: Shape = { name: "`true` or `false`", kinds: ["boolean"] };
export const INTEGER: Shape = { name: "a whole number", kinds: ["integer"] };
export const SCALAR: Shape = { name: "a single value", kinds: ["string", "integer", "float", "boolean"] };

export function text(check: (value: Scalar, spot: Spot) => void): Shape {
  return { ...STRING, check: (value, spot) => check(value as Scalar, spot) };
}

export function also(shape: Shape, check: (value: Value, spot: Spot) => void): Shape {
  return {
    ...shape,
    check(value, spot) {
      shape.check?.(value, spot);
      check(value, spot);
    },
  };
}

export const filled = (shape: Shape) =>
  also(shape, (value, spot) => {
    if (isBlank(value)) refuse(value, spot, "cannot be empty", "Fill it in, or remove it.");
  });

export const upTo = (length: number) =>
  text((value, spot) => {
    if (value.text.length > length) refuse(value, spot, `is longer than ${length} characters`, "Shorten it.");
  });

/** @param words Separated by spaces. The first `shown` of them are offered in messages. */
export function oneOf(words: string, shown = Infinity): Shape {
  const choices = words.split(" ");
  return text((value, spot) => {
    if (choices.includes(value.text)) return;
    const guess =
      didYouMean(value.text, choices) || `Use a value such as ${listOf(choices.slice(0, shown).map(quote), "or")}.`;
    refuse(value, spot, `cannot be ${quote(value.text)}`, guess);
  });
}

export const between = (min: number, max: number) =>
  also(INTEGER, (value, spot) => {
    const { text: digits } = value as Scalar;
    if (Number(digits) < min || Number(digits) > max)
      refuse(value, spot, `cannot be ${quote(digits)}`, `Use a number from ${min} to ${max}.`);
  });

/** The first of the shapes that takes the value's kind checks it. */
export function either(...shapes: Shape[]): Shape {
  return {
    name: listOf([...new Set(shapes.map(({ name }) => name))], "or"),
    kinds: shapes.flatMap(({ kinds }) => kinds),
    check: (value, spot) => shapes.find(({ kinds }) => kinds.includes(value.kind))!.check?.(value, spot),
  };
}

const MAX_NESTING = 10;
const nestingOf = (value: Value): number =>
  value.kind === "list" ? 1 + value.items.reduce((deepest, item) => Math.max(deepest, nestingOf(item)), 0) : 0;

/** @param nested Lists within the list, as anchors and `!reference` make them, count as their items. */
export function list(item: Shape, { max = Infinity, nested = false } = {}): Shape {
  return {
    name: "a list",
    kinds: ["list"],
    check(value, spot) {
      const items = nested ? flatten(value) : (value as List).items;
      if (items.length > max)
        refuse(value, spot, `has ${count(items.length, "item")}, and GitLab allows ${max}`, "Remove some.");
      if (nested && nestingOf(value) > MAX_NESTING)
        refuse(
          value,
          spot,
          `nests lists more than ${MAX_NESTING} deep`,
          "Use fewer levels of anchors and `!reference`.",
        );
      const label = `an item of ${spot.label}`;
      // Lists are never merged, so nothing unseen can add to their items.
      for (const each of items) apply(item, each, { ...spot, label, place: each, open: false });
    },
  };
}

export const STRINGS = list(STRING);
export const oneOrMore = (item: Shape) => either(item, list(item));
