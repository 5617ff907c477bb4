import fc from "fast-check";
import { markdownSoup } from "./markdown.ts";

const ATTACKS = [
  "</details>",
  "<script>alert(1)</script>",
  '"><img src=x onerror=alert(1)>',
  "=1+1",
  "::error::x",
  "##[error]x",
  "\x1b[2J",
  "]]>",
  "\ud800",
  "\n/close",
  "\n```\n",
];

/** Text that tries to come alive in one format or another. */
export const hostileText = fc
  .array(fc.oneof(markdownSoup, fc.constantFrom(...ATTACKS)), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("") || "x");

/** A result with `text` in every field that a repository can reach. */
export function resultWith(text, amount = 1) {
  const finding = (index, isNew) => ({
    rule: "dockerfile/example",
    aliases: [],
    severity: ["error", "warning", "info"][index % 3],
    message: text,
    suggestion: text,
    path: text,
    line: index + 1,
    column: 1,
    endLine: index + 1,
    endColumn: 2,
    excerpt: text,
    related: [{ path: text, line: 1, message: text }],
    fingerprint: `${isNew}${index}`,
    isNew,
    fix: { description: text, safe: false, edits: [{ line: 1, column: 1, endLine: 1, endColumn: 2, text }] },
  });
  const many = (make) => Array.from({ length: amount }, (_, index) => make(index));
  const findings = [...many((index) => finding(index, true)), ...many((index) => finding(index, false))];
  return {
    files: many(() => ({ path: text, kind: "dockerfile", status: "skipped", reason: text })),
    findings,
    failing: new Set(["true0"]),
    fixed: many((index) => finding(index, false)),
    base: "0".repeat(40),
    onlyNew: true,
    gates: many((index) => ({ id: "example", status: index % 2 ? "ready" : "review", evidence: text, action: text })),
    failOnReadiness: "blocker",
    relaxations: many(() => ({ path: text, line: 1, text })),
    sections: [{ title: "Pipeline", items: many(() => text) }],
    notices: many(() => text),
    rules: new Map([
      [
        "dockerfile/example",
        { name: "dockerfile/example", severity: "error", summary: "Finds it.", reason: "It matters." },
      ],
    ]),
    previews: new Map(
      findings.map(({ fingerprint }) => [
        fingerprint,
        { line: 1, before: text.split("\n"), after: ["mended"], masked: false },
      ]),
    ),
  };
}
