import { copiesOf, isRemote } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";
import { flagOf } from "../../syntax/tree.ts";

export const invalidCopy: DockerfileRule = {
  name: "dockerfile/invalid-copy",
  severity: "error",
  summary: "COPY is given a URL, or `--checksum` is given anything but one remote source.",
  reason: "The build stops.",
  examples: {
    bad: "FROM alpine:3.21\nCOPY https://example.com/tool /usr/bin/\n",
    good: "FROM alpine:3.21\nADD https://example.com/tool /usr/bin/\n",
  },
  check(dockerfile, report) {
    for (const { step, sources } of copiesOf(dockerfile)) {
      const { instruction } = step;
      const remote = sources.find(({ value, known }) => known && isRemote(value));
      if (instruction.keyword === "COPY") {
        if (remote)
          report({ at: remote.at, message: "COPY cannot fetch a URL or a git repository.", suggestion: "Use ADD." });
        continue;
      }
      const checksum = flagOf(instruction, "checksum");
      if (!checksum?.value || checksum.value.includes("$") || (sources.length === 1 && (remote || !sources[0]!.known)))
        continue;
      report({
        at: checksum,
        message: "`--checksum` needs exactly one source, and a remote one.",
        suggestion: "Give each URL its own ADD.",
      });
    }
  },
};
