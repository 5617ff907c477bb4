import type { Range } from "../text/source-file.ts";

interface NodeBase extends Range {
  /** As written, such as `!reference` or `!!str`. */
  tag?: string;
  anchor?: string;
  /** Set on a node that was reached through `*alias`: where that is written. The range is the anchored node's. */
  alias?: Range;
}

/** Untyped, since each tool has its own idea of `yes` and `010`. The range includes the quotes. */
export interface YamlScalar extends NodeBase {
  kind: "scalar";
  /** After quotes, escapes and folding. Empty for `key:`, whose range is then its key's. */
  text: string;
  style: "plain" | "single" | "double" | "literal" | "folded";
}

export interface YamlSeq extends NodeBase {
  kind: "seq";
  flow: boolean;
  items: YamlNode[];
}

export interface YamlPair {
  /** A key that is no scalar, as in `{{ name }}`, is given as a scalar of its source text. */
  key: YamlScalar;
  value: YamlNode;
  complexKey?: true;
}

export interface YamlMap extends NodeBase {
  kind: "map";
  flow: boolean;
  /** As written, with repeated keys and `<<`. */
  pairs: YamlPair[];
  /** What a loader ends with: merges applied in document order, the last of a key winning. */
  entries: ReadonlyMap<string, YamlPair>;
}

export type YamlNode = YamlScalar | YamlSeq | YamlMap;

export function isNull(node: YamlNode | undefined): boolean {
  if (node === undefined) return true;
  if (node.kind !== "scalar") return false;
  return node.style === "plain" && node.tag !== "!!str" && /^(?:|~|null|Null|NULL)$/.test(node.text);
}

export function isMergeKey(key: YamlScalar): boolean {
  return key.text === "<<" && key.style === "plain";
}

/** The value at a path of keys. */
export function valueAt(node: YamlNode | undefined, ...keys: string[]): YamlNode | undefined {
  let found = node;
  for (const key of keys) found = found?.kind === "map" ? found.entries.get(key)?.value : undefined;
  return found;
}

/** The text of the scalar at a path of keys, unless it is null. */
export function textAt(node: YamlNode | undefined, ...keys: string[]): string | undefined {
  const found = valueAt(node, ...keys);
  return found?.kind === "scalar" && !isNull(found) ? found.text : undefined;
}

export function itemsAt(node: YamlNode | undefined, ...keys: string[]): readonly YamlNode[] {
  const found = valueAt(node, ...keys);
  return found?.kind === "seq" ? found.items : [];
}

export function pairsAt(node: YamlNode | undefined, ...keys: string[]): YamlPair[] {
  const found = valueAt(node, ...keys);
  return found?.kind === "map" ? [...found.entries.values()] : [];
}

/** Each key that is written again in one mapping, with its first appearance. */
export function repeatedKeys(map: YamlMap): { first: YamlPair; repeat: YamlPair }[] {
  const seen = new Map<string, YamlPair>();
  return map.pairs.flatMap((pair) => {
    if (isMergeKey(pair.key)) return [];
    const first = seen.get(pair.key.text);
    if (!first) seen.set(pair.key.text, pair);
    return first ? [{ first, repeat: pair }] : [];
  });
}

/** Visits every node once, where it is written: aliases are not followed. */
export function walk(node: YamlNode, visit: (node: YamlNode) => void): void {
  if (node.alias) return;
  visit(node);
  if (node.kind === "seq") for (const item of node.items) walk(item, visit);
  if (node.kind === "map") for (const pair of node.pairs) walk(pair.value, visit);
}
