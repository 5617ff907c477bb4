import { VERSION } from "../../core/version.ts";
import type { Env } from "../host.ts";
import { Api, HostError, type Patience, type Reply, type Transport } from "../requests.ts";

/** The part of Octokit that we use, which the Action's client and @octokit/rest share. */
interface Client {
  request(options: {
    method: string;
    url: string;
    data?: object;
    headers: Record<string, string>;
    request: object;
  }): Promise<Reply>;
}

export type ClientFactory = (token: string, options: { baseUrl: string; userAgent: string }) => Promise<Client>;

/** It follows the runner's proxy settings, which Node's own `fetch` ignores. */
export const actionClient: ClientFactory = async (token, options) =>
  (await import("@actions/github")).getOctokit(token, options);

export const plainClient: ClientFactory = async (token, options) => {
  const { Octokit } = await import("@octokit/rest");
  const quiet = () => {};
  return new Octokit({ auth: token, ...options, log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
};

export class GitHubApi extends Api {
  /** `/repos/OWNER/NAME`. */
  readonly repo: string;
  readonly repository: string;
  readonly #graphqlUrl: string;

  constructor(env: Env, repository: string, token: string, createClient: ClientFactory, patience?: Partial<Patience>) {
    const baseUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
    let client: Promise<Client> | undefined;
    const transport: Transport = async (method, url, data, signal) => {
      client ??= createClient(token, { baseUrl, userAgent: `shipgate/${VERSION}` });
      try {
        return await (
          await client
        ).request({ method, url, data, headers: { "x-github-api-version": "2022-11-28" }, request: { signal } });
      } catch (error) {
        const { response } = error as { response?: Reply };
        if (response) return response;
        throw error;
      }
    };
    super("GitHub", transport, [token], patience);
    this.repository = repository;
    this.repo = `/repos/${repository}`;
    this.#graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, "")}/graphql`;
  }

  /** For queries only, which may be repeated. */
  async query<T>(query: string, variables: object = {}): Promise<T> {
    const reply = await this.json<{ data?: T | null; errors?: { message: string }[] }>(
      "POST",
      this.#graphqlUrl,
      { query, variables },
      true,
    );
    if (!reply.data) throw new HostError(`GitHub refused a query: ${reply.errors?.[0]?.message ?? "no reason given"}`);
    return reply.data;
  }
}
