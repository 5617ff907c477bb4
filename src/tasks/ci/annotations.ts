import { failingGates, gateTitle, type Gate, type ReadinessThreshold } from "../../core/gate.ts";
import { explain, worstFirst } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { splitByAge } from "../../core/lint/verdict.ts";
import type { Annotation } from "../../hosts/host.ts";

export function gateAnnotations(gates: readonly Gate[], threshold: ReadinessThreshold): Annotation[] {
  const failing = new Set(failingGates(gates, threshold));
  return gates
    .filter((gate) => gate.status !== "ready")
    .map((gate) => ({
      severity: failing.has(gate) ? "error" : "warning",
      title: `Readiness: ${gateTitle(gate)}`,
      message: `${gate.evidence} ${gate.action}`.trimEnd(),
    }));
}

export function annotationsOf(result: CheckResult): Annotation[] {
  return worstFirst<Annotation>([
    ...result.notices.map((message) => ({ severity: "warning" as const, title: "shipgate", message })),
    ...gateAnnotations(result.gates, result.failOnReadiness),
    ...splitByAge(result).current.map((finding) => ({
      severity: finding.severity,
      title: finding.rule,
      message: explain(finding),
      place: finding,
    })),
  ]);
}
