import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inject } from "vitest";

const root = inject("root");

/** A terminal with no CI host and no personal git settings. */
export const plainEnv = {
  PATH: process.env.PATH,
  HOME: root,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Dev",
  GIT_AUTHOR_EMAIL: "dev@example.com",
  GIT_COMMITTER_NAME: "Dev",
  GIT_COMMITTER_EMAIL: "dev@example.com",
};

/** Writes each file, or deletes it when its content is null. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries<string | Uint8Array | null>(files)) {
    const target = path.join(folder, name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (content === null) fs.rmSync(target);
    else fs.writeFileSync(target, content);
  }
  return folder;
}

export const scratch = (files = {}) => writeFiles(fs.mkdtempSync(path.join(root, "case-")), files);

export const readText = (...parts) => fs.readFileSync(path.join(...parts), "utf8");

export function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, env: plainEnv, encoding: "utf8", stdio: "pipe" }).trim();
}

/** Commits `files` and whatever else has changed; returns the commit's id. */
export function commit(folder, message, files = {}) {
  writeFiles(folder, files);
  git(folder, "add", "--all");
  git(folder, "commit", "--quiet", "--allow-empty", "--cleanup=verbatim", "-m", message);
  return git(folder, "rev-parse", "HEAD");
}

/** A new repository on `main`, with one commit if given files. */
export function repository(files?) {
  const folder = scratch();
  git(folder, "init", "--quiet", "--initial-branch=main");
  if (files) commit(folder, "chore: start", files);
  return folder;
}
