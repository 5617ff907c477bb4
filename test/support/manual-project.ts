import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./bundle.ts";
import { commit, git, readText, repository, scratch, writeFiles } from "./repository.ts";

/** Every file and tag that the commands in the docs name. */
function build() {
  const folder = repository();
  fs.cpSync(path.join(ROOT, "examples"), path.join(folder, "examples"), { recursive: true });
  commit(folder, "chore: start", {
    Dockerfile: readText(ROOT, "examples/dockerfiles/node.Dockerfile"),
    ".gitlab-ci.yml": "test:\n  script: make\n",
    "package.json": '{ "name": "shop", "scripts": { "start": "node server.js" } }\n',
    "monitoring.txt": "scrape_configs: []\n",
    "hosts.csv": "host,port\nweb1,9100\n",
    "story.md":
      "# Gift cards\n\nAs a shopper, I want to redeem a gift card so that I pay less.\n\n## Acceptance criteria\n\n- The total drops by the card's value\n\n## Edge cases\n\n- An expired card is refused\n- An empty code is refused\n",
    "reports/unit.xml": '<testsuite><testcase name="AC-01 redeems a card"/></testsuite>\n',
    "changes.txt": "Added: gift cards\n",
  });
  for (const tag of ["v2.3.0", "api-v1.4.0"]) git(folder, "tag", tag);
  commit(folder, "feat(api): add gift cards", { "packages/api/cards.js": "export {};\n" });
  for (const tag of ["v2.4.0", "api-v1.5.0"]) git(folder, "tag", tag);
  return folder;
}

let original;

/** A fresh copy, with a page's own files, and without the file that `command` is to write. */
export function manualProject(files, command = "") {
  const folder = scratch();
  fs.cpSync((original ??= build()), folder, { recursive: true });
  const output = /--output (\S+)/.exec(command)?.[1];
  if (output) fs.rmSync(path.join(folder, output), { force: true });
  return writeFiles(folder, files);
}
