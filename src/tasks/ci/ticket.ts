import { UserError } from "../../core/errors.ts";
import { failingGates, worstStatus, type ReadinessThreshold } from "../../core/gate.ts";
import type { Draft, Row } from "../../core/generate/draft.ts";
import type { Generator } from "../../core/generate/generator.ts";
import type { PullRequestInfo } from "../../core/pull-request.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import type { Origin } from "../../engines/qa/input.ts";
import { HostError } from "../../hosts/requests.ts";
import { draftSummary } from "../../report/draft-summary.ts";
import { draftAsCsv } from "../../report/draft/csv.ts";
import { draftAsJson } from "../../report/draft/json.ts";
import { reviewAsText } from "../../report/gates-text.ts";
import { gateCases, toJunit, type TestCase } from "../../report/junit.ts";
import { painter } from "../../report/terminal.ts";
import { readSpec } from "../files.ts";
import { generate } from "../generate/index.ts";
import { gateAnnotations } from "./annotations.ts";
import { confined, keepFile, keyOf, skipped, tolerating, type CiContext, type CiTask } from "./context.ts";
import { ticketComment } from "./ticket-comment.ts";
import { reportsOf } from "./ticket-results.ts";

interface Kind {
  /** Names the comment and the files. */
  name: string;
  title: string;
  load(origin: Origin): Promise<Generator>;
}

interface Ticket extends PullRequestInfo {
  isIssue: boolean;
  takesComments: boolean;
}

/** What rows cite as their source, with a line number. */
const BODY = "description";

async function ticketOf({ host, event, inputs }: CiContext): Promise<Ticket | undefined> {
  if (inputs.issue !== undefined) {
    const issue = await host.readIssue(inputs.issue).catch((error: unknown) => {
      throw error instanceof HostError
        ? new UserError(`Issue ${inputs.issue} cannot be read: ${error.message}.`)
        : error;
    });
    return { ...issue, isIssue: true, takesComments: true };
  }
  if (event.kind === "issue") return { ...event.request, isIssue: true, takesComments: true };
  return event.kind === "change" && event.request
    ? { ...event.request, isIssue: false, takesComments: event.takesComments }
    : undefined;
}

function rowCase(classname: string, row: Row, threshold: ReadinessThreshold): TestCase {
  const tag =
    row.result === "passed" ? "system-out" : row.result === "failed" && threshold !== "never" ? "failure" : "skipped";
  return {
    classname,
    name: `${row.id} ${row.title ?? row.objective}`,
    outcome: { tag, text: `${row.result} ${row.tests}`.trim() },
  };
}

function keepFiles({ job }: CiContext, { name, title }: Kind, draft: Draft, threshold: ReadinessThreshold) {
  if (job.standardReports.length > 0) {
    const judged = draft.ledger.rows.filter((row) => row.result).map((row) => rowCase(title, row, threshold));
    keepFile(job, "shipgate-junit.xml", toJunit({ Readiness: gateCases(draft.gates, threshold), [title]: judged }));
  }
  keepFile(job, `shipgate-${name}.csv`, draftAsCsv(draft));
  return {
    "draft-file": keepFile(job, `shipgate-${name}.${draft.language === "gherkin" ? "feature" : "md"}`, draft.text),
    "report-file": keepFile(job, `shipgate-${name}.json`, draftAsJson(draft)),
  };
}

const ticketTask =
  (kind: Kind): CiTask =>
  async (context) => {
    const { host, job, inputs, workspace } = context;
    const ticket = await ticketOf(context);
    if (!ticket)
      return skipped(
        job,
        "This run has no issue, pull request or merge request to read. To name an issue, set the input `issue`.",
      );
    if (ticket.isCutShort)
      throw new UserError(
        "GitLab gave only the start of the description, so criteria may be missing. Set `SHIPGATE_GITLAB_TOKEN` to a token that can read the merge request.",
      );
    const reference = `${host.flavour === "gitlab" && !ticket.isIssue ? "!" : "#"}${ticket.number}`;
    const { values: settings } = await workspace.settings();
    const reports = reportsOf(context);
    const draft = generate({
      generator: await kind.load({ title: ticket.title, reference }),
      folder: workspace.cwd,
      spec: inputs.spec === undefined ? undefined : await readSpec(confined(job, workspace.cwd, inputs.spec)),
      given: { "from-markdown": BODY, ...(reports.length > 0 && { results: reports.map(({ path }) => path) }) },
      files: [new SourceFile(BODY, ticket.body), ...reports],
    });
    const threshold = inputs["fail-on-readiness"] ?? settings["fail-on-readiness"] ?? "blocker";
    const passed = failingGates(draft.gates, threshold).length === 0;
    const files = keepFiles(context, kind, draft, threshold);
    job.log([draft.text, ...reviewAsText(draft, painter(false))].join("\n"));

    const key = keyOf(context);
    const body = (present?: string) =>
      ticketComment(draft, { title: kind.title, passed, maxBytes: host.maxCommentBytes, present });
    const url =
      ticket.takesComments && (inputs.comment ?? settings.comment ?? host.hasToken)
        ? await tolerating(job, "The comment was not posted", () =>
            host.upsertComment(ticket, `${kind.name}${key && `:${key}`}`, body),
          )
        : undefined;
    return {
      passed,
      headline: draft.summary,
      annotations: gateAnnotations(draft.gates, threshold),
      summary: (maxBytes) => draftSummary(draft, { passed, lead: `${kind.title} for ${reference}.`, maxBytes }),
      outputs: {
        status: passed ? "passed" : "failed",
        readiness: worstStatus(draft.gates),
        ...files,
        "comment-url": url instanceof HostError ? undefined : url,
      },
    };
  };

export const criteriaTask = ticketTask({
  name: "criteria",
  title: "Acceptance criteria",
  load: async (origin) => (await import("../../engines/qa/criteria/index.ts")).criteriaGenerator(origin),
});

export const casesTask = ticketTask({
  name: "test-cases",
  title: "Test cases",
  load: async (origin) => (await import("../../engines/qa/cases/index.ts")).casesGenerator(origin),
});
