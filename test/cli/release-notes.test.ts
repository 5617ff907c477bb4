import fs from "node:fs";
import path from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { releaseNotesCommand } from "../../src/cli/release-notes.ts";
import { commit, git, readText, repository, scratch } from "../support/repository.ts";

const { writeSync } = fs;
const home = process.cwd();
afterEach(() => {
  process.chdir(home);
  vi.restoreAllMocks();
});

async function run(folder, line) {
  const printed = { stdout: "", stderr: "" };
  vi.spyOn(fs, "writeSync").mockImplementation((descriptor, bytes, ...rest) => {
    if (descriptor > 2) return writeSync(descriptor, bytes, ...rest);
    printed[descriptor === 1 ? "stdout" : "stderr"] += String(bytes);
    return bytes.length;
  });
  process.chdir(folder);
  const status = await releaseNotesCommand.run(line.split(" "));
  return { status, ...printed };
}

function project(files = {}) {
  const folder = repository(files);
  git(folder, "tag", "v1.0.0");
  commit(folder, "feat(map): add depth lines (#3)");
  git(folder, "tag", "v1.1.0");
  return folder;
}

it("prints the notes, says the base, and gates as told", async () => {
  const folder = project();
  git(folder, "remote", "add", "origin", "git@github.com:acme/tide.git");
  const { status, stdout, stderr } = await run(folder, "--tag v1.1.0");
  expect(status).toBe(0);
  expect(stdout).toContain("- Add depth lines ([#3](https://github.com/acme/tide/issues/3))");
  expect(stderr).toContain("since v1.0.0");
  expect(stderr.match(/summary is blank/g)).toHaveLength(1);
  expect((await run(folder, "--fail-on-readiness review")).status).toBe(1);
});

it("lays flags over the spec over the settings", async () => {
  const folder = project({
    ".shipgate.yml":
      "release-notes:\n  title: A\n  summary: A\n  audience: developers\n  scopes: { map: highlights }\n",
    "spec.yml": "title: B\nsummary: B\n",
  });
  const { parameters, ledger } = JSON.parse((await run(folder, "--spec spec.yml --title C --format json")).stdout);
  expect(parameters).toMatchObject({ title: "C", summary: "B", audience: "developers", previousTag: "v1.0.0" });
  expect(ledger[0].section).toBe("Highlights");
});

it("reads a UTF-16 file outside git, and still writes a blocked draft", async () => {
  const folder = scratch({ "in.txt": Buffer.from("\uFEFFfixed: Café\r\n", "utf16le") });
  expect((await run(folder, "--input in.txt")).stdout).toContain("## Fixes\n\n- Café");
  fs.writeFileSync(path.join(folder, "in.txt"), "Just words\n");
  expect((await run(folder, "--input in.txt --source conventional --output out.md")).status).toBe(1);
  expect(readText(folder, "out.md")).toContain("# Unreleased changes");
});

it("updates a changelog in its own encoding, and a second run changes nothing", async () => {
  const [before, after] = ["# Caf\xe9\r\n\r\n", "## [1.0.0]\r\n\r\n- \xe9t\xe9"];
  const folder = project({ "CHANGELOG.md": Buffer.from(before + after, "latin1") });
  for (const _round of [1, 2]) {
    await run(folder, "--changelog CHANGELOG.md --date 2026-05-06");
    const section = "## [1.1.0] - 2026-05-06\r\n\r\n### Added\r\n\r\n- Add depth lines (#3)\r\n\r\n";
    expect(fs.readFileSync(path.join(folder, "CHANGELOG.md"), "latin1")).toBe(before + section + after);
  }
});

it.each([
  ["--input a --tag v1", "cannot take `--tag`"],
  ["--source plain", "Name it with `--input`"],
  ["--tag a --to b", "both end the range"],
  ["--input missing.txt", "there is no such file"],
  ["--input big.txt", "larger than 10 MiB"],
  ["--input small.txt --changelog C.md", "needs a version"],
])("refuses %s", async (line, message) => {
  const folder = scratch({ "small.txt": "fixed: a", "big.txt": line.includes("big") ? "a".repeat(11 << 20) : "" });
  await expect(run(folder, line)).rejects.toThrow(message);
});
