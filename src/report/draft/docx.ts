import { strToU8, zipSync } from "fflate";
import type { Draft } from "../../core/generate/draft.ts";
import { codeBlock, markdownBlocks, paragraph, tableBlock } from "./docx-blocks.ts";
import { documentParts } from "./docx-parts.ts";
import { headerOf, tablesOf, textsOf } from "./tables.ts";

/** A review packet: the artefact, the warnings, the ledger and the review. Equal drafts give equal bytes. */
export function draftAsDocx(draft: Draft): Uint8Array {
  const body = [
    paragraph(draft.title, "Title"),
    paragraph(draft.summary),
    draft.language === "markdown" ? markdownBlocks(draft.text) : codeBlock(draft.text),
    ...draft.companions.map(({ path, text }) => paragraph(path, "Heading1") + codeBlock(text)),
    draft.warnings.length > 0 ? paragraph("Warnings", "Heading1") : "",
    ...draft.warnings.map((warning) => paragraph(warning, "ListBullet")),
    ...tablesOf(draft).map((table) => paragraph(table.title, "Heading1") + tableBlock(headerOf(table), textsOf(table))),
  ];
  const files = Object.entries(documentParts(body.join(""))).map(([name, xml]) => [name, strToU8(xml)] as const);
  // A zip file holds local time, so a local date is the same in every time zone.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1, 12) });
}
