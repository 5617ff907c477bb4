import { quote } from "../../../../core/words.ts";
import { readCheckOptions } from "../../check-options.ts";
import type { DockerfileRule } from "../../rule.ts";
import { readDirective } from "../../syntax/parse.ts";

const LOOKS_MEANT: Record<string, RegExp> = { syntax: /^[\w.:-]+\/[\w./:@-]+$/, escape: /^`$/ };

export const ineffectiveDirective: DockerfileRule = {
  name: "dockerfile/ineffective-directive",
  severity: "warning",
  summary: "A parser directive comes too late to count, or `# check=` is malformed.",
  reason: "After a comment, a blank line or an instruction, `# syntax=` and `# escape=` are plain comments.",
  examples: {
    bad: "# The API image.\n# syntax=docker/dockerfile:1\nFROM alpine:3.21\n",
    good: "# syntax=docker/dockerfile:1\n# The API image.\nFROM alpine:3.21\n",
  },
  check({ tree: { comments, directives } }, report) {
    for (const at of comments) {
      const { name = "", value = "" } = readDirective(at.text) ?? {};
      if (directives.has(name) || !LOOKS_MEANT[name]?.test(value)) continue;
      const message = `The ${quote(name)} directive is not at the top of the file, so Docker ignores it.`;
      report({ at, message, suggestion: "Move it above all comments and blank lines." });
    }
    const check = directives.get("check");
    const invalid = check && readCheckOptions(check.value).invalid;
    if (invalid === undefined) return;
    report({
      at: check!,
      severity: "error",
      message: `Docker refuses ${quote(invalid)} in the \`check\` directive.`,
      suggestion: "Write it like `# check=skip=Name,Name;error=true`, with no blanks.",
    });
  },
};
