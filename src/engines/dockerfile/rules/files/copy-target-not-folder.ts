import { insert } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { copiesOf } from "../../model/copies.ts";
import type { DockerfileRule } from "../../rule.ts";
import { flagOf } from "../../syntax/tree.ts";

export const copyTargetNotFolder: DockerfileRule = {
  name: "dockerfile/copy-target-not-folder",
  aliases: ["DL3021"],
  severity: "warning",
  fix: "unsafe",
  summary: "COPY or ADD has several sources, and its destination does not end in `/`.",
  reason: "The classic builder refuses it. BuildKit writes each file over the last unless the folder exists.",
  examples: {
    bad: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app\n",
    good: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app/\n",
    fixed: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app/\n",
  },
  check(dockerfile, report) {
    for (const { step, sources, target } of copiesOf(dockerfile)) {
      const { instruction, state } = step;
      const { at, value, known } = target;
      if (
        sources.length < 2 ||
        /[/\\]"?$/.test(at.text) ||
        /[/\\]$/.test(value) ||
        (!known && /\$[\w{}]+"?$/.test(at.text))
      )
        continue;
      if (flagOf(instruction, "parents") || step.words.some((word) => word.error || /^[#[]/.test(word.at.text)))
        continue;
      // In `--from build a /b`, what looks like a source is the flag's value.
      if (instruction.flags.some(({ name, value }) => value === undefined && name !== "link" && name !== "unpack"))
        continue;
      const closingQuote = instruction.json || at.text.endsWith('"') ? 1 : 0;
      report({
        at,
        // The working folder exists, so BuildKit does what was meant.
        strictOnly: /(?:^|\/)\.$/.test(value) || value === state.workdir,
        message: `Several files are copied to ${quote(at.text)}, which is not written as a folder.`,
        suggestion: "End it with `/`.",
        fix: { description: "Add the `/`", safe: false, edits: [insert(at.end - closingQuote, "/")] },
      });
    }
  },
};
