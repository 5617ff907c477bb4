import { addOption } from "../../edits.ts";
import { argumentsOf } from "../../model/shell-words.ts";
import type { DockerfileRule } from "../../rule.ts";

const QUIET = ["-q", "--quiet", "--no-verbose", "--progress", "-o", "--output-file", "-a", "--append-output"];

export const wgetProgress: DockerfileRule = {
  name: "dockerfile/wget-progress",
  aliases: ["DL3047"],
  severity: "info",
  preset: "strict",
  fix: "unsafe",
  summary: "wget prints its full progress.",
  reason: "Without a terminal that is a line for every 50 kB, which buries the build log.",
  examples: {
    bad: "FROM debian:12\nRUN wget https://example.com/data.bin\n",
    good: "FROM debian:12\nRUN wget -q https://example.com/data.bin\n",
    fixed: "FROM debian:12\nRUN wget -q https://example.com/data.bin\n",
  },
  check(dockerfile, report) {
    for (const invocation of dockerfile.runs("wget")) {
      const { step, command } = invocation;
      const given = argumentsOf(invocation, ["-O", "-P", "-U", "-n"]);
      if (given.has(...QUIET) || given.values("-n").includes("v")) continue;
      report({
        at: command.program,
        message: "`wget` fills the build log with progress lines.",
        suggestion: "Add `-q`, or `--progress=dot:giga` where it is GNU wget.",
        fix: {
          description: "Add `-q`, which also hides its errors",
          safe: false,
          edits: addOption(dockerfile, step, command.program, "-q"),
        },
      });
    }
  },
};
