import fs from "node:fs";
import path from "node:path";
import { UnreadableFile } from "../core/errors.ts";
import { foldersOf, type RepoView } from "../core/repo-view.ts";
import { SourceFile } from "../core/text/source-file.ts";
import { describeFileError, MAX_FILE_BYTES, tooLarge } from "./disk.ts";
import { Git } from "./git.ts";
import { relativeTo } from "./root.ts";

const NEVER_WALKED = new Set([".git", "node_modules"]);

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The files on disk under one folder. In a git repository, git says which are ignored. */
export class WorkingTree implements RepoView {
  /** Absolute, with no link in it. */
  readonly root: string;
  readonly git: Git | undefined;
  /** What could not be listed. */
  readonly notices: string[] = [];
  readonly #walked: readonly string[];
  #listing: { paths: string[]; untracked: string[]; sparse: Set<string> } | undefined;
  #sparse: { files: Set<string>; folders: Set<string> } | undefined;

  /** @param walked Outside git, the folders that are listed. */
  constructor(
    root: string,
    { walked = ["."], gitSettings = [] }: { walked?: string[]; gitSettings?: readonly string[] } = {},
  ) {
    this.root = fs.realpathSync(root);
    this.git = fs.existsSync(path.join(root, ".git")) ? new Git(this.root, gitSettings) : undefined;
    this.#walked = walked;
  }

  #listByGit(git: Git) {
    const output = git.run(["ls-files", "-z", "-t", "--cached", "--others", "--deleted", "--exclude-standard"]);
    const paths = new Set<string>();
    const tagged = { R: [] as string[], S: [] as string[], "?": [] as string[] };
    for (const entry of output.split("\0")) {
      // A nested repository is listed as a folder.
      if (entry === "" || entry.endsWith("/")) continue;
      const [tag, file] = [entry[0], entry.slice(2)];
      paths.add(file);
      if (tag === "R" || tag === "S" || tag === "?") tagged[tag].push(file);
    }
    for (const deleted of tagged.R) paths.delete(deleted);
    return { paths: [...paths].sort(), untracked: tagged["?"], sparse: new Set(tagged.S) };
  }

  /** Every file under a folder, ignored or not. Links to folders are not followed. */
  walk(folder: string, found: string[] = []): string[] {
    try {
      for (const entry of fs.readdirSync(path.join(this.root, folder), { withFileTypes: true })) {
        const child = folder === "." ? entry.name : `${folder}/${entry.name}`;
        if (!entry.isDirectory()) found.push(child);
        else if (!NEVER_WALKED.has(entry.name)) this.walk(child, found);
      }
    } catch (error) {
      this.notices.push(`The folder \`${folder}\` was not searched: ${describeFileError(error)}.`);
    }
    return found;
  }

  get #listed() {
    if (this.#listing) return this.#listing;
    try {
      if (this.git) return (this.#listing = this.#listByGit(this.git));
    } catch (error) {
      this.notices.push(`Ignored files were searched too, because ${describeFileError(error)}`);
    }
    const paths = new Set(this.#walked.flatMap((folder) => this.walk(folder)));
    return (this.#listing = { paths: [...paths].sort(), untracked: [], sparse: new Set() });
  }

  /** What a sparse checkout left out still belongs to the repository. */
  get #absent() {
    if (!this.#sparse) {
      const isSparse = this.git && fs.existsSync(path.join(this.root, ".git", "info", "sparse-checkout"));
      const files = isSparse ? this.#listed.sparse : new Set<string>();
      this.#sparse = { files, folders: foldersOf(files) };
    }
    return this.#sparse;
  }

  paths(): readonly string[] {
    return this.#listed.paths;
  }

  untracked(): readonly string[] {
    return this.#listed.untracked;
  }

  has(file: string): boolean {
    return statOf(path.join(this.root, file))?.isFile() ?? this.#absent.files.has(file);
  }

  hasFolder(folder: string): boolean {
    return statOf(path.join(this.root, folder))?.isDirectory() ?? this.#absent.folders.has(folder);
  }

  /** The path with its links followed; `undefined` when nothing is there. */
  resolve(file: string): string | undefined {
    let real: string;
    try {
      real = fs.realpathSync.native(path.join(this.root, file));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ELOOP" || code === "EACCES") throw new UnreadableFile(describeFileError(error));
      return undefined;
    }
    const resolved = relativeTo(this.root, real);
    // The checkout's credentials are kept in `.git`.
    if (resolved === undefined || /(?:^|\/)\.git(?:\/|$)/i.test(resolved)) {
      throw new UnreadableFile("it is a link that leads out of the repository");
    }
    return resolved;
  }

  read(file: string): SourceFile | undefined {
    const resolved = this.resolve(file);
    try {
      if (resolved === undefined) {
        if (!this.#absent.files.has(file)) return undefined;
        return SourceFile.fromBytes(file, this.git!.bytes(["cat-file", "blob", `:0:${file}`]));
      }
      const target = path.join(this.root, resolved);
      const stats = fs.statSync(target);
      if (stats.isDirectory()) return undefined;
      if (!stats.isFile()) throw new UnreadableFile("it is not an ordinary file");
      if (stats.size > MAX_FILE_BYTES) throw tooLarge();
      return SourceFile.fromBytes(file, fs.readFileSync(target));
    } catch (error) {
      throw error instanceof UnreadableFile ? error : new UnreadableFile(describeFileError(error));
    }
  }
}
