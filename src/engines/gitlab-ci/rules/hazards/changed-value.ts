import { replace } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { entriesOf, flatten, get, isScalar, type Scalar } from "../../config/values.ts";
import { linesOf } from "../../model/scripts.ts";
import type { Pipeline } from "../../model/types.ts";
import { writtenVariables } from "../../model/variables.ts";
import type { PipelineRule } from "../../rule.ts";

const withVersion = (version: string) => `variables:\n  GO_VERSION: ${version}\ntest:\n  script: go test\n`;

/** The defaults and arguments of inputs, which become text like variables do. */
function inputValues({ files }: Pipeline): Scalar[] {
  return files.flatMap(({ header, body }) => {
    const declared = entriesOf(get(header, "spec", "inputs")).filter(({ value }) => !get(value, "type"));
    const given = flatten(get(body, "include")).flatMap((include) => entriesOf(get(include, "inputs")));
    return [...declared.map(({ value }) => get(value, "default")), ...given.map(({ value }) => value)]
      .filter(isScalar)
      .filter(({ kind }) => kind !== "boolean");
  });
}

export const changedValue: PipelineRule = {
  name: "gitlab-ci/changed-value",
  severity: "warning",
  summary: "YAML turns a value with no quotes into another: `1.10` into `1.1`, `0755` into `493`, `yes` into `true`.",
  reason: "The job gets a value that is written nowhere in the file. A command loses a leading `!` in the same way.",
  fix: "unsafe",
  examples: { bad: withVersion("1.20"), good: withVersion('"1.20"'), fixed: withVersion('"1.20"') },
  check(pipeline, report) {
    for (const scalar of [...writtenVariables(pipeline).keys(), ...inputValues(pipeline)]) {
      const written = scalar.node?.text;
      if (written === undefined || scalar.kind === "null" || written.toLowerCase() === scalar.text.toLowerCase())
        continue;
      // Underscores between thousands are there to be dropped.
      if (/^[1-9]\d{0,2}(?:_\d{3})+$/.test(written)) continue;
      const fix = {
        description: "Put it in quotes.",
        safe: false,
        edits: [replace(scalar.at, JSON.stringify(written))],
      };
      const kind = scalar.kind === "boolean" ? "a boolean" : scalar.kind === "string" ? "a symbol" : "a number";
      report(
        problemAt(
          scalar,
          `YAML reads ${quote(written)} as ${kind}, so the job gets ${quote(scalar.text)}.`,
          fix.description,
          { fix },
        ),
      );
    }
    for (const line of new Set(pipeline.jobs.flatMap(linesOf))) {
      if (line.node?.tag !== "!") continue;
      report(
        problemAt(
          line,
          "YAML takes the `!` before this command for a tag and drops it, so the result is not negated.",
          "Put the whole command in quotes.",
        ),
      );
    }
  },
};
