import type { Row, Table } from "../../core/generate/draft.ts";
import type { Entry } from "./entry.ts";
import { SECTIONS } from "./sections.ts";

const COLUMNS = {
  section: "Section",
  note: "Release note",
  audience: "Audience signal",
  signal: "Release signal",
  source: "Source",
  commit: "Commit",
  disposition: "Disposition",
  reason: "Reason",
};

const GUESS = "The section is a guess.";

function rowOf(entry: Entry): Row {
  const { title, readers, signal } = SECTIONS[entry.section];
  return {
    section: title,
    note: entry.details ? `${entry.note}\n\n${entry.details}` : entry.note,
    audience: readers,
    signal,
    source: entry.source,
    commit: entry.commit,
    disposition: entry.disposition,
    reason: entry.isGuess ? (entry.reason ? `${entry.reason} ${GUESS}` : GUESS) : entry.reason,
    type: entry.type,
    scope: entry.scope,
    author: entry.login ?? entry.author,
  };
}

export function ledgerOf(entries: readonly Entry[], hasCommits: boolean): Table {
  const columns = Object.entries(COLUMNS).map(([key, title]) => ({ key, title }));
  let rows: Row[] | undefined;
  return {
    title: "Change Ledger",
    columns: columns.filter(({ key }) => hasCommits || key !== "commit"),
    // Made on demand: the plain notes of a long history do without them.
    get rows() {
      return (rows ??= entries.map(rowOf));
    },
  };
}

export function statsOf(entries: readonly Entry[]) {
  const stats = {
    rows: entries.length,
    listed: 0,
    folded: 0,
    hidden: 0,
    guessed: 0,
    sections: {} as Record<string, number>,
  };
  for (const { disposition, section, isGuess } of entries) {
    stats[disposition]++;
    if (disposition !== "listed") continue;
    const { title } = SECTIONS[section];
    stats.sections[title] = (stats.sections[title] ?? 0) + 1;
    if (isGuess) stats.guessed++;
  }
  return stats;
}
