import type { Range, SourceFile } from "../../../core/text/source-file.ts";
import {
  isMergeKey,
  textAt,
  type YamlMap,
  type YamlNode,
  type YamlPair,
  type YamlScalar,
} from "../../../core/yaml/nodes.ts";
import type { Dialect } from "../dialects.ts";
import { existsIn, type Version } from "../version.ts";
import { parseType, shapeOf } from "./shapes.ts";
import type { Shape, Type } from "./types.ts";

export interface Place {
  file: SourceFile;
  /** The name of the job that holds it. */
  scope?: string;
}

/** The part of a problem that says where it is. */
export const spot = ({ file, scope }: Place, { start, end }: Range) => ({ file, scope, at: { start, end } });
export type Spot = ReturnType<typeof spot>;

/** A node with the type that the schema expects of it, which it may not have. */
export interface Value extends Place {
  node: YamlNode;
  type: Type;
  /** The nearest key above it. */
  key?: YamlScalar;
  role: "root" | "value" | "item" | "key";
  owner?: Block;
  /** The value that a merge gave this key first. go-yaml decodes on top of it. */
  beneath?: YamlNode;
}

/** A mapping with a fixed set of keys. */
export interface Block extends Place {
  node: YamlMap;
  shape: Shape;
  key?: YamlScalar;
  /** Its key, or its first entry's when it is an item of a list. */
  head: Range;
  owner?: Block;
  /** The keys that its shape does not have in this release. */
  strays: YamlPair[];
}

/** Every pair that the loader meets, in order: overridden ones are decoded and can be refused too. */
export function mergedPairs(map: YamlMap): YamlPair[] {
  return map.pairs.flatMap((pair) => {
    const sources = pair.value.kind === "seq" ? pair.value.items.toReversed() : [pair.value];
    const isMerge = isMergeKey(pair.key) && sources.every((source) => source.kind === "map");
    return isMerge ? sources.flatMap(mergedPairs) : [pair];
  });
}

export const isJson = (file: SourceFile) => /\.json$/i.test(file.path);

/** Lays YAML trees over the schema. It judges nothing: the rules read what it gathers. */
export class Decoder {
  readonly values: Value[] = [];
  readonly blocks: Block[] = [];
  readonly #dialect: Dialect;
  readonly #version: Version;

  constructor(dialect: Dialect, version: Version) {
    this.#dialect = dialect;
    this.#version = version;
  }

  /** Returns the blocks of this tree. */
  decode(file: SourceFile, node: YamlNode, type: string): Block[] {
    const first = this.blocks.length;
    this.#visit({ file, node, type: parseType(type), role: "root" });
    return this.blocks.slice(first);
  }

  #visit(value: Value): void {
    this.values.push(value);
    const { node, type, file, scope, owner, key } = value;
    const inner = { file, scope, owner };
    if (type.kind === "list" && node.kind === "seq") {
      for (const item of node.items) this.#visit({ ...inner, key, node: item, type: type.item, role: "item" });
    } else if (type.kind === "dict" && node.kind === "map") {
      for (const pair of mergedPairs(node)) {
        this.#visit({ ...inner, key, node: pair.key, type: type.key, role: "key" });
        this.#visit({ ...inner, key: pair.key, node: pair.value, type: type.value, role: "value" });
      }
    } else if (type.kind === "block" && node.kind === "map")
      this.#block(value, node, shapeOf(type.shape, this.#dialect));
  }

  #block({ file, key, role, owner, beneath, ...value }: Value, written: YamlMap, shape: Shape): void {
    const node =
      beneath?.kind === "map" ? { ...written, entries: new Map([...beneath.entries, ...written.entries]) } : written;
    const scope = shape.name === "job" ? textAt(node, "job_name") : value.scope;
    const head = (role === "value" ? key : node.pairs[0]?.key) ?? node;
    const block: Block = { file, scope, node, shape, key, head, owner, strays: [] };
    this.blocks.push(block);
    const earlier = new Map<string, YamlNode>();
    const isTargetJson = shape.name === "group" && !owner && isJson(file);
    for (const pair of mergedPairs(node)) {
      // Go's JSON decoder ignores the case of keys.
      const field = shape.fields.get(isTargetJson ? pair.key.text.toLowerCase() : pair.key.text);
      if (!field || !existsIn(field, this.#version)) block.strays.push(pair);
      else {
        const common = { file, scope, owner: block, key: pair.key, beneath: earlier.get(pair.key.text) };
        this.#visit({ ...common, node: pair.value, type: field.type, role: "value" });
        earlier.set(pair.key.text, pair.value);
      }
    }
  }
}
