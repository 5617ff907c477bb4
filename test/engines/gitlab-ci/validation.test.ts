import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { typePlain } from "../../../src/engines/gitlab-ci/config/scalars.ts";
import { parseDuration } from "../../../src/engines/gitlab-ci/keywords/durations.ts";
import { gitlabCiLinter } from "../../../src/engines/gitlab-ci/linter.ts";
import { lint } from "../../support/lint.ts";
import { found } from "../../support/pipeline.ts";

const job = (keys) => `job:\n  script: make\n  ${keys}\n`;
const many = (length, item) => Array.from({ length }, (_, index) => item(index)).join(", ");

describe("a job's keywords", () => {
  test.each([
    "retry: { max: 2, when: [runner_system_failure, no_matching_runner], exit_codes: 137 }",
    "timeout: 3 hours and 30 min",
    "interruptible: yes",
    "image: { name: gcc:15, entrypoint: [''], pull_policy: [always], docker: { platform: arm64 } }",
    "services: [[redis:7], { name: postgres:17, alias: db, command: [-c, fsync=off] }]",
    "cache: [{ key: { files: [a], prefix: b }, policy: $POLICY }, { key: c, fallback_keys: [d] }]",
    "artifacts: { expire_in: never, reports: { junit: [a], coverage_report: { coverage_format: jacoco, path: b } } }",
    "variables: { A: 1, B: 1.5, C: true, D: , E: { value: x, expand: false } }",
    "needs: [{ project: a/b, job: c, ref: main }, { pipeline: $PARENT, job: d }, { job: absent, optional: true }]",
    "secrets: { KEY: { vault: a/b@c, token: $T, file: false } }\n  id_tokens: { T: { aud: [x] } }",
    "release: { tag_name: v1, description: x, assets: { links: [{ name: a, url: b, link_type: other }] } }",
    "environment: { name: review/$CI_COMMIT_REF_SLUG, auto_stop_in: 1 week, kubernetes: { agent: a } }",
    "rules: [{ if: $A, changes: { paths: [a], compare_to: main }, exists: b, when: delayed, start_in: 1 week }]",
    "rules: [{ if: $A }]\n  when: manual\n  only:",
    "only: { refs: [main, /^v\\d/i@a/b], variables: [$A] }",
    "inputs: { level: { type: number, default: 1, options: [1, 2] } }",
    "pages: { publish: site }",
    "coverage: '/Total: \\d+/'",
    "allow_failure: { exit_codes: [1, 2] }",
    "inherit: { default: [image], variables: false }",
    "parallel: 1",
  ])("accepts %s", (keys) => expect(found(job(keys))).toEqual([]));

  test.each([
    ["retry: 3", "invalid-value"],
    ["retry: { when: flaky }", "invalid-value"],
    ["timeout: 2 months", "invalid-value"],
    ["timeout: 30", "invalid-value"],
    ["timeout: 1 fortnight", "invalid-value"],
    ["when: never", "invalid-value"],
    ["tags: linux", "invalid-value"],
    [`tags: [${many(50, (n) => `t${n}`)}]`, "invalid-value"],
    [`cache: [${many(5, (n) => `{ key: k${n} }`)}]`, "invalid-value"],
    ["cache: { key: { files: [a, b, c] } }", "invalid-value"],
    ["cache: { key: a/b }", "invalid-value"],
    ["cache: { policy: fetch }", "invalid-value"],
    ["coverage: Total", "invalid-value"],
    ["coverage: /(?<=a)b/", "invalid-value"],
    ["parallel: 201", "invalid-value"],
    [`parallel: { matrix: [{ A: [${many(15, String)}], B: [${many(15, String)}] }] }`, "invalid-value"],
    ["parallel: { matrix: [{ PYTHON: [3.5] }] }", "invalid-value"],
    ["rules: []", "invalid-value"],
    ["rules: [{ if: $A, when: delayed, start_in: 8 days }]", "invalid-value"],
    [`rules: [{ if: $A, changes: [${many(51, (n) => `f${n}`)}] }]`, "invalid-value"],
    ["environment: /review", "invalid-value"],
    [`environment: { name: a, url: ${"u".repeat(256)} }`, "invalid-value"],
    [`needs: [${many(6, (n) => `{ pipeline: $P, job: j${n} }`)}]`, "invalid-value"],
    ["needs: [{ job: other, optional: true, parallel: 2 }]", "invalid-value"],
    ["variables: { A: [1] }", "invalid-value"],
    ["rules: [{ if: $A, start_in: 1 hour }]", "missing-key"],
    ["image: { entrypoint: [sh] }", "missing-key"],
    ["release: { tag_name: v1 }", "missing-key"],
    ["publish: site", "missing-key"],
    ["trigger: a/b", "conflicting-keys"],
    ["run: [{ name: a, script: b }]", "conflicting-keys"],
    ["start_in: 1 hour\n  rules: [{ if: $A }]", "conflicting-keys"],
    ["artifacts: { path: [a] }", "unknown-key"],
    ["image: { nmae: gcc:15 }", "unknown-key"],
    ["variables: { A: { value: a, description: b } }", "unknown-key"],
    ["variables: { DAY: 2026-01-02 }", "yaml-syntax"],
    ["variables: &a.b { A: b }", "yaml-syntax"],
    ["inputs: { level: { type: number, default: high } }", "invalid-input"],
  ])("refuses %s", (keys, rule) => expect(found(job(keys))).toEqual([`${rule}:3`]));
});

describe("the top level", () => {
  test.each([
    ["", "invalid-job:1"],
    [".base:\n  script: make\n", "invalid-job:1"],
    ["job:\n  script: make\n\t\n", "yaml-syntax:3"],
    ["job:\n  script:\n    -\tmake\n", "yaml-syntax:3"],
    ["- job\n", "yaml-syntax:1"],
    [`.empty:\n${job("")}`, "invalid-job:1"],
    [`stage: [build]\n${job("stage: ship")}`, "invalid-job:1"],
    [`varaibles: { A: b }\n${job("")}`, "invalid-job:1"],
    [`spec: { inputs: { a: } }\n${job("")}`, "invalid-job:1"],
    ["1: { script: make }\n", "invalid-job:1"],
    [`${"j".repeat(256)}: { script: make }\n`, "invalid-job:1"],
    ["job:\n  scirpt: make\n", "unknown-key:2"],
    [`stages: [ship]\n${job("stgae: ship")}`, "unknown-key:4"],
    [`image: gcc:15\ndefault: { image: gcc:14 }\n${job("")}`, "conflicting-keys:1"],
    [`workflow: { rules: [{ if: $A, when: manual }] }\n${job("")}`, "invalid-value:1"],
    [`variables: { A: { value: c, options: [a, b] } }\n${job("")}`, "invalid-value:1"],
    ["job:\n  trigger: a/b\n  image: gcc:15\n", "unknown-key:3"],
    ["job:\n  trigger: a/b\n  parallel: 2\n", "invalid-value:3"],
    [`job:\n  trigger:\n    include: [${many(4, (n) => `{ template: t${n}.yml }`)}]\n`, "invalid-value:3"],
  ])("refuses %j, once", (text, finding) => expect(found(text)).toEqual([finding]));

  test("reports every fault in one run, and a shared one once", () => {
    const text =
      ".base: { script: make, retry: 5 }\na: { extends: .base, stage: tset }\nb: { extends: .base, needs: [c] }\n";
    expect(found(text)).toEqual(["invalid-value:1", "unknown-stage:2", "invalid-needs:3"]);
    expect(lint(gitlabCiLinter, text)[1]!.suggestion).toBe("Did you mean `test`?");
  });

  test("a tab within a value is text", () => {
    expect(found("job:\n  tags: [a,\n\tb]\n  script: |\n    cat <<E\n    -\ta\n    E\n")).toEqual([]);
  });

  test("a hidden key is judged only where a job uses it", () => {
    expect(found(`.data: { anything: [1] }\n${job("")}`)).toEqual([]);
  });

  test("no mix of keywords and values stops a check", () => {
    const words =
      "job .a script rules if needs extends parallel matrix trigger include local inputs spec stage stages only when variables value options environment on_stop default workflow".split(
        " ",
      );
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...words, null, 2, true, "$A", "$[[ inputs.job ]]", "$[[ matrix.job ]]", "REF"),
        fc.array(tie("tree"), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...words), tie("tree"), { maxKeys: 3 }),
      ),
    }));
    const keys = fc.dictionary(fc.constantFrom(...words), tree, { maxKeys: 4 });
    const write = (value) => JSON.stringify(value).replaceAll('"REF"', "!reference [job, rules]");
    const holds = (spec, top, own) => {
      const text = `${spec ? `${write({ spec: { inputs: spec } })}\n---\n` : ""}${write({ ...top, job: { script: "a", ...own } })}`;
      for (const { line } of lint(gitlabCiLinter, text)) expect(line).toBeLessThanOrEqual(3);
    };
    fc.assert(fc.property(fc.option(keys), keys, keys, holds), { seed: 7, numRuns: 600 });
  });
});

describe("links between jobs", () => {
  const matrix = "build:\n  stage: build\n  script: make\n  parallel: { matrix: [{ OS: [a, b], V: 1 }] }\n";
  test.each([
    ['needs: ["build: [a, 1]", "build: [b, 1]"]', []],
    ["needs: [{ job: build, parallel: { matrix: [{ OS: a, V: 1 }] } }]", []],
    [
      "needs: [{ job: build, parallel: { matrix: [{ OS: '$[[ matrix.OS ]]', V: 1 }] } }]\n  parallel: { matrix: [{ OS: [a, b] }] }",
      [],
    ],
    [
      "needs: [{ job: build, parallel: { matrix: [{ OS: '$[[ matrix.X ]]', V: 1 }] } }]\n  parallel: { matrix: [{ OS: [a] }] }",
      ["invalid-needs:3"],
    ],
    ["needs: [{ job: build, parallel: { matrix: [{ V: 1, OS: a }] } }]", ["invalid-needs:3"]],
    ['needs: [build, "build: [a, 1]"]', ["invalid-needs:3"]],
    ["needs: [build]\n  stage: .pre", ["invalid-needs:3"]],
    ["rules: [{ if: $A, needs: [absent] }]", ["invalid-needs:3"]],
    ["needs: [job]", ["needs-cycle:3"]],
    ["dependencies: [absent]", ["invalid-dependencies:3"]],
    ["dependencies: [build]\n  stage: .pre", ["invalid-dependencies:3"]],
    ["dependencies: [build]\n  needs: []", []],
    ["environment: { name: a, on_stop: absent }", ["invalid-on-stop:3"]],
  ])("%s", (keys, findings) => expect(found(job(keys) + matrix)).toEqual(findings));
});

test.each([
  ["1.10", "float", "1.1"],
  ["3.0", "float", "3.0"],
  ["0755", "integer", "493"],
  ["089", "string", "089"],
  ["0x1F", "integer", "31"],
  ["1,000", "integer", "1000"],
  ["1:30", "integer", "5400"],
  ["1e3", "string", "1e3"],
  ["1.2.3", "string", "1.2.3"],
  ["oFf", "boolean", "false"],
  ["y", "string", "y"],
  [":name", "string", "name"],
  ["2026-1-2", "date", "2026-1-2"],
])("Psych reads %s as the %s %s", (written, kind, text) => expect(typePlain(written)).toEqual({ kind, text }));

test.each([
  ["1h30m", 5400],
  ["2 hrs 20 min", 8400],
  ["1:30:00", 5400],
  ["42", 42],
  ["one day", 86_400],
  ["soon", undefined],
])("the duration %s is %s seconds", (written, seconds) => expect(parseDuration(written)).toBe(seconds));

test.each([
  ['{ max: "2" }', []],
  ['{ max: "3" }', ["invalid-value:1"]],
  ['"2"', ["invalid-value:1"]],
])("retry: %s", (retry, findings) => expect(found(`job: { script: make, retry: ${retry} }\n`)).toEqual(findings));
