import type { PullRequestInfo, PullRequestLookup } from "../../core/pull-request.ts";
import type { Api } from "../requests.ts";

export interface MergeRequest {
  iid: number;
  project_id: number;
  source_project_id?: number;
  title: string;
  description: string | null;
  labels?: string[];
  author?: { username: string } | null;
  target_branch: string;
  sha?: string;
  merge_commit_sha?: string | null;
  squash_commit_sha?: string | null;
}

/** Marking a request as ready starts no pipeline, so a draft is read by the title that it will be merged with. */
export const readyTitle = (title: string) => title.replace(/^(?:\s*(?:draft:|\[draft\]|\(draft\)))+\s*/i, "");

export function infoOf({ iid, title, description, labels = [], author }: MergeRequest): PullRequestInfo {
  return { number: iid, title: readyTitle(title), body: description ?? "", labels, author: author?.username };
}

const MAX_PAGES = 20;

/**
 * GitLab has no batched lookup by commit, so merged requests are read a hundred at a time, newest first,
 * and matched by the commits that merging them made. Reading stops at the first page after the release's.
 */
export function mergeRequestLookup(api: Api, project: string): PullRequestLookup {
  return async (commits) => {
    const wanted = new Set(commits);
    const found = new Map<string, PullRequestInfo>();
    let pages = 0;
    for await (const page of api.pages<MergeRequest>(
      `${project}/merge_requests?state=merged&order_by=updated_at&sort=desc`,
    )) {
      const before = found.size;
      for (const request of page) {
        for (const commit of [request.merge_commit_sha, request.squash_commit_sha, request.sha]) {
          if (commit && wanted.delete(commit)) found.set(commit, infoOf(request));
        }
      }
      if (wanted.size === 0 || (before > 0 && found.size === before) || ++pages === MAX_PAGES) break;
    }
    return found;
  };
}
