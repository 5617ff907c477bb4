import { asStep, parseClause, retold } from "./clause.ts";
import { gerundAction, readCondition } from "./conditions.ts";
import { merged, quoted, reading, type LineKind, type Reading, type Voice } from "./reading.ts";
import { readResult, readStatement } from "./statements.ts";
import { definite, groupsOf, lowerFirst, wordsOf } from "./words.ts";

/** A longer line is a paragraph, which the patterns would be slow on and wrong about. */
const LONGEST_SENTENCE = 500;

const CHECK_THAT = /^(?:verify|ensure|check|confirm|validate|make sure)( that)? (.+)$/di;
const WHAT_IF = /^what (?:happens )?(?:if|when) (.+?)\??$/di;
const ON_DOING = /^(.+?),? (?:on|upon|after|when) ((?:click|press|tapp|select|submitt|enter|choos)ing .+)$/di;
const ARROW = /^(.+?) ?(?:->|=>|→) ?(.+)$/d;
const LABELLED = /^([^:]+): (.+)$/d;
const LEADING = /^(if|when|whenever|once|after|while|given|on|upon) (.+?)(?:,? then|,) (.+)$/di;
const WITHOUT_COMMA = /^(if|when) (\S+ \S+ .*?) ((?:I|they|it|the \w+) (?:should|must|will|can|sees?|is|am|are) .+)$/di;
const TRAILING = /^(.+?),? (if|when|whenever|once|after|as soon as|while) (.+)$/di;
/** "Only when" and "even if" say more than a plain condition, and "asks if" is none. */
const NO_CONDITION = /\b(?:only|even|except|and|or|asks?|checks?|knows?|shows?|indicates?|sees?)$/i;

export function voiceOf(actor: string): Voice {
  // "User who forgot the password" is named in full once, in the story.
  const role = actor.replace(/(?:,| (?:who|that|with|without|\w+ing(?= \w+s$))) .*/, "");
  return { actor: role, who: definite(role).replace(/^(?!the )/, "the ") };
}

function conditional(
  keyword: string,
  condition: string,
  rest: string,
  voice: Voice,
  isLeading: boolean,
): Reading | undefined {
  const isClause = parseClause(retold(condition, voice.who), voice.actor) !== undefined;
  if (!isClause && !(isLeading && gerundAction(condition, voice))) return undefined;
  const before = readCondition(condition, voice, !/^(?:if|while|given)$/i.test(keyword));
  const after = readStatement(rest, voice, "behavior");
  if (after.trigger.length === 0 || after.result.length === 0)
    return merged(before, reading({ result: [readResult(rest, voice)] }));
  // The rest has its own action, as in "Once the order ships, the buyer can rate it".
  return merged(reading({ context: [...before.context, ...before.trigger] }), after);
}

function withLeadingCondition(text: string, voice: Voice): Reading | undefined {
  const [keyword, condition = "", rest = ""] = groupsOf(text, LEADING) ?? groupsOf(text, WITHOUT_COMMA) ?? [];
  if (!keyword) return undefined;
  const read = conditional(keyword, condition, rest, voice, true);
  if (read) return read;
  // "After checkout" is no step, so it stays with the one that it qualifies.
  const inner = readStatement(rest, voice, "behavior");
  const qualified = (steps: string[]) => steps.map((step) => `${step} ${keyword.toLowerCase()} ${condition}`);
  return inner.trigger.length > 0
    ? { ...inner, trigger: qualified(inner.trigger) }
    : { ...inner, result: qualified(inner.result) };
}

function withTrailingCondition(text: string, voice: Voice): Reading | undefined {
  const [effect, act] = groupsOf(text, ON_DOING) ?? [];
  const action = act && !NO_CONDITION.test(effect!) && gerundAction(act, voice);
  if (action) return reading({ trigger: [action], result: [readResult(effect!, voice)] });
  const [rest = "", keyword, condition = ""] = groupsOf(text, TRAILING) ?? [];
  if (!keyword || NO_CONDITION.test(rest) || /[,;]| (?:and|but) (?:is|are|not) /.test(condition)) return undefined;
  const head = readStatement(rest, voice, "behavior");
  if (head.result.length === 0 || head.isQuoted) return undefined;
  // In "The draft is saved when it changes", the pronoun would come before its noun.
  const subject = parseClause(asStep(rest), voice.actor)?.subject;
  const named = subject
    ? condition.replace(/^(?:it|they)(?= )/, (pronoun) =>
        pronoun === "it" || subject.endsWith("s") ? subject : pronoun,
      )
    : condition;
  return conditional(keyword, named, rest, voice, false);
}

/** Takes a line apart. An edge case may name a situation only, where a behaviour is an action or a result. */
export function readLine(line: string, voice: Voice, kind: LineKind): Reading {
  const isEdge = kind === "edge";
  if (line.length > LONGEST_SENTENCE) return quoted(line);
  const [supposed] = groupsOf(line, WHAT_IF) ?? [];
  if (supposed) return readCondition(supposed, voice);
  const [that, checked] = groupsOf(line, CHECK_THAT) ?? [];
  if (that && !parseClause(checked!, voice.actor)) return quoted(checked!);
  const text =
    checked && parseClause(checked, voice.actor) && !/^\w+ (?:button|link|email|page|dialog)\b/.test(line)
      ? checked
      : line;
  const [cause, effect] = groupsOf(text, ARROW) ?? (isEdge ? groupsOf(text, LABELLED) : undefined) ?? [];
  if (cause && effect && !ARROW.test(effect)) {
    return merged(
      readCondition(cause.replace(/^(?:if|when) /i, ""), voice, !isEdge),
      reading({ result: [readResult(effect, voice)] }),
    );
  }
  const [label = "", labelled] = groupsOf(text, LABELLED) ?? [];
  const isFiled =
    /^(?:test|check|verify)$/i.test(label) || (labelled !== undefined && parseClause(labelled) !== undefined);
  if (labelled && wordsOf(label).length <= 4 && !parseClause(label) && isFiled) return readLine(labelled, voice, kind);
  const read = withLeadingCondition(text, voice) ?? withTrailingCondition(text, voice);
  if (read) return read;
  const [bare] = groupsOf(text, /^(?:if|when) (.+)$/di) ?? [];
  if (bare) return isEdge ? readCondition(bare, voice) : reading({ result: [lowerFirst(text)] });
  return readStatement(text, voice, kind);
}
