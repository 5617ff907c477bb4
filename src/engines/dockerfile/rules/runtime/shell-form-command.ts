import { replace, type Edit } from "../../../../core/text/edits.ts";
import { looksLikeArray } from "../../model/scripts.ts";
import type { Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";
import { isUnbroken } from "../../syntax/joined-text.ts";

const PLAIN_WORDS = /^[\w./][\w./-]*(?: [\w ./:=@,+-]*)?$/;
const NEEDS_SHELL = /^(?:exec|exit|cd|source|\.|eval|export|set|ulimit|umask|trap|wait)(?: |$)/;

function toExecForm({ instruction, stage }: Step): Edit[] {
  const at = instruction.rest.token();
  if (stage.windows || !isUnbroken(at) || !PLAIN_WORDS.test(at.text) || NEEDS_SHELL.test(at.text)) return [];
  return [
    replace(
      at,
      `[${at.text
        .split(/ +/)
        .map((word) => `"${word}"`)
        .join(", ")}]`,
    ),
  ];
}

export const shellFormCommand: DockerfileRule = {
  name: "dockerfile/shell-form-command",
  aliases: ["DL3025", "JSONArgsRecommended"],
  severity: "warning",
  fix: "unsafe",
  summary: "CMD or ENTRYPOINT is in shell form.",
  reason:
    "A shell may stay in front of the program and keep SIGTERM from it. Such an ENTRYPOINT also drops CMD and all arguments.",
  examples: {
    bad: "FROM node:22\nENTRYPOINT node server.js\n",
    good: 'FROM node:22\nENTRYPOINT ["node", "server.js"]\n',
    fixed: 'FROM node:22\nENTRYPOINT ["node", "server.js"]\n',
  },
  check({ steps }, report) {
    for (const step of steps("CMD", "ENTRYPOINT", "HEALTHCHECK")) {
      const { instruction, state, stage, script } = step;
      const { keyword } = instruction;
      if (instruction.json || instruction.rest.text === "" || looksLikeArray(instruction)) continue;
      const isCheck = keyword === "HEALTHCHECK";
      // With a SHELL of its own, or `exec`, the form was chosen. Windows has no signals to lose.
      const isChosen =
        state.shell !== undefined ||
        stage.windows ||
        script.commands.some(({ wrappers }) => wrappers[0]?.value === "exec");
      report({
        at: instruction.written,
        ...((isCheck || state.shell) && { aliases: ["DL3025"] }),
        ...(keyword !== "ENTRYPOINT" && { severity: "info" }),
        strictOnly: isCheck || isChosen || !stage.shipped,
        message: isCheck
          ? "This check runs through a shell, which the image must then have."
          : `${keyword} runs through a shell, so the program may never get the signal to stop${keyword === "CMD" ? "" : ", and gets no arguments"}.`,
        suggestion: 'Write it as `["program", "argument"]`, or put `exec` before the program.',
        fix: { description: "Write it as a JSON array", safe: false, edits: toExecForm(step) },
      });
    }
  },
};
