import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf, get, stringsOf } from "../../../src/engines/gitlab-ci/config/values.ts";
import { gitlabCiGenerator } from "../../../src/engines/gitlab-ci/generator/index.ts";
import { AWKWARD, pipelineOf } from "../../support/pipeline.ts";
import { memoryView } from "../../support/view.ts";

const generate = (spec, files = {}) => gitlabCiGenerator.generate(spec, { view: memoryView(files) });
const blockers = (spec) => generate(spec).gates.flatMap(({ id, status }) => (status === "blocker" ? [id] : []));
const written = (spec, name, ...keys) => contentOf(get(pipelineOf(generate(spec).text).config, name, ...keys));

test.each(["node", "python", "container"])("the %s sample is clean, and deploys to production by hand", (sample) => {
  const { gates, warnings, ledger } = generate({ sample });
  expect([gates.map(({ status }) => status), warnings]).toEqual([["ready"], []]);
  expect(ledger.rows.at(-1)).toMatchObject({ job: "deploy_production", notes: "manual" });
});

test("a job gets a safe name, the first stage and a placeholder", () => {
  expect(generate({ stages: "one\ntwo", variables: "A=1.10", jobs: [{ name: " a b! ", script: [] }] }).text).toBe(
    'image: alpine:3.22\n\nvariables:\n  A: "1.10"\n\nstages:\n  - one\n  - two\n\na_b_:\n  stage: one\n  script:\n    - echo "Add the commands of a_b_ here"\n',
  );
});

test("keywords that name a renamed job follow it", () => {
  const jobs = [
    { name: ".my base", script: "a", stage: "test" },
    { name: "build it", script: "b", parallel: { matrix: [{ A: ["x"] }] } },
    {
      name: "test it",
      extends: ".my base",
      needs: ["build it: [x]"],
      rules: [{ if: "$A", needs: [{ job: "build it" }] }],
    },
  ];
  expect(blockers({ jobs })).toEqual([]);
  expect(written({ jobs }, "test_it")).toBe(
    '{script: ["a"], stage: "test", extends: ".my_base", needs: ["build_it: [x]"], rules: [{if: "$A", needs: [{job: "build_it"}]}]}',
  );
});

test("lines of text become commands, unless they belong together", () => {
  const scriptFor = (script) => written({ jobs: [{ name: "a", script }] }, "a", "script");
  expect(scriptFor("a\n\nb\n")).toBe('["a", "b"]');
  expect(scriptFor("cat <<E\nb\nE")).toBe('["cat <<E\\nb\\nE"]');
  expect(scriptFor([{ "echo a": "b" }, true])).toBe('["echo a: b", "true"]');
});

test("a reference in a spec stays one", () => {
  const jobs = [
    { name: ".a", script: ["x"] },
    { name: "b", script: [[".a", "script"], "y"] },
  ];
  expect(written({ jobs }, "b", "script")).toBe('[["x"], "y"]');
});

test("a job with the name of one of the sample's changes it", () => {
  expect(written({ sample: "node", jobs: [{ name: "lint", script: "own" }] }, "lint", "script")).toBe('["own"]');
});

test("the project's files choose the sample when there are no jobs", () => {
  expect(generate({}, { "pyproject.toml": "" }).parameters.sample).toBe("python");
});

test.each([
  [{ jobs: [{ name: "a b" }, { name: "a/b" }] }, "duplicate-job-name"],
  [{ jobs: [{ name: "a" }, { name: "image" }] }, "job-name"],
  [{ jobs: [{ name: "a" }, { script: "b" }] }, "job-name"],
  [{ jobs: [{ name: "a", script: Array(1001).fill("b") }] }, "script-length"],
  [{ jobs: [{ name: "a", stage: "absent" }] }, "unknown-stage"],
  [{ jobs: [{ name: "a", needs: ["absent"] }] }, "invalid-needs"],
  [{ jobs: [{ name: "a", retyr: 1 }] }, "unknown-key"],
  [{ jobs: [{ name: "a" }], include: "absent.yml" }, "invalid-include"],
  [{ jobs: [{ name: "a" }], variables: "no pairs" }, "invalid-value"],
  [{ jobs: [] }, "invalid-job"],
])("blocker %#: %s", (spec, id) => expect(blockers(spec)).toEqual([id]));

test("any command and any variable is read back as it was given", () => {
  const text = fc.array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
  const holds = (command, value) => {
    const { config } = pipelineOf(
      generate({ jobs: [{ name: "a", variables: { V: value }, script: [command] }, { name: "b" }] }).text,
    );
    expect(
      [get(config, "a", "script"), get(config, "a", "variables", "V")].map((each) => stringsOf(each)[0]?.text),
    ).toEqual([command, value]);
    expect(config.entries.has("b")).toBe(true);
  };
  fc.assert(
    fc.property(
      text.filter((each) => each.trim() !== ""),
      text,
      holds,
    ),
    { seed: 7, numRuns: 500 },
  );
});
