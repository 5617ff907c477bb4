import { gateTitle, type Gate } from "../../core/gate.ts";
import { countBySeverity, groupByPath, mendOf, SEVERITIES, worstFirst, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult, FixPreview } from "../../core/lint/result.ts";
import { describeCounts, describeOutcome, splitByAge, statusOf } from "../../core/lint/verdict.ts";
import { splitCode } from "../../core/text/markdown.ts";
import { VERSION } from "../../core/version.ts";
import { capitalise, count } from "../../core/words.ts";
import { escapeXml as escape } from "../xml.ts";
import { STYLE } from "./html-style.ts";
import type { ReportOptions } from "./options.ts";

const NAMES = { error: "Error", warning: "Warning", info: "Hint" } as const;

/** One of our sentences, in which backticks mark code. */
function prose(text: string): string {
  const pieces = splitCode(text).map((piece) =>
    piece.isCode ? `<code>${escape(piece.text.replace(/^`+|`+$/g, ""))}</code>` : escape(piece.text),
  );
  return pieces.join("");
}

function place(path: string, line: number | undefined, { nameOf, linkTo }: ReportOptions, label?: string): string {
  const text = escape(label ?? `${nameOf?.(path) ?? path}${line ? `:${line}` : ""}`);
  return linkTo ? `<a href="${escape(linkTo(path, line))}">${text}</a>` : text;
}

function excerptOf({ excerpt, line, column, endLine, endColumn }: Finding): string {
  if (excerpt.trim() === "") return "";
  const end = endLine === line ? endColumn - 1 : excerpt.length;
  const [before, marked, after] = [
    excerpt.slice(0, column - 1),
    excerpt.slice(column - 1, end),
    excerpt.slice(end),
  ].map(escape);
  return `<pre>${before}<mark>${marked}</mark>${after}</pre>`;
}

function diffOf({ before, after }: FixPreview): string {
  const lines = [
    ...before.map((line) => `<del>- ${escape(line)}</del>`),
    ...after.map((line) => `<ins>+ ${escape(line)}</ins>`),
  ];
  return `<pre>${lines.join("")}</pre>`;
}

function findingOf(finding: Finding, result: CheckResult, options: ReportOptions): string {
  const { severity, path, line, fix } = finding;
  const preview = result.previews.get(finding.fingerprint);
  const mend = mendOf(finding);
  const fixTitle = fix?.safe
    ? "Fix, by <code>--fix</code>"
    : "Fix that may change behaviour, by <code>--fix-unsafe</code>";
  return [
    `<article class="${severity}">`,
    `<p><b>${NAMES[severity]}</b> ${place(path, line, options, `line ${line}`)}: ${prose(finding.message)}</p>`,
    excerptOf(finding),
    ...(finding.related ?? []).map(
      (other) => `<p>See ${place(other.path, other.line, options)}: ${prose(other.message)}</p>`,
    ),
    mend ? `<p>${prose(mend)}</p>` : "",
    preview ? `<details><summary>${fixTitle}</summary>${diffOf(preview)}</details>` : "",
    `<p class="muted">${escape([finding.rule, ...finding.aliases].join(", "))}: ${prose(result.rules.get(finding.rule)?.reason ?? "")}</p>`,
    "</article>",
  ].join("");
}

function filesOf(findings: readonly Finding[], result: CheckResult, options: ReportOptions): string {
  const sections = groupByPath(worstFirst(findings)).map(([path, group]) => {
    const classes = [...new Set(group.map(({ severity }) => `has-${severity}`))].join(" ");
    const articles = group.map((finding) => findingOf(finding, result, options)).join("\n");
    return `<section class="file ${classes}"><h3>${place(path, undefined, options)}</h3>\n${articles}</section>`;
  });
  return sections.join("\n");
}

function filtersOf(findings: readonly Finding[]): string {
  const counts = countBySeverity(findings);
  const boxes = SEVERITIES.map(
    (severity) =>
      `<label><input type="checkbox" id="${severity}" checked> ${NAMES[severity]}s (${counts[severity]})</label>`,
  );
  return `<fieldset><legend>Show</legend>${boxes.join("")}</fieldset>`;
}

function gatesOf(gates: readonly Gate[]): string {
  const rows = gates.map(
    (gate) =>
      `<tr><td class="${gate.status}">${capitalise(gate.status)}</td><th scope="row">${prose(gateTitle(gate))}</th><td>${prose(gate.evidence)}</td><td>${prose(gate.action)}</td></tr>`,
  );
  const header = ["Status", "Gate", "Evidence", "Action"].map((title) => `<th scope="col">${title}</th>`).join("");
  return `<h2>Release readiness</h2><table><thead><tr>${header}</tr></thead><tbody>${rows.join("\n")}</tbody></table>`;
}

/** `items` are HTML. */
const listUnder = (title: string, items: readonly string[]) =>
  items.length === 0 ? "" : `<h2>${prose(title)}</h2><ul>${items.map((item) => `<li>${item}</li>`).join("\n")}</ul>`;

export function checkAsHtml(result: CheckResult, options: ReportOptions): string {
  const { current, old } = splitByAge(result);
  const { files, fixed, relaxations, base } = result;
  const status = statusOf(result);
  const outcome = escape(describeOutcome(result));
  const checked = count(files.filter((file) => file.status === "checked").length, "file");
  const unlinked = { nameOf: options.nameOf };
  const body = [
    `<h1><span class="${status}">${capitalise(status)}:</span> ${outcome}</h1>`,
    `<p class="muted">shipgate ${VERSION} checked ${checked}${base ? ` against <code>${escape(base.slice(0, 7))}</code>` : ""}.</p>`,
    ...result.notices.map((notice) => `<p class="notice">${prose(notice)}</p>`),
    result.gates.length > 0 && gatesOf(result.gates),
    current.length > 0 && `<h2>${base && result.onlyNew ? "New findings" : "Findings"}</h2>`,
    result.findings.length > 0 && filtersOf(result.findings),
    filesOf(current, result, options),
    listUnder(
      "Fixed by this change",
      fixed.map(({ path, message }) => `${place(path, undefined, unlinked)}: ${prose(message)}`),
    ),
    listUnder(
      "This change alters its own checks",
      relaxations.map(
        ({ path, line, text, removed }) =>
          `${place(path, line, options)} ${removed ? "loses" : "gains"} <code>${escape(text)}</code>`,
      ),
    ),
    ...result.sections.map(({ title, items }) => listUnder(title, items.map(prose))),
    listUnder(
      "Not checked in full",
      files.flatMap(({ path, reason }) => (reason ? `${place(path, undefined, options)}: ${prose(reason)}` : [])),
    ),
    old.length > 0 &&
      `<details><summary>Already in the base: ${describeCounts(old)}</summary>${filesOf(old, result, options)}</details>`,
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>shipgate ${status}: ${outcome}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${body.filter(Boolean).join("\n")}
</main>
</body>
</html>
`;
}
