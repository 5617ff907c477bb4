import type { SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import type { YamlNode, YamlScalar } from "../../../core/yaml/nodes.ts";
import { adviceOnLimit } from "../../../core/yaml/limits.ts";
import { parseYaml } from "../../../core/yaml/parse.ts";
import { Faults } from "./faults.ts";
import { checkForLibyaml } from "./libyaml.ts";
import { typePlain } from "./scalars.ts";
import { isBlank, type Entry, type Mapping, type Scalar, type Value } from "./values.ts";

const MAX_BYTES = 2 * 1024 * 1024;
/** GitLab cuts a file at its first two `---` lines, and parses each piece alone. */
const MAX_PIECES = 3;

/** One file as it is written, before inputs and includes. */
export interface ConfigFile {
  file: SourceFile;
  /** The YAML of its documents. */
  roots: YamlNode[];
  header?: Mapping;
  /** Absent when the file is empty or `broken`. */
  body?: Mapping;
  broken: boolean;
  faults: Faults;
}

class Converter {
  readonly #config: ConfigFile;
  /** An alias shares the content of its anchor, so it is converted once. */
  readonly #converted = new Map<object, Value>();

  constructor(config: ConfigFile) {
    this.#config = config;
  }

  value(node: YamlNode): Value {
    const { file, faults } = this.#config;
    const { start, end } = node.alias ?? node;
    const place = { file, at: { start, end } };
    if (node.tag === "!reference") {
      const items = node.kind === "seq" ? node.items.map((item) => this.value(item)) : [];
      const path = items.flatMap((item) => (item.kind === "string" ? [item.text] : []));
      if (path.length > 0 && path.length === items.length) return { kind: "reference", path, ...place };
      const message = "`!reference` takes a list of one or more keys, each of them a string.";
      faults.add("invalid-reference", place, message, "Write it like `!reference [.setup, script]`.");
      return { kind: "unknown", ...place };
    }
    if (node.kind === "scalar") return this.#scalar(node);
    const content = node.kind === "seq" ? node.items : node.entries;
    const known = this.#converted.get(content);
    if (known) return { ...known, ...place };
    const entries = new Map<string, Entry>();
    for (const [name, { key, value }] of node.kind === "map" ? node.entries : []) {
      entries.set(name, { key: { ...this.#scalar(key), text: name }, value: this.value(value) });
    }
    const value: Value =
      node.kind === "seq"
        ? { kind: "list", items: node.items.map((item) => this.value(item)), ...place }
        : { kind: "mapping", entries, ...place };
    this.#converted.set(content, value);
    return value;
  }

  #scalar(node: YamlScalar): Scalar {
    const { file, faults } = this.#config;
    const place = { file, at: { start: node.start, end: node.end } };
    const isTyped = node.tag === undefined ? node.style === "plain" : /^!!(?:int|float|bool|null)$/.test(node.tag);
    const { kind, text } = isTyped ? typePlain(node.text) : { kind: "string" as const, text: node.text };
    if (kind !== "date") return { kind, text, node, ...place };
    const message = `YAML reads ${quote(text)} as a date, and GitLab refuses a file that holds one.`;
    faults.add("yaml-syntax", place, message, "Put it in quotes.");
    return { kind: "string", text, node, ...place };
  }
}

function piecesOf(text: string): { start: number; end: number }[] {
  const pieces = [{ start: 0, end: text.length }];
  for (const { index } of text.matchAll(/^---\s/gm)) {
    if (pieces.length === MAX_PIECES) break;
    pieces.at(-1)!.end = index;
    pieces.push({ start: index, end: text.length });
  }
  return pieces;
}

function adviceFor(message: string): string {
  if (message.includes("no anchor")) {
    return "An anchor serves only the lines below it in its own document. Across files, use `extends` or `!reference`.";
  }
  return "Check the indentation here and just above, and quote text that holds `: ` or starts with a symbol.";
}

function readDocuments(config: ConfigFile): Mapping[] {
  const { file, faults } = config;
  const converter = new Converter(config);
  const documents: Mapping[] = [];
  for (const piece of piecesOf(file.text)) {
    const parsed = parseYaml(file.slice(piece), (offset) => offset + piece.start);
    if (parsed.error) {
      const { message, at } = parsed.error;
      const onLimit = adviceOnLimit(message);
      const verdict = onLimit ? "This file was not checked" : "This is not valid YAML";
      faults.add("yaml-syntax", { file, at }, `${verdict}: ${message}.`, onLimit ?? adviceFor(message));
      config.broken = true;
      continue;
    }
    const [root] = parsed.documents;
    const document = root && converter.value(root);
    if (!document || isBlank(document)) continue;
    config.roots.push(root);
    checkForLibyaml(root, piece, config);
    if (document.kind === "mapping") documents.push(document);
    else {
      const message = "The top level of a pipeline file must be a mapping of jobs and keywords.";
      faults.add("yaml-syntax", document, message, "Start each job with its name and a colon, with no dash in front.");
      config.broken = true;
    }
  }
  return documents;
}

function parse(file: SourceFile): ConfigFile {
  const config: ConfigFile = { file, roots: [], broken: false, faults: new Faults() };
  if (file.raw.length > MAX_BYTES / 3 && new TextEncoder().encode(file.raw).length > MAX_BYTES) {
    const message = "This file is larger than 2 MiB, the most that GitLab reads unless an administrator allows more.";
    config.faults.add(
      "limit-exceeded",
      { file, at: { start: 0, end: 0 } },
      message,
      "Split it, and `include` the parts.",
    );
  }
  const documents = readDocuments(config);
  if (config.broken) return config;
  if (documents.length > 1 && documents[0]!.entries.has("spec")) config.header = documents.shift();
  config.body = config.header ? documents.pop() : documents.shift();
  for (const { entries } of documents) {
    const [first] = entries.values();
    const message = `GitLab ignores the YAML document that begins with ${quote(first!.key.text)}.`;
    const suggestion = "Remove the `---` line that sets it apart. Only a `spec` header is a document of its own.";
    config.faults.add("ignored-document", first!.key, message, suggestion);
  }
  return config;
}

const parsedFiles = new WeakMap<SourceFile, ConfigFile>();

export function readConfigFile(file: SourceFile): ConfigFile {
  if (!parsedFiles.has(file)) parsedFiles.set(file, parse(file));
  return parsedFiles.get(file)!;
}
