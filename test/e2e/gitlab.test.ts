import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { API_TOKEN, fakeGitLab, JOB_TOKEN } from "../support/fake-gitlab.ts";
import {
  badPort,
  BROKEN,
  checkOut,
  CLEAN,
  HANGS,
  onFeature,
  project,
  testMerge,
  withLines,
} from "../support/project.ts";
import { commit, git, readText, scratch } from "../support/repository.ts";

const WITH_TOKEN = { SHIPGATE_GITLAB_TOKEN: API_TOKEN };

async function job(gitlab, origin, ref, env) {
  const folder = checkOut(origin, ref, 20);
  const result = await shipgate(folder, ["ci"], {
    env: { ...gitlab.env, CI_PROJECT_DIR: folder, CI_PIPELINE_SOURCE: "push", ...env },
  });
  const outputs = Object.fromEntries(
    readText(folder, "shipgate.env")
      .trimEnd()
      .split("\n")
      .map((line) => line.split(/=(.*)/)),
  );
  return { ...result, outputs, file: (name) => readText(folder, name) };
}

function mergeRequest(gitlab, origin, env = {}, type = "detached") {
  const head = git(origin, "rev-parse", "feature");
  gitlab.pull = { folder: origin, base: "main", head };
  const merged = type !== "detached" && {
    CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: head,
    CI_MERGE_REQUEST_TARGET_BRANCH_SHA: git(origin, "rev-parse", "main"),
  };
  return job(gitlab, origin, merged ? testMerge(origin, "refs/merge-requests/7/merge") : head, {
    CI_PIPELINE_SOURCE: "merge_request_event",
    CI_MERGE_REQUEST_IID: "7",
    CI_MERGE_REQUEST_PROJECT_ID: "1",
    CI_MERGE_REQUEST_TITLE: "feat: install curl",
    CI_MERGE_REQUEST_EVENT_TYPE: type,
    CI_MERGE_REQUEST_TARGET_BRANCH_NAME: "main",
    CI_MERGE_REQUEST_DIFF_BASE_SHA: git(origin, "merge-base", "main", "feature"),
    ...merged,
    ...env,
  });
}

async function propose(files, base = {}, options = {}) {
  const [origin, gitlab] = [project(base), await fakeGitLab(options)];
  onFeature(origin, "feat: install curl", files);
  return { origin, gitlab };
}

test("with no token, the exit code, the log and the reports say it all", async () => {
  const { origin, gitlab } = await propose({ Dockerfile: BROKEN });
  const { status, stdout, stderr, outputs, file } = await mergeRequest(gitlab, origin);
  expect([status, stderr, gitlab.server.requests]).toEqual([1, "", []]);
  expect(stdout).toMatch(/Dockerfile:2:\d+: error/);
  expect(JSON.parse(file("gl-code-quality-report.json"))).toMatchObject([
    { severity: "critical", location: { path: "Dockerfile", lines: { begin: 2 } } },
  ]);
  expect(file("shipgate-junit.xml")).toMatch(/<failure [^]*<testsuite name="Readiness"/);
  expect(file("shipgate-report.html")).toContain("/-/blob/");
  expect(outputs).toMatchObject({
    SHIPGATE_STATUS: "failed",
    SHIPGATE_NEW_ERRORS: "1",
    SHIPGATE_REPORT_FILE: "shipgate-report.json",
  });
  expect(Object.keys(outputs).length).toBeLessThanOrEqual(20);
});

test("with a token, one note is kept, and a thread is opened once and resolved once it is fixed", async () => {
  const { origin, gitlab } = await propose({ Dockerfile: BROKEN }, {}, { prefix: "/gitlab" });
  await mergeRequest(gitlab, origin, WITH_TOKEN);
  await mergeRequest(gitlab, origin, WITH_TOKEN);
  expect(gitlab.notes).toMatchObject([{ body: expect.stringMatching(/1 new error[^]*!7/) }]);
  expect(gitlab.discussions).toMatchObject([
    { position: { new_line: 2 }, notes: [{ resolved: false, body: expect.stringContaining("```suggestion:-0+0\n") }] },
  ]);
  onFeature(origin, "fix: say yes", { Dockerfile: BROKEN.replace("install", "install -y") });
  expect((await mergeRequest(gitlab, origin, WITH_TOKEN)).status).toBe(0);
  expect(gitlab.notes).toMatchObject([{ body: expect.stringContaining("passed") }]);
  expect(gitlab.discussions).toMatchObject([{ notes: [{ resolved: true }] }]);
});

test("a thread on an unchanged line has both of its numbers", async () => {
  const agreed = withLines(CLEAN, `RUN echo 'APT::Get::Assume-Yes "true";' > /etc/apt/apt.conf.d/90yes`, HANGS);
  const { origin, gitlab } = await propose({ Dockerfile: BROKEN }, { Dockerfile: agreed });
  await mergeRequest(gitlab, origin, WITH_TOKEN);
  expect(gitlab.discussions).toMatchObject([{ position: { old_line: 3, new_line: 2 } }]);
});

test.each([
  ["merged_result", 1],
  ["merge_train", 0],
])("a %s pipeline uses the head's lines, and is not blamed for the target", async (type, notes) => {
  const { origin, gitlab } = await propose({ Dockerfile: CLEAN.replace("USER", `${HANGS}\nUSER`) });
  commit(origin, "feat: port", { Dockerfile: `# One.\n# Two.\n${withLines(CLEAN, badPort("main"))}` });
  const { stdout, outputs } = await mergeRequest(gitlab, origin, WITH_TOKEN, type);
  expect(outputs).toMatchObject({ SHIPGATE_ERRORS: "2", SHIPGATE_NEW_ERRORS: "1" });
  expect(stdout).toContain("Dockerfile:4:");
  expect([gitlab.notes.length, gitlab.discussions.length]).toEqual([notes, notes]);
});

test("a branch pipeline compares with its merge request's target, or else with the default branch", async () => {
  const [origin, gitlab] = [project(), await fakeGitLab()];
  git(origin, "checkout", "--quiet", "-b", "stable");
  commit(origin, "feat: curl", { Dockerfile: BROKEN });
  const before = onFeature(origin, "docs: one", { "a.md": "a" });
  onFeature(origin, "docs: two", { "b.md": "b" });
  const env = { CI_COMMIT_BRANCH: "feature", CI_COMMIT_BEFORE_SHA: before };
  expect((await job(gitlab, origin, "feature", env)).status).toBe(1);
  gitlab.mergeRequests.push({
    iid: 7,
    project_id: 1,
    state: "opened",
    title: "docs: add",
    source_branch: "feature",
    target_branch: "stable",
  });
  expect((await job(gitlab, origin, "feature", env)).status).toBe(0);
  expect((await job(gitlab, origin, "feature", { ...env, SHIPGATE_GITLAB_TOKEN: "expired" })).status).toBe(0);
});

test("a child pipeline on the default branch compares with the previous head, and a schedule with nothing", async () => {
  const [origin, gitlab] = [project({ Dockerfile: BROKEN }), await fakeGitLab()];
  const before = git(origin, "rev-parse", "HEAD");
  commit(origin, "docs: one", { "a.md": "a" });
  const run = (source, sha) =>
    job(gitlab, origin, "main", { CI_COMMIT_BRANCH: "main", CI_PIPELINE_SOURCE: source, CI_COMMIT_BEFORE_SHA: sha });
  expect((await run("parent_pipeline", before)).status).toBe(0);
  expect(await run("schedule", "0".repeat(40))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("`schedule`"),
  });
});

test("a description that the variable cuts short is read whole", async () => {
  const { origin, gitlab } = await propose({ a: "1" });
  gitlab.mergeRequests.push({
    iid: 7,
    title: "feat!: drop v1",
    description: `${"Long. ".repeat(500)}\n\nUpgrade: call /v2 instead.`,
  });
  const env = {
    CI_MERGE_REQUEST_TITLE: "feat!: drop v1",
    CI_MERGE_REQUEST_DESCRIPTION: "Long.",
    SHIPGATE_FAIL_ON_READINESS: "review",
  };
  expect((await mergeRequest(gitlab, origin, env)).status).toBe(1);
  expect(
    (await mergeRequest(gitlab, origin, { ...env, CI_MERGE_REQUEST_DESCRIPTION_IS_TRUNCATED: "true" })).status,
  ).toBe(0);
});

test("a draft is reviewed by the title that it will be merged with", async () => {
  const { origin, gitlab } = await propose({ a: "1" });
  const { file } = await mergeRequest(gitlab, origin, { CI_MERGE_REQUEST_TITLE: "Draft: feat!: drop v1" });
  const { gates } = JSON.parse(file("shipgate-report.json"));
  expect(gates).toContainEqual(expect.objectContaining({ id: "upgrade-notes", status: "review" }));
});

test("no line of a note or a thread is a quick action", async () => {
  const { origin, gitlab } = await propose({
    Dockerfile: withLines(
      CLEAN,
      "RUN apt-get update && apt-get \\",
      "/close install curl",
      "RUN apt-get install \\",
      "/merge \\",
      "  wget",
    ),
  });
  await mergeRequest(gitlab, origin, {
    ...WITH_TOKEN,
    CI_MERGE_REQUEST_TITLE: "/approve",
    CI_MERGE_REQUEST_DESCRIPTION: "Release-note: a\r/close",
  });
  expect([gitlab.notes.length, gitlab.quickActions]).toEqual([1, []]);
});

test.each([401, 403, 404])("a %i gives one notice and the same verdict, and no token is printed", async (code) => {
  const { origin, gitlab } = await propose({ Dockerfile: BROKEN });
  gitlab.server.fail(/./, { status: code, body: { message: `no such token ${API_TOKEN}` } }, { times: 9 });
  const { status, stdout, stderr } = await mergeRequest(gitlab, origin, WITH_TOKEN);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Warning: .*`api` scope.*\n$/);
  expect(stdout + stderr).not.toContain(API_TOKEN);
});

test("a server's private authority is trusted when the runner names it", async () => {
  const folder = scratch();
  const subject = ["-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync(
    "openssl",
    [
      "req",
      "-x509",
      "-newkey",
      "ec",
      "-pkeyopt",
      "ec_paramgen_curve:prime256v1",
      "-nodes",
      "-keyout",
      "key",
      "-out",
      "cert",
      ...subject,
    ],
    { cwd: folder, stdio: "pipe" },
  );
  const { origin, gitlab } = await propose(
    { Dockerfile: BROKEN },
    {},
    { tls: { key: readText(folder, "key"), cert: readText(folder, "cert") } },
  );
  expect((await mergeRequest(gitlab, origin, WITH_TOKEN)).stderr).toContain("certificate");
  await mergeRequest(gitlab, origin, { ...WITH_TOKEN, CI_SERVER_TLS_CA_FILE: path.join(folder, "cert") });
  expect(gitlab.notes).toHaveLength(1);
});

test("a tag publishes with the job token and GitLab's links, and a draft is only a file", async () => {
  const [origin, gitlab] = [project(), await fakeGitLab()];
  git(origin, "tag", "v1.0.0");
  gitlab.mergeRequests.push({
    iid: 12,
    state: "merged",
    title: "feat: sell gift cards",
    squash_commit_sha: commit(origin, "feat: gift cards"),
  });
  for (let index = 0; index < 25; index++)
    git(origin, "commit", "--quiet", "--allow-empty", "-m", `chore: step ${index}`);
  git(origin, "tag", "v1.1.0");
  const tagJob = (env = {}) => job(gitlab, origin, "refs/tags/v1.1.0", { CI_COMMIT_TAG: "v1.1.0", ...env });
  expect((await tagJob({ SHIPGATE_RELEASE: "draft" })).file("shipgate-release-notes.md")).toMatch(/sell gift cards/i);
  expect(gitlab.releases).toEqual([]);
  const { status, outputs, file } = await tagJob();
  expect([status, outputs.SHIPGATE_PREVIOUS_TAG]).toEqual([0, "v1.0.0"]);
  expect(gitlab.releases).toMatchObject([
    { tag_name: "v1.1.0", description: expect.stringMatching(/!12[^]*\/-\/compare\/v1.0.0...v1.1.0/) },
  ]);
  expect(gitlab.server.requests.at(-1).headers["job-token"]).toBe(JOB_TOKEN);
  expect(file("shipgate-junit.xml")).toContain('classname="Readiness"');
});

test("a report is never written through a link that the repository holds", async () => {
  const [origin, gitlab, outside] = [project(), await fakeGitLab(), scratch({ target: "mine" })];
  fs.symlinkSync(path.join(outside, "target"), path.join(origin, "shipgate-junit.xml"));
  commit(origin, "chore: link");
  expect(await job(gitlab, origin, "main", { CI_COMMIT_BRANCH: "main" })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("leads out"),
  });
  expect(readText(outside, "target")).toBe("mine");
});
