/** The cycles that a depth-first search closes, each as its nodes in order. No two share a node. */
export function findCycles(nodes: Iterable<string>, successors: (node: string) => readonly string[]): string[][] {
  const cycles: string[][] = [];
  const done = new Set<string>();
  /** The place in `path` of each node that is on it. */
  const depths = new Map<string, number>();
  const path: { node: string; next: Iterator<string> }[] = [];
  const enter = (node: string) => {
    depths.set(node, path.length);
    path.push({ node, next: successors(node).values() });
  };
  const leaveFrom = (depth: number) =>
    path.splice(depth).map(({ node }) => {
      depths.delete(node);
      done.add(node);
      return node;
    });
  for (const start of nodes) {
    if (!done.has(start)) enter(start);
    while (path.length > 0) {
      const step = path.at(-1)!.next.next();
      if (step.done) leaveFrom(path.length - 1);
      else if (depths.has(step.value)) cycles.push(leaveFrom(depths.get(step.value)!));
      else if (!done.has(step.value)) enter(step.value);
    }
  }
  return cycles;
}
