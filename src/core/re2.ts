import { RE2JS, RE2JSSyntaxException } from "re2js";

/** A regular expression with the syntax and the linear matching time of RE2 and Go. */
export interface Re2 {
  groupCount: number;
  /** The number of each named group. */
  groupNames: ReadonlyMap<string, number>;
  /** Whether it matches anywhere in the text. */
  test(text: string): boolean;
  /** The first match, then each group; one that took no part is empty. */
  exec(text: string): string[] | undefined;
}

export interface Re2Error {
  /** In RE2's words, such as "missing closing )". */
  reason: string;
  /** The part of the pattern that it blames. */
  fragment: string;
}

export type Re2Result = { regex: Re2; error?: undefined } | { regex?: undefined; error: Re2Error };

/** RE2 and Go let a group name repeat and take its first use; re2js refuses that. */
function withoutRepeatedNames(pattern: string): string {
  const seen = new Set<string>();
  return pattern.replace(/\\.|\(\?P?<(\w+)>/gs, (whole, name?: string) => {
    if (name === undefined) return whole;
    if (seen.has(name)) return "(";
    seen.add(name);
    return whole;
  });
}

/** Flags go in the pattern, as in `(?i)main`. Never throws for a bad pattern. */
export function compileRe2(pattern: string): Re2Result {
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(withoutRepeatedNames(pattern));
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    return { error: { reason: error.getDescription(), fragment: error.getPattern() ?? "" } };
  }
  const groupCount = compiled.groupCount();
  const regex: Re2 = {
    groupCount,
    groupNames: new Map(Object.entries(compiled.namedGroups())),
    test: (text) => compiled.test(text),
    exec(text) {
      const matcher = compiled.matcher(text);
      if (!matcher.find()) return undefined;
      return Array.from({ length: groupCount + 1 }, (_, group) => matcher.group(group) ?? "");
    },
  };
  return { regex };
}

/** How to mend a pattern that was written for another engine, when that is the cause. */
export function re2Advice({ reason, fragment }: Re2Error): string | undefined {
  if (/^\(\?<?[=!]/.test(fragment)) return "RE2 has no lookahead or lookbehind.";
  if (/^\\(?:[1-9]|k)/.test(fragment)) return "RE2 has no backreferences.";
  if (reason.startsWith("missing argument") && fragment === "*") return "Write `.*` for any text: this is no glob.";
  return undefined;
}
