import type { Range } from "../../../core/text/source-file.ts";
import { isNull, type YamlNode } from "../../../core/yaml/nodes.ts";
import { parseYaml } from "../../../core/yaml/parse.ts";

export interface FirstDocument {
  /** Absent when the file is empty or its first document does not parse. */
  root?: YamlNode;
  rest: YamlNode[];
  /** The start of a later document that has content. */
  ignored?: Range;
  /** A fault in any document. */
  error?: { message: string; at: Range };
}

/** Prometheus stops reading after one document, so a fault in a later one leaves `root` usable. */
export function parseFirstDocument(text: string): FirstDocument {
  const parsed = parseYaml(text);
  const firstContent = text.search(/^(?!---|%)[ \t]*[^\s#]/m);
  const marker = /^(?:---|\.\.\.)(?=\s|$)/gm;
  marker.lastIndex = Math.max(0, firstContent);
  const end = marker.exec(text)?.index;
  const ignored = end === undefined ? undefined : { start: end, end: end + 3 };
  if (!parsed.error) {
    const [root, ...rest] = parsed.documents;
    return { root, rest, ignored: rest.some((document) => !isNull(document)) ? ignored : undefined };
  }
  const first = end !== undefined && end <= parsed.error.at.start ? parseYaml(text.slice(0, end)) : parsed;
  return { root: first.error ? undefined : first.documents[0], rest: [], ignored, error: parsed.error };
}
