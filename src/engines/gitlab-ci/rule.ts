import type { Rule, RuleInfo } from "../../core/lint/rule.ts";
import type { FaultKind } from "./config/faults.ts";
import type { Pipeline } from "./model/types.ts";

export type PipelineRule = Rule<Pipeline>;

/** A rule that reports one kind of the faults that building the pipeline came upon. */
export function faultRule(
  kind: FaultKind,
  info: Omit<RuleInfo, "name" | "severity"> & Pick<PipelineRule, "examples"> & Partial<RuleInfo>,
): PipelineRule {
  return {
    name: `gitlab-ci/${kind}`,
    severity: "error",
    ...info,
    check({ faults }, report) {
      for (const fault of faults.found) if (fault.kind === kind) report(fault.problem);
    },
  };
}
