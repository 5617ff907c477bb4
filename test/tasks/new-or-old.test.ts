import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { dockerfileLinter } from "../../src/engines/dockerfile/linter.ts";
import { check } from "../../src/tasks/check/index.ts";
import { Workspace } from "../../src/tasks/workspace.ts";
import { badPort, BROKEN, CLEAN, HANGS, project, withLines } from "../support/project.ts";
import { commit, git, writeFiles } from "../support/repository.ts";

const against = async (folder, ref = "HEAD") =>
  (await check({ workspace: new Workspace(folder), base: { ref }, values: { "min-severity": "warning" } })).result;

/** The places of the new findings, and how many were fixed, when `head` is laid over `base`. */
async function compare(base, head) {
  const folder = writeFiles(project(base), head);
  git(folder, "add", "--all");
  const { findings, fixed } = await against(folder);
  return {
    fresh: findings.filter(({ isNew }) => isNew).map(({ path: file, line }) => `${file}:${line}`),
    fixed: fixed.length,
  };
}

const lines = (...added) => withLines(CLEAN, ...added);
const scrape = (interval) =>
  `global:\n  scrape_interval: ${interval}\nscrape_configs:\n  - job_name: api\n    scrape_timeout: 20s\n    static_configs:\n      - targets: [api:80]\n`;

test.each([
  ["moved lines", lines(badPort("a"), "ENV A=1"), lines("ENV A=1", "", badPort("a")), [], 0],
  [
    "a repeat above an identical finding",
    lines("ENV A=1", badPort("a")),
    lines(badPort("a"), "ENV A=1", badPort("a")),
    [2],
    0,
  ],
  [
    "a repeat below an identical finding",
    lines(badPort("a"), "ENV A=1"),
    lines(badPort("a"), "ENV A=1", badPort("a")),
    [4],
    0,
  ],
  ["one fault swapped for another of its rule", lines(badPort("a")), lines(badPort("b")), [2], 1],
  ["a package added to a faulty install", BROKEN, BROKEN.replace("curl", "curl wget"), [], 0],
  ["a faulty line wrapped", BROKEN, BROKEN.replace("install ", "install \\\n  "), [], 0],
  [
    "a stage renamed",
    BROKEN.replace("debian:12", "debian:12 AS a"),
    BROKEN.replace("debian:12", "debian:12 AS b"),
    [],
    0,
  ],
  ["line endings changed", BROKEN, BROKEN.replaceAll("\n", "\r\n"), [], 0],
  ["an ignore comment removed", lines("# hadolint ignore=DL3020", "ADD app.sh /"), lines("ADD app.sh /"), [2], 0],
  ["a mend", BROKEN, CLEAN, [], 1],
])("%s", async (_name, base, head, fresh, fixed) => {
  expect(await compare({ Dockerfile: base }, { Dockerfile: head })).toEqual({
    fresh: fresh.map((line) => `Dockerfile:${line}`),
    fixed,
  });
});

test("a fault that the change causes on a line that it did not touch is new", async () => {
  expect((await compare({ "p.yml": scrape("30s") }, { "p.yml": scrape("15s") })).fresh).toEqual(["p.yml:5"]);
});

test("a fault that the change causes in a file that it did not touch is new", async () => {
  const base = {
    "p.yml": "global:\n  scrape_interval: 30s\nscrape_config_files: [jobs/api.yml]\n",
    "jobs/api.yml": scrape("").split("\n").slice(2).join("\n"),
  };
  expect((await compare(base, { "p.yml": base["p.yml"].replace("30s", "15s") })).fresh).toEqual(["jobs/api.yml:3"]);
});

test("a copy of a faulty file is new, and deleting the file ends its findings", async () => {
  expect((await compare({ Dockerfile: BROKEN }, { "b.Dockerfile": BROKEN })).fresh).toEqual(["b.Dockerfile:2"]);
  expect(await compare({ Dockerfile: BROKEN }, { Dockerfile: null })).toEqual({ fresh: [], fixed: 1 });
});

test("a rename that git has not been told of keeps findings old", async () => {
  const folder = writeFiles(project({ Dockerfile: BROKEN }), { Dockerfile: null, "app.Dockerfile": BROKEN });
  expect((await against(folder)).findings).toMatchObject([{ path: "app.Dockerfile", isNew: false }]);
});

test("a finding that the change only silences is not fixed", async () => {
  const base = { Dockerfile: lines(badPort("a"), badPort("b")) };
  const head = { Dockerfile: lines("# shipgate ignore=dockerfile/invalid-port", badPort("a")) };
  expect(await compare(base, head)).toEqual({ fresh: [], fixed: 1 });
});

test("a file that cannot be checked is new whenever it changed, and hides nothing as fixed", async () => {
  const unparsed = `${scrape("15s")}  - [\n`;
  expect((await compare({ "p.yml": unparsed }, { "app.sh": "other" })).fresh).toEqual([]);
  expect((await compare({ "p.yml": unparsed }, { "p.yml": `# Note.\n${unparsed}` })).fresh).toHaveLength(1);
  expect((await compare({ "p.yml": scrape("15s") }, { "p.yml": unparsed })).fixed).toBe(0);
});

test("mending a parse error brings up only the findings on changed lines", async () => {
  const { fresh } = await compare(
    { "p.yml": `${scrape("15s")}  - [\n` },
    { "p.yml": `${scrape("15s")}    metric_path: /m\n` },
  );
  expect(fresh).toEqual(["p.yml:8"]);
});

test("turning a rule on makes no old finding new", async () => {
  expect((await compare({}, { ".shipgate.yml": "preset: strict\nrules:\n  DL3057: error\n" })).fresh).toEqual([]);
});

test("a base is taken at its merge base, so what it mended since is not held against the branch", async () => {
  const folder = project({ Dockerfile: BROKEN });
  git(folder, "branch", "feature");
  commit(folder, "fix: mend", { Dockerfile: CLEAN });
  git(folder, "checkout", "--quiet", "feature");
  expect((await against(folder, "main")).findings).toMatchObject([{ isNew: false }]);
});

test("a link's findings follow the file that it leads to", async () => {
  const folder = project({ "image.txt": CLEAN });
  fs.symlinkSync("image.txt", path.join(folder, "link.Dockerfile"));
  commit(folder, "chore: link");
  writeFiles(folder, { "image.txt": lines(HANGS) });
  expect((await against(folder)).findings).toMatchObject([{ path: "link.Dockerfile", isNew: true }]);
});

test("an unchanged file is checked once for both sides", async () => {
  const folder = writeFiles(project({ "a.Dockerfile": CLEAN }), { Dockerfile: lines("ENV A=1") });
  const spy = vi.spyOn(dockerfileLinter, "check");
  await against(folder);
  expect(spy.mock.calls.map(([file]) => file.path)).toEqual(["Dockerfile", "a.Dockerfile", "Dockerfile"]);
  spy.mockRestore();
});

test("a check that throws is our bug, fails its file, and lets the others be checked", async () => {
  const folder = project({ "z.Dockerfile": lines(badPort("z")) });
  const spy = vi.spyOn(dockerfileLinter, "check").mockImplementationOnce(() => {
    throw new Error("boom");
  });
  const { result } = await check({ workspace: new Workspace(folder), values: { "min-severity": "error" } });
  spy.mockRestore();
  expect(result.findings).toMatchObject([
    { path: "Dockerfile", rule: "shipgate/internal-error" },
    { path: "z.Dockerfile" },
  ]);
  expect(result.failing.size).toBe(2);
});
