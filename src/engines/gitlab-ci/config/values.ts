import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import type { YamlScalar } from "../../../core/yaml/nodes.ts";
import { scalarOffsets } from "../../../core/yaml/scalar-offsets.ts";

export interface Place {
  file: SourceFile;
  at: Range;
}

export interface Scalar extends Place {
  kind: "string" | "integer" | "float" | "boolean" | "null";
  /** As GitLab would print it: `1.1` for `1.10`, `true` for `yes`. */
  text: string;
  /** Absent when an input gave the text or a part of it. */
  node?: YamlScalar;
  /** Holds a `$[[ … ]]` whose value is not known offline. */
  vague?: boolean;
}

export interface List extends Place {
  kind: "list";
  items: readonly Value[];
}

export interface Entry {
  key: Scalar;
  value: Value;
}

export interface Mapping extends Place {
  kind: "mapping";
  entries: ReadonlyMap<string, Entry>;
}

export interface Reference extends Place {
  kind: "reference";
  path: readonly string[];
}

/** What an unread include would supply, or what a fault left behind. No check complains of it. */
export interface Unknown extends Place {
  kind: "unknown";
}

/** A piece of configuration, typed as GitLab types it, that keeps its place through every merge. */
export type Value = Scalar | List | Mapping | Reference | Unknown;

export const placeOf = ({ file, at }: Place): Place => ({ file, at });
export const unknownAt = (place: Place): Unknown => ({ kind: "unknown", ...placeOf(place) });
export const emptyMapping = (place: Place): Mapping => ({ kind: "mapping", entries: new Map(), ...placeOf(place) });
export const isScalar = (value: Value | undefined): value is Scalar => value !== undefined && "text" in value;

/** Where a stretch of a string is written; the whole string when an input gave its text. */
export function partOf({ file, at, node }: Scalar, start: number, end: number): Place {
  const offset = node && scalarOffsets(file.text, node);
  return { file, at: offset ? { start: offset(start), end: offset(Math.max(start, end - 1)) + 1 } : at };
}

/** GitLab takes a key with no value for an absent one. */
export function entryAt(value: Value | undefined, key: string): Entry | undefined {
  const entry = value?.kind === "mapping" ? value.entries.get(key) : undefined;
  return entry?.value.kind === "null" ? undefined : entry;
}

export function get(value: Value | undefined, ...keys: string[]): Value | undefined {
  return keys.reduce((found, key) => entryAt(found, key)?.value, value);
}

/** The text of a string that is known in full. */
export function textOf(value: Value | undefined): string | undefined {
  return value?.kind === "string" && !value.vague ? value.text : undefined;
}

export const isTrue = (value: Value | undefined) => value?.kind === "boolean" && value.text === "true";
export const isFalse = (value: Value | undefined) => value?.kind === "boolean" && value.text === "false";
export const entriesOf = (value: Value | undefined) => (value?.kind === "mapping" ? [...value.entries.values()] : []);

/** The items of nested lists, or a lone value as one item. */
export function flatten(value: Value | undefined): Value[] {
  if (value === undefined) return [];
  return value.kind === "list" ? value.items.flatMap(flatten) : [value];
}

export const stringsOf = (value: Value | undefined) =>
  flatten(value).filter((item): item is Scalar => item.kind === "string" && !item.vague);

/** The value itself, or under `key` in its long form, as with `image: x` and `image: {name: x}`. */
export const shortOrLong = (value: Value | undefined, key: string) =>
  value?.kind === "mapping" ? get(value, key) : value;

export function isBlank(value: Value): boolean {
  if (value.kind === "list") return value.items.length === 0;
  if (value.kind === "mapping") return value.entries.size === 0;
  return isScalar(value) && (value.text.trim() === "" || isFalse(value));
}

/** Equal for equal content, wherever it is written. */
export function contentOf(value: Value | undefined): string {
  if (value?.kind === "list") return `[${value.items.map(contentOf).join(", ")}]`;
  if (value?.kind === "mapping") {
    return `{${entriesOf(value)
      .map(({ key, value: inner }) => `${key.text}: ${contentOf(inner)}`)
      .join(", ")}}`;
  }
  if (value?.kind === "reference") return `!reference [${value.path.join(", ")}]`;
  return value?.kind === "string" ? JSON.stringify(value.text) : isScalar(value) ? value.text : "";
}
