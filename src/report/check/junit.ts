import { explain } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { gateCases, toJunit, type TestCase } from "../junit.ts";

/** Only what fails the run is a failure, so that the report and the exit code agree. */
export function checkAsJunit(result: CheckResult): string {
  const withFindings = new Set(result.findings.map((finding) => finding.path));
  const findings = result.findings.map((finding): TestCase => {
    const { path, line, column, severity, isNew } = finding;
    const text = `${path}:${line}:${column}: ${severity}${isNew ? "" : " (already in the base)"}: ${explain(finding)}`;
    const tag = result.failing.has(finding.fingerprint) ? "failure" : "system-out";
    return { classname: path, name: finding.rule, file: path, outcome: { tag, text } };
  });
  const files = result.files
    .filter(({ path }) => !withFindings.has(path))
    .map(({ path, kind, status, reason }): TestCase => {
      const tag = status === "skipped" ? "skipped" : "system-out";
      return {
        classname: path,
        name: kind,
        file: path,
        outcome: reason === undefined ? undefined : { tag, text: reason },
      };
    });
  return toJunit({ Checks: [...findings, ...files], Readiness: gateCases(result.gates, result.failOnReadiness) });
}
