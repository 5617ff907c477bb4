import { countBySeverity, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { statusOf } from "../../core/lint/verdict.ts";
import type { ReportOptions } from "./options.ts";

export function checkAsJson(result: CheckResult, { nameOf = (path) => path }: ReportOptions): string {
  const named = <T extends { path: string }>(item: T): T => ({ ...item, path: nameOf(item.path) });
  const placed = (finding: Finding) => ({ ...named(finding), related: finding.related?.map(named) });
  const report = {
    schemaVersion: 1,
    status: statusOf(result),
    base: result.base ?? null,
    counts: {
      all: countBySeverity(result.findings),
      new: countBySeverity(result.findings.filter((finding) => finding.isNew)),
    },
    files: result.files.map(named),
    findings: result.findings.map(placed),
    fixed: result.fixed.map(({ rule, severity, message, path, line }) =>
      named({ rule, severity, message, path, line }),
    ),
    gates: result.gates,
    relaxations: result.relaxations.map(named),
    sections: result.sections,
    notices: result.notices,
  };
  return `${JSON.stringify(report, null, 2)}\n`;
}
