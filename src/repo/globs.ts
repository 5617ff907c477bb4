import picomatch from "picomatch";
import { UserError } from "../core/errors.ts";
import { quote } from "../core/words.ts";

/** Each wildcard multiplies the time that a pattern can take on a path that nearly fits. */
const MAX_WILDCARDS = 6;

/**
 * Matches paths as `.gitignore` does: a folder takes in all below it, a pattern with no slash fits at any depth,
 * and a later `!pattern` takes paths out again.
 */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  const rules = patterns.map((written) => {
    if ((written.match(/\*+/g)?.length ?? 0) > MAX_WILDCARDS || written.length > 500) {
      throw new UserError(`The pattern ${quote(written)} is too involved. Use at most ${MAX_WILDCARDS} wildcards.`);
    }
    const negated = written.startsWith("!");
    const pattern = written.slice(negated ? 1 : 0).replace(/\/+$/, "");
    const glob =
      pattern === "." || pattern === ""
        ? "**"
        : pattern.includes("/")
          ? pattern.replace(/^\.?\//, "")
          : `**/${pattern}`;
    return { negated, fits: picomatch([glob, `${glob}/**`], { dot: true, noextglob: true, nonegate: true }) };
  });
  return (path) => rules.findLast(({ fits }) => fits(path))?.negated === false;
}
