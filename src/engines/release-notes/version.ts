import { isListed, type Entry } from "./entry.ts";
import { SECTIONS, type Bump } from "./sections.ts";

/** Wider than SemVer, since tags are: `pkg@1.2.3`, `curl-8_21_0`, `1.2.3.dev4`, `1.2.3rc1`, `2026.01.05`. */
export interface Version {
  prefix: string;
  /** Two to four. */
  numbers: number[];
  /** Empty for a stable release. */
  pre: string;
  /** Without the prefix, and with dots between the numbers. */
  label: string;
}

const NUMBERS = /(?<![\d])\d{1,15}([._])\d{1,15}(?:\1\d{1,15}){0,2}(?!\d)/g;
const SUFFIX = /^(?:[-._]?([A-Za-z\d][A-Za-z\d._-]*))?(?:\+[A-Za-z\d.-]+)?$/;
const SEMVER =
  /^v?(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-(?!0\d+(?:[.+]|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:[.+]|$))[\dA-Za-z-]+)*)?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?$/;

export const isSemVer = (label: string) => label.length <= 256 && SEMVER.test(label);

export function parseVersion(name: string): Version | undefined {
  if (name.length > 256) return undefined;
  const readings = [...name.matchAll(NUMBERS)].flatMap((match) => {
    const rest = name.slice(match.index + match[0].length);
    const suffix = SUFFIX.exec(rest);
    if (!suffix || rest === ".x") return [];
    const numbers = match[0].split(match[1]!);
    const pre = (suffix[1] ?? "").replace(/^(?:final|release|ga)$/i, "");
    return [{ prefix: name.slice(0, match.index), numbers: numbers.map(Number), pre, label: numbers.join(".") + rest }];
  });
  // In `python3.12-v1.2.3` the first numbers belong to the name.
  return readings.find((version) => version.numbers.length > 2) ?? readings[0];
}

/** False for a floating tag such as `v1` or `v1.4`, and for a name such as `nightly`. */
export function isReleaseTag(tag: string): boolean {
  return (parseVersion(tag)?.numbers.length ?? 0) > 2;
}

function comparePre(a: string, b: string): number {
  if (a === "" || b === "") return b.length - a.length;
  // Digits are split from letters, so that `rc10` follows `rc9`. Python's `dev` comes before its `a`, `b` and `rc`.
  const [left, right] = [a, b].map((pre) => pre.replace(/^dev(?=\d)/, "A").match(/\d+|[A-Za-z]+/g) ?? []);
  for (const [index, x] of left!.entries()) {
    const y = right![index];
    if (y === undefined) return 1;
    const order = /^\d/.test(x) && /^\d/.test(y) ? Number(x) - Number(y) : Number(x > y) - Number(x < y);
    if (order !== 0) return order;
  }
  return left!.length - right!.length;
}

export function compareVersions(a: Version, b: Version): number {
  for (let index = 0; index < 4; index++) {
    const order = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0);
    if (order !== 0) return order;
  }
  return comparePre(a.pre, b.pre);
}

const BUMPS: readonly Bump[] = ["none", "patch", "minor", "major"];
export const isSmaller = (a: Bump, b: Bump) => BUMPS.indexOf(a) < BUMPS.indexOf(b);

export function bumpOf(entry: Entry): Bump {
  if (entry.isMaintenance) return "none";
  return SECTIONS[entry.section].bump;
}

export function impliedBump(entries: readonly Entry[]): Bump {
  return BUMPS.findLast((bump) => entries.some((entry) => isListed(entry) && bumpOf(entry) === bump)) ?? "none";
}

/** The step from one version to a later one. From `2.0.0-rc.1` to `2.0.0` it is the major step that both belong to. */
export function bumpBetween(previous: Version, current: Version): Bump {
  const [major, minor, patch = 0] = current.numbers;
  if (major !== previous.numbers[0]) return "major";
  if (minor !== previous.numbers[1]) return "minor";
  if (previous.pre === "" || patch !== 0) return "patch";
  return minor === 0 ? "major" : "minor";
}

/** Before 1.0.0 an incompatible change raises the minor number. */
export function bumpFor(previous: Version, bump: Bump): Bump {
  return previous.numbers[0] === 0 && bump === "major" ? "minor" : bump;
}

/** The version that follows `previous`. Even maintenance needs a patch to be released. */
export function nextVersion(previous: Version | undefined, bump: Bump): string {
  if (!previous) return "0.1.0";
  const [major = 0, minor = 0, patch = 0] = previous.numbers;
  const step = bumpFor(previous, bump);
  if (previous.pre !== "" && !isSmaller(bumpBetween(previous, previous), step)) return `${major}.${minor}.${patch}`;
  if (step === "major") return `${major + 1}.0.0`;
  return step === "minor" ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}
