import { messageOf, UnreadableFile } from "../../../core/errors.ts";
import type { RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import { itemsAt, pairsAt, valueAt, type YamlNode } from "../../../core/yaml/nodes.ts";
import { parseFirstDocument } from "../homes/first-document.ts";
import { filesNamedBy } from "../homes/neighbours.ts";
import { hasTemplateMarks } from "../homes/recognise.ts";
import { isJson, spot, type Block, type Decoder, type Spot } from "../schema/decode.ts";
import { stringOf } from "../values/scalars.ts";

export interface Unparsed extends Spot {
  message: string;
}

/** A YAML text that Prometheus itself parses. */
export interface Document {
  file: SourceFile;
  root: YamlNode;
}

const KINDS = {
  jobs: { type: "included", fits: (root: YamlNode) => pairsAt(root).length === 1 && valueAt(root, "scrape_configs") },
  targets: { type: "[group]", fits: (root: YamlNode) => itemsAt(root).some((item) => valueAt(item, "targets")) },
};

function jsonError(file: SourceFile): Unparsed | undefined {
  try {
    if (file.text.trim() !== "") JSON.parse(file.bom ? `\uFEFF${file.text}` : file.text);
    return undefined;
  } catch (error) {
    // The engine's own message can quote the file, and differs between Node's releases.
    const start = Math.min(
      Number(/at position (\d+)/.exec(messageOf(error))?.[1] ?? strayComma(file.text)),
      file.text.length - 1,
    );
    const message = file.bom ? "JSON cannot begin with a byte order mark" : "it is not strict JSON";
    return { ...spot({ file }, { start, end: start + 1 }), message };
  }
}

const strayComma = (text: string) => Math.max(0, text.search(/,\s*[\]}]/));

/** The other files of the repository that a config reads. Each is decoded once. */
export class Parts {
  readonly files: SourceFile[] = [];
  readonly documents: Document[] = [];
  readonly unparsed: Unparsed[] = [];
  readonly unchecked: string[] = [];
  readonly #decoded = new Map<string, Block[]>();
  readonly #main: SourceFile;
  readonly #view: RepoView;
  readonly #decoder: Decoder;

  constructor(main: SourceFile, view: RepoView, decoder: Decoder) {
    this.#main = main;
    this.#view = view;
    this.#decoder = decoder;
  }

  /** The blocks of each file that the path names. */
  follow(pattern: YamlNode, kind: keyof typeof KINDS): { path: string; blocks: Block[] }[] {
    const { paths, guessed } = filesNamedBy(stringOf(pattern), this.#main.path, this.#view);
    return paths.map((path) => {
      const key = `${kind} ${path}`;
      if (!this.#decoded.has(key)) this.#decoded.set(key, this.#read(path, kind, guessed));
      return { path, blocks: this.#decoded.get(key)! };
    });
  }

  #read(path: string, kind: keyof typeof KINDS, guessed: boolean): Block[] {
    let file: SourceFile | undefined;
    try {
      file = this.#view.read(path);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.unchecked.push(`${quote(path)} was not read: ${error.message}`);
    }
    if (!file) return [];
    if (hasTemplateMarks(file.text)) {
      this.unchecked.push(`${quote(path)} is a template`);
      return [];
    }
    const { root, error } = parseFirstDocument(file.text);
    if (guessed && !(root && KINDS[kind].fits(root))) return [];
    if (path !== this.#main.path) this.files.push(file);
    const isStrictJson = kind === "targets" && isJson(file);
    const yamlError = error && !root ? { ...spot({ file }, error.at), message: error.message } : undefined;
    const fault = yamlError ?? (isStrictJson ? jsonError(file) : undefined);
    if (fault) this.unparsed.push(fault);
    if (fault || !root) return [];
    if (!isStrictJson) this.documents.push({ file, root });
    return this.#decoder.decode(file, root, KINDS[kind].type);
  }
}
