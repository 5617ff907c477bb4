import { LineMap } from "../text/line-diff.ts";
import type { Located } from "./assemble.ts";
import { isAtLeast, type Finding } from "./finding.ts";

/** What a change did to the files, as far as telling new findings from old needs it. */
export interface FileHistory {
  /** A head file's path in the base, following renames; `undefined` when it is new. */
  formerPath(path: string): string | undefined;
  /** `undefined` when the base's file cannot be read. */
  formerText(path: string): string | undefined;
  isChanged(path: string): boolean;
  /** A base path that the head lacks. */
  isGone(path: string): boolean;
}

/** More candidates than this on one rewritten stretch are not compared word by word. */
const MAX_EDIT_CANDIDATES = 50;

const wordsOf = (text: string) => new Set(text.split(" "));
const within = (a: Set<string>, b: Set<string>) => [...a].every((word) => b.has(word));

/** The same text with words added or taken away, as when a package joins a faulty install. */
function isEditOf(now: Located, then: Located): boolean {
  const [a, b] = [wordsOf(now.identity), wordsOf(then.identity)];
  return now.finding.message === then.finding.message ? within(a, b) || within(b, a) : a.size > 1 && within(a, b);
}

class Matcher {
  readonly unmatched: Set<Located>;
  readonly gone: Set<Located>;

  constructor(head: readonly Located[], base: readonly Located[]) {
    this.unmatched = new Set(head);
    this.gone = new Set(base);
  }

  /** Pairs findings of one rule whose keys are equal, one to one. A finding that grew graver is not the old one. */
  pair(
    headKey: (now: Located) => unknown[] | undefined,
    baseKey: (then: Located) => unknown[] | undefined,
    fits: (now: Located, then: Located) => boolean = () => true,
  ): void {
    if (this.unmatched.size === 0) return;
    const waiting = new Map<string, Located[]>();
    for (const then of [...this.gone].reverse()) {
      const key = baseKey(then)?.concat(then.finding.rule).join("\0");
      if (key !== undefined && !waiting.get(key)?.push(then)) waiting.set(key, [then]);
    }
    for (const now of this.unmatched) {
      const candidates = waiting.get(headKey(now)?.concat(now.finding.rule).join("\0") ?? "") ?? [];
      for (let at = candidates.length - 1; at >= Math.max(0, candidates.length - MAX_EDIT_CANDIDATES); at--) {
        const then = candidates[at]!;
        if (!isAtLeast(then.finding.severity, now.finding.severity) || !fits(now, then)) continue;
        candidates.splice(at, 1);
        this.unmatched.delete(now);
        this.gone.delete(then);
        break;
      }
    }
  }
}

const isUnchecked = ({ rule }: Located) => rule.meansUnchecked === true;

/** Sets `isNew` on the head's findings, and returns the base's findings that are gone. */
export function markNew(head: readonly Located[], base: readonly Located[], history: FileHistory): Finding[] {
  const lineMaps = new Map<string, LineMap>();
  const linesOf = ({ file }: Located) => {
    if (!lineMaps.has(file.path))
      lineMaps.set(file.path, LineMap.between(history.formerText(file.path) ?? "", file.text));
    return lineMaps.get(file.path)!;
  };
  const formerPath = (now: Located) => history.formerPath(now.file.path);
  const matcher = new Matcher(head, base);
  const pairBy = (describe: (located: Located) => unknown[], onSameLine: boolean) =>
    matcher.pair(
      (now) => [formerPath(now), onSameLine && linesOf(now).oldLine(now.finding.line), ...describe(now)],
      (then) => [then.file.path, onSameLine && then.finding.line, ...describe(then)],
    );

  // Untouched lines claim their findings first, so that among identical ones it is the added line that is new.
  pairBy(({ identity, finding }) => [identity, finding.message], true);
  pairBy(({ identity }) => [identity], true);
  pairBy(({ identity, scope, finding }) => [identity, scope, finding.message], false);
  pairBy(({ identity, scope }) => [identity, scope], false);
  // Its stage or job was renamed, or its text edited, where it stood.
  matcher.pair(
    (now) => [formerPath(now)],
    (then) => [then.file.path],
    (now, then) => {
      const { line } = now.finding;
      const hunk = linesOf(now).hunkAt(line);
      const stayed = hunk
        ? then.finding.line < hunk.oldEnd && then.finding.endLine >= hunk.oldStart
        : then.finding.line === linesOf(now).oldLine(line);
      return stayed && (now.identity === then.identity || isEditOf(now, then));
    },
  );
  // It moved to another file of the same pipeline, or with a rename that git did not see.
  const moved = ({ identity, scope, finding }: Located) => [identity, scope, finding.message];
  matcher.pair(moved, moved, (now, then) =>
    then.file.path === formerPath(now)
      ? false
      : history.formerPath(now.origin.file.path) === then.origin.file.path ||
        (formerPath(now) === undefined && history.isGone(then.file.path) && now.file.text === then.file.text),
  );

  const blindInBase = new Set(base.filter(isUnchecked).flatMap(({ file, origin }) => [file.path, origin.file.path]));
  const blindInHead = new Set(head.filter(isUnchecked).flatMap(({ file, origin }) => [file.path, origin.file.path]));
  for (const now of head) {
    const { finding } = now;
    finding.isNew = matcher.unmatched.has(now);
    if (isUnchecked(now)) finding.isNew ||= history.isChanged(finding.path);
    else if (
      finding.isNew &&
      [now.file, now.origin.file].some(({ path }) => blindInBase.has(history.formerPath(path) ?? ""))
    ) {
      finding.isNew = linesOf(now).touches(finding.line, finding.endLine);
    }
  }
  // What the head hides behind a parse error was not mended.
  const hidden = new Set([...blindInHead].map((path) => history.formerPath(path)));
  return [...matcher.gone]
    .filter(({ file, origin }) => !hidden.has(file.path) && !hidden.has(origin.file.path))
    .map(({ finding }) => finding);
}
