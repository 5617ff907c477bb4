import { describe, expect, test } from "vitest";
import { DEFAULT_LINT_SETTINGS } from "../../../src/core/lint/settings.ts";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { contentOf, get } from "../../../src/engines/gitlab-ci/config/values.ts";
import { gitlabCiLinter } from "../../../src/engines/gitlab-ci/linter.ts";
import { mergedJobs } from "../../../src/engines/gitlab-ci/merged-jobs.ts";
import { lint } from "../../support/lint.ts";
import { found, pipelineOf } from "../../support/pipeline.ts";
import { memoryView } from "../../support/view.ts";

const JOB = "job: { script: make }\n";
const valueOf = (text, files, ...keys) => contentOf(get(pipelineOf(text, files).byName.get("job")!.config, ...keys));
const lines = (length, line) => Array.from({ length }, (_, index) => `${line(index)}\n`).join("");

describe("includes", () => {
  test("mappings merge, lists are replaced, and the including file wins", () => {
    const files = {
      "a.yml": "job: { script: [a], variables: { A: a, B: a } }",
      "b.yml": "job: { variables: { B: b, C: b } }",
    };
    expect(valueOf("include: [a.yml, /b.yml]\njob: { script: [c], variables: { C: c } }", files)).toBe(
      '{script: ["c"], variables: {A: "a", B: "b", C: "c"}}',
    );
  });

  test.each([
    ["ci/*.yml", ["a"]],
    ["ci/**.yml", ["a", "b"]],
    ["ci/**/*.yml", ["b"]],
    ["none/*.yml", []],
  ])("the wildcard %s", (pattern, names) => {
    const files = { "ci/a.yml": "a: { script: a }", "ci/deep/b.yml": "b: { script: b }" };
    expect(pipelineOf(`include: "${pattern}"`, files).jobs.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ["include: a.txt", { "a.txt": JOB }, "invalid-include:1"],
    ["include: a.yml", { "a.yml": "# nothing\n" }, "invalid-include:1"],
    ["include: ../a.yml", {}, "invalid-include:1"],
    ["include: a.yml", { "a.yml": "include: a.yml" }, "a.yml invalid-include:1"],
    ["include: a.yml", { "a.yml": "\na: [" }, "a.yml yaml-syntax:2"],
    ["include: { local: a.yml, template: b.yml }", { "a.yml": JOB }, "invalid-include:1"],
    ["include: { project: a/b }", {}, "missing-key:1"],
    [`include: [${"a.yml,".repeat(151)}]`, { "a.yml": JOB }, "limit-exceeded:1"],
  ])("refuses %s, with no follow-up errors", (include, files, finding) => {
    expect(found(`${include}\nlast: { extends: .lost, needs: [lost] }\n`, files)).toEqual([finding]);
  });

  test("what an unread include may supply is no error, and what it cannot mend still is", () => {
    const remote = "include: https://example.com/a.yml\n";
    expect(
      found(
        `${remote}a: { extends: .b, stage: c, needs: [d], script: !reference [.e, f] }\nsast: { variables: { A: b } }`,
      ),
    ).toEqual([]);
    expect(found(`${remote}stages: [one]\na: { script: b }\nc: { stage: two, retyr: 1 }`)).toEqual([
      "unknown-stage:4",
      "unknown-key:4",
    ]);
    expect(
      found(`include: [a.yml, { template: b.yml }]\nc: { stage: two, script: d }`, { "a.yml": "stages: [one]" }),
    ).toEqual([]);
  });

  test("includes that exclude each other are not held against each other", () => {
    const text =
      "include:\n  - { local: a.yml, rules: [{ if: $A }] }\n  - { local: b.yml, rules: [{ if: $A == null }] }\n";
    const files = {
      "a.yml": "stages: [a]\na: { stage: a, script: a }",
      "b.yml": "stages: [b]\nb: { stage: b, script: b, retry: 9 }",
    };
    expect(found(text, files)).toEqual(["b.yml invalid-value:2"]);
  });

  test("a job of a conditional include is not taken to be in every pipeline", () => {
    const text = "include: [{ local: a.yml, rules: [{ if: $CI_COMMIT_TAG }] }]\njob: { script: a, only: [tags] }";
    expect(found(text, { "a.yml": "ship: { script: a, needs: [job], environment: production }" })).toEqual([]);
  });

  test("a file that is included only if it exists may be absent", () => {
    expect(found(`include: [{ local: a.yml, rules: [{ exists: [a.yml] }] }]\n${JOB}`)).toEqual([]);
  });

  test("a child pipeline is a pipeline of its own", () => {
    const files = { "child.yml": "inner: { script: a, needs: [job] }" };
    expect(found(`${JOB}child: { trigger: { include: child.yml } }`, files)).toEqual(["child.yml invalid-needs:1"]);
  });

  test("an ignore comment works in an included file", () => {
    expect(
      found("include: a.yml", {
        "a.yml": "a:\n  script: a\n  # shipgate ignore=gitlab-ci/latest-image\n  image: gcc\n",
      }),
    ).toEqual([]);
  });
});

describe("a file other than the root's", () => {
  const files = { ".gitlab-ci.yml": `include: ci/a.yml\nstages: [one, test]\n${JOB}` };

  test("is judged within the pipeline that includes it", () => {
    expect(found("a: { stage: test, script: a, needs: [job, jbo] }", files, { path: "ci/a.yml" })).toEqual([
      "invalid-needs:1",
    ]);
    expect(found("a: { stage: one, script: a }", files, { path: "ci/a.yml", forced: true })).toEqual([]);
  });

  test("is a fragment when nothing includes it", () => {
    expect(found("a: { stage: two, extends: .b, retry: 9 }", files, { path: "ci/b.gitlab-ci.yml" })).toEqual([
      "invalid-value:1",
    ]);
  });

  test("is passed over when it is not GitLab's", () => {
    expect(found("variables: [a]\nlight: { trigger: dusk }", files, { path: "home.yml" })).toEqual([]);
  });

  test("is a fragment when an include with a variable may be meant for it", () => {
    const root = { ".gitlab-ci.yml": "include: $PART/.gitlab-ci.yml" };
    expect(found("a: { extends: .b }", root, { path: "api/.gitlab-ci.yml" })).toEqual([]);
    expect(found("a: { extends: .b }", files, { path: "api/.gitlab-ci.yml" })).toEqual(["invalid-extends:1"]);
  });

  test("is passed over when it is a project generator's template", () => {
    expect(found("{% if ci %}\na: b\n", {}, { path: "skeleton/.gitlab-ci.yml" })).toEqual([]);
  });

  test("may include what is beside it, if it is a pipeline of its own", () => {
    expect(found("include: /ci/x.yml", { "example/ci/x.yml": JOB }, { path: "example/.gitlab-ci.yml" })).toEqual([]);
  });
});

describe("inputs", () => {
  const header =
    "spec:\n  inputs:\n    name: { regex: '^[a-z]+$' }\n    size: { type: number, default: 2, options: [2, 3] }\n    tags: { type: array, default: [a, b] }\n---\n";
  const body =
    "job:\n  script: make $[[ inputs.name | truncate(1,2) ]] $[[ inputs.tags[1] ]]\n  parallel: $[[ inputs.size ]]\n  tags: $[[ inputs.tags ]]\n";
  const files = { "a.yml": header + body };
  const include = (inputs) => `include:\n  - local: a.yml\n    inputs: { ${inputs} }\n`;

  test("a whole value keeps its type", () => {
    expect(valueOf(include("name: abcd, size: 3"), files)).toBe('{script: "make bc b", parallel: 3, tags: ["a", "b"]}');
  });

  test.each([
    ["size: 2", 2],
    ["name: ABC", 3],
    ["name: a, size: 4", 3],
    ["name: a, size: big", 3],
    ["name: a, colour: red", 3],
  ])("refuses %s", (inputs, line) => expect(found(include(inputs), files)).toEqual([`invalid-input:${line}`]));

  test.each([
    "inputs.nmae",
    "inputs.name | shout",
    "inputs.size | expand_vars",
    "inputs.tags[5]",
    "component.sha",
    "name",
  ])("refuses $[[ %s ]]", (block) => {
    expect(found(`${header}job:\n  script: a $[[ ${block} ]]\n`)).toEqual(["invalid-input:8"]);
  });

  test("a file with no header takes none", () => {
    expect(found(include("name: a"), { "a.yml": JOB })).toEqual(["invalid-input:3"]);
  });

  test("a template is checked with its required inputs unknown", () => {
    const template =
      "spec:\n  component: [sha]\n  inputs: { name: , stage: { default: own }, rules: { type: array } }\n---\n$[[ inputs.name ]]:\n  stage: $[[ inputs.stage ]]\n  rules: $[[ inputs.rules ]]\n  script: get $[[ component.sha ]]\n";
    expect(found(template, {}, { path: "templates/a.yml" })).toEqual([]);
    expect(found(`${template}  retry: 9\n`, {}, { path: "templates/a/template.yml" })).toEqual(["invalid-value:9"]);
  });

  test("the project's own component is read from its templates", () => {
    const text = "include:\n  - component: $CI_SERVER_FQDN/$CI_PROJECT_PATH/a@$CI_COMMIT_SHA\n";
    expect(found(text, { "templates/a.yml": header + body })).toEqual(["invalid-input:2"]);
  });

  test("a header can take its inputs from another file", () => {
    expect(
      valueOf(
        "spec: { include: [{ local: i.yml }] }\n---\njob:\n  script: $[[ inputs.a ]]",
        { "i.yml": "inputs: { a: { default: b } }" },
        "script",
      ),
    ).toBe('"b"');
  });

  test("inputs' rules may not go in a circle", () => {
    expect(
      found(`spec: { inputs: { a: { rules: [{ if: '$[[ inputs.a ]] == "x"', default: y }] } } }\n---\n${JOB}`),
    ).toEqual(["invalid-input:1"]);
  });
});

describe("extends, !reference and defaults", () => {
  test("later bases win, a reference sees what they gave, and defaults fill the rest", () => {
    const text =
      "default: { retry: 1, tags: [d] }\n.a: { script: [a], tags: [a] }\n.b: { tags: [b] }\n.c: { extends: .a }\njob: { extends: [.a, .b], script: [!reference [.c, script], own] }";
    expect(["script", "tags", "retry"].map((key) => valueOf(text, {}, key))).toEqual(['[["a"], "own"]', '["b"]', "1"]);
  });

  const chain = (links) =>
    `job: { extends: .b1 }\n${lines(links - 1, (n) => `.b${n + 1}: { extends: .b${n + 2} }`)}.b${links}: { script: a }\n`;
  test("11 links are the most", () => {
    expect(found(chain(11))).toEqual([]);
    expect(found(chain(12))).toEqual(["invalid-extends:12"]);
  });

  test.each([
    [".a: { extends: .b }\n.b: { extends: .a }\njob: { extends: .a }", "invalid-extends:2"],
    [".a: [x]\njob: { extends: .a }", "invalid-extends:2"],
    ["job: { script: !reference [job, script] }", "invalid-reference:1"],
    ["job: { script: !reference .a }", "invalid-reference:1"],
    [".a: { b: false }\njob: { script: a, interruptible: !reference [.a, b] }", "invalid-reference:2"],
    [".a: { b: c }\njob:\n  script:\n    - !reference [.a]", "invalid-value:4"],
  ])("refuses %j", (text, finding) => expect(found(text)).toEqual([finding]));

  test("references that multiply each other get a quick refusal", () => {
    const text = `.l0: [a, a]\n${lines(60, (n) => `.l${n + 1}: [!reference [.l${n}], !reference [.l${n}]]`)}job: { script: !reference [.l60] }`;
    expect(lint(gitlabCiLinter, text).map(({ message }) => message)).toEqual([expect.stringContaining("2 million")]);
  });
});

test("merged jobs tell where each value is written", () => {
  const view = memoryView({
    ".gitlab-ci.yml": "include: a.yml\nvariables: { A: a }\njob: { extends: .b, parallel: { matrix: [{ B: [x] }] } }",
    "a.yml": ".b:\n  image: gcc:15\n  script: cd app && docker build .\n",
  });
  const [job] = mergedJobs(view.read(".gitlab-ci.yml")!, view);
  const { file, shell } = job!.script[0]!;
  expect([job!.name, job!.image!.text, [...job!.variables.keys()], file.path]).toEqual([
    "job: [x]",
    "gcc:15",
    ["A", "B"],
    "a.yml",
  ]);
  expect(file.slice(shell().commands[1]!)).toBe("docker build .");
});

test.each([
  ["sdk/.gitlab-ci.yml", "shared/gem.yml", "warning"],
  ["sdk/.gitlab-ci.yml", "ci/gem.yml", "error"],
  ["sdk/.gitlab-ci.yml", "gem.yml", "error"],
  [".gitlab-ci.yml", "shared/gem.yml", "error"],
])("%s with the missing include %s: %s", (path, include, severity) => {
  const findings = lint(gitlabCiLinter, `include: ${include}\n`, { path, files: { "ci/other.yml": JOB } });
  expect(findings).toMatchObject([{ rule: "gitlab-ci/invalid-include", severity }]);
});

test("an unknown input in a long script is shown on its own line", () => {
  const script = "job:\n  script: |\n    make\n    echo $[[ inputs.b ]]\n";
  expect(found(`spec: { inputs: { a: { default: x } } }\n---\n${script}`)).toEqual(["invalid-input:6"]);
});

test("a chart that is kept among the pipeline's files is not taken for a pipeline's template", () => {
  const file = new SourceFile(".gitlab-ci/chart/templates/service.yaml", "apiVersion: v1\nkind: {{ .Values.kind }}\n");
  const context = { view: memoryView({}), settings: DEFAULT_LINT_SETTINGS, forced: false, known: () => [] };
  expect(gitlabCiLinter.check(file, context)).toEqual({ problems: [], skipped: true });
});
