import { GENERATORS } from "../../src/engines/generators.ts";
import { memoryView } from "./view.ts";

export const generators = Object.fromEntries(
  await Promise.all(GENERATORS.map(async (entry) => [entry.name, await entry.load()])),
);

/** A draft for a project that holds `files`. One that is no text is written as JSON. */
export function draft(name, spec = {}, files = {}, output?) {
  return generators[name].generate(spec, { view: memoryView(asTexts(files)), output });
}

export const asTexts = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, typeof text === "string" ? text : JSON.stringify(text)]),
  );

const idsWith = (status) => (result) => result.gates.filter((gate) => gate.status === status).map(({ id }) => id);
export const blockers = idsWith("blocker");
export const reviews = idsWith("review");

/** A row of the Settings Ledger. */
export function setting({ ledger }, name) {
  const row = ledger.rows.find((candidate) => candidate.setting === name);
  return row && [row.value, row.source];
}
