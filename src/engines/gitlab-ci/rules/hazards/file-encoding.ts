import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { entriesOf } from "../../config/values.ts";
import type { PipelineRule } from "../../rule.ts";

const PIPELINE = "stages: [test]\ntest:\n  script: make test\n";
const SUGGESTION = "Save the file as UTF-8 with no byte order mark.";

export const fileEncoding: PipelineRule = {
  name: "gitlab-ci/file-encoding",
  severity: "warning",
  summary: "A byte order mark hides keys from GitLab, or a file is not UTF-8.",
  reason:
    "With the invisible mark right before the first key, GitLab's parser drops every later top-level key. Before `---` it fails.",
  examples: { bad: `\uFEFF${PIPELINE}`, good: PIPELINE },
  check({ files }, report) {
    for (const { file, header, body } of files) {
      const place = { file, at: file.lineRange(1) };
      const [first, second] = entriesOf(header ?? body);
      const identity = "encoding";
      if (file.encoding !== "utf-8") {
        report(
          problemAt(
            place,
            `This file is saved as ${file.encoding.toUpperCase()}, and GitLab's YAML parser expects UTF-8.`,
            SUGGESTION,
            { identity },
          ),
        );
      } else if (file.bom && file.text.startsWith("---")) {
        report(
          problemAt(place, "GitLab's YAML parser refuses a byte order mark (BOM) before `---`.", SUGGESTION, {
            identity,
            severity: "error",
          }),
        );
      } else if (file.bom && first?.key.at.start === 0 && second) {
        const message = `A byte order mark (BOM) right before the first key makes GitLab drop ${quote(second.key.text)} and every top-level key after it.`;
        report(problemAt(place, message, SUGGESTION, { identity }));
      }
    }
  },
};
