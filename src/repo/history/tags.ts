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

/** Walks back from `commit` alone. `for-each-ref --merged` would walk from every later tag too. */
export function tagsReachableFrom(git: Git, commit: string, tags: readonly Tag[]): Set<string> {
  const unseen = new Set(tags.map((tag) => tag.commit));
  const ids = git.bytes(["rev-list", commit, "--"]);
  const length = ids.indexOf("\n");
  for (let at = 0; at < ids.length; at += length + 1) unseen.delete(ids.toString("latin1", at, at + length));
  return new Set(tags.filter((tag) => !unseen.has(tag.commit)).map(({ name }) => name));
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
