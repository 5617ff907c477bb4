import type { Finding } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { describeCounts, describeOutcome, splitByAge, statusOf } from "../../core/lint/verdict.ts";
import { count } from "../../core/words.ts";
import { gatesAsText } from "../gates-text.ts";
import { painter, printable, type Paint } from "../terminal.ts";
import type { ReportOptions } from "./options.ts";

const COLOURS = { error: "red", warning: "yellow", info: "blue" } as const;
const EXCERPT_WIDTH = 120;
const MAX_SKIPPED_SHOWN = 10;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;

/** In terminal cells: a CJK character takes two, and a combining mark none. */
const widthOf = (text: string) => text.replace(WIDE, "..").replace(/[\u0300-\u036f]/g, "").length;

/** The source line, cut down to what is around the finding, over a marker. */
function excerptOf(finding: Finding, paint: Paint): string[] {
  const text = printable(finding.excerpt).replaceAll("\t", " ");
  const start = finding.column - 1;
  if (text.trim() === "" || start > text.length) return [];
  const from = start > EXCERPT_WIDTH - 20 ? start - 40 : 0;
  const to = from + EXCERPT_WIDTH;
  const end = Math.min(finding.endLine === finding.line ? finding.endColumn - 1 : text.length, to);
  const lead = (from > 0 ? "…" : "") + text.slice(from, start);
  const carets = "^".repeat(Math.max(1, widthOf(text.slice(start, end))));
  const marker = " ".repeat(widthOf(lead)) + paint(COLOURS[finding.severity], carets);
  const number = String(finding.line).padStart(5);
  return [
    `${paint("dim", `${number} |`)} ${lead}${text.slice(start, to)}${text.length > to ? "…" : ""}`,
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${marker}`,
  ];
}

function findingAsText(finding: Finding, paint: Paint, nameOf: (path: string) => string): string {
  const { severity, fix, suggestion } = finding;
  const place = paint("bold", `${printable(nameOf(finding.path))}:${finding.line}:${finding.column}:`);
  const names = paint("dim", `[${[finding.rule, ...finding.aliases].join(", ")}]`);
  const note = (label: string, text: string) => `      ${paint("cyan", `${label}:`)} ${printable(text)}`;
  return [
    `${place} ${paint(COLOURS[severity], `${severity}:`)} ${printable(finding.message)} ${names}`,
    ...excerptOf(finding, paint),
    ...(finding.related ?? []).map(({ path, line, message }) => note("see", `${nameOf(path)}:${line}: ${message}`)),
    ...(suggestion ? [note("help", suggestion)] : []),
    ...(fix ? [note(fix.safe ? "--fix" : "--fix-unsafe", fix.description)] : []),
  ].join("\n");
}

function caveats(result: CheckResult, nameOf: (path: string) => string): string[] {
  const partial = result.files.filter((file) => file.reason);
  const shown = partial.slice(0, MAX_SKIPPED_SHOWN);
  return [
    ...shown.map(
      ({ path, status, reason }) => `${status === "skipped" ? "Skipped" : "Partly checked"} ${nameOf(path)}: ${reason}`,
    ),
    ...(partial.length > shown.length
      ? [`…and ${partial.length - shown.length} more, which \`--format json\` lists.`]
      : []),
    ...result.relaxations.map(({ path, line, text, removed }) => {
      return `This change ${removed ? "removes from" : "adds to"} ${nameOf(path)}${line ? `:${line}` : ""}: ${text}`;
    }),
    ...result.sections.flatMap(({ title, items }) => [`${title}:`, ...items.map((item) => `  - ${item}`)]),
    ...result.notices.map((notice) => `Note: ${notice}`),
  ].map(printable);
}

export function verdictAsText(result: CheckResult, { colour = false, inCi }: ReportOptions): string {
  const paint = painter(colour);
  const { current, old } = splitByAge(result);
  const checked = result.files.filter((file) => file.status === "checked").length;
  const verdict = statusOf(result) === "passed" ? paint("green", "Passed:") : paint("red", "Failed:");
  const safe = current.filter(({ fix }) => fix?.safe).length;
  const unsafe = current.filter(({ fix }) => fix && !fix.safe).length;
  return [
    `${verdict} ${describeOutcome(result)}.`,
    checked > 0 && `${count(checked, "file")} checked.`,
    old.length > 0 && `Already in the base: ${describeCounts(old)}${inCi ? "" : " (`--no-only-new` shows them)"}.`,
    safe > 0 && `\`--fix\` mends ${safe}${unsafe > 0 ? `, and \`--fix-unsafe\` ${unsafe} more` : ""}.`,
    safe === 0 && unsafe > 0 && `\`--fix-unsafe\` mends ${unsafe}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function checkAsText(result: CheckResult, options: ReportOptions): string {
  const { colour = false, nameOf = (path: string) => path } = options;
  const paint = painter(colour);
  const blocks = [
    ...splitByAge(result).current.map((finding) => findingAsText(finding, paint, nameOf)),
    gatesAsText(result.gates, paint).join("\n"),
    caveats(result, nameOf).join("\n"),
    verdictAsText(result, options),
  ];
  return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}
