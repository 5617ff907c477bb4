export const id = 1694;
export const ids = [1694,5583];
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

/***/ 9542:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ cutMarkdown),
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** Hands out the bytes of a body that a host limits, to whole items in the order of their worth. */
class Budget {
    #left;
    constructor(bytes) {
        this.#left = bytes;
    }
    /** Renders items until one does not fit, or `share` of what is left is used. */
    take(items, render, share = 1) {
        const floor = share === 1 || this.#left === Infinity ? 0 : this.#left * (1 - share);
        const taken = [];
        for (const item of items) {
            const text = render(item);
            const cost = Buffer.byteLength(text) + 2;
            if (this.#left - cost < floor)
                break;
            this.#left -= cost;
            taken.push(text);
        }
        return taken;
    }
}
/** Markdown cut between lines to at most `limit`, as `measure` counts. An open fence is closed, and `ending` added. */
function cutMarkdown(text, limit, ending, measure = (part) => Buffer.byteLength(part)) {
    if (measure(text) <= limit)
        return text;
    const kept = [];
    let left = limit - measure(ending) - 2;
    let fence = "";
    for (const line of text.split("\n")) {
        const mark = /^ *`{3,}/.exec(line)?.[0];
        const after = mark === undefined ? fence : fence === "" ? mark : line.trim().startsWith(fence.trim()) ? "" : fence;
        left -= measure(line) + 1;
        if (left < after.length + 1)
            break;
        kept.push(line);
        fence = after;
    }
    return `${[...kept, fence].join("\n").trimEnd()}\n\n${ending}`.trimStart();
}


/***/ }),

/***/ 1694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAsMarkdown: () => (/* binding */ checkAsMarkdown)
});

// EXTERNAL MODULE: ./build/core/lint/finding.js
var lint_finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/lint/verdict.js
var lint_verdict = __webpack_require__(6243);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var markdown = __webpack_require__(5583);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/version.js
var version = __webpack_require__(8614);
// EXTERNAL MODULE: ./build/report/budget.js
var budget = __webpack_require__(9542);
// EXTERNAL MODULE: ./build/report/markdown-parts.js
var markdown_parts = __webpack_require__(6333);
;// CONCATENATED MODULE: ./build/report/check/markdown-findings.js



const ICONS = { error: "🔴", warning: "🟡", info: "🔵" };
/** One line, for long lists. */
function briefly(finding, options, withMend = false) {
    const mend = withMend ? ` ${(0,markdown_parts/* sentence */.em)((0,lint_finding/* mendOf */.U7)(finding) ?? "")}`.trimEnd() : "";
    return `- ${ICONS[finding.severity]} ${(0,markdown_parts/* placeOf */.$t)(finding.path, finding.line, options)} ${(0,markdown_parts/* sentence */.em)(finding.message)}${mend}`;
}
function inFull(finding, result, options, reason) {
    const { path, line, fix, fingerprint } = finding;
    const preview = result.previews.get(fingerprint);
    const isSuggested = options.suggested?.has(fingerprint);
    const diff = preview && !isSuggested ? (0,markdown_parts/* fixAsDiff */.BR)(preview) : undefined;
    const offer = isSuggested
        ? "A one-click fix is in the review."
        : fix && !fix.safe && diff
            ? "This fix may change behaviour:"
            : "";
    const lines = [
        `${markdown_parts/* SEVERITY_LABELS */.Gs[finding.severity]} ${(0,markdown_parts/* linked */.q)(`line ${line}`, options.linkTo?.(path, line))}: ${(0,markdown_parts/* sentence */.em)(finding.message)}`,
        ...(finding.related ?? [])
            .slice(0, 3)
            .map((other) => `See ${(0,markdown_parts/* placeOf */.$t)(other.path, other.line, options)}: ${(0,markdown_parts/* sentence */.em)(other.message)}`),
        `<sub>${(0,markdown/* codeSpan */.SS)(finding.rule)}${reason ? ` ${(0,markdown_parts/* sentence */.em)(reason)}` : ""}</sub>`,
        [(0,markdown_parts/* sentence */.em)((0,lint_finding/* mendOf */.U7)(finding) ?? ""), offer].filter(Boolean).join(" "),
    ];
    const body = [lines.filter(Boolean).join("<br>\n"), ...(diff ? [diff] : [])].join("\n");
    return `- ${body.replaceAll("\n", "\n  ")}`;
}
/** As many of `findings` as fit, from the first on, under the names of their files. A rule's reason is given once. */
function findingsByFile(findings, result, options, budget) {
    const heading = (path) => `#### ${(0,markdown_parts/* placeOf */.$t)(path, undefined, options)}`;
    const reasonOf = ({ rule }) => result.rules.get(rule)?.reason;
    const { length } = budget.take(findings, (finding) => heading(finding.path) + inFull(finding, result, options, reasonOf(finding)));
    const explained = new Set();
    const blocks = (0,lint_finding/* groupByPath */.Y_)(findings.slice(0, length)).flatMap(([path, group]) => {
        const items = group.map((finding) => {
            const isFirst = explained.size < explained.add(finding.rule).size;
            return inFull(finding, result, options, isFirst ? reasonOf(finding) : undefined);
        });
        return [heading(path), items.join("\n")];
    });
    return { blocks, shown: length };
}

;// CONCATENATED MODULE: ./build/report/check/markdown.js








/** More than these are listed in brief, folded away. */
const MAX_IN_FULL = 12;
/** Headings, folds, the verdict and the footer. */
const FRAME_BYTES = 3000;
/** What one of the short lists may use, so that findings keep most of the room. */
const SIDE_SHARE = 0.1;
class Page {
    #result;
    #options;
    #budget;
    #cut = [];
    constructor(result, options) {
        this.#result = result;
        this.#options = options;
        this.#budget = new budget/* Budget */._((options.maxBytes ?? Infinity) - FRAME_BYTES);
    }
    /** The items that fit, as one block or none. The rest are counted for the footer. */
    #list(items, render, noun, share = SIDE_SHARE) {
        const lines = this.#budget.take(items, render, share);
        if (lines.length < items.length)
            this.#cut.push((0,words/* count */.U9)(items.length - lines.length, noun));
        return lines.length > 0 ? [lines.join("\n")] : [];
    }
    #readiness() {
        const { gates, releasePreview } = this.#result;
        const open = gates.filter((gate) => gate.status !== "ready");
        const ready = gates.filter((gate) => gate.status === "ready");
        const table = (rows) => this.#list(rows, markdown_parts/* gateRow */.uH, "gate").map((body) => `${markdown_parts/* GATE_HEADER */.Wh}\n${body}`);
        const quoted = (line) => `> ${line.replace(/^#+ +(.*)/, "**$1**")}`.trimEnd();
        const preview = releasePreview ? this.#list(releasePreview.trim().split("\n"), quoted, "release-note line") : [];
        const blocks = [
            ...table(open),
            ...(preview.length > 0 ? ["This change adds to the next release's notes:", ...preview] : []),
            ...(ready.length > 0 ? [(0,markdown_parts/* folded */.TM)(`${(0,words/* count */.U9)(ready.length, "gate is", "gates are")} ready`, table(ready))] : []),
        ];
        return blocks.length > 0 ? ["#### Release readiness", ...blocks] : [];
    }
    #relaxations() {
        const render = ({ path, line, text, removed }) => `- ${(0,markdown_parts/* placeOf */.$t)(path, line, this.#options)} ${removed ? "loses" : "gains"} ${(0,markdown/* codeSpan */.SS)((0,words/* clip */.$Q)(text, 200))}`;
        const list = this.#list(this.#result.relaxations, render, "changed setting");
        return list.length > 0 ? ["#### This change alters its own checks", ...list] : [];
    }
    #section({ title, items, diagram }) {
        const list = this.#list(items, (item) => `- ${(0,markdown_parts/* sentence */.em)(item)}`, "list item");
        const graph = this.#list(diagram ? [diagram] : [], (source) => (0,markdown_parts/* folded */.TM)("Graph", [(0,markdown/* fence */.EU)(source, "mermaid")]), "graph");
        return this.#list([title], (text) => `#### ${(0,markdown_parts/* sentence */.em)(text)}`, "heading").concat(list, graph);
    }
    #current() {
        const findings = (0,lint_finding/* worstFirst */.md)((0,lint_verdict/* splitByAge */.xs)(this.#result).current);
        const { blocks, shown } = findingsByFile(findings.slice(0, MAX_IN_FULL), this.#result, this.#options, this.#budget);
        const rest = findings.slice(shown);
        const list = this.#list(rest, (finding) => briefly(finding, this.#options, true), "finding", 0.9);
        return list.length > 0 ? [...blocks, (0,markdown_parts/* folded */.TM)(`${(0,lint_verdict/* describeCounts */.wv)(rest)} more`, list)] : blocks;
    }
    #fixed() {
        const { fixed } = this.#result;
        const place = (path) => (0,markdown/* codeSpan */.SS)(this.#options.nameOf?.(path) ?? path);
        const list = this.#list(fixed, ({ path, message }) => `- ${place(path)} ${(0,markdown_parts/* sentence */.em)(message)}`, "fixed finding", 0.4);
        if (list.length === 0)
            return [];
        return fixed.length > 5
            ? [(0,markdown_parts/* folded */.TM)(`Fixed by this change: ${(0,lint_verdict/* describeCounts */.wv)(fixed)}`, list)]
            : ["#### Fixed by this change", ...list];
    }
    #background() {
        const { files } = this.#result;
        const partial = files.filter((file) => file.reason);
        const old = (0,lint_finding/* worstFirst */.md)((0,lint_verdict/* splitByAge */.xs)(this.#result).old);
        const skipped = this.#list(partial, (file) => `- ${(0,markdown_parts/* placeOf */.$t)(file.path, undefined, this.#options)} ${(0,markdown_parts/* sentence */.em)(file.reason)}`, "skipped file", 0.3);
        const earlier = this.#list(old, (finding) => briefly(finding, this.#options), "old finding", 1);
        return [
            ...(earlier.length > 0 ? [(0,markdown_parts/* folded */.TM)(`Already in the base: ${(0,lint_verdict/* describeCounts */.wv)(old)}`, earlier)] : []),
            ...(skipped.length > 0 ? [(0,markdown_parts/* folded */.TM)(`Not checked in full: ${(0,words/* count */.U9)(partial.length, "file")}`, skipped)] : []),
        ];
    }
    #footer() {
        const { files, base } = this.#result;
        const checked = (0,words/* count */.U9)(files.filter((file) => file.status === "checked").length, "file");
        const cut = `Left out for size: ${(0,words/* listOf */.c3)(this.#cut.slice(0, 10))}. ${this.#options.fullReport ?? ""}`.trimEnd();
        const against = base ? ` against \`${base.slice(0, 7)}\`` : "";
        return [
            ...(this.#cut.length > 0 ? [`**${cut}**`] : []),
            `<sub>shipgate ${version/* VERSION */.x} checked ${checked}${against}.</sub>`,
        ];
    }
    render() {
        const result = this.#result;
        const verdict = (0,lint_verdict/* statusOf */.c2)(result) === "passed" ? "✅ shipgate passed" : "❌ shipgate failed";
        // Room is handed out in the order of worth, which is not the order of reading.
        const notices = this.#list(result.notices, (notice) => `> ⚠️ ${(0,markdown_parts/* sentence */.em)(notice)}\n`, "notice").map((text) => text.trimEnd());
        const [relaxations, readiness] = [this.#relaxations(), this.#readiness()];
        const sections = result.sections.flatMap((section) => this.#section(section));
        const blocks = [
            ...notices,
            ...this.#current(),
            ...this.#fixed(),
            ...relaxations,
            ...sections,
            ...readiness,
            ...this.#background(),
        ];
        return `${[`### ${verdict}: ${(0,lint_verdict/* describeOutcome */.SS)(result)}`, ...blocks, ...this.#footer()].join("\n\n")}\n`;
    }
}
function checkAsMarkdown(result, options) {
    return new Page(result, options).render();
}


/***/ }),

/***/ 6333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   BR: () => (/* binding */ fixAsDiff),
/* harmony export */   Gs: () => (/* binding */ SEVERITY_LABELS),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Wh: () => (/* binding */ GATE_HEADER),
/* harmony export */   _T: () => (/* binding */ suggestionText),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   q: () => (/* binding */ linked),
/* harmony export */   uH: () => (/* binding */ gateRow)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8099);
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7671);
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);




const SEVERITY_LABELS = { error: "🔴 **Error**", warning: "🟡 **Warning**", info: "🔵 **Hint**" };
const GATE_LABELS = { ready: "✅&nbsp;Ready", review: "⚠️&nbsp;Review", blocker: "⛔&nbsp;Blocker" };
const MAX_SENTENCE = 600;
const MAX_DIFF_LINES = 24;
const sentence = (text) => (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_SENTENCE));
/** `label` is Markdown. */
function linked(label, url) {
    return url === undefined ? label : `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}
function placeOf(path, line, { nameOf, linkTo }) {
    return linked((0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(`${nameOf?.(path) ?? path}${line ? `:${line}` : ""}`), linkTo?.(path, line));
}
/** `title` is our own text. */
function folded(title, blocks) {
    return [`<details><summary>${title}</summary>`, ...blocks, "</details>"].join("\n\n");
}
const GATE_HEADER = "| Status | Gate | Evidence | Action |\n| --- | --- | --- | --- |";
function gateRow(gate) {
    const cells = [(0,_core_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .gateTitle */ .KS)(gate), gate.evidence, gate.action].map((text) => (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .tableCell */ .xR)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_SENTENCE)));
    return `| ${[GATE_LABELS[gate.status], ...cells].join(" | ")} |`;
}
/** `undefined` for a fix that is too long to show. */
function fixAsDiff({ before, after }) {
    if (before.length + after.length > MAX_DIFF_LINES)
        return undefined;
    const keepsFirst = before[0] === after[0];
    const keepsLast = !keepsFirst && before.at(-1) === after.at(-1);
    const changed = (lines) => lines.slice(keepsFirst ? 1 : 0, keepsLast ? -1 : undefined);
    const lines = [
        ...(keepsFirst ? [` ${before[0]}`] : []),
        ...changed(before).map((line) => `-${line}`),
        ...changed(after).map((line) => `+${line}`),
        ...(keepsLast ? [` ${before.at(-1)}`] : []),
    ];
    return (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(lines.map((line) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(line, 300)).join("\n"), "diff");
}
/** The body of a review comment, before the host's suggestion block. */
function suggestionText(finding) {
    const caution = finding.fix?.safe ? "" : " This fix may change behaviour, so check it first.";
    return `${SEVERITY_LABELS[finding.severity]} ${sentence(finding.message)}\n\n${sentence((0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .mendOf */ .U7)(finding) ?? "")}${caution} <sub>${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(finding.rule)}</sub>`;
}


/***/ })

};
