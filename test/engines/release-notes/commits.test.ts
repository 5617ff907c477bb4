import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { buildGraph } from "../../../src/engines/release-notes/commits/graph.ts";
import { entriesFromHistory } from "../../../src/engines/release-notes/commits/index.ts";
import { parseCommit } from "../../../src/engines/release-notes/commits/message.ts";
import { readNotesSettings } from "../../../src/engines/release-notes/options.ts";
import { selectFor } from "../../../src/engines/release-notes/prepare.ts";

const id = (index) =>
  String(index + 1)
    .repeat(40)
    .slice(0, 40);

/** Each commit is a message, or `{ message, parents, author }` with parents by index. The oldest comes first. */
function entriesOf(
  commits,
  { settings = {}, requests = {}, audience = "developers" as "developers" | "internal" } = {},
) {
  const parsed = commits.map((commit, index) => {
    const {
      message,
      parents = [index - 1],
      author = "Dev",
    } = typeof commit === "string" ? { message: commit } : commit;
    const [subject] = message.split("\n");
    return parseCommit({
      id: id(index),
      parents: parents.map(id),
      author,
      authoredAt: index,
      subject,
      body: message.slice(subject.length),
    });
  });
  const pullRequests = new Map(
    Object.entries<object>(requests).map(([index, request]) => [
      id(Number(index)),
      { number: 9, title: "", body: "", labels: [], ...request },
    ]),
  );
  const { maps } = readNotesSettings(settings);
  return selectFor(audience, entriesFromHistory({ graph: buildGraph(parsed.reverse()), maps, pullRequests }));
}

const listed = (...args: Parameters<typeof entriesOf>) =>
  entriesOf(...args)
    .filter((entry) => entry.disposition === "listed")
    .map((entry) => `${entry.section}: ${entry.note}`);

describe("subjects", () => {
  it.each([
    ["feat(ui): add tabs (#4)", "added: add tabs", false],
    ["Fix(ui):close tabs", "fixed: close tabs", false],
    [":sparkles: feat: add tabs", "added: add tabs", false],
    ["ABC-12 fix: close tabs", "fixed: close tabs (ABC-12)", false],
    ["refactor(db)!: drop MySQL", "breaking: drop MySQL", false],
    ["fix: escape names (CVE-2026-1)", "security: escape names (CVE-2026-1)", false],
    ["fix(deps): pin zlib to avoid a crash", "fixed: pin zlib to avoid a crash", false],
    ["🐛 Tabs keep their order", "fixed: Tabs keep their order", true],
    [":sparkles: Tabs", "added: Tabs", true],
    ["📝 Add a tour", "docs: Add a tour", true],
    ["zsh: small completion fixes", "fixed: small completion fixes", true],
    ["Merge tag lists before sorting", "changed: Merge tag lists before sorting", true],
    ["ENH: Rotate labels", "added: Rotate labels", false],
    ["dev: rotate labels", "changed: rotate labels", true],
    ["[scanner] Fix barcodes", "fixed: Fix barcodes", true],
    ["Limit the depth to prevent an overflow", "fixed: Limit the depth to prevent an overflow", true],
    ["Add tabs", "added: Add tabs", true],
    ["Don't lose focus", "fixed: Don't lose focus", true],
    ["Remove the stray border", "changed: Remove the stray border", true],
    ["Deprecate XML", "deprecated: Deprecate XML", true],
    ["scanner: fix barcodes", "fixed: fix barcodes", true],
    ["Update timeout from 5 to 10", "changed: Update timeout from 5 to 10", true],
    ["Use std::move for rows", "changed: Use std::move for rows", true],
    ["Fix line breaking in tables", "fixed: Fix line breaking in tables", true],
  ])("%j", (subject, expected, isGuess) => {
    expect(listed([subject])).toEqual([expected]);
    expect(entriesOf([subject])[0].isGuess).toBe(isGuess);
  });

  it.each([
    "chore: tidy",
    "4.3.1 (#2)",
    "Release v1.2.0",
    "update changelog",
    "GHA: cache more",
    "fix(ci): retry",
    "Add tests for tabs",
    "",
  ])("%j is hidden with a reason", (subject) =>
    expect(entriesOf([subject])).toMatchObject([{ disposition: "hidden", reason: expect.any(String) }]),
  );

  it("follow the settings", () => {
    const settings = { types: { refactor: "changed", wow: "highlights" }, scopes: { demo: "hidden" } };
    const subjects = ["refactor: split", "wow: fly", "feat(demo): spin", "feat(demo)!: stop"];
    expect(listed(subjects, { settings })).toEqual(["changed: split", "highlights: fly", "breaking: stop"]);
  });
});

describe("footers", () => {
  it("give the whole breaking text, up to the next trailer", () => {
    const [entry] = entriesOf([
      "chore: move\r\n\r\nBREAKING CHANGE: one\r\ntwo\r\n\r\n```\r\nRefs: x\r\n```\r\nThree.\r\nSigned-off-by: Dev",
    ]);
    expect(entry).toMatchObject({
      section: "breaking",
      disposition: "listed",
      details: "one\ntwo\n\n```\nRefs: x\n```\nThree.",
    });
  });

  it.each([
    "BREAKING CHANGE: none",
    "```\nBREAKING CHANGE: x\n```",
    "> BREAKING CHANGE: x",
    "<details>\nBREAKING CHANGE: x\n</details>",
    "Seen after an\nupgrade: it hangs",
  ])("are not read from %j", (body) => expect(listed([`fix: a leak\n\n${body}`])).toEqual(["fixed: a leak"]));

  it("steer the entry", () => {
    const message =
      "chore: swap\n\nRelease-note: Starts twice\n as fast\nUpgrade: Clear the cache\nKnown-issue: Slow on NFS";
    expect(listed([message])).toEqual([
      "changed: Starts twice as fast",
      "upgrade: Clear the cache",
      "known-issues: Slow on NFS",
    ]);
    expect(listed(["feat: secret\n\nRelease-note: none"])).toEqual([]);
    expect(listed(["Tweak it\n\nRelease-note: fixed: No more hangs"])).toEqual(["fixed: No more hangs"]);
  });
});

it.each([
  "👷🏻 Show the preview's address",
  "♻️ Split the parser",
  "start version 2.1.0",
  "MAINT: Share a table",
  "[e2e] Wait longer",
  "go.mod: update x/text",
])("%j is maintenance", (subject) => expect(entriesOf([subject])[0].isMaintenance).toBe(true));

it("a revert with an area in front cancels out", () => {
  const revert = `auth: Revert "set names early" (#2)\n\nThis reverts commit ${id(0)}.`;
  expect(listed(["auth: set names early (#1)", revert])).toEqual([]);
});

describe("squashed bodies", () => {
  it("give an entry for each typed bullet that is news", () => {
    const message =
      "feat: new player (#5)\n\n* feat: new player\n\n* fix(ui): resume\n\n* fix: typo\n\n* chore: tidy\n\n* wip";
    expect(listed([message])).toEqual(["added: new player", "fixed: resume"]);
  });

  it("keep a breaking footer with its bullet", () => {
    const entries = entriesOf(["feat: player\n\n* feat: drop WMA\n\nBREAKING CHANGE: convert them\n\n* fix: resume"]);
    expect(entries.map(({ section, details }) => [section, details])).toEqual([
      ["added", undefined],
      ["breaking", "convert them"],
      ["fixed", undefined],
    ]);
  });

  it.each([
    [
      "tls: add a `system` pool (#4)\n\n* feat: add system pool\n\n* fix: use the native call",
      "added: add a `system` pool",
    ],
    ["feat: add a shared `system` pool (#4)\n\n* feat: add system pool", "added: add a shared `system` pool"],
  ])("add nothing to a title that speaks for them: %j", (message, only) => expect(listed([message])).toEqual([only]));

  it.each([
    ["* fix(proxy): drop hop headers\n\n* test: cover them", "drop hop headers"],
    ["* add a failing test\n\n* Separate the parts of a tag\n\nThey ran together.", "Separate the parts of a tag"],
    ["Names with a dot got past\nthe filter. Now they do not.\n\nMore.", "Names with a dot got past the filter"],
    ["Co-authored-by: Dev <dev@example.com>", "Fix a vulnerability"],
  ])("name the fix from an advisory's private fork: %j", (body, note) => {
    for (const subject of ["Merge commit from fork", "Merge pull request from GHSA-2222-3333-4444"])
      expect(listed([`${subject}\n\n${body}`])).toEqual([`security: ${note}`]);
  });

  it("are read under a maintenance subject too", () => {
    expect(listed(["chore: weekly batch\n\n* fix: resume"])).toEqual(["fixed: resume"]);
  });

  it("drop a bullet with its revert, and keep it when it comes again", () => {
    const undone = 'feat: player\n\n* feat: loop\n\n* Revert "feat: loop"';
    expect(listed([undone])).toEqual(["added: player"]);
    expect(listed([`${undone}\n\n* feat: loop`])).toEqual(["added: player", "added: loop"]);
  });

  it("list no step with a prefix in capitals", () => {
    expect(listed(["ENH: Wider fonts\n\n* ENH: cmap: share a table"])).toEqual(["added: Wider fonts"]);
  });

  it("are read under a backport's title", () => {
    expect(listed(["[backport] March\n\n* fix: resume"])).toContain("fixed: resume");
  });
});

describe("merges", () => {
  const merged = (branch, message) => ["chore: base", ...branch, { message, parents: [0, branch.length] }];

  it.each([
    "Merge pull request #7 from a/b\n\nfix: send reminders",
    "Merge branch 'b' into 'main'\n\nfix: send reminders\n\nCloses #3\n\nSee merge request g/p!7",
    "Merged PR 7: fix: send reminders",
    "fix: send reminders (#7)",
  ])("are named by the title in %j", (message) => {
    expect(listed(merged(["first try", "fix: typo", "fix: send reminders"], message))).toEqual([
      "fixed: send reminders",
    ]);
  });

  it("keep a branch's own declared changes", () => {
    const commits = merged(["feat: a", "feat!: b", "oops"], "Merge pull request #7 from a/b\n\nRework reminders");
    expect(listed(commits)).toEqual(["added: a", "breaking: b", "changed: Rework reminders"]);
  });

  it.each(["Release 1.2.0", "Develop", "chore: sync develop"])("do not fold a branch into the title %j", (title) => {
    const commits = merged(["Add maps", "fix: pan"], `Merge pull request #7 from a/develop\n\n${title}`);
    expect(listed(commits)).toEqual(["added: Add maps", "fixed: pan"]);
  });
});

describe("reverts", () => {
  const revert = (title, index) => `Revert "${title}"\n\nThis reverts commit ${id(index)}.`;

  it("cancel by id, title or pull request", () => {
    expect(listed(["feat: a", revert("feat: a", 0)])).toEqual([]);
    expect(listed(["feat: a (#1)", revert("feat: a (#1)", 8)])).toEqual([]);
    expect(listed(["feat: a (#1)", "Revert the feature (#2)\n\nReverts o/r#1"])).toEqual([]);
    expect(listed(["feat: a", "revert: feat: a", "feat: a"])).toEqual(["added: a"]);
  });

  it("stay when they do more, or less, than undo", () => {
    const body = `\n\nThis reverts commit ${id(0)}.`;
    expect(listed(["feat: a", `Back out the feature${body}`])).toEqual([]);
    expect(listed(["feat: a", `fix: do it another way${body}`])).toEqual(["fixed: do it another way"]);
    expect(listed(["feat: a", `Revert part of a${body}`])).toEqual(["added: a", "changed: Revert part of a"]);
  });

  it("restore the entry when reverted", () => {
    const reapply = `Reapply "feat: a"\n\nThis reverts commit ${id(1)}.`;
    expect(listed(["feat: a", revert("feat: a", 0), reapply])).toEqual(["added: a"]);
  });

  it("are listed when the work had shipped", () => {
    expect(listed([revert("feat: a (#1)", 8), revert("chore: b", 7)])).toEqual(['other: Revert "a"']);
  });

  it("take a merge's branch with them", () => {
    const merge = { message: "Merge pull request #7 from a/b\n\nMaps", parents: [0, 2] };
    expect(listed(["fix: z", "feat: a", "feat: b", merge, revert("Merge pull request #7 from a/b", 3)])).toEqual([
      "fixed: z",
    ]);
  });

  it("cancel when they come as a merged pull request", () => {
    const merge = { message: 'Merge pull request #8 from a/revert\n\nRevert "feat: a"', parents: [0, 1] };
    expect(listed(["feat: a", revert("feat: a", 0), merge])).toEqual([]);
  });
});

describe("dependency bumps", () => {
  const bumps = [
    { message: "Bump quill from 4.1.0 to 4.2.0 (#1)", author: "dependabot[bot]" },
    { message: "fix(deps): update dependency grid to v9\n\nBREAKING CHANGE: theirs", author: "renovate[bot]" },
    "Update quill 4.2.0 → 4.10.0 (minor)",
  ];

  it("fold into one line", () => expect(listed(bumps)).toEqual(["other: 3 dependency updates"]));

  it("are named once for internal readers", () => {
    expect(listed(bumps, { audience: "internal" })).toEqual([
      "other: Update quill from 4.1.0 to 4.10.0",
      "other: Update grid to v9",
    ]);
  });

  it("stay breaking when a person says so", () => {
    expect(listed(["build(deps): bump react to v19\n\nBREAKING CHANGE: needs React 19"])).toEqual([
      "breaking: bump react to v19",
    ]);
  });
});

describe("pull requests", () => {
  it.each([
    [{ title: "Smoother pans", labels: ["type: bug"] }, ["fixed: Smoother pans"]],
    [{ title: "feat: pans", labels: ["bug"] }, ["added: pans"]],
    [{ title: "feat: pans", labels: ["breaking-change"] }, ["breaking: pans"]],
    [{ title: "feat: pans", labels: ["skip-changelog"] }, []],
    [{ title: "feat: pans", labels: ["Wow"] }, ["highlights: pans"]],
    [{ title: "Pans", body: "## Release note\n<!-- hint -->\nPans glide\n\n## Tests\nYes" }, ["changed: Pans glide"]],
    [{ title: "Pans", body: "### Release notes\n\n_No response_\n\n### Breaking changes\n\nNone" }, ["changed: Pans"]],
    [{ title: "Pans", body: "```release-note\nNONE\n```" }, []],
  ])("%j", (request, expected) => {
    expect(listed(["stuff"], { requests: { 0: request }, settings: { labels: { wow: "highlights" } } })).toEqual(
      expected,
    );
  });

  it("gather their rebased commits", () => {
    const request = { title: "Add maps" };
    const requests = { 0: request, 1: request, 2: request };
    expect(listed(["start", "more", "fix: an old leak"], { requests })).toEqual([
      "fixed: an old leak",
      "added: Add maps",
    ]);
  });
});

it("gives every commit of any history a row, and every unlisted row a reason", () => {
  const message = fc.constantFrom(
    "feat: a",
    "Fix b",
    "chore: c",
    "",
    'Revert "feat: a"',
    "Merge branch 'x'",
    "Merge pull request #1 from x\n\nMaps",
    "Bump a from 1.0.0 to 2.0.0",
    "x\n\n* fix: y\n\nUpgrade: z",
  );
  const holds = (steps) => {
    const commits = steps.map(([text, jumps], index) => ({
      message: text,
      parents: jumps.map((jump) => index - jump).filter((parent) => parent >= 0),
    }));
    const entries = entriesOf(commits);
    expect(new Set(entries.flatMap((entry) => entry.commit ?? [])).size).toBe(commits.length);
    expect(entries.filter((entry) => entry.disposition !== "listed" && !entry.reason)).toEqual([]);
  };
  const step = fc.tuple(message, fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 2 }));
  fc.assert(fc.property(fc.array(step, { maxLength: 9 }), holds), { seed: 7, numRuns: 500 });
});
