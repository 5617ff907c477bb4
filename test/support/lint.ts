import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { fixFile } from "../../src/core/lint/fixes.ts";
import { lintFile } from "../../src/core/lint/lint-file.ts";
import { DEFAULT_LINT_SETTINGS } from "../../src/core/lint/settings.ts";
import { SourceFile } from "../../src/core/text/source-file.ts";
import { memoryView } from "./view.ts";

function prepare(linter, text, { path = linter.examplePath, files = {}, settings = {}, forced = true, known }: Setup) {
  const context = { view: memoryView(files), settings: { ...DEFAULT_LINT_SETTINGS, ...settings }, forced };
  return { file: new SourceFile(path, text), context: known ? { ...context, known: () => known } : context };
}

type Setup = { path?: string; files?: Record<string, string>; settings?: object; forced?: boolean; known?: object[] };

/** The findings for one text. A rule that throws fails the test. */
export function lint(linter, text, setup: Setup = {}) {
  const { file, context } = prepare(linter, text, setup);
  const findings = lintFile(linter, file, context);
  expect(findings.filter(({ rule }) => rule === "shipgate/internal-error").map(({ message }) => message)).toEqual([]);
  return findings;
}

/** The text after the fixes that `--fix` (or `--fix-unsafe`, or one rule's) would make. */
export function fix(
  linter,
  text,
  { unsafe = false, rule, ...setup }: Setup & { unsafe?: boolean; rule?: string } = {},
) {
  const { file, context } = prepare(linter, text, setup);
  const wanted = (finding) => (unsafe || finding.fix?.safe) && (!rule || finding.rule === rule);
  const fixed = fixFile(file, wanted, recheckWith(linter, context)).file;
  return (fixed.bom ? "\uFEFF" : "") + fixed.raw;
}

/** Runs every rule's own examples and fixes, and holds the registry to the files in `rulesFolder`. */
export function testRules(linter, rulesFolder) {
  test("every rule file is registered, under its own name", () => {
    const onDisk = fs
      .readdirSync(rulesFolder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts") && !name.endsWith("index.ts"))
      .map((name) => name.replace(/^.*[\\/]|\.ts$/g, ""));
    expect(linter.rules.map(({ name }) => name.split("/")[1]).sort()).toEqual(onDisk.sort());
  });

  describe.each(linter.rules.map((rule) => [rule.name, rule]))("%s", (name, rule) => {
    const { bad, good, fixed, path, files, goodFiles, settings } = rule.examples;
    const setup = { path, files, settings: { rules: rule.preset ? [[name, "on"]] : [], ...settings } };
    const own = (findings) => findings.filter((finding) => finding.rule === name);

    test("fires on its bad example, and says how to mend it", () => {
      const findings = own(lint(linter, bad, setup));
      expect(findings).not.toEqual([]);
      for (const finding of findings) {
        expect(finding.message).not.toMatch(/undefined`|\[object|NaN/);
        expect(finding.suggestion ?? finding.fix?.description).toBeTruthy();
        expect(rule.aliases ?? []).toEqual(expect.arrayContaining(finding.aliases));
      }
    });

    test("passes its good example, which has no error", () => {
      const findings = lint(linter, good, { ...setup, files: { ...files, ...goodFiles } });
      expect(findings.filter((finding) => finding.rule === name || finding.severity === "error")).toEqual([]);
    });

    test("fixes as it declares, once, with any line ending", () => {
      const fixAll = (text) => fix(linter, text, { ...setup, rule: name, unsafe: rule.fix !== "safe" });
      const crlf = (text) => text.replaceAll("\n", "\r\n");
      expect(fixed !== undefined).toBe(rule.fix !== undefined);
      expect(fixed).not.toBe(bad);
      expect(fixAll(bad)).toBe(fixed ?? bad);
      expect(fixAll(fixed ?? bad)).toBe(fixed ?? bad);
      if (!bad.includes("\r")) expect(fixAll(crlf(bad))).toBe(crlf(fixed ?? bad));
      if (rule.fix === "unsafe") expect(fix(linter, bad, { ...setup, rule: name })).toBe(bad);
    });
  });
}

export function recheckWith(linter, given = {}) {
  return {
    findings: (file) => lintFile(linter, file, given).filter((finding) => finding.path === file.path),
    accepts: (before, after) => linter.acceptsFix?.(before, after) ?? true,
  };
}
