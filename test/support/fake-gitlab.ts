import { hunksOf } from "./fake-github.ts";
import { git } from "./repository.ts";
import { demand, pageOf, serve } from "./server.ts";

export const API_TOKEN = ["glpat", "loopback-only-0123456789abcdef"].join("-");
export const JOB_TOKEN = "job-token-0123456789";
const SELF = 42;

/** A GitLab that keeps state, lets a job token only read and release, and records every quick action that it would run. */
export async function fakeGitLab({ prefix = "", tls } = {}) {
  const state = {
    notes: [],
    discussions: [],
    releases: [],
    quickActions: [],
    mergeRequests: [],
    pull: undefined,
    mayWrite: true,
  };
  let lastId = 0;
  const asUser = ({ headers }) =>
    demand(headers["private-token"] === API_TOKEN, headers["job-token"] ? 404 : 401, "401 Unauthorized");
  const asAnyone = ({ headers }) =>
    demand(headers["private-token"] === API_TOKEN || headers["job-token"] === JOB_TOKEN, 401, "401 Unauthorized");
  const writable = () => demand(state.mayWrite, 403, "403 Forbidden");
  const page = (items, { query }) => pageOf(items, query, (next) => ({ "x-next-page": String(next ?? "") }), 20);
  const stored = (call) => {
    asUser(call);
    writable();
    demand(call.body.body.length <= 1_000_000, 400, "note is too long");
    const body = call.body.body.replaceAll("\r", "");
    state.quickActions.push(...(body.match(/^\/\w+/gm) ?? []));
    return body;
  };
  const note = (body, author = SELF) => ({ id: ++lastId, body, author: { id: author }, resolved: false });
  const version = () => {
    const fork = git(state.pull.folder, "merge-base", state.pull.base, state.pull.head);
    return { base_commit_sha: fork, start_commit_sha: fork, head_commit_sha: state.pull.head };
  };
  const lineAt = (commit, path, line) => git(state.pull.folder, "show", `${commit}:${path}`).split("\n")[line - 1];
  const request = "/projects/1/(?:merge_requests|issues)/7";

  const server = await serve(
    {
      "GET /user": (call) => (asUser(call), { id: SELF }),
      "GET /projects/1/merge_requests": (call) => {
        asAnyone(call);
        const fits = (each) =>
          ["state", "source_branch"].every((key) => (call.query.get(key) ?? each[key]) === each[key]);
        return page(state.mergeRequests.filter(fits), call);
      },
      [`GET ${request}`]: (call) => (asAnyone(call), state.mergeRequests[0]),
      [`GET ${request}/notes`]: (call) => (asAnyone(call), page(state.notes, call)),
      [`POST ${request}/notes`]: (call) => state.notes[state.notes.push(note(stored(call))) - 1],
      [`PUT ${request}/notes/(\\d+)`]: (call, id) =>
        Object.assign(
          state.notes.find((each) => each.id === Number(id)),
          { body: stored(call) },
        ),
      [`GET ${request}/versions`]: (call) => (asUser(call), [version()]),
      [`GET ${request}/discussions`]: (call) => (asUser(call), page(state.discussions, call)),
      [`POST ${request}/discussions`]: (call) => {
        const body = stored(call);
        const { position } = call.body;
        const { new_path: path, new_line: line, old_line: oldLine } = position;
        demand(
          position.head_sha === state.pull.head && position.base_sha === version().base_commit_sha,
          400,
          "position is stale",
        );
        demand(
          hunksOf(state.pull, path).some(([first, last]) => first <= line && line <= last),
          400,
          "line_code must be a valid line code",
        );
        const isAdded =
          git(
            state.pull.folder,
            "blame",
            "-s",
            `-L${line},${line}`,
            `${position.base_sha}..${position.head_sha}`,
            "--",
            path,
          )[0] !== "^";
        const isRight = isAdded
          ? oldLine === undefined
          : lineAt(position.base_sha, position.old_path, oldLine) === lineAt(position.head_sha, path, line);
        demand(isRight, 400, "line_code must be a valid line code");
        return state.discussions[state.discussions.push({ id: `d${++lastId}`, position, notes: [note(body)] }) - 1];
      },
      [`PUT ${request}/discussions/(\\w+)`]: (call, id) => {
        asUser(call);
        return Object.assign(state.discussions.find((each) => each.id === id).notes[0], {
          resolved: call.body.resolved,
        });
      },
      "GET /projects/1/releases/([^/]+)": (call, tag) => (
        asAnyone(call),
        state.releases.find((each) => each.tag_name === tag) ?? demand(false, 404, "404 Not Found")
      ),
      "POST /projects/1/releases": (call) => {
        asAnyone(call);
        writable();
        demand(!state.releases.some((each) => each.tag_name === call.body.tag_name), 409, "Release already exists");
        return state.releases[state.releases.push(call.body) - 1];
      },
      "PUT /projects/1/releases/([^/]+)": (call, tag) => {
        asAnyone(call);
        writable();
        return Object.assign(
          state.releases.find((each) => each.tag_name === tag),
          call.body,
        );
      },
    },
    { prefix: `${prefix}/api/v4`, tls },
  );

  const env = {
    GITLAB_CI: "true",
    CI_SERVER_URL: server.url + prefix,
    CI_API_V4_URL: `${server.url}${prefix}/api/v4`,
    CI_PROJECT_ID: "1",
    CI_PROJECT_PATH: "acme/shop",
    CI_PROJECT_URL: `${server.url}${prefix}/acme/shop`,
    CI_DEFAULT_BRANCH: "main",
    CI_JOB_TOKEN: JOB_TOKEN,
  };
  return Object.assign(state, { server, env, addComment: (body, author = 9) => state.notes.push(note(body, author)) });
}
