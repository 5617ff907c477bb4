import type { Gate } from "../../../core/gate.ts";
import { capitalise, count, listOf, quote } from "../../../core/words.ts";
import { gate, isOrAre, someOf, type Question } from "../review.ts";
import { vagueWords } from "../vague.ts";
import type { Plan } from "./plan.ts";
import type { Case } from "./rows.ts";

const [FEWEST_STEPS, MOST_STEPS] = [2, 12];

function completeness(missing: readonly string[], cases: readonly Case[]): Gate {
  const title = "Core case completeness";
  if (missing.length === 0)
    return gate(
      title,
      "ready",
      `${cases[0]!.id} has an objective, steps and an expected result.`,
      "Keep each case to one behavior.",
    );
  const action = "Set `feature`, `objective`, `steps` and `expected`, or list acceptance criteria in the ticket.";
  return gate(title, "blocker", `Add ${listOf(missing)}.`, action);
}

function setup({ preconditions, data }: Plan, first: Case | undefined): Gate {
  const title = "Preconditions and data";
  const conditions = preconditions.length + (first?.conditions.length ?? 0);
  const evidence = `${count(conditions, "precondition")} and ${count(data.length, "row")} of test data.`;
  const asked = [
    conditions === 0 && "what must be true before the first step",
    data.length === 0 && "which records and values does the tester use",
  ];
  const open = asked.filter((question) => question !== false);
  return open.length > 0
    ? gate(title, "review", evidence, `${capitalise(open.join(", and "))}?`)
    : gate(title, "ready", evidence, "Check that another tester could set these up.");
}

function granularity(steps: number): Gate {
  const [title, evidence] = ["Step granularity", `The primary case has ${count(steps, "step")}.`];
  if (steps < FEWEST_STEPS)
    return gate(
      title,
      "review",
      evidence,
      `Could another tester repeat it? Write ${FEWEST_STEPS} to ${MOST_STEPS} steps, with one action in each.`,
    );
  if (steps > MOST_STEPS)
    return gate(
      title,
      "review",
      evidence,
      `Keep to ${MOST_STEPS}: move setup into the preconditions, or split the case.`,
    );
  return gate(title, "ready", evidence, "Keep one action in each step.");
}

function oracle(results: readonly { id: string; expected: string }[], [first, ...others]: readonly Question[]): Gate {
  const title = "Expected oracle";
  if (results.length === 0)
    return gate(title, "blocker", "No expected result is given.", "What shows that the case passed? Set `expected`.");
  const vague = results.flatMap(({ id, expected }) => vagueWords(expected).map((word) => `"${word}" in ${id}`));
  if (vague.length > 0)
    return gate(
      title,
      "review",
      `Vague wording: ${someOf(vague)}.`,
      "Which state, response, message or record would show that? Name it.",
    );
  const evidence = "No expected result has a word from the list of vague terms.";
  if (!first) return gate(title, "ready", evidence, "Compare each with the requirement.");
  const open = [first, ...others].map(({ id }) => id);
  return gate(
    title,
    "ready",
    `${evidence} ${someOf(open)} ${isOrAre(open)} still without an exact result.`,
    `Answer the open questions, starting with ${first.id}: ${first.question}`,
  );
}

function negativeCoverage(cues: number): Gate {
  const status = cues >= 2 ? "ready" : cues === 1 ? "review" : "blocker";
  const action =
    cues >= 2
      ? "Check that the riskiest failure is among them."
      : "What must be refused, and what happens at a limit or after a timeout? Give at least two in `negative-cases`, or under an Edge cases heading.";
  return gate("Negative and boundary coverage", status, `${count(cues, "negative or boundary cue")}.`, action);
}

function traceability(reference: string): Gate {
  return reference
    ? gate("Traceability", "ready", `The cases trace to ${quote(reference)}.`, "Update them when it changes.")
    : gate(
        "Traceability",
        "review",
        "No reference is given.",
        "Which ticket or requirement do the cases prove? Set `reference`.",
      );
}

export function review(
  plan: Plan,
  cases: readonly Case[],
  missing: readonly string[],
  questions: readonly Question[],
): Gate[] {
  const results =
    cases.length > 0 || !plan.expected
      ? cases.filter(({ isProbe }) => !isProbe)
      : [{ id: "the expected result", expected: plan.expected }];
  const probed = new Set(cases.filter(({ isProbe }) => isProbe).map(({ source }) => source));
  return [
    completeness(missing, cases),
    setup(plan, cases[0]),
    granularity(cases[0]?.steps.length ?? plan.steps.length),
    oracle(results, questions),
    negativeCoverage(plan.seeds.filter(({ isEdge, source }) => isEdge || probed.has(source)).length),
    traceability(plan.reference),
  ];
}
