import fs from "node:fs";
import { messageOf, UserError } from "../../core/errors.ts";
import type { PullRequestInfo } from "../../core/pull-request.ts";
import type { CiEvent, Comparison, Env } from "../host.ts";
import type { GitHubApi } from "./api.ts";

export interface Ticket {
  number: number;
  title?: string;
  body?: string | null;
  labels?: { name: string }[];
  user?: { login: string } | null;
}

interface Side {
  ref: string;
  sha: string;
  repo?: { full_name: string } | null;
}

export interface Payload {
  action?: string;
  before?: string;
  deleted?: boolean;
  repository?: { default_branch?: string; full_name?: string };
  pull_request?: Ticket & { state?: string; head: Side; base: Side };
  issue?: Ticket;
  release?: { tag_name: string };
  merge_group?: { base_sha: string; head_sha: string; head_ref: string };
  workflow_run?: {
    head_sha: string;
    head_branch?: string | null;
    head_repository?: { full_name: string } | null;
    pull_requests?: { base: Side }[];
  };
}

export function readPayload(env: Env): Payload {
  try {
    return env.GITHUB_EVENT_PATH ? (JSON.parse(fs.readFileSync(env.GITHUB_EVENT_PATH, "utf8")) as Payload) : {};
  } catch (error) {
    throw new UserError(`The event in \`GITHUB_EVENT_PATH\` cannot be read: ${messageOf(error)}`);
  }
}

export function infoOf({ number, title = "", body, labels = [], user }: Ticket): PullRequestInfo {
  return { number, title, body: body ?? "", labels: labels.map(({ name }) => name), author: user?.login };
}

/** A queue's event names its pull request only in a branch, and the description may hold the upgrade note. */
async function queuedRequest(headRef: string, api: GitHubApi | undefined): Promise<PullRequestInfo | undefined> {
  const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(headRef)?.[1];
  return number && api
    ? api.json<Ticket>("GET", `${api.repo}/pulls/${number}`).then(infoOf, () => undefined)
    : undefined;
}

function branchComparison(name: string, ref: string, { repository, before }: Payload): Comparison {
  const main = repository?.default_branch;
  if (ref !== `refs/heads/${main}` && name !== "schedule") return { branch: main ?? "HEAD" };
  if (name !== "push") return { missing: `a \`${name}\` run on the default branch has no change to compare` };
  return before && !/^0+$/.test(before)
    ? { commit: before }
    : { missing: "this is the first push to the default branch" };
}

/** The event does not name the previous head, and the default branch compared with itself would always pass. */
function runComparison(run: NonNullable<Payload["workflow_run"]>, { repository }: Payload): Comparison {
  const main = repository?.default_branch ?? "HEAD";
  if (run.head_repository?.full_name !== repository?.full_name) return { branch: main };
  return run.head_branch === main
    ? { missing: "a `workflow_run` run on the default branch has no change to compare" }
    : { branch: run.pull_requests?.[0]?.base.ref ?? main };
}

const checkoutAdvice = (event: string, sha: string) =>
  `On \`${event}\`, actions/checkout takes the default branch. Run shipgate on \`pull_request\`, or give the checkout \`ref: \${{ github.event.${sha} }}\`.`;

export async function eventOf(env: Env, payload: Payload, api: GitHubApi | undefined): Promise<CiEvent> {
  const { GITHUB_EVENT_NAME: name = "", GITHUB_REF: ref = "" } = env;
  const { pull_request: pull, merge_group: group, workflow_run: run, issue, release } = payload;
  const plain = { kind: "change", isProposal: false, takesComments: false } as const;
  if (pull) {
    // A merged pull request can still be edited or labelled, and the checkout is then the target branch.
    if (payload.action === "closed" || pull.state === "closed")
      return { kind: "none", reason: "The pull request is closed." };
    const wrongCheckout = name === "pull_request_target" ? checkoutAdvice(name, "pull_request.head.sha") : undefined;
    // `base.sha` may be stale, so the branch is named instead.
    const against = { branch: pull.base.ref };
    return {
      kind: "change",
      request: infoOf(pull),
      isProposal: true,
      takesComments: true,
      head: pull.head.sha,
      wrongCheckout,
      against,
    };
  }
  if (group)
    return {
      ...plain,
      isProposal: true,
      request: await queuedRequest(group.head_ref, api),
      against: { commit: group.base_sha },
    };
  if (issue) return { kind: "issue", request: infoOf(issue) };
  if (payload.deleted || name === "delete" || (release && payload.action === "deleted"))
    return { kind: "none", reason: "This event is a deletion." };
  if (release) return { kind: "tag", tag: release.tag_name };
  if (run) {
    const against = runComparison(run, payload);
    return { ...plain, head: run.head_sha, wrongCheckout: checkoutAdvice(name, "workflow_run.head_sha"), against };
  }
  if (ref.startsWith("refs/tags/")) return { kind: "tag", tag: ref.slice("refs/tags/".length) };
  return { ...plain, against: branchComparison(name, ref, payload) };
}
