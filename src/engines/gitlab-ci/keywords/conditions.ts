import { re2Advice } from "../../../core/re2.ts";
import { quote } from "../../../core/words.ts";
import { compileSlashed, conditionOf } from "../conditions/expression.ts";
import { partOf, type Scalar } from "../config/values.ts";
import { keys } from "./mappings.ts";
import { either, filled, list, oneOf, refuse, STRING, STRINGS, text, type Spot } from "./shapes.ts";

export const EXPRESSION = text((value, { faults }) => {
  const parsed = conditionOf(value);
  if (parsed.expression) return;
  const place = parsed.word ? partOf(value, parsed.word.start, parsed.word.end) : value;
  faults.add("invalid-expression", place, `This condition is not valid: ${parsed.why}.`, parsed.suggestion);
});

/** Returns whether the text is written as a pattern at all. */
export function checkPattern(value: Scalar, spot: Spot): boolean {
  const compiled = compileSlashed(value.text);
  const error = compiled?.error;
  if (error)
    refuse(
      value,
      spot,
      `is not an RE2 pattern (${error.reason}): ${quote(value.text)}`,
      re2Advice(error) ?? "Mend the pattern.",
    );
  return compiled !== undefined;
}

const PATHS = list(STRING, { max: 50 });
const FILE_TEST = { required: ["paths|regexp"], exclusive: [["regexp", "paths"]] } as const;

export const CHANGES = either(PATHS, keys({ paths: PATHS, regexp: STRING, compare_to: STRING }, FILE_TEST));
export const EXISTS_IN_FULL = keys(
  { paths: PATHS, regexp: STRING, project: STRING, ref: STRING },
  { ...FILE_TEST, needs: { ref: "project" } },
);
/** What every kind of rule can test. */
export const CLAUSES = { if: EXPRESSION, changes: CHANGES, exists: either(STRING, PATHS, EXISTS_IN_FULL) };

const REFS = list(text(checkPattern));

/** `only` and `except`. */
export const POLICY = either(
  REFS,
  filled(keys({ refs: REFS, kubernetes: oneOf("active"), variables: list(EXPRESSION), changes: STRINGS })),
);
