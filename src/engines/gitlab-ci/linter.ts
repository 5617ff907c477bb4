import { runRules, type LintContext, type Linter, type Outcome } from "../../core/lint/linter.ts";
import type { RuleProblem } from "../../core/lint/rule.ts";
import type { LintSettings } from "../../core/lint/settings.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { listOf, quote } from "../../core/words.ts";
import { yamlSuppressions } from "../../core/yaml/suppressions.ts";
import { readConfigFile } from "./config/documents.ts";
import { entriesOf, get } from "./config/values.ts";
import { hasGitlabName, hasSpecHeader, isComponentPath, isPipelinePath } from "./detect.ts";
import { generatesPipelines, mayBeIncluded, ownerOf, PIPELINE_FILE } from "./model/owner.ts";
import { readProject, type Built, type Project } from "./model/project.ts";
import { findSecrets } from "./model/secrets.ts";
import { RULES } from "./rules/index.ts";

const MAX_VARIANTS = 16;
const MAX_UNREAD_SHOWN = 5;
const ALONE =
  "no pipeline here includes it, so jobs, stages, bases and references that its users may supply were not checked";

const isError = ({ severity, rule }: RuleProblem) => (severity ?? rule.severity) === "error";
const keyOf = ({ rule, file, at }: RuleProblem) => `${rule.name} ${at.start} ${file?.path}`;

/** Includes with different `rules` may never be taken together, so an error must also stand with one of them alone. */
function problemsOf(built: Built, settings: LintSettings): RuleProblem[] {
  const { pipeline } = built;
  const problems = runRules(RULES, pipeline, settings);
  const { conditions } = pipeline;
  if (conditions.length < 2 || !problems.some(isError)) return problems;
  const tried = conditions.slice(0, MAX_VARIANTS).map((each) => built.under(each));
  const confirmed = new Set(tried.flatMap((variant) => runRules(RULES, variant, settings).map(keyOf)));
  const wasTried = new Set(tried.flatMap(({ files }) => files.map(({ file }) => file.path)));
  return problems.filter(
    (problem) => !isError(problem) || confirmed.has(keyOf(problem)) || !wasTried.has(problem.file?.path ?? ""),
  );
}

/** The top-level key that a problem is written under. */
function scopeOf({ file, at }: RuleProblem): string | undefined {
  const root = file && readConfigFile(file).roots.findLast(({ start }) => start <= at.start);
  const pairs = root?.kind === "map" ? root.pairs : [];
  let [low, high] = [0, pairs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (pairs[middle]!.key.start <= at.start) low = middle;
    else high = middle - 1;
  }
  return pairs[low]?.key.text;
}

function describeUnread({ pipelines }: Project): string | undefined {
  const names = [...new Set(pipelines.flatMap(({ pipeline }) => pipeline.unread))].map(quote);
  if (names.length === 0) return pipelines[0]!.pipeline.role === "fragment" ? ALONE : undefined;
  const more = names.length > MAX_UNREAD_SHOWN ? [`${names.length - MAX_UNREAD_SHOWN} more`] : [];
  return `${listOf([...names.slice(0, MAX_UNREAD_SHOWN), ...more])} cannot be read offline, so jobs, stages, bases and references that may come from there were not checked`;
}

const outcomes = new WeakMap<Project, Map<string, Required<Pick<Outcome, "problems" | "secrets">>>>();

function checkProject(project: Project, settings: LintSettings) {
  if (!outcomes.has(project)) outcomes.set(project, new Map());
  const bySettings = outcomes.get(project)!;
  const key = JSON.stringify(settings);
  if (!bySettings.has(key)) {
    const problems = project.pipelines
      .flatMap((built) => problemsOf(built, settings))
      .map((problem) => ({ ...problem, scope: scopeOf(problem) }));
    bySettings.set(key, { problems, secrets: project.pipelines.flatMap(({ pipeline }) => findSecrets(pipeline)) });
  }
  return { ...bySettings.get(key)!, unchecked: describeUnread(project) };
}

/** What a project generator such as Cookiecutter fills in. The root's own file is never one, nor is a Helm chart's. */
function isProjectTemplate({ path, text }: SourceFile): boolean {
  if (/^apiVersion:/m.test(text)) return false;
  return (
    path.includes("/") && hasGitlabName(path) && (path.includes("{{") || /^[ \t]*(?:\{[{%]|<%)|: \{\{/m.test(text))
  );
}

/** Whether a file that no pipeline of the repository uses is GitLab CI all the same. */
function looksLikeOurs(file: SourceFile): boolean {
  if (isComponentPath(file.path) && hasSpecHeader(file.text)) return true;
  if (/gitlab[-_.]ci\.ya?ml$/i.test(file.path)) return true;
  const marks = hasGitlabName(file.path) ? ["script", "extends", "trigger"] : ["stage", "extends", "rules", "needs"];
  return entriesOf(readConfigFile(file).body).some(
    ({ value }) => (hasGitlabName(file.path) || get(value, "script")) && marks.some((key) => get(value, key)),
  );
}

/** Where a script writes pipelines, a file that nothing includes may be what it fills in or appends to. */
function asDoubt(problem: RuleProblem): RuleProblem {
  if (!isError(problem)) return problem;
  const message = `${problem.message} That is no fault if a script completes this file.`;
  return { ...problem, severity: "warning", message };
}

function checkPart(file: SourceFile, owner: Project, { settings }: LintContext): Outcome {
  const outcome = checkProject(owner, settings);
  const problems = outcome.problems.filter((problem) => problem.file?.path === file.path);
  return { ...outcome, problems, suppressions: yamlSuppressions(file) };
}

export const gitlabCiLinter: Linter = {
  rules: RULES,
  examplePath: PIPELINE_FILE,

  check(file, context) {
    const { view, forced, settings } = context;
    const known = () => context.known().flatMap(({ path, kind }) => (kind === "gitlab-ci" ? [path] : []));
    const owner = ownerOf(file.path, view, known);
    if (owner) return checkPart(file, owner, context);
    if (!forced && isProjectTemplate(file))
      return { problems: [], skipped: "a template; check the pipeline made from it" };
    if (!forced && !isPipelinePath(file.path) && !looksLikeOurs(file)) return { problems: [], skipped: true };
    const isWhole =
      (isPipelinePath(file.path) || (forced && !isComponentPath(file.path))) && !mayBeIncluded(file.path, view);
    const project = readProject(file, view, !isWhole);
    const files = new Set(project.pipelines.flatMap(({ pipeline }) => pipeline.files.map((config) => config.file)));
    const outcome = checkProject(project, settings);
    const mayBeUnfinished = !isWhole && !hasSpecHeader(file.text) && outcome.problems.some(isError);
    return {
      ...outcome,
      ...(mayBeUnfinished && generatesPipelines(view) && { problems: outcome.problems.map(asDoubt) }),
      parts: [...project.paths],
      suppressions: [...files].flatMap(yamlSuppressions),
    };
  },
};
