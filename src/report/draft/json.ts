import type { Draft } from "../../core/generate/draft.ts";

/** Nobody reads a longer ledger by eye, and indenting it costs a third more memory. */
const MOST_INDENTED_ROWS = 5000;

export function draftAsJson(draft: Draft): string {
  const { parameters, summary, text, companions, gates, warnings, stats } = draft;
  const ledger = draft.ledger.rows;
  const tables = draft.tables?.map(({ title, rows }) => ({ title, rows }));
  const report = { schemaVersion: 1, parameters, summary, text, companions, ledger, tables, gates, warnings, stats };
  return `${JSON.stringify(report, null, ledger.length > MOST_INDENTED_ROWS ? 0 : 2)}\n`;
}
