import type { Options, Values } from "../../../core/generate/options.ts";
import { sharedOptions } from "../input.ts";

export const OPTIONS = {
  feature: { type: "string", help: "The name of the feature or requirement." },
  reference: { type: "string", help: "The ticket or requirement that the cases trace to, such as `PAY-12`." },
  layer: {
    type: "choice",
    choices: ["ui", "api", "workflow", "regression", "exploratory"],
    default: "ui",
    help: "Where the cases run, which changes their setup and evidence.",
  },
  priority: {
    type: "string",
    help: "`P0` to `P3`, which importers get in their own words, or any name that your tool knows. Default: `P2`.",
  },
  objective: { type: "string", help: "The one behavior that the primary case verifies." },
  preconditions: { type: "list", help: "What must hold before the first step, one condition a line." },
  "test-data": { type: "list", help: "The records and values to use, one a line." },
  steps: { type: "list", help: "The primary case's actions, one a line." },
  expected: { type: "string", help: "The evidence that the primary case passed." },
  postconditions: { type: "list", help: "The state afterwards, and what to clean up." },
  "negative-cases": { type: "list", help: "Refusals, limits and failures. Each line gives a case." },
  criteria: {
    type: "list",
    help: "Acceptance criteria, each of which gives a case. One that opens with an id is cited by it.",
  },
  style: {
    type: "choice",
    choices: ["manual", "gherkin", "automation"],
    default: "manual",
    help: "Cases for a tester, a feature file, or notes for whoever scripts them.",
  },
  quality: { type: "boolean", default: false, help: "Add an Accessibility and an Observability case." },
  boundaries: {
    type: "boolean",
    default: true,
    help: "Add cases below, at and above each numeric limit that is stated.",
  },
  ...sharedOptions("TC"),
  "csv-layout": {
    type: "choice",
    choices: ["matrix", "testrail", "xray", "zephyr"],
    default: "matrix",
    help: "What `--format csv` writes: the Case Matrix, or one row a step for that importer.",
  },
  "csv-delimiter": {
    type: "choice",
    choices: ["comma", "semicolon", "tab"],
    default: "comma",
    help: "What parts the cells of the CSV.",
  },
} as const satisfies Options;

export type Settings = Values<typeof OPTIONS>;
export type Layer = Settings["layer"];
