import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fakeGitHub, TOKEN } from "../support/fake-github.ts";
import { BROKEN, checkOut, CLEAN, onFeature, project, withLines } from "../support/project.ts";
import { commit, git, plainEnv, scratch, writeFiles } from "../support/repository.ts";
import { action, pullRequest, push } from "../support/runner.ts";

/** Adds empty commits to `main`, with one process. */
function advance(origin, count) {
  const entry = `commit refs/heads/main\ncommitter Dev <dev@example.com> now\ndata 11\nchore: step\n`;
  const input = `${entry}from ${git(origin, "rev-parse", "main")}\n${entry.repeat(count - 1)}`;
  execFileSync("git", ["fast-import", "--quiet", "--date-format=now"], { cwd: origin, env: plainEnv, input });
}

test("an old branch that the target has merged does not pass for the fork", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  git(origin, "checkout", "--quiet", "-b", "old");
  commit(origin, "docs: begin", { "old.md": "old" });
  git(origin, "checkout", "--quiet", "main");
  commit(origin, "feat: curl", { Dockerfile: BROKEN });
  onFeature(origin, "docs: one", { "a.md": "a" });
  advance(origin, 60);
  git(origin, "merge", "--quiet", "--no-ff", "-m", "Merge old", "old");
  const { outputs } = await action(github, push(origin, "refs/heads/feature"));
  expect(outputs).toMatchObject({ status: "passed", errors: "1" });
});

test("a deep checkout loses none of its history", async () => {
  const [origin, github] = [project(), await fakeGitHub()];
  advance(origin, 90);
  onFeature(origin, "docs: one", { "a.md": "a" });
  const workspace = checkOut(origin, "feature", 80);
  await action(github, { workspace, name: "push", ref: "refs/heads/feature" });
  expect(Number(git(workspace, "rev-list", "--count", "HEAD"))).toBeGreaterThanOrEqual(80);
});

test("an ignored file that an earlier step wrote has no base to be old in", async () => {
  const [origin, github] = [project({ ".gitignore": "build\n" }), await fakeGitHub()];
  onFeature(origin, "feat: render", { "a.md": "a" });
  const event = pullRequest(github, origin);
  writeFiles(event.workspace, { "build/Dockerfile": BROKEN });
  expect(await action(github, event, { paths: "build" })).toMatchObject({
    status: 1,
    notices: [expect.stringContaining("git ignores")],
  });
  writeFiles(event.workspace, { "build/Dockerfile": CLEAN });
  expect(await action(github, event, { paths: "build" })).toMatchObject({ status: 0, notices: [] });
});

test("the findings of a submodule are old until the change moves it", async () => {
  const [origin, library, github] = [project(), project({ Dockerfile: BROKEN }), await fakeGitHub()];
  const submodule = (cwd, ...args) => git(cwd, "-c", "protocol.file.allow=always", "submodule", "--quiet", ...args);
  submodule(origin, "add", library, "library");
  const before = commit(origin, "chore: add the library");
  const statusAfter = async (message) => {
    commit(origin, message);
    const event = push(origin, "refs/heads/main", { before });
    submodule(event.workspace, "update", "--init");
    return (await action(github, event, { paths: "library" })).status;
  };
  expect(await statusAfter("docs: nothing")).toBe(0);
  commit(library, "docs: explain", { "a.md": "a" });
  submodule(origin, "update", "--remote");
  expect(await statusAfter("chore: update the library")).toBe(1);
});

test("line endings that git converts are no change, but those that a commit converts are", async () => {
  const heredoc = withLines(CLEAN, "RUN <<EOF", "echo hi", "EOF");
  const [origin, github] = [project({ Dockerfile: heredoc }), await fakeGitHub()];
  onFeature(origin, "feat: port", { Dockerfile: `${heredoc}EXPOSE 80\n` });
  const event = pullRequest(github, origin);
  git(event.workspace, "config", "core.autocrlf", "true");
  fs.rmSync(path.join(event.workspace, "Dockerfile"));
  git(event.workspace, "checkout", "--", "Dockerfile");
  expect((await action(github, event)).outputs).toMatchObject({ warnings: "1", "new-warnings": "0", fixed: "0" });
  onFeature(origin, "style: save on Windows", { Dockerfile: heredoc.replaceAll("\n", "\r\n") });
  expect((await action(github, pullRequest(github, origin))).outputs["new-warnings"]).toBe("1");
});

test("a partial clone that kept no credentials reads the base with the token", async () => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  const before = git(origin, "rev-parse", "HEAD");
  commit(origin, "docs: explain", { Dockerfile: `# The shop.\n${BROKEN}` });
  git(origin, "config", "uploadpack.allowFilter", "true");
  const workspace = scratch();
  git(workspace, "clone", "--quiet", "--filter=blob:none", `file://${origin}`, ".");
  github.server.git = { root: path.dirname(origin), credentials: `x-access-token:${TOKEN}` };
  git(workspace, "remote", "set-url", "origin", `${github.server.url}/${path.basename(origin)}/.git`);
  expect(await action(github, { workspace, name: "push", payload: { before } })).toMatchObject({
    status: 0,
    notices: [],
  });
});

/** A git that runs `script` first. */
function wrappedGit(script) {
  const real = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  const folder = scratch({ git: `#!/bin/sh\n${script}\nexec "${real}" "$@"\n` });
  fs.chmodSync(path.join(folder, "git"), 0o755);
  return { PATH: `${folder}:${plainEnv.PATH}` };
}

test("another user's checkout is trusted through a link, and a git too old for that is told how", async () => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  const before = git(origin, "rev-parse", "HEAD");
  commit(origin, "docs: one", { "a.md": "a" });
  const workspace = path.join(scratch(), "link");
  fs.symlinkSync(checkOut(origin, "main", 0), workspace);
  const run = (env) =>
    action(
      github,
      { workspace, name: "push", payload: { before } },
      {},
      { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1", ...env } },
    );
  expect(await run({})).toMatchObject({ status: 0, notices: [] });
  const deaf = wrappedGit(
    'for each; do shift; case $each in safe.directory=*) each=a.b=c;; esac; set -- "$@" "$each"; done',
  );
  expect((await run(deaf)).notices[0]).toMatch(/dubious ownership.*--add safe\.directory/);
});

test("no git is left to ask for a password", async () => {
  const [origin, github] = [project({ Dockerfile: BROKEN }), await fakeGitHub()];
  onFeature(origin, "docs: one", { "a.md": "a" });
  const env = wrappedGit('[ "$GIT_TERMINAL_PROMPT $GCM_INTERACTIVE" = "0 Never" ] || exit 1');
  expect(await action(github, pullRequest(github, origin), {}, { env })).toMatchObject({ status: 0, notices: [] });
});
