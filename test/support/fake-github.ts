import { git } from "./repository.ts";
import { demand, pageOf, Refusal, serve } from "./server.ts";

export const TOKEN = ["ghs", "loopback.only-token_0123456789"].join("_");
export const BOT = "github-actions[bot]";

/** The hunks of a file in a pull request's diff, as ranges of the head's lines. */
export function hunksOf({ folder, base, head }, path) {
  const section = git(folder, "-c", "core.quotepath=off", "diff", "-M", `${base}...${head}`)
    .split(/^diff --git /m)
    .find((part) => part.includes(`\n+++ b/${path}`));
  return [...(section ?? "").matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].map(([, start, length = "1"]) => [
    Number(start),
    Number(start) + Number(length) - 1,
  ]);
}

function checkAnnotations({ title, summary, annotations = [] }) {
  demand(
    title && summary && Buffer.byteLength(summary) <= 65535,
    422,
    "output needs a title, and a summary of at most 65535 bytes",
  );
  demand(annotations.length <= 50, 422, "No more than 50 annotations are allowed");
  for (const each of annotations) {
    demand(
      each.path && each.message && each.start_line >= 1 && each.end_line >= each.start_line,
      422,
      "Invalid annotation",
    );
    demand(
      ["notice", "warning", "failure"].includes(each.annotation_level) && each.title.length <= 255,
      422,
      "Invalid annotation",
    );
    demand(each.start_line === each.end_line || each.start_column === undefined, 422, "Columns need a single line");
  }
  return annotations;
}

/** A GitHub that keeps state, and enforces the documented permissions and limits. */
export async function fakeGitHub({ permissions = ["pull-requests", "contents"], login = BOT, prefix = "" } = {}) {
  const state = {
    permissions,
    comments: [],
    reviews: [],
    reviewComments: [],
    checkRuns: [],
    releases: [],
    merged: {},
    mergedBefore: {},
    pull: undefined,
    latest: undefined,
  };
  let lastId = 0;
  const write = ({ headers }, ...allowed) => {
    demand(headers.authorization === `token ${TOKEN}`, 401, "Bad credentials");
    if (!allowed.some((permission) => state.permissions.includes(permission))) {
      throw new Refusal(403, "Resource not accessible by integration", {
        "x-accepted-github-permissions": `${allowed[0]}=write`,
      });
    }
  };
  const page = (items, { query }) =>
    pageOf(items, query, (next) => (next ? { link: `<http://127.0.0.1:1/elsewhere?page=${next}>; rel="next"` } : {}));
  const sized = (body, limit) =>
    demand(typeof body === "string" && body.length <= limit, 422, `body is too long (maximum is ${limit} characters)`);
  const comment = (body, author = login) => ({
    id: ++lastId,
    body,
    user: { login: author },
    html_url: `https://github.example/comment/${lastId}`,
  });
  const settle = (release, { make_latest: latest = "true" }) => {
    demand(["true", "false", "legacy"].includes(latest), 422, "make_latest must be a string");
    if (!release.draft && !release.prerelease && latest === "true") state.latest = release.tag_name;
    if (latest === "false" && state.latest === release.tag_name) state.latest = undefined;
    return release;
  };
  const repo = `${prefix && `${prefix}/v3`}/repos/acme/shop`;

  const server = await serve({
    [`POST ${prefix}/graphql`]: ({ body: { query } }) => {
      if (query.includes("viewer")) return { data: { viewer: { login } } };
      const searches = [...query.matchAll(/(a\d+): search\(.*author:(\S+)/g)];
      if (searches.length > 0)
        return {
          data: Object.fromEntries(
            searches.map(([, alias, author]) => [alias, { issueCount: 1 + (state.mergedBefore[author] ?? 0) }]),
          ),
        };
      const commits = [...query.matchAll(/(c\d+): object\(oid: "(\w+)"\)/g)];
      const nodesOf = (id) =>
        [state.merged[id] ?? []].flat().map((node) => ({
          body: "",
          mergedAt: "2026-01-01T00:00:00Z",
          labels: { nodes: [] },
          baseRepository: { nameWithOwner: "acme/shop" },
          ...node,
        }));
      return {
        data: {
          repository: Object.fromEntries(
            commits.map(([, alias, id]) => [alias, { associatedPullRequests: { nodes: nodesOf(id) } }]),
          ),
        },
      };
    },
    [`GET ${prefix && `${prefix}/v3`}/user`]: () =>
      login.endsWith("[bot]") ? demand(false, 403, "Resource not accessible by integration") : { login },
    [`GET ${repo}/pulls/7`]: () => state.pull.payload,
    [`GET ${repo}/issues/7/comments`]: (call) => page(state.comments, call),
    [`POST ${repo}/issues/7/comments`]: (call) => {
      write(call, "pull-requests", "issues");
      sized(call.body.body, 65536);
      state.comments.push(comment(call.body.body));
      return state.comments.at(-1);
    },
    [`PATCH ${repo}/issues/comments/(\\d+)`]: (call, id) => {
      write(call, "pull-requests", "issues");
      sized(call.body.body, 65536);
      return Object.assign(
        state.comments.find((each) => each.id === Number(id)),
        call.body,
      );
    },
    [`GET ${repo}/pulls/7/comments`]: (call) => page(state.reviewComments, call),
    [`POST ${repo}/pulls/7/reviews`]: (call) => {
      write(call, "pull-requests");
      const { event, body, commit_id: commit, comments } = call.body;
      demand(event === "COMMENT" && body && commit === state.pull.head, 422, "Invalid review");
      for (const { path, line, start_line: start, side, body: text } of comments) {
        sized(text, 65536);
        demand(side === "RIGHT" && (start === undefined || start < line), 422, "start_line must precede line");
        demand(
          hunksOf(state.pull, path).some(([first, last]) => first <= (start ?? line) && line <= last),
          422,
          "line must be part of the diff",
        );
      }
      state.reviews.push(call.body);
      state.reviewComments.push(...comments.map((each) => ({ ...each, ...comment(each.body) })));
      return { id: ++lastId };
    },
    [`POST ${repo}/check-runs`]: (call) => {
      write(call, "checks");
      state.checkRuns.push({ ...call.body, id: ++lastId, annotations: checkAnnotations(call.body.output) });
      return { id: lastId };
    },
    [`PATCH ${repo}/check-runs/(\\d+)`]: (call, id) => {
      state.checkRuns.find((run) => run.id === Number(id)).annotations.push(...checkAnnotations(call.body.output));
      return { id };
    },
    [`GET ${repo}/releases/tags/(.+)`]: (_call, tag) =>
      state.releases.find((each) => each.tag_name === tag && !each.draft) ?? demand(false, 404, "Not Found"),
    [`GET ${repo}/releases/latest`]: () =>
      state.releases.find((each) => each.tag_name === state.latest) ?? demand(false, 404, "Not Found"),
    [`GET ${repo}/releases`]: (call) =>
      page(
        state.releases.filter(({ draft }) => !draft || state.permissions.includes("contents")),
        call,
      ),
    [`POST ${repo}/releases`]: (call) => {
      write(call, "contents");
      sized(call.body.body, 125000);
      demand(!call.body.target_commitish, 404, "Not Found");
      demand(
        call.body.draft || !state.releases.some((each) => each.tag_name === call.body.tag_name && !each.draft),
        422,
        "already_exists",
      );
      state.releases.unshift({
        draft: false,
        prerelease: false,
        ...call.body,
        id: ++lastId,
        html_url: `https://github.example/release/${lastId}`,
      });
      return settle(state.releases[0], call.body);
    },
    [`PATCH ${repo}/releases/(\\d+)`]: (call, id) => {
      write(call, "contents");
      sized(call.body.body, 125000);
      const release = state.releases.find((each) => each.id === Number(id));
      return settle(Object.assign(release, release.draft && { tag_name: "untagged-0123" }, call.body), call.body);
    },
  });

  const env = {
    GITHUB_SERVER_URL: server.url,
    GITHUB_API_URL: `${server.url}${prefix && `${prefix}/v3`}`,
    GITHUB_GRAPHQL_URL: `${server.url}${prefix}/graphql`,
    GITHUB_REPOSITORY: "acme/shop",
  };
  const addRelease = (fields) =>
    state.releases.push({
      id: ++lastId,
      draft: false,
      prerelease: false,
      html_url: "https://github.example/release",
      ...fields,
    });
  return Object.assign(state, {
    server,
    env,
    addRelease,
    addComment: (body, author) => state.comments.push(comment(body, author)),
  });
}
