import type { Problem } from "../../../core/lint/rule.ts";
import { didYouMean } from "../../../core/nearest.ts";
import { placeOf, type Place } from "./values.ts";

/** Each is the name of the rule that reports it. */
export type FaultKind =
  | "yaml-syntax"
  | "limit-exceeded"
  | "invalid-include"
  | "invalid-input"
  | "invalid-extends"
  | "invalid-reference"
  | "invalid-job"
  | "unknown-key"
  | "missing-key"
  | "conflicting-keys"
  | "invalid-value"
  | "invalid-expression"
  | "ignored-document";

export function problemAt(place: Place, message: string, suggestion: string, more: Partial<Problem> = {}): Problem {
  return { ...placeOf(place), message, suggestion, ...more };
}

/** Comparing thousands of wrong names with thousands of right ones would take minutes. */
const MAX_COMPARISONS = 200_000;

/** What goes wrong while a pipeline is put together. The work goes on, so that one run finds it all. */
export class Faults {
  readonly found: { kind: FaultKind; problem: Problem }[] = [];
  #comparisons = 0;

  /** `didYouMean`, for lists of names that the user can make as long as they like. */
  guess(word: string, names: readonly string[]): string {
    return (this.#comparisons += names.length) > MAX_COMPARISONS ? "" : didYouMean(word, names);
  }

  add(kind: FaultKind, place: Place, message: string, suggestion: string, more?: Partial<Problem>): undefined {
    this.found.push({ kind, problem: problemAt(place, message, suggestion, more) });
  }
}
