import { clip } from "../../core/words.ts";
import type { Annotation, Conclusion } from "../host.ts";
import { HostError } from "../requests.ts";
import type { GitHubApi } from "./api.ts";

const BATCH = 50;
/** GitHub allows 80 requests that create content a minute. */
const MAX_BATCHES = 40;
const MAX_SUMMARY_BYTES = 65_000;
const LEVELS = { error: "failure", warning: "warning", info: "notice" } as const;

function asCheckAnnotation({ severity, title, message, place }: Annotation) {
  const { path, line, endLine, column, endColumn } = place!;
  return {
    path,
    start_line: line,
    end_line: endLine,
    ...(line === endLine && { start_column: column, end_column: Math.max(column, endColumn - 1) }),
    annotation_level: LEVELS[severity],
    title: clip(title, 255),
    message: clip(message, 4096),
  };
}

/** Puts the annotations that have a place on a check run, and returns those that it could not. */
export async function publishCheckRun(
  api: GitHubApi,
  conclusion: Conclusion,
  warn: (message: string) => void,
): Promise<Annotation[]> {
  const { annotations, commit, key, passed, headline } = conclusion;
  const placed = annotations.filter(({ place }) => place);
  const text = { title: clip(headline, 255), summary: conclusion.summary(MAX_SUMMARY_BYTES) };
  const output = (from: number) => ({ ...text, annotations: placed.slice(from, from + BATCH).map(asCheckAnnotation) });
  let sent = 0;
  try {
    const name = key ? `shipgate report (${key})` : "shipgate report";
    const run = {
      name,
      head_sha: commit,
      status: "completed",
      conclusion: passed ? "success" : "failure",
      output: output(0),
    };
    const { id } = await api.json<{ id: number }>("POST", `${api.repo}/check-runs`, run);
    // Each update appends, so one whose answer is lost must not be repeated.
    for (sent = BATCH; sent < Math.min(placed.length, BATCH * MAX_BATCHES); sent += BATCH) {
      await api.send("PATCH", `${api.repo}/check-runs/${id}`, { output: output(sent) }, false);
    }
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    // `checks: write` is an extra that most workflows do without.
    if (sent > 0) warn(`The check run lacks some annotations: ${error.message}.`);
  }
  const carried = new Set(placed.slice(0, sent));
  return annotations.filter((annotation) => !carried.has(annotation));
}
