import type { Draft, Table } from "../../core/generate/draft.ts";
import { codeSpan, escapeMarkdown, fence, table } from "../../core/text/markdown.ts";
import { headerOf, tablesOf, textsOf } from "./tables.ts";

export function tableAsMarkdown(source: Table): string {
  return table(headerOf(source), textsOf(source));
}

/** The artefact, then its ledger and review. */
export function draftAsMarkdown(draft: Draft): string {
  const summary = escapeMarkdown(draft.summary);
  const blocks =
    draft.language === "markdown"
      ? [draft.text.trimEnd(), "---", summary]
      : [`# ${escapeMarkdown(draft.title)}`, summary, fence(draft.text, draft.language)];
  for (const { path, text } of draft.companions) blocks.push(`## ${codeSpan(path)}`, fence(text));
  if (draft.warnings.length > 0) {
    blocks.push("## Warnings", draft.warnings.map((warning) => `- ${escapeMarkdown(warning)}`).join("\n"));
  }
  for (const source of tablesOf(draft)) blocks.push(`## ${escapeMarkdown(source.title)}`, tableAsMarkdown(source));
  return `${blocks.join("\n\n")}\n`;
}
