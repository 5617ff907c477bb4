import { fromPast, fromThirdPerson, isVerb, thirdPerson, wordSet } from "./verbs.ts";
import {
  afterFirstWord,
  definite,
  DETERMINERS,
  firstWord,
  isPerson,
  isPlural,
  joined,
  lowerFirst,
  plain,
  PREPOSITIONS,
  replaceWords,
  wordsOf,
} from "./words.ts";

/** "The link | expires | after a day". */
export interface Clause {
  subject: string;
  /** In lower case. */
  verb: string;
  /** From the verb on. */
  predicate: string;
}

export const AUXILIARIES = wordSet(`
  is are am was were has have had does do did can cannot could must should shall will would may might isn't aren't
  wasn't hasn't haven't doesn't don't can't mustn't shouldn't won't`);

const ADVERBS = /^(?:\w{4,}ly|only|also|always|never|still|then|just|now|no|longer|already)$/;
const CLAUSE_OPENERS = wordSet("when if unless while because so where whether until once and but");
const RELATIVES = wordSet("who that which");

/** These are plural nouns more often than verbs: "Search results show the price". */
const MOSTLY_NOUNS = wordSet(`
  results logs links filters reports requests records changes updates exports imports uploads downloads orders lists
  names emails comments posts reviews alerts limits issues notes types attempts retries times calls rates views refunds`);

function isFinite(words: readonly string[], at: number, actor: string): boolean {
  const word = words[at]!;
  if (AUXILIARIES.has(word)) return true;
  const before = words.slice(0, at).findLast((each) => !ADVERBS.test(each)) ?? "";
  const next = words[at + 1] ?? "";
  const opensPhrase = DETERMINERS.has(before) && !/^(?:this|one)$/.test(before);
  if (before === "" || opensPhrase || PREPOSITIONS.has(before) || AUXILIARIES.has(next)) return false;
  const followsPerson = isPerson(before, actor);
  if (isVerb(word)) return isPlural(before) || before === "i" || (isPlural(words[0]!) && /^[km]b$|\d/.test(before));
  if (fromThirdPerson(word)) {
    if (!MOSTLY_NOUNS.has(word) || DETERMINERS.has(next) || `${word} ${next}` === "times out") return true;
    const verbFollows = words.slice(at + 1).some((each) => AUXILIARIES.has(each) || fromThirdPerson(each));
    return next !== "" && (followsPerson || !(isVerb(next) || verbFollows || fromPast(next) || PREPOSITIONS.has(next)));
  }
  if (fromPast(word)) return followsPerson;
  // A verb that the lists lack still shows by its place: "The importer deduplicates the rows".
  return /^[a-z]{3,}[^su]s$/.test(word) && /^(?:a|an|the|their|its)$/.test(next);
}

/** Finds the main verb of an English sentence. `undefined` for a phrase, an order or another language. */
export function parseClause(text: string, actor = ""): Clause | undefined {
  const written = wordsOf(text);
  const words = written.map(plain);
  if (isVerb(words[0] ?? "") && DETERMINERS.has(words[1] ?? "")) return undefined;
  let inRelative = false;
  for (let at = 1; at < Math.min(words.length, 25); at++) {
    const word = words[at]!;
    if (CLAUSE_OPENERS.has(word) && word !== "and") return undefined;
    if (RELATIVES.has(word)) inRelative = true;
    else if (inRelative)
      inRelative = !(AUXILIARIES.has(word) || isVerb(word) || /(?:s|ed)$/.test(word) || fromPast(word));
    else if (isFinite(words, at, actor)) {
      // In "Without a page, returns the first", what stands before the verb is no subject.
      if (PREPOSITIONS.has(words[0]!) && written[at - 1]!.endsWith(",")) return undefined;
      let start = at;
      while (start > 1 && ADVERBS.test(words[start - 1]!)) start--;
      return { subject: written.slice(0, start).join(" "), verb: word, predicate: written.slice(start).join(" ") };
    }
  }
  return undefined;
}

/** Whether the text opens with a verb's base, as an order does. An unknown verb shows by the article after it. */
export function isOrder(text: string): boolean {
  const [first = "", second = ""] = wordsOf(text).map(plain);
  if (isVerb(first) || first === "be") return true;
  const isOther = [DETERMINERS, PREPOSITIONS, AUXILIARIES, CLAUSE_OPENERS].some((set) => set.has(first));
  return !isOther && /^[a-z]{3,}(?<!s|ed|ing|ly)$/.test(first) && /^(?:an?|the|my|their)$/.test(second);
}

/** Changes the first verb of a phrase, and those that `and` or `or` join to it. */
export function inflect(phrase: string, change: (verb: string) => string | undefined): string {
  let isInfinitive = false;
  return replaceWords(phrase, (word, at, words) => {
    const [before, next] = [plain(words[at - 1]), plain(words[at + 1])];
    if (at === 0 || (at === 1 && ADVERBS.test(before))) {
      return ADVERBS.test(plain(word)) ? word : (change(plain(word)) ?? plain(word)) + (word.endsWith(",") ? "," : "");
    }
    if (before === "to" && isVerb(word) && DETERMINERS.has(next)) isInfinitive = true;
    const isJoined = /^(?:and|or|then)$/.test(before) || words[at - 1]!.endsWith(",");
    const takesObject =
      DETERMINERS.has(next) || /^(?:it|them|in|out|on)$/.test(next) || /^["`“A-Z]/.test(words[at + 1] ?? "");
    const isKnown = isVerb(word) || fromThirdPerson(word) !== undefined || (at === 2 && DETERMINERS.has(next));
    return isJoined && isKnown && !isInfinitive && (takesObject || at <= 2) ? (change(word) ?? word) : word;
  });
}

/** "open the page and sign in" gives "opens the page and signs in". */
export const conjugated = (order: string) =>
  inflect(order, (verb) => (fromThirdPerson(verb) ? verb : thirdPerson(verb)));

/** Someone carrying out an order. In "add a name and email details", "email" may be a verb, so nothing is conjugated. */
export function doing(who: string, order: string): string {
  const told = conjugated(order);
  const words = wordsOf(told);
  const isUnsure = words.some(
    (word, at) => /^(?:and|or|then)$/.test(words[at - 1] ?? "") && isVerb(word) && at < words.length - 1,
  );
  return isUnsure ? `${who} proceeds to ${inflect(order, (verb) => verb)}` : `${who} ${told}`;
}

/** The reverse of `conjugated`. */
export const asOrder = (predicate: string) =>
  inflect(predicate, (verb) => fromThirdPerson(verb) ?? (isVerb(verb) ? verb : verb.replace(/s$/, "")));

const THIRD_PERSON = new Map(
  Object.entries({
    I: "they",
    "I'm": "they are",
    "I've": "they have",
    my: "their",
    My: "their",
    me: "them",
    myself: "themselves",
  }),
);

/** A story is told by its actor, and a scenario about them. */
export function retold(text: string, who: string): string {
  const opening = /^I(?: |(?=['’](?:m|ve) ))/.test(text);
  const rest = opening
    ? text
        .slice(1)
        .replace(/^['’]m/, "am")
        .replace(/^['’]ve/, "have")
        .trim()
    : text;
  const others = replaceWords(rest, (word, at, words) => {
    if (word === "am" && words[at - 1] === "I") return "are";
    return word.replace(/^[\w']+(?=[,;.]?$)/, (bare) => THIRD_PERSON.get(bare) ?? bare);
  });
  if (!opening) return others;
  const verb = firstWord(others);
  if (verb === "don't") return joined(who, "does not", afterFirstWord(others));
  const staysAsItIs = (AUXILIARIES.has(verb) && !/^(?:am|have|do)$/.test(verb)) || (!isVerb(verb) && fromPast(verb));
  return joined(who, staysAsItIs ? others : conjugated(others));
}

/** A sentence as a step of a scenario: in lower case, with the article that its writer left out. */
export function asStep(text: string, actor = ""): string {
  const clause = parseClause(text, actor);
  const isOpenedByPhrase = PREPOSITIONS.has(firstWord(text)) || /[,;]/.test(clause?.subject ?? "");
  return clause && !isOpenedByPhrase ? `${definite(clause.subject)} ${clause.predicate}` : lowerFirst(text);
}
