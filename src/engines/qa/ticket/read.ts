import { cleanLine, type Cue } from "../cues.ts";
import { masked } from "../language/words.ts";
import { criteriaIn, unwrapped, type FoundCue } from "./criteria.ts";
import { linesOf, type Line } from "./lines.ts";
import { withNotesApplied } from "./notes.ts";
import { sectionsOf, type Field, type Section } from "./sections.ts";
import { needIn, storyIn, type Story } from "./story.ts";

export interface Criterion extends Cue {
  isEdge: boolean;
  /** It is listed among the behaviours, and only its words make it an edge case. */
  isRule?: boolean;
}

export interface Ticket {
  feature?: string;
  key?: string;
  story?: Story;
  /** In the order in which they are written. */
  criteria: Criterion[];
  /** The lines under the headings for one field. */
  linesOf(field: Field): Cue[];
}

const REFUSAL =
  /\b(?:cannot|can['’]t|can not|unable to|(?:must|should|may|shall) (?:not|never)|no longer|not (?:be )?(?:allowed|permitted|able|accepted)|refus(?:e[sd]?)|reject(?:s|ed)?|den(?:y|ies|ied)|is blocked|invalid|incorrect|wrong|expired|unauthori[sz]ed|forbidden|an error|error message|fails|exceeds?|40[0-9]|42[29]|50[0-4](?= error|$))\b|^(?:if|when) [^,]{0,200}\b(?:not|no|empty|missing)\b/i;

/** A criterion that its writer did not file as positive or negative. */
export function sorted<C extends Cue>(cue: C): C & Criterion {
  const { text, steps } = cue;
  const said = steps ? [text, ...steps.trigger, ...steps.result.slice(0, 1)] : [text];
  const isRefusal =
    said.some((part) => REFUSAL.test(masked(part))) || /^(?:an? )?invalid /i.test(steps?.context[0] ?? "");
  return { ...cue, isEdge: isRefusal, isRule: isRefusal };
}

/** A ticket may ask for nothing but a refusal, and that is still its expected behaviour. */
export const isExpected = ({ isEdge, isRule }: Criterion) => !isEdge || isRule === true;

/** A story may be spread over three lines or items. */
function findStory(lines: readonly Line[]): Story | undefined {
  let roleOnly: Story | undefined;
  let tries = 20;
  for (const [at, line] of lines.entries()) {
    if (!/\bas (?:an?|the)\b|^in order to/i.test(line.text) || tries-- <= 0) continue;
    let paragraph = line.text;
    for (const next of lines.slice(at + 1, at + 5)) {
      const isWrapped = next.kind === "text" && !next.followsBlank && /^[a-z]/.test(next.text);
      if (!isWrapped && !/^(?:I\b|we\b|so\b|as an?\b|in order to)/i.test(next.text)) break;
      paragraph += ` ${next.text}`;
    }
    const story = storyIn(paragraph);
    if (story?.want) return story;
    roleOnly ??= story;
  }
  return roleOnly;
}

/** The key that a title may open with, as in `PAY-12: Refunds`. */
const KEY = /^\[?([A-Z]{2,10}(?:-[A-Z]{2,10})?[-_]?\d[\d.]{0,9})(?:\]:?| ?[:–—|-]) /;

/** Drops what only files a ticket, such as `[Story]` or `feat(cart):`. */
function featureIn(title: string): string | undefined {
  const name = cleanLine(title)
    .replace(KEY, "")
    .replace(
      /^(?:\[[^\]]{1,30}\]:? ?|(?:feat|fix|feature|QA handoff|(?:user )?story(?: \d[\d.]{0,9})?)(?:\([^()]{1,30}\))?!?(?: ?:| [–—-]) ){1,3}/i,
      "",
    );
  return (storyIn(name)?.want?.replace(/^to (?:be able to )?/, "") ?? name) || undefined;
}

function findCriteria(sections: readonly Section[], name: string): Criterion[] {
  const under = (field: Field | undefined) =>
    sections.some((section) => section.field === field && section.lines.length > 0);
  const hasList = under("behaviors");
  return sections.flatMap(({ field, lines }) => {
    const isList = field === "behaviors" || field === "edges";
    if (!isList && field !== undefined && field !== "story" && field !== "feature") return [];
    const counts = (cue: FoundCue) => isList || (cue.standsAlone && (!hasList || cue.steps !== undefined));
    return criteriaIn(lines, name)
      .filter(counts)
      .map((cue) =>
        cue.isEdge === undefined && field !== "edges" ? sorted(cue) : { ...cue, isEdge: cue.isEdge ?? true },
      );
  });
}

/** A ticket may list its criteria first, and spell out each scenario under the same id further down. */
function withScenarios(criteria: readonly Criterion[]): Criterion[] {
  const listed = new Map<string | undefined, Criterion>();
  return criteria.filter((criterion) => {
    const first = criterion.id && listed.get(criterion.id);
    if (!first) listed.set(criterion.id, criterion);
    if (!first || first.steps || !criterion.steps) return true;
    first.steps = criterion.steps;
    return false;
  });
}

/** Reads an issue, the description of a pull request, or a story file. `name` is what rows cite as their source. */
export function readTicket(markdown: string, name: string, title = ""): Ticket {
  const lines = withNotesApplied(linesOf(markdown));
  const sections = sectionsOf(lines);
  const linesUnder = (field: Field) =>
    sections
      .filter((section) => section.field === field)
      .flatMap((section) => unwrapped(section.lines))
      .map((line) => ({ text: line.text, source: `${name}:${line.number}` }));
  const heading = sections.find((section) => section.lines.length > 0);
  const top = lines[0]?.kind === "heading" && heading?.lines[0]?.number === lines[0].number ? lines[0] : undefined;
  const topText =
    top &&
    !/^(?:description|summary|overview|background|what|why|problem)\b/i.test(top.text) &&
    heading?.field !== "aside"
      ? top.text
      : "";
  const prose = lines.filter((line) => !line.isFenced);
  const stories = [findStory(prose), storyIn(cleanLine(title))];
  const outside = sections
    .filter(({ field }) => field === undefined || field === "story")
    .flatMap((section) => section.lines);
  const story =
    stories.find((each) => each?.want) ??
    stories[0] ??
    [title, ...outside.filter(({ kind }) => kind !== "item").map(({ text }) => text)].map(needIn).find(Boolean);
  const names = [
    linesUnder("feature")[0]?.text ?? "",
    title,
    topText,
    story?.want?.replace(/^to (?:be able to )?|\b(?:my|our) (?!own )/g, "") ?? "",
  ];
  return {
    feature: names.map(featureIn).find(Boolean),
    key: KEY.exec(title || topText)?.[1],
    story,
    criteria: withScenarios(findCriteria(sections, name)),
    linesOf: linesUnder,
  };
}
