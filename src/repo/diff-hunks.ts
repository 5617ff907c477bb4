import type { Git } from "./git.ts";

/** The lines of a file that a review can be anchored on: each with its hunk, and its old number if it is unchanged. */
export type DiffLines = ReadonlyMap<number, { hunk: number; formerLine?: number }>;

/** As GitHub and GitLab show a change: git's own algorithm, with three lines of context. Sides are `COMMIT:PATH`. */
export function diffLines(git: Git, before: string, after: string): DiffLines {
  const flags = [
    "--unified=3",
    "--inter-hunk-context=0",
    "--diff-algorithm=myers",
    "--no-color",
    "--no-ext-diff",
    "--no-textconv",
  ];
  const lines = new Map<number, { hunk: number; formerLine?: number }>();
  let [hunk, formerLine, line] = [0, 0, 0];
  for (const text of git
    .run(["-c", "diff.suppressBlankEmpty=false", "diff", ...flags, before, after, "--"])
    .split("\n")) {
    const header = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(text);
    if (header) [hunk, formerLine, line] = [hunk + 1, Number(header[1]), Number(header[2])];
    else if (hunk === 0) continue;
    else if (text.startsWith("+")) lines.set(line++, { hunk });
    else if (text.startsWith(" ")) lines.set(line++, { hunk, formerLine: formerLine++ });
    else if (text.startsWith("-")) formerLine++;
  }
  return lines;
}
