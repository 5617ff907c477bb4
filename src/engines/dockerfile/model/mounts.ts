import { posix } from "node:path";
import type { Flag } from "../syntax/tree.ts";
import type { Mount, Step } from "./types.ts";

export const TARGET_KEYS = ["target", "dst", "destination"];

export function readMount(flag: Flag, expand: (text: string) => string, workdir = "/"): Mount {
  const fields = (flag.value?.match(/"[^"]*"|[^,]+/g) ?? []).map((written): Mount["fields"][number] => {
    const field = written.replace(/^"|"$/g, "");
    const equals = field.indexOf("=");
    return equals < 0
      ? [field.toLowerCase(), undefined]
      : [field.slice(0, equals).toLowerCase(), field.slice(equals + 1)];
  });
  const valueOf = (...keys: string[]) => fields.findLast(([key]) => keys.includes(key))?.[1];
  const target = valueOf(...TARGET_KEYS);
  return {
    flag,
    fields,
    type: expand(valueOf("type") ?? "bind").toLowerCase(),
    target: target && posix.resolve("/", workdir, expand(target)),
    from: valueOf("from"),
  };
}

/** Whether a cache or tmpfs mount keeps a folder that `test` accepts out of the step's layer. */
export function isMounted({ mounts }: Step, test: (target: string) => boolean): boolean {
  return mounts.some(
    ({ type, target }) => (type === "cache" || type === "tmpfs") && target !== undefined && test(target),
  );
}

export const isWithin = (path: string, folder: string) => `${path}/`.startsWith(folder === "/" ? "/" : `${folder}/`);
