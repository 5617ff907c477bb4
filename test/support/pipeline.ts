import { gitlabCiLinter } from "../../src/engines/gitlab-ci/linter.ts";
import { readProject } from "../../src/engines/gitlab-ci/model/project.ts";
import { lint } from "./lint.ts";
import { memoryView } from "./view.ts";

/** Each finding above `info` as `rule:line`, with the path in front when it is in another file. */
export function found(text, files = {}, setup: { path?: string; forced?: boolean } = {}) {
  const own = setup.path ?? ".gitlab-ci.yml";
  return lint(gitlabCiLinter, text, { files, forced: false, ...setup })
    .filter(({ severity }) => severity !== "info")
    .map(({ rule, path, line }) => `${path === own ? "" : `${path} `}${rule.split("/")[1]}:${line}`);
}

export function pipelineOf(text, files = {}) {
  const view = memoryView({ ...files, ".gitlab-ci.yml": text });
  return readProject(view.read(".gitlab-ci.yml")!, view).pipelines[0]!.pipeline;
}

/** Pieces of text that mean something to YAML, Mermaid, Markdown or a shell. */
export const AWKWARD = [
  ...Array.from("\"'`#;:|<>[]{}()&%*!@$\\/-_.,?= \t\n\r\u0085\u2028é😀"),
  ..."end|subgraph|direction TB|-->|%%|%%{init:{}}%%|<br>|#35;|style |click|1.10|1,000|yes|null|---|\n---\n|2026-01-02|a".split(
    "|",
  ),
];
