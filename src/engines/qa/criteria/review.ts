import type { Gate } from "../../../core/gate.ts";
import { count, quote } from "../../../core/words.ts";
import { gate, isOrAre, someOf, type Question } from "../review.ts";
import type { Story } from "../story.ts";
import type { Row } from "./rows.ts";

const criteria = (amount: number, type: string) => count(amount, `${type} criterion`, `${type} criteria`);

function behaviorCoverage(positives: number, hasRule: boolean): Gate {
  const title = "Behavior coverage";
  if (positives === 0 && hasRule)
    return gate(title, "review", "Every criterion is a refusal.", "What must still work? Add it as a criterion.");
  return positives > 0
    ? gate(
        title,
        "ready",
        `${criteria(positives, "positive")}, one for each behavior.`,
        "Split any line that bundles two behaviors.",
      )
    : gate(
        title,
        "blocker",
        "No expected behavior is given.",
        "List what must work in `behaviors`, or under an Acceptance criteria heading.",
      );
}

function negativeCoverage(negatives: number): Gate {
  const title = "Negative coverage";
  return negatives > 0
    ? gate(
        title,
        "ready",
        `${criteria(negatives, "negative")}.`,
        "Check that permissions, limits and failures are all among them.",
      )
    : gate(
        title,
        "review",
        "No edge case or rule is given.",
        "What must be refused, and what happens at a limit or after a failure? Answer in `edge-cases`, or under an Edge cases heading.",
      );
}

function actorAndOutcome({ actor, outcome }: Story): Gate {
  const title = "Actor and outcome";
  const sentence = 'or write "As a …, I want …, so that …" in the ticket.';
  if (!actor) return gate(title, "blocker", "No actor is named.", `Who is this for? Set \`actor\`, ${sentence}`);
  if (!outcome)
    return gate(
      title,
      "review",
      `The actor is ${quote(actor)}, but no outcome is given.`,
      `What do they gain? Set \`outcome\`, ${sentence}`,
    );
  return gate(
    title,
    "ready",
    `The actor is ${quote(actor)}, and the outcome is ${quote(outcome)}.`,
    "Keep the actor a role, not a person or a team.",
  );
}

function shape(rows: readonly Row[], questions: readonly Question[]): Gate {
  const title = "Given-When-Then shape";
  if (rows.length === 0) return gate(title, "blocker", "There is no row to check.", "Add an expected behavior.");
  const partial = rows
    .filter(({ steps }) => steps.trigger.length === 0 || steps.result.length === 0)
    .map(({ id }) => id);
  if (partial.length > 0)
    return gate(
      title,
      "review",
      `${someOf(partial)} ${isOrAre(partial)} written without a When or a Then.`,
      "Give each scenario one action and one result.",
    );
  const [first] = questions;
  if (!first)
    return gate(
      title,
      "ready",
      "Every row has an action and a stated result.",
      "Check that a reviewer could pass or fail each Then.",
    );
  const open = `Every row has an action and a check, but the exact result is open for ${someOf(questions.map(({ id }) => id))}.`;
  return gate(title, "ready", open, `Answer the open questions, starting with ${first.id}: ${first.question}`);
}

function specificLanguage(rows: readonly Row[]): Gate {
  const title = "Specific language";
  const found = rows.flatMap(({ id, vague = [] }) => vague.map((word) => `"${word}" in ${id}`));
  return found.length > 0
    ? gate(
        title,
        "review",
        `Vague wording: ${someOf(found)}.`,
        "Which number, message or state would show that? Write it in place of the word.",
      )
    : gate(
        title,
        "ready",
        "No line has a word from the list of vague terms.",
        "The list is short, so read each Then yourself.",
      );
}

export function review(story: Story, rows: readonly Row[], questions: readonly Question[]): Gate[] {
  const total = (type: Row["type"]) => rows.filter((row) => row.type === type).length;
  const quality =
    total("Quality") > 0
      ? ["Accessible feedback and operational evidence each have a row.", "Drop a row that is no risk for this story."]
      : ["Optional, and off.", "Set `quality` if accessibility or audit evidence is a risk for this story."];
  return [
    ...(story.feature
      ? []
      : [gate("Feature", "blocker", "No feature or story is named.", "Set `feature`, or give the ticket a title.")]),
    behaviorCoverage(
      total("Positive"),
      rows.some((row) => row.isRule),
    ),
    negativeCoverage(total("Negative")),
    actorAndOutcome(story),
    shape(rows, questions),
    specificLanguage(rows),
    gate("Quality coverage", "ready", quality[0]!, quality[1]!),
  ];
}
