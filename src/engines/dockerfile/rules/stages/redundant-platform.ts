import { remove } from "../../../../core/text/edits.ts";
import type { DockerfileRule } from "../../rule.ts";
import { flagOf } from "../../syntax/tree.ts";

export const redundantPlatform: DockerfileRule = {
  name: "dockerfile/redundant-platform",
  aliases: ["DL3065", "RedundantTargetPlatform"],
  severity: "info",
  fix: "safe",
  summary: "FROM has `--platform=$TARGETPLATFORM`.",
  reason: "That is the default.",
  examples: {
    bad: "FROM --platform=$TARGETPLATFORM alpine:3.21\n",
    good: "FROM alpine:3.21\n",
    fixed: "FROM alpine:3.21\n",
  },
  check({ stages, globals }, report) {
    if (globals.get("TARGETPLATFORM")?.pair?.value) return;
    for (const { from, base } of stages) {
      const at = flagOf(from!, "platform");
      if (!base || !at || !/^\$(?:TARGETPLATFORM|\{TARGETPLATFORM\})$/.test(at.value ?? "")) continue;
      const fix = {
        description: "Remove the flag",
        safe: true,
        edits: [remove({ start: at.start, end: base.at.start })],
      };
      report({ at, message: "The target platform is what FROM uses anyway.", suggestion: "Remove the flag.", fix });
    }
  },
};
