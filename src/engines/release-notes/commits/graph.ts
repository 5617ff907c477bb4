import type { ParsedCommit } from "./message.ts";

export interface Graph {
  /** Parents before children, whatever their dates say. */
  commits: readonly ParsedCommit[];
  /** For a commit that is off the first-parent line, the merge that brought it in. */
  mergeOf: ReadonlyMap<ParsedCommit, ParsedCommit>;
}

/** @param newestFirst As git lists a range. */
export function buildGraph(newestFirst: readonly ParsedCommit[]): Graph {
  const indexOf = new Map<string, number>();
  newestFirst.forEach((commit, index) => indexOf.set(commit.id, index));
  const commits: ParsedCommit[] = [];
  const mergeOf = new Map<ParsedCommit, ParsedCommit>();
  const isSeen = new Uint8Array(newestFirst.length);
  const parentsWalked = new Uint32Array(newestFirst.length);
  // First parents are walked to the end first, so a merge gets only what the main line did not have.
  const stack: number[] = [];
  const step = (index: number) => {
    const commit = newestFirst[index]!;
    const position = parentsWalked[index]!++;
    if (position === commit.parents.length) return void commits.push(newestFirst[stack.pop()!]!);
    const parent = indexOf.get(commit.parents[position]!);
    if (parent === undefined || isSeen[parent]) return;
    const merge = position > 0 ? commit : mergeOf.get(commit);
    if (merge) mergeOf.set(newestFirst[parent]!, merge);
    isSeen[parent] = 1;
    stack.push(parent);
  };
  for (const tip of indexOf.values()) {
    if (!isSeen[tip]) stack.push(tip);
    isSeen[tip] = 1;
    while (stack.length > 0) step(stack.at(-1)!);
  }
  return { commits, mergeOf };
}
