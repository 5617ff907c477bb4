import type { DataMap } from "../../core/yaml/data.ts";
import type { Notes } from "../../engines/release-notes/draft.ts";
import { notesFromLines } from "../../engines/release-notes/generator.ts";
import type { SourceMode } from "../../engines/release-notes/options.ts";
import { resolveNotesOptions } from "./options.ts";

export const LARGEST_SOURCE = 10 * 1024 * 1024;

export function notesFromText(request: {
  text: string;
  source: SourceMode;
  spec?: DataMap;
  settings?: DataMap;
}): Notes {
  const { text, source, spec, settings } = request;
  return notesFromLines(text.split(/\r\n?|\n/), source, resolveNotesOptions(spec, settings));
}
