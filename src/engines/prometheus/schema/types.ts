import type { Lifetime } from "../version.ts";

export const SCALARS = [
  "string",
  "secret",
  "bool",
  "int",
  "uint",
  "float",
  "percent",
  "duration",
  "size",
  "quota",
  "regex",
  "uuid",
  "url",
  "serverUrl",
  "httpUrl",
  "glob",
  "targetGlob",
  "znode",
  "name",
  "authType",
  "header",
  "scrapeHeader",
  "label",
  "externalLabel",
  "labelValue",
  "fieldSelector",
  "labelSelector",
  "any",
] as const;
export type ScalarName = (typeof SCALARS)[number];

export interface Choice extends Lifetime {
  text: string;
}

export type Type =
  | { kind: "scalar"; name: ScalarName }
  | { kind: "choice"; choices: Choice[]; anyCase: boolean }
  | { kind: "list"; item: Type }
  | { kind: "dict"; key: Type; value: Type }
  | { kind: "block"; shape: string };

export interface Field extends Lifetime {
  type: Type;
  required: boolean;
  default?: string;
}

/** Keys are separated by spaces, and `a.b` reaches into a block. A key counts as set when it is not at its default. */
export interface Constraint extends Lifetime {
  /** Holds only while that key has one of those values. */
  when?: [key: string, values: string];
  /** Holds only while one of these is set. */
  given?: string;
  /** Holds only directly inside a block of that shape. */
  inside?: string;
  all?: string;
  /** Required, though they may be empty text. */
  present?: string;
  atLeastOne?: string;
  atMostOne?: string;
  none?: string;
  /** Refused even at their defaults. */
  unwritten?: string;
  positive?: string;
  /** The first must not exceed the second. */
  ordered?: string;
  /** Items of that list must differ, or differ in that key of theirs. */
  distinct?: [list: string, key?: string];
  /** The values that a key of that list's items may have. */
  itemsIn?: [list: string, key: string, values: string];
}

/**
 * One mapping of the config. Each word of `keys` is `name*@since<until:type=default`, where all but the name is
 * optional and `*` means that it cannot be empty. A type is a scalar's name (`string` if left out), another shape's
 * name, `[item]`, `{key>value}`, or choices such as `a|b@3.2` (after `~`, in any letter case).
 */
export interface ShapeData {
  /** Follows "in", as in "in a job". */
  title?: string;
  keys: string;
  /** Shapes whose keys and constraints are inlined in this one. */
  with?: string;
  /** The first release that checks the inlined constraints here, and those of the blocks directly inside. */
  checkedSince?: string;
  constraints?: Constraint[];
}

export type Shapes = Readonly<Record<string, ShapeData>>;

export interface Shape {
  name: string;
  title?: string;
  checkedSince?: string;
  fields: ReadonlyMap<string, Field>;
  constraints: readonly Constraint[];
}

export const words = (text = "") => text.split(/\s+/).filter(Boolean);
