import type { Finding } from "../../core/lint/finding.ts";
import { checkSafely } from "../../core/lint/lint-file.ts";
import type { RuleInfo } from "../../core/lint/rule.ts";
import type { RepoView } from "../../core/repo-view.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { linksFiles } from "../../engines/cross-file/detect.ts";
import type { Workspace } from "../workspace.ts";
import type { Run, SettingsFor } from "./run-linters.ts";
import type { Selection } from "./selection.ts";
import type { Dependencies, Snapshot } from "./snapshot.ts";

interface Scope {
  selection: Selection;
  workspace: Workspace;
}

/**
 * Dockerfiles that are named one by one are checked alone, which needs no listing of the repository and no YAML.
 * So is a named file outside git, where the listing might be of a whole home folder.
 */
export function looksAcross({ selection, workspace }: Scope, runs: readonly Run[], view: RepoView): boolean {
  const kinds = runs.filter(({ outcome }) => !outcome.skipped).map(({ target }) => target.kind);
  if (kinds.includes("compose") || kinds.includes("github-workflow")) return true;
  const isAlone = !selection.searches && (!workspace.tree.git || kinds.every((kind) => kind === "dockerfile"));
  return kinds.length > 0 && !isAlone && view.paths().some(linksFiles);
}

/** Any file of the repository may be evidence, but only those that `runs` checked get findings. */
export async function runAcross(runs: readonly Run[], snapshot: Snapshot, settingsFor: SettingsFor): Promise<Run> {
  const checked = runs.filter(({ outcome }) => !outcome.skipped);
  const targets = checked.map(({ target }) => target);
  const paths = new Set(checked.flatMap(({ target, outcome }) => [target.path, ...(outcome.parts ?? [])]));
  const dependencies: Dependencies = [];
  const first = checked[0]!;
  const settings = settingsFor(first.target.path);
  const context = { view: snapshot.access(dependencies).view, known: () => targets, settings, forced: false };

  const { loadCrossFileLinter } = await import("../../engines/cross-file/linter.ts");
  const linter = await loadCrossFileLinter(context);
  const root = new SourceFile(".", "");
  const { problems: all, secrets } = checkSafely(linter, root, context);
  // Only a bug of ours has no file of its own.
  const problems = all
    .map((each) => ({ ...each, file: each.file ?? first.file }))
    .filter(({ file }) => paths.has(file.path));
  return { target: first.target, linter, context, dependencies, file: root, outcome: { problems, secrets } };
}

/** One problem gives one finding, though a rule across files and a file's own rule both see it. */
export function withoutReplaced(findings: readonly Finding[], rules: ReadonlyMap<string, RuleInfo>): Finding[] {
  const keyOf = (rule: string, { path, line }: Finding) => `${rule} ${line} ${path}`;
  const replaced = new Set(
    findings.flatMap((finding) => {
      const lesser = rules.get(finding.rule)?.replaces;
      return lesser ? [keyOf(lesser, finding)] : [];
    }),
  );
  return replaced.size === 0
    ? [...findings]
    : findings.filter((finding) => !replaced.has(keyOf(finding.rule, finding)));
}
