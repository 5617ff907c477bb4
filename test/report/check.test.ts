import fc from "fast-check";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { inertLine } from "../../src/hosts/github/job.ts";
import { checkAsCsv } from "../../src/report/check/csv.ts";
import { checkAsHtml } from "../../src/report/check/html.ts";
import { checkAsJunit } from "../../src/report/check/junit.ts";
import { checkAsMarkdown } from "../../src/report/check/markdown.ts";
import { checkAsText } from "../../src/report/check/text.ts";
import { withNotes } from "../../src/report/release-block.ts";
import { hostileText, resultWith } from "../support/results.ts";
import { commandsIn } from "../support/runner.ts";

const forAnyText = (holds) =>
  fc.assert(
    fc.property(hostileText, (text) => void holds(text)),
    { seed: 6, numRuns: 300 },
  );

/** Every element with its attributes' names, but for those that text may rightly add. */
function skeleton(node) {
  const own =
    node.tagName && !["code", "pre", "mark", "del"].includes(node.tagName)
      ? [`${node.tagName} ${node.attrs.map(({ name }) => name)}`]
      : [];
  return [...own, ...(node.childNodes ?? []).flatMap(skeleton)];
}

test("no text forges a workflow command or moves the cursor", () => {
  forAnyText((text) => {
    const log = checkAsText(resultWith(text), {});
    expect(log).not.toMatch(/[\x1b\r]/);
    expect(commandsIn(log.split("\n").map(inertLine).join("\n"))).toEqual([]);
  });
});

test("no text adds an element or an attribute to the page", () => {
  const options = { linkTo: (path) => `https://example.test/${path}` };
  const plain = skeleton(parse(checkAsHtml(resultWith("x"), options)));
  forAnyText((text) => expect(skeleton(parse(checkAsHtml(resultWith(text), options)))).toEqual(plain));
});

test("no text adds a tag to JUnit, whose cases have different names", () => {
  const tags = (xml) => xml.match(/<[/?]?\w+|>/g);
  forAnyText((text) => expect(tags(checkAsJunit(resultWith(text)))).toEqual(tags(checkAsJunit(resultWith("x")))));
  const names = checkAsJunit(resultWith("x", 3)).match(/<testcase classname="[^"]*" name="[^"]*"/g);
  expect([names.length, new Set(names).size]).toEqual([9, 9]);
});

test("no cell is a formula, and no text adds a cell", () => {
  forAnyText((text) => {
    const rows = [...checkAsCsv(resultWith(text), {}).matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r\n)/gy)];
    expect(rows).toHaveLength(33);
    expect(rows.map(([, quoted, bare]) => quoted ?? bare).filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
  });
});

test("no line of Markdown is a quick action", () => {
  forAnyText((text) => expect(checkAsMarkdown(resultWith(text), {}).replaceAll("\r", "")).not.toMatch(/^\//m));
});

test.each([10_000, 64_000])(
  "Markdown stays within %i bytes, with its folds closed, errors first, and says what it cut",
  (maxBytes) => {
    for (const text of ["short", "é|<".repeat(2000)]) {
      const page = checkAsMarkdown(resultWith(text, 900), { maxBytes });
      expect(Buffer.byteLength(page)).toBeLessThanOrEqual(maxBytes);
      expect(page.match(/<details>/g)?.length).toBe(page.match(/<\/details>/g)?.length);
      expect(page.slice(-400)).toMatch(/Left out for size: .*\d+ old findings/);
    }
    expect(checkAsMarkdown(resultWith("short", 900), { maxBytes: 10_000 })).not.toContain("🟡");
  },
);

const ROOMY = { limit: 125_000, overwrite: false };

test("a release body keeps every character around our block, whatever the notes hold", () => {
  const notes = fc.oneof(hostileText, fc.constant("a\n<!-- shipgate:notes:end -->\nb"));
  const holds = (before, after, first, second) => {
    const { body, kept } = withNotes(withNotes(`By hand. ${before}`, first, ROOMY).body + after, second, ROOMY);
    expect([kept, body]).toEqual([undefined, withNotes(`By hand. ${before}`, second, ROOMY).body + after]);
  };
  fc.assert(fc.property(hostileText, hostileText, notes, notes, holds), { seed: 6, numRuns: 300 });
});

test("long notes are cut between lines to the room that is left, and a fence is closed", () => {
  const { body } = withNotes("x".repeat(500), `Intro\n\n\`\`\`\n${"line\n".repeat(500)}\`\`\``, {
    ...ROOMY,
    limit: 1000,
  });
  expect(body.length).toBeLessThanOrEqual(1000);
  expect(body).toMatch(/line\n```\n\n_These notes are cut/);
  expect(withNotes("x".repeat(990), "notes", { ...ROOMY, limit: 1000 }).kept).toBe("full");
});

test("with a marker gone, the old text is never removed", () => {
  const damaged = withNotes("", "old notes", ROOMY).body.replace(/<!-- shipgate:notes:end -->/, "Mine.");
  expect(withNotes(damaged, "new notes", ROOMY)).toEqual({ body: damaged, kept: "edited" });
  expect(withNotes(damaged, "new notes", { ...ROOMY, overwrite: true }).body).toMatch(
    /old notes\n\nMine\.\n\n<!--.*\nnew notes/,
  );
});
