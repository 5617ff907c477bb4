import path from "node:path";
import { expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { fakeGitHub, TOKEN } from "../support/fake-github.ts";
import { checkOut, CLEAN, project } from "../support/project.ts";
import { commit, git, readText } from "../support/repository.ts";
import { action, push } from "../support/runner.ts";

async function released(options = {}) {
  const [origin, github] = [project(), await fakeGitHub(options)];
  git(origin, "tag", "v1.0.0");
  const feature = commit(origin, "feat: add gift cards");
  commit(origin, "fix: round totals");
  git(origin, "tag", "-a", "v1.1.0", "-m", "Gift cards are here.");
  const run = (inputs = {}, tag = "v1.1.0") => action(github, push(origin, `refs/tags/${tag}`), inputs);
  return { origin, github, feature, run };
}

test("a tag gets a draft from a depth-1 checkout, and a re-run keeps it one draft with its tag", async () => {
  const { origin, github, run } = await released();
  const { status, outputs, summary } = await run();
  expect(status).toBe(0);
  expect(github.releases).toMatchObject([{ tag_name: "v1.1.0", draft: true, prerelease: false }]);
  expect(github.releases[0].body).toMatch(
    /^<!-- shipgate:notes:start \w+ -->\n[^]*Gift cards are here[^]*gift cards[^]*\/compare\/v1.0.0...v1.1.0[^]*<!-- shipgate:notes:end -->$/,
  );
  expect(outputs).toMatchObject({
    "previous-tag": "v1.0.0",
    "next-version": "1.1.0",
    "release-url": github.releases[0].html_url,
  });
  expect(readText(outputs["notes-file"]).trim()).toBe(outputs.notes.trim());
  expect(summary).toMatch(/\| Status \| Gate \|[^]*gift cards/);

  github.releases[0].body = `Thanks, all!\n\n${github.releases[0].body}\n\nChecksums below.`.replaceAll("\n", "\r\n");
  commit(origin, "fix: keep the cart");
  git(origin, "tag", "--force", "v1.1.0");
  await run();
  expect(github.releases).toMatchObject([{ tag_name: "v1.1.0", draft: true }]);
  expect(github.releases[0].body).toMatch(/^Thanks, all!\r\n\r\n<!--[^]*the cart[^]*-->\r\n\r\nChecksums below\.$/);
});

test("an edit inside our block stays until it is asked away", async () => {
  const { github, run } = await released();
  await run();
  const edited = (github.releases[0].body = github.releases[0].body.replace("gift cards", "lovely gift cards"));
  expect((await run()).notices).toEqual([expect.stringContaining("overwrite-notes")]);
  expect(github.releases[0].body).toBe(edited);
  await run({ "overwrite-notes": true });
  expect(github.releases[0].body).not.toContain("lovely");
});

test("someone's draft is found on a later page, and keeps its name and state", async () => {
  const { github, run } = await released();
  for (let index = 0; index < 120; index++) github.addRelease({ tag_name: `nightly-${index}` });
  github.addRelease({ tag_name: "v1.1.0", name: "Winter", draft: true, body: "By hand." });
  await run();
  expect(github.releases).toHaveLength(121);
  expect(github.releases.at(-1)).toMatchObject({
    tag_name: "v1.1.0",
    name: "Winter",
    draft: true,
    body: expect.stringMatching(/^By hand\.\n\n<!--/),
  });
});

test("the release event adds the notes to a published release", async () => {
  const { origin, github } = await released();
  github.addRelease({ tag_name: "v1.1.0", body: null });
  await action(github, {
    workspace: checkOut(origin, "refs/tags/v1.1.0"),
    name: "release",
    payload: { action: "published", release: { tag_name: "v1.1.0" } },
  });
  expect(github.releases).toMatchObject([{ draft: false, body: expect.stringContaining("gift cards") }]);
});

test("publish makes a release Latest, but not a backport or a pre-release", async () => {
  const { origin, github, run } = await released();
  await run();
  await run({ release: "publish" });
  commit(origin, "feat: add wish lists");
  git(origin, "tag", "v1.2.0-rc.1");
  git(origin, "checkout", "--quiet", "-b", "1.0.x", "v1.0.0");
  commit(origin, "fix: close a leak");
  git(origin, "tag", "v1.0.1");
  for (const tag of ["v1.0.1", "v1.2.0-rc.1"]) await run({ release: "publish" }, tag);
  expect(github.latest).toBe("v1.1.0");
  expect(github.releases.map(({ draft, prerelease }) => [draft, prerelease])).toEqual([
    [false, true],
    [false, false],
    [false, false],
  ]);
});

test.each(["v1.0.0", "v1.1.0"])("notes added to published releases leave %s as the Latest", async (chosen) => {
  const { github, run } = await released();
  for (const tag of ["v1.0.0", "v1.1.0"]) github.addRelease({ tag_name: tag, body: "" });
  github.latest = chosen;
  for (const tag of ["v1.0.0", "v1.1.0"]) await run({}, tag);
  expect([github.latest, github.releases.every(({ body }) => body !== "")]).toEqual([chosen, true]);
});

test("a repository with no tag yet gets notes for its whole history, and a commit of the job's own is no obstacle", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  commit(origin, "feat: add gift cards");
  commit(origin, "fix: round totals");
  const notes = (event) => action(github, event, { task: "release-notes" });
  expect(await notes(push(origin, "refs/heads/main"))).toMatchObject({
    status: 0,
    notices: [],
    outputs: { notes: expect.stringContaining("gift cards") },
  });
  git(origin, "tag", "v1.0.0", "HEAD~");
  const event = push(origin, "refs/heads/main");
  commit(event.workspace, "chore: bump the version");
  expect(await notes(event)).toMatchObject({ status: 0, notices: [], outputs: { "previous-tag": "v1.0.0" } });
});

test("history that is cut short is a blocker: it writes a draft, never publishes, and leaves a published release alone", async () => {
  const { origin, github } = await released();
  const event = push(origin, "refs/tags/v1.1.0");
  git(event.workspace, "remote", "set-url", "origin", path.join(origin, "gone"));
  const { status, outputs } = await action(github, event, { release: "publish" });
  expect([status, outputs.readiness]).toEqual([1, "blocker"]);
  expect(github.releases).toMatchObject([{ draft: true }]);
  Object.assign(github.releases[0], { draft: false, body: "Final." });
  await action(github, event);
  expect(github.releases[0].body).toBe("Final.");
});

test("a token that may not write is a warning with the notes kept, and a failure when a release was asked for", async () => {
  const { run } = await released({ permissions: [] });
  const { status, notices, summary, outputs } = await run();
  expect([status, notices]).toEqual([0, [expect.stringContaining("`contents: write`")]]);
  expect(summary).toContain("gift cards");
  expect(readText(outputs["notes-file"])).toContain("gift cards");
  expect((await run({ release: "draft" })).status).toBe(1);
  expect((await run({ release: "none" })).requests.filter((line) => line.includes("/releases"))).toEqual([]);
});

test("a tag that is no full version is skipped with a notice", async () => {
  const { origin, github, run } = await released();
  git(origin, "tag", "v1");
  expect(await run({}, "v1")).toMatchObject({
    status: 0,
    outputs: { status: "skipped" },
    commands: [{ name: "notice" }],
  });
  expect(github.releases).toEqual([]);
});

test("pull requests give titles and first contributions, and their failure costs nothing else", async () => {
  const { origin, github, feature, run } = await released();
  github.merged[feature] = {
    number: 12,
    title: "feat: sell gift cards online",
    author: { __typename: "User", login: "newcomer" },
  };
  expect((await run()).outputs.notes).toMatch(/sell gift cards online.*#12[^]*newcomer/i);

  git(origin, "remote", "add", "origin", `${github.server.url}/acme/shop.git`);
  const { stdout } = await shipgate(origin, ["release-notes"], { env: { ...github.env, GITHUB_TOKEN: TOKEN } });
  expect(stdout).toMatch(/sell gift cards online/i);

  github.server.fail(/graphql/, { status: 403, body: { message: "Resource not accessible by integration" } });
  expect(await run()).toMatchObject({ status: 0, outputs: { notes: expect.stringMatching(/add gift cards/i) } });
});

test("another user in the image is reviewed by the Action and by the command", async () => {
  const { origin, run } = await released();
  commit(origin, "fix: tidy up", { Dockerfile: CLEAN.replace("nobody", "1001") });
  git(origin, "tag", "v1.1.1");
  const change = "user changed from `nobody` to `1001`";
  expect((await run({}, "v1.1.1")).summary).toContain(change);
  expect((await shipgate(origin, ["release-notes", "--style", "internal"])).stdout).toContain(change);
});
