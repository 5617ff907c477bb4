import type { Line } from "./lines.ts";

const ID = /^[A-Z][A-Z\d_-]{0,36}[-_]\d[\d.]{0,15}$/;
const TAGS = /^@\S+(?: @\S+)*$/;
const SCENARIO = /^(?:Scenario(?: Outline)?|Example): ?/;
const QUESTION = /(?:^|\. )Open question: (.+)$/;
/** What our own checklist and handoff say about a row. */
const NOTE =
  /^(?:Type: (?:Positive|Negative|Quality)$|Source: (?:quality\b|.+:\d)|(?:Source cue|Review lens|Open question): |Result: (?:passed|failed|untested)\b)/;
const TYPES = ["Positive", "Negative", "Quality"];

/** Rewrites a title as `AC-01 (Negative) Words`, which is how the checklist has it. */
function retitle(line: Line, id: string | undefined, type: string | undefined): void {
  const title = line.text.replace(SCENARIO, "");
  const words = id && title.startsWith(`${id} `) ? title.slice(id.length + 1) : title;
  line.text = ["Scenario:", id && `${id}:`, type && `(${type})`, words].filter(Boolean).join(" ");
}

/** Moves tags, and the notes of a draft that is read back, onto the title of their row. */
export function withNotesApplied(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let row: Line | undefined;
  for (const [at, written] of lines.entries()) {
    const line = { ...written };
    const previous = lines[at - 1]?.text ?? "";
    if (row && line.kind === "item" && NOTE.test(line.text)) {
      if (line.text.startsWith("Type: ")) retitle(row, row.text.split(" ", 1)[0], line.text.slice("Type: ".length));
      row.question ??= QUESTION.exec(line.text)?.[1];
      continue;
    }
    if (row && line.text === "Scenario" && NOTE.test(previous)) continue;
    if (line.kind === "text" && QUESTION.test(line.text) && TAGS.test(lines[at + 1]?.text ?? "")) continue;
    if (SCENARIO.test(line.text) && TAGS.test(previous)) {
      const tags = previous.replaceAll("@", "").split(" ");
      const type = TYPES.find((name) => tags.includes(name.toLowerCase()));
      // Any other tag of that shape may be the key of a ticket, which many scenarios share.
      const id = tags.find((tag) => ID.test(tag) && (/^(?:AC|TC)[-_]/.test(tag) || line.text.includes(`: ${tag} `)));
      retitle(line, id, type);
      line.question = QUESTION.exec(lines[at - 2]?.text ?? "")?.[1];
    }
    if (ID.test(line.text.split(" ", 1)[0]!)) row = line;
    else if (line.kind === "heading") row = undefined;
    kept.push(line);
  }
  return kept;
}
