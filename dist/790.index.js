export const id = 790;
export const ids = [790];
export const modules = {

/***/ 790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAction: () => (/* binding */ runAction)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _hosts_github_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7896);
/* harmony import */ var _tasks_ci_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2654);



async function runAction() {
    let platform;
    try {
        platform = await (0,_tasks_ci_index_js__WEBPACK_IMPORTED_MODULE_1__/* .platformOf */ .t)(process.env, true);
        process.exitCode = (await (0,_tasks_ci_index_js__WEBPACK_IMPORTED_MODULE_1__/* .runCi */ .q)(platform)) ? 0 : 1;
    }
    catch (error) {
        // With a platform, the job has been told already.
        if (!platform)
            (0,_hosts_github_job_js__WEBPACK_IMPORTED_MODULE_0__/* .annotate */ .fz)({ severity: "error", title: "shipgate could not run", message: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailure */ .Ic)(error) });
        if (process.env.SHIPGATE_DEBUG && error instanceof Error)
            platform?.job.log(error.stack ?? "");
        process.exitCode = 2;
    }
}


/***/ }),

/***/ 7896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Td: () => (/* binding */ GitHubJob),
  fz: () => (/* binding */ annotate),
  wg: () => (/* binding */ inputOf)
});

// UNUSED EXPORTS: inertLine

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./build/core/ci-options.js
var ci_options = __webpack_require__(1323);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
;// CONCATENATED MODULE: ./build/hosts/github/check-run.js


const BATCH = 50;
/** GitHub allows 80 requests that create content a minute. */
const MAX_BATCHES = 40;
const MAX_SUMMARY_BYTES = 65_000;
const LEVELS = { error: "failure", warning: "warning", info: "notice" };
function asCheckAnnotation({ severity, title, message, place }) {
    const { path, line, endLine, column, endColumn } = place;
    return {
        path,
        start_line: line,
        end_line: endLine,
        ...(line === endLine && { start_column: column, end_column: Math.max(column, endColumn - 1) }),
        annotation_level: LEVELS[severity],
        title: (0,words/* clip */.$Q)(title, 255),
        message: (0,words/* clip */.$Q)(message, 4096),
    };
}
/** Puts the annotations that have a place on a check run, and returns those that it could not. */
async function publishCheckRun(api, conclusion, warn) {
    const { annotations, commit, key, passed, headline } = conclusion;
    const placed = annotations.filter(({ place }) => place);
    const text = { title: (0,words/* clip */.$Q)(headline, 255), summary: conclusion.summary(MAX_SUMMARY_BYTES) };
    const output = (from) => ({ ...text, annotations: placed.slice(from, from + BATCH).map(asCheckAnnotation) });
    let sent = 0;
    try {
        const name = key ? `shipgate report (${key})` : "shipgate report";
        const run = {
            name,
            head_sha: commit,
            status: "completed",
            conclusion: passed ? "success" : "failure",
            output: output(0),
        };
        const { id } = await api.json("POST", `${api.repo}/check-runs`, run);
        // Each update appends, so one whose answer is lost must not be repeated.
        for (sent = BATCH; sent < Math.min(placed.length, BATCH * MAX_BATCHES); sent += BATCH) {
            await api.send("PATCH", `${api.repo}/check-runs/${id}`, { output: output(sent) }, false);
        }
    }
    catch (error) {
        if (!(error instanceof requests/* HostError */.dh))
            throw error;
        // `checks: write` is an extra that most workflows do without.
        if (sent > 0)
            warn(`The check run lacks some annotations: ${error.message}.`);
    }
    const carried = new Set(placed.slice(0, sent));
    return annotations.filter((annotation) => !carried.has(annotation));
}

;// CONCATENATED MODULE: ./build/hosts/github/job.js








/** Past 1 MiB the runner drops the whole summary. */
const job_MAX_SUMMARY_BYTES = 1_000_000;
/** The runner shows this many of each level for a step. */
const MAX_COMMANDS = 10;
const COMMANDS = { error: core/* error */.z3, warning: core/* warning */.$e, info: core/* notice */.lm };
/** The runner obeys `::` after any leading blanks, and `##[` anywhere. A zero-width space breaks both. */
function inertLine(line) {
    return (0,terminal/* printable */.g$)(line)
        .replaceAll("##[", "##\u200b[")
        .replace(/^(\s*:):/, "$1\u200b:");
}
function annotate({ severity, title, message, place }) {
    const columns = place?.line === place?.endLine &&
        place && { startColumn: place.column, endColumn: Math.max(place.column, place.endColumn - 1) };
    const properties = {
        title: inertLine(title),
        ...(place && { file: inertLine(place.path), startLine: place.line, endLine: place.endLine, ...columns }),
    };
    COMMANDS[severity](inertLine((0,words/* clip */.$Q)(message, 4000)), properties);
}
function inputOf(env, name, isAction) {
    return isAction
        ? { value: core/* getInput */.V4(name), name }
        : { value: env[(0,ci_options/* variableFor */.S_)(name)]?.trim() ?? "", name: (0,ci_options/* variableFor */.S_)(name) };
}
class GitHubJob {
    checkout;
    scratch;
    standardReports = [];
    defaultRelease = "draft";
    fullReport;
    #env;
    #isAction;
    #api;
    #warnings = [];
    constructor(env, repositoryUrl, isAction, api) {
        this.#env = env;
        this.#isAction = isAction;
        this.#api = api;
        this.checkout = (isAction && env.GITHUB_WORKSPACE) || process.cwd();
        this.scratch = external_node_fs_.mkdtempSync(`${env.RUNNER_TEMP || external_node_os_.tmpdir()}/shipgate-`);
        this.fullReport = `The [job's log](${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ""}) has every new finding.`;
    }
    input(name) {
        return inputOf(this.#env, name, this.#isAction);
    }
    log(text) {
        core/* info */.pq(text.trimEnd().split("\n").map(inertLine).join("\n"));
    }
    warn(message) {
        this.#warnings.push({ severity: "warning", title: "shipgate", message });
    }
    async conclude(conclusion) {
        const { GITHUB_STEP_SUMMARY, GITHUB_OUTPUT } = this.#env;
        try {
            if (GITHUB_OUTPUT)
                for (const [name, value] of Object.entries(conclusion.outputs))
                    core/* setOutput */.uH(name, value ?? "");
            if (GITHUB_STEP_SUMMARY)
                external_node_fs_.appendFileSync(GITHUB_STEP_SUMMARY, conclusion.summary(job_MAX_SUMMARY_BYTES));
        }
        catch (error) {
            this.warn(`The outputs or the summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        const left = this.#api && conclusion.commit
            ? await publishCheckRun(this.#api, conclusion, (message) => this.warn(message))
            : conclusion.annotations;
        for (const severity of ["error", "warning", "info"]) {
            const due = [...this.#warnings, ...left].filter((annotation) => annotation.severity === severity);
            due.slice(0, MAX_COMMANDS).forEach(annotate);
        }
        return {};
    }
}


/***/ })

};
