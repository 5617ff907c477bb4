import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { codeSpan, escapeMarkdown, fence, link, splitCode, table } from "../../src/core/text/markdown.ts";
import { markdownSoup } from "../support/markdown.ts";

const outsideCode = (markdown) =>
  splitCode(markdown)
    .map((piece) => (piece.isCode ? "x" : piece.text))
    .join("");

describe("escapeMarkdown", () => {
  it.each([
    ["plain words (#12), snake_case and a -> b", "plain words (#12), snake_case and a -> b"],
    ["stop paging @nightshift.", "stop paging `@nightshift`."],
    ["(see https://example.com/a_b)", "(see `https://example.com/a_b`)"],
    ["write to dev@example.com or www.example.com", "write to `dev@example.com` or `www.example.com`"],
    ["a <dialog> and `<template>`", "a &lt;dialog> and `<template>`"],
    ["[click](x) ![i](y)", "\\[click\\](x) !\\[i\\](y)"],
    ["*a* _b_ ~c~ $d$ a|b", "\\*a\\* \\_b\\_ \\~c\\~ \\$d\\$ a\\|b"],
    ["R&D &#64;all", "R&D &amp;#64;all"],
    ["one ` tick", "one &#96; tick"],
    ["`a`@b", "`a`&#8203;`@b`"],
    ["C:\\dir\\", "C:\\dir\\\\"],
    ["/close", "\\/close"],
    ["# title", "\\# title"],
    ["#12 again", "#12 again"],
    ["1. first", "1\\. first"],
    ["a\r\n/merge\u202e", "a /merge"],
  ])("%j", (text, expected) => expect(escapeMarkdown(text)).toBe(expected));

  it("leaves nothing alive outside code spans", () => {
    const holds = (text) => {
      const markdown = escapeMarkdown(text);
      for (const line of markdown.split("\n")) {
        const bare = outsideCode(line).replace(/\\[^a-z\d]/gi, "x");
        expect(bare).not.toMatch(/[<[\]|*`]|@[^\s@]|:\/\/|www\.|^[\s/>+=-]/);
      }
    };
    fc.assert(fc.property(markdownSoup, holds), { seed: 1, numRuns: 2000 });
  });

  it("copes with a megabyte of unclosed marks", () => {
    expect(escapeMarkdown("[@(a_&".repeat(200_000))).toMatch(/^`\[@/);
  });
});

it("codeSpan holds any text in one span", () => {
  expect(codeSpan("a`b")).toBe("``a`b``");
  expect(codeSpan("`a")).toBe("`` `a ``");
  const holds = (text) => {
    expect(splitCode(codeSpan(text)).map((piece) => piece.isCode)).toEqual([true]);
  };
  fc.assert(fc.property(markdownSoup, holds), { seed: 2, numRuns: 500 });
});

it("fence outgrows its content, and keeps slashes out of the first column", () => {
  expect(fence("a\n```\nb\n", "yaml")).toBe("````yaml\na\n```\nb\n````");
  expect(fence("/close")).toBe(" ```\n /close\n ```");
});

it("table keeps its columns", () => {
  const holds = (a, b) => {
    const lines = table(["A", "B"], [[a, b]]).split("\n");
    expect(lines.map((line) => line.split(/(?<!\\)\|/).length)).toEqual([4, 4, 4]);
  };
  fc.assert(fc.property(markdownSoup, markdownSoup, holds), { seed: 3, numRuns: 500 });
});

it("link cannot be closed by its label or its address", () => {
  expect(link("a]b", "https://example.com/x) y")).toBe("[a\\]b](https://example.com/x%29%20y)");
});

it("only the address of a written link is set as code", () => {
  expect(escapeMarkdown("[the guide](https://example.com/a)")).toBe("\\[the guide\\](`https://example.com/a`)");
});
