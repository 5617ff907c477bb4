import fs from "node:fs";
import path from "node:path";
import { relativeTo } from "./root.ts";

/**
 * Whether a path, which need not exist, stays under `root` once its links are followed. `.git` counts as outside,
 * since it holds hooks and the checkout's credentials.
 */
export function staysInside(root: string, target: string): boolean {
  let existing = target;
  while (!fs.existsSync(existing)) existing = path.dirname(existing);
  const real = relativeTo(root, path.join(fs.realpathSync(existing), path.relative(existing, target)));
  return real !== undefined && !/(?:^|\/)\.git(?:\/|$)/i.test(real);
}
