import { posix } from "node:path";
import { UserError } from "../../core/errors.ts";
import type { HostFlavour, PullRequestLookup } from "../../core/pull-request.ts";
import { quote } from "../../core/words.ts";
import type { DataMap } from "../../core/yaml/data.ts";
import { buildGraph } from "../../engines/release-notes/commits/graph.ts";
import { entriesFromHistory, readCommit, type History } from "../../engines/release-notes/commits/index.ts";
import { parseCommit, type ParsedCommit } from "../../engines/release-notes/commits/message.ts";
import { draftNotes, type Notes } from "../../engines/release-notes/draft.ts";
import { Links } from "../../engines/release-notes/links.ts";
import { MANIFEST_NAMES, readManifest, type Manifest } from "../../engines/release-notes/manifest.ts";
import type { NotesOptions } from "../../engines/release-notes/options.ts";
import { packageOf, summaryOf } from "../../engines/release-notes/tags.ts";
import { parseVersion } from "../../engines/release-notes/version.ts";
import { Git } from "../../repo/git.ts";
import { existsAt, filesAt, originUrl } from "../../repo/history/files.ts";
import { commitDate, commitsTouching, commitsWithTwins, isCutShort, readCommits } from "../../repo/history/log.ts";
import { tagMessage } from "../../repo/history/tags.ts";
import { optimiseLater } from "../v8.ts";
import { checkGuesses, contributorsOf, lookUpPullRequests, type EndsReview } from "./extras.ts";
import { resolveNotesOptions } from "./options.ts";
import { chooseRange, type RangeRequest, type ReleaseRange } from "./range.ts";

export interface ReleaseNotesRequest extends RangeRequest {
  /** Generator keys. They win over the settings. */
  spec?: DataMap;
  /** The `release-notes:` mapping of the settings file. */
  settings?: DataMap;
  /** By default `origin`'s, when that is evidently on GitHub or GitLab. */
  repositoryUrl?: string;
  flavour?: HostFlavour;
  lookUp?: PullRequestLookup;
  reviewEnds?: EndsReview;
  /** The total is known only at the end. */
  onProgress?: (done: number, total?: number) => void;
}

export interface ReleaseNotes extends Notes {
  /** False for a pre-release and for a backport. */
  isLatest: boolean;
}

/** From here on, setting V8 up saves more than it costs. */
const MANY_COMMITS = 200;

/** For an entry that has only a folder, which may be in a bare repository or in none. */
export const gitIn = (folder: string) => new Git(folder);

function folderOf(git: Git, path: string | undefined): string | undefined {
  if (!path) return undefined;
  const relative = posix.isAbsolute(path) ? posix.relative(git.folder, path) : path.replaceAll("\\", "/");
  return posix.normalize(relative).replace(/\/$/, "");
}

function commitsWithin(git: Git, range: ReleaseRange, path: string): History["within"] {
  const commits = commitsTouching(git, range, path);
  if (commits.size > 0 || existsAt(git, range.head, path)) return { path, commits };
  throw new UserError(`There is no ${quote(path)} in this release. Give the package's folder, relative to this one.`);
}

/** The previous release's commits that can be copies of these, or their originals. */
async function readShipped(
  git: Git,
  range: ReleaseRange,
  commits: readonly ParsedCommit[],
): Promise<History["shipped"]> {
  const { base, head, previous } = range;
  if (!base || commits.length === 0) return undefined;
  // A copy is committed after its original was written, so nothing older can be one.
  const since = commits.reduce((oldest, commit) => Math.min(oldest, commit.authoredAt), Infinity);
  const isAncestor = commits.some(({ parents }) => parents.includes(base));
  const [aside, recent] = await Promise.all([
    isAncestor ? [] : readCommits(git, { base: head, head: base }, parseCommit),
    readCommits(git, { base: undefined, head: base, since }, parseCommit),
  ]);
  const twins = aside.length > 0 ? commitsWithTwins(git, base, head) : new Set<string>();
  return {
    graph: buildGraph([...new Map([...aside, ...recent].map((commit) => [commit.id, commit])).values()]),
    twins,
    tag: previous!,
  };
}

/** A private manifest whose version the last release ignored too, as at the top of a monorepo, is left out. */
function trackedManifests(git: Git, { base, head, previousVersion }: ReleaseRange, path: string | undefined) {
  const at = (commit: string) =>
    [...filesAt(git, commit, path, MANIFEST_NAMES)].flatMap(([name, text]) => readManifest(name, text) ?? []);
  const isIgnored = ({ version, isPrivate }: Manifest) =>
    isPrivate && base && version !== previousVersion?.label && at(base).some((old) => old.version === version);
  return at(head).filter((manifest) => !isIgnored(manifest));
}

/** Fills in what the repository knows and the user did not say. */
function withDefaults(options: NotesOptions, request: ReleaseNotesRequest, range: ReleaseRange): NotesOptions {
  const { git } = request;
  const { tag } = range;
  const version = parseVersion(tag?.name ?? "");
  return {
    ...options,
    product: options.product ?? (packageOf(version?.prefix ?? "") || undefined),
    version: options.version || (version?.label ?? tag?.name),
    date: options.date || (tag?.date ?? commitDate(git, range.head)).slice(0, 10),
    summary: options.summary || (tag && summaryOf(tagMessage(git, tag.name), tag.name)),
    "previous-version": range.previous,
    "repository-url": options["repository-url"] ?? request.repositoryUrl ?? originUrl(git),
  };
}

/** Notes for a tag or a range. Reads the history that is there, and never fetches. */
export async function releaseNotes(request: ReleaseNotesRequest): Promise<ReleaseNotes> {
  const { git, flavour, lookUp, reviewEnds, onProgress } = request;
  const { options: given, maps, blockers } = resolveNotesOptions(request.spec, request.settings);
  git.requireRepository("`release-notes` without `--input`");
  const path = folderOf(git, request.path);
  const range = chooseRange({ ...request, path }, given);
  const options = withDefaults(given, request, range);
  const referenceMark =
    (Links.parse(options["repository-url"] ?? "", flavour)?.flavour ?? flavour) === "gitlab" ? "!" : "#";

  const within = path === undefined ? undefined : commitsWithin(git, range, path);
  const manifests = options.version ? trackedManifests(git, range, path) : [];
  let done = 0;
  const commits = await readCommits(git, range, (commit) => {
    if (++done % 100 === 0) onProgress?.(done);
    if (done === MANY_COMMITS) optimiseLater();
    return readCommit(commit, maps);
  });
  onProgress?.(done, done);
  const graph = buildGraph(commits);
  const notices: string[] = [];
  const isOwn = (commit: ParsedCommit) => !within || commit.parents.length > 1 || within.commits.has(commit.id);
  const pullRequests = await lookUpPullRequests(lookUp, { ...graph, commits: graph.commits.filter(isOwn) }, notices);
  const shipped = await readShipped(git, range, commits);
  const entries = entriesFromHistory({ graph, maps, pullRequests, referenceMark, shipped, within });

  checkGuesses(git, entries);

  const credited = entries.filter((entry) => entry.login && entry.disposition !== "hidden");
  const changes = within?.commits.size ?? commits.length;
  const operational = range.base && reviewEnds ? await reviewEnds(range.base, range.head, path) : [];
  const history = {
    commits: changes,
    head: range.tag?.name ?? range.head,
    isTagged: range.tag !== undefined,
    isCutShort: isCutShort(git, range, commits),
    manifests,
    contributors: contributorsOf(
      credited.map((entry) => pullRequests!.get(entry.commit!)!),
      referenceMark,
    ),
    operational,
  };
  const { previousVersion, isLatest } = range;
  const notes = draftNotes({ options, entries, changes, notices, blockers, flavour, history, previousVersion });
  return Object.assign(notes, { isLatest: isLatest && !notes.isPrerelease });
}
