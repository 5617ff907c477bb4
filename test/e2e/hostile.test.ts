import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkJson, shipgate } from "../support/bundle.ts";
import { badPort, CLEAN, withLines } from "../support/project.ts";
import { commit, git, repository, scratch } from "../support/repository.ts";

// Every run here has a 256 MiB heap, as `shipgate` starts it.

const MIB = 1024 * 1024;
const levels = (count, line) => Array.from({ length: count }, (_, level) => line(level)).join("\n");
const ALIAS_BOMB = `.l0: &l0 [a, a]\n${levels(40, (n) => `.l${n + 1}: &l${n + 1} [*l${n}, *l${n}]`)}\n`;
const run = (script) => `FROM debian:12\nRUN ${script}\n`;
const job = (relabel, target = "a:80") =>
  `scrape_configs:\n  - job_name: a\n    static_configs: [{ targets: ["${target}"] }]\n    relabel_configs: [${relabel}]\n`;

/** The findings of every file but the one that shows that the run went on. */
async function checkBeside(files) {
  const report = await checkJson(scratch({ ...files, "z/Dockerfile": withLines(CLEAN, badPort("z")) }));
  const findings = report.findings.filter((finding) => finding.path !== "z/Dockerfile");
  expect(
    report.findings.filter((finding) => finding.path === "z/Dockerfile" && finding.severity === "error"),
  ).not.toEqual([]);
  expect(findings.filter(({ rule }) => rule === "shipgate/internal-error")).toEqual([]);
  expect(Math.max(0, ...findings.map(({ message }) => message.length))).toBeLessThan(1000);
  return findings;
}

describe("is refused with an error", () => {
  test.each<[string, object, RegExp]>([
    ["an alias bomb in a pipeline", { ".gitlab-ci.yml": `${ALIAS_BOMB}job: { script: *l40 }\n` }, /alias/i],
    ["an alias bomb in a scrape config", { "prometheus.yml": `${ALIAS_BOMB}scrape_configs: *l40\n` }, /alias/i],
    ["deep YAML", { ".gitlab-ci.yml": `job: ${"[".repeat(100_000)}\n` }, /deep|nest/i],
    ["more entries than the heap holds", { "prometheus.yml": `scrape_configs: [${"a,".repeat(3 * MIB)}]\n` }, /memory/],
    ["more nodes than the heap holds", { ".gitlab-ci.yml": `job: { script: [${"a,".repeat(300_000)}] }\n` }, /memory/],
    ["huge YAML", { ".gitlab-ci.yml": `# ${"a".repeat(9 * MIB)}\n` }, /MiB/],
    ["a huge Dockerfile line", { Dockerfile: run("a".repeat(2 * MIB)) }, /MiB/],
    ["a Dockerfile of many lines", { Dockerfile: `FROM debian:12\n${"RUN a\n".repeat(20_000)}` }, /lines/],
    ["a binary file", { Dockerfile: Uint8Array.from({ length: 4096 }, (_, at) => (at * 7) % 256) }, /binary|text/i],
    [
      "an `extends` cycle",
      { ".gitlab-ci.yml": "a: { extends: b, script: a }\nb: { extends: a }\n" },
      /circ|cycle|loop|itself/i,
    ],
    [
      "a `!reference` cycle",
      { ".gitlab-ci.yml": "a: { script: !reference [b, script] }\nb: { script: !reference [a, script] }\n" },
      /circ|cycle|loop|itself/i,
    ],
    [
      "a `!reference` bomb",
      {
        ".gitlab-ci.yml": `.l0: [a]\n${levels(9, (n) => `.l${n + 1}: [${`!reference [.l${n}], `.repeat(20)}]`)}\njob: { script: !reference [.l9] }\n`,
      },
      /./,
    ],
    [
      "a matrix bomb",
      {
        ".gitlab-ci.yml": `job:\n  script: a\n  parallel:\n    matrix:\n      - { ${levels(30, (n) => `V${n}: [a, b, c],`).replaceAll("\n", " ")} }\n`,
      },
      /200/,
    ],
  ])("%s", async (_name, files, cause) => {
    const errors = (await checkBeside(files)).filter(({ severity }) => severity === "error");
    expect(errors.map(({ message }) => message).join("\n")).toMatch(cause);
  });
});

describe("gets an answer", () => {
  test.each<[string, object]>([
    ["deep subshells", { Dockerfile: run(`${"( ".repeat(15_000)}a${" )".repeat(15_000)}`) }],
    ["deep substitutions", { Dockerfile: run(`echo ${"$(a ".repeat(10_000)}${")".repeat(10_000)}`) }],
    [
      "deep variable defaults",
      { Dockerfile: `FROM debian:12\nENV A=${"${A:-".repeat(10_000)}${"}".repeat(10_000)}\n` },
    ],
    ["variables that double", { Dockerfile: `FROM debian:12\nENV A=aaaa\n${"ENV A=$A$A\n".repeat(200)}WORKDIR /$A\n` }],
    ["a long chain of commands", { Dockerfile: run(`${"cd a && \\\n".repeat(9000)} true`) }],
    [
      "a long chain of stages",
      { Dockerfile: `FROM debian:12 AS s0\n${levels(4000, (n) => `FROM s${n} AS s${n + 1}\nENV V${n}=a`)}\n` },
    ],
    [
      "an include cycle",
      { ".gitlab-ci.yml": "include: a.yml\njob: { script: a }\n", "a.yml": "include: [.gitlab-ci.yml, a.yml]\n" },
    ],
    [
      "a deep condition",
      { ".gitlab-ci.yml": `job: { script: a, rules: [{ if: "${"(".repeat(50_000)}$A${")".repeat(50_000)}" }] }\n` },
    ],
    [
      "pipeline variables that double",
      {
        ".gitlab-ci.yml": `variables:\n  V0: aaaa\n${levels(60, (n) => `  V${n + 1}: $V${n}$V${n}`)}\njob: { script: a, image: $V60, rules: [{ if: $V60 == "a" }] }\n`,
      },
    ],
    [
      "a slow pattern in a condition",
      {
        ".gitlab-ci.yml": `variables: { A: ${"a".repeat(5000)}b }\njob: { script: a, rules: [{ if: $A =~ /^(a+)+$/ }] }\n`,
      },
    ],
    [
      "a slow wildcard include",
      {
        ".gitlab-ci.yml": `include: "${"*a".repeat(40)}b.yml"\njob: { script: a }\n`,
        [`${"a".repeat(200)}.yml`]: "{}",
      },
    ],
    [
      "a slow relabel pattern",
      {
        "prometheus.yml": job(
          "{ source_labels: [__address__], regex: '(a+)+$', action: drop }",
          `${"a".repeat(5000)}:80`,
        ),
      },
    ],
    [
      "labels that double",
      {
        "prometheus.yml": job(
          "{ source_labels: [__address__], replacement: $1$1, target_label: __address__ },".repeat(100),
        ),
      },
    ],
    [
      "a slow ignore pattern",
      {
        Dockerfile: `FROM debian:12\nCOPY ${"a".repeat(200)} .\n`,
        ".dockerignore": `${"*a".repeat(40)}b\n`,
        ["a".repeat(200)]: "",
      },
    ],
    ["a fault in every node", { "prometheus.yml": `scrape_configs: [${"{},".repeat(20_000)}]\n` }],
  ])("%s", async (_name, files) => {
    await checkBeside(files);
  });
});

test("a file far larger than the heap is refused unread", async () => {
  const folder = scratch({ Dockerfile: CLEAN, "prometheus.yml": "scrape_configs: []\n" });
  for (const name of ["Dockerfile", "prometheus.yml"]) fs.truncateSync(path.join(folder, name), 3000 * MIB);
  const { findings } = await checkJson(folder);
  expect(findings.map(({ severity, message }) => [severity, /MiB/.test(message)])).toEqual([
    ["error", true],
    ["error", true],
  ]);
});

test("a huge commit message is accounted for, and the notes stay short", async () => {
  const folder = repository({ a: "a" });
  git(folder, "tag", "v1.0.0");
  const message = path.join(
    scratch({ message: `fix: ${"a ".repeat(MIB)}\n\n${"BREAKING CHANGE: b\n".repeat(MIB)}` }),
    "message",
  );
  git(folder, "commit", "--quiet", "--allow-empty", "--file", message);
  commit(folder, "feat: add gift cards");
  const { status, stdout } = await shipgate(folder, ["release-notes", "--format", "json"]);
  const { text, ledger } = JSON.parse(stdout);
  expect([status, new Set(ledger.map((row) => row.commit)).size]).toEqual([0, 2]);
  expect(text).toContain("gift cards");
  expect(text.length).toBeLessThan(125_000);
});

test.each([
  ["check", "--base=--output=made"],
  ["release-notes", "--from=--output=made"],
  ["release-notes", "--to=--output=made"],
  ["release-notes", "--tag=--output=made"],
  ["release-notes", "--path=--output=made"],
])("%s %s is no flag to git", async (...args) => {
  const folder = repository({ Dockerfile: CLEAN });
  const { stdout, stderr } = await shipgate(folder, args);
  expect(stdout + stderr).toContain("--output=made");
  expect(fs.readdirSync(folder).sort()).toEqual([".git", "Dockerfile"]);
});
