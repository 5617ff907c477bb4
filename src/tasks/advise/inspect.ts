import type { Assembled } from "../../core/lint/assemble.ts";
import { mendOf, type FileKind } from "../../core/lint/finding.ts";
import { overlay } from "../../core/repo-view.ts";
import { findIssuedTokens } from "../../core/text/secrets.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { NO_SETTINGS } from "../../repo/settings/model.ts";
import { checkHead, type Plan } from "../check/head.ts";
import { fileStatuses } from "../check/run-linters.ts";
import { Selection } from "../check/selection.ts";
import { isLinted, type AdviceKind, type ConfigKind } from "./kinds.ts";
import type { Chargeable } from "./score.ts";

export interface Subject {
  file: SourceFile;
  kind: AdviceKind;
  /** The user said what it is, so it is not skipped for its looks. */
  forced?: boolean;
}

export interface Inspection {
  /** Each also has its rule's summary, which quotes nothing of the file. */
  findings: (Chargeable & { summary: string })[];
  caveat?: string;
  /** Why the linter left the file alone. */
  skipped?: string;
  /** Absent for a config that has no linter. */
  checked?: Assembled;
}

async function lint(plan: Plan, file: SourceFile, kind: FileKind, forced: boolean): Promise<Inspection> {
  // A file that is asked about is checked even if the settings ignore it: no findings would read as a perfect score.
  const selection = Selection.ofFile(file.path, NO_SETTINGS, forced ? kind : undefined);
  const ignores = (path: string) => path !== file.path && plan.ignores(path);
  const head = await checkHead({ ...plan, selection, ignores }, overlay(plan.workspace.tree, [file]));
  const status = fileStatuses(head.targets, head.runs).find(({ path }) => path === file.path);
  const located = head.located.filter(({ finding }) => finding.path === file.path);
  const findings = located.map(({ finding, rule: { summary, meansUnchecked = false } }) => {
    const { rule, severity, line, message } = finding;
    return { rule, severity, line, message, suggestion: mendOf(finding), summary, meansUnchecked };
  });
  const checked = { located, silenced: head.silenced, masks: head.masks };
  if (status?.status === "checked") return { findings, checked, caveat: status.reason };
  return { findings, checked, skipped: status?.reason ?? "It does not look like a file that shipgate checks." };
}

const coveringOnly = (checks: string) =>
  `shipgate has no rules for this kind of file, so the score covers only ${checks}.`;

async function checkBasics(file: SourceFile, kind: ConfigKind): Promise<Inspection> {
  const check = (await import("./config-syntax.ts")).syntaxCheckFor(kind, file);
  const fault = check?.(file.text);
  const secret = "An access token or a private key is written in the file.";
  const findings: Inspection["findings"] = findIssuedTokens(file.text).map(({ start }) => ({
    rule: "config/literal-secret",
    severity: "warning",
    line: file.lineAt(start),
    message: secret,
    suggestion: "Revoke it, and read its successor from the environment or a secret store.",
    summary: secret,
    meansUnchecked: false,
  }));
  if (fault) {
    const { offset, message } = fault;
    const common = { rule: "config/syntax", summary: "The file cannot be parsed.", meansUnchecked: true };
    findings.push({ ...common, severity: "error", line: file.lineAt(offset), message });
  }
  return { findings, caveat: coveringOnly(check ? "its syntax and written-out tokens" : "written-out tokens") };
}

/** A workflow has no rules of its own, but those across files read its image builds. */
async function checkWorkflow(plan: Plan, file: SourceFile): Promise<Inspection> {
  const basics = await checkBasics(file, "github-workflow");
  const { findings, checked } = await lint(plan, file, "github-workflow", true);
  const caveat = coveringOnly("its syntax, written-out tokens and the checks across files");
  return { findings: [...basics.findings, ...findings], checked, caveat };
}

/** Checks a file, or another version of it, in its place in the repository. */
export function inspect(plan: Plan, { file, kind, forced = false }: Subject): Promise<Inspection> {
  if (kind === "github-workflow") return checkWorkflow(plan, file);
  return isLinted(kind) ? lint(plan, file, kind, forced) : checkBasics(file, kind);
}
