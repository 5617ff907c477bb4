import type { Reading } from "./language/reading.ts";

export interface Scenario {
  id: string;
  title: string;
  tags: readonly string[];
  comments: readonly string[];
  steps: Reading;
}

export interface Feature {
  name: string;
  /** Each must open with words of ours, or Cucumber could take it for a keyword, a tag or a table. */
  description: readonly string[];
  background: readonly string[];
  scenarios: readonly Scenario[];
}

const withKeyword = (keyword: string, steps: readonly string[]) =>
  steps.map((step, index) => `${index === 0 ? keyword : "And"} ${step}`);

export const stepLines = ({ context, trigger, result }: Reading) => [
  ...withKeyword("Given", context),
  ...withKeyword("When", trigger),
  ...withKeyword("Then", result),
];

/** A tag ends at white space, and `@`, `#` and brackets mean something to Cucumber. */
function tagLine(tags: readonly string[]): string {
  const names = tags.map((tag) => tag.match(/[\p{L}\p{N}_.]+/gu)?.join("-")).filter(Boolean);
  return [...new Set(names)].map((name) => `@${name}`).join(" ");
}

const indented = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

function scenarioLines({ id, title, tags, comments, steps }: Scenario): string[] {
  const head = [...comments.map((comment) => `# ${comment}`), tagLine([id, ...tags]), `Scenario: ${id} ${title}`];
  return [...head, ...indented(stepLines(steps))];
}

/** Every text is one line already, and follows a keyword, where Gherkin reads it as text. */
export function writeFeature({ name, description, background, scenarios }: Feature): string {
  const blocks = [
    [`Feature: ${name}`, ...indented(description)],
    ...(background.length > 0 ? [indented(["Background:", ...indented(withKeyword("Given", background))])] : []),
    ...scenarios.map((scenario) => indented(scenarioLines(scenario))),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
