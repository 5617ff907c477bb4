import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { readDockerfile } from "../../../src/engines/dockerfile/model/build.ts";
import { parseDockerfile } from "../../../src/engines/dockerfile/syntax/parse.ts";
import { dockerfiles, soup } from "./samples.ts";
import { check, fixed, STRICT } from "./support.ts";

const treeOf = (text) => parseDockerfile(new SourceFile("Dockerfile", text).text);

test("any text is read and checked, with every position in range", () => {
  const holds = (prefix, rest) => {
    const file = new SourceFile("Dockerfile", prefix + rest);
    const { tree, steps } = readDockerfile(file);
    const ranges = [
      ...tree.instructions.flatMap((each) => [each, each.written, ...each.args, ...each.flags, ...each.pairs]),
      ...tree.faults.map(({ at }) => at),
      ...steps().flatMap(({ script }) => [
        ...script.commands,
        ...script.chains,
        ...(script.error ? [script.error] : []),
      ]),
    ];
    expect(ranges.filter(({ start, end }) => !(start >= 0 && start <= end && end <= file.text.length))).toEqual([]);
    check(prefix + rest, STRICT);
  };
  fc.assert(fc.property(fc.constantFrom("", "FROM debian:12\n", "FROM debian:12\nRUN "), soup, holds), {
    seed: 1,
    numRuns: 1500,
  });
});

test("fixes keep comments, heredocs and line endings, break nothing, and are done in one go", () => {
  const kept = ({ comments, instructions }) => [
    comments.map(({ text }) => text),
    instructions.flatMap(({ heredocs }) => heredocs.map(({ body }) => body.text)),
  ];
  const holds = (text, unsafe) => {
    const after = fixed(text, { ...STRICT, unsafe });
    expect(kept(treeOf(after))).toEqual(kept(treeOf(text)));
    expect(treeOf(after).faults.length).toBeLessThanOrEqual(treeOf(text).faults.length);
    if (text.includes("\r\n")) expect(after).not.toMatch(/(?<!\r)\n/);
    if (!unsafe) expect(treeOf(after).instructions).toHaveLength(treeOf(text).instructions.length);
    expect(fixed(after, { ...STRICT, unsafe })).toBe(after);
  };
  fc.assert(fc.property(dockerfiles, fc.boolean(), holds), { seed: 1, numRuns: 150 });
}, 60_000);
