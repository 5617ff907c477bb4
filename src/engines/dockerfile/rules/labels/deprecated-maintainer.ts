import { replace } from "../../../../core/text/edits.ts";
import { rename } from "../../edits.ts";
import type { DockerfileRule } from "../../rule.ts";
import { isUnbroken } from "../../syntax/joined-text.ts";

const AUTHORS = "org.opencontainers.image.authors";

export const deprecatedMaintainer: DockerfileRule = {
  name: "dockerfile/deprecated-maintainer",
  aliases: ["DL4000", "MaintainerDeprecated"],
  severity: "info",
  fix: "safe",
  summary: "The file uses MAINTAINER.",
  reason: "It is deprecated, and registries read the authors from a label.",
  examples: {
    bad: "FROM alpine:3.21\nMAINTAINER web@example.com\n",
    good: 'FROM alpine:3.21\nLABEL org.opencontainers.image.authors="web@example.com"\n',
    fixed: 'FROM alpine:3.21\nLABEL org.opencontainers.image.authors="web@example.com"\n',
  },
  check({ steps, tree: { escape } }, report) {
    let isTaken: boolean | undefined;
    for (const { instruction, deferred } of steps("MAINTAINER")) {
      if (deferred) continue;
      const at = instruction.rest.token();
      const name = at.text
        .replace(/^"([^"]*)"$/, "$1")
        .replaceAll(escape, escape + escape)
        .replace(/["$]/g, (mark) => escape + mark);
      const edits = isUnbroken(at) ? [rename(instruction, "LABEL"), replace(at, `${AUTHORS}="${name}"`)] : [];
      // The label would replace one that is there, or be replaced by it.
      isTaken ??= steps("LABEL").some((label) => label.instruction.rest.text.includes(AUTHORS));
      report({
        at: instruction.written,
        message: "MAINTAINER is deprecated.",
        suggestion: "Use `LABEL org.opencontainers.image.authors=…`.",
        fix: { description: "Use a label", safe: !isTaken, edits },
      });
    }
  },
};
