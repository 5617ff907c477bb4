import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { updateChangelog } from "../../../src/engines/release-notes/changelog.ts";
import { readManifest } from "../../../src/engines/release-notes/manifest.ts";
import { previousTag, releaseTags, summaryOf } from "../../../src/engines/release-notes/tags.ts";
import { isReleaseTag, nextVersion, parseVersion } from "../../../src/engines/release-notes/version.ts";

describe("the previous tag", () => {
  const choose = (current, names, rollUp = true) => {
    const tags = releaseTags(names.split(" ").map((name) => ({ name, commit: name, date: "2026-01-01" })));
    return previousTag(tags, parseVersion(current)!, { rollUp, isAncestor: () => false })?.name;
  };

  it.each([
    ["v1.4.11", "v1.4.9 v1.4.10 v2.0.0 v1 v1.4 nightly", "v1.4.10"],
    ["v1.4.1", "v1.4 v1.4.0", "v1.4.0"],
    ["v1.4.1", "v1.4 v1.3.9", "v1.4"],
    ["v2.0.0", "v1.9.0 v2.0.0-rc.1", "v1.9.0"],
    ["v2.0.0-rc.10", "v1.9.0 v2.0.0-rc.2 v2.0.0-rc.9 v2.0.0-beta.11", "v2.0.0-rc.9"],
    ["1.2.0rc1", "1.2.0.dev4 1.2.0a1 1.1.0", "1.2.0a1"],
    ["@s/k8s@1.1.0", "@s/k8s@1.0.0 @s/k8s-ui@1.0.5 v1.0.9", "@s/k8s@1.0.0"],
    ["curl-8_21_0", "curl-8_9_1 curl-8_20_0 tiny-curl-8_20_1", "curl-8_20_0"],
    ["v1.1.0", "1.0.0", "1.0.0"],
    ["v1.0.0", "v1.0.0-rc.1 api/v0.9.0", undefined],
  ])("of %s among %s", (current, names, expected) => expect(choose(current, names)).toBe(expected));

  it("is the last candidate without roll-up", () =>
    expect(choose("v2.0.0", "v1.9.0 v2.0.0-rc.1", false)).toBe("v2.0.0-rc.1"));

  it("is not a backport that was made long after", () => {
    const tags = releaseTags([
      { name: "v1.0.0", commit: "a", date: "2026-01-01" },
      { name: "v1.0.1", commit: "b", date: "2026-06-01" },
    ]);
    expect(
      previousTag(tags, parseVersion("v2.0.0")!, { rollUp: true, date: "2026-02-01", isAncestor: () => false })?.name,
    ).toBe("v1.0.0");
  });
});

it("knows a release tag from a floating one", () => {
  const tags = ["v1.2.3", "pkg@1.2.3-rc.1+b5", "py3.12-v1.0.0", "v1", "v1.4", "v1.4.x", "nightly"];
  expect(tags.filter(isReleaseTag)).toEqual(tags.slice(0, 3));
});

it.each([
  ["1.2.3", "major", "2.0.0"],
  ["1.2.3", "minor", "1.3.0"],
  ["1.2.3", "none", "1.2.4"],
  ["0.2.3", "major", "0.3.0"],
  ["2.0.0-rc.1", "major", "2.0.0"],
  ["2.1.0-rc.1", "major", "3.0.0"],
] as const)("%s with a %s bump is %s", (previous, bump, next) =>
  expect(nextVersion(parseVersion(previous), bump)).toBe(next),
);

it.each([
  ["Release v1.2.0", ""],
  ["tide 1.2.0\n\nCalmer seas.", "Calmer seas."],
  ["Faster", "Faster"],
  ["v1.2.0\n\n## Changes\n\n### Fixes\n- Close tabs (#4) by @dev\n\n[Full Changelog](https://example.com)", ""],
  [
    "v1.2.0\n\nCalm.\n## Fixes\n* Close tabs by @dev in https://example.com/a/b/pull/4\n## Before you start\n- Back up (#5)",
    "Calm.\n## Before you start\n- Back up (#5)",
  ],
  ["v1.2.0: the calm one", "v1.2.0: the calm one"],
])("the tag message %j is the summary %j", (message, summary) => expect(summaryOf(message, "v1.2.0")).toBe(summary));

it.each([
  ["package.json", '\uFEFF{"version":"1.2.0"}', "1.2.0"],
  ["package.json", '{"version":"0.0.0-development"}', undefined],
  ["package.json", "{", undefined],
  ["a/Cargo.toml", '[dependencies.x]\nversion = "9"\n[package]\r\nversion = "1.2.0"', "1.2.0"],
  ["Chart.yaml", "appVersion: 9\nversion: 1.2.0 # now", "1.2.0"],
])("reads the version in %s: %j", (path, text, version) => expect(readManifest(path, text)?.version).toBe(version));

describe("a changelog", () => {
  const head = "# Changelog\n\n## [Unreleased]\n\n- Ours  \n\n";
  const old = "## [1.0.0] - 2026-01-01\n\n```\n## [1.1.0]\n```\n\n";
  const links = "[1.0.0]: https://example.com\n";
  const section = (version, text = "New") => `## [${version}]\n\n### Fixed\n\n- ${text}\n`;

  it("takes a version in its place", () => {
    expect(updateChangelog(head + old + links, "v1.1.0", section("1.1.0"))).toBe(
      `${head}${section("1.1.0")}\n${old}${links}`,
    );
    expect(updateChangelog(head + old + links, "0.9.0", section("0.9.0"))).toBe(
      `${head}${old}${section("0.9.0")}\n${links}`,
    );
    expect(updateChangelog("", "1.0.0", section("1.0.0"))).toBe(`# Changelog\n\n${section("1.0.0")}`);
  });

  it("replaces a version, and keeps the links at the end", () => {
    expect(updateChangelog(head + old + links, "1.0.0", section("1.0.0"))).toBe(`${head}${section("1.0.0")}\n${links}`);
  });

  it("keeps every other character, however often it is updated", () => {
    const holds = (parts, eol) => {
      const raw = parts.join("").replaceAll("\n", eol);
      const once = updateChangelog(raw, "1.1.0", section("1.1.0"));
      expect(updateChangelog(updateChangelog(raw, "1.1.0", section("1.1.0", "Old")), "1.1.0", section("1.1.0"))).toBe(
        once,
      );
      expect(once.replace(section("1.1.0").replaceAll("\n", eol), "").replaceAll(eol, "")).toBe(
        raw.replaceAll(eol, ""),
      );
    };
    const parts = fc.subarray([head, section("1.1.0-rc.1", "A"), old, "# 0.1.0\nFirst\n", links], { minLength: 1 });
    fc.assert(fc.property(parts, fc.constantFrom("\n", "\r\n"), holds), { seed: 8 });
  });
});
