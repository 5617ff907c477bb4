export const id = 7864;
export const ids = [7864];
export const modules = {

/***/ 7864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsCsv: () => (/* binding */ checkAsCsv)
/* harmony export */ });
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7671);
/* harmony import */ var _csv_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5475);


const HEADER = [
    "path",
    "line",
    "column",
    "severity",
    "rule",
    "aliases",
    "message",
    "suggestion",
    "fix",
    "new",
    "fingerprint",
];
function checkAsCsv({ findings }, { nameOf = (path) => path }) {
    const rows = findings.map((finding) => {
        const { path, line, column, severity, rule, aliases, message, fix, isNew, fingerprint } = finding;
        const safety = fix && (fix.safe ? "safe" : "unsafe");
        return [
            nameOf(path),
            line,
            column,
            severity,
            rule,
            aliases.join(" "),
            message,
            (0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .mendOf */ .U7)(finding),
            safety,
            isNew,
            fingerprint,
        ];
    });
    return (0,_csv_js__WEBPACK_IMPORTED_MODULE_1__/* .toCsv */ .g)([HEADER, ...rows]);
}


/***/ }),

/***/ 5475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ toCsv)
/* harmony export */ });
/** Spreadsheets run a cell that starts with one of these, some after skipping white space. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
function field(cell, delimiter) {
    if (typeof cell !== "string")
        return String(cell ?? "");
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    // Semicolons and tabs are quoted too, since a spreadsheet may be set to split on them.
    return /[",;\t\r\n]/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
}
/** RFC 4180, with no byte order mark. Text that a spreadsheet would run gets a leading apostrophe. */
function toCsv(rows, delimiter = ",") {
    return rows.map((row) => `${row.map((cell) => field(cell, delimiter)).join(delimiter)}\r\n`).join("");
}


/***/ })

};
