import { conjugated, type Clause } from "./clause.ts";
import { ATTEMPTS, toBe } from "./conditions.ts";
import { reading, type Reading, type Voice } from "./reading.ts";
import { fromPast, SYSTEM_VERBS, wordSet } from "./verbs.ts";
import {
  definite,
  groupsOf,
  hasDeterminer,
  headOf,
  indefinite,
  isPerson,
  isPlural,
  isQualified,
  joined,
  lowerFirst,
  singular,
} from "./words.ts";

/** What a person presents in order to be let through. */
const PRESENTED = wordSet("link token code coupon voucher card password credential key invitation");
const INPUTS = wordSet(`
  password name username email address title description comment message file image photo attachment field value amount
  quantity date number code reason query upload url input`);
const FORBIDDEN = /^(?:cannot|can not|can['’]t|can no longer|may not|(?:must|should|shall) (?:not|never)) (.+)$/di;

/** "A paid order cannot be cancelled" is tested by trying to cancel one. */
function undergoes({ subject, predicate }: Clause, { who }: Voice): Reading | undefined {
  const [modal, done = "", rest = ""] =
    groupsOf(predicate, /^(can|cannot|can not|can['’]t|can no longer) be (?:successfully )?(\w+)(?: (.+))?$/di) ?? [];
  const verb = fromPast(done);
  if (!verb || SYSTEM_VERBS.has(verb) || /^(?:by|and|or|only) /.test(rest)) return undefined;
  const [thing, happens] = [`the ${headOf(subject)} ${toBe(subject)}`, modal!.toLowerCase() === "can"];
  const result = happens
    ? `${thing} ${done}`
    : verb.endsWith("use") || rest
      ? "the attempt is refused"
      : `${thing} not ${done}`;
  return reading({ trigger: [joined(who, "tries to", verb, definite(subject), rest)], result: [result] });
}

/** "The name must be unique" says which names are accepted. */
function inputRule({ subject, predicate }: Clause, _voice: Voice, isEdge: boolean): Reading | undefined {
  if (!INPUTS.has(singular(headOf(subject)))) return undefined;
  const [forbidden] = groupsOf(predicate, FORBIDDEN) ?? [];
  const [rule = ""] = forbidden ? [forbidden] : (groupsOf(predicate, /^(?:must|has to|have to) (.+)$/di) ?? []);
  const [, verb, next = ""] = /^(be|meet|contain|have|match|exceed) (\S+)/.exec(rule) ?? [];
  if (!verb || (verb === "be" && (fromPast(next) || /ed$|^(?:visible|available|able)/.test(next)))) return undefined;
  const [thing, is, isMany] = [definite(subject), toBe(subject), isPlural(headOf(subject))];
  const holds = isMany ? rule.replace(/^be\b/, "are") : conjugated(rule);
  if (!isEdge && !forbidden)
    return reading({ result: [`${thing} ${is} accepted only if ${isMany ? "they" : "it"} ${holds}`] });
  const broken =
    verb === "be"
      ? rule
          .replace("be", `${is} not`)
          .replace(/not at least/, "under")
          .replace(/not at most/, "over")
      : `${isMany ? "do" : "does"} not ${rule}`;
  return reading({
    context: [`${thing} ${forbidden ? holds : broken}`],
    result: [`the ${headOf(subject)} ${is} not accepted`],
  });
}

/** "The Help link opens the guide" is tested by following it. */
function control({ subject, verb, predicate }: Clause, { who }: Voice): Reading | undefined {
  const head = headOf(subject);
  if (/^(?:no longer works?|(?:does|do) not work|stops? working)\b/.test(predicate)) {
    return reading({
      trigger: [`${who} tries to use ${definite(subject)}${predicate.replace(/^.*?work\w*/, "")}`],
      result: ["the attempt is refused"],
    });
  }
  if (!/^(?:link|button|icon|tab)$/.test(head) || /\b(?:expired|invalid|used)\b/i.test(subject)) return undefined;
  if (
    !/^(?:opens|leads|takes|redirects|navigates|downloads|closes|submits|saves|starts|clears|removes|deletes|triggers)$/.test(
      verb,
    )
  )
    return undefined;
  return reading({
    trigger: [`${who} ${head === "link" ? "follows" : "selects"} ${definite(subject)}`],
    result: [`the ${head} ${predicate}`],
  });
}

/** A sentence about a thing, whose verb tells how to test it. */
export function readThing(clause: Clause, voice: Voice, isEdge: boolean): Reading | undefined {
  if (/^(?:only|no) /i.test(clause.subject)) return undefined;
  return undergoes(clause, voice) ?? inputRule(clause, voice, isEdge) ?? control(clause, voice);
}

/** "A viewer without permission is refused" holds its own condition, in its subject. */
export function qualifiedSubject({ subject, verb, predicate }: Clause, voice: Voice): Reading | undefined {
  const head = headOf(subject);
  const isKind = /^an? /i.test(subject) || !hasDeterminer(subject);
  // "An error message is shown" tells the result, and no condition.
  const isOutput = /^(?:message|error|warning|banner|alert|notice|button|page|notification|toast)s?$/.test(head);
  if (
    !isKind ||
    isOutput ||
    !isQualified(subject) ||
    !/^[a-z]+$/.test(head) ||
    /^(?:must|should|can)\b/.test(predicate)
  )
    return undefined;
  const shows = /^(?:show|display|return)s?$/.test(verb) && !isPerson(subject, voice.actor);
  // Only a fault is answered by the product. "Cancelled orders show a badge" is about the orders.
  const isFault = /\b(?:error|message|warning|[45]\d\d)\b/i.test(predicate);
  const result = [shows && isFault ? `the system ${conjugated(predicate)}` : `the ${head} ${predicate}`];
  if (ATTEMPTS.has(singular(head))) return reading({ trigger: [`${voice.who} makes ${indefinite(subject)}`], result });
  if (PRESENTED.has(singular(head)))
    return reading({ trigger: [`${voice.who} uses ${indefinite(subject.replace(head, singular(head)))}`], result });
  const doer = isPerson(subject, voice.actor) ? `the ${singular(head)}` : undefined;
  if (doer && isPlural(head)) {
    const one = indefinite(subject.replace(head, singular(head)));
    return reading({ context: [`there is ${one}`], result: [`${lowerFirst(subject)} ${predicate}`], doer });
  }
  return reading({ context: [`there ${toBe(subject)} ${indefinite(subject)}`], result, doer });
}
