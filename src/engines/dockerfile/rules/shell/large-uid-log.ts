import { addOption } from "../../edits.ts";
import { argumentsOf } from "../../model/shell-words.ts";
import type { DockerfileRule } from "../../rule.ts";

const LARGE = 100_000;

export const largeUidLog: DockerfileRule = {
  name: "dockerfile/large-uid-log",
  aliases: ["DL3046"],
  severity: "warning",
  fix: "safe",
  summary: "`useradd` is given a large id without `-l`.",
  reason: "The login logs are sparse files indexed by id, and a layer stores them at full size.",
  examples: {
    bad: "FROM debian:12\nRUN useradd -u 1000650000 app\n",
    good: "FROM debian:12\nRUN useradd -l -u 1000650000 app\n",
    fixed: "FROM debian:12\nRUN useradd -l -u 1000650000 app\n",
  },
  check(dockerfile, report) {
    for (const invocation of dockerfile.runs("useradd")) {
      const { step, command } = invocation;
      const given = argumentsOf(invocation, ["-u", "--uid", "-g", "-G", "-d", "-s", "-c"]);
      const id = Number(given.values("-u", "--uid")[0]);
      if (!(id >= LARGE) || given.has("-l", "--no-log-init")) continue;
      report({
        at: command.program,
        message: `With the id ${id}, \`useradd\` grows \`/var/log/lastlog\` to a size that the layer stores in full.`,
        suggestion: "Add `-l`.",
        fix: { description: "Add `-l`", safe: true, edits: addOption(dockerfile, step, command.program, "-l") },
      });
    }
  },
};
