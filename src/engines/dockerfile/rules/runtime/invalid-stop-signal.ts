import { didYouMean } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

const SIGNALS =
  "ABRT ALRM BUS CHLD CLD CONT FPE HUP ILL INT IO IOT KILL PIPE POLL PROF PWR QUIT SEGV STKFLT STOP SYS TERM TRAP TSTP TTIN TTOU URG USR1 USR2 VTALRM WINCH XCPU XFSZ"
    .split(" ")
    .map((name) => `SIG${name}`);

export const invalidStopSignal: DockerfileRule = {
  name: "dockerfile/invalid-stop-signal",
  severity: "error",
  summary: "STOPSIGNAL names no signal.",
  reason: "The build stops.",
  examples: { bad: "FROM nginx:1.27\nSTOPSIGNAL SIGQUITT\n", good: "FROM nginx:1.27\nSTOPSIGNAL SIGQUIT\n" },
  check({ steps }, report) {
    for (const { words } of steps("STOPSIGNAL")) {
      const { at, value, reads, error } = words[0]!;
      const name = value.toUpperCase().replace(/^(?:SIG)?/, "SIG");
      if (
        error ||
        reads.length > 0 ||
        SIGNALS.includes(name) ||
        /^SIG(?:0*[1-9]\d*|RTM(?:IN|AX)(?:[+-]\d+)?)$/.test(name)
      )
        continue;
      report({
        at,
        message: `${quote(value)} is not a signal.`,
        suggestion: didYouMean(name, SIGNALS) || "Give a name such as `SIGTERM`, or a number.",
      });
    }
  },
};
