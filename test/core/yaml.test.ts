import fc from "fast-check";
import { dump } from "js-yaml";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../src/core/text/source-file.ts";
import { toData } from "../../src/core/yaml/data.ts";
import { itemsAt, repeatedKeys, valueAt, walk } from "../../src/core/yaml/nodes.ts";
import { parseYaml } from "../../src/core/yaml/parse.ts";
import { scalarOffsets } from "../../src/core/yaml/scalar-offsets.ts";
import { yamlSuppressions } from "../../src/core/yaml/suppressions.ts";

function root(text) {
  const result = parseYaml(text);
  if (result.error) throw new Error(result.error.message);
  return result.documents[0];
}
const written = (text, node) => text.slice(node.start, node.end);
const errorLine = (text) => new SourceFile("x", text).lineAt(parseYaml(text).error.at.start);

describe("the positioned tree", () => {
  test("ranges hold quotes and brackets, and an empty value falls back on its key", () => {
    const text = 'a: "x y"\nb: [1, {c: 2}, ] # ]\nd:\ne:\n  - one\n  -\n  - two\nf: |\n  body\n\n';
    const at = (...keys) => written(text, valueAt(root(text), ...keys));
    expect([at("a"), at("b"), at("d"), at("f").trim()]).toEqual(['"x y"', "[1, {c: 2}, ]", "d", "body"]);
    expect(itemsAt(root(text), "e")[1].start).toBe(text.indexOf("-\n"));
  });

  test("merge keys apply in document order", () => {
    const text = "x: &x {a: 1, b: 1}\ny: &y {a: 2, c: 2}\nz:\n  b: 0\n  <<: [*x, *y]\n  c: 3\n";
    expect(toData(valueAt(root(text), "z"))).toEqual({ a: 1, b: 1, c: 3 });
  });

  test("repeated keys are kept, and the last wins", () => {
    const map = root("a: 1\na: 2\n");
    expect(repeatedKeys(map)).toHaveLength(1);
    expect(toData(map)).toEqual({ a: 2 });
  });

  test("accepts what libyaml accepts, at the source's own offsets", () => {
    const text = "job:\n  tags: [\n  a,\n]\n  note: \"one\n  two\"\n  q: 'a'#c\n  last: here\n";
    expect(toData(root(text))).toEqual({ job: { tags: ["a"], note: "one two", q: "a", last: "here" } });
    expect(written(text, valueAt(root(text), "job", "last"))).toBe("here");
    expect(itemsAt(root(`a:\n  b: [\n${"x,\n".repeat(400)}]\n`), "a", "b")).toHaveLength(400);
  });

  test("an open bracket is blamed near its line, and a later fault on its own", () => {
    expect(errorLine("a:\n  b: [x\n  c: 1\n  d: 2\ne: 3\n")).toBe(3);
    expect(errorLine("a:\n  b: [\n  x\n  ]\nc: 1\nd: e: f\n")).toBe(6);
  });

  test("refuses alias bombs, cycles, unknown aliases and deep nesting", () => {
    let bomb = "a0: &a0 [x, x]\n";
    let tower = "a0: &a0 [x]\n";
    for (let n = 1; n < 30; n++) bomb += `a${n}: &a${n} [*a${n - 1}, *a${n - 1}]\n`;
    for (let n = 1; n < 200; n++) tower += `a${n}: &a${n} [*a${n - 1}]\n`;
    expect(parseYaml(bomb).error.message).toMatch(/2,000,000 nodes/);
    expect(parseYaml(tower).error.message).toMatch(/deeper than 100/);
    expect(parseYaml("a: &a [*a]").error.message).toMatch(/its own anchor/);
    expect(parseYaml("a: *b").error.message).toMatch(/no anchor/);
    expect(parseYaml("[".repeat(5000)).error.message).toMatch(/deeper than 100/);
  });

  test("a number that would lose its spelling stays text", () => {
    expect(toData(root("[1.10, 007, 8080, 'true', True, ~]"))).toEqual(["1.10", "007", 8080, "true", true, null]);
  });

  test("never throws, and every range is inside the text", () => {
    const piece = fc.constantFrom(..."a: |- |\n|  |[|]|{|}|,|'|\"|&x |*x|<<: |#|? |!t |---\n|>\n|\t|é".split("|"));
    const property = fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
      const text = pieces.join("");
      const result = parseYaml(text);
      const ranges = result.error ? [result.error.at] : [];
      for (const document of result.documents ?? []) walk(document, (node) => ranges.push(node));
      return ranges.every(({ start, end }) => start >= 0 && start <= end && end <= text.length);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

test("scalarOffsets finds each letter of a string in any style", () => {
  const piece = fc.constantFrom("word", " ", "\n", "'", '"', "\\", "\t", ": ", "#", "\u0007", "😀", "x".repeat(30));
  const property = fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
    const text = dump({ key: { inner: pieces.join("") } }, { lineWidth: 40 });
    const scalar = valueAt(root(text), "key", "inner");
    const offsetOf = scalarOffsets(text, scalar);
    return [...scalar.text.matchAll(/[a-z]/g)].every((match) => text[offsetOf(match.index)] === match[0]);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test("an ignore comment covers its own entry or the next, with what is nested in it", () => {
  const text = "# shipgate ignore=a,b why\njobs:\n- one\n- two: 2 # shipgate ignore=c\n  three: 3\n- four\nrest: 1\n";
  const file = new SourceFile("x.yml", text);
  expect(
    yamlSuppressions(file).map(({ names, covers }) => [names, file.lineAt(covers.start), file.lineAt(covers.end)]),
  ).toEqual([
    [["a", "b"], 2, 6],
    [["c"], 4, 5],
  ]);
});
