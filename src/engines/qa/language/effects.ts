import { toBe } from "./conditions.ts";
import { participle, wordSet } from "./verbs.ts";
import {
  afterFirstWord,
  definite,
  firstWord,
  groupsOf,
  hasDeterminer,
  headOf,
  isPlural,
  joined,
  PREPOSITIONS,
} from "./words.ts";

/** Verbs whose success shows in their object: once a file is deleted, "the file is deleted". */
const CHANGING = wordSet(`
  activate add approve archive assign attach book cancel change clear close copy create deactivate delete disable download
  edit enable export filter import invite merge move pause pay place publish purge refund remove rename renew reopen
  reorder replace resend reserve reset restore resume retry revoke rotate save schedule send share sort submit transfer
  unlock update upload reassign reschedule print`);
const GIVING = wordSet("enter provide type specify paste");
const POINTING = wordSet("click press tap select open enter choose");

/** Tickets drop this article too: "click reset link". */
export function withArticle(action: string): string {
  const [verb, object] = [firstWord(action), afterFirstWord(action)];
  const isBare =
    /^[a-z]/.test(object) &&
    !hasDeterminer(object) &&
    !PREPOSITIONS.has(firstWord(object)) &&
    !/^(?:and|or|up|out|it|them|\w+ly)\b/.test(object);
  if (!isBare || isPlural(headOf(object))) return action;
  return POINTING.has(verb) || verb === "view" ? `${verb} the ${object}` : action;
}

/** The result that an action states by its own words, or its absence. `undefined` when its verb tells none. */
export function effectOf(action: string, doer: string, happens = true): string | undefined {
  const not = happens ? undefined : "not";
  const [, way, direction] = /^(log|sign) ?(in|out|up)\b(?! and)/.exec(action) ?? [];
  if (way) return joined(doer, "is", not, participle(way), direction);
  const verb = firstWord(action);
  if (verb === "request") return joined("the request is", not, "accepted");
  const [object, rest] =
    groupsOf(
      afterFirstWord(action),
      /^(.+?)((?: (?:to|from|as|by|with|via|in|into|on|at|for|using|before|after|without) .*)?)$/d,
    ) ?? [];
  const isSimple =
    object &&
    !/\b(?:and|or|that|which|when|if|it|them|times|again|twice|up|\w+ly(?!-))\b|,|ed$/.test(object) &&
    !PREPOSITIONS.has(firstWord(object));
  // "The cancelled order is not cancelled" would be nonsense.
  if (!isSimple || / (?:and|or) /.test(rest!) || object.includes(participle(verb))) return undefined;
  const subject = definite(object.replace(/^(?:an?|their|any) (?:own )?/, "the ")).replace(
    /^(?=[a-z])(?!the |all |\w+ of )/,
    hasDeterminer(object) ? "" : "the ",
  );
  if (verb === "view") return joined(subject, toBe(object), not, "shown");
  if (GIVING.has(verb)) return joined(subject, toBe(object), not, "accepted");
  return CHANGING.has(verb)
    ? joined(subject, toBe(object), not, participle(verb)) +
        (/^ (?:to|as|by|into) (?!\w+ (?:an?|the|their) )/.test(rest!) ? rest : "")
    : undefined;
}
