import { inlineScenario, type Cue } from "../cues.ts";
import { parseClause } from "../language/clause.ts";
import { reading } from "../language/reading.ts";
import { lowerFirst, wordsOf } from "../language/words.ts";
import type { Line } from "./lines.ts";
import { expanded, opensScenario, readScenario, titleOf } from "./scenarios.ts";

export interface FoundCue extends Cue {
  /** Set when the ticket itself says which kind the row is. */
  isEdge?: boolean;
  /** It has a box to tick or steps of its own, so it is a criterion even under no heading. */
  standsAlone: boolean;
}

/** Joins the lines of a sentence that its writer wrapped. */
export function unwrapped(lines: readonly Line[]): Line[] {
  const result: Line[] = [];
  for (const line of lines) {
    const last = result.at(-1);
    const continues =
      line.kind === "text" &&
      !line.followsBlank &&
      !/^(?:given|when|then|and|but|examples|scenario)\b/i.test(line.text);
    const isWrapped = last?.kind === "item" && (line.depth > last.depth || /^[a-z]/.test(line.text));
    if (last && continues && isWrapped) last.text += ` ${line.text}`;
    else result.push({ ...line });
  }
  return result;
}

function tableCue(cells: readonly string[], header: readonly string[]): Pick<Cue, "id" | "text" | "steps"> {
  const under = (name: RegExp) => cells.filter((cell, column) => cell !== "" && name.test(header[column] ?? ""));
  const steps = reading({ context: under(/^given$/i), trigger: under(/^when$/i), result: under(/^then$/i) });
  const { id } = titleOf(cells[0] ?? "");
  const words = under(/^(?!(?:id|#|no|given|when|then|status|priority|type|done)$)/i).filter(
    (cell) => titleOf(cell).text !== "",
  );
  if (steps.result[0]) return { id, text: words[0] ?? steps.result[0], steps };
  return { id, text: words.join(/expected|result/i.test(header.at(-1) ?? "") ? " → " : ": ") };
}

/** The items that a line introduces: those nested under it or with another bullet, or the list after a sentence that ends in a colon. */
function childrenOf(lines: readonly Line[], at: number): Line[] {
  const parent = lines[at]!;
  const isChild = (line: Line | undefined) =>
    line?.kind === "item" && (parent.kind === "text" || line.depth > parent.depth || line.bullet !== parent.bullet);
  let end = at + 1;
  while (isChild(lines[end])) end++;
  return lines.slice(at + 1, end);
}

/** As against a label such as "Validation". */
const isSentence = (text: string) => parseClause(text) !== undefined || wordsOf(text).length > 4;

/** The criteria among the lines of one section. */
export function criteriaIn(section: readonly Line[], name: string): FoundCue[] {
  const lines = unwrapped(section);
  const cues: FoundCue[] = [];
  let background: string[] = [];
  let header: string[] | undefined;
  const cueOf = (line: Line): FoundCue => ({
    ...titleOf(line.text),
    source: `${name}:${line.number}`,
    isTicked: line.isTicked === true,
    question: line.question,
    standsAlone: line.isTicked !== undefined,
  });
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const cue = cueOf(line);
    const next = lines[at + 1];
    header = line.cells && (header ?? line.cells);
    const isTitle =
      line.kind === "heading" ||
      cue.text !== line.text ||
      (next && (next.depth > line.depth || (line.kind === "item" && next.kind === "text")));
    if (line.cells) {
      if (header !== line.cells) cues.push({ ...cue, ...tableCue(line.cells, header!) });
    } else if (/^background:?$/i.test(line.text) && /^given /i.test(next?.text ?? "")) {
      const { steps, end } = readScenario(lines, at + 1);
      [background, at] = [steps.context, end - 1];
    } else if (opensScenario(lines, at) || (isTitle && opensScenario(lines, at + 1))) {
      const isTitled = !opensScenario(lines, at);
      const scenario = readScenario(lines, isTitled ? at + 1 : at);
      const { context, trigger, result } = scenario.steps;
      context.unshift(...background);
      const text = (isTitled && cue.text.replace(/:$/, "")) || (result[0] ?? trigger[0] ?? context[0]!);
      for (const each of expanded({ ...cue, text, standsAlone: true }, scenario)) cues.push(each);
      at = scenario.end - 1;
    } else if (line.kind === "heading" && (!cue.id || cue.text === "")) {
      continue;
    } else if (cue.text.endsWith(":") && next?.kind === "item") {
      const children = childrenOf(lines, at);
      const lead = cue.text.slice(0, -1);
      if (/\b(?:can|cannot|to|must|should|shall|will|not)$/i.test(lead)) {
        for (const child of children) cues.push({ ...cueOf(child), text: `${lead} ${lowerFirst(cueOf(child).text)}` });
        at += children.length;
      } else if (
        line.kind === "item" &&
        isSentence(lead) &&
        children.length > 0 &&
        !children.some((child) => parseClause(child.text))
      ) {
        cues.push({ ...cue, text: `${cue.text} ${children.map((child) => child.text).join(", ")}`.trim() });
        at += children.length;
      } else if (line.kind === "item" && (isSentence(lead) || children.length === 0)) {
        cues.push({ ...cue, text: lead });
      }
    } else if (cue.text.endsWith(":") && line.kind === "item" && isSentence(cue.text)) {
      // What it introduces, such as a block of code, is left out, but the sentence is still a criterion.
      cues.push({ ...cue, text: cue.text.slice(0, -1) });
    } else if (cue.text !== "" && !/^(?:\[[^\]]*\]|<[^>]*>|@\S+(?: @\S+)*|.*:)$/.test(cue.text)) {
      const steps = inlineScenario(cue.text);
      cues.push({ ...cue, ...(steps && { steps, text: steps.result[0]!, standsAlone: true }) });
    }
  }
  return cues;
}
