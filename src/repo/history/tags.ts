import type { Tag } from "../../core/history.ts";
import type { Git } from "../git.ts";

const FIELDS = ["refname:strip=2", "creatordate:iso-strict", "objecttype", "objectname", "*objecttype", "*objectname"];

/** Every tag that leads to a commit. */
export function readTags(git: Git): Tag[] {
  const format = FIELDS.map((field) => `%(${field})`).join(" ");
  const lines = git.run(["for-each-ref", `--format=${format}`, "refs/tags"]).split("\n");
  return lines.flatMap((line) => {
    const [name = "", date = "", type, id, innerType, innerId] = line.split(" ");
    const nested = innerType === "tag" ? git.commitOf(`refs/tags/${name}`) : undefined;
    const commit = type === "commit" ? id : innerType === "commit" ? innerId : nested;
    return commit ? [{ name, commit, date }] : [];
  });
}

export function tagsReachableFrom(git: Git, commit: string): Set<string> {
  const names = git.run(["for-each-ref", `--merged=${commit}`, "--format=%(refname:strip=2)", "refs/tags"]);
  return new Set(names.split("\n"));
}

/** An annotated tag's message without its signature; empty for a lightweight tag. */
export function tagMessage(git: Git, name: string): string {
  const object = git.ask(["cat-file", "tag", `refs/tags/${name}`]) ?? "";
  const start = object.indexOf("\n\n");
  if (start < 0) return "";
  return object
    .slice(start)
    .split(/^-----BEGIN (?:PGP SIGNATURE|SSH SIGNATURE|SIGNED MESSAGE)-----$/m)[0]!
    .trim();
}
