import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, run } from "../support/bundle.ts";
import { fakeGitHub } from "../support/fake-github.ts";
import { BROKEN, onFeature, project } from "../support/project.ts";
import { commit, git, repository, scratch } from "../support/repository.ts";
import { action, pullRequest, push } from "../support/runner.ts";
import { firstThatExists } from "./tools.ts";

/** The tracked files as they are on disk, in a repository with no `node_modules` above it. */
const source = repository();
for (const file of git(ROOT, "ls-files", "--cached", "--others", "--exclude-standard").split("\n")) {
  if (fs.statSync(path.join(ROOT, file), { throwIfNoEntry: false })?.isFile())
    fs.cpSync(path.join(ROOT, file), path.join(source, file));
}
commit(source, "chore: start");

async function npm(cwd, ...args) {
  const { status, stdout, stderr } = await run("npm", [...args, "--offline", "--no-audit", "--no-fund"], { cwd });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

async function installed(spec) {
  const prefix = scratch();
  await npm(prefix, "install", "--global", "--prefix", prefix, spec);
  return path.join(prefix, "bin/shipgate");
}

const COMMANDS = {
  "a bare clone": path.join(source, "dist/cli.js"),
  "the tarball": await installed(path.join(source, await npm(source, "pack", "--silent"))),
  "a git URL": await installed(`git+file://${source}`),
};

describe.each([20, 24])("on Node.js %i", (major) => {
  const node = firstThatExists(
    `Node.js ${major}`,
    path.join(import.meta.dirname, `nodes/node_modules/node${major}/bin/node`),
  );
  const env = { PATH: [path.dirname(node), process.env.PATH].join(path.delimiter) };

  test.each(Object.entries(COMMANDS))("the command runs from %s", async (_name, command) => {
    expect((await run("env", ["node", "--version"], { env })).stdout).toMatch(`v${major}.`);
    const cwd = path.join(source, "examples/shop");
    const check = await run(command, ["check", "--format", "json"], { cwd, env });
    expect([check.status, check.stderr]).toEqual([1, ""]);
    const engines = JSON.parse(check.stdout).findings.map(({ rule }) => rule.split("/")[0]);
    expect(engines).toEqual(expect.arrayContaining(["dockerfile", "prometheus", "gitlab-ci"]));

    const args = ["release-notes", "--input", "-", "--title", "Shop", "--version", "1.0.0", "--format", "docx"];
    const notes = await run(command, args, { cwd, env, input: "Added: gift cards\n" });
    expect([notes.status, notes.stdout.slice(0, 2)]).toEqual([0, "PK"]);
  });

  test("the Action gates a pull request and drafts a release, with no warning from Node.js", async () => {
    const [origin, github] = [project(), await fakeGitHub()];
    onFeature(origin, "fix: mend the image", { Dockerfile: BROKEN });
    const check = await action(github, pullRequest(github, origin), {}, { node });
    expect([check.status, check.stderr, github.comments.length]).toEqual([1, "", 1]);

    commit(origin, "feat: add gift cards");
    git(origin, "tag", "v1.0.0");
    const release = await action(github, push(origin, "refs/tags/v1.0.0"), {}, { node });
    expect([release.status, release.stderr, github.releases.length]).toEqual([0, "", 1]);
  });
});
