import fs from "node:fs";
import { expect, test } from "vitest";
import { SourceFile } from "../../../src/core/text/source-file.ts";
import { dockerfileDetector } from "../../../src/engines/dockerfile/detect.ts";
import { check } from "./support.ts";

test.each([
  ["yes", ["Dockerfile", ".ci/containerfile", "api.DOCKERFILE", "a/Dockerfile.prod"]],
  ["maybe", ["Dockerfile-dev", "dockerfile.go", "build_dockerfile"]],
  [undefined, ["Dockerfile/notes.txt", "dockerfile.json", ".dockerignore"]],
  [
    { skipped: expect.any(String) },
    ["Dockerfile.dockerignore", "dockerfile-tips.md", "Dockerfile.j2", "Dockerfile-linux.template"],
  ],
])("by path: %j", (verdict, paths) => {
  for (const path of paths) expect(dockerfileDetector.byPath(path), path).toEqual(verdict);
});

test.each([
  ["# note\n\nARG A\nFROM a", true],
  ["from os import path", false],
  ["package main", false],
])("by content: %j", (text, verdict) => expect(dockerfileDetector.byContent(new SourceFile("a", text))).toBe(verdict));

test("a template is skipped unless it is named as a Dockerfile", () => {
  expect(check("FROM {{ base }}\n", { forced: false })).toEqual([]);
  expect(check("FROM {{ base }}\n")).toMatchObject([{ rule: "dockerfile/syntax-error" }]);
});

test.each([
  ["node", ["DL0001", "DL0004", "DL0005", "DL0006", "DL0007", "DL0008"]],
  ["python", ["DL0002", "DL0003", "DL0006", "DL0008"]],
  ["multi-stage", []],
])("the %s example shows its rules", (name, ids) => {
  const text = fs.readFileSync(new URL(`../../../examples/dockerfiles/${name}.Dockerfile`, import.meta.url), "utf8");
  expect(
    check(text)
      .flatMap(({ aliases }) => aliases.filter((alias) => alias.startsWith("DL000")))
      .sort(),
  ).toEqual(ids);
});

test("a base image that a script replaces marks a template", () => {
  const rulesOn = (image) => check(`FROM ${image}\nUSER 1\n`, { forced: false }).map(({ rule }) => rule);
  expect(["REPLACE-ME", "__BASE__", "UBUNTU:24.04"].map(rulesOn)).toEqual([[], [], ["dockerfile/invalid-image"]]);
});

test.each([
  ["FROM <your-image>", true],
  ["FROM shop:@project.version@", true],
  ["FROM a:1\nEXPOSE {{ port }}", true],
  ["FROM a:1\nMAINTANER <web>", false],
])("a blank to fill in %j marks a template: %s", (text, isSkipped) => {
  expect(check(`${text}\n`, { forced: false }).length === 0).toBe(isSkipped);
});
