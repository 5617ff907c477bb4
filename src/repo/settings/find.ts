import { posix } from "node:path";
import { messageOf, UserError } from "../../core/errors.ts";
import type { RepoView } from "../../core/repo-view.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { quote } from "../../core/words.ts";
import { HADOLINT_FILES } from "../hadolint-settings.ts";
import { NO_SETTINGS, type Settings } from "./model.ts";

const SETTINGS_FILES = [".shipgate.yml", ".shipgate.yaml"];

/** The first of `names` in `folder` or above it. */
function nearestFile(view: RepoView, folder: string, names: readonly string[]): SourceFile | undefined {
  for (let current = folder; ; current = posix.dirname(current)) {
    const path = names.map((name) => posix.join(current, name)).find((candidate) => view.has(candidate));
    if (path !== undefined) return readSettingsFile(view, path);
    if (current === ".") return undefined;
  }
}

export function readSettingsFile(view: RepoView, path: string): SourceFile | undefined {
  try {
    return view.read(path);
  } catch (error) {
    throw new UserError(`${quote(path)} cannot be read: ${messageOf(error)}.`);
  }
}

export interface SettingsFiles {
  own?: SourceFile;
  hadolint?: SourceFile;
  /** The folder that their paths start from. */
  folder: string;
}

/** @param named A file that stands in for `.shipgate.yml`; `null` when one was named and this commit lacks it. */
export function findSettings(view: RepoView, folder: string, named?: SourceFile | null): SettingsFiles {
  const own = named === undefined ? nearestFile(view, folder, SETTINGS_FILES) : (named ?? undefined);
  const hadolint = nearestFile(view, folder, HADOLINT_FILES);
  return { own, hadolint, folder: own && !named ? posix.dirname(own.path) : folder };
}

/** With no settings file, the YAML library is not even loaded. */
export async function loadSettings(files: SettingsFiles): Promise<Settings> {
  if (!files.own && !files.hadolint) return { ...NO_SETTINGS, folder: files.folder };
  const { parseSettings } = await import("./parse.ts");
  return parseSettings(files);
}
