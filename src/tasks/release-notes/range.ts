import { UserError } from "../../core/errors.ts";
import type { Tag } from "../../core/history.ts";
import { nearest } from "../../core/nearest.ts";
import { quote } from "../../core/words.ts";
import type { NotesOptions } from "../../engines/release-notes/options.ts";
import {
  isLatest,
  lastRelease,
  likelyPrefix,
  previousTag,
  releaseTags,
  type VersionTag,
} from "../../engines/release-notes/tags.ts";
import { parseVersion, type Version } from "../../engines/release-notes/version.ts";
import type { Git } from "../../repo/git.ts";
import type { Range } from "../../repo/history/log.ts";
import { readTags, tagsReachableFrom } from "../../repo/history/tags.ts";

export interface RangeRequest {
  git: Git;
  tag?: string;
  from?: string;
  to?: string;
  /** The package's folder, relative to git's. */
  path?: string;
}

export interface ReleaseRange extends Range {
  tag: Tag | undefined;
  /** The name of the base: a tag, or whichever ref was given. */
  previous: string | undefined;
  previousVersion: Version | undefined;
  isLatest: boolean;
}

function missing(git: Git, what: string, name: string, tags: readonly Tag[]): UserError {
  const names = tags.map((tag) => tag.name);
  const guess = names.find((other) => other === `v${name}` || `v${other}` === name) ?? nearest(name, names);
  const fetch = git.isShallow() ? "git fetch --unshallow --tags" : "git fetch --tags";
  const hint = guess ? `Did you mean ${quote(guess)}? ` : "";
  return new UserError(`There is no ${what} ${quote(name)} here. ${hint}If it is on the remote, run \`${fetch}\`.`);
}

/** A tag wins over a branch of the same name. */
function resolve(git: Git, ref: string, tags: readonly Tag[]): { commit: string; tag?: Tag } {
  const tag = tags.find(({ name }) => name === ref || `refs/tags/${name}` === ref);
  const commit = tag?.commit ?? git.commitOf(ref);
  if (commit) return { commit, tag };
  if (ref === "HEAD") throw new UserError("This repository has no commits yet, so there is nothing to release.");
  throw missing(git, "tag, branch or commit", ref, tags);
}

/** Asks git at most once, and only when the answer is needed. */
function ancestry(git: Git, commit: string, tags: readonly Tag[]): (tag: Tag) => boolean {
  let reachable: Set<string> | undefined;
  return (tag) => (reachable ??= tagsReachableFrom(git, commit, tags)).has(tag.name);
}

function ownTags(tags: readonly VersionTag[], path: string | undefined, options: NotesOptions) {
  const prefix = options["tag-prefix"] ?? likelyPrefix(tags, path);
  return { prefix, own: tags.filter((tag) => tag.version.prefix === prefix) };
}

/** The version of the last release on the line that `commit` is on. */
export function lastVersionAt(git: Git, commit: string, options: NotesOptions): Version | undefined {
  const { own } = ownTags(releaseTags(readTags(git)), undefined, options);
  return lastRelease(own, { rollUp: options["roll-up"], isAncestor: ancestry(git, commit, own) })?.version;
}

export function chooseRange({ git, tag: tagName, from, to, path }: RangeRequest, options: NotesOptions): ReleaseRange {
  const all = readTags(git);
  if (tagName !== undefined && !all.some(({ name }) => tagName === name || tagName === `refs/tags/${name}`)) {
    throw missing(git, "tag", tagName, all);
  }
  const releases = releaseTags(all);
  const { prefix, own } = ownTags(releases, path, options);
  const end = resolve(git, tagName ?? to ?? "HEAD", all);
  const stated = parseVersion(options.version?.trim() ?? "");
  // A tagged commit means its own release.
  const isAtEnd = (candidate: VersionTag) =>
    candidate.commit === end.commit && (!stated || stated.label === candidate.version.label);
  const tag = end.tag ?? own.find(isAtEnd);
  const current = parseVersion(tag?.name ?? "") ?? (stated && { ...stated, prefix: prefix ?? stated.prefix });
  const ends = { head: end.commit, tag, isLatest: current !== undefined && isLatest(releases, current) };

  const rollUp = options["roll-up"];
  const given = from ?? (options["previous-version"]?.trim() || undefined);
  if (given !== undefined) {
    // `previous-version` may leave out the prefix that its tag has.
    const prefixed =
      from === undefined ? all.find(({ name }) => name === (current?.prefix ?? prefix) + given) : undefined;
    const start = resolve(git, prefixed?.name ?? given, all);
    const previousVersion = start.tag
      ? parseVersion(start.tag.name)
      : lastRelease(own.filter(ancestry(git, start.commit, own)), { rollUp, isAncestor: () => true })?.version;
    const previous = start.tag?.name ?? (/^HEAD\b|[~^]|@\{/.test(given) ? start.commit : given);
    return { ...ends, base: start.commit, previous, previousVersion };
  }
  const isAncestor = ancestry(git, end.commit, releases);
  const base = current
    ? previousTag(releases, current, { rollUp, date: tag?.date, isAncestor })
    : lastRelease(own, { rollUp, isAncestor });
  return { ...ends, base: base?.commit, previous: base?.name, previousVersion: base?.version };
}
