import { posix } from "node:path";
import type { Dockerfile, Invocation, Stage } from "./types.ts";

const tidy = (path: string) => posix.normalize(`${path}/`);

/** Each `cd` into a folder that a `mkdir` of the same stage has made. */
export function entriesIntoNewFolders({ runs }: Dockerfile): Invocation[] {
  const made = new Map<Stage, Set<string>>();
  return runs("mkdir", "cd").filter(({ step: { stage }, command: { name, args, isolated } }) => {
    if (!made.has(stage)) made.set(stage, new Set());
    const folders = made.get(stage)!;
    if (name === "cd") return !isolated && args.length === 1 && folders.has(tidy(args[0]!.value));
    for (const { value } of args) folders.add(tidy(value));
    return false;
  });
}
