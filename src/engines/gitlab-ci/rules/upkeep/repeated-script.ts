import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { entryAt, stringsOf, type Scalar } from "../../config/values.ts";
import { isComponentPath } from "../../detect.ts";
import type { PipelineRule } from "../../rule.ts";

const MIN_LINES = 3;
const SCRIPT = "  script:\n    - ./configure\n    - make\n    - make test\n";

export const repeatedScript: PipelineRule = {
  name: "gitlab-ci/repeated-script",
  severity: "info",
  summary: "The same script of three or more lines is written out in several jobs.",
  reason: "A change to one copy is easily missed in the others.",
  examples: {
    bad: `linux:\n${SCRIPT}macos:\n${SCRIPT}`,
    good: `.build:\n${SCRIPT}linux:\n  extends: .build\nmacos:\n  extends: .build\n`,
  },
  check({ jobs }, report) {
    const originals = new Map<string, { name: string; lines: Scalar[] }>();
    for (const { name, config } of jobs) {
      for (const keyword of ["before_script", "script", "after_script"]) {
        const entry = entryAt(config, keyword);
        const lines = stringsOf(entry?.value);
        // A component is included by itself, so it cannot share a job with another file.
        const component = lines[0] && isComponentPath(lines[0].file.path) ? lines[0].file.path : "";
        const content = [component, ...lines.map(({ text }) => text.trim())].join("\n");
        const original = originals.get(content);
        if (!entry || lines.length === 0) continue;
        if (!original) originals.set(content, { name, lines });
        const copied = lines.filter(
          (line, index) =>
            original && (line.file !== original.lines[index]?.file || line.at.start !== original.lines[index].at.start),
        );
        if (!original || copied.reduce((sum, { text }) => sum + text.trim().split("\n").length, 0) < MIN_LINES)
          continue;
        report(
          problemAt(
            entry.key,
            `This ${quote(keyword)} repeats that of ${quote(original.name)}.`,
            "Write it once in a hidden job, and use `extends` or `!reference`.",
          ),
        );
      }
    }
  },
};
