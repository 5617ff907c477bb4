import type { Options, Values } from "../../../core/generate/options.ts";
import { sharedOptions } from "../input.ts";

export const OPTIONS = {
  feature: { type: "string", help: "The name of the feature or story, such as the ticket's title." },
  actor: { type: "string", help: "The role that the story is for, such as `account admin`." },
  outcome: { type: "string", help: "What the actor gains, such as `recover a failed export`." },
  behaviors: { type: "list", help: "What must work. Each line gives a Positive criterion." },
  "edge-cases": { type: "list", help: "Limits, refusals and failures. Each line gives a Negative criterion." },
  style: {
    type: "choice",
    choices: ["gherkin", "checklist", "qa-handoff"],
    default: "gherkin",
    help: "A feature file, a Markdown task list, or a handoff that traces each row.",
  },
  layer: {
    type: "choice",
    choices: ["product", "ui", "api", "workflow"],
    default: "product",
    help: "Where the criteria are judged, which changes the wording of Given and Then.",
  },
  quality: { type: "boolean", default: false, help: "Add rows for accessible feedback and operational evidence." },
  ...sharedOptions("AC"),
} as const satisfies Options;

export type Settings = Values<typeof OPTIONS>;
export type Layer = Settings["layer"];
