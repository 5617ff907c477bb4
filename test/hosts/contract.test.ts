import { describe, expect, test } from "vitest";
import { actionClient, GitHubApi } from "../../src/hosts/github/api.ts";
import { gitHubHost } from "../../src/hosts/github/index.ts";
import { gitLabHost } from "../../src/hosts/gitlab/index.ts";
import { markComment } from "../../src/hosts/markers.ts";
import { fakeGitHub, TOKEN } from "../support/fake-github.ts";
import { API_TOKEN, fakeGitLab } from "../support/fake-gitlab.ts";
import { BROKEN, onFeature, project } from "../support/project.ts";

const patience = { wait: async () => {}, timeoutMs: 1500 };

const HOSTS = {
  async GitHub() {
    const fake = await fakeGitHub();
    const host = gitHubHost(fake.env, {}, new GitHubApi(fake.env, "acme/shop", TOKEN, actionClient, patience));
    const readOnly = () => (fake.permissions = []);
    return {
      fake,
      host,
      readOnly,
      comments: fake.comments,
      threads: fake.reviewComments,
      bodies: () => fake.releases.map(({ body }) => body),
    };
  },
  async GitLab() {
    const fake = await fakeGitLab();
    const host = gitLabHost({ ...fake.env, SHIPGATE_GITLAB_TOKEN: API_TOKEN }, patience);
    const readOnly = () => (fake.mayWrite = false);
    return {
      fake,
      host,
      readOnly,
      comments: fake.notes,
      threads: fake.discussions,
      bodies: () => fake.releases.map(({ description }) => description),
    };
  },
};

const ON = { number: 7 };
const CREATE = /^POST .*\/(?:comments|notes)$/;
const release = (body) => ({
  tag: "app/v1.0.0",
  name: "1.0.0",
  publish: true,
  isPrerelease: false,
  isLatest: true,
  isBlocked: false,
  body,
});

describe.each(Object.entries(HOSTS))("%s", (_name, start) => {
  test("keeps one comment a key, and hands back its text", async () => {
    const { host, comments } = await start();
    expect(await host.upsertComment(ON, "a", () => undefined)).toBeUndefined();
    const url = await host.upsertComment(ON, "a", () => "one");
    await host.upsertComment(ON, "a --> b", () => "other");
    expect(await host.upsertComment(ON, "a", (present) => `${present} two`)).toBe(url);
    expect(comments.map(({ body }) => body.split("\n")[0])).toEqual(["one two", "other"]);
  });

  test("finds its comment on a later page, and passes over another author's copy of the marker", async () => {
    const { fake, host, comments } = await start();
    fake.addComment(markComment("copied", "a"), "someone");
    for (let index = 0; index < 130; index++) fake.addComment("talk", "someone");
    await host.upsertComment(ON, "a", () => "one");
    await host.upsertComment(ON, "a", () => "two");
    expect([comments.length, comments[0].body, comments.at(-1).body]).toEqual([
      132,
      markComment("copied", "a"),
      markComment("two", "a"),
    ]);
  });

  test.each([{ status: 502 }, "drop"])("never repeats a write whose answer was lost (%j)", async (reply) => {
    const { fake, host, comments } = await start();
    fake.server.fail(CREATE, reply, { after: true });
    expect(await host.upsertComment(ON, "a", () => "one")).toBeDefined();
    expect(comments).toHaveLength(1);
  });

  test("waits out a rate limit, and repeats a read", async () => {
    const { fake, host, comments } = await start();
    fake.server.fail(/^GET/, { status: 503 });
    fake.server.fail(CREATE, { status: 429, body: "Retry later" });
    await host.upsertComment(ON, "a", () => "one");
    expect(comments).toHaveLength(1);
  });

  test("gives up on a host that does not answer, and does not try it again", async () => {
    const { fake, host } = await start();
    fake.server.fail(/./, "hang");
    for (const key of ["a", "b"])
      await expect(host.upsertComment(ON, key, () => "one")).rejects.toThrow(/did not answer/);
    expect(fake.server.requests).toHaveLength(1);
  });

  test("says what a refusal needs", async () => {
    const { host, readOnly } = await start();
    readOnly();
    await expect(host.upsertComment(ON, "a", () => "one")).rejects.toMatchObject({
      isRefusal: true,
      message: expect.stringMatching(/pull-requests: write|`api` scope/),
    });
    await expect(host.upsertRelease(release(() => "x"))).rejects.toThrow(/contents: write|Developer role/);
  });

  test("posts a suggestion once, in a fence that its text cannot close", async () => {
    const { fake, host, threads } = await start();
    const origin = project();
    const head = onFeature(origin, "feat: curl", { Dockerfile: BROKEN });
    fake.pull = { folder: origin, base: "main", head };
    const suggestion = {
      id: "abc",
      path: "Dockerfile",
      formerPath: "Dockerfile",
      line: 2,
      endLine: 3,
      text: "Mend.",
      replacement: ["```", "b"],
    };
    for (let run = 0; run < 2; run++) {
      expect([
        ...(await host.suggest({ ...ON, head, key: "", suggestions: [suggestion], standing: new Set(["abc"]) })),
      ]).toEqual(["abc"]);
    }
    expect(threads).toHaveLength(1);
    expect((threads[0].notes?.[0] ?? threads[0]).body).toMatch(/\n````suggestion(?::-0\+1)?\n```\nb\n````\n/);
  });

  test("creates a release once, even if the answer is lost, and then updates it from its present body", async () => {
    const { fake, host, bodies } = await start();
    fake.server.fail(/^POST .*releases$/, { status: 502 }, { after: true });
    expect(await host.upsertRelease(release(() => "one"))).toMatchObject({ state: "published" });
    await host.upsertRelease(release((present) => `${present} two`));
    expect(bodies()).toEqual(["one two"]);
  });
});
