import type { Commit } from "../../../core/history.ts";
import type { PullRequestInfo } from "../../../core/pull-request.ts";
import { hide, type Entry } from "../entry.ts";
import type { SectionMaps } from "../options.ts";
import { foldBranch } from "./branch.ts";
import { cancelReverts, findShipped, type Shipped } from "./cancel.ts";
import { NO_FOOTERS } from "./footers.ts";
import type { Graph } from "./graph.ts";
import { parseCommit, type ParsedCommit } from "./message.ts";
import { entriesOf, type Unit } from "./unit.ts";

export interface History {
  graph: Graph;
  maps: SectionMaps;
  /** By commit id. */
  pullRequests?: ReadonlyMap<string, PullRequestInfo>;
  /** `#`, or `!` on GitLab. */
  referenceMark?: string;
  shipped?: Shipped & { tag: string };
  /** When the release is one folder's: the commits, merges aside, that touch it. */
  within?: { path: string; commits: ReadonlySet<string> };
}

/** Parses a commit and works out its entries, so that this can be done while the rest are still being read. */
export function readCommit(commit: Commit, maps: SectionMaps): ParsedCommit {
  const parsed = parseCommit(commit);
  parsed.entries = entriesOf(parsed, maps);
  return parsed;
}

/** The commits that do not belong in the notes at all, each with its reason. */
function exclusions({ graph, shipped, within }: History): Map<ParsedCommit, string> {
  const released = new Set(shipped ? findShipped(graph.commits, shipped) : []);
  const excluded = cancelReverts(graph, released);
  for (const commit of released) excluded.set(commit, `Already released in ${shipped!.tag}.`);
  for (const commit of within ? graph.commits : []) {
    const isOutside = commit.parents.length < 2 && !within!.commits.has(commit.id);
    if (isOutside) excluded.set(commit, `Does not touch ${within!.path}.`);
  }
  // A merge goes when everything that it brought has gone.
  const verdicts = new Map<ParsedCommit, string | undefined>();
  for (const commit of graph.commits) {
    const verdict = verdicts.get(commit);
    if (verdict && !excluded.has(commit)) excluded.set(commit, verdict);
    const merge = graph.mergeOf.get(commit);
    const isEmptyMerge = commit.parents.length > 1 && !verdicts.has(commit);
    if (!merge || isEmptyMerge) continue;
    if (!verdicts.has(merge) || verdicts.get(merge)) verdicts.set(merge, excluded.get(commit));
  }
  return excluded;
}

/** At least one entry for every commit, oldest first. */
export function entriesFromHistory(history: History): Entry[] {
  const { graph, maps, pullRequests, referenceMark } = history;
  const excluded = exclusions(history);
  const sizes = new Map<number, number>();
  for (const { number } of pullRequests?.values() ?? []) sizes.set(number, (sizes.get(number) ?? 0) + 1);

  const units: Unit[] = [];
  const leadOfRequest = new Map<number | undefined, Unit>();
  const leadOfMerge = new Map<ParsedCommit | undefined, Unit | undefined>();
  const branches = new Map<Unit, Unit[]>();
  // Newest first, so that a merge is met before what it brought.
  for (const commit of graph.commits.toReversed()) {
    const reason = excluded.get(commit);
    const request = reason ? undefined : pullRequests?.get(commit.id);
    const isMerge = commit.parents.length > 1;
    if (request && !isMerge && sizes.get(request.number)! > 1 && !leadOfRequest.has(request.number)) {
      // A rebased pull request has no commit of its own to carry its title.
      const titleOnly = { ...commit, subject: request.title, title: undefined, footers: NO_FOOTERS, bullets: [] };
      units.push(entriesOf(titleOnly, maps, request, referenceMark));
      leadOfRequest.set(request.number, units.at(-1)!);
    }
    const requestLead = leadOfRequest.get(request?.number);
    const lead = requestLead ?? leadOfMerge.get(graph.mergeOf.get(commit));
    const unit =
      request && !requestLead
        ? entriesOf(commit, maps, request, referenceMark)
        : (commit.entries ?? entriesOf(commit, maps));
    units.push(unit);
    if (reason) for (const entry of unit) hide(entry, reason);
    else if (lead && !branches.get(lead)?.push(unit)) branches.set(lead, [unit]);
    if (request && !requestLead) leadOfRequest.set(request.number, unit);
    if (isMerge) leadOfMerge.set(commit, !reason && (commit.title || (request && !requestLead)) ? unit : lead);
  }
  for (const [lead, members] of branches) foldBranch(lead, members);
  const entries: Entry[] = [];
  for (const unit of units.reverse()) for (const entry of unit) entries.push(entry);
  return entries;
}
