import { expect, test } from "vitest";
import { gitlabCiLinter } from "../../../src/engines/gitlab-ci/linter.ts";
import { lint } from "../../support/lint.ts";
import { found } from "../../support/pipeline.ts";

const script = (...lines) => `job:\n  script:\n${lines.map((line) => `    - ${line}\n`).join("")}`;
const variables = (pairs, more = "") => `variables: { ${pairs} }\njob: { script: make, ${more} }\n`;

test.each([
  [".a: &a { retry: 1 }\njob:\n  script: a\n  retry: 2\n  <<: *a\n", ["overridden-key:4"]],
  [".a: &a { retry: 1 }\njob:\n  <<: *a\n  script: a\n  retry: 2\n", []],
  ["job: { script: a }\njob: { script: b }\n", ["overridden-key:2"]],
  [variables("MODE: 0755"), ["changed-value:1"]],
  [variables("DEBUG: on"), ["changed-value:1"]],
  [variables('A: 1.5, B: 10, C: "1.10", D: True'), []],
  [script("! grep a b"), ["changed-value:3"]],
  [`\uFEFF${variables("A: b")}`, ["file-encoding:1"]],
  [`\uFEFF---\n${script("a")}`, ["file-encoding:1"]],
  [`\uFEFF# a\n${variables("A: b")}`, []],
  [`---\n${script("a")}---\n`, []],
  [script("a", 'echo "open', "b"), ["shell-syntax:4"]],
  [script('echo "issue #1"'), ["shell-syntax:3"]],
  [script("|\n      a\n      fi\n      b"), ["shell-syntax:5"]],
  [script("if a; then", "b", "fi"), []],
  [script("if ($env:A) { Write-Host a }"), []],
  [`${script("a (b) {")}  tags: [windows]\n`, []],
  [variables("", "image: $IMAGE, services: [$CI_REGISTRY_IMAGE/db:latest, a:5000/b:1, c@sha256:00]"), []],
  [variables("", "services: [{ name: a:5000/b }]"), ["latest-image:2"]],
  [variables("POSTGRES_PASSWORD: runner123", "services: [postgres:17]"), []],
  [variables("API_TOKEN: $TOKEN, KEY_PASSWORD: /run/a1, DB_PASSWORD: changeme1, USE_TOKEN: 'true'"), []],
])("%j", (text, findings) => expect(found(text)).toEqual(findings));

const SECRET = "k9Zq" + "71vLw0p";
test.each([
  variables(`API_KEY: ${SECRET}`),
  variables(`ACCESS: ${"glpat" + "-"}${SECRET}${SECRET}`),
  script(`export DB_PASS=${SECRET}`),
  script(`docker login -u ci -p ${SECRET} example.com`),
  script(`deploy --token=${SECRET}`),
  script(`git push https://ci:${SECRET}@example.com/a.git`),
])("a secret is reported once, and never quoted (%#)", (text) => {
  const findings = lint(gitlabCiLinter, text);
  expect(findings.map(({ rule }) => rule)).toEqual(["gitlab-ci/literal-secret"]);
  expect(JSON.stringify(findings)).not.toContain(SECRET);
});

test("a script that jobs share through an anchor is not a repeat", () => {
  expect(lint(gitlabCiLinter, "a: { script: &s [x, y, z] }\nb: { script: *s }\n")).toEqual([]);
});

test("two components may have the same script, since neither can share the other's", () => {
  const files = (folder) => ({
    [`${folder}/a.yml`]: "a: { script: [x, y, z] }\n",
    [`${folder}/b.yml`]: "b: { script: [x, y, z] }\n",
  });
  const rulesIn = (folder) =>
    lint(gitlabCiLinter, `include: [${folder}/a.yml, ${folder}/b.yml]\n`, { files: files(folder) }).map(
      ({ rule }) => rule,
    );
  expect([rulesIn("ci"), rulesIn("templates")]).toEqual([["gitlab-ci/repeated-script"], []]);
});

test("underscores between thousands change no value", () => {
  const withValue = (value) => found(`variables:\n  A: ${value}\njob: { script: make }\n`);
  expect(["5_000_000", "2024_01", "80,443"].map(withValue)).toEqual([[], ["changed-value:2"], ["changed-value:2"]]);
});

test.each([
  ["[{ when: never }]", "info"],
  ["[{ when: never }, { if: $CI_COMMIT_TAG }]", "warning"],
  ["[{ if: $CI_COMMIT_TAG, when: never }]", "warning"],
])("a job with the rules %s gets an %s", (rules, severity) => {
  const text = `.off: { rules: ${rules} }\nslow: { extends: .off, script: a }\n${script("b")}`;
  expect(lint(gitlabCiLinter, text)).toMatchObject([{ rule: "gitlab-ci/job-never-runs", severity }]);
});
