import { isOperated, operationalChanges } from "../../engines/cross-file/operational/index.ts";
import type { Git } from "../../repo/git.ts";
import { changedFiles } from "../../repo/history/changed-files.ts";
import type { Settings } from "../../repo/settings/model.ts";
import type { EndsReview } from "./extras.ts";

/** Compares the images, services and scrape jobs at two commits, in the files that the settings have us check. */
export function operationalReview(git: Git, settings: Pick<Settings, "includes" | "ignores">): EndsReview {
  const isWanted = (path: string) => isOperated(path) && settings.includes(path) && !settings.ignores(path);
  return (base, head, folder) => operationalChanges(changedFiles(git, { base, head, folder }, isWanted));
}
