export const id = 3855;
export const ids = [3855];
export const modules = {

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


/***/ }),

/***/ 3855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   draftAsCsv: () => (/* binding */ draftAsCsv),
/* harmony export */   reviewAsCsv: () => (/* binding */ reviewAsCsv)
/* harmony export */ });
/* harmony import */ var _csv_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5475);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3990);


/** One table a file, so that each is a rectangle which other tools can import. */
const tableAsCsv = (table) => (0,_csv_js__WEBPACK_IMPORTED_MODULE_0__/* .toCsv */ .g)([(0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(table), ...(0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .cellsOf */ .nc)(table)]);
const draftAsCsv = (draft) => tableAsCsv(draft.ledger);
const reviewAsCsv = (draft) => tableAsCsv((0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .reviewTable */ .R5)(draft.gates));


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


/***/ })

};
