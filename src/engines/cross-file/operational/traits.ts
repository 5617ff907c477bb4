import { quote } from "../../../core/words.ts";
import { isRootUser } from "../../dockerfile/model/types.ts";
import { baseImageChange } from "./base-image.ts";
import { quoted, without, type Change } from "./change.ts";

/** What an operator relies on in an image or a service. */
export interface Traits {
  image?: string;
  /** Absent when only a build knows. */
  ports?: string[];
  volumes?: string[];
  /** These two are absent when they are left to the image below. */
  user?: string;
  entrypoint?: string;
  /** The values only tell a rename, and are never shown. */
  variables: ReadonlyMap<string, string>;
}

const noun = (items: readonly string[], singular: string) =>
  `${singular}${items.length > 1 ? "s" : ""} ${quoted(items)}`;

/** Additions alone break nobody. */
function listChange(
  before: string[] | undefined,
  after: string[] | undefined,
  what: string,
  subject: string,
  advice: string,
): Change | undefined {
  const [lost, gained] = before && after ? [without(before, after), without(after, before)] : [[], []];
  if (lost.length === 0) return undefined;
  if (gained.length === 0) {
    return {
      change: `The ${noun(lost, what)} ${lost.length > 1 ? "were" : "was"} removed.`,
      upgradeNote: `${subject} no longer has the ${noun(lost, what)}. ${advice}`,
    };
  }
  return {
    change: `The ${noun(lost, what)} changed to ${quoted(gained)}.`,
    upgradeNote: `${subject} now has the ${noun(gained, what)} in place of ${quoted(lost)}. ${advice}`,
  };
}

function settingChange(
  before: string | undefined,
  after: string | undefined,
  what: string,
  now: string,
  advice: string,
): Change | undefined {
  const show = (value: string | undefined) => (value === undefined ? "the default" : quote(value));
  if (before === after) return undefined;
  return {
    change: `The ${what} changed from ${show(before)} to ${show(after)}.`,
    upgradeNote: `${now} ${after === undefined ? `the default ${what}` : quote(after)}. ${advice}`,
  };
}

function variableChanges({ variables: before }: Traits, { variables: after }: Traits, subject: string): Change[] {
  const [lost, gained] = [without(before.keys(), after.keys()), without(after.keys(), before.keys())];
  const sharesWord = (a: string, b: string) =>
    a.split("_").some((word) => word.length > 2 && b.split("_").includes(word));
  const isTelling = (value: string | undefined) => !/^(?:|[01]|true|false)$/i.test(value ?? "");
  const renames = lost.flatMap((name) => {
    const same = gained.filter((other) => after.get(other) === before.get(name));
    const alike = same.find((other) => sharesWord(name, other)) ?? (isTelling(before.get(name)) ? same[0] : undefined);
    const successor =
      alike ?? (lost.length === 1 && gained.length === 1 && sharesWord(name, gained[0]!) ? gained[0] : undefined);
    return successor === undefined ? [] : [[name, gained.splice(gained.indexOf(successor), 1)[0]!] as const];
  });
  const removed = without(
    lost,
    renames.map(([name]) => name),
  );
  return [
    ...renames.map(([name, successor]) => ({
      change: `The environment variable ${quote(name)} was renamed to ${quote(successor)}.`,
      upgradeNote: `Set ${quote(successor)} wherever you set ${quote(name)}.`,
    })),
    ...[
      listChange(
        removed,
        [],
        "environment variable",
        subject,
        "Check the deployments that set it or rely on its default.",
      ) ?? [],
    ].flat(),
  ];
}

/**
 * @param subject Begins a sentence, such as "The image".
 * @param role What `image` is to it.
 */
export function compareTraits(before: Traits, after: Traits, subject: string, role: "image" | "base image"): Change[] {
  const staysRoot = [before.user, after.user].every((user) => user === undefined || isRootUser(user));
  return [
    before.image && after.image ? baseImageChange(before.image, after.image, subject, role) : undefined,
    listChange(
      before.ports,
      after.ports,
      "exposed port",
      subject,
      "Update port mappings, health checks and scrape targets.",
    ),
    staysRoot
      ? undefined
      : settingChange(
          before.user,
          after.user,
          "user",
          `${subject} now runs as`,
          "Make sure that this user may read and write the mounted files.",
        ),
    settingChange(
      before.entrypoint,
      after.entrypoint,
      "entrypoint",
      `${subject} now starts with`,
      "Check the commands and arguments that you pass to it.",
    ),
    listChange(
      before.volumes,
      after.volumes,
      "volume",
      subject,
      "Move the data and update the mounts before you upgrade.",
    ),
    ...variableChanges(before, after, subject),
  ].filter((change) => change !== undefined);
}
