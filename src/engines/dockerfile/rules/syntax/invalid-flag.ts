import { didYouMean } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import { flagsOf, misspeltFlag } from "../../model/flags.ts";
import type { DockerfileRule } from "../../rule.ts";

export const invalidFlag: DockerfileRule = {
  name: "dockerfile/invalid-flag",
  severity: "error",
  summary: "A flag is misspelt, repeated, or has a value that Docker refuses.",
  reason: "The build stops.",
  examples: {
    bad: "FROM alpine:3.21\nCOPY --chown app config /etc/app/\n",
    good: "FROM alpine:3.21\nCOPY --chown=app config /etc/app/\n",
  },
  check({ tree }, report) {
    const seen = new Set<string>();
    for (const { instruction, flag, spec } of flagsOf(tree)) {
      const { name, value } = flag;
      const key = `${instruction.start} ${name}`;
      const isRepeated = seen.has(key);
      seen.add(key);
      const subject = quote(`--${name}`);
      const say = (message: string, suggestion: string) => report({ at: flag, message, suggestion });
      if (!spec) {
        const meant = misspeltFlag(instruction, flag);
        if (meant) say(`${instruction.keyword} has no flag ${subject}.`, didYouMean(`--${name}`, [`--${meant}`]));
      } else if (!spec.repeats && isRepeated) {
        say(`${subject} is given twice.`, "Keep one.");
      } else if (value === undefined) {
        if (!spec.isSwitch)
          say(`${subject} has no value.`, `Join the value to it with \`=\`, as in ${quote(`--${name}=…`)}.`);
      } else if (spec.accepts && !(spec.expands && value.includes("$")) && !spec.accepts.test(value)) {
        say(`${subject} cannot be ${quote(value)}.`, `Give ${spec.wants}.`);
      }
    }
  },
};
