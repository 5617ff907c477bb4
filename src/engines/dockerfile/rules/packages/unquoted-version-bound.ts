import type { ShellRedirect } from "../../../../core/shell/script.ts";
import { quote } from "../../../../core/words.ts";
import { packageCalls } from "../../model/packages.ts";
import type { DockerfileRule } from "../../rule.ts";

/** What is left of `>=2.1` or `<3` once the shell has taken the sign as a redirection. */
const isBound = ({ operator, target }: ShellRedirect) =>
  (operator === ">" || operator === "<") && /^(?:=[\d$]|\d[\d.]*(?:,|$))/.test(target?.value ?? "");

export const unquotedVersionBound: DockerfileRule = {
  name: "dockerfile/unquoted-version-bound",
  severity: "warning",
  summary: "A package's version bound, such as `>=2.1`, is not in quotes.",
  reason: "The shell takes `>` and `<` as redirections, so the package manager never sees the bound.",
  examples: {
    bad: "FROM python:3.13\nRUN pip install flask>=3.1\n",
    good: 'FROM python:3.13\nRUN pip install "flask>=3.1"\n',
  },
  check(dockerfile, report) {
    for (const { command } of packageCalls(dockerfile, "pip", "apk", "npm", "zypper")) {
      for (const { operator, target } of command.redirects.filter(isBound)) {
        const file = quote(target!.value);
        report({
          at: target!,
          identity: target!.value,
          message:
            operator === ">"
              ? `The shell sends the output to a file called ${file}, and any version may be installed.`
              : `The shell looks for a file called ${file} to read, and fails.`,
          suggestion: "Put the package and its bound in one pair of quotes.",
        });
      }
    }
  },
};
