const GATE_STATUSES = ["ready", "review", "blocker"] as const;
export type GateStatus = (typeof GATE_STATUSES)[number];

/** One row of a readiness review. */
export interface Gate {
  /** Stable and kebab-case, such as `release-date`. */
  id: string;
  /** The name that people read, where the id will not do. */
  title?: string;
  status: GateStatus;
  evidence: string;
  action: string;
}

export const ready = (id: string, evidence: string, action = "None."): Gate => ({
  id,
  status: "ready",
  evidence,
  action,
});

export const review = (id: string, evidence: string, action: string): Gate => ({
  id,
  status: "review",
  evidence,
  action,
});

export const blocker = (id: string, evidence: string, action: string): Gate => ({
  id,
  status: "blocker",
  evidence,
  action,
});

export function worstStatus(gates: readonly Gate[]): GateStatus {
  return GATE_STATUSES.findLast((status) => gates.some((gate) => gate.status === status)) ?? "ready";
}

export const READINESS_THRESHOLDS = ["blocker", "review", "never"] as const;
export type ReadinessThreshold = (typeof READINESS_THRESHOLDS)[number];

export function failingGates(gates: readonly Gate[], threshold: ReadinessThreshold): Gate[] {
  if (threshold === "never") return [];
  return gates.filter((gate) => gate.status === "blocker" || gate.status === threshold);
}

export function gateTitle(gate: Gate): string {
  return gate.title ?? gate.id.charAt(0).toUpperCase() + gate.id.slice(1).replaceAll("-", " ");
}
