import { cleanLine } from "./cues.ts";
import { lowerFirst, upperFirst } from "./language/words.ts";
import type { Ticket } from "./ticket/read.ts";

export interface Story {
  feature: string;
  actor: string;
  outcome: string;
}

/** An option wins over a heading of the ticket, and that over its story sentence. */
export function storyOf(given: Partial<Story>, ticket: Ticket): Story {
  const first = (...texts: (string | undefined)[]) => texts.map((text) => cleanLine(text ?? "")).find(Boolean) ?? "";
  const actor = first(given.actor, ticket.linesOf("actor")[0]?.text, ticket.story?.actor).replace(
    /^(?:as )?(?:an?|the) /i,
    "",
  );
  return {
    feature: upperFirst(first(given.feature, ticket.feature)),
    // "Site User" is a role and no name.
    actor: /^(?:[A-Z][a-z]+ ?)+$/.test(actor) ? actor.split(" ").map(lowerFirst).join(" ") : lowerFirst(actor),
    outcome: first(given.outcome, ticket.linesOf("outcome")[0]?.text, ticket.story?.outcome),
  };
}
