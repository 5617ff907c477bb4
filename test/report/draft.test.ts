import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { toCsv } from "../../src/report/csv.ts";
import { renderDraft } from "../../src/report/draft/index.ts";
import { escapeXml } from "../../src/report/xml.ts";

const draft = {
  title: "Sample",
  parameters: { a: 1 },
  summary: "Sample ready",
  text: "key: ```\n",
  language: "yaml",
  companions: [{ path: ".ignore", text: "tmp\n" }],
  ledger: {
    title: "Ledger",
    columns: [
      { key: "name", title: "Name" },
      { key: "size", title: "Size" },
    ],
    rows: [{ name: "=SUM(A1) <b> | @all", size: -1 }],
  },
  gates: [{ id: "release-date", status: "review" as const, evidence: "Missing.", action: "Set it." }],
  warnings: ["Look <here>"],
  stats: { rows: 1 },
};

const documentOf = async (source) =>
  strFromU8(unzipSync((await renderDraft(source, "docx")) as Uint8Array)["word/document.xml"]);

describe("renderDraft", () => {
  it("gives the artefact as text", async () => expect(await renderDraft(draft, "text")).toBe(draft.text));

  it("gives JSON with the ledger as rows", async () => {
    const { title: _title, language: _language, ...shared } = draft;
    const json = JSON.parse((await renderDraft(draft, "json")) as string);
    expect(json).toEqual({ ...shared, schemaVersion: 1, ledger: draft.ledger.rows });
  });

  it("gives Markdown with the artefact fenced and the tables inert", async () => {
    const markdown = await renderDraft(draft, "markdown");
    expect(markdown).toContain("````yaml\nkey: ```\n````");
    expect(markdown).toContain("| \\=SUM(A1) &lt;b> \\| `@all` | \\-1 |");
    expect(markdown).toContain("| Release date | Review | Missing. | Set it. |");
    expect(markdown).toContain("- Look &lt;here>");
  });

  it("gives the ledger or the review as CSV", async () => {
    expect(await renderDraft(draft, "review-csv")).toBe(
      "Gate,Status,Evidence,Action\r\nRelease date,Review,Missing.,Set it.\r\n",
    );
    expect(await renderDraft(draft, "csv")).toBe("Name,Size\r\n'=SUM(A1) <b> | @all,-1\r\n");
  });

  it("gives the same DOCX for the same draft, with every part as text", async () => {
    expect(await renderDraft(draft, "docx")).toEqual(await renderDraft(draft, "docx"));
    const xml = await documentOf(draft);
    for (const text of ["=SUM(A1) &lt;b&gt; | @all", "Readiness Review", "Look &lt;here&gt;", ".ignore"])
      expect(xml).toContain(text);
  });

  it("turns a Markdown artefact into headings, bullets and tables", async () => {
    const text = "## Fixes\n\n- **ui:** a \\*b\\* &lt;c> `d` [e](https://example.com)\n\n| A |\n| --- |\n| x \\| y |\n";
    const xml = await documentOf({ ...draft, language: "markdown", text });
    expect(xml).toMatch(/Heading2.{0,60}>Fixes<.*ListBullet/);
    expect(xml.replace(/<[^>]*>/g, "")).toContain("ui: a *b* &lt;c&gt; d e (https://example.com)Ax | y");
  });
});

const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."=+-@\t\r\n \",;<>&'\0\ud800".split("")),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
});

it("CSV reads back cell for cell, and no cell is a formula", () => {
  const holds = (cells) => {
    const fields = [...toCsv([cells]).matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(?:,|\r\n)/gy)];
    const read = fields.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare);
    expect(read).toHaveLength(cells.length);
    for (const [index, cell] of read.entries()) {
      expect([cells[index], `'${cells[index]}`]).toContain(cell);
      expect(cell).not.toMatch(/^\s*[=+@-]/);
    }
  };
  fc.assert(fc.property(fc.array(anyText, { minLength: 1 }), holds), { seed: 4, numRuns: 300 });
});

it("XML text has no markup and no character that XML forbids", () => {
  expect(escapeXml(`<a b="c">'&\n\0😀`)).toBe("&lt;a b=&quot;c&quot;&gt;&#39;&amp;&#10;\ufffd😀");
  const holds = (text) => {
    expect(escapeXml(text)).not.toMatch(/[<>"'\0-\x1f\ud800-\udfff]|&(?!(?:amp|lt|gt|quot|#\d+);)/u);
  };
  fc.assert(fc.property(anyText, holds), { seed: 5, numRuns: 300 });
});
