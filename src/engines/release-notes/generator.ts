import type { Gate } from "../../core/gate.ts";
import { defineGenerator } from "../../core/generate/generator.ts";
import { draftNotes, type Notes } from "./draft.ts";
import {
  NOTES_OPTIONS,
  readNotesSettings,
  SOURCE_OPTION,
  type NotesOptions,
  type SectionMaps,
  type SourceMode,
} from "./options.ts";
import { parseSource } from "./source.ts";

/** Notes from lines that a person prepared, with no repository. */
export function notesFromLines(
  lines: readonly string[],
  mode: SourceMode,
  { options, maps, blockers }: { options: NotesOptions; maps: SectionMaps; blockers: readonly Gate[] },
): Notes {
  const { entries, warnings, changes } = parseSource(lines, mode, maps);
  return draftNotes({ options, entries, changes, parserWarnings: warnings, blockers });
}

export const releaseNotesGenerator = defineGenerator(
  {
    ...NOTES_OPTIONS,
    changes: { type: "list", help: "The changes, one a line. To read them from git, use `shipgate release-notes`." },
    source: SOURCE_OPTION,
  },
  (options, { blockers }) =>
    notesFromLines(options.changes, options.source, { options, maps: readNotesSettings({}).maps, blockers }).draft,
);
