import fc from "fast-check";
import { expect, test } from "vitest";
import { markdownSoup } from "../../support/markdown.ts";
import { cases, column, criteria, fromTicket, readByCucumber } from "../../support/qa.ts";

const PIECES = [
  ...`Feature:|Scenario:|Scenario Outline:|Background:|Examples:|Rule:|Given|When|Then|And|But|*|# language: fr|@tag|#|"""
    |<name>|AC-01:|TC-002|I|my|the user|can|cannot|is|only|if|when|,|.|:|->|save|retries|a file|more than 5 files|after 2 days
    |clicking|Save|must be|shown|expired|token|and|or|verify that|é|😀|(|)|"`.split(/\s*\|/),
  ..."|,```,\n,\r,\u2028,\u0085,\t,\0,\\".split(","),
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(" "));
const text = fc.oneof({ arbitrary: soup, weight: 4 }, markdownSoup, fc.string({ unit: "binary" }));
const lines = fc.array(text, { maxLength: 4 });
const worded = text.map((rest) => `x${rest}`);
const OPTIONS = { seed: 9, numRuns: 300 };

function expectOneScenarioARow(draft, titleKey) {
  const { feature, pickles } = readByCucumber(draft.text);
  expect(feature?.language ?? "en").toBe("en");
  expect(pickles.map(({ name }) => name)).toEqual(draft.ledger.rows.map((row) => `${row.id} ${row[titleKey]}`.trim()));
  expect(new Set(column(draft, "id")).size).toBe(pickles.length);
  expect(pickles.flatMap(({ steps }) => steps).filter((step) => step.argument || step.text === "")).toEqual([]);
  expect(draft.text).not.toMatch(/\bundefined\b|\0/);
  return pickles;
}

test("Cucumber reads one scenario for each criterion, with a When and a Then", () => {
  const spec = fc.record({
    feature: text,
    actor: text,
    outcome: text,
    behaviors: lines,
    "edge-cases": lines,
    "id-prefix": text,
    layer: fc.constantFrom("product", "ui", "api", "workflow"),
    quality: fc.boolean(),
  });
  const property = fc.property(spec, (given) => {
    for (const { steps } of expectOneScenarioARow(criteria(given), "title"))
      expect(new Set(steps.map(({ type }) => type))).toEqual(new Set(["Context", "Action", "Outcome"]));
  });
  fc.assert(property, OPTIONS);
});

test("Cucumber reads one scenario for each test case", () => {
  const spec = fc.record({
    feature: worded,
    objective: worded,
    expected: worded,
    steps: fc.array(worded, { minLength: 1, maxLength: 3 }),
    reference: text,
    priority: text,
    preconditions: lines,
    "test-data": lines,
    postconditions: lines,
    "negative-cases": lines,
    criteria: lines,
    quality: fc.boolean(),
  });
  const property = fc.property(spec, (given) => {
    expect(expectOneScenarioARow(cases({ ...given, style: "gherkin" }), "objective")).not.toEqual([]);
  });
  fc.assert(property, OPTIONS);
});

test("Cucumber reads one scenario a row, whatever the ticket holds", () => {
  const opening = fc.constantFrom(
    "",
    "- ",
    "- [ ] ",
    "  - ",
    "| ",
    "## ",
    "Given ",
    "When ",
    "Then ",
    "Scenario: ",
    "As a ",
  );
  const ticket = fc
    .array(fc.tuple(opening, text), { maxLength: 10 })
    .map((parts) => `# Title\n## Acceptance criteria\n${parts.map((part) => part.join("")).join("\n")}`);
  const property = fc.property(ticket, (markdown) => {
    expectOneScenarioARow(fromTicket(criteria, markdown), "title");
    expectOneScenarioARow(fromTicket(cases, markdown, { style: "gherkin" }), "objective");
  });
  fc.assert(property, OPTIONS);
});
