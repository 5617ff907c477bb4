import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { Git } from "../../src/repo/git.ts";
import { changeReadiness, releaseNotes } from "../../src/tasks/release-notes/index.ts";
import { commit, git, repository, scratch } from "../support/repository.ts";

let files = 0;
const change = (folder, message, content?) => commit(folder, message, content ?? { [`file-${files++}.txt`]: "x\n" });

/** Each step is a commit message, or a git command that starts with `$ `. */
function history(...steps) {
  const folder = repository();
  for (const step of steps) {
    if (Array.isArray(step)) change(folder, step[0], step[1]);
    else if (step.startsWith("$ ")) git(folder, ...step.slice(2).split(" "));
    else change(folder, step);
  }
  return folder;
}

function shallowClone(folder, depth) {
  const clone = scratch();
  git(clone, "clone", "--quiet", `--depth=${depth}`, pathToFileURL(folder).href, ".");
  return clone;
}

const notesOf = (folder, request = {}) => releaseNotes({ git: new Git(folder), ...request });
const bullets = (notes) => notes.draft.text.match(/(?<=^- ).*/gm) ?? [];
const gate = (gates, id) => gates.find((candidate) => candidate.id === id);
const reviewEnds = async () => [
  { path: "Dockerfile", change: "Port 80 became 8080.", upgradeNote: "Publish port 8080." },
];

describe("releaseNotes", () => {
  const released = history(
    "feat: old",
    "$ tag v1.0.0",
    "feat: maps (#2)",
    "fix: pans",
    "chore: tidy",
    "$ tag v1.1.0 -m Calmer.",
    "feat!: drop XML",
  );

  it("drafts a tag", async () => {
    const notes = await notesOf(released, {
      tag: "v1.1.0",
      repositoryUrl: "https://git.example.com/g/tide",
      flavour: "gitlab",
    });
    expect(notes).toMatchObject({ previousTag: "v1.0.0", nextVersion: "1.1.0", isLatest: true, isPrerelease: false });
    expect(notes.draft.text).toBe(`# tide 1.1.0\n\n${notes.body}`);
    expect(notes.body).toContain("Calmer.");
    expect(notes.body).toContain("(https://git.example.com/g/tide/-/compare/v1.0.0...v1.1.0)");
    expect(notes.draft.ledger.rows.map((row) => row.disposition)).toEqual(["listed", "listed", "hidden"]);
    expect(notes.draft.gates.filter(({ status }) => status !== "ready")).toEqual([]);
  });

  it("drafts unreleased work, a planned version, and a given range", async () => {
    expect(await notesOf(released)).toMatchObject({ previousTag: "v1.1.0", nextVersion: "2.0.0", version: "" });
    const planned = await notesOf(released, { spec: { version: "1.2.0" } });
    expect(gate(planned.draft.gates, "version-bump").action).toContain("2.0.0");
    expect(bullets(await notesOf(released, { from: "HEAD~3", to: "HEAD~1" }))).toEqual(["Pans"]);
    expect((await notesOf(released, { spec: { "previous-version": "1.0.0" } })).previousTag).toBe("v1.0.0");
  });

  it.each([
    [{ tag: "1.1.0" }, "There is no tag `1.1.0` here. Did you mean `v1.1.0`?"],
    [{ from: "--all" }, "There is no tag, branch or commit `--all`"],
    [{ path: "nowhere" }, "There is no `nowhere`"],
    [{ spec: { titel: "x" } }, "Did you mean `title`?"],
  ])("refuses %j", (request, message) => expect(notesOf(released, request)).rejects.toThrow(message));

  it("refuses a folder with no git, and a repository with no commits", async () => {
    await expect(notesOf(scratch())).rejects.toThrow("is not in a git repository");
    await expect(notesOf(repository())).rejects.toThrow("no commits yet");
  });

  it("blocks on a shallow clone only when it cuts the range", async () => {
    const status = async (depth) =>
      gate((await notesOf(shallowClone(released, depth), { tag: "v1.1.0" })).draft.gates, "history").status;
    expect([await status(3), await status(5)]).toEqual(["blocker", "ready"]);
  });

  it("blocks an empty release, and only reviews one of maintenance", async () => {
    const folder = history("feat: a", "$ tag v1.0.0", "$ tag v1.0.1", "chore: b", "$ tag v1.0.2");
    const status = async (tag) => gate((await notesOf(folder, { tag })).draft.gates, "change-coverage").status;
    expect([await status("v1.0.1"), await status("v1.0.2")]).toEqual(["blocker", "review"]);
  });

  it.each([
    ["picked to main", ["$ switch -c hot v1.0.0", "fix: leak", "$ tag v1.0.1", "$ switch main", "$ cherry-pick hot"]],
    [
      "picked from main",
      ["fix: leak", "$ switch -c hot v1.0.0", "$ cherry-pick -x main", "$ tag v1.0.1", "$ switch main"],
    ],
    [
      "merged back",
      [
        "fix: leak",
        "$ switch -c hot v1.0.0",
        "$ cherry-pick main",
        "$ tag v1.0.1",
        "$ switch main",
        "$ merge --no-edit hot",
      ],
    ],
    [
      "written twice",
      [
        ["fix: leak", { a: "1" }],
        "$ switch -c hot v1.0.0",
        ["Backport it", { a: "1" }],
        "$ tag v1.0.1",
        "$ switch main",
      ],
    ],
  ])("does not announce again a hotfix that was %s", async (_name, steps) => {
    const folder = history("feat: old", "$ tag v1.0.0", "feat: maps", ...steps, "$ tag v1.1.0");
    const notes = await notesOf(folder, { tag: "v1.1.0" });
    expect(bullets(notes)).toEqual(["Maps"]);
    expect(notes.draft.ledger.rows.map((row) => row.reason)).toContain("Already released in v1.0.1.");
    expect((await notesOf(folder, { tag: "v1.0.1" })).isLatest).toBe(false);
  });

  it("keeps to one package's tags, folder and manifest", async () => {
    const manifest = { "pkg/api/package.json": '{"version":"1.0.0"}' };
    const folder = history(
      ["feat: start", manifest],
      "$ tag api@1.0.0",
      ["fix: api", { "pkg/api/a": "" }],
      ["fix: ui", { "pkg/api-ui/a": "" }],
      "$ tag api-ui@1.0.5",
      "$ tag api@1.1.0",
    );
    const notes = await notesOf(folder, { path: "./pkg/api/" });
    expect([notes.previousTag, notes.version, bullets(notes)]).toEqual(["api@1.0.0", "1.1.0", ["Api"]]);
    expect(notes.draft.ledger.rows[1].reason).toBe("Does not touch pkg/api.");
    expect(gate(notes.draft.gates, "manifest-version").evidence).toContain("pkg/api/package.json has version `1.0.0`");
  });

  it("does not compare a tag with a private manifest that releases ignore", async () => {
    const folder = history(
      ["feat: a", { "package.json": '{"private":true,"version":"1.0.0"}' }],
      "$ tag v4.0.0",
      "fix: b",
      "$ tag v4.0.1",
    );
    expect(gate((await notesOf(folder)).draft.gates, "manifest-version")).toBeUndefined();
  });

  it("corrects a guess by the files that changed", async () => {
    const folder = history(
      "feat: old",
      "$ tag v1.0.0",
      ["Add more margin", { "test/a.js": "" }],
      ["Add maps", { "test/b.js": "", "b.js": "" }],
    );
    expect(bullets(await notesOf(folder))).toEqual(["Add maps"]);
  });

  it("uses pull requests, and does without them", async () => {
    const request = {
      number: 2,
      title: "feat: nautical maps",
      body: "",
      labels: [],
      author: "mira",
      firstContribution: true,
    };
    const notes = await notesOf(released, { tag: "v1.1.0", lookUp: async (ids) => new Map([[ids[0], request]]) });
    expect(bullets(notes)).toEqual(["Nautical maps (#2)", "Pans", "mira made their first contribution in #2"]);
    const failed = await notesOf(released, { tag: "v1.1.0", lookUp: () => Promise.reject(new Error("HTTP 403")) });
    expect([bullets(failed), failed.draft.warnings]).toEqual([
      ["Maps (#2)", "Pans"],
      [expect.stringContaining("HTTP 403")],
    ]);
  });

  it("reviews operational changes, and lists them in the handoff", async () => {
    const { draft } = await notesOf(released, { tag: "v1.1.0", reviewEnds, spec: { style: "internal" } });
    expect(gate(draft.gates, "operational-change-1")).toMatchObject({
      status: "review",
      action: expect.stringContaining("Publish port 8080."),
    });
    expect(draft.text).toContain("- `Dockerfile`: Port 80 became 8080.");
  });

  it("shortens the body, and not the text, for the host", async () => {
    const lines = Array.from({ length: 900 }, (_, index) => `* fix: ${"é".repeat(20)} ${"long ".repeat(22)}${index}`);
    const folder = repository();
    git(folder, "commit", "--allow-empty", "-m", "feat: all", ...lines.flatMap((line) => ["-m", line]));
    const { body, draft } = await notesOf(folder);
    expect(body.length).toBeLessThan(125_000);
    expect(body).toContain("…and 644 more entries");
    expect(draft.text.match(/É?é{19} long/g)).toHaveLength(900);
  });
});

describe("changeReadiness", () => {
  const folder = history("feat: older", "$ tag v0.4.0", "fix: old", "first try", "address review");
  const [base, head] = ["HEAD~2", "HEAD"].map((ref) => git(folder, "rev-parse", ref));
  const review = (title, body = "", more = {}) =>
    changeReadiness({ git: new Git(folder), base, head, pullRequest: { number: 7, title, body, labels: [] }, ...more });
  const open = ({ gates }) =>
    gates.filter(({ status }) => status !== "ready").map(({ id, status }) => `${status} ${id}`);

  it("previews the title, inert, with its bump", async () => {
    const result = await review("feat: page @all");
    expect(result).toMatchObject({
      preview: "**What is New**\n\n- Page `@all` (#7)",
      bump: "minor",
      nextVersion: "0.5.0",
    });
    expect(open(result)).toEqual([]);
  });

  it("has nothing against a change with no entry", async () => {
    const result = await review("chore: tidy");
    expect([result.preview, result.bump, open(result)]).toEqual(["", "none", []]);
  });

  it("asks for an upgrade note until there is one", async () => {
    expect(open(await review("feat!: drop XML"))).toEqual(["review breaking-changes", "review upgrade-notes"]);
    expect(open(await review("fix: port", "", { reviewEnds }))).toEqual(["review operational-change-1"]);
    expect(open(await review("feat!: drop XML", "Upgrade: Use JSON", { reviewEnds }))).toEqual([]);
  });

  it("works with no tags and nothing before the base", async () => {
    const result = await review("fix: pans", "", { git: new Git(shallowClone(folder, 3)) });
    expect([result.bump, result.nextVersion, open(result)]).toEqual(["patch", undefined, []]);
  });
});

it("corrects a guess by the files that a commit or a merge changes", async () => {
  const folder = history(
    "feat: old",
    "$ tag v1.0.0",
    "$ checkout -q -b side",
    ["Try it", { "docs/tour.md": "x\n" }],
    "$ checkout -q -",
    ["Add a spelling hook", { ".pre-commit-config.yaml": "x\n", "scripts/spell.sh": "x\n" }],
    ["Refactor the pool", { "pool.py": "x\n" }],
    ["Refactor streams for async views", { "streams.py": "x\n", "CHANGES.rst": "x\n" }],
  );
  git(folder, "merge", "--no-ff", "-m", "Add a tour (#3)", "side");
  expect(bullets(await notesOf(folder))).toEqual(["Refactor streams for async views"]);
});

it("sets a heading in the summary in bold, so that it splits no section", async () => {
  const folder = history("feat: maps");
  git(folder, "tag", "--cleanup=verbatim", "-a", "v1.0.0", "-m", "## Before you start\nBack up.\n");
  expect((await notesOf(folder)).draft.text).toContain("**Before you start**\n\nBack up.");
});
