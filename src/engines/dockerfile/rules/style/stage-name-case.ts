import { quote } from "../../../../core/words.ts";
import { recase } from "../../edits.ts";
import type { DockerfileRule } from "../../rule.ts";

export const stageNameCase: DockerfileRule = {
  name: "dockerfile/stage-name-case",
  aliases: ["StageNameCasing"],
  severity: "info",
  preset: "strict",
  fix: "safe",
  summary: "A stage's name has capitals.",
  reason: "Docker turns it into lower case, and shows it so.",
  examples: {
    bad: "FROM golang:1.24 AS Build\n",
    good: "FROM golang:1.24 AS build\n",
    fixed: "FROM golang:1.24 AS build\n",
  },
  check({ stages }, report) {
    for (const { name, from } of stages) {
      const at = from!.args[2];
      if (name && at!.text !== name) report(recase(at!, name, `The stage name ${quote(at!.text)} has capitals.`));
    }
  },
};
