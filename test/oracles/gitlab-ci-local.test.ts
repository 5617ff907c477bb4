import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { EMPTY_VIEW } from "../../src/core/repo-view.ts";
import { gitlabCiGenerator } from "../../src/engines/gitlab-ci/generator/index.ts";
import { graphOf, jobsOf } from "../../src/engines/gitlab-ci/graph/model.ts";
import { found, pipelineOf } from "../support/pipeline.ts";
import { git, plainEnv, repository } from "../support/repository.ts";

const PROGRAM = fileURLToPath(new URL("node_modules/.bin/gitlab-ci-local", import.meta.url));
if (!fs.existsSync(PROGRAM)) throw new Error("gitlab-ci-local is missing. Run test/oracles/install.sh.");

/** gitlab-ci-local writes a matrix job's values with no space between them. */
const tight = (name) => name.replaceAll(", ", ",");

function theirs(text, files) {
  const cwd = repository({ ...files, ".gitlab-ci.yml": text });
  // With no remote it would take gitlab.com for the project's host.
  git(cwd, "remote", "add", "origin", "http://127.0.0.1:9/acme/app.git");
  const listed = JSON.parse(
    execFileSync(PROGRAM, ["--list-json"], { cwd, env: plainEnv, encoding: "utf8", stdio: "pipe" }),
  );
  return listed.map(({ name, stage, when }) => [name, stage, when === "manual"].join(" | ")).sort();
}

function ours(text, files) {
  const pipeline = pipelineOf(text, files);
  return jobsOf(graphOf(pipeline))
    .flatMap(({ name, stage, manual }) =>
      pipeline.byName.get(name)!.instances.map((each) => [tight(each.name), stage, manual === "always"].join(" | ")),
    )
    .sort();
}

test.each(["node", "python", "container"])("the %s sample has the same jobs", (sample) => {
  const { text } = gitlabCiGenerator.generate({ sample }, { view: EMPTY_VIEW });
  expect(ours(text, {})).toEqual(theirs(text, {}));
});

test("includes, inputs, extends and a matrix give the same jobs", () => {
  const text =
    "stages: [one, two]\ninclude:\n  - local: ci/*.yml\n  - { local: ship.yml, inputs: { to: eu } }\n.base: { stage: one, script: [a] }\n";
  const files = {
    "ci/build.yml": "build:\n  extends: .base\n  parallel:\n    matrix:\n      - { OS: [a, b], V: [x, z] }\n",
    "ship.yml":
      "spec:\n  inputs:\n    to:\n    stage: { default: two }\n---\nship-$[[ inputs.to ]]:\n  stage: $[[ inputs.stage ]]\n  when: manual\n  script: !reference [.base, script]\n",
  };
  expect(found(text, files)).toEqual([]);
  expect(ours(text, files)).toEqual(theirs(text, files));
});
