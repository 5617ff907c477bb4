import type { Gate } from "../../../core/gate.ts";
import type { RepoView } from "../../../core/repo-view.ts";
import { count } from "../../../core/words.ts";
import { keyOf, partsOf } from "../ids.ts";
import { readNamed } from "../input.ts";
import { gate, isOrAre, someOf } from "../review.ts";
import { readJunit, type TestResult } from "./junit.ts";

export interface Verdict {
  result: "passed" | "failed" | "untested";
  /** The tests that decided it. */
  tests: string;
}

/** The verdict of the tests that name any of these ids. */
export type Judge = (...ids: string[]) => Verdict;

const LONGEST_ID = 12;

/** The longest id wins, so a test of `AC-1.2` says nothing of `AC-1` when both exist. */
function keysIn(label: string, keys: ReadonlySet<string>, openings: ReadonlySet<string>): string[] {
  const parts = partsOf(label);
  return parts.flatMap((part, start) => {
    for (let length = openings.has(part) ? LONGEST_ID : 0; length > 0; length--) {
      const key = parts.slice(start, start + length).join("-");
      if (keys.has(key)) return key;
    }
    return [];
  });
}

/** `undefined` when no report is named. */
export function judgeFrom(view: RepoView, files: readonly string[], ids: readonly string[]): Judge | undefined {
  const names = files.map((file) => file.trim()).filter(Boolean);
  if (names.length === 0) return undefined;
  const byKey = new Map(ids.map((id) => [keyOf(id), new Set<TestResult>()]));
  const keys = new Set(byKey.keys());
  const openings = new Set(ids.map((id) => partsOf(id)[0]!));
  for (const test of names.flatMap((name) => readJunit(readNamed(view, "results", name), name))) {
    for (const key of test.labels.flatMap((label) => keysIn(label, keys, openings))) byKey.get(key)!.add(test);
  }
  return (...wanted) => {
    const tests = [...new Set(wanted.flatMap((id) => [...(byKey.get(keyOf(id)) ?? [])]))];
    for (const result of ["failed", "passed"] as const) {
      const deciding = tests.filter(({ status }) => status === result).map(({ name }) => name);
      if (deciding.length > 0) return { result, tests: someOf(deciding, 3) };
    }
    return { result: "untested", tests: tests.length > 0 ? `${count(tests.length, "test")} skipped` : "" };
  };
}

type Judged = { id: string } & Partial<Verdict>;

const idsThat = (rows: readonly Judged[], result: Verdict["result"]) =>
  rows.filter((row) => row.result === result).map(({ id }) => id);

export function tally(rows: readonly Judged[]): Record<Verdict["result"], number> {
  const total = (result: Verdict["result"]) => idsThat(rows, result).length;
  return { passed: total("passed"), failed: total("failed"), untested: total("untested") };
}

export function resultsGate(rows: readonly Judged[]): Gate {
  const [failed, untested] = [idsThat(rows, "failed"), idsThat(rows, "untested")];
  const evidence = [
    `${tally(rows).passed} of ${rows.length} passed.`,
    failed.length > 0 && `${someOf(failed)} failed.`,
    untested.length > 0 && `${someOf(untested)} ${isOrAre(untested)} untested.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (failed.length > 0)
    return gate("Test results", "blocker", evidence, "Make the failing tests pass, or change the requirement.");
  if (untested.length > 0)
    return gate("Test results", "review", evidence, "Put each id in the name of a test that runs.");
  return gate("Test results", "ready", evidence, "Check that each test proves what its row says.");
}
