import { casedLike, insertAbove } from "../../edits.ts";
import { portsOf } from "../../model/ports.ts";
import { resolveWord } from "../../model/shell-words.ts";
import { inheritedSteps, type Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const PORT_OPTION = /^--(?:(?:server|http|listen)[.-])?port$/;
const ADDRESS_OPTION = /^(?:--bind|-b|--listen|runserver)$/;

/** The port that a start command is told to listen on. */
function portIn(step: Step) {
  const words = step.script.commands
    .flatMap(({ program, args }) => [program, ...args])
    .flatMap((word) => resolveWord(step, word));
  for (const [index, word] of words.entries()) {
    const [option = "", attached] = word.value.split("=");
    const value = attached ?? words[index + 1]?.value ?? "";
    const digits = PORT_OPTION.test(option)
      ? value
      : ADDRESS_OPTION.test(option)
        ? /^(?:0\.0\.0\.0|\[::\])?:(\d+)$/.exec(value)?.[1]
        : "";
    if (digits && /^[1-9]\d{0,4}$/.test(digits) && Number(digits) < 65_536) return { port: Number(digits), at: word };
  }
  return undefined;
}

export const unexposedPort: DockerfileRule = {
  name: "dockerfile/unexposed-port",
  aliases: ["DL0008"],
  severity: "info",
  fix: "unsafe",
  summary: "The start command names a port that no EXPOSE declares.",
  reason: "`docker run -P`, proxies and readers of the file learn the port from EXPOSE.",
  examples: {
    bad: 'FROM python:3.13\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
    good: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
    fixed: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
  },
  check(dockerfile, report) {
    const { final } = dockerfile;
    if (!final) return;
    const exposed = inheritedSteps(final, "EXPOSE").flatMap(portsOf);
    for (const step of [final.state.cmd, final.state.entrypoint]) {
      const found = step && portIn(step);
      if (!found) continue;
      const { port, at } = found;
      if (exposed.some(({ range }) => !range || (range[0] <= port && port <= range[1]))) continue;
      const { instruction } = step;
      const edit = insertAbove(dockerfile, instruction, `${casedLike(instruction.written, "EXPOSE")} ${port}`);
      return report({
        at,
        identity: String(port),
        message: `${instruction.keyword} names port ${port}, but no EXPOSE declares it.`,
        suggestion: `Add \`EXPOSE ${port}\`.`,
        // `docker run -P` would then publish it.
        fix: { description: `Add \`EXPOSE ${port}\``, safe: false, edits: [edit] },
      });
    }
  },
};
