import { failingGates } from "../gate.ts";
import { count, listOf } from "../words.ts";
import { countBySeverity, type Finding } from "./finding.ts";
import type { CheckResult } from "./result.ts";

export function statusOf(result: CheckResult): "passed" | "failed" {
  return result.failing.size > 0 || failingGates(result.gates, result.failOnReadiness).length > 0 ? "failed" : "passed";
}

/** Splits findings into those that this run answers for and those that it leaves to the past. */
export function splitByAge({ findings, onlyNew }: CheckResult): { current: Finding[]; old: Finding[] } {
  const isCurrent = (finding: Finding) => finding.isNew || !onlyNew;
  return { current: findings.filter(isCurrent), old: findings.filter((finding) => !isCurrent(finding)) };
}

/** `2 new errors and 1 new hint`; empty for none. */
export function describeCounts(findings: readonly Finding[], adjective = ""): string {
  const { error, warning, info } = countBySeverity(findings);
  const counts = [
    [error, "error"],
    [warning, "warning"],
    [info, "hint"],
  ] as const;
  return listOf(counts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, `${adjective}${noun}`)));
}

/** What a verdict rests on, in one line with no full stop. */
export function describeOutcome(result: CheckResult): string {
  const adjective = result.base && result.onlyNew ? "new " : "";
  const checked = result.files.filter((file) => file.status === "checked").length;
  const found = describeCounts(splitByAge(result).current, adjective);
  const findings = found || (checked === 0 ? "no files to check" : `no ${adjective}findings`);
  const open = result.gates.filter((gate) => gate.status !== "ready");
  const blockers = open.filter((gate) => gate.status === "blocker").length;
  return [
    findings,
    ...(blockers > 0 ? [count(blockers, "blocker")] : []),
    ...(open.length > blockers ? [`${count(open.length - blockers, "point")} to review for the release`] : []),
    ...(result.fixed.length > 0 ? [`${result.fixed.length} fixed`] : []),
  ].join(", ");
}
