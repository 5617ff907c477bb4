import { posix } from "node:path";
import { quote } from "../../../../core/words.ts";
import { copyOf, isArchive } from "../../model/copies.ts";
import type { Expanded, Stage } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const EXTRACTS = /^(?:-?[a-zA-Z]{0,6}x[a-zA-Z]{0,6}|--extract|--get)$/;

export const copyThenExtract: DockerfileRule = {
  name: "dockerfile/copy-then-extract",
  aliases: ["DL3010"],
  severity: "info",
  summary: "An archive is copied in, and then unpacked by a RUN.",
  reason: "The archive stays in its layer, even if it is deleted later. ADD unpacks it without keeping it.",
  examples: {
    bad: "FROM alpine:3.21\nCOPY site.tar.gz /tmp/\nRUN tar -xzf /tmp/site.tar.gz -C /srv\n",
    good: "FROM alpine:3.21\nADD site.tar.gz /srv/\n",
  },
  check({ steps }, report) {
    const archives = new Map<string, { source: Expanded; stage: Stage }>();
    for (const step of steps("COPY", "RUN")) {
      const { stage } = step;
      const { sources = [], target, from } = step.instruction.keyword === "COPY" ? copyOf(step) : {};
      for (const source of from === undefined ? sources.filter(({ value }) => isArchive(value)) : []) {
        archives.set(posix.basename(isArchive(target!.value) ? target!.value : source.value), { source, stage });
      }
      for (const { name, args } of archives.size > 0 ? step.script.commands : []) {
        if (name !== "tar" || !args.some(({ value }) => EXTRACTS.test(value))) continue;
        const copied = args
          .map(({ value }) => archives.get(posix.basename(value)))
          .find((each) => each?.stage === stage);
        if (!copied) continue;
        report({
          at: copied.source.at,
          strictOnly: !stage.shipped,
          message: `${quote(copied.source.at.text)} is copied in only to be unpacked, and stays in its layer.`,
          suggestion: "Use ADD, or read it through `RUN --mount=type=bind`.",
        });
      }
    }
  },
};
