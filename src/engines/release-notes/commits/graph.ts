import type { ParsedCommit } from "./message.ts";

export interface Graph {
  /** Parents before children, whatever their dates say. */
  commits: readonly ParsedCommit[];
  /** For a commit that is off the first-parent line, the merge that brought it in. */
  mergeOf: ReadonlyMap<ParsedCommit, ParsedCommit>;
}

/** @param newestFirst As git lists a range. */
export function buildGraph(newestFirst: readonly ParsedCommit[]): Graph {
  // A parent is nearly always the next commit, so only the others are indexed.
  const isNext = (id: string, index: number) => newestFirst[index + 1]?.id === id;
  const indexOf = new Map<string, number | undefined>();
  newestFirst.forEach(({ parents }, index) => {
    for (const id of parents) if (!isNext(id, index)) indexOf.set(id, undefined);
  });
  newestFirst.forEach(({ id }, index) => indexOf.has(id) && indexOf.set(id, index));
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
    const id = commit.parents[position]!;
    const parent = isNext(id, index) ? index + 1 : indexOf.get(id);
    if (parent === undefined || isSeen[parent]) return;
    const merge = position > 0 ? commit : mergeOf.get(commit);
    if (merge) mergeOf.set(newestFirst[parent]!, merge);
    isSeen[parent] = 1;
    stack.push(parent);
  };
  for (let tip = 0; tip < newestFirst.length; tip++) {
    if (!isSeen[tip]) stack.push(tip);
    isSeen[tip] = 1;
    while (stack.length > 0) step(stack.at(-1)!);
  }
  return { commits, mergeOf };
}
