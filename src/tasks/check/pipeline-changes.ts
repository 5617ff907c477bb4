import type { Section } from "../../core/lint/result.ts";
import { tryRead, type RepoView } from "../../core/repo-view.ts";
import { quote } from "../../core/words.ts";
import { describeChanges } from "../../engines/gitlab-ci/graph/changes.ts";
import { graphOf, type Graph } from "../../engines/gitlab-ci/graph/model.ts";
import { PIPELINE_FILE } from "../../engines/gitlab-ci/model/owner.ts";
import { readProject } from "../../engines/gitlab-ci/model/project.ts";

const NO_JOBS: Graph = { stages: [] };

/** The graphs of a file's pipeline and its children, by title. Absent when a file is broken and its jobs only seem gone. */
function graphsOf(view: RepoView, root: string): Map<string, Graph> | undefined {
  const file = tryRead(view, root);
  if (!file) return view.has(root) ? undefined : new Map();
  const graphs = new Map<string, Graph>();
  for (const { pipeline } of readProject(file, view).pipelines) {
    const { role, files, faults } = pipeline;
    if (faults.found.some(({ kind }) => kind === "yaml-syntax")) return undefined;
    const child = role === "child" ? files[0]?.file.path : undefined;
    if (child !== undefined) graphs.set(`Changes to the child pipeline ${quote(child)}`, graphOf(pipeline));
    else if (role === "whole")
      graphs.set(`Pipeline changes${root === PIPELINE_FILE ? "" : ` in ${quote(root)}`}`, graphOf(pipeline));
  }
  return graphs;
}

/** For each pipeline that begins in one of `roots`, the jobs that the change adds, removes and rewires. */
export async function pipelineChanges(head: RepoView, base: RepoView, roots: readonly string[]): Promise<Section[]> {
  return roots.flatMap((root) => {
    const [before, after] = [graphsOf(base, root), graphsOf(head, root)];
    if (!before || !after) return [];
    return [...new Set([...after.keys(), ...before.keys()])].flatMap((title) => {
      const changes = describeChanges(before.get(title) ?? NO_JOBS, after.get(title) ?? NO_JOBS);
      return changes ? [{ title, ...changes }] : [];
    });
  });
}
