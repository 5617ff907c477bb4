import semver from "semver";
import { nodeLineCalled } from "../../../core/node-releases.ts";
import { found, type Found, type Project } from "./project.ts";

/** Fixed here, never taken from the machine, so that equal input gives equal bytes. */
export const DEFAULT_VERSIONS = { node: "24", python: "3.14", go: "1.26" } as const;

const LONGEST_RANGE = 200;

/** Our default if the range allows it, or else the nearest release line that it does. */
function versionWithin(range: string | undefined, lines: readonly string[]): string | undefined {
  if (range === undefined || range.length > LONGEST_RANGE || !semver.validRange(range)) return undefined;
  return (
    lines.find((line) => semver.satisfies(line.includes(".") ? `${line}.999` : `${line}.999.0`, range)) ??
    semver.minVersion(range)?.version
  );
}

const pinned = (project: Project, name: string) =>
  project.inherited(name, /^[ \t]*v?(\d+(?:\.\d+){0,2})[ \t]*(?:#.*)?$/m);

const fromToolVersions = (project: Project, tools: string) =>
  project.inherited(".tool-versions", new RegExp(String.raw`^(?:${tools})[ \t]+(\d+(?:\.\d+){0,2})\b`, "m"));

export function nodeVersion(project: Project): Found<string> | undefined {
  const codeName = project.inherited(".nvmrc", /^lts\/([a-z]+)/im);
  const lines = [DEFAULT_VERSIONS.node, "22", "26", "20", "18"];
  return (
    pinned(project, ".nvmrc") ??
    found(nodeLineCalled(codeName?.value), codeName?.source) ??
    pinned(project, ".node-version") ??
    fromToolVersions(project, "nodejs|node") ??
    found(versionWithin(project.textField("engines", "node"), lines), "package.json (engines.node)")
  );
}

/** Python's `~=3.11` allows 3.12 and `~=3.11.2` does not, as semver's `^` and `~` do. */
function asSemverRange(specifier: string): string {
  return specifier
    .replace(/~= ?(?=\d+\.\d+\.)/g, "~")
    .replaceAll("~=", "^")
    .replace(/!=[^,]*|==/g, "")
    .replaceAll(",", " ");
}

export function pythonVersion(project: Project): Found<string> | undefined {
  const required = project.match("pyproject.toml", /^(?:requires-)?python[ \t]*=[ \t]*["']([^"'\n]{1,80})["']/m);
  const lines = [DEFAULT_VERSIONS.python, "3.13", "3.12", "3.11", "3.10", "3.9"];
  return (
    pinned(project, ".python-version") ??
    fromToolVersions(project, "python") ??
    project.match("runtime.txt", /^python-(\d+\.\d+)/m) ??
    found(versionWithin(required && asSemverRange(required.value), lines), "pyproject.toml")
  );
}

export function goVersion(project: Project): Found<string> | undefined {
  return project.match("go.mod", /^toolchain[ \t]+go(\d+\.\d+)/m) ?? project.match("go.mod", /^go[ \t]+(\d+\.\d+)/m);
}

export const VERSION_READERS = { node: nodeVersion, python: pythonVersion, go: goVersion };
