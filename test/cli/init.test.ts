import fs from "node:fs";
import path from "node:path";
import { load } from "js-yaml";
import { expect, test } from "vitest";
import { ROOT } from "../support/bundle.ts";
import { cli } from "../support/cli.ts";
import { BROKEN, project } from "../support/project.ts";
import { commit, git, readText, repository, scratch } from "../support/repository.ts";

const WORKFLOW = ".github/workflows/shipgate.yml";
const PIPELINE = { ".gitlab-ci.yml": "test:\n  script: make\n" };
const changesIn = (folder) =>
  git(folder, "status", "--short", "-uall")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.slice(3));

test("on GitHub, writes a workflow and settings that a check accepts, from any folder", async () => {
  const folder = project({ "src/a": "" });
  git(folder, "branch", "--move", "trunk");
  const { status, stdout, stderr } = await cli(path.join(folder, "src"), "init --repository acme/shipgate");
  expect([status, stdout, changesIn(folder)]).toEqual([0, "", [WORKFLOW, ".shipgate.schema.json", ".shipgate.yml"]]);
  expect(stderr).toContain("A first run checks 1 Dockerfile, and finds");
  expect(stderr).not.toContain("OWNER");
  const { on, permissions, jobs } = load(readText(folder, WORKFLOW));
  expect([on.push.branches, permissions, jobs.check.steps[1].uses]).toEqual([["trunk"], {}, "acme/shipgate@v1"]);
  expect(readText(folder, ".shipgate.yml")).toContain("$schema=./.shipgate.schema.json");
  expect((await cli(folder, "check")).status).toBe(0);
});

test("the examples in the settings work when switched on", async () => {
  const folder = project();
  await cli(folder, "init");
  commit(folder, "chore: switch on", {
    ".shipgate.yml": readText(folder, ".shipgate.yml").replace(/^# (?= |[a-z-]+:(?! \$))/gm, ""),
  });
  expect((await cli(folder, "generate --force")).status).toBe(0);
  expect((await cli(folder, "check")).status).toBe(0);
});

test("on GitLab, prints an include whose inputs the components have", async () => {
  const folder = repository(PIPELINE);
  const { stdout, stderr } = await cli(folder, "init");
  expect(changesIn(folder)).toEqual([".shipgate.schema.json", ".shipgate.yml"]);
  expect(stderr).toContain("Replace each `OWNER/shipgate`");
  const { include } = load(stdout);
  expect(include).toHaveLength(2);
  for (const { component, inputs } of include) {
    const header = load(readText(ROOT, "templates", `${/([\w-]+)@/.exec(component)[1]}.yml`).split("\n---")[0]);
    expect(Object.keys(header.spec.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  }
});

test("with no pipeline yet, prints one that starts once for a push, and that a check accepts", async () => {
  const { stdout } = await cli(repository({ a: "" }), "init --host gitlab");
  expect(load(stdout).workflow.rules).toContainEqual({ if: expect.stringContaining("OPEN_MERGE"), when: "never" });
  expect((await cli(repository({ ".gitlab-ci.yml": stdout }), "check --fail-on warning")).status).toBe(0);
});

test.each([
  ["git@gitlab.example.com:acme/github-tools.git", {}, "GitLab"],
  ["https://github.com/acme/gitlab-tools", PIPELINE, "GitHub"],
  ["ssh://git@git.example.com/acme/shop", PIPELINE, "GitLab"],
  ["/srv/shop.git", {}, "GitHub"],
])("the origin %s with %j is %s, and a dry run writes nothing", async (origin, files, host) => {
  const folder = repository(files);
  git(folder, "remote", "add", "origin", origin);
  expect((await cli(folder, "init --dry-run")).stderr).toContain(`Setting up for ${host}`);
  expect(changesIn(folder)).toEqual([]);
});

test.each([
  { [WORKFLOW]: "name: mine\n", ".shipgate.yml": "preset: strict\n" },
  { ".github/workflows/ci.yml": "steps:\n  - uses: acme/shipgate@v1\n", ".shipgate.yaml": "" },
])("overwrites and doubles nothing (%#)", async (files) => {
  const folder = repository(files);
  expect([(await cli(folder, "init")).status, changesIn(folder)]).toEqual([0, []]);
});

test("writes nothing through a link that leaves", async () => {
  const [folder, outside] = [repository({}), scratch()];
  fs.symlinkSync(outside, path.join(folder, ".github"));
  expect([(await cli(folder, "init")).status, fs.readdirSync(outside)]).toEqual([2, []]);
});

test.each([
  [{ Dockerfile: BROKEN }, /finds 1 error[^]*fails only for the findings that it brings/],
  [{}, /no file to check/],
  [{ ".shipgate.yml": "fail-om: error\n" }, /would stop: .*`fail-on`/],
])("says what a first run finds, in git or not (%#)", async (files, said) => {
  expect(await cli(scratch(files), "init")).toMatchObject({ status: 0, stderr: expect.stringMatching(said) });
});

test("refuses a repository that is no path, before it writes", async () => {
  const folder = repository({});
  expect([(await cli(folder, "init --repository acme/shipgate@v1")).status, changesIn(folder)]).toEqual([2, []]);
});
