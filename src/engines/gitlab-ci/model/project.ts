import { posix } from "node:path";
import { tryRead, type RepoView } from "../../../core/repo-view.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import type { Setting } from "../config/includes.ts";
import { contentOf, get, type Place, type Value } from "../config/values.ts";
import { buildPipeline } from "./build.ts";
import type { Pipeline } from "./types.ts";

const MAX_CHILD_DEPTH = 2;
const MAX_PIPELINES = 300;

/** A pipeline, and the way to build it again with only some of its conditional includes. */
export interface Built {
  pipeline: Pipeline;
  under(conditions: readonly string[]): Pipeline;
}

/** A pipeline file with all that it brings in. */
export interface Project {
  /** Its own pipeline, then the child pipelines. */
  pipelines: Built[];
  paths: ReadonlySet<string>;
}

function buildProject(file: SourceFile, view: RepoView, alone: boolean): Project {
  const folder = posix.dirname(file.path);
  // A file below the root may be the root of a project of its own, as an example is.
  const folders = folder === "." ? ["."] : alone ? [".", folder, posix.dirname(folder)] : [folder, "."];
  const pipelines: Built[] = [];
  const triggered = new Set<string>();
  const add = (place: Place, include: Value | undefined, depth: number) => {
    const setting: Setting = { view, folders, alone };
    const pipeline = buildPipeline(place, setting, include);
    pipelines.push({ pipeline, under: (conditions) => buildPipeline(place, { ...setting, conditions }, include) });
    for (const { config } of depth < MAX_CHILD_DEPTH ? pipeline.jobs : []) {
      const child = get(config, "trigger", "include");
      const isNew = child && triggered.size < triggered.add(contentOf(child)).size;
      if (isNew && pipelines.length < MAX_PIPELINES) add(child, child, depth + 1);
      else if (isNew) pipeline.unread.push(`child pipelines past the first ${MAX_PIPELINES}`);
    }
  };
  add({ file, at: file.lineRange(1) }, undefined, 0);
  const paths = pipelines.flatMap(({ pipeline }) => pipeline.files.map((config) => config.file.path));
  return { pipelines, paths: new Set(paths) };
}

type Question = (view: RepoView) => unknown;
const built = new WeakMap<SourceFile, { project: Project; alone: boolean; answers: [Question, unknown][] }>();

/**
 * Every included file asks for its project, so a project is kept with what it asked of the view. Asking again proves
 * that it still holds, and lets the caller's view note what the result depends on.
 * @param alone The file is a template or a fragment, which the pipeline that uses it may add to.
 */
export function readProject(file: SourceFile, view: RepoView, alone = false): Project {
  const earlier = built.get(file);
  if (earlier?.alone === alone && earlier.answers.every(([ask, answer]) => ask(view) === answer))
    return earlier.project;
  const answers = new Map<string, [Question, unknown]>();
  const note = (name: string, ask: Question) => void answers.set(name, [ask, ask(view)]);
  const noting: RepoView = {
    paths: () => (note("paths", (other) => other.paths()), view.paths()),
    has: (path) => (note(`has ${path}`, (other) => other.has(path)), view.has(path)),
    read: (path) => (note(`read ${path}`, (other) => tryRead(other, path)), view.read(path)),
    hasFolder: (path) => view.hasFolder(path),
  };
  const project = buildProject(file, noting, alone);
  built.set(file, { project, alone, answers: [...answers.values()] });
  return project;
}
