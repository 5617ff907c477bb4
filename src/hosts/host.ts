import type { CiOutputs } from "../core/ci-options.ts";
import type { Severity } from "../core/lint/finding.ts";
import type { HostFlavour, PullRequestInfo, PullRequestLookup } from "../core/pull-request.ts";
import type { Span } from "../core/text/source-file.ts";

export type Env = Readonly<Record<string, string | undefined>>;

/** What a change is compared with: a commit, the merge base with a branch (`HEAD` is the default one), or nothing. */
export type Comparison = { commit: string } | { branch: string } | { missing: string };

export interface ChangeEvent {
  kind: "change";
  /** Absent on a plain push. */
  request?: PullRequestInfo;
  /** Whether the change is on its way into a release, so that its readiness is reviewed. */
  isProposal: boolean;
  /** Whether people read the request while this job runs, which they do not in a merge queue. */
  takesComments: boolean;
  /** The change's own last commit. The checkout may be a merge of it. */
  head?: string;
  /** The event checks out other code unless the workflow says otherwise. This says how to mend that. */
  wrongCheckout?: string;
  against: Comparison;
}

export type CiEvent =
  | ChangeEvent
  | { kind: "tag"; tag: string }
  | { kind: "issue"; request: PullRequestInfo }
  | { kind: "none"; reason: string };

/** A fix as a review comment, on lines of the change's head that lie within one hunk. */
export interface Suggestion {
  /** Stays the same from push to push. */
  id: string;
  path: string;
  formerPath: string;
  line: number;
  endLine: number;
  /** Where `line` is in the base, if the change left it alone. */
  formerLine?: number;
  /** Markdown. */
  text: string;
  replacement: readonly string[];
}

export interface SuggestRequest {
  number: number;
  head: string;
  key: string;
  suggestions: readonly Suggestion[];
  /** The ids of all findings that still stand. Asked only where threads can be resolved. */
  standing: ReadonlySet<string>;
}

export interface ReleaseRequest {
  tag: string;
  name: string;
  publish: boolean;
  isPrerelease: boolean;
  isLatest: boolean;
  /** A release that the public already sees must be left as it is. */
  isBlocked: boolean;
  /** The new body, from the present one and the most characters that the host takes. */
  body(present: string, limit: number): string;
}

export interface ReleaseOutcome {
  state: "draft" | "published" | "left alone";
  url?: string;
}

/** What GitHub and GitLab do for us. A request that fails throws `HostError`. */
export interface Host {
  flavour: HostFlavour;
  repositoryUrl: string;
  hasToken: boolean;
  /** For git, when the checkout kept no credentials. */
  gitAccess: { serverUrl: string; user: string; token: string | undefined; caFile?: string };
  maxCommentBytes: number;
  event(): Promise<CiEvent>;
  /** An issue of this repository, as it is now. */
  readIssue(number: number): Promise<PullRequestInfo>;
  linkTo(commit: string, path: string, line?: number): string;
  /**
   * Keeps one comment of ours under `key`, and gives its address.
   * `body` gets the present text, if there is a comment, and may decline by giving nothing.
   */
  upsertComment(
    on: { number: number; isIssue?: boolean },
    key: string,
    body: (present?: string) => string | undefined,
  ): Promise<string | undefined>;
  /** Posts those that were not posted before, and gives the ids of all that are there. */
  suggest(request: SuggestRequest): Promise<ReadonlySet<string>>;
  upsertRelease(request: ReleaseRequest): Promise<ReleaseOutcome>;
  lookUp?: PullRequestLookup;
}

export interface Annotation {
  severity: Severity;
  title: string;
  message: string;
  place?: Span & { path: string };
}

/** All that a job says when it ends. */
export interface Conclusion {
  passed: boolean;
  /** One line of plain text. */
  headline: string;
  /** Worst first. */
  annotations: readonly Annotation[];
  /** The commit that the annotations' lines belong to. */
  commit?: string;
  key?: string;
  /** Markdown of at most so many bytes. */
  summary(maxBytes: number): string;
  outputs: CiOutputs;
}

/** The job that we run in. It needs no permission. */
export interface Job {
  checkout: string;
  /** Where our own files go. */
  scratch: string;
  /** Reports that are always written, under names that the host's pipeline collects. */
  standardReports: readonly string[];
  defaultRelease: "draft" | "publish";
  /** Markdown that says where the whole report is. */
  fullReport: string;
  /** As the user set it, and under the name that they used. */
  input(name: string): { value: string; name: string };
  log(text: string): void;
  /** For something that went wrong and leaves the verdict as it is. */
  warn(message: string): void;
  /** Gives the content of files that the job leaves behind, by name. */
  conclude(conclusion: Conclusion): Promise<Record<string, string>>;
}

export interface Platform {
  host: Host;
  job: Job;
}
