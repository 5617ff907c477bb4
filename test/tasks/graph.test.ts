import { describe, expect, test } from "vitest";
import { check } from "../../src/tasks/check/index.ts";
import { pipelineChanges } from "../../src/tasks/check/pipeline-changes.ts";
import { drawGraph } from "../../src/tasks/graph.ts";
import { Workspace } from "../../src/tasks/workspace.ts";
import { repository, scratch, writeFiles } from "../support/repository.ts";
import { memoryView } from "../support/view.ts";

const ROOT = ".gitlab-ci.yml";
const FILES = {
  [ROOT]:
    "include: ci/a.yml\nbuild: { stage: build, script: a, parallel: 3 }\nship: { stage: deploy, script: a, when: manual }\n",
  "ci/a.yml": 'end "it": { script: a, needs: [build], allow_failure: true }\n',
};
const draw = (files, format, source?) => drawGraph({ workspace: new Workspace(scratch(files)), format, source });

describe("the graph", () => {
  test("as text, of the whole pipeline even when a part is named", () => {
    const text =
      'build\n└─ build  [3 in parallel]\ntest\n└─ end "it"  [allowed to fail]  needs build\ndeploy\n└─ ship  [manual, allowed to fail]\n';
    expect(draw(FILES, "text")).toEqual({ text, notices: [] });
    expect(draw(FILES, "text", "ci/a.yml").text).toBe(text);
  });

  test("as Mermaid", () => {
    const lines = draw(FILES, "mermaid")
      .text.split("\n")
      .map((line) => line.trim());
    expect(lines).toEqual(
      expect.arrayContaining([
        'j1["end #34;it#34;<br>(allowed to fail)"]',
        'j2{{"ship<br>(manual, allowed to fail)"}}',
        "j0 --> j1",
        "class j1,j2 mayFail",
      ]),
    );
  });

  test("a name cannot steer the terminal", () => {
    expect(draw({ [ROOT]: '"a\\e[2J": { script: a }' }, "text").text).not.toContain("\x1b");
  });

  test("says what it lacks, and refuses what it cannot draw", () => {
    expect(draw({ [ROOT]: "include: { template: a.yml }\nb: { script: b }" }, "text").notices).toEqual([
      expect.stringContaining("`a.yml`"),
    ]);
    expect(() => draw({}, "text")).toThrow("There is no file `.gitlab-ci.yml`");
    expect(() => draw({ [ROOT]: "a:\n  b: [" }, "text")).toThrow(".gitlab-ci.yml:2: This is not valid YAML");
  });
});

describe("a change to the pipeline", () => {
  const changes = (edits) => pipelineChanges(memoryView({ ...FILES, ...edits }), memoryView(FILES), [ROOT]);

  test("lists the jobs removed, added and rewired", async () => {
    const [section] = await changes({
      [ROOT]: "include: ci/a.yml\nbuild: { stage: test, script: a, parallel: 3, needs: [lint] }\nlint: { script: a }\n",
    });
    expect(section!.items).toEqual([
      "Removed `ship` from the stage `deploy`.",
      "Added `lint` to the stage `test`.",
      "Rewired `build`: moved from the stage `build` to `test`; now needs `lint`.",
    ]);
    expect(section!.diagram).toContain('["lint<br>(added)"]');
  });

  test("is not shown for a new script, or when a broken file only hides its jobs", async () => {
    expect(await changes({ "ci/a.yml": FILES["ci/a.yml"].replace("script: a", "script: b") })).toEqual([]);
    expect(await changes({ "ci/a.yml": "a: [" })).toEqual([]);
  });

  test("reaches the check from an included file, as does the error that it causes in another", async () => {
    const folder = writeFiles(
      repository({ ...FILES, [ROOT]: `${FILES[ROOT]}last: { script: a, needs: ['end "it"'] }\n` }),
      { "ci/a.yml": "other: { script: a }\n" },
    );
    const { result } = await check({ workspace: new Workspace(folder), base: { ref: "HEAD" } });
    expect(result.sections.map(({ title }) => title)).toEqual(["Pipeline changes"]);
    expect(result.findings.map(({ path, rule, isNew }) => [path, rule, isNew])).toEqual([
      [ROOT, "gitlab-ci/invalid-needs", true],
    ]);
  });
});
