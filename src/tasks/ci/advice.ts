import type { AdviceResult } from "../../core/advice.ts";
import { describeFailure } from "../../core/errors.ts";
import { tryRead } from "../../core/repo-view.ts";
import { count } from "../../core/words.ts";
import { adviceAsJson } from "../../report/advice/json.ts";
import { adviceAsMarkdown } from "../../report/advice/markdown.ts";
import { adviceAsText } from "../../report/advice/text.ts";
import { CommitView } from "../../repo/commit-view.ts";
import { advise, type Inspected } from "../advise/index.ts";
import { inspect } from "../advise/inspect.ts";
import { kindOf } from "../advise/kinds.ts";
import type { Plan } from "../check/head.ts";
import { planFor, type Check, type CheckRequest } from "../check/index.ts";
import { VENDORED } from "../check/selection.ts";
import { keepFile, type CiContext } from "./context.ts";

/** Bounds what one push can cost. */
const MAX_FILES = 5;

export interface CiAdvice {
  file: string;
  /** Markdown of at most so many bytes. */
  markdown(maxBytes: number): string;
}

/** The change's own files. One that an earlier step wrote, or that a link leads to, may hold the job's secrets. */
function changedPaths({ workspace: { tree }, selection }: Plan, base: CommitView): string[] {
  const committed = new CommitView(tree, tree.git!, tree.git!.commitOf("HEAD")!);
  const differs = (view: CommitView, path: string) => view.added.has(path) || view.isChanged(path);
  return [...new Set([...base.added, ...base.differing()])]
    .filter((path) => selection.covers(path) && !VENDORED.test(path) && kindOf(tree, path) !== undefined)
    .filter((path) => tryRead(tree, path) && tree.resolve(path) === path && !differs(committed, path))
    .sort();
}

async function adviseOnChange(request: CheckRequest, { settings, base }: Check): Promise<AdviceResult> {
  if (!base) return { files: [], notices: ["There is no advice: it is for changed files, and this run has no base."] };
  const plan = await planFor(request, settings);
  const { tree } = plan.workspace;
  const paths = changedPaths(plan, base);
  const inspected: Inspected[] = [];
  while (inspected.length < MAX_FILES && paths.length > 0) {
    const path = paths.shift()!;
    const subject = { file: tree.read(path)!, kind: kindOf(tree, path)! };
    const inspection = await inspect(plan, subject);
    if (inspection.skipped === undefined) inspected.push({ subject, inspection });
  }
  const result = await advise(plan, inspected, { env: process.env });
  if (paths.length > 0) {
    const rest = count(paths.length, "more changed file has", "more changed files have");
    result.notices.push(`Advice is given for ${MAX_FILES} files in a run, so ${rest} none.`);
  }
  return result;
}

/** Advice on the changed files, for the log and a file. Whatever goes wrong here leaves the verdict as it is. */
export async function giveAdvice(
  { job }: CiContext,
  request: CheckRequest,
  checked: Check,
): Promise<CiAdvice | undefined> {
  try {
    const result = await adviseOnChange(request, checked);
    for (const notice of result.notices) job.warn(notice);
    if (result.files.length === 0) return undefined;
    job.log(adviceAsText(result, { inCi: true }));
    return {
      file: keepFile(job, "shipgate-advice.json", adviceAsJson(result)),
      markdown: (maxBytes) => adviceAsMarkdown(result, { maxBytes, inCi: true }),
    };
  } catch (error) {
    job.warn(`There is no advice. ${describeFailure(error)}`);
    return undefined;
  }
}
