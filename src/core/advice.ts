import type { Severity } from "./lint/finding.ts";

/** What one finding cost. */
export interface Deduction {
  points: number;
  rule: string;
  severity: Severity;
  line: number;
  message: string;
  suggestion?: string;
}

export interface Score {
  /** From 0 to 100. With the deductions' points it makes 100. */
  score: number;
  deductions: Deduction[];
}

/** The file as our own fixes leave it, with secrets masked. */
export interface FixedVersion {
  score: number;
  fixes: { rule: string; description: string; safe: boolean }[];
  text: string;
  diff: string;
  masked: boolean;
}

/** What a model said. Its shape is checked, and all of its text is untrusted. */
export interface Opinion {
  summary: string;
  securityScore: number;
  suggestions: { title: string; description: string }[];
}

/** A model's version of the file. Its text and diff are untrusted, and hold placeholders where the secrets were. */
export interface Rewrite extends Score {
  text: string;
  diff: string;
  /** The rules that it breaks more often than the file does. */
  introduced: Deduction[];
}

export interface Review extends Opinion {
  model: string;
  /** How many different values were withheld from the model. */
  redacted: number;
  rewrite?: Rewrite;
}

/** All that is said of one file. Nothing in it gates. */
export interface Advice extends Score {
  path: string;
  kind: string;
  /** What the score does not cover. */
  caveat?: string;
  fixed?: FixedVersion;
  review?: Review;
}

export interface AdviceResult {
  files: Advice[];
  notices: string[];
}

export const POINTS: Readonly<Record<Severity, number>> = { error: 25, warning: 8, info: 2 };
/** One habit, however often it is repeated, must not hide the rest. */
export const CHARGES_PER_RULE = 3;

export const FORMULA =
  `The score is 100, less ${POINTS.error} for an error, ${POINTS.warning} for a warning and ${POINTS.info} for a hint. ` +
  `A rule is charged at most ${CHARGES_PER_RULE} times, and a file that cannot be parsed scores 0.`;
