import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkJson, shipgate } from "../support/bundle.ts";
import { BROKEN, CLEAN, HANGS, project, withLines } from "../support/project.ts";
import { git, readText, scratch, writeFiles } from "../support/repository.ts";

const MENDED = BROKEN.replace("install", "install -y");
const checked = ({ files }) => files.filter(({ status }) => status === "checked").map((file) => file.path);

test("text shows the place, the line with a marker, and the mend, with no colour in a pipe", async () => {
  const { status, stdout, stderr } = await shipgate(project({ Dockerfile: BROKEN }), ["check"]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/^Dockerfile:2:23: error: .*DL0002.*\n {4}2 \| RUN .*\n {6}\| {23}\^+\n {6}help: /);
  expect(stdout).toMatch(/\nFailed: 1 error\. 1 file checked\. `--fix` mends 1\.\n$/);
  expect(stdout).not.toContain("\x1b");
});

test("JSON keeps the contract's fields", async () => {
  const report = await checkJson(project({ Dockerfile: BROKEN }));
  expect(report).toMatchObject({
    exit: 1,
    schemaVersion: 1,
    status: "failed",
    files: [{ path: "Dockerfile", kind: "dockerfile", status: "checked" }],
    gates: [],
  });
  expect(report.findings).toMatchObject([
    {
      aliases: expect.arrayContaining(["DL0002"]),
      severity: "error",
      line: 2,
      column: 23,
      endLine: 2,
      isNew: true,
      fix: { safe: true, edits: [{ line: 2 }] },
    },
  ]);
  expect(report.findings[0].fingerprint).toMatch(/^[0-9a-f]{16}$/);
});

describe("finding files", () => {
  const files = {
    ".devcontainer/Dockerfile": CLEAN,
    "a/Dockerfile/notes.txt": "",
    "a/web.dockerfile": CLEAN,
    "out/Dockerfile": CLEAN,
    "vendor/x/Dockerfile": BROKEN,
    "node_modules/x/Dockerfile": BROKEN,
    ".gitignore": "out\nnode_modules\n",
  };

  test("leaves out what is ignored or vendored, until it is named", async () => {
    const folder = project(files);
    expect(checked(await checkJson(folder))).toEqual([".devcontainer/Dockerfile", "Dockerfile", "a/web.dockerfile"]);
    expect(checked(await checkJson(folder, "out", "vendor/x", "**/*.dockerfile"))).toEqual([
      "a/web.dockerfile",
      "out/Dockerfile",
      "vendor/x/Dockerfile",
    ]);
  });

  test("works outside git, in a sub-folder, and on a file elsewhere", async () => {
    const folder = scratch(files);
    expect(checked(await checkJson(folder))).toEqual([
      ".devcontainer/Dockerfile",
      "a/web.dockerfile",
      "out/Dockerfile",
    ]);
    expect(checked(await checkJson(path.join(project(files), "a")))).toEqual(["web.dockerfile"]);
    expect(checked(await checkJson(scratch(), path.join(folder, "out/Dockerfile")))).toEqual([
      `../${path.basename(folder)}/out/Dockerfile`,
    ]);
  });

  test("a binary file and a link out of the repository are errors, and the run goes on", async () => {
    const folder = project({ "binary.Dockerfile": Buffer.from([0x7f, 0, 0, 0, 1, 2, 0, 0]), "z.Dockerfile": BROKEN });
    fs.symlinkSync(
      path.join(scratch({ private: "FROM private-text" }), "private"),
      path.join(folder, "link.Dockerfile"),
    );
    fs.symlinkSync(".git/config", path.join(folder, "git.Dockerfile"));
    const report = await checkJson(folder);
    expect(report.findings.map(({ rule }) => rule.split("/")[0])).toEqual([
      "shipgate",
      "shipgate",
      "shipgate",
      "dockerfile",
    ]);
    expect(JSON.stringify(report)).not.toContain("private-text");
  });

  test("--kind says what a file or stdin is, and a name may look like a flag", async () => {
    const folder = scratch({ "--image": BROKEN });
    expect((await checkJson(folder, "--kind", "dockerfile", "--", "--image")).exit).toBe(1);
    expect(await shipgate(folder, ["check", "-"], { input: BROKEN })).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^stdin:2:/),
    });
  });
});

describe("fixes", () => {
  test.each([
    ["CRLF with a mark", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["Windows-1252", (text) => Buffer.from(`# caf\xe9\n${text}`, "latin1")],
  ])("--fix writes %s back as it was read, and keeps the mode", async (_name, saved) => {
    const file = path.join(project({ Dockerfile: saved(BROKEN) }), "Dockerfile");
    fs.chmodSync(file, 0o750);
    await shipgate(path.dirname(file), ["check", "--fix"]);
    expect([fs.readFileSync(file), fs.statSync(file).mode & 0o777]).toEqual([saved(MENDED), 0o750]);
  });

  test("--diff is a patch, and --stdout and stdin give the whole file; none writes", async () => {
    const folder = project({ Dockerfile: BROKEN });
    expect((await shipgate(folder, ["check", "--stdout", "Dockerfile"])).stdout).toBe(MENDED);
    expect(await shipgate(folder, ["check", "--fix", "-"], { input: BROKEN })).toMatchObject({
      status: 0,
      stdout: MENDED,
    });
    const { status, stdout } = await shipgate(folder, ["check", "--diff"]);
    expect([status, readText(folder, "Dockerfile")]).toEqual([1, BROKEN]);
    git(writeFiles(folder, { patch: stdout }), "apply", "patch");
    expect(readText(folder, "Dockerfile")).toBe(MENDED);
  });

  test("--fix-rule keeps to one rule, and a diff quotes no secret", async () => {
    const folder = project({
      Dockerfile: withLines(CLEAN, "MAINTAINER shop", "ENV DB_PASSWORD=hunter2hunter2", HANGS),
    });
    const { stdout, stderr } = await shipgate(folder, ["check", "--diff", "--fix-rule", "DL0002"]);
    expect(stdout.match(/^\+\w+/gm)).toEqual(["+RUN"]);
    expect(stdout + stderr).not.toContain("hunter2");
  });
});

test("one run writes several reports, each in the format that its name tells", async () => {
  const folder = project({ Dockerfile: BROKEN });
  const { status, stdout } = await shipgate(folder, [
    "check",
    "--output",
    "out/a.sarif",
    "--report",
    "b.xml",
    "--report",
    "codequality=c.json",
  ]);
  expect([status, stdout]).toEqual([1, ""]);
  expect([readText(folder, "out/a.sarif"), readText(folder, "b.xml"), readText(folder, "c.json")]).toEqual(
    ['"2.1.0"', "<testsuites", "check_name"].map((mark) => expect.stringContaining(mark)),
  );
});

test("an unknown base makes every finding count, and says so", async () => {
  expect(await checkJson(project({ Dockerfile: BROKEN }), "--base", "mian")).toMatchObject({
    exit: 1,
    notices: [expect.stringContaining("`mian`. Use `main`")],
  });
});

test.each([
  [["chek"], "Did you mean `check`?"],
  [["check", "--fail-onn", "error"], "Did you mean `--fail-on`?"],
  [["check", "--format", "sarrif"], "Did you mean `sarif`?"],
  [["check", "--base"], "`--base` needs a value"],
  [["check", "--base=--output=x"], "is not a ref"],
  [["check", "missing"], "no file or folder `missing`"],
  [["check", "app.sh"], "`--kind`"],
  [["check", "--output", "app.sh/x"], "cannot be written"],
  [["rules", "dockerfile/latest-tga"], "Did you mean `dockerfile/latest-tag`?"],
])("%j exits 2 with one line that says why", async (args, message) => {
  const { status, stdout, stderr } = await shipgate(project(), args);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
  expect(stderr).toContain(message);
});

test("help and rules explain themselves", async () => {
  const printed = async (...args) => (await shipgate(scratch(), args)).stdout;
  expect(await printed("--help")).toMatch(/check[^]*release-notes/);
  expect(await printed("check", "-h")).toContain("--fail-on error|warning|info|never");
  expect(await printed("rules", "dl3007")).toMatch(/^dockerfile\/latest-tag[^]*Reported:[^]*Passes:/);
});
