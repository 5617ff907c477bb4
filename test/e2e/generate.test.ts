import { expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { fakeGitHub } from "../support/fake-github.ts";
import { fakeGitLab } from "../support/fake-gitlab.ts";
import { checkOut, onFeature } from "../support/project.ts";
import { commit, git, readText, repository } from "../support/repository.ts";
import { action, pullRequest, push } from "../support/runner.ts";

const MAIN = "refs/heads/main";
const INPUTS = { task: "generate", generator: "nginx", spec: "site.yml", output: "site.conf" };

async function listedAndWritten() {
  const origin = repository({
    ".shipgate.yml": "generated:\n  - { output: site.conf, generator: nginx, spec: site.yml }\n",
    "site.yml": "port: 81\n",
  });
  await shipgate(origin, ["generate", "--force"]);
  commit(origin, "chore: generate");
  return origin;
}

test("the Action shows the diff of a file in the way and keeps a copy, and replaces it only when forced", async () => {
  const github = await fakeGitHub();
  const event = push(repository({ "site.yml": "port: 81\n", "site.conf": "mine\n" }), MAIN);
  const refused = await action(github, event, INPUTS);
  expect([refused.status, readText(event.workspace, "site.conf")]).toEqual([1, "mine\n"]);
  expect(refused.summary).toContain("-mine");
  expect(readText(refused.outputs["generated-file"])).toContain("listen 81;");
  expect((await action(github, event, { ...INPUTS, force: true })).outputs.status).toBe("passed");
  expect(readText(event.workspace, "site.conf")).toContain("listen 81;");
});

test("with no generator, the task checks the listed files", async () => {
  const [github, origin] = [await fakeGitHub(), await listedAndWritten()];
  expect((await action(github, push(origin, MAIN), { task: "generate" })).status).toBe(0);
  commit(origin, "fix: move the port", { "site.yml": "port: 82\n" });
  const event = push(origin, MAIN);
  const { status, summary } = await action(github, event, { task: "generate" });
  expect([status, git(event.workspace, "status", "--short")]).toEqual([1, ""]);
  expect(summary).toContain("+    listen 82;");
});

test("a pull request fails on drift, which dropping the entry cannot hide from the base's settings", async () => {
  const [github, origin] = [await fakeGitHub(), await listedAndWritten()];
  onFeature(origin, "fix: edit by hand", { "site.conf": "mine\n" });
  const { status, summary } = await action(github, pullRequest(github, origin));
  expect([status, summary]).toEqual([1, expect.stringContaining("has drifted")]);
  onFeature(origin, "chore: drop the entry", { ".shipgate.yml": "" });
  expect((await action(github, pullRequest(github, origin), { "config-from": "base" })).status).toBe(1);
});

test("the component's job writes the file, and a copy for its artifacts", async () => {
  const gitlab = await fakeGitLab();
  const folder = checkOut(repository({ "site.yml": "port: 81\n" }), "main");
  const inputs = Object.entries(INPUTS).map(([key, value]) => [`SHIPGATE_${key.toUpperCase()}`, value]);
  const env = { ...gitlab.env, ...Object.fromEntries(inputs), CI_PROJECT_DIR: folder, CI_PIPELINE_SOURCE: "push" };
  expect((await shipgate(folder, ["ci"], { env })).status).toBe(0);
  expect(readText(folder, "site.conf")).toContain("listen 81;");
  expect(readText(folder, "shipgate-generated/site.conf")).toBe(readText(folder, "site.conf"));
});
