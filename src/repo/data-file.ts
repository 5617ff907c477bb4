import { UserError } from "../core/errors.ts";
import type { SourceFile } from "../core/text/source-file.ts";
import { quote } from "../core/words.ts";
import { isDataMap, toData, type DataMap } from "../core/yaml/data.ts";
import { isNull, repeatedKeys, walk, type YamlNode } from "../core/yaml/nodes.ts";
import { parseYaml } from "../core/yaml/parse.ts";

export type KeyPath = readonly (string | number)[];

/** A file of settings, or a spec, in YAML or JSON. */
export interface DataFile {
  path: string;
  data: DataMap;
  /** An error that names the line of a key. */
  refusal(keys: KeyPath, message: string): UserError;
}

export function readDataFile(file: SourceFile): DataFile {
  const refusalAt = (offset: number, message: string) =>
    new UserError(`${file.path}:${file.lineAt(offset)}: ${message}`);
  const parsed = parseYaml(file.text);
  if (parsed.error)
    throw refusalAt(parsed.error.at.start, `This cannot be read as YAML or JSON: ${parsed.error.message}.`);
  const [root, second] = parsed.documents.filter((document) => !isNull(document));
  if (second) throw refusalAt(second.start, "A second YAML document starts here. Join it to the first.");
  const data = root ? toData(root) : {};
  if (!isDataMap(data)) throw refusalAt(root!.start, "This file must be a mapping, with one `key: value` a line.");
  if (root) {
    walk(root, (node) => {
      const key = node.kind === "map" ? repeatedKeys(node)[0]?.repeat.key : undefined;
      if (key) throw refusalAt(key.start, `${quote(key.text)} is set twice. Keep one.`);
    });
  }
  return {
    path: file.path,
    data,
    refusal(keys, message) {
      let node: YamlNode | undefined = root;
      let offset = 0;
      for (const key of keys) {
        const pair = node?.kind === "map" ? node.entries.get(String(key)) : undefined;
        node = node?.kind === "seq" ? node.items[Number(key)] : pair?.value;
        offset = (pair?.key ?? node)?.start ?? offset;
      }
      return refusalAt(offset, message);
    },
  };
}
