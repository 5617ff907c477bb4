import { worstFirst, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult, FixPreview } from "../../core/lint/result.ts";
import { tryRead } from "../../core/repo-view.ts";
import type { Suggestion } from "../../hosts/host.ts";
import { suggestionText } from "../../report/markdown-parts.ts";
import type { CommitView } from "../../repo/commit-view.ts";
import { diffLines, type DiffLines } from "../../repo/diff-hunks.ts";
import type { Git } from "../../repo/git.ts";

/** Each one notifies people. */
const MAX_SUGGESTIONS = 10;
const MAX_LINES = 30;
const MAX_CHARACTERS = 10_000;
/** Bounds the git processes that finding the hunks takes. */
const MAX_FILES = 30;

export interface Diff {
  git: Git;
  fork: string;
  head: CommitView;
  /** A head file's path before the change, if it was there. */
  formerPath: (path: string) => string | undefined;
}

/** A suggestion replaces whole lines with UTF-8, so they must be the head's own and hold no secret. */
function suits({ line, before, after, masked }: FixPreview, finding: Finding, head: CommitView): boolean {
  if (masked || before.length > MAX_LINES || after.join("\n").length > MAX_CHARACTERS) return false;
  const file = tryRead(head, finding.path);
  return (
    file?.encoding === "utf-8" &&
    file.newline !== "\r" &&
    before.every((text, index) => file.lineText(line + index) === text)
  );
}

/** The fixes of new errors and warnings that lie within one hunk each, and do not overlap. `result` has the head's lines. */
export function suggestionsFor(result: CheckResult, { git, fork, head, formerPath }: Diff): Suggestion[] {
  const diffs = new Map<string, { former: string; lines: DiffLines | "all" }>();
  const holds = (commit: string, path: string) => git.ask(["cat-file", "-e", `${commit}:${path}`]) !== undefined;
  const diffOf = (path: string) => {
    if (!diffs.has(path) && diffs.size < MAX_FILES) {
      const former = [formerPath(path), path].find((name) => name !== undefined && holds(fork, name));
      // A file that git ignores, or a submodule's, is in no diff, and one such comment sinks the whole review.
      if (former === undefined && !holds(head.commit, path)) return undefined;
      diffs.set(path, {
        former: former ?? path,
        lines: former === undefined ? "all" : diffLines(git, `${fork}:${former}`, `${head.commit}:${path}`),
      });
    }
    return diffs.get(path);
  };
  const chosen: Suggestion[] = [];
  for (const finding of worstFirst(result.findings)) {
    if (chosen.length === MAX_SUGGESTIONS) break;
    const { path, fingerprint: id } = finding;
    const preview = result.previews.get(id);
    const isWorthOne = finding.isNew && (finding.severity !== "info" || result.failing.has(id));
    if (!preview || !isWorthOne || !suits(preview, finding, head)) continue;
    const { line } = preview;
    const endLine = line + preview.before.length - 1;
    const diff = diffOf(path);
    if (!diff || chosen.some((other) => other.path === path && other.line <= endLine && line <= other.endLine))
      continue;
    const [first, last] = [line, endLine].map((end) =>
      diff.lines === "all" ? { hunk: 1, formerLine: undefined } : diff.lines.get(end),
    );
    if (!first || first.hunk !== last?.hunk) continue;
    const text = suggestionText(finding);
    chosen.push({
      id,
      path,
      formerPath: diff.former,
      line,
      endLine,
      formerLine: first.formerLine,
      text,
      replacement: preview.after,
    });
  }
  return chosen;
}
