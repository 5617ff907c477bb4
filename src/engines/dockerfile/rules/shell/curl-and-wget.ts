import type { Stage } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

export const curlAndWget: DockerfileRule = {
  name: "dockerfile/curl-and-wget",
  aliases: ["DL4001"],
  severity: "warning",
  preset: "strict",
  summary: "One stage downloads with both curl and wget.",
  reason: "One of them is enough, and the other need not be installed.",
  examples: {
    bad: "FROM debian:12\nRUN curl -fO https://example.com/a && wget -q https://example.com/b\n",
    good: "FROM debian:12\nRUN curl -fO https://example.com/a && curl -fO https://example.com/b\n",
  },
  check({ runs }, report) {
    const used = new Map<Stage, Set<string>>();
    for (const { step, command } of runs("curl", "wget")) {
      const names = used.get(step.stage) ?? new Set();
      if (names.size === 1 && !names.has(command.name)) {
        report({ at: command.program, message: "This stage uses both `curl` and `wget`.", suggestion: "Keep to one." });
      }
      used.set(step.stage, names.add(command.name));
    }
  },
};
