import { posix } from "node:path";
import { messageOf, UnreadableFile, UserError } from "../core/errors.ts";
import { redact } from "../core/text/secrets.ts";
import { count, quote } from "../core/words.ts";
import { isComponentPath } from "../engines/gitlab-ci/detect.ts";
import { MAX_ARROWS, toMermaid } from "../engines/gitlab-ci/graph/mermaid.ts";
import { graphOf } from "../engines/gitlab-ci/graph/model.ts";
import { toText } from "../engines/gitlab-ci/graph/text.ts";
import { ownerOf, PIPELINE_FILE } from "../engines/gitlab-ci/model/owner.ts";
import { readProject } from "../engines/gitlab-ci/model/project.ts";
import type { Pipeline } from "../engines/gitlab-ci/model/types.ts";
import { printable } from "../report/terminal.ts";
import type { SourceFile } from "../core/text/source-file.ts";
import type { Workspace } from "./workspace.ts";

export interface GraphRequest {
  workspace: Workspace;
  /** A file's name as the user wrote it, or the content of stdin. The default is the nearest `.gitlab-ci.yml`. */
  source?: string | SourceFile;
  format: "text" | "mermaid";
}

function readSource({ workspace, source }: GraphRequest): SourceFile {
  if (typeof source === "object") return source;
  const { tree, folder } = workspace;
  const path =
    source === undefined
      ? [posix.join(folder, PIPELINE_FILE), PIPELINE_FILE].find((each) => tree.has(each))
      : workspace.pathOf(source);
  try {
    const file =
      path === undefined ? undefined : tree.read(tree.hasFolder(path) ? posix.join(path, PIPELINE_FILE) : path);
    if (file) return file;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new UserError(`${quote(source ?? PIPELINE_FILE)} cannot be read, because ${messageOf(error)}.`);
  }
  throw new UserError(
    `There is no file ${quote(source ?? PIPELINE_FILE)}. Name the pipeline's file: \`shipgate graph FILE\`.`,
  );
}

/** A file that a pipeline includes has no graph of its own, so that pipeline is drawn. */
function pipelineOf(file: SourceFile, { workspace: { tree } }: GraphRequest): Pipeline {
  const owner = ownerOf(file.path, tree, () => []);
  const pipelines = (owner ?? readProject(file, tree, isComponentPath(file.path))).pipelines.map(
    ({ pipeline }) => pipeline,
  );
  return pipelines.find(({ files }) => files.some((config) => config.file.path === file.path))!;
}

/** The drawing, and notices about what it lacks. */
export function drawGraph(request: GraphRequest): { text: string; notices: string[] } {
  const file = readSource(request);
  const pipeline = pipelineOf(file, request);
  const faults = pipeline.faults.found.filter(
    ({ kind, problem }) => kind !== "ignored-document" && problem.severity === undefined,
  );
  const fatal =
    faults.find(({ kind }) => kind === "yaml-syntax") ?? (pipeline.jobs.length === 0 ? faults[0] : undefined);
  if (fatal) {
    const { file: culprit = file, at, message } = fatal.problem;
    throw new UserError(
      `${request.workspace.nameOf(culprit.path)}:${culprit.lineAt(at.start)}: ${redact(message)} \`shipgate check\` says more.`,
    );
  }
  const notices = pipeline.unread.map((name) => `The jobs of ${quote(name)} are not drawn: it cannot be read offline.`);
  if (faults.length > 0)
    notices.push("The pipeline has errors, so the graph may be incomplete. `shipgate check` lists them.");
  const graph = graphOf(pipeline);
  if (request.format === "text") return { text: toText(graph, printable), notices };
  const { text, omitted } = toMermaid(graph);
  if (omitted > 0)
    notices.push(
      `Mermaid draws ${MAX_ARROWS} arrows at most, so ${count(omitted, "need")} did not fit. \`--format text\` shows all.`,
    );
  return { text, notices };
}
