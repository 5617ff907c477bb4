import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src/engines/gitlab-ci/conditions/evaluate.ts";
import { parseExpression } from "../../../src/engines/gitlab-ci/conditions/expression.ts";
import { gitlabCiLinter } from "../../../src/engines/gitlab-ci/linter.ts";
import { lint } from "../../support/lint.ts";
import { found } from "../../support/pipeline.ts";

const VARIABLES = { A: "a", EMPTY: "", UNSET: null, PATTERN: "/^a$/" };
const truth = (text) => evaluate(parseExpression(text).expression!, (name) => VARIABLES[name]);

describe("the language of rules:if", () => {
  test.each([
    ["$A", true],
    ["$EMPTY", false],
    ["$EMPTY == null", false],
    ["$UNSET == null && $A != 'b'", true],
    ["$A || $UNSET && $EMPTY", true],
    ["($A || $UNSET) && $EMPTY", false],
    ["!($A =~ /^A$/i)", false],
    ["$A !~ /a\\/b/", true],
    ["$A =~ $PATTERN", true],
    ["'true' == true", true],
    ["$OTHER || $A", true],
    ["$OTHER && $A", undefined],
    ['$OTHER == "x" && $OTHER == "y"', false],
  ])("%s is %s", (text, expected) => expect(truth(text)).toBe(expected));

  test.each([
    "",
    "${A}",
    "$A == 1",
    "$A = 'a'",
    "$A ==",
    "$A $B",
    "($A",
    "$A)",
    "$A and $B",
    '$A == "a',
    "$A =~ /a/",
    "$A =~ /a/b/",
    "$A =~ /(?!a)b/",
    "$A =~ /ab/g",
    Array(51).fill("$A").join("||"),
  ])("refuses %j", (text) => expect(parseExpression(text).why).toBeTruthy());

  test("any text is an expression or has a reason not to be", () => {
    const pieces = fc.array(fc.constantFrom(..."$A ( ) ! == =~ && || ' \" / \\ a null \n \r".split(" ")));
    const holds = (parts) => {
      const { expression, why } = parseExpression(parts.join(""));
      expect(expression ? [true, false, undefined].includes(evaluate(expression, () => "a")) : why).toBeTruthy();
    };
    fc.assert(fc.property(pieces, holds), { seed: 7, numRuns: 2000 });
  });
});

const job = (name, keys) => `${name}: { script: make, ${keys} }\n`;
const on = (...conditions) => `rules: [${conditions.map((condition) => `{ if: '${condition}' }`).join(", ")}]`;
const REQUEST = '$CI_PIPELINE_SOURCE == "merge_request_event"';
const DEFAULT = "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH";

describe("when jobs run", () => {
  test.each([
    [job("a", "rules: [{ when: never }, { if: $A }]"), ["job-never-runs:1"]],
    [job("a", "rules: [{ if: $A, when: never }, { if: $A }]"), ["job-never-runs:1"]],
    [job("a", on("$CI_COMMIT_TAG && $CI_COMMIT_BRANCH")), ["job-never-runs:1"]],
    [job("a", on('$CI_PIPELINE_SOURCE == "merge_request"')), ["job-never-runs:1"]],
    [job("a", "only: [tags], except: [tags]"), ["job-never-runs:1"]],
    [job("a", "stage: .pre"), ["job-never-runs:1"]],
    [`${job("a", on(REQUEST))}workflow: { ${on("$CI_COMMIT_BRANCH")} }`, ["job-never-runs:1"]],
    [job("a", on('$NIGHTLY == "1"')), []],
    ["include: { template: a.yml }\nsast: { rules: [{ when: never }] }", []],
    [`spec: { inputs: { on: { default: "no" } } }\n---\n${job("a", on('"$[[ inputs.on ]]" == "yes"'))}`, []],

    [job("a", on(REQUEST, "$CI_COMMIT_BRANCH")), ["duplicate-pipelines:1"]],
    [job("a", "only: [branches, merge_requests]"), ["duplicate-pipelines:1"]],
    [`${job("a", "")}workflow: { ${on(REQUEST, "$CI_COMMIT_BRANCH")} }`, ["duplicate-pipelines:2"]],
    [job("a", on(REQUEST, DEFAULT)), []],
    [`include: { template: a.yml }\n${job("a", "rules: [{ when: always }]")}`, []],

    [job("a", "needs: [b]") + job("b", on(DEFAULT)), ["needed-job-left-out:1"]],
    [
      job("a", `needs: [b], ${on('$CI_COMMIT_BRANCH == "next"')}`) + job("b", "only: [main]"),
      ["needed-job-left-out:1"],
    ],
    [job("a", "needs: [{ job: b, optional: true }]") + job("b", on(DEFAULT)), []],
    [job("a", `needs: [b], ${on(DEFAULT)}`) + job("b", "only: [main]"), []],
    [job("a", "needs: [b]") + job("b", on("$BUILD")), []],

    [job("a", "environment: production, when: manual"), ["open-production-deploy:1"]],
    [
      job("a", "environment: { name: eu, deployment_tier: production }, only: [branches]"),
      ["open-production-deploy:1"],
    ],
    [job("a", "environment: production, only: [main]"), []],
    [job("a", "environment: pre-production"), []],
    [`${job("a", "environment: production")}workflow: { ${on(DEFAULT)} }`, []],
  ])("%j", (text, findings) => expect(found(text)).toEqual(findings));
});

describe("a need that is left out", () => {
  const severities = (text) =>
    lint(gitlabCiLinter, text)
      .filter(({ rule }) => rule === "gitlab-ci/needed-job-left-out")
      .map(({ severity }) => severity);
  const always = "needs: [base], rules: [{ when: manual }]";
  const mirror = job("base", "") + job("a", always) + job("b", always);

  test("of merge requests is one warning where no condition speaks of them", () =>
    expect(severities(mirror)).toEqual(["warning"]));

  test.each([on(REQUEST), "only: [merge_requests]"])("is an error beside %s", (keys) =>
    expect(severities(mirror + job("c", keys))).toEqual(["error", "error"]),
  );

  test("is one finding, however many jobs inherit it", () => {
    const heirs = job("a", "extends: .late") + job("b", "extends: .late");
    expect(severities(`.late: { needs: [base] }\n${heirs}${job("base", on(DEFAULT))}`)).toEqual(["error"]);
  });
});

test("a fault in an unused file is a warning where a script may complete it", () => {
  const severities = (include) =>
    lint(gitlabCiLinter, "bench:\n  script: make\n  parallel:\n    matrix:\n", {
      path: ".gitlab/ci/bench.yml",
      forced: false,
      files: { ".gitlab-ci.yml": `${job("write", "stage: build")}run: { trigger: { include: [${include}] } }\n` },
    }).map(({ severity }) => severity);
  expect(severities("{ artifact: out.yml, job: write }")).toEqual(["warning"]);
  expect(severities("{ template: a.yml }")).toEqual(["error"]);
});

test("a stray word in a condition of several lines is shown where it stands", () => {
  const text = 'a:\n  script: make\n  rules:\n    - if: >-\n        $A == "a" &&\n        $B == main\n';
  expect(lint(gitlabCiLinter, text)).toMatchObject([{ line: 6, column: 15, endColumn: 19 }]);
});
