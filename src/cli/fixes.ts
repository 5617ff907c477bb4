import { encode } from "../core/text/encoding.ts";
import { unifiedDiff } from "../core/text/line-diff.ts";
import { count } from "../core/words.ts";
import { printable } from "../report/terminal.ts";
import type { FixedFile } from "../tasks/check/apply-fixes.ts";
import { writeOutput } from "../tasks/files.ts";
import type { Workspace } from "../tasks/workspace.ts";
import { emit, isTerminal, say } from "./console.ts";

export function saveFixes(fixes: readonly FixedFile[], workspace: Workspace): void {
  for (const { after, mended } of fixes) {
    const name = workspace.nameOf(after.path);
    writeOutput(name, encode(after), workspace.cwd);
    say(printable(`Fixed ${count(mended.length, "finding")} in ${name}.`));
  }
}

export function printDiffs(fixes: readonly FixedFile[], workspace: Workspace): void {
  for (const fix of fixes) {
    const { before, after } = fix;
    const name = workspace.nameOf(after.path);
    const mark = before.bom && before.encoding === "utf-8" ? "\uFEFF" : "";
    const isByLine = before.newline !== "\r";
    const diff = isByLine
      ? unifiedDiff(name, mark + before.raw, mark + after.raw)
      : unifiedDiff(name, before.text, after.text);
    const masked = diff.replace(/^([ +-]\uFEFF?)(.*)/gm, (_line, sign: string, text: string) => sign + fix.mask(text));
    emit(isTerminal("stdout") ? masked.split(/\r?\n/).map(printable).join("\n") : masked);
    if (masked !== diff) say(printable(`Secrets are masked in the diff of ${name}, so it will not apply as a patch.`));
  }
}
