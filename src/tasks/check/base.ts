import { messageOf, UserError } from "../../core/errors.ts";
import { nearest } from "../../core/nearest.ts";
import { quote } from "../../core/words.ts";
import { CommitView } from "../../repo/commit-view.ts";
import { GitError, type Git } from "../../repo/git.ts";
import type { Workspace } from "../workspace.ts";

/** A ref, of which the merge base with `HEAD` is taken; a commit that a CI job has worked out; or why it could not. */
export type Base = { ref: string } | { commit: string } | { missing: string };

function adviceOn(unknown: string, git: Git): string {
  const refs = git.ask(["for-each-ref", "--format=%(refname:short)"])?.split("\n") ?? [];
  const guess = refs.find((ref) => ref === `origin/${unknown}`) ?? nearest(unknown, refs);
  return guess ? `Use ${quote(guess)}, if you meant that` : "Check its spelling, or fetch it first";
}

/** The base's files, or the notice that says why every finding counts. */
export function openBase({ tree }: Workspace, base: Base): CommitView | string {
  const without = (reason: string) => `Every finding counts as new, because ${reason.replace(/\.$/, "")}.`;
  if ("missing" in base) return without(base.missing);
  if ("ref" in base && base.ref.startsWith("-")) {
    throw new UserError(`${quote(base.ref)} is not a ref. Give \`--base\` a branch, a tag or a commit.`);
  }
  const { git } = tree;
  if (!git) return without("this folder is not in a git repository, so there is no base to compare with");
  try {
    if ("commit" in base) return new CommitView(tree, git, base.commit);
    const named = git.commitOf(base.ref);
    if (!named) return without(`git does not know the base ${quote(base.ref)}. ${adviceOn(base.ref, git)}`);
    return new CommitView(tree, git, git.ask(["merge-base", named, "HEAD"]) ?? named);
  } catch (error) {
    if (error instanceof GitError) return without(messageOf(error));
    throw error;
  }
}
