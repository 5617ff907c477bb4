import { gateTitle, type Gate } from "../core/gate.ts";
import { mendOf, type Finding } from "../core/lint/finding.ts";
import type { FixPreview } from "../core/lint/result.ts";
import { codeSpan, escapeMarkdown, fence, tableCell } from "../core/text/markdown.ts";
import { clip } from "../core/words.ts";
import type { ReportOptions } from "./check/options.ts";

export const SEVERITY_LABELS = { error: "🔴 **Error**", warning: "🟡 **Warning**", info: "🔵 **Hint**" } as const;
const GATE_LABELS = { ready: "✅&nbsp;Ready", review: "⚠️&nbsp;Review", blocker: "⛔&nbsp;Blocker" } as const;

const MAX_SENTENCE = 600;
const MAX_DIFF_LINES = 24;

export const sentence = (text: string) => escapeMarkdown(clip(text, MAX_SENTENCE));

/** `label` is Markdown. */
export function linked(label: string, url: string | undefined): string {
  return url === undefined ? label : `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}

export function placeOf(path: string, line: number | undefined, { nameOf, linkTo }: ReportOptions): string {
  return linked(codeSpan(`${nameOf?.(path) ?? path}${line ? `:${line}` : ""}`), linkTo?.(path, line));
}

/** `title` is our own text. */
export function folded(title: string, blocks: readonly string[]): string {
  return [`<details><summary>${title}</summary>`, ...blocks, "</details>"].join("\n\n");
}

export const GATE_HEADER = "| Status | Gate | Evidence | Action |\n| --- | --- | --- | --- |";

export function gateRow(gate: Gate): string {
  const cells = [gateTitle(gate), gate.evidence, gate.action].map((text) => tableCell(clip(text, MAX_SENTENCE)));
  return `| ${[GATE_LABELS[gate.status], ...cells].join(" | ")} |`;
}

/** `undefined` for a fix that is too long to show. */
export function fixAsDiff({ before, after }: FixPreview): string | undefined {
  if (before.length + after.length > MAX_DIFF_LINES) return undefined;
  const keepsFirst = before[0] === after[0];
  const keepsLast = !keepsFirst && before.at(-1) === after.at(-1);
  const changed = (lines: readonly string[]) => lines.slice(keepsFirst ? 1 : 0, keepsLast ? -1 : undefined);
  const lines = [
    ...(keepsFirst ? [` ${before[0]}`] : []),
    ...changed(before).map((line) => `-${line}`),
    ...changed(after).map((line) => `+${line}`),
    ...(keepsLast ? [` ${before.at(-1)}`] : []),
  ];
  return fence(lines.map((line) => clip(line, 300)).join("\n"), "diff");
}

/** The body of a review comment, before the host's suggestion block. */
export function suggestionText(finding: Finding): string {
  const caution = finding.fix?.safe ? "" : " This fix may change behaviour, so check it first.";
  return `${SEVERITY_LABELS[finding.severity]} ${sentence(finding.message)}\n\n${sentence(mendOf(finding) ?? "")}${caution} <sub>${codeSpan(finding.rule)}</sub>`;
}
