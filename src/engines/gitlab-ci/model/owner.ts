import { posix } from "node:path";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import { flatten, get } from "../config/values.ts";
import { isPipelinePath } from "../detect.ts";
import { readProject, type Project } from "./project.ts";

export const PIPELINE_FILE = ".gitlab-ci.yml";

function* candidatesFor(path: string, known: () => readonly string[]) {
  const above: string[] = [];
  for (let folder = path; folder !== "."; above.unshift(posix.join(folder, PIPELINE_FILE)))
    folder = posix.dirname(folder);
  yield* above;
  // Two pipelines that include each other must not both give way, so a pipeline is owned only from above.
  if (!isPipelinePath(path)) yield* known().filter((other) => isPipelinePath(other) && !above.includes(other));
}

/** Whether the root's pipeline has an include that we cannot follow and that may well be this file. */
export function mayBeIncluded(path: string, view: RepoView): boolean {
  const root = path === PIPELINE_FILE ? undefined : tryRead(view, PIPELINE_FILE);
  const unread = root ? readProject(root, view).pipelines.flatMap(({ pipeline }) => pipeline.unread) : [];
  return unread.some(
    (name) => name.endsWith(path) || (name.includes("$") && name.endsWith(`/${posix.basename(path)}`)),
  );
}

/** Whether the root's pipeline triggers one that a job writes. */
export function generatesPipelines(view: RepoView): boolean {
  const root = tryRead(view, PIPELINE_FILE);
  const jobs = root ? readProject(root, view).pipelines.flatMap(({ pipeline }) => pipeline.jobs) : [];
  return jobs.some(({ config }) => flatten(get(config, "trigger", "include")).some((each) => get(each, "artifact")));
}

/**
 * The project that includes or triggers the file at `path`, if there is one.
 * @param known The repository's GitLab CI files, asked for only when no pipeline above the file has it.
 */
export function ownerOf(path: string, view: RepoView, known: () => readonly string[]): Project | undefined {
  for (const candidate of candidatesFor(path, known)) {
    const file = candidate !== path && view.has(candidate) ? tryRead(view, candidate) : undefined;
    const project = file && readProject(file, view);
    if (project?.paths.has(path)) return project;
  }
  return undefined;
}
