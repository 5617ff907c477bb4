import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../support/bundle.ts";
import { cases, column, criteria, EXPORT_STORY, fromTicket, stateOf, statuses, STORY } from "../../support/qa.ts";
import { readText } from "../../support/repository.ts";

const read = (markdown, spec = {}) => fromTicket(criteria, markdown, spec);
const titles = (markdown) => column(read(markdown), "title");
const under = (lines) =>
  `# Drafts\nAs a writer, I want to save drafts so that I can resume.\n## Acceptance criteria\n${lines}`;
const steps = (draft) => draft.ledger.rows.map((row) => [row.id, row.type, row.given, row.when, row.then].join(" | "));

test("the title, the story and both lists are read, and each row cites its line", () => {
  const draft = read(STORY);
  expect(draft.parameters).toMatchObject({
    feature: "Attach files",
    actor: "support agent",
    outcome: "I can share logs",
  });
  expect(draft.ledger.rows.map(({ type, source }) => `${type} ${source}`)).toEqual([
    "Positive story.md:7",
    "Positive story.md:8",
    "Negative story.md:12",
    "Negative story.md:13",
  ]);
  expect(stateOf(draft)).toBe("Ready for grooming");
  expect(read(STORY.replaceAll("\n", "\r\n")).text).toBe(draft.text);
});

test("an option wins over the ticket, field by field", () => {
  const { parameters } = read(STORY, { actor: "admin", "edge-cases": ["Empty file"] });
  expect(parameters).toMatchObject({ feature: "Attach files", actor: "admin", "edge-cases": ["Empty file"] });
  expect(parameters.behaviors).toHaveLength(2);
});

test.each([
  ["**As a** buyer\n**I want** receipts\n**So that** I can claim costs", "buyer", "I can claim costs"],
  ["> As an auditor\n> I need a log\n> so I can trace changes", "auditor", "I can trace changes"],
  ["In order to save time, as a cashier, I want to scan items", "cashier", "save time"],
  ["**_As a_** driver, if I am late\n**_I want to_** call\n**_So that_** nobody waits", "driver", "nobody waits"],
  ["As a coach, so that I miss none, I need a list so I can plan", "coach", "I can plan"],
  ["Editors should be able to schedule a post.", "editor", ""],
  ["As a [role], I want [goal], so that [benefit]", "", ""],
  ["As a result, we need a cache.", "", ""],
])("the story %j", (text, actor, outcome) => {
  expect(read(text).parameters).toMatchObject({ actor, outcome });
});

test.each([
  ["[PAY-12] Refunds", "PAY-12"],
  ["PAY-12: Refunds", "PAY-12"],
  ["Story 2.3 – Refunds", ""],
  ["feat(pay): refunds", ""],
])("the title %s", (title, reference) => {
  expect(fromTicket(cases, `# ${title}\n- [ ] Refund an order`).parameters).toMatchObject({
    feature: "Refunds",
    reference,
  });
});

test.each([
  ["comments", "<!-- - [ ] An example\n## Notes\n-->\n- Save <!-- or not -->a draft", ["Save a draft"]],
  ["code", "````md\n```\n## Notes\n- [ ] In code\n````\n- Save a draft", ["Save a draft"]],
  ["chores", "- Save a draft\n## Definition of done\n- [x] Reviewed\n## Tasks\n- [ ] Add a table", ["Save a draft"]],
  ["blanks", "_No response_\n- [ ] \n- [ ] [criterion]\n- Save a draft", ["Save a draft"]],
  ["markup", "1. **Save** a [draft](https://a.example) as `*.md`", ["Save a draft as `*.md`"]],
  ["wrapped lines", "- A draft is saved\n  on exit", ["A draft is saved on exit"]],
  ["a lead-in", "- The writer can:\n  - Save\n  - Send", ["The writer can save", "The writer can send"]],
  [
    "a list of parts",
    "* The row shows:-\n- Name\n- Date\n* Save a draft",
    ["The row shows: Name, Date", "Save a draft"],
  ],
  ["a line before code", "- The API returns:\n  ```\n  {}\n  ```", ["The API returns"]],
  ["a line before others", "- The API returns:\n  ```\n  {}\n  ```\n- Save", ["The API returns", "Save"]],
  ["a fold", "<details>\n<summary>View all</summary>\n\n- Save a draft\n</details>", ["Save a draft"]],
  ["a footer", "- Save a draft\n\n---\n_Filed by the importer_", ["Save a draft"]],
  ["a table", "| ID | Criterion | Priority |\n|---|---|---|\n| AC-4 | Save a draft | must |", ["Save a draft"]],
])("criteria among %s", (_name, lines, expected) => {
  expect(titles(under(lines))).toEqual(expected);
});

test("written ids are kept, and the other rows number around them", () => {
  const draft = read(under("- Save\n- AC-01: Send\n- **PAY-7** – Print\n- UTF-8 names work\n- AC-01: Share"));
  expect(column(draft, "id")).toEqual(["AC-02", "AC-01", "PAY-7", "AC-03", "AC-04"]);
  expect(draft.warnings).toEqual(["AC-01 is written twice, so the row from story.md:8 became AC-04."]);
});

describe("scenarios", () => {
  test("written steps are kept word for word, in every layer", () => {
    const ticket = under(
      "**Scenario 1: Save**\n- **Given** I have a draft\n- **When** I save\n- **And** I wait\n- **Then** it is kept",
    );
    expect(steps(read(ticket, { layer: "api" }))).toEqual([
      "AC-01 | Positive | I have a draft | I save, and I wait | it is kept",
    ]);
  });

  test("a block of Gherkin gives its background to each example of an outline", () => {
    const gherkin = `Background:\n  Given a draft\nScenario Outline: Save\n  When I save as <type>\n  Then I get <name>
      Examples:\n  | type | name |\n  | md | a.md |\n  | txt | a.txt |`;
    expect(steps(read(under(`\`\`\`gherkin\n${gherkin}\n\`\`\``)))).toEqual([
      "AC-01 | Positive | a draft | I save as md | I get a.md",
      "AC-02 | Positive | a draft | I save as txt | I get a.txt",
    ]);
  });

  test("a feature file keeps its tags' ids and its doc strings, and its comments are no headings", () => {
    const file = `# Notes\nFeature: Drafts\n  @AC-9 @PAY-1 @negative\n  Scenario: Send\n    # Tasks\n    When I send
      """\n      {"to": ""}\n      """\n    Then it stays\n  @PAY-1\n  Scenario: Save\n    When I save\n    Then it is kept`;
    expect(steps(read(file))).toEqual([
      'AC-9 | Negative |  | I send {"to": ""} | it stays',
      "AC-01 | Positive |  | I save | it is kept",
    ]);
  });

  test("one that is listed and then spelt out is one row", () => {
    const ticket = under("- AC-01: Save\n\n**AC-01 — Saving**\nGiven a draft\nWhen I save\nThen it is kept");
    expect(steps(read(ticket))).toEqual(["AC-01 | Positive | a draft | I save | it is kept"]);
  });

  test("a wrapped step, and a list under the last, stay in their scenario", () => {
    const ticket = under(
      "Given a draft\nWhen I save it under\na new name\nThen it is kept\nIts row has\n* a name\n* a date",
    );
    expect(steps(read(ticket))).toEqual([
      "AC-01 | Positive | a draft | I save it under a new name | it is kept, and Its row has: a name; a date",
    ]);
  });

  test("one with no Then asks for a review", () => {
    expect(statuses(read(under("Given a draft\nWhen I save")))["given-when-then-shape"]).toBe("review");
  });
});

test("a ticket that asks only for a refusal is reviewed, not blocked", () => {
  const ticket = under("Drafts over 5 MB will not be accepted.");
  expect([stateOf(read(ticket)), column(read(ticket), "type")]).toEqual(["Review needed", ["Negative"]]);
  expect(column(fromTicket(cases, ticket), "type")).toEqual(Array(4).fill("Boundary"));
});

test.each(["gherkin", "checklist", "qa-handoff"])("criteria written as %s feed test cases", (style) => {
  const written = criteria({ ...EXPORT_STORY, style, "id-prefix": "EXP" });
  expect([steps(read(written.text)), read(written.text).summary]).toEqual([steps(written), written.summary]);
  const draft = fromTicket(cases, written.text);
  expect([draft.parameters.feature, column(draft, "references")]).toEqual(["Export retry flow", column(written, "id")]);
  expect(draft.stats.questions).toBe(1);
});

describe("the issue templates", () => {
  const { body: fields } = load(readText(ROOT, ".github/ISSUE_TEMPLATE/story.yml"));
  const submitted = (answer) =>
    fields.map(({ attributes }) => `### ${attributes.label}\n\n${answer(attributes)}`).join("\n\n");
  const gitlab = readText(ROOT, ".gitlab/issue_templates/Story.md");

  test.each([
    ["an empty body", ""],
    ["GitHub's form", submitted(() => "_No response_")],
    ["GitLab's template", gitlab],
  ])("%s with nothing filled in names what it needs", (_name, body) => {
    expect(read(body).summary).toBe("Needs input: add the feature, the actor and at least one expected behavior.");
    expect(stateOf(fromTicket(cases, body))).toBe("Needs input");
  });

  test.each([
    ["GitHub", submitted(({ placeholder }) => placeholder)],
    ["GitLab", gitlab.replace(/<!--.*\n([^]*?)-->/g, "$1")],
  ])("%s's own examples are ready for both generators", (_name, body) => {
    expect(read(body).summary).toBe("Ready for grooming: 4 criteria (2 positive, 2 negative).");
    const draft = fromTicket(cases, body, { reference: "#7" });
    expect(draft.summary).toMatch(/^Execution ready: 8 cases/);
    expect(draft.ledger.rows[0]).toMatchObject({ steps: 3, expected: "The sent reply lists server.log." });
  });
});

test("the manual's example is what its ticket gives", () => {
  const manual = readText(ROOT, "docs/acceptance-tests.md");
  const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
  expect(read(block("markdown")).text).toBe(block("gherkin"));
});

test("a When in the first person becomes an order to the tester", () => {
  const { text } = fromTicket(cases, under("- Given no drafts, when I export, then I get an empty file\n"));
  expect(text).toContain("1. Export\n");
});

test("a feature that is named after the story leaves out its `my`", () => {
  const story =
    "As a writer, I want to export my drafts so that I can share them.\n## Acceptance criteria\n- A file is saved\n";
  expect(read(story).parameters.feature).toBe("Export drafts");
});
