import { beforeAll } from "vitest";
import type { Linter } from "../../src/core/lint/linter.ts";
import { companionLinter, loadCrossFileLinter } from "../../src/engines/cross-file/linter.ts";
import { LINTERS } from "../../src/engines/linters.ts";
import { classify } from "../../src/repo/discover.ts";
import { lint } from "./lint.ts";
import { memoryView } from "./view.ts";

let loaded: Linter;
beforeAll(async () => {
  const view = memoryView({ ".gitlab-ci.yml": "" });
  loaded = await loadCrossFileLinter({ view, known: () => [{ path: "prometheus.yml", kind: "prometheus" }] });
});

/** The rules across files, as a run that checks every file of the view has them. */
export const acrossLinter: Linter = {
  ...companionLinter,
  check(file, context) {
    const targets = context.view.paths().flatMap((path) => classify(context.view, path, LINTERS) ?? []);
    return loaded.check(file, { ...context, known: () => targets });
  },
};

export function findingsIn(files) {
  const [path] = Object.keys(files);
  return lint(acrossLinter, files[path], { path, files });
}

/** Each finding as `severity rule path:line`. */
export const across = (files) =>
  findingsIn(files).map(({ severity, rule, path, line }) => `${severity} ${rule.split("/")[1]} ${path}:${line}`);
