import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

/** They start a shell or another program, which may expand the word. */
const MAY_EXPAND = /(?:^|[/\\])(?:\w{0,2}sh|pwsh|powershell|cmd|su|envsubst|awk|sed|perl)(?:\.exe)?$|\.sh$|entrypoint/i;

export const variableInExecForm: DockerfileRule = {
  name: "dockerfile/variable-in-exec-form",
  severity: "warning",
  summary: "A JSON-form command holds a variable.",
  reason: "No shell reads that form, so the program gets the dollar sign and the name.",
  examples: {
    bad: 'FROM node:22\nENV PORT=3000\nCMD ["serve", "-l", "$PORT"]\n',
    good: 'FROM node:22\nENV PORT=3000\nCMD ["sh", "-c", "exec serve -l $PORT"]\n',
  },
  check({ steps }, report) {
    for (const { instruction, stage } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
      const { json, args, keyword } = instruction;
      const launcher = keyword === "CMD" ? (stage.state.entrypoint?.instruction.args ?? []) : [];
      if (!json || [...launcher, ...args].some(({ text }) => MAY_EXPAND.test(text))) continue;
      for (const at of args) {
        const name = /\$\{?([A-Za-z_]\w*)/.exec(at.text)?.[1];
        if (!name || !(stage.variables.get(name) || /^[A-Z_\d]+$/.test(name))) continue;
        report({
          at,
          identity: name,
          message: `${quote(`$${name}`)} is not expanded in the JSON form of ${keyword}.`,
          suggestion: 'Write the value itself, or use `["sh", "-c", "exec program …"]`.',
        });
        break;
      }
    }
  },
};
