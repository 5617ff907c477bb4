import { findIssuedTokens, MASK, maskRanges } from "../../core/text/secrets.ts";
import { reading, type Reading } from "./language/reading.ts";
import { groupsOf, upperFirst } from "./language/words.ts";

/** One line of input, from which one row is made. */
export interface Cue {
  text: string;
  /** Where it is written, such as `story.md:12` or `behaviors:3`. */
  source: string;
  /** An id that its writer gave it. */
  id?: string;
  /** Steps that its writer gave it, which are never reworded. */
  steps?: Reading;
  isTicked?: boolean;
  /** Still open from the draft that it was read from. */
  question?: string;
}

const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u200b\u202a-\u202e\u2066-\u2069]/g;
export const MARKER = /^(?:[-*+•] |-- |-(?=[A-Z[])|\d{1,3}[.)] ){0,2}(?:\[([ xX])\] ?)?/;
const SET_OFF_ID =
  /^[[(]?([A-Z][A-Z\d]{0,11}(?:[-_][A-Z\d]{1,12}){0,2}[-_]\d{1,5}(?:\.\d{1,3}){0,3}[a-z]?)(?:[\])]:?|[:.]| [-–—]|(?= \()|$)(?: |$)/;
/** Without a colon or brackets, "UTF-8 files" and "SHA-256 sums" would lose their first word. */
const USUAL_ID = /^[[(]?((?:AC|TC|EC|REQ|FR|NFR)[-_ ]?\d{1,5}(?:\.\d{1,3}){0,3}[a-z]?)[\])]?(?:[:.)]| [-–—])?(?: |$)/i;
const INLINE_SCENARIO = /^given:? (.+?)[,;]? when:? (.+?)[,;]? then:? (.+)$/di;

/** One line with single spaces, and with no issued token in it. */
export function oneLine(text: string): string {
  const line = text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim();
  return maskRanges(line, findIssuedTokens(line), () => MASK);
}

/** Without its full stop, too. */
export const cleanLine = (text: string) => oneLine(text).replace(/(?<!\.|\betc) ?[.,;]$/, "");

export function splitId(text: string): { id?: string; text: string } {
  const match = SET_OFF_ID.exec(text) ?? USUAL_ID.exec(text);
  return match ? { id: match[1]!.toUpperCase().replace(" ", "-"), text: text.slice(match[0].length) } : { text };
}

/** "Given …, when …, then …" on one line. */
export function inlineScenario(text: string): Reading | undefined {
  const [given, when, then] = (text.length <= 1000 && groupsOf(text, INLINE_SCENARIO)) || [];
  return given && when && then ? reading({ context: [given], trigger: [when], result: [then] }) : undefined;
}

/** The lines of a list option. A pasted bullet or number is no part of a line. */
export function cuesOf(key: string, lines: readonly string[], clean = cleanLine): Cue[] {
  return lines.flatMap((line, index) => {
    const text = clean(line).replace(MARKER, "");
    return /[^-*+•\s]/.test(text) ? [{ text, source: `${key}:${index + 1}` }] : [];
  });
}

/** For lines that each become a row: they may carry an id, or be a whole scenario. */
export function rowCuesOf(key: string, lines: readonly string[]): Cue[] {
  return cuesOf(key, lines).map((cue) => {
    const { id, text } = splitId(cue.text);
    return text === "" ? cue : { ...cue, id, text, steps: inlineScenario(text) };
  });
}

/** Drops repeats, whatever their case, and says so. Lines with different ids are different. */
export function unique<C extends Cue>(cues: readonly C[], warnings: string[]): C[] {
  const seen = new Map<string, Cue>();
  const kept: C[] = [];
  for (const cue of cues) {
    const key = JSON.stringify([cue.text, cue.steps]).toLowerCase();
    const first = seen.get(key);
    if (first && (cue.id === undefined || cue.id === first.id)) {
      warnings.push(`${cue.source} repeats ${first.source}, and was left out.`);
    } else {
      seen.set(key, cue);
      kept.push({ ...cue, text: upperFirst(cue.text) });
    }
  }
  return kept;
}

export const textsOf = (cues: readonly Cue[]) => cues.map((cue) => cue.text);
