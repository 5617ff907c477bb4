import { replace } from "../../../../core/text/edits.ts";
import { packageCalls } from "../../model/packages.ts";
import type { DockerfileRule } from "../../rule.ts";

/** `apt upgrade` also installs new packages, and `apt list` has no twin. */
const SAME_IN_BOTH = new Set(["install", "update", "remove", "purge", "autoremove", "clean"]);

export const aptInScript: DockerfileRule = {
  name: "dockerfile/apt-in-script",
  aliases: ["DL3027"],
  severity: "info",
  fix: "safe",
  summary: "A RUN calls `apt` rather than `apt-get`.",
  reason: "`apt` is for people: it warns that its options and output may change.",
  examples: {
    bad: "FROM debian:12\nRUN apt install -y git\n",
    good: "FROM debian:12\nRUN apt-get install -y git\n",
    fixed: "FROM debian:12\nRUN apt-get install -y git\n",
  },
  check(dockerfile, report) {
    for (const { command, action } of packageCalls(dockerfile, "apt")) {
      if (command.name !== "apt") continue;
      const { program } = command;
      const edits =
        SAME_IN_BOTH.has(action) && dockerfile.file.slice(program) === "apt" ? [replace(program, "apt-get")] : [];
      report({
        at: program,
        message: "`apt` has no stable interface for scripts.",
        suggestion: "Use `apt-get` or `apt-cache`.",
        fix: { description: "Use `apt-get`", safe: true, edits },
      });
    }
  },
};
