import type { Draft, Table } from "../../core/generate/draft.ts";
import { toCsv } from "../csv.ts";
import { cellsOf, headerOf, reviewTable } from "./tables.ts";

/** One table a file, so that each is a rectangle which other tools can import. */
const tableAsCsv = (table: Table) => toCsv([headerOf(table), ...cellsOf(table)]);

export const draftAsCsv = (draft: Draft) => tableAsCsv(draft.ledger);

export const reviewAsCsv = (draft: Draft) => tableAsCsv(reviewTable(draft.gates));
