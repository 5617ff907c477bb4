import { EMPTY_VIEW, overlay } from "../repo-view.ts";
import type { SourceFile } from "../text/source-file.ts";
import { assemble } from "./assemble.ts";
import type { Finding } from "./finding.ts";
import { internalError, type LintContext, type Linter, type Outcome } from "./linter.ts";
import { DEFAULT_LINT_SETTINGS } from "./settings.ts";

/** A linter that throws fails its file, not the run. */
export function checkSafely(linter: Linter, file: SourceFile, context: LintContext): Outcome {
  try {
    return linter.check(file, context);
  } catch (error) {
    return { problems: [internalError("the check", error)] };
  }
}

/** Checks one file that need not be saved, such as a generator's output. Its fixes are not yet proven. */
export function lintFile(linter: Linter, file: SourceFile, given: Partial<LintContext> = {}): Finding[] {
  const view = overlay(given.view ?? EMPTY_VIEW, [file]);
  const context = { settings: DEFAULT_LINT_SETTINGS, forced: true, known: () => [], ...given, view };
  const checked = { file, outcome: checkSafely(linter, file, context) };
  return assemble([checked], linter.rules, () => context.settings).located.map(({ finding }) => finding);
}
