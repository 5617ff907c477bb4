import { isDataMap, type Data, type DataMap } from "../../../core/yaml/data.ts";

/** JavaScript of our own. What users give is data, so it can never become one of these. */
export class Code {
  readonly text: string;
  /** With arguments, `text` is a function that is called. */
  readonly args: readonly Value[] | undefined;

  constructor(text: string, args?: readonly Value[]) {
    this.text = text;
    this.args = args;
  }
}

/** A key whose value is `undefined` is left out. */
export type Value = string | number | boolean | null | Code | Value[] | ValueMap;
export interface ValueMap {
  [key: string]: Value | undefined;
}

export function isValueMap(value: Value | undefined): value is ValueMap {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Code);
}

export function entriesOf(map: ValueMap): [string, Value][] {
  return Object.entries(map).filter((entry): entry is [string, Value] => entry[1] !== undefined);
}

/** Mappings are merged key by key. Anything else replaces ours, and `null` removes a key of ours. */
export function merge(ours: ValueMap, theirs: DataMap): ValueMap {
  const merged = new Map(entriesOf(ours));
  for (const [key, value] of Object.entries(theirs)) {
    const below = merged.get(key);
    if (value === null && below !== undefined) merged.delete(key);
    else merged.set(key, isValueMap(below) && isDataMap(value) ? merge(below, value) : value);
  }
  return Object.fromEntries(merged);
}

/** The items if the condition holds, for spreading into a list. */
export const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

export const scalarText = (value: Data): string | undefined => (typeof value === "object" ? undefined : String(value));

/** Blocks of lines, with a blank line between those that are not empty. */
export function paragraphs(...blocks: readonly (readonly string[])[]): string {
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
