export const id = 4070;
export const ids = [4070,116];
export const modules = {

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

/***/ 4070:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  generateCommand: () => (/* binding */ generateCommand),
  optionsFrom: () => (/* binding */ optionsFrom)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/yaml/data.js
var data = __webpack_require__(3514);
// EXTERNAL MODULE: ./build/core/yaml/parse.js + 1 modules
var parse = __webpack_require__(7611);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/tasks/files.js
var tasks_files = __webpack_require__(1922);
// EXTERNAL MODULE: ./build/core/generate/options.js
var generate_options = __webpack_require__(4690);
// EXTERNAL MODULE: ./build/core/nearest.js
var nearest = __webpack_require__(2732);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
;// CONCATENATED MODULE: ./build/engines/generators.js
const GENERATORS = [
    {
        name: "release-notes",
        summary: "Release notes from a list of changes, with a ledger and a readiness review.",
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(1634), __webpack_require__.e(9191), __webpack_require__.e(5583)]).then(__webpack_require__.bind(__webpack_require__, 9191))).releaseNotesGenerator,
    },
    {
        name: "gitlab-ci",
        summary: "A GitLab pipeline from a list of jobs or from a sample.",
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(2856), __webpack_require__.e(8989), __webpack_require__.e(1853), __webpack_require__.e(2550), __webpack_require__.e(362), __webpack_require__.e(6236)]).then(__webpack_require__.bind(__webpack_require__, 8247))).gitlabCiGenerator,
    },
    {
        name: "scrape-config",
        summary: "A Prometheus scrape job from a list of targets.",
        load: async () => (await __webpack_require__.e(/* import() */ 1189).then(__webpack_require__.bind(__webpack_require__, 1189))).scrapeConfigGenerator,
    },
];

// EXTERNAL MODULE: ./build/repo/working-tree.js
var working_tree = __webpack_require__(2407);
;// CONCATENATED MODULE: ./build/tasks/generate/index.js








function loadGenerator(name) {
    const entry = GENERATORS.find((candidate) => candidate.name === name.toLowerCase());
    if (entry)
        return entry.load();
    const guess = (0,nearest/* didYouMean */.au)(name, GENERATORS.map((candidate) => candidate.name));
    throw new errors/* UserError */.yo(`There is no generator ${(0,words/* quote */.hD)(name)}. ${guess || "`shipgate generate` lists them."}`);
}
/** A misspelt key stops the run, since its value would be lost. A wrong value is the draft's own blocker. */
function refuseUnknownKeys(options, spec) {
    const unknown = (0,generate_options/* resolveOptions */.$)(options, spec.data).faults.find((fault) => fault.unknown);
    if (unknown)
        throw spec.refusal([unknown.key], (0,generate_options/* describeFault */.Q)(unknown));
}
function generate({ generator, folder, spec, given = {}, files = [] }) {
    if (spec)
        refuseUnknownKeys(generator.options, spec);
    return generator.generate({ ...spec?.data, ...given }, { view: (0,repo_view/* overlay */.Lw)(new working_tree/* WorkingTree */.a(folder), files) });
}

// EXTERNAL MODULE: ./build/cli/console.js
var console = __webpack_require__(1632);
// EXTERNAL MODULE: ./build/report/draft/index.js
var report_draft = __webpack_require__(2091);
// EXTERNAL MODULE: ./build/report/gates-text.js
var gates_text = __webpack_require__(3863);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/text/line-diff.js + 2 modules
var line_diff = __webpack_require__(4229);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/repo/disk.js
var disk = __webpack_require__(3600);
;// CONCATENATED MODULE: ./build/tasks/generate/write.js








/** An artefact with its companions beside it. */
function outputsOf(name, content, companions) {
    const beside = companions.map((companion) => ({
        name: external_node_path_.join(external_node_path_.dirname(name), companion.path),
        content: companion.text,
    }));
    return [{ name, content }, ...beside];
}
/** How a file on disk stands to what would be written. Its encoding and line endings are the checkout's business. */
function standingOf(output, cwd) {
    const { name, content } = output;
    const file = external_node_path_.resolve(cwd, name);
    try {
        const stats = external_node_fs_.statSync(file, { throwIfNoEntry: false });
        if (!stats || !(stats.isFile() || stats.isDirectory()))
            return { ...output, state: "missing" };
        const bytes = external_node_fs_.readFileSync(file);
        if (bytes.equals(Buffer.from(content)))
            return { ...output, state: "same" };
        if (typeof content !== "string" || bytes.subarray(0, 2).toString() === "PK")
            return { ...output, state: "different", diff: "" };
        const diff = (0,line_diff/* unifiedDiff */.WH)(name, source_file/* SourceFile */.s.fromBytes(name, bytes).text, new source_file/* SourceFile */.s(name, content).text);
        return diff === "" ? { ...output, state: "same" } : { ...output, state: "different", diff: (0,secrets/* redact */.E$)(diff) };
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(name)} cannot be compared with the new file: ${(0,disk/* describeFileError */.SQ)(error)}.`);
    }
}

;// CONCATENATED MODULE: ./build/cli/draft-output.js









const DRAFT_FLAGS = {
    format: {
        type: "choice",
        choices: report_draft/* DRAFT_FORMATS */.D,
        help: "`text` is the artefact itself; the others add its ledger and review. Default: `text`, or `docx` or `csv` for an `--output` so named.",
    },
    output: { type: "string", placeholder: "FILE", help: "Write to this file, and companions beside it." },
    force: { type: "boolean", help: "Replace a file that differs." },
    check: { type: "boolean", help: "Write nothing, and fail if the file differs." },
};
/** All or nothing: one file in the way keeps the others from being written. */
function writeOrCompare(outputs, { force, check }) {
    const standings = outputs.map((output) => standingOf(output, process.cwd()));
    const objections = standings.filter(({ state }) => (check ? state !== "same" : state === "different" && !force));
    for (const standing of objections) {
        if (standing.state === "different")
            (0,console/* emit */.Ic)(standing.diff.split("\n").map(terminal/* printable */.g$).join("\n"));
        const problem = standing.state === "missing" ? "does not exist" : "differs from what the options give";
        (0,console/* say */.cv)((0,terminal/* printable */.g$)(`${standing.name} ${problem}. ${check ? "Generate it again with" : "Nothing was written; replace it with"} \`--force\`.`));
    }
    if (objections.length > 0)
        return false;
    for (const { name, content, state } of standings) {
        if (state !== "same")
            (0,tasks_files/* writeOutput */.zh)(name, content);
        (0,console/* say */.cv)((0,terminal/* printable */.g$)(state === "same" ? `${name} is up to date.` : `Wrote ${name}.`));
    }
    return true;
}
/** Prints or writes a draft. False when a file was in the way or has drifted. */
async function deliverDraft(draft, flags) {
    const output = flags.output === "-" ? undefined : flags.output;
    const format = flags.format ?? ["docx", "csv"].find((known) => output?.toLowerCase().endsWith(`.${known}`)) ?? "text";
    if (flags.force && flags.check)
        throw new errors/* UserError */.yo("`--force` writes and `--check` does not. Use one.");
    if (output === undefined && flags.check)
        throw new errors/* UserError */.yo("`--check` compares a file. Name it with `--output`.");
    if (output === undefined && format === "docx" && process.stdout.isTTY) {
        throw new errors/* UserError */.yo("A DOCX file cannot be shown on a terminal. Name a file with `--output`.");
    }
    const content = await (0,report_draft/* renderDraft */.W)(draft, format);
    const companions = format === "text" ? draft.companions : [];
    if (output === undefined)
        (0,console/* emit */.Ic)(content);
    if (output !== undefined || (format !== "json" && format !== "markdown"))
        (0,console/* say */.cv)(...(0,gates_text/* reviewAsText */.K)(draft, (0,console/* stderrPaint */.Hm)()));
    if (output === undefined) {
        if (companions.length > 0)
            (0,console/* say */.cv)(`With \`--output\`, ${(0,words/* listOf */.c3)(companions.map(({ path }) => path))} would be written too.`);
        return true;
    }
    if (format === "text" && (0,gate/* worstStatus */.A4)(draft.gates) === "blocker") {
        (0,console/* say */.cv)("Nothing was written, because of the blockers.");
        return false;
    }
    return writeOrCompare(outputsOf(output, content, companions), flags);
}

// EXTERNAL MODULE: ./build/cli/flags.js
var flags = __webpack_require__(6222);
// EXTERNAL MODULE: ./build/cli/help.js
var help = __webpack_require__(9654);
;// CONCATENATED MODULE: ./build/cli/generate.js













const FLAGS = {
    spec: { type: "string", placeholder: "FILE", help: "The options as YAML or JSON. Flags win over it." },
    ...DRAFT_FLAGS,
};
const USAGE = ["GENERATOR [--spec FILE] [OPTIONS] [FLAGS]"];
function listing() {
    const generators = (0,terminal/* twoColumns */.cL)(GENERATORS.map(({ name, summary }) => [name, summary]));
    const hint = "`shipgate generate GENERATOR --help` lists a generator's options.";
    return `${(0,help/* commandHelp */.bD)("generate", `Generators:\n${generators}`, USAGE, FLAGS)}\n${hint}\n`;
}
function yamlFlag(key, text) {
    const parsed = (0,parse/* parseYaml */.h)(text);
    if (parsed.error)
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(`--${key}`)} is not YAML or JSON: ${parsed.error.message}`);
    return parsed.documents[0] ? (0,data/* toData */.O)(parsed.documents[0]) : null;
}
/** The generator's own options among the flags, and the files that they name. */
function optionsFrom(given, options) {
    const own = {};
    const files = [];
    for (const [key, value] of Object.entries(given)) {
        const option = options[key];
        if (!option)
            continue;
        own[key] = option.type === "data" ? yamlFlag(key, String(value)) : value;
        if (option.placeholder !== "FILE")
            continue;
        for (const name of [value].flat().map(String))
            files.push(new source_file/* SourceFile */.s(name, (0,tasks_files/* readInput */.R5)(name)));
    }
    return { given: own, files };
}
const generateCommand = {
    usage: USAGE,
    flags: FLAGS,
    async help([name]) {
        if (name === undefined || name.startsWith("-"))
            return listing();
        const { options } = await loadGenerator(name);
        const { summary } = GENERATORS.find((entry) => entry.name === name.toLowerCase());
        const head = (0,help/* commandHelp */.bD)(`generate ${name}`, summary, ["[--spec FILE] [OPTIONS] [FLAGS]"], FLAGS);
        return `${head}\nOptions, each also a key of the spec:\n${(0,help/* flagsHelp */.zo)(options)}\n`;
    },
    async run([name, ...args]) {
        if (name === undefined) {
            (0,console/* emit */.Ic)(listing());
            return 0;
        }
        if (name.startsWith("-"))
            throw new errors/* UserError */.yo("Name a generator before the flags. `shipgate generate` lists them.");
        const generator = await loadGenerator(name);
        const parsed = (0,flags/* parseFlags */.b)({ ...generator.options, ...FLAGS }, args);
        (0,flags/* refuseExtra */.p)(parsed.positionals, 0);
        const { values } = parsed;
        const spec = values.spec === undefined ? undefined : await (0,tasks_files/* readSpec */.Ot)(values.spec);
        const draft = generate({ generator, folder: process.cwd(), spec, ...optionsFrom(parsed.given, generator.options) });
        const delivered = await deliverDraft(draft, values);
        return delivered && (0,gate/* worstStatus */.A4)(draft.gates) !== "blocker" ? 0 : 1;
    },
};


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

/***/ 4690:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ resolveOptions),
/* harmony export */   Q: () => (/* binding */ describeFault)
/* harmony export */ });
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2732);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _yaml_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3514);



const BOOLEANS = {
    true: true,
    yes: true,
    on: true,
    false: false,
    no: false,
    off: false,
};
/** YAML reads the list item `- fixed: a crash` as a mapping, though its writer meant a line of text. */
function asLine(item) {
    if (Array.isArray(item))
        return item.map(asLine).join(", ");
    if (!(0,_yaml_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isDataMap */ .d)(item))
        return String(item ?? "");
    return Object.entries(item)
        .map(([key, value]) => `${key}: ${asLine(value)}`.trimEnd())
        .join("\n");
}
function coerceInteger(text, min = 0, max = Number.MAX_SAFE_INTEGER) {
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= min && value <= max)
        return { value };
    const bounds = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
    return { problem: `cannot be ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)}`, mend: `Use a whole number ${bounds}.` };
}
function coerce(option, given) {
    if (option.type === "data")
        return { value: given };
    if (option.type === "list") {
        const items = Array.isArray(given) ? given : [given];
        return {
            value: items.flatMap((item) => asLine(item)
                .replace(/\r?\n$/, "")
                .split(/\r\n?|\n/)),
        };
    }
    if (typeof given === "object") {
        return { problem: `cannot be a ${Array.isArray(given) ? "list" : "mapping"}`, mend: "Give it a single value." };
    }
    if (option.type === "string")
        return { value: String(given) };
    const text = String(given).trim();
    if (option.type === "integer")
        return coerceInteger(text, option.min, option.max);
    const choices = option.type === "choice" ? option.choices : Object.keys(BOOLEANS);
    const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
    if (choice !== undefined)
        return { value: option.type === "choice" ? choice : BOOLEANS[choice] };
    const shown = option.type === "choice" ? choices : ["true", "false"];
    const guess = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(text, shown);
    const all = guess.startsWith("Did") ? ` The choices are ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(shown)}.` : "";
    return { problem: `cannot be ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)}`, mend: guess + all };
}
/** A wrong value gives a fault and leaves the default. Null means unset, and so does blank text unless text is wanted. */
function resolveOptions(options, given) {
    const values = {};
    const faults = [];
    for (const [key, option] of Object.entries(options)) {
        values[key] = option.type === "list" ? [...(option.default ?? [])] : option.default;
    }
    for (const [key, value] of Object.entries(given)) {
        const option = Object.hasOwn(options, key) ? options[key] : undefined;
        if (!option) {
            faults.push({ key, unknown: true, message: "is not known", mend: (0,_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(key, Object.keys(options)) });
        }
        else if (value !== null && (value !== "" || option.type === "string" || option.type === "list")) {
            const coerced = coerce(option, value);
            if ("value" in coerced)
                values[key] = coerced.value;
            else
                faults.push({ key, unknown: false, message: coerced.problem, mend: coerced.mend });
        }
    }
    return { values: values, faults };
}
/** @param name How the user wrote the key, such as `--fail-on`. */
function describeFault(fault, name = fault.key) {
    return `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(name)} ${fault.message}. ${fault.mend}`.trimEnd();
}


/***/ }),

/***/ 7976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ EMPTY_VIEW),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   c7: () => (/* binding */ resolveInRepo),
/* harmony export */   o_: () => (/* binding */ tryRead),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* unused harmony export memoryView */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);


/** Resolves `relative` against a folder of the repository; `undefined` when it is absolute or leads out. */
function resolveInRepo(folder, relative) {
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(relative))
        return undefined;
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, relative).replace(/\/$/, "");
    return path === ".." || path.startsWith("../") ? undefined : path;
}
/** For a rule that can do without a file: an unreadable one counts as absent. */
function tryRead(view, path) {
    try {
        return view.read(path);
    }
    catch {
        return undefined;
    }
}
function foldersOf(paths) {
    const folders = new Set(["."]);
    for (const path of paths) {
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path); !folders.has(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder))
            folders.add(folder);
    }
    return folders;
}
const EMPTY_VIEW = {
    paths: () => [],
    has: () => false,
    hasFolder: (path) => path === ".",
    read: () => undefined,
};
/** `view` with some files added or replaced. */
function overlay(view, files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const added = [...byPath.keys()].filter((path) => !view.has(path));
    const folders = foldersOf(added);
    let paths;
    return {
        paths: () => (paths ??= added.length === 0 ? view.paths() : [...view.paths(), ...added].sort()),
        has: (path) => byPath.has(path) || view.has(path),
        hasFolder: (path) => folders.has(path) || view.hasFolder(path),
        read: (path) => byPath.get(path) ?? view.read(path),
    };
}
function memoryView(files) {
    return overlay(EMPTY_VIEW, Object.entries(files).map(([path, text]) => new SourceFile(path, text)));
}


/***/ }),

/***/ 4229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HU: () => (/* binding */ LineMap),
  WH: () => (/* binding */ unifiedDiff)
});

// UNUSED EXPORTS: hunksBetween

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./build/core/text/line-diff.js

/** Past this many edits the stretch counts as rewritten, which keeps the diff's square law in bounds. */
const MAX_EDITS = 2000;
function hunksBetween(before, after) {
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head])
        head++;
    let tail = 0;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const [from, to] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
    let [oldLine, newLine] = [head + 1, head + 1];
    const parts = diffArrays(from, to, { maxEditLength: MAX_EDITS });
    if (!parts)
        return [{ oldStart: oldLine, oldEnd: oldLine + from.length, newStart: newLine, newEnd: newLine + to.length }];
    const hunks = [];
    let open;
    for (const { added, removed, count } of parts) {
        if (!added && !removed)
            open = undefined;
        else if (!open)
            hunks.push((open = { oldStart: oldLine, oldEnd: oldLine, newStart: newLine, newEnd: newLine }));
        if (!added)
            oldLine += count;
        if (!removed)
            newLine += count;
        if (open)
            [open.oldEnd, open.newEnd] = [oldLine, newLine];
    }
    return hunks;
}
/** How the lines of a file's new text relate to those of its old one. */
class LineMap {
    hunks;
    constructor(hunks) {
        this.hunks = hunks;
    }
    static between(before, after) {
        return new LineMap(before === after ? [] : hunksBetween(before.split("\n"), after.split("\n")));
    }
    #lastHunkFrom(line) {
        let [low, high] = [0, this.hunks.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.hunks[middle].newStart <= line)
                low = middle + 1;
            else
                high = middle;
        }
        return this.hunks[low - 1];
    }
    /** The hunk that wrote a new line, if it was changed. */
    hunkAt(line) {
        const hunk = this.#lastHunkFrom(line);
        return hunk && line < hunk.newEnd ? hunk : undefined;
    }
    /** Where an unchanged line was. */
    oldLine(line) {
        const hunk = this.#lastHunkFrom(line);
        if (!hunk)
            return line;
        return line < hunk.newEnd ? undefined : line - hunk.newEnd + hunk.oldEnd;
    }
    /** Whether any of the new lines from `first` to `last` was changed, or lost a line between them. */
    touches(first, last) {
        const hunk = this.#lastHunkFrom(last);
        return hunk !== undefined && hunk.newEnd > first;
    }
}
const CONTEXT = 3;
/** A unified diff of texts as they were saved, which `git apply` takes. Empty when they are equal. */
function unifiedDiff(path, before, after) {
    const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    const [from, to] = [linesOf(before), linesOf(after)];
    const groups = [];
    for (const hunk of hunksBetween(from, to)) {
        const last = groups.at(-1);
        if (last && hunk.oldStart - last.at(-1).oldEnd <= 2 * CONTEXT)
            last.push(hunk);
        else
            groups.push([hunk]);
    }
    const marked = (mark, lines, start, end) => lines
        .slice(start - 1, end - 1)
        .map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`))
        .join("");
    const extent = (start, end) => `${end === start ? start - 1 : start},${end - start}`;
    const bodies = groups.map((group) => {
        const [first, last] = [group[0], group.at(-1)];
        const lead = Math.min(CONTEXT, first.oldStart - 1);
        const trail = Math.min(CONTEXT, from.length + 1 - last.oldEnd);
        let body = `@@ -${extent(first.oldStart - lead, last.oldEnd + trail)} +${extent(first.newStart - lead, last.newEnd + trail)} @@\n`;
        let copied = first.oldStart - lead;
        for (const { oldStart, oldEnd, newStart, newEnd } of group) {
            body +=
                marked(" ", from, copied, oldStart) + marked("-", from, oldStart, oldEnd) + marked("+", to, newStart, newEnd);
            copied = oldEnd;
        }
        return body + marked(" ", from, copied, copied + trail);
    });
    return bodies.length === 0 ? "" : `--- a/${path}\n+++ b/${path}\n${bodies.join("")}`;
}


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

/***/ 3514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ toData),
/* harmony export */   d: () => (/* binding */ isDataMap)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5953);

function isDataMap(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Plain values for settings and specs. A number that would lose its spelling (`1.10`, `007`) stays text. */
function toData(node) {
    if (node.kind === "seq")
        return node.items.map(toData);
    if (node.kind === "map")
        return Object.fromEntries([...node.entries].map(([key, pair]) => [key, toData(pair.value)]));
    if ((0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return null;
    if (node.style !== "plain" || node.tag === "!!str")
        return node.text;
    if (/^(?:true|false)$/i.test(node.text))
        return node.text.toLowerCase() === "true";
    const number = Number(node.text);
    return Number.isFinite(number) && String(number) === node.text ? number : node.text;
}


/***/ }),

/***/ 5953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ct: () => (/* binding */ itemsAt),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   d5: () => (/* binding */ pairsAt),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   fg: () => (/* binding */ repeatedKeys),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   yJ: () => (/* binding */ isMergeKey)
/* harmony export */ });
function isNull(node) {
    if (node === undefined)
        return true;
    if (node.kind !== "scalar")
        return false;
    return node.style === "plain" && node.tag !== "!!str" && /^(?:|~|null|Null|NULL)$/.test(node.text);
}
function isMergeKey(key) {
    return key.text === "<<" && key.style === "plain";
}
/** The value at a path of keys. */
function valueAt(node, ...keys) {
    let found = node;
    for (const key of keys)
        found = found?.kind === "map" ? found.entries.get(key)?.value : undefined;
    return found;
}
/** The text of the scalar at a path of keys, unless it is null. */
function textAt(node, ...keys) {
    const found = valueAt(node, ...keys);
    return found?.kind === "scalar" && !isNull(found) ? found.text : undefined;
}
function itemsAt(node, ...keys) {
    const found = valueAt(node, ...keys);
    return found?.kind === "seq" ? found.items : [];
}
function pairsAt(node, ...keys) {
    const found = valueAt(node, ...keys);
    return found?.kind === "map" ? [...found.entries.values()] : [];
}
/** Each key that is written again in one mapping, with its first appearance. */
function repeatedKeys(map) {
    const seen = new Map();
    return map.pairs.flatMap((pair) => {
        if (isMergeKey(pair.key))
            return [];
        const first = seen.get(pair.key.text);
        if (!first)
            seen.set(pair.key.text, pair);
        return first ? [{ first, repeat: pair }] : [];
    });
}
/** Visits every node once, where it is written: aliases are not followed. */
function walk(node, visit) {
    if (node.alias)
        return;
    visit(node);
    if (node.kind === "seq")
        for (const item of node.items)
            walk(item, visit);
    if (node.kind === "map")
        for (const pair of node.pairs)
            walk(pair.value, visit);
}


/***/ }),

/***/ 7611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// UNUSED EXPORTS: MAX_YAML_LENGTH

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
;// CONCATENATED MODULE: ./build/core/yaml/events.js

const MAX_DEPTH = 100;
const PADDING = " ".repeat(128);
/** Each repair parses the text again; this bounds the characters parsed in all. */
const REPAIR_BUDGET = 30_000_000;
class YamlFault extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** Where js-yaml is stricter than libyaml, whose rules Prometheus and GitLab follow: the spaces that satisfy it. */
function repairFor(text, reason, position) {
    if (reason === "deficient indentation") {
        const at = text.lastIndexOf("\n", position - 1) + 1;
        return text.startsWith(PADDING, at) ? undefined : { at, spaces: PADDING };
    }
    if (text[position] === "#" && /["'\]}]/.test(text[position - 1] ?? ""))
        return { at: position, spaces: " " };
    return undefined;
}
/** Throws `YamlFault` with an offset in `source`. */
function parseLeniently(source) {
    const repairs = [];
    const toSource = (offset) => repairs.reduceRight((moved, { at, length }) => (moved > at ? Math.max(at, moved - length) : moved), offset);
    let text = source;
    let firstRepaired;
    for (let parsed = 0;; parsed += text.length) {
        try {
            return { text, events: (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: MAX_DEPTH }), toSource };
        }
        catch (error) {
            if (!(error instanceof js_yaml/* YAMLException */.tB))
                throw error;
            const position = error.mark?.position ?? 0;
            const repair = repairFor(text, error.reason, position);
            const fault = new YamlFault(error.reason, toSource(position));
            if (repair && parsed < REPAIR_BUDGET) {
                if (repair.spaces === PADDING) {
                    const open = "a bracket or quote opened above is still open here";
                    firstRepaired ??= new YamlFault(open, fault.offset);
                }
                text = text.slice(0, repair.at) + repair.spaces + text.slice(repair.at);
                repairs.push({ at: repair.at, length: repair.spaces.length });
                continue;
            }
            // Repairs that only ran on to the next fault were following a bracket or quote that never closes.
            const lastRepair = repairs.at(-1);
            const ranOn = lastRepair && !text.slice(lastRepair.at, position).trimEnd().includes("\n");
            throw ranOn && firstRepaired ? firstRepaired : fault;
        }
    }
}

// EXTERNAL MODULE: ./build/core/yaml/nodes.js
var nodes = __webpack_require__(5953);
;// CONCATENATED MODULE: ./build/core/yaml/parse.js




const MAX_YAML_LENGTH = 8 * 1024 * 1024;
const MAX_NODES = 2_000_000;
const STYLES = ["plain", "single", "double", "literal", "folded"];
/** Later keys win, whether written or merged; within one `<<: [a, b]` the earlier mapping wins. */
function entriesOf(pairs) {
    const entries = new Map();
    for (const pair of pairs) {
        const { key, value } = pair;
        const sources = !(0,nodes/* isMergeKey */.yJ)(key) ? undefined : value.kind === "seq" ? value.items.toReversed() : [value];
        if (sources?.every((source) => source.kind === "map")) {
            for (const source of sources)
                for (const [name, merged] of source.entries)
                    entries.set(name, merged);
        }
        else
            entries.set(key.text, pair);
    }
    return entries;
}
class TreeBuilder {
    #parsed;
    #locate;
    #anchors = new Map();
    #next = 0;
    /** Nodes so far, counting what each alias stands for. */
    #size = 0;
    #deepest = 0;
    /** The end of the last thing read, in the repaired text. */
    #cursor = 0;
    constructor(parsed, locate) {
        this.#parsed = parsed;
        this.#locate = (offset) => locate(parsed.toSource(offset));
    }
    documents() {
        const documents = [];
        while (this.#parsed.events[this.#next++]?.type === js_yaml/* EVENT_ID */.hy.DOCUMENT) {
            this.#anchors.clear();
            while (!this.#takeEnd())
                documents.push(this.#node(1));
        }
        return documents;
    }
    #takeEnd() {
        const atEnd = this.#parsed.events[this.#next]?.type === js_yaml/* EVENT_ID */.hy.POP;
        if (atEnd)
            this.#next++;
        return atEnd;
    }
    #range(start, end) {
        this.#cursor = Math.max(this.#cursor, end);
        return { start: this.#locate(start), end: end > start ? this.#locate(end - 1) + 1 : this.#locate(start) };
    }
    #fail(message, offset) {
        throw new YamlFault(message, this.#parsed.toSource(offset));
    }
    #grow(nodes, depth) {
        this.#size += nodes;
        this.#deepest = Math.max(this.#deepest, depth);
        if (this.#size > MAX_NODES)
            this.#fail("it expands to more than 2 million nodes, our limit", this.#cursor);
        if (depth > MAX_DEPTH + 1)
            this.#fail(`it nests deeper than ${MAX_DEPTH} levels, our limit`, this.#cursor);
    }
    #node(depth, key) {
        const { events, text } = this.#parsed;
        const event = events[this.#next++];
        if (!event || event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
            throw new Error("no YAML node");
        const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
            return this.#alias(anchor ?? "", event.anchorStart - 1, event.anchorEnd, depth);
        const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
        this.#deepest = 0;
        this.#grow(1, depth);
        if (anchor !== undefined)
            this.#anchors.set(anchor, "open");
        const node = event.type === js_yaml/* EVENT_ID */.hy.SCALAR ? this.#scalar(event, key) : this.#collection(event, depth);
        if (event.tagStart >= 0)
            node.tag = text.slice(event.tagStart, event.tagEnd);
        if (anchor !== undefined) {
            node.anchor = anchor;
            this.#anchors.set(anchor, { node, size: this.#size - sizeBefore, height: this.#deepest - depth });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return node;
    }
    #alias(name, start, end, depth) {
        const target = this.#anchors.get(name);
        if (!target)
            this.#fail(`the alias ${(0,words/* quote */.hD)(`*${name}`)} has no anchor above it`, start);
        if (target === "open")
            this.#fail(`the alias ${(0,words/* quote */.hD)(`*${name}`)} is inside its own anchor`, start);
        const alias = this.#range(start, end);
        this.#grow(target.size, depth + target.height);
        return { ...target.node, alias };
    }
    #scalar(event, key) {
        const { text } = this.#parsed;
        const style = STYLES[event.style - 1];
        if (event.valueStart < 0) {
            const { start, end } = key ?? this.#emptyItem();
            return { kind: "scalar", text: "", style, start, end };
        }
        const quotes = style === "single" || style === "double" ? 1 : 0;
        let end = event.valueEnd + quotes;
        while (end > event.valueStart && /\s/.test(text[end - 1] ?? "\n"))
            end--;
        return { kind: "scalar", text: (0,js_yaml/* getScalarValue */.KE)(text, event), style, ...this.#range(event.valueStart - quotes, end) };
    }
    /** The dash of a list item with no value, which has no position of its own. */
    #emptyItem() {
        const ahead = /^[ \t]*(-)(?=\s|$)/dm.exec(this.#parsed.text.slice(this.#cursor, this.#cursor + 2000));
        const dash = ahead?.indices?.[1]?.[0];
        if (dash === undefined)
            return this.#range(this.#cursor, this.#cursor);
        return this.#range(this.#cursor + dash, this.#cursor + dash + 1);
    }
    #collection(event, depth) {
        const { text } = this.#parsed;
        const flow = event.style === js_yaml/* COLLECTION_STYLE */.Rl.FLOW;
        const opener = event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE ? "[" : "{";
        const bracketed = flow && text[event.start] === opener;
        this.#cursor = event.start + (bracketed ? 1 : 0);
        const items = [];
        const pairs = [];
        while (!this.#takeEnd()) {
            if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE)
                items.push(this.#node(depth + 1));
            else
                pairs.push(this.#pair(depth + 1));
        }
        const range = this.#range(event.start, bracketed ? closingBracket(text, this.#cursor) : this.#cursor);
        if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE)
            return { kind: "seq", flow, items, ...range };
        return { kind: "map", flow, pairs, entries: entriesOf(pairs), ...range };
    }
    #pair(depth) {
        const event = this.#parsed.events[this.#next];
        const key = this.#node(depth);
        if (key.kind === "scalar")
            return { key, value: this.#node(depth, key) };
        const text = this.#parsed.text.slice(event && "start" in event ? event.start : this.#cursor, this.#cursor);
        const asScalar = { kind: "scalar", style: "plain", text, start: key.start, end: key.end };
        return { key: asScalar, value: this.#node(depth, key), complexKey: true };
    }
}
/** The offset after the bracket that closes a flow collection whose last item ends at `from`. */
function closingBracket(text, from) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === "]" || text[at] === "}")
            return at + 1;
        if (text[at] === "#")
            at = Math.max(at, text.indexOf("\n", at));
    }
    return from;
}
/**
 * One root node for each document. Never throws for bad input.
 * @param locate Moves every offset, for YAML that is embedded in another text.
 */
function parseYaml(text, locate = (offset) => offset) {
    try {
        if (text.length > MAX_YAML_LENGTH)
            throw new YamlFault("it is larger than 8 MiB, our limit", 0);
        return { documents: new TreeBuilder(parseLeniently(text), locate).documents() };
    }
    catch (error) {
        if (!(error instanceof YamlFault))
            throw error;
        const offset = Math.max(0, Math.min(error.offset, text.trimEnd().length - 1));
        const start = locate(offset);
        return { error: { message: error.message, at: { start, end: start + (text === "" ? 0 : 1) } } };
    }
}


/***/ }),

/***/ 5649:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);



class GitError extends _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
/** Settings of the user's, or the repository's, that would change what we parse or would run a program. */
const NEUTRAL_SETTINGS = [
    "core.quotepath=off",
    "core.fsmonitor=false",
    "color.ui=false",
    "log.showSignature=false",
    "i18n.logOutputEncoding=UTF-8",
    "gc.auto=0",
    "maintenance.auto=false",
];
/** Runs git in one folder, never through a shell. */
class Git {
    folder;
    #settings;
    /** @param settings Further `key=value` settings, such as `safe.directory` in a CI job. */
    constructor(folder, settings = []) {
        this.folder = folder;
        this.#settings = [...NEUTRAL_SETTINGS, ...settings].flatMap((setting) => ["-c", setting]);
    }
    #spawnOptions(env = {}) {
        const fixed = { LC_ALL: "C", GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", GIT_LITERAL_PATHSPECS: "1" };
        return { cwd: this.folder, env: { ...process.env, ...fixed, ...env }, windowsHide: true };
    }
    /** Throws `GitError` with git's own words. */
    bytes(args, { input, env, timeoutMs } = {}) {
        const options = { ...this.#spawnOptions(env), input, timeout: timeoutMs, maxBuffer: 1 << 30 };
        const { error, status, stdout, stderr } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", [...this.#settings, ...args], options);
        if (error || status !== 0)
            throw failure(args, error, stderr?.toString() ?? "");
        return stdout;
    }
    /** Without the final line ending. */
    run(args, options) {
        return this.bytes(args, options).toString().replace(/\n$/, "");
    }
    /** For a question whose answer may be "no". */
    ask(args, options) {
        try {
            return this.run(args, options);
        }
        catch {
            return undefined;
        }
    }
    /** Output that is too large to hold at once. */
    async *stream(args, { input, env } = {}) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git", [...this.#settings, ...args], this.#spawnOptions(env));
        let stderr = "";
        child.stderr.on("data", (chunk) => (stderr += chunk.toString()));
        const ended = new Promise((resolve) => child.on("error", resolve).on("close", resolve));
        // If git stops reading, its exit code tells why.
        child.stdin.on("error", () => { }).end(input);
        try {
            for await (const chunk of child.stdout)
                yield chunk;
            const result = await ended;
            if (result !== 0)
                throw failure(args, result instanceof Error ? result : undefined, stderr);
        }
        finally {
            child.kill();
        }
    }
    /** The commit that a user's ref names. Pass only such ids on to git, since a ref can look like a flag. */
    commitOf(ref) {
        return this.ask(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
    }
    isShallow() {
        return this.ask(["rev-parse", "--is-shallow-repository"]) === "true";
    }
    /** Refuses a folder that git cannot work in. @param purpose Such as "`--base`". */
    requireRepository(purpose) {
        try {
            this.run(["rev-parse", "--git-dir"]);
        }
        catch (error) {
            if (!(error instanceof GitError) || !/not a git repository/i.test(error.message))
                throw error;
            throw new GitError(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(this.folder)} is not in a git repository, which ${purpose} needs.`);
        }
    }
}
function failure(args, error, stderr) {
    if (error?.code === "ENOENT")
        return new GitError("git is not installed, or not on the PATH.");
    if (error?.code === "ETIMEDOUT")
        return new GitError(`git ${args[0]} timed out.`);
    const lines = stderr.trim().split("\n");
    const cause = lines.find((line) => /^(?:fatal|error):/.test(line)) ?? lines[0];
    // A remote's address may hold a token.
    const words = (cause || error?.message || "no message").replace(/:\/\/[^\s/]*@/g, "://");
    return new GitError(`git ${args[0]} failed: ${words.replace(/^(?:fatal|error): /, "")}`);
}


/***/ }),

/***/ 9373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ rootFor),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Mf: () => (/* binding */ relativeTo)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** `target` as a path of the repository at `root`, with `/`; `undefined` when it is outside. */
function relativeTo(root, target) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1__.relative(root, target);
    if (relative === ".." || relative.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) || node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(relative))
        return undefined;
    return relative.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join("/") || ".";
}
/** The top of the git repository that holds `folder`. Asking git would cost more than checking a small file. */
function repositoryRoot(folder) {
    for (let current = folder;; current = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(current)) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(current, ".git")))
            return current;
        if (current === node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(current))
            return undefined;
    }
}
/** The folder that a run treats as its repository: the one around `cwd`, unless the user named something outside it. */
function rootFor(cwd, named = []) {
    const own = repositoryRoot(cwd) ?? cwd;
    const holdsAll = (folder) => named.every((target) => relativeTo(folder, target) !== undefined);
    if (holdsAll(own))
        return own;
    let common = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(named[0], { throwIfNoEntry: false })?.isDirectory() ? named[0] : node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(named[0]);
    while (!holdsAll(common) && common !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(common))
        common = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(common);
    return repositoryRoot(common) ?? common;
}
function isInside(folder, file) {
    return folder === "." || file === folder || (file.startsWith(folder) && file[folder.length] === "/");
}


/***/ }),

/***/ 2407:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ WorkingTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2807);
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7976);
/* harmony import */ var _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8934);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3600);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5649);
/* harmony import */ var _root_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9373);








const NEVER_WALKED = new Set([".git", "node_modules"]);
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** The files on disk under one folder. In a git repository, git says which are ignored. */
class WorkingTree {
    /** Absolute, with no link in it. */
    root;
    git;
    /** What could not be listed. */
    notices = [];
    #walked;
    #listing;
    #sparse;
    /** @param walked Outside git, the folders that are listed. */
    constructor(root, { walked = ["."], gitSettings = [] } = {}) {
        this.root = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(root);
        this.git = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(root, ".git")) ? new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .T(this.root, gitSettings) : undefined;
        this.#walked = walked;
    }
    #listByGit(git) {
        const output = git.run(["ls-files", "-z", "-t", "--cached", "--others", "--deleted", "--exclude-standard"]);
        const paths = new Set();
        const tagged = { R: [], S: [], "?": [] };
        for (const entry of output.split("\0")) {
            // A nested repository is listed as a folder.
            if (entry === "" || entry.endsWith("/"))
                continue;
            const [tag, file] = [entry[0], entry.slice(2)];
            paths.add(file);
            if (tag === "R" || tag === "S" || tag === "?")
                tagged[tag].push(file);
        }
        for (const deleted of tagged.R)
            paths.delete(deleted);
        return { paths: [...paths].sort(), untracked: tagged["?"], sparse: new Set(tagged.S) };
    }
    /** Every file under a folder, ignored or not. Links to folders are not followed. */
    walk(folder, found = []) {
        try {
            for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, folder), { withFileTypes: true })) {
                const child = folder === "." ? entry.name : `${folder}/${entry.name}`;
                if (!entry.isDirectory())
                    found.push(child);
                else if (!NEVER_WALKED.has(entry.name))
                    this.walk(child, found);
            }
        }
        catch (error) {
            this.notices.push(`The folder \`${folder}\` was not searched: ${(0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFileError */ .SQ)(error)}.`);
        }
        return found;
    }
    get #listed() {
        if (this.#listing)
            return this.#listing;
        try {
            if (this.git)
                return (this.#listing = this.#listByGit(this.git));
        }
        catch (error) {
            this.notices.push(`Ignored files were searched too, because ${(0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFileError */ .SQ)(error)}`);
        }
        const paths = new Set(this.#walked.flatMap((folder) => this.walk(folder)));
        return (this.#listing = { paths: [...paths].sort(), untracked: [], sparse: new Set() });
    }
    /** What a sparse checkout left out still belongs to the repository. */
    get #absent() {
        if (!this.#sparse) {
            const isSparse = this.git && node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, ".git", "info", "sparse-checkout"));
            const files = isSparse ? this.#listed.sparse : new Set();
            this.#sparse = { files, folders: (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersOf */ .pd)(files) };
        }
        return this.#sparse;
    }
    paths() {
        return this.#listed.paths;
    }
    untracked() {
        return this.#listed.untracked;
    }
    has(file) {
        return statOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file))?.isFile() ?? this.#absent.files.has(file);
    }
    hasFolder(folder) {
        return statOf(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, folder))?.isDirectory() ?? this.#absent.folders.has(folder);
    }
    /** The path with its links followed; `undefined` when nothing is there. */
    resolve(file) {
        let real;
        try {
            real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, file));
        }
        catch (error) {
            const { code } = error;
            if (code === "ELOOP" || code === "EACCES")
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UnreadableFile */ .ie((0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFileError */ .SQ)(error));
            return undefined;
        }
        const resolved = (0,_root_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeTo */ .Mf)(this.root, real);
        // The checkout's credentials are kept in `.git`.
        if (resolved === undefined || /(?:^|\/)\.git(?:\/|$)/i.test(resolved)) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UnreadableFile */ .ie("it is a link that leads out of the repository");
        }
        return resolved;
    }
    read(file) {
        const resolved = this.resolve(file);
        try {
            if (resolved === undefined) {
                if (!this.#absent.files.has(file))
                    return undefined;
                return _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceFile */ .s.fromBytes(file, this.git.bytes(["cat-file", "blob", `:0:${file}`]));
            }
            const target = node_path__WEBPACK_IMPORTED_MODULE_1__.join(this.root, resolved);
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(target);
            if (stats.isDirectory())
                return undefined;
            if (!stats.isFile())
                throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UnreadableFile */ .ie("it is not an ordinary file");
            if (stats.size > _disk_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_FILE_BYTES */ .gZ)
                throw (0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)();
            return _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_7__/* .SourceFile */ .s.fromBytes(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(target));
        }
        catch (error) {
            throw error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UnreadableFile */ .ie ? error : new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UnreadableFile */ .ie((0,_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFileError */ .SQ)(error));
        }
    }
}


/***/ }),

/***/ 2091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ DRAFT_FORMATS),
/* harmony export */   W: () => (/* binding */ renderDraft)
/* harmony export */ });
const RENDERERS = {
    text: async () => (draft) => draft.text,
    json: async () => (await __webpack_require__.e(/* import() */ 9149).then(__webpack_require__.bind(__webpack_require__, 9149))).draftAsJson,
    markdown: async () => (await __webpack_require__.e(/* import() */ 9018).then(__webpack_require__.bind(__webpack_require__, 9018))).draftAsMarkdown,
    csv: async () => (await __webpack_require__.e(/* import() */ 3855).then(__webpack_require__.bind(__webpack_require__, 3855))).draftAsCsv,
    "review-csv": async () => (await __webpack_require__.e(/* import() */ 3855).then(__webpack_require__.bind(__webpack_require__, 3855))).reviewAsCsv,
    docx: async () => (await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(7115)]).then(__webpack_require__.bind(__webpack_require__, 7115))).draftAsDocx,
};
const DRAFT_FORMATS = Object.keys(RENDERERS);
/** Only `docx` gives bytes. */
async function renderDraft(draft, format) {
    return (await RENDERERS[format]())(draft);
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
