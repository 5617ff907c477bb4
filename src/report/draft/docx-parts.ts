const SCHEMAS = "http://schemas.openxmlformats.org";
const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;
const MEDIA_TYPE = "application/vnd.openxmlformats";

/** A4 on its side, since ledgers are wide. Lengths are in twentieths of a point. */
const PAGE = { width: 16838, height: 11906, margin: 1000 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
export const MONOSPACE = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>';

const spacing = (before: number, after: number) => `<w:spacing w:before="${before}" w:after="${after}"/>`;
const size = (points: number) => `<w:sz w:val="${points * 2}"/>`;
const heading = (level: number, points: number) => ({
  name: `heading ${level}`,
  layout: `<w:keepNext/>${spacing(280, 100)}<w:outlineLvl w:val="${level - 1}"/>`,
  font: `<w:b/>${size(points)}`,
});

const STYLES = {
  Normal: { name: "Normal", layout: spacing(0, 120), font: size(11) },
  Title: { name: "Title", layout: spacing(0, 160), font: `<w:b/>${size(22)}` },
  Heading1: heading(1, 16),
  Heading2: heading(2, 13),
  Heading3: heading(3, 11),
  ListBullet: { name: "List Bullet", layout: `<w:numPr><w:numId w:val="1"/></w:numPr>${spacing(0, 60)}`, font: "" },
  ListContinue: { name: "List Continue", layout: `${spacing(0, 60)}<w:ind w:left="400"/>`, font: "" },
  Code: { name: "Code", layout: spacing(0, 0), font: MONOSPACE + size(9) },
  Cell: { name: "Cell", layout: spacing(40, 40), font: size(9) },
  HeaderCell: { name: "Header Cell", layout: spacing(40, 40), font: `<w:b/>${size(9)}` },
};
export type Style = keyof typeof STYLES;

function styles(): string {
  const font = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>';
  const definitions = Object.entries(STYLES).map(([id, style]) => {
    const [role, parent] = id === "Normal" ? [' w:default="1"', ""] : ["", '<w:basedOn w:val="Normal"/>'];
    const properties = `<w:pPr>${style.layout}</w:pPr><w:rPr>${style.font}</w:rPr>`;
    return `<w:style w:type="paragraph"${role} w:styleId="${id}"><w:name w:val="${style.name}"/>${parent}${properties}</w:style>`;
  });
  const defaults = `<w:docDefaults><w:rPrDefault><w:rPr>${font}</w:rPr></w:rPrDefault></w:docDefaults>`;
  return `<w:styles ${WORD}>${defaults}${definitions.join("")}</w:styles>`;
}

const NUMBERING =
  `<w:numbering ${WORD}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/>` +
  '<w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:pPr><w:ind w:left="400" w:hanging="260"/></w:pPr></w:lvl>' +
  '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>';

function relationships(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

function contentTypes(): string {
  const overrides = Object.entries({ document: "document.main", styles: "styles", numbering: "numbering" }).map(
    ([part, type]) =>
      `<Override PartName="/word/${part}.xml" ContentType="${MEDIA_TYPE}-officedocument.wordprocessingml.${type}+xml"/>`,
  );
  const rels = `<Default Extension="rels" ContentType="${MEDIA_TYPE}-package.relationships+xml"/>`;
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${rels}${overrides.join("")}</Types>`;
}

/** The files of a Word document, by their names in its zip. */
export function documentParts(body: string): Record<string, string> {
  const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${PAGE.margin}"`).join(" ");
  const page =
    `<w:sectPr><w:pgSz w:w="${PAGE.width}" w:h="${PAGE.height}" w:orient="landscape"/>` +
    `<w:pgMar ${margins} w:header="0" w:footer="0" w:gutter="0"/></w:sectPr>`;
  const parts = {
    "[Content_Types].xml": contentTypes(),
    "_rels/.rels": relationships({ officeDocument: "word/document.xml" }),
    "word/_rels/document.xml.rels": relationships({ styles: "styles.xml", numbering: "numbering.xml" }),
    "word/document.xml": `<w:document ${WORD}><w:body>${body}${page}</w:body></w:document>`,
    "word/styles.xml": styles(),
    "word/numbering.xml": NUMBERING,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, declaration + xml]));
}
