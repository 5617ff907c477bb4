import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EMPTY_VIEW } from "../../../src/core/repo-view.ts";
import { releaseNotesGenerator } from "../../../src/engines/release-notes/generator.ts";
import { readNotesSettings } from "../../../src/engines/release-notes/options.ts";
import { withoutReferences } from "../../../src/engines/release-notes/references.ts";
import { markdownSoup } from "../../support/markdown.ts";

const BASE = { title: "Tide", version: "2.4.0", date: "2026-05-06", summary: "Calmer seas." };
const draft = (changes, spec = {}) =>
  releaseNotesGenerator.generate({ ...BASE, changes, ...spec }, { view: EMPTY_VIEW });
const rows = (result) => result.ledger.rows.map(({ section, note }) => `${section}: ${note}`);
const open = (result) =>
  result.gates.filter((gate) => gate.status !== "ready").map((gate) => `${gate.status} ${gate.id}`);

describe("prefixed lines", () => {
  it.each([
    ["highlight", "Highlights", "Highlight"],
    ["Breaking change", "Breaking Changes", "Major"],
    ["new", "What is New", "Minor"],
    ["improved", "Improvements", "Minor"],
    ["bugfix", "Fixes", "Patch"],
    ["SECURITY", "Security", "Patch"],
    ["deprecated", "Deprecated", "Future action"],
    ["removed", "Removed", "Major"],
    ["upgrade", "Upgrade Notes", "Action needed"],
    ["known-issue", "Known Issues", "Watch item"],
    ["docs", "Documentation", "Reference"],
    ["misc", "Other Notes", "Review"],
  ])("%s", (prefix, section, signal) => {
    expect(draft(`- ${prefix}: The map`).ledger.rows).toMatchObject([{ section, signal, note: "The map" }]);
  });

  it("lose their markers, follow headings, and collapse when repeated", () => {
    const result = draft(
      "## 🐛 Bug Fixes\n- [x] One\n2) one.\n\n### Party\n*   Two   words\n**Added**\nMaps: in colour\nfixed: Three",
    );
    expect(rows(result)).toEqual([
      "Fixes: One",
      "Fixes: one.",
      "Other Notes: ### Party",
      "Fixes: Two words",
      "What is New: Maps: in colour",
      "Fixes: Three",
    ]);
    expect(result.stats).toMatchObject({ listed: 4, folded: 1, hidden: 1 });
    expect(result.warnings).toEqual([expect.stringContaining("1 line ignored"), "1 duplicate row collapsed."]);
  });

  it("are improvements, with a warning, when nothing places them", () => {
    const result = draft("Faster tiles");
    expect(rows(result)).toEqual(["Improvements: Faster tiles"]);
    expect(open(result)).toEqual(["review parser-warnings"]);
  });
});

it("conventional lines take their footer, and plain lines among them are ignored aloud", () => {
  const result = draft(
    "abc1234 feat(api): scope exports\nBREAKING CHANGE: tokens need a scope\nchore: tidy\nJust words",
    { source: "conventional" },
  );
  expect(rows(result)).toEqual([
    "Breaking Changes: scope exports\n\ntokens need a scope",
    "Other Notes: tidy",
    "Other Notes: Just words",
  ]);
  expect(result.ledger.rows[0]).toMatchObject({ type: "feat", scope: "api" });
  expect(open(result)).toEqual(["review parser-warnings", "review breaking-changes", "review upgrade-notes"]);
  expect(open(draft("Just words", { source: "conventional" }))).toContain("blocker change-coverage");
});

it("plain lines are highlights unless they say that they break", () => {
  const result = draft("fixed: as written\nBreaking: no XML\nA non-breaking change", { source: "plain" });
  expect(result.ledger.rows.map((row) => row.section)).toEqual(["Highlights", "Breaking Changes", "Highlights"]);
});

describe("options", () => {
  const changes = "feat(maps): add depth lines (#12)\nfix(api)!: reject old tokens";

  it("give a whole document", () => {
    const spec = {
      "upgrade-notes": ["Renew tokens"],
      "previous-version": "v1.3.0",
      "repository-url": "https://github.com/o/r.git",
    };
    const result = draft(changes, spec);
    expect(result.text.split("\n\n")).toEqual([
      "# Tide 2.4.0",
      "Release date: 2026-05-06",
      "Calmer seas.",
      "## Breaking Changes",
      "- Reject old tokens",
      "## What is New",
      "- Add depth lines (#12)",
      "## Upgrade Notes",
      "- Renew tokens",
      "[Full changelog](https://github.com/o/r/compare/v1.3.0...v2.4.0)\n",
    ]);
    expect(open(result)).toEqual([]);
  });

  it.each([
    [{ audience: "developers" }, "## Added\n\n- **maps:** add depth lines"],
    [{ audience: "internal" }, "(signal: Minor)"],
    [{ voice: "technical" }, "- **BREAKING** **api:** reject old tokens"],
    [{ style: "github" }, "## Tide 2.4.0 (2026-05-06)\n\nCalmer seas.\n\n### Breaking"],
    [{ style: "internal" }, "- [ ] **Upgrade notes** (review)"],
    [{ status: "yanked" }, "> **Yanked.**"],
    [{ version: "2.4.0-rc.1" }, "> **Pre-release.**"],
    [{ "empty-sections": true }, "## Security\n\n- None in this release."],
    [{ "keep-references": false }, "- Add depth lines\n"],
    [{ "known-issues": "Slow on ice\n\nOff at night" }, "## Known Issues\n\n- Slow on ice\n- Off at night"],
    [{ "repository-url": "https://me:pw@gitlab.com/g/s/p/" }, "(https://gitlab.com/g/s/p/-/tags/2.4.0)"],
  ])("%j", (spec, expected) => {
    expect(draft(changes, spec).text).toContain(expected);
    expect(draft(changes).text).not.toContain(expected);
  });

  it.each([
    [{ version: "" }, ["review version-label", "review semver-shape"]],
    [{ version: "2.04" }, ["review semver-shape"]],
    [{ date: "2026-02-30" }, ["review release-date"]],
    [{ summary: " " }, ["review reader-summary"]],
    [{ status: "yanked" }, ["review yanked-status"]],
    [{ "previous-version": "2.3.0" }, ["review compare-link"]],
    [{ "repository-url": "javascript:alert(1)" }, ["review compare-link"]],
    [{ "known-issues": "Slow" }, ["review known-issues"]],
    [{ audience: "devs" }, ["blocker option-audience"]],
  ])("%j is reviewed", (spec, expected) => expect(open(draft("fixed: A leak", spec))).toEqual(expected));

  it("warn of a yanked release with no replacement", () => {
    expect(draft("fixed: A", { status: "yanked" }).warnings.join()).toContain("no replacement guidance");
    expect(draft("fixed: A", { status: "yanked", "upgrade-notes": "Use 2.4.1" }).warnings).toEqual([]);
  });

  it.each([
    ["1.2.0", "1.2.1", "added: A", "review"],
    ["1.2.0", "1.3.0", "removed: A", "review"],
    ["1.2.0", "1.2.1", "perf: A", "ready"],
    ["0.2.0", "0.3.0", "breaking: A", "ready"],
    ["0.2.0", "0.2.1", "breaking: A", "review"],
    ["0.2.0", "0.2.1", "added: A", "ready"],
    ["2.0.0-rc.1", "2.0.0-rc.2", "breaking: A", "ready"],
    ["2.1.0-rc.1", "2.1.0", "breaking: A", "review"],
    ["2.1.0", "2.0.0", "fixed: A", "review"],
  ])("%s to %s with %j is %s", (previous, version, change, status) => {
    expect(draft(change, { version, "previous-version": previous }).gates).toContainEqual(
      expect.objectContaining({ id: "version-bump", status }),
    );
  });
});

it.each([
  ["Keep filters (#123, ABC-9).", "Keep filters."],
  ["ABC-123: Load avatars, closes #4", "Load avatars"],
  ["Sync o/r#7 and more [!8]", "Sync and more"],
  ["Load it ([#5](https://example.com/5))", "Load it"],
  [
    "Read UTF-8, SHA-256, ISO-8859-1, CVE-2026-1234 and `#12`",
    "Read UTF-8, SHA-256, ISO-8859-1, CVE-2026-1234 and `#12`",
  ],
  ["Use C#11, #000 and colour #336699", "Use C#11, #000 and colour #336699"],
])("references in %j", (text, expected) => expect(withoutReferences(text)).toBe(expected));

it("never prints a token", () => {
  const token = "gh" + "p_" + "a1".repeat(18);
  expect(JSON.stringify(draft(`fixed: Revoke ${token}`, { summary: token }))).not.toContain(token);
});

it("keeps any text inside its own bullet", () => {
  const holds = (line, source) => {
    const { text } = draft(line, { source, summary: "" });
    for (const row of text.trimEnd().split("\n"))
      expect(row).toMatch(/^(?:$|- |#{1,2} [A-Z]|Release date|No (?:user|changes))/);
  };
  fc.assert(fc.property(markdownSoup, fc.constantFrom("prefixed", "conventional", "plain"), holds), {
    seed: 6,
    numRuns: 300,
  });
});

it.each([
  [{ audiance: "internal" }, "`release-notes.audiance` is not known. Did you mean `audience`?"],
  [{ labels: { bug: "fixd" } }, "`release-notes.labels.bug` cannot be `fixd`. Did you mean `fixed`?"],
  [{ types: ["a"] }, "must map names to sections"],
])("refuses the settings %j", (settings, message) => expect(() => readNotesSettings(settings)).toThrow(message));
