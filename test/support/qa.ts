import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator } from "@cucumber/messages";
import { casesGenerator } from "../../src/engines/qa/cases/index.ts";
import { criteriaGenerator } from "../../src/engines/qa/criteria/index.ts";
import { memoryView } from "./view.ts";

export const criteria = (spec, files = {}) => criteriaGenerator().generate(spec, { view: memoryView(files) });
export const cases = (spec, files = {}) => casesGenerator().generate(spec, { view: memoryView(files) });

export const fromTicket = (generator, markdown, spec = {}, files = {}) =>
  generator({ "from-markdown": "story.md", ...spec }, { "story.md": markdown, ...files });

export const column = (draft, key) => draft.ledger.rows.map((row) => row[key]);
export const statuses = (draft) => Object.fromEntries(draft.gates.map(({ id, status }) => [id, status]));
export const stateOf = (draft) => draft.summary.split(":")[0];

/** What Cucumber's own parser reads, and the scenarios that it would run. */
export function readByCucumber(text) {
  const newId = IdGenerator.incrementing();
  const document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  return { feature: document.feature, pickles: compile(document, "draft.feature", newId) };
}

export const EXPORT_STORY = {
  feature: "Export retry flow",
  actor: "account admin",
  outcome: "recover a failed export",
  behaviors: [
    "The admin can retry a failed export",
    "The retry uses the same filters",
    "An email arrives when the retry finishes",
  ],
  "edge-cases": [
    "A finished export cannot be retried",
    "A member without the export role is refused",
    "The source data was deleted",
  ],
};

export const EXPORT_PLAN = {
  feature: "Export retry flow",
  reference: "EXP-1842",
  layer: "ui",
  priority: "P1",
  objective: "An admin can retry a failed export",
  preconditions: ["An admin account exists", "One export has failed", "The history page is reachable"],
  "test-data": ["user: admin-1", "export: 77", "reason: storage outage"],
  steps: ["Sign in", "Open the history page", "Select export 77", "Enter the reason", "Choose Retry"],
  expected: "A retry is queued, the audit log names the admin, and no second finished file exists",
  postconditions: ["Cancel the queued retry"],
  "negative-cases": [
    "The export is already completed",
    "Permission removed before confirming",
    "The server answers with a transient conflict",
  ],
};

export const STORY = `# Attach files

As a support agent, I want to attach files to a reply so that I can share logs.

## Acceptance criteria

- [ ] The agent can upload a file
- [ ] The file name appears under the reply

## Edge cases

- A file larger than 10 MB is rejected
- The network drops
`;

/** A JUnit report, from each test's name and what is inside its element. */
export const junit = (tests) =>
  `<?xml version="1.0"?>\n<testsuites><testsuite name="all">${Object.entries(tests)
    .map(([name, inside]) => `<testcase classname="suite" name="${name}">${inside}</testcase>`)
    .join("\n")}</testsuite></testsuites>\n`;
