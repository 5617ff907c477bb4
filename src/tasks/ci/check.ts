import { UserError } from "../../core/errors.ts";
import type { CiOutputs } from "../../core/ci-options.ts";
import { worstStatus } from "../../core/gate.ts";
import { countBySeverity } from "../../core/lint/finding.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { describeOutcome, splitByAge, statusOf } from "../../core/lint/verdict.ts";
import { capitalise } from "../../core/words.ts";
import type { ChangeEvent } from "../../hosts/host.ts";
import { HostError } from "../../hosts/requests.ts";
import { parseReportList, renderCheck } from "../../report/check/index.ts";
import { checkAsMarkdown } from "../../report/check/markdown.ts";
import type { ReportOptions } from "../../report/check/options.ts";
import { check, type Check } from "../check/index.ts";
import { writeOutput } from "../files.ts";
import { changeReadiness } from "../release-notes/change.ts";
import type { CiAdvice } from "./advice.ts";
import { operationalReview } from "../release-notes/operational.ts";
import { Anchors } from "./anchor.ts";
import { annotationsOf } from "./annotations.ts";
import { resolveEnds, type Ends } from "./comparison.ts";
import { confined, keepFile, keyOf, skipped, tolerating, type CiContext, type CiTask } from "./context.ts";
import { suggestionsFor } from "./suggestions.ts";

const TAG_CHECK: ChangeEvent = {
  kind: "change",
  isProposal: false,
  takesComments: false,
  against: { missing: "a tag is no change to compare" },
};

/** Adds the change's readiness to the result, and gives the version that it implies. */
async function reviewReadiness(
  { host, workspace }: CiContext,
  event: ChangeEvent,
  ends: Ends,
  { result, settings }: Check,
) {
  const { git } = workspace.tree;
  const { fork, head, base } = ends;
  if (!event.isProposal || !git || !fork || !head || fork === head || !("commit" in base)) return undefined;
  const { repositoryUrl, flavour } = host;
  const readiness = await changeReadiness({
    git,
    base: fork,
    head,
    pullRequest: event.request,
    settings: settings.releaseNotes,
    repositoryUrl,
    flavour,
    reviewEnds: operationalReview(git, settings),
  });
  result.gates.push(...readiness.gates);
  result.releasePreview = readiness.preview;
  return readiness.nextVersion;
}

/** A preview of the notes, or old findings, are no reason to notify anyone. */
function hasNews(result: CheckResult): boolean {
  const { fixed, relaxations, sections, notices, gates } = result;
  return (
    [splitByAge(result).current, fixed, relaxations, sections, notices].some((items) => items.length > 0) ||
    worstStatus(gates) !== "ready"
  );
}

/** Advice follows the check's report, and leaves it most of the room. */
function page(result: CheckResult, options: ReportOptions & { maxBytes: number }, advice?: CiAdvice): string {
  const opinion = advice ? `\n${advice.markdown(options.maxBytes / 3)}` : "";
  return checkAsMarkdown(result, { ...options, maxBytes: options.maxBytes - Buffer.byteLength(opinion) }) + opinion;
}

/** Suggestions go first, so that the comment can point to them. Gives the comment's address. */
async function review(
  context: CiContext,
  number: number,
  checked: Check & { advice?: CiAdvice },
  ends: Ends,
  anchors: Anchors,
  options: ReportOptions,
) {
  const { host, job, inputs, workspace } = context;
  const { result, settings, base, advice } = checked;
  const isNews = hasNews(result) || advice !== undefined;
  const key = keyOf(context);
  const wants = (name: "comment" | "suggestions") => inputs[name] ?? settings.values[name] ?? host.hasToken;
  let hasComment = false;
  // A token that may not even read is no news when there is nothing to say, but a comment left out of date is.
  const reporter = { warn: (message: string) => (isNews || hasComment ? job.warn(message) : undefined) };
  let suggested: ReadonlySet<string> | HostError | undefined;
  if (wants("suggestions") && ends.fork && anchors.head) {
    const diff = {
      git: workspace.tree.git!,
      fork: ends.fork,
      head: anchors.head,
      formerPath: (path: string) => base?.formerPath(path),
    };
    const standing = new Set(result.findings.map(({ fingerprint }) => fingerprint));
    const request = { number, head: anchors.head.commit, key, suggestions: suggestionsFor(result, diff), standing };
    suggested = await tolerating(
      reporter,
      "No suggestion was posted",
      () => host.suggest(request),
      "Nothing was posted on the change",
    );
  }
  if (!wants("comment") || (suggested instanceof HostError && suggested.isRefusal)) return undefined;
  const shown = {
    ...options,
    maxBytes: host.maxCommentBytes,
    suggested: suggested instanceof HostError ? undefined : suggested,
  };
  const body = (present?: string) => {
    hasComment = present !== undefined;
    return hasComment || isNews ? page(result, shown, advice) : undefined;
  };
  const url = await tolerating(reporter, "The comment was not posted", () =>
    host.upsertComment({ number }, `check${key && `:${key}`}`, body),
  );
  return url instanceof HostError ? undefined : url;
}

/** SARIF and JSON describe the files that are checked out. The others are read beside the change's head. */
async function writeReports(
  { job, inputs, workspace }: CiContext,
  asCheckedOut: CheckResult,
  anchored: CheckResult,
  options: ReportOptions,
) {
  for (const [entries, folder] of [
    [job.standardReports, job.scratch],
    [inputs.reports, workspace.cwd],
  ] as const) {
    for (const { format, file } of parseReportList(entries)) {
      const result = format === "sarif" || format === "json" ? asCheckedOut : anchored;
      writeOutput(confined(job, folder, file), await renderCheck(result, format, options));
    }
  }
  return keepFile(job, "shipgate-report.json", await renderCheck(asCheckedOut, "json"));
}

function countsOf({ findings, fixed }: CheckResult): CiOutputs {
  const [all, fresh] = [countBySeverity(findings), countBySeverity(findings.filter((finding) => finding.isNew))];
  const news = { "new-errors": fresh.error, "new-warnings": fresh.warning, "new-infos": fresh.info };
  return { errors: all.error, warnings: all.warning, infos: all.info, ...news, fixed: fixed.length };
}

export const checkTask: CiTask = async (context) => {
  const { host, job, inputs, workspace } = context;
  const { tree } = workspace;
  if (context.event.kind === "issue")
    return skipped(job, "An issue has no change to check. Use the task `criteria` or `test-cases`.");
  const event = context.event.kind === "change" ? context.event : TAG_CHECK;
  if (!tree.git && tree.paths().length === 0)
    throw new UserError("The workspace is empty. Check out the repository before this step.");
  const ends = resolveEnds(tree.git, event, host);
  const paths = inputs.paths.map((path) => path.trim()).filter(Boolean);
  // With no change, as on a schedule, the checkout's settings are the ones that were merged.
  const configFrom = "missing" in event.against ? "head" : inputs["config-from"];
  const request = { workspace, paths, base: ends.base, values: inputs, configFrom };
  const checked = await check(request);
  checked.result.notices.push(...ends.notices);
  const nextVersion = await reviewReadiness(context, event, ends, checked);

  const anchors = new Anchors(tree, ends);
  const result = anchors.result(checked.result);
  const commitWith = (path: string) => (anchors.isInHead(path) ? ends.head : ends.checkout) ?? "HEAD";
  const options = {
    linkTo: (path: string, line?: number) => host.linkTo(commitWith(path), path, line),
    fullReport: job.fullReport,
  };
  job.log(await renderCheck(result, "text", { inCi: true }));
  const reportFile = await writeReports(context, checked.result, result, options);
  const advice = inputs.advise ? await (await import("./advice.ts")).giveAdvice(context, request, checked) : undefined;
  const commentUrl =
    event.takesComments && event.request
      ? await review(context, event.request.number, { ...checked, result, advice }, ends, anchors, options)
      : undefined;
  const status = statusOf(result);
  return {
    passed: status === "passed",
    headline: capitalise(describeOutcome(result)),
    annotations: annotationsOf(result),
    commit: ends.head,
    key: keyOf(context),
    summary: (maxBytes) => page(result, { ...options, maxBytes }, advice),
    outputs: {
      status,
      ...countsOf(result),
      "report-file": reportFile,
      "advice-file": advice?.file,
      readiness: worstStatus(result.gates),
      "next-version": nextVersion,
      "comment-url": commentUrl,
    },
  };
};
