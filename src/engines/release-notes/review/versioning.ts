import { ready, review, type Gate } from "../../../core/gate.ts";
import { quote } from "../../../core/words.ts";
import { isListed, type Entry } from "../entry.ts";
import type { Release } from "../release.ts";
import { packageOf } from "../tags.ts";
import {
  bumpBetween,
  bumpFor,
  bumpOf,
  compareVersions,
  isSemVer,
  isSmaller,
  nextVersion,
  parseVersion,
} from "../version.ts";
import { hiddenBreaks } from "./content.ts";
import { examples } from "./examples.ts";

function labelGates({ version, previousVersion, bump, history }: Release): Gate[] {
  const next = previousVersion || history ? ` The changes imply ${nextVersion(previousVersion, bump)}.` : "";
  const shape = isSemVer(version)
    ? ready("semver-shape", `${quote(version)} is a semantic version.`)
    : review(
        "semver-shape",
        version ? `${quote(version)} is not a semantic version.` : "There is no version to check.",
        "Confirm the public version; SemVer looks like 2.4.0 or 2.4.0-rc.1.",
      );
  return [
    version
      ? ready("version-label", `The version is ${quote(version)}.`)
      : review("version-label", `The release has no version.${next}`, "Tag the release, or set `version`."),
    { ...shape, title: "SemVer shape" },
  ];
}

function bumpGate({ version, previousVersion: previous, entries }: Release): Gate[] {
  const current = parseVersion(version);
  if (!current || !previous) return [];
  const step = `From ${previous.label} to ${current.label}`;
  if (compareVersions(current, previous) <= 0) {
    return [review("version-bump", `${step} the version does not rise.`, "Check the version and the previous one.")];
  }
  if (current.numbers[0]! >= 2000)
    return [ready("version-bump", `${step}: a calendar version promises no compatibility.`)];
  const made = bumpBetween(previous, current);
  // A guess from wording is wrong too often to question a version with, unless it says "breaking" outright.
  const isCertain = (entry: Entry) => isListed(entry) && (!entry.isGuess || entry.section === "breaking");
  const certain = [...entries.filter(isCertain), ...hiddenBreaks(entries)];
  // Before 1.0.0 only an incompatible change must raise the minor number, and at 0.0.x any step may break.
  const levels =
    previous.numbers[0] !== 0 ? (["major", "minor"] as const) : current.numbers[1] === 0 ? [] : (["major"] as const);
  for (const level of levels) {
    const causes = certain.filter((entry) => bumpOf(entry) === level);
    const needed = bumpFor(previous, level);
    if (causes.length === 0 || !isSmaller(made, needed)) continue;
    const evidence = `${step} is a ${made} bump, but a ${needed} bump is needed for ${examples(causes)}.`;
    return [review("version-bump", evidence, `Release it as ${nextVersion(previous, level)}, or correct the entries.`)];
  }
  return [ready("version-bump", `${step} is a ${made} bump, which covers the declared changes.`)];
}

/** PEP 440 and SemVer spell one pre-release differently: `1.0.0rc1` and `1.0.0-rc.1`. */
function comparable(label: string): string {
  const version = parseVersion(label);
  if (!version) return label;
  const [major, minor, patch = 0, build = 0] = version.numbers;
  const pre = version.pre.toLowerCase().replace("alpha", "a").replace("beta", "b").replace(/[._-]/g, "");
  return [major, minor, patch, build, pre].join();
}

function manifestGate({ version, history }: Release): Gate[] {
  if (!history || version === "" || history.manifests.length === 0) return [];
  const agreeing = history.manifests.find((manifest) => comparable(manifest.version) === comparable(version));
  if (agreeing) return [ready("manifest-version", `${agreeing.path} has ${quote(agreeing.version)} too.`)];
  const name = history.isTagged ? packageOf(parseVersion(history.head)?.prefix ?? "") : "";
  // One package's tag says nothing about the manifest at the top of a monorepo.
  const own = history.manifests.find(
    ({ path, name: other }) => name === "" || path.includes("/") || other?.endsWith(name),
  );
  if (!own) return [];
  const evidence = `The release is ${quote(version)}, but ${own.path} has version ${quote(own.version)}.`;
  return [review("manifest-version", evidence, "Update the manifest and move the tag, or tag the manifest's version.")];
}

export function versionGates(release: Release): Gate[] {
  return [...labelGates(release), ...bumpGate(release), ...manifestGate(release)];
}
