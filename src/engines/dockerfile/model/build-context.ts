import { posix } from "node:path";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import { matchLengths } from "../syntax/patterns.ts";

const MAX_PATTERNS = 1000;
const MAX_PATH = 300;

/** The folders that may be the build context, which only the build command knows: the file's own and those above. */
export function possibleContexts(path: string): string[] {
  const folders = [posix.dirname(path)];
  while (posix.dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(posix.dirname(folders.at(-1)!));
  return folders;
}

/** The ignore file that holds when `folder` is the context. */
export function ignoreFileFor(view: RepoView, path: string, folder: string): string | undefined {
  return [`${path}.dockerignore`, posix.join(folder, ".dockerignore"), posix.join(folder, ".containerignore")].find(
    (name) => view.has(name),
  );
}

/** The ignore file that most likely holds when the context is not known: that of the nearest folder with a source. */
export function likelyIgnoreFile(view: RepoView, path: string, sources: readonly string[]): string | undefined {
  const folders = possibleContexts(path);
  const holdsSources = (folder: string) => sources.some((source) => view.has(posix.join(folder, source)));
  return ignoreFileFor(view, path, folders.find(holdsSources) ?? folders[0]!);
}

export const partsOf = (path: string) => posix.normalize(`/${path}`).split("/").filter(Boolean);

/** Whether the pattern matches the path or a folder above it. */
export function matches(pattern: readonly string[], path: readonly string[]): boolean {
  let depths = [0];
  for (const part of pattern) {
    const shallowest = depths[0]!;
    depths =
      part === "**"
        ? Array.from({ length: path.length - shallowest + 1 }, (_, extra) => shallowest + extra)
        : depths
            .filter((n) => n < path.length && matchLengths(path[n]!, part).includes(path[n]!.length))
            .map((n) => n + 1);
    if (depths.length === 0) return false;
  }
  return depths.some((depth) => depth > 0);
}

export function ignoreLines(view: RepoView, name: string): string[] {
  return (tryRead(view, name)?.text ?? "")
    .split("\n")
    .filter((line) => !line.startsWith("#"))
    .map((line) => line.trim())
    .filter(Boolean);
}

/** Tells which line of an ignore file surely leaves a path out of the context. */
export function readIgnoreFile(view: RepoView, name: string): (path: string) => string | undefined {
  const lines = ignoreLines(view, name);
  const patterns = lines.map((line) => ({
    line,
    keeps: line.startsWith("!"),
    parts: partsOf(line.replace(/^!\s*/, "")),
  }));
  const isUnderstood =
    lines.length <= MAX_PATTERNS && lines.every((line) => line.length <= MAX_PATH && !/^!.*(?:\[|\*\*)/.test(line));
  return (path) => {
    const parts = partsOf(path);
    if (!isUnderstood || parts.length === 0 || path.length > MAX_PATH) return undefined;
    // An exception for something inside a folder lets the folder through as well.
    const last = patterns.findLast((each) =>
      matches(each.keeps ? each.parts.slice(0, parts.length) : each.parts, parts),
    );
    return last && !last.keeps ? last.line : undefined;
  };
}
