import { groupByPath, mendOf, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { codeSpan } from "../../core/text/markdown.ts";
import type { Budget } from "../budget.ts";
import { fixAsDiff, linked, placeOf, sentence, SEVERITY_LABELS } from "../markdown-parts.ts";
import type { ReportOptions } from "./options.ts";

const ICONS = { error: "🔴", warning: "🟡", info: "🔵" } as const;

/** One line, for long lists. */
export function briefly(finding: Finding, options: ReportOptions, withMend = false): string {
  const mend = withMend ? ` ${sentence(mendOf(finding) ?? "")}`.trimEnd() : "";
  return `- ${ICONS[finding.severity]} ${placeOf(finding.path, finding.line, options)} ${sentence(finding.message)}${mend}`;
}

function inFull(finding: Finding, result: CheckResult, options: ReportOptions, reason: string | undefined): string {
  const { path, line, fix, fingerprint } = finding;
  const preview = result.previews.get(fingerprint);
  const isSuggested = options.suggested?.has(fingerprint);
  const diff = preview && !isSuggested ? fixAsDiff(preview) : undefined;
  const offer = isSuggested
    ? "A one-click fix is in the review."
    : fix && !fix.safe && diff
      ? "This fix may change behaviour:"
      : "";
  const lines = [
    `${SEVERITY_LABELS[finding.severity]} ${linked(`line ${line}`, options.linkTo?.(path, line))}: ${sentence(finding.message)}`,
    ...(finding.related ?? [])
      .slice(0, 3)
      .map((other) => `See ${placeOf(other.path, other.line, options)}: ${sentence(other.message)}`),
    `<sub>${codeSpan(finding.rule)}${reason ? ` ${sentence(reason)}` : ""}</sub>`,
    [sentence(mendOf(finding) ?? ""), offer].filter(Boolean).join(" "),
  ];
  const body = [lines.filter(Boolean).join("<br>\n"), ...(diff ? [diff] : [])].join("\n");
  return `- ${body.replaceAll("\n", "\n  ")}`;
}

/** As many of `findings` as fit, from the first on, under the names of their files. A rule's reason is given once. */
export function findingsByFile(
  findings: readonly Finding[],
  result: CheckResult,
  options: ReportOptions,
  budget: Budget,
) {
  const heading = (path: string) => `#### ${placeOf(path, undefined, options)}`;
  const reasonOf = ({ rule }: Finding) => result.rules.get(rule)?.reason;
  const { length } = budget.take(
    findings,
    (finding) => heading(finding.path) + inFull(finding, result, options, reasonOf(finding)),
  );
  const explained = new Set<string>();
  const blocks = groupByPath(findings.slice(0, length)).flatMap(([path, group]) => {
    const items = group.map((finding) => {
      const isFirst = explained.size < explained.add(finding.rule).size;
      return inFull(finding, result, options, isFirst ? reasonOf(finding) : undefined);
    });
    return [heading(path), items.join("\n")];
  });
  return { blocks, shown: length };
}
