export const id = 7115;
export const ids = [7115,5583];
export const modules = {

/***/ 5583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   mB: () => (/* binding */ splitCode),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   xR: () => (/* binding */ tableCell)
/* harmony export */ });
/* unused harmony exports escapeMarkdownLines, rawTable */
/** GitHub stops seeing a code span in very long runs of backticks, which would expose the content. */
const LONGEST_DELIMITER = 16;
const UNPRINTABLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const LINE_BREAK = /\r\n|[\n\v\f\r\u2028\u2029]/g;
const oneLine = (text) => text.replace(LINE_BREAK, " ").replace(UNPRINTABLE, "");
/** Cuts a line at its code spans, pairing runs of backticks as CommonMark does. */
function splitCode(line) {
    if (!line.includes("`"))
        return [{ text: line, isCode: false }];
    const runs = [...line.matchAll(/`+/g)].map((match) => ({ start: match.index, length: match[0].length }));
    const closers = [];
    const nextOfLength = new Map();
    for (let index = runs.length - 1; index >= 0; index--) {
        const { length } = runs[index];
        closers.push(length <= LONGEST_DELIMITER ? nextOfLength.get(length) : undefined);
        nextOfLength.set(length, index);
    }
    closers.reverse();
    const pieces = [];
    let copied = 0;
    for (let index = 0; index < runs.length; index++) {
        const closer = closers[index];
        if (closer === undefined)
            continue;
        const { start, length } = runs[index];
        const end = runs[closer].start + length;
        pieces.push({ text: line.slice(copied, start), isCode: false }, { text: line.slice(start, end), isCode: true });
        [copied, index] = [end, closer];
    }
    pieces.push({ text: line.slice(copied), isCode: false });
    return pieces.filter((piece) => piece.text !== "");
}
/** Any text as one code span, on one line. */
function codeSpan(text) {
    const content = oneLine(text).replace(/`{15}(?=`)/g, "$&\u200b") || " ";
    const taken = new Set(content.match(/`+/g));
    let delimiter = "`";
    while (taken.has(delimiter))
        delimiter += "`";
    const padding = content.trim() !== "" && /^[` ]|[` ]$/.test(content) ? " " : "";
    return delimiter + padding + content + padding + delimiter;
}
/** Both hosts find mentions and addresses after parsing, so a backslash does not stop them; a code span does. */
const COMES_ALIVE = /@[^\s@]|:\/\/|www\./i;
const MARKUP = /[`<*[\]|~$]|&(?=#?\w{1,32};)|\\(?![a-z\d])|(?<![a-z\d])_|_(?![a-z\d])|\{(?=[+-])/gi;
const ENTITIES = { "`": "&#96;", "<": "&lt;", "&": "&amp;" };
function quoteLiveWords(text) {
    if (!COMES_ALIVE.test(text))
        return [{ text, isCode: false }];
    return text.split(/(\s+)/).flatMap((word) => {
        if (!COMES_ALIVE.test(word))
            return [{ text: word, isCode: false }];
        const start = word.search(/[^("']/);
        let end = word.length;
        while (`.,;:!?)"'`.includes(word[end - 1]))
            end--;
        return [
            { text: word.slice(0, start), isCode: false },
            { text: codeSpan(word.slice(start, end)), isCode: true },
            { text: word.slice(end), isCode: false },
        ];
    });
}
/** Most lines are plain words, which need no work. */
const HARMLESS = /^(?!.*(?:www\.|:\/\/))[a-z](?:[a-z\d ,.:;'"()/=+#%!?>-]|_(?<=[a-z\d]_)(?=[a-z\d]))*(?<! )$/i;
function escapeLine(text, inCode) {
    if (text.length < 1000 && HARMLESS.test(text))
        return text;
    const pieces = splitCode(oneLine(text).trim()).flatMap((piece) => piece.isCode ? piece : quoteLiveWords(piece.text));
    let line = "";
    let afterCode = false;
    for (const piece of pieces) {
        if (piece.text === "")
            continue;
        // Two spans that touch would read as one longer run of backticks.
        if (piece.isCode)
            line += (afterCode ? "&#8203;" : "") + inCode(piece.text);
        else
            line += piece.text.replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`);
        afterCode = piece.isCode;
    }
    // What would open a block, or be a GitLab quick action, at the start of a line.
    return line.replace(/^(?:[>+=/-]|#(?=#*(?:\s|$))|:(?=[-:]))/, "\\$&").replace(/^(\d{1,9})([.)])(?=\s|$)/, "$1\\$2");
}
/**
 * Plain text as one line of Markdown that GitHub and GitLab show as written. Code spans are kept, mentions and
 * addresses become code spans, and `#123` still refers to its issue. For a table, use `table`.
 */
function escapeMarkdown(text) {
    return escapeLine(text, (span) => span);
}
/** Like `escapeMarkdown`, but keeps lines and paragraphs. */
function escapeMarkdownLines(text) {
    return text.trim().split(LINE_BREAK).map(escapeMarkdown).join("\n");
}
/** A table splits its rows before it looks for code spans, so their pipes need escaping too. */
function tableCell(text) {
    // Parsers disagree on whether a backslash before ours cancels it, so the two are kept apart.
    return escapeLine(text, (span) => span.replaceAll("\\|", "\\\u200b|").replaceAll("|", "\\|"));
}
/** A table of cells that are Markdown already, each made by `tableCell` or from trusted text. */
function rawTable(header, rows) {
    return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
/** A table of plain text. */
function table(header, rows) {
    return rawTable(header.map(tableCell), rows.map((cells) => cells.map(tableCell)));
}
/** A code block that its content cannot close. */
function fence(text, language = "") {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    // A fence counts for at most 255 characters on GitHub, so a longer run is broken up instead.
    const content = longest < 200 ? text : text.replace(/`{199}(?=`)/g, "$&\u200b");
    const delimiter = "`".repeat(Math.min(longest + 1, 200));
    const lines = [delimiter + language.replace(/[^\w:+-]/g, ""), ...content.replace(/\r?\n$/, "").split(/\r\n?|\n/)];
    // Older GitLab finds quick actions by pattern, in the first column. An indented fence shows the same content.
    const indent = lines.some((line) => line.startsWith("/")) ? " " : "";
    return [...lines, delimiter].map((line) => indent + line).join("\n");
}
/** A link to an address that we made. The label is plain text. */
function link(label, url) {
    const target = url.replace(/[\0- ()<>\\|`"]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
    return `[${escapeMarkdown(label)}](${target})`;
}


/***/ }),

/***/ 7115:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  draftAsDocx: () => (/* binding */ draftAsDocx)
});

// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var text_markdown = __webpack_require__(5583);
// EXTERNAL MODULE: ./build/report/xml.js
var xml = __webpack_require__(6270);
;// CONCATENATED MODULE: ./build/report/draft/docx-parts.js
const SCHEMAS = "http://schemas.openxmlformats.org";
const WORD = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;
const MEDIA_TYPE = "application/vnd.openxmlformats";
/** A4 on its side, since ledgers are wide. Lengths are in twentieths of a point. */
const PAGE = { width: 16838, height: 11906, margin: 1000 };
const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
const MONOSPACE = '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/>';
const spacing = (before, after) => `<w:spacing w:before="${before}" w:after="${after}"/>`;
const size = (points) => `<w:sz w:val="${points * 2}"/>`;
const heading = (level, points) => ({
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
function styles() {
    const font = '<w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/>';
    const definitions = Object.entries(STYLES).map(([id, style]) => {
        const [role, parent] = id === "Normal" ? [' w:default="1"', ""] : ["", '<w:basedOn w:val="Normal"/>'];
        const properties = `<w:pPr>${style.layout}</w:pPr><w:rPr>${style.font}</w:rPr>`;
        return `<w:style w:type="paragraph"${role} w:styleId="${id}"><w:name w:val="${style.name}"/>${parent}${properties}</w:style>`;
    });
    const defaults = `<w:docDefaults><w:rPrDefault><w:rPr>${font}</w:rPr></w:rPrDefault></w:docDefaults>`;
    return `<w:styles ${WORD}>${defaults}${definitions.join("")}</w:styles>`;
}
const NUMBERING = `<w:numbering ${WORD}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="bullet"/>` +
    '<w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:pPr><w:ind w:left="400" w:hanging="260"/></w:pPr></w:lvl>' +
    '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>';
function relationships(targets) {
    const entries = Object.entries(targets).map(([type, target]) => `<Relationship Id="${type}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${target}"/>`);
    return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}
function contentTypes() {
    const overrides = Object.entries({ document: "document.main", styles: "styles", numbering: "numbering" }).map(([part, type]) => `<Override PartName="/word/${part}.xml" ContentType="${MEDIA_TYPE}-officedocument.wordprocessingml.${type}+xml"/>`);
    const rels = `<Default Extension="rels" ContentType="${MEDIA_TYPE}-package.relationships+xml"/>`;
    return `<Types xmlns="${SCHEMAS}/package/2006/content-types">${rels}${overrides.join("")}</Types>`;
}
/** The files of a Word document, by their names in its zip. */
function documentParts(body) {
    const margins = ["top", "right", "bottom", "left"].map((side) => `w:${side}="${PAGE.margin}"`).join(" ");
    const page = `<w:sectPr><w:pgSz w:w="${PAGE.width}" w:h="${PAGE.height}" w:orient="landscape"/>` +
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

;// CONCATENATED MODULE: ./build/report/draft/docx-blocks.js



function run(text, font = "") {
    const lines = text.split(/\r\n?|\n/).map((line) => `<w:t xml:space="preserve">${(0,xml/* escapeXml */.X)(line)}</w:t>`);
    return `<w:r>${font && `<w:rPr>${font}</w:rPr>`}${lines.join("<w:br/>")}</w:r>`;
}
const styled = (runs, style) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs}</w:p>`;
const codeRun = (span) => run(span.replace(/^(`+) ?(.*?) ?\1$/s, "$2"), MONOSPACE);
/** Plain text, in which code spans are set as code. */
function paragraph(text, style = "Normal") {
    const runs = (0,text_markdown/* splitCode */.mB)(text).map((piece) => (piece.isCode ? codeRun(piece.text) : run(piece.text)));
    return styled(runs.join(""), style);
}
function codeBlock(text) {
    const lines = text.trimEnd().split(/\r?\n/);
    return lines.map((line) => styled(run(line), "Code")).join("");
}
/** Columns share the page by the length of their longest text, within bounds that keep short ones readable. */
function columnWidths(header, rows) {
    const weights = header.map((title, column) => {
        const longest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), title.length);
        return Math.min(longest, 40) + 5;
    });
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    return weights.map((weight) => Math.floor((TEXT_WIDTH * weight) / total));
}
function tableBlock(header, rows) {
    const widths = columnWidths(header, rows);
    const cells = (texts, style) => widths
        .map((width, column) => {
        const content = paragraph(texts[column] ?? "", style);
        return `<w:tc><w:tcPr><w:tcW w:w="${width}" w:type="dxa"/></w:tcPr>${content}</w:tc>`;
    })
        .join("");
    const borders = ["top", "left", "bottom", "right", "insideH", "insideV"].map((side) => `<w:${side} w:val="single" w:sz="4" w:color="BBBBBB"/>`);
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
const ENTITIES = { "&lt;": "<", "&amp;": "&", "&#96;": "`", "&#8203;": "" };
const INLINE = /\\([!-/:-@[-`{-~])|&(?:lt|amp|#96|#8203);|\*\*|\[|\]\(([^\s)]{1,2000})\)/g;
/** Undoes our own escaping, and spells a link out as its label and address. */
function docx_blocks_unescape(markdown) {
    const restore = (match, escaped, url) => escaped ?? (url ? ` (${url})` : ENTITIES[match]);
    const pieces = (0,text_markdown/* splitCode */.mB)(markdown).map(({ text, isCode }) => isCode ? text : text.replace(INLINE, (match, escaped, url) => restore(match, escaped, url) ?? ""));
    return pieces.join("");
}
function lineBlock(line) {
    const heading = /^(#{1,6}) (.*)/.exec(line);
    if (heading)
        return paragraph(docx_blocks_unescape(heading[2]), ["Heading1", "Heading2"][heading[1].length - 1] ?? "Heading3");
    const item = /^ *[-*] (?:\[([ x])\] )?(.*)/.exec(line);
    if (item)
        return paragraph((item[1] ? (item[1] === "x" ? "☑ " : "☐ ") : "") + docx_blocks_unescape(item[2]), "ListBullet");
    return paragraph(docx_blocks_unescape(line.replace(/^> /, "").trim()), line.startsWith(" ") ? "ListContinue" : "Normal");
}
function markdownTable(lines) {
    const [header = [], , ...rows] = lines.map((line) => line
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => docx_blocks_unescape(cell.trim().replaceAll("\\|", "|"))));
    return tableBlock(header, rows);
}
/** The Markdown that our generators write: headings, lists, quotes, tables and code blocks. */
function markdownBlocks(markdown) {
    const lines = markdown.split("\n");
    const blocks = [];
    const endOf = (from, ends) => {
        let at = from + 1;
        while (at < lines.length && !ends(lines[at]))
            at++;
        return at;
    };
    for (let at = 0; at < lines.length; at++) {
        const line = lines[at];
        const delimiter = /^ *(`{3,})[^`]*$/.exec(line)?.[1];
        if (delimiter) {
            const end = endOf(at, (other) => other.trim() === delimiter);
            blocks.push(codeBlock(lines.slice(at + 1, end).join("\n")));
            at = end;
        }
        else if (line.startsWith("|")) {
            const end = endOf(at, (other) => !other.startsWith("|"));
            blocks.push(markdownTable(lines.slice(at, end)));
            at = end - 1;
        }
        else if (line.trim() !== "") {
            blocks.push(lineBlock(line));
        }
    }
    return blocks.join("");
}

// EXTERNAL MODULE: ./build/report/draft/tables.js
var tables = __webpack_require__(3990);
;// CONCATENATED MODULE: ./build/report/draft/docx.js




/** A review packet: the artefact, the warnings, the ledger and the review. Equal drafts give equal bytes. */
function draftAsDocx(draft) {
    const body = [
        paragraph(draft.title, "Title"),
        paragraph(draft.summary),
        draft.language === "markdown" ? markdownBlocks(draft.text) : codeBlock(draft.text),
        ...draft.companions.map(({ path, text }) => paragraph(path, "Heading1") + codeBlock(text)),
        draft.warnings.length > 0 ? paragraph("Warnings", "Heading1") : "",
        ...draft.warnings.map((warning) => paragraph(warning, "ListBullet")),
        ...(0,tables/* tablesOf */.tI)(draft).map((table) => paragraph(table.title, "Heading1") + tableBlock((0,tables/* headerOf */.rR)(table), (0,tables/* textsOf */.CB)(table))),
    ];
    const files = Object.entries(documentParts(body.join(""))).map(([name, xml]) => [name, (0,esm/* strToU8 */._u)(xml)]);
    // A zip file holds local time, so a local date is the same in every time zone.
    return (0,esm/* zipSync */.L)(Object.fromEntries(files), { mtime: new Date(2000, 0, 1, 12) });
}


/***/ }),

/***/ 3990:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   R5: () => (/* binding */ reviewTable),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   rR: () => (/* binding */ headerOf),
/* harmony export */   tI: () => (/* binding */ tablesOf)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8099);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3627);


function reviewTable(gates, title = "Readiness Review") {
    return {
        title,
        columns: ["gate", "status", "evidence", "action"].map((key) => ({ key, title: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(key) })),
        rows: gates.map((gate) => ({ ...gate, gate: (0,_core_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateTitle */ .KS)(gate), status: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .capitalise */ .sK)(gate.status) })),
    };
}
/** The ledger, any further tables, and the review. Those without rows are left out. */
function tablesOf(draft) {
    const tables = [draft.ledger, ...(draft.tables ?? []), reviewTable(draft.gates, draft.reviewTitle)];
    return tables.filter((table) => table.rows.length > 0);
}
const headerOf = (table) => table.columns.map((column) => column.title);
const cellsOf = (table) => table.rows.map((row) => table.columns.map(({ key }) => row[key]));
const textsOf = (table) => cellsOf(table).map((row) => row.map((cell) => String(cell ?? "")));


/***/ }),

/***/ 6270:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ escapeXml)
/* harmony export */ });
/** XML 1.0 cannot hold these, even as references. With the `u` flag, only a lone surrogate matches. */
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
const NAMED = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Safe as element content and in a quoted attribute, in XML and in HTML. */
function escapeXml(text) {
    return text.replace(FORBIDDEN, "\ufffd").replace(/[&<>"'\t\n\r]/g, (c) => NAMED[c] ?? `&#${c.charCodeAt(0)};`);
}


/***/ })

};
