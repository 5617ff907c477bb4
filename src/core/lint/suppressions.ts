import type { Range, SourceFile } from "../text/source-file.ts";

/** A comment that silences rules. */
export interface Suppression {
  file: SourceFile;
  /** The comment itself. */
  at: Range;
  /** Silences findings that begin in here. */
  covers: Range;
  /** Rule names or aliases; `all` stands for every rule. */
  names: readonly string[];
  /** Written for shipgate, so it is reported when it silences nothing. Other tools' comments are not. */
  ours: boolean;
}

export interface IgnoreComment {
  /** `next` is the following instruction or YAML entry. */
  reach: "next" | "stage" | "global";
  names: string[];
}

const IGNORE_COMMENT = /^#\s*shipgate\s+(?:(stage|global)\s+)?ignore\s*=\s*([\w/-]+(?:\s*,\s*[\w/-]+)*)/i;

/** Reads `# shipgate [stage|global] ignore=RULE[,RULE…] [reason]`. */
export function parseIgnoreComment(comment: string): IgnoreComment | undefined {
  const match = IGNORE_COMMENT.exec(comment);
  if (!match) return undefined;
  const reach = match[1]?.toLowerCase();
  return { reach: reach === "stage" || reach === "global" ? reach : "next", names: match[2]!.split(/\s*,\s*/) };
}

export const wholeFile = (file: SourceFile): Range => ({ start: 0, end: file.text.length });
