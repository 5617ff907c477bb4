import type { Commit } from "../../core/history.ts";
import type { Git } from "../git.ts";

/** Commit ids. With no `base`, the range goes back to the first commit. */
export interface Range {
  base: string | undefined;
  head: string;
}

const revisions = ({ base, head }: Range) => (base ? [head, `^${base}`] : [head]);
const linesOf = (output: string | undefined) => (output ? output.split("\n") : []);

const LINE_FEED = 10;

/** Each field is decoded by itself: a slice of a string would keep the whole message in memory. */
function parseRecord(bytes: Buffer, start: number, end: number): Commit {
  const timeEnd = bytes.indexOf(32, start);
  const idEnd = bytes.indexOf(32, timeEnd + 1);
  const parentsEnd = bytes.indexOf(LINE_FEED, idEnd);
  const authorEnd = bytes.indexOf(LINE_FEED, parentsEnd + 1);
  let subjectStart = authorEnd + 1;
  while (subjectStart < end && bytes[subjectStart]! <= 32) subjectStart++;
  const lineEnd = bytes.indexOf(LINE_FEED, subjectStart);
  const subjectEnd = lineEnd < 0 || lineEnd > end ? end : lineEnd;
  const parents = bytes.toString("latin1", idEnd + 1, parentsEnd);
  return {
    id: bytes.toString("latin1", timeEnd + 1, idEnd),
    parents: parents.includes(" ") ? parents.split(" ") : parents ? [parents] : [],
    author: bytes.toString("utf8", parentsEnd + 1, authorEnd),
    authoredAt: Number(bytes.toString("latin1", start, timeEnd)),
    subject: bytes.toString("utf8", subjectStart, subjectEnd),
    body: bytes.toString("utf8", subjectEnd, end),
  };
}

/** Newest first. `digest` runs while git is still walking, so that the two share the time. */
export async function readCommits<T>(
  git: Git,
  range: Range & { since?: number },
  digest: (commit: Commit) => T,
): Promise<T[]> {
  const since = range.since === undefined ? [] : [`--max-age=${range.since}`];
  const args = ["log", "-z", "--no-notes", "--format=%at %H %P%n%aN%n%B", ...since, ...revisions(range), "--"];
  const commits: T[] = [];
  const pending: Buffer[] = [];
  // Into a pipe, git would otherwise flush after every commit.
  for await (const chunk of git.stream(args, { env: { GIT_FLUSH: "0" } })) {
    let start = 0;
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
      const joined = pending.length > 0 ? Buffer.concat([...pending.splice(0), chunk.subarray(0, end)]) : undefined;
      commits.push(digest(joined ? parseRecord(joined, 0, joined.length) : parseRecord(chunk, start, end)));
      start = end + 1;
    }
    if (start < chunk.length) pending.push(chunk.subarray(start));
  }
  return commits;
}

/** The commits of the range, merges aside, that change something under `path`. */
export function commitsTouching(git: Git, range: Range, path: string): Set<string> {
  return new Set(linesOf(git.run(["rev-list", "--full-history", "--no-merges", ...revisions(range), "--", path])));
}

/** The commits of the range whose patch is also on the base's side. Best effort: a partial clone may lack the files. */
export function commitsWithTwins(git: Git, base: string, head: string): Set<string> {
  // The pathspec leaves out empty commits, which would all be each other's twins.
  const args = ["--cherry-mark", "--right-only", "--no-merges", "--full-history", `${base}...${head}`, "--", ":/"];
  const marked = git.ask(["rev-list", ...args], { env: { GIT_LITERAL_PATHSPECS: "0" }, timeoutMs: 30_000 });
  return new Set(linesOf(marked).flatMap((line) => (line.startsWith("=") ? [line.slice(1)] : [])));
}

/** Whether a clone that is shallow hides part of the range. Its edge shows as commits that seem to have no parents. */
export function isCutShort(git: Git, range: Range, commits: readonly Pick<Commit, "id" | "parents">[]): boolean {
  const roots = commits.filter((commit) => commit.parents.length === 0);
  if (roots.length === 0 || !git.isShallow()) return false;
  // A true root in a range with a base means that the base's own history is cut, so the range holds too much.
  return (
    range.base !== undefined || roots.some(({ id }) => /^tree \w+\nparent /.test(git.run(["cat-file", "commit", id])))
  );
}

/** The files that each of some commits changes. Best effort: a partial clone may lack the trees. */
export function filesChangedBy(git: Git, commits: readonly string[]): Map<string, string[]> {
  const files = new Map<string, string[]>();
  if (commits.length === 0) return files;
  const args = ["diff-tree", "--stdin", "-m", "--always", "-r", "-z", "--name-only", "--no-renames"];
  const output = git.ask(args, { input: `${commits.join("\n")}\n`, timeoutMs: 10_000 }) ?? "";
  const wanted = new Set(commits);
  let current: string[] = [];
  for (const field of output.split("\0")) {
    if (wanted.has(field)) {
      // A merge comes once for each parent, and what it brought is its difference from the first.
      current = [];
      if (!files.has(field)) files.set(field, current);
    } else if (field !== "") current.push(field);
  }
  return files;
}

export function commitDate(git: Git, commit: string): string {
  return git.run(["log", "-1", "--no-notes", "--format=%cI", commit, "--"]);
}
