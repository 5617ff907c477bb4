import type { Draft, Table } from "../../core/generate/draft.ts";
import { toCsv } from "../csv.ts";
import { cellsOf, headerOf, reviewTable } from "./tables.ts";

/** One table a file, so that each is a rectangle which other tools can import. */
const tableAsCsv = (table: Table, delimiter?: string) => toCsv([headerOf(table), ...cellsOf(table)], delimiter);

export const draftAsCsv = ({ csv, ledger }: Draft) => tableAsCsv(csv?.table ?? ledger, csv?.delimiter);

export const reviewAsCsv = (draft: Draft) => tableAsCsv(reviewTable(draft.gates));
