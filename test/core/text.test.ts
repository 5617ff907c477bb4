import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { previewOf } from "../../src/core/lint/preview.ts";
import { applyEdits } from "../../src/core/text/edits.ts";
import { decode, encode } from "../../src/core/text/encoding.ts";
import { LineMap, unifiedDiff } from "../../src/core/text/line-diff.ts";
import { redact } from "../../src/core/text/secrets.ts";
import { SourceFile } from "../../src/core/text/source-file.ts";
import { plainEnv, readText, scratch } from "../support/repository.ts";

const SEEDED = { seed: 11, numRuns: 300 };
const lines = fc.array(fc.constantFrom("a", "b", "c", "", "d e"), { maxLength: 25, size: "max" });

describe("encodings", () => {
  const text = "café – 5 €\r\nnext";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["Windows-1252", Buffer.from("caf\xe9 \x96 5 \x80\r\nnext", "latin1")],
  ])("%s reads as the clean text, and is written back byte for byte", (_name, bytes) => {
    expect(SourceFile.fromBytes("f", bytes).text).toBe("café – 5 €\nnext");
    expect(Buffer.from(encode(decode(bytes)))).toEqual(bytes);
  });

  test("any bytes are refused or come back whole", () => {
    const holds = (bytes) => {
      try {
        return Buffer.from(encode(decode(bytes))).equals(bytes);
      } catch (error) {
        return /binary|half a character/.test(error.message);
      }
    };
    fc.assert(fc.property(fc.uint8Array({ maxLength: 40 }), holds), SEEDED);
  });
});

describe("edits", () => {
  test("keep each untouched line's own ending", () => {
    const edit = { line: 2, column: 2, endLine: 2, endColumn: 2, text: "\nx" };
    expect(applyEdits(new SourceFile("f", "a\r\nb\nc"), [edit]).raw).toBe("a\r\nb\r\nx\nc");
  });

  test("a preview's lines, put in place, give what the fix gives", () => {
    const offset = fc.nat(60);
    const holds = (content, a, b, text) => {
      const file = new SourceFile("f", `${content.join("\n")}\n`);
      const edits = [{ ...file.spanOf({ start: Math.min(a, b), end: Math.max(a, b) }), text }];
      const { line, before, after } = previewOf({ edits }, file, file);
      const patched = file.text.split("\n");
      expect(patched.splice(line - 1, before.length, ...after)).toEqual(before);
      expect(before).not.toEqual([]);
      expect(patched.join("\n")).toBe(applyEdits(file, edits).text);
    };
    fc.assert(fc.property(lines, offset, offset, fc.constantFrom("", "x", "x\n", "\nx", "a\nb\n"), holds), SEEDED);
  });
});

describe("line diffs", () => {
  test("an unchanged line maps to an equal one, in order", () => {
    const holds = (before, after) => {
      const map = LineMap.between(before.join("\n"), after.join("\n"));
      const kept = after.flatMap((text, index) =>
        map.hunkAt(index + 1) ? [] : [{ text, old: map.oldLine(index + 1) }],
      );
      expect(kept.map(({ old }) => before[old - 1] ?? "")).toEqual(kept.map(({ text }) => text));
      expect(kept.every(({ old }, index) => index === 0 || old > kept[index - 1].old)).toBe(true);
    };
    fc.assert(fc.property(lines, lines, holds), SEEDED);
  });

  test("git applies our diffs", () => {
    const pairs = fc.sample(fc.tuple(lines, lines, fc.constantFrom("\n", "\r\n")), { seed: 11, numRuns: 150 });
    const texts = pairs.map(([before, after, ending]) => [before.join(ending), after.join(ending)]);
    const folder = scratch(Object.fromEntries(texts.map(([before], index) => [`f${index}`, before])));
    const input = texts.map(([before, after], index) => unifiedDiff(`f${index}`, before, after)).join("");
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: folder, env: plainEnv, input });
    expect(texts.map((_pair, index) => readText(folder, `f${index}`))).toEqual(texts.map(([, after]) => after));
  });
});

test.each([
  ["curl https://dev:hunter2@example.com", "curl https://dev:***@example.com"],
  ['ENV DB_PASSWORD="two words" PORT=1', 'ENV DB_PASSWORD="***" PORT=1'],
  [`echo ${["ghp", "a".repeat(36)].join("_")}`, "echo ***"],
  ["token: $FROM_ENV\npassword_file: /run/secret", "token: $FROM_ENV\npassword_file: /run/secret"],
])("redacts %j", (text, expected) => expect(redact(text)).toBe(expected));
