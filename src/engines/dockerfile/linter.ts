import { runRules, type Linter } from "../../core/lint/linter.ts";
import type { RuleProblem } from "../../core/lint/rule.ts";
import { lastAtOrBefore } from "../../core/text/search.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { isBuildCheck, readCheckOptions } from "./check-options.ts";
import { readDockerfile } from "./model/build.ts";
import { findSecrets } from "./model/secrets.ts";
import type { Dockerfile } from "./model/types.ts";
import type { Subject } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { fileTooLarge } from "./rules/syntax/file-too-large.ts";
import { findSuppressions } from "./suppressions.ts";
import { parseDockerfile } from "./syntax/parse.ts";
import type { SyntaxTree } from "./syntax/tree.ts";

const BUILD_CHECKS = RULES.flatMap(({ aliases = [] }) => aliases.filter(isBuildCheck));
const TEMPLATE_MARK =
  /\{\{|\{%|<%|%%\w+%%|@[A-Z_]+@|\b__[A-Z][A-Z_]*__\b|\b(?:(?:REPLACE|CHANGE)[-_]?ME|PLACEHOLDER)\b/;

/** Too like an address or markup to count anywhere but in place of an image or a port. */
const BLANK_TO_FILL = /@[a-z][\w.]{0,80}@|<[a-z][\w-]{0,80}>/i;

/** Why a file that Docker's own parser would refuse is not wrong for all that. */
function whyNotOurs({ instructions, directives, faults }: SyntaxTree, forced: boolean): string | undefined {
  const frontend = directives.get("syntax")?.value;
  if (faults.length > 0 && frontend !== undefined && !/\bdocker\/dockerfile\b/.test(frontend)) {
    return "its `# syntax` line names another frontend, whose language shipgate does not know";
  }
  const isTemplate = instructions.some(({ broken, keyword, lines }) => {
    const takesName = keyword === "FROM" || keyword === "EXPOSE";
    if (!broken && !takesName) return false;
    const { text } = lines[0]!;
    return TEMPLATE_MARK.test(text.replaceAll("${", "")) || (takesName && BLANK_TO_FILL.test(text));
  });
  return isTemplate && !forced ? "a template; check the Dockerfile made from it" : undefined;
}

/** Checks whose findings we guess at, or give more widely than BuildKit does. */
const INEXACT_CHECKS = new Set([
  "UndefinedVar",
  "CopyIgnoredFile",
  "SecretsUsedInArgOrEnv",
  "InvalidDefinitionDescription",
]);
const failsBuild = (alias: string) => isBuildCheck(alias) && !INEXACT_CHECKS.has(alias);

/** Under `# check=error=true` the build fails on BuildKit's checks, so they are errors in any preset. */
function problemsOf(subject: Subject): RuleProblem[] {
  const { settings } = subject.context;
  const directive = subject.tree.directives.get("check");
  if (!directive || !readCheckOptions(directive.value).fails) return runRules(RULES, subject, settings);
  const rules = RULES.map((rule) => (rule.aliases?.some(failsBuild) ? { ...rule, preset: undefined } : rule));
  return runRules(rules, subject, settings).map((problem) => {
    const fails = (problem.aliases ?? problem.rule.aliases)?.some(failsBuild);
    return fails ? { ...problem, severity: "error", strictOnly: false } : problem;
  });
}

const heredocsOf = ({ instructions }: SyntaxTree) => instructions.flatMap((each) => (each.trigger ?? each).heredocs);

/** Names each problem's stage, and takes away a fix that would reach into a heredoc. */
function settle(problems: RuleProblem[], { stages, tree }: Dockerfile): RuleProblem[] {
  const heredocs = heredocsOf(tree);
  const isInHeredoc = (offset: number) =>
    offset < (heredocs[lastAtOrBefore(heredocs, offset, ({ body }) => body.start)]?.closer.end ?? 0);
  for (const problem of problems) {
    problem.scope = stages[lastAtOrBefore(stages, problem.at.start, ({ from }) => from!.start)]?.name;
    if (problem.fix?.edits.some(({ start }) => isInHeredoc(start))) problem.fix = undefined;
  }
  return problems;
}

/** Noted by each check, which spares parsing both sides of a fix once more. */
const kept = new WeakMap<SourceFile, string>();

/** What no fix may change. */
function keptBy(file: SourceFile, tree?: SyntaxTree): string {
  if (!kept.has(file)) {
    const parsed = tree ?? parseDockerfile(file.text);
    const bodies = heredocsOf(parsed).map(({ body }) => body.text);
    kept.set(file, JSON.stringify([parsed.escape, parsed.comments.map(({ text }) => text), bodies]));
  }
  return kept.get(file)!;
}

export const dockerfileLinter: Linter = {
  rules: RULES,
  examplePath: "Dockerfile",

  check(file, context) {
    const tooLarge = runRules([fileTooLarge], { file }, context.settings);
    if (tooLarge.length > 0) return { problems: tooLarge };
    const tree = parseDockerfile(file.text);
    const skipped = whyNotOurs(tree, context.forced);
    if (skipped) return { problems: [], skipped };
    keptBy(file, tree);
    const dockerfile = readDockerfile(file, tree);
    const secrets = findSecrets(dockerfile);
    const tooDeep = dockerfile.steps().some(({ script }) => script.tooDeep);
    return {
      problems: settle(problemsOf({ ...dockerfile, context, secrets }), dockerfile),
      suppressions: findSuppressions(dockerfile, context.settings, BUILD_CHECKS),
      secrets: secrets.map(({ at }) => ({ file, at })),
      ...(tooDeep && { unchecked: "a script is nested too deeply to be read in full" }),
    };
  },

  acceptsFix: (before, after) => keptBy(before) === keptBy(after),
};
