import { gateTitle, type Gate } from "../../core/gate.ts";
import type { Cell, Draft, Table } from "../../core/generate/draft.ts";
import { capitalise } from "../../core/words.ts";

export function reviewTable(gates: readonly Gate[], title = "Readiness Review"): Table {
  return {
    title,
    columns: ["gate", "status", "evidence", "action"].map((key) => ({ key, title: capitalise(key) })),
    rows: gates.map((gate) => ({ ...gate, gate: gateTitle(gate), status: capitalise(gate.status) })),
  };
}

/** The ledger, any further tables, and the review. Those without rows are left out. */
export function tablesOf(draft: Draft): Table[] {
  const tables = [draft.ledger, ...(draft.tables ?? []), reviewTable(draft.gates, draft.reviewTitle)];
  return tables.filter((table) => table.rows.length > 0);
}

export const headerOf = (table: Table): string[] => table.columns.map((column) => column.title);

export const cellsOf = (table: Table): Cell[][] => table.rows.map((row) => table.columns.map(({ key }) => row[key]));

export const textsOf = (table: Table): string[][] => cellsOf(table).map((row) => row.map((cell) => String(cell ?? "")));
