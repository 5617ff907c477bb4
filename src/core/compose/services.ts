import { posix } from "node:path";
import { resolveInRepo } from "../repo-view.ts";
import type { SourceFile } from "../text/source-file.ts";
import { itemsAt, pairsAt, textAt, valueAt, type YamlNode, type YamlScalar } from "../yaml/nodes.ts";
import { parseYaml } from "../yaml/parse.ts";

/** A service as one file writes it. Other files of the project may add to it. */
export interface Service {
  name: string;
  key: YamlScalar;
  node: YamlNode;
  compose: ComposeFile;
}

export interface ComposeFile {
  file: SourceFile;
  folder: string;
  root?: YamlNode;
  services: Service[];
  /** Why it does not parse. */
  fault?: string;
}

export interface Port {
  /** As written, so a range or a variable too. */
  inner: string;
  published?: string;
  node: YamlNode;
}

export interface Mount {
  /** A path of the repository. Absent for a volume, inline content and any other path of the host. */
  source?: string;
  /** The name of a named volume. */
  volume?: string;
  target: string;
  readOnly: boolean;
  node: YamlNode;
}

const read = new WeakMap<SourceFile, ComposeFile>();

export function readCompose(file: SourceFile): ComposeFile {
  if (read.has(file)) return read.get(file)!;
  const parsed = parseYaml(file.text);
  const root = parsed.error ? undefined : parsed.documents[0];
  const compose: ComposeFile = { file, folder: posix.dirname(file.path), root, services: [] };
  compose.fault = parsed.error?.message;
  compose.services = pairsAt(root, "services").map(({ key, value }) => ({ name: key.text, key, node: value, compose }));
  read.set(file, compose);
  return compose;
}

export const textsAt = (node: YamlNode | undefined, ...keys: string[]) =>
  itemsAt(node, ...keys).flatMap((item) => textAt(item) ?? []);

/** The names in a list of `NAME=value` or in a mapping, which Compose takes alike, with where each is written. */
export function namesAt(node: YamlNode | undefined, ...keys: string[]): { name: string; at: YamlNode }[] {
  return [
    ...pairsAt(node, ...keys).map(({ key }) => ({ name: key.text, at: key })),
    ...itemsAt(node, ...keys).map((item) => ({ name: (textAt(item) ?? "").split("=")[0]!, at: item })),
  ].filter(({ name }) => name !== "");
}

/** Splits at colons, but not at the one in `${NAME:-default}`. */
const fieldsOf = (text: string) => text.match(/(?:\$\{[^{}]*\}|[^:])+/g) ?? [];

/** Its `ports` and `expose`. */
export function portsOf({ node: service }: Service): Port[] {
  return [...itemsAt(service, "ports"), ...itemsAt(service, "expose")].map((node) => {
    if (node.kind === "map") return { published: textAt(node, "published"), inner: textAt(node, "target") ?? "", node };
    const fields = fieldsOf((textAt(node) ?? "").replace(/\/\w+$/, ""));
    return { published: fields.at(-2), inner: fields.at(-1) ?? "", node };
  });
}

/** A path that a Compose file names, as a path of the repository. */
export function hostPath({ folder }: ComposeFile, written: string | undefined): string | undefined {
  const path = written?.replace(/^\$(?:PWD\b|\{PWD\})/, ".");
  return !path || /^~|[$\\:]/.test(path) ? undefined : resolveInRepo(folder, path);
}

function volumeOf(compose: ComposeFile, node: YamlNode): Mount {
  const fields = fieldsOf(textAt(node) ?? "");
  const source = textAt(node, "source") ?? (fields.length > 1 ? fields[0] : undefined);
  const isBind = textAt(node, "type") === "bind" || /^[.$]/.test(source ?? "");
  return {
    source: isBind ? hostPath(compose, source) : undefined,
    volume: !isBind && /^\w[\w.-]+$/.test(source ?? "") ? source : undefined,
    target: (textAt(node, "target") ?? fields[1] ?? fields[0] ?? "").replace(/(?<=.)\/$/, ""),
    readOnly: textAt(node, "read_only") === "true" || /\bro\b/.test(fields[2] ?? ""),
    node,
  };
}

export const volumesOf = ({ node, compose }: Service) =>
  itemsAt(node, "volumes").map((each) => volumeOf(compose, each));

/** Its `volumes`, `configs` and `secrets`. */
export function mountsOf(service: Service): Mount[] {
  const { compose } = service;
  const granted = (kind: string, folder: string) =>
    itemsAt(service.node, kind).map((node): Mount => {
      const name = textAt(node, "source") ?? textAt(node) ?? "";
      const source = hostPath(compose, textAt(compose.root, kind, name, "file"));
      const target = textAt(node, "target") ?? name;
      return { source, target: /^[/$]/.test(target) ? target : folder + target, readOnly: true, node };
    });
  return [...volumesOf(service), ...granted("configs", "/"), ...granted("secrets", "/run/secrets/")];
}

/** A key of its `build`, whose short form is the context. */
export function buildValue({ node }: Service, key: string): YamlNode | undefined {
  const build = valueAt(node, "build");
  return build?.kind === "scalar" && key === "context" ? build : valueAt(build, key);
}
