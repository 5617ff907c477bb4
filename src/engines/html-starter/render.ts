import { posix } from "node:path";
import type { Page } from "./options.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const ICON_TYPES: Readonly<Record<string, string>> = { ".svg": "image/svg+xml", ".png": "image/png" };
const RESET = [
  "*, *::before, *::after { box-sizing: border-box; }",
  "body { margin: 0; font-family: system-ui, sans-serif; line-height: 1.5; }",
  "img, svg, video { max-width: 100%; height: auto; }",
];

const escape = (text: string) => text.replace(/[&<>"']/g, (character) => ENTITIES[character]!);
const indent = (lines: readonly string[]) => lines.map((line) => `  ${line}`);

function open(name: string, attributes: Record<string, string | undefined>): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escape(value)}"`,
  );
  return `<${name}${written.join("")}>`;
}

const meta = (name: string, content: string | undefined) => (content ? [open("meta", { name, content })] : []);
const link = (rel: string, href: string | undefined, type?: string) =>
  href ? [open("link", { rel, href, type })] : [];

/** The Open Graph properties that have a value, without their `og:`. */
export function openGraphOf(page: Page): [property: string, content: string][] {
  const image = page["open-graph-image"];
  const { title, description, canonical: url } = page;
  const all = { type: "website", title, description, url, image, "image:alt": image && page["open-graph-image-alt"] };
  return page["open-graph"]
    ? Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined)
    : [];
}

function scriptOf({ script, "script-loading": loading }: Page): string[] {
  if (!script) return [];
  return [`<script ${loading === "module" ? 'type="module"' : "defer"} src="${escape(script)}"></script>`];
}

/** One item an element. Both kinds of script wait for the document, so they can start to load from the head. */
export function headElements(page: Page): string[] {
  const iconType = ICON_TYPES[posix.extname(page.favicon ?? "").toLowerCase()];
  return [
    '<meta charset="utf-8">',
    ...meta("viewport", "width=device-width, initial-scale=1"),
    `<title>${escape(page.title)}</title>`,
    ...meta("description", page.description),
    ...meta("robots", page.robots),
    ...meta("theme-color", page["theme-color"]),
    ...meta("color-scheme", page["color-scheme"] ? "light dark" : undefined),
    ...link("canonical", page.canonical),
    ...openGraphOf(page).map(([property, content]) => open("meta", { property: `og:${property}`, content })),
    ...link("icon", page.favicon, iconType),
    ...link("manifest", page.manifest),
    // Before the stylesheet, which can then overrule it.
    ...(page["css-reset"] ? [["<style>", ...indent(RESET), "</style>"].join("\n")] : []),
    ...link("stylesheet", page.stylesheet),
    ...scriptOf(page),
  ];
}

export function renderPage(page: Page): { html: string; head: string } {
  const head = ["<head>", ...indent(headElements(page).flatMap((element) => element.split("\n"))), "</head>"];
  const main = [`<h1>${escape(page.heading)}</h1>`, ...(page.intro ? [`<p>${escape(page.intro)}</p>`] : [])];
  const noscript = page.noscript
    ? ["<noscript>This page needs JavaScript. Turn it on, and load the page again.</noscript>"]
    : [];
  const body = ["<body>", ...indent([...noscript, "<main>", ...indent(main), "</main>"]), "</body>"];
  const html = ["<!doctype html>", open("html", { lang: page.lang }), ...indent([...head, ...body]), "</html>"];
  return { html: `${html.join("\n")}\n`, head: `${head.join("\n")}\n` };
}
