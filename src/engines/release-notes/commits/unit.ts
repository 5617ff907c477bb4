import type { PullRequestInfo } from "../../../core/pull-request.ts";
import { absorb, fold, hide, isListed, wordingOf, type Entry } from "../entry.ts";
import type { SectionMaps } from "../options.ts";
import { splitReferences } from "../subject.ts";
import { classify } from "./classify.ts";
import { isDependencyBot } from "./dependencies.ts";
import { mergeFooters, NO_FOOTERS, parseFooters, type Footers } from "./footers.ts";
import { WORK_IN_PROGRESS } from "./guess.ts";
import { tidySubject, type ParsedCommit } from "./message.ts";

/** A commit's entries. The first is its own. */
export type Unit = Entry[];

export const isDeclared = (entry: Entry) => entry.type !== undefined && !entry.isGuess;

/** The typed bullets of a squashed body. A breaking footer goes with the bullet above it. */
function bulletEntries(commit: ParsedCommit, maps: SectionMaps): Entry[] {
  if (commit.bullets.length === 0 || isDependencyBot(commit.author)) return [];
  // A step that the branch took back, and the step that took it back, are no changes.
  const standing = new Map<string, ParsedCommit["bullets"][number]>();
  for (const [index, bullet] of commit.bullets.entries()) {
    const undone = /^Revert "(.+)"$/.exec(bullet.title)?.[1];
    if (undone !== undefined && standing.delete(undone)) continue;
    standing.set(standing.has(bullet.title) ? `${index} ${bullet.title}` : bullet.title, bullet);
  }
  return [...standing.values()].flatMap(({ title, footers }) => {
    const { text } = splitReferences(title);
    const own = { ...NO_FOOTERS, breaking: footers.breaking };
    const entry = classify({ title: text, source: title, footers: own, labels: [], author: commit.author }, maps)[0]!;
    // Under NumPy's convention every step of a branch has a prefix, and only the pull request is news.
    const isStep = /^(?:Revert ")?[A-Z]{2,5}: /.test(title);
    const isNoise = isStep || !isDeclared(entry) || entry.isMaintenance || WORK_IN_PROGRESS.test(entry.note);
    return isNoise && entry.section !== "breaking" ? [] : [entry];
  });
}

const wordsOf = (entry: Entry) => entry.note.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** The same words, or some of them: a title is often its first commit's subject, touched up. */
function repeats(own: Entry, bullet: Entry): boolean {
  if (wordingOf(bullet) === wordingOf(own)) return true;
  const [known, words] = [new Set(wordsOf(own)), wordsOf(bullet)];
  return bullet.section === own.section && words.length > 2 && words.every((word) => known.has(word));
}

/** Where titles read `area: text`, typed commits are a contributor's own steps towards that one change. */
export const speaksForItsCommits = (title: Entry) =>
  title.isArea === true && !title.isMaintenance && !/backport|cherry|batch|rollup/i.test(title.scope ?? "");

function withBullets(entries: Entry[], bullets: readonly Entry[], footers: Footers): Entry[] {
  const own = entries[0]!;
  for (const bullet of bullets) {
    bullet.hasUpgradeNote = own.hasUpgradeNote;
    const isSame = repeats(own, bullet);
    if (isSame && (bullet.section === "breaking" || own.isGuess))
      Object.assign(own, { section: bullet.section, isGuess: false });
    if (isSame) absorb(own, bullet, "Repeats the subject.");
    else if (bullet.section === "breaking") continue;
    else if (footers.releaseNote !== undefined || !isListed(own) || own.type === "revert" || speaksForItsCommits(own)) {
      fold(bullet, "Covered by its commit's entry.");
    }
  }
  return [...entries, ...bullets];
}

export function entriesOf(
  commit: ParsedCommit,
  maps: SectionMaps,
  pullRequest?: PullRequestInfo,
  referenceMark = "#",
): Unit {
  const source = commit.subject || "(no message)";
  const bullets = bulletEntries(commit, maps);
  const own = bullets.some((bullet) => bullet.details) ? { ...commit.footers, breaking: undefined } : commit.footers;
  const footers = pullRequest ? mergeFooters(parseFooters(pullRequest.body), own) : own;
  const author = pullRequest?.author && isDependencyBot(pullRequest.author) ? pullRequest.author : commit.author;
  const read = (title: string) => classify({ title, source, footers, labels: pullRequest?.labels ?? [], author }, maps);

  let entries = read(commit.title || source);
  const title = pullRequest && splitReferences(tidySubject(pullRequest.title)).text;
  if (title) {
    // A title can be mended after the merge, so it wins, unless only the commit says what kind of change it is.
    const titled = read(title);
    const losesBreak = entries[0]!.section === "breaking" && titled[0]!.section !== "breaking";
    if (!losesBreak && (isDeclared(titled[0]!) || !isDeclared(entries[0]!))) entries = titled;
  } else if (!commit.title && footers.releaseNote === undefined && footers.breaking === undefined) {
    Object.assign(entries[0]!, { section: "other", isGuess: false, isMaintenance: true });
    hide(entries[0]!, commit.subject ? "A merge: its commits speak for it." : "The commit has no message.");
  }
  if (bullets.length > 0) entries = withBullets(entries, bullets, footers);
  const references = pullRequest ? [referenceMark + pullRequest.number] : commit.references;
  for (const entry of entries) {
    entry.references = references;
    entry.commit = commit.id;
    entry.author = commit.author;
    entry.login = pullRequest?.author;
  }
  return entries;
}
