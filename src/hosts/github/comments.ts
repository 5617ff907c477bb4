import type { Host, SuggestRequest } from "../host.ts";
import {
  isMarkedComment,
  isSameText,
  markComment,
  markSuggestion,
  suggestionBlock,
  suggestionIn,
  unmarked,
} from "../markers.ts";
import { createOnce, HostError, needing } from "../requests.ts";
import type { GitHubApi } from "./api.ts";

interface Comment {
  id: number;
  body?: string;
  html_url: string;
  user: { login: string } | null;
}

export class Comments {
  readonly #api: GitHubApi;
  readonly #mend: (permission: string) => string;
  #login: Promise<string> | undefined;

  constructor(api: GitHubApi, mend: (permission: string) => string) {
    this.#api = api;
    this.#mend = mend;
  }

  /** Only GraphQL tells an installation token its name. A server without it may still know `/user`. */
  async #whoAmI(): Promise<string> {
    const orElse = (next: () => Promise<string> | string) => (error: unknown) => {
      if (error instanceof HostError && error.status < 429) return next();
      throw error;
    };
    const byRest = () =>
      this.#api.json<{ login: string }>("GET", "/user").then(
        ({ login }) => login,
        orElse(() => "github-actions[bot]"),
      );
    return this.#api
      .query<{ viewer: { login: string } }>("query { viewer { login } }")
      .then(({ viewer }) => viewer.login, orElse(byRest));
  }

  /** Anyone can write our marker, so the author must be us too. */
  async #own(comments: readonly Comment[]): Promise<Comment[]> {
    if (comments.length === 0) return [];
    const login = await (this.#login ??= this.#whoAmI());
    return comments.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
  }

  upsert: Host["upsertComment"] = ({ number, isIssue }, key, body) => {
    const api = this.#api;
    const listing = `${api.repo}/issues/${number}/comments`;
    const look = async () =>
      (await this.#own((await api.all<Comment>(listing)).filter((each) => isMarkedComment(each.body, key))))[0];
    return needing(this.#mend(isIssue ? "issues" : "pull-requests"), async () => {
      const present = await look();
      const text = body(present && unmarked(present.body!));
      if (text === undefined) return present?.html_url;
      const request = { body: markComment(text, key) };
      if (!present) return (await createOnce(() => api.json<Comment>("POST", listing, request), look)).html_url;
      if (!isSameText(present.body!, request.body))
        await api.send("PATCH", `${api.repo}/issues/comments/${present.id}`, request);
      return present.html_url;
    });
  };

  suggest({ number, head, key, suggestions }: SuggestRequest): Promise<ReadonlySet<string>> {
    const api = this.#api;
    return needing(this.#mend("pull-requests"), async () => {
      if (suggestions.length === 0) return new Set();
      const marked = (await api.all<Comment>(`${api.repo}/pulls/${number}/comments`)).filter(({ body }) =>
        suggestionIn(body, key),
      );
      const posted = new Set((await this.#own(marked)).map(({ body }) => suggestionIn(body, key)!.id));
      const comments = suggestions
        .filter(({ id }) => !posted.has(id))
        .map(({ id, path, line, endLine, text, replacement }) => ({
          path,
          body: markSuggestion(`${text}\n\n${suggestionBlock("suggestion", replacement)}`, id, key),
          line: endLine,
          side: "RIGHT",
          // GitHub refuses a range of one line.
          ...(endLine > line && { start_line: line, start_side: "RIGHT" }),
        }));
      if (comments.length > 0) {
        const body = `shipgate can mend ${comments.length === 1 ? "this finding" : "these findings"} in one click.`;
        await api.send("POST", `${api.repo}/pulls/${number}/reviews`, {
          commit_id: head,
          event: "COMMENT",
          body,
          comments,
        });
      }
      return new Set(suggestions.map(({ id }) => id));
    });
  }
}
