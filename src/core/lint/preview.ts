import { applyEdits, extentOf } from "../text/edits.ts";
import { SourceFile } from "../text/source-file.ts";
import type { Fix } from "./finding.ts";
import type { FixPreview } from "./result.ts";

/** The lines that a fix changes. There is always one in `before`, since a suggestion must replace something. */
export function previewOf(fix: Fix, file: SourceFile, masked: SourceFile): FixPreview {
  const extent = extentOf(fix.edits);
  let line = Math.max(1, Math.min(extent.line, file.lineCount));
  const range = { start: file.lineRange(line).start, end: file.lineRange(extent.endLine).end };
  const edits = fix.edits.map((edit) => ({ ...edit, line: edit.line - line + 1, endLine: edit.endLine - line + 1 }));
  const text = masked.slice(range);
  const before = text.split("\n");
  const after = applyEdits(new SourceFile(file.path, text), edits).text.split("\n");
  while (before.length > 1 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  for (; before.length > 1 && before[0] === after[0]; line++) {
    before.shift();
    after.shift();
  }
  return { line, before, after, masked: text !== file.slice(range) };
}
