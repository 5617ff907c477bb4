/** Splits a regular expression at each `|` that is outside every group and class. */
export function alternativesOf(pattern: string): string[] {
  const alternatives = [""];
  let depth = 0;
  for (const token of tokensOf(pattern)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === "|" && depth === 0) alternatives.push("");
    else alternatives[alternatives.length - 1] += token;
  }
  return alternatives;
}

/** Characters, escapes and whole classes. The pattern must compile. */
export function tokensOf(pattern: string): string[] {
  return pattern.match(/\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|./gs) ?? [];
}

/** The pattern without anchors and groups that span all of it. */
export function unwrapped(pattern: string): string {
  const bare = pattern.replace(/^\^/, "").replace(/(?<!\\)\$$/, "");
  const inner = /^\((?:\?:|(?!\?))(.*)\)$/s.exec(bare)?.[1];
  if (inner === undefined) return bare;
  let depth = 0;
  const isOneGroup = tokensOf(inner).every((token) => (depth += token === "(" ? 1 : token === ")" ? -1 : 0) >= 0);
  return isOneGroup ? inner : bare;
}

export interface Opening {
  /** What every match begins with. */
  text: string;
  /** That text is the only match. */
  exact: boolean;
}

/** One for each alternative. Where the pattern sets flags, nothing is known. */
export function openingsOf(pattern: string): Opening[] {
  if (/\(\?[^:P<]/.test(pattern)) return [{ text: "", exact: false }];
  return alternativesOf(unwrapped(pattern)).map((alternative) => {
    const tokens = tokensOf(alternative);
    const stop = tokens.findIndex((token) => !/^(?:[^\\.*+?()[\]{}|^$]|\\[^a-zA-Z\d])$/.test(token));
    const length = stop < 0 ? tokens.length : /^[*?{]$/.test(tokens[stop]!) ? stop - 1 : stop;
    return {
      text: tokens
        .slice(0, Math.max(0, length))
        .map((token) => token.at(-1))
        .join(""),
      exact: stop < 0,
    };
  });
}

/** `$1`, `${1}`, `$name` or `$$` in a replacement. As in Go, a bare name takes every word character that follows. */
export const GROUP_REFERENCE = /\$(?:\$|\{([\p{L}\p{N}_]+)\}|([\p{L}\p{N}_]+))/gu;

/** The group that a reference means, if the regular expression has it. */
export function groupFor(name: string, regex: { groupCount: number; groupNames: ReadonlyMap<string, number> }) {
  if (!/^(?:0|[1-9]\d*)$/.test(name)) return regex.groupNames.get(name);
  return Number(name) <= regex.groupCount ? Number(name) : undefined;
}
