export const id = 7128;
export const ids = [7128];
export const modules = {

/***/ 7128:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsJunit: () => (/* binding */ checkAsJunit)
/* harmony export */ });
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7671);
/* harmony import */ var _junit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4227);


/** Only what fails the run is a failure, so that the report and the exit code agree. */
function checkAsJunit(result) {
    const withFindings = new Set(result.findings.map((finding) => finding.path));
    const findings = result.findings.map((finding) => {
        const { path, line, column, severity, isNew } = finding;
        const text = `${path}:${line}:${column}: ${severity}${isNew ? "" : " (already in the base)"}: ${(0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(finding)}`;
        const tag = result.failing.has(finding.fingerprint) ? "failure" : "system-out";
        return { classname: path, name: finding.rule, file: path, outcome: { tag, text } };
    });
    const files = result.files
        .filter(({ path }) => !withFindings.has(path))
        .map(({ path, kind, status, reason }) => {
        const tag = status === "skipped" ? "skipped" : "system-out";
        return {
            classname: path,
            name: kind,
            file: path,
            outcome: reason === undefined ? undefined : { tag, text: reason },
        };
    });
    return (0,_junit_js__WEBPACK_IMPORTED_MODULE_0__/* .toJunit */ .Q)({ Checks: [...findings, ...files], Readiness: (0,_junit_js__WEBPACK_IMPORTED_MODULE_0__/* .gateCases */ .f)(result.gates, result.failOnReadiness) });
}


/***/ }),

/***/ 4227:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ toJunit),
/* harmony export */   f: () => (/* binding */ gateCases)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8099);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6270);


function gateCases(gates, threshold) {
    const failing = new Set((0,_core_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .failingGates */ .Vy)(gates, threshold));
    return gates.map((gate) => ({
        classname: "Readiness",
        name: (0,_core_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateTitle */ .KS)(gate),
        outcome: {
            tag: failing.has(gate) ? "failure" : gate.status === "ready" ? "system-out" : "skipped",
            text: `${gate.status}: ${gate.evidence} ${gate.action}`.trimEnd(),
        },
    }));
}
function totals(cases) {
    const tagged = (tag) => cases.filter(({ outcome }) => outcome?.tag === tag).length;
    return `tests="${cases.length}" failures="${tagged("failure")}" errors="0" skipped="${tagged("skipped")}"`;
}
function suiteOf(title, cases) {
    const seen = new Map();
    const lines = cases.map(({ classname, name, file, outcome }) => {
        // GitLab drops a case whose name it has seen.
        const repeats = (seen.get(`${classname}\0${name}`) ?? 0) + 1;
        seen.set(`${classname}\0${name}`, repeats);
        const attributes = Object.entries({ classname, name: repeats > 1 ? `${name} (${repeats})` : name, file, time: "0" })
            .flatMap(([key, value]) => (value === undefined ? [] : `${key}="${(0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(value)}"`))
            .join(" ");
        if (!outcome)
            return `    <testcase ${attributes}/>`;
        // Jenkins shows the attribute, and GitLab the text.
        const text = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(outcome.text);
        const open = outcome.tag === "system-out" ? outcome.tag : `${outcome.tag} message="${text}"`;
        return `    <testcase ${attributes}><${open}>${text}</${outcome.tag}></testcase>`;
    });
    return [`  <testsuite name="${(0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(title)}" ${totals(cases)}>`, ...lines, "  </testsuite>"];
}
function toJunit(suites) {
    const filled = Object.entries(suites).filter(([, cases]) => cases.length > 0);
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="shipgate" ${totals(filled.flatMap(([, cases]) => cases))}>`,
        ...filled.flatMap(([title, cases]) => suiteOf(title, cases)),
        "</testsuites>\n",
    ].join("\n");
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
