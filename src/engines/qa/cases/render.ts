import { writeFeature } from "../gherkin.ts";
import { documentOf, facts, heading, notesOf, titledList, verdictText } from "../writing.ts";
import type { Settings } from "./options.ts";
import type { Plan } from "./plan.ts";
import type { Case } from "./rows.ts";
import { asState, LAYERS } from "./wording.ts";

export const referencesOf = ({ criterion }: Case, { reference }: Plan) =>
  [reference, criterion].filter(Boolean).join(", ");

export const preconditionsOf = (each: Case, plan: Plan) => [...plan.preconditions, ...each.conditions];

const packFacts = (plan: Plan) => ({
  Reference: plan.reference,
  "Test layer": LAYERS[plan.layer].name,
  Priority: plan.priority,
});

const notes = (each: Case) => ({ Source: each.source, Result: verdictText(each), "Open question": each.question });

function caseHead(each: Case, plan: Plan): string[] {
  const known = { Type: each.type, Priority: plan.priority, References: referencesOf(each, plan) };
  return [heading(2, `${each.id} ${each.objective}`), facts({ ...known, ...notes(each) })];
}

function manual(plan: Plan, cases: readonly Case[]): string {
  return documentOf([
    heading(1, `Test cases: ${plan.feature}`),
    facts({ ...packFacts(plan), "Evidence to keep": LAYERS[plan.layer].evidence }),
    ...cases.flatMap((each, at) => [
      ...caseHead(each, plan),
      titledList("Preconditions", preconditionsOf(each, plan)),
      titledList("Test data", plan.data),
      titledList("Steps", each.steps, true),
      titledList("Expected result", [each.expected]),
      titledList("Postconditions", at === 0 ? plan.postconditions : []),
    ]),
  ]);
}

function automation(plan: Plan, cases: readonly Case[]): string {
  const { setup, assertion } = LAYERS[plan.layer];
  return documentOf([
    heading(1, `Automation handoff: ${plan.feature}`),
    facts({
      ...packFacts(plan),
      Naming: "Put each id in its test's name, so that reports can be matched to the cases",
    }),
    ...cases.flatMap((each, at) => [
      ...caseHead(each, plan),
      titledList("Setup", [setup, ...preconditionsOf(each, plan)]),
      titledList("Data", plan.data),
      titledList("Action sequence", each.steps, true),
      titledList("Assertions", [each.expected, `${assertion}.`]),
      titledList("Cleanup", [
        ...(at === 0 ? plan.postconditions : []),
        "Remove what the test created, so that it can run again",
      ]),
    ]),
  ]);
}

function gherkin(plan: Plan, cases: readonly Case[]): string {
  return writeFeature({
    name: plan.feature,
    description: notesOf({ ...packFacts(plan), "Evidence to keep": LAYERS[plan.layer].evidence }),
    background: [
      ...plan.preconditions.map((text) => asState(text, plan.setting)),
      ...plan.data.map((row) => `the test data includes ${row}`),
    ],
    scenarios: cases.map((each, at) => ({
      id: each.id,
      title: each.objective,
      tags: [each.type.toLowerCase(), plan.priority, each.criterion ?? ""],
      comments: notesOf({ ...notes(each), Postconditions: at === 0 ? plan.postconditions.join("; ") : "" }),
      steps: each.scenario,
    })),
  });
}

export const RENDERERS: Record<Settings["style"], (plan: Plan, cases: readonly Case[]) => string> = {
  manual,
  gherkin,
  automation,
};
