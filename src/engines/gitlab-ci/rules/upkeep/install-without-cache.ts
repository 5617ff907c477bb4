import { quote } from "../../../../core/words.ts";
import { problemAt } from "../../config/faults.ts";
import { get } from "../../config/values.ts";
import { linesOf, parseLine } from "../../model/scripts.ts";
import type { PipelineRule } from "../../rule.ts";

const INSTALL =
  /^(?:npm (?:ci|install|i)|(?:yarn|pnpm|bun|bundle|composer|poetry|pipenv) install|uv sync|go mod download)(?= -|$)|^pip3? install(?= (?:.* )?(?:-r|--requirement) )/;
const MENTION = /\b(?:npm|yarn|pnpm|bun|bundle|composer|poetry|pipenv|uv|go|pip3?) /;
const JOB = "test:\n  script:\n    - npm ci --cache .npm\n    - npm test\n";

export const installWithoutCache: PipelineRule = {
  name: "gitlab-ci/install-without-cache",
  severity: "info",
  summary: "A job installs the project's dependencies and has no cache.",
  reason: "Every run downloads them all again.",
  examples: { bad: JOB, good: `${JOB}  cache:\n    key: { files: [package-lock.json] }\n    paths: [.npm]\n` },
  check({ jobs, role }, report) {
    for (const job of jobs) {
      if (job.partial || role === "fragment" || get(job.config, "cache")) continue;
      const installs = linesOf(job)
        .filter(({ text }) => MENTION.test(text))
        .flatMap((line) =>
          parseLine(line).commands.flatMap(({ name, args, start, end }) => {
            const words = [name, ...args.map(({ value }) => value)];
            const command =
              words.includes("-g") || words.includes("--global") ? undefined : INSTALL.exec(words.join(" "))?.[0];
            return command === undefined ? [] : [{ command, file: line.file, at: { start, end } }];
          }),
        );
      const [first] = installs;
      if (first)
        report(
          problemAt(
            first,
            `${quote(first.command)} runs with no \`cache\`, so it downloads everything each time.`,
            "Cache the package manager's folder, with the lock file as the key.",
          ),
        );
    }
  },
};
