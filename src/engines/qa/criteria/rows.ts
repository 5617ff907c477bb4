import type { Cue } from "../cues.ts";
import { stepLines } from "../gherkin.ts";
import { reading, type Reading } from "../language/reading.ts";
import type { Verdict } from "../results/match.ts";
import { impliedResult, impliedTrigger, questionFor, understand, type Setting, type Understood } from "../scenario.ts";
import type { Criterion } from "../ticket/read.ts";
import { vagueWords } from "../vague.ts";
import type { Layer } from "./options.ts";

export interface Unnumbered extends Cue {
  type: "Positive" | "Negative" | "Quality";
  steps: Reading;
  /** Its writer gave it these steps. */
  isWritten?: boolean;
  isRule?: boolean;
  /** The vague words among those that its writer chose. */
  vague?: string[];
}

export type Row = Unnumbered & { id: string } & Partial<Verdict>;

interface Wording {
  name: string;
  /** What a tester looks at. */
  lens: string;
  start: (setting: Setting, who: string, isEdge: boolean) => string;
  evidence?: string;
  unchanged: string;
}

export const LAYERS: Record<Layer, Wording> = {
  product: {
    name: "Product review",
    lens: "What the actor can do and see",
    start: ({ goal, feature, who: actor }, who, isEdge) =>
      goal && !isEdge && who === actor ? `${who} wants to ${goal}` : `${who} has reached ${feature}`,
    unchanged: "no unintended change is made",
  },
  ui: {
    name: "UI behavior",
    lens: "What the screen shows",
    start: ({ feature }, who) => `${who} is on the screen for ${feature}`,
    evidence: "the screen reflects that result",
    unchanged: "the screen shows no unintended change",
  },
  api: {
    name: "API contract",
    lens: "The response's status and body",
    start: (_setting, who, isEdge) =>
      isEdge ? "the request is valid in every other respect" : `${who} has valid authorization and request data`,
    evidence: "the response status and body reflect that result",
    unchanged: "the response status and body report no unintended change",
  },
  workflow: {
    name: "Workflow handoff",
    lens: "The state and owner of the work item",
    start: ({ feature }, who) => `${who} owns the current step of ${feature}`,
    evidence: "the next owner can see that result at handoff",
    unchanged: "the work item makes no unintended change of state or owner",
  },
};

function stepsFor(read: Understood, isEdge: boolean, setting: Setting, layer: Layer): Reading {
  const { start, evidence, unchanged } = LAYERS[layer];

  const opening = start(setting, read.doer ?? setting.who, isEdge);
  // An edge case starts from its own condition, which may be the very lack of access.
  const isEnough = layer === "product" && read.context.length > 0;
  const context = isEnough ? read.context : isEdge ? [...read.context, opening] : [opening, ...read.context];
  // Once a Given has named the feature, the When need not.
  const brief = context.some((step) => step.includes(setting.feature)) ? { ...setting, feature: "that flow" } : setting;
  const trigger = read.trigger.length > 0 ? read.trigger : [impliedTrigger(read, brief, isEdge)];
  if (isEdge) return reading({ context, trigger, result: [...read.result, unchanged] });
  const gain = setting.goal ? `this helps ${setting.who} to ${setting.goal}` : setting.benefit;
  const result =
    read.result.length > 0 ? read.result : [impliedResult(read, setting), ...(gain && !read.doer ? [gain] : [])];
  return reading({ context, trigger, result: evidence ? [...result, evidence] : result });
}

export function rowsFor(criteria: readonly Criterion[], setting: Setting, layer: Layer): Unnumbered[] {
  return understand(criteria, setting).map(({ read, isEdge, ...cue }) => ({
    ...cue,
    type: isEdge ? "Negative" : "Positive",
    steps: cue.steps ?? stepsFor(read, isEdge, setting, layer),
    isWritten: cue.steps !== undefined,
    question: cue.question ?? questionFor(read, cue.text, isEdge),
    vague: vagueWords([cue.text, ...(cue.steps ? stepLines(cue.steps) : [])].join(". ")),
  }));
}

export function qualityRows({ who, feature }: Setting, layer: Layer): Unnumbered[] {
  const trigger = [`an action in ${feature} succeeds or fails`];
  const feedback =
    layer === "api"
      ? { context: [`${who} shows responses to people`], result: ["the response explains its status in plain text"] }
      : {
          context: [`${who} uses only a keyboard and a screen reader`],
          result: ["the new status is announced in words", "keyboard focus stays visible and in a logical order"],
        };
  const evidence = {
    context: [`${who} has access to ${feature}`],
    result: ["the history or audit log shows who acted, when, and with what result"],
  };
  return [
    { type: "Quality", text: "Feedback is accessible", source: "quality", steps: reading({ ...feedback, trigger }) },
    {
      type: "Quality",
      text: "Actions leave operational evidence",
      source: "quality",
      steps: reading({ ...evidence, trigger }),
    },
  ];
}
