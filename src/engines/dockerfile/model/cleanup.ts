import { posix } from "node:path";
import type { ShellCommand } from "../../../core/shell/script.ts";
import { isMounted, isWithin } from "./mounts.ts";
import { resolveWord } from "./shell-words.ts";
import type { Step } from "./types.ts";

/** `a/{b,c}` as its two paths. */
function unbrace(path: string): string[] {
  const match = /^([^{]*)\{([^{}]*)\}([^{]*)$/.exec(path);
  return match ? match[2]!.split(",", 50).map((choice) => match[1] + choice + match[3]) : [path];
}

const removes = ({ name, args }: ShellCommand) =>
  name === "rm" || (name === "find" && args.some(({ value }) => value === "-delete" || value === "rm"));

const removalsIn = new WeakMap<Step, Map<string, number>>();

/** The folders that a step's `rm` and `find -delete` empty, each with where it last does. A home folder reads `/root`. */
function removals(step: Step): Map<string, number> {
  let folders = removalsIn.get(step);
  if (folders) return folders;
  removalsIn.set(step, (folders = new Map<string, number>()));
  for (const { args, start } of step.script.commands.filter(removes)) {
    const paths = args
      .flatMap((word) => resolveWord(step, word))
      .flatMap(({ value }) => unbrace(value.replace(/^(?:~|\$HOME|\$\{HOME\})/, "/root")));
    for (const path of paths) if (path.startsWith("/")) folders.set(posix.resolve(path.split("*")[0]!), start);
  }
  return folders;
}

/** Whether a step keeps all of one of `folders` out of its layer: by a mount, or by removing it after `offset`. */
export function keepsOut(step: Step, folders: readonly string[], offset: number): boolean {
  const removed = removals(step);
  return folders.some((folder) => {
    for (let path = posix.resolve("/", folder); path !== "/"; path = posix.dirname(path)) {
      if ((removed.get(path) ?? -1) >= offset) return true;
    }
    return isMounted(step, (target) => isWithin(folder, target));
  });
}
