import { messageOf, UserError } from "../../core/errors.ts";
import { failingGates, worstStatus } from "../../core/gate.ts";
import { escapeMarkdown } from "../../core/text/markdown.ts";
import { quote } from "../../core/words.ts";
import type { ReleaseOutcome } from "../../hosts/host.ts";
import { HostError } from "../../hosts/requests.ts";
import { draftAsJson } from "../../report/draft/json.ts";
import { draftSummary } from "../../report/draft-summary.ts";
import { reviewAsText } from "../../report/gates-text.ts";
import { gateCases, toJunit } from "../../report/junit.ts";
import { withNotes, type Merged } from "../../report/release-block.ts";
import { painter } from "../../report/terminal.ts";
import { GitError, type Git } from "../../repo/git.ts";
import { Origin } from "../../repo/origin.ts";
import { readSpec } from "../files.ts";
import { isReleaseTag, operationalReview, releaseNotes, type ReleaseNotes } from "../release-notes/index.ts";
import { gateAnnotations } from "./annotations.ts";
import { confined, keepFile, skipped, type CiContext, type CiTask } from "./context.ts";

const KEPT = {
  edited:
    "Someone has edited our block of the release body, so it was left as it is. Set `overwrite-notes: true` to replace it.",
  full: "The release body has no room left for the notes.",
};

const WRITTEN: Record<ReleaseOutcome["state"], string> = {
  draft: "The release is a draft.",
  published: "The release is published.",
  "left alone": "No release was written.",
};

function bringHistory(git: Git, { host, job }: CiContext): void {
  try {
    new Origin(git, host.gitAccess).bringTags();
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    // If that leaves the history short, a gate says so.
    job.warn(`Tags and history could not be fetched from \`origin\`: ${messageOf(error)}`);
  }
}

async function writeRelease({ host, job, inputs }: CiContext, tag: string, notes: ReleaseNotes, publish: boolean) {
  const { isPrerelease, isLatest } = notes;
  const isBlocked = worstStatus(notes.draft.gates) === "blocker";
  let kept: Merged["kept"];
  const body = (present: string, limit: number) => {
    const merged = withNotes(present, notes.body, { limit, overwrite: inputs["overwrite-notes"] });
    kept = merged.kept;
    return merged.body;
  };
  try {
    const outcome = await host.upsertRelease({
      tag,
      name: tag,
      publish: publish && !isBlocked,
      isPrerelease,
      isLatest,
      isBlocked,
      body,
    });
    if (kept) job.warn(KEPT[kept]);
    return outcome;
  } catch (error) {
    if (error instanceof HostError) return error;
    throw error;
  }
}

/** Notes for a tag, written into its release. With no tag, notes for the unreleased work, written to a file only. */
export const releaseTask: CiTask = async (context) => {
  const { host, job, event, inputs, workspace } = context;
  const tag = inputs.tag ?? (event.kind === "tag" ? event.tag : undefined);
  if (tag !== undefined && inputs.tag === undefined && !isReleaseTag(tag)) {
    return skipped(
      job,
      `The tag ${quote(tag)} is no full version. To write notes for it, name it in the input \`tag\`.`,
    );
  }
  const { git } = workspace.tree;
  if (!git)
    throw new UserError(
      "Release notes need a git checkout. Check out the repository, with git installed, before this step.",
    );
  const settings = await workspace.settings();
  const spec = inputs.spec === undefined ? undefined : (await readSpec(confined(job, workspace.cwd, inputs.spec))).data;
  bringHistory(git, context);
  const path =
    inputs["release-path"] === undefined
      ? undefined
      : (workspace.pathOf(inputs["release-path"]) ?? inputs["release-path"]);
  const { repositoryUrl, flavour, lookUp } = host;
  const notes = await releaseNotes({
    git,
    tag,
    path,
    spec,
    settings: { style: "github", ...settings.releaseNotes },
    repositoryUrl,
    flavour,
    lookUp,
    reviewEnds: operationalReview(git, settings),
  });

  const { draft } = notes;
  const threshold = inputs["fail-on-readiness"] ?? settings.values["fail-on-readiness"] ?? "blocker";
  const isReady = failingGates(draft.gates, threshold).length === 0;
  const notesFile = keepFile(job, "shipgate-release-notes.md", `${notes.body.trimEnd()}\n`);
  const reportFile = keepFile(job, "shipgate-release-notes.json", draftAsJson(draft));
  if (job.standardReports.length > 0)
    keepFile(job, "shipgate-junit.xml", toJunit({ Readiness: gateCases(draft.gates, threshold) }));

  const asked = inputs.release ?? settings.values.release;
  const mode = asked ?? job.defaultRelease;
  const written =
    tag === undefined || mode === "none"
      ? undefined
      : await writeRelease(context, tag, notes, mode === "publish" && isReady);
  const loss =
    written instanceof HostError
      ? `The notes were not written to the release: ${written.message}. They are in ${quote(notesFile)}.`
      : undefined;
  const outcome = written instanceof HostError ? undefined : written;
  const isLossFatal = loss !== undefined && asked !== undefined;
  if (loss && !isLossFatal) job.warn(loss);
  const held =
    mode === "publish" && outcome && outcome.state !== "published"
      ? " A readiness gate kept it from being published."
      : "";
  const state = loss ?? WRITTEN[outcome?.state ?? "left alone"] + held;
  job.log(
    [
      notes.body,
      ...reviewAsText(draft, painter(false)),
      ...(loss && !isLossFatal ? [] : [`${state} ${outcome?.url ?? ""}`]),
    ].join("\n"),
  );

  const passed = isReady && !isLossFatal;
  const lead = escapeMarkdown(state) + (outcome?.url ? ` [Open it](${outcome.url}).` : "");
  return {
    passed,
    headline: draft.summary,
    annotations: [
      ...(isLossFatal ? [{ severity: "error", title: "shipgate", message: loss } as const] : []),
      ...gateAnnotations(draft.gates, threshold),
    ],
    summary: (maxBytes) => draftSummary(draft, { passed, lead, maxBytes }),
    outputs: {
      status: passed ? "passed" : "failed",
      readiness: worstStatus(draft.gates),
      notes: notes.body,
      "notes-file": notesFile,
      "report-file": reportFile,
      "previous-tag": notes.previousTag,
      "next-version": notes.nextVersion,
      "release-url": outcome?.url,
    },
  };
};
