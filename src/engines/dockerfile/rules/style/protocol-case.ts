import { quote } from "../../../../core/words.ts";
import { portsOf } from "../../model/ports.ts";
import { recase } from "../../edits.ts";
import type { DockerfileRule } from "../../rule.ts";

export const protocolCase: DockerfileRule = {
  name: "dockerfile/protocol-case",
  aliases: ["ExposeProtoCasing"],
  severity: "info",
  preset: "strict",
  fix: "safe",
  summary: "A protocol in EXPOSE has capitals.",
  reason: "Docker turns it into lower case, and shows it so.",
  examples: {
    bad: "FROM alpine:3.21\nEXPOSE 53/UDP\n",
    good: "FROM alpine:3.21\nEXPOSE 53/udp\n",
    fixed: "FROM alpine:3.21\nEXPOSE 53/udp\n",
  },
  check({ steps }, report) {
    for (const { at, protocol } of steps("EXPOSE").flatMap(portsOf)) {
      const wanted = protocol.toLowerCase();
      if (protocol === wanted || !at.text.endsWith(`/${protocol}`)) continue;
      report(recase(at, at.text.slice(0, -protocol.length) + wanted, `The protocol ${quote(protocol)} has capitals.`));
    }
  },
};
