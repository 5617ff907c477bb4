import { UserError } from "../../core/errors.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import type { DataMap } from "../../core/yaml/data.ts";
import type { Notes } from "../../engines/release-notes/draft.ts";
import { notesFromLines } from "../../engines/release-notes/generator.ts";
import type { SourceMode } from "../../engines/release-notes/options.ts";
import { resolveNotesOptions } from "./options.ts";

const LARGEST_SOURCE = 10 * 1024 * 1024;

/** Notes from a file of prepared lines. Needs no git. */
export function notesFromText(file: SourceFile, source: SourceMode, spec: DataMap, settings: DataMap): Notes {
  if (Buffer.byteLength(file.text) > LARGEST_SOURCE) {
    throw new UserError(`${quote(file.path)} is larger than 10 MiB. Give it the changes of one release only.`);
  }
  return notesFromLines(file.text.split(/\r\n?|\n/), source, resolveNotesOptions(spec, settings));
}
