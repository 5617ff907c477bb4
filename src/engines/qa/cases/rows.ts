import { reading, type Reading } from "../language/reading.ts";
import { readResult } from "../language/statements.ts";
import { asSentence, upperFirst } from "../language/words.ts";
import type { Verdict } from "../results/match.ts";
import { impliedResult, impliedTrigger, questionFor } from "../scenario.ts";
import { classify, type SecondaryType } from "./classify.ts";
import type { Plan, Seed } from "./plan.ts";
import { asInstruction, asWhen, INVARIANTS } from "./wording.ts";

export interface Unnumbered {
  id?: string;
  type: SecondaryType | "Happy Path" | "Accessibility" | "Observability";
  objective: string;
  /** Beside the preconditions of the whole pack. */
  conditions: string[];
  steps: string[];
  expected: string;
  /** The same case in Given, When and Then. */
  scenario: Reading;
  source: string;
  criterion?: string;
  question?: string;
  /** It tries one value around a limit. */
  isProbe?: boolean;
}

export type Case = Unnumbered & { id: string } & Partial<Verdict>;

export type Path = Pick<Unnumbered, "steps"> & { trigger: string[] };

export const sentences = (texts: readonly string[]) => texts.map(asSentence).join(" ");

export const mainPath = ({ steps, setting }: Plan): Path => ({
  steps,
  trigger: steps.map((step) => asWhen(step, setting)),
});

export function primaryCase(plan: Plan): Unnumbered {
  const { steps, trigger } = mainPath(plan);
  const results = plan.expected.split(/(?<=[a-z\d]{2})\. (?=[A-Z](?![^"]{0,200}"(?:\W|$)))/);
  return {
    type: plan.layer === "exploratory" ? "Exploratory" : "Happy Path",
    objective: plan.objective,
    conditions: [],
    steps,
    expected: asSentence(plan.expected),
    scenario: reading({ trigger, result: results.map((result) => readResult(result, plan.setting)) }),
    source: plan.source,
  };
}

/** A line's own action, or else the primary steps, taken under the line's condition. */
export function pathOf({ read, isEdge }: Seed, plan: Plan): Path {
  if (read.trigger.length === 0 && plan.steps.length > 0) return mainPath(plan);
  const trigger = read.trigger.length > 0 ? read.trigger : [impliedTrigger(read, plan.setting, isEdge)];
  return { steps: trigger.map((step) => asInstruction(step, plan.setting)), trigger };
}

export function seededCase(seed: Seed, plan: Plan): Unnumbered {
  const { read, isEdge, text, id, source, criterion } = seed;
  const kind = classify(text);
  const { steps, trigger } = pathOf(seed, plan);
  const stated = read.result.length > 0 ? read.result : [isEdge ? INVARIANTS[kind] : impliedResult(read, plan.setting)];
  return {
    id,
    type: isEdge ? kind : plan.layer === "exploratory" ? "Exploratory" : "Happy Path",
    objective: text,
    conditions: read.context.map(upperFirst),
    steps,
    expected: sentences(stated),
    scenario: reading({ context: read.context, trigger, result: stated }),
    source,
    criterion,
    question: kind === "Exploratory" && isEdge ? undefined : (seed.question ?? questionFor(read, text, isEdge)),
  };
}
