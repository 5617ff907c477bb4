import { messageOf } from "../../core/errors.ts";
import type { PullRequestInfo, PullRequestLookup } from "../../core/pull-request.ts";
import { redact } from "../../core/text/secrets.ts";
import { count } from "../../core/words.ts";
import { correctByFiles, isOpenToDoubt } from "../../engines/release-notes/commits/files.ts";
import type { Entry } from "../../engines/release-notes/entry.ts";
import type { Git } from "../../repo/git.ts";
import { filesChangedBy } from "../../repo/history/log.ts";
import type { Graph } from "../../engines/release-notes/commits/graph.ts";
import type { Contributor, OperationalChange } from "../../engines/release-notes/release.ts";

/** Compares two commits for changes to how the product is built or run. */
export type EndsReview = (base: string, head: string, folder?: string) => Promise<OperationalChange[]>;

/** A first release can hold a whole history, which would use up the token's rate limit. */
const MOST_LOOKUPS = 2000;

/** The pull requests of the newest commits. A failure is added to `warnings`. */
export async function lookUpPullRequests(
  lookUp: PullRequestLookup | undefined,
  { commits, mergeOf }: Graph,
  warnings: string[],
): Promise<ReadonlyMap<string, PullRequestInfo> | undefined> {
  if (!lookUp || commits.length === 0) return undefined;
  // The merge of a pull request answers for its branch.
  const wanted = commits.filter((commit) => commit.references.length > 0 || !mergeOf.get(commit)?.references.length);
  if (wanted.length > MOST_LOOKUPS) {
    warnings.push(`Pull requests were looked up for the newest ${count(MOST_LOOKUPS, "commit")} only.`);
  }
  try {
    return await lookUp(wanted.slice(-MOST_LOOKUPS).map((commit) => commit.id));
  } catch (error) {
    warnings.push(`Pull-request titles, labels and authors could not be read: ${redact(messageOf(error))}`);
    return undefined;
  }
}

/** Each commit costs a comparison of trees, which for a whole history would take longer than all the rest. */
const MOST_FILE_CHECKS = 1000;

export function checkGuesses(git: Git, entries: readonly Entry[]): void {
  const doubtful = entries.filter((entry) => entry.commit && isOpenToDoubt(entry));
  if (doubtful.length > MOST_FILE_CHECKS) return;
  correctByFiles(
    doubtful,
    filesChangedBy(
      git,
      doubtful.map((entry) => entry.commit!),
    ),
  );
}

/** The people behind some pull requests, by name. Bots are not thanked. */
export function contributorsOf(requests: readonly PullRequestInfo[], referenceMark: string): Contributor[] {
  const byLogin = new Map<string, Contributor>();
  for (const { author: login, number, firstContribution } of requests.toSorted((a, b) => a.number - b.number)) {
    if (!login || /\[bot\]$|[-_]bot$|^(?:project|group)_\d+_bot/.test(login)) continue;
    const contributor = byLogin.get(login) ?? { login };
    if (firstContribution) contributor.firstReference ??= referenceMark + number;
    byLogin.set(login, contributor);
  }
  return [...byLogin.values()].sort((a, b) => (a.login.toLowerCase() < b.login.toLowerCase() ? -1 : 1));
}
