export const id = 565;
export const ids = [565,5583];
export const modules = {

/***/ 6243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SS: () => (/* binding */ describeOutcome),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   wv: () => (/* binding */ describeCounts),
/* harmony export */   xs: () => (/* binding */ splitByAge)
/* harmony export */ });
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8099);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7671);



function statusOf(result) {
    return result.failing.size > 0 || (0,_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .failingGates */ .Vy)(result.gates, result.failOnReadiness).length > 0 ? "failed" : "passed";
}
/** Splits findings into those that this run answers for and those that it leaves to the past. */
function splitByAge({ findings, onlyNew }) {
    const isCurrent = (finding) => finding.isNew || !onlyNew;
    return { current: findings.filter(isCurrent), old: findings.filter((finding) => !isCurrent(finding)) };
}
/** `2 new errors and 1 new hint`; empty for none. */
function describeCounts(findings, adjective = "") {
    const { error, warning, info } = (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .countBySeverity */ .Ot)(findings);
    const counts = [
        [error, "error"],
        [warning, "warning"],
        [info, "hint"],
    ];
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(counts.filter(([amount]) => amount > 0).map(([amount, noun]) => (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(amount, `${adjective}${noun}`)));
}
/** What a verdict rests on, in one line with no full stop. */
function describeOutcome(result) {
    const adjective = result.base && result.onlyNew ? "new " : "";
    const checked = result.files.filter((file) => file.status === "checked").length;
    const found = describeCounts(splitByAge(result).current, adjective);
    const findings = found || (checked === 0 ? "no files to check" : `no ${adjective}findings`);
    const open = result.gates.filter((gate) => gate.status !== "ready");
    const blockers = open.filter((gate) => gate.status === "blocker").length;
    return [
        findings,
        ...(blockers > 0 ? [(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(blockers, "blocker")] : []),
        ...(open.length > blockers ? [`${(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(open.length - blockers, "point")} to review for the release`] : []),
        ...(result.fixed.length > 0 ? [`${result.fixed.length} fixed`] : []),
    ].join(", ");
}


/***/ }),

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

/***/ 565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAsHtml: () => (/* binding */ checkAsHtml)
});

// EXTERNAL MODULE: ./build/core/gate.js
var core_gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var lint_finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/lint/verdict.js
var verdict = __webpack_require__(6243);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var markdown = __webpack_require__(5583);
// EXTERNAL MODULE: ./build/core/version.js
var version = __webpack_require__(8614);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/report/xml.js
var xml = __webpack_require__(6270);
;// CONCATENATED MODULE: ./build/report/check/html-style.js
/** The filters are check boxes that these rules read, so the page needs no script. */
const STYLE = `
:root{color-scheme:light dark;--text:#1f2328;--muted:#59636e;--page:#fff;--panel:#f6f8fa;--line:#d1d9e0;--link:#0969da;
--error:#cf222e;--warning:#8a5a00;--info:#0969da;--good:#1a7f37;--removed:#ffebe9;--added:#dafbe1;--mark:#fff1a8}
@media(prefers-color-scheme:dark){:root{--text:#e6edf3;--muted:#9da7b3;--page:#0d1117;--panel:#161b22;--line:#3d444d;
--link:#6cb6ff;--error:#ff7b72;--warning:#e3b341;--info:#6cb6ff;--good:#56d364;--removed:#3c1618;--added:#12301d;--mark:#5a4700}}
*{box-sizing:border-box}
body{margin:0 auto;padding:2rem 1rem;max-width:64rem;font:15px/1.5 system-ui,sans-serif;color:var(--text);background:var(--page);overflow-wrap:anywhere}
h1{margin:0;font-size:1.5rem;line-height:1.3}h2{margin:2rem 0 .5rem;font-size:1.15rem}p{margin:.25rem 0}a{color:var(--link)}
code,pre,h3{font:13px/1.5 ui-monospace,SFMono-Regular,Consolas,monospace}
:not(pre)>code{padding:.1em .3em;border-radius:4px;background:var(--panel)}
pre{margin:.5rem 0;padding:.5rem .75rem;border-radius:6px;background:var(--panel);white-space:pre-wrap}
mark{background:var(--mark);color:inherit}del,ins{display:block;text-decoration:none}del{background:var(--removed)}ins{background:var(--added)}
:focus-visible{outline:2px solid var(--link);outline-offset:2px}summary{cursor:pointer}
.muted{color:var(--muted);font-size:.875rem}.notice{margin:.75rem 0;padding:.25rem .75rem;border-left:4px solid var(--warning)}
.passed,.ready{color:var(--good)}.failed,.blocker{color:var(--error)}.review{color:var(--warning)}
fieldset{position:sticky;top:0;display:flex;flex-wrap:wrap;gap:.5rem;margin:1rem 0 0;padding:.5rem 0;border:0;background:var(--page)}
legend{float:left;padding:.25rem .25rem .25rem 0;color:var(--muted)}
label{padding:.25rem .75rem;border:1px solid var(--line);border-radius:2rem;cursor:pointer}
.file{margin:1rem 0;border:1px solid var(--line);border-radius:8px;overflow:hidden}
h3{margin:0;padding:.5rem 1rem;background:var(--panel);font-weight:600}
article{padding:.75rem 1rem;border-top:1px solid var(--line);box-shadow:inset 4px 0 var(--tone)}
article b{color:var(--tone)}.error{--tone:var(--error)}.warning{--tone:var(--warning)}.info{--tone:var(--info)}
body:has(#error:not(:checked)) article.error,body:has(#warning:not(:checked)) article.warning,
body:has(#info:not(:checked)) article.info,body:has(#error) .file{display:none}
body:has(#error:checked) .file.has-error,body:has(#warning:checked) .file.has-warning,body:has(#info:checked) .file.has-info{display:block}
table{width:100%;border-collapse:collapse;overflow-wrap:break-word}th,td{padding:.4rem .6rem;border-bottom:1px solid var(--line);text-align:left;vertical-align:top}
body>main>details{margin-top:2rem}body>main>details>summary{font-size:1.15rem;font-weight:600}
`;

;// CONCATENATED MODULE: ./build/report/check/html.js








const NAMES = { error: "Error", warning: "Warning", info: "Hint" };
/** One of our sentences, in which backticks mark code. */
function prose(text) {
    const pieces = (0,markdown/* splitCode */.mB)(text).map((piece) => piece.isCode ? `<code>${(0,xml/* escapeXml */.X)(piece.text.replace(/^`+|`+$/g, ""))}</code>` : (0,xml/* escapeXml */.X)(piece.text));
    return pieces.join("");
}
function place(path, line, { nameOf, linkTo }, label) {
    const text = (0,xml/* escapeXml */.X)(label ?? `${nameOf?.(path) ?? path}${line ? `:${line}` : ""}`);
    return linkTo ? `<a href="${(0,xml/* escapeXml */.X)(linkTo(path, line))}">${text}</a>` : text;
}
function excerptOf({ excerpt, line, column, endLine, endColumn }) {
    if (excerpt.trim() === "")
        return "";
    const end = endLine === line ? endColumn - 1 : excerpt.length;
    const [before, marked, after] = [
        excerpt.slice(0, column - 1),
        excerpt.slice(column - 1, end),
        excerpt.slice(end),
    ].map(xml/* escapeXml */.X);
    return `<pre>${before}<mark>${marked}</mark>${after}</pre>`;
}
function diffOf({ before, after }) {
    const lines = [
        ...before.map((line) => `<del>- ${(0,xml/* escapeXml */.X)(line)}</del>`),
        ...after.map((line) => `<ins>+ ${(0,xml/* escapeXml */.X)(line)}</ins>`),
    ];
    return `<pre>${lines.join("")}</pre>`;
}
function findingOf(finding, result, options) {
    const { severity, path, line, fix } = finding;
    const preview = result.previews.get(finding.fingerprint);
    const mend = (0,lint_finding/* mendOf */.U7)(finding);
    const fixTitle = fix?.safe
        ? "Fix, by <code>--fix</code>"
        : "Fix that may change behaviour, by <code>--fix-unsafe</code>";
    return [
        `<article class="${severity}">`,
        `<p><b>${NAMES[severity]}</b> ${place(path, line, options, `line ${line}`)}: ${prose(finding.message)}</p>`,
        excerptOf(finding),
        ...(finding.related ?? []).map((other) => `<p>See ${place(other.path, other.line, options)}: ${prose(other.message)}</p>`),
        mend ? `<p>${prose(mend)}</p>` : "",
        preview ? `<details><summary>${fixTitle}</summary>${diffOf(preview)}</details>` : "",
        `<p class="muted">${(0,xml/* escapeXml */.X)([finding.rule, ...finding.aliases].join(", "))}: ${prose(result.rules.get(finding.rule)?.reason ?? "")}</p>`,
        "</article>",
    ].join("");
}
function filesOf(findings, result, options) {
    const sections = (0,lint_finding/* groupByPath */.Y_)((0,lint_finding/* worstFirst */.md)(findings)).map(([path, group]) => {
        const classes = [...new Set(group.map(({ severity }) => `has-${severity}`))].join(" ");
        const articles = group.map((finding) => findingOf(finding, result, options)).join("\n");
        return `<section class="file ${classes}"><h3>${place(path, undefined, options)}</h3>\n${articles}</section>`;
    });
    return sections.join("\n");
}
function filtersOf(findings) {
    const counts = (0,lint_finding/* countBySeverity */.Ot)(findings);
    const boxes = lint_finding/* SEVERITIES */.oC.map((severity) => `<label><input type="checkbox" id="${severity}" checked> ${NAMES[severity]}s (${counts[severity]})</label>`);
    return `<fieldset><legend>Show</legend>${boxes.join("")}</fieldset>`;
}
function gatesOf(gates) {
    const rows = gates.map((gate) => `<tr><td class="${gate.status}">${(0,words/* capitalise */.sK)(gate.status)}</td><th scope="row">${prose((0,core_gate/* gateTitle */.KS)(gate))}</th><td>${prose(gate.evidence)}</td><td>${prose(gate.action)}</td></tr>`);
    const header = ["Status", "Gate", "Evidence", "Action"].map((title) => `<th scope="col">${title}</th>`).join("");
    return `<h2>Release readiness</h2><table><thead><tr>${header}</tr></thead><tbody>${rows.join("\n")}</tbody></table>`;
}
/** `items` are HTML. */
const listUnder = (title, items) => items.length === 0 ? "" : `<h2>${prose(title)}</h2><ul>${items.map((item) => `<li>${item}</li>`).join("\n")}</ul>`;
function checkAsHtml(result, options) {
    const { current, old } = (0,verdict/* splitByAge */.xs)(result);
    const { files, fixed, relaxations, base } = result;
    const status = (0,verdict/* statusOf */.c2)(result);
    const outcome = (0,xml/* escapeXml */.X)((0,verdict/* describeOutcome */.SS)(result));
    const checked = (0,words/* count */.U9)(files.filter((file) => file.status === "checked").length, "file");
    const unlinked = { nameOf: options.nameOf };
    const body = [
        `<h1><span class="${status}">${(0,words/* capitalise */.sK)(status)}:</span> ${outcome}</h1>`,
        `<p class="muted">shipgate ${version/* VERSION */.x} checked ${checked}${base ? ` against <code>${(0,xml/* escapeXml */.X)(base.slice(0, 7))}</code>` : ""}.</p>`,
        ...result.notices.map((notice) => `<p class="notice">${prose(notice)}</p>`),
        result.gates.length > 0 && gatesOf(result.gates),
        current.length > 0 && `<h2>${base && result.onlyNew ? "New findings" : "Findings"}</h2>`,
        result.findings.length > 0 && filtersOf(result.findings),
        filesOf(current, result, options),
        listUnder("Fixed by this change", fixed.map(({ path, message }) => `${place(path, undefined, unlinked)}: ${prose(message)}`)),
        listUnder("This change alters its own checks", relaxations.map(({ path, line, text, removed }) => `${place(path, line, options)} ${removed ? "loses" : "gains"} <code>${(0,xml/* escapeXml */.X)(text)}</code>`)),
        ...result.sections.map(({ title, items }) => listUnder(title, items.map(prose))),
        listUnder("Not checked in full", files.flatMap(({ path, reason }) => (reason ? `${place(path, undefined, options)}: ${prose(reason)}` : []))),
        old.length > 0 &&
            `<details><summary>Already in the base: ${(0,verdict/* describeCounts */.wv)(old)}</summary>${filesOf(old, result, options)}</details>`,
    ];
    return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>shipgate ${status}: ${outcome}</title>
<style>${STYLE}</style>
</head>
<body>
<main>
${body.filter(Boolean).join("\n")}
</main>
</body>
</html>
`;
}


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
