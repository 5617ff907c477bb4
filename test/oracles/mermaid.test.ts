import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_VIEW } from "../../src/core/repo-view.ts";
import { gitlabCiGenerator } from "../../src/engines/gitlab-ci/generator/index.ts";
import { describeChanges } from "../../src/engines/gitlab-ci/graph/changes.ts";
import { toMermaid } from "../../src/engines/gitlab-ci/graph/mermaid.ts";
import { graphOf, jobsOf } from "../../src/engines/gitlab-ci/graph/model.ts";
import { AWKWARD, pipelineOf } from "../support/pipeline.ts";

async function loadMermaid() {
  // Mermaid cleans its labels with a DOM, which must be there before it loads.
  const { window } = new (await import("jsdom")).JSDOM("");
  Object.assign(globalThis, { window, document: window.document });
  return (await import("mermaid")).default;
}
const mermaid = await loadMermaid().catch(() => {
  throw new Error("mermaid is missing. Run test/oracles/install.sh.");
});

/** What Mermaid's own parser finds in a diagram. */
async function parse(text) {
  await mermaid.parse(text);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(text);
  // Until it draws, Mermaid keeps each character code in a form of its own.
  const decode = (label) => label.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(Number(code)));
  return {
    names: [...db.getVertices().values()]
      .filter(({ id }) => id.startsWith("j"))
      .map((vertex) => decode(vertex.text.split("<br>")[0])),
    arrows: db.getEdges().length,
  };
}

const sampleGraph = (sample) => graphOf(pipelineOf(gitlabCiGenerator.generate({ sample }, { view: EMPTY_VIEW }).text));

test("the parser does refuse a name that is not escaped", async () => {
  await expect(parse('flowchart LR\n  j0["a"b"]\n')).rejects.toThrow("Parse error");
});

test.each(["node", "python", "container"])("the %s sample's graph has its jobs", async (sample) => {
  const graph = sampleGraph(sample);
  expect((await parse(toMermaid(graph).text)).names).toEqual(jobsOf(graph).map(({ name }) => name));
});

test("the diagram of a change", async () => {
  const { names } = await parse(describeChanges(sampleGraph("node"), sampleGraph("python"))!.diagram);
  expect(names).toEqual(expect.arrayContaining(["audit", "package", "deploy_staging"]));
});

test("any name of a job or a stage is only a label", async () => {
  const name = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((parts) => parts.join(""));
  const holds = async (first, stage, manual) => {
    const job = { stage, instances: 1, manual, mayFail: true, triggers: true };
    const jobs = [
      { ...job, name: first },
      { ...job, name: "last", needs: [{ name: first, optional: true }] },
    ];
    const { names, arrows } = await parse(toMermaid({ stages: [{ name: stage, jobs }] }).text);
    const visible = (text) => text.replace(/[\s\u0085]+/g, " ").trim();
    expect([names.map(visible), arrows]).toEqual([[visible(first), "last"], 1]);
  };
  await fc.assert(fc.asyncProperty(name, name, fc.constantFrom("always", undefined), holds), { seed: 7, numRuns: 400 });
});

test("a graph with more needs than Mermaid takes is cut to fit", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `j${index}`);
  const text = names
    .map((name, index) => `${name}: { script: a, needs: [${names.slice(0, index).join()}] }`)
    .join("\n");
  const drawn = toMermaid(graphOf(pipelineOf(text)));
  expect((await parse(drawn.text)).arrows + drawn.omitted).toBe(780);
});
