import type { LintSettings } from "../../core/lint/settings.ts";
import { parseIgnoreComment, wholeFile, type IgnoreComment, type Suppression } from "../../core/lint/suppressions.ts";
import type { Range } from "../../core/text/source-file.ts";
import { readCheckOptions } from "./check-options.ts";
import type { Dockerfile } from "./model/types.ts";
import { readDirective } from "./syntax/parse.ts";

const HADOLINT_COMMENT = /^#\s*hadolint\s+(?:(stage|global)\s+)?ignore\s*=\s*([\w/-]+(?:\s*,\s*[\w/-]+)*)/;

export function parseHadolintComment(comment: string): IgnoreComment | undefined {
  const match = HADOLINT_COMMENT.exec(comment);
  if (!match) return undefined;
  return {
    reach: (match[1] as IgnoreComment["reach"] | undefined) ?? "next",
    names: match[2]!.split(",").map((name) => name.trim()),
  };
}

function parseCheckComment(
  comment: string,
  isDirective: boolean,
  checks: readonly string[],
): IgnoreComment | undefined {
  const directive = readDirective(comment);
  if (directive?.name !== "check") return undefined;
  const { skip } = readCheckOptions(directive.value);
  return { reach: isDirective ? "global" : "next", names: skip.includes("all") ? [...checks] : skip };
}

/** The file's ignore comments: ours, hadolint's and BuildKit's. `checks` are the names that `skip=all` stands for. */
export function findSuppressions(
  dockerfile: Dockerfile,
  settings: LintSettings,
  checks: readonly string[],
): Suppression[] {
  const { file, tree, stages } = dockerfile;
  const suppressions: Suppression[] = [];
  let next = 0;
  let stage = 0;
  for (const at of tree.comments) {
    const ours = parseIgnoreComment(at.text);
    const comment =
      ours ??
      (settings.disableIgnorePragma ? undefined : parseHadolintComment(at.text)) ??
      parseCheckComment(at.text, tree.directives.get("check")?.start === at.start, checks);
    if (!comment) continue;
    while ((tree.instructions[next]?.end ?? Infinity) < at.start) next++;
    const instruction = tree.instructions[next] ?? at;
    while ((stages[stage + 1]?.from!.start ?? Infinity) <= instruction.start) stage++;
    const ranges: Record<IgnoreComment["reach"], Range> = {
      // Inside a continued instruction, it covers the rest of that instruction.
      next: { start: at.start, end: instruction.end },
      stage: {
        start: Math.min(at.start, stages[stage]?.from!.start ?? 0),
        end: (stages[stage + 1]?.from!.start ?? file.text.length + 1) - 1,
      },
      global: wholeFile(file),
    };
    suppressions.push({ file, at, covers: ranges[comment.reach], names: comment.names, ours: ours !== undefined });
  }
  return suppressions;
}
