import fs from "node:fs";
import path from "node:path";

/** `target` as a path of the repository at `root`, with `/`; `undefined` when it is outside. */
export function relativeTo(root: string, target: string): string | undefined {
  const relative = path.relative(root, target);
  if (relative === ".." || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative)) return undefined;
  return relative.split(path.sep).join("/") || ".";
}

/** The top of the git repository that holds `folder`. Asking git would cost more than checking a small file. */
export function repositoryRoot(folder: string): string | undefined {
  for (let current = folder; ; current = path.dirname(current)) {
    if (fs.existsSync(path.join(current, ".git"))) return current;
    if (current === path.dirname(current)) return undefined;
  }
}

/** The folder that a run treats as its repository: the one around `cwd`, unless the user named something outside it. */
export function rootFor(cwd: string, named: readonly string[] = []): string {
  const own = repositoryRoot(cwd) ?? cwd;
  const holdsAll = (folder: string) => named.every((target) => relativeTo(folder, target) !== undefined);
  if (holdsAll(own)) return own;
  let common = fs.statSync(named[0]!, { throwIfNoEntry: false })?.isDirectory() ? named[0]! : path.dirname(named[0]!);
  while (!holdsAll(common) && common !== path.dirname(common)) common = path.dirname(common);
  return repositoryRoot(common) ?? common;
}

export { isInside } from "../core/repo-view.ts";
