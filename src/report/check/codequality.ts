import { explain } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";

const SEVERITIES = { error: "critical", warning: "major", info: "info" } as const;

/** Old findings are listed too: GitLab tells new from old itself, by the target branch's report. */
export function checkAsCodeQuality({ findings }: CheckResult): string {
  const issues = findings.map((finding) => ({
    description: explain(finding),
    check_name: finding.rule,
    fingerprint: finding.fingerprint,
    severity: SEVERITIES[finding.severity],
    location: { path: finding.path, lines: { begin: finding.line, end: finding.endLine } },
  }));
  return `${JSON.stringify(issues, null, 2)}\n`;
}
