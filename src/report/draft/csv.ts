import type { Draft } from "../../core/generate/draft.ts";
import { toCsv } from "../csv.ts";
import { cellsOf, headerOf } from "./tables.ts";

/** The ledger alone, so that the file is one rectangle which other tools can import. */
export function draftAsCsv({ ledger }: Draft): string {
  return toCsv([headerOf(ledger), ...cellsOf(ledger)]);
}
