import type { ParsedCommit } from "./message.ts";

export interface Graph {
  /** Parents before children, whatever their dates say. */
  commits: readonly ParsedCommit[];
  /** For a commit that is off the first-parent line, the merge that brought it in. */
  mergeOf: ReadonlyMap<ParsedCommit, ParsedCommit>;
}

/** @param newestFirst As git lists a range. */
export function buildGraph(newestFirst: readonly ParsedCommit[]): Graph {
  const unvisited = new Map<string, ParsedCommit>();
  for (const commit of newestFirst) unvisited.set(commit.id, commit);
  const commits: ParsedCommit[] = [];
  const mergeOf = new Map<ParsedCommit, ParsedCommit>();
  for (const tip of newestFirst) {
    if (unvisited.size === 0) break;
    if (!unvisited.delete(tip.id)) continue;
    // First parents are walked to the end first, so a merge gets only what the main line did not have.
    const stack = [{ commit: tip, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const id = top.commit.parents[top.next++];
      if (id === undefined) commits.push(stack.pop()!.commit);
      const parent = id === undefined ? undefined : unvisited.get(id);
      if (!parent) continue;
      unvisited.delete(parent.id);
      const merge = top.next > 1 ? top.commit : mergeOf.get(top.commit);
      if (merge) mergeOf.set(parent, merge);
      stack.push({ commit: parent, next: 0 });
    }
  }
  return { commits, mergeOf };
}
