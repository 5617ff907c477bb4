import { opensHeredoc } from "../syntax/heredocs.ts";
import { flagOf } from "../syntax/tree.ts";
import type { Dockerfile, Expanded, Step } from "./types.ts";

export interface Copy {
  step: Step;
  /** Without heredocs. */
  sources: Expanded[];
  target: Expanded;
  /** The stage or image that it copies from; absent for the build context. */
  from?: string;
}

export const isRemote = (source: string) =>
  /^(?:(?:https?|git|ssh):\/\/|[\w.-]+@[\w.-]+:.*\.git(?:#|$)|git@)/.test(source);

export const isArchive = (source: string) =>
  /\.(?:tar|tgz|tbz2?|tb2|txz|tzst|tlz|taz|gz|bz2|xz|zst|lzma|lz|Z|tZ)$/.test(source);

export function copyOf(step: Step): Copy {
  const sources = step.words.slice(0, -1).filter(({ at }) => !opensHeredoc(at.text) && at.text !== "<<");
  return { step, sources, target: step.words.at(-1)!, from: flagOf(step.instruction, "from")?.value || undefined };
}

export const copiesOf = (dockerfile: Dockerfile): Copy[] => dockerfile.steps("COPY", "ADD").map(copyOf);

/** The paths that it names in the build context, without patterns and what is known only at build time. */
export function plainSources({ sources, from, step }: Copy): Expanded[] {
  if (from !== undefined || step.deferred) return [];
  return sources.filter(({ value, known }) => known && !isRemote(value) && !/[*?[]/.test(value));
}

/** The source by which a step takes in the whole build context. */
export function wholeContext({ sources, from }: Copy): Expanded | undefined {
  return from === undefined
    ? sources.find(({ value, known }) => known && /^(?:\.|\.?\/\.?|(?:\.\/)?\*)$/.test(value))
    : undefined;
}
