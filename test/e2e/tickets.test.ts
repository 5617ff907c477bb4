import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { shipgate } from "../support/bundle.ts";
import { fakeGitHub } from "../support/fake-github.ts";
import { API_TOKEN, fakeGitLab } from "../support/fake-gitlab.ts";
import { junit, readByCucumber, STORY } from "../support/qa.ts";
import { readText, repository, scratch } from "../support/repository.ts";
import { action } from "../support/runner.ts";

const BODY = STORY.replace("# Attach files\n\n", "");
const REPORTS = {
  "reports/unit.xml": junit({ "AC-01 uploads": "" }),
  "reports/e2e.xml": junit({ "AC-02 lists": "<failure/>" }),
};

const boxes = (comment) =>
  [...comment.body.matchAll(/^- \[(.)\] \*\*(\S+)\*\* (.*?) <sub>/gm)].map((row) => row.slice(1).join(" "));

function tick(comment, ...ids) {
  for (const id of ids) comment.body = comment.body.replace(`- [ ] **${id}**`, `- [x] **${id}**`);
}

describe("on GitHub", () => {
  const issue = (body, files = {}, title = "Attach files") => ({
    workspace: repository(files),
    name: "issues",
    payload: { action: "edited", issue: { number: 7, title, body } },
  });

  test("one comment is updated, and only unchanged rows keep their ticks", async () => {
    const github = await fakeGitHub({ permissions: ["issues"] });
    const first = await action(github, issue(BODY), { task: "criteria" });
    expect([first.status, first.outputs.readiness]).toEqual([0, "ready"]);
    expect(readByCucumber(fs.readFileSync(first.outputs["draft-file"], "utf8")).pickles).toHaveLength(4);
    tick(github.comments[0], "AC-01", "AC-02", "AC-03");
    const edited = BODY.replace("- [ ]", "- [ ] The agent can remove a file\n- [ ]").replace("10 MB", "20 MB");
    await action(github, issue(edited, {}, "Attach logs"), { task: "criteria" });
    expect(github.comments.map(boxes)).toEqual([
      [
        "  AC-01 The agent can remove a file",
        "x AC-02 The agent can upload a file",
        "x AC-03 The file name appears under the reply",
        "  AC-04 A file larger than 20 MB is rejected",
        "  AC-05 The network drops",
      ],
    ]);
  });

  test("test cases have a comment of their own on a pull request, and keep their ticks", async () => {
    const github = await fakeGitHub();
    const side = { ref: "main", sha: "1".repeat(40), repo: { full_name: "acme/shop" } };
    const pull = (body) => ({
      workspace: repository({}),
      name: "pull_request",
      payload: { pull_request: { number: 7, title: "feat: attach files", body, head: side, base: side } },
    });
    await action(github, pull(BODY), { task: "criteria" });
    expect((await action(github, pull(BODY), { task: "test-cases" })).status).toBe(0);
    tick(github.comments[1], "TC-001", "TC-007");
    await action(github, pull(BODY.replace("10 MB", "20 MB")), { task: "test-cases" });
    expect(github.comments).toHaveLength(2);
    expect(boxes(github.comments[1]).filter((row) => row.startsWith("x"))).toEqual([
      "x TC-001 The agent can upload a file",
    ]);
    expect(github.comments[1].body).toMatch(/TC-003.*7, AC-03 · description:10/);
  });

  test.each([
    ["no body", null, {}, 1],
    ["no body", null, { "fail-on-readiness": "never" }, 0],
    ["vague words", BODY.replace("upload a file", "upload quickly"), {}, 0],
    ["vague words", BODY.replace("upload a file", "upload quickly"), { "fail-on-readiness": "review" }, 1],
  ])("an issue with %s gates as it is told (%#)", async (_name, body, inputs, status) => {
    const github = await fakeGitHub();
    expect((await action(github, issue(body), { task: "criteria", ...inputs })).status).toBe(status);
    expect(github.comments[0].body).toContain(body ? "Review needed" : "Needs input: add the actor");
  });

  test("a spec sets the options, and reports are found by a pattern", async () => {
    const github = await fakeGitHub();
    const event = issue(BODY, { ...REPORTS, "qa.yml": "quality: true\n" });
    const { status } = await action(github, event, { task: "criteria", spec: "qa.yml", results: "reports/*.xml" });
    expect(status).toBe(1);
    expect(github.comments[0].body.match(/\w+(?=<\/sub>)/g)).toEqual([
      "passed",
      "failed",
      ...Array(4).fill("untested"),
    ]);
  });

  test("with no permission to comment, the summary has the criteria and a notice says what to add", async () => {
    const github = await fakeGitHub({ permissions: [] });
    const { status, summary, notices } = await action(github, issue(BODY), { task: "criteria" });
    expect([status, github.comments, notices]).toEqual([0, [], [expect.stringContaining("issues: write")]]);
    expect(summary).toContain("The agent can upload a file");
  });

  test("a ticket's words mention nobody, hide nothing and give the runner no command", async () => {
    const github = await fakeGitHub();
    const body = `${BODY}- Notify @acme/all with <script> tags\n- ::error::made up\n- ##[error]made up\n`;
    const { commands } = await action(github, issue(body), { task: "criteria" });
    expect(commands.filter(({ name }) => name === "error")).toEqual([]);
    expect(boxes(github.comments[0])).toHaveLength(7);
    expect(github.comments[0].body.replace(/`[^`]*`/g, "")).not.toMatch(/@acme|(?<!\\)<script/);
  });
});

describe("on GitLab", () => {
  async function job(gitlab, env, files = {}) {
    const folder = repository(files);
    const result = await shipgate(folder, ["ci"], {
      env: { ...gitlab.env, CI_PROJECT_DIR: folder, SHIPGATE_GITLAB_TOKEN: API_TOKEN, ...env },
    });
    return { ...result, file: (name) => readText(folder, name) };
  }
  const mergeRequest = (task, description) => ({
    SHIPGATE_TASK: task,
    CI_PIPELINE_SOURCE: "merge_request_event",
    CI_MERGE_REQUEST_IID: "7",
    CI_MERGE_REQUEST_TITLE: "Attach files",
    CI_MERGE_REQUEST_DESCRIPTION: description,
  });

  test.each([
    ["criteria", "AC-02"],
    ["test-cases", "TC-002"],
  ])("%s updates one note, keeps its ticks and runs no quick action", async (task, id) => {
    const gitlab = await fakeGitLab();
    expect((await job(gitlab, mergeRequest(task, BODY))).status).toBe(0);
    tick(gitlab.notes[0], id);
    await job(gitlab, mergeRequest(task, `${BODY}- /close\n`));
    expect([gitlab.notes.length, gitlab.quickActions]).toEqual([1, []]);
    expect(gitlab.notes[0].body).toContain("/close");
    expect(boxes(gitlab.notes[0]).filter((row) => row.startsWith("x"))).toEqual([
      `x ${id} The file name appears under the reply`,
    ]);
  });

  test("an issue is read by its number, and its criteria reach the test report", async () => {
    const gitlab = await fakeGitLab();
    gitlab.mergeRequests.push({ iid: 7, title: "Attach files", description: BODY, labels: [] });
    const env = {
      SHIPGATE_TASK: "criteria",
      SHIPGATE_ISSUE: "7",
      SHIPGATE_RESULTS: "reports",
      CI_COMMIT_BRANCH: "main",
    };
    const { status, file } = await job(gitlab, env, REPORTS);
    expect(status).toBe(1);
    expect(gitlab.server.requests.at(-1).line).toBe("POST /api/v4/projects/1/issues/7/notes");
    expect(file("shipgate-junit.xml")).toMatch(/name="AC-02 [^>]*>\s*<failure/);
  });

  test("a description that GitLab cut short is never judged as if it were whole", async () => {
    const gitlab = await fakeGitLab();
    const cut = { ...mergeRequest("criteria", BODY.slice(0, 140)), CI_MERGE_REQUEST_DESCRIPTION_IS_TRUNCATED: "true" };
    gitlab.mergeRequests.push({ iid: 7, title: "Attach files", description: BODY, labels: [] });
    await job(gitlab, cut);
    expect(boxes(gitlab.notes[0])).toHaveLength(4);
    const { status, stderr, stdout } = await job(gitlab, {
      ...cut,
      SHIPGATE_GITLAB_TOKEN: "wrong",
      CI_JOB_TOKEN: "wrong",
    });
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining("only the start of the description")]);
  });
});

describe("the command", () => {
  const generate = (folder, line, options = {}) => shipgate(folder, ["generate", ...line.split(" ")], options);

  test("takes a ticket on stdin, and many reports after one flag", async () => {
    const line = "acceptance-criteria --from-markdown - --results reports/unit.xml reports/e2e.xml --format json";
    const { status, stdout } = await generate(scratch(REPORTS), line, { input: STORY });
    expect(status).toBe(1);
    expect(
      JSON.parse(stdout)
        .ledger.slice(0, 3)
        .map(({ source, result }) => `${source} ${result}`),
    ).toEqual(["stdin:7 passed", "stdin:8 failed", "stdin:12 untested"]);
  });

  test.each([
    ["acceptance-criteria", "Scenario Ledger", "Review Checklist", "ID,Type,Title,Given,When,Then,Source"],
    ["test-cases", "Case Matrix", "Quality Review", "ID,Type,Priority,Objective,Steps,Expected result"],
  ])("%s reads UTF-16, and writes CSV and DOCX", async (name, ledger, review, header) => {
    const folder = scratch({ "story.md": Buffer.from(`\ufeff${STORY}`, "utf16le") });
    expect((await generate(folder, `${name} --from-markdown story.md --format csv`)).stdout).toContain(header);
    await generate(folder, `${name} --from-markdown story.md --format docx --output out.docx`);
    const document = strFromU8(unzipSync(fs.readFileSync(`${folder}/out.docx`))["word/document.xml"]);
    for (const text of [ledger, review, "The agent can upload a file"]) expect(document).toContain(text);
  });
});
