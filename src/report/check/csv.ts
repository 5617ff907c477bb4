import { mendOf } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { toCsv } from "../csv.ts";
import type { ReportOptions } from "./options.ts";

const HEADER = [
  "path",
  "line",
  "column",
  "severity",
  "rule",
  "aliases",
  "message",
  "suggestion",
  "fix",
  "new",
  "fingerprint",
];

export function checkAsCsv({ findings }: CheckResult, { nameOf = (path) => path }: ReportOptions): string {
  const rows = findings.map((finding) => {
    const { path, line, column, severity, rule, aliases, message, fix, isNew, fingerprint } = finding;
    const safety = fix && (fix.safe ? "safe" : "unsafe");
    return [
      nameOf(path),
      line,
      column,
      severity,
      rule,
      aliases.join(" "),
      message,
      mendOf(finding),
      safety,
      isNew,
      fingerprint,
    ];
  });
  return toCsv([HEADER, ...rows]);
}
