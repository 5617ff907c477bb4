export const id = 3483;
export const ids = [3483];
export const modules = {

/***/ 394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ assemble),
  q: () => (/* binding */ hashOf)
});

// EXTERNAL MODULE: ./build/core/nearest.js
var nearest = __webpack_require__(2732);
// EXTERNAL MODULE: ./build/core/text/edits.js
var text_edits = __webpack_require__(8845);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/lint/builtin-rules.js
var builtin_rules = __webpack_require__(6503);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
;// CONCATENATED MODULE: ./build/core/lint/masks.js


/** The shortest secret that is sought outside its own place. */
const SHORTEST = 4;
/** Hides any of `values` in a text, at a cost that does not grow with their number. */
function hider(values) {
    const lengths = new Map();
    for (const value of values) {
        const start = value.slice(0, SHORTEST);
        lengths.set(start, (lengths.get(start) ?? new Set()).add(value.length));
    }
    return (text) => {
        const ranges = [];
        for (let start = 0; values.size > 0 && start < text.length; start++) {
            for (const length of lengths.get(text.slice(start, start + SHORTEST)) ?? []) {
                if (values.has(text.slice(start, start + length)))
                    ranges.push({ start, end: start + length });
            }
        }
        return (0,secrets/* maskRanges */.XI)(text, ranges, () => secrets/* MASK */.v5);
    };
}
/** Keeps the secrets of a run's files out of all that is shown. */
class Masks {
    #known = new Map();
    #masked = new Map();
    add(secrets = []) {
        for (const { file, at } of secrets) {
            if (!this.#known.has(file.path))
                this.#known.set(file.path, []);
            this.#known.get(file.path).push(at);
            this.#masked.delete(file.path);
        }
    }
    #of(file) {
        let masked = this.#masked.get(file.path);
        if (!masked) {
            const known = this.#known.get(file.path) ?? [];
            const ranges = [...known, ...(0,secrets/* findLikelySecrets */.hp)(file.text)];
            const text = (0,secrets/* maskRanges */.XI)(file.text, ranges, (hidden) => "*".repeat(hidden.length));
            // A guess is only sought elsewhere when it is long: `token: test` must not hide every "test".
            const values = ranges
                .map((range, index) => ({ value: file.slice(range).replace(/^["']|["']$/g, ""), sure: index < known.length }))
                .filter(({ value, sure }) => value.length >= (sure ? SHORTEST : 8))
                .map(({ value }) => value);
            masked = { file: ranges.length === 0 ? file : new source_file/* SourceFile */.s(file.path, text), hide: hider(new Set(values)) };
            this.#masked.set(file.path, masked);
        }
        return masked;
    }
    /** The file with each character of a secret starred, so that positions hold. */
    file(file) {
        return this.#of(file).file;
    }
    /** Masks single lines, of the file or of an edited copy. */
    lines(file) {
        const masked = this.file(file).text.split("\n");
        const byText = new Map(file.text.split("\n").map((line, index) => [line, masked[index]]));
        return (line) => byText.get(line) ?? this.text(file, line);
    }
    /** Our own words about `file`, without any of its secrets. */
    text(file, text) {
        return this.#of(file).hide(text);
    }
}

// EXTERNAL MODULE: ./build/core/lint/settings.js
var lint_settings = __webpack_require__(1793);
;// CONCATENATED MODULE: ./build/core/lint/assemble.js






const MAX_EXCERPT = 400;
/** 64 bits of FNV-1a in two lanes. Loading `node:crypto` costs more than a small run spends checking. */
function hashOf(text) {
    let a = 0x811c9dc5;
    let b = 0x9e3779b9;
    for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        a = Math.imul(a ^ code, 0x01000193);
        b = Math.imul(b ^ code, 0x5bd1e995);
        b ^= b >>> 15;
    }
    return (a >>> 0).toString(16).padStart(8, "0") + (b >>> 0).toString(16).padStart(8, "0");
}
class Silencer {
    #byPath = new Map();
    constructor(checks) {
        for (const origin of checks) {
            for (const suppression of origin.outcome.suppressions ?? []) {
                const { file, at } = suppression;
                if (!this.#byPath.has(file.path))
                    this.#byPath.set(file.path, new Map());
                this.#byPath.get(file.path).set(at.start, { suppression, origin, used: new Set() });
            }
        }
    }
    silences({ rule, at, aliases = rule.aliases }, path) {
        if (rule.meansUnchecked)
            return false;
        let silenced = false;
        for (const { suppression, used } of this.#byPath.get(path)?.values() ?? []) {
            if (at.start < suppression.covers.start || at.start > suppression.covers.end)
                continue;
            for (const name of suppression.names) {
                if (name !== "all" && !(0,lint_settings/* namesRule */.pM)(name, rule.name, aliases))
                    continue;
                used.add(name);
                silenced = true;
            }
        }
        return silenced;
    }
    *unused() {
        for (const { suppression, origin, used } of [...this.#byPath.values()].flatMap((each) => [...each.values()])) {
            if (!suppression.ours || origin.outcome.problems.some(({ rule }) => rule.meansUnchecked))
                continue;
            for (const name of suppression.names)
                if (!used.has(name))
                    yield { suppression, origin, name };
        }
    }
}
function unusedIgnore(suppression, name, rules, settings) {
    const named = rules.filter((rule) => (0,lint_settings/* namesRule */.pM)(name, rule.name, rule.aliases));
    const common = { rule: builtin_rules/* UNUSED_IGNORE */.mn, file: suppression.file, at: suppression.at, identity: name };
    if (named.length > 0 || name === "all") {
        // A rule that did not run may be on in another of the team's runs.
        if (named.some((rule) => !(0,lint_settings/* mayReport */.At)(rule, settings)))
            return undefined;
        const suggestion = "Remove it, or move it to just above the line that it is for.";
        return { ...common, message: `Nothing here breaks ${(0,words/* quote */.hD)(name)}, so ignoring it does nothing.`, suggestion };
    }
    // Rules across files do not run on a single file, so their names cannot be judged there.
    if (name.startsWith("cross-file/") && !rules.some((rule) => rule.name.startsWith("cross-file/")))
        return undefined;
    const names = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])]);
    const suggestion = (0,nearest/* didYouMean */.au)(name, names) || "`shipgate rules` lists the names.";
    return { ...common, message: `No rule for this file is called ${(0,words/* quote */.hD)(name)}.`, suggestion };
}
function fixOf({ fix }, file, masks) {
    if (!fix || fix.edits.length === 0)
        return undefined;
    // Edits are printed, so one that would repeat a secret is not offered.
    if (fix.edits.some(({ text }) => masks.text(file, text) !== text))
        return undefined;
    const edits = fix.edits.map((edit) => ({ ...file.spanOf(edit), text: edit.text })).sort(text_edits/* byPosition */.rg);
    return { description: masks.text(file, fix.description), safe: fix.safe, edits };
}
function locate(problem, severity, origin, masks) {
    const { rule, at, suggestion } = problem;
    const file = problem.file ?? origin.file;
    const masked = masks.file(file);
    const endsWithBreak = at.end > at.start && file.text[at.end - 1] === "\n";
    const span = file.spanOf(endsWithBreak ? { start: at.start, end: at.end - 1 } : at);
    const related = problem.related?.map(({ file: other = file, at: place, message }) => {
        return { path: other.path, line: other.lineAt(place.start), message: masks.text(other, message) };
    });
    const fix = fixOf(problem, file, masks);
    const finding = {
        rule: rule.name,
        aliases: [...(problem.aliases ?? rule.aliases ?? [])],
        severity,
        message: masks.text(file, problem.message),
        ...(suggestion && { suggestion: masks.text(file, suggestion) }),
        path: file.path,
        ...span,
        excerpt: (0,words/* clip */.$Q)(masked.lineText(span.line), MAX_EXCERPT),
        ...(related?.length && { related }),
        fingerprint: "",
        isNew: true,
        ...(fix && { fix }),
    };
    const about = problem.identity === undefined ? masked.slice(at) : masks.text(file, problem.identity);
    const identity = about
        .replace(/(?:\\\n|\s)+/g, " ")
        .replace(/\*+/g, "*")
        .trim();
    return { finding, file, rule, identity, scope: problem.scope ?? "", origin };
}
const inFileOrder = ({ finding: a }, { finding: b }) => a.path === b.path ? (0,text_edits/* byPosition */.rg)(a, b) || (a.rule < b.rule ? -1 : a.rule > b.rule ? 1 : 0) : a.path < b.path ? -1 : 1;
/** Turns problems into findings: applies settings and ignore comments, masks secrets, drops repeats, fingerprints. */
function assemble(checks, rules, settingsFor) {
    const masks = new Masks();
    for (const { outcome } of checks)
        masks.add(outcome.secrets);
    const silencer = new Silencer(checks);
    const unique = new Map();
    const add = (problem, origin) => {
        const { path } = problem.file ?? origin.file;
        const silenced = silencer.silences(problem, path);
        const severity = (0,lint_settings/* severityOf */.xJ)(problem, settingsFor(path));
        if (silenced || !severity)
            return;
        // A template that ten jobs use is still one problem.
        const key = [path, problem.rule.name, problem.at.start, problem.at.end, problem.message].join("\0");
        if (!unique.has(key))
            unique.set(key, locate(problem, severity, origin, masks));
    };
    for (const check of checks)
        for (const problem of check.outcome.problems)
            add(problem, check);
    for (const { suppression, origin, name } of silencer.unused()) {
        const problem = unusedIgnore(suppression, name, rules, settingsFor(suppression.file.path));
        if (problem)
            add(problem, origin);
    }
    const located = [...unique.values()].sort(inFileOrder);
    const occurrences = new Map();
    for (const { finding, scope, identity } of located) {
        const key = [finding.rule, finding.path, scope, identity].join("\0");
        const occurrence = occurrences.get(key) ?? 0;
        occurrences.set(key, occurrence + 1);
        finding.fingerprint = hashOf(`${occurrence}\0${key}`);
    }
    return { located, masks };
}


/***/ }),

/***/ 6503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yb: () => (/* binding */ BUILTIN_RULES),
/* harmony export */   mn: () => (/* binding */ UNUSED_IGNORE),
/* harmony export */   zH: () => (/* binding */ UNREADABLE_FILE),
/* harmony export */   zR: () => (/* binding */ INTERNAL_ERROR)
/* harmony export */ });
const UNREADABLE_FILE = {
    name: "shipgate/unreadable-file",
    severity: "error",
    meansUnchecked: true,
    summary: "A file could not be read as text.",
    reason: "A binary file, a file past the size limit or a link out of the repository is not checked, so it cannot pass.",
};
const INTERNAL_ERROR = {
    name: "shipgate/internal-error",
    severity: "error",
    meansUnchecked: true,
    summary: "A bug in shipgate stopped a check.",
    reason: "The file was not checked in full, so it cannot pass.",
};
const UNUSED_IGNORE = {
    name: "shipgate/unused-ignore",
    severity: "warning",
    summary: "A `# shipgate ignore=` comment silences nothing.",
    reason: "It is misspelt, misplaced or left over, and would hide the fault if it came back.",
};
const BUILTIN_RULES = [UNREADABLE_FILE, INTERNAL_ERROR, UNUSED_IGNORE];


/***/ }),

/***/ 3316:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ lintFile),
/* harmony export */   Z8: () => (/* binding */ checkSafely)
/* harmony export */ });
/* unused harmony export recheckWith */
/* harmony import */ var _repo_view_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(394);
/* harmony import */ var _linter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(122);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1793);




/** A linter that throws fails its file, not the run. */
function checkSafely(linter, file, context) {
    try {
        return linter.check(file, context);
    }
    catch (error) {
        return { problems: [(0,_linter_js__WEBPACK_IMPORTED_MODULE_2__/* .internalError */ .W)("the check", error)] };
    }
}
/** Checks one file that need not be saved, such as a generator's output. Its fixes are not yet proven. */
function lintFile(linter, file, given = {}) {
    const view = (0,_repo_view_js__WEBPACK_IMPORTED_MODULE_0__/* .overlay */ .Lw)(given.view ?? _repo_view_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_VIEW */ .C5, [file]);
    const context = { settings: _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_LINT_SETTINGS */ .yh, forced: true, known: () => [], ...given, view };
    const checked = { file, outcome: checkSafely(linter, file, context) };
    return (0,_assemble_js__WEBPACK_IMPORTED_MODULE_1__/* .assemble */ .f)([checked], linter.rules, () => context.settings).located.map(({ finding }) => finding);
}
function recheckWith(linter, given = {}) {
    return {
        findings: (file) => lintFile(linter, file, given).filter((finding) => finding.path === file.path),
        accepts: (before, after) => linter.acceptsFix?.(before, after) ?? true,
    };
}


/***/ }),

/***/ 122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ internalError),
/* harmony export */   x: () => (/* binding */ runRules)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6503);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1793);



/** Runs the rules that the settings allow. One that throws is reported as our bug, and the others go on. */
function runRules(rules, model, settings) {
    const problems = [];
    for (const rule of rules) {
        if (!(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .mayReport */ .At)(rule, settings))
            continue;
        try {
            rule.check(model, (problem) => problems.push({ ...problem, rule }));
        }
        catch (error) {
            problems.push(internalError(`the rule ${rule.name}`, error));
        }
    }
    return problems;
}
function internalError(culprit, error) {
    return {
        rule: _builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .INTERNAL_ERROR */ .zR,
        at: { start: 0, end: 0 },
        identity: culprit,
        message: `A bug in shipgate stopped ${culprit} on this file: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`,
        suggestion: "Please report it, with the file. Until it is mended, list the file under `ignore` in `.shipgate.yml`.",
    };
}


/***/ }),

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

/***/ 8845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ replace),
/* harmony export */   OY: () => (/* binding */ extentOf),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Yr: () => (/* binding */ insert),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   rg: () => (/* binding */ byPosition),
/* harmony export */   tR: () => (/* binding */ disjointBatches)
/* harmony export */ });
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8934);

const replace = ({ start, end }, text) => ({ start, end, text });
const insert = (at, text) => ({ start: at, end: at, text });
const remove = (range) => replace(range, "");
const byPosition = (a, b) => a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn;
const endsBefore = (a, b) => a.endLine < b.line || (a.endLine === b.line && a.endColumn < b.column);
/** The stretch from the first edit to the last. */
function extentOf(edits) {
    const sorted = edits.toSorted(byPosition);
    const [first, last] = [sorted[0], sorted.at(-1)];
    return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}
/** Splits `items` into as few batches as it takes for no two in a batch to touch. */
function disjointBatches(items, editsOf) {
    const placed = items.map((item) => ({ item, extent: extentOf(editsOf(item)) }));
    const batches = [];
    for (const { item, extent } of placed.sort((a, b) => byPosition(a.extent, b.extent))) {
        const batch = batches.find(({ last }) => endsBefore(last, extent));
        if (!batch)
            batches.push({ items: [item], last: extent });
        else {
            batch.items.push(item);
            batch.last = extent;
        }
    }
    return batches.map((batch) => batch.items);
}
/** Edits the file as it was saved, so untouched lines keep their own endings. The edits must not overlap. */
function applyEdits(file, edits) {
    const { raw, newline, encoding, bom } = file;
    const starts = (0,_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStartsOf */ .x)(raw, newline === "\r" ? "\r" : "\n");
    const offset = (line, column) => (starts[line - 1] ?? raw.length) + column - 1;
    let edited = "";
    let copied = 0;
    for (const edit of edits.toSorted(byPosition)) {
        const start = offset(edit.line, edit.column);
        if (start < copied)
            throw new Error(`overlapping edits on line ${edit.line}`);
        edited += raw.slice(copied, start) + edit.text.replaceAll("\n", newline);
        copied = offset(edit.endLine, edit.endColumn);
    }
    return new _source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceFile */ .s(file.path, { raw: edited + raw.slice(copied), encoding, bom });
}


/***/ }),

/***/ 206:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ isPipelinePath),
/* harmony export */   BV: () => (/* binding */ isComponentPath),
/* harmony export */   IP: () => (/* binding */ gitlabCiDetector),
/* harmony export */   t: () => (/* binding */ hasSpecHeader),
/* harmony export */   xZ: () => (/* binding */ hasGitlabName)
/* harmony export */ });
/** The name that GitLab looks for, so the file is a whole pipeline unless another includes it. */
const isPipelinePath = (path) => /(?:^|\/)\.gitlab-ci\.ya?ml$/i.test(path);
const isComponentPath = (path) => /(?:^|\/)templates\/[^/]+(?:\/template)?\.yml$/.test(path);
/** A name that says GitLab CI, such as `build.gitlab-ci.yml` or `.gitlab/ci/build.yml`. */
const hasGitlabName = (path) => /gitlab[-_./]ci(?![a-z])/i.test(path);
const hasSpecHeader = (text) => /^spec:/m.test(text) && /^---/m.test(text) && /^ +(?:inputs|component):/m.test(text) && !/^apiVersion:/m.test(text);
const JOB_KEYWORD = /^ {1,8}(?:(?:before_|after_)?script|extends|trigger|stage|rules):/m;
const GLOBAL_KEYWORD = /^(?:stages|include|workflow|variables|default|\.[\w-]+):/m;
const gitlabCiDetector = {
    byPath(path) {
        if (!/\.ya?ml$/i.test(path) || /(?:^|\/)\.github\//.test(path))
            return undefined;
        return isPipelinePath(path) ? "yes" : "maybe";
    },
    byContent({ path, text }) {
        if (hasSpecHeader(text))
            return true;
        // Kubernetes, Prometheus, Compose, Azure Pipelines and Travis share some of the keywords.
        if (/^(?:apiVersion|groups|scrape_configs|steps|jobs|language):/m.test(text))
            return hasGitlabName(path);
        if (/^services:\n\s*[\w.-]+:/m.test(text))
            return false;
        return JOB_KEYWORD.test(text) || GLOBAL_KEYWORD.test(text);
    },
};


/***/ }),

/***/ 1071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ LINTERS)
});

;// CONCATENATED MODULE: ./build/engines/dockerfile/detect.js
const BY_NAME = /^(?:.+[._-])?(?:docker|container)file$/i;
const WITH_SUFFIX = /^(?:.+[._-])?(?:docker|container)file[._-]./i;
const LOOK_ALIKES = [
    [/\.(?:docker|container|git)?ignore$/i, "an ignore file, not a Dockerfile"],
    [/\.(?:md|mdx|markdown|rst|adoc|html?)$/i, "a document, not a Dockerfile"],
    [
        /[._-](?:j2|jinja2?|tmpl|tpl|template|templ|gotmpl|erb|ejs|hbs|mustache|liquid|twig|eex|m4|envsubst)(?:\.|$)|\.(?:in|tt)$/i,
        "a template; check the Dockerfile made from it",
    ],
    [/\.(?:bak|orig|rej|swp|patch|diff)$|~$/i, "a backup or a patch, not a Dockerfile"],
];
/** Source and data files about Dockerfiles. `Dockerfile.go` and `Dockerfile.py` may still be real ones. */
const NEVER = /\.(?:ya?ml|json|toml|xml|lock|snap|map|svg|png|jpe?g|gif|ico|pdf|gz|zip|wasm|pyc|class|so|o)$/i;
const SOURCE = /\.(?:[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|sh|ps1|c|h|cpp|hs|lua|vim|el|ex|nix|txt|css|vue|scala|swift|pl|bats|bzl|tf)$/i;
const dockerfileDetector = {
    byPath(path) {
        const name = path.slice(path.lastIndexOf("/") + 1);
        if (BY_NAME.test(name))
            return /[_-][a-z]+$/i.test(name) ? "maybe" : "yes";
        if (!WITH_SUFFIX.test(name) || NEVER.test(name))
            return undefined;
        const skipped = LOOK_ALIKES.find(([pattern]) => pattern.test(name))?.[1];
        if (skipped)
            return { skipped };
        return /^(?:docker|container)file\./i.test(name) && !SOURCE.test(name) ? "yes" : "maybe";
    },
    byContent({ text }) {
        const first = /^[ \t]*([^#\s].*)/m.exec(text)?.[1] ?? "";
        return /^(?:from|arg)[ \t]/i.test(first) && !/\simport\s/.test(first);
    },
};

// EXTERNAL MODULE: ./build/engines/gitlab-ci/detect.js
var detect = __webpack_require__(206);
// EXTERNAL MODULE: ./build/engines/prometheus/detect.js
var prometheus_detect = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/engines/linters.js



/** The first whose detector claims a file checks it. */
const LINTERS = [
    {
        kind: "dockerfile",
        detector: dockerfileDetector,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8989), __webpack_require__.e(2550), __webpack_require__.e(8678)]).then(__webpack_require__.bind(__webpack_require__, 8678))).dockerfileLinter,
    },
    {
        kind: "prometheus",
        detector: prometheus_detect/* prometheusDetector */.B1,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(4006), __webpack_require__.e(8650)]).then(__webpack_require__.bind(__webpack_require__, 8650))).prometheusLinter,
    },
    {
        kind: "gitlab-ci",
        detector: detect/* gitlabCiDetector */.IP,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(8989), __webpack_require__.e(1853), __webpack_require__.e(2550), __webpack_require__.e(362), __webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__, 362))).gitlabCiLinter,
    },
];


/***/ }),

/***/ 9294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ prometheusDetector),
/* harmony export */   IY: () => (/* binding */ hasTemplateName),
/* harmony export */   MK: () => (/* binding */ mentionsPrometheusKeys)
/* harmony export */ });
const YAML_NAME = /\.ya?ml(?:\.(?!bak$|orig$|rej$|old$|md$|snap$|patch$|diff$|gz$)[\w-]+)?$/i;
const TEMPLATE_NAME = /\.(?:j2|jinja2?|tpl|tmpl|tftpl|ctmpl|gotmpl|erb|epp|template|in)$|[._-](?:template|tpl|tmpl)\.ya?ml$/i;
/** Too common to open them all, so these need a telling path. */
const OTHER_NAME = /^[^.]*$|\.(?:json|conf|config|cfg)$/i;
const TELLING_KEY = /\b(?:scrape_configs?|scrape_config_files|scrape_interval|static_configs|metrics_path|[a-z\d]{1,20}_sd_configs|remote_write|remote_read|rule_files|alertmanagers|(?:additional|extra)ScrapeConfigs|inlineScrapeConfig)\\?["']?[ \t]*:/;
const hasTemplateName = (path) => TEMPLATE_NAME.test(path);
const mentionsPrometheusKeys = (text) => TELLING_KEY.test(text);
/** No name is proof: `prometheus.yml` is as often a Grafana data source or a Deployment. */
const prometheusDetector = {
    byPath(path) {
        const name = path.slice(path.lastIndexOf("/") + 1);
        if (YAML_NAME.test(name))
            return "maybe";
        return /prom(?!ise|pt)|scrape|monitor|vmagent/i.test(path) && (OTHER_NAME.test(name) || hasTemplateName(name))
            ? "maybe"
            : undefined;
    },
    byContent: ({ text }) => !text.startsWith("#!") && mentionsPrometheusKeys(text),
};


/***/ }),

/***/ 3682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ classify)
/* harmony export */ });
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);

/** Tells what a file is, reading it only when its name leaves that open. */
function classify(view, path, detectors) {
    const undecided = [];
    let lookAlike;
    for (const entry of detectors) {
        const answer = entry.detector.byPath(path);
        if (answer === "yes")
            return view.hasFolder(path) ? undefined : { path, kind: entry.kind };
        if (answer === "maybe")
            undecided.push(entry);
        else if (answer)
            lookAlike ??= { path, kind: entry.kind, skipped: answer.skipped };
    }
    const file = undecided.length > 0 ? (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_0__/* .tryRead */ .o_)(view, path) : undefined;
    const claimant = file && undecided.find(({ detector }) => detector.byContent?.(file));
    return claimant ? { path, kind: claimant.kind } : lookAlike;
}


/***/ }),

/***/ 5625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ check)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var lint_finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/detect.js
var detect = __webpack_require__(206);
// EXTERNAL MODULE: ./build/repo/settings/model.js
var model = __webpack_require__(6914);
// EXTERNAL MODULE: ./build/tasks/rules.js
var rules = __webpack_require__(3554);
// EXTERNAL MODULE: ./build/core/text/edits.js
var text_edits = __webpack_require__(8845);
;// CONCATENATED MODULE: ./build/core/lint/fixes.js

const MAX_PASSES = 20;
/** Bounds how often one file is checked again, however many of its fixes overlap or fail. */
const MAX_TRIALS = 40;
const editsOf = (finding) => finding.fix?.edits ?? [];
function tally(findings) {
    const counts = new Map();
    for (const { rule } of findings)
        counts.set(rule, (counts.get(rule) ?? 0) + 1);
    return counts;
}
/** The file with the batch's fixes, provided that they end their findings and bring no error. */
function attempt(file, all, batch, recheck) {
    const fixed = (0,text_edits/* applyEdits */.ct)(file, batch.flatMap(editsOf));
    if (!recheck.accepts(file, fixed))
        return undefined;
    const findings = recheck.findings(fixed);
    const isError = (finding) => finding.severity === "error";
    const [errorsBefore, before, after] = [tally(all.filter(isError)), tally(all), tally(findings)];
    const noNewError = [...tally(findings.filter(isError))].every(([rule, n]) => n <= (errorsBefore.get(rule) ?? 0));
    const mended = [...tally(batch)].every(([rule, n]) => (after.get(rule) ?? 0) <= before.get(rule) - n);
    return noNewError && mended ? { file: fixed, findings } : undefined;
}
/** Those of one file's findings whose fixes hold. They are tried together, and halved only when that fails. */
function provenFixes(file, findings, recheck) {
    let trials = 0;
    const prove = (batch) => {
        if (trials++ >= MAX_TRIALS)
            return [];
        if (attempt(file, findings, batch, recheck))
            return batch;
        const half = batch.length >> 1;
        return half === 0 ? [] : [...prove(batch.slice(0, half)), ...prove(batch.slice(half))];
    };
    const fixable = findings.filter((finding) => finding.fix);
    return (0,text_edits/* disjointBatches */.tR)(fixable, editsOf).flatMap(prove);
}
/** Applies the wanted fixes until none is left. Overlapping ones wait for a later pass. */
function fixFile(original, wanted, recheck) {
    let current = { file: original, findings: recheck.findings(original) };
    const fixed = [];
    for (let pass = 0; pass < MAX_PASSES; pass++) {
        const { file, findings } = current;
        const offered = findings.map((finding) => (wanted(finding) ? finding : { ...finding, fix: undefined }));
        let [batch] = (0,text_edits/* disjointBatches */.tR)(provenFixes(file, offered, recheck), editsOf);
        if (!batch)
            break;
        let next = attempt(file, findings, batch, recheck);
        if (!next) {
            batch = batch.slice(0, 1);
            next = attempt(file, findings, batch, recheck);
        }
        if (!next)
            break;
        fixed.push(...batch);
        current = next;
    }
    return { file: current.file, fixed };
}

// EXTERNAL MODULE: ./build/core/lint/settings.js
var settings = __webpack_require__(1793);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
;// CONCATENATED MODULE: ./build/core/lint/preview.js


/** The lines that a fix changes. There is always one in `before`, since a suggestion must replace something. */
function previewOf(fix, file, masked) {
    const extent = (0,text_edits/* extentOf */.OY)(fix.edits);
    let line = Math.max(1, Math.min(extent.line, file.lineCount));
    const range = { start: file.lineRange(line).start, end: file.lineRange(extent.endLine).end };
    const edits = fix.edits.map((edit) => ({ ...edit, line: edit.line - line + 1, endLine: edit.endLine - line + 1 }));
    const text = masked.slice(range);
    const before = text.split("\n");
    const after = (0,text_edits/* applyEdits */.ct)(new source_file/* SourceFile */.s(file.path, text), edits).text.split("\n");
    while (before.length > 1 && before.at(-1) === after.at(-1)) {
        before.pop();
        after.pop();
    }
    for (; before.length > 1 && before[0] === after[0]; line++) {
        before.shift();
        after.shift();
    }
    return { line, before, after, masked: text !== file.slice(range) };
}

// EXTERNAL MODULE: ./build/tasks/check/run-linters.js
var run_linters = __webpack_require__(737);
;// CONCATENATED MODULE: ./build/tasks/check/offer-fixes.js




/** Findings grouped by the check that found them and the file that they are in. */
function byRunAndFile(located) {
    const groups = new Map();
    for (const each of located) {
        const run = each.origin;
        const key = [run.linter.examplePath, run.file.path, each.file.path].join("\0");
        if (!groups.get(key)?.members.push(each))
            groups.set(key, { run, members: [each] });
    }
    return [...groups.values()].filter(({ members }) => members.some(({ finding }) => finding.fix));
}
/** Tries each fix, withdraws those that do not hold, and shows the rest. */
function offerFixes({ located, masks }, settingsFor) {
    const previews = new Map();
    for (const { run, members } of byRunAndFile(located)) {
        const { file } = members[0];
        const findings = members.map(({ finding }) => finding);
        const proven = new Set(provenFixes(file, findings, (0,run_linters/* recheckOf */.PZ)(run, settingsFor)));
        for (const finding of findings) {
            if (!finding.fix)
                continue;
            if (proven.has(finding))
                previews.set(finding.fingerprint, previewOf(finding.fix, file, masks.file(file)));
            else {
                finding.suggestion = (0,lint_finding/* mendOf */.U7)(finding);
                delete finding.fix;
            }
        }
    }
    return previews;
}

;// CONCATENATED MODULE: ./build/tasks/check/apply-fixes.js




/** Each file as its fixes would leave it. Nothing is written. */
function fixedFiles({ located, masks }, request, settingsFor) {
    const wanted = (finding) => (request.unsafe || finding.fix?.safe === true) &&
        (request.rules.length === 0 || request.rules.some((name) => (0,settings/* namesRule */.pM)(name, finding.rule, finding.aliases)));
    const files = new Map();
    for (const { run, members } of byRunAndFile(located)) {
        const before = members[0].file;
        const earlier = files.get(before.path);
        const { file: after, fixed } = fixFile(earlier?.after ?? before, wanted, (0,run_linters/* recheckOf */.PZ)(run, settingsFor));
        const mended = [...(earlier?.mended ?? []), ...fixed];
        if (fixed.length > 0)
            files.set(before.path, { before, after, mended, mask: masks.lines(before) });
    }
    return [...files.values()];
}

// EXTERNAL MODULE: ./build/tasks/check/snapshot.js
var check_snapshot = __webpack_require__(9096);
;// CONCATENATED MODULE: ./build/tasks/check/head.js


async function checkHead(plan, view) {
    const { targets, notices } = plan.selection.discover(plan.workspace, view);
    const snapshot = new check_snapshot/* Snapshot */.F(view, plan.ignores);
    const due = targets.filter((target) => !target.skipped);
    const allRuns = [];
    for (const target of due) {
        allRuns.push((0,run_linters/* runLinter */.oh)(await (0,run_linters/* linterFor */.O$)(target.kind), target, snapshot, plan.settingsFor(target.path)));
        plan.onProgress?.(allRuns.length, due.length);
    }
    const runs = (0,run_linters/* withoutParts */.TK)(allRuns);
    const { located, masks } = (0,run_linters/* findingsOf */.WX)(runs, plan.settingsFor);
    const kept = located.filter(({ file }) => !plan.ignores(file.path));
    return { ...plan, snapshot, targets, allRuns, runs, notices, located: kept, masks };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/linters.js + 1 modules
var linters = __webpack_require__(1071);
// EXTERNAL MODULE: ./build/repo/discover.js
var discover = __webpack_require__(3682);
// EXTERNAL MODULE: ./build/repo/root.js
var root = __webpack_require__(9373);
;// CONCATENATED MODULE: ./build/tasks/check/selection.js







const VENDORED = /(?:^|\/)(?:node_modules|vendor)\//;
/** Which files a run is about. The same selection holds for the head and the base. */
class Selection {
    /** Files that were named one by one. */
    files = new Set();
    folders = [];
    #patterns = [];
    #settings;
    #kind;
    constructor(settings, kind) {
        this.#settings = settings;
        this.#kind = kind;
    }
    /** @param names Files, folders and patterns; none means the current folder, within the settings' `paths`. */
    static async of(workspace, names, settings, kind) {
        const selection = new Selection(settings, kind);
        if (names.length === 0)
            selection.#patterns.push((path) => (0,root/* isInside */.FK)(workspace.folder, path) && settings.includes(path));
        for (const name of names) {
            const path = workspace.pathOf(name);
            const exists = external_node_fs_.existsSync((0,external_node_path_.resolve)(workspace.cwd, name));
            if (path !== undefined && exists && workspace.tree.hasFolder(path))
                selection.folders.push(path);
            else if (path !== undefined && exists)
                selection.files.add(path);
            else if (path !== undefined && /[*?[{]/.test(name)) {
                const { pathMatcher } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7118)]).then(__webpack_require__.bind(__webpack_require__, 7118));
                const fits = pathMatcher([`/${path}`]);
                if (!workspace.tree.paths().some(fits))
                    throw new errors/* UserError */.yo(`No file fits the pattern ${(0,words/* quote */.hD)(name)}.`);
                selection.#patterns.push(fits);
            }
            else
                throw new errors/* UserError */.yo(`There is no file or folder ${(0,words/* quote */.hD)(name)}.`);
        }
        return selection;
    }
    /** For stdin, which is not on the disk. */
    static ofFile(path, settings, kind) {
        const selection = new Selection(settings, kind);
        selection.files.add(path);
        return selection;
    }
    get searches() {
        return this.folders.length + this.#patterns.length > 0;
    }
    #finds(path) {
        return this.folders.some((folder) => (0,root/* isInside */.FK)(folder, path)) || this.#patterns.some((fits) => fits(path));
    }
    covers(path) {
        return (this.files.has(path) || this.#finds(path)) && !this.#settings.ignores(path);
    }
    /** What a file is to this run, if anything. */
    target(view, path) {
        if (this.files.has(path)) {
            const target = this.#kind ? { path, kind: this.#kind, forced: true } : (0,discover/* classify */.L)(view, path, linters/* LINTERS */.e);
            return target && this.#settings.ignores(path) ? { ...target, skipped: "The settings ignore it." } : target;
        }
        if (!linters/* LINTERS */.e.some(({ detector }) => detector.byPath(path)) || !this.covers(path))
            return undefined;
        const below = (folder) => ((0,root/* isInside */.FK)(folder, path) ? external_node_path_.posix.relative(folder, path) : path);
        if (VENDORED.test(path) && !this.folders.some((folder) => !VENDORED.test(below(folder)))) {
            const kind = linters/* LINTERS */.e.find(({ detector }) => detector.byPath(path) === "yes")?.kind;
            return kind && kind === (this.#kind ?? kind)
                ? { path, kind, skipped: "It is vendored. Name it to check it." }
                : undefined;
        }
        const target = (0,discover/* classify */.L)(view, path, linters/* LINTERS */.e);
        return target?.kind === (this.#kind ?? target?.kind) ? target : undefined;
    }
    /** The head's targets, and a notice about named files that are none of ours. */
    discover(workspace, view) {
        const { tree } = workspace;
        const listed = this.searches ? tree.paths() : [];
        // A folder that git ignores, or a submodule, is searched when it is asked for by name.
        const unlisted = this.folders.filter((folder) => !listed.some((path) => (0,root/* isInside */.FK)(folder, path)));
        const paths = new Set([...listed, ...this.files, ...unlisted.flatMap((folder) => tree.walk(folder))]);
        const targets = [...paths].flatMap((path) => this.target(view, path) ?? []);
        const found = new Set(targets.map(({ path }) => path));
        const strangers = [...this.files].filter((path) => !found.has(path)).map((path) => (0,words/* quote */.hD)(workspace.nameOf(path)));
        const advice = `If it is one, say which with \`--kind\`.`;
        const notices = strangers.map((name) => `${name} does not look like a file that shipgate checks. ${advice}`);
        if (targets.length === 0 && strangers.length > 0) {
            throw new errors/* UserError */.yo(`${notices[0]} The kinds are ${(0,words/* listOf */.c3)(linters/* LINTERS */.e.map(({ kind }) => kind))}.`);
        }
        return { targets: targets.map((target) => withoutRepeat(target, found, workspace)), notices };
    }
}
/** A link to a file that is checked anyway would only repeat its findings. */
function withoutRepeat(target, found, { tree }) {
    try {
        const real = tree.resolve(target.path) ?? target.path;
        return real !== target.path && found.has(real) ? { ...target, skipped: `It is a link to ${(0,words/* quote */.hD)(real)}.` } : target;
    }
    catch {
        // Reading it will say what is wrong.
        return target;
    }
}

;// CONCATENATED MODULE: ./build/tasks/check/index.js











async function refuseUnknownRules(settings, request) {
    for (const { name, keys } of settings.ruleNames) {
        if ((await (0,rules/* rulesNamed */.f$)(name)).length === 0)
            throw settings.file.refusal(keys, await (0,rules/* describeUnknownRule */.CG)(name));
    }
    for (const name of request.fix?.rules ?? []) {
        if ((await (0,rules/* rulesNamed */.f$)(name)).length === 0)
            throw new errors/* UserError */.yo(await (0,rules/* describeUnknownRule */.CG)(name));
    }
}
async function planFor(request, settings) {
    const { workspace, stdin, kind, values = {}, onProgress } = request;
    const versionFault = (0,model/* prometheusVersionFault */.Bw)(values["prometheus-version"]);
    if (versionFault)
        throw new errors/* UserError */.yo(versionFault);
    await refuseUnknownRules(settings, request);
    // A slip here is better met in the pull request that makes it than on the day of a release.
    if (Object.keys(settings.releaseNotes).length > 0) {
        (await __webpack_require__.e(/* import() */ 2580).then(__webpack_require__.bind(__webpack_require__, 2580))).readNotesSettings(settings.releaseNotes);
    }
    const given = (0,model/* withoutUnset */.sZ)({ preset: values.preset, prometheusVersion: values["prometheus-version"] });
    const selection = stdin
        ? Selection.ofFile(stdin.path, settings, kind)
        : await Selection.of(workspace, request.paths ?? [], settings, kind);
    const settingsFor = (path) => ({ ...settings.lintFor(path), ...given });
    return { workspace, selection, settingsFor, ignores: (path) => settings.ignores(path), onProgress };
}
async function pipelineSections({ runs, selection, snapshot }, base) {
    const isTouched = (path) => base.added.has(path) || base.isChanged(path);
    // A pipeline also changes when a file that its wildcard took in is deleted.
    const losesYaml = [...base.deleted].some((path) => /\.ya?ml$/i.test(path));
    const edited = runs
        .filter(({ target }) => (0,detect/* isPipelinePath */.AB)(target.path))
        .filter(({ outcome }) => outcome.parts && (losesYaml || outcome.parts.some(isTouched)));
    const deleted = [...base.deleted].filter((path) => (0,detect/* isPipelinePath */.AB)(path) && selection.covers(path));
    const roots = [...edited.map(({ target }) => target.path), ...deleted];
    return roots.length === 0 ? [] : (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(1853), __webpack_require__.e(5714)]).then(__webpack_require__.bind(__webpack_require__, 7600))).pipelineChanges(snapshot.view, base, roots);
}
async function whatChanged(head, base) {
    if (!base)
        return { fixed: [], relaxations: [], sections: [] };
    const { compareWithBase } = await __webpack_require__.e(/* import() */ 2915).then(__webpack_require__.bind(__webpack_require__, 2915));
    const { addedSuppressions, changedSettings } = await __webpack_require__.e(/* import() */ 2858).then(__webpack_require__.bind(__webpack_require__, 2858));
    const fixed = await compareWithBase(head, head.located, base);
    const relaxations = [...(await changedSettings(head, base)), ...addedSuppressions(head, base)];
    return { fixed, relaxations, sections: await pipelineSections(head, base) };
}
/** Checks the working tree, and the base if there is one. It writes nothing. */
async function check(request) {
    const { workspace, stdin } = request;
    const opened = request.base && (await __webpack_require__.e(/* import() */ 7737).then(__webpack_require__.bind(__webpack_require__, 7737))).openBase(workspace, request.base);
    const base = typeof opened === "string" ? undefined : opened;
    const notices = typeof opened === "string" ? [opened] : [];
    // With `config-from: base` and no base, the change's own settings must not be trusted.
    const unsettled = request.configFrom === "base" && notices.length > 0;
    if (unsettled)
        notices.push("The default settings were used, since those of the base could not be read.");
    const source = request.configFrom === "base" && base ? base : workspace.tree;
    const settings = unsettled ? model/* NO_SETTINGS */.Ac : await workspace.settings(source);
    const plan = await planFor(request, settings);
    const view = stdin ? (0,repo_view/* overlay */.Lw)(workspace.tree, [stdin]) : workspace.tree;
    let head = await checkHead(plan, view);
    const fixes = request.fix ? fixedFiles(head, request.fix, plan.settingsFor) : [];
    if (fixes.length > 0 && !request.fix?.preview)
        head = await checkHead(plan, (0,repo_view/* overlay */.Lw)(view, fixes.map(({ after }) => after)));
    const { fixed, relaxations, sections } = await whatChanged(head, base);
    const values = { ...settings.values, ...(0,model/* withoutUnset */.sZ)(request.values ?? {}) };
    const onlyNew = values["only-new"] ?? true;
    const fails = ({ rule, severity, isNew }) => {
        const level = values["fail-on"] ?? (rule.startsWith("dockerfile/") ? settings.dockerfileFailOn : undefined) ?? "error";
        return level !== "never" && (0,lint_finding/* isAtLeast */.du)(severity, level) && (isNew || !onlyNew);
    };
    const shown = (finding) => (0,lint_finding/* isAtLeast */.du)(finding.severity, values["min-severity"] ?? "info");
    const findings = head.located.map(({ finding }) => finding).filter((finding) => shown(finding) || fails(finding));
    const result = {
        files: (0,run_linters/* fileStatuses */.l)(head.targets, head.runs),
        findings,
        failing: new Set(findings.filter(fails).map(({ fingerprint }) => fingerprint)),
        fixed: fixed.filter(shown),
        base: base?.commit,
        onlyNew,
        gates: [],
        failOnReadiness: values["fail-on-readiness"] ?? "blocker",
        relaxations,
        sections,
        notices: [...notices, ...settings.notices, ...workspace.tree.notices, ...head.notices],
        rules: new Map((0,run_linters/* rulesOf */.fD)(head.runs).map((rule) => [rule.name, rule])),
        previews: offerFixes(head, plan.settingsFor),
    };
    return { result, settings, fixes, base };
}


/***/ }),

/***/ 737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O$: () => (/* binding */ linterFor),
/* harmony export */   PZ: () => (/* binding */ recheckOf),
/* harmony export */   TK: () => (/* binding */ withoutParts),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   fD: () => (/* binding */ rulesOf),
/* harmony export */   l: () => (/* binding */ fileStatuses),
/* harmony export */   oh: () => (/* binding */ runLinter)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2807);
/* harmony import */ var _core_lint_assemble_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(394);
/* harmony import */ var _core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6503);
/* harmony import */ var _core_lint_lint_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3316);
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7976);
/* harmony import */ var _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8934);
/* harmony import */ var _engines_linters_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1071);







async function linterFor(kind) {
    const entry = _engines_linters_js__WEBPACK_IMPORTED_MODULE_4__/* .LINTERS */ .e.find((candidate) => candidate.kind === kind);
    if (!entry)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`shipgate has no check for the kind \`${kind}\`.`);
    return entry.load();
}
function runLinter(linter, target, snapshot, settings) {
    const dependencies = [];
    const context = { ...snapshot.access(dependencies), settings, forced: target.forced ?? false };
    const common = { target, linter, context, dependencies };
    try {
        const file = context.view.read(target.path);
        if (!file)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableFile */ .ie("it is a link to nothing");
        return { ...common, file, outcome: (0,_core_lint_lint_file_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSafely */ .Z8)(linter, file, context) };
    }
    catch (error) {
        if (!(error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableFile */ .ie))
            throw error;
        const problem = {
            rule: _core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREADABLE_FILE */ .zH,
            at: { start: 0, end: 0 },
            message: `This file was not checked, because ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}.`,
            suggestion: "Mend or remove it, or list it under `ignore` in `.shipgate.yml`.",
        };
        return { ...common, file: new _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_6__/* .SourceFile */ .s(target.path, ""), outcome: { problems: [problem] } };
    }
}
/** A file that another includes is judged there, in its true setting. Of files that include each other, the first stays. */
function withoutParts(runs) {
    const dropped = new Set();
    const wholesFirst = runs.toSorted((a, b) => (b.outcome.parts?.length ?? 0) - (a.outcome.parts?.length ?? 0));
    for (const { file, outcome } of wholesFirst) {
        if (dropped.has(file.path))
            continue;
        for (const part of outcome.parts ?? [])
            if (part !== file.path)
                dropped.add(part);
    }
    return runs.filter(({ file }) => !dropped.has(file.path));
}
function rulesOf(runs) {
    return [
        ...new Set([...[...new Set(runs.map((run) => run.linter))].flatMap((linter) => linter.rules), ..._core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILTIN_RULES */ .Yb]),
    ];
}
function findingsOf(runs, settingsFor) {
    return (0,_core_lint_assemble_js__WEBPACK_IMPORTED_MODULE_0__/* .assemble */ .f)(runs, rulesOf(runs), settingsFor);
}
function fileStatuses(targets, runs) {
    const statuses = new Map();
    for (const { path, kind, skipped } of targets) {
        if (skipped)
            statuses.set(path, { path, kind, status: "skipped", reason: skipped });
    }
    for (const { target, outcome } of runs) {
        const { kind } = target;
        for (const path of outcome.parts ?? [])
            statuses.set(path, { path, kind, status: "checked" });
        for (const status of outcome.alsoChecked ?? [])
            statuses.set(status.path, status);
    }
    for (const { target, outcome } of runs) {
        const { path, kind } = target;
        const { skipped, unchecked, problems } = outcome;
        const reason = problems.find(({ rule }) => rule === _core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREADABLE_FILE */ .zH)?.message ?? skipped;
        if (reason === true)
            continue;
        statuses.set(path, reason
            ? { path, kind, status: "skipped", reason }
            : { path, kind, status: "checked", ...(unchecked && { reason: unchecked }) });
    }
    return [...statuses.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
/** Runs a check again as if one of the files that it read had other content. */
function recheckOf({ linter, file: origin, context }, settingsFor) {
    return {
        findings(changed) {
            const file = changed.path === origin.path ? changed : origin;
            const outcome = (0,_core_lint_lint_file_js__WEBPACK_IMPORTED_MODULE_2__/* .checkSafely */ .Z8)(linter, file, { ...context, view: (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_3__/* .overlay */ .Lw)(context.view, [changed]) });
            const findings = (0,_core_lint_assemble_js__WEBPACK_IMPORTED_MODULE_0__/* .assemble */ .f)([{ file, outcome }], linter.rules, settingsFor).located.map(({ finding }) => finding);
            return findings.filter((finding) => finding.path === changed.path);
        },
        accepts: (before, after) => linter.acceptsFix?.(before, after) ?? true,
    };
}


/***/ }),

/***/ 9096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Snapshot)
/* harmony export */ });
/* harmony import */ var _engines_linters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1071);
/* harmony import */ var _repo_discover_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3682);


/** One state of the repository as linters see it: each file is read once, and found once. */
class Snapshot {
    view;
    #ignores;
    #earlier;
    #known;
    #source;
    /** @param earlier What another snapshot found at a path, or `null` where it may differ. */
    constructor(source, ignores, earlier) {
        const files = new Map();
        this.#source = source;
        this.#ignores = ignores;
        this.#earlier = earlier;
        this.view = {
            paths: () => source.paths(),
            has: (path) => source.has(path),
            hasFolder: (path) => source.hasFolder(path),
            read: (path) => (files.has(path) ? files : files.set(path, source.read(path))).get(path),
        };
    }
    /** Every file of ours in the repository, whether or not this run checks it. */
    known() {
        if (this.#known)
            return this.#known;
        this.#known = new Map();
        for (const path of this.#source.paths()) {
            const earlier = this.#earlier ? this.#earlier(path) : null;
            const target = earlier === null ? (0,_repo_discover_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L)(this.#source, path, _engines_linters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINTERS */ .e) : earlier;
            if (target && !target.skipped && !this.#ignores(path))
                this.#known.set(path, target);
        }
        return this.#known;
    }
    /** A linter's way into the repository, which notes in `dependencies` what it is asked. */
    access(dependencies) {
        const { view } = this;
        const asked = new Set();
        const note = (question, holds) => {
            if (asked.size < asked.add(question).size)
                dependencies.push(holds);
        };
        let known;
        return {
            view: {
                paths() {
                    note("paths", (base) => base.added.size + base.deleted.size === 0);
                    return view.paths();
                },
                has(path) {
                    note(`has ${path}`, (base) => !base.added.has(path) && !base.deleted.has(path));
                    return view.has(path);
                },
                hasFolder(path) {
                    note(`folder ${path}`, (base) => base.hasFolder(path) === view.hasFolder(path));
                    return view.hasFolder(path);
                },
                read(path) {
                    note(`read ${path}`, (base) => !base.isChanged(path));
                    return view.read(path);
                },
            },
            known: () => {
                note("known", (_base, snapshot) => sameTargets(this.known(), snapshot.known()));
                return (known ??= [...this.known().values()]);
            },
        };
    }
}
function sameTargets(a, b) {
    return a.size === b.size && [...a].every(([path, { kind }]) => b.get(path)?.kind === kind);
}


/***/ }),

/***/ 3554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ describeUnknownRule),
/* harmony export */   V7: () => (/* binding */ allRules),
/* harmony export */   f$: () => (/* binding */ rulesNamed)
/* harmony export */ });
/* harmony import */ var _core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6503);
/* harmony import */ var _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1793);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3627);
/* harmony import */ var _engines_linters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1071);





async function allRules() {
    const linters = await Promise.all(_engines_linters_js__WEBPACK_IMPORTED_MODULE_2__/* .LINTERS */ .e.map((entry) => entry.load()));
    return [...new Set([...linters.flatMap((linter) => linter.rules), ..._core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILTIN_RULES */ .Yb])];
}
const named = (name, rules) => rules.filter((rule) => (0,_core_lint_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .namesRule */ .pM)(name, rule.name, rule.aliases));
/** The rules that go by a name or alias. Engines are loaded only until one knows it. */
async function rulesNamed(name) {
    const engine = name.toLowerCase().split("/")[0];
    for (const entry of _engines_linters_js__WEBPACK_IMPORTED_MODULE_2__/* .LINTERS */ .e.toSorted((a, b) => Number(b.kind === engine) - Number(a.kind === engine))) {
        const found = named(name, (await entry.load()).rules);
        if (found.length > 0)
            return found;
    }
    return named(name, await allRules());
}
async function describeUnknownRule(name) {
    const rules = await allRules();
    const withoutEngine = rules.find((rule) => rule.name.endsWith(`/${name.toLowerCase()}`));
    const names = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])]);
    const guess = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(withoutEngine?.name ?? name, names);
    return `No rule is called ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)}. ${guess || "`shipgate rules` lists them."}`;
}


/***/ })

};
