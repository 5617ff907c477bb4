import type { Assembled } from "../../core/lint/assemble.ts";
import type { Finding } from "../../core/lint/finding.ts";
import { fixFile } from "../../core/lint/fixes.ts";
import { namesRule } from "../../core/lint/settings.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { byRunAndFile } from "./offer-fixes.ts";
import { recheckOf, type SettingsFor } from "./run-linters.ts";

export interface FixRequest {
  unsafe: boolean;
  /** Names or aliases; none means every rule. */
  rules: readonly string[];
  /** The fixes are only to be shown, so the result still describes the files as they are. */
  preview: boolean;
}

export interface FixedFile {
  before: SourceFile;
  after: SourceFile;
  mended: Finding[];
  /** Hides the file's secrets in one of its lines, old or new. */
  mask(line: string): string;
}

/** Each file as its fixes would leave it. Nothing is written. */
export function fixedFiles({ located, masks }: Assembled, request: FixRequest, settingsFor: SettingsFor): FixedFile[] {
  const wanted = (finding: Finding) =>
    (request.unsafe || finding.fix?.safe === true) &&
    (request.rules.length === 0 || request.rules.some((name) => namesRule(name, finding.rule, finding.aliases)));
  const files = new Map<string, FixedFile>();
  for (const { run, members } of byRunAndFile(located)) {
    const before = members[0]!.file;
    const earlier = files.get(before.path);
    const { file: after, fixed } = fixFile(earlier?.after ?? before, wanted, recheckOf(run, settingsFor));
    const mended = [...(earlier?.mended ?? []), ...fixed];
    if (fixed.length > 0) files.set(before.path, { before, after, mended, mask: masks.lines(before) });
  }
  return [...files.values()];
}
