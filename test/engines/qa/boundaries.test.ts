import { expect, test } from "vitest";
import { limitsIn } from "../../../src/engines/qa/cases/limits.ts";
import { cases, column, fromTicket, STORY } from "../../support/qa.ts";

/** `!` marks a value at which the rule bites, and `?` one for which the words leave that open. */
const probes = (line) =>
  limitsIn(line).map((limit) =>
    limit.probes.map(({ value, bites }) => value + (bites ? "!" : bites === undefined ? "?" : "")).join(" | "),
  );

test.each([
  ["Upload up to 10 files", "9 files | 10 files | 11 files!"],
  ["The password must be at least 8 characters", "7 characters! | 8 characters | 9 characters"],
  ["The password needs 8+ chars", "7 chars! | 8 chars | 9 chars"],
  ["The title must be under 80 characters", "79 characters | 80 characters! | 81 characters!"],
  ["The title must not exceed 80 characters", "79 characters | 80 characters | 81 characters!"],
  ["No more than 3 coupons", "2 coupons | 3 coupons | 4 coupons!"],
  ["Orders under $5 are refused", "$4.99! | $5 | $5.01"],
  ["A file over 10 MB is rejected", "10 MB minus 1 byte | 10 MB | 10 MB plus 1 byte!"],
  ["The account locks after 5 failed attempts", "4 attempts | 5 attempts! | 6 attempts!"],
  ["The link expires after 24 hours", "24 hours minus 1 minute | 24 hours? | 24 hours plus 1 minute!"],
  ["Guests can cancel up to 2 days before arrival", "2 days minus 1 minute! | 2 days | 2 days plus 1 minute"],
  ["Buyers can return an item within 30 days", "30 days minus 1 minute | 30 days | 30 days plus 1 minute!"],
  ["Pick between 2 and 5 tags", "1 tag! | 2 tags | 3 tags", "4 tags | 5 tags | 6 tags!"],
  [
    "Sheets over 1,000 rows or 5MB are refused",
    "999 rows | 1,000 rows | 1,001 rows!",
    "5MB minus 1 byte | 5MB | 5MB plus 1 byte!",
  ],
])("%s", (line, ...expected) => {
  expect(probes(line)).toEqual(expected);
});

test.each([
  "The server answers 429",
  "Select export 77",
  'The banner says "up to 5 files"',
  "The page loads in under 2 seconds",
  "The email arrives within 60 seconds",
  "Version 2.1 is shown",
])("%s has no limit for a tester to set", (line) => {
  expect(probes(line)).toEqual([]);
});

test("a limit in a ticket gives three cases, which cite its criterion and line", () => {
  const rows = fromTicket(cases, STORY).ledger.rows.slice(4);
  const rule = 'The rule "A file larger than 10 MB is rejected"';
  expect(rows.map(({ preconditions, expected }) => [preconditions, expected])).toEqual([
    ["The value under test is 10 MB minus 1 byte", `${rule} does not apply.`],
    ["The value under test is 10 MB", `${rule} does not apply.`],
    ["The value under test is 10 MB plus 1 byte", "The file is rejected."],
  ]);
  expect(new Set(rows.map(({ type, references, source }) => [type, references, source].join()))).toEqual(
    new Set(["Boundary,AC-03,story.md:12"]),
  );
  expect(column(fromTicket(cases, STORY, { boundaries: false }), "id")).toHaveLength(4);
});

test("a written scenario lends its Then to the value beyond its limit", () => {
  const line = "Given a basket of more than 20 items, when I pay, then delivery is free";
  expect(column(cases({ feature: "Delivery", criteria: [line] }), "expected").at(-1)).toBe("Delivery is free.");
});

test("the exact moment of an expiry is asked, not guessed", () => {
  const { tables } = cases({ feature: "Links", criteria: ["The link expires after 24 hours"] });
  expect(tables[0].rows.map(({ question }) => question)).toEqual([
    'Does the rule "The link expires after 24 hours" apply at exactly 24 hours, or only later?',
  ]);
});
