import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCsv } from "../../src/core/text/csv.ts";

test("a record knows its first line", () => {
  expect(parseCsv('a; "b\n""c"""\n\nd;\n', ";")).toEqual([
    { line: 1, cells: ["a", 'b\n"c"'] },
    { line: 3, cells: [""] },
    { line: 4, cells: ["d", ""] },
  ]);
});

test("a quote that never closes costs one record only", () => {
  expect(parseCsv('a,"b,c\nd', ",")).toEqual([
    { line: 1, cells: ["a", '"b,c'], unclosed: true },
    { line: 2, cells: ["d"] },
  ]);
});

test("quoted cells come back as they were", () => {
  const table = fc.array(fc.array(fc.string({ unit: fc.constantFrom("a", '"', ",", "\n", " ") }), { minLength: 1 }));
  const survives = (rows) => {
    const text = rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")).join("\n");
    expect(parseCsv(text, ",").map(({ cells }) => cells)).toEqual(rows);
  };
  fc.assert(fc.property(table, survives), { seed: 5 });
});
