import { UserError } from "../../core/errors.ts";
import type { Relaxation } from "../../core/lint/result.ts";
import { LineMap } from "../../core/text/line-diff.ts";
import type { SourceFile } from "../../core/text/source-file.ts";
import { isDataMap, type Data } from "../../core/yaml/data.ts";
import type { CommitView } from "../../repo/commit-view.ts";
import type { Head } from "./head.ts";

/** Ignore comments that the change wrote, as against those that it only moved. */
export function addedSuppressions({ runs, masks }: Head, base: CommitView): Relaxation[] {
  const added = new Map<string, Relaxation>();
  const pasts = new Map<string, { lines: LineMap; removed: string[] }>();
  for (const { file, at } of runs.flatMap(({ outcome }) => outcome.suppressions ?? [])) {
    if (!base.isChanged(file.path)) continue;
    if (!pasts.has(file.path)) {
      const former = base.formerText(file.path) ?? "";
      const [lines, oldLines] = [LineMap.between(former, file.text), former.split("\n")];
      pasts.set(file.path, {
        lines,
        removed: lines.hunks.flatMap((hunk) => oldLines.slice(hunk.oldStart - 1, hunk.oldEnd - 1)),
      });
    }
    const { lines, removed } = pasts.get(file.path)!;
    const line = file.lineAt(at.start);
    if (!lines.hunkAt(line)) continue;
    const movedFrom = removed.findIndex((old) => old.trimEnd().endsWith(file.slice(at).trim()));
    if (movedFrom >= 0) removed.splice(movedFrom, 1);
    else added.set(`${file.path}:${line}`, { path: file.path, line, text: masks.file(file).slice(at).trim() });
  }
  return [...added.values()];
}

/** One line a value. A list entry that is a mapping stays whole, since its keys only have meaning together. */
function flatten(data: Data, key = ""): string[] {
  if (isDataMap(data))
    return Object.entries(data).flatMap(([name, value]) => flatten(value, key ? `${key}.${name}` : name));
  return [data].flat().map((item) => `${key}: ${typeof item === "string" ? item : JSON.stringify(item)}`);
}

async function settingsIn(file: SourceFile | undefined): Promise<Set<string>> {
  if (!file) return new Set();
  const { readDataFile } = await import("../../repo/data-file.ts");
  try {
    return new Set(flatten(readDataFile(file).data));
  } catch (error) {
    // A side that does not parse sets nothing. If it is the side in force, the run has stopped already.
    if (error instanceof UserError) return new Set();
    throw error;
  }
}

export async function changedSettings({ workspace }: Head, base: CommitView): Promise<Relaxation[]> {
  const [now, then] = [workspace.settingsFiles(), workspace.settingsFiles(base)];
  const changes: Relaxation[] = [];
  for (const which of ["own", "hadolint"] as const) {
    const path = (now[which] ?? then[which])?.path;
    if (path === undefined || now[which]?.text === then[which]?.text) continue;
    const [after, before] = [await settingsIn(now[which]), await settingsIn(then[which])];
    for (const text of after) if (!before.has(text)) changes.push({ path, text });
    for (const text of before) if (!after.has(text)) changes.push({ path, text, removed: true });
  }
  return changes;
}
