import { asOrder, asStep, doing, isOrder, parseClause, retold } from "./language/clause.ts";
import { effectOf } from "./language/effects.ts";
import { readLine, voiceOf } from "./language/line.ts";
import type { Reading, Voice } from "./language/reading.ts";
import { baseOf, fromGerund, isVerb, PERCEIVING, wordSet } from "./language/verbs.ts";
import { firstWord, groupsOf, isPerson, lowerFirst, plain, wordsOf } from "./language/words.ts";
import type { Criterion } from "./ticket/read.ts";

/** What the rows of one story have in common. Phrases open with a verb's base, and speak of the actor as "they". */
export interface Setting extends Voice {
  feature: string;
  /** What the story says that the actor does, such as "reset their password". */
  action?: string;
  /** What they do it for, such as "sign in again". */
  goal?: string;
  /** The outcome, when it is a state and no goal, such as "their account stays safe". */
  benefit?: string;
}

/** A line as read, with the action that it leaves to be understood. */
export interface Understood extends Reading {
  /** To stand in for a trigger that the line does not state. */
  implied: string | undefined;
}

const PURPOSE =
  /^(?:so that |so |in order )?(?:(?:I|we|they|(?:the )?\w+) (?:can|could|(?:am|is|are|will be) able to) |to )?(?:be able to )?(.+)$/di;

/** In "reset it", the pronoun points at words that a step leaves behind. */
const DANGLING = /^\w+ (?:it|them)\b/;

/** "so that I can pay my bill" gives "pay their bill". */
function verbPhrase(text: string | undefined): string | undefined {
  const [phrase] = (text && groupsOf(text, PURPOSE)) || [];
  if (!phrase) return undefined;
  const wasMarked = phrase.length < text!.replace(/^so (?:that )?/i, "").length && !phrase.startsWith("be ");
  const isDone =
    fromGerund(firstWord(phrase)) === undefined &&
    isOrder(phrase) &&
    !parseClause(wordsOf(phrase).slice(0, 4).join(" "));
  const ownsIt =
    !/ (?:can|could) /.test(text!.slice(0, -phrase.length)) ||
    isPerson(text!.replace(/^so (?:that )?/i, "").split(/ can | could /)[0]!);
  return ownsIt && (wasMarked || isDone)
    ? retold(
        phrase.replace(/^\w+/, (word) => word.toLowerCase()),
        "they",
      )
    : undefined;
}

export function settingOf(feature: string, actor: string, outcome = "", want?: string): Setting {
  const voice = voiceOf(actor || "user");
  const goal = DANGLING.test(verbPhrase(outcome) ?? "") ? undefined : verbPhrase(outcome);
  const state = retold(outcome.replace(/^so (?:that )?/i, ""), voice.who);
  const action = want?.startsWith("to ") ? verbPhrase(want) : undefined;
  return {
    ...voice,
    feature: feature.includes('"') ? feature : `"${feature}"`,
    action:
      action && !/^(?:be|have|know) /.test(action) && !DANGLING.test(action) && !PERCEIVING.has(firstWord(action))
        ? action
        : undefined,
    goal,
    benefit: !verbPhrase(outcome) && !/^if /i.test(state) && parseClause(state) ? asStep(state) : undefined,
  };
}

/** What a person does in a step, as an order: "the admin tries to save it" gives "save it". */
export function actionIn(step: string, { actor, who }: Voice): string | undefined {
  const clause = parseClause(retold(step, who), actor);
  if (
    !clause ||
    !isPerson(clause.subject, actor) ||
    /^(?:is|are|has|have|can|cannot|should|must|was|does)$/.test(clause.verb)
  )
    return undefined;
  return asOrder(clause.predicate).replace(/^proceed to /, "");
}

/** Two lines that share one of these need not be about the same action. */
const GENERAL_VERBS = wordSet("send make use go do set add enter open click press tap select choose view");

/** Reads each line. One that states no action gets that of an earlier line which it refers to, or else the story's. */
export function understand<C extends Criterion>(cues: readonly C[], setting: Setting): (C & { read: Understood })[] {
  const actions = new Map<string, string>();
  return cues.map((cue) => {
    const read = cue.steps ?? readLine(cue.text, setting, cue.isRule ? "rule" : cue.isEdge ? "edge" : "behavior");
    // In "the Retry button", the word is a label and no action.
    const words = wordsOf(cue.text.replace(/\S{1,40} (?:button|link|icon)\b/g, "")).map(
      (word) => baseOf(plain(word)) ?? "",
    );
    const implied = actions.get(words.find((word) => actions.has(word)) ?? "") ?? setting.action;
    const own =
      read.trigger[0] && !cue.isEdge && !cue.steps && actionIn(read.trigger[0], setting)?.replace(/^try to /, "");
    const verb = firstWord(own || "");
    if (own && isVerb(verb) && !GENERAL_VERBS.has(verb) && !actions.has(verb)) actions.set(verb, own);
    return { ...cue, read: { ...read, implied } };
  });
}

/** The When of a line that states none. */
export function impliedTrigger(
  { implied, doer }: Understood,
  { who, goal, feature }: Setting,
  isEdge: boolean,
): string {
  const subject = doer ?? who;
  const attempt = implied ?? (goal && isVerb(firstWord(goal)) && !PERCEIVING.has(firstWord(goal)) ? goal : undefined);
  if (isEdge && attempt) return `${subject} tries to ${attempt}`;
  return implied ? doing(subject, implied) : `${subject} goes through ${feature}`;
}

/** The Then of a behaviour that states an action only. It says no more than the action's own words. */
export function impliedResult({ trigger, doer }: Reading, setting: Setting): string {
  const action = actionIn(trigger.at(-1) ?? "", setting);
  return (action && effectOf(action, doer ?? setting.who)) || "the action succeeds";
}

/** What to ask of a line that leaves its result open. */
export function questionFor(
  { context, trigger, result, isQuoted }: Reading,
  text: string,
  isEdge: boolean,
): string | undefined {
  if (isQuoted && result.length > 0) return `Who does what to show that "${text}" is met, and what do they see?`;
  if (result.length > 0) return undefined;
  if (!isEdge && trigger.length > 0) return `What shows that it worked when ${trigger.join(" and ")}?`;
  if (isQuoted) return `What should happen in the case "${text}"?`;
  return `What should happen ${trigger.length > 0 ? "when" : "if"} ${lowerFirst((trigger.length > 0 ? trigger : context).join(" and "))}?`;
}
