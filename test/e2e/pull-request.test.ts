import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fakeGitHub } from "../support/fake-github.ts";
import { badPort, BROKEN, CLEAN, HANGS, onFeature, project, withLines } from "../support/project.ts";
import { commit, git, readText } from "../support/repository.ts";
import { action, pullRequest } from "../support/runner.ts";

async function propose(files, { base = {}, github: options = {}, message = "fix: mend the image" } = {}) {
  const [origin, github] = [project(base), await fakeGitHub(options)];
  onFeature(origin, message, files);
  return {
    origin,
    github,
    run: (inputs = {}, event = {}) => action(github, pullRequest(github, origin, event), inputs),
  };
}

test("a new error fails the step, and is annotated, summarised, commented and suggested in few requests", async () => {
  const { github, run } = await propose(
    { Dockerfile: BROKEN },
    { base: { "old/Dockerfile": withLines("FROM debian:12\nUSER nobody\n", badPort("old")) } },
  );
  const { status, commands, summary, outputs, requests, stdout } = await run();
  expect(status).toBe(1);
  expect(commands).toMatchObject([{ name: "error", file: "Dockerfile", line: "2" }]);
  expect(stdout).toContain("Dockerfile:2:");
  expect(outputs).toMatchObject({
    status: "failed",
    errors: "2",
    "new-errors": "1",
    readiness: "ready",
    "comment-url": github.comments[0].html_url,
  });
  expect(JSON.parse(readText(outputs["report-file"])).status).toBe("failed");
  expect(github.comments).toHaveLength(1);
  const [{ body }] = github.comments;
  expect(body.split("\n")[0]).toBe("### ❌ shipgate failed: 1 new error");
  expect(body).toContain(`/blob/${github.pull.head}/Dockerfile#L2`);
  expect(body).toMatch(/Release readiness[^]*Mend the image[^]*<summary>Already in the base: 1 error/i);
  expect(summary).toContain("```diff");
  expect(github.reviewComments).toMatchObject([
    { path: "Dockerfile", line: 2, body: expect.stringMatching(/```suggestion\nRUN .*install -y/) },
  ]);
  expect(requests.length).toBeLessThanOrEqual(8);
});

test("a re-run posts nothing twice, and a mend updates the comment in place", async () => {
  const { origin, github, run } = await propose(
    { Dockerfile: BROKEN },
    { github: { permissions: ["pull-requests", "checks"] } },
  );
  await run();
  const again = await run();
  expect(again.requests.length).toBeLessThanOrEqual(8);
  expect([github.comments.length, github.reviews.length]).toEqual([1, 1]);
  onFeature(origin, "fix: say yes", { Dockerfile: BROKEN.replace("install", "install -y") });
  expect((await run()).status).toBe(0);
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/^### ✅ shipgate passed: no new findings/) }]);
});

test("a comment that still tells of a mended error, and cannot be updated, is warned of", async () => {
  const { origin, github, run } = await propose({ Dockerfile: BROKEN });
  await run();
  onFeature(origin, "fix: say yes", { Dockerfile: CLEAN });
  github.permissions = [];
  expect(await run()).toMatchObject({ status: 0, notices: [expect.stringContaining("`pull-requests: write`")] });
});

test("old errors do not stop a change, and a clean one gets no comment", async () => {
  const { github, run } = await propose({ Dockerfile: `# The shop.\n\n${BROKEN}` }, { base: { Dockerfile: BROKEN } });
  const { status, commands, summary } = await run();
  expect([status, commands, github.comments]).toEqual([0, [], []]);
  expect(summary).toContain("Already in the base: 1 error");
  expect((await run({ "only-new": false })).status).toBe(1);
});

test("lines are the head's when the base has moved, and the base's own faults are not the change's", async () => {
  const start = `${CLEAN}\n# Ports.\n\n\n# End.\n`;
  const { origin, github, run } = await propose(
    { Dockerfile: start.replace("USER nobody", `${HANGS}\nUSER nobody`) },
    { base: { Dockerfile: start } },
  );
  commit(origin, "docs: explain", {
    Dockerfile: `# One.\n# Two.\n# Three.\n${start.replace("# End.", badPort("main"))}`,
  });
  const { commands, outputs } = await run();
  expect(commands).toMatchObject([{ file: "Dockerfile", line: "4" }]);
  expect(outputs).toMatchObject({ errors: "2", "new-errors": "1" });
  expect(github.reviewComments).toMatchObject([{ line: 4 }]);
  expect(github.comments[0].body).toContain("Dockerfile#L4");
});

test.each([
  ["the head itself", { checkout: "feature" }],
  ["the whole history", { depth: 0 }],
])("a checkout of %s gives the same verdict", async (_name, event) => {
  const { origin, github } = await propose(
    { Dockerfile: withLines(BROKEN, badPort("new")) },
    { base: { Dockerfile: BROKEN } },
  );
  commit(origin, "fix: mend it on main", { "app.sh": "echo other\n" });
  const prepared = pullRequest(github, origin, event);
  expect((await action(github, prepared)).outputs).toMatchObject({ errors: "2", "new-errors": "1" });
  if (event.depth === 0) expect(git(prepared.workspace, "rev-parse", "--is-shallow-repository")).toBe("false");
  expect(git(prepared.workspace, "for-each-ref", "refs/shipgate")).toBe("");
});

test("a long branch is fetched until its fork, and every commit is reviewed", async () => {
  const { origin, github, run } = await propose({ a: "1" }, { message: "feat!: drop the v1 API" });
  git(origin, "checkout", "--quiet", "feature");
  for (let index = 0; index < 55; index++)
    git(origin, "commit", "--quiet", "--allow-empty", "-m", `chore: step ${index}`);
  git(origin, "checkout", "--quiet", "main");
  const { status, commands, outputs } = await run();
  expect([status, outputs.readiness]).toEqual([0, "review"]);
  expect(commands).toContainEqual(expect.objectContaining({ name: "warning", title: "Readiness: Upgrade notes" }));
  expect(github.comments[0].body).toMatch(/upgrade note/i);
  expect((await run({ "fail-on-readiness": "review" })).status).toBe(1);
});

test("a rename among more than 300 changed files keeps its findings old", async () => {
  const many = Object.fromEntries(Array.from({ length: 320 }, (_, index) => [`data/${index}.txt`, String(index)]));
  const { run } = await propose(
    { ...many, Dockerfile: null, "shop.Dockerfile": BROKEN },
    { base: { Dockerfile: BROKEN } },
  );
  expect((await run()).outputs).toMatchObject({ status: "passed", errors: "1", "new-errors": "0", fixed: "0" });
});

test("a base that cannot be fetched makes every finding count, aloud", async () => {
  const { origin, github } = await propose({ "app.sh": "echo new\n" }, { base: { Dockerfile: BROKEN } });
  const event = pullRequest(github, origin);
  git(event.workspace, "remote", "set-url", "origin", path.join(origin, "gone"));
  const { status, notices } = await action(github, event);
  expect(status).toBe(1);
  expect(notices).toEqual([
    expect.stringMatching(/^Every finding counts as new, because the base could not be fetched/),
  ]);
  expect(github.comments[0].body).toContain("Every finding counts as new");
  fs.rmSync(path.join(event.workspace, ".git"), { recursive: true });
  expect((await action(github, event)).notices).toEqual([expect.stringContaining("no git repository")]);
});

test("git uses the token when the checkout kept no credentials", async () => {
  const { origin, github } = await propose({ "app.sh": "echo new\n" }, { base: { Dockerfile: BROKEN } });
  const event = pullRequest(github, origin);
  github.server.git = { root: path.dirname(origin), credentials: "x-access-token:secret-for-git" };
  git(event.workspace, "remote", "set-url", "origin", `${github.server.url}/${path.basename(origin)}/.git`);
  const { status, notices } = await action(github, event, { "github-token": "secret-for-git" });
  expect([status, notices]).toEqual([0, []]);
  expect(readText(event.workspace, ".git/config")).not.toMatch(/extraheader/i);
});

test("the comment names what the change does to its own checks, and config-from: base undoes the settings", async () => {
  const files = {
    Dockerfile: withLines(BROKEN, "# hadolint ignore=DL3020", "ADD app.sh /"),
    ".shipgate.yml": "fail-on: never\n",
  };
  const { github, run } = await propose(files);
  expect((await run()).status).toBe(0);
  expect(github.comments[0].body).toMatch(/alters its own checks[^]*`fail-on: never`[^]*`# hadolint ignore=DL3020`/);
  expect((await run({ "config-from": "base" })).status).toBe(1);
});

test("a fork's read-only token gives the same verdict and one notice that names the permission", async () => {
  const { run } = await propose({ Dockerfile: BROKEN }, { github: { permissions: [] } });
  const { status, notices, commands, summary } = await run({}, { fork: true });
  expect(status).toBe(1);
  expect(notices).toEqual([expect.stringMatching(/`pull-requests: write`.*fork/)]);
  expect(commands).toContainEqual(expect.objectContaining({ name: "error", file: "Dockerfile" }));
  expect(summary).toContain("1 new error");
  expect((await run({}, { user: "dependabot[bot]" })).notices).toEqual([
    expect.stringContaining("Add `pull-requests: write`"),
  ]);
  expect(await run({ "github-token": "" })).toMatchObject({ status: 1, requests: [], notices: [] });
});

test("a host that fails leaves the verdict alone", async () => {
  const { github, run } = await propose({ Dockerfile: withLines(CLEAN, "ADD app.sh /") });
  github.server.fail(/./, { status: 500 }, { times: 99 });
  const { status, notices, commands } = await run();
  expect(status).toBe(0);
  expect(notices[0]).toContain("GitHub answered 500");
  expect(commands.some(({ file }) => file === "Dockerfile")).toBe(true);
});

test("a refused review leaves the fix in the comment as a diff", async () => {
  const { github, run } = await propose({ Dockerfile: BROKEN });
  github.server.fail(/reviews/, {
    status: 422,
    body: { message: "Unprocessable Entity", errors: ["Line could not be resolved"] },
  });
  expect((await run()).notices).toEqual([expect.stringContaining("could not be resolved")]);
  expect(github.comments[0].body).toContain("```diff");
});

test("a fix outside the diff is shown as a diff, and never suggested", async () => {
  const filler = Array.from({ length: 8 }, (_, index) => `ENV STEP_${index}=1`);
  const agreed = withLines(
    CLEAN,
    `RUN echo 'APT::Get::Assume-Yes "true";' > /etc/apt/apt.conf.d/90yes`,
    ...filler,
    HANGS,
  );
  const { github, run } = await propose(
    { Dockerfile: withLines(CLEAN, ...filler, HANGS) },
    { base: { Dockerfile: agreed } },
  );
  expect((await run()).status).toBe(1);
  expect(github.reviews).toEqual([]);
  expect(github.comments[0].body).toContain("```diff");
});

test("600 findings go to a check run in batches, and the comment says what it cut", async () => {
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, file) => [
      `services/${file}/Dockerfile`,
      withLines("FROM debian:12\nUSER nobody\n", HANGS, ...Array.from({ length: 19 }, (_, line) => badPort(line))),
    ]),
  );
  const { github, run } = await propose(files, { github: { permissions: ["pull-requests", "checks"] } });
  const { commands, outputs } = await run({ "min-severity": "error" });
  expect([outputs["new-errors"], commands]).toEqual(["600", []]);
  expect(github.checkRuns).toMatchObject([
    { head_sha: github.pull.head, conclusion: "failure", annotations: { length: 600 } },
  ]);
  expect(github.reviewComments).toHaveLength(10);
  expect(Buffer.byteLength(github.comments[0].body)).toBeLessThan(65_000);
  expect(github.comments[0].body).toMatch(/Left out for size: \d+ findings/);
  github.permissions = ["pull-requests"];
  expect((await run({ "min-severity": "error" })).commands.map(({ name }) => name)).toEqual(Array(10).fill("error"));
});

test("matrix jobs keep a comment each", async () => {
  const { github, run } = await propose({ "a/Dockerfile": BROKEN, "b/Dockerfile": BROKEN });
  await run({ "working-directory": "a" });
  await run({ paths: "b", "comment-key": "b" });
  const { commands } = await run({ "working-directory": "a" });
  expect(commands.filter(({ name }) => name === "error")).toMatchObject([{ file: "a/Dockerfile" }]);
  expect(github.comments.map(({ body }) => /`(\w)\/Dockerfile`/.exec(body)[1])).toEqual(["a", "b"]);
});

test("pull_request_target refuses the default checkout, and takes the head", async () => {
  const { run } = await propose({ Dockerfile: BROKEN });
  const wrong = await run({}, { name: "pull_request_target", checkout: "main" });
  expect(wrong.status).toBe(2);
  expect(wrong.commands).toMatchObject([{ name: "error", message: expect.stringContaining("pull_request.head.sha") }]);
  expect((await run({}, { name: "pull_request_target", checkout: "feature" })).status).toBe(1);
  expect((await run({}, { checkout: "main" })).status).toBe(2);
});

test("paths and lines cannot forge a command, and secrets are never sent or printed", async () => {
  const secret = ["ghp", "a1B2".repeat(9)].join("_");
  const forged = withLines(CLEAN, `${HANGS} && echo ${secret} '##[error]forged'`, badPort("##[stop-commands]x"));
  const { github, run } = await propose(
    { "::add-mask::x\n::error::y/Dockerfile": forged },
    { message: "fix: ::error::forged @everyone" },
  );
  const { commands, stdout, summary, outputs } = await run();
  expect(commands.filter(({ title }) => !/^(?:dockerfile|cross-file)\//.test(title))).toEqual([]);
  expect(commands.length).toBeGreaterThan(1);
  expect(JSON.stringify([stdout, summary, github.server.requests, readText(outputs["report-file"])])).not.toContain(
    secret,
  );
});

test("several reports come from one run, but none goes through a link out of the repository", async () => {
  const { origin, github } = await propose({ Dockerfile: BROKEN });
  const event = pullRequest(github, origin);
  await action(github, event, { reports: "sarif=out/a.sarif\n\nout/b.html" });
  expect(JSON.parse(readText(event.workspace, "out/a.sarif")).runs[0].results).toHaveLength(1);
  expect(readText(event.workspace, "out/b.html")).toContain("<!DOCTYPE html>");
  fs.symlinkSync(origin, path.join(event.workspace, "away"));
  expect((await action(github, event, { reports: "away/c.html" })).status).toBe(2);
  expect(fs.existsSync(path.join(origin, "c.html"))).toBe(false);
});

test("Enterprise Server's addresses are kept", async () => {
  const { github, run } = await propose({ Dockerfile: BROKEN }, { github: { prefix: "/api" } });
  await run();
  expect((await run()).requests).toContain("POST /api/graphql");
  expect(github.comments).toHaveLength(1);
});

test("a bad input exits 2 with the nearest right value", async () => {
  const { run } = await propose({ Dockerfile: BROKEN });
  const { status, commands, stdout, stderr } = await run({ "fail-on": "warnings" });
  expect(status).toBe(2);
  expect(commands).toMatchObject([{ name: "error", message: expect.stringContaining("Did you mean `warning`?") }]);
  expect(stdout + stderr).not.toMatch(/\n\s+at /);
});

test("another user in the image is a review item, with its upgrade note", async () => {
  const { github, run } = await propose({ Dockerfile: CLEAN.replace("nobody", "1001") });
  expect(await run()).toMatchObject({ status: 0, outputs: { readiness: "review" } });
  expect(github.comments[0].body).toMatch(/user changed from `nobody` to `1001`[^]*now runs as `1001`/);
});
