import { insert, replace, type Edit } from "../../core/text/edits.ts";
import type { Problem } from "../../core/lint/rule.ts";
import { quote } from "../../core/words.ts";
import type { ShellWord } from "../../core/shell/script.ts";
import type { Dockerfile, Step } from "./model/types.ts";
import { isUnbroken, type Token } from "./syntax/joined-text.ts";
import type { Instruction } from "./syntax/tree.ts";

/** A keyword in the letter case that its neighbour has. */
export const casedLike = ({ text }: Token, keyword: string) =>
  text === text.toLowerCase() ? keyword.toLowerCase() : keyword;

export const rename = ({ written }: Instruction, keyword: string): Edit =>
  replace(written, casedLike(written, keyword));

/** Adds an option after a word of a RUN, in either form. Nothing when the word is not written there as it is read. */
export function addOption({ file }: Dockerfile, { instruction }: Step, after: ShellWord, option: string): Edit[] {
  const written = file.slice(after);
  if (written === after.value) return [insert(after.end, ` ${option}`)];
  const isItem =
    instruction.json && instruction.args.some(({ start, text }) => start === after.start && text === after.value);
  return isItem ? [insert(after.end, `, "${option}"`)] : [];
}

/** Where `&& more` can be added to a RUN, so that it runs last and the outcome stays the same. */
export function endOfScript({ instruction, script }: Step): number | undefined {
  const last = script.chains.findLast(({ topLevel }) => topLevel);
  if (!last || last.background || instruction.json || instruction.heredocs.length > 0 || script.error || script.tooDeep)
    return undefined;
  const leaves = script.commands.some(({ name, wrappers }) => name === "exec" || wrappers[0]?.value === "exec");
  return leaves ? undefined : last.end;
}

/** ` && `, on a continued line of its own when the instruction has several. */
export function joiner({ tree }: Dockerfile, { lines }: Instruction, breaks = lines.length > 1): string {
  const indent = lines.length > 1 ? /^[ \t]*/.exec(lines[1]!.text)![0] : "    ";
  return breaks ? ` ${tree.escape}\n${indent}&& ` : " && ";
}

/** Adds lines above an instruction and the comments that touch it, which may be meant for it. */
export function insertAbove({ file }: Dockerfile, instruction: Instruction, lines: string): Edit {
  let line = file.lineAt(instruction.start);
  for (const comment of instruction.comments.toReversed()) if (file.lineAt(comment.start) === line - 1) line--;
  return insert(file.lineRange(line).start, `${lines}\n`);
}

/** A word that should be in another letter case, which Docker reads the same. */
export function recase(at: Token, wanted: string, message: string): Problem {
  const description = `Write ${quote(wanted)}`;
  return {
    at,
    message,
    suggestion: `${description}.`,
    fix: { description, safe: true, edits: isUnbroken(at) ? [replace(at, wanted)] : [] },
  };
}
