import { gateTitle, type Gate } from "../core/gate.ts";
import type { Draft } from "../core/generate/draft.ts";
import { printable, type Paint } from "./terminal.ts";

/** The gates that are not ready, one a line. */
export function gatesAsText(gates: readonly Gate[], paint: Paint): string[] {
  return gates
    .filter((gate) => gate.status !== "ready")
    .map((gate) => {
      const status = paint(gate.status === "blocker" ? "red" : "yellow", `${gate.status}:`);
      return `${status} ${printable(`${gateTitle(gate)}: ${gate.evidence} ${gate.action}`.trimEnd())}`;
    });
}

/** What a person should know about a draft whose artefact went to stdout or to a file. */
export function reviewAsText(draft: Draft, paint: Paint): string[] {
  const open = draft.gates.filter((gate) => gate.status !== "ready");
  const saidByGates = new Set(open.map((gate) => gate.evidence));
  return [
    ...draft.warnings
      .filter((warning) => !saidByGates.has(warning))
      .map((warning) => `${paint("yellow", "warning:")} ${printable(warning)}`),
    ...gatesAsText(draft.gates, paint),
    printable(draft.summary),
  ];
}
