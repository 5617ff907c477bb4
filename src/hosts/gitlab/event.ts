import type { PullRequestInfo } from "../../core/pull-request.ts";
import type { ChangeEvent, CiEvent, Comparison, Env } from "../host.ts";
import { projectPath } from "./api.ts";
import { infoOf, readyTitle, type MergeRequest } from "./merge-requests.ts";

/** A GET whose failure gives nothing. */
export type Read = <T>(path: string) => Promise<T | undefined>;

/** The variables hold the first 2,700 characters of a description. The API's failure costs only the rest. */
async function requestOf(env: Env, project: string, read: Read): Promise<PullRequestInfo> {
  const known = {
    number: Number(env.CI_MERGE_REQUEST_IID),
    title: readyTitle(env.CI_MERGE_REQUEST_TITLE ?? ""),
    body: env.CI_MERGE_REQUEST_DESCRIPTION ?? "",
    labels: env.CI_MERGE_REQUEST_LABELS?.split(",").filter(Boolean) ?? [],
  };
  if (env.CI_MERGE_REQUEST_DESCRIPTION_IS_TRUNCATED !== "true") return known;
  const whole = await read<MergeRequest>(`${project}/merge_requests/${known.number}`);
  return whole ? infoOf(whole) : { ...known, isCutShort: true };
}

async function mergeRequestEvent(env: Env, project: string, read: Read): Promise<ChangeEvent> {
  // Only a merged-results or train pipeline has the branches' commits, and there the checkout is made on the target.
  const commit = env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA;
  return {
    kind: "change",
    request: await requestOf(env, project, read),
    isProposal: true,
    takesComments: env.CI_MERGE_REQUEST_EVENT_TYPE !== "merge_train",
    head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || undefined,
    against: commit
      ? { commit }
      : { branch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || env.CI_DEFAULT_BRANCH || "HEAD" },
  };
}

async function openRequestFrom(branch: string, project: string, read: Read): Promise<MergeRequest | undefined> {
  const query = `${project}/merge_requests?state=opened&source_branch=${encodeURIComponent(branch)}`;
  const found = await read<MergeRequest[]>(query);
  // A fork's branch may have the same name.
  return Array.isArray(found)
    ? found.find((request) => (request.source_project_id ?? request.project_id) === request.project_id)
    : undefined;
}

/** A child pipeline is told its parent's. */
function previousHead({ CI_COMMIT_BEFORE_SHA: before, CI_PIPELINE_SOURCE: source = "push" }: Env): Comparison {
  if (before && !/^0+$/.test(before)) return { commit: before };
  return source === "push"
    ? { missing: "GitLab names no earlier commit of the default branch" }
    : { missing: `a \`${source}\` pipeline on the default branch has no change to compare` };
}

export async function eventOf(env: Env, project: string, read: Read): Promise<CiEvent> {
  if (env.CI_MERGE_REQUEST_IID) return mergeRequestEvent(env, project, read);
  if (env.CI_COMMIT_TAG) return { kind: "tag", tag: env.CI_COMMIT_TAG };
  const branch = env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME || "";
  const plain = { kind: "change", isProposal: false, takesComments: false } as const;
  if (branch === env.CI_DEFAULT_BRANCH) return { ...plain, against: previousHead(env) };
  // GitLab gates a merge on the branch's pipeline, so that does all that a merge request's would.
  const request = await openRequestFrom(branch, projectPath(env.CI_PROJECT_ID || (env.CI_PROJECT_PATH ?? "")), read);
  const against = { branch: request?.target_branch ?? (env.CI_DEFAULT_BRANCH || "HEAD") };
  return {
    kind: "change",
    request: request && infoOf(request),
    isProposal: true,
    takesComments: request !== undefined,
    against,
  };
}
