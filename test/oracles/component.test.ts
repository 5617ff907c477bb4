import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { VERSION } from "../../src/core/version.ts";
import { ROOT, run } from "../support/bundle.ts";
import { API_TOKEN, fakeGitLab, JOB_TOKEN } from "../support/fake-gitlab.ts";
import { BROKEN, checkOut, onFeature, project } from "../support/project.ts";
import { commit, git, readText, repository, scratch, writeFiles } from "../support/repository.ts";
import { npmTool, toolEnv } from "./tools.ts";

const PROGRAM = npmTool(".bin/gitlab-ci-local");

/** A server that holds shipgate as `tools/shipgate`, whose branch has moved on from the commit that is included. */
async function server() {
  const component = repository();
  for (const folder of ["dist", "templates"])
    fs.cpSync(path.join(ROOT, folder), path.join(component, folder), { recursive: true });
  commit(component, "Release");
  git(component, "tag", `v${VERSION}`);
  commit(component, "Break", { "dist/cli.js": "process.exit(99);" });
  const root = scratch();
  git(root, "clone", "--quiet", "--bare", component, "tools/shipgate.git");
  const gitlab = await fakeGitLab();
  gitlab.server.git = { root, credentials: `gitlab-ci-token:${JOB_TOKEN}` };
  return { gitlab, root };
}

/** Runs a pipeline that includes one component, in a shallow clone of `ref`, with nothing but loopback to reach. */
async function pipeline({ gitlab, root }, origin, ref, { template, inputs = {}, variables }) {
  const { url } = gitlab.server;
  const host = new URL(url).host;
  git(root, "clone", "--quiet", "--mirror", origin, "acme/shop.git");
  const cwd = checkOut(origin, ref, 20);
  git(cwd, "remote", "set-url", "origin", `${url}/acme/shop.git`);
  const include = [
    { component: `${host}/tools/shipgate/${template}@v${VERSION}`, inputs: { project: "tools/shipgate", ...inputs } },
  ];
  // A default that fails, and stages without `test`, must not reach the component's job.
  writeFiles(cwd, {
    ".gitlab-ci.yml": JSON.stringify({
      include,
      stages: ["own"],
      default: { before_script: ["exit 7"] },
      own: { stage: "own", before_script: [], script: ["true"] },
    }),
  });
  // The tool's own git gets the job token from here. The job is given another home, so it must bring its own.
  const home = scratch({
    ".gitconfig": `[url "http://gitlab-ci-token:${JOB_TOKEN}@${host}/"]\n\tinsteadOf = ${url}/\n`,
  });
  const all = { ...gitlab.env, HOME: scratch(), ...variables };
  const flags = Object.entries(all).flatMap(([name, value]) => ["--variable", `${name}=${value}`]);
  const result = await run(PROGRAM, ["--force-shell-executor", "--no-color", ...flags], {
    cwd,
    env: { ...toolEnv, HOME: home },
  });
  return { ...result, log: result.stdout + result.stderr, file: (name) => readText(cwd, name) };
}

async function mergeRequest(options) {
  const [setup, origin] = [await server(), project()];
  const head = onFeature(origin, "feat: install curl", { Dockerfile: BROKEN });
  setup.gitlab.pull = { folder: origin, base: "main", head };
  const variables = {
    CI_PIPELINE_SOURCE: "merge_request_event",
    CI_COMMIT_BRANCH: "",
    CI_MERGE_REQUEST_IID: "7",
    CI_MERGE_REQUEST_DIFF_BASE_SHA: git(origin, "rev-parse", "main"),
    ...options.variables,
  };
  return { ...setup, ...(await pipeline(setup, origin, head, { template: "check", ...options, variables })) };
}

test("a merge request with no token fails the job and leaves the reports", async () => {
  const { gitlab, status, log, file } = await mergeRequest({});
  expect(log).toContain("Failed: 1 new error");
  expect([status, gitlab.notes]).toEqual([1, []]);
  expect(JSON.parse(file("gl-code-quality-report.json"))).toHaveLength(1);
  expect(file("shipgate-junit.xml")).toContain("<failure");
  expect(file("shipgate.env")).toContain("SHIPGATE_STATUS=failed");
  expect(log).not.toContain(JOB_TOKEN);
});

test("a merge request with a token gets a note and a thread, and an input never reaches the shell", async () => {
  const inputs = { "fail-on": "never", "comment-key": "a'; exit 9; `exit 9` $(exit 9)" };
  const { gitlab, status, log } = await mergeRequest({ inputs, variables: { SHIPGATE_GITLAB_TOKEN: API_TOKEN } });
  expect(log).toContain("Passed: 1 new error");
  expect([status, gitlab.notes.length, gitlab.discussions.length]).toEqual([0, 1, 1]);
});

test.each(["release-notes", "release-notes-legacy"])("%s publishes a tag's release", async (template) => {
  const [setup, origin] = [await server(), project()];
  git(origin, "tag", "v2.0.0");
  commit(origin, "feat: add gift cards");
  git(origin, "tag", "v2.1.0");
  const variables = { CI_COMMIT_TAG: "v2.1.0", CI_COMMIT_BRANCH: "" };
  const { status, log, file } = await pipeline(setup, origin, "refs/tags/v2.1.0", { template, variables });
  expect(log).toContain("The release is published.");
  expect(status).toBe(0);
  expect(setup.gitlab.releases).toMatchObject([
    { tag_name: "v2.1.0", description: expect.stringContaining("gift cards") },
  ]);
  expect(file("shipgate-release-notes.md")).toContain("gift cards");
});
