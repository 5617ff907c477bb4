import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { plainEnv, scratchRoot } from "./measure.mjs";

const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));

export function git(cwd, args, input) {
  const identity = ["-c", "user.name=Dev", "-c", "user.email=dev@example.com"];
  return execFileSync("git", [...identity, ...args], {
    cwd,
    env: plainEnv,
    input,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

export function commit(folder, message, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  git(folder, ["add", "--all"]);
  git(folder, ["commit", "--quiet", "--allow-empty", "-m", message]);
  return git(folder, ["rev-parse", "HEAD"]);
}

export function repository(files) {
  const folder = fs.mkdtempSync(path.join(scratchRoot, "repo-"));
  git(folder, ["init", "--quiet", "--initial-branch=main"]);
  git(folder, ["config", "gc.auto", "0"]);
  // gitlab-ci-local takes a repository with no remote to be on gitlab.com.
  git(folder, ["remote", "add", "origin", "http://127.0.0.1:9/acme/shop.git"]);
  if (files) commit(folder, "chore: start", files);
  return folder;
}

export const dockerfile = (index, steps = 2) => `FROM golang:1.24 AS build
WORKDIR /src
COPY . .
RUN go build -o /out/app${index} ./cmd/app

FROM debian:${index % 3 === 0 ? "latest" : "12"}
RUN apt-get update \\
  && apt-get install -y --no-install-recommends ca-certificates curl \\
  && rm -rf /var/lib/apt/lists/*
${times(steps, (step) => `ENV OPTION_${step}=${step}\nRUN mkdir -p /data/${step} && chown nobody /data/${step}`).join("\n")}
COPY --from=build /out/app${index} /usr/local/bin/app
EXPOSE 8080
CMD ["app"]
`;

export const dockerfiles = (amount) =>
  Object.fromEntries(times(amount, (index) => [`app${index}/Dockerfile`, dockerfile(index)]));

export const otherFiles = (amount) =>
  Object.fromEntries(times(amount, (index) => [`src/${index % 500}/file${index}.ts`, "export {};\n"]));

export const pipeline = (jobs) => `stages: [build, test, deploy]
.base:
  image: node:24
  rules:
    - if: $CI_COMMIT_BRANCH == "main" || $CI_COMMIT_TAG
${times(
  jobs,
  (index) => `job-${index}:
  extends: .base
  stage: ${["build", "test", "deploy"][index % 3]}
  needs: [${index % 3 === 0 ? "" : `job-${index - 1}`}]
  script:
    - echo "step ${index}"
    - make target-${index}`,
).join("\n")}
`;

export function history(commits) {
  const folder = repository();
  const subjects = [
    "feat(api): add option",
    "fix: handle case",
    "docs: explain part",
    "parser: accept form",
    "Remove the old flag",
  ];
  const stream = times(commits, (index) => {
    const message = `${subjects[index % 5]} ${index}\n\nWhy change ${index} was needed, and what it does about that.\n\nCloses #${index + 1}\n`;
    return `commit refs/heads/main\ncommitter Dev <dev@example.com> ${1_600_000_000 + index * 600} +0000\ndata ${message.length}\n${message}\n`;
  });
  git(folder, ["fast-import", "--quiet"], stream.join(""));
  return folder;
}
