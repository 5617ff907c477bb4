import { NO_REFERENCES } from "./entry.ts";
import { placementNamed } from "./sections.ts";

/** A line of the shape `label(scope)!: text`, whatever its label. */
export interface Labelled {
  label: string;
  scope?: string;
  isBreaking: boolean;
  text: string;
}

const LEADING_EMOJI = /^(?:(?:[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]|:[a-z_+\d-]{2,40}:) ?){1,8}/u;
const LABELLED = /^([\w.@][\w./@+*, '-]{0,39}?)(?: ?\(([^()]{0,80})\))?(!)? ?[:：]( ?)(.*)/s;
const BRACKETED = /^\[([A-Za-z][A-Za-z ]{1,19})\]:? (.+)/s;

export function withoutEmoji(text: string): string {
  return /^\w/.test(text) ? text : text.replace(LEADING_EMOJI, "");
}

export function parseLabelled(line: string): Labelled | undefined {
  const plain = /^\w/.test(line) ? line : withoutEmoji(line).replace(/^\*\*([^*]{1,60})\*\*/, "$1");
  const bracketed = BRACKETED.exec(plain);
  if (bracketed && placementNamed(bracketed[1]!))
    return { label: bracketed[1]!, isBreaking: false, text: bracketed[2]! };
  const match = LABELLED.exec(plain);
  if (!match) return undefined;
  const { 1: label = "", 2: scope, 3: bang, 4: space, 5: text = "" } = match;
  // Without the space it is more likely an address, a time or a C++ name.
  if (!space && text !== "" && (text.startsWith(":") || !placementNamed(label))) return undefined;
  return { label, scope: scope?.trim() || undefined, isBreaking: bang !== undefined, text: withoutEmoji(text.trim()) };
}

const BREAKING_PHRASE =
  /^\W{0,3}breaking(?:[:\]!]| -)|\bbreaking[ -]changes?\b|[([]breaking[)\]]|\bbackwards?[ -]incompatible\b/i;
const DENIAL = /\b(?:non|no|not|without|avoids?|prevents?|detects?)[ -](?:(?:an?|any|more) )?(?:breaking|backward)/i;

export function saysBreaking(text: string): boolean {
  return BREAKING_PHRASE.test(text) && !DENIAL.test(text);
}

/** Splits off the `(#12)` that a host appends to a squashed commit's subject. */
export function splitReferences(subject: string): { text: string; references: readonly string[] } {
  if (!subject.endsWith(")")) return { text: subject, references: NO_REFERENCES };
  const references: string[] = [];
  let text = subject;
  while (text.endsWith(")") && references.length < 5) {
    const start = text.lastIndexOf("(");
    const reference = text.slice(start + 1, -1);
    if (start <= 0 || !/^[#!]\d{1,9}$/.test(reference)) break;
    references.unshift(reference);
    text = text.slice(0, start).trimEnd();
  }
  return { text, references };
}
