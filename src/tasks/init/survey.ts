import type { HostFlavour } from "../../core/pull-request.ts";
import { tryRead } from "../../core/repo-view.ts";
import type { WorkingTree } from "../../repo/working-tree.ts";

export const PIPELINE_FILE = ".gitlab-ci.yml";
const HOSTS = ["github", "gitlab"] as const;

export interface HostGuess {
  host: HostFlavour;
  /** Finishes "since …". */
  reason: string;
}

export function guessHost(tree: WorkingTree): HostGuess {
  const url = tree.git?.ask(["config", "--get", "remote.origin.url"]) ?? "";
  // Only the server's name counts, not a project that is named after a host.
  const server = /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/:]+)/.exec(url)?.[1]?.toLowerCase() ?? "";
  const named = HOSTS.find((host) => server.includes(host));
  if (named) return { host: named, reason: "`origin` is there" };
  if (tree.has(PIPELINE_FILE)) return { host: "gitlab", reason: `there is a \`${PIPELINE_FILE}\`` };
  const withFolder = HOSTS.find((host) => tree.hasFolder(`.${host}`));
  if (withFolder) return { host: withFolder, reason: `there is a \`.${withFolder}\` folder` };
  return { host: "github", reason: "nothing names a host; `--host gitlab` is the other" };
}

export function defaultBranch({ git }: WorkingTree): string {
  const target = (ref: string) => git?.ask(["symbolic-ref", "--quiet", ref])?.trim();
  const exists = (ref: string) => git?.ask(["rev-parse", "--quiet", "--verify", ref]) !== undefined;
  return (
    target("refs/remotes/origin/HEAD")?.replace("refs/remotes/origin/", "") ??
    ["main", "master"].find((name) => exists(`refs/remotes/origin/${name}`) || exists(`refs/heads/${name}`)) ??
    target("HEAD")?.replace("refs/heads/", "") ??
    "main"
  );
}

/** The workflow or pipeline that runs shipgate already. */
export function fileThatRuns(tree: WorkingTree, host: HostFlavour, repository: string): string | undefined {
  const files =
    host === "gitlab"
      ? [PIPELINE_FILE]
      : tree.paths().filter((path) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(path));
  const names = ["/shipgate", repository.toLowerCase()].map((name) => `${name}${host === "gitlab" ? "/check" : "@"}`);
  const runs = (line: string) =>
    /^[ -]*(?:uses|component):/.test(line) && names.some((name) => line.toLowerCase().includes(name));
  return files.find((path) => tryRead(tree, path)?.text.split("\n").some(runs));
}
