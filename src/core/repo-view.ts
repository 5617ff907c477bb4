import { posix } from "node:path";
import type { SourceFile } from "./text/source-file.ts";

/** The repository at one commit, or the working tree. Paths are relative to its root, with `/`. */
export interface RepoView {
  /** Every file that is not ignored, sorted. Listing costs more than asking for one path. */
  paths(): readonly string[];
  /** Whether a file is there, readable or not. */
  has(path: string): boolean;
  hasFolder(path: string): boolean;
  /** `undefined` when there is no such file. Throws `UnreadableFile` when it is binary, huge or a link that leaves. */
  read(path: string): SourceFile | undefined;
}

/** Resolves `relative` against a folder of the repository; `undefined` when it is absolute or leads out. */
export function resolveInRepo(folder: string, relative: string): string | undefined {
  if (posix.isAbsolute(relative)) return undefined;
  const path = posix.join(folder, relative).replace(/\/$/, "");
  return path === ".." || path.startsWith("../") ? undefined : path;
}

export function isInside(folder: string, file: string): boolean {
  return folder === "." || file === folder || (file.startsWith(folder) && file[folder.length] === "/");
}

/** For a rule that can do without a file: an unreadable one counts as absent. */
export function tryRead(view: RepoView, path: string): SourceFile | undefined {
  try {
    return view.read(path);
  } catch {
    return undefined;
  }
}

export function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(["."]);
  for (const path of paths) {
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return folders;
}

export const EMPTY_VIEW: RepoView = {
  paths: () => [],
  has: () => false,
  hasFolder: (path) => path === ".",
  read: () => undefined,
};

/** `view` with some files added or replaced. */
export function overlay(view: RepoView, files: readonly SourceFile[]): RepoView {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const added = [...byPath.keys()].filter((path) => !view.has(path));
  const folders = foldersOf(added);
  let paths: readonly string[] | undefined;
  return {
    paths: () => (paths ??= added.length === 0 ? view.paths() : [...view.paths(), ...added].sort()),
    has: (path) => byPath.has(path) || view.has(path),
    hasFolder: (path) => folders.has(path) || view.hasFolder(path),
    read: (path) => byPath.get(path) ?? view.read(path),
  };
}
