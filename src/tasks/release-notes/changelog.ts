import fs from "node:fs";
import { UnreadableFile, UserError } from "../../core/errors.ts";
import { encode } from "../../core/text/encoding.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import { updateChangelog } from "../../engines/release-notes/changelog.ts";
import type { Notes } from "../../engines/release-notes/draft.ts";
import { readInput } from "../files.ts";

/** The bytes of a changelog file with this release's section in it. A missing file is started. */
export function changelogWith(name: string, notes: Notes): Uint8Array {
  // The Unreleased section is written by people, and is never ours to replace.
  if (notes.version === "") {
    throw new UserError(`A changelog section needs a version. Give \`--tag\`, or \`--version ${notes.nextVersion}\`.`);
  }
  const { raw, encoding, bom } = fs.existsSync(name) ? readInput(name) : new SourceFile(name, "");
  try {
    return encode({ raw: updateChangelog(raw, notes.version, notes.changelogSection()), encoding, bom });
  } catch (error) {
    throw error instanceof UnreadableFile
      ? new UserError(`${quote(name)} cannot be updated: ${error.message}.`)
      : error;
  }
}
