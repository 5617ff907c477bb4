export const id = 8101;
export const ids = [8101];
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

/***/ 8101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsText: () => (/* binding */ checkAsText),
/* harmony export */   verdictAsText: () => (/* binding */ verdictAsText)
/* harmony export */ });
/* harmony import */ var _core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6243);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _gates_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3863);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3299);




const COLOURS = { error: "red", warning: "yellow", info: "blue" };
const EXCERPT_WIDTH = 120;
const MAX_SKIPPED_SHOWN = 10;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;
/** In terminal cells: a CJK character takes two, and a combining mark none. */
const widthOf = (text) => text.replace(WIDE, "..").replace(/[\u0300-\u036f]/g, "").length;
/** The source line, cut down to what is around the finding, over a marker. */
function excerptOf(finding, paint) {
    const text = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(finding.excerpt).replaceAll("\t", " ");
    const start = finding.column - 1;
    if (text.trim() === "" || start > text.length)
        return [];
    const from = start > EXCERPT_WIDTH - 20 ? start - 40 : 0;
    const to = from + EXCERPT_WIDTH;
    const end = Math.min(finding.endLine === finding.line ? finding.endColumn - 1 : text.length, to);
    const lead = (from > 0 ? "…" : "") + text.slice(from, start);
    const carets = "^".repeat(Math.max(1, widthOf(text.slice(start, end))));
    const marker = " ".repeat(widthOf(lead)) + paint(COLOURS[finding.severity], carets);
    const number = String(finding.line).padStart(5);
    return [
        `${paint("dim", `${number} |`)} ${lead}${text.slice(start, to)}${text.length > to ? "…" : ""}`,
        `${paint("dim", `${" ".repeat(number.length)} |`)} ${marker}`,
    ];
}
function findingAsText(finding, paint, nameOf) {
    const { severity, fix, suggestion } = finding;
    const place = paint("bold", `${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(nameOf(finding.path))}:${finding.line}:${finding.column}:`);
    const names = paint("dim", `[${[finding.rule, ...finding.aliases].join(", ")}]`);
    const note = (label, text) => `      ${paint("cyan", `${label}:`)} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text)}`;
    return [
        `${place} ${paint(COLOURS[severity], `${severity}:`)} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(finding.message)} ${names}`,
        ...excerptOf(finding, paint),
        ...(finding.related ?? []).map(({ path, line, message }) => note("see", `${nameOf(path)}:${line}: ${message}`)),
        ...(suggestion ? [note("help", suggestion)] : []),
        ...(fix ? [note(fix.safe ? "--fix" : "--fix-unsafe", fix.description)] : []),
    ].join("\n");
}
function caveats(result, nameOf) {
    const partial = result.files.filter((file) => file.reason);
    const shown = partial.slice(0, MAX_SKIPPED_SHOWN);
    return [
        ...shown.map(({ path, status, reason }) => `${status === "skipped" ? "Skipped" : "Partly checked"} ${nameOf(path)}: ${reason}`),
        ...(partial.length > shown.length
            ? [`…and ${partial.length - shown.length} more, which \`--format json\` lists.`]
            : []),
        ...result.relaxations.map(({ path, line, text, removed }) => {
            return `This change ${removed ? "removes from" : "adds to"} ${nameOf(path)}${line ? `:${line}` : ""}: ${text}`;
        }),
        ...result.sections.flatMap(({ title, items }) => [`${title}:`, ...items.map((item) => `  - ${item}`)]),
        ...result.notices.map((notice) => `Note: ${notice}`),
    ].map(_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$);
}
function verdictAsText(result, { colour = false, inCi }) {
    const paint = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C2)(colour);
    const { current, old } = (0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .splitByAge */ .xs)(result);
    const checked = result.files.filter((file) => file.status === "checked").length;
    const verdict = (0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(result) === "passed" ? paint("green", "Passed:") : paint("red", "Failed:");
    const safe = current.filter(({ fix }) => fix?.safe).length;
    const unsafe = current.filter(({ fix }) => fix && !fix.safe).length;
    return [
        `${verdict} ${(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .describeOutcome */ .SS)(result)}.`,
        checked > 0 && `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checked, "file")} checked.`,
        old.length > 0 && `Already in the base: ${(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCounts */ .wv)(old)}${inCi ? "" : " (`--no-only-new` shows them)"}.`,
        safe > 0 && `\`--fix\` mends ${safe}${unsafe > 0 ? `, and \`--fix-unsafe\` ${unsafe} more` : ""}.`,
        safe === 0 && unsafe > 0 && `\`--fix-unsafe\` mends ${unsafe}.`,
    ]
        .filter(Boolean)
        .join(" ");
}
function checkAsText(result, options) {
    const { colour = false, nameOf = (path) => path } = options;
    const paint = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C2)(colour);
    const blocks = [
        ...(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .splitByAge */ .xs)(result).current.map((finding) => findingAsText(finding, paint, nameOf)),
        (0,_gates_text_js__WEBPACK_IMPORTED_MODULE_0__/* .gatesAsText */ .k)(result.gates, paint).join("\n"),
        caveats(result, nameOf).join("\n"),
        verdictAsText(result, options),
    ];
    return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}


/***/ }),

/***/ 3863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ reviewAsText),
/* harmony export */   k: () => (/* binding */ gatesAsText)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8099);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3299);


/** The gates that are not ready, one a line. */
function gatesAsText(gates, paint) {
    return gates
        .filter((gate) => gate.status !== "ready")
        .map((gate) => {
        const status = paint(gate.status === "blocker" ? "red" : "yellow", `${gate.status}:`);
        return `${status} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${(0,_core_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateTitle */ .KS)(gate)}: ${gate.evidence} ${gate.action}`.trimEnd())}`;
    });
}
/** What a person should know about a draft whose artefact went to stdout or to a file. */
function reviewAsText(draft, paint) {
    return [
        ...draft.warnings.map((warning) => `${paint("yellow", "warning:")} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(warning)}`),
        ...gatesAsText(draft.gates, paint),
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(draft.summary),
    ];
}


/***/ })

};
