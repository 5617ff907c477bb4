import { escapeMarkdown, fence } from "../../../core/text/markdown.ts";

/** A person's paragraphs as inert Markdown. Wrapped lines are joined; lists and code blocks keep their shape. */
export function proseBlocks(text: string): string {
  const blocks: string[] = [];
  let items: { marker: string; words: string[] }[] = [];
  let code: { lines: string[]; language: string; isFenced: boolean } | undefined;
  const endParagraph = () => {
    if (items.length > 0)
      blocks.push(items.map(({ marker, words }) => marker + escapeMarkdown(words.join(" "))).join("\n"));
    items = [];
  };
  const endCode = () => {
    if (code) blocks.push(fence(code.lines.join("\n").trimEnd(), code.language));
    code = undefined;
  };
  for (const line of text.split(/\r\n?|\n/)) {
    const language = /^ {0,3}(?:`{3,9}|~{3,9})([^`]*)$/.exec(line)?.[1];
    const indented = /^(?: {4}|\t)(.*)/.exec(line)?.[1];
    if (code?.isFenced) {
      if (language?.trim() === "") endCode();
      else code.lines.push(line);
    } else if (code && line.trim() === "") {
      code.lines.push("");
    } else if (indented?.trim() && items.length === 0) {
      (code ??= { lines: [], language: "", isFenced: false }).lines.push(indented);
    } else {
      endCode();
      const [, marker = "", rest = ""] = /^(?:([-*+]|\d{1,3}[.)]) )?(.*)/s.exec(line.trim())!;
      const heading = marker ? undefined : /^#{2,6} +(\S.*)/s.exec(rest)?.[1];
      if (language !== undefined || rest === "" || heading) endParagraph();
      if (language !== undefined) code = { lines: [], language, isFenced: true };
      // A real heading would split the notes' own sections.
      else if (heading) blocks.push(`**${escapeMarkdown(heading)}**`);
      else if (marker) items.push({ marker: /\d/.test(marker) ? `${marker} ` : "- ", words: [rest] });
      else if (rest !== "" && !items.at(-1)?.words.push(rest)) items.push({ marker: "", words: [rest] });
    }
  }
  endCode();
  endParagraph();
  return blocks.join("\n\n");
}
