import { UserError } from "../../core/errors.ts";
import type { Gate } from "../../core/gate.ts";
import { isAtLeast, type FileKind, type Finding } from "../../core/lint/finding.ts";
import type { CheckResult, Relaxation, Section } from "../../core/lint/result.ts";
import { overlay, type RepoView } from "../../core/repo-view.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { isPipelinePath } from "../../engines/gitlab-ci/detect.ts";
import type { CommitView } from "../../repo/commit-view.ts";
import {
  NO_SETTINGS,
  prometheusVersionFault,
  withoutUnset,
  type GateValues,
  type Settings,
} from "../../repo/settings/model.ts";
import { describeUnknownRule, rulesNamed } from "../rules.ts";
import type { Workspace } from "../workspace.ts";
import { withoutReplaced } from "./across-files.ts";
import { fixedFiles, type FixedFile, type FixRequest } from "./apply-fixes.ts";
import type { Base } from "./base.ts";
import { checkHead, type Head, type Plan } from "./head.ts";
import { offerFixes } from "./offer-fixes.ts";
import { fileStatuses, rulesOf } from "./run-linters.ts";
import { Selection } from "./selection.ts";

export interface CheckRequest {
  workspace: Workspace;
  paths?: readonly string[];
  /** Checked in place of `paths`, under a path of the repository. */
  stdin?: SourceFile;
  kind?: FileKind;
  base?: Base;
  /** From flags or inputs, which win over the settings files. */
  values?: GateValues;
  configFrom?: "head" | "base";
  /** The result then describes the files as the fixes leave them. */
  fix?: FixRequest;
  onProgress?: Plan["onProgress"];
}

export interface Check {
  result: CheckResult;
  settings: Settings;
  /** For the caller to write or show. */
  fixes: FixedFile[];
  base?: CommitView;
}

async function refuseUnknownRules(settings: Settings, request: CheckRequest): Promise<void> {
  for (const { name, keys } of settings.ruleNames) {
    if ((await rulesNamed(name)).length === 0) throw settings.file!.refusal(keys, await describeUnknownRule(name));
  }
  for (const name of request.fix?.rules ?? []) {
    if ((await rulesNamed(name)).length === 0) throw new UserError(await describeUnknownRule(name));
  }
}

export async function planFor(request: CheckRequest, settings: Settings): Promise<Plan> {
  const { workspace, stdin, kind, values = {}, onProgress } = request;
  const versionFault = prometheusVersionFault(values["prometheus-version"]);
  if (versionFault) throw new UserError(versionFault);
  await refuseUnknownRules(settings, request);
  // A slip here is better met in the pull request that makes it than on the day of a release.
  if (Object.keys(settings.releaseNotes).length > 0) {
    (await import("../../engines/release-notes/options.ts")).readNotesSettings(settings.releaseNotes);
  }
  const given = withoutUnset({ preset: values.preset, prometheusVersion: values["prometheus-version"] });
  const selection = stdin
    ? Selection.ofFile(stdin.path, settings, kind)
    : await Selection.of(workspace, request.paths ?? [], settings, kind);
  const settingsFor = (path: string) => ({ ...settings.lintFor(path), ...given });
  return { workspace, selection, settingsFor, ignores: (path) => settings.ignores(path), onProgress };
}

async function pipelineSections({ runs, selection, snapshot }: Head, base: CommitView): Promise<Section[]> {
  const isTouched = (path: string) => base.added.has(path) || base.isChanged(path);
  // A pipeline also changes when a file that its wildcard took in is deleted.
  const losesYaml = [...base.deleted].some((path) => /\.ya?ml$/i.test(path));
  const edited = runs
    .filter(({ target }) => isPipelinePath(target.path))
    .filter(({ outcome }) => outcome.parts && (losesYaml || outcome.parts.some(isTouched)));
  const deleted = [...base.deleted].filter((path) => isPipelinePath(path) && selection.covers(path));
  const roots = [...edited.map(({ target }) => target.path), ...deleted];
  return roots.length === 0 ? [] : (await import("./pipeline-changes.ts")).pipelineChanges(snapshot.view, base, roots);
}

async function whatChanged(
  head: Head,
  base: CommitView | undefined,
): Promise<{ fixed: Finding[]; relaxations: Relaxation[]; sections: Section[] }> {
  if (!base) return { fixed: [], relaxations: [], sections: [] };
  const { compareWithBase } = await import("./against-base.ts");
  const { addedSuppressions, changedSettings } = await import("./relaxations.ts");
  const fixed = await compareWithBase(head, head.located, base);
  const relaxations = [...(await changedSettings(head, base)), ...addedSuppressions(head, base)];
  return { fixed, relaxations, sections: await pipelineSections(head, base) };
}

async function generatedFileGates(request: CheckRequest, settings: Settings, selection: Selection): Promise<Gate[]> {
  const { workspace, configFrom } = request;
  if ((settings.file?.data.generated ?? null) === null || !selection.searches) return [];
  const { driftGates } = await import("../generate/drift.ts");
  const folders = selection.folders.length > 0 ? selection.folders : [workspace.folder];
  return driftGates(workspace, settings, folders, configFrom === "base");
}

/** Checks the working tree, and the base if there is one. It writes nothing. */
export async function check(request: CheckRequest): Promise<Check> {
  const { workspace, stdin } = request;
  const opened = request.base && (await import("./base.ts")).openBase(workspace, request.base);
  const base = typeof opened === "string" ? undefined : opened;
  const notices = typeof opened === "string" ? [opened] : [];
  // With `config-from: base` and no base, the change's own settings must not be trusted.
  const unsettled = request.configFrom === "base" && notices.length > 0;
  if (unsettled) notices.push("The default settings were used, since those of the base could not be read.");
  const source: RepoView = request.configFrom === "base" && base ? base : workspace.tree;
  const settings = unsettled ? NO_SETTINGS : await workspace.settings(source);

  const plan = await planFor(request, settings);
  const view = stdin ? overlay(workspace.tree, [stdin]) : workspace.tree;
  let head = await checkHead(plan, view);
  const fixes = request.fix ? fixedFiles(head, request.fix, plan.settingsFor) : [];
  if (fixes.length > 0 && !request.fix?.preview)
    head = await checkHead(
      plan,
      overlay(
        view,
        fixes.map(({ after }) => after),
      ),
    );
  const { fixed, relaxations, sections } = await whatChanged(head, base);

  const values = { ...settings.values, ...withoutUnset(request.values ?? {}) };
  const onlyNew = values["only-new"] ?? true;
  const fails = ({ rule, severity, isNew }: Finding) => {
    const level =
      values["fail-on"] ?? (rule.startsWith("dockerfile/") ? settings.dockerfileFailOn : undefined) ?? "error";
    return level !== "never" && isAtLeast(severity, level) && (isNew || !onlyNew);
  };
  const shown = (finding: Finding) => isAtLeast(finding.severity, values["min-severity"] ?? "info");
  const rules = new Map(rulesOf([...head.runs, ...head.across]).map((rule) => [rule.name, rule]));
  const reported = head.located.map(({ finding }) => finding).filter((finding) => shown(finding) || fails(finding));
  const findings = withoutReplaced(reported, rules);
  const result: CheckResult = {
    files: fileStatuses(head.targets, head.runs),
    findings,
    failing: new Set(findings.filter(fails).map(({ fingerprint }) => fingerprint)),
    fixed: withoutReplaced(fixed.filter(shown), rules),
    base: base?.commit,
    onlyNew,
    gates: await generatedFileGates(request, settings, plan.selection),
    failOnReadiness: values["fail-on-readiness"] ?? "blocker",
    relaxations,
    sections,
    notices: [...notices, ...settings.notices, ...workspace.tree.notices, ...head.notices],
    rules,
    previews: offerFixes(head, plan.settingsFor),
  };
  return { result, settings, fixes, base };
}
