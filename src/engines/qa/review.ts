import type { Gate, GateStatus } from "../../core/gate.ts";
import type { Table } from "../../core/generate/draft.ts";
import { count, listOf } from "../../core/words.ts";

/** Something that the input leaves open, and that we do not guess. */
export interface Question {
  id: string;
  source: string;
  question: string;
}

export function gate(title: string, status: GateStatus, evidence: string, action: string): Gate {
  return { id: title.toLowerCase().replaceAll(" ", "-"), title, status, evidence, action };
}

export function someOf(items: readonly string[], most = 6): string {
  return listOf(items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items);
}

export const isOrAre = (items: readonly unknown[]) => (items.length === 1 ? "is" : "are");

export function questionsOf(rows: readonly { id: string; source: string; question?: string }[]): Question[] {
  return rows.flatMap(({ id, source, question }) => (question ? { id, source, question } : []));
}

export const columnsOf = (titles: Readonly<Record<string, string>>) =>
  Object.entries(titles).map(([key, title]) => ({ key, title }));

export function questionTables(questions: readonly Question[]): Table[] {
  const columns = columnsOf({ id: "ID", question: "Question", source: "Source" });
  return questions.length > 0
    ? [{ title: "Open Questions", columns, rows: questions.map((each) => ({ ...each })) }]
    : [];
}

/** The line that opens with the state. `missing` names the required fields that are empty. */
export function summaryOf(
  states: { ready: string; review: string },
  {
    missing,
    blockers,
    gates,
    questions,
  }: { missing: string[]; blockers: Gate[]; gates: Gate[]; questions: Question[] },
  contents: string,
): string {
  if (missing.length > 0) return `Needs input: add ${listOf(missing)}.`;
  if (blockers[0]) return `Needs input: ${blockers[0].evidence}`;
  const open = gates.filter(({ status }) => status !== "ready").map(({ title }) => title!.toLowerCase());
  const asked = questions.length > 0 ? `, with ${count(questions.length, "open question")}` : "";
  return open.length > 0
    ? `${states.review}: ${contents}${asked}. Look at ${listOf(open)}.`
    : `${states.ready}: ${contents}${asked}.`;
}
