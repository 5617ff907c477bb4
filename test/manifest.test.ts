import { load, loadAll } from "js-yaml";
import { expect, test } from "vitest";
import { CI_INPUTS, CI_OUTPUTS, variableFor } from "../src/core/ci-options.ts";
import { VERSION } from "../src/core/version.ts";
import { checkJson, ROOT } from "./support/bundle.ts";
import { readText } from "./support/repository.ts";

const manifest = JSON.parse(readText(ROOT, "package.json"));
const action = load(readText(ROOT, "action.yml"));
const template = (name) => loadAll(readText(ROOT, `templates/${name}.yml`));

test("the package has the command's version, and nothing that npm would run or fetch on install", () => {
  expect(manifest.version).toBe(VERSION);
  expect(manifest.dependencies).toBeUndefined();
  expect(
    Object.keys(manifest.scripts).filter((name) => /^(build|prepare|prepack|(pre|post)?install)$/.test(name)),
  ).toEqual([]);
});

test("the Action declares every input and output, and gives no default that would beat the settings", () => {
  expect(Object.keys(action.inputs)).toEqual(["github-token", ...Object.keys(CI_INPUTS)]);
  expect(Object.keys(action.outputs)).toEqual(Object.keys(CI_OUTPUTS));
  expect(Object.keys(action.inputs).filter((name) => action.inputs[name].default)).toEqual(["github-token"]);
  expect(action.runs).toEqual({ using: "node24", main: "dist/action.js" });
});

test.each(["", "-legacy"])("between them, the components%s pass on every input as a variable", (suffix) => {
  const passed = ["check", "release-notes"].flatMap((name) => {
    const [header, body] = template(name + suffix);
    const [job] = Object.values(body);
    const own = Object.keys(header.spec.inputs).filter((input) => input in CI_INPUTS);
    for (const input of own) expect(job.variables[variableFor(input)].value).toBe(`$[[ inputs.${input} ]]`);
    expect(JSON.stringify(job.script)).not.toContain("$[[");
    return own;
  });
  expect(new Set(passed)).toEqual(new Set(Object.keys(CI_INPUTS)));
});

test.each(["check", "release-notes"])("the headers of %s have only keys that their oldest GitLab knows", (name) => {
  expect(Object.keys(template(name)[0].spec)).toEqual(["component", "inputs"]);
  expect(Object.keys(template(`${name}-legacy`)[0].spec)).toEqual(["inputs"]);
});

test("this repository passes its own check", async () => {
  const { files, findings } = await checkJson(ROOT);
  expect(files.map(({ path }) => path)).toEqual(expect.arrayContaining([".gitlab-ci.yml", "templates/check.yml"]));
  expect(findings).toEqual([]);
});
