import { asStep, doing, isOrder, parseClause, retold } from "../language/clause.ts";
import { telegram, toBe } from "../language/conditions.ts";
import { fromPast, isVerb } from "../language/verbs.ts";
import {
  definite,
  firstWord,
  groupsOf,
  headOf,
  indefinite,
  isPerson,
  lowerFirst,
  replaceWords,
  upperFirst,
} from "../language/words.ts";
import { actionIn, type Setting } from "../scenario.ts";
import type { SecondaryType } from "./classify.ts";
import type { Layer } from "./options.ts";

interface Wording {
  name: string;
  /** How to prepare a script. */
  setup: string;
  /** Where a tester looks for the result. */
  evidence: string;
  /** What a script asserts on. */
  assertion: string;
}

export const LAYERS: Record<Layer, Wording> = {
  ui: {
    name: "UI behavior",
    setup: "Start a fresh browser session",
    evidence: "The screen after the last step",
    assertion: "Assert on visible text and roles, not on layout",
  },
  api: {
    name: "API contract",
    setup: "Build the request, with its headers and payload, in an API client",
    evidence: "The response status and body",
    assertion: "Assert on the response status and body",
  },
  workflow: {
    name: "Workflow handoff",
    setup: "Seed a work item in its starting state, with its first owner",
    evidence: "The work item's state and owner after the handoff",
    assertion: "Assert on the work item's state and owner",
  },
  regression: {
    name: "Regression path",
    setup: "Load the fixtures that the last good release was tested with",
    evidence: "The result beside that of the last good release",
    assertion: "Assert that the result matches that of the last good release",
  },
  exploratory: {
    name: "Exploratory charter seed",
    setup: "Set a time box, and start recording the session",
    evidence: "Session notes, with surprises and questions",
    assertion: "Script only what the session shows to be stable",
  },
};

/** What holds whatever the product's answer is, for a line that states no result. */
export const INVARIANTS: Record<SecondaryType, string> = {
  Security: "nothing is shown or changed without the right to it",
  Resilience: "no data is lost or duplicated",
  Boundary: "no value outside the allowed range is saved",
  Exploratory: "what happens is noted, with any surprise or question",
  Negative: "no unintended change is made",
};

/** A When as an instruction to the tester. */
export function asInstruction(step: string, setting: Setting): string {
  const action = actionIn(step, setting);
  const own = (word: string, at: number, words: string[]) =>
    word === "their" ? (words[at + 1] === "own" ? "your" : "the") : word;
  if (action) return upperFirst(replaceWords(action, own));
  // The tester is the "I" of a scenario.
  const [, verb = "", rest = ""] = /^(?:I|we) (\w+)(.*)$/is.exec(step) ?? [];
  if (isVerb(verb) && !/^(?:am|are|have|can|do)$/.test(verb))
    return upperFirst(verb + rest.replace(/\b(?:my|our)\b/g, "your"));
  if (isOrder(step) && !parseClause(step)) return upperFirst(step);
  return `${/\b(?:ends|finishes|completes|expires|arrives|passed|loads)$/.test(step) ? "Wait until" : "Make sure that"} ${step}`;
}

/** An instruction to the tester as a When. */
export function asWhen(instruction: string, { who, actor }: Setting): string {
  const clause = parseClause(instruction, actor);
  const opensWithVerb =
    isVerb(firstWord(instruction)) && !(clause && (isPerson(clause.subject, actor) || !clause.subject.includes(" ")));
  if (/^(?:GET|POST|PUT|PATCH|DELETE) /.test(instruction)) return `${who} sends ${instruction}`;
  if (opensWithVerb || (!clause && isOrder(instruction))) return doing(who, instruction);
  const [place, order = ""] = groupsOf(instruction, /^((?:on|in|from|under) [^,]+), (.+)$/di) ?? [];
  if (place && isVerb(firstWord(order))) return `${lowerFirst(place)}, ${doing(who, order)}`;
  return clause ? asStep(retold(instruction, who), actor) : `${who} takes this step: ${instruction}`;
}

/** A precondition as a Given. */
export function asState(text: string, { who, actor }: Setting): string {
  if (parseClause(text, actor)) return asStep(retold(text, who), actor);
  if (/^(?:logged|signed) (?:in|out)\b/i.test(text)) return `${who} is ${lowerFirst(text)}`;
  if (isOrder(text) && /^\S+ (?:an?|the|in|out) /.test(text)) return doing(who, text);
  const [thing, state] = groupsOf(text, /^((?:\S+ ){0,3}\S+) (on|off|available|reachable)$/di) ?? [];
  if (thing && !fromPast(headOf(thing))) return `${definite(thing)} ${toBe(thing)} ${state}`;
  // "Given an active token" needs no verb, only its article.
  return telegram(text) ?? (/^[A-Z][a-z]+ [a-z]+ with /.test(text) ? indefinite(text) : lowerFirst(text));
}
