import type { Detector } from "../../../core/lint/linter.ts";
import { dockerfileDetector } from "../../dockerfile/detect.ts";
import { prometheusDetector } from "../../prometheus/detect.ts";
import { composeDetector } from "../detect.ts";
import type { FileChange, Revision } from "./change.ts";

/** Files for tests, examples, tooling and developers' machines, which no operator runs. */
const ASIDE_FOLDER =
  /(?:^|\/)(?:examples?|samples?|tests?|testdata|fixtures?|__\w+__|e2e|docs?|ci|node_modules|vendor|\.devcontainer|\.github|\.gitlab)\//i;
const ASIDE_NAME =
  /(?:^|[/._-])(?:dev|devel|development|local|debug|tests?|testing|e2e|ci|lint|override|example|sample)(?:[._-][^/]*)?$/i;

const COMPARERS: readonly [Detector, () => Promise<(revisions: readonly Revision[]) => FileChange[]>][] = [
  [dockerfileDetector, async () => (await import("./images.ts")).imageChanges],
  [composeDetector, async () => (await import("./services.ts")).serviceChanges],
  [prometheusDetector, async () => (await import("./scrape-jobs.ts")).scrapeChanges],
];

/** Whether its name says that a file may describe something that is operated. */
export function isOperated(path: string): boolean {
  return (
    COMPARERS.some(([detector]) => typeof detector.byPath(path) === "string") &&
    !ASIDE_FOLDER.test(path) &&
    !ASIDE_NAME.test(path)
  );
}

/** What an operator must know of some changed files. */
export async function operationalChanges(revisions: readonly Revision[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const [detector, load] of COMPARERS) {
    const own = revisions.filter(({ before, after }) =>
      [before, after].some((file) => {
        const answer = file && detector.byPath(file.path);
        return answer === "yes" || (answer === "maybe" && detector.byContent!(file!));
      }),
    );
    if (own.some(({ before }) => before)) changes.push(...(await load())(own));
  }
  return changes;
}
