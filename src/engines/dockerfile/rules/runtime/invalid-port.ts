import { quote } from "../../../../core/words.ts";
import { portsOf, type ExposedPort } from "../../model/ports.ts";
import type { DockerfileRule } from "../../rule.ts";

const MAX_PORT = 65_535;

const isTooHigh = ({ range = [0, 0] }: ExposedPort) => Math.max(...range) > MAX_PORT;
const isMalformed = ({ range, protocol }: ExposedPort) =>
  !range || range[0] > range[1] || !/^(?:tcp|udp|sctp)$/i.test(protocol);

export const invalidPort: DockerfileRule = {
  name: "dockerfile/invalid-port",
  aliases: ["DL3011"],
  severity: "error",
  summary: "EXPOSE is given something that is no port.",
  reason: "The build stops.",
  examples: { bad: "FROM alpine:3.21\nEXPOSE 80800\n", good: "FROM alpine:3.21\nEXPOSE 8080 5000-5010/udp\n" },
  check({ steps }, report) {
    for (const step of steps("EXPOSE")) {
      const wrong = portsOf(step).filter((port) => port.known && (isTooHigh(port) || isMalformed(port)));
      const comment = wrong.findIndex(({ text }) => text.startsWith("#"));
      for (const port of comment < 0 ? wrong : wrong.slice(0, comment + 1)) {
        const { at, text } = port;
        report({
          at,
          // A default may be a placeholder for a build argument.
          ...(at.text.includes("$") && { severity: "warning" }),
          ...(!isTooHigh(port) && { aliases: [] }),
          message: `${quote(text)} is ${isTooHigh(port) ? "above the highest port, 65535" : "not a port"}.`,
          suggestion: text.startsWith("#")
            ? "Move the comment to a line of its own."
            : "Write ports like `80`, `53/udp` or `8000-8010`, with blanks between.",
        });
      }
    }
  },
};
