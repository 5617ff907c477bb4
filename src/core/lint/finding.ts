import type { SpanEdit } from "../text/edits.ts";
import type { Span } from "../text/source-file.ts";

/** Worst first. */
export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

export function isAtLeast(severity: Severity, threshold: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}

export const FILE_KINDS = ["dockerfile", "prometheus", "gitlab-ci", "compose", "github-workflow"] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export interface Fix {
  description: string;
  /** False when the fix may change behaviour. */
  safe: boolean;
  edits: SpanEdit[];
}

export interface Finding extends Span {
  rule: string;
  aliases: string[];
  severity: Severity;
  message: string;
  /** How to mend it. */
  suggestion?: string;
  path: string;
  /** The first line of the finding with secrets masked, or its start when it is very long. */
  excerpt: string;
  /** Other places that explain it. */
  related?: { path: string; line: number; message: string }[];
  /** Free of line numbers, and unique within a run. */
  fingerprint: string;
  isNew: boolean;
  fix?: Fix;
}

export interface FileStatus {
  path: string;
  kind: FileKind;
  status: "checked" | "skipped";
  /** Why it was skipped, or which part of a checked file could not be checked. */
  reason?: string;
}

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, info: 0 };
  for (const finding of findings) counts[finding.severity]++;
  return counts;
}

/** Keeps the order within a severity. */
export function worstFirst<T extends { severity: Severity }>(items: readonly T[]): T[] {
  return SEVERITIES.flatMap((severity) => items.filter((item) => item.severity === severity));
}

/** How to mend a finding, as a sentence. */
export function mendOf({ suggestion, fix }: Finding): string | undefined {
  return suggestion ?? fix?.description.replace(/\.?$/, ".");
}

/** What is wrong and how to mend it, for formats that have one field for both. */
export function explain(finding: Finding): string {
  const related = finding.related?.map(({ path, line, message }) => `See ${path}:${line}: ${message}`) ?? [];
  return [finding.message, mendOf(finding), ...related].filter(Boolean).join(" ");
}

export function groupByPath<T extends { path: string }>(items: readonly T[]): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(item.path)?.push(item)) groups.set(item.path, [item]);
  return [...groups];
}
