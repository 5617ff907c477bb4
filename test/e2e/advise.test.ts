import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { fakeAdvisor, saying } from "../support/fake-advisor.ts";
import { fakeGitHub } from "../support/fake-github.ts";
import { fakeGitLab } from "../support/fake-gitlab.ts";
import { BROKEN, checkOut, CLEAN, onFeature, project, withLines } from "../support/project.ts";
import { git, readText, scratch, writeFiles } from "../support/repository.ts";
import { action, pullRequest } from "../support/runner.ts";

const EDITED = withLines(CLEAN, "ENV MODE=live");

async function propose(files, answer?) {
  const origin = project({ "other/Dockerfile": CLEAN, "other/app.sh": "" });
  const [github, advisor] = [await fakeGitHub(), await fakeAdvisor(answer)];
  onFeature(origin, "fix: mend the image", files);
  const run = (inputs, event = pullRequest(github, origin)) => action(github, event, inputs, { env: advisor.env });
  return { origin, github, advisor, run, sent: () => advisor.questions.map(({ fileName }) => fileName).sort() };
}

test("the command reads stdin", async () => {
  const { env } = await fakeAdvisor();
  const { status, stdout } = await shipgate(scratch({ "app.sh": "" }), ["advise", "-"], { env, input: BROKEN });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^stdin: 75\/100[^]*Security score: 61/);
});

test("advice is opt-in, for changed files only, labelled, and no gate", async () => {
  const { github, run, sent } = await propose({ Dockerfile: EDITED, "tsconfig.json": "{\n", "app.sh": "echo\n" }, () =>
    saying({ securityScore: 0, optimizedFile: BROKEN }),
  );
  expect((await run({})).summary).not.toContain("Advice");
  expect(sent()).toEqual([]);
  const { status, summary, outputs, commands } = await run({ advise: true, "fail-on": "warning" });
  expect({ status, commands }).toEqual({ status: 0, commands: [] });
  expect(sent()).toEqual(["Dockerfile", "tsconfig.json"]);
  expect(github.comments).toHaveLength(1);
  for (const page of [summary, github.comments[0].body])
    expect(page).toMatch(/^### ✅[^]*`Dockerfile`: 100\/100[^]*A model's opinion[^]*Do not use it[^]*```diff/);
  expect(JSON.parse(readText(outputs["advice-file"])).files.map(({ score }) => score)).toEqual([100, 0]);
});

test("an endpoint's failure is one warning for all files, and the scores stay", async () => {
  const { advisor, run } = await propose({ Dockerfile: EDITED, "other/Dockerfile": EDITED });
  advisor.server.fail(/POST/, { status: 429 }, { times: 2 });
  const { status, notices, summary } = await run({ advise: true });
  expect(status).toBe(0);
  expect(notices).toEqual([expect.stringMatching(/`Dockerfile` or `other\/Dockerfile`: the endpoint answered 429/)]);
  expect(summary).toContain("`other/Dockerfile`: 100/100");
});

test("no more than five files are sent, and none that is a link, is ignored or was written by the job", async () => {
  const configs = Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`tsconfig.${number}.json`, "{}\n"]));
  const settings = { ".shipgate.yml": "ignore: [.prettierrc]\n", ".prettierrc": "{}\n" };
  const { origin, github, run, sent } = await propose({ Dockerfile: EDITED, ...settings, ...configs });
  fs.symlinkSync("app.sh", path.join(origin, "nginx.conf"));
  onFeature(origin, "fix: link the config", {});
  const event = pullRequest(github, origin);
  writeFiles(event.workspace, { Dockerfile: withLines(EDITED, "ENV A=b"), "jest.config.json": "{}\n" });
  const { notices } = await run({ advise: true }, event);
  expect(sent()).toEqual(Object.keys(configs).slice(0, 5));
  expect(notices).toEqual(["Advice is given for 5 files in a run, so 1 more changed file has none."]);
});

test("a GitLab job logs the advice and keeps it, and sends nothing when it has no base", async () => {
  const [{ origin, advisor, sent }, gitlab] = [await propose({ Dockerfile: EDITED }), await fakeGitLab()];
  const folder = checkOut(origin, "feature", 20);
  const job = (env) => {
    const common = { CI_PROJECT_DIR: folder, CI_PIPELINE_SOURCE: "push", SHIPGATE_ADVISE: "true" };
    const branch = { CI_COMMIT_BRANCH: "feature", CI_DEFAULT_BRANCH: "feature" };
    return shipgate(folder, ["ci"], { env: { ...gitlab.env, ...advisor.env, ...common, ...branch, ...env } });
  };
  const first = await job({ CI_COMMIT_BEFORE_SHA: "0".repeat(40) });
  expect(first).toMatchObject({ status: 0, stderr: expect.stringContaining("this run has no base") });
  expect(sent()).toEqual([]);
  const second = await job({ CI_COMMIT_BEFORE_SHA: git(origin, "rev-parse", "main") });
  expect(second).toMatchObject({ status: 0, stdout: expect.stringContaining("A model's opinion") });
  expect(JSON.parse(readText(folder, "shipgate-advice.json")).files[0].review.securityScore).toBe(61);
});
