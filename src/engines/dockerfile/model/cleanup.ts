import { posix } from "node:path";
import { isMounted, isWithin } from "./mounts.ts";
import { resolveWord } from "./shell-words.ts";
import type { Step } from "./types.ts";

/** `a/{b,c}` as its two paths. */
function unbrace(path: string): string[] {
  const match = /^([^{]*)\{([^{}]*)\}([^{]*)$/.exec(path);
  return match ? match[2]!.split(",", 50).map((choice) => match[1] + choice + match[3]) : [path];
}

/** The folders that a step's `rm` and `find -delete` empty from `offset` on. A home folder reads `/root`. */
function removedFolders(step: Step, offset: number): string[] {
  return step.script.commands
    .filter(
      ({ name, args, start }) =>
        start >= offset &&
        (name === "rm" || (name === "find" && args.some(({ value }) => /^(?:-delete|rm)$/.test(value)))),
    )
    .flatMap(({ args }) => args.flatMap((word) => resolveWord(step, word)))
    .flatMap(({ value }) => unbrace(value.replace(/^(?:~|\$HOME|\$\{HOME\})/, "/root")))
    .filter((path) => path.startsWith("/"))
    .map((path) => posix.resolve(path.split("*")[0]!));
}

/** Whether a step keeps all of one of `folders` out of its layer: by a mount, or by removing it after `offset`. */
export function keepsOut(step: Step, folders: readonly string[], offset: number): boolean {
  const covers = (path: string) => folders.some((folder) => isWithin(folder, path));
  return isMounted(step, covers) || removedFolders(step, offset).some((path) => path !== "/" && covers(path));
}
