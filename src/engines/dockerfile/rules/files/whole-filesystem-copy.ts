import { quote } from "../../../../core/words.ts";
import { copiesOf } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";

export const wholeFilesystemCopy: DockerfileRule = {
  name: "dockerfile/whole-filesystem-copy",
  aliases: ["DL3067"],
  severity: "warning",
  preset: "strict",
  summary: "COPY takes the whole root file system of another stage.",
  reason: "All the build tools come along, which undoes the point of a separate stage.",
  examples: {
    bad: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build / /\n",
    good: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build /out/app /app\n",
  },
  check(dockerfile, report) {
    for (const { sources, from } of copiesOf(dockerfile)) {
      const root = sources.find(({ value, known }) => known && /^\/\.?$/.test(value));
      // A stage on `scratch` holds only what was put there.
      if (!root || from === undefined || dockerfile.findStage(from)?.fromScratch) continue;
      report({
        at: root.at,
        message: `This copies everything in ${quote(from)}.`,
        suggestion: "Copy only the paths that you need.",
      });
    }
  },
};
