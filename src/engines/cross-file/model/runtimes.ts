import { posix } from "node:path";
import { nodeLineCalled } from "../../../core/node-releases.ts";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import { possibleContexts } from "../../dockerfile/model/build-context.ts";
import { splitImage } from "../../dockerfile/model/image.ts";
import type { Runtime, RuntimeVersion, Written } from "./types.ts";

export const RUNTIME_NAMES: Readonly<Record<Runtime, string>> = { node: "Node.js", python: "Python", go: "Go" };

const IMAGE_RUNTIMES = new Map<string, Runtime>([
  ["node", "node"],
  ["python", "python"],
  ["golang", "go"],
]);
/** Docker Hub's official images, by their own names or through a mirror or GitLab's dependency proxy. */
const OFFICIAL =
  /^(?:(?:.+\/)?library\/|\$\{?CI_DEPENDENCY_PROXY\w+\}?\/|(?:docker\.io|mirror\.gcr\.io)\/)?(node|python|golang)(?=[:@]|$)/;

const ONLY_LINE = /^(?:\s*#.*\n)*\s*(\S+)(?:\s|#.*)*$/d;
const toolLine = (tools: string) => new RegExp(String.raw`^(?:${tools})[ \t]+(\S+)[ \t]*(?:#.*)?$`, "dm");
const PINS: Readonly<Record<Runtime, readonly [name: string, pattern: RegExp][]>> = {
  node: [
    [".nvmrc", ONLY_LINE],
    [".node-version", ONLY_LINE],
    [".tool-versions", toolLine("nodejs|node")],
  ],
  python: [
    [".python-version", ONLY_LINE],
    [".tool-versions", toolLine("python")],
  ],
  go: [["go.mod", /^go[ \t]+(\S+)/dm]],
};
const MAX_PIN_LENGTH = 1000;

/** The numbers of `v22.1`, `20.x`, `lts/iron` or `3.13-slim`. None for a range or a name such as `lts`. */
export function versionIn(written: string): number[] {
  const text = nodeLineCalled(/^(?:lts\/)?([a-z]+)/i.exec(written)?.[1]) ?? written;
  return /^v?(\d{1,4}(?:\.\d{1,4}){0,2})(?:\.[x*])*(?:-[\w.-]+)?$/.exec(text)?.[1]!.split(".").map(Number) ?? [];
}

/** @param expanded The image's name with its variables filled in, if they are all known. */
export function imageRuntime(image: Written, expanded: string | undefined): RuntimeVersion | undefined {
  const text = expanded ?? image.text;
  const match = OFFICIAL.exec(text);
  if (!match) return undefined;
  const { tag = "" } = splitImage(match[1]! + text.slice(match[0].length));
  return { file: image.file, at: image.at, text, runtime: IMAGE_RUNTIMES.get(match[1]!)!, version: versionIn(tag) };
}

/** The version file nearest above a folder, as version managers and Go find it. */
export function pinFor(runtime: Runtime, folder: string, view: RepoView): RuntimeVersion | undefined {
  for (const above of possibleContexts(posix.join(folder, "file"))) {
    for (const [name, pattern] of PINS[runtime]) {
      const file = tryRead(view, posix.join(above, name));
      const match =
        file && (pattern !== ONLY_LINE || file.text.length < MAX_PIN_LENGTH) ? pattern.exec(file.text) : undefined;
      if (!file || (!match && name === ".tool-versions")) continue;
      const [start, end] = match?.indices?.[1] ?? [0, 0];
      const text = match?.[1] ?? "";
      return { runtime, file, at: { start, end }, text, version: versionIn(text) };
    }
  }
  return undefined;
}

/** How many numbers make a release line: Node.js 22, Python 3.13. `go.mod` counts to the patch. */
const DEPTH: Readonly<Record<Runtime, number>> = { node: 1, python: 2, go: 3 };

export const lineOf = ({ runtime, version }: RuntimeVersion) => version.slice(0, DEPTH[runtime]).join(".");

/** Compares as far as both are written. `go.mod` gives a least version, which any later Go meets. */
export function conflicts(used: RuntimeVersion, wanted: RuntimeVersion): boolean {
  const depth = Math.min(DEPTH[used.runtime], used.version.length, wanted.version.length);
  const gap =
    used.version
      .slice(0, depth)
      .map((number, index) => number - wanted.version[index]!)
      .find(Boolean) ?? 0;
  return used.runtime === "go" ? gap < 0 : gap !== 0;
}
