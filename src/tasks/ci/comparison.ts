import { messageOf, UserError } from "../../core/errors.ts";
import { quote } from "../../core/words.ts";
import type { ChangeEvent, Host } from "../../hosts/host.ts";
import { GitError, type Git } from "../../repo/git.ts";
import { Origin } from "../../repo/origin.ts";
import type { Base } from "../check/base.ts";

/** The commits that a run is about. */
export interface Ends {
  base: Base;
  /** What is checked out. */
  checkout?: string;
  /** The commit that annotations, links and suggestions are for: the change's own, where the checkout is a merge. */
  head?: string;
  /** Where the head left the base. Set when all commits between them are here. */
  fork?: string;
  notices: string[];
}

function baseOf(
  origin: Origin,
  event: ChangeEvent,
  head: string,
  merged: string | undefined,
): Pick<Ends, "base" | "fork"> {
  const { against, isProposal } = event;
  const commit = merged ?? ("commit" in against ? against.commit : undefined);
  if (commit !== undefined) {
    const fork = isProposal ? origin.forkOf(commit, head) : undefined;
    if (fork === undefined) origin.bring(commit);
    return { base: { commit }, fork };
  }
  if (!("branch" in against)) return { base: against };
  const fork = origin.forkFromBranch(against.branch, head);
  return fork
    ? { base: { commit: fork }, fork }
    : { base: { missing: `this commit shares no history with ${quote(against.branch)}` } };
}

function whyNoCommit(git: Git | undefined): string {
  if (!git) {
    return "the workspace is no git repository. Install git 2.18 or later before the checkout step, or if that step has a `path`, give it as `working-directory`";
  }
  try {
    git.run(["rev-parse", "--git-dir"]);
    return "the checkout has no commit";
  } catch (error) {
    const words = messageOf(error);
    // Before 2.38, git takes `safe.directory` only from a file.
    return /dubious ownership|unsafe repository/.test(words)
      ? `${words}. Run \`git config --global --add safe.directory "$PWD"\` in the checkout first`
      : words;
  }
}

/** Finds the base, and fetches what the checkout lacks of it. A merge is compared with its first parent, a head with its merge base. */
export function resolveEnds(git: Git | undefined, event: ChangeEvent, host: Host): Ends {
  const checkout = git?.commitOf("HEAD");
  const refuse = (advice: string) =>
    new UserError(`The checkout is not the code of this change, so nothing was checked. ${advice}`);
  if (!git || !checkout) {
    if (event.wrongCheckout) throw refuse(event.wrongCheckout);
    return { base: { missing: whyNoCommit(git) }, notices: [] };
  }
  const origin = new Origin(git, host.gitAccess);
  const [first, second] = origin.parentsOf(checkout);
  const isMerge = event.head !== undefined && event.head !== checkout && event.head === second;
  const isOther = event.head !== undefined && event.head !== checkout && !isMerge;
  if (isOther && event.wrongCheckout) throw refuse(event.wrongCheckout);
  const head = isMerge ? second! : checkout;
  const notices =
    isOther && "branch" in event.against
      ? [`The checkout, \`${checkout.slice(0, 7)}\`, is not the head of this change, so lines may differ.`]
      : [];
  try {
    const { base, fork } = baseOf(origin, event, head, isMerge ? first : undefined);
    if (isOther && fork === checkout)
      throw refuse("It is a commit of the target branch. Remove `ref` from the checkout step.");
    return { base, checkout, head, fork, notices };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return {
      base: { missing: `the base could not be fetched from \`origin\`: ${messageOf(error)}` },
      checkout,
      head,
      notices,
    };
  }
}
