import nock from "nock";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { GitHubApi, plainClient } from "../../src/hosts/github/api.ts";
import { publishCheckRun } from "../../src/hosts/github/check-run.ts";
import { Comments } from "../../src/hosts/github/comments.ts";
import { pullRequestLookup } from "../../src/hosts/github/pull-requests.ts";
import { upsertRelease } from "../../src/hosts/github/releases.ts";
import { lookupFor } from "../../src/hosts/lookup.ts";
import { markComment } from "../../src/hosts/markers.ts";

// If nock ever misses a request, it stays on this machine.
const SERVER = "http://127.0.0.1:9";
const REPO = "/api/v3/repos/acme/shop";

function client() {
  const waits = [];
  const api = new GitHubApi({ GITHUB_API_URL: `${SERVER}/api/v3` }, "acme/shop", "secret-token", plainClient, {
    wait: async (ms) => waits.push(ms),
  });
  return { api, waits, server: nock(SERVER) };
}

beforeAll(() => nock.disableNetConnect());
afterAll(() => nock.restore());
afterEach(() => {
  const pending = nock.pendingMocks();
  nock.cleanAll();
  expect(pending).toEqual([]);
});

test.each([
  ["retry-after", 403, { "retry-after": "7" }, "", 7000],
  ["a secondary limit with no header", 403, {}, "You have exceeded a secondary rate limit", 60_000],
  ["a primary limit that has just reset", 429, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "1" }, "", 1000],
])("waits as %s asks, even for a write", async (_name, status, headers, message, wait) => {
  const { api, waits, server } = client();
  server
    .post(`${REPO}/x`)
    .reply(status, { message }, headers)
    .post(`${REPO}/x`)
    .matchHeader("x-github-api-version", "2022-11-28")
    .reply(201, {});
  await api.send("POST", `${api.repo}/x`, {});
  expect(waits).toEqual([wait]);
});

test("does not wait for a quota that resets in an hour", async () => {
  const { api, waits, server } = client();
  server
    .get(`${REPO}/x`)
    .reply(
      403,
      {},
      { "x-ratelimit-remaining": "0", "x-ratelimit-reset": String(Math.round(Date.now() / 1000) + 3600) },
    );
  await expect(api.send("GET", `${api.repo}/x`)).rejects.toMatchObject({
    isRefusal: false,
    message: expect.stringContaining("rate-limited"),
  });
  expect(waits).toEqual([]);
});

test("errors are read whether they are strings or objects, and never hold the token", async () => {
  const { api, server } = client();
  server
    .post(`${REPO}/x`)
    .reply(422, { message: "Validation Failed", errors: ["secret-token is odd", { code: "already_exists" }] });
  await expect(api.send("POST", `${api.repo}/x`, {})).rejects.toThrow(
    "GitHub answered 422 (Validation Failed; *** is odd; already_exists)",
  );
});

test("a server with no GraphQL tells a personal token's name by REST", async () => {
  const { api, server } = client();
  const mine = { id: 2, user: { login: "release-bot" }, body: markComment("old", "k"), html_url: "mine" };
  server
    .get(`${REPO}/issues/7/comments`)
    .query(true)
    .reply(200, [{ ...mine, id: 1, user: null }, mine]);
  server
    .post("/api/graphql")
    .reply(404)
    .get("/api/v3/user")
    .reply(200, { login: "release-bot" })
    .patch(`${REPO}/issues/comments/2`)
    .reply(200, {});
  expect(await new Comments(api, () => "").upsert({ number: 7 }, "k", () => "new")).toBe("mine");
});

test("a batch of annotations whose answer is lost is not sent again, and the rest are handed back", async () => {
  const { api, server } = client();
  const place = { path: "Dockerfile", line: 1, column: 1, endLine: 2, endColumn: 1 };
  const annotations = Array.from({ length: 120 }, (_, index) => ({
    severity: "error",
    title: "t",
    message: String(index),
    place,
  }));
  server.post(`${REPO}/check-runs`).reply(201, { id: 5 }).patch(`${REPO}/check-runs/5`).reply(502);
  const warnings = [];
  const left = await publishCheckRun(api, { annotations, commit: "a", headline: "h", summary: () => "s" }, (warning) =>
    warnings.push(warning),
  );
  expect([left.length, left[0].message, warnings.length]).toEqual([70, "50", 1]);
});

test("a draft that loses its tag all the same is given it again", async () => {
  const { api, server } = client();
  const draft = { id: 3, tag_name: "v1.0.0", draft: true, body: "" };
  server.get(`${REPO}/releases/tags/v1.0.0`).reply(404).get(`${REPO}/releases`).query(true).reply(200, [draft]);
  server
    .patch(`${REPO}/releases/3`)
    .reply(200, { ...draft, tag_name: "untagged-1" })
    .patch(`${REPO}/releases/3`, { tag_name: "v1.0.0", body: "x" })
    .reply(200, draft);
  expect(await upsertRelease(api, { tag: "v1.0.0", isLatest: true, body: () => "x" })).toMatchObject({
    state: "draft",
  });
});

test("commits are looked up a hundred a request, and only this repository's merged pull requests count", async () => {
  const { api, server } = client();
  const node = (number, fields = {}) => ({
    number,
    title: "t",
    body: "",
    mergedAt: `2026-01-0${number}T00:00:00Z`,
    author: { __typename: "User", login: "dev" },
    baseRepository: { nameWithOwner: "Acme/Shop" },
    labels: { nodes: [{ name: "bug" }] },
    ...fields,
  });
  const brought = (...nodes) => ({ associatedPullRequests: { nodes } });
  const first = {
    c0: brought(node(1, { baseRepository: { nameWithOwner: "parent/shop" } }), node(2, { mergedAt: null })),
    c1: brought(node(4)),
    c2: null,
  };
  const second = { c0: brought(node(3)), c1: brought(node(5, { author: { __typename: "Bot", login: "renovate" } })) };
  for (const data of [{ repository: first }, { repository: second }, { a0: { issueCount: 1 } }])
    server.post("/api/graphql").reply(200, { data });
  const found = await pullRequestLookup(api)(Array.from({ length: 102 }, (_, index) => `id${index}`));
  expect(
    [...found].map(([id, { number, author, firstContribution }]) => [id, number, author, firstContribution]),
  ).toEqual([
    ["id1", 4, "dev", false],
    ["id100", 3, "dev", true],
    ["id101", 5, "renovate[bot]", false],
  ]);
});

test.each([
  ["git@github.com:acme/shop.git", true],
  ["https://user:pass@github.com/acme/shop", true],
  ["ssh://git@github.com:22/acme/shop.git", true],
  ["https://github.com.example.test/acme/shop.git", false],
  ["https://example.test/github.com/shop.git", false],
  ["", false],
])("the command uses a token for the origin %j: %s", async (remote, used) => {
  expect((await lookupFor(() => remote, { GITHUB_TOKEN: "t" })) !== undefined).toBe(used);
});
