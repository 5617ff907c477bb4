import { capitalise } from "../../../core/words.ts";
import { wordSet } from "./verbs.ts";

export const DETERMINERS = wordSet(`
  a an the this that these those each every any all no some both either neither another my our your their his her its
  one two three four five six seven eight nine ten only`);

export const PREPOSITIONS = wordSet(`
  of in on at to for from with without by via over under above below into per after before during within than as
  between across through about`);

export const PRONOUNS = wordSet(`
  i we you he she it they there nothing everything something anything nobody everyone anyone someone`);

const PEOPLE = wordSet(`
  user admin administrator customer visitor guest member viewer editor owner operator agent client tester developer
  manager shopper buyer seller author reviewer approver student teacher patient employee subscriber maintainer person
  veteran doctor nurse clinician recruiter candidate applicant merchant vendor supplier rider learner instructor accountant
  people caller player contributor moderator analyst engineer reader i we you he she they anyone someone`);

const NAMES = wordSet(`
  Google Apple Stripe Slack Jira Docker Kubernetes Prometheus Grafana Redis Postgres Chrome Firefox Safari Android
  Windows Linux Excel Microsoft Facebook Amazon Azure Okta Kafka Python Java English I`);

/** Quoted text, code and asides, in which no word is the sentence's own. */
const QUOTED = /`[^`]{0,300}`|"[^"]{0,300}"|“[^”]{0,300}”|(?<!\w)'[^']{0,300}'(?!\w)|\([^()]{0,300}\)/g;

/** The text at its own length, with quoted parts blanked so that a pattern cannot match in them. */
export const masked = (text: string) => text.replace(QUOTED, (part) => "\0".repeat(part.length));

/** The groups of a pattern with the `d` flag, matched outside quotes. A group that took no part is empty. */
export function groupsOf(text: string, pattern: RegExp): string[] | undefined {
  return pattern
    .exec(masked(text))
    ?.indices!.slice(1)
    .map((range) => (range ? text.slice(...range) : ""));
}

/** A quotation counts as one word. */
export function wordsOf(text: string): string[] {
  return [...masked(text).matchAll(/\S+/g)].map(({ index, 0: word }) => text.slice(index, index + word.length));
}

/** A word as the word lists have it. */
export const plain = (word = "") =>
  word
    .toLowerCase()
    .replace("’", "'")
    .replace(/[,;:.]$/, "");

export const firstWord = (text: string) => plain(text.split(" ", 1)[0]);

export const afterFirstWord = (text: string) => text.replace(/^\S+ ?/, "");

export const joined = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(" ");

export const isPlural = (noun: string) => /[^su']s$|^(?:people|we|they|you)$/.test(noun) && !noun.endsWith("is");

export const singular = (noun: string) =>
  isPlural(noun) ? noun.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|s$/, "") : noun;

const AMOUNT =
  /^(?:(?:more|fewer|less) than|over|under|up to|at (?:least|most)|too (?:many|few|much)|many|several|multiple) /i;

/** The words of a noun phrase up to its main noun: "a large file" in "a large file from the archive". */
function upToHead(phrase: string): string[] {
  const words = wordsOf(phrase.replace(AMOUNT, ""));
  const ends =
    /^(?:who|that|which|whose|\(.*|(?:larg|long|old|small|short|bigg|great|high|low)er|exceeding|containing)$/;
  const end = words.findIndex((word, at) => at > 0 && (PREPOSITIONS.has(plain(word)) || ends.test(plain(word))));
  return end < 0 ? words : words.slice(0, end);
}

export const headOf = (phrase: string) => plain(upToHead(phrase).at(-1));

/** Whether a noun phrase says more than its noun, as "a completed export" does and "the export" does not. */
export const isQualified = (phrase: string) => wordsOf(phrase).length > (DETERMINERS.has(firstWord(phrase)) ? 2 : 1);

export function isPerson(phrase: string, actor = ""): boolean {
  const head = singular(headOf(phrase));
  return PEOPLE.has(head) || (head !== "" && head === singular(headOf(actor)));
}

/** For the middle of a sentence. Names, acronyms and identifiers keep their capitals. */
export function lowerFirst(text: string): string {
  const [first = "", second = ""] = text.split(" ", 2);
  const isCommon = DETERMINERS.has(plain(first)) || PEOPLE.has(singular(plain(first)));
  const isName = NAMES.has(first.replace(/'.*/, "")) || (!isCommon && /^[A-Z][a-z]/.test(second));
  return /^[A-Z][a-z'’-]*[,:]?$/.test(first) && !isName ? text.charAt(0).toLowerCase() + text.slice(1) : text;
}

/** Identifiers such as `iOS`, `user_id` and `app.js` keep their case. */
export const upperFirst = (text: string) => (/^[a-z][a-z'’-]*(?:[ ,:]|$)/.test(text) ? capitalise(text) : text);

export const asSentence = (text: string) => upperFirst(text) + (/[.!?…]$/.test(text) ? "" : ".");

export const hasDeterminer = (phrase: string) =>
  DETERMINERS.has(firstWord(phrase)) || PRONOUNS.has(firstWord(phrase)) || /^\d/.test(phrase) || AMOUNT.test(phrase);

/** Tickets drop articles: "Link expires". A plural or a name needs none. */
export function definite(phrase: string): string {
  const text = lowerFirst(phrase);
  // "Sorting by date" and "based on" take no article, where "shipping address" does.
  if (
    /^[a-z]{3,}(?:ing|ed)(?:$| (?:by|on|to|in|for|with|an?|the) )/.test(text) &&
    !/^(?:string|setting|booking|listing|warning|rating|speed|heading|meeting)\b/.test(text)
  )
    return text;
  const isName = NAMES.has(text.split(" ", 1)[0]!) || (!text.includes(" ") && !/^(?:[a-z-]+|[A-Z]+)$/.test(text));
  const isMethod = /^(?:GET|POST|PUT|PATCH|DELETE) /.test(text);
  const needsNone = isPlural(headOf(text)) && !/^(?:previous|last|first|same) /.test(text);
  return hasDeterminer(text) || isName || isMethod || needsNone ? text : `the ${text}`;
}

export function indefinite(phrase: string): string {
  const text = lowerFirst(phrase);
  if (hasDeterminer(text) || isPlural(headOf(text))) return text;
  return `${/^(?:[aeio]|u(?!s[eau]|ni[qtv]|rl|i\b)|hour|htt|sms|ssh|sso)/i.test(text) ? "an" : "a"} ${text}`;
}

/** Replaces whole words outside quotes. */
export function replaceWords(text: string, replace: (word: string, at: number, words: string[]) => string): string {
  return wordsOf(text).map(replace).join(" ");
}
