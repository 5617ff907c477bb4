import { groupBy } from "../../../core/group-by.ts";
import { count } from "../../../core/words.ts";
import { fold, isListed, newEntry, type Dependency, type Entry } from "../entry.ts";
import { compareVersions, parseVersion } from "../version.ts";

const VERB = /^(?:\[security\] )?(?:bump|update|upgrade|pin)[sd]? /i;
const VERSION = String.raw`[\^~>=<]{0,2}v?\d[\w.+-]{0,60}|[\da-f]{7,40}`;
const FROM_TO = new RegExp(String.raw`^(\S{1,200})(?: requirement| crate)? from (${VERSION}) to (${VERSION})(?: |$)`);
const TO = new RegExp(
  String.raw`^(?:(dependency|module|rust crate|helm release) )?(\S{1,200})( action| docker tag| monorepo| digest)? to (${VERSION})(?: \[security\]| \(\w+\))?$`,
  "i",
);
const ARROW = new RegExp(String.raw`^(?:all of )?(\S{1,200}) (${VERSION}) (?:→|->) (${VERSION})(?: \(\w+\))?$`);
const SEVERAL = /^(?:(?:all|the|npm|dev|non-major|minor|go) ){0,3}(?:dependencies|deps)\b|^the \S+ group\b/i;

export const isDependencyBot = (author: string) =>
  /^(?:dependabot|renovate|greenkeeper|depfu|snyk|pyup|scala[ -]steward|pre-commit-ci)(?:$|[ [-])/i.test(author);

/** As in `go.mod: update x/net`. */
export const isManifestArea = (area = "") => /^(?:go\.(?:mod|sum)|deps?|dependencies|vendor|\w+\.lock)$/i.test(area);

/** @param isLikely The scope, author or label already says that this is about dependencies. */
export function parseBump(text: string, isLikely: boolean): Dependency | undefined {
  const verb = VERB.exec(text)?.[0];
  if (!verb) return undefined;
  const rest = text.slice(verb.length).replaceAll("`", "");
  if (SEVERAL.test(rest)) return {};
  // "Update timeout from 5 to 10" is no dependency, so a person's subject must have a dotted version.
  const [, name, from, to] = FROM_TO.exec(rest) ?? ARROW.exec(rest) ?? [];
  if (name && name !== "version" && (isLikely || /\d\.\d+\.\d/.test(to!))) return { name, from, to };
  const [, kind, package_, suffix, version] = TO.exec(rest) ?? [];
  const isEvident = isLikely || kind || suffix || (/^bump/i.test(verb) && /^v\d|\d\.\d+\.\d/.test(version ?? ""));
  if (package_ && package_ !== "version" && isEvident) return { name: package_, to: version };
  return isLikely || /^bump.* dependencies$/i.test(text) ? {} : undefined;
}

/** Bumps are not always merged in order, so the ends are the lowest and the highest where versions compare. */
function ends(versions: readonly string[]): { first?: string; last?: string } {
  const parsed = versions.flatMap((text) => {
    const version = parseVersion(text);
    return version ? [{ text, version }] : [];
  });
  const sorted =
    parsed.length === versions.length
      ? parsed.sort((a, b) => compareVersions(a.version, b.version)).map(({ text }) => text)
      : versions;
  return { first: sorted[0], last: sorted.at(-1) };
}

function summarise(name: string, bumps: readonly Entry[]): string {
  const steps = bumps.map((entry) => entry.dependency!);
  const isChain = steps.every((step, index) => index === 0 || step.from === steps[index - 1]!.to);
  const from = isChain ? steps[0]!.from : ends(steps.flatMap((step) => step.from ?? [])).first;
  const to = isChain ? steps.at(-1)!.to : ends(steps.flatMap((step) => step.to ?? [])).last;
  return `Update ${name}${from ? ` from ${from}` : ""} to ${to}`;
}

/** Folds the bumps, which come oldest first, and returns their lines: one a dependency, or one for them all. */
export function foldDependencies(entries: readonly Entry[], nameEach: boolean): Entry[] {
  const groups = groupBy(
    entries.filter((entry) => entry.dependency && isListed(entry)),
    (entry) => (nameEach ? (entry.dependency!.name ?? entry.note) : ""),
  );
  return [...groups.values()].map((bumps) => {
    const name = bumps[0]!.dependency!.name;
    const own = name ? summarise(name, bumps) : bumps[0]!.note;
    const note = nameEach ? own : count(bumps.length, "dependency update");
    for (const bump of bumps) fold(bump, `Folded into "${note}".`);
    const references = nameEach ? bumps.slice(-20).flatMap((bump) => bump.references) : [];
    return Object.assign(newEntry("other", note, count(bumps.length, "commit")), {
      references,
      isMaintenance: true,
      dependency: {},
    });
  });
}
