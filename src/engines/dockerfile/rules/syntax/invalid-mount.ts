import type { Problem } from "../../../../core/lint/rule.ts";
import { didYouMean, nearest } from "../../../../core/nearest.ts";
import { listOf, quote } from "../../../../core/words.ts";
import { TARGET_KEYS } from "../../model/mounts.ts";
import type { Mount } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

const TYPES = ["bind", "cache", "tmpfs", "secret", "ssh"];
const SHARING = ["shared", "private", "locked"];
const SWITCHES = ["readonly", "ro", "readwrite", "rw", "required"];
const KEYS = [
  "type",
  "from",
  "source",
  "src",
  "id",
  "sharing",
  "size",
  "mode",
  "uid",
  "gid",
  "env",
  ...TARGET_KEYS,
  ...SWITCHES,
];
const OWNED = ["secret", "ssh", "cache"];
const ONLY_FOR = new Map([
  ["sharing", ["cache"]],
  ["size", ["tmpfs"]],
  ["required", ["secret", "ssh"]],
  ["mode", OWNED],
  ["uid", OWNED],
  ["gid", OWNED],
]);
/** Buildah's, and so usual in a Containerfile. */
const OTHER_BUILDERS = new Set([
  "z",
  "u",
  "relabel",
  "bind-propagation",
  "tmpfs-size",
  "tmpfs-mode",
  "tmpcopyup",
  "nosuid",
  "nodev",
  "noexec",
]);

/** A slip of a known word is an error; any other word may be newer than we are. */
function unknown(word: string, what: string, known: string[]): Omit<Problem, "at"> {
  const message = `${quote(word)} is not ${what} that shipgate knows.`;
  if (word.length > 3 && nearest(word, known)) return { message, suggestion: didYouMean(word, known) };
  return { severity: "warning", message, suggestion: "Check that your builder has it." };
}

function faultOf({ type, fields, target }: Mount): Omit<Problem, "at"> | undefined {
  if (fields.some(([key, value]) => key === "type" && value?.includes("$"))) return undefined;
  if (!TYPES.includes(type)) return unknown(type, "a type of mount", TYPES);
  for (const [key, value] of fields) {
    if (OTHER_BUILDERS.has(key)) continue;
    if (!KEYS.includes(key)) return unknown(key, "a mount option", KEYS);
    if (value === undefined && !SWITCHES.includes(key)) {
      return { message: `The mount option ${quote(key)} has no value.`, suggestion: `Write ${quote(`${key}=…`)}.` };
    }
    const types = ONLY_FOR.get(key);
    if (types && !types.includes(type)) {
      return {
        message: `A ${type} mount cannot have ${quote(key)}.`,
        suggestion: `Remove it; it is for ${listOf(types)} mounts.`,
      };
    }
    if (key === "sharing" && !value!.includes("$") && !SHARING.includes(value!.toLowerCase())) {
      return { message: `${quote(value!)} is not a way of sharing a cache.`, suggestion: didYouMean(value!, SHARING) };
    }
  }
  if (target !== undefined || type === "ssh") return undefined;
  if (type !== "secret") return { message: `This ${type} mount has no target.`, suggestion: "Add `target=/path`." };
  const isNamed = fields.some(([key]) => ["id", "source", "src"].includes(key));
  return isNamed ? undefined : { message: "This secret mount names no secret.", suggestion: "Add `id=name`." };
}

export const invalidMount: DockerfileRule = {
  name: "dockerfile/invalid-mount",
  severity: "error",
  summary: "A `--mount` has a wrong type or option, or lacks its target.",
  reason: "The build stops at that RUN.",
  examples: {
    bad: "FROM golang:1.24\nRUN --mount=type=cache,taget=/go/pkg go build ./...\n",
    good: "FROM golang:1.24\nRUN --mount=type=cache,target=/go/pkg go build ./...\n",
  },
  check({ steps }, report) {
    for (const { mounts, state } of steps("RUN")) {
      for (const mount of mounts) {
        // With no target, a mount lands on the working folder, which the builder refuses only when that is the root.
        const fault = mount.flag.value ? faultOf({ ...mount, target: mount.target ?? state.workdir }) : undefined;
        if (fault) report({ at: mount.flag, ...fault });
      }
    }
  },
};
