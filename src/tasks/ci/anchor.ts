import type { Finding } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { tryRead } from "../../core/repo-view.ts";
import { LineMap } from "../../core/text/line-diff.ts";
import { CommitView } from "../../repo/commit-view.ts";
import type { WorkingTree } from "../../repo/working-tree.ts";
import type { Ends } from "./comparison.ts";

/** Tells where a line of the checkout is in the change's own head, whose lines the host shows. */
export class Anchors {
  /** The head's files. Absent when git does not have them. */
  readonly head: CommitView | undefined;
  readonly #tree: WorkingTree;
  readonly #maps = new Map<string, LineMap>();

  constructor(tree: WorkingTree, { head, fork }: Ends) {
    this.#tree = tree;
    this.head =
      head && tree.git && (fork ?? tree.git.commitOf(head)) ? new CommitView(tree, tree.git, head) : undefined;
  }

  /** The target branch may have renamed the file, or be the only one to have it. */
  path(path: string): string {
    return this.head?.formerPath(path) ?? path;
  }

  isInHead(path: string): boolean {
    return this.head?.has(path) ?? false;
  }

  /** A line that only the target branch has is given the place where it would come. */
  line(path: string, line: number): number {
    if (!this.head?.isChanged(path)) return line;
    const text = this.head.formerText(path);
    if (text === undefined) return line;
    if (!this.#maps.has(path)) this.#maps.set(path, LineMap.between(text, tryRead(this.#tree, path)?.text ?? ""));
    const map = this.#maps.get(path)!;
    const hunk = map.hunkAt(line);
    return hunk ? Math.max(1, Math.min(hunk.oldStart + line - hunk.newStart, hunk.oldEnd - 1)) : map.oldLine(line)!;
  }

  #placed<T extends { path: string; line?: number }>(item: T): T {
    return { ...item, path: this.path(item.path), line: item.line && this.line(item.path, item.line) };
  }

  #finding(finding: Finding): Finding {
    const placed = this.#placed(finding);
    const endLine = Math.max(placed.line, this.line(finding.path, finding.endLine));
    return { ...placed, endLine, related: finding.related?.map((other) => this.#placed(other)) };
  }

  /** The result with the head's lines. Only the edits of its fixes stay as they were. */
  result(result: CheckResult): CheckResult {
    const previews = result.findings.flatMap(({ fingerprint, path }) => {
      const preview = result.previews.get(fingerprint);
      return preview ? [[fingerprint, { ...preview, line: this.line(path, preview.line) }] as const] : [];
    });
    return {
      ...result,
      findings: result.findings.map((finding) => this.#finding(finding)),
      relaxations: result.relaxations.map((relaxation) => this.#placed(relaxation)),
      previews: new Map(previews),
    };
  }
}
