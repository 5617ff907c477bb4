import { quote } from "../../../../core/words.ts";
import { valueIn } from "../../model/shell-words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const unquotedExpansion: DockerfileRule = {
  name: "dockerfile/unquoted-expansion",
  aliases: ["SC2086", "SC2046"],
  severity: "info",
  preset: "strict",
  summary: "A variable or a `$(…)` is an argument without quotes.",
  reason: "The shell splits it at blanks, and drops it when it is empty.",
  examples: {
    bad: "FROM alpine:3.21\nARG DIR\nRUN mkdir $DIR\n",
    good: 'FROM alpine:3.21\nARG DIR\nRUN mkdir "$DIR"\n',
  },
  check({ steps, file }, report) {
    for (const step of steps("RUN")) {
      for (const at of step.script.expansions) {
        const { name, splits } = at;
        // These are numbers, or a list that is meant to be split.
        const isSafe =
          name === undefined
            ? /^\$\((?:nproc|getconf|id -[ug])\b/.test(file.slice(at))
            : /^[?#$!]$/.test(name) || valueIn(step, name)?.includes(" ");
        if (!splits || isSafe) continue;
        report({
          at,
          aliases: [name === undefined ? "SC2046" : "SC2086"],
          message: `${name === undefined ? "This substitution" : quote(`$${name}`)} is not quoted, so the shell splits it at blanks.`,
          suggestion: "Put double quotes around it, unless it is a list.",
        });
      }
    }
  },
};
