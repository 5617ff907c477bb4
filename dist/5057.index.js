export const id = 5057;
export const ids = [5057,9149];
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

/***/ 3623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Origin)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5649);

const FETCH_TIMEOUT_MS = 10 * 60_000;
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** Most changes are settled by the first. */
const DEPTHS = ["--depth=50", "--depth=1000", "--unshallow"];
const TARGET = "refs/shipgate/target";
/** Brings the history that a CI checkout lacks from `origin`. A full clone is never made shallow. */
class Origin {
    #git;
    #access;
    #env;
    constructor(git, access) {
        this.#git = git;
        this.#access = access;
        this.#env = access.caFile && !process.env.GIT_SSL_CAINFO ? { GIT_SSL_CAINFO: access.caFile } : {};
    }
    /** Through the environment, where no process list shows it, and for the host's own address only. */
    #withToken() {
        const { serverUrl, user, token } = this.#access;
        if (!token || "GIT_CONFIG_COUNT" in this.#env)
            return undefined;
        const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
        const key = `http.${serverUrl}/.extraheader`;
        return {
            ...this.#env,
            GIT_CONFIG_COUNT: String(first + 2),
            // An empty value clears the checkout's own header, since a server refuses two.
            [`GIT_CONFIG_KEY_${first}`]: key,
            [`GIT_CONFIG_VALUE_${first}`]: "",
            [`GIT_CONFIG_KEY_${first + 1}`]: key,
            [`GIT_CONFIG_VALUE_${first + 1}`]: `Authorization: Basic ${Buffer.from(`${user}:${token}`).toString("base64")}`,
        };
    }
    #fetch(depth, refs) {
        const limit = depth && this.#git.isShallow() ? [depth] : [];
        const args = ["fetch", "--quiet", "--no-tags", "--no-recurse-submodules", "--refmap=", ...limit, "origin", ...refs];
        try {
            this.#git.run(args, { env: this.#env, timeoutMs: FETCH_TIMEOUT_MS });
        }
        catch (error) {
            // The checkout may have kept no credentials.
            const env = /username|authentication|\b40[13]\b|not found/i.test(String(error)) ? this.#withToken() : undefined;
            if (!env)
                throw error;
            this.#git.run(args, { env: (this.#env = env), timeoutMs: FETCH_TIMEOUT_MS });
        }
    }
    /** Read from the commit itself, since a shallow clone hides its parents from everything else. */
    parentsOf(commit) {
        const [header] = this.#git.run(["cat-file", "commit", commit]).split("\n\n");
        return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
    }
    #has(commit) {
        if (!COMMIT_ID.test(commit))
            throw new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .X("the event names a commit by something that is no commit id");
        return this.#git.commitOf(commit) !== undefined;
    }
    /** Makes sure of a commit's files. */
    bring(commit) {
        if (!this.#has(commit))
            this.#fetch("--depth=1", [commit]);
    }
    /** The merge base, once every commit of `head` since then is here too. */
    #settled(base, head) {
        const fork = this.#git.ask(["merge-base", base, head]);
        if (fork === undefined)
            return undefined;
        const edges = this.#git
            .run(["rev-list", "--max-parents=0", head, `^${base}`])
            .split("\n")
            .filter(Boolean);
        return edges.every((edge) => this.parentsOf(edge).length === 0) ? fork : undefined;
    }
    #deepen(base, head, refs) {
        for (const depth of DEPTHS) {
            this.#fetch(depth, refs);
            const fork = this.#settled(base, head);
            if (fork !== undefined || !this.#git.isShallow())
                return fork;
        }
        return undefined;
    }
    /** Where two commits forked; `undefined` when they share no history. */
    forkOf(base, head) {
        const known = this.#has(base) && this.#has(head) ? this.#settled(base, head) : undefined;
        return known ?? this.#deepen(base, head, [base, head]);
    }
    /** Where a commit forked from a branch as it is on the server. `HEAD` is the default branch. */
    forkFromBranch(branch, head) {
        const source = branch === "HEAD" ? branch : `refs/heads/${branch}`;
        try {
            // Only a shallow clone needs more of the head, and a commit made in this job is not on the server to ask for.
            return this.#deepen(TARGET, head, [`+${source}:${TARGET}`, ...(this.#git.isShallow() ? [head] : [])]);
        }
        catch (error) {
            const fetched = this.#git.commitOf(`refs/remotes/origin/${branch}`);
            const fork = fetched && this.#settled(fetched, head);
            if (fork)
                return fork;
            throw error;
        }
        finally {
            this.#git.ask(["update-ref", "-d", TARGET]);
        }
    }
    /** Every tag with its history. It also restores an annotated tag that the checkout made lightweight. */
    bringTags() {
        this.#fetch("--unshallow", ["+refs/tags/*:refs/tags/*"]);
    }
}


/***/ }),

/***/ 9542:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ cutMarkdown),
/* harmony export */   _: () => (/* binding */ Budget)
/* harmony export */ });
/** Hands out the bytes of a body that a host limits, to whole items in the order of their worth. */
class Budget {
    #left;
    constructor(bytes) {
        this.#left = bytes;
    }
    /** Renders items until one does not fit, or `share` of what is left is used. */
    take(items, render, share = 1) {
        const floor = share === 1 || this.#left === Infinity ? 0 : this.#left * (1 - share);
        const taken = [];
        for (const item of items) {
            const text = render(item);
            const cost = Buffer.byteLength(text) + 2;
            if (this.#left - cost < floor)
                break;
            this.#left -= cost;
            taken.push(text);
        }
        return taken;
    }
}
/** Markdown cut between lines to at most `limit`, as `measure` counts. An open fence is closed, and `ending` added. */
function cutMarkdown(text, limit, ending, measure = (part) => Buffer.byteLength(part)) {
    if (measure(text) <= limit)
        return text;
    const kept = [];
    let left = limit - measure(ending) - 2;
    let fence = "";
    for (const line of text.split("\n")) {
        const mark = /^ *`{3,}/.exec(line)?.[0];
        const after = mark === undefined ? fence : fence === "" ? mark : line.trim().startsWith(fence.trim()) ? "" : fence;
        left -= measure(line) + 1;
        if (left < after.length + 1)
            break;
        kept.push(line);
        fence = after;
    }
    return `${[...kept, fence].join("\n").trimEnd()}\n\n${ending}`.trimStart();
}


/***/ }),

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


/***/ }),

/***/ 9018:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   draftAsMarkdown: () => (/* binding */ draftAsMarkdown),
/* harmony export */   tableAsMarkdown: () => (/* binding */ tableAsMarkdown)
/* harmony export */ });
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3990);


function tableAsMarkdown(source) {
    return (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .table */ .tp)((0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(source), (0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(source));
}
/** The artefact, then its ledger and review. */
function draftAsMarkdown(draft) {
    const summary = (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(draft.summary);
    const blocks = draft.language === "markdown"
        ? [draft.text.trimEnd(), "---", summary]
        : [`# ${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(draft.title)}`, summary, (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(draft.text, draft.language)];
    for (const { path, text } of draft.companions)
        blocks.push(`## ${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(path)}`, (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(text));
    if (draft.warnings.length > 0) {
        blocks.push("## Warnings", draft.warnings.map((warning) => `- ${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(warning)}`).join("\n"));
    }
    for (const source of (0,_tables_js__WEBPACK_IMPORTED_MODULE_1__/* .tablesOf */ .tI)(draft))
        blocks.push(`## ${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(source.title)}`, tableAsMarkdown(source));
    return `${blocks.join("\n\n")}\n`;
}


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


/***/ }),

/***/ 3863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ reviewAsText),
/* harmony export */   k: () => (/* binding */ gatesAsText)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8099);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3299);


/** The gates that are not ready, one a line. */
function gatesAsText(gates, paint) {
    return gates
        .filter((gate) => gate.status !== "ready")
        .map((gate) => {
        const status = paint(gate.status === "blocker" ? "red" : "yellow", `${gate.status}:`);
        return `${status} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(`${(0,_core_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .gateTitle */ .KS)(gate)}: ${gate.evidence} ${gate.action}`.trimEnd())}`;
    });
}
/** What a person should know about a draft whose artefact went to stdout or to a file. */
function reviewAsText(draft, paint) {
    return [
        ...draft.warnings.map((warning) => `${paint("yellow", "warning:")} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(warning)}`),
        ...gatesAsText(draft.gates, paint),
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(draft.summary),
    ];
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

/***/ 6333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   BR: () => (/* binding */ fixAsDiff),
/* harmony export */   Gs: () => (/* binding */ SEVERITY_LABELS),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Wh: () => (/* binding */ GATE_HEADER),
/* harmony export */   _T: () => (/* binding */ suggestionText),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   q: () => (/* binding */ linked),
/* harmony export */   uH: () => (/* binding */ gateRow)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8099);
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7671);
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);




const SEVERITY_LABELS = { error: "🔴 **Error**", warning: "🟡 **Warning**", info: "🔵 **Hint**" };
const GATE_LABELS = { ready: "✅&nbsp;Ready", review: "⚠️&nbsp;Review", blocker: "⛔&nbsp;Blocker" };
const MAX_SENTENCE = 600;
const MAX_DIFF_LINES = 24;
const sentence = (text) => (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_SENTENCE));
/** `label` is Markdown. */
function linked(label, url) {
    return url === undefined ? label : `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}
function placeOf(path, line, { nameOf, linkTo }) {
    return linked((0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(`${nameOf?.(path) ?? path}${line ? `:${line}` : ""}`), linkTo?.(path, line));
}
/** `title` is our own text. */
function folded(title, blocks) {
    return [`<details><summary>${title}</summary>`, ...blocks, "</details>"].join("\n\n");
}
const GATE_HEADER = "| Status | Gate | Evidence | Action |\n| --- | --- | --- | --- |";
function gateRow(gate) {
    const cells = [(0,_core_gate_js__WEBPACK_IMPORTED_MODULE_2__/* .gateTitle */ .KS)(gate), gate.evidence, gate.action].map((text) => (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .tableCell */ .xR)((0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_SENTENCE)));
    return `| ${[GATE_LABELS[gate.status], ...cells].join(" | ")} |`;
}
/** `undefined` for a fix that is too long to show. */
function fixAsDiff({ before, after }) {
    if (before.length + after.length > MAX_DIFF_LINES)
        return undefined;
    const keepsFirst = before[0] === after[0];
    const keepsLast = !keepsFirst && before.at(-1) === after.at(-1);
    const changed = (lines) => lines.slice(keepsFirst ? 1 : 0, keepsLast ? -1 : undefined);
    const lines = [
        ...(keepsFirst ? [` ${before[0]}`] : []),
        ...changed(before).map((line) => `-${line}`),
        ...changed(after).map((line) => `+${line}`),
        ...(keepsLast ? [` ${before.at(-1)}`] : []),
    ];
    return (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(lines.map((line) => (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(line, 300)).join("\n"), "diff");
}
/** The body of a review comment, before the host's suggestion block. */
function suggestionText(finding) {
    const caution = finding.fix?.safe ? "" : " This fix may change behaviour, so check it first.";
    return `${SEVERITY_LABELS[finding.severity]} ${sentence(finding.message)}\n\n${sentence((0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .mendOf */ .U7)(finding) ?? "")}${caution} <sub>${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(finding.rule)}</sub>`;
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


/***/ }),

/***/ 244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ annotationsOf),
/* harmony export */   k: () => (/* binding */ gateAnnotations)
/* harmony export */ });
/* harmony import */ var _core_gate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8099);
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7671);
/* harmony import */ var _core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6243);



function gateAnnotations(gates, threshold) {
    const failing = new Set((0,_core_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .failingGates */ .Vy)(gates, threshold));
    return gates
        .filter((gate) => gate.status !== "ready")
        .map((gate) => ({
        severity: failing.has(gate) ? "error" : "warning",
        title: `Readiness: ${(0,_core_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .gateTitle */ .KS)(gate)}`,
        message: `${gate.evidence} ${gate.action}`.trimEnd(),
    }));
}
function annotationsOf(result) {
    return (0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .worstFirst */ .md)([
        ...result.notices.map((message) => ({ severity: "warning", title: "shipgate", message })),
        ...gateAnnotations(result.gates, result.failOnReadiness),
        ...(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .splitByAge */ .xs)(result).current.map((finding) => ({
            severity: finding.severity,
            title: finding.rule,
            message: (0,_core_lint_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .explain */ .WE)(finding),
            place: finding,
        })),
    ]);
}


/***/ }),

/***/ 5057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  releaseTask: () => (/* binding */ releaseTask)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var markdown = __webpack_require__(5583);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
// EXTERNAL MODULE: ./build/report/draft/json.js
var json = __webpack_require__(9149);
// EXTERNAL MODULE: ./build/report/budget.js
var report_budget = __webpack_require__(9542);
// EXTERNAL MODULE: ./build/report/draft/markdown.js
var draft_markdown = __webpack_require__(9018);
// EXTERNAL MODULE: ./build/report/markdown-parts.js
var markdown_parts = __webpack_require__(6333);
;// CONCATENATED MODULE: ./build/report/draft-summary.js





const FRAME_BYTES = 3000;
const CUT = "_Cut for size. The job's files have the whole text._";
/** A draft for a job's summary: its state, its review, the artefact, and its ledger folded away. `lead` is Markdown. */
function draftSummary(draft, { passed, lead, maxBytes }) {
    const budget = new report_budget/* Budget */._(maxBytes / 4 - FRAME_BYTES);
    const gates = budget.take(draft.gates, markdown_parts/* gateRow */.uH, 0.5);
    const saidByGates = draft.gates.map((gate) => `${gate.evidence} ${gate.action}`).join("\n");
    const warnings = budget.take(draft.warnings.filter((warning) => !saidByGates.includes(warning)), (warning) => `- ⚠️ ${(0,markdown_parts/* sentence */.em)(warning)}`);
    const { ledger } = draft;
    const blocks = [
        `### ${passed ? "✅" : "❌"} ${(0,markdown_parts/* sentence */.em)(draft.summary)}`,
        lead,
        gates.length > 0 && [markdown_parts/* GATE_HEADER */.Wh, ...gates].join("\n"),
        warnings.join("\n"),
        "---",
        (0,report_budget/* cutMarkdown */.G)(draft.language === "markdown" ? draft.text.trimEnd() : (0,markdown/* fence */.EU)(draft.text, draft.language), maxBytes / 2, CUT),
        ledger.rows.length > 0 &&
            (0,markdown_parts/* folded */.TM)(`${ledger.title}: ${(0,words/* count */.U9)(ledger.rows.length, "row")}`, [
                (0,report_budget/* cutMarkdown */.G)((0,draft_markdown.tableAsMarkdown)(ledger), maxBytes / 4, CUT),
            ]),
    ];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

// EXTERNAL MODULE: ./build/report/gates-text.js
var gates_text = __webpack_require__(3863);
// EXTERNAL MODULE: ./build/report/junit.js
var junit = __webpack_require__(4227);
// EXTERNAL MODULE: ./build/core/lint/assemble.js + 1 modules
var assemble = __webpack_require__(394);
;// CONCATENATED MODULE: ./build/report/release-block.js


const START = /^<!-- shipgate:notes:start(?: ([0-9a-f]+))? -->[ \t]*\r?$/m;
const END = /^<!-- shipgate:notes:end -->/m;
const release_block_CUT = "_These notes are cut to fit. The job that wrote them has the whole text._";
/** A browser saves a body with CRLF, which is no edit. */
const sealOf = (notes) => (0,assemble/* hashOf */.q)(notes
    .split("\n")
    .map((line) => line.trimEnd())
    .join("\n")
    .trim());
const blockOf = (notes) => `<!-- shipgate:notes:start ${sealOf(notes)} -->\n${notes && `${notes}\n`}\n<!-- shipgate:notes:end -->`;
/** Puts `notes` in our block of a release body, and leaves every other character as it is. */
function withNotes(body, notes, { limit, overwrite }) {
    const start = START.exec(body);
    const opened = start ? start.index + start[0].length : 0;
    const end = END.exec(body.slice(opened));
    let [before, after] = [body.trim() === "" ? "" : `${body}\n\n`, ""];
    if (start && end) {
        if (!overwrite && start[1] !== sealOf(body.slice(opened, opened + end.index)))
            return { body, kept: "edited" };
        [before, after] = [body.slice(0, start.index), body.slice(opened + end.index + end[0].length)];
    }
    else if (start || end) {
        if (!overwrite)
            return { body, kept: "edited" };
        // With one marker gone, nothing tells our text from theirs, so all of it stays.
        before = before.replace(START, "").replace(END, "");
    }
    const room = limit - before.length - after.length - blockOf("").length - 1;
    const text = notes.trim().replace(/^<!-- shipgate:/gm, "&lt;!-- shipgate:");
    if (text.length > room && room < 2 * release_block_CUT.length)
        return { body, kept: "full" };
    return { body: before + blockOf((0,report_budget/* cutMarkdown */.G)(text, room, release_block_CUT, (part) => part.length)) + after };
}

// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/repo/git.js
var repo_git = __webpack_require__(5649);
// EXTERNAL MODULE: ./build/repo/origin.js
var origin = __webpack_require__(3623);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
// EXTERNAL MODULE: ./build/tasks/release-notes/index.js + 4 modules
var release_notes = __webpack_require__(3543);
// EXTERNAL MODULE: ./build/tasks/ci/annotations.js
var annotations = __webpack_require__(244);
// EXTERNAL MODULE: ./build/tasks/ci/context.js
var ci_context = __webpack_require__(4601);
;// CONCATENATED MODULE: ./build/tasks/ci/release.js

















const KEPT = {
    edited: "Someone has edited our block of the release body, so it was left as it is. Set `overwrite-notes: true` to replace it.",
    full: "The release body has no room left for the notes.",
};
const WRITTEN = {
    draft: "The release is a draft.",
    published: "The release is published.",
    "left alone": "No release was written.",
};
function bringHistory(git, { host, job }) {
    try {
        new origin/* Origin */.$(git, host.gitAccess).bringTags();
    }
    catch (error) {
        if (!(error instanceof repo_git/* GitError */.X))
            throw error;
        // If that leaves the history short, a gate says so.
        job.warn(`Tags and history could not be fetched from \`origin\`: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function writeRelease({ host, job, inputs }, tag, notes, publish) {
    const { isPrerelease, isLatest } = notes;
    const isBlocked = (0,gate/* worstStatus */.A4)(notes.draft.gates) === "blocker";
    let kept;
    const body = (present, limit) => {
        const merged = withNotes(present, notes.body, { limit, overwrite: inputs["overwrite-notes"] });
        kept = merged.kept;
        return merged.body;
    };
    try {
        const outcome = await host.upsertRelease({
            tag,
            name: tag,
            publish: publish && !isBlocked,
            isPrerelease,
            isLatest,
            isBlocked,
            body,
        });
        if (kept)
            job.warn(KEPT[kept]);
        return outcome;
    }
    catch (error) {
        if (error instanceof requests/* HostError */.dh)
            return error;
        throw error;
    }
}
/** Notes for a tag, written into its release. With no tag, notes for the unreleased work, written to a file only. */
const releaseTask = async (context) => {
    const { host, job, event, inputs, workspace } = context;
    const tag = inputs.tag ?? (event.kind === "tag" ? event.tag : undefined);
    if (tag !== undefined && inputs.tag === undefined && !(0,release_notes/* isReleaseTag */.KH)(tag)) {
        return (0,ci_context/* skipped */.hT)(job, `The tag ${(0,words/* quote */.hD)(tag)} is no full version. To write notes for it, name it in the input \`tag\`.`);
    }
    const { git } = workspace.tree;
    if (!git)
        throw new errors/* UserError */.yo("Release notes need a git checkout. Check out the repository, with git installed, before this step.");
    const settings = await workspace.settings();
    const spec = inputs.spec === undefined ? undefined : (await (0,files/* readSpec */.Ot)((0,ci_context/* confined */.dg)(job, workspace.cwd, inputs.spec))).data;
    bringHistory(git, context);
    const path = inputs["release-path"] === undefined
        ? undefined
        : (workspace.pathOf(inputs["release-path"]) ?? inputs["release-path"]);
    const { repositoryUrl, flavour, lookUp } = host;
    const notes = await (0,release_notes/* releaseNotes */.fk)({
        git,
        tag,
        path,
        spec,
        settings: { style: "github", ...settings.releaseNotes },
        repositoryUrl,
        flavour,
        lookUp,
    });
    const { draft } = notes;
    const threshold = inputs["fail-on-readiness"] ?? settings.values["fail-on-readiness"] ?? "blocker";
    const isReady = (0,gate/* failingGates */.Vy)(draft.gates, threshold).length === 0;
    const notesFile = (0,ci_context/* keepFile */.aF)(job, "shipgate-release-notes.md", `${notes.body.trimEnd()}\n`);
    const reportFile = (0,ci_context/* keepFile */.aF)(job, "shipgate-release-notes.json", (0,json.draftAsJson)(draft));
    if (job.standardReports.length > 0)
        (0,ci_context/* keepFile */.aF)(job, "shipgate-junit.xml", (0,junit/* toJunit */.Q)({ Readiness: (0,junit/* gateCases */.f)(draft.gates, threshold) }));
    const asked = inputs.release ?? settings.values.release;
    const mode = asked ?? job.defaultRelease;
    const written = tag === undefined || mode === "none"
        ? undefined
        : await writeRelease(context, tag, notes, mode === "publish" && isReady);
    const loss = written instanceof requests/* HostError */.dh
        ? `The notes were not written to the release: ${written.message}. They are in ${(0,words/* quote */.hD)(notesFile)}.`
        : undefined;
    const outcome = written instanceof requests/* HostError */.dh ? undefined : written;
    const isLossFatal = loss !== undefined && asked !== undefined;
    if (loss && !isLossFatal)
        job.warn(loss);
    const held = mode === "publish" && outcome && outcome.state !== "published"
        ? " A readiness gate kept it from being published."
        : "";
    const state = loss ?? WRITTEN[outcome?.state ?? "left alone"] + held;
    job.log([
        notes.body,
        ...(0,gates_text/* reviewAsText */.K)(draft, (0,terminal/* painter */.C2)(false)),
        ...(loss && !isLossFatal ? [] : [`${state} ${outcome?.url ?? ""}`]),
    ].join("\n"));
    const passed = isReady && !isLossFatal;
    const lead = (0,markdown/* escapeMarkdown */.FV)(state) + (outcome?.url ? ` [Open it](${outcome.url}).` : "");
    return {
        passed,
        headline: draft.summary,
        annotations: [
            ...(isLossFatal ? [{ severity: "error", title: "shipgate", message: loss }] : []),
            ...(0,annotations/* gateAnnotations */.k)(draft.gates, threshold),
        ],
        summary: (maxBytes) => draftSummary(draft, { passed, lead, maxBytes }),
        outputs: {
            status: passed ? "passed" : "failed",
            readiness: (0,gate/* worstStatus */.A4)(draft.gates),
            notes: notes.body,
            "notes-file": notesFile,
            "report-file": reportFile,
            "previous-tag": notes.previousTag,
            "next-version": notes.nextVersion,
            "release-url": outcome?.url,
        },
    };
};


/***/ }),

/***/ 3543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RX: () => (/* reexport */ options.NOTES_OPTIONS),
  AR: () => (/* reexport */ options.SOURCE_OPTION),
  uM: () => (/* reexport */ gitIn),
  KH: () => (/* reexport */ release_notes_version/* isReleaseTag */.KH),
  Hj: () => (/* reexport */ notesFromText),
  fk: () => (/* reexport */ releaseNotes)
});

// UNUSED EXPORTS: PLACEMENT_NAMES, SETTINGS_OPTIONS, changeReadiness, readNotesSettings

// EXTERNAL MODULE: ./build/engines/release-notes/options.js
var options = __webpack_require__(2580);
// EXTERNAL MODULE: ./build/engines/release-notes/version.js
var release_notes_version = __webpack_require__(7374);
// EXTERNAL MODULE: ./build/tasks/release-notes/change.js + 1 modules
var change = __webpack_require__(8652);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/graph.js
var commits_graph = __webpack_require__(8111);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/index.js + 2 modules
var release_notes_commits = __webpack_require__(7777);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/message.js
var message = __webpack_require__(2968);
// EXTERNAL MODULE: ./build/engines/release-notes/draft.js + 5 modules
var draft = __webpack_require__(3853);
// EXTERNAL MODULE: ./build/engines/release-notes/links.js
var links = __webpack_require__(8899);
;// CONCATENATED MODULE: ./build/engines/release-notes/manifest.js
function json(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}
const manifest_valueOf = (text, key) => new RegExp(String.raw `^${key} {0,40}[:=] {0,40}["']?([\w@][\w@/.+-]*)`, "m").exec(text)?.[1];
const topLevel = (text) => ({ name: manifest_valueOf(text, "name"), version: manifest_valueOf(text, "version") });
function toml(text) {
    const tables = text
        .split(/^(?=\[)/m)
        .filter((table) => /^\[(?:(?:workspace\.)?package|project|tool\.poetry)\]/.test(table));
    return tables.map(topLevel).find((fields) => fields.version) ?? {};
}
const READERS = {
    "package.json": json,
    "composer.json": json,
    "deno.json": json,
    "Cargo.toml": toml,
    "pyproject.toml": toml,
    "Chart.yaml": topLevel,
    "pubspec.yaml": topLevel,
    "gradle.properties": topLevel,
    VERSION: (text) => ({ version: text.trim().split(/\s/, 1)[0] }),
};
const MANIFEST_NAMES = Object.keys(READERS);
/** `undefined` when the file states no version, or a placeholder that a release job replaces. */
function readManifest(path, text) {
    const { name, version, private: isPrivate, } = READERS[path.slice(path.lastIndexOf("/") + 1)]?.(text.replace(/^\uFEFF/, "")) ?? {};
    if (typeof version !== "string" || !/^v?\d/.test(version) || /^v?0\.0\.0(?!\d)/.test(version))
        return undefined;
    return { path, name: typeof name === "string" ? name : undefined, version, isPrivate: isPrivate === true };
}

// EXTERNAL MODULE: ./build/engines/release-notes/tags.js
var tags = __webpack_require__(2185);
// EXTERNAL MODULE: ./build/repo/git.js
var git = __webpack_require__(5649);
;// CONCATENATED MODULE: ./build/repo/history/files.js

/** The text of those of `names` that are in a folder at a commit, by path. With no folder, at the repository's top. */
function filesAt(git, commit, folder, names) {
    const paths = names.map((name) => external_node_path_.posix.join(folder ?? ".", name));
    const listing = git.run(["ls-tree", "-z", ...(folder ? [] : ["--full-tree"]), commit, "--", ...paths]);
    const files = new Map();
    for (const line of listing.split("\0")) {
        const [, id, path] = /^100\d+ blob (\w+)\t(.*)/s.exec(line) ?? [];
        if (id && path)
            files.set(path, git.run(["cat-file", "blob", id]));
    }
    return files;
}
function existsAt(git, commit, path) {
    return git.run(["ls-tree", commit, "--", path]) !== "";
}
/** The web address of `origin`, without credentials, when its host's name says that it is GitHub or GitLab. */
function originUrl(git) {
    const remote = git.ask(["config", "--get", "remote.origin.url"]) ?? "";
    const address = remote.includes("://") ? remote : remote.replace(/^([^/:]+):\/?/, "ssh://$1/");
    if (!URL.canParse(address))
        return undefined;
    const { protocol, host, hostname, pathname } = new URL(address);
    if (!/\b(?:github|gitlab)\b/.test(hostname))
        return undefined;
    const site = protocol.startsWith("http")
        ? `${protocol}//${host}`
        : `https://${hostname.replace(/^(?:alt)?ssh\./, "")}`;
    return site + pathname.replace(/(?:\.git)?\/?$/, "");
}

// EXTERNAL MODULE: ./build/repo/history/log.js
var log = __webpack_require__(6192);
// EXTERNAL MODULE: ./build/repo/history/tags.js
var history_tags = __webpack_require__(5161);
// EXTERNAL MODULE: ./build/tasks/release-notes/extras.js + 1 modules
var extras = __webpack_require__(6999);
// EXTERNAL MODULE: ./build/tasks/release-notes/options.js
var release_notes_options = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/tasks/release-notes/range.js
var release_notes_range = __webpack_require__(6642);
;// CONCATENATED MODULE: ./build/tasks/release-notes/from-history.js


















/** For an entry that has only a folder, which may be in a bare repository or in none. */
const gitIn = (folder) => new git/* Git */.T(folder);
function folderOf(git, path) {
    if (!path)
        return undefined;
    const relative = external_node_path_.posix.isAbsolute(path) ? external_node_path_.posix.relative(git.folder, path) : path.replaceAll("\\", "/");
    return external_node_path_.posix.normalize(relative).replace(/\/$/, "");
}
function commitsWithin(git, range, path) {
    const commits = (0,log/* commitsTouching */.aS)(git, range, path);
    if (commits.size > 0 || existsAt(git, range.head, path))
        return { path, commits };
    throw new errors/* UserError */.yo(`There is no ${(0,words/* quote */.hD)(path)} in this release. Give the package's folder, relative to this one.`);
}
/** The previous release's commits that can be copies of these, or their originals. */
async function readShipped(git, range, commits) {
    const { base, head, previous } = range;
    if (!base || commits.length === 0)
        return undefined;
    // A copy is committed after its original was written, so nothing older can be one.
    const since = commits.reduce((oldest, commit) => Math.min(oldest, commit.authoredAt), Infinity);
    const [aside, recent] = await Promise.all([
        (0,log/* readCommits */.Fe)(git, { base: head, head: base }, message/* parseCommit */.L),
        (0,log/* readCommits */.Fe)(git, { base: undefined, head: base, since }, message/* parseCommit */.L),
    ]);
    const twins = aside.length > 0 ? (0,log/* commitsWithTwins */.Gg)(git, base, head) : new Set();
    return {
        graph: (0,commits_graph/* buildGraph */.Z)([...new Map([...aside, ...recent].map((commit) => [commit.id, commit])).values()]),
        twins,
        tag: previous,
    };
}
/** A private manifest whose version the last release ignored too, as at the top of a monorepo, is left out. */
function trackedManifests(git, { base, head, previousVersion }, path) {
    const at = (commit) => [...filesAt(git, commit, path, MANIFEST_NAMES)].flatMap(([name, text]) => readManifest(name, text) ?? []);
    const isIgnored = ({ version, isPrivate }) => isPrivate && base && version !== previousVersion?.label && at(base).some((old) => old.version === version);
    return at(head).filter((manifest) => !isIgnored(manifest));
}
/** Fills in what the repository knows and the user did not say. */
function withDefaults(options, request, range) {
    const { git } = request;
    const { tag } = range;
    const version = (0,release_notes_version/* parseVersion */.ot)(tag?.name ?? "");
    return {
        ...options,
        product: options.product ?? ((0,tags/* packageOf */.wg)(version?.prefix ?? "") || undefined),
        version: options.version || (version?.label ?? tag?.name),
        date: options.date || (tag?.date ?? (0,log/* commitDate */.W8)(git, range.head)).slice(0, 10),
        summary: options.summary || (tag && (0,tags/* summaryOf */.YG)((0,history_tags/* tagMessage */.ib)(git, tag.name), tag.name)),
        "previous-version": range.previous,
        "repository-url": options["repository-url"] ?? request.repositoryUrl ?? originUrl(git),
    };
}
/** Notes for a tag or a range. Reads the history that is there, and never fetches. */
async function releaseNotes(request) {
    const { git, flavour, lookUp, reviewEnds } = request;
    const { options: given, maps, blockers } = (0,release_notes_options/* resolveNotesOptions */.y)(request.spec, request.settings);
    git.requireRepository("`release-notes` without `--input`");
    const path = folderOf(git, request.path);
    const range = (0,release_notes_range/* chooseRange */.h)({ ...request, path }, given);
    const options = withDefaults(given, request, range);
    const referenceMark = (links/* Links */.q.parse(options["repository-url"] ?? "", flavour)?.flavour ?? flavour) === "gitlab" ? "!" : "#";
    const within = path === undefined ? undefined : commitsWithin(git, range, path);
    const manifests = options.version ? trackedManifests(git, range, path) : [];
    const isShallow = git.isShallow();
    const commits = await (0,log/* readCommits */.Fe)(git, range, (commit) => (0,release_notes_commits/* readCommit */.k)(commit, maps));
    const graph = (0,commits_graph/* buildGraph */.Z)(commits);
    const notices = [];
    const isOwn = (commit) => !within || commit.parents.length > 1 || within.commits.has(commit.id);
    const pullRequests = await (0,extras/* lookUpPullRequests */.Ag)(lookUp, { ...graph, commits: graph.commits.filter(isOwn) }, notices);
    const shipped = await readShipped(git, range, commits);
    const entries = (0,release_notes_commits/* entriesFromHistory */.x)({ graph, maps, pullRequests, referenceMark, shipped, within });
    (0,extras/* checkGuesses */.SQ)(git, entries);
    const credited = entries.filter((entry) => entry.login && entry.disposition !== "hidden");
    const changes = within?.commits.size ?? commits.length;
    const operational = range.base && reviewEnds ? await reviewEnds(range.base, range.head) : [];
    const history = {
        commits: changes,
        head: range.tag?.name ?? range.head,
        isTagged: range.tag !== undefined,
        isCutShort: isShallow && (0,log/* isCutShort */.zy)(git, range, commits),
        manifests,
        contributors: (0,extras/* contributorsOf */.ah)(credited.map((entry) => pullRequests.get(entry.commit)), referenceMark),
        operational,
    };
    const { previousVersion, isLatest } = range;
    const notes = (0,draft/* draftNotes */.t)({ options, entries, changes, notices, blockers, flavour, history, previousVersion });
    return Object.assign(notes, { isLatest: isLatest && !notes.isPrerelease });
}

// EXTERNAL MODULE: ./build/engines/release-notes/generator.js
var generator = __webpack_require__(9191);
;// CONCATENATED MODULE: ./build/tasks/release-notes/from-text.js




const LARGEST_SOURCE = 10 * 1024 * 1024;
/** Notes from a file of prepared lines. Needs no git. */
function notesFromText(file, source, spec, settings) {
    if (Buffer.byteLength(file.text) > LARGEST_SOURCE) {
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(file.path)} is larger than 10 MiB. Give it the changes of one release only.`);
    }
    return (0,generator.notesFromLines)(file.text.split(/\r\n?|\n/), source, (0,release_notes_options/* resolveNotesOptions */.y)(spec, settings));
}

;// CONCATENATED MODULE: ./build/tasks/release-notes/index.js







/***/ })

};
