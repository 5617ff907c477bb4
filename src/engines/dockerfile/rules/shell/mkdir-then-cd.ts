import { Arguments } from "../../../../core/shell/arguments.ts";
import { remove, type Edit } from "../../../../core/text/edits.ts";
import { quote } from "../../../../core/words.ts";
import { casedLike, insertAbove } from "../../edits.ts";
import { entriesIntoNewFolders } from "../../model/folders.ts";
import type { Dockerfile, Invocation } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** Only for a RUN that begins `mkdir /folder && cd /folder && …`. */
function toWorkdir(dockerfile: Dockerfile, { step, command }: Invocation, folder: string): Edit[] {
  const { instruction, script, deferred } = step;
  const [made, entered, next] = script.chains[0]?.links ?? [];
  if (made?.command?.name !== "mkdir" || entered?.command !== command || entered.operator !== "&&") return [];
  const given = new Arguments(made.command.args);
  const isPlain =
    given.operands.length === 1 && given.options.every(({ name }) => name === "-p") && /^\/[\w./-]*$/.test(folder);
  if (!isPlain || deferred || instruction.flags.length > 0 || instruction.heredocs.length > 0) return [];
  const workdir = `${casedLike(instruction.written, "WORKDIR")} ${folder}`;
  if (next?.operator === "&&")
    return [insertAbove(dockerfile, instruction, workdir), remove({ start: made.start, end: next.start })];
  return next || script.chains.length > 1 ? [] : [{ start: instruction.start, end: instruction.end, text: workdir }];
}

export const mkdirThenCd: DockerfileRule = {
  name: "dockerfile/mkdir-then-cd",
  aliases: ["DL0005", "DL3003"],
  severity: "info",
  fix: "unsafe",
  summary: "A RUN makes a folder and changes into it.",
  reason: "WORKDIR does both, and it holds for the instructions that follow, which `cd` does not.",
  examples: {
    bad: "FROM alpine:3.21\nRUN mkdir -p /app && cd /app && touch ready\n",
    good: "FROM alpine:3.21\nWORKDIR /app\nRUN touch ready\n",
    fixed: "FROM alpine:3.21\nWORKDIR /app\nRUN touch ready\n",
  },
  check(dockerfile, report) {
    for (const entry of entriesIntoNewFolders(dockerfile)) {
      const folder = entry.command.args[0]!.value;
      report({
        at: entry.command,
        message: `${quote(folder)} is made with \`mkdir\` and entered with \`cd\`, which lasts only for this RUN.`,
        suggestion: `Use ${quote(`WORKDIR ${folder}`)}, which also makes the folder.`,
        fix: {
          description: "Use WORKDIR, which later instructions then start in",
          safe: false,
          edits: toWorkdir(dockerfile, entry, folder),
        },
      });
    }
  },
};
