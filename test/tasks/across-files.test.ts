import { describe, expect, test, vi } from "vitest";
import { DOCKERFILE, jobRunning, scraping, STACK } from "../../src/engines/cross-file/examples.ts";
import { NO_SETTINGS } from "../../src/repo/settings/model.ts";
import { check } from "../../src/tasks/check/index.ts";
import { changeReadiness, gitIn, operationalReview, releaseNotes } from "../../src/tasks/release-notes/index.ts";
import { Workspace } from "../../src/tasks/workspace.ts";
import { commit, git, repository, scratch, writeFiles } from "../support/repository.ts";

const CONFIG = "monitoring/prometheus.yml";
const SHOP = {
  ...STACK,
  [CONFIG]: scraping("api:8080"),
  ".gitlab-ci.yml": jobRunning("docker build --target release api"),
};
const WRONG_PORT = { [CONFIG]: scraping("api:9090") };

const resultOf = async (folder, request = {}) =>
  (await check({ workspace: new Workspace(folder), values: { "min-severity": "warning" }, ...request })).result;
const named = (findings) => findings.map(({ rule, path }) => `${rule.split("/")[1]} ${path}`);
const rulesIn = async (files, request = {}) =>
  named((await resultOf(scratch({ ...SHOP, ...files }), request)).findings);

describe("against a base", () => {
  test.each([
    ["a port", {}, { "api/Dockerfile": DOCKERFILE.replace("8080", "8000") }, [`unexposed-port ${CONFIG}`], 0],
    ["a stage", {}, { "api/Dockerfile": DOCKERFILE.replace("release", "final") }, ["missing-stage .gitlab-ci.yml"], 0],
    [
      "a service",
      {},
      { "compose.yaml": STACK["compose.yaml"].replace("api:", "apis:") },
      [`misspelt-service ${CONFIG}`],
      0,
    ],
    ["a deleted source", {}, { "api/server.js": null }, ["missing-copy-source api/Dockerfile"], 0],
    [
      "a deleted Dockerfile",
      {},
      { "api/Dockerfile": null },
      ["missing-build-path .gitlab-ci.yml", "missing-build-path compose.yaml"],
      0,
    ],
    ["a version file", { ".nvmrc": "24\n" }, { ".nvmrc": "22\n" }, ["runtime-drift api/Dockerfile"], 0],
    [
      "a secret",
      { "api/Dockerfile": DOCKERFILE.replace("COPY server.js", "COPY ."), "api/package.json": "{}" },
      { "api/.env": "API_TOKEN=tr0ub4dor\n" },
      ["copied-secret api/Dockerfile"],
      0,
    ],
    ["something else", WRONG_PORT, { "notes.txt": "", [CONFIG]: `# Shop\n${WRONG_PORT[CONFIG]}` }, [], 0],
    ["nothing that was read", WRONG_PORT, { "api/server.js": "1" }, [], 0],
    ["the image, to fit", WRONG_PORT, { "api/Dockerfile": DOCKERFILE.replace("8080", "9090") }, [], 1],
  ])("a change of %s", async (_, base, head, fresh, fixed) => {
    const result = await resultOf(writeFiles(repository({ ...SHOP, ...base }), head), { base: { ref: "HEAD" } });
    expect([named(result.findings.filter(({ isNew }) => isNew)), result.fixed.length]).toEqual([fresh, fixed]);
  });
});

test("the example shows a port that its image does not expose", async () => {
  const { findings, files } = await resultOf(".", { paths: ["examples/shop"] });
  expect(findings.filter(({ rule }) => rule.startsWith("cross-file/"))).toMatchObject([
    { path: `examples/shop/${CONFIG}`, line: 8, related: [{ path: "examples/shop/api/Dockerfile", line: 8 }] },
  ]);
  expect(files).toContainEqual({ path: "examples/shop/compose.yaml", kind: "compose", status: "checked" });
});

test("any file is evidence, and only chosen files get findings", async () => {
  const folder = repository({ ...SHOP, ...WRONG_PORT });
  const within = async (request) => named((await resultOf(folder, request)).findings);
  expect(await within({ paths: [CONFIG] })).toEqual([`unexposed-port ${CONFIG}`]);
  expect([await within({ paths: ["api"] }), await within({ kind: "compose" })]).toEqual([[], []]);
});

test("comments and settings silence it", async () => {
  const comment = "# shipgate ignore=cross-file/unexposed-port\n";
  expect(await rulesIn({ [CONFIG]: comment + WRONG_PORT[CONFIG] })).toEqual([]);
  expect(await rulesIn({ [CONFIG]: comment + SHOP[CONFIG] })).toEqual([`unused-ignore ${CONFIG}`]);
  expect(await rulesIn({ ...WRONG_PORT, ".shipgate.yml": "rules:\n  cross-file/unexposed-port: off\n" })).toEqual([]);
  expect(
    await rulesIn({
      "web/compose.yaml": "services:\n  web:\n    build: . # shipgate ignore=cross-file/missing-build-path\n",
    }),
  ).toEqual([]);
});

test("one problem gives one finding", async () => {
  expect(await rulesIn({ "api/.dockerignore": "*.js\n" })).toEqual(["ignored-copy-source api/Dockerfile"]);
  expect(await rulesIn({ [CONFIG]: scraping("localhost:8080") })).toEqual([`localhost-in-container ${CONFIG}`]);
  const copying = {
    "api/Dockerfile": DOCKERFILE.replace("COPY server.js", "COPY ."),
    "api/.env": "API_TOKEN=tr0ub4dor\n",
  };
  expect(await rulesIn(copying)).toEqual(["copied-secret api/Dockerfile"]);
});

test("a Compose file that does not parse is said to be skipped", async () => {
  const { files } = await resultOf(scratch({ "compose.yaml": "services:\n  web:\n    ports: [\n" }));
  expect(files).toMatchObject([{ status: "skipped", reason: expect.stringContaining("not valid YAML") }]);
});

test("files saved on Windows give the same findings", async () => {
  const files = { ...SHOP, ...WRONG_PORT, ".nvmrc": "22\n" };
  const saved = Object.entries(files).map(([path, text]) => [path, `\uFEFF${text.replaceAll("\n", "\r\n")}`]);
  expect(await rulesIn(Object.fromEntries(saved))).toEqual([
    "runtime-drift api/Dockerfile",
    `unexposed-port ${CONFIG}`,
  ]);
});

test("one named Dockerfile is checked without a listing, and a search reads no source file", async () => {
  const workspace = new Workspace(repository({ ...SHOP, "api/lib/a.js": "", "data.json": "{}" }));
  const [paths, read] = [vi.spyOn(workspace.tree, "paths"), vi.spyOn(workspace.tree, "read")];
  await check({ workspace, paths: ["api/Dockerfile"] });
  expect(paths).not.toHaveBeenCalled();
  await check({ workspace });
  expect(read.mock.calls.flat().filter((path) => /\.js(?:on)?$/.test(path))).toEqual([]);
});

describe("operational changes", () => {
  const folder = repository(SHOP);
  const base = git(folder, "rev-parse", "HEAD");
  git(folder, "tag", "v1.0.0");
  const head = commit(folder, "fix: tidy up", {
    "api/Dockerfile": null,
    "api/Containerfile": DOCKERFILE.replace("8080", "8000"),
    [CONFIG]: SHOP[CONFIG].replace("job_name: api", "job_name: shop"),
  });
  git(folder, "tag", "v1.0.1");
  const request = (settings = NO_SETTINGS) => ({
    git: gitIn(folder),
    reviewEnds: operationalReview(gitIn(folder), settings),
  });
  const items = ({ gates }) =>
    gates.filter(({ id }) => id.startsWith("operational-")).map(({ status, evidence }) => `${status} ${evidence}`);
  const PORT = "review api/Containerfile: The exposed port `8080` changed to `8000`.";
  const JOB = `review ${CONFIG}: The scrape job \`api\` was renamed to \`shop\`.`;

  test("are reviewed in a pull request, less what the settings ignore", async () => {
    expect(items(await changeReadiness({ ...request(), base, head }))).toEqual([PORT, JOB]);
    const ignoring = request({ ...NO_SETTINGS, ignores: (path) => path.startsWith("api/") });
    expect(items(await changeReadiness({ ...ignoring, base, head }))).toEqual([JOB]);
  });

  test("are reviewed in a release, within its folder, and listed in the handoff", async () => {
    const { draft } = await releaseNotes({ ...request(), tag: "v1.0.1", spec: { style: "internal" } });
    expect(items(draft)).toEqual([PORT, JOB]);
    expect(draft.text).toContain('Suggested note: Use `job="shop"` in place of `job="api"`');
    expect(items((await releaseNotes({ ...request(), tag: "v1.0.1", path: "api" })).draft)).toEqual([PORT]);
  });
});
