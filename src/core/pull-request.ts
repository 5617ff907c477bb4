/** A pull request on GitHub, or a merge request on GitLab. All of its text is untrusted. */
export interface PullRequestInfo {
  number: number;
  title: string;
  body: string;
  /** Only the start of the body could be had. */
  isCutShort?: boolean;
  labels: readonly string[];
  /** The account's name, without `@`. A bot's ends in `[bot]`. Absent when the account is gone. */
  author?: string;
  /** Whether this is the author's first merged contribution to the repository. */
  firstContribution?: boolean;
}

/**
 * Finds the merged pull request that brought each commit, by full commit id, in as few requests as the host allows.
 * A commit without one is left out. A rejection costs a warning and nothing else.
 */
export type PullRequestLookup = (commits: readonly string[]) => Promise<ReadonlyMap<string, PullRequestInfo>>;

/** Which product serves a repository, which decides how its links are spelt. */
export type HostFlavour = "github" | "gitlab";
