import { encodePath } from "../../report/urls.ts";
import type { Env, Host, Platform } from "../host.ts";
import { HostError, needing, type Patience } from "../requests.ts";
import { gitLabApi, projectPath, serverOf } from "./api.ts";
import { eventOf, type Read } from "./event.ts";
import { GitLabJob } from "./job.ts";
import { infoOf, mergeRequestLookup, type MergeRequest } from "./merge-requests.ts";
import { Notes } from "./notes.ts";
import { upsertRelease } from "./releases.ts";

export function gitLabHost(env: Env, patience?: Partial<Patience>): Host {
  const url = env.CI_PROJECT_URL || `${serverOf(env)}/${env.CI_PROJECT_PATH}`;
  const project = { path: projectPath(env.CI_PROJECT_ID || (env.CI_PROJECT_PATH ?? "")), url };
  const target = {
    path: env.CI_MERGE_REQUEST_PROJECT_ID ? projectPath(env.CI_MERGE_REQUEST_PROJECT_ID) : project.path,
    url: env.CI_MERGE_REQUEST_PROJECT_URL || url,
  };
  const token = env.SHIPGATE_GITLAB_TOKEN?.trim();
  // GitLab passes on the name of a variable that it could not expand, as with a protected one.
  const user = token && !token.startsWith("$") ? gitLabApi(env, "private-token", token, patience) : undefined;
  const job = env.CI_JOB_TOKEN ? gitLabApi(env, "job-token", env.CI_JOB_TOKEN, patience) : undefined;
  const reader = user ?? job;
  // A token that has expired must not change what a branch is compared with.
  const read: Read = async <T>(path: string) =>
    (await user?.json<T>("GET", path).catch(() => undefined)) ?? job?.json<T>("GET", path).catch(() => undefined);
  const shared = user && new Notes(user, target);
  const notes = () => {
    if (!shared) throw new HostError("a job token cannot write notes. Set `SHIPGATE_GITLAB_TOKEN`", 401, true);
    return shared;
  };
  return {
    flavour: "gitlab",
    repositoryUrl: url,
    hasToken: user !== undefined,
    gitAccess: {
      serverUrl: serverOf(env),
      user: "gitlab-ci-token",
      token: env.CI_JOB_TOKEN,
      caFile: env.CI_SERVER_TLS_CA_FILE,
    },
    // A note may hold a million characters, but nobody could read or load it.
    maxCommentBytes: 200_000,
    event: () => eventOf(env, target.path, read),
    async readIssue(number) {
      if (!user) throw new HostError("a job token cannot read issues. Set `SHIPGATE_GITLAB_TOKEN`", 401, true);
      return infoOf(await user.json<MergeRequest>("GET", `${target.path}/issues/${number}`));
    },
    linkTo: (commit, path, line) => `${url}/-/blob/${commit}/${encodePath(path)}${line ? `#L${line}` : ""}`,
    upsertComment: async (on, key, body) => notes().upsert(on, key, body),
    suggest: async (request) => notes().suggest(request),
    async upsertRelease(request) {
      const api = job ?? user;
      if (!api) throw new HostError("`CI_JOB_TOKEN` is not set", 401, true);
      const mend =
        "Whoever starts the pipeline needs the Developer role, and the right to create the tag if it is protected";
      return needing(mend, () => upsertRelease(api, project, request));
    },
    lookUp: reader && mergeRequestLookup(reader, project.path),
  };
}

export const gitLabPlatform = (env: Env): Platform => ({ host: gitLabHost(env), job: new GitLabJob(env) });
