import type { Gate } from "../gate.ts";

export type Cell = string | number | boolean | null | undefined;
export type Row = Readonly<Record<string, Cell>>;

export interface Column {
  key: string;
  title: string;
}

export interface Table {
  title: string;
  columns: readonly Column[];
  rows: readonly Row[];
}

/** What a generator makes. Everything but `text` and the companions is plain text, which reports escape. */
export interface Draft {
  title: string;
  /** The options as they were used. */
  parameters: Record<string, unknown>;
  /** One line, which opens with the state, such as "Scrape config ready". */
  summary: string;
  /** The artefact. A string even when blocked. */
  text: string;
  /** The artefact's language, for a code fence. `markdown` is shown as it is. */
  language: string;
  /** The name that its tool looks for. */
  fileName?: string;
  /** Paths are relative to the artefact's folder. */
  companions: { path: string; text: string }[];
  ledger: Table;
  /** What the CSV format writes in place of the ledger, such as the layout of another tool's importer. */
  csv?: { table: Table; delimiter: string };
  /** Further tables that people review. */
  tables?: Table[];
  /** The specification's name for the gates, if not "Readiness Review". */
  reviewTitle?: string;
  gates: Gate[];
  warnings: string[];
  stats: Record<string, unknown>;
}
