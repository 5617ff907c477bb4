import { CHARGES_PER_RULE, POINTS, type Deduction, type Score } from "../../core/advice.ts";
import { worstFirst } from "../../core/lint/finding.ts";

export interface Chargeable extends Omit<Deduction, "points"> {
  /** The finding kept the rules from running, so the lack of others proves nothing. */
  meansUnchecked: boolean;
}

/** Charges the worst findings first, until no point is left. */
export function scoreOf(findings: readonly Chargeable[]): Score {
  const ordered = [
    ...findings.filter((finding) => finding.meansUnchecked),
    ...worstFirst(findings.filter((finding) => !finding.meansUnchecked)),
  ];
  const charges = new Map<string, number>();
  let score = 100;
  const deductions = ordered.map(({ rule, severity, line, message, suggestion, meansUnchecked }) => {
    const earlier = charges.get(rule) ?? 0;
    charges.set(rule, earlier + 1);
    const due = earlier < CHARGES_PER_RULE ? POINTS[severity] : 0;
    const points = meansUnchecked ? score : Math.min(score, due);
    score -= points;
    return { points, rule, severity, line, message, suggestion };
  });
  return { score, deductions };
}
