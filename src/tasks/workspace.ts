import fs from "node:fs";
import path from "node:path";
import { UserError } from "../core/errors.ts";
import { quote } from "../core/words.ts";
import { relativeTo, rootFor } from "../repo/root.ts";
import { findSettings, loadSettings, readSettingsFile, type SettingsFiles } from "../repo/settings/find.ts";
import type { Settings } from "../repo/settings/model.ts";
import { WorkingTree } from "../repo/working-tree.ts";
import type { RepoView } from "../core/repo-view.ts";
import { readInput } from "./files.ts";

export interface WorkspaceOptions {
  /** Files and folders that the user named, which may lie outside the current repository. */
  named?: readonly string[];
  /** A file that stands in for `.shipgate.yml`. */
  config?: string;
  gitSettings?: readonly string[];
}

/** Follows links in the folders of a path, but not in its last part. */
function absolute(cwd: string, name: string): string {
  const target = path.resolve(cwd, name);
  if (!fs.existsSync(path.dirname(target))) return target;
  const isFolder = fs.existsSync(target) && fs.statSync(target).isDirectory();
  return isFolder ? fs.realpathSync(target) : path.join(fs.realpathSync(path.dirname(target)), path.basename(target));
}

/** Where a run takes place: a repository, and the folder in it that the user works from. */
export class Workspace {
  readonly tree: WorkingTree;
  readonly cwd: string;
  /** The current folder as a path of the repository; its root when the user works from outside. */
  readonly folder: string;
  readonly #config: string | undefined;

  constructor(cwd: string, { named = [], config, gitSettings }: WorkspaceOptions = {}) {
    if (!fs.existsSync(cwd)) throw new UserError(`The folder ${quote(cwd)} does not exist.`);
    this.cwd = fs.realpathSync(cwd);
    const targets = named.map((name) => absolute(this.cwd, name)).filter((target) => fs.existsSync(target));
    const root = rootFor(this.cwd, targets);
    // Far-apart paths may share only the disk's root, which must not be listed.
    const folders = targets.filter((target) => fs.statSync(target).isDirectory());
    const walked = root === this.cwd ? ["."] : folders.flatMap((folder) => relativeTo(root, folder) ?? []);
    this.tree = new WorkingTree(root, { walked, gitSettings });
    this.folder = relativeTo(root, this.cwd) ?? ".";
    this.#config = config;
  }

  /** A name as the user wrote it, as a path of the repository. */
  pathOf(name: string): string | undefined {
    return relativeTo(this.tree.root, absolute(this.cwd, name));
  }

  /** A path of the repository, as the user would write it. */
  nameOf(repoPath: string): string {
    if (this.tree.root === this.cwd) return repoPath;
    return path.relative(this.cwd, path.join(this.tree.root, repoPath)).split(path.sep).join("/");
  }

  settingsFiles(view: RepoView = this.tree): SettingsFiles {
    if (this.#config === undefined) return findSettings(view, this.folder);
    const inRepo = this.pathOf(this.#config);
    const named = inRepo === undefined ? readInput(this.#config, this.cwd) : readSettingsFile(view, inRepo);
    if (!named && view === this.tree) throw new UserError(`The settings file ${quote(this.#config)} does not exist.`);
    return findSettings(view, this.folder, named ?? null);
  }

  settings(view: RepoView = this.tree): Promise<Settings> {
    return loadSettings(this.settingsFiles(view));
  }
}
