import fc from "fast-check";
import { parse } from "parse5";
import { expect, test } from "vitest";
import { awkwardText, holds } from "../../support/awkward-text.ts";
import { blockers, draft, reviews } from "../../support/generators.ts";
import { EVERY_OPTION } from "./samples.ts";

const BASE = { title: "Tide tables", description: "When the water rises." };
const page = (spec = {}, files = {}, output?) => draft("html", { ...BASE, ...spec }, files, output);
const statusOf = ({ ledger }, feature) => ledger.rows.find((row) => row.feature === feature).status;

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => [...(child.nodeName === "#text" ? [] : [child]), ...elementsOf(child)]);
const shapeOf = (text) =>
  elementsOf(parse(text)).map(({ nodeName, attrs = [] }) => [nodeName, ...attrs.map(({ name }) => name)].join(" "));

test("by default writes the basics and nothing else", () => {
  const { text, summary, warnings } = page();
  expect(text).toBe(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Tide tables</title>
    <meta name="description" content="When the water rises.">
  </head>
  <body>
    <main>
      <h1>Tide tables</h1>
    </main>
  </body>
</html>
`);
  expect([summary, warnings]).toEqual(["Boilerplate ready: `Tide tables`, 14 lines, 4 head elements, no script.", []]);
});

test.each([
  [{ heading: "Today" }, "<h1>Today</h1>"],
  [{ intro: "High at noon." }, "<p>High at noon.</p>"],
  [{ lang: "ms-MY" }, '<html lang="ms-MY">'],
  [{ stylesheet: "/a.css" }, '<link rel="stylesheet" href="/a.css">'],
  [{ script: "/a.js" }, '<script type="module" src="/a.js"></script>'],
  [{ script: "/a.js", "script-loading": "defer" }, '<script defer src="/a.js"></script>'],
  [{ canonical: "https://example.com/?a&b" }, '<link rel="canonical" href="https://example.com/?a&amp;b">'],
  [{ favicon: "/icon.svg" }, '<link rel="icon" href="/icon.svg" type="image/svg+xml">'],
  [{ manifest: "/site.webmanifest" }, '<link rel="manifest" href="/site.webmanifest">'],
  [{ "theme-color": "#0d6efd" }, '<meta name="theme-color" content="#0d6efd">'],
  [{ robots: "noindex" }, '<meta name="robots" content="noindex">'],
  [{ "include-robots": true }, '<meta name="robots" content="index, follow">'],
  [{ "color-scheme": true }, '<meta name="color-scheme" content="light dark">'],
  [{ "css-reset": true }, "box-sizing: border-box"],
  [{ noscript: true }, "<noscript>"],
])("%j writes %s", (spec, markup) => {
  const { text, warnings } = page(spec);
  expect(text).toContain(markup);
  expect(warnings).toEqual([]);
});

test("a robots directive is inert when its switch is off", () => {
  expect(page({ robots: "noindex", "include-robots": false }).text).not.toContain("robots");
});

test("Open Graph has an image only when given one", () => {
  const properties = (spec) =>
    page({ "open-graph": true, canonical: "https://example.com/", ...spec }).text.match(/(?<=og:)[\w:]+/g);
  expect(properties({})).toEqual(["type", "title", "description", "url"]);
  expect(properties(EVERY_OPTION).slice(4)).toEqual(["image", "image:alt"]);
});

test.each([
  [{ title: " " }, "Untitled Page", "Title", "Review"],
  [{ description: "" }, "blank", "Meta description", "Omitted"],
  [{ description: "a".repeat(161) }, "161", "Meta description", "Review"],
  [{ lang: "en_US" }, "language tag", "Root language", "Review"],
  [{ lang: "" }, "blank", "Root language", "Review"],
  [{ canonical: "/tides" }, "absolute", "Optional metadata", "Review"],
  [{ "open-graph": true }, "Open Graph URL", "Optional metadata", "Review"],
  [{ "open-graph-image": "https://example.com/a.png" }, "is off", "Optional metadata", "Omitted"],
  [{ "theme-color": "blue" }, "hex", "Optional metadata", "Review"],
  [{ script: "my app.js" }, "whitespace", "Script tag", "Review"],
])("%j gives one note", (spec, note, feature, status) => {
  const result = page(spec);
  expect(result.warnings).toEqual([expect.stringContaining(note)]);
  expect(result.summary).toMatch(/^Review starter/);
  expect([statusOf(result, feature), blockers(result)]).toEqual([status, []]);
});

test("160 characters are not too long, whatever their encoding", () => {
  expect(page({ description: "😀".repeat(160) }).warnings).toEqual([]);
});

test.each([
  ["/app.css", undefined, undefined, true],
  ["/app.css?v=2", "public/app.css", undefined, false],
  ["/my%20app.css", "site/my app.css", "site/index.html", false],
  ["app.css", "site/app.css", "site/index.html", false],
  ["app.css", "app.css", "site/index.html", true],
  ["../../app.css", "app.css", "site/index.html", true],
  ["https://example.com/app.css", undefined, undefined, false],
])("the stylesheet %s, with the file %s and the page at %s", (stylesheet, file, output, isMissing) => {
  expect(reviews(page({ stylesheet }, file ? { [file]: "" } : {}, output))).toEqual(
    isMissing ? ["stylesheet-file"] : [],
  );
});

test("the counts, the fragment and Asset Paths agree with the page", () => {
  const { text, stats, tables } = page(EVERY_OPTION);
  const head = elementsOf(parse(text)).find(({ nodeName }) => nodeName === "head");
  expect(stats).toMatchObject({
    lineCount: text.trimEnd().split("\n").length,
    headElementCount: elementsOf(head).length,
    optionalFeatureCount: 10,
    headFragment: page({ ...EVERY_OPTION, "head-only": true }).text,
  });
  expect(stats.headFragment).toMatch(/^<head>\n[^]*<\/head>\n$/);
  expect(tables[0].rows.filter(({ emittedAs }) => emittedAs === "Omitted")).toEqual([]);
  expect(tables[0].rows.filter(({ placement }) => placement === "body").map(({ emittedAs }) => emittedAs)).toEqual([
    "noscript",
  ]);
});

test("no value adds an element or an attribute, and the title reads as given", () => {
  const ours = shapeOf(page(EVERY_OPTION).text);
  const keys = Object.keys(EVERY_OPTION).filter((key) => typeof EVERY_OPTION[key] === "string");
  holds(
    fc.property(fc.constantFrom(...keys), awkwardText, (key, text) => {
      const value = `a${text}a`;
      const result = page({ ...EVERY_OPTION, [key]: value });
      expect(shapeOf(result.text)).toEqual(ours);
      const title = elementsOf(parse(result.text)).find(({ nodeName }) => nodeName === "title");
      if (key === "title") expect(title.childNodes[0].value).toBe(value.replace(/[\p{Cc} ]+/gu, " "));
    }),
  );
});
