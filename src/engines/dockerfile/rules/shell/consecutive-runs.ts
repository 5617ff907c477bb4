import { parseIgnoreComment } from "../../../../core/lint/suppressions.ts";
import { replace, type Edit } from "../../../../core/text/edits.ts";
import { endOfScript, joiner } from "../../edits.ts";
import type { Dockerfile, Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** What these change would reach the commands of the second RUN. */
const CHANGES_SHELL = new Set([
  "cd",
  "pushd",
  "set",
  "export",
  "unset",
  "source",
  ".",
  "umask",
  "exit",
  "trap",
  "alias",
  "eval",
]);

const flagsOf = ({ instruction }: Step) => instruction.flags.map(({ text }) => text).join(" ");
const lengthOf = ({ script }: Step) =>
  script.chains.reduce((sum, { links, topLevel }) => sum + (topLevel ? links.length : 0), 0);

function merge(dockerfile: Dockerfile, first: Step, second: Step): Edit[] {
  const [chain, ...others] = second.script.chains.filter(({ topLevel }) => topLevel);
  const end = endOfScript(first);
  if (end !== first.instruction.end || endOfScript(second) === undefined || second.instruction.comments.length > 0)
    return [];
  // After `a &&`, a `;` or an `||` would hide a failure of `a`.
  if (others.length > 0 || chain!.links.some(({ operator }) => operator === "||")) return [];
  const setsVariable =
    first.script.assignments.length > 0 &&
    first.script.chains.some(({ links }) => links.some(({ command }) => !command));
  if (setsVariable) return [];
  if (first.script.commands.some(({ name, isolated }) => !isolated && CHANGES_SHELL.has(name))) return [];
  return [replace({ start: end, end: chain!.start }, joiner(dockerfile, first.instruction, true))];
}

export const consecutiveRuns: DockerfileRule = {
  name: "dockerfile/consecutive-runs",
  aliases: ["DL0007", "DL3059"],
  severity: "info",
  fix: "unsafe",
  summary: "One RUN directly follows another.",
  reason:
    "Each makes a layer, and what one deletes stays in the one before. Keep them apart if you want them cached apart.",
  examples: {
    bad: "FROM alpine:3.21\nRUN addgroup -S app\nRUN adduser -S -G app app\n",
    good: "FROM alpine:3.21\nRUN addgroup -S app \\\n    && adduser -S -G app app\n",
    fixed: "FROM alpine:3.21\nRUN addgroup -S app \\\n    && adduser -S -G app app\n",
  },
  check(dockerfile, report) {
    const steps = dockerfile.steps();
    const isRun = ({ instruction, deferred }: Step) => instruction.keyword === "RUN" && !deferred;
    for (const [index, step] of steps.entries()) {
      const before = steps[index - 1];
      if (before?.stage !== step.stage || !isRun(before) || !isRun(step) || flagsOf(before) !== flagsOf(step)) continue;
      // A comment shows that the split was chosen.
      if (step.instruction.comments.some(({ text }) => !parseIgnoreComment(text))) continue;
      const areSingle = lengthOf(before) <= 1 && lengthOf(step) <= 1;
      if (!areSingle && !step.stage.shipped) continue;
      report({
        at: step.instruction.written,
        identity: step.instruction.rest.text.slice(0, 60),
        aliases: areSingle ? ["DL0007", "DL3059"] : ["DL0007"],
        strictOnly: !step.stage.shipped,
        message: "This RUN directly follows another, and each makes a layer.",
        suggestion: "Join them with `&&`. If they are apart to be cached apart, a comment between them says so.",
        fix: { description: "Join it to the RUN above", safe: false, edits: merge(dockerfile, before, step) },
      });
    }
  },
};
