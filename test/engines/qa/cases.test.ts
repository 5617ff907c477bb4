import { describe, expect, test } from "vitest";
import { draftAsCsv } from "../../../src/report/draft/csv.ts";
import { cases, column, EXPORT_PLAN, readByCucumber, stateOf, statuses } from "../../support/qa.ts";

const planWith = (change) => cases({ ...EXPORT_PLAN, ...change });

describe("worked examples", () => {
  test("the export retry gives one happy path and a case for each cue", () => {
    const draft = cases(EXPORT_PLAN);
    expect(draft.ledger.rows.map(({ id, type, priority, steps }) => [id, type, priority, steps])).toEqual([
      ["TC-001", "Happy Path", "P1", 5],
      ["TC-002", "Negative", "P1", 5],
      ["TC-003", "Security", "P1", 5],
      ["TC-004", "Resilience", "P1", 5],
    ]);
    expect(Object.values(statuses(draft))).toEqual(Array(6).fill("ready"));
    expect(draft.summary).toMatch(/^Execution ready: 4 cases for "Export retry flow" \(P1, UI behavior\)/);
    expect(draft.text).toMatch(
      /## TC-001 .*EXP-1842.*\*\*Preconditions.*\*\*Test data.*\n5\. Choose Retry\n.*\*\*Expected result.*\*\*Postconditions.*## TC-002/s,
    );
  });

  test("an API handoff sorts its cues, and sets up and asserts on requests", () => {
    const draft = cases({
      feature: "Key rotation endpoint",
      layer: "api",
      style: "automation",
      objective: "A client can rotate its token",
      "test-data": ["client: c-42", "token version: 3", 'payload: {"grace":0}', "status: 201"],
      steps: ["POST /tokens/rotate", "Read the response"],
      expected: "201 with token version 4",
      "negative-cases": ["No authorization", "Expired credential", "Duplicate rotation request", "Rate-limit response"],
    });
    expect(column(draft, "type")).toEqual(["Happy Path", "Security", "Security", "Resilience", "Resilience"]);
    const sections = draft.text.split("\n## ").slice(1);
    const parts = /Setup.*Build the request.*Data.*Action sequence.*Assertions.*response status and body.*Cleanup/s;
    expect(sections).toEqual(Array(5).fill(expect.stringMatching(parts)));
  });

  test("a thin draft renders, and its review says what to add", () => {
    const thin = { feature: "Search", objective: "Search by name", steps: "Search", expected: "Works correctly" };
    const draft = cases(thin);
    expect([stateOf(draft), column(draft, "id")]).toEqual(["Review cues", ["TC-001"]]);
    expect(statuses(draft)).toEqual({
      "core-case-completeness": "ready",
      "preconditions-and-data": "review",
      "step-granularity": "review",
      "expected-oracle": "review",
      "negative-and-boundary-coverage": "blocker",
      traceability: "review",
    });
  });
});

test.each([
  ["feature", "the feature"],
  ["objective", "the objective"],
  ["steps", "at least one action step"],
  ["expected", "the expected result"],
])("without %s there is only a placeholder", (key, name) => {
  const draft = planWith({ [key]: "" });
  expect([draft.text, draft.ledger.rows]).toEqual([`> Needs input: add ${name}.\n`, []]);
  expect(statuses(draft)["core-case-completeness"]).toBe("blocker");
});

const numbered = (length) => Array.from({ length }, (_, at) => `Open page ${at}`);

test.each([
  ["step-granularity", "review", { steps: numbered(1) }],
  ["step-granularity", "ready", { steps: numbered(2) }],
  ["step-granularity", "ready", { steps: numbered(12) }],
  ["step-granularity", "review", { steps: numbered(13) }],
  ["negative-and-boundary-coverage", "blocker", { "negative-cases": [] }],
  ["negative-and-boundary-coverage", "review", { "negative-cases": ["Empty file", "empty file"] }],
  ["negative-and-boundary-coverage", "ready", { "negative-cases": ["Empty file", "Wrong type"] }],
  ["preconditions-and-data", "review", { preconditions: [] }],
  ["preconditions-and-data", "review", { "test-data": [] }],
  ["expected-oracle", "review", { expected: "It is saved successfully" }],
  ["traceability", "review", { reference: "" }],
])("%s is %s for %j", (id, status, change) => {
  expect(statuses(planWith(change))[id]).toBe(status);
});

test.each(
  Object.entries({
    Security: ["No permission", "Wrong role", "Access revoked", "Stale token", "The session ends"],
    Resilience: ["Timeout", "Retry twice", "Duplicate order", "409", "429", "500", "Network loss", "High latency"],
    Boundary: ["Empty name", "The name is too long", "A file of 500 MB exceeds the quota"],
    Exploratory: ["Explore odd locales", "What if the clock is wrong?"],
    Negative: ["The order is already paid", "The accessory is sold out"],
  }),
)("%s cues", (type, lines) => {
  const types = column(planWith({ "negative-cases": lines, boundaries: false }), "type");
  expect(types.slice(1)).toEqual(lines.map(() => type));
});

test("each layer has its own handoff, and the exploratory one has no happy path", () => {
  const drafts = ["ui", "api", "workflow", "regression", "exploratory"].map((layer) =>
    planWith({ layer, style: "automation" }),
  );
  expect(new Set(drafts.map(({ text }) => /\*\*Setup\*\*\n\n(.*)/.exec(text)[1])).size).toBe(5);
  expect(drafts.map((draft) => column(draft, "type")[0])).toEqual([...Array(4).fill("Happy Path"), "Exploratory"]);
});

test("quality adds two cases, and ids go on from the start number", () => {
  const { rows } = planWith({ quality: true, "id-prefix": "exp", "start-number": 41 }).ledger;
  expect(rows.slice(-2).map(({ id, type }) => `${id} ${type}`)).toEqual([
    "EXP-045 Accessibility",
    "EXP-046 Observability",
  ]);
});

test("Gherkin has the preconditions as its Background, and tells steps of the tester", () => {
  const { feature } = readByCucumber(
    planWith({
      style: "gherkin",
      preconditions: ["Logged in as admin", "Feature flag on", "Export already failed"],
      "test-data": ["name: A. B."],
      steps: [
        "On the history page, click Retry",
        "Double-click the row",
        "GET /exports",
        "Enter name and email details",
      ],
      expected: "202 with a job id. The row shows Queued",
    }).text,
  );
  const steps = feature.children.map(({ background, scenario }) =>
    (background ?? scenario).steps.map(({ keyword, text }) => keyword + text),
  );
  expect(steps.slice(0, 2)).toEqual([
    [
      "Given the tester is logged in as admin",
      "And the feature flag is on",
      "And the export has already failed",
      "And the test data includes name: A. B.",
    ],
    [
      "When on the history page, the tester clicks Retry",
      "And the tester double-clicks the row",
      "And the tester sends GET /exports",
      "And the tester proceeds to enter name and email details",
      "Then the response is 202 with a job id",
      "And the row shows Queued",
    ],
  ]);
});

test("criteria give cases that cite them, with no primary case needed", () => {
  const draft = cases({
    feature: "Refunds",
    reference: "PAY-12",
    criteria: ["PAY-07: The agent can refund an order", "A shipped order cannot be cancelled"],
  });
  expect(
    draft.ledger.rows.map(({ type, references, actions, expected }) => [type, references, actions, expected]),
  ).toEqual([
    ["Happy Path", "PAY-12, PAY-07", "Try to refund an order", "The order is refunded."],
    ["Negative", "PAY-12, AC-01", "Try to cancel a shipped order", "The order is not cancelled."],
  ]);
});

describe("CSV for importers", () => {
  const csv = (change) =>
    draftAsCsv(
      planWith({
        preconditions: ["One export has failed"],
        "test-data": ["=1+1"],
        steps: ["Open the page", 'Choose "Retry"'],
        expected: "A retry is queued",
        "negative-cases": [],
        ...change,
      }),
    )
      .trimEnd()
      .split("\r\n");

  test("TestRail leaves the title of a later step blank", () => {
    expect(csv({ "csv-layout": "testrail" })).toEqual([
      "Title,Section,Type,Priority,Preconditions,References,Steps (Step),Steps (Expected Result)",
      'TC-001 An admin can retry a failed export,Export retry flow,Functional,High,"One export has failed\nTest data: =1+1",EXP-1842,Open the page,',
      ',,,,,,"Choose ""Retry""",A retry is queued.',
    ]);
  });

  test("Xray repeats the id and the type, and a formula stays text", () => {
    expect(csv({ "csv-layout": "xray", "csv-delimiter": "semicolon", priority: "p0" })).toEqual([
      "Issue Id;Test type;Test Summary;Test Priority;Action;Data;Result;Description;Labels",
      `TC-001;Manual;TC-001 An admin can retry a failed export;Highest;Open the page;'=1+1;;"References: EXP-1842\nPreconditions: One export has failed";happy-path`,
      'TC-001;Manual;;;"Choose ""Retry""";;A retry is queued.;;',
    ]);
  });

  test("Zephyr Scale covers the Jira key, and keeps a priority of the team's own", () => {
    const script = ["Step", "Test Data", "Expected Result"].map((name) => `Test Script (Step-by-Step) - ${name}`);
    expect(csv({ "csv-layout": "zephyr", priority: "Urgent", reference: "EXP-1842, #7" })).toEqual([
      `Name,Objective,Precondition,Folder,Status,Priority,Labels,Coverage (Issues),${script.join(",")}`,
      "TC-001 An admin can retry a failed export,An admin can retry a failed export,One export has failed,Export retry flow,Draft,Urgent,happy-path,EXP-1842,Open the page,'=1+1,",
      ',,,,,,,,"Choose ""Retry""",,A retry is queued.',
    ]);
  });

  test("the default is the Case Matrix", () => {
    expect(csv({})[0]).toBe("ID,Type,Priority,Objective,Steps,Expected result,References,Source");
  });
});
