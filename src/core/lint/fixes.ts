import { applyEdits, disjointBatches } from "../text/edits.ts";
import type { SourceFile } from "../text/source-file.ts";
import type { Finding } from "./finding.ts";

const MAX_PASSES = 20;
/** Bounds how often one file is checked again, however many of its fixes overlap or fail. */
const MAX_TRIALS = 40;

export interface Recheck {
  /** The findings in the file if it had this content. */
  findings(file: SourceFile): Finding[];
  accepts(before: SourceFile, after: SourceFile): boolean;
}

const editsOf = (finding: Finding) => finding.fix?.edits ?? [];

function tally(findings: readonly Finding[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { rule } of findings) counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}

/** The file with the batch's fixes, provided that they end their findings and bring no error. */
function attempt(file: SourceFile, all: readonly Finding[], batch: readonly Finding[], recheck: Recheck) {
  const fixed = applyEdits(file, batch.flatMap(editsOf));
  const findings = recheck.findings(fixed);
  if (!recheck.accepts(file, fixed)) return undefined;
  const isError = (finding: Finding) => finding.severity === "error";
  const [errorsBefore, before, after] = [tally(all.filter(isError)), tally(all), tally(findings)];
  const noNewError = [...tally(findings.filter(isError))].every(([rule, n]) => n <= (errorsBefore.get(rule) ?? 0));
  const mended = [...tally(batch)].every(([rule, n]) => (after.get(rule) ?? 0) <= before.get(rule)! - n);
  return noNewError && mended ? { file: fixed, findings } : undefined;
}

/** Those of one file's findings whose fixes hold. They are tried together, and halved only when that fails. */
export function provenFixes(file: SourceFile, findings: readonly Finding[], recheck: Recheck): Finding[] {
  let trials = 0;
  const prove = (batch: Finding[]): Finding[] => {
    if (trials++ >= MAX_TRIALS) return [];
    if (attempt(file, findings, batch, recheck)) return batch;
    const half = batch.length >> 1;
    return half === 0 ? [] : [...prove(batch.slice(0, half)), ...prove(batch.slice(half))];
  };
  const fixable = findings.filter((finding) => finding.fix);
  return disjointBatches(fixable, editsOf).flatMap(prove);
}

/** Applies the wanted fixes until none is left. Overlapping ones wait for a later pass. */
export function fixFile(
  original: SourceFile,
  wanted: (finding: Finding) => boolean,
  recheck: Recheck,
): { file: SourceFile; fixed: Finding[] } {
  let current = { file: original, findings: recheck.findings(original) };
  const fixed: Finding[] = [];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { file, findings } = current;
    const offered = findings.map((finding) => (wanted(finding) ? finding : { ...finding, fix: undefined }));
    let [batch] = disjointBatches(provenFixes(file, offered, recheck), editsOf);
    if (!batch) break;
    let next = attempt(file, findings, batch, recheck);
    if (!next) {
      batch = batch.slice(0, 1);
      next = attempt(file, findings, batch, recheck);
    }
    if (!next) break;
    fixed.push(...batch);
    current = next;
  }
  return { file: current.file, fixed };
}
