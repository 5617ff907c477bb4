import type { LintContext } from "../../core/lint/linter.ts";
import type { RepoView } from "../../core/repo-view.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { LINTERS } from "../../engines/linters.ts";
import type { CommitView } from "../../repo/commit-view.ts";
import { classify, type Target } from "../../repo/discover.ts";

/** What one check asked of the repository, kept as questions that tell whether the base would answer alike. */
export type Dependencies = ((base: CommitView, snapshot: Snapshot) => boolean)[];

/** One state of the repository as linters see it: each file is read once, and found once. */
export class Snapshot {
  readonly view: RepoView;
  readonly #ignores: (path: string) => boolean;
  readonly #earlier: ((path: string) => Target | undefined | null) | undefined;
  #known: Map<string, Target> | undefined;
  readonly #source: RepoView;

  /** @param earlier What another snapshot found at a path, or `null` where it may differ. */
  constructor(
    source: RepoView,
    ignores: (path: string) => boolean,
    earlier?: (path: string) => Target | undefined | null,
  ) {
    const files = new Map<string, SourceFile | undefined>();
    const present = new Map<string, boolean>();
    this.#source = source;
    this.#ignores = ignores;
    this.#earlier = earlier;
    this.view = {
      paths: () => source.paths(),
      has: (path) =>
        files.get(path) !== undefined || (present.has(path) ? present : present.set(path, source.has(path))).get(path)!,
      hasFolder: (path) => source.hasFolder(path),
      read: (path) => (files.has(path) ? files : files.set(path, source.read(path))).get(path),
    };
  }

  /** Every file of ours in the repository, whether or not this run checks it. */
  known(): ReadonlyMap<string, Target> {
    if (this.#known) return this.#known;
    this.#known = new Map();
    for (const path of this.#source.paths()) {
      const earlier = this.#earlier ? this.#earlier(path) : null;
      const target = earlier === null ? classify(this.#source, path, LINTERS) : earlier;
      if (target && !target.skipped && !this.#ignores(path)) this.#known.set(path, target);
    }
    return this.#known;
  }

  /** A linter's way into the repository, which notes in `dependencies` what it is asked. */
  access(dependencies: Dependencies): Pick<LintContext, "view" | "known"> {
    const { view } = this;
    const asked = new Set<string>();
    const note = (question: string, holds: Dependencies[number]) => {
      if (asked.size < asked.add(question).size) dependencies.push(holds);
    };
    let known: Target[] | undefined;
    return {
      view: {
        paths() {
          note("paths", (base) => base.added.size + base.deleted.size === 0);
          return view.paths();
        },
        has(path) {
          note(`has ${path}`, (base) => !base.added.has(path) && !base.deleted.has(path));
          return view.has(path);
        },
        hasFolder(path) {
          note(`folder ${path}`, (base) => base.hasFolder(path) === view.hasFolder(path));
          return view.hasFolder(path);
        },
        read(path) {
          note(`read ${path}`, (base) => !base.isChanged(path));
          return view.read(path);
        },
      },
      known: () => {
        note("known", (_base, snapshot) => sameTargets(this.known(), snapshot.known()));
        return (known ??= [...this.known().values()]);
      },
    };
  }
}

function sameTargets(a: ReadonlyMap<string, Target>, b: ReadonlyMap<string, Target>): boolean {
  return a.size === b.size && [...a].every(([path, { kind }]) => b.get(path)?.kind === kind);
}
