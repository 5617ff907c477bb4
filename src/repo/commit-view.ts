import { posix } from "node:path";
import { UnreadableFile } from "../core/errors.ts";
import type { FileHistory } from "../core/lint/compare.ts";
import { foldersOf, resolveInRepo, tryRead, type RepoView } from "../core/repo-view.ts";
import { SourceFile } from "../core/text/source-file.ts";
import { readBlobs } from "./blobs.ts";
import { MAX_FILE_BYTES, tooLarge } from "./disk.ts";
import type { Git } from "./git.ts";
import type { WorkingTree } from "./working-tree.ts";

const [ABSENT, LINK, SUBMODULE] = ["000000", "120000", "160000"];
const MAX_LINKS = 16;

function isConvertedToCrlf(git: Git, path: string): boolean {
  const attribute = /^i\/lf +w\/crlf +attr\/(\S*)/.exec(git.ask(["ls-files", "--eol", "--", path]) ?? "")?.[1];
  if (attribute === undefined) return false;
  return attribute ? attribute.startsWith("text") : git.ask(["config", "--type=bool", "core.autocrlf"]) === "true";
}

/**
 * The repository at a commit, as the working tree with its differences undone.
 * So only the files that differ are read from git, and an ignored file counts as unchanged.
 */
export class CommitView implements RepoView, FileHistory {
  readonly commit: string;
  /** Paths that the working tree has and the commit lacks. */
  readonly added = new Set<string>();
  /** Paths that the commit has and the working tree lacks. */
  readonly deleted = new Set<string>();
  readonly #tree: WorkingTree;
  readonly #git: Git;
  /** The commit's side of each path that differs. */
  readonly #blobs = new Map<string, { id: string; isLink: boolean }>();
  readonly #content = new Map<string, Buffer>();
  readonly #renamedFrom = new Map<string, string>();
  readonly #edited = new Set<string>();
  readonly #movedSubmodules = new Set<string>();
  #listed: Set<string> | undefined;
  readonly #converted = new Map<string, boolean>();
  #paths: string[] | undefined;
  #folders: Set<string> | undefined;
  #foldersInDoubt: Set<string> | undefined;

  constructor(tree: WorkingTree, git: Git, commit: string) {
    this.commit = commit;
    this.#tree = tree;
    this.#git = git;
    const flags = ["--raw", "-z", "--no-abbrev", "--find-renames", "-l5000", "--no-relative"];
    const diff = ["-c", "diff.autoRefreshIndex=true", "diff", ...flags, "--ignore-submodules=dirty", commit, "--"];
    const fields = git.run(diff).split("\0");
    for (let at = 0; fields[at];) {
      const [oldMode, newMode, id, , status] = fields[at++]!.slice(1).split(" ");
      const from = fields[at++]!;
      const to = status!.startsWith("R") ? fields[at++]! : from;
      if (newMode === SUBMODULE && (oldMode !== SUBMODULE || status !== "R100")) this.#movedSubmodules.add(to);
      if (oldMode === SUBMODULE || (oldMode === ABSENT && newMode === SUBMODULE)) continue;
      if (oldMode !== ABSENT) this.#blobs.set(from, { id: id!, isLink: oldMode === LINK });
      if (oldMode === ABSENT || to !== from) this.added.add(to);
      if (newMode === ABSENT || to !== from) this.deleted.add(from);
      if (to !== from) this.#renamedFrom.set(to, from);
      this.#edited.add(to);
    }
    for (const path of tree.untracked()) {
      if (!this.deleted.delete(path)) this.added.add(path);
      this.#edited.add(path);
    }
  }

  /** The commit's paths whose content differs in the working tree, or is gone from it. */
  differing(): string[] {
    return [...this.#blobs.keys()];
  }

  /** Whether git can say what a file of the working tree was: not if it is ignored, or in a submodule that moved. */
  knows(path: string): boolean {
    const listed = (this.#listed ??= new Set(this.#tree.paths()));
    return [path, ...foldersOf([path])].some((each) => listed.has(each) && !this.#movedSubmodules.has(each));
  }

  paths(): readonly string[] {
    return (this.#paths ??= [...this.#tree.paths().filter((path) => !this.added.has(path)), ...this.deleted].sort());
  }

  has(path: string): boolean {
    return this.#blobs.has(path) || (!this.added.has(path) && this.#tree.has(path));
  }

  hasFolder(path: string): boolean {
    this.#foldersInDoubt ??= foldersOf([...this.added, ...this.deleted]);
    if (!this.#foldersInDoubt.has(path)) return this.#tree.hasFolder(path);
    return (this.#folders ??= foldersOf(this.paths())).has(path);
  }

  /** Reads many files with one git process. */
  preload(paths: readonly string[]): void {
    const ids = paths.flatMap((path) => this.#blobs.get(path)?.id ?? []).filter((id) => !this.#content.has(id));
    for (const [id, bytes] of readBlobs(this.#git, ids)) this.#content.set(id, bytes);
  }

  #bytes(path: string): Buffer {
    this.preload([path]);
    const bytes = this.#content.get(this.#blobs.get(path)!.id);
    if (!bytes) throw new UnreadableFile("git does not have its content");
    if (bytes.length > MAX_FILE_BYTES) throw tooLarge();
    return bytes;
  }

  /** Where git checks a file out with CRLF, as on Windows, it would do so with the commit's side too. */
  #asCheckedOut(path: string): Buffer {
    const bytes = this.#bytes(path);
    if (!this.#converted.has(path)) {
      const now = this.deleted.has(path) ? [...this.#renamedFrom].find(([, from]) => from === path)?.[0] : path;
      const differs = now !== undefined && !bytes.includes("\r") && tryRead(this.#tree, now)?.newline === "\r\n";
      this.#converted.set(path, differs && isConvertedToCrlf(this.#git, now));
    }
    return this.#converted.get(path) ? Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1") : bytes;
  }

  read(path: string): SourceFile | undefined {
    let current: string | undefined = path;
    for (let links = 0; links < MAX_LINKS; links++) {
      if (this.added.has(current)) return undefined;
      const blob = this.#blobs.get(current);
      if (blob && !blob.isLink) return SourceFile.fromBytes(path, this.#asCheckedOut(current));
      if (blob) {
        current = resolveInRepo(posix.dirname(current), this.#bytes(current).toString());
        if (current === undefined) throw new UnreadableFile("it is a link that leads out of the repository");
      } else {
        const resolved: string = this.#tree.resolve(current) ?? current;
        if (resolved === current || !this.#differs(resolved)) {
          const file = this.#tree.read(current);
          return file && current !== path ? new SourceFile(path, file) : file;
        }
        current = resolved;
      }
    }
    throw new UnreadableFile("its links go round in a circle");
  }

  #differs(path: string): boolean {
    return this.#edited.has(path) || this.deleted.has(path);
  }

  isChanged(path: string): boolean {
    if (this.#differs(path)) return true;
    try {
      return this.#differs(this.#tree.resolve(path) ?? path);
    } catch {
      return false;
    }
  }

  isGone(path: string): boolean {
    return this.deleted.has(path);
  }

  formerPath(path: string): string | undefined {
    return this.#renamedFrom.get(path) ?? (this.added.has(path) ? undefined : path);
  }

  formerText(path: string): string | undefined {
    const former = this.formerPath(path);
    return former === undefined ? undefined : tryRead(this, former)?.text;
  }
}
