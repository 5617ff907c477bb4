import { cleanLine } from "../cues.ts";
import { groupsOf, headOf, isPerson, PRONOUNS, singular } from "../language/words.ts";

export interface Story {
  actor: string;
  /** As written after "I want", such as "to reset my password". */
  want?: string;
  outcome?: string;
}

const WANTS =
  "(?:I|we)(?: want| need| would like| wish|['’]d like| (can|should be able to|am able to|must be able to))";
const STORY = new RegExp(
  `(?:^|[:.,\\]–-] )as (?:an?|the):? (.+?),? ${WANTS}:? (.+?)(?:[,.]? (?:so that|so(?= I | we )|in order to|because):?,? (.+?))?(?:\\. |$)`,
  "di",
);
const ROLE_ONLY = /(?:^|: )as (?:an?|the) ([^,.]+?)(?:,| when | who | I |$)/di;
/** What a template leaves for its user to fill in. */
const BLANK = /^(?:[[<{].*[\]>}]|[._…]+|x{3,}|y{3,}|z{3,})$/i;

const filled = (text = "") =>
  BLANK.test(text.replace(/^(?:to|I can) /, "")) ? undefined : cleanLine(text) || undefined;

/** Reads "As a …, I want …, so that …", or "In order to …, as a …, I want …". */
export function storyIn(paragraph: string): Story | undefined {
  const text = paragraph.slice(0, 700);
  const [purpose, reordered] = groupsOf(text, /^in order to (.+?),? (as (?:an?|the) .+)$/di) ?? [];
  const [role, can, want, outcome] = groupsOf(reordered ?? text, STORY) ?? groupsOf(text, ROLE_ONLY) ?? [];
  const actor = filled(role?.replace(/,? (?:if|when|whenever|so that)\b.*/, ""));
  if (!actor || /^(?:result|workaround|follow-up|consequence|first step|side effect|rule|example)$/i.test(actor))
    return undefined;
  return { actor, want: filled(can ? `to ${want}` : want), outcome: filled(purpose ?? outcome) };
}

const NEED =
  /^(?:an? |the )?((?:\w+ ){0,2}\w+) (?:(?:must|should) be able|needs?|wants?) (to .+?)(?: by .*|,? so that (.+?))?(?:\. |$)/di;

/** A story told of its actor: "Editors should be able to schedule a post". */
export function needIn(sentence: string): Story | undefined {
  const [role = "", want, outcome] = groupsOf(sentence.slice(0, 700), NEED) ?? [];
  if (!isPerson(role) || PRONOUNS.has(headOf(role))) return undefined;
  return { actor: role.replace(/\w+$/, (noun) => singular(noun.toLowerCase())), want, outcome: filled(outcome) };
}
