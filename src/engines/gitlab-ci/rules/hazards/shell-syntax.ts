import { parseShell } from "../../../../core/shell/parse.ts";
import { problemAt } from "../../config/faults.ts";
import { get, shortOrLong, stringsOf, type Scalar } from "../../config/values.ts";
import { linesOf, parseLine, shellsOf } from "../../model/scripts.ts";
import type { Job } from "../../model/types.ts";
import type { PipelineRule } from "../../rule.ts";

const WINDOWS_NAME = /windows|(?<![a-z])win(?![a-z])|powershell|pwsh|msvc|msys|mingw|nanoserver|servercore|vs20\d\d/i;
const WINDOWS_SCRIPT =
  /\$(?:env:|LASTEXITCODE|ErrorAction)|\b(?:Write|Get|Set|New|Invoke|Remove|Copy|Test|Start|Import|Out|Add)-[A-Z]|\.(?:ps1|bat|cmd|exe)\b|%\w\w+%|\b[A-Z]:\\|^\s*(?:if|foreach) ?\(.*\) ?\{/m;

/** The runner picks the shell, so only the job's looks can tell that it is PowerShell. */
function isForWindows(job: Job): boolean {
  const names = [
    job.key,
    ...stringsOf(get(job.config, "tags")),
    ...stringsOf(shortOrLong(get(job.config, "image"), "name")),
  ];
  return (
    names.some(({ text }) => WINDOWS_NAME.test(text)) || linesOf(job).some(({ text }) => WINDOWS_SCRIPT.test(text))
  );
}

const parsesTogether = (lines: readonly Scalar[]) => !parseShell(lines.map(({ text }) => text).join("\n")).error;

/** The runner joins the items into one script, so an `if` may begin in one and end in another. */
function culpritOf(lines: readonly Scalar[]): Scalar | undefined {
  const suspects = lines.filter((line) => parseLine(line).error);
  if (suspects.length === 0 || parsesTogether(lines)) return undefined;
  const isPartOfBlock = ({ text }: Scalar) =>
    /^\s*(?:if|then|elif|else|fi|for|while|until|do|done|case|esac)\b/.test(text);
  return suspects.find((line) => !isPartOfBlock(line)) ?? suspects[0];
}

export const shellSyntax: PipelineRule = {
  name: "gitlab-ci/shell-syntax",
  severity: "warning",
  summary: "A script is not valid shell.",
  reason:
    "GitLab accepts the pipeline, and the job fails only when it gets to run. Jobs that look like PowerShell are left alone.",
  examples: {
    bad: "test:\n  script:\n    - if [ -f Makefile ]; then make test\n",
    good: "test:\n  script:\n    - if [ -f Makefile ]; then make test; fi\n",
  },
  check({ jobs }, report) {
    for (const job of jobs) {
      for (const items of shellsOf(job)) {
        const lines = items.filter(
          (item): item is Scalar => item.kind === "string" && !/\$\[\[|\$\{\{/.test(item.text),
        );
        const culprit = culpritOf(lines);
        if (!culprit || isForWindows(job)) continue;
        const { start, end, message } = parseLine(culprit).error!;
        const place = { file: culprit.file, at: { start, end: Math.min(end, culprit.at.end) } };
        const hasComment = culprit.node?.style === "plain" && culprit.file.text.startsWith(" #", culprit.at.end);
        const suggestion = hasComment
          ? "YAML ends the command at ` #`: put all of it in quotes."
          : "Look for a quote, a bracket or a block that is not closed.";
        report(
          problemAt(place, `This script has a shell syntax error: ${message}.`, suggestion, { identity: culprit.text }),
        );
      }
    }
  },
};
