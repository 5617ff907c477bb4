import { createHash } from "node:crypto";
import type { Draft, Row } from "../../core/generate/draft.ts";
import { count } from "../../core/words.ts";
import { Budget, cutMarkdown } from "../../report/budget.ts";
import { tableAsMarkdown } from "../../report/draft/markdown.ts";
import { folded, GATE_HEADER, gateRow, sentence } from "../../report/markdown-parts.ts";

const FRAME_BYTES = 2000;
const RESULTS: Readonly<Record<string, string>> = { passed: "✅ passed", failed: "❌ failed", untested: "⚪ untested" };
/** The ledger's cells that a person ticks a row for, under the words that introduce them. */
const DETAILS = [
  ["given", "Given"],
  ["when", "When"],
  ["then", "Then"],
  ["preconditions", "Preconditions:"],
  ["actions", "Steps:"],
  ["expected", "Expected:"],
] as const;
const TICKABLE = /^[-*] \[([ xX])\] .*<!-- row (\w+) -->[ \t]*$/gm;

const cell = (row: Row, key: string) => String(row[key] ?? "");

/** Leaves out what shifts when another line or the title is edited: the id, the line, and steps that we worded. */
function fingerprint(row: Row): string {
  const details = row.wording === "derived" ? [] : DETAILS.map(([key]) => key);
  const words = ["title", "objective", ...details].map((key) => cell(row, key));
  return createHash("sha256").update(JSON.stringify(words)).digest("hex").slice(0, 12);
}

function item(row: Row, ticks: ReadonlyMap<string, boolean>): string {
  const mark = fingerprint(row);
  const notes = [
    cell(row, "type"),
    sentence(cell(row, "references")),
    sentence(cell(row, "source")),
    RESULTS[cell(row, "result")],
  ];
  const title = `**${sentence(cell(row, "id"))}** ${sentence(cell(row, "title") || cell(row, "objective"))}`;
  const details = DETAILS.flatMap(([key, label]) => {
    const lines = cell(row, key).split("\n").filter(Boolean).map(sentence);
    if (lines.length < 2) return lines.map((line) => `  - **${label}** ${line}`);
    return [`  - **${label}**`, ...lines.map((line) => `    ${key === "actions" ? "1." : "-"} ${line}`)];
  });
  const box = ticks.get(mark) || row.ticked ? "x" : " ";
  return [`- [${box}] ${title} <sub>${notes.filter(Boolean).join(" · ")}</sub> <!-- row ${mark} -->`, ...details].join(
    "\n",
  );
}

export interface CommentOptions {
  title: string;
  passed: boolean;
  maxBytes: number;
  /** Our comment as it is now, with people's ticks. */
  present?: string;
}

/** A draft's rows as a task list, then its questions and its review. */
export function ticketComment(draft: Draft, { title, passed, maxBytes, present = "" }: CommentOptions): string {
  const ticks = new Map([...present.matchAll(TICKABLE)].map(([, box, mark]) => [mark!, box !== " "]));
  const budget = new Budget(maxBytes * 0.85 - FRAME_BYTES);
  const gates = budget.take(draft.gates, gateRow, 0.3);
  const warnings = budget.take(draft.warnings, (warning) => `- ⚠️ ${sentence(warning)}`, 0.1);
  const items = budget.take(draft.ledger.rows, (row) => item(row, ticks));
  const leftOut = draft.ledger.rows.length - items.length;
  const tables = (draft.tables ?? []).filter(({ rows }) => rows.length > 0);
  const review = [GATE_HEADER, ...gates].join("\n");
  const blocks = [
    `### ${passed ? "✅" : "❌"} ${title}`,
    sentence(draft.summary),
    items.join("\n"),
    leftOut > 0 && `_${count(leftOut, "more row")} did not fit. The job's files have them all._`,
    ...tables.map(
      (table) =>
        `**${table.title}**\n\n${cutMarkdown(tableAsMarkdown(table), (maxBytes * 0.15) / tables.length, "_Cut for size._")}`,
    ),
    warnings.join("\n"),
    draft.gates.every(({ status }) => status === "ready") ? folded(draft.reviewTitle!, [review]) : review,
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
