import { expect, test } from "vitest";
import { compileRe2, re2Advice } from "../../src/core/re2.ts";

test("it reads RE2's syntax, and gives groups by number", () => {
  const { regex } = compileRe2("(?i)(?P<word>[[:alpha:]]+)(-)?(?P<word>\\d)");
  expect(regex.exec("..Ab1")).toEqual(["Ab1", "Ab", "", "1"]);
  expect(regex.groupNames.get("word")).toBe(1);
  expect([regex.test("..a1.."), regex.test("1"), regex.exec("1")]).toEqual([true, false, undefined]);
});

test.each([
  ["(?!a)", "lookahead"],
  ["(?<=a)b", "lookbehind"],
  ["(a)\\1", "backreferences"],
  ["*.a", "glob"],
])("%s is refused, with advice", (pattern, advice) => expect(re2Advice(compileRe2(pattern).error)).toContain(advice));
