export const id = 7118;
export const ids = [7118];
export const modules = {

/***/ 7118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pathMatcher: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4006);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);



/** Each wildcard multiplies the time that a pattern can take on a path that nearly fits. */
const MAX_WILDCARDS = 6;
/**
 * Matches paths as `.gitignore` does: a folder takes in all below it, a pattern with no slash fits at any depth,
 * and a later `!pattern` takes paths out again.
 */
function pathMatcher(patterns) {
    const rules = patterns.map((written) => {
        if ((written.match(/\*+/g)?.length ?? 0) > MAX_WILDCARDS || written.length > 500) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The pattern ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)} is too involved. Use at most ${MAX_WILDCARDS} wildcards.`);
        }
        const negated = written.startsWith("!");
        const pattern = written.slice(negated ? 1 : 0).replace(/\/+$/, "");
        const glob = pattern === "." || pattern === ""
            ? "**"
            : pattern.includes("/")
                ? pattern.replace(/^\.?\//, "")
                : `**/${pattern}`;
        return { negated, fits: picomatch__WEBPACK_IMPORTED_MODULE_2__([glob, `${glob}/**`], { dot: true, noextglob: true, nonegate: true }) };
    });
    return (path) => rules.findLast(({ fits }) => fits(path))?.negated === false;
}


/***/ })

};
