import { compileRe2, re2Advice } from "../../../core/re2.ts";
import { quote } from "../../../core/words.ts";
import { conditionOf, partsOf } from "../conditions/expression.ts";
import type { Faults } from "../config/faults.ts";
import { acceptInput } from "../config/inputs.ts";
import { entriesOf, entryAt, flatten, get, stringsOf, textOf, type Entry } from "../config/values.ts";
import { findCycles } from "../model/cycles.ts";
import { EXPRESSION } from "./conditions.ts";
import { INCLUDES } from "./include.ts";
import { keys, named, type Constraints } from "./mappings.ts";
import {
  also,
  ANYTHING,
  either,
  INTEGER,
  list,
  oneOf,
  refuse,
  SCALAR,
  STRING,
  text,
  upTo,
  type Shape,
} from "./shapes.ts";

const MAX_JOB_INPUTS = 50;
const OPTIONS = list(SCALAR, { max: 50 });

function input(more: Record<string, Shape>, constraints: Constraints): Shape {
  const shapes = {
    default: ANYTHING,
    description: either(STRING, INTEGER),
    options: OPTIONS,
    type: oneOf("string number boolean array"),
    regex: text((value, spot) => {
      const { error } = compileRe2(value.text);
      if (error)
        refuse(value, spot, `is not an RE2 pattern (${error.reason})`, re2Advice(error) ?? "Mend the pattern.");
    }),
  };
  return also(keys({ ...shapes, ...more }, constraints), (value, { faults }) => {
    const type = textOf(get(value, "type")) ?? "string";
    const misfit =
      (type === "string" ? undefined : entryAt(value, "regex")) ??
      (type === "boolean" ? entryAt(value, "options") : undefined);
    if (misfit)
      faults.add(
        "invalid-input",
        misfit.key,
        `An input of type ${quote(type)} cannot have ${quote(misfit.key.text)}.`,
        "Remove it, or change the `type`.",
      );
  });
}

const INPUT_RULE = also(keys({ if: EXPRESSION, options: OPTIONS, default: ANYTHING }), (rule, spot) => {
  const fallback = rule.kind === "mapping" ? rule.entries.get("default") : undefined;
  if (!fallback) spot.faults.add("missing-key", rule, "A rule of an input has no `default`.", "Add `default`.");
  else acceptInput({ key: fallback.key, value: rule }, fallback.value, spot.faults);
});

const INPUTS = named(
  either(
    input(
      { rules: list(INPUT_RULE) },
      {
        exclusive: [
          ["options", "rules"],
          ["default", "rules"],
        ],
      },
    ),
    { name: "empty", kinds: ["null"] },
  ),
);

export const INPUTS_FILE = keys({ inputs: INPUTS });

export const HEADER = keys(
  {
    spec: keys({
      inputs: INPUTS,
      include: INCLUDES,
      component: list(oneOf("name sha version reference")),
      description: upTo(256),
    }),
  },
  { advise: () => "Move it below the `---` line: the header holds only `spec`." },
);

export const JOB_INPUTS = also(named(input({}, { required: ["default"] })), (value, spot) => {
  const inputs = entriesOf(value);
  if (inputs.length > MAX_JOB_INPUTS) refuse(value, spot, `has more than ${MAX_JOB_INPUTS} entries`, "Remove some.");
  for (const declared of inputs) {
    const fallback = get(declared.value, "default");
    if (fallback) acceptInput(declared, fallback, spot.faults);
  }
});

/** The `rules` of inputs may test only declared inputs, and not in a circle. */
export function checkInputRules(declared: readonly Entry[], faults: Faults): void {
  const byName = new Map(declared.map(({ key }) => [key.text, { key, reads: [] as string[] }]));
  for (const { key, value } of declared) {
    for (const condition of flatten(get(value, "rules")).flatMap((rule) => stringsOf(get(rule, "if")))) {
      const { expression } = conditionOf(condition);
      for (const part of expression ? partsOf(expression) : []) {
        if (part.type !== "input") continue;
        if (byName.has(part.name)) byName.get(key.text)!.reads.push(part.name);
        else
          faults.add(
            "invalid-input",
            condition,
            `This file declares no input ${quote(part.name)}.`,
            faults.guess(part.name, [...byName.keys()]) || "Declare it.",
          );
      }
    }
  }
  for (const [first] of findCycles(byName.keys(), (name) => byName.get(name)!.reads)) {
    faults.add(
      "invalid-input",
      byName.get(first!)!.key,
      `The \`rules\` of the input ${quote(first!)} depend on its own value.`,
      "Remove one condition of the cycle.",
    );
  }
}
