import { withoutTokens } from "../entry.ts";

/** What an author says about a change below its subject. */
export interface Footers {
  /** Empty when the footer has no text. */
  breaking?: string;
  /** Replaces the subject. Empty hides the entry. */
  releaseNote?: string;
  upgrades: readonly string[];
  knownIssues: readonly string[];
}

type Field = "breaking" | "releaseNote" | "upgrades" | "knownIssues";

export const NO_FOOTERS: Footers = { upgrades: [], knownIssues: [] };

const NAME = String.raw`breaking[ -]changes?|release[ -]notes?|upgrade(?:[ -]notes?)?|known[ -]issues?`;
const MENTIONS_FOOTER = new RegExp(String.raw`^(?:#{1,6} |\*\*|\x60{3})?(?:${NAME})`, "im");
const TRAILER = new RegExp(String.raw`^(?:\*\*)?(${NAME})(?::\*\*|\*\*:|:)(?: |$)(.*)`, "i");
const SECTION = new RegExp(String.raw`^#{1,6} (${NAME}):?$`, "i");
const OTHER_TRAILER =
  /^(?:[A-Z][a-z]*(?:-[A-Za-z]+){1,4}: |(?:refs?|close[sd]?|fix(?:es)?|resolves|cc|bug|issue|pr|see)(?:: | [#!]\d)|[a-z-]{1,30}-by: |\(cherry picked from |See merge request |-{3,}$|[*-] [a-z]{2,10}(?:\([^()]{0,80}\))?!?: )/;
const CAPITAL_TRAILER = /^(?:Refs?|Close[sd]?|Fix(?:es)?|Resolves|Cc|Bug|Issue|PR|PR-URL)(?:: | [#!]\d)/;
const NOTHING = /^[_*`]{0,2}(?:none|no|n\/a|na|skip|-)\.?[_*`]{0,2}$/i;
const UNANSWERED = /^_No response_$/;

const FIELDS: Readonly<Record<string, Field>> = { b: "breaking", r: "releaseNote", u: "upgrades", k: "knownIssues" };

/** Drops HTML comments and `<details>` blocks, where templates keep their hints and bots quote other projects. */
function withoutAsides(body: string): string {
  let kept = "";
  let from = 0;
  let depth = 0;
  let inComment = false;
  for (const { 0: mark, index } of body.matchAll(/(?<!`)<!--|-->|^<details\b|<\/details>/gm)) {
    const wasOutside = depth === 0 && !inComment;
    if (mark === "<!--" || mark === "-->") inComment = mark === "<!--";
    else if (!inComment) depth = Math.max(0, depth + (mark === "<details" ? 1 : -1));
    const isOutside = depth === 0 && !inComment;
    if (wasOutside && !isOutside) kept += body.slice(from, index);
    if (wasOutside !== isOutside) from = isOutside ? index + mark.length : index;
  }
  return kept + body.slice(from);
}

interface Block {
  field: Field;
  lines: string[];
  /** A heading's section runs to the next heading, a breaking footer to the next trailer, a trailer to a blank line. */
  endsAt: "heading" | "trailer" | "blank" | "fence";
}

function findBlocks(body: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let inFence = false;
  let mayStartTrailer = true;
  const start = (name: string, endsAt: Block["endsAt"], ...lines: string[]) => {
    const block = { field: FIELDS[name[0]!.toLowerCase()]!, lines, endsAt };
    blocks.push(block);
    return block;
  };
  for (const line of body.split("\n").map((text) => text.trimEnd())) {
    if (/^ {0,3}(?:```|~~~)[^`]*$/.test(line)) {
      inFence = !inFence;
      if (inFence && /^```release-notes?$/.test(line)) open = start("release", "fence");
      else if (open?.endsAt === "fence") open = undefined;
      else open?.lines.push(line);
      continue;
    }
    const trailer = inFence ? null : TRAILER.exec(line);
    const section = inFence ? null : SECTION.exec(line);
    const isOtherTrailer = OTHER_TRAILER.test(line) || CAPITAL_TRAILER.test(line);
    // In the middle of a paragraph, a lower-case `upgrade:` is prose that happened to wrap there.
    if (trailer && (mayStartTrailer || open || /^[A-Z*]/.test(line))) {
      open = start(trailer[1]!, /^b/i.test(trailer[1]!) ? "trailer" : "blank", trailer[2]!);
    } else if (section) open = start(section[1]!, "heading");
    else if (!inFence && (isOtherTrailer || /^#{1,6} |^[-*] \[[ x]\] /.test(line))) open = undefined;
    else if (!inFence && line === "" && open?.endsAt === "blank" && open.lines.some(Boolean)) open = undefined;
    else open?.lines.push(line);
    mayStartTrailer = line === "" || isOtherTrailer;
  }
  return blocks;
}

/** Each bullet is a note; without bullets, all of the text is one. */
function notesOf(text: string): string[] {
  const notes = text.split(/^[-*] /m).map((note) =>
    note
      .replace(/^```.*/gm, "")
      .replace(/\s+/g, " ")
      .trim(),
  );
  return notes.filter((note) => note !== "" && !NOTHING.test(note));
}

/** Reads the trailers of a commit's body, or the trailers and sections of a pull request's description. */
export function parseFooters(body: string): Footers {
  if (!MENTIONS_FOOTER.test(body)) return NO_FOOTERS;
  const found: Record<Field, string[]> = { breaking: [], releaseNote: [], upgrades: [], knownIssues: [] };
  for (const { field, lines, endsAt } of findBlocks(withoutAsides(body.replace(/\r\n?/g, "\n")))) {
    const text = withoutTokens(lines.join("\n").trim());
    // An empty section is a template that nobody filled in.
    const isBlank = UNANSWERED.test(text) || (text === "" && endsAt !== "trailer");
    if (!isBlank && !(field === "breaking" && NOTHING.test(text.split("\n")[0]!))) found[field].push(text);
  }
  return {
    breaking: found.breaking.length > 0 ? [...new Set(found.breaking)].join("\n\n") : undefined,
    releaseNote: found.releaseNote.length > 0 ? found.releaseNote.flatMap(notesOf).join("\n") : undefined,
    upgrades: found.upgrades.flatMap(notesOf),
    knownIssues: found.knownIssues.flatMap(notesOf),
  };
}

/** `first` wins where both speak. */
export function mergeFooters(first: Footers, second: Footers): Footers {
  return {
    breaking: first.breaking ?? second.breaking,
    releaseNote: first.releaseNote ?? second.releaseNote,
    upgrades: [...new Set([...first.upgrades, ...second.upgrades])],
    knownIssues: [...new Set([...first.knownIssues, ...second.knownIssues])],
  };
}
