import type { Draft } from "../../core/generate/draft.ts";

export function draftAsJson(draft: Draft): string {
  const { parameters, summary, text, companions, gates, warnings, stats } = draft;
  const ledger = draft.ledger.rows;
  const tables = draft.tables?.map(({ title, rows }) => ({ title, rows }));
  const report = { schemaVersion: 1, parameters, summary, text, companions, ledger, tables, gates, warnings, stats };
  return `${JSON.stringify(report, null, 2)}\n`;
}
