import { remove } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { portsOf } from "../../model/ports.ts";
import type { DockerfileRule } from "../../rule.ts";

export const hostPortInExpose: DockerfileRule = {
  name: "dockerfile/host-port-in-expose",
  aliases: ["ExposeInvalidFormat"],
  severity: "warning",
  fix: "safe",
  summary: "EXPOSE names a host address or port.",
  reason: "An image cannot publish a port. Docker drops the host part, and has announced that it will refuse it.",
  examples: {
    bad: "FROM nginx:1.27\nEXPOSE 8080:80\n",
    good: "FROM nginx:1.27\nEXPOSE 80\n",
    fixed: "FROM nginx:1.27\nEXPOSE 80\n",
  },
  check({ steps }, report) {
    for (const { at, text, host, range } of steps("EXPOSE").flatMap(portsOf)) {
      if (!host || !range) continue;
      const edits = at.text === text ? [remove({ start: at.start, end: at.start + host.length + 1 })] : [];
      report({
        at,
        message: `EXPOSE ignores the host part of ${quote(text)}.`,
        suggestion: "Keep the container's port, and publish it with `docker run -p`.",
        fix: { description: "Remove the host part", safe: true, edits },
      });
    }
  },
};
