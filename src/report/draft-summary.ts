import type { Draft } from "../core/generate/draft.ts";
import { fence } from "../core/text/markdown.ts";
import { count } from "../core/words.ts";
import { Budget, cutMarkdown } from "./budget.ts";
import { tableAsMarkdown } from "./draft/markdown.ts";
import { folded, GATE_HEADER, gateRow, sentence } from "./markdown-parts.ts";

const FRAME_BYTES = 3000;
const CUT = "_Cut for size. The job's files have the whole text._";

/** A draft for a job's summary: its state, its review, the artefact, and its ledger folded away. `lead` is Markdown. */
export function draftSummary(
  draft: Draft,
  { passed, lead, maxBytes }: { passed: boolean; lead: string; maxBytes: number },
): string {
  const budget = new Budget(maxBytes / 4 - FRAME_BYTES);
  const gates = budget.take(draft.gates, gateRow, 0.5);
  const saidByGates = draft.gates.map((gate) => `${gate.evidence} ${gate.action}`).join("\n");
  const warnings = budget.take(
    draft.warnings.filter((warning) => !saidByGates.includes(warning)),
    (warning) => `- ⚠️ ${sentence(warning)}`,
  );
  const { ledger } = draft;
  const blocks = [
    `### ${passed ? "✅" : "❌"} ${sentence(draft.summary)}`,
    lead,
    gates.length > 0 && [GATE_HEADER, ...gates].join("\n"),
    warnings.join("\n"),
    "---",
    cutMarkdown(
      draft.language === "markdown" ? draft.text.trimEnd() : fence(draft.text, draft.language),
      maxBytes / 2,
      CUT,
    ),
    ledger.rows.length > 0 &&
      folded(`${ledger.title}: ${count(ledger.rows.length, "row")}`, [
        cutMarkdown(tableAsMarkdown(ledger), maxBytes / 4, CUT),
      ]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
