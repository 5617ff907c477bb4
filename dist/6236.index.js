export const id = 6236;
export const ids = [6236];
export const modules = {

/***/ 1169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ defineGenerator),
/* harmony export */   t: () => (/* binding */ blockersFor)
/* harmony export */ });
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4690);

function blockersFor(faults) {
    return faults.map(({ key, message, mend }) => ({
        id: `option-${key}`,
        status: "blocker",
        evidence: `\`${key}\` ${message}.`,
        action: mend,
    }));
}
/** `build` gets the blockers for wrong values, to put first among its gates and to count in its summary. */
function defineGenerator(options, build) {
    return {
        options,
        generate(given, context) {
            const { values, faults } = (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveOptions */ .$)(options, given);
            return build(values, { ...context, blockers: blockersFor(faults) });
        },
    };
}


/***/ }),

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

/***/ 1793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ mayReport),
/* harmony export */   fG: () => (/* binding */ PRESETS),
/* harmony export */   pM: () => (/* binding */ namesRule),
/* harmony export */   xJ: () => (/* binding */ severityOf),
/* harmony export */   xP: () => (/* binding */ LABEL_TYPES),
/* harmony export */   yh: () => (/* binding */ DEFAULT_LINT_SETTINGS)
/* harmony export */ });
const PRESETS = ["recommended", "strict"];
const LABEL_TYPES = ["text", "url", "semver", "hash", "rfc3339", "spdx", "email"];
const DEFAULT_LINT_SETTINGS = {
    preset: "recommended",
    rules: [],
    trustedRegistries: [],
    labelSchema: {},
    strictLabels: false,
    disableIgnorePragma: false,
};
/** Whether `name`, in any letter case, is the rule's own or one of the aliases. */
function namesRule(name, rule, aliases = []) {
    const wanted = name.toLowerCase();
    return rule === wanted || aliases.some((alias) => alias.toLowerCase() === wanted);
}
function isInPreset(rule, preset) {
    return rule.preset === undefined || rule.preset === preset;
}
/** False when none of the rule's problems could be reported, so running it would be wasted. */
function mayReport(rule, settings) {
    if (isInPreset(rule, settings.preset))
        return true;
    return settings.rules.some(([name, level]) => level !== "off" && namesRule(name, rule.name, rule.aliases));
}
/** `undefined` when the settings turn this problem off. */
function severityOf(problem, settings) {
    const { rule } = problem;
    const own = problem.severity ?? rule.severity;
    if (rule.meansUnchecked)
        return own;
    const level = settings.rules.findLast(([name]) => namesRule(name, rule.name, problem.aliases ?? rule.aliases))?.[1];
    if (level)
        return level === "off" ? undefined : level === "on" ? own : level;
    return isInPreset(rule, settings.preset) && (!problem.strictOnly || settings.preset === "strict") ? own : undefined;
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

/***/ 8247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gitlabCiGenerator: () => (/* binding */ gitlabCiGenerator)
});

// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/generate/generator.js
var generator = __webpack_require__(1169);
// EXTERNAL MODULE: ./build/core/lint/lint-file.js
var lint_file = __webpack_require__(3316);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/yaml/data.js
var data = __webpack_require__(3514);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/linter.js + 40 modules
var linter = __webpack_require__(362);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/build.js + 5 modules
var build = __webpack_require__(7755);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/owner.js
var owner = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/project.js
var project = __webpack_require__(3974);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/top-level.js
var top_level = __webpack_require__(4998);
// EXTERNAL MODULE: ./build/core/shell/parse.js + 1 modules
var parse = __webpack_require__(2814);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/values.js


const asList = (value) => Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
const isSingle = (value) => typeof value !== "object";
const linesOf = (text) => text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
/** A YAML list or lines of text, with numbers as the text that they were meant to be. */
function namesOf(value) {
    return typeof value === "string"
        ? linesOf(value)
        : asList(value).map((item) => (isSingle(item) ? String(item) : item));
}
/** Lines of text become items, unless a command spans several or a line's blanks may matter. */
function splitScript(text) {
    const lines = text.split(/\r?\n/).filter((line) => line.trim() !== "");
    const standsAlone = (line) => !/^\s|<</.test(line) && !line.endsWith("\\") && !(0,parse/* parseShell */.a)(line).error;
    return lines.every(standsAlone) ? lines : [text];
}
/** YAML reads `- echo a: b` as a mapping, though its writer meant a command. */
function commandOf(item) {
    if (!(0,data/* isDataMap */.d)(item))
        return isSingle(item) ? String(item) : item;
    const [first, ...rest] = Object.entries(item);
    return first && rest.length === 0 && (first[1] === null || isSingle(first[1]))
        ? `${first[0]}: ${String(first[1] ?? "")}`.trimEnd()
        : item;
}
function scriptOf(value) {
    const items = typeof value === "string" ? splitScript(value) : asList(value).map(commandOf);
    return items.filter((item) => item !== null && (typeof item !== "string" || item.trim() !== ""));
}
/** A mapping, or `NAME=value` lines. What is neither is passed on for the validator to refuse. */
function variablesOf(value) {
    if ((0,data/* isDataMap */.d)(value)) {
        return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, each === null ? "" : isSingle(each) ? String(each) : each]));
    }
    const variables = [];
    for (const item of typeof value === "string" ? linesOf(value) : asList(value)) {
        const [, name, text] = (typeof item === "string" ? /^([^=\s]+)\s*=(.*)$/s.exec(item) : null) ?? [];
        if (name !== undefined)
            variables.push([name, text.trim()]);
        else if ((0,data/* isDataMap */.d)(item))
            variables.push(...Object.entries(item));
        else
            return value;
    }
    return variablesOf(Object.fromEntries(variables));
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/jobs.js




const MAX_JOBS = 1000;
const MAX_SCRIPT_LINES = 1000;
const DOCKER = "docker:28";
/** A leading dot stays, since it marks a base for `extends`. */
function safeName(name) {
    const trimmed = name.trim();
    return trimmed.replace(/[^A-Za-z\d_-]/gu, (character, at) => (at === 0 && character === "." ? "." : "_"));
}
/** A list of `{ name, … }`, or a mapping by name as in a pipeline file. */
function jobList(given) {
    if (!(0,data/* isDataMap */.d)(given) || "name" in given || "script" in given)
        return asList(given).map((job) => (typeof job === "string" ? { name: job } : job));
    return Object.entries(given).map(([name, job]) => (0,data/* isDataMap */.d)(job) ? { ...job, name } : { name, script: job });
}
/** The jobs by their safe names, each with the name that it was given. */
function nameJobs(given, { blockers, warnings }) {
    const block = (id, evidence, action) => void blockers.push({ id, status: "blocker", evidence, action });
    const jobs = new Map();
    if (given.length > MAX_JOBS)
        block("job-count", `There are ${(0,words/* count */.U9)(given.length, "job")}, and the limit is ${(0,words/* count */.U9)(MAX_JOBS, "job")}.`, "Use `parallel:matrix` or child pipelines.");
    for (const [index, job] of given.slice(0, MAX_JOBS).entries()) {
        const { name: label = null, ...keys } = (0,data/* isDataMap */.d)(job) ? job : {};
        const written = typeof label === "object" ? "" : String(label);
        const name = safeName(written);
        const twin = jobs.get(name);
        if (name === "" || name === ".")
            block("job-name", `Job ${index + 1} has no name.`, "Write it as a mapping with a `name`.");
        else if (top_level/* GLOBAL_KEYWORDS */.f.includes(name))
            block("job-name", `${(0,words/* quote */.hD)(name)} is a keyword of GitLab, so no job can have that name.`, `Rename the job, to ${(0,words/* quote */.hD)(`${name}_job`)} for example.`);
        else if (twin)
            block("duplicate-job-name", `The jobs ${(0,words/* quote */.hD)(twin.written)} and ${(0,words/* quote */.hD)(written)} would have the same name, ${(0,words/* quote */.hD)(name)}, and one would be lost.`, "Rename one of them.");
        else {
            if (name !== written.trim())
                warnings.push(`The job ${(0,words/* quote */.hD)(written)} is written as ${(0,words/* quote */.hD)(name)}.`);
            jobs.set(name, { written, keys });
        }
    }
    return jobs;
}
/** Rewrites the keywords that name other jobs. */
function relink(job, rename) {
    const link = (value) => {
        if (Array.isArray(value))
            return value.map(link);
        if (!(0,data/* isDataMap */.d)(value))
            return value === null ? null : rename(String(value));
        return value.job === undefined || "project" in value || "pipeline" in value
            ? value
            : { ...value, job: link(value.job) };
    };
    const linked = { ...job };
    const { needs, dependencies, environment, rules, trigger } = job;
    if (needs)
        linked.needs = link((0,data/* isDataMap */.d)(needs) ? needs : namesOf(needs));
    if (dependencies)
        linked.dependencies = link(namesOf(dependencies));
    if (job.extends)
        linked.extends = link(job.extends);
    if ((0,data/* isDataMap */.d)(environment) && environment.on_stop)
        linked.environment = { ...environment, on_stop: link(environment.on_stop) };
    if (rules)
        linked.rules = asList(rules).map((rule) => ((0,data/* isDataMap */.d)(rule) ? relink(rule, rename) : rule));
    if ((0,data/* isDataMap */.d)(trigger) && Array.isArray(trigger.include))
        linked.trigger = { ...trigger, include: trigger.include.map((each) => ((0,data/* isDataMap */.d)(each) ? link(each) : each)) };
    return linked;
}
/** Spells out the forms that a spec may use and a pipeline may not. */
function normalise(keys) {
    const { "docker-in-docker": usesDocker, ...job } = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null));
    for (const key of ["script", "before_script", "after_script"])
        if (key in job)
            job[key] = scriptOf(job[key]);
    for (const key of ["services", "tags"])
        if (key in job)
            job[key] = namesOf(job[key]);
    if ("variables" in job)
        job.variables = variablesOf(job.variables);
    if (typeof job.stage === "string" || typeof job.stage === "number")
        job.stage = String(job.stage).trim();
    if (job.artifacts && !(0,data/* isDataMap */.d)(job.artifacts))
        job.artifacts = { paths: job.artifacts };
    for (const key of ["artifacts", "cache"]) {
        const holder = job[key];
        if ((0,data/* isDataMap */.d)(holder) && holder.paths)
            job[key] = { ...holder, paths: namesOf(holder.paths) };
    }
    const isUnused = (value) => value === "" ||
        ((0,data/* isDataMap */.d)(value) ? Object.values(value) : [value]).every((each) => Array.isArray(each) && each.length === 0);
    for (const key of ["script", "stage", "image", "artifacts", "rules"])
        if (isUnused(job[key]))
            delete job[key];
    if (usesDocker !== true)
        return usesDocker ? { ...job, "docker-in-docker": usesDocker } : job;
    const variables = (0,data/* isDataMap */.d)(job.variables)
        ? { DOCKER_TLS_CERTDIR: "/certs", ...job.variables }
        : (job.variables ?? { DOCKER_TLS_CERTDIR: "/certs" });
    return { image: `${DOCKER}-cli`, ...job, services: [`${DOCKER}-dind`, ...asList(job.services)], variables };
}
/** The jobs as they are written, by name. */
function buildJobs(given, firstStage, notes) {
    const named = nameJobs(given, notes);
    const rename = (name) => named.has(safeName(name))
        ? safeName(name)
        : name.replace(/^.*?(?=: \[| \d+\/\d+$)/, (job) => (named.has(safeName(job)) ? safeName(job) : job));
    const jobs = new Map([...named].map(([name, { keys }]) => [name, relink(normalise(keys), rename)]));
    /** A base that is not in the spec comes from an include, and may have anything. */
    const has = (name, keys, seen = new Set()) => {
        const job = typeof name === "string" ? jobs.get(name) : undefined;
        if (!job || seen.size === seen.add(name).size)
            return !job;
        return keys.some((key) => key in job) || asList(job.extends).some((base) => has(base, keys, seen));
    };
    return new Map([...jobs].map(([name, job]) => {
        const lines = asList(job.script).length;
        if (lines > MAX_SCRIPT_LINES) {
            notes.blockers.push({
                id: "script-length",
                status: "blocker",
                evidence: `The script of ${(0,words/* quote */.hD)(name)} has ${(0,words/* count */.U9)(lines, "line")}, and the limit is ${(0,words/* count */.U9)(MAX_SCRIPT_LINES, "line")}.`,
                action: "Move it to a file in the repository, and run that.",
            });
        }
        if (name.startsWith("."))
            return [name, job];
        const stage = has(name, ["stage"]) ? {} : { stage: firstStage };
        if (has(name, ["script", "run", "trigger"]))
            return [name, { ...stage, ...job }];
        notes.warnings.push(`The job ${(0,words/* quote */.hD)(name)} has no script, so it got a placeholder.`);
        return [name, { ...stage, ...job, script: [`echo "Add the commands of ${name} here"`] }];
    }));
}

// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/values.js
var values = __webpack_require__(2844);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/model.js
var model = __webpack_require__(4659);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/scripts.js
var scripts = __webpack_require__(4207);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/review.js



/** The validator's errors block the draft, and its warnings ask for a review. */
function gatesFor(findings, unread) {
    const gates = findings
        .filter(({ severity }) => severity !== "info")
        .map(({ rule, severity, message, suggestion = "", path, line }) => ({
        id: rule.slice(rule.indexOf("/") + 1),
        status: severity === "error" ? "blocker" : "review",
        evidence: `${message} (${path}, line ${line})`,
        action: suggestion,
    }));
    if (gates.some(({ status }) => status === "blocker"))
        return gates;
    const validation = unread.length > 0
        ? {
            id: "validation",
            status: "review",
            evidence: "No error was found, but some includes cannot be read offline.",
            action: "Check what they supply in GitLab's pipeline editor.",
        }
        : {
            id: "validation",
            status: "ready",
            evidence: "The validator finds no error in the pipeline.",
            action: "Run it on a branch before you merge it.",
        };
    return [validation, ...gates];
}
function ledgerOf(pipeline) {
    const rows = (0,model/* jobsOf */.aG)((0,model/* graphOf */.cQ)(pipeline)).map((node) => {
        const job = pipeline.byName.get(node.name);
        return {
            job: node.name,
            stage: node.stage,
            image: (0,values/* textOf */.b6)((0,values/* shortOrLong */.AQ)((0,values/* get */.Jt)(job.config, "image"), "name")) ?? "",
            commands: (0,scripts/* linesOf */.Dx)(job).length,
            needs: node.needs?.map(({ name }) => name).join(", ") ?? "",
            notes: (0,model/* marksOf */.Ok)(node).join(", "),
        };
    });
    const columns = ["Job", "Stage", "Image", "Commands", "Needs", "Notes"].map((title) => ({
        key: title.toLowerCase(),
        title,
    }));
    return { title: "Jobs", columns, rows };
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/samples.js
const ON_DEFAULT_BRANCH = "$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH";
const junit = (path) => ({ when: "always", expire_in: "1 week", reports: { junit: path } });
/** Staging follows the default branch, and production waits for a person. */
function deployments(built, checks, what) {
    const deploy = (environment, needs, rule) => ({
        name: `deploy_${environment}`,
        stage: "deploy",
        needs,
        interruptible: false,
        environment: { name: environment },
        resource_group: environment,
        rules: [{ if: ON_DEFAULT_BRANCH, ...rule }],
        script: [`echo "Replace this line with the command that deploys ${what} to ${environment}."`],
    });
    return [
        deploy("staging", [built, ...checks], {}),
        deploy("production", [built, "deploy_staging"], { when: "manual" }),
    ];
}
const SAMPLES = {
    node: {
        image: "node:24",
        stages: ["build", "test", "deploy"],
        variables: { npm_config_cache: "$CI_PROJECT_DIR/.npm" },
        default: { interruptible: true },
        jobs: [
            {
                name: ".node",
                cache: { key: { files: ["package-lock.json"] }, paths: [".npm/"] },
                before_script: ["npm ci --prefer-offline"],
            },
            {
                name: "build",
                extends: ".node",
                stage: "build",
                script: ["npm run build --if-present"],
                artifacts: { paths: ["dist/"], expire_in: "1 week" },
            },
            { name: "lint", extends: ".node", stage: "test", needs: [], script: ["npm run lint --if-present"] },
            {
                name: "unit_tests",
                extends: ".node",
                stage: "test",
                needs: ["build"],
                image: "node:$NODE_VERSION",
                parallel: { matrix: [{ NODE_VERSION: ["22", "24"] }] },
                script: ["npm test"],
            },
            { name: "audit", stage: "test", needs: [], allow_failure: true, script: ["npm audit --audit-level=high"] },
            ...deployments("build", ["lint", "unit_tests"], "dist/"),
        ],
    },
    python: {
        image: "python:3.13-slim",
        stages: ["build", "test", "deploy"],
        variables: { PIP_CACHE_DIR: "$CI_PROJECT_DIR/.cache/pip" },
        default: { interruptible: true, cache: { key: { files: ["requirements.txt"] }, paths: [".cache/pip/"] } },
        jobs: [
            {
                name: ".pytest",
                stage: "test",
                needs: [],
                before_script: ["pip install -r requirements.txt pytest"],
                artifacts: junit("report.xml"),
            },
            {
                name: "package",
                stage: "build",
                script: ["pip install build", "python -m build"],
                artifacts: { paths: ["dist/"], expire_in: "1 week" },
            },
            { name: "lint", stage: "test", needs: [], script: ["pip install ruff", "ruff check ."] },
            {
                name: "unit_tests",
                extends: ".pytest",
                image: "python:$PYTHON_VERSION-slim",
                parallel: { matrix: [{ PYTHON_VERSION: ["3.12", "3.13"] }] },
                script: ["pytest tests/unit --junitxml=report.xml"],
            },
            {
                name: "integration_tests",
                extends: ".pytest",
                services: [{ name: "postgres:17", alias: "db" }],
                variables: {
                    POSTGRES_DB: "app",
                    POSTGRES_HOST_AUTH_METHOD: "trust",
                    DATABASE_URL: "postgresql://postgres@db/app",
                },
                script: ["pytest tests/integration --junitxml=report.xml"],
            },
            ...deployments("package", ["lint", "unit_tests", "integration_tests"], "dist/"),
        ],
    },
    container: {
        image: "alpine:3.22",
        stages: ["build", "test", "deploy"],
        variables: { IMAGE: "$CI_REGISTRY_IMAGE:$CI_COMMIT_SHA" },
        default: { interruptible: true },
        jobs: [
            {
                name: ".docker",
                "docker-in-docker": true,
                before_script: [
                    'echo "$CI_REGISTRY_PASSWORD" | docker login --username "$CI_REGISTRY_USER" --password-stdin "$CI_REGISTRY"',
                ],
            },
            {
                name: "build_image",
                extends: ".docker",
                stage: "build",
                script: ['docker build --pull --tag "$IMAGE" .', 'docker push "$IMAGE"'],
            },
            {
                name: "smoke_test",
                extends: ".docker",
                stage: "test",
                needs: ["build_image"],
                script: ['docker run --detach --name app "$IMAGE"', "sleep 5", "docker logs app", "docker top app"],
            },
            ...deployments("build_image", ["smoke_test"], "$IMAGE"),
        ],
    },
};
const MARKERS = [
    ["package.json", "node"],
    ["requirements.txt", "python"],
    ["pyproject.toml", "python"],
    ["Dockerfile", "container"],
];
/** The sample that suits a project, and the file that says so. */
const sampleFor = (view) => MARKERS.find(([path]) => view.has(path));

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/scalars.js
var scalars = __webpack_require__(8873);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/job.js + 1 modules
var job = __webpack_require__(6635);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/write.js



/**
 * What a block cannot hold: characters at which libyaml ends a line, a leading tab, and blank lines at the end, to
 * which the blank line between two jobs would add one.
 */
const NEEDS_ESCAPES = /[\u0085\u2028\u2029]|^\n*\t|(?:^|\n)\n$/;
/** A spec's `!reference [.base, script]` reaches us as a bare list. */
function isReference(node) {
    const [base, keyword] = node.kind === "sequence" ? node.items.map((item) => (item.kind === "scalar" ? item.value : "")) : [];
    return /^\.[\w-]+$/.test(base ?? "") && job/* JOB_KEYWORDS */.XV.includes(keyword ?? "");
}
/** @param keys The keys that lead to the node, with `-` for an item of a list. */
function restyle(node, keys) {
    const key = keys.at(-1) ?? "";
    if (node.kind === "mapping") {
        for (const item of node.items) {
            restyle(item.key, []);
            restyle(item.value, [...keys, item.key.kind === "scalar" ? item.key.value : ""]);
        }
    }
    else if (node.kind === "sequence") {
        if (/^-$|script$|^rules$/.test(key) && isReference(node))
            Object.assign(node, { tag: "!reference", tagged: true, style: js_yaml/* COLLECTION_STYLE */.Rl.FLOW });
        for (const item of node.items)
            restyle(item, [...keys, "-"]);
    }
    else if (node.kind === "scalar" && node.tag.endsWith("str")) {
        // The library knows YAML's types, but GitLab's parser has more, such as `1,000` and `:name`.
        const typed = (0,scalars/* typePlain */.N)(node.value);
        const wouldChange = typed.kind !== "string" || typed.text !== node.value || NEEDS_ESCAPES.test(node.value);
        if (wouldChange || (keys.at(-2) === "variables" && key !== "-"))
            node.style = js_yaml/* SCALAR_STYLE */.jK.DOUBLE_QUOTED;
    }
}
/** Top-level entries as YAML that GitLab reads back unchanged, with a blank line between them. */
function writePipeline(entries) {
    const write = ([key, value]) => (0,js_yaml/* dump */.Bh)({ [key]: value }, { lineWidth: -1, noRefs: true, transform: ([document]) => restyle(document.contents, []) });
    return entries.map(write).join("\n");
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/generator/index.js
















const DEFAULT_IMAGE = "alpine:3.22";
const STATES = { ready: "ready", review: "needs review", blocker: "blocked" };
const OPTIONS = {
    sample: {
        type: "choice",
        choices: ["node", "python", "container"],
        help: "Start from a sample pipeline. With no jobs, the project's files choose one.",
    },
    image: {
        type: "string",
        help: `The image of jobs that name none. The default is the sample's, or ${DEFAULT_IMAGE}.`,
    },
    stages: { type: "list", help: "The stages, in order. The default is build, test and deploy." },
    variables: { type: "data", help: "Variables for every job: a mapping, or NAME=value lines." },
    include: { type: "data", help: "Files, templates and components to include, in GitLab's own form." },
    default: { type: "data", help: "Keywords for every job, such as cache or tags." },
    workflow: { type: "data", help: "When a pipeline starts, in GitLab's own form." },
    jobs: {
        type: "data",
        help: "A list of jobs, each with a name and any job keywords. `docker-in-docker: true` sets one up for Docker.",
    },
};
function chooseSample({ sample, jobs, include }, view, { warnings }) {
    if (sample || jobs !== undefined || include !== undefined)
        return sample;
    const [path, name] = sampleFor(view) ?? [];
    if (name)
        warnings.push(`No jobs were given, so this is the ${(0,words/* quote */.hD)(name)} sample, chosen for ${(0,words/* quote */.hD)(path)}.`);
    return name;
}
/** A mapping is laid over the sample's; anything else is kept for the validator to refuse. */
const over = (sample, given) => (0,data/* isDataMap */.d)(given) ? { ...sample, ...given } : (given ?? sample);
/** A job with the name of one of the sample's changes that job. */
function withSample(samples, given) {
    const changes = samples.map(({ name }) => given.find((job) => (0,data/* isDataMap */.d)(job) && job.name === name));
    return [...samples.map((job, index) => over(job, changes[index])), ...given.filter((job) => !changes.includes(job))];
}
function compose(values, sample, notes) {
    const listed = [
        ...new Set(values.stages
            .flatMap((line) => line.split(","))
            .map((stage) => stage.trim())
            .filter(Boolean)),
    ];
    const stages = listed.length > 0 ? listed : (sample?.stages ?? build/* DEFAULT_STAGES */.my);
    const defaults = over(sample?.default, (0,data/* isDataMap */.d)(values.default) ? normalise(values.default) : values.default);
    const image = values.image?.trim() || ((0,data/* isDataMap */.d)(defaults) && defaults.image ? undefined : (sample?.image ?? DEFAULT_IMAGE));
    const variables = over(sample?.variables, values.variables === undefined ? undefined : variablesOf(values.variables));
    const include = (0,data/* isDataMap */.d)(values.include) ? [values.include] : asList(namesOf(values.include ?? null));
    const jobs = buildJobs(withSample(sample?.jobs ?? [], jobList(values.jobs)), stages.find((stage) => !(0,build/* isEdgeStage */.WT)(stage)) ?? stages[0], notes);
    const globals = Object.entries({ image, include, workflow: values.workflow, default: defaults, variables, stages });
    const isSet = (entry) => entry[1] !== undefined && (typeof entry[1] !== "object" || Object.keys(entry[1] ?? {}).length > 0);
    return { text: writePipeline([...globals.filter(isSet), ...jobs]), image, stages, jobs: [...jobs.keys()] };
}
const gitlabCiGenerator = (0,generator/* defineGenerator */.j)(OPTIONS, (values, { view, blockers }) => {
    const notes = { blockers, warnings: [] };
    const sample = chooseSample(values, view, notes);
    const { text, ...parameters } = compose(values, sample && SAMPLES[sample], notes);
    const file = new source_file/* SourceFile */.s(owner/* PIPELINE_FILE */.m, text);
    const findings = (0,lint_file/* lintFile */.Ac)(linter.gitlabCiLinter, file, { view });
    const { pipeline } = (0,project/* readProject */.W)(file, (0,repo_view/* overlay */.Lw)(view, [file])).pipelines[0];
    const gates = [...notes.blockers, ...gatesFor(findings, pipeline.unread)];
    if (parameters.jobs.length === 0) {
        for (const gate of gates)
            if (gate.id === "invalid-job")
                gate.action = "List some under `jobs`, or choose a `sample`: node, python or container.";
    }
    const ledger = ledgerOf(pipeline);
    const stats = {
        jobs: ledger.rows.length,
        stages: new Set(ledger.rows.map(({ stage }) => stage)).size,
        lines: file.lineCount,
    };
    const hints = findings.filter(({ severity, path }) => severity === "info" && path === file.path);
    return {
        title: "GitLab pipeline",
        parameters: { sample: sample ?? null, ...parameters },
        summary: `Pipeline ${STATES[(0,gate/* worstStatus */.A4)(gates)]}: ${(0,words/* count */.U9)(stats.jobs, "job")} in ${(0,words/* count */.U9)(stats.stages, "stage")}`,
        text,
        language: "yaml",
        fileName: owner/* PIPELINE_FILE */.m,
        companions: [],
        ledger,
        gates,
        warnings: [
            ...notes.warnings,
            ...hints.map(({ line, message, suggestion }) => `Line ${line}: ${message} ${suggestion}`),
        ],
        stats,
    };
});


/***/ }),

/***/ 4659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   aG: () => (/* binding */ jobsOf),
/* harmony export */   cQ: () => (/* binding */ graphOf)
/* harmony export */ });
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2844);
/* harmony import */ var _keywords_top_level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4998);
/* harmony import */ var _model_needs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6814);



/** How the job is run, under each rule that can add it. */
function modesOf({ config }) {
    const rules = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "rules")).filter((rule) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(rule, "when")) !== "never");
    const holders = rules.length > 0 ? rules : [config];
    return holders.map((holder) => {
        const allowed = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(holder, "allow_failure") ?? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "allow_failure");
        // `when: manual` on the job itself allows failure unless told otherwise; in a rule it does not.
        const mayFail = allowed ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrue */ .Hn)(allowed) || allowed.kind === "mapping" : (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "when")) === "manual";
        return { isManual: (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(holder, "when") ?? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "when")) === "manual", mayFail };
    });
}
function graphJob(job, pipeline) {
    const modes = modesOf(job);
    const manualModes = modes.filter(({ isManual }) => isManual).length;
    const needs = new Map();
    for (const need of [...(0,_model_needs_js__WEBPACK_IMPORTED_MODULE_1__/* .needsOf */ .hN)(job, pipeline), ...(0,_model_needs_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleNeedsOf */ .tw)(job, pipeline)].flat()) {
        const name = need.job?.name ?? need.written.text;
        if (need.job || !need.optional || pipeline.open)
            needs.set(name, need.optional && (needs.get(name) ?? true));
    }
    return {
        name: job.name,
        stage: job.stage,
        instances: job.instances.length,
        manual: manualModes === modes.length ? "always" : manualModes > 0 ? "sometimes" : undefined,
        mayFail: modes.some(({ mayFail }) => mayFail),
        triggers: (0,_keywords_top_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isTriggerJob */ .g0)(job.config),
        needs: needs.size > 0 || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(job.config, "needs")
            ? [...needs].map(([name, optional]) => ({ name, optional }))
            : undefined,
    };
}
/** Every job that some pipeline may hold, whatever its rules. */
function graphOf(pipeline) {
    const byStage = new Map(pipeline.stages.map((stage) => [stage, []]));
    for (const job of pipeline.jobs) {
        if (!byStage.has(job.stage))
            byStage.set(job.stage, []);
        byStage.get(job.stage).push(graphJob(job, pipeline));
    }
    const stages = [...byStage].map(([name, jobs]) => ({ name, jobs })).filter(({ jobs }) => jobs.length > 0);
    return { stages: stages.sort((a, b) => Number(a.name === ".post") - Number(b.name === ".post")) };
}
const jobsOf = ({ stages }) => stages.flatMap(({ jobs }) => jobs);
/** The words that stand beside a job's name. */
function marksOf({ instances, manual, mayFail, triggers }) {
    return [
        ...(instances > 1 ? [`${instances} in parallel`] : []),
        ...(triggers ? ["trigger"] : []),
        ...(manual ? [manual === "always" ? "manual" : "sometimes manual"] : []),
        ...(mayFail ? ["allowed to fail"] : []),
    ];
}


/***/ })

};
