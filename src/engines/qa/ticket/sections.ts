import type { Line } from "./lines.ts";
import { titleOf } from "./scenarios.ts";

const HEADINGS = {
  feature: "feature(?: or (?:story|requirement))?|title",
  story: "(?:user )?stor(?:y|ies)",
  actor: "actor|persona|(?:user )?role",
  outcome: "(?:user )?outcome|benefit",
  behaviors:
    "(?:\\w+ )?acceptance(?: criteri(?:a|on|as)| tests?| scenarios)?(?: checklist)?|acs?|(?:success )?criteria|(?:expected )?behaviou?rs?|(?:functional )?requirements|(?:test )?scenarios|done when|happy path",
  edges:
    "edge cases?(?: and \\w+(?: \\w+)?)?|(?:negative|boundary|error|failure)(?: and \\w+)? (?:cases?|scenarios?|paths?|handling)|(?:business|validation) rules|(?:sad|unhappy) paths?",
  reference: "reference(?: id)?|ticket",
  priority: "priority",
  objective: "(?:test )?objective",
  preconditions: "pre-?conditions?|prerequisites?",
  data: "test data",
  steps: "(?:action |test )?steps(?: to (?:test|reproduce|verify))?|how to test",
  expected: "expected (?:results?|outcome)",
  postconditions: "post-?conditions?|clean-?up",
  /** Lists that look like criteria and are none. */
  aside:
    "(?:\\w+ ){0,2}(?:tasks?|checklist|notes?|context|details|questions)|to-?dos?|definition of (?:done|ready)|dod|out of scope|non-goals|dependencies|types? of changes?|screenshots?|links|references|open questions|code of conduct|story points|estimate|(?:parent )?epic|labels",
};

export type Field = keyof typeof HEADINGS;

export interface Section {
  /** `undefined` for text under no heading, or under one that we do not know. */
  field: Field | undefined;
  lines: Line[];
}

const PATTERNS = Object.entries(HEADINGS).map(
  ([field, words]) => [field as Field, new RegExp(`^(?:${words})$`)] as const,
);
/** Fields that people also write as the items of a list. */
const FACT = /^(?:Actor|Outcome|Priority|Reference): ./;
/** A label in bold or with a colon ranks below every real heading. */
const LABEL_LEVEL = 7;

function fieldOf(title: string): Field | undefined {
  if (title.length > 80) return undefined;
  const name = title
    .toLowerCase()
    .replace(/\([^()]*\)|:\w+:/g, "")
    .replace("&", "and")
    .match(/[a-z][a-z-]*/g)
    ?.join(" ");
  // "AC 1" and "Scenario 2" title one criterion, not the list.
  return /\d:?$/.test(title) ? undefined : PATTERNS.find(([, pattern]) => pattern.test(name ?? ""))?.[0];
}

const holdsRows = (field: Field | undefined) => field === "behaviors" || field === "edges";

/** Cuts a ticket at its headings, and at labels such as `Acceptance criteria:`. Subheadings stay within a list of criteria. */
export function sectionsOf(lines: readonly Line[]): Section[] {
  const sections: Section[] = [{ field: undefined, lines: [] }];
  const open: { field: Field | undefined; level: number }[] = [];
  for (const line of lines) {
    const current = sections.at(-1)!;
    const isFact = line.kind === "item" && !holdsRows(current.field) && FACT.test(line.text);
    if (line.isFenced || (line.kind === "item" && !isFact) || line.kind === "row") {
      if (!line.isFenced || holdsRows(current.field)) current.lines.push(line);
      continue;
    }
    const [, label = line.text, value = ""] = /^([^:]{1,40}): (.+)$/.exec(line.text) ?? [];
    const field = fieldOf(label);
    const isTitle = line.kind === "heading" || line.isBold;
    const isLabel = field !== undefined && (value !== "" || label.endsWith(":") || /criteria$/i.test(label));
    if (!isTitle && !isLabel) {
      // Prose under a rule, after a list, is a footer.
      const isFooter =
        line.followsRule && current.lines.at(-1)?.kind === "item" && titleOf(line.text).text === line.text;
      if (isFooter && !/^(?:given|when)\b/i.test(line.text)) sections.push({ field: undefined, lines: [line] });
      else current.lines.push(line);
      continue;
    }
    const rest = value === "" ? [] : [{ ...line, kind: "text" as const, text: value, isBold: false }];
    if (value !== "" && field && !holdsRows(field)) {
      // A label with its value on one line ends there, and the list around it goes on.
      sections.push(
        { field, lines: rest },
        { field: isFact || holdsRows(current.field) ? current.field : undefined, lines: [] },
      );
      continue;
    }
    const level = line.kind === "heading" ? line.depth : LABEL_LEVEL;
    const titlesRow = /^(?:scenario|ac|given)\b/i.test(line.text) && !field;
    while (open.length > 0 && open.at(-1)!.level >= level + (titlesRow ? 1 : 0)) open.pop();
    const outer = open.at(-1)?.field;
    const inherited = !field && (holdsRows(outer) || outer === "aside") ? outer : undefined;
    open.push({ field: field ?? inherited, level: titlesRow ? LABEL_LEVEL + 1 : level });
    const title = {
      ...line,
      kind: /^(?:given|when|then|and|as an?) /i.test(line.text) ? ("text" as const) : ("heading" as const),
    };
    if (field || !(inherited || titlesRow || title.kind === "text"))
      sections.push({ field, lines: field ? rest : [title] });
    else if (current.field === inherited) current.lines.push(title);
    else sections.push({ field: inherited, lines: [title] });
  }
  return sections;
}
