import { nearest } from "../../../core/nearest.ts";
import { quote } from "../../../core/words.ts";
import { isNull, pairsAt, valueAt, type YamlNode, type YamlPair } from "../../../core/yaml/nodes.ts";
import { booleanOf, numberOf, stringOf } from "../values/scalars.ts";
import { existsIn, type Version } from "../version.ts";
import type { Block } from "./decode.ts";
import { words, type Constraint } from "./types.ts";

export const titleOf = (block: Block) => block.shape.title ?? quote(block.key?.text ?? "");

export function pairOf(block: Block, path: string): YamlPair | undefined {
  const keys = path.split(".");
  const parent = valueAt(block.node, ...keys.slice(0, -1));
  const pair = parent?.kind === "map" ? parent.entries.get(keys.at(-1)!) : undefined;
  return pair && block.strays.includes(pair) ? undefined : pair;
}

/** What is written, or else the default. */
export function settingOf(block: Block, key: string): string {
  const pair = pairOf(block, key);
  return pair ? stringOf(pair.value) : (block.shape.fields.get(key)?.default ?? "");
}

const isZero = (node: YamlNode) => node.kind === "scalar" && (stringOf(node) === "" || booleanOf(node) === false);

/** Whether a key holds something other than its default. */
export function isSet(block: Block, path: string): boolean {
  const node = pairOf(block, path)?.value;
  if (!node) return false;
  const field = block.shape.fields.get(path);
  if (!field) return !isZero(node);
  const { type } = field;
  if (node.kind === "seq") return node.items.length > 0;
  if (node.kind === "map") {
    // Only a TLS block is held by value, so only that one can be there and yet be the default.
    if (type.kind === "block") return type.shape !== "tls" || pairsAt(node).some(({ value }) => !isZero(value));
    return node.entries.size > 0;
  }
  const name = type.kind === "scalar" ? type.name : undefined;
  if (name === "bool") return String(booleanOf(node) ?? !isNull(node)) !== (field.default ?? "false");
  if ((name === "int" || name === "uint") && numberOf(node) === 0) return false;
  return stringOf(node) !== (field.default ?? "");
}

/** A stray key that stands for `key`: its error says enough, and the absence of `key` need not be told too. */
export function hasMisspelt(block: Block, key: string): boolean {
  return block.strays.some((stray) => nearest(stray.key.text, [key]) !== undefined);
}

export interface ActiveConstraint extends Constraint {
  /** The key and value that switch it on, such as "`action: hashmod`". */
  cause?: string;
  trigger?: YamlPair;
}

/** Older releases forgot to validate the HTTP settings of some kinds of discovery. */
export const isValidated = (block: Block, version: Version) =>
  existsIn({ since: block.owner?.shape.checkedSince }, version);

export function constraintsOn(block: Block, version: Version): ActiveConstraint[] {
  if (!isValidated(block, version)) return [];
  return block.shape.constraints.flatMap((constraint): ActiveConstraint[] => {
    const { when, given, inside } = constraint;
    if (!existsIn(constraint, version) || (inside && block.owner?.shape.name !== inside)) return [];
    if (when) {
      const [key, values] = when;
      const value = settingOf(block, key);
      if (!words(values.toLowerCase()).includes(value.toLowerCase()) || hasMisspelt(block, key)) return [];
      const trigger = pairOf(block, key);
      return [{ ...constraint, trigger, cause: `${trigger ? "" : "the default "}${quote(`${key}: ${value}`)}` }];
    }
    if (!given) return [constraint];
    const key = words(given).find((candidate) => isSet(block, candidate));
    return key ? [{ ...constraint, trigger: pairOf(block, key), cause: quote(key) }] : [];
  });
}
