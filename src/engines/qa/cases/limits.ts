import { DETERMINERS, isPlural, masked, PREPOSITIONS, singular } from "../language/words.ts";
import { AUXILIARIES } from "../language/clause.ts";

export interface Probe {
  position: "below" | "at" | "above";
  /** Such as "11 files". */
  value: string;
  /** Whether the stated rule comes into force at this value. `undefined` when the words leave that open. */
  bites: boolean | undefined;
}

export interface Limit {
  /** Such as "10 files". */
  amount: string;
  probes: Probe[];
}

type Zone = "<" | "<=" | ">" | ">=" | "after";

const NUMBER = String.raw`([$€£]?)(\d{1,3}(?:,\d{3}){1,3}|\d{1,12})(\.\d{1,4})?(?![.,]?\d)`;
const UNIT = String.raw`(?:( ?%| ?[a-z]{1,20})(?![\w-]))?`;
const UPPER = "at most|up to|max(?:imum|\\.)?(?: \\w+){0,3}?:?|(?:limit(?:ed)?|cap(?:ped)?)(?: of| is| to| at|:)";
const LOWER = "at least|min(?:imum|\\.)?(?: \\w+){0,3}?:?";
const MORE = "(?:more|larger|longer|greater|bigger|higher|older) than|over|above|exceed(?:s|ing)?|>";
const LESS = "(?:less|fewer|smaller|shorter|lower|younger) than|under|below|<";
const STATED = new RegExp(
  `(?<![\\w-])(?:(?<upper>${UPPER}|<=)|(?<lower>${LOWER}|>=)|(?<more>${MORE})|(?<less>${LESS})|(?<after>after)|(?<within>within)) (?:the |an? )?${NUMBER}${UNIT}`,
  "gi",
);
const RANGE = new RegExp(`\\b(?:between|must be|from) ${NUMBER}(?: and | to | ?[-–] ?)${NUMBER}${UNIT}`, "gi");
const SUFFIXED = new RegExp(
  `(?<![\\w.,])${NUMBER}(\\+)?${UNIT}(?: (or more|or (?:less|fewer)|limit|max(?:imum)?|min(?:imum)?)\\b)?`,
  "gi",
);
/** The "50MB" of "over 10,000 lines or 50MB". */
const SECOND_AMOUNT = new RegExp(`^,? (?:or|and) ${NUMBER}${UNIT}`, "i");
const TIME = /^ ?(?:ms|s|secs?|(?:milli)?seconds?|mins?|minutes?|h|hours?|days?|weeks?|months?|years?)$/i;

/** A size or a time is not counted in whole units, so its neighbours are one smaller unit away. */
function smallerUnit(unit: string): string | undefined {
  if (/^ ?(?:[kmgt]i?b|(?:kilo|mega|giga)bytes?)$/i.test(unit)) return "1 byte";
  if (/^ (?:mins?|minutes?)$/i.test(unit)) return "1 second";
  if (/^ ?(?:h|hours?|days?)$/i.test(unit)) return "1 minute";
  return /^ (?:weeks?|months?|years?)$/i.test(unit) ? "1 day" : undefined;
}

function limitOf(
  [currency = "", whole = "", fraction = "", word = ""]: readonly (string | undefined)[],
  zone: Zone,
): Limit {
  const noun = word.trim().toLowerCase();
  const isUnit =
    ![DETERMINERS, PREPOSITIONS, AUXILIARIES].some((set) => set.has(noun)) && !/^(?:and|or|if|when|but)$/.test(noun);
  const unit = isUnit && currency === "" ? word : "";
  const amount = currency + whole + fraction + unit;
  const decimals = currency ? 2 : Math.max(0, fraction.length - 1);
  const neighbour = (step: number) => {
    const smaller = smallerUnit(unit);
    if (smaller) return `${amount} ${step < 0 ? "minus" : "plus"} ${smaller}`;
    const value = Number(whole.replaceAll(",", "") + fraction) + step / 10 ** decimals;
    const digits = value.toFixed(decimals).replace(/\B(?=(\d{3})+(?!\d))/g, whole.includes(",") ? "," : "");
    const wasOne = whole === "1" && /^ [a-z]{3,}$/.test(unit) && !isPlural(unit);
    return currency + digits + (digits === "1" && unit.length > 3 ? singular(unit) : wasOne ? `${unit}s` : unit);
  };
  const isUpper = !zone.startsWith("<");
  const at = zone === "after" && TIME.test(unit) ? undefined : zone.length > 1;
  return {
    amount,
    probes: [
      { position: "below", value: neighbour(-1), bites: !isUpper },
      { position: "at", value: amount, bites: at },
      { position: "above", value: neighbour(1), bites: isUpper },
    ],
  };
}

/** "Must be under 5" bites from 5 on, where "under 5 is refused" and "must not be under 5" bite below it. */
function zoneOf(groups: Record<string, string | undefined>, before: string, behind: string): Zone {
  if (groups.after) return "after";
  // "Up to a day before" is the least notice, not the most.
  if (groups.upper && /^ (?:before|ahead|prior|in advance)\b/i.test(behind)) return "<";
  if (groups.within) return /\b(?:cannot|can['’]t|not)\b/i.test(before) ? "<=" : ">";
  if (groups.upper) return ">";
  if (groups.lower)
    return /\b(?:must|should|needs?|requires?|required|min\w*|be|has|have|contains?)\b|^$/i.test(before) ||
      /^min/i.test(groups.lower)
      ? "<"
      : ">=";
  const isDemanded =
    /\b(?:must|should|shall|has to|have to|needs? to)\b(?: \w+){0,2} $/i.test(before) &&
    !/\b(?:not|no|never|reject|refuse|block)\b/i.test(before);
  if (groups.more) return isDemanded ? "<=" : ">";
  return isDemanded ? ">=" : "<";
}

/** "Loads in under 2 seconds" and "arrives within a minute" are measured, and no tester can set them a little higher. */
function isSetByTester(groups: Record<string, string | undefined>, unit: string, before: string): boolean {
  if (groups.after) return TIME.test(unit) || isPlural(unit);
  if (groups.within) return TIME.test(unit) && /\b(?:can|cannot|can['’]t|may|only)\b/i.test(before);
  return !(
    TIME.test(unit) &&
    /\b(?:in|takes?|latency|(?:response|load) time)\b(?: (?:is|of|no|must be|should be))? $/i.test(before)
  );
}

/** The numeric limits that a line states. A number with no word of limit, such as an id or a status, is none. */
export function limitsIn(line: string): Limit[] {
  // A limit is often an aside, so only quotations are hidden.
  const text = masked(line.slice(0, 1000).replace(/[()]/g, " ")).replace(
    /\b(\d+) (?:failed|wrong|consecutive|unsuccessful|incorrect|active|open) /gi,
    "$1 ",
  );
  const ranges = [...text.matchAll(RANGE)].flatMap((match) => [
    limitOf([...match.slice(1, 4), match[7]], "<"),
    limitOf(match.slice(4), ">"),
  ]);
  const stated = [...text.matchAll(STATED)].flatMap((match) => {
    const [groups, amount] = [match.groups!, match.slice(-4)];
    const [before, behind] = [text.slice(0, match.index), text.slice(match.index + match[0].length)];
    if (!isSetByTester(groups, amount[3] ?? "", before)) return [];
    const zone = zoneOf(groups, before, behind);
    const other = SECOND_AMOUNT.exec(behind)?.slice(1);
    return [amount, ...(other?.[3] && !groups.after ? [other] : [])].map((each) => limitOf(each, zone));
  });
  const suffixed = [...text.matchAll(SUFFIXED)].flatMap(([, currency, whole, fraction, plus, unit, suffix = ""]) => {
    if (!plus && !suffix) return [];
    return limitOf([currency, whole, fraction, unit], plus || /more|min/i.test(suffix) ? "<" : ">");
  });
  const all = [...ranges, ...stated, ...suffixed];
  return all.filter((limit, at) => all.findIndex((other) => other.amount === limit.amount) === at);
}
