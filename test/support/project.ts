import { commit, git, repository, scratch } from "./repository.ts";

export const CLEAN = 'FROM debian:12\nWORKDIR /app\nCOPY app.sh .\nUSER nobody\nCMD ["./app.sh"]\n';

/** Adds lines after the first. */
export const withLines = (dockerfile, ...lines) => dockerfile.replace("\n", `\n${lines.join("\n")}\n`);

/** An error with a safe fix: apt waits for an answer. */
export const HANGS =
  "RUN apt-get update && apt-get install --no-install-recommends curl && rm -rf /var/lib/apt/lists/*";
export const BROKEN = withLines(CLEAN, HANGS);

/** An error with no fix, on a line that differs by `name`. */
export const badPort = (name) => `EXPOSE port-${name}`;

export const project = (files = {}) => repository({ Dockerfile: CLEAN, "app.sh": "echo hi\n", ...files });

/** Commits on the branch `feature`, and returns to `main`. */
export function onFeature(origin, message, files) {
  const exists = git(origin, "branch", "--list", "feature") !== "";
  git(origin, "checkout", "--quiet", ...(exists ? [] : ["-b"]), "feature");
  const head = commit(origin, message, files);
  git(origin, "checkout", "--quiet", "main");
  return head;
}

/** The test merge of `feature` into `main` that a host makes, under `ref`. */
export function testMerge(origin, ref) {
  git(origin, "checkout", "--quiet", "--detach", "main");
  git(origin, "merge", "--quiet", "--no-ff", "-m", "Merge feature", "feature");
  git(origin, "update-ref", ref, "HEAD");
  git(origin, "checkout", "--quiet", "main");
  return git(origin, "rev-parse", ref);
}

/** One ref at a depth, with no other branch or tag, as a CI checkout is. Depth 0 is the whole history. */
export function checkOut(origin, ref, depth = 1) {
  const folder = scratch();
  git(folder, "init", "--quiet");
  git(folder, "remote", "add", "origin", `file://${origin}`);
  const commitId = git(origin, "rev-parse", `${ref}^{commit}`);
  // Older checkouts fetch a tag by its commit, which makes an annotated one lightweight.
  const wanted = ref.startsWith("refs/tags/") ? `+${commitId}:${ref}` : commitId;
  git(folder, "fetch", "--quiet", "--no-tags", ...(depth > 0 ? [`--depth=${depth}`] : []), "origin", wanted);
  git(folder, "checkout", "--quiet", commitId);
  return folder;
}
