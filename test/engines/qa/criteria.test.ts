import { describe, expect, test } from "vitest";
import { column, criteria, EXPORT_STORY, stateOf, statuses } from "../../support/qa.ts";

describe("worked examples", () => {
  test("three behaviours and three edge cases are six criteria, ready for grooming", () => {
    const draft = criteria(EXPORT_STORY);
    expect(column(draft, "id")).toEqual(["AC-01", "AC-02", "AC-03", "AC-04", "AC-05", "AC-06"]);
    expect(column(draft, "type")).toEqual([...Array(3).fill("Positive"), ...Array(3).fill("Negative")]);
    expect(statuses(draft)).toEqual({
      "behavior-coverage": "ready",
      "negative-coverage": "ready",
      "actor-and-outcome": "ready",
      "given-when-then-shape": "ready",
      "specific-language": "ready",
      "quality-coverage": "ready",
    });
    expect(draft.gates.at(-1).evidence).toBe("Optional, and off.");
    expect(draft.summary).toBe("Ready for grooming: 6 criteria (3 positive, 3 negative), with 1 open question.");
    expect(draft.text).toContain(`  # Source: edge-cases:1
  @AC-04 @negative
  Scenario: AC-04 A finished export cannot be retried
    Given the account admin has reached "Export retry flow"
    When the account admin tries to retry a finished export
    Then the export is not retried
    And no unintended change is made
`);
  });

  test("the API layer speaks of authorization, request data, status and body", () => {
    const draft = criteria({
      feature: "Token rotation",
      actor: "API client",
      layer: "api",
      behaviors: ["Request a new token", "See the old token expire"],
      "edge-cases": ["Missing authorization", "Expired credentials"],
    });
    expect(column(draft, "given")).toEqual([
      "the API client has valid authorization and request data",
      "the API client has valid authorization and request data",
      "authorization is missing, and the request is valid in every other respect",
      "the credentials have expired, and the request is valid in every other respect",
    ]);
    expect(column(draft, "then")).toEqual(Array(4).fill(expect.stringContaining("response status and body")));
  });

  test("a draft with no actor and no behaviour needs input until it has both", () => {
    const draft = criteria({ feature: "Token rotation" });
    expect(draft.text).toBe("# Needs input: add the actor and at least one expected behavior.\n");
    expect(statuses(draft)).toMatchObject({
      "behavior-coverage": "blocker",
      "actor-and-outcome": "blocker",
      "given-when-then-shape": "blocker",
    });
    const mended = criteria({ feature: "Token rotation", actor: "API client", behaviors: "Request a new token" });
    expect([stateOf(mended), mended.text.includes("Needs input")]).toEqual(["Review needed", false]);
  });
});

test.each([
  [{ feature: " " }, "Needs input: add the feature."],
  [{ actor: "" }, "Needs input: add the actor."],
  [{ behaviors: ["", " - "] }, "Needs input: add at least one expected behavior."],
  [{ "start-number": "soon" }, "Needs input: `start-number` cannot be `soon`."],
])("%j is named as missing", (change, summary) => {
  const draft = criteria({ ...EXPORT_STORY, ...change });
  expect(draft.summary).toBe(summary);
  expect(Object.values(statuses(draft))).toContain("blocker");
});

test.each([
  [{ "edge-cases": [] }, "negative-coverage"],
  [{ outcome: "" }, "actor-and-outcome"],
  ...["fast", "secure", "simple", "user-friendly"].map((word) => [
    { behaviors: [`The page is ${word}`] },
    "specific-language",
  ]),
  [{ "edge-cases": ["Errors are handled gracefully"] }, "specific-language"],
])("%j asks for a review of %s", (change, id) => {
  const draft = criteria({ ...EXPORT_STORY, ...change });
  expect(draft.gates.filter(({ status }) => status !== "ready").map((gate) => gate.id)).toEqual([id]);
  expect(stateOf(draft)).toBe("Review needed");
});

test("a quoted message, or a longer word, is not vague", () => {
  const behaviors = ['The banner says "Saved successfully"', "Breakfast orders use a fast-forward merge"];
  expect(statuses(criteria({ ...EXPORT_STORY, behaviors }))["specific-language"]).toBe("ready");
});

test.each([
  [{ "id-prefix": "pay", "start-number": 9 }, "PAY-09"],
  [{ "id-prefix": " my app_v2! " }, "MY-APP_V2-01"],
  [{ "id-prefix": "??" }, "AC-01"],
  [{ "start-number": 2.6 }, "AC-03"],
  [{ "start-number": -4 }, "AC-01"],
  [{ "start-number": 5000 }, "AC-999"],
])("%j starts at %s", (change, id) => {
  expect(column(criteria({ ...EXPORT_STORY, ...change }), "id")[0]).toBe(id);
});

test("bullets, spacing and repeats are cleaned, and a repeat is reported", () => {
  const draft = criteria({
    ...EXPORT_STORY,
    behaviors: "- save   a draft.\r\n\r\n2. SAVE A DRAFT\n* [ ] iOS opens the draft",
    "edge-cases": [],
  });
  expect(column(draft, "title")).toEqual(["Save a draft", "iOS opens the draft"]);
  expect(draft.warnings).toEqual([expect.stringContaining("repeats behaviors:1")]);
});

test("quality adds a row for accessible feedback and one for evidence", () => {
  const { ledger } = criteria({ ...EXPORT_STORY, quality: true });
  expect(ledger.rows.slice(6).map(({ id, type, title }) => `${id} ${type} ${title}`)).toEqual([
    "AC-07 Quality Feedback is accessible",
    "AC-08 Quality Actions leave operational evidence",
  ]);
});

test("each layer words Given and Then in its own way, for the same lines", () => {
  const drafts = ["product", "ui", "api", "workflow"].map((layer) => criteria({ ...EXPORT_STORY, layer }));
  const versions = (key) => new Set(drafts.map((draft) => column(draft, key)[0])).size;
  expect(["title", "given", "then"].map(versions)).toEqual([1, 4, 4]);
});

test("the styles differ in their text alone", () => {
  const [gherkin, checklist, handoff] = ["gherkin", "checklist", "qa-handoff"].map((style) =>
    criteria({ ...EXPORT_STORY, style }),
  );
  expect([checklist.ledger, handoff.ledger]).toEqual([gherkin.ledger, gherkin.ledger]);
  expect(checklist.text).toContain(`- [ ] **AC-03** (Positive) An email arrives when the retry finishes
  - Given the account admin wants to recover a failed export
  - When the retry finishes
  - Then an email arrives
`);
  expect(handoff.text).toContain(`- **Type:** Positive
- **Source cue:** The retry uses the same filters
- **Review lens:** What the actor can do and see
`);
});

test("a line with no result gets a question, and no outcome of ours", () => {
  const draft = criteria(EXPORT_STORY);
  expect(column(draft, "then")[5]).toBe("no unintended change is made");
  expect(draft.tables[0].rows).toEqual([
    { id: "AC-06", source: "edge-cases:3", question: "What should happen if the source data was deleted?" },
  ]);
});

test("too many lines are refused with the way out", () => {
  const behaviors = Array.from({ length: 501 }, (_, at) => `Save draft ${at}`);
  expect(() => criteria({ ...EXPORT_STORY, behaviors })).toThrow("the most is 500. Split the story.");
});
