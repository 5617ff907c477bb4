import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";
import { flagOf } from "../../syntax/tree.ts";

export const constantPlatform: DockerfileRule = {
  name: "dockerfile/constant-platform",
  aliases: ["DL3029", "FromPlatformFlagConstDisallowed"],
  severity: "info",
  summary: "FROM is fixed to one platform.",
  reason: "A build for any other platform silently gets this one's binaries.",
  examples: { bad: "FROM --platform=linux/amd64 alpine:3.21\n", good: "FROM --platform=$BUILDPLATFORM alpine:3.21\n" },
  check({ stages }, report) {
    for (const { from, name = "" } of stages) {
      const at = flagOf(from!, "platform");
      if (!at?.value || at.value.includes("$")) continue;
      // A stage named for its platform is one of a set, chosen by another FROM.
      const isOneOfSet = at.value.split("/", 2).some((part) => name.includes(part));
      report({
        at,
        ...(isOneOfSet && { aliases: ["DL3029"], strictOnly: true }),
        message: `This stage is always ${quote(at.value)}, whatever platform is asked for.`,
        suggestion: "Pass `--platform` to the build instead.",
      });
    }
  },
};
