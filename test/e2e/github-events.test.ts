import http from "node:http";
import net from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { fakeGitHub, TOKEN } from "../support/fake-github.ts";
import { badPort, BROKEN, checkOut, onFeature, project, testMerge, withLines } from "../support/project.ts";
import { commit, git, scratch } from "../support/repository.ts";
import { action, pullRequest, push } from "../support/runner.ts";

const ZEROS = "0".repeat(40);

test("a second push to a broken branch still fails, though a new branch with old faults passes", async () => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  onFeature(origin, "docs: one", { "a.md": "a" });
  expect((await action(github, push(origin, "refs/heads/feature", { before: ZEROS }))).status).toBe(0);
  const before = onFeature(origin, "feat: port", { Dockerfile: withLines(BROKEN, badPort("x")) });
  onFeature(origin, "docs: two", { "b.md": "b" });
  const { status, outputs } = await action(github, push(origin, "refs/heads/feature", { before }));
  expect([status, outputs["new-errors"], github.comments]).toEqual([1, "1", []]);
});

test("the default branch is compared with its previous head, even after a force push", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  const clean = git(origin, "rev-parse", "HEAD");
  const before = commit(origin, "feat: curl", { Dockerfile: BROKEN });
  expect((await action(github, push(origin, "refs/heads/main", { before: clean }))).status).toBe(1);
  git(origin, "commit", "--quiet", "--amend", "-m", "feat: install curl");
  expect((await action(github, push(origin, "refs/heads/main", { before, forced: true }))).status).toBe(0);
  for (const lost of [ZEROS, "1".repeat(40)]) {
    const { status, notices } = await action(github, push(origin, "refs/heads/main", { before: lost }));
    expect([status, notices]).toEqual([1, [expect.stringContaining("Every finding counts as new")]]);
  }
});

test("a merge queue is checked against its base, with the pull request's upgrade note and no comment", async () => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  onFeature(origin, "feat!: drop v1", { a: "1" });
  pullRequest(github, origin, { title: "feat!: drop v1", body: "Upgrade: call /v2 instead." });
  const ref = `refs/heads/gh-readonly-queue/main/pr-7-${"a".repeat(40)}`;
  const group = { head_sha: testMerge(origin, ref), head_ref: ref, base_sha: git(origin, "rev-parse", "main") };
  const event = { workspace: checkOut(origin, ref), name: "merge_group", ref, payload: { merge_group: group } };
  const { status, outputs } = await action(github, event, { "fail-on-readiness": "review" });
  expect([status, outputs.errors, github.comments]).toEqual([0, "1", []]);
});

test.each(["schedule", "workflow_dispatch"])("%s on the default branch counts every finding", async (name) => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  const { status, notices } = await action(github, { workspace: checkOut(origin, "main"), name });
  expect([status, notices]).toEqual([1, [expect.stringContaining(`\`${name}\` run`)]]);
});

test("a run with no change keeps the checkout's settings, even with config-from: base", async () => {
  const origin = project({ "old/Dockerfile": BROKEN, ".shipgate.yml": "ignore: [old]\n" });
  const event = { workspace: checkOut(origin, "main"), name: "schedule" };
  expect((await action(await fakeGitHub(), event, { "config-from": "base" })).status).toBe(0);
});

test("workflow_run does not compare the default branch with itself", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  const run = { head_sha: commit(origin, "feat: curl", { Dockerfile: BROKEN }), head_branch: "main" };
  const event = { workspace: checkOut(origin, "main"), name: "workflow_run", payload: { workflow_run: run } };
  expect(await action(github, event)).toMatchObject({ status: 1, notices: [expect.stringContaining("no change")] });
});

test("a deletion and a closed pull request are skipped, but an empty workspace is refused", async () => {
  const [workspace, github] = [scratch(), await fakeGitHub()];
  for (const payload of [
    { deleted: true },
    { action: "closed", pull_request: {} },
    { action: "edited", pull_request: { state: "closed" } },
  ]) {
    expect(await action(github, { workspace, name: "push", payload })).toMatchObject({
      status: 0,
      outputs: { status: "skipped" },
    });
  }
  expect(await action(github, { workspace, name: "push" })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("Check out the repository"),
  });
});

test("workflow_run refuses a checkout that is not the run's commit", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  const payload = { workflow_run: { head_sha: onFeature(origin, "feat: curl", { Dockerfile: BROKEN }) } };
  expect((await action(github, { workspace: checkOut(origin, "main"), name: "workflow_run", payload })).status).toBe(2);
  expect((await action(github, { workspace: checkOut(origin, "feature"), name: "workflow_run", payload })).status).toBe(
    1,
  );
});

test("requests go through the runner's proxy", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  onFeature(origin, "feat: curl", { Dockerfile: BROKEN });
  const asked = new Set();
  // Loopback addresses bypass any proxy, so the API gets a name that only this proxy can reach.
  const proxy = http.createServer().on("connect", (request, client) => {
    asked.add(request.url);
    const upstream = net.connect(Number(new URL(github.server.url).port), "127.0.0.1", () =>
      client.write("HTTP/1.1 200 OK\r\n\r\n"),
    );
    client
      .on("error", () => {})
      .pipe(upstream)
      .on("error", () => {})
      .pipe(client);
  });
  await new Promise((resolve) => proxy.listen(0, "127.0.0.1", () => resolve(undefined)));
  onTestFinished(() => void proxy.close());
  const env = { http_proxy: `http://127.0.0.1:${proxy.address().port}`, GITHUB_API_URL: "http://github.localhost:81" };
  await action(github, pullRequest(github, origin), {}, { env });
  expect([[...asked], github.comments.length]).toEqual([["github.localhost:81"], 1]);
});

test("shipgate ci does the same in a run step, and explains itself elsewhere", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  onFeature(origin, "feat: curl", { Dockerfile: BROKEN });
  const { workspace, payload } = pullRequest(github, origin);
  const temp = scratch({ "event.json": JSON.stringify(payload) });
  const env = {
    ...github.env,
    GITHUB_ACTIONS: "true",
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_EVENT_PATH: `${temp}/event.json`,
    RUNNER_TEMP: temp,
    GITHUB_TOKEN: TOKEN,
  };
  expect((await shipgate(workspace, ["ci"], { env: { ...env, SHIPGATE_FAIL_ON: "never" } })).status).toBe(0);
  expect(github.comments).toHaveLength(1);
  expect(await shipgate(workspace, ["ci"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("shipgate check"),
  });
});
