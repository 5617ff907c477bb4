import { GitError, type Git } from "./git.ts";

export interface GitAccess {
  serverUrl: string;
  user: string;
  token: string | undefined;
  caFile?: string;
}

const FETCH_TIMEOUT_MS = 10 * 60_000;
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** Most changes are settled by the first. */
const DEPTHS = [50, 1000, Infinity];
const TARGET = "refs/shipgate/target";

/** Brings the history that a CI checkout lacks from `origin`. A full clone is never made shallow. */
export class Origin {
  readonly #git: Git;
  readonly #access: GitAccess;

  constructor(git: Git, access: GitAccess) {
    this.#git = git;
    this.#access = access;
    if (access.caFile && !process.env.GIT_SSL_CAINFO) git.access = { ...git.access, GIT_SSL_CAINFO: access.caFile };
    if (access.token && this.#isPartialWithoutCredentials()) git.access = this.#withToken() ?? git.access;
  }

  /** Such a clone fetches files as they are read, where a refusal cannot be answered by trying again. */
  #isPartialWithoutCredentials(): boolean {
    const keys = String.raw`^(remote\.origin\.(promisor|url)|http\..*extraheader)$`;
    const settings = this.#git.ask(["config", "--get-regexp", keys]) ?? "";
    return /\.promisor true$/m.test(settings) && !/extraheader |\.url \S*@/.test(settings);
  }

  /** Through the environment, where no process list shows it, and for the host's own address only. */
  #withToken(): Record<string, string> | undefined {
    const { serverUrl, user, token } = this.#access;
    if (!token || "GIT_CONFIG_COUNT" in this.#git.access) return undefined;
    const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    const key = `http.${serverUrl}/.extraheader`;
    return {
      ...this.#git.access,
      GIT_CONFIG_COUNT: String(first + 2),
      // An empty value clears the checkout's own header, since a server refuses two.
      [`GIT_CONFIG_KEY_${first}`]: key,
      [`GIT_CONFIG_VALUE_${first}`]: "",
      [`GIT_CONFIG_KEY_${first + 1}`]: key,
      [`GIT_CONFIG_VALUE_${first + 1}`]: `Authorization: Basic ${Buffer.from(`${user}:${token}`).toString("base64")}`,
    };
  }

  #fetch(depth: number, refs: readonly string[]): void {
    const limit = this.#git.isShallow() ? [depth === Infinity ? "--unshallow" : `--depth=${depth}`] : [];
    const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--refmap=", ...limit, "origin", ...refs];
    try {
      this.#git.run(args, { timeoutMs: FETCH_TIMEOUT_MS });
    } catch (error) {
      // The checkout may have kept no credentials.
      const env = /username|authentication|\b40[13]\b|not found/i.test(String(error)) ? this.#withToken() : undefined;
      if (!env) throw error;
      this.#git.access = env;
      this.#git.run(args, { timeoutMs: FETCH_TIMEOUT_MS });
    }
  }

  /** Read from the commit itself, since a shallow clone hides its parents from everything else. */
  parentsOf(commit: string): string[] {
    const [header] = this.#git.run(["cat-file", "commit", commit]).split("\n\n");
    return [...header!.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]!);
  }

  #has(commit: string): boolean {
    if (!COMMIT_ID.test(commit)) throw new GitError("the event names a commit by something that is no commit id");
    return this.#git.commitOf(commit) !== undefined;
  }

  /** Makes sure of a commit's files. */
  bring(commit: string): void {
    if (!this.#has(commit)) this.#fetch(1, [commit]);
  }

  /** Whether a shallow clone hides the parents of any commit that `git rev-list` gives for these arguments. */
  #isCut(...range: string[]): boolean {
    const edges = this.#git.run(["rev-list", "--max-parents=0", ...range]).split("\n");
    return edges.some((edge) => edge !== "" && this.parentsOf(edge).length > 0);
  }

  /** The merge base, once every commit of `head` since then is here too, and no later one can be hidden. */
  #settled(base: string, head: string): string | undefined {
    const fork = this.#git.ask(["merge-base", base, head]);
    if (fork === undefined || this.#isCut(head, `^${base}`)) return undefined;
    if (fork === base) return fork;
    // An old branch that the base has merged leads to an early ancestor in fewer steps than the base's own line does.
    const since = this.#git.run(["rev-list", "--timestamp", "-1", fork]).split(" ")[0];
    return this.#isCut(`--max-age=${since}`, base, `^${fork}`) ? undefined : fork;
  }

  #deepen(base: string, head: string, refs: readonly string[]): string | undefined {
    // A depth below the checkout's own would take history away from later steps.
    const present = Number(this.#git.ask(["rev-list", "--count", "--first-parent", "--max-count=1001", "HEAD"]) ?? 0);
    for (const depth of DEPTHS.filter((each) => each >= present)) {
      this.#fetch(depth, refs);
      const fork = this.#settled(base, head);
      if (fork !== undefined || !this.#git.isShallow()) return fork;
    }
    return undefined;
  }

  /** Where two commits forked; `undefined` when they share no history. */
  forkOf(base: string, head: string): string | undefined {
    const known = this.#has(base) && this.#has(head) ? this.#settled(base, head) : undefined;
    return known ?? this.#deepen(base, head, [base, head]);
  }

  /** Where a commit forked from a branch as it is on the server. `HEAD` is the default branch. */
  forkFromBranch(branch: string, head: string): string | undefined {
    const source = branch === "HEAD" ? branch : `refs/heads/${branch}`;
    try {
      // Only a shallow clone needs more of the head, and a commit made in this job is not on the server to ask for.
      return this.#deepen(TARGET, head, [`+${source}:${TARGET}`, ...(this.#git.isShallow() ? [head] : [])]);
    } catch (error) {
      const fetched = this.#git.commitOf(`refs/remotes/origin/${branch}`);
      const fork = fetched && this.#settled(fetched, head);
      if (fork) return fork;
      throw error;
    } finally {
      this.#git.ask(["update-ref", "-d", TARGET]);
    }
  }

  /** Every tag with its history. It also restores an annotated tag that the checkout made lightweight. */
  bringTags(): void {
    const tags = "+refs/tags/*:refs/tags/*";
    try {
      // With no tag on the server, git would have nothing to fetch, and fail.
      this.#fetch(Infinity, [tags, this.#git.commitOf("HEAD") ?? "HEAD"]);
    } catch (error) {
      // A commit made in this job is not on the server to ask for.
      if (!/not our ref|unadvertised|remote ref/i.test(String(error))) throw error;
      this.#fetch(Infinity, [tags]);
    }
  }
}
