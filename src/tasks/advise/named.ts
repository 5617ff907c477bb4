import { posix } from "node:path";
import { messageOf, UserError } from "../../core/errors.ts";
import { overlay } from "../../core/repo-view.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { listOf, quote } from "../../core/words.ts";
import { AdvisorError } from "../../hosts/advisor/endpoint.ts";
import type { Env } from "../../hosts/host.ts";
import type { GateValues } from "../../repo/settings/model.ts";
import type { Plan } from "../check/head.ts";
import { planFor } from "../check/index.ts";
import { kindByContent } from "../check/stdin.ts";
import { readInput, STDIN } from "../files.ts";
import type { Workspace } from "../workspace.ts";
import type { Inspected } from "./index.ts";
import { inspect, type Subject } from "./inspect.ts";
import { ADVICE_KINDS, isLinted, kindOf, type AdviceKind } from "./kinds.ts";

function readNamed(workspace: Workspace, name: string): SourceFile {
  const content = readInput(name, workspace.cwd);
  const path = name === STDIN ? undefined : workspace.pathOf(name);
  if (path === undefined) return new SourceFile(posix.join(workspace.folder, "stdin"), content);
  try {
    // The tree refuses a link that leads out of the repository, whose target must not be sent anywhere.
    return workspace.tree.read(path) ?? new SourceFile(path, content);
  } catch (error) {
    throw new UserError(`${quote(name)} cannot be read, because ${messageOf(error)}.`);
  }
}

function subjectOf(workspace: Workspace, name: string, given: AdviceKind | undefined): Subject {
  const file = readNamed(workspace, name);
  if (given) return { file, kind: given, forced: true };
  const kind = kindOf(overlay(workspace.tree, [file]), file.path);
  if (kind) return { file, kind };
  const told = name === STDIN ? kindByContent(file) : undefined;
  if (told && isLinted(told)) return { file, kind: told, forced: true };
  const what = name === STDIN ? "Stdin" : quote(name);
  throw new UserError(
    `${what} does not look like a file that shipgate advises on. If it is one, say which with \`--kind\`: ${listOf(ADVICE_KINDS, "or")}.`,
  );
}

/** Checks the file that the user named, or stdin, under the repository's settings. */
export async function inspectNamed(
  workspace: Workspace,
  name: string,
  values: GateValues & { kind?: AdviceKind },
): Promise<Inspected & { plan: Plan }> {
  const subject = subjectOf(workspace, name, values.kind);
  const plan = await planFor({ workspace, stdin: subject.file, values }, await workspace.settings());
  const inspection = await inspect(plan, subject);
  if (inspection.skipped !== undefined) {
    const mend = subject.forced ? "" : " To check it anyway, say what it is with `--kind`.";
    throw new UserError(`${quote(name)} has no score: ${inspection.skipped.replace(/\.?$/, ".")}${mend}`);
  }
  return { plan, subject, inspection };
}

/** The messages that a review of the file would send, as JSON. */
export async function requestPreview({ subject, inspection }: Inspected, env: Env): Promise<string> {
  const { prepareQuestion } = await import("./review.ts");
  const { messagesFor } = await import("../../hosts/advisor/index.ts");
  try {
    const { question } = prepareQuestion(subject, inspection, env.SHIPGATE_ADVISOR_KEY?.trim());
    return `${JSON.stringify(messagesFor(question), null, 2)}\n`;
  } catch (error) {
    throw error instanceof AdvisorError ? new UserError(`There is no request: ${error.message}.`) : error;
  }
}
