import type { Gate } from "../../core/gate.ts";
import { blockersFor } from "../../core/generate/generator.ts";
import { quote } from "../../core/words.ts";

export interface Numbering {
  prefix: string;
  start: number;
  digits: number;
}

export interface Notes {
  warnings: string[];
  blockers: Gate[];
}

const LAST_START = 999;

function startOf(given: string, { warnings, blockers }: Notes): number {
  const number = given.trim() === "" ? 1 : Number(given);
  if (Number.isNaN(number)) {
    const mend = `Use a number from 1 to ${LAST_START}.`;
    blockers.push(
      ...blockersFor([{ key: "start-number", unknown: false, message: `cannot be ${quote(given)}`, mend }]),
    );
    return 1;
  }
  const start = Math.min(LAST_START, Math.max(1, Math.round(number)));
  if (start !== number)
    warnings.push(`\`start-number\` runs from 1 to ${LAST_START}, so ${quote(given)} became ${start}.`);
  return start;
}

export function numberingOf(
  values: { "id-prefix": string; "start-number": string },
  usual: Numbering,
  notes: Notes,
): Numbering {
  const words = values["id-prefix"].toUpperCase().match(/[A-Z\d]+(?:_+[A-Z\d]+)*/g);
  return { ...usual, prefix: words?.join("-") ?? usual.prefix, start: startOf(values["start-number"], notes) };
}

/** The words and numbers of a name, so that `AC-01`, `ac_1` and `testAc01` can be seen to hold the same id. */
export function partsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((part) =>
    part.toLowerCase().replace(/^0+(?=\d)/, ""),
  );
}

export const keyOf = (id: string) => partsOf(id).join("-");

/** A written id is kept. Other rows take the next numbers that are free. */
export function withIds<Row extends { id?: string; source: string }>(
  rows: readonly Row[],
  { prefix, start, digits }: Numbering,
  warnings: string[],
): (Row & { id: string })[] {
  const written = new Set(rows.flatMap(({ id }) => (id ? keyOf(id) : [])));
  const used = new Set<string>();
  let next = start;
  return rows.map((row) => {
    let { id } = row;
    if (id === undefined || used.has(keyOf(id))) {
      do id = `${prefix}-${String(next++).padStart(digits, "0")}`;
      while (written.has(keyOf(id)));
      if (row.id) warnings.push(`${row.id} is written twice, so the row from ${row.source} became ${id}.`);
    }
    used.add(keyOf(id));
    return { ...row, id };
  });
}
