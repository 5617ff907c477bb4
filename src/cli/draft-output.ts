import fs from "node:fs";
import { UserError } from "../core/errors.ts";
import { worstStatus } from "../core/gate.ts";
import type { Draft } from "../core/generate/draft.ts";
import type { Options, Values } from "../core/generate/options.ts";
import { listOf, quote } from "../core/words.ts";
import { DRAFT_FORMATS, renderDraft, type DraftFormat } from "../report/draft/index.ts";
import { reviewAsText } from "../report/gates-text.ts";
import { printable } from "../report/terminal.ts";
import { deliver, formatNamedBy, outputsOf, refuseBothModes, standingOf } from "../tasks/generate/write.ts";
import type { Delivery, Mode } from "../tasks/generate/write.ts";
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

interface Destination extends Mode {
  output?: string;
  format: DraftFormat;
}

/** False when a file was in the way or has drifted. */
export function reportDeliveries(deliveries: readonly Delivery[]): boolean {
  for (const { diff, message } of deliveries) {
    if (diff) emit(diff.split("\n").map(printable).join("\n"));
    say(printable(message));
  }
  return deliveries.every(({ failed }) => !failed);
}

/** Where a draft goes and in which format. Refuses flags that do not go together. */
export function destinationOf(flags: Flags): Destination {
  const output = flags.output === "-" || flags.output === "/dev/stdout" ? undefined : flags.output;
  const format = flags.format ?? formatNamedBy(output);
  refuseBothModes(flags, "--");
  if (output === "") throw new UserError("`--output` needs a file's name.");
  if (output === undefined && (flags.check || flags.force))
    throw new UserError(`\`--${flags.check ? "check" : "force"}\` is about a file. Name it with \`--output\`.`);
  if (output === undefined && format === "docx" && isTerminal("stdout"))
    throw new UserError("A DOCX file cannot be shown on a terminal. Name a file with `--output`.");
  return { output, format, force: flags.force, check: flags.check };
}

/** A device or a pipe, such as /dev/stdout, has no folder for companions. */
function isStream(name: string): boolean {
  if (name.startsWith("/dev/")) return !name.startsWith("/dev/shm/");
  return fs.existsSync(name) && fs.statSync(name).isFIFO();
}

/** Prints or writes a draft. False when a file was in the way or has drifted. */
export async function deliverDraft(draft: Draft, destination: Destination): Promise<boolean> {
  const { output, format } = destination;
  const content = await renderDraft(draft, format);
  const companions = format === "text" ? draft.companions : [];
  const isPrinted = output === undefined || (isStream(output) && !destination.check);
  if (isPrinted) emit(content, output);
  if (!isPrinted || (format !== "json" && format !== "markdown")) say(...reviewAsText(draft, stderrPaint()));
  if (isPrinted) {
    if (companions.length > 0)
      say(`With \`--output FILE\`, ${listOf(companions.map(({ path }) => quote(path)))} would be written too.`);
    return true;
  }
  if (format === "text" && worstStatus(draft.gates) === "blocker") {
    say(`Nothing was ${destination.check ? "compared" : "written"}, because of the blockers.`);
    return false;
  }
  const cwd = process.cwd();
  const standings = outputsOf(output, content, companions).map((file) => standingOf(file, cwd));
  return reportDeliveries(deliver(standings, cwd, destination, "--force"));
}
