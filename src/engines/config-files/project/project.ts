import { posix } from "node:path";
import { resolveInRepo, tryRead, type RepoView } from "../../../core/repo-view.ts";
import { isDataMap, type Data, type DataMap } from "../../../core/yaml/data.ts";

/** A value, and the file that it was read from. */
export interface Found<T> {
  value: T;
  source: string;
}

export function found<T>(value: T | undefined, source: string | undefined): Found<T> | undefined {
  return value === undefined || source === undefined ? undefined : { value, source };
}

const MANIFESTS = {
  node: ["package.json"],
  python: ["pyproject.toml", "requirements.txt"],
  go: ["go.mod"],
} as const;
export type Runtime = keyof typeof MANIFESTS;
export const RUNTIMES = ["node", "python", "go"] as const satisfies Runtime[];

/** In a monorepo, a file belongs to the package that it is saved in. */
function folderFor(view: RepoView, output: string | undefined): string {
  const manifests = Object.values(MANIFESTS).flat();
  let folder = resolveInRepo(".", posix.dirname(output ?? ".")) ?? ".";
  while (folder !== "." && !manifests.some((name) => view.has(`${folder}/${name}`))) folder = posix.dirname(folder);
  return folder;
}

function parseManifest(text: string | undefined): DataMap | undefined {
  try {
    const data = JSON.parse(text ?? "") as Data;
    return isDataMap(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** What a project's own files say about it. Names are relative to the project's folder. */
export class Project {
  readonly warnings: string[] = [];
  readonly #view: RepoView;
  readonly #folder: string;
  readonly #manifest: DataMap | undefined;

  constructor(view: RepoView, output?: string) {
    this.#view = view;
    this.#folder = folderFor(view, output);
    this.#manifest = parseManifest(this.text("package.json"));
    if (!this.#manifest && this.has("package.json"))
      this.warnings.push("`package.json` cannot be read as JSON, so no default came from it.");
  }

  has(name: string): boolean {
    return this.#view.has(posix.join(this.#folder, name));
  }

  /** Whether a file, named from the root of the view, lies in a subfolder of the project. */
  isAbove(file: string): boolean {
    return (resolveInRepo(".", posix.dirname(file)) ?? this.#folder) !== this.#folder;
  }

  first(...names: readonly string[]): string | undefined {
    return names.find((name) => this.has(name));
  }

  paths(): string[] {
    const prefix = this.#folder === "." ? "" : `${this.#folder}/`;
    return this.#view.paths().flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  }

  text(name: string): string | undefined {
    return tryRead(this.#view, posix.join(this.#folder, name))?.text;
  }

  /** The first group of `pattern` in a file. */
  match(name: string, pattern: RegExp): Found<string> | undefined {
    return found(pattern.exec(this.text(name) ?? "")?.[1], name);
  }

  /** Like `match`, for a file that also holds for the folders below it, as `.nvmrc` does. The nearest one counts. */
  inherited(name: string, pattern: RegExp): Found<string> | undefined {
    const depth = this.#folder === "." ? 0 : this.#folder.split("/").length;
    const nearest = this.first(...Array.from({ length: depth + 1 }, (_, level) => "../".repeat(level) + name));
    return nearest === undefined ? undefined : this.match(nearest, pattern);
  }

  /** A value of `package.json`. */
  field(...keys: readonly string[]): Data | undefined {
    return keys.reduce<Data | undefined>((data, key) => (isDataMap(data) ? data[key] : undefined), this.#manifest);
  }

  textField(...keys: readonly string[]): string | undefined {
    const value = this.field(...keys);
    return typeof value === "string" && value.trim() !== "" ? value : undefined;
  }

  versionOf(name: string): string | undefined {
    const groups = ["dependencies", "devDependencies", "peerDependencies"];
    return groups.map((group) => this.textField(group, name)).find((version) => version !== undefined);
  }

  uses(name: string): Found<boolean> | undefined {
    return this.versionOf(name) === undefined ? undefined : found(true, `package.json (${name})`);
  }

  get typescript(): Found<boolean> | undefined {
    return this.uses("typescript") ?? found(true, this.first("tsconfig.json"));
  }

  get isModule(): boolean {
    return this.field("type") === "module";
  }

  get runtime(): Found<Runtime> | undefined {
    // A Go or Python project often keeps a `package.json` for its tools, and that one starts nothing.
    const order = this.textField("scripts", "start") ? RUNTIMES : RUNTIMES.toReversed();
    return order.map((runtime) => found(runtime, this.first(...MANIFESTS[runtime]))).find(Boolean);
  }

  /** Whether the project has the manifest of a runtime. */
  isFor(runtime: Runtime): boolean {
    return this.first(...MANIFESTS[runtime]) !== undefined;
  }
}
