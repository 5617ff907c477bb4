import {
  asOrder,
  asStep,
  AUXILIARIES,
  conjugated,
  doing,
  inflect,
  isOrder,
  parseClause,
  retold,
  type Clause,
} from "./clause.ts";
import { gerundAction, readCondition, telegram, toBe } from "./conditions.ts";
import { effectOf, withArticle } from "./effects.ts";
import { qualifiedSubject, readThing } from "./things.ts";
import { quoted, reading, type LineKind, type Reading, type Voice } from "./reading.ts";
import { baseOf, fromGerund, fromPast, fromThirdPerson, isVerb, PERCEIVING, SYSTEM_VERBS } from "./verbs.ts";
import {
  afterFirstWord,
  definite,
  firstWord,
  groupsOf,
  hasDeterminer,
  headOf,
  indefinite,
  isPerson,
  isPlural,
  lowerFirst,
  masked,
  singular,
  wordsOf,
} from "./words.ts";

const CAN = /^(?:can|may|(?:is|are|(?:should|must|shall|will) be) (?:able|allowed) to) (?!not |only |be |no )(.+)$/di;
const CANNOT =
  /^(?:cannot|can not|can['’]t|can no longer|may not|(?:must|should|shall) (?:not|never)(?: be (?:able|allowed) to)?|(?:is|are) (?:not able|unable|not allowed) to) (.+)$/di;
const AND_GETS = /^(.+?),? (?:and|then|and then) ((?:sees?|receives?|gets?|lands?|is|are) .+)$/di;
const NEVER = /^(?:do not|don['’]t|never) /i;
const LETS = /^(?:allows?|enables?|lets?) (.+?) to (.+)$/di;
const WIDGET =
  /^(?:button|link|page|field|icon|banner|message|menu|tab|dialog|modal|form|column|checkbox|indicator|spinner|toggle|option)s?$/i;
/** Work for the team, which no user does and the product does not do either. */
const CHORE =
  /^(?:implement|build|develop|refactor|document|fix|migrate|design)\b|^(?:add|create|write|update|remove|make)\b.*\b(?:tests?|docs|documentation|readme|support|endpoint|button|functionality|component|logic|migration|changelog|params?|parameters?|validation)\b/i;
/** An edge case with one of these says what must happen. Without, it only names a situation. */
const VERDICT =
  /\b(?:must|should|shall|will|cannot|can['’]t|only|never|no longer|refus|reject|block|den[iy]|prevent|ignor|show|display|redirect|return|respond|warn|told|prompt|requir|allow|limit(?:ed|s)|kept|keep|remain|stay|sees?\b|gets?\b|receiv|appear|logged(?! in| out)|retried|truncat|locks|hidden|skipp|purg|creates?\b|after \d|at (?:most|least)|up to|are not (?:export|includ|count|list|sent|sav|stor|charg))/i;
/** The subject that tickets leave out of "Cannot cancel twice" is the actor. */
const ACTOR_CAN = /^(?:can|cannot|can['’]t|(?:un)?able to|(?:should|must) (?:not )?be able to) (?!be )/i;
const ENDPOINT =
  /^(`?(?:GET|POST|PUT|PATCH|DELETE) \/\S*(?: with(?:out)? .+?)?) (?:(?:should|must) )?(?:returns?|responds? with|answers?|gives?) (.+)$/;
const FAULTY_SERVICE =
  /\b(?:server|service|api|backend|gateway|provider|database|upstream)\b.* (?:5\d\d|429|409|an error)$/i;

/** One member of a group stands for it in a scenario: "Users" gives "the user". */
function oneOf(subject: string): string {
  const head = headOf(subject);
  if (/^(?:we|you|they)$/.test(head)) return "the user";
  const one = lowerFirst(subject)
    .replace(/^(?:all|any|every|each|an?) /, "")
    .replace(head, singular(head));
  return wordsOf(one).at(-1) === singular(head) ? definite(one) : indefinite(one);
}

function attempt(doer: string, written: string, succeeds: boolean): Reading {
  const action = withArticle(inflect(written, (verb) => verb));
  const short = `the ${headOf(doer)}`;
  const otherwise = succeeds ? "the attempt succeeds" : "the attempt is refused";
  return reading({
    trigger: [`${doer} tries to ${action}`],
    result: [effectOf(action, short, succeeds) ?? otherwise],
    doer: short,
  });
}

function personDoes({ subject, verb, predicate }: Clause): Reading | undefined {
  const [able] = groupsOf(predicate, CAN) ?? [];
  if (/^only /i.test(subject) && able) {
    const role = indefinite(oneOf(afterFirstWord(subject)).replace(/^the /, ""));
    const outsider = /^only the /i.test(subject) ? afterFirstWord(subject) : role;
    return { ...attempt("the person", able, false), context: [`there is a person who is not ${outsider}`] };
  }
  if (/^(?:only|no) /i.test(subject)) return undefined;
  // One member cannot stand for "two admins", or for "admins and owners".
  if (/^(?:\d+|two|three|both|several|multiple|many) | and |, /i.test(subject)) {
    const group = lowerFirst(subject);
    if (able && !PERCEIVING.has(firstWord(able)))
      return reading({
        trigger: [`${group} try to ${able}`],
        result: [effectOf(able, "each of them") ?? "the attempt succeeds"],
      });
    return isVerb(verb) && !AUXILIARIES.has(verb) && !PERCEIVING.has(verb)
      ? reading({ trigger: [`${group} ${predicate}`] })
      : undefined;
  }
  const doer = oneOf(subject);
  if (able)
    return PERCEIVING.has(firstWord(able))
      ? reading({ result: [`${doer} can ${able}`], doer: `the ${headOf(doer)}` })
      : attempt(doer, able, true);
  const [unable] = groupsOf(predicate, CANNOT) ?? [];
  if (unable && firstWord(unable) !== "be" && !PERCEIVING.has(firstWord(unable))) return attempt(doer, unable, false);
  if (
    AUXILIARIES.has(verb) ||
    PERCEIVING.has(baseOf(verb) ?? "") ||
    /^(?:lose|lack|need)s?$/.test(verb) ||
    (fromPast(verb) && !isVerb(verb))
  )
    return undefined;
  const [action = predicate, outcome] = groupsOf(predicate, AND_GETS) ?? [];
  const result = outcome ? [`${isPlural(headOf(subject)) ? "they" : `the ${headOf(doer)}`} ${outcome}`] : [];
  return reading({
    trigger: [`${doer} ${conjugated(withArticle(asOrder(action)))}`],
    result,
    doer: `the ${headOf(doer)}`,
  });
}

/** "Clicking Save closes the dialog". */
function actionCauses({ subject, verb, predicate }: Clause, voice: Voice): Reading | undefined {
  const action = subject.includes(" ") && gerundAction(subject, voice);
  // In "Shipping address is required", the first word names a kind of thing.
  const takesObject = /^\S+ (?:an?|the|any|my|their|on|in|out|with|to|by|["`“'A-Z])/.test(subject);
  if (!action || !(takesObject || /^(?:click|press|tapp|select|submitt|enter)ing /i.test(subject))) return undefined;
  const [whom, what] = groupsOf(predicate, LETS) ?? [];
  const agent = /^(?:is|fails|succeeds|works|takes|requires|has|does|doesn't|cannot)$/.test(verb)
    ? "the action"
    : "the system";
  const trigger = [`${voice.who} ${conjugated(withArticle(asOrder(action.slice(voice.who.length + 1))))}`];
  return reading({ trigger, result: [whom ? `${definite(whom)} can ${withArticle(what!)}` : `${agent} ${predicate}`] });
}

/** A line with no subject and verb: an order, a note in telegram style, or a name. */
function readPhrase(text: string, voice: Voice): Reading {
  const first = firstWord(text);
  if (CHORE.test(text)) return quoted(text);
  if (
    /^(?:should|must|shall|will|can|cannot|does)$/.test(first) ||
    (fromThirdPerson(first) && !/^\S+ \w+ed\b/.test(text))
  ) {
    return reading({ result: [`the system ${lowerFirst(text).replace(/^\w+/, first)}`] });
  }
  if (NEVER.test(text)) return reading({ result: [text.replace(NEVER, "the system does not ")] });
  const note = telegram(text);
  if (note) return reading({ result: [note] });
  const verb = fromGerund(first) ?? first;
  const action =
    gerundAction(text, voice) ?? (isOrder(text) ? doing(voice.who, withArticle(lowerFirst(text))) : undefined);
  if (action && SYSTEM_VERBS.has(verb) && !/^\S+ (?:in|out)\b/.test(text))
    return reading({ result: [action.replace(voice.who, "the system")] });
  if (action && PERCEIVING.has(verb)) return reading({ result: [action] });
  if (WIDGET.test(headOf(text)) && !(action && hasDeterminer(afterFirstWord(text)))) {
    return reading({ result: [`${definite(text)} ${toBe(text)} present`] });
  }
  return action && text.includes(" ") ? reading({ trigger: [action] }) : quoted(text);
}

/** What follows a condition is a result, whatever its form. */
export function readResult(written: string, voice: Voice): string {
  const text = retold(written, voice.who);
  if (parseClause(text, voice.actor)) return asStep(text, voice.actor);
  if (/^(?:HTTP )?[1-5]\d\d\b/.test(text)) return `the response is ${text}`;
  if (isOrder(text) && !WIDGET.test(text.split(" ", 2)[1] ?? ""))
    return `${PERCEIVING.has(firstWord(text)) ? voice.who : "the system"} ${conjugated(text)}`;
  const phrase = readPhrase(text, voice);
  return (!phrase.isQuoted && phrase.result[0]) || `the result is: ${text}`;
}

/** A line that holds one clause. */
export function readStatement(written: string, voice: Voice, kind: LineKind): Reading {
  const [, request, answer] = ENDPOINT.exec(written) ?? [];
  if (request)
    return reading({ trigger: [`${voice.who} sends ${request}`], result: [`the endpoint returns ${answer}`] });
  if (NEVER.test(written)) return readPhrase(written, voice);
  const text = ACTOR_CAN.test(written)
    ? `${voice.who} ${/^(?:un)?able/i.test(written) ? "is " : ""}${inflect(retold(written, voice.who), (verb) => verb)}`
    : retold(written, voice.who);
  const clause = parseClause(text, voice.actor);
  const isEdge = kind !== "behavior";
  const statesVerdict =
    kind === "rule" || (VERDICT.test(masked(clause?.predicate ?? firstWord(text))) && !FAULTY_SERVICE.test(text));
  if (!clause)
    return kind === "edge" && !(statesVerdict && isOrder(text)) ? readCondition(text, voice) : readPhrase(text, voice);
  const caused = actionCauses(clause, voice);
  if (caused) return caused;
  const read = isPerson(clause.subject, voice.actor) ? personDoes(clause) : readThing(clause, voice, isEdge);
  // The story's own actor keeps their full name.
  if (read) return headOf(read.doer ?? "") === headOf(voice.who) ? { ...read, doer: undefined } : read;
  if (isEdge && !statesVerdict) return readCondition(text, voice);
  const [rest, amount, unit] =
    groupsOf(text, /^(.+) after (\d+) (seconds?|minutes?|hours?|days?|weeks?|months?)$/di) ?? [];
  if (rest && unit) {
    return reading({
      trigger: [`${amount} ${unit} ${isPlural(unit) ? "have" : "has"} passed`],
      result: [asStep(rest, voice.actor)],
    });
  }
  const [effect, tries] = groupsOf(text, /^(.+) after (\d+ (?:\w+ ){0,2}(?:attempts|tries|failures|retries))$/di) ?? [];
  if (effect)
    return reading({
      trigger: [`${voice.who} makes ${tries}`.replace(/makes(?=.*failures$)/, "causes")],
      result: [asStep(effect, voice.actor)],
    });
  return (isEdge && qualifiedSubject(clause, voice)) || reading({ result: [asStep(text, voice.actor)] });
}
