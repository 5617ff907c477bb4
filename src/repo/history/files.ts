import { posix } from "node:path";
import type { Git } from "../git.ts";

/** The text of those of `names` that are in a folder at a commit, by path. With no folder, at the repository's top. */
export function filesAt(git: Git, commit: string, folder: string | undefined, names: readonly string[]) {
  const paths = names.map((name) => posix.join(folder ?? ".", name));
  const listing = git.run(["ls-tree", "-z", ...(folder ? [] : ["--full-tree"]), commit, "--", ...paths]);
  const files = new Map<string, string>();
  for (const line of listing.split("\0")) {
    const [, id, path] = /^100\d+ blob (\w+)\t(.*)/s.exec(line) ?? [];
    if (id && path) files.set(path, git.run(["cat-file", "blob", id]));
  }
  return files;
}

export function existsAt(git: Git, commit: string, path: string): boolean {
  return git.run(["ls-tree", commit, "--", path]) !== "";
}

/** The web address of `origin`, without credentials, when its host's name says that it is GitHub or GitLab. */
export function originUrl(git: Git): string | undefined {
  const remote = git.ask(["config", "--get", "remote.origin.url"]) ?? "";
  const address = remote.includes("://") ? remote : remote.replace(/^([^/:]+):\/?/, "ssh://$1/");
  if (!URL.canParse(address)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(address);
  if (!/\b(?:github|gitlab)\b/.test(hostname)) return undefined;
  const site = protocol.startsWith("http")
    ? `${protocol}//${host}`
    : `https://${hostname.replace(/^(?:alt)?ssh\./, "")}`;
  return site + pathname.replace(/(?:\.git)?\/?$/, "");
}
