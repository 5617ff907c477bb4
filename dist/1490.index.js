export const id = 1490;
export const ids = [1490];
export const modules = {

/***/ 1490:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsCodeQuality: () => (/* binding */ checkAsCodeQuality)
/* harmony export */ });
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7671);

const SEVERITIES = { error: "critical", warning: "major", info: "info" };
/** Old findings are listed too: GitLab tells new from old itself, by the target branch's report. */
function checkAsCodeQuality({ findings }) {
    const issues = findings.map((finding) => ({
        description: (0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .WE)(finding),
        check_name: finding.rule,
        fingerprint: finding.fingerprint,
        severity: SEVERITIES[finding.severity],
        location: { path: finding.path, lines: { begin: finding.line, end: finding.endLine } },
    }));
    return `${JSON.stringify(issues, null, 2)}\n`;
}


/***/ })

};
