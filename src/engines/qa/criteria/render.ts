import { escapeMarkdown } from "../../../core/text/markdown.ts";
import { stepLines, writeFeature } from "../gherkin.ts";
import { upperFirst } from "../language/words.ts";
import { documentOf, facts, heading, notesOf, titledList, verdictText } from "../writing.ts";
import type { Settings } from "./options.ts";
import type { Story } from "../story.ts";
import { LAYERS, type Row } from "./rows.ts";

export interface Pack {
  story: Story;
  layer: Settings["layer"];
  rows: readonly Row[];
}

const notes = (row: Row) => ({ Source: row.source, Result: verdictText(row), "Open question": row.question });

function gherkin({ story, rows }: Pack): string {
  return writeFeature({
    name: story.feature,
    description: notesOf({ Actor: upperFirst(story.actor), Outcome: upperFirst(story.outcome) }),
    background: [],
    scenarios: rows.map((row) => ({
      id: row.id,
      title: row.text,
      tags: [row.type.toLowerCase()],
      comments: notesOf(notes(row)),
      steps: row.steps,
    })),
  });
}

function checklist({ story, rows }: Pack): string {
  const items = rows.flatMap((row) => [
    `- [${row.isTicked ? "x" : " "}] **${escapeMarkdown(row.id)}** (${row.type}) ${escapeMarkdown(row.text)}`,
    ...stepLines(row.steps).map((line) => `  - ${escapeMarkdown(line)}`),
    `  - _${escapeMarkdown(notesOf(notes(row)).join(". "))}_`,
  ]);
  return documentOf([
    heading(1, story.feature),
    facts({ Actor: story.actor, Outcome: story.outcome }),
    "## Acceptance criteria",
    items.join("\n"),
  ]);
}

function handoff({ story, layer, rows }: Pack): string {
  const { name, lens } = LAYERS[layer];
  return documentOf([
    heading(1, `QA handoff: ${story.feature}`),
    facts({ Actor: story.actor, Outcome: story.outcome, "Test layer": name }),
    ...rows.flatMap((row) => [
      heading(2, `${row.id} ${row.text}`),
      facts({
        Type: row.type,
        "Source cue": row.type === "Quality" ? undefined : row.text,
        "Review lens": lens,
        ...notes(row),
      }),
      titledList("Scenario", stepLines(row.steps)),
    ]),
  ]);
}

export const RENDERERS: Record<Settings["style"], (pack: Pack) => string> = {
  gherkin,
  checklist,
  "qa-handoff": handoff,
};
