import { expect, test } from "vitest";
import { cases, column, criteria, fromTicket, junit, statuses, STORY } from "../../support/qa.ts";

const FAILED = '<failure message="no">a &lt; b</failure>';

const judged = (generator, reports, ticket = STORY) =>
  fromTicket(generator, ticket, { results: Object.keys(reports) }, reports);

test("a criterion fails with any of its tests, and is untested when they were skipped", () => {
  const draft = judged(criteria, {
    "unit.xml": junit({ "AC-01 uploads": "", test_ac_2_name: "", "AC-03": "<skipped/>", "MAC-04 and AC-40": "" }),
    "e2e.xml": junit({ testAc02InBrowser: FAILED }),
  });
  expect(column(draft, "result")).toEqual(["passed", "failed", "untested", "untested"]);
  expect(column(draft, "tests")).toEqual(["AC-01 uploads", "testAc02InBrowser", "1 test skipped", ""]);
  expect(draft.gates.at(-1)).toMatchObject({
    status: "blocker",
    evidence: "1 of 4 passed. AC-02 failed. AC-03 and AC-04 are untested.",
  });
  expect(draft.stats).toMatchObject({ passed: 1, failed: 1, untested: 2 });
  expect(draft.text).toContain("# Result: failed (testAc02InBrowser)");
});

test.each([
  ["ready", "AC-01 AC-02 AC-03 AC-04"],
  ["review", "AC-01"],
])("the results are %s when only %s passes", (status, name) => {
  expect(statuses(judged(criteria, { "r.xml": junit({ [name]: "" }) }))["test-results"]).toBe(status);
});

test("an id may be in a suite, a class or a property, but not in output or a comment", () => {
  const report = `<testsuite name="AC-01"><testcase name="a" classname='Ac02Test'>
    <properties><property name="requirement" value="AC-03"/></properties>
    <system-out><![CDATA[<failure/> <testcase name="AC-04"/>]]></system-out><!-- <error/> -->
  </testcase></testsuite>`;
  expect(column(judged(criteria, { "r.xml": report }), "result")).toEqual(["passed", "passed", "passed", "untested"]);
});

test("a test of AC-1.2 says nothing of AC-1", () => {
  const ticket = "- [ ] AC-1: Save a draft\n- [ ] AC-1.2: Send a draft";
  const draft = judged(criteria, { "r.xml": junit({ "AC-1.2": "<error/>" }) }, ticket);
  expect(column(draft, "result")).toEqual(["untested", "failed"]);
});

test("a criterion is judged by the cases that cover it, but does not vouch for its boundary cases", () => {
  const draft = judged(cases, { "r.xml": junit({ "TC-001": "", "AC-03": "", "TC-007": FAILED }) });
  expect(column(draft, "result").join()).toBe("passed,untested,passed,untested,untested,untested,failed");
  expect(draft.tables[0].rows.map(({ id, result }) => `${id} ${result}`)).toEqual([
    "AC-01 passed",
    "AC-02 untested",
    "AC-03 failed",
    "AC-04 untested",
  ]);
});

test.each([
  ['{"tests": 1}', "is no JUnit report"],
  [junit({ "AC-01": "" }).slice(0, -20), "is cut short"],
])("a report that cannot be trusted is refused", (report, message) => {
  expect(() => judged(criteria, { "r.xml": report })).toThrow(message);
});

test("a missing report is named", () => {
  expect(() => fromTicket(criteria, STORY, { results: ["gone.xml"] })).toThrow("`gone.xml`, named by `results`");
});
