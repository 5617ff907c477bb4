import { UserError } from "../../core/errors.ts";
import { describeFault, resolveOptions, type Options, type Values } from "../../core/generate/options.ts";
import { didYouMean } from "../../core/nearest.ts";
import { quote } from "../../core/words.ts";
import { isDataMap, type Data, type DataMap } from "../../core/yaml/data.ts";
import { placementNamed, SECTION_IDS, type Placement } from "./sections.ts";

export const NOTES_OPTIONS = {
  title: { type: "string", help: "The name in the heading. By default the product's, or the repository's." },
  version: { type: "string", help: "The release's version. By default the tag's." },
  date: { type: "string", placeholder: "YYYY-MM-DD", help: "The day of the release. By default the tag's." },
  summary: { type: "string", help: "What the release means for its readers. By default an annotated tag's message." },
  audience: {
    type: "choice",
    choices: ["customers", "developers", "internal"],
    default: "customers",
    help: "Who reads the notes: developers also get documentation and commit ids, internal readers everything.",
  },
  style: {
    type: "choice",
    choices: ["public", "github", "internal"],
    default: "public",
    help: "Where the notes go: a page of their own, a release page, or a handoff with a checklist.",
  },
  status: {
    type: "choice",
    choices: ["stable", "pre-release", "yanked"],
    help: "Puts a notice above a pre-release or a yanked release. By default it follows the version.",
  },
  voice: {
    type: "choice",
    choices: ["concise", "technical"],
    help: "Technical keeps scopes and flags incompatible entries. By default concise for customers only.",
  },
  "upgrade-notes": { type: "list", help: "What readers must do when they upgrade, one note a line." },
  "known-issues": { type: "list", help: "Faults that the release is known to have, one a line." },
  product: { type: "string", help: "The product's name, for exports and as the default title." },
  "previous-version": { type: "string", help: "The tag to compare with, in place of the one that would be chosen." },
  "repository-url": { type: "string", placeholder: "URL", help: "The repository's web address. Empty means no links." },
  "keep-references": { type: "boolean", default: true, help: "Keep references such as #123 and ABC-123." },
  "empty-sections": { type: "boolean", default: false, help: "Write a placeholder for each section with no entry." },
  "tag-prefix": { type: "string", help: "Which tags are this package's, such as api-v, when no tag is given." },
  "roll-up": { type: "boolean", default: true, help: "Let a stable release cover what its pre-releases carried." },
} as const satisfies Options;

export type NotesOptions = Values<typeof NOTES_OPTIONS>;

export const SOURCE_OPTION = {
  type: "choice",
  choices: ["prefixed", "conventional", "plain"],
  default: "prefixed",
  help: "How the lines are written: with prefixes or headings, as conventional commits, or as finished bullets.",
} as const;
export type SourceMode = (typeof SOURCE_OPTION.choices)[number];

const MAP_OPTIONS = {
  types: { type: "data", help: "Maps commit types to sections." },
  scopes: { type: "data", help: "Maps commit scopes, and the areas of `area: text` subjects, to sections." },
  labels: { type: "data", help: "Maps pull-request labels to sections." },
} as const satisfies Options;

/** The keys of `release-notes:` in the settings file. */
export const SETTINGS_OPTIONS = { ...NOTES_OPTIONS, ...MAP_OPTIONS } as const;

/** The values of the three maps. A section's title or alias is understood too. */
export const PLACEMENT_NAMES: readonly string[] = [...SECTION_IDS, "maintenance", "hidden"];

/** Keys are in lower case. */
export type SectionMaps = Record<keyof typeof MAP_OPTIONS, ReadonlyMap<string, Placement>>;

function readMap(key: string, given: Data | undefined): Map<string, Placement> {
  if (given === undefined) return new Map();
  if (!isDataMap(given)) {
    throw new UserError(`\`release-notes.${key}\` must map names to sections, such as \`ui: changed\`.`);
  }
  const pairs = Object.entries(given).map(([name, value]) => {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    const placement = text.toLowerCase() === "hidden" ? "hidden" : placementNamed(text);
    if (placement) return [name.toLowerCase(), placement] as const;
    const where = quote(`release-notes.${key}.${name}`);
    throw new UserError(`${where} cannot be ${quote(text)}. ${didYouMean(text, PLACEMENT_NAMES)}`);
  });
  return new Map(pairs);
}

/** Checks the `release-notes:` mapping of the settings file. Throws `UserError` with the nearest right key or value. */
export function readNotesSettings(settings: DataMap): { defaults: DataMap; maps: SectionMaps } {
  const { values, faults } = resolveOptions(SETTINGS_OPTIONS, settings);
  if (faults[0]) throw new UserError(describeFault(faults[0], `release-notes.${faults[0].key}`));
  const { types, scopes, labels } = values;
  return {
    defaults: Object.fromEntries(Object.entries(settings).filter(([key]) => !Object.hasOwn(MAP_OPTIONS, key))),
    maps: { types: readMap("types", types), scopes: readMap("scopes", scopes), labels: readMap("labels", labels) },
  };
}
