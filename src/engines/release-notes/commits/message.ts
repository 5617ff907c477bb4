import type { Commit } from "../../../core/history.ts";
import { clip } from "../../../core/words.ts";
import { withoutTokens, type Entry } from "../entry.ts";
import { splitReferences } from "../subject.ts";
import { advisoryTitle, isAdvisoryMerge } from "./advisory.ts";
import { NO_FOOTERS, parseFooters, type Footers } from "./footers.ts";

/** A commit with what matters of its body, so that a long history need not be held in full. */
export interface ParsedCommit extends Omit<Commit, "body"> {
  /** What the change is called: the subject, or the pull request's title in a merge. Absent for a bare merge. */
  title: string | undefined;
  references: readonly string[];
  footers: Footers;
  /** Lines of a squashed body that may be changes of their own, each with the footers below it. */
  bullets: readonly { title: string; footers: Footers }[];
  /** Commit ids, which may be short, and pull requests such as `#12`. */
  reverts: readonly string[];
  pickedFrom: readonly string[];
  /** What it says without its pull request, where that has been worked out already. */
  entries: Entry[] | undefined;
}

const LONGEST_SUBJECT = 2000;
/** Twice what GitHub lets a pull request say, from which the longest real messages come. */
const LONGEST_BODY = 128 * 1024;
const NONE = [] as const;

/** Merge subjects of GitHub, Bitbucket, Gitea and Azure. Without a `title`, the body's first line has it. */
const PULL_REQUEST_MERGES = [
  /^Merge pull request #(?<number>\d+) (?:from|in) /,
  /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
  /^Merge pull request '(?<title>.+)' \(#(?<number>\d+)\) from /,
  /^Merged? (?:PR|pull request) #?(?<number>\d+): (?<title>.+)/,
];
const BARE_MERGE =
  /^Merged? (?:(?:(?:remote[- ]tracking |remote )?branch(?:es)?|tag|commit) (?:['"`]|\S+(?:$| (?:into|of) ))|\S+ (?:in)?to \S+$)/i;
const MERGE_REQUEST = /^See merge request \S*(?:!|\/merge_requests\/)(\d+)/m;
const BULLET = /^(?:[*-] |(?<=\n\n)(?=(?:feat|fix|perf)\b))(.{0,20}?\b[a-z]{2,20}(?:\([^()\n]{0,80}\))?!?: .+)/gm;

export function tidySubject(line: string): string {
  const even = / {2}|[^ -~]/.test(line) ? line.replace(/\s+/g, " ") : line;
  return clip(withoutTokens(even.trim()), LONGEST_SUBJECT);
}

function titleOf(
  subject: string,
  body: string,
  isMerge: boolean,
): { text: string | undefined; references: readonly string[] } {
  if (!subject.startsWith("Merge")) {
    const named = splitReferences(subject);
    const number = body.includes("See merge request") ? MERGE_REQUEST.exec(body)?.[1] : undefined;
    return number ? { text: named.text, references: [`!${number}`] } : named;
  }
  if (isAdvisoryMerge(subject)) {
    const title = advisoryTitle(body) ?? (isMerge ? undefined : "Fix a vulnerability");
    return { text: title && tidySubject(title), references: [] };
  }
  const firstLine = tidySubject(body.trimStart().split("\n", 1)[0]!);
  const bodyTitle = /^(?:$|See merge request |Closes #)/.test(firstLine) ? undefined : splitReferences(firstLine).text;
  for (const pattern of PULL_REQUEST_MERGES) {
    const groups = pattern.exec(subject)?.groups;
    if (groups) return { text: groups.title ?? bodyTitle, references: [`#${groups.number}`] };
  }
  const number = MERGE_REQUEST.exec(body)?.[1];
  if (number) return { text: bodyTitle, references: [`!${number}`] };
  const named = splitReferences(subject);
  const isBare = BARE_MERGE.test(named.text) || (isMerge && named.references.length === 0);
  return isBare ? { text: undefined, references: [] } : named;
}

function captures(body: string, hint: string, pattern: RegExp): readonly string[] {
  return body.includes(hint) ? [...body.matchAll(pattern)].map((match) => match.slice(1).find(Boolean)!) : NONE;
}

function splitBody(body: string): Pick<ParsedCommit, "footers" | "bullets"> {
  if (body.search(BULLET) < 0) return { footers: parseFooters(body), bullets: NONE };
  const starts = [...body.matchAll(BULLET)];
  const bullets = starts.map((match, index) => ({
    title: tidySubject(match[1]!),
    footers: parseFooters(body.slice(match.index + match[0].length, starts[index + 1]?.index)),
  }));
  return { footers: parseFooters(body), bullets };
}

/** Trailers stand at the end, so it is the middle that goes. */
function boundedBody(body: string): string {
  if (body.length <= LONGEST_BODY) return body;
  const tail = body.slice(-LONGEST_BODY / 2);
  return `${body.slice(0, LONGEST_BODY / 2)}…\n\n${tail.slice(tail.indexOf("\n") + 1)}`;
}

export function parseCommit(commit: Commit): ParsedCommit {
  const { id, parents, author, authoredAt } = commit;
  const subject = tidySubject(commit.subject);
  const written = boundedBody(commit.body);
  const body = written.includes("\r") ? written.replaceAll("\r\n", "\n") : written;
  const { text: title, references } = titleOf(subject, body, parents.length > 1);
  const { footers, bullets } = body.length > 2 ? splitBody(body) : { footers: NO_FOOTERS, bullets: NONE };
  return {
    id,
    parents,
    author,
    authoredAt,
    subject,
    title,
    references,
    footers,
    bullets,
    reverts: captures(
      body,
      "verts ",
      /^(?:This reverts (?:commit\s+([\da-f]{7,64})\b|merge request (!\d+))|Reverts [\w./-]{0,200}(#\d+))/gm,
    ),
    pickedFrom: captures(body, "ked from ", /cherry[ -]picked from commit ([\da-f]{40,64})/g),
    entries: undefined,
  };
}
