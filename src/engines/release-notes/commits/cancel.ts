import { splitReferences } from "../subject.ts";
import type { Graph } from "./graph.ts";
import type { ParsedCommit } from "./message.ts";

export const shortId = (id: string) => id.slice(0, 7);

const UNDOES = /^\W{0,4}(?:[\w./-]{1,40}: (?=revert(?::| ")))?(?:revert|reapply|undo|back out|roll ?back)\b/i;

/** The title of the commit that a revert names. Git calls the revert of a revert "Reapply". */
function revertedTitle(title = ""): string | undefined {
  const match = /^(Revert|Reapply) "(.+)"$|^revert(?:\([^()]*\))?: "?(.+?)"?$/i.exec(title);
  if (!match) return undefined;
  return match[1] === "Reapply" ? `Revert "${match[2]}"` : splitReferences(match[2] ?? match[3]!).text;
}

/** What each revert undoes within the range: by commit id or pull request where it names one, else by title. */
function findTargets(commits: readonly ParsedCommit[]): Map<ParsedCommit, ParsedCommit[]> {
  const reverts = new Set(commits.filter((commit) => commit.reverts.length > 0 || UNDOES.test(commit.title ?? "")));
  const keysOf = (commit: ParsedCommit) => commit.reverts.map((key) => (/^[#!]/.test(key) ? key : shortId(key)));
  const wanted = new Set([...reverts].flatMap((commit) => [...keysOf(commit), revertedTitle(commit.title)]));
  wanted.delete(undefined);
  const earlier = new Map<string | undefined, ParsedCommit>();
  const targets = new Map<ParsedCommit, ParsedCommit[]>();
  if (wanted.size === 0) return targets;
  for (const commit of commits) {
    if (reverts.has(commit)) {
      const named = keysOf(commit).map((key) => earlier.get(key));
      const title = revertedTitle(commit.title);
      // A rebase changes ids, so the title is tried too.
      const found = named.length > 0 && named.every(Boolean) ? named : named.length <= 1 ? [earlier.get(title)] : named;
      const known = found.filter((target) => target !== undefined);
      const doesMore = known.length < found.length || !UNDOES.test(commit.title ?? "");
      if (known.length > 0 && !/^[^"]*\bpart(?:ial(?:ly)?|s)?\b/i.test(commit.subject))
        targets.set(commit, doesMore ? [...known, commit] : known);
    }
    if (wanted.has(shortId(commit.id))) earlier.set(shortId(commit.id), commit);
    if (wanted.has(commit.title)) earlier.set(commit.title, commit);
    if (wanted.has(commit.references.at(-1))) earlier.set(commit.references.at(-1), commit);
  }
  return targets;
}

/** The commits that cancel out, each with its reason. Working from the newest lets a reverted revert undo nothing. */
export function cancelReverts(
  { commits, mergeOf }: Graph,
  released?: ReadonlySet<ParsedCommit>,
): Map<ParsedCommit, string> {
  const targets = findTargets(released?.size ? commits.filter((commit) => !released.has(commit)) : commits);
  const cancelled = new Map<ParsedCommit, string>();
  if (targets.size === 0) return cancelled;
  const undoneMerges = new Set<ParsedCommit | undefined>();
  for (const commit of commits.toReversed()) {
    const merge = mergeOf.get(commit);
    if (undoneMerges.has(merge) && !cancelled.has(commit)) {
      cancelled.set(commit, cancelled.get(merge!)!);
      undoneMerges.add(commit);
    }
    const undone = cancelled.has(commit) ? undefined : targets.get(commit);
    if (!undone) continue;
    // A revert is among its own targets when it does more than undo them, and must then stay.
    const isPartial = undone.includes(commit);
    for (const target of undone) {
      if (target === commit) continue;
      cancelled.set(target, `Reverted by ${shortId(commit.id) || "this change"}.`);
      undoneMerges.add(target);
    }
    if (isPartial) continue;
    cancelled.set(commit, `Reverts ${shortId(undone[0]!.id)}, which was never released.`);
    undoneMerges.add(commit);
  }
  return cancelled;
}

export interface Shipped {
  /** Commits of the previous release that may have a copy in this one. */
  graph: Graph;
  /** Commits of this release whose patch git found in the previous one. */
  twins: ReadonlySet<string>;
}

/** Marks by which a commit and its cherry-pick know each other, even when a conflict changed the patch. */
function marksOf(commit: ParsedCommit): string[] {
  const numbered = commit.references[0] && commit.title ? [`${commit.references[0]} ${commit.title}`] : [];
  return [commit.id, ...commit.pickedFrom, `${commit.authoredAt} ${commit.author} ${commit.subject}`, ...numbered];
}

export function findShipped(commits: readonly ParsedCommit[], { graph, twins }: Shipped): ParsedCommit[] {
  const cancelled = cancelReverts(graph);
  const revertedSince = new Set(commits.flatMap((commit) => commit.reverts.map(shortId)));
  const live = new Set<string>();
  const withdrawn = new Set<string>();
  for (const commit of graph.commits) {
    const marks = cancelled.has(commit) || revertedSince.has(shortId(commit.id)) ? withdrawn : live;
    for (const mark of marksOf(commit)) marks.add(mark);
  }
  return commits.filter((commit) => {
    const marks = marksOf(commit);
    return marks.some((mark) => live.has(mark)) || (twins.has(commit.id) && !marks.some((mark) => withdrawn.has(mark)));
  });
}
