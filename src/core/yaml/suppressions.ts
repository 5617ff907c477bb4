import { parseIgnoreComment, wholeFile, type Suppression } from "../lint/suppressions.ts";
import type { Range, SourceFile } from "../text/source-file.ts";

const indentOf = (line: string) => line.search(/\S/);
const isContent = (line: string) => /^\s*[^\s#]/.test(line);
const isListItem = (line: string) => /^\s*-(?:\s|$)/.test(line);

/** The entry that begins on `line`, with all that is nested in it. */
function entryFrom(file: SourceFile, line: number): Range {
  const head = file.lineText(line);
  let last = line;
  for (let next = line + 1; next <= file.lineCount; next++) {
    const text = file.lineText(next);
    if (!isContent(text)) continue;
    const isOwnList = indentOf(text) === indentOf(head) && isListItem(text) && !isListItem(head);
    if (indentOf(text) <= indentOf(head) && !isOwnList) break;
    last = next;
  }
  return { start: file.lineRange(line).start, end: file.lineRange(last).end };
}

/**
 * The `# shipgate ignore=` comments of a YAML file. One covers the entry on its own line, or else the next one.
 * They are found by layout, not in the tree, so that they also work in a config or script inside a block scalar.
 */
export function yamlSuppressions(file: SourceFile): Suppression[] {
  const suppressions: Suppression[] = [];
  for (const match of file.text.matchAll(/(?<=^|\s)#[ \t]*shipgate[ \t].*/gim)) {
    const comment = parseIgnoreComment(match[0]);
    if (!comment) continue;
    let line = file.lineAt(match.index);
    while (line < file.lineCount && !isContent(file.lineText(line))) line++;
    const covers = comment.reach === "global" ? wholeFile(file) : entryFrom(file, line);
    const at = { start: match.index, end: match.index + match[0].length };
    suppressions.push({ file, at, covers, names: comment.names, ours: true });
  }
  return suppressions;
}
