export const id = 9149;
export const ids = [9149];
export const modules = {

/***/ 9149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   draftAsJson: () => (/* binding */ draftAsJson)
/* harmony export */ });
/** Nobody reads a longer ledger by eye, and indenting it costs a third more memory. */
const MOST_INDENTED_ROWS = 5000;
function draftAsJson(draft) {
    const { parameters, summary, text, companions, gates, warnings, stats } = draft;
    const ledger = draft.ledger.rows;
    const tables = draft.tables?.map(({ title, rows }) => ({ title, rows }));
    const report = { schemaVersion: 1, parameters, summary, text, companions, ledger, tables, gates, warnings, stats };
    return `${JSON.stringify(report, null, ledger.length > MOST_INDENTED_ROWS ? 0 : 2)}\n`;
}


/***/ })

};
