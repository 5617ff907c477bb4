export const id = 8323;
export const ids = [8323];
export const modules = {

/***/ 7455:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* binding */ checkCommand)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/lint/verdict.js
var verdict = __webpack_require__(6243);
// EXTERNAL MODULE: ./build/core/settings-options.js + 1 modules
var settings_options = __webpack_require__(9568);
// EXTERNAL MODULE: ./build/core/text/encoding.js
var encoding = __webpack_require__(9131);
// EXTERNAL MODULE: ./build/report/check/index.js
var check = __webpack_require__(492);
// EXTERNAL MODULE: ./build/report/check/text.js
var check_text = __webpack_require__(8101);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/tasks/check/index.js + 6 modules
var tasks_check = __webpack_require__(5625);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/linters.js + 1 modules
var linters = __webpack_require__(1071);
// EXTERNAL MODULE: ./build/repo/discover.js
var discover = __webpack_require__(3682);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
;// CONCATENATED MODULE: ./build/tasks/check/stdin.js









/** What only one kind of file has at the start of a line. */
const TELLS = [
    ["dockerfile", /^FROM\s+\S/im],
    ["prometheus", /^scrape_configs:/m],
    ["gitlab-ci", /^(?:stages| +script):/m],
];
/** Stdin as a file of the repository, with its kind. */
function stdinAsFile(workspace, name, given) {
    const path = name === undefined ? external_node_path_.posix.join(workspace.folder, "stdin") : workspace.pathOf(name);
    if (path === undefined)
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(name)} is outside the repository. Give \`--stdin-path\` a path in it.`);
    const file = new source_file/* SourceFile */.s(path, (0,files/* readInput */.R5)(files/* STDIN */.TF));
    const kind = given ??
        (0,discover/* classify */.L)((0,repo_view/* overlay */.Lw)(workspace.tree, [file]), path, linters/* LINTERS */.e)?.kind ??
        TELLS.find(([, tell]) => tell.test(file.text))?.[0];
    if (!kind)
        throw new errors/* UserError */.yo(`Say what is on stdin with \`--kind\`: ${(0,words/* listOf */.c3)(finding/* FILE_KINDS */.Rt, "or")}.`);
    return { file, kind };
}

// EXTERNAL MODULE: ./build/tasks/workspace.js + 1 modules
var tasks_workspace = __webpack_require__(5038);
// EXTERNAL MODULE: ./build/cli/console.js
var console = __webpack_require__(1632);
// EXTERNAL MODULE: ./build/cli/flags.js
var cli_flags = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/cli/check.js














const FLAGS = {
    base: { type: "string", placeholder: "REF", help: "Count only what is new since the merge base with this ref." },
    ...settings_options/* GATE_OPTIONS */.FF,
    kind: {
        type: "choice",
        choices: finding/* FILE_KINDS */.Rt,
        placeholder: "KIND",
        help: `Search for one kind of file, or say what a named file or stdin is: ${finding/* FILE_KINDS */.Rt.join(", ")}.`,
    },
    config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
    "config-from": {
        type: "choice",
        choices: ["head", "base"],
        default: "head",
        help: "Which side's settings hold. With `base`, a change cannot relax its own gate.",
    },
    fix: { type: "boolean", help: "Apply the fixes that keep behaviour." },
    "fix-unsafe": { type: "boolean", help: "Also apply the fixes that may change behaviour." },
    "fix-rule": { type: "list", placeholder: "RULE", help: "Apply only this rule's fixes. May be repeated." },
    diff: { type: "boolean", help: "Print the fixes as a diff, and change no file." },
    stdout: { type: "boolean", help: "Print the one named file with its fixes, and change no file." },
    "stdin-path": {
        type: "string",
        placeholder: "PATH",
        help: "Where the file on stdin belongs, for its kind, settings and includes.",
    },
    format: {
        type: "choice",
        choices: check/* CHECK_FORMATS */.y4,
        placeholder: "FORMAT",
        help: `One of ${check/* CHECK_FORMATS */.y4.join(", ")}. Default: by the name of \`--output\`, or \`text\`.`,
    },
    output: { type: "string", placeholder: "FILE", help: "Write the report to this file." },
    report: { type: "list", placeholder: "FORMAT=FILE", help: "Write one more report. May be repeated." },
};
/** Where the fixes go, if any were asked for. */
function fixDestination(flags, paths) {
    if (flags.diff && flags.stdout)
        throw new errors/* UserError */.yo("`--diff` and `--stdout` both want stdout. Use one.");
    if (flags.stdout && paths.length !== 1)
        throw new errors/* UserError */.yo("`--stdout` prints one file. Name exactly one.");
    if (flags.diff || flags.stdout)
        return flags.diff ? "diff" : "stdout";
    if (!flags.fix && !flags["fix-unsafe"] && flags["fix-rule"].length === 0)
        return undefined;
    return paths.includes(files/* STDIN */.TF) ? "stdout" : "files";
}
async function writeReports({ result }, flags, workspace, stdoutIsTaken) {
    const options = { nameOf: (path) => workspace.nameOf(path) };
    const output = flags.output === "-" ? undefined : flags.output;
    const format = flags.format ?? (0,check/* formatOfFile */.fd)(output) ?? "text";
    const stream = stdoutIsTaken ? process.stderr : process.stdout;
    const report = await (0,check/* renderCheck */.d3)(result, format, { ...options, colour: output === undefined && (0,console/* usesColour */.hy)(stream) });
    if (output === undefined)
        stream.write(report);
    else
        (0,console/* emit */.Ic)(report, output);
    for (const { format, file } of (0,check/* parseReportList */.AU)(flags.report))
        (0,console/* emit */.Ic)(await (0,check/* renderCheck */.d3)(result, format, options), file);
    if (output === undefined && (format === "text" || format === "json"))
        return;
    (0,console/* say */.cv)(...result.notices.map((notice) => (0,terminal/* printable */.g$)(`Note: ${notice}`)), (0,check_text.verdictAsText)(result, { colour: (0,console/* usesColour */.hy)(process.stderr) }));
}
const checkCommand = {
    usage: ["[PATH…] [FLAGS]", "- [--kind KIND] [FLAGS] < FILE"],
    flags: FLAGS,
    async run(args) {
        const { values: flags, positionals: paths } = (0,cli_flags/* parseFlags */.b)(FLAGS, args);
        if (paths.includes(files/* STDIN */.TF) && paths.length > 1)
            throw new errors/* UserError */.yo("Stdin (`-`) cannot be checked together with paths.");
        if (flags["config-from"] === "base" && flags.base === undefined)
            throw new errors/* UserError */.yo("`--config-from base` needs `--base`.");
        (0,check/* parseReportList */.AU)(flags.report);
        const destination = fixDestination(flags, paths);
        const workspace = new tasks_workspace/* Workspace */.a(process.cwd(), {
            named: paths.filter((path) => path !== files/* STDIN */.TF),
            config: flags.config,
        });
        const stdin = paths.includes(files/* STDIN */.TF) ? stdinAsFile(workspace, flags["stdin-path"], flags.kind) : undefined;
        const outcome = await (0,tasks_check/* check */.z)({
            workspace,
            paths,
            stdin: stdin?.file,
            kind: stdin?.kind ?? flags.kind,
            base: flags.base === undefined ? undefined : { ref: flags.base },
            values: flags,
            configFrom: flags["config-from"],
            fix: destination && {
                unsafe: flags["fix-unsafe"] ?? false,
                rules: flags["fix-rule"],
                preview: destination === "diff",
            },
            onProgress: (0,console/* progress */.qB)("Checking file"),
        });
        if (destination === "stdout") {
            const file = stdin?.file ?? workspace.tree.read(workspace.pathOf(paths[0]));
            if (!file)
                throw new errors/* UserError */.yo("`--stdout` prints one file, so it cannot take a folder or a pattern.");
            (0,console/* emit */.Ic)((0,encoding/* encode */.l)(outcome.fixes.find(({ after }) => after.path === file.path)?.after ?? file));
        }
        else if (destination) {
            const { printDiffs, saveFixes } = await __webpack_require__.e(/* import() */ 7354).then(__webpack_require__.bind(__webpack_require__, 7354));
            (destination === "diff" ? printDiffs : saveFixes)(outcome.fixes, workspace);
        }
        await writeReports(outcome, flags, workspace, destination === "diff" || destination === "stdout");
        return (0,verdict/* statusOf */.c2)(outcome.result) === "passed" ? 0 : 1;
    },
};


/***/ }),

/***/ 6222:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ parseFlags),
/* harmony export */   p: () => (/* binding */ refuseExtra)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4690);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);




const SHORT = { "-o": "--output", "-f": "--format" };
function optionFor(flag, options) {
    const key = flag.replace(/^--/, "");
    if (Object.hasOwn(options, key))
        return { key, option: options[key], negated: false };
    const positive = key.replace(/^no-/, "");
    const option = Object.hasOwn(options, positive) ? options[positive] : undefined;
    if (option?.type === "boolean")
        return { key: positive, option, negated: true };
    const guess = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(flag, Object.keys(options).map((name) => `--${name}`));
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`There is no flag ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(flag)}. ${guess.startsWith("Did") ? guess : "`--help` lists them."}`);
}
const looksLikeFlag = (word) => /^--?[a-z]|^--$/i.test(word);
/** Reads `--key value`, `--key=value`, `--switch`, `--no-switch` and `--switch false`. A list flag may be repeated. */
function parseFlags(options, args) {
    const given = {};
    const positionals = [];
    const rest = [...args].reverse();
    const valueFollows = () => rest.length > 0 && !looksLikeFlag(rest.at(-1));
    for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
        if (word === "--")
            positionals.push(...rest.splice(0).reverse());
        else if (!looksLikeFlag(word))
            positionals.push(word);
        else {
            const [, written, inline] = /^([^=]*)(?:=(.*))?$/s.exec(word);
            const { key, option, negated } = optionFor(SHORT[written] ?? written, options);
            if (option.type === "boolean") {
                if (negated && inline !== undefined)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(written)} takes no value.`);
                given[key] = !negated && (inline ?? (/^(?:true|false)$/.test(rest.at(-1) ?? "") ? rest.pop() : true));
                continue;
            }
            if (inline === undefined && !valueFollows()) {
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(`--${key}`)} needs a value. Write one that starts with a dash as ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(`--${key}=VALUE`)}.`);
            }
            const values = [inline ?? rest.pop()];
            // A shell pattern gives many files at once.
            while (option.type === "list" && option.placeholder === "FILE" && valueFollows())
                values.push(rest.pop());
            given[key] = option.type === "list" ? [...(given[key] ?? []), ...values] : values[0];
        }
    }
    const { values, faults } = (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveOptions */ .$)(options, given);
    if (faults[0])
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo((0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__/* .describeFault */ .Q)(faults[0], `--${faults[0].key}`));
    return { values, given, positionals };
}
function refuseExtra(positionals, allowed) {
    const extra = positionals[allowed];
    if (extra !== undefined)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(extra)} is one argument too many. \`--help\` shows the usage.`);
}


/***/ }),

/***/ 8099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A4: () => (/* binding */ worstStatus),
/* harmony export */   Ab: () => (/* binding */ READINESS_THRESHOLDS),
/* harmony export */   KS: () => (/* binding */ gateTitle),
/* harmony export */   Vy: () => (/* binding */ failingGates)
/* harmony export */ });
/* unused harmony export GATE_STATUSES */
const GATE_STATUSES = ["ready", "review", "blocker"];
function worstStatus(gates) {
    return GATE_STATUSES.findLast((status) => gates.some((gate) => gate.status === status)) ?? "ready";
}
const READINESS_THRESHOLDS = ["blocker", "review", "never"];
function failingGates(gates, threshold) {
    if (threshold === "never")
        return [];
    return gates.filter((gate) => gate.status === "blocker" || gate.status === threshold);
}
function gateTitle(gate) {
    return gate.title ?? gate.id.charAt(0).toUpperCase() + gate.id.slice(1).replaceAll("-", " ");
}


/***/ }),

/***/ 7671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ countBySeverity),
/* harmony export */   Rt: () => (/* binding */ FILE_KINDS),
/* harmony export */   U7: () => (/* binding */ mendOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   Y_: () => (/* binding */ groupByPath),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/** Worst first. */
const SEVERITIES = ["error", "warning", "info"];
function isAtLeast(severity, threshold) {
    return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(threshold);
}
const FILE_KINDS = ["dockerfile", "prometheus", "gitlab-ci", "compose", "github-workflow"];
function countBySeverity(findings) {
    const counts = { error: 0, warning: 0, info: 0 };
    for (const finding of findings)
        counts[finding.severity]++;
    return counts;
}
/** Keeps the order within a severity. */
function worstFirst(items) {
    return SEVERITIES.flatMap((severity) => items.filter((item) => item.severity === severity));
}
/** How to mend a finding, as a sentence. */
function mendOf({ suggestion, fix }) {
    return suggestion ?? fix?.description.replace(/\.?$/, ".");
}
/** What is wrong and how to mend it, for formats that have one field for both. */
function explain(finding) {
    const related = finding.related?.map(({ path, line, message }) => `See ${path}:${line}: ${message}`) ?? [];
    return [finding.message, mendOf(finding), ...related].filter(Boolean).join(" ");
}
function groupByPath(items) {
    const groups = new Map();
    for (const item of items)
        if (!groups.get(item.path)?.push(item))
            groups.set(item.path, [item]);
    return [...groups];
}


/***/ }),

/***/ 9568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FF: () => (/* binding */ GATE_OPTIONS),
  A: () => (/* binding */ HOST_OPTIONS),
  _U: () => (/* binding */ OVERRIDE_OPTIONS),
  T7: () => (/* binding */ SETTINGS_OPTIONS)
});

// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var finding = __webpack_require__(7671);
;// CONCATENATED MODULE: ./build/core/lint/result.js

const FAIL_LEVELS = [...finding/* SEVERITIES */.oC, "never"];

// EXTERNAL MODULE: ./build/core/lint/settings.js
var settings = __webpack_require__(1793);
;// CONCATENATED MODULE: ./build/core/settings-options.js




// These have no `default`: unset must stay unset until flags, inputs and files have all been heard.
/** Set by a flag, an input or `.shipgate.yml`, in that order. */
const GATE_OPTIONS = {
    preset: { type: "choice", choices: settings/* PRESETS */.fG, help: "Which rules run. Default: `recommended`." },
    "fail-on": {
        type: "choice",
        choices: FAIL_LEVELS,
        help: "The mildest finding that fails the run. Default: `error`.",
    },
    "fail-on-readiness": {
        type: "choice",
        choices: gate/* READINESS_THRESHOLDS */.Ab,
        help: "The mildest readiness gate that fails the run. Default: `blocker`.",
    },
    "min-severity": {
        type: "choice",
        choices: finding/* SEVERITIES */.oC,
        help: "Leave out milder findings, unless they fail the run. Default: `info`.",
    },
    "only-new": {
        type: "boolean",
        help: "With a base, count only the findings that the change brings. Default: `true`.",
    },
    "prometheus-version": {
        type: "string",
        placeholder: "X.Y",
        help: "The Prometheus server that configs must suit, from 2.42 on. Default: the newest.",
    },
};
/** Set by an input or `.shipgate.yml`. */
const HOST_OPTIONS = {
    comment: { type: "boolean", help: "Keep one comment on the pull or merge request. Default: `true`." },
    suggestions: { type: "boolean", help: "Offer fixes as one-click review suggestions. Default: `true`." },
    release: {
        type: "choice",
        choices: ["draft", "publish", "none"],
        help: "What to do with the release of a tag. Default: `draft` on GitHub, `publish` on GitLab.",
    },
};
const RULES = {
    type: "data",
    help: "Rule names or aliases, each set to `error`, `warning`, `info`, `on` or `off`.",
};
const SETTINGS_OPTIONS = {
    paths: { type: "list", help: "Check only these files, folders or patterns." },
    ignore: { type: "list", help: "Never check these files, folders or patterns." },
    ...GATE_OPTIONS,
    rules: RULES,
    overrides: { type: "data", help: "A list of settings for some paths only. A later entry wins." },
    "trusted-registries": { type: "list", help: "The only registries that images may come from. `*` is a wildcard." },
    "label-schema": { type: "data", help: "Labels that every image must have, each with its type." },
    "strict-labels": { type: "boolean", help: "Report labels that `label-schema` does not list." },
    ...HOST_OPTIONS,
    "release-notes": { type: "data", help: "Options of the release notes, and which changes go in which section." },
    generated: { type: "data", help: "Files that a generator made, which a check holds to their specs." },
};
const OVERRIDE_OPTIONS = {
    paths: { type: "list", help: "The files, folders or patterns that this entry is for." },
    preset: GATE_OPTIONS.preset,
    rules: RULES,
    "prometheus-version": GATE_OPTIONS["prometheus-version"],
};


/***/ }),

/***/ 9165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   VK: () => (/* binding */ findIssuedTokens),
/* harmony export */   XI: () => (/* binding */ maskRanges),
/* harmony export */   hp: () => (/* binding */ findLikelySecrets),
/* harmony export */   v5: () => (/* binding */ MASK)
/* harmony export */ });
const MASK = "***";
/** Credentials that their issuer marks with a prefix, so the value alone is proof. */
const ISSUED_TOKEN = new RegExp([
    String.raw `\b(?:gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{30,}|gl(?:pat|dt|rt|ptt|cbt)-[\w.-]{20,})`,
    String.raw `\b(?:(?:AKIA|ASIA)[0-9A-Z]{16}\b|AIza[\w-]{35}|npm_[A-Za-z0-9]{36}|pypi-AgE[\w-]{50,})`,
    String.raw `\b(?:xox[abprs]-[\w-]{10,}|[sr]k_live_\w{16,}|sk-(?:proj-|ant-)[\w-]{20,}|dckr_pat_[\w-]{20,})`,
    String.raw `\b(?:hf_[A-Za-z0-9]{30,}|eyJ[\w-]{10,2000}\.eyJ[\w-]{10,}\.[\w-]{10,})`,
    String.raw `-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[^-]{1,8000}-----END [A-Z ]{0,20}PRIVATE KEY-----|.*)`,
].join("|"), "g");
const SECRET_WORD = "(?:password|passwd|passphrase|secret|token|credentials?|(?:api|access|secret|private)[_-]?key)";
const VALUE = String.raw `(?:"([^"$\n][^"\n]*)"|'([^'$\n][^'\n]*)'|([^\s"'$\\{[|>&*!][^\s"']*))`;
/** Each has the secret in whichever of its groups matched. */
const LIKELY_SECRETS = [
    /:\/\/[^\s/:@]{0,200}:([^\s/@$][^\s/@]{0,500})@/dg,
    /\b(?:Bearer|Basic) +([\w.~+/=-]{12,})/dg,
    new RegExp(String.raw `${SECRET_WORD}["']?[ \t]{0,9}(?:=|:[ \t])[ \t]{0,9}${VALUE}`, "dgi"),
];
function findIssuedTokens(text) {
    // `matchAll` copies the pattern, which costs more than searching a short text.
    if (text.search(ISSUED_TOKEN) < 0)
        return [];
    return [...text.matchAll(ISSUED_TOKEN)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
/** Errs towards hiding: use it to mask text, never to accuse. */
function findLikelySecrets(text) {
    const ranges = findIssuedTokens(text);
    for (const pattern of LIKELY_SECRETS) {
        for (const match of text.matchAll(pattern)) {
            const [start, end] = match.indices.slice(1).find((group) => group !== undefined);
            if (!/^(?:true|false|null|yes|no)$/i.test(text.slice(start, end)))
                ranges.push({ start, end });
        }
    }
    return ranges;
}
/** Replaces the ranges, and keeps line breaks so that lines keep their numbers. */
function maskRanges(text, ranges, mask) {
    let masked = "";
    let copied = 0;
    for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
        if (end <= copied)
            continue;
        const from = Math.max(start, copied);
        masked += text.slice(copied, from) + text.slice(from, end).replace(/[^\n]+/g, mask);
        copied = end;
    }
    return masked + text.slice(copied);
}
function redact(text, known = []) {
    return maskRanges(text, [...known, ...findLikelySecrets(text)], () => MASK);
}


/***/ }),

/***/ 492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ parseReportList),
/* harmony export */   d3: () => (/* binding */ renderCheck),
/* harmony export */   fd: () => (/* binding */ formatOfFile),
/* harmony export */   y4: () => (/* binding */ CHECK_FORMATS)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2807);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);



const RENDERERS = {
    text: async () => (await __webpack_require__.e(/* import() */ 8101).then(__webpack_require__.bind(__webpack_require__, 8101))).checkAsText,
    json: async () => (await __webpack_require__.e(/* import() */ 5444).then(__webpack_require__.bind(__webpack_require__, 5444))).checkAsJson,
    markdown: async () => (await __webpack_require__.e(/* import() */ 1694).then(__webpack_require__.bind(__webpack_require__, 1694))).checkAsMarkdown,
    sarif: async () => (await __webpack_require__.e(/* import() */ 2601).then(__webpack_require__.bind(__webpack_require__, 2601))).checkAsSarif,
    codequality: async () => (await __webpack_require__.e(/* import() */ 1490).then(__webpack_require__.bind(__webpack_require__, 1490))).checkAsCodeQuality,
    junit: async () => (await __webpack_require__.e(/* import() */ 7128).then(__webpack_require__.bind(__webpack_require__, 7128))).checkAsJunit,
    csv: async () => (await __webpack_require__.e(/* import() */ 7864).then(__webpack_require__.bind(__webpack_require__, 7864))).checkAsCsv,
    html: async () => (await __webpack_require__.e(/* import() */ 565).then(__webpack_require__.bind(__webpack_require__, 565))).checkAsHtml,
};
const CHECK_FORMATS = Object.keys(RENDERERS);
async function renderCheck(result, format, options = {}) {
    const render = await RENDERERS[format]();
    return render(result, options);
}
const EXTENSIONS = { md: "markdown", xml: "junit", htm: "html", txt: "text" };
function formatOfFile(name) {
    const extension = /\.(\w+)$/.exec(name ?? "")?.[1]?.toLowerCase() ?? "";
    return CHECK_FORMATS.find((format) => format === (EXTENSIONS[extension] ?? extension));
}
/** Reads entries such as `sarif=out.sarif`. A file whose name tells its format may stand alone. */
function parseReportList(entries) {
    return entries
        .filter((entry) => entry.trim() !== "")
        .map((entry) => {
        const [, written, file] = /^(?:([\w-]+)\s*=)?\s*(.*)$/s.exec(entry.trim());
        const format = written ? CHECK_FORMATS.find((known) => known === written.toLowerCase()) : formatOfFile(file);
        if (format && file)
            return { format, file };
        const mend = written && !format ? (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(written, CHECK_FORMATS) : "Write it as `FORMAT=FILE`.";
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The report ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(entry)} cannot be made. ${mend}`);
    });
}


/***/ }),

/***/ 8101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkAsText: () => (/* binding */ checkAsText),
/* harmony export */   verdictAsText: () => (/* binding */ verdictAsText)
/* harmony export */ });
/* harmony import */ var _core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6243);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _gates_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3863);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3299);




const COLOURS = { error: "red", warning: "yellow", info: "blue" };
const EXCERPT_WIDTH = 120;
const MAX_SKIPPED_SHOWN = 10;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g;
/** In terminal cells: a CJK character takes two, and a combining mark none. */
const widthOf = (text) => text.replace(WIDE, "..").replace(/[\u0300-\u036f]/g, "").length;
/** The source line, cut down to what is around the finding, over a marker. */
function excerptOf(finding, paint) {
    const text = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(finding.excerpt).replaceAll("\t", " ");
    const start = finding.column - 1;
    if (text.trim() === "" || start > text.length)
        return [];
    const from = start > EXCERPT_WIDTH - 20 ? start - 40 : 0;
    const to = from + EXCERPT_WIDTH;
    const end = Math.min(finding.endLine === finding.line ? finding.endColumn - 1 : text.length, to);
    const lead = (from > 0 ? "…" : "") + text.slice(from, start);
    const carets = "^".repeat(Math.max(1, widthOf(text.slice(start, end))));
    const marker = " ".repeat(widthOf(lead)) + paint(COLOURS[finding.severity], carets);
    const number = String(finding.line).padStart(5);
    return [
        `${paint("dim", `${number} |`)} ${lead}${text.slice(start, to)}${text.length > to ? "…" : ""}`,
        `${paint("dim", `${" ".repeat(number.length)} |`)} ${marker}`,
    ];
}
function findingAsText(finding, paint, nameOf) {
    const { severity, fix, suggestion } = finding;
    const place = paint("bold", `${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(nameOf(finding.path))}:${finding.line}:${finding.column}:`);
    const names = paint("dim", `[${[finding.rule, ...finding.aliases].join(", ")}]`);
    const note = (label, text) => `      ${paint("cyan", `${label}:`)} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text)}`;
    return [
        `${place} ${paint(COLOURS[severity], `${severity}:`)} ${(0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(finding.message)} ${names}`,
        ...excerptOf(finding, paint),
        ...(finding.related ?? []).map(({ path, line, message }) => note("see", `${nameOf(path)}:${line}: ${message}`)),
        ...(suggestion ? [note("help", suggestion)] : []),
        ...(fix ? [note(fix.safe ? "--fix" : "--fix-unsafe", fix.description)] : []),
    ].join("\n");
}
function caveats(result, nameOf) {
    const partial = result.files.filter((file) => file.reason);
    const shown = partial.slice(0, MAX_SKIPPED_SHOWN);
    return [
        ...shown.map(({ path, status, reason }) => `${status === "skipped" ? "Skipped" : "Partly checked"} ${nameOf(path)}: ${reason}`),
        ...(partial.length > shown.length
            ? [`…and ${partial.length - shown.length} more, which \`--format json\` lists.`]
            : []),
        ...result.relaxations.map(({ path, line, text, removed }) => {
            return `This change ${removed ? "removes from" : "adds to"} ${nameOf(path)}${line ? `:${line}` : ""}: ${text}`;
        }),
        ...result.sections.flatMap(({ title, items }) => [`${title}:`, ...items.map((item) => `  - ${item}`)]),
        ...result.notices.map((notice) => `Note: ${notice}`),
    ].map(_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$);
}
function verdictAsText(result, { colour = false, inCi }) {
    const paint = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C2)(colour);
    const { current, old } = (0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .splitByAge */ .xs)(result);
    const checked = result.files.filter((file) => file.status === "checked").length;
    const verdict = (0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(result) === "passed" ? paint("green", "Passed:") : paint("red", "Failed:");
    const safe = current.filter(({ fix }) => fix?.safe).length;
    const unsafe = current.filter(({ fix }) => fix && !fix.safe).length;
    return [
        `${verdict} ${(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .describeOutcome */ .SS)(result)}.`,
        checked > 0 && `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(checked, "file")} checked.`,
        old.length > 0 && `Already in the base: ${(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .describeCounts */ .wv)(old)}${inCi ? "" : " (`--no-only-new` shows them)"}.`,
        safe > 0 && `\`--fix\` mends ${safe}${unsafe > 0 ? `, and \`--fix-unsafe\` ${unsafe} more` : ""}.`,
        safe === 0 && unsafe > 0 && `\`--fix-unsafe\` mends ${unsafe}.`,
    ]
        .filter(Boolean)
        .join(" ");
}
function checkAsText(result, options) {
    const { colour = false, nameOf = (path) => path } = options;
    const paint = (0,_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .painter */ .C2)(colour);
    const blocks = [
        ...(0,_core_lint_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .splitByAge */ .xs)(result).current.map((finding) => findingAsText(finding, paint, nameOf)),
        (0,_gates_text_js__WEBPACK_IMPORTED_MODULE_0__/* .gatesAsText */ .k)(result.gates, paint).join("\n"),
        caveats(result, nameOf).join("\n"),
        verdictAsText(result, options),
    ];
    return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}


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


/***/ })

};
