import { explain, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import type { RuleInfo } from "../../core/lint/rule.ts";
import type { Span } from "../../core/text/source-file.ts";
import { VERSION } from "../../core/version.ts";
import { clip } from "../../core/words.ts";
import { encodePath } from "../urls.ts";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;
/** GitHub refuses a longer description. */
const MAX_DESCRIPTION = 1024;

const artifact = (path: string) => ({ uri: encodePath(path), uriBaseId: "%SRCROOT%" });
const region = ({ line, column, endLine, endColumn }: Span) => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
});

/** In a SARIF message, `[text](address)` is a link. */
const message = (text: string) => ({ text: text.replaceAll("](", "\\](") });

function ruleOf({ name, aliases = [], severity, summary, reason }: RuleInfo) {
  return {
    id: name,
    shortDescription: { text: clip(summary, MAX_DESCRIPTION) },
    fullDescription: { text: clip(reason, MAX_DESCRIPTION) },
    help: { text: `${summary} ${reason} \`shipgate rules ${name}\` shows examples.` },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [name.split("/")[0]], aliases },
  };
}

function resultOf(finding: Finding, ruleIndex: number, hasBase: boolean) {
  const { path, fix, related } = finding;
  const replacements = fix?.edits.map((edit) => ({
    deletedRegion: region(edit),
    insertedContent: { text: edit.text },
  }));
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: LEVELS[finding.severity],
    message: message(explain({ ...finding, related: undefined })),
    locations: [{ physicalLocation: { artifactLocation: artifact(path), region: region(finding) } }],
    relatedLocations: related?.map((place, id) => ({
      id,
      message: message(place.message),
      physicalLocation: { artifactLocation: artifact(place.path), region: { startLine: place.line } },
    })),
    // The only fingerprint that GitHub reads.
    partialFingerprints: { primaryLocationLineHash: finding.fingerprint },
    baselineState: hasBase ? (finding.isNew ? "new" : "unchanged") : undefined,
    fixes: fix && [
      { description: message(fix.description), artifactChanges: [{ artifactLocation: artifact(path), replacements }] },
    ],
  };
}

export function checkAsSarif(result: CheckResult): string {
  const names = [...new Set(result.findings.map((finding) => finding.rule))].sort();
  const notes = [
    ...result.notices,
    ...result.files.flatMap(({ path, reason }) => (reason ? `${path}: ${reason}` : [])),
  ];
  const run = {
    tool: {
      driver: {
        name: "shipgate",
        semanticVersion: VERSION,
        rules: names.map((name) => ruleOf(result.rules.get(name)!)),
      },
    },
    columnKind: "utf16CodeUnits",
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: notes.map((note) => ({ level: "note", message: message(note) })),
      },
    ],
    results: result.findings.map((finding) =>
      resultOf(finding, names.indexOf(finding.rule), result.base !== undefined),
    ),
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}
