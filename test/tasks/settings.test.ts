import path from "node:path";
import { expect, test } from "vitest";
import { statusOf } from "../../src/core/lint/verdict.ts";
import { check } from "../../src/tasks/check/index.ts";
import { Workspace } from "../../src/tasks/workspace.ts";
import { BROKEN, CLEAN, project, withLines } from "../support/project.ts";
import { scratch } from "../support/repository.ts";

const LATEST = "FROM debian:latest\nUSER nobody\n";

async function run(files, { folder = ".", config, ...request } = {}) {
  const { result } = await check({
    workspace: new Workspace(path.join(project(files), folder), { config }),
    ...request,
  });
  const errors = result.findings.filter(({ severity }) => severity === "error").map((finding) => finding.path);
  return {
    ...result,
    errors,
    status: statusOf(result),
    checked: result.files.filter(({ status }) => status === "checked").map((file) => file.path),
  };
}

test("paths and ignore read as .gitignore does", async () => {
  const files = Object.fromEntries(
    ["a", "a/old", "a/keep/old", "b", "c"].map((folder) => [`${folder}/Dockerfile`, LATEST]),
  );
  const settings = 'paths: [a, "/b/*"]\nignore:\n  - old/\n  - "!a/keep/**"\n';
  expect((await run({ ...files, ".shipgate.yml": settings })).checked).toEqual([
    "a/Dockerfile",
    "a/keep/old/Dockerfile",
    "b/Dockerfile",
  ]);
});

test("a rule is set by name or alias, and a later override wins", async () => {
  const settings =
    "rules:\n  dl3007: error\noverrides:\n  - paths: [dev]\n    rules: { dockerfile/latest-tag: off }\n  - paths: [dev/ci]\n    rules: { DL0001: error }\n";
  const files = {
    "a/Dockerfile": LATEST,
    "dev/Dockerfile": LATEST,
    "dev/ci/Dockerfile": LATEST,
    ".shipgate.yml": settings,
  };
  expect((await run(files)).errors).toEqual(["a/Dockerfile", "dev/ci/Dockerfile"]);
});

test("flags win over .shipgate.yml, which wins over .hadolint.yaml", async () => {
  const files = { Dockerfile: LATEST, ".hadolint.yaml": "failure-threshold: warning\n" };
  expect((await run(files)).status).toBe("failed");
  expect((await run({ ...files, ".shipgate.yml": "fail-on: error\n" })).status).toBe("passed");
  expect(
    (await run({ ...files, ".shipgate.yml": "fail-on: error\n" }, { values: { "fail-on": "warning" } })).status,
  ).toBe("failed");
  expect(
    (
      await run({
        Dockerfile: LATEST,
        ".hadolint.yaml": "ignored: [DL3007]\n",
        ".shipgate.yml": "rules: {DL3007: error}\n",
      })
    ).errors,
  ).toHaveLength(1);
});

test("hadolint's threshold does not excuse other kinds of file", async () => {
  const files = { Dockerfile: BROKEN, ".hadolint.yaml": "no-fail: true\n" };
  expect((await run(files)).status).toBe("passed");
  expect((await run({ ...files, "prometheus.yml": "scrape_configs:\n  - job_nme: a\n" })).status).toBe("failed");
});

test("a finding that fails the run is shown whatever the least severity", async () => {
  const files = { Dockerfile: withLines(CLEAN, "ADD app.sh /") };
  expect((await run(files, { values: { "min-severity": "error" } })).findings).toEqual([]);
  expect((await run(files, { values: { "min-severity": "error", "fail-on": "warning" } })).findings).toHaveLength(1);
});

test("the nearest settings file holds, with paths from its own folder", async () => {
  const files = {
    "app/old/Dockerfile": BROKEN,
    "app/new/Dockerfile": BROKEN,
    "app/.shipgate.yml": "ignore: [/old]\n",
    "other.yml": "ignore: [/new]\n",
  };
  expect((await run(files, { folder: "app" })).errors).toEqual(["app/new/Dockerfile"]);
  expect((await run(files, { folder: "app", config: "../other.yml" })).errors).toEqual(["app/old/Dockerfile"]);
  await expect(run(files, { config: "none.yml" })).rejects.toThrow("`none.yml` does not exist");
});

test.each([
  ["empty", ""],
  ["a byte order mark and CRLF", "\uFEFFfail-on: Never\r\n\r\n"],
  ["UTF-16", Buffer.from("\uFEFFfail-on: never\r\n", "utf16le")],
  ["Windows-1252", Buffer.from("# caf\xe9\nfail-on: never", "latin1")],
  ["keys with no value", "ignore:\nrules:\noverrides:\nfail-on: never\n"],
])("a settings file that is %s is read", async (name, content) => {
  expect((await run({ Dockerfile: BROKEN, ".shipgate.yml": content })).status).toBe(
    name === "empty" ? "failed" : "passed",
  );
});

test.each([
  ["# Note.\nfailon: error", ".shipgate.yml:2: `failon` is not known. Did you mean `fail-on`?"],
  ["preset: strikt", "Did you mean `strict`?"],
  ["rules:\n  DL3007: warn", ".shipgate.yml:2: `DL3007` cannot be `warn`. Did you mean `warning`?"],
  [
    "rules:\n  latest-tag: off",
    ".shipgate.yml:2: No rule is called `latest-tag`. Did you mean `dockerfile/latest-tag`?",
  ],
  ["rules: [DL3007]", "`rules` must be a mapping"],
  ["overrides:\n  - rules: {DL3007: off}", ".shipgate.yml:2: This override needs `paths`"],
  ["overrides:\n  - paths: [a]\n    rule: {}", ".shipgate.yml:3: `rule` is not known. Did you mean `rules`?"],
  ["preset: strict\npreset: recommended", ".shipgate.yml:2: `preset` is set twice"],
  ["prometheus-version: 2.1", "from 2.42 on"],
  ["release-notes:\n  audiense: developers", "Did you mean `audience`?"],
  ["ignore: ['*a*a*a*a*a*a*a*b']", "too involved"],
  ["- a", "must be a mapping"],
  ["ignore: [", ".shipgate.yml:1:"],
])("%j is refused", async (settings, message) => {
  await expect(check({ workspace: new Workspace(scratch({ ".shipgate.yml": settings })) })).rejects.toThrow(message);
});

test.each(["paths: [elsewhere]", "ignore: [Dockerfile]"])(
  "a run that `%s` leaves with nothing says so",
  async (line) => {
    const { checked, notices } = await run({ ".shipgate.yml": `${line}\n` });
    expect([checked, notices]).toEqual([[], [expect.stringContaining("leave out every file, such as `Dockerfile`")]]);
  },
);
