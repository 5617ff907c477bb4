import { runRules, type LintContext, type Linter } from "../../core/lint/linter.ts";
import { parseYaml } from "../../core/yaml/parse.ts";
import { yamlSuppressions } from "../../core/yaml/suppressions.ts";
import { isPipelinePath } from "../gitlab-ci/detect.ts";
import { Repository, type Readers } from "./model/repository.ts";
import { assignedSecrets } from "./model/secret-files.ts";
import { RULES } from "./rules/index.ts";

/** For Compose files and workflows. Their own tools judge their syntax; the rules across files judge what they name. */
export const companionLinter: Linter = {
  rules: RULES,
  examplePath: "compose.yaml",
  check(file) {
    const { error } = parseYaml(file.text);
    if (error) return { problems: [], skipped: `it is not valid YAML at line ${file.lineAt(error.at.start)}` };
    return { problems: [], suppressions: yamlSuppressions(file) };
  },
};

/**
 * The linter of the repository as a whole, with the models of only those other engines that it will need.
 * It takes `context.known()` for the files that the run checks, and finds the rest by name.
 */
export async function loadCrossFileLinter({ view, known }: Pick<LintContext, "view" | "known">): Promise<Linter> {
  const readers: Readers = {};
  if (view.paths().some(isPipelinePath)) readers.gitlabJobs = (await import("./model/gitlab-jobs.ts")).gitlabJobs;
  if (known().some(({ kind }) => kind === "prometheus"))
    readers.deployments = (await import("./model/deployments.ts")).deploymentsOf;
  return {
    rules: RULES,
    examplePath: "compose.yaml",
    check(_root, context) {
      const problems = runRules(RULES, new Repository(context, readers), context.settings);
      const quoted = new Set(problems.flatMap(({ file }) => file ?? []));
      return { problems, secrets: [...quoted].flatMap(assignedSecrets) };
    },
  };
}
