import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { GENERATORS } from "../../src/engines/generators.ts";
import { cli } from "../support/cli.ts";
import { commit, git, readText, repository, scratch, writeFiles } from "../support/repository.ts";

const filesIn = (folder) => fs.readdirSync(folder).sort();

test("alone, lists the generators, and each has its own help", async () => {
  const folder = scratch();
  const { status, stdout } = await cli(folder, "generate");
  expect(status).toBe(0);
  for (const entry of GENERATORS) {
    expect(stdout).toMatch(new RegExp(`^ +${entry.name} `, "m"));
    const help = await cli(folder, `generate ${entry.name} --help`);
    for (const key of Object.keys((await entry.load()).options))
      expect(help.stdout).toMatch(new RegExp(`--(\\[no-\\])?${key}\\b`));
  }
});

test("prints by default, and lays flags over the spec", async () => {
  const folder = scratch({ "spec.yml": "port: 81\nserver-name: a.test\n" });
  const { status, stdout, stderr } = await cli(
    folder,
    "generate nginx --spec spec.yml --port 82 --settings {etag:\tfalse}",
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/listen 82;\s+server_name a.test;[^]*etag off;/);
  expect(stderr).toContain("ready");
  expect(filesIn(folder)).toEqual(["spec.yml"]);
});

test("a spec gives the same bytes in any encoding, and keeps `3.10`", async () => {
  const spec = "name: Café\npython-version: 3.10\n";
  const crlf = spec.replaceAll("\n", "\r\n");
  const variants = [spec, `\uFEFF${crlf}`, Buffer.from(`\uFEFF${crlf}`, "utf16le"), Buffer.from(crlf, "latin1")];
  const texts = new Set();
  for (const content of variants)
    texts.add((await cli(scratch({ s: content }), "generate github-workflow --spec s")).stdout);
  expect([...texts]).toEqual([expect.stringMatching(/Café[^]*"3\.10"/)]);
});

test.each([
  ["generate ngnix", "`nginx`"],
  ["generate tsconfig", "`typescript`"],
  ["generate nginx --spec typo.yml", "`port`"],
  ["generate nginx --check", "--output"],
  ["generate nginx --output a --check --force", "Use one"],
  ["generate --check", "`generated`"],
])("`%s` cannot run, and names %s", async (line, wayOut) => {
  const result = await cli(scratch({ "typo.yml": "prot: 80\n" }), line);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(wayOut) });
});

describe("--output", () => {
  test("writes the file and its companion, and a second run changes nothing", async () => {
    const folder = scratch();
    const line = "generate dockerfile --output app/Dockerfile";
    expect(await cli(folder, line)).toMatchObject({ status: 0, stdout: "" });
    expect(filesIn(path.join(folder, "app"))).toEqual([".dockerignore", "Dockerfile"]);
    expect(readText(folder, "app/Dockerfile")).toBe((await cli(folder, "generate dockerfile")).stdout);
    expect(await cli(folder, line)).toMatchObject({ status: 0, stderr: expect.stringContaining("up to date") });
  });

  test("shows the diff in place of replacing a file, until forced", async () => {
    const folder = scratch({ Dockerfile: "FROM mine\n" });
    const { status, stdout, stderr } = await cli(folder, "generate dockerfile --output Dockerfile");
    expect([status, filesIn(folder), readText(folder, "Dockerfile")]).toEqual([1, ["Dockerfile"], "FROM mine\n"]);
    expect(stdout).toContain("-FROM mine\n+FROM node:");
    expect(stderr).toContain("`--force`");
    expect((await cli(folder, "generate dockerfile --output Dockerfile --force")).status).toBe(0);
    expect(readText(folder, "Dockerfile")).toMatch(/^FROM node:/);
  });

  test("leaves a different companion, and says how to keep it", async () => {
    const folder = scratch({ ".dockerignore": "mine\n" });
    const { status, stderr } = await cli(folder, "generate dockerfile --output Dockerfile");
    expect([status, stderr]).toEqual([1, expect.stringContaining("`dockerignore: false`")]);
    expect((await cli(folder, "generate dockerfile --output Dockerfile --force --no-dockerignore")).status).toBe(0);
    expect(readText(folder, ".dockerignore")).toBe("mine\n");
  });

  test("writes nothing that has a blocker, even when forced", async () => {
    const folder = scratch({ "a.conf": "mine", "spec.yml": "proxy-pass: nowhere" });
    expect((await cli(folder, "generate nginx --spec spec.yml --output a.conf --force")).status).toBe(1);
    expect(readText(folder, "a.conf")).toBe("mine");
  });

  test("with --check writes nothing, and minds no line endings", async () => {
    const folder = scratch();
    const line = "generate nginx --output a.conf --check";
    expect([(await cli(folder, line)).status, filesIn(folder)]).toEqual([1, []]);
    writeFiles(folder, { "a.conf": (await cli(folder, "generate nginx")).stdout.replaceAll("\n", "\r\n") });
    expect((await cli(folder, line)).status).toBe(0);
    expect((await cli(folder, `${line} --port 81`)).status).toBe(1);
  });
});

describe("files that the settings list", () => {
  const listing = (...entries) => ({ ".shipgate.yml": JSON.stringify({ generated: entries }) });
  const NGINX = { output: "site.conf", generator: "nginx", spec: "site.yml" };

  async function upToDate() {
    const folder = repository({
      ...listing(NGINX, { output: "index.html", generator: "html", spec: { title: "A" } }),
      "site.yml": "port: 81",
    });
    expect((await cli(folder, "generate --force")).status).toBe(0);
    commit(folder, "chore: generate");
    return folder;
  }

  const checked = async (folder, flags = "") => {
    const { status, stdout } = await cli(folder, `check --format json${flags}`);
    return [
      status,
      ...JSON.parse(stdout)
        .gates.filter(({ id }) => id === "generated-file")
        .map((gate) => gate.status),
    ];
  };

  test.each([
    ["an edit", { "site.conf": "mine" }],
    ["a new spec", { "site.yml": "port: 82" }],
    ["a missing file", { "index.html": null }],
    ["a missing spec", { "site.yml": null }],
    ["a wrong spec", { "site.yml": "port: none" }],
  ])("%s fails `generate --check` and `check`", async (_kind, change) => {
    const folder = await upToDate();
    expect(await checked(folder)).toEqual([0, "ready"]);
    commit(folder, "fix: change", change);
    expect((await cli(folder, "generate --check")).status).toBe(1);
    expect(await checked(folder, " --base HEAD~1")).toEqual([1, "blocker"]);
    expect(git(folder, "status", "--short")).toBe("");
  });

  test("one run settles files that take defaults from each other", async () => {
    const folder = repository(
      listing(
        { output: "eslint.config.mjs", generator: "eslint" },
        { output: "tsconfig.json", generator: "typescript" },
      ),
    );
    await cli(folder, "generate --force");
    expect((await cli(folder, "generate --check")).status).toBe(0);
  });

  test.each([
    [{ ...NGINX, output: "../site.conf" }, "outside the repository"],
    [{ ...NGINX, output: "site.yml" }, "already"],
    [{ ...NGINX, generator: "ngnix" }, "`nginx`"],
    [{ output: "a" }, "`generator`"],
  ])("the entry %j is refused", async (entry, reason) => {
    expect(await cli(repository(listing(entry)), "generate --force")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(reason),
    });
  });

  test("nothing is written through a link that leaves, or into .git", async () => {
    const outside = scratch();
    const entries = ["out/a.conf", ".git/hooks/pre-commit"].map((output) => ({ output, generator: "nginx" }));
    const folder = repository(listing(...entries));
    fs.symlinkSync(outside, path.join(folder, "out"));
    expect((await cli(folder, "generate --force")).status).toBe(1);
    expect([filesIn(outside), fs.existsSync(path.join(folder, entries[1].output))]).toEqual([[], false]);
  });
});
