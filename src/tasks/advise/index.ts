import type { Advice, AdviceResult, FixedVersion } from "../../core/advice.ts";
import { describeFailure } from "../../core/errors.ts";
import { unifiedDiff } from "../../core/text/line-diff.ts";
import { listOf, quote } from "../../core/words.ts";
import { AdvisorError, endpointFrom } from "../../hosts/advisor/endpoint.ts";
import type { Env } from "../../hosts/host.ts";
import { fixedFiles } from "../check/apply-fixes.ts";
import type { Plan } from "../check/head.ts";
import { inspect, type Inspection, type Subject } from "./inspect.ts";
import { scoreOf } from "./score.ts";

export interface Inspected {
  subject: Subject;
  inspection: Inspection;
}

export interface AdviseOptions {
  /** Where the endpoint is named. With none, no model is asked. */
  env?: Env;
  safeFixesOnly?: boolean;
}

async function fixedVersion(
  plan: Plan,
  { subject, inspection: { checked } }: Inspected,
  unsafe: boolean,
): Promise<FixedVersion | undefined> {
  const [fixed] = checked ? fixedFiles(checked, { unsafe, rules: [], preview: true }, plan.settingsFor) : [];
  if (!fixed) return undefined;
  const after = await inspect(plan, { ...subject, file: fixed.after });
  const mask = (text: string) => text.replace(/[^\n]+/g, (line) => fixed.mask(line));
  const text = mask(after.checked!.masks.file(fixed.after).text);
  return {
    score: scoreOf(after.findings).score,
    fixes: fixed.mended.map(({ rule, fix }) => ({ rule, description: fix!.description, safe: fix!.safe })),
    text,
    diff: unifiedDiff(plan.workspace.nameOf(subject.file.path), mask(fixed.before.text), text),
    masked: text !== fixed.after.text,
  };
}

async function scored(plan: Plan, inspected: Inspected, { safeFixesOnly }: AdviseOptions): Promise<Advice> {
  const { subject, inspection } = inspected;
  return {
    path: plan.workspace.nameOf(subject.file.path),
    kind: subject.kind,
    ...scoreOf(inspection.findings),
    caveat: inspection.caveat,
    fixed: await fixedVersion(plan, inspected, !safeFixesOnly),
  };
}

/** Adds the reviews that the model gives, and says in one notice why the others are missing. */
async function addReviews(plan: Plan, all: readonly Inspected[], files: Advice[], env: Env): Promise<string[]> {
  const failures = new Map<string, string[]>();
  // All at once, so that the time-out bounds the whole run.
  const outcomes = await Promise.allSettled(
    all.map(async ({ subject, inspection }) => {
      const endpoint = endpointFrom(env);
      return endpoint && (await import("./review.ts")).reviewOf(plan, subject, inspection, endpoint);
    }),
  );
  for (const [index, outcome] of outcomes.entries()) {
    if (outcome.status === "fulfilled") files[index]!.review = outcome.value;
    else {
      const error: unknown = outcome.reason;
      const reason = error instanceof AdvisorError ? `${error.message}.` : describeFailure(error);
      failures.set(reason, [...(failures.get(reason) ?? []), quote(files[index]!.path)]);
    }
  }
  const sentences = [...failures].map(
    ([reason, names]) => `There is no model review of ${listOf(names, "or")}: ${reason}`,
  );
  return sentences.length > 0 ? [sentences.join(" ")] : [];
}

/** Scores and fixes each file, and asks the model if one is set up. It writes nothing, and no model can make it fail. */
export async function advise(plan: Plan, all: readonly Inspected[], options: AdviseOptions): Promise<AdviceResult> {
  const files: Advice[] = [];
  for (const inspected of all) files.push(await scored(plan, inspected, options));
  return { files, notices: options.env ? await addReviews(plan, all, files, options.env) : [] };
}
