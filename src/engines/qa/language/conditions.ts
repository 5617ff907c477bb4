import { asStep, AUXILIARIES, conjugated, doing, inflect, isOrder, parseClause, retold } from "./clause.ts";
import { reading, type Reading, type Voice } from "./reading.ts";
import { fromGerund, fromPast, isVerb, wordSet } from "./verbs.ts";
import {
  definite,
  firstWord,
  groupsOf,
  headOf,
  indefinite,
  isPerson,
  isPlural,
  lowerFirst,
  hasDeterminer,
  plain,
  PREPOSITIONS,
  singular,
  wordsOf,
} from "./words.ts";

/** Things that someone does, as against things that there are. */
export const ATTEMPTS = wordSet("attempt retry request submission login call click upload payment purchase transfer");
const MISHAPS = wordSet(
  "response error timeout failure outage conflict crash exception loss interruption latency delay",
);
const FLAW =
  /^(?:an? |the )?(missing|expired|invalid|empty|blank|unavailable|revoked|locked|disabled|malformed|unknown|unsupported|incorrect|wrong|corrupt(?:ed)?|insufficient|slow|stale) (.+)$/di;
const TRAILING_FLAW = /^(.+?) ((?:not |already |too )\w+|missing|unavailable|empty|offline|down|full|\w{3,}ed)$/di;
/** Nobody does these to a thing: an export "has failed", where a draft "is saved". */
const HAPPENINGS = wordSet("failed expired ended crashed arrived succeeded occurred passed");
const UNCOUNTED = wordSet("authorization authorisation authentication permission access data input latency loss");

export const toBe = (phrase: string) => (isPlural(headOf(phrase)) ? "are" : "is");

const named = (phrase: string) => (UNCOUNTED.has(phrase.toLowerCase()) ? lowerFirst(phrase) : definite(phrase));

/** "Submitting a form" as the actor's action. */
export function gerundAction(text: string, { who }: Voice): string | undefined {
  return fromGerund(firstWord(text)) && `${who} ${conjugated(inflect(text, fromGerund))}`;
}

/** Restores the verb of a note such as "Draft saved on exit". */
export function telegram(text: string): string | undefined {
  const words = wordsOf(text);
  const done = words.findIndex((word, at) => at > 0 && !isVerb(plain(word)) && fromPast(plain(word)) !== undefined);
  const subject = words.slice(0, done).join(" ");
  const opensWithVerb =
    fromGerund(firstWord(text)) ||
    (isVerb(firstWord(text)) && done < words.length - 1 && !PREPOSITIONS.has(words[done + 1]!));
  if (done < 1 || done > 4 || opensWithVerb || / (?:an?|the|my|their|of|for|with|to|and)\b/.test(subject))
    return undefined;
  const next = words[done + 1];
  if (next !== undefined && !PREPOSITIONS.has(next) && !/ly$|^(?:when|if|and|twice)$/.test(next)) return undefined;
  // Whoever writes the article has left nothing out: "The price changed".
  if (/^the /i.test(subject)) return lowerFirst(text);
  const [, thing = "", adverb = ""] = /^(.+?)((?: (?:already|not|never|just|\w+ally|\w+fully))*)$/.exec(subject)!;
  const has = toBe(thing) === "is" ? "has" : "have";
  const verb = HAPPENINGS.has(plain(words[done])) ? has : toBe(thing);
  return [named(thing), verb + adverb, ...words.slice(done)].join(" ");
}

/** A condition that is only named, such as "expired credential". */
function namedCondition(text: string, voice: Voice): Reading {
  const head = singular(headOf(text));
  const action = gerundAction(text, voice);
  if (action) return reading({ trigger: [action] });
  if (isPerson(text, voice.actor))
    return reading({ context: [`there ${toBe(text)} ${indefinite(text)}`], doer: `the ${head}` });
  if (MISHAPS.has(head)) {
    const mishap = UNCOUNTED.has(head) ? lowerFirst(text) : indefinite(text);
    if (plain(wordsOf(text).at(-1)) !== headOf(text)) return reading({ context: [`there ${toBe(text)} ${mishap}`] });
    return reading({ context: [`${mishap} ${toBe(text) === "is" ? "occurs" : "occur"}`] });
  }
  const [flaw, thing] = groupsOf(text, FLAW) ?? groupsOf(text, TRAILING_FLAW)?.reverse() ?? [];
  const note = telegram(text);
  if (note && !FLAW.test(text)) return reading({ context: [note] });
  if (flaw && thing) {
    const state = `${toBe(thing)} ${flaw.toLowerCase()}`
      .replace("is expired", "has expired")
      .replace("are expired", "have expired");
    return reading({
      context: [`${isPlural(headOf(thing)) && !hasDeterminer(thing) ? "the " : ""}${named(thing)} ${state}`],
    });
  }
  if (ATTEMPTS.has(head) && !isOrder(text.replace(/^duplicate /i, "a "))) {
    return reading({ trigger: [`${voice.who} makes ${indefinite(text)}`] });
  }
  if (isOrder(text) && !/^duplicate \w+$/i.test(text)) return reading({ trigger: [doing(voice.who, text)] });
  if (/^no /i.test(text)) return reading({ context: [`there ${toBe(text)} ${lowerFirst(text)}`] });
  if (
    / (?:over|under|with|without|than|of) |^duplicate |^too many /i.test(text) ||
    (isPlural(headOf(text)) && / in /.test(text))
  ) {
    return reading({ context: [`there ${toBe(text)} ${indefinite(text)}`] });
  }
  return reading({ context: [`this condition applies: ${text}`], isQuoted: true });
}

/** A state goes to Given and an event to When. `isEvent` says that the line itself wrote "when". */
export function readCondition(written: string, voice: Voice, isEvent = false): Reading {
  const text = retold(written, voice.who);
  const clause = parseClause(text, voice.actor);
  if (!clause) return namedCondition(text, voice);
  const { subject, verb, predicate } = clause;
  const step = asStep(text, voice.actor);
  const isState =
    AUXILIARIES.has(verb) || /^(?:exist|lack|contain|exceed)s?$/.test(verb) || (fromPast(verb) && !isVerb(verb));
  const isActor = isPerson(subject, voice.actor);
  const happens = isEvent || (!isState && isActor && !/^loses?$/.test(verb));
  const doer = isActor && /^an? /i.test(subject) ? `the ${headOf(subject)}` : undefined;
  return reading(
    happens
      ? { trigger: [step] }
      : { context: [step], doer: isActor ? (doer ?? subjectOf(step, predicate)) : undefined },
  );
}

function subjectOf(step: string, predicate: string): string | undefined {
  const subject = step.slice(0, -predicate.length - 1);
  return subject.startsWith("the ") && !isPlural(headOf(subject)) ? subject : undefined;
}
