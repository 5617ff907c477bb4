export const id = 2601;
export const ids = [2601];
export const modules = {

/***/ 2601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsSarif: () => (/* binding */ checkAsSarif)
/* harmony export */ });
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7671);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8614);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2765);




const LEVELS = { error: "error", warning: "warning", info: "note" };
/** GitHub refuses a longer description. */
const MAX_DESCRIPTION = 1024;
const artifact = (path) => ({ uri: (0,_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .encodePath */ .O)(path), uriBaseId: "%SRCROOT%" });
const region = ({ line, column, endLine, endColumn }) => ({
    startLine: line,
    startColumn: column,
    endLine,
    endColumn,
});
/** In a SARIF message, `[text](address)` is a link. */
const message = (text) => ({ text: text.replaceAll("](", "\\](") });
function ruleOf({ name, aliases = [], severity, summary, reason }) {
    return {
        id: name,
        shortDescription: { text: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(summary, MAX_DESCRIPTION) },
        fullDescription: { text: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(reason, MAX_DESCRIPTION) },
        help: { text: `${summary} ${reason} \`shipgate rules ${name}\` shows examples.` },
        defaultConfiguration: { level: LEVELS[severity] },
        properties: { tags: [name.split("/")[0]], aliases },
    };
}
function resultOf(finding, ruleIndex, hasBase) {
    const { path, fix, related } = finding;
    const replacements = fix?.edits.map((edit) => ({
        deletedRegion: region(edit),
        insertedContent: { text: edit.text },
    }));
    return {
        ruleId: finding.rule,
        ruleIndex,
        level: LEVELS[finding.severity],
        message: message((0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)({ ...finding, related: undefined })),
        locations: [{ physicalLocation: { artifactLocation: artifact(path), region: region(finding) } }],
        relatedLocations: related?.map((place, id) => ({
            id,
            message: message(place.message),
            physicalLocation: { artifactLocation: artifact(place.path), region: { startLine: place.line } },
        })),
        // The only fingerprint that GitHub reads.
        partialFingerprints: { primaryLocationLineHash: finding.fingerprint },
        baselineState: hasBase ? (finding.isNew ? "new" : "unchanged") : undefined,
        fixes: fix && [
            { description: message(fix.description), artifactChanges: [{ artifactLocation: artifact(path), replacements }] },
        ],
    };
}
function checkAsSarif(result) {
    const names = [...new Set(result.findings.map((finding) => finding.rule))].sort();
    const notes = [
        ...result.notices,
        ...result.files.flatMap(({ path, reason }) => (reason ? `${path}: ${reason}` : [])),
    ];
    const run = {
        tool: {
            driver: {
                name: "shipgate",
                semanticVersion: _core_version_js__WEBPACK_IMPORTED_MODULE_3__/* .VERSION */ .x,
                rules: names.map((name) => ruleOf(result.rules.get(name))),
            },
        },
        columnKind: "utf16CodeUnits",
        invocations: [
            {
                executionSuccessful: true,
                toolExecutionNotifications: notes.map((note) => ({ level: "note", message: message(note) })),
            },
        ],
        results: result.findings.map((finding) => resultOf(finding, names.indexOf(finding.rule), result.base !== undefined)),
    };
    return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }, null, 2)}\n`;
}


/***/ }),

/***/ 2765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ encodePath)
/* harmony export */ });
/** A path or a ref as part of an address. */
function encodePath(path) {
    const wellFormed = path.replace(/[\ud800-\udfff]/gu, "\ufffd");
    return wellFormed.split("/").map(encodeURIComponent).join("/");
}


/***/ })

};
