import type { Git } from "./git.ts";

/** The content of many blobs, from one git process. One that git lacks is left out. */
export function readBlobs(git: Git, wanted: readonly string[]): Map<string, Buffer> {
  const [ids, blobs] = [new Set(wanted), new Map<string, Buffer>()];
  if (ids.size === 0) return blobs;
  const output = git.bytes(["cat-file", "--batch"], { input: `${[...ids].join("\n")}\n` });
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", at) + 1;
    const [, type, size] = output.toString("latin1", at, start - 1).split(" ");
    at = type === "blob" ? start + Number(size) + 1 : start;
    if (type === "blob") blobs.set(id, output.subarray(start, at - 1));
  }
  return blobs;
}
