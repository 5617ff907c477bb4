export interface Manifest {
  path: string;
  name?: string;
  version: string;
  /** It is never published. */
  isPrivate: boolean;
}

type Fields = { name?: unknown; version?: unknown; private?: unknown };

function json(text: string): Fields {
  try {
    return (JSON.parse(text) as Fields | null) ?? {};
  } catch {
    return {};
  }
}

const valueOf = (text: string, key: string) =>
  new RegExp(String.raw`^${key} {0,40}[:=] {0,40}["']?([\w@][\w@/.+-]*)`, "m").exec(text)?.[1];

const topLevel = (text: string): Fields => ({ name: valueOf(text, "name"), version: valueOf(text, "version") });

function toml(text: string): Fields {
  const tables = text
    .split(/^(?=\[)/m)
    .filter((table) => /^\[(?:(?:workspace\.)?package|project|tool\.poetry)\]/.test(table));
  return tables.map(topLevel).find((fields) => fields.version) ?? {};
}

const READERS: Readonly<Record<string, (text: string) => Fields>> = {
  "package.json": json,
  "composer.json": json,
  "deno.json": json,
  "Cargo.toml": toml,
  "pyproject.toml": toml,
  "Chart.yaml": topLevel,
  "pubspec.yaml": topLevel,
  "gradle.properties": topLevel,
  VERSION: (text) => ({ version: text.trim().split(/\s/, 1)[0] }),
};

export const MANIFEST_NAMES = Object.keys(READERS);

/** `undefined` when the file states no version, or a placeholder that a release job replaces. */
export function readManifest(path: string, text: string): Manifest | undefined {
  const {
    name,
    version,
    private: isPrivate,
  } = READERS[path.slice(path.lastIndexOf("/") + 1)]?.(text.replace(/^\uFEFF/, "")) ?? {};
  if (typeof version !== "string" || !/^v?\d/.test(version) || /^v?0\.0\.0(?!\d)/.test(version)) return undefined;
  return { path, name: typeof name === "string" ? name : undefined, version, isPrivate: isPrivate === true };
}
