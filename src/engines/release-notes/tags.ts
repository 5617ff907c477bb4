import type { Tag } from "../../core/history.ts";
import { compareVersions, parseVersion, type Version } from "./version.ts";

export interface VersionTag extends Tag {
  version: Version;
}

const WEEK = 7 * 24 * 3600 * 1000;

/** `api` for the prefixes `api-v`, `api@` and `api/v`; empty for `v`. */
export function packageOf(prefix: string): string {
  return prefix.replace(/(?:^|[-_/@.])(?:v|version|release|rel)?[-_/.]?$/i, "");
}

/** The tags that mark releases, highest first. A two-number tag floats when it shares its place with a full one. */
export function releaseTags(tags: readonly Tag[]): VersionTag[] {
  const versioned = tags.flatMap((tag) => {
    const version = parseVersion(tag.name);
    return version ? [{ ...tag, version }] : [];
  });
  const line = ({ version }: VersionTag) => `${version.prefix} ${version.numbers[0]}.${version.numbers[1]}`;
  const taken = new Set<string>();
  for (const tag of versioned) {
    if (tag.version.numbers.length < 3) continue;
    taken.add(`${line(tag)} ${tag.commit}`);
    if (tag.version.numbers[2] === 0 && tag.version.pre === "") taken.add(line(tag));
  }
  return versioned
    .filter(
      (tag) => tag.version.numbers.length > 2 || !(taken.has(line(tag)) || taken.has(`${line(tag)} ${tag.commit}`)),
    )
    .sort((a, b) => compareVersions(b.version, a.version));
}

/** The prefix of the package in `path`, else of the whole repository, else the one that most tags have. */
export function likelyPrefix(tags: readonly VersionTag[], path: string | undefined): string | undefined {
  const folder = path?.split("/").findLast((part) => part !== "" && part !== ".");
  const named = (name?: string) => tags.find(({ version }) => packageOf(version.prefix).split("/").at(-1) === name);
  const match = named(folder) ?? named("");
  if (match || folder) return match?.version.prefix;
  const counts = new Map<string, number>();
  for (const { version } of tags) counts.set(version.prefix, (counts.get(version.prefix) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/**
 * The highest lower version with the same prefix, ancestor or not. Another spelling of the package's prefix will do
 * when there is none. A tag made well after `date` is passed over, so that an old release keeps the base it had.
 */
export function previousTag(
  tags: readonly VersionTag[],
  current: Version,
  { rollUp, date, isAncestor }: { rollUp: boolean; date?: string; isAncestor: (tag: Tag) => boolean },
): VersionTag | undefined {
  const cameLater = (tag: Tag) => date !== undefined && Date.parse(tag.date) > Date.parse(date) + WEEK;
  const fits = (tag: VersionTag) =>
    compareVersions(tag.version, current) < 0 &&
    (tag.version.pre === "" || current.pre !== "" || !rollUp) &&
    (!cameLater(tag) || isAncestor(tag));
  return (
    tags.find((tag) => tag.version.prefix === current.prefix && fits(tag)) ??
    tags.find((tag) => packageOf(tag.version.prefix) === packageOf(current.prefix) && fits(tag))
  );
}

/** The base for work that has no version yet: the last release of the line that it grew from, hotfixes included. */
export function lastRelease(
  tags: readonly VersionTag[],
  { rollUp, isAncestor }: { rollUp: boolean; isAncestor: (tag: Tag) => boolean },
): VersionTag | undefined {
  const stable = tags.filter((tag) => tag.version.pre === "");
  const candidates = rollUp && stable.length > 0 ? stable : tags;
  const line = tags.find(isAncestor)?.version.numbers;
  if (!line) return candidates[0];
  const ceiling = { prefix: "", label: "", pre: "", numbers: [line[0]!, line[1]!, Number.MAX_SAFE_INTEGER] };
  return candidates.find((tag) => compareVersions(tag.version, ceiling) < 0);
}

/** False for a pre-release, and for a backport: a release below a stable one of its package. */
export function isLatest(tags: readonly VersionTag[], current: Version): boolean {
  const outranks = ({ version }: VersionTag) =>
    version.pre === "" &&
    packageOf(version.prefix) === packageOf(current.prefix) &&
    compareVersions(version, current) > 0;
  return current.pre === "" && !tags.some(outranks);
}

const HEADING = /^(#{1,6}) +\S/;
const CHANGELOG_LINE = /^[-*] .*(?:\(#\d+\) by @\S+| by @\S+ in \S+\/pull\/\d+)$|^\W{0,3}Full Changelog\b/i;

/** A message in Markdown often holds a generated changelog, which the notes would repeat. Its own words stay. */
function withoutChangelog(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => HEADING.test(line))) return lines;
  const kept: string[] = [];
  // From the end, so that each heading knows whether any text is left under it.
  let textBelowLevel = 0;
  for (const line of lines.filter((each) => !CHANGELOG_LINE.test(each)).reverse()) {
    const level = HEADING.exec(line)?.[1]!.length;
    if (level !== undefined && level >= textBelowLevel) continue;
    if (line.trim() !== "") textBelowLevel = level ?? Infinity;
    kept.push(line);
  }
  return kept.reverse();
}

/** An annotated tag's message, unless it only repeats the version. */
export function summaryOf(message: string, tag: string): string {
  const [first = "", ...rest] = message.replaceAll("\r\n", "\n").split("\n");
  const label = parseVersion(tag)?.label ?? tag;
  const words = first.replace(tag, " ").replace(label, " ");
  const filler = /\b(?:v|version|released?|tag(?:ged|ging)?|chore|bump|publish|prepare|for|to|of|new)\b/gi;
  const remainder = words.replace(filler, "").match(/[\p{L}\p{N}][\p{L}\p{N}_-]*/gu) ?? [];
  // One word beside the version is the product's name.
  const saysNothing = remainder.length <= (words === first ? 0 : 1);
  return withoutChangelog(saysNothing ? rest : [first, ...rest])
    .join("\n")
    .trim();
}
