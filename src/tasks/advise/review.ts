import { posix } from "node:path";
import type { Deduction, Review, Rewrite } from "../../core/advice.ts";
import { overlay } from "../../core/repo-view.ts";
import { unifiedDiff } from "../../core/text/line-diff.ts";
import { SourceFile, type Range } from "../../core/text/source-file.ts";
import { AdvisorError, type Endpoint } from "../../hosts/advisor/endpoint.ts";
import { askAdvisor, type Question } from "../../hosts/advisor/index.ts";
import type { Plan } from "../check/head.ts";
import { inspect, type Inspection, type Subject } from "./inspect.ts";
import { kindOf } from "./kinds.ts";
import { redactForModel, type Redaction } from "./redact.ts";
import { scoreOf } from "./score.ts";

const MAX_CHARACTERS = 50_000;
const MAX_FINDINGS_SENT = 30;

/** Where the linter's masks hide something. They star each character, so positions hold. */
function maskedRanges(file: SourceFile, { checked }: Inspection): Range[] {
  const starred = [...(checked?.masks.file(file).text ?? "").matchAll(/\*+/g)];
  const ranges = starred.map(({ 0: stars, index }) => ({ start: index, end: index + stars.length }));
  return ranges.filter((range) => /[^*]/.test(file.slice(range)));
}

export function prepareQuestion(
  { file, kind }: Subject,
  inspection: Inspection,
  key?: string,
): { question: Question; redaction: Redaction } {
  if (file.text.length > MAX_CHARACTERS)
    throw new AdvisorError("a file of more than 50,000 characters is not sent, and this one is longer");
  const redaction = redactForModel(file.text, maskedRanges(file, inspection), key ? [key] : []);
  const findings = inspection.findings
    .slice(0, MAX_FINDINGS_SENT)
    .map(({ line, rule, summary }) => ({ line, rule, summary }));
  return { question: { kind, fileName: posix.basename(file.path), findings, content: redaction.text }, redaction };
}

function introducedBy(deductions: readonly Deduction[], { findings }: Inspection): Deduction[] {
  const keyOf = ({ rule, severity }: Omit<Deduction, "points">) => `${severity} ${rule}`;
  const growth = new Map<string, number>();
  for (const key of deductions.map(keyOf)) growth.set(key, (growth.get(key) ?? 0) + 1);
  for (const key of findings.map(keyOf)) growth.set(key, (growth.get(key) ?? 0) - 1);
  return deductions.filter((deduction) => growth.get(keyOf(deduction))! > 0);
}

async function lintRewrite(
  plan: Plan,
  { file, kind, forced }: Subject,
  before: Inspection,
  redaction: Redaction,
  text: string,
): Promise<Rewrite> {
  // With its secrets back, it is scored as the file was. The model chose where they go, so no message may quote it.
  const restored = new SourceFile(file.path, redaction.restore(text));
  const keepsLooks = kindOf(overlay(plan.workspace.tree, [restored]), file.path) === kind;
  const after = await inspect(plan, { file: restored, kind, forced: forced || !keepsLooks });
  const findings = after.findings.map(({ rule, severity, line, summary, meansUnchecked }) => {
    return { rule, severity, line, message: summary, meansUnchecked };
  });
  if (after.skipped !== undefined) {
    const message = "The rewrite is not a file that shipgate can check.";
    findings.push({ rule: "config/syntax", severity: "error", line: 1, message, meansUnchecked: true });
  }
  const score = scoreOf(findings);
  const diff = unifiedDiff(plan.workspace.nameOf(file.path), redaction.text, text);
  return { ...score, introduced: introducedBy(score.deductions, before), text, diff };
}

/** Rejects with `AdvisorError` when the model gives no review. */
export async function reviewOf(
  plan: Plan,
  subject: Subject,
  inspection: Inspection,
  endpoint: Endpoint,
): Promise<Review> {
  const { question, redaction } = prepareQuestion(subject, inspection, endpoint.key);
  const { optimizedFile, ...opinion } = await askAdvisor(endpoint, question);
  const differs = optimizedFile !== undefined && optimizedFile.trim() !== redaction.text.trim();
  const rewrite = differs ? await lintRewrite(plan, subject, inspection, redaction, optimizedFile) : undefined;
  return { model: endpoint.model, redacted: redaction.count, ...opinion, rewrite };
}
