import { UserError } from "../core/errors.ts";
import { worstStatus } from "../core/gate.ts";
import type { Draft } from "../core/generate/draft.ts";
import type { Options, Values } from "../core/generate/options.ts";
import { listOf } from "../core/words.ts";
import { DRAFT_FORMATS, renderDraft } from "../report/draft/index.ts";
import { reviewAsText } from "../report/gates-text.ts";
import { printable } from "../report/terminal.ts";
import { writeOutput } from "../tasks/files.ts";
import { outputsOf, standingOf, type Output } from "../tasks/generate/write.ts";
import { emit, isTerminal, say, stderrPaint } from "./console.ts";

export const DRAFT_FLAGS = {
  format: {
    type: "choice",
    choices: DRAFT_FORMATS,
    help: "`text` is the artefact itself; the others add its ledger and review. Default: `text`, or `docx` or `csv` for an `--output` so named.",
  },
  output: { type: "string", placeholder: "FILE", help: "Write to this file, and companions beside it." },
  force: { type: "boolean", help: "Replace a file that differs." },
  check: { type: "boolean", help: "Write nothing, and fail if the file differs." },
} as const satisfies Options;

type Flags = Values<typeof DRAFT_FLAGS>;

/** All or nothing: one file in the way keeps the others from being written. */
function writeOrCompare(outputs: readonly Output[], { force, check }: Flags): boolean {
  const standings = outputs.map((output) => standingOf(output, process.cwd()));
  const objections = standings.filter(({ state }) => (check ? state !== "same" : state === "different" && !force));
  for (const standing of objections) {
    if (standing.state === "different") emit(standing.diff.split("\n").map(printable).join("\n"));
    const problem = standing.state === "missing" ? "does not exist" : "differs from what the options give";
    say(
      printable(
        `${standing.name} ${problem}. ${check ? "Generate it again with" : "Nothing was written; replace it with"} \`--force\`.`,
      ),
    );
  }
  if (objections.length > 0) return false;
  for (const { name, content, state } of standings) {
    if (state !== "same") writeOutput(name, content);
    say(printable(state === "same" ? `${name} is up to date.` : `Wrote ${name}.`));
  }
  return true;
}

/** Prints or writes a draft. False when a file was in the way or has drifted. */
export async function deliverDraft(draft: Draft, flags: Flags): Promise<boolean> {
  const output = flags.output === "-" ? undefined : flags.output;
  const format =
    flags.format ?? (["docx", "csv"] as const).find((known) => output?.toLowerCase().endsWith(`.${known}`)) ?? "text";
  if (flags.force && flags.check) throw new UserError("`--force` writes and `--check` does not. Use one.");
  if (output === undefined && flags.check) throw new UserError("`--check` compares a file. Name it with `--output`.");
  if (output === undefined && format === "docx" && isTerminal("stdout")) {
    throw new UserError("A DOCX file cannot be shown on a terminal. Name a file with `--output`.");
  }
  const content = await renderDraft(draft, format);
  const companions = format === "text" ? draft.companions : [];
  if (output === undefined) emit(content);
  if (output !== undefined || (format !== "json" && format !== "markdown")) say(...reviewAsText(draft, stderrPaint()));
  if (output === undefined) {
    if (companions.length > 0)
      say(`With \`--output\`, ${listOf(companions.map(({ path }) => path))} would be written too.`);
    return true;
  }
  if (format === "text" && worstStatus(draft.gates) === "blocker") {
    say("Nothing was written, because of the blockers.");
    return false;
  }
  return writeOrCompare(outputsOf(output, content, companions), flags);
}
