import type { PullRequestLookup } from "../core/pull-request.ts";
import type { Env } from "./host.ts";

/** The project that a git remote names, if it is on `server`. */
function projectOn(server: string, remote: string): string | undefined {
  const [, host, path] = /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  if (!URL.canParse(server) || path === undefined) return undefined;
  const { hostname, pathname } = new URL(server);
  const prefix = pathname.replace(/^\/|\/?$/g, "");
  if (host?.toLowerCase() !== hostname) return undefined;
  return prefix !== "" && path.startsWith(`${prefix}/`) ? path.slice(prefix.length + 1) : path;
}

/** For the command. A token goes only to the server that the environment names, and only if `origin` is there. */
export async function lookupFor(originOf: () => string, env: Env): Promise<PullRequestLookup | undefined> {
  const gitHubToken = env.SHIPGATE_GITHUB_TOKEN || env.GITHUB_TOKEN || env.GH_TOKEN;
  if (!gitHubToken && !env.SHIPGATE_GITLAB_TOKEN) return undefined;
  const remote = originOf();
  const server = env.GITHUB_SERVER_URL || "https://github.com";
  const repository = projectOn(server, remote);
  if (gitHubToken && repository && /^[\w.-]+\/[\w.-]+$/.test(repository)) {
    const [{ GitHubApi, plainClient }, { pullRequestLookup }] = await Promise.all([
      import("./github/api.ts"),
      import("./github/pull-requests.ts"),
    ]);
    const enterprise = new URL(server).hostname === "github.com" ? undefined : `${server.replace(/\/$/, "")}/api/v3`;
    const addresses = { ...env, GITHUB_API_URL: env.GITHUB_API_URL || enterprise };
    return pullRequestLookup(new GitHubApi(addresses, repository, gitHubToken, plainClient));
  }
  if (!env.SHIPGATE_GITLAB_TOKEN) return undefined;
  const [{ gitLabApi, projectPath, serverOf }, { mergeRequestLookup }] = await Promise.all([
    import("./gitlab/api.ts"),
    import("./gitlab/merge-requests.ts"),
  ]);
  const project = projectOn(serverOf(env), remote);
  return project === undefined
    ? undefined
    : mergeRequestLookup(gitLabApi(env, "private-token", env.SHIPGATE_GITLAB_TOKEN), projectPath(project));
}
