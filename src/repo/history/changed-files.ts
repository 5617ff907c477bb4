import { UnreadableFile } from "../../core/errors.ts";
import { SourceFile } from "../../core/text/source-file.ts";
import { readBlobs } from "../blobs.ts";
import { MAX_FILE_BYTES } from "../disk.ts";
import type { Git } from "../git.ts";

/** A side is absent where the file was added or deleted. */
export interface ChangedFile {
  before?: SourceFile;
  after?: SourceFile;
}

type Sides = [before: Blob | undefined, after: Blob | undefined];
type Blob = { path: string; id: string };

const FLAGS = ["--raw", "-z", "--no-abbrev", "--no-relative", "--ignore-submodules"];
/** The characters of paths that fit on a command line, on Windows too. */
const MOST_PATH_LENGTH = 20_000;

function differences(git: Git, args: readonly string[], isWanted: (path: string) => boolean): Sides[] {
  const fields = git.run(["diff", ...FLAGS, ...args], { env: { GIT_LITERAL_PATHSPECS: "0" } }).split("\0");
  const entries: Sides[] = [];
  for (let at = 0; fields[at];) {
    const [oldMode, newMode, oldId, newId, status] = fields[at++]!.slice(1).split(" ");
    const from = fields[at++]!;
    const to = status!.startsWith("R") ? fields[at++]! : from;
    // A link's blob is the path that it leads to.
    if (oldMode === "120000" || newMode === "120000" || !(isWanted(from) || isWanted(to))) continue;
    entries.push([
      status === "A" ? undefined : { path: from, id: oldId! },
      status === "D" ? undefined : { path: to, id: newId! },
    ]);
  }
  return entries;
}

/**
 * The text files that differ between two commits, following renames. Only those whose path is wanted are read.
 * @param folder Relative to git's own folder; the whole repository when absent.
 */
export function changedFiles(
  git: Git,
  { base, head, folder }: { base: string; head: string; folder?: string },
  isWanted: (path: string) => boolean,
): ChangedFile[] {
  const scope = folder ? [`:(literal)${folder}`] : [];
  let entries = differences(git, ["--no-renames", base, head, "--", ...scope], isWanted);
  // Finding renames compares contents, so it is done only when needed, and among the wanted files.
  if (entries.some(([before]) => !before) && entries.some(([, after]) => !after)) {
    const paths = entries.map(([before, after]) => `:(top,literal)${(before ?? after)!.path}`);
    const among = paths.join(" ").length < MOST_PATH_LENGTH ? paths : scope;
    entries = differences(git, ["--find-renames", "-l1000", base, head, "--", ...among], isWanted);
  }
  const blobs = readBlobs(
    git,
    entries.flat().flatMap((side) => side?.id ?? []),
  );
  const read = ({ path, id }: Blob) => {
    const bytes = blobs.get(id);
    if (!bytes || bytes.length > MAX_FILE_BYTES) throw new UnreadableFile("git has no text for it");
    return SourceFile.fromBytes(path, bytes);
  };
  return entries.flatMap(([before, after]) => {
    try {
      return [{ before: before && read(before), after: after && read(after) }];
    } catch (error) {
      // `check` reports a file that is no text. Here it has nothing to compare.
      if (error instanceof UnreadableFile) return [];
      throw error;
    }
  });
}
