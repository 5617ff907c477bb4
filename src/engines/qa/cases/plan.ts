import { cleanLine, cuesOf, oneLine, rowCuesOf, textsOf, unique } from "../cues.ts";
import { withIds, type Notes } from "../ids.ts";
import { bounded, type Origin } from "../input.ts";
import { upperFirst } from "../language/words.ts";
import { settingOf, understand, type Setting, type Understood } from "../scenario.ts";
import { storyOf } from "../story.ts";
import { sorted, type Criterion, type Ticket } from "../ticket/read.ts";
import type { Field } from "../ticket/sections.ts";
import type { Layer, Settings } from "./options.ts";

/** A line that gives a case. `id` is the case's own, and `criterion` that of the criterion which it covers. */
export type Seed = Criterion & { criterion?: string; read: Understood };

/** The options and the ticket as one cleaned input. */
export interface Plan {
  feature: string;
  reference: string;
  priority: string;
  layer: Layer;
  setting: Setting;
  objective: string;
  preconditions: string[];
  data: string[];
  steps: string[];
  expected: string;
  postconditions: string[];
  /** Where the primary case is written. */
  source: string;
  seeds: Seed[];
}

/** Criteria are numbered as the other generator numbers them, so that both cite the same ids. */
function seedsOf(values: Settings, ticket: Ticket, setting: Setting, { warnings }: Notes): Seed[] {
  const given = rowCuesOf("criteria", values.criteria).map(sorted);
  const written = unique(bounded("criteria", given.length > 0 ? given : ticket.criteria), warnings);
  const criteria = withIds(written, { prefix: "AC", start: 1, digits: 2 }, warnings).map(({ id, ...cue }) =>
    id.startsWith("TC") ? { ...cue, id } : { ...cue, criterion: id },
  );
  const negatives = bounded("negative cases", rowCuesOf("negative-cases", values["negative-cases"])).map(
    ({ id, ...cue }) => ({
      ...cue,
      isEdge: true,
      ...(id?.startsWith("AC") ? { criterion: id } : { id }),
    }),
  );
  return understand([...criteria, ...unique(negatives, warnings)], setting);
}

export function planOf(values: Settings, ticket: Ticket, origin: Origin, notes: Notes): Plan {
  const linesOf = (key: "preconditions" | "test-data" | "steps" | "postconditions", field: Field) => {
    const given = cuesOf(key, values[key], key === "test-data" ? oneLine : cleanLine);
    return bounded(key, given.length > 0 ? given : ticket.linesOf(field));
  };
  const textOf = (key: "reference" | "priority" | "objective" | "expected") =>
    cleanLine(values[key] ?? "") || textsOf(ticket.linesOf(key)).join(". ");
  const story = storyOf(values, ticket);
  const setting = settingOf(story.feature, story.actor || "tester", story.outcome, ticket.story?.want);
  const steps = linesOf("steps", "steps");
  const wanted = steps.length > 0 && setting.action ? `${setting.who} can ${setting.action}` : "";
  return {
    feature: story.feature,
    reference: textOf("reference") || [ticket.key, origin.reference].filter(Boolean).join(", "),
    priority:
      textOf("priority")
        .replace(/ [|·] .*/, "")
        .replace(/^p\d$/, (name) => name.toUpperCase()) || "P2",
    layer: values.layer,
    setting,
    objective: upperFirst(textOf("objective") || wanted),
    preconditions: textsOf(unique(linesOf("preconditions", "preconditions"), notes.warnings)),
    // Data keeps its case and punctuation, and a step may well be taken twice.
    data: [...new Set(textsOf(linesOf("test-data", "data")))],
    steps: textsOf(steps).map(upperFirst),
    expected: upperFirst(textOf("expected")),
    postconditions: textsOf(unique(linesOf("postconditions", "postconditions"), notes.warnings)),
    source: steps[0]?.source ?? "objective",
    seeds: seedsOf(values, ticket, setting, notes),
  };
}
