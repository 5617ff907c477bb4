import type { Gate, ReadinessThreshold } from "../gate.ts";
import { SEVERITIES, type FileStatus, type Finding } from "./finding.ts";
import type { RuleInfo } from "./rule.ts";

export const FAIL_LEVELS = [...SEVERITIES, "never"] as const;
export type FailLevel = (typeof FAIL_LEVELS)[number];

/** Whole lines before and after a fix, with secrets masked. */
export interface FixPreview {
  line: number;
  before: string[];
  after: string[];
  /** Something was masked, so `after` must not be applied. */
  masked: boolean;
}

/** An ignore comment or a setting that the change itself brings. */
export interface Relaxation {
  path: string;
  line?: number;
  text: string;
  removed?: boolean;
}

/** A titled list about the change that gates nothing, such as the jobs that a pipeline gained. */
export interface Section {
  title: string;
  /** Plain text, in which backticks mark code. */
  items: string[];
  /** Mermaid source. */
  diagram?: string;
}

/** All that a check found. Every report is made from this. */
export interface CheckResult {
  files: FileStatus[];
  findings: Finding[];
  /** Fingerprints of the findings that fail the run. */
  failing: ReadonlySet<string>;
  /** Findings of the base that are gone. */
  fixed: Finding[];
  /** The commit that was compared with. */
  base?: string;
  onlyNew: boolean;
  gates: Gate[];
  failOnReadiness: ReadinessThreshold;
  /** What the change will add to the next release's notes, as Markdown that is already inert. */
  releasePreview?: string;
  relaxations: Relaxation[];
  sections: Section[];
  /** What kept the run from being whole, such as a missing base. */
  notices: string[];
  rules: ReadonlyMap<string, RuleInfo>;
  /** By fingerprint. */
  previews: ReadonlyMap<string, FixPreview>;
}
