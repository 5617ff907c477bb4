import fc from "fast-check";
import { expect, it } from "vitest";
import { codeSpan, escapeMarkdown, fence, table } from "../../src/core/text/markdown.ts";
import { proseBlocks } from "../../src/engines/release-notes/render/prose.ts";
import { markdownSoup } from "../support/markdown.ts";

const [{ micromark }, { gfm, gfmHtml }] = await Promise.all([
  import("micromark"),
  import("micromark-extension-gfm"),
]).catch(() => {
  throw new Error("micromark is missing. Run test/oracles/install.sh.");
});

const render = (markdown) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
const unescapeHtml = (html) =>
  html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");
const visible = (text) => text.replace(/[\s`\u200b]/g, "");

/** The HTML has only the allowed elements, and no mention for the host to find. */
function expectInert(html, allowed) {
  expect(html.replace(new RegExp(`</?(?:${allowed})(?: [^>]*)?>`, "g"), "")).not.toContain("<");
  expect(html.replace(/<code[^>]*>[^<]*<\/code>/g, " ")).not.toMatch(/@\w/);
}

const check = (holds) => fc.assert(fc.property(markdownSoup, holds), { seed: 1, numRuns: 3000 });

it("escaped text is a paragraph that shows every character", () => {
  check((text) => {
    const html = render(escapeMarkdown(text));
    expectInert(html, "p|code");
    expect(visible(unescapeHtml(html.replace(/<[^>]*>/g, "")))).toBe(visible(text));
  });
});

it("a code span and a fence hold their text", () => {
  check((text) => {
    expect(render(codeSpan(text))).toMatch(/^<p><code>[^<]*<\/code><\/p>$/);
    const content = /^<pre><code>([^<]*)<\/code><\/pre>$/.exec(render(fence(text)))![1];
    expect(unescapeHtml(content).trimEnd()).toBe(text.replace(/\r\n?/g, "\n").trimEnd());
  });
});

it("a table keeps its cells", () => {
  check((text) => {
    const html = render(table(["A", "B"], [[text, "end"]]));
    expectInert(html, "table|thead|tbody|tr|th|td|code");
    expect(html).toContain("<td>end</td>");
  });
});

it("prose under a bullet has only paragraphs, lists and code", () => {
  check((text) => {
    expectInert(render(`- Note\n\n${proseBlocks(text).replace(/^(?=.)/gm, "  ")}\n- Next`), "p|ul|ol|li|pre|code");
  });
});
