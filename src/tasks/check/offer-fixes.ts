import type { Assembled, Located } from "../../core/lint/assemble.ts";
import { mendOf } from "../../core/lint/finding.ts";
import { provenFixes } from "../../core/lint/fixes.ts";
import { previewOf } from "../../core/lint/preview.ts";
import type { FixPreview } from "../../core/lint/result.ts";
import { recheckOf, type Run, type SettingsFor } from "./run-linters.ts";

/** Findings grouped by the check that found them and the file that they are in. */
export function byRunAndFile(located: readonly Located[]): { run: Run; members: Located[] }[] {
  const groups = new Map<string, { run: Run; members: Located[] }>();
  for (const each of located) {
    const run = each.origin as Run;
    const key = [run.linter.examplePath, run.file.path, each.file.path].join("\0");
    if (!groups.get(key)?.members.push(each)) groups.set(key, { run, members: [each] });
  }
  return [...groups.values()].filter(({ members }) => members.some(({ finding }) => finding.fix));
}

/** Tries each fix, withdraws those that do not hold, and shows the rest. */
export function offerFixes({ located, masks }: Assembled, settingsFor: SettingsFor): Map<string, FixPreview> {
  const previews = new Map<string, FixPreview>();
  for (const { run, members } of byRunAndFile(located)) {
    const { file } = members[0]!;
    const findings = members.map(({ finding }) => finding);
    const proven = new Set(provenFixes(file, findings, recheckOf(run, settingsFor)));
    for (const finding of findings) {
      if (!finding.fix) continue;
      if (proven.has(finding)) previews.set(finding.fingerprint, previewOf(finding.fix, file, masks.file(file)));
      else {
        finding.suggestion = mendOf(finding);
        delete finding.fix;
      }
    }
  }
  return previews;
}
