import type { Range } from "../../../../core/text/source-file.ts";
import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const duplicateStageName: DockerfileRule = {
  name: "dockerfile/duplicate-stage-name",
  aliases: ["DL3024", "DuplicateStageName"],
  severity: "warning",
  summary: "Two stages have the same name.",
  reason: "`--from` and `--target` can reach only one of them.",
  examples: {
    bad: "FROM golang:1.24 AS build\nFROM node:22 AS build\n",
    good: "FROM golang:1.24 AS api\nFROM node:22 AS web\n",
  },
  check({ stages }, report) {
    const firsts = new Map<string, Range>();
    for (const { name, from } of stages) {
      if (!name) continue;
      const at = from!.args[2]!;
      const first = firsts.get(name);
      if (!first) firsts.set(name, at);
      else {
        const related = [{ at: first, message: "The first stage of that name." }];
        report({
          at,
          message: `An earlier stage is also called ${quote(name)}.`,
          suggestion: "Rename one of them.",
          related,
        });
      }
    }
  },
};
