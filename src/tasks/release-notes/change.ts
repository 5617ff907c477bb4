import type { PullRequestInfo } from "../../core/pull-request.ts";
import { reviewChange, type ChangeReadiness } from "../../engines/release-notes/change.ts";
import { buildGraph } from "../../engines/release-notes/commits/graph.ts";
import { entriesFromHistory } from "../../engines/release-notes/commits/index.ts";
import { parseCommit } from "../../engines/release-notes/commits/message.ts";
import { Links } from "../../engines/release-notes/links.ts";
import { isCutShort, readCommits } from "../../repo/history/log.ts";
import { checkGuesses } from "./extras.ts";
import type { ReleaseNotesRequest } from "./from-history.ts";
import { resolveNotesOptions } from "./options.ts";
import { lastVersionAt } from "./range.ts";

export interface ChangeRequest extends Pick<
  ReleaseNotesRequest,
  "git" | "settings" | "repositoryUrl" | "flavour" | "reviewEnds"
> {
  /** Commit ids. */
  base: string;
  head: string;
  pullRequest?: PullRequestInfo;
}

/** What a pull request will add to the next release. It needs no tags, and no history before `base`. */
export async function changeReadiness(request: ChangeRequest): Promise<ChangeReadiness> {
  const { git, base, head, pullRequest, flavour } = request;
  const { options, maps } = resolveNotesOptions({}, request.settings);
  const links = Links.parse(options["repository-url"] ?? request.repositoryUrl ?? "", flavour);
  const found = await readCommits(git, { base, head }, parseCommit);
  // The edge of a shallow clone, met from the side, may be the base's own past and not this change's.
  const commits = found.filter((commit) => commit.parents.length > 0 || commit.id === head);
  // The change is read as the merge that it will become.
  const merge = parseCommit({ id: "", parents: [base, head], author: "", authoredAt: 0, subject: "", body: "" });
  const entries = entriesFromHistory({
    graph: buildGraph(pullRequest ? [merge, ...commits] : commits),
    maps,
    pullRequests: pullRequest && new Map([[merge.id, pullRequest]]),
    referenceMark: (links?.flavour ?? flavour) === "gitlab" ? "!" : "#",
  });
  checkGuesses(git, entries);
  return reviewChange({
    options,
    entries,
    links,
    lastVersion: lastVersionAt(git, base, options),
    isCutShort: isCutShort(git, { base, head }, found),
    operational: (await request.reviewEnds?.(base, head)) ?? [],
  });
}
