import { splitCode } from "../../core/text/markdown.ts";
import { escapeXml } from "../xml.ts";
import { MONOSPACE, TEXT_WIDTH, type Style } from "./docx-parts.ts";

function run(text: string, font = ""): string {
  const lines = text.split(/\r\n?|\n/).map((line) => `<w:t xml:space="preserve">${escapeXml(line)}</w:t>`);
  return `<w:r>${font && `<w:rPr>${font}</w:rPr>`}${lines.join("<w:br/>")}</w:r>`;
}

const styled = (runs: string, style: Style) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs}</w:p>`;

const codeRun = (span: string) => run(span.replace(/^(`+) ?(.*?) ?\1$/s, "$2"), MONOSPACE);

/** Plain text, in which code spans are set as code. */
export function paragraph(text: string, style: Style = "Normal"): string {
  const runs = splitCode(text).map((piece) => (piece.isCode ? codeRun(piece.text) : run(piece.text)));
  return styled(runs.join(""), style);
}

export function codeBlock(text: string): string {
  const lines = text.trimEnd().split(/\r?\n/);
  return lines.map((line) => styled(run(line), "Code")).join("");
}

/** Columns share the page by the length of their longest text, within bounds that keep short ones readable. */
function columnWidths(header: readonly string[], rows: readonly (readonly string[])[]): number[] {
  const weights = header.map((title, column) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), title.length);
    return Math.min(longest, 40) + 5;
  });
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => Math.floor((TEXT_WIDTH * weight) / total));
}

export function tableBlock(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = columnWidths(header, rows);
  const cells = (texts: readonly string[], style: Style) =>
    widths
      .map((width, column) => {
        const content = paragraph(texts[column] ?? "", style);
        return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/></w:tcPr>${content}</w:tc>`;
      })
      .join("");
  const borders = ["top", "left", "bottom", "right", "insideH", "insideV"].map(
    (side) => `<w:${side} w:val="single" w:sz="4" w:color="BBBBBB"/>`,
  );
  const padding = '<w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/>';
  return [
    `<w:tbl><w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>${borders.join("")}</w:tblBorders>`,
    `<w:tblLayout w:type="fixed"/><w:tblCellMar>${padding}</w:tblCellMar></w:tblPr>`,
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>`,
    `<w:tr><w:trPr><w:tblHeader/></w:trPr>${cells(header, "HeaderCell")}</w:tr>`,
    ...rows.map((row) => `<w:tr>${cells(row, "Cell")}</w:tr>`),
    // Word wants a paragraph after every table.
    "</w:tbl><w:p/>",
  ].join("");
}

const ENTITIES: Readonly<Record<string, string>> = { "&lt;": "<", "&amp;": "&", "&#96;": "`", "&#8203;": "" };
const INLINE = /\\([!-/:-@[-`{-~])|&(?:lt|amp|#96|#8203);|\*\*|\[|\]\(([^\s)]{1,2000})\)/g;

/** Undoes our own escaping, and spells a link out as its label and address. */
function unescape(markdown: string): string {
  const restore = (match: string, escaped?: string, url?: string) => escaped ?? (url ? ` (${url})` : ENTITIES[match]);
  const pieces = splitCode(markdown).map(({ text, isCode }) =>
    isCode ? text : text.replace(INLINE, (match, escaped?: string, url?: string) => restore(match, escaped, url) ?? ""),
  );
  return pieces.join("");
}

function lineBlock(line: string): string {
  const heading = /^(#{1,6}) (.*)/.exec(line);
  if (heading)
    return paragraph(unescape(heading[2]!), (["Heading1", "Heading2"] as const)[heading[1]!.length - 1] ?? "Heading3");
  const item = /^ *[-*] (?:\[([ x])\] )?(.*)/.exec(line);
  if (item) return paragraph((item[1] ? (item[1] === "x" ? "☑ " : "☐ ") : "") + unescape(item[2]!), "ListBullet");
  return paragraph(unescape(line.replace(/^> /, "").trim()), line.startsWith(" ") ? "ListContinue" : "Normal");
}

function markdownTable(lines: readonly string[]): string {
  const [header = [], , ...rows] = lines.map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => unescape(cell.trim().replaceAll("\\|", "|"))),
  );
  return tableBlock(header, rows);
}

/** The Markdown that our generators write: headings, lists, quotes, tables and code blocks. */
export function markdownBlocks(markdown: string): string {
  const lines = markdown.split("\n");
  const blocks: string[] = [];
  const endOf = (from: number, ends: (line: string) => boolean) => {
    let at = from + 1;
    while (at < lines.length && !ends(lines[at]!)) at++;
    return at;
  };
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const delimiter = /^ *(`{3,})[^`]*$/.exec(line)?.[1];
    if (delimiter) {
      const end = endOf(at, (other) => other.trim() === delimiter);
      blocks.push(codeBlock(lines.slice(at + 1, end).join("\n")));
      at = end;
    } else if (line.startsWith("|")) {
      const end = endOf(at, (other) => !other.startsWith("|"));
      blocks.push(markdownTable(lines.slice(at, end)));
      at = end - 1;
    } else if (line.trim() !== "") {
      blocks.push(lineBlock(line));
    }
  }
  return blocks.join("");
}
