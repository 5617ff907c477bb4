import { UserError } from "../../core/errors.ts";
import { encodePath } from "../../report/urls.ts";
import type { Env, Host, Platform } from "../host.ts";
import { HostError, needing } from "../requests.ts";
import { actionClient, GitHubApi } from "./api.ts";
import { Comments } from "./comments.ts";
import { eventOf, infoOf, readPayload, type Payload, type Ticket } from "./event.ts";
import { GitHubJob, inputOf } from "./job.ts";
import { pullRequestLookup } from "./pull-requests.ts";
import { upsertRelease } from "./releases.ts";

function mendFor(permission: string, { pull_request: pull }: Payload): string {
  const isFork = pull !== undefined && pull.head.repo?.full_name !== pull.base.repo?.full_name;
  return isFork
    ? `That needs \`${permission}: write\`, which a pull request from a fork does not get`
    : `Add \`${permission}: write\` to the job's \`permissions\``;
}

const serverOf = (env: Env) => (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/$/, "");

export function gitHubHost(env: Env, payload: Payload, api: GitHubApi | undefined, token?: string): Host {
  const repositoryUrl = `${serverOf(env)}/${env.GITHUB_REPOSITORY}`;
  const required = () => {
    if (!api)
      throw new HostError(
        "there is no token. Set the input `github-token`, or `SHIPGATE_GITHUB_TOKEN` for `shipgate ci`",
        401,
        true,
      );
    return api;
  };
  let shared: Comments | undefined;
  const comments = () => (shared ??= new Comments(required(), (permission) => mendFor(permission, payload)));
  return {
    flavour: "github",
    repositoryUrl,
    hasToken: api !== undefined,
    gitAccess: { serverUrl: serverOf(env), user: "x-access-token", token },
    maxCommentBytes: 64_000,
    event: () => eventOf(env, payload, api),
    async readIssue(number) {
      const client = required();
      return needing(mendFor("issues", payload), async () =>
        infoOf(await client.json<Ticket>("GET", `${client.repo}/issues/${number}`)),
      );
    },
    linkTo: (commit, path, line) => `${repositoryUrl}/blob/${commit}/${encodePath(path)}${line ? `#L${line}` : ""}`,
    upsertComment: async (on, key, body) => comments().upsert(on, key, body),
    suggest: async (request) => comments().suggest(request),
    async upsertRelease(request) {
      const client = required();
      return needing(mendFor("contents", payload), () => upsertRelease(client, request));
    },
    lookUp: api && pullRequestLookup(api),
  };
}

/** @param isAction Whether inputs come from `with:`, as against `SHIPGATE_` variables. */
export function gitHubPlatform(env: Env, isAction: boolean): Platform {
  const repository = env.GITHUB_REPOSITORY;
  if (!repository) throw new UserError("`GITHUB_REPOSITORY` is not set. Outside GitHub Actions, run `shipgate check`.");
  const token = inputOf(env, "github-token", isAction).value || (isAction ? undefined : env.GITHUB_TOKEN);
  const api = token ? new GitHubApi(env, repository, token, actionClient) : undefined;
  const host = gitHubHost(env, readPayload(env), api, token);
  return { host, job: new GitHubJob(env, host.repositoryUrl, isAction, api) };
}
