import { quote } from "../../../core/words.ts";
import { splitImage } from "../../dockerfile/model/image.ts";
import { systemShell } from "../../dockerfile/model/known-images.ts";
import type { Change } from "./change.ts";

const CODE_NAMES = new Map(
  Object.entries({
    Debian: { jessie: 8, stretch: 9, buster: 10, bullseye: 11, bookworm: 12, trixie: 13, forky: 14 },
    Ubuntu: { xenial: 16, bionic: 18, focal: 20, jammy: 22, noble: 24, resolute: 26 },
  }).flatMap(([family, releases]) => Object.entries(releases).map(([name, release]) => [name, { family, release }])),
);

/** The number is the distribution's own major version. Alpine's has been 3 throughout. */
const FAMILIES: readonly [string, RegExp][] = [
  ["Alpine", /alpine/],
  ["Debian", /debian:?(\d{1,2}(?!\d))?/],
  ["Ubuntu", /ubuntu[:-]?(\d\d(?!\d))?/],
  ["Red Hat UBI", /\bubi(\d{1,2})?\b/],
  ["Amazon Linux", /amazonlinux|\bal20\d\d/],
  ["Oracle Linux", /oracle/],
  ["Windows", /windows|nanoserver|servercore/],
];

interface Base {
  repository: string;
  major?: number;
  family?: string;
  release?: number;
}

function baseOf(reference: string): Base {
  const image = splitImage(reference.replace(/^.+\/library\//, ""));
  const name = `${image.repository}:${image.tag ?? ""}`.toLowerCase();
  const named = name
    .split(/[^a-z]+/)
    .map((word) => CODE_NAMES.get(word))
    .find(Boolean);
  const [family, pattern] = FAMILIES.find(([, each]) => each.test(name)) ?? [];
  // A longer number is a date or a build.
  const major = /^v?(\d{1,3})(?![\da-z])/.exec(image.tag ?? "")?.[1];
  return {
    repository: image.repository,
    major: major === undefined ? undefined : Number(major),
    family: named?.family ?? family ?? (systemShell(image) === "dash" ? "Debian" : undefined),
    release: named?.release ?? (Number(pattern?.exec(name)?.[1]) || undefined),
  };
}

const differ = (a: unknown, b: unknown) => a !== undefined && b !== undefined && a !== b;
const systemOf = ({ family, release }: Base) => [family, release].filter(Boolean).join(" ");
const shown = (reference: string) => quote(reference.replace(/@.*/, ""));

/** Another image, major version or distribution. A patch, a digest, a mirror or `-slim` is no news to an operator. */
export function baseImageChange(before: string, after: string, subject: string, role: string): Change | undefined {
  const [then, now] = [baseOf(before), baseOf(after)];
  const isOtherImage = then.repository !== now.repository;
  const isOtherMajor = !isOtherImage && differ(then.major, now.major);
  const isOtherFamily =
    differ(then.family, now.family) || (then.family !== now.family && [then.family, now.family].includes("Alpine"));
  const isOtherSystem = isOtherFamily || differ(then.release, now.release);
  if (!isOtherImage && !isOtherMajor && !isOtherSystem) return undefined;
  const system = then.family && now.family ? `${systemOf(now)} in place of ${systemOf(then)}` : "another distribution";
  const kinds = [isOtherMajor && "another major version", isOtherSystem && system].filter(Boolean).join(", and ");
  const advice =
    isOtherSystem || isOtherImage
      ? "Check scripts, native libraries and derived images that rely on its packages."
      : "Read that version's breaking changes before you upgrade.";
  return {
    change: `The ${role} changed from ${shown(before)} to ${shown(after)}${kinds && `: ${kinds}`}.`,
    upgradeNote: `${subject} now runs on ${shown(after)}. ${advice}`,
  };
}
