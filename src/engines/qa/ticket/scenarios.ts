import { inlineScenario, splitId, type Cue } from "../cues.ts";
import { reading, type Reading } from "../language/reading.ts";
import type { Line } from "./lines.ts";

type Phase = "context" | "trigger" | "result";

export interface Scenario {
  steps: Reading;
  /** The index after its last line. */
  end: number;
  /** A header and its rows, for an outline. */
  examples: string[][];
}

const STEP = /^(?:and (?=when ))?(given|when|then|and|but)(?:[:,]? (?:that (?=I |the |an? ))?)(.+)$/i;
const PHASES = new Map<string, Phase>([
  ["given", "context"],
  ["when", "trigger"],
  ["then", "result"],
]);

const SCENARIO_TITLE = /^(?:scenario|example)\b/i;

const keywordOf = (line: Line | undefined) => line && STEP.exec(line.text)?.[1]!.toLowerCase();

/** A lone "When …" is a sentence. It opens a scenario only if more steps follow. */
export function opensScenario(lines: readonly Line[], at: number): boolean {
  const [first, second] = [keywordOf(lines[at]), keywordOf(lines[at + 1])];
  if (first === "given") return second !== undefined && second !== "given" && !inlineScenario(lines[at]!.text);
  return first === "when" && (second === "then" || second === "and");
}

export function readScenario(lines: readonly Line[], start: number): Scenario {
  const steps = reading({});
  const examples: string[][] = [];
  let phase: Phase = "context";
  let inExamples = false;
  let inList = false;
  /** A second When, which is kept with the Then that follows it. */
  let later = "";
  let end = start;
  for (; end < lines.length; end++) {
    const line = lines[end]!;
    const [, word = "", text = ""] = STEP.exec(line.text) ?? [];
    const next = PHASES.get(word.toLowerCase());
    const startsAnother = next === "context" || (next === "trigger" && (line.followsBlank || line.kind === "item"));
    if (phase === "result" && startsAnother) break;
    // A wrapped step, or a sentence with a list, that stands right under a step is part of the scenario.
    const goesOn = !word && line.kind === "text" && !line.followsBlank && !SCENARIO_TITLE.test(line.text);
    inList &&= !line.followsBlank;
    if (/^examples:?$/i.test(line.text)) inExamples = true;
    else if (line.cells && inExamples) examples.push(line.cells);
    else if (line.cells || (!word && line.kind === "item" && (inList || line.depth > lines[start]!.depth))) {
      const last = steps[phase].pop() ?? "";
      steps[phase].push(`${last}${last.endsWith(":") ? "" : ";"} ${line.text}`);
    } else if (goesOn && /^[a-z]/.test(line.text)) steps[phase].push(`${steps[phase].pop() ?? ""} ${line.text}`);
    else if (
      goesOn &&
      lines[end + 1]?.kind === "item" &&
      !lines[end + 1]!.followsBlank &&
      !keywordOf(lines[end + 1]) &&
      !line.text.endsWith(":")
    ) {
      steps[phase].push(`${line.text}:`);
      inList = true;
    } else if (!word) break;
    else if (phase === "result" && next === "trigger") later = `when ${text}, `;
    else {
      phase = next ?? phase;
      steps[phase].push(later + text);
      later = "";
    }
  }
  if (later) steps.result.push(later.slice(0, -2));
  return { steps, end, examples };
}

/** The id, the type and the words of a line such as `Scenario 2: AC-07 (Negative) A locked account`. */
export function titleOf(text: string): { id?: string; text: string; isEdge?: boolean } {
  const numbered = /^(?:scenario(?: outline)?|example|acceptance criteri(?:a|on))(?: #?\d+(?:[:.]| [-–]|$)|:) ?/i;
  const { id, text: rest } = splitId(text.replace(numbered, ""));
  const [label = "", type] = /^\((Positive|Negative|Quality)\) /.exec(rest) ?? [];
  return { id, text: rest.slice(label.length), isEdge: type ? type === "Negative" : undefined };
}

/** An outline gives one cue for each of its examples. */
export function expanded<C extends Cue>(cue: C, { steps, examples: [header = [], ...rows] }: Scenario): C[] {
  if (rows.length === 0) return [{ ...cue, steps }];
  return rows.map((row, index) => {
    const fill = (texts: string[]) =>
      texts.map((text) => text.replace(/<([^<>]+)>/g, (all, name: string) => row[header.indexOf(name)] ?? all));
    const filled = reading({ context: fill(steps.context), trigger: fill(steps.trigger), result: fill(steps.result) });
    return { ...cue, id: cue.id && `${cue.id}.${index + 1}`, text: `${cue.text} (${row.join(", ")})`, steps: filled };
  });
}
