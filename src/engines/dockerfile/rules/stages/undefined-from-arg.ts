import { didYouMean, nearest } from "../../../../core/nearest.ts";
import { quote } from "../../../../core/words.ts";
import { imageFault, splitImage } from "../../model/image.ts";
import type { DockerfileRule } from "../../rule.ts";
import { expand } from "../../syntax/expand.ts";
import { flagOf } from "../../syntax/tree.ts";

export const undefinedFromArg: DockerfileRule = {
  name: "dockerfile/undefined-from-arg",
  aliases: ["UndefinedArgInFrom"],
  severity: "warning",
  summary: "FROM reads a variable that no ARG before the first FROM declares.",
  reason: "It is always empty, even with `--build-arg`. An ARG inside a stage does not reach the next FROM.",
  examples: { bad: "FROM alpine:3.21${VARIANT}\n", good: "ARG VARIANT=.3\nFROM alpine:3.21${VARIANT}\n" },
  check({ stages, globals, tree }, report) {
    const names = globals.declared.slice(0, 200).map(({ name }) => name);
    for (const { base, from } of stages) {
      if (!base) continue;
      const flag = flagOf(from!, "platform");
      const platform = flag && { at: flag, ...expand(flag.value ?? "", tree.escape, globals.at(Infinity)) };
      for (const word of platform ? [platform, base] : [base]) {
        const missing = word.reads.find(({ declared }) => !declared);
        if (!missing || word.error) continue;
        const cannotBuild =
          word === base && base.reads.every(({ declared }) => !declared) && imageFault(splitImage(base.value));
        report({
          at: word.at,
          ...(cannotBuild && { severity: "error" }),
          message: `FROM reads ${quote(missing.name)}, which no ARG before the first FROM declares, so it is never set.`,
          suggestion: nearest(missing.name, names)
            ? didYouMean(missing.name, names)
            : `Add ${quote(`ARG ${missing.name}`)} above the first FROM.`,
        });
      }
    }
  },
};
