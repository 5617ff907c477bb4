import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { FORMULA } from "../../../src/core/advice.ts";
import { SEVERITIES } from "../../../src/core/lint/finding.ts";
import { scoreOf } from "../../../src/tasks/advise/score.ts";
import { BROKEN, CLEAN, project, withLines } from "../../support/project.ts";
import { readText, scratch } from "../../support/repository.ts";
import { adviceOn, advise } from "./support.ts";

const costs = ({ deductions }) => deductions.map(({ points, rule }) => `${points} ${rule}`);

it("accounts for every point, and never rewards a further finding", () => {
  const finding = fc.record({
    rule: fc.constantFrom("a", "b", "c"),
    severity: fc.constantFrom(...SEVERITIES),
    meansUnchecked: fc.nat(30).map((draw) => draw === 7),
  });
  const property = fc.property(fc.array(finding), finding, (findings, another) => {
    const { score, deductions } = scoreOf(findings);
    expect(score).toBeGreaterThanOrEqual(0);
    expect(deductions.reduce((sum, { points }) => sum + points, score)).toBe(100);
    expect(scoreOf(findings.toReversed()).score).toBe(score);
    expect(scoreOf([...findings, another]).score).toBeLessThanOrEqual(score);
  });
  fc.assert(property, { seed: 11, numRuns: 300 });
});

it("publishes the formula that it uses", () => {
  expect(readText(import.meta.dirname, "../../../docs/advisor.md").replace(/\s+/g, " ")).toContain(FORMULA);
});

it("scores a file, shows it fixed, writes nothing and passes", async () => {
  const folder = project({ Dockerfile: BROKEN });
  const { status, stdout, stderr } = await advise(folder, "Dockerfile");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^Dockerfile: 75\/100\n {2}-25 {2}line 2: error: /);
  expect(stdout).toContain("With 1 fix it scores 100.");
  expect(stdout).toMatch(/\| RUN apt-get update && apt-get install -y /);
  expect(readText(folder, "Dockerfile")).toBe(BROKEN);
  expect(await adviceOn(project(), "Dockerfile")).toMatchObject({ score: 100, fixed: null, review: null });
});

it("charges a rule three times, and gives a file that does not parse nothing", async () => {
  const copies = withLines(CLEAN, ..."abcd".split("").map((name) => `ADD app.sh /${name}`));
  const folder = project({ Dockerfile: copies, ".gitlab-ci.yml": "build:\n  script: [make\n" });
  expect(costs(await adviceOn(folder, "Dockerfile"))).toEqual(
    [8, 8, 8, 0].map((points) => `${points} dockerfile/add-instead-of-copy`),
  );
  expect(costs(await adviceOn(folder, ".gitlab-ci.yml"))).toEqual(["100 gitlab-ci/yaml-syntax"]);
});

it("offers unsafe fixes unless told not to, and masks secrets in the fixed file", async () => {
  const folder = project({ Dockerfile: withLines(BROKEN, "ENV DB_PASSWORD=tide4pool").replace("USER nobody\n", "") });
  const [all, safe] = [await adviceOn(folder, "Dockerfile"), await adviceOn(folder, "Dockerfile --safe-fixes")];
  expect(all.fixed).toMatchObject({ masked: true, text: expect.stringContaining("USER ") });
  expect(safe.fixed.text).not.toContain("USER ");
  expect(JSON.stringify(all)).not.toContain("tide4pool");
});

it("follows the settings' rules, but scores a file that they ignore or whose findings they hide", async () => {
  const scoreUnder = async (settings) =>
    (await adviceOn(project({ Dockerfile: BROKEN, ".shipgate.yml": settings }), "Dockerfile")).score;
  expect(await scoreUnder("rules: { dockerfile/apt-without-yes: info }\nmin-severity: error\n")).toBe(98);
  expect(await scoreUnder("ignore: [Dockerfile]\n")).toBe(75);
});

it.each([
  ["a BOM and CRLF", `\uFEFF${BROKEN.replaceAll("\n", "\r\n")}`],
  ["Windows line endings", Buffer.from(BROKEN.replaceAll("\n", "\r\n"))],
])("gives the clean file's advice for %s", async (_name, Dockerfile) => {
  expect(await adviceOn(project({ Dockerfile }), "Dockerfile")).toEqual(
    await adviceOn(project({ Dockerfile: BROKEN }), "Dockerfile"),
  );
});

it.each([
  ["prometheus.yml", "prometheus", "scrape_configs:\n  - job_name: a\n    scrape_intervall: 5s\n", 75],
  [".github/workflows/ci.yml", "github-workflow", "on: push\njobs: {}\n", 100],
  [".github/workflows/ci.yml", "github-workflow", "on: [push\n", 0],
  ["tsconfig.json", "typescript", '{ // strict\n "paths": { "@/*": ["a/*",], }, /* x */ }\n', 100],
  ["tsconfig.json", "typescript", '{ "a": 1 "b": 2 }\n', 0],
  [".babelrc", "babel", "{ // env\n presets:['@babel/env'], }\n", 100],
  [".prettierrc", "prettier", "semi: false\n", 100],
  ["nginx.conf", "nginx", 'server { # }\n  location ~ "^/a{2}" { return 200 "${host};}"; }\n}\n', 100],
  ["nginx.conf", "nginx", "server {\n  listen 80\n}\n", 0],
  ["nginx/site.conf", "nginx", "server {\n  listen 80;\n", 0],
  ["webpack.config.mjs", "webpack", `export default { a: "ghp_${"a1".repeat(18)}" };\n`, 92],
])("knows %s as %s: %j", async (name, kind, text, score) => {
  const advice = await adviceOn(scratch({ [name]: text }), name);
  expect(advice).toMatchObject({ kind, score });
  if (kind !== "prometheus") expect(advice.caveat).toContain("covers only");
});

it("charges a pipeline and a workflow for what the checks across files find in them", async () => {
  const step = "{ uses: docker/build-push-action@v6, with: { context: ., target: gone } }";
  const files = {
    ".gitlab-ci.yml": "image:\n  name: docker:28\nbuild:\n  script: [docker build --target gone .]\n",
    ".github/workflows/ci.yml": `on: push\njobs:\n  a:\n    steps:\n      - uses: actions/checkout@v7\n      - ${step}\n`,
  };
  for (const name of Object.keys(files))
    expect(costs(await adviceOn(project(files), name))).toEqual(["25 cross-file/missing-stage"]);
});

it("says why a file has no score", async () => {
  const folder = project({ "notes.txt": BROKEN, "t/Dockerfile": "FROM {{ base }}\n{% if a %}\nRUN a\n{% endif %}\n" });
  fs.symlinkSync(path.join(scratch({ other: CLEAN }), "other"), path.join(folder, "Dockerfile.out"));
  await expect(advise(folder, "")).rejects.toThrow("Name the file");
  await expect(advise(folder, "nowhere")).rejects.toThrow("`nowhere` cannot be read");
  await expect(advise(folder, "t")).rejects.toThrow("`t` cannot be read");
  await expect(advise(folder, "notes.txt")).rejects.toThrow("say which with `--kind`");
  await expect(advise(folder, "t/Dockerfile")).rejects.toThrow("a template");
  await expect(advise(folder, "Dockerfile.out")).rejects.toThrow("leads out of the repository");
  await expect(advise(folder, "Dockerfile --output Dockerfile")).rejects.toThrow("would replace the file");
  expect((await adviceOn(folder, "notes.txt --kind dockerfile")).score).toBe(75);
});
