import fs from "node:fs";
import { posix, resolve } from "node:path";
import { UserError } from "../../core/errors.ts";
import type { FileKind } from "../../core/lint/finding.ts";
import type { RepoView } from "../../core/repo-view.ts";
import { listOf, quote } from "../../core/words.ts";
import { LINTERS } from "../../engines/linters.ts";
import { classify, type Target } from "../../repo/discover.ts";
import { isInside } from "../../repo/root.ts";
import type { Settings } from "../../repo/settings/model.ts";
import type { Workspace } from "../workspace.ts";

export const VENDORED = /(?:^|\/)(?:node_modules|vendor)\//;

/** Which files a run is about. The same selection holds for the head and the base. */
export class Selection {
  /** Files that were named one by one. */
  readonly files = new Set<string>();
  readonly folders: string[] = [];
  readonly #patterns: ((path: string) => boolean)[] = [];
  readonly #settings: Settings;
  readonly #kind: FileKind | undefined;

  private constructor(settings: Settings, kind: FileKind | undefined) {
    this.#settings = settings;
    this.#kind = kind;
  }

  /** @param names Files, folders and patterns; none means the current folder, within the settings' `paths`. */
  static async of(workspace: Workspace, names: readonly string[], settings: Settings, kind?: FileKind) {
    const selection = new Selection(settings, kind);
    if (names.length === 0)
      selection.#patterns.push((path) => isInside(workspace.folder, path) && settings.includes(path));
    for (const name of names) {
      const path = workspace.pathOf(name);
      const exists = fs.existsSync(resolve(workspace.cwd, name));
      if (path !== undefined && exists && workspace.tree.hasFolder(path)) selection.folders.push(path);
      else if (path !== undefined && exists) selection.files.add(path);
      else if (path !== undefined && /[*?[{]/.test(name)) {
        const { pathMatcher } = await import("../../repo/globs.ts");
        const fits = pathMatcher([`/${path}`]);
        if (!workspace.tree.paths().some(fits)) throw new UserError(`No file fits the pattern ${quote(name)}.`);
        selection.#patterns.push(fits);
      } else throw new UserError(`There is no file or folder ${quote(name)}.`);
    }
    return selection;
  }

  /** For stdin, which is not on the disk. */
  static ofFile(path: string, settings: Settings, kind?: FileKind): Selection {
    const selection = new Selection(settings, kind);
    selection.files.add(path);
    return selection;
  }

  get searches(): boolean {
    return this.folders.length + this.#patterns.length > 0;
  }

  #finds(path: string): boolean {
    return this.folders.some((folder) => isInside(folder, path)) || this.#patterns.some((fits) => fits(path));
  }

  covers(path: string): boolean {
    return (this.files.has(path) || this.#finds(path)) && !this.#settings.ignores(path);
  }

  /** What a file is to this run, if anything. */
  target(view: RepoView, path: string): Target | undefined {
    if (this.files.has(path)) {
      const target = this.#kind ? { path, kind: this.#kind, forced: true } : classify(view, path, LINTERS);
      return target && this.#settings.ignores(path) ? { ...target, skipped: "The settings ignore it." } : target;
    }
    if (!LINTERS.some(({ detector }) => detector.byPath(path)) || !this.covers(path)) return undefined;
    const below = (folder: string) => (isInside(folder, path) ? posix.relative(folder, path) : path);
    if (VENDORED.test(path) && !this.folders.some((folder) => !VENDORED.test(below(folder)))) {
      const kind = LINTERS.find(({ detector }) => detector.byPath(path) === "yes")?.kind;
      return kind && kind === (this.#kind ?? kind)
        ? { path, kind, skipped: "It is vendored. Name it to check it." }
        : undefined;
    }
    const target = classify(view, path, LINTERS);
    return target?.kind === (this.#kind ?? target?.kind) ? target : undefined;
  }

  /** A run that the settings have emptied should not look like a clean one. */
  #whyNone(workspace: Workspace, listed: readonly string[]): string[] {
    const isLeftOut = (path: string) =>
      this.#finds(path)
        ? this.#settings.ignores(path)
        : isInside(workspace.folder, path) && !this.#settings.includes(path);
    const path = listed.find(
      (each) => LINTERS.some(({ detector }) => detector.byPath(each) === "yes") && isLeftOut(each),
    );
    return path === undefined
      ? []
      : [`The settings' \`paths\` or \`ignore\` leave out every file, such as ${quote(workspace.nameOf(path))}.`];
  }

  /** The head's targets, and a notice about named files that are none of ours. */
  discover(workspace: Workspace, view: RepoView): { targets: Target[]; notices: string[] } {
    const { tree } = workspace;
    const listed = this.searches ? tree.paths() : [];
    // A folder that git ignores, or a submodule, is searched when it is asked for by name.
    const unlisted = this.folders.filter((folder) => !listed.some((path) => path !== folder && isInside(folder, path)));
    const paths = new Set([...listed, ...this.files, ...unlisted.flatMap((folder) => tree.walk(folder))]);
    const targets = [...paths].flatMap((path) => this.target(view, path) ?? []);
    const found = new Set(targets.map(({ path }) => path));
    const strangers = [...this.files].filter((path) => !found.has(path)).map((path) => quote(workspace.nameOf(path)));
    const advice = `If it is one, say which with \`--kind\`.`;
    const notices = strangers.map((name) => `${name} does not look like a file that shipgate checks. ${advice}`);
    if (targets.length === 0 && strangers.length > 0) {
      throw new UserError(`${notices[0]} The kinds are ${listOf(LINTERS.map(({ kind }) => kind))}.`);
    }
    if (targets.length === 0) notices.push(...this.#whyNone(workspace, listed));
    return { targets: targets.map((target) => withoutRepeat(target, found, workspace)), notices };
  }
}

/** A link to a file that is checked anyway would only repeat its findings. */
function withoutRepeat(target: Target, found: ReadonlySet<string>, { tree }: Workspace): Target {
  try {
    const real = tree.resolve(target.path) ?? target.path;
    return real !== target.path && found.has(real) ? { ...target, skipped: `It is a link to ${quote(real)}.` } : target;
  } catch {
    // Reading it will say what is wrong.
    return target;
  }
}
