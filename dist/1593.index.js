export const id = 1593;
export const ids = [1593];
export const modules = {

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

/***/ 9198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hadolintSettings),
/* harmony export */   K: () => (/* binding */ HADOLINT_FILES)
/* harmony export */ });
/* harmony import */ var _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1793);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _core_yaml_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3514);




/** Where hadolint looks in a repository; the first that exists is the only one read. */
const HADOLINT_FILES = [".hadolint.yaml", ".hadolint.yml"];
/** hadolint's `style` has no level of its own here. */
const LEVELS = { style: "info", info: "info", warning: "warning", error: "error" };
const THRESHOLDS = { ...LEVELS, ignore: "never", none: "never" };
const READ_KEYS = [
    "ignored",
    "override",
    "failure-threshold",
    "no-fail",
    "trustedRegistries",
    "label-schema",
    "strict-labels",
    "disable-ignore-pragma",
];
/** They shape only hadolint's own output. */
const OUTPUT_KEYS = ["format", "formats", "no-color", "verbose", "output"];
class Reader {
    warnings = [];
    #path;
    constructor(path) {
        this.#path = path;
    }
    warn(problem, advice = "") {
        this.warnings.push(`${this.#path}: ${problem}, so it is not used. ${advice}`.trim());
    }
    list(value, key) {
        const items = [value ?? []].flat();
        if (items.some((item) => typeof item !== "string"))
            this.warn(`an item of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} is not text`);
        return items.filter((item) => typeof item === "string");
    }
    map(value, key) {
        if ((0,_core_yaml_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isDataMap */ .d)(value))
            return value;
        if (value !== undefined && value !== null)
            this.warn(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} is not a mapping`);
        return {};
    }
    flag(value, key) {
        if (typeof value === "boolean")
            return value;
        return value === undefined || value === null ? undefined : this.warn(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key)} is neither true nor false`);
    }
    choice(value, choices, what) {
        const text = typeof value === "string" ? value : JSON.stringify(value);
        return (choices.find((choice) => choice === text) ?? this.warn(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} is not ${what}`, (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(text, choices)));
    }
}
/** What a `.hadolint.yaml` means to us. The file is another tool's, so a fault in it is a warning and never stops a run. */
function hadolintSettings(data, path) {
    const read = new Reader(path);
    for (const key of Object.keys(data))
        read.choice(key, [...READ_KEYS, ...OUTPUT_KEYS], "one of hadolint's settings");
    const rules = [];
    for (const [key, ids] of Object.entries(read.map(data.override, "override"))) {
        const level = read.choice(key, Object.keys(LEVELS), "a severity");
        if (level)
            for (const id of read.list(ids, `override.${key}`))
                rules.push([id, LEVELS[level]]);
    }
    for (const id of read.list(data.ignored, "ignored"))
        rules.push([id, "off"]);
    const labelSchema = Object.entries(read.map(data["label-schema"], "label-schema")).flatMap(([label, written]) => {
        const type = read.choice(written ?? "text", _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .LABEL_TYPES */ .xP, "a type of label");
        return type ? [[label, type]] : [];
    });
    const trustedRegistries = read.list(data.trustedRegistries, "trustedRegistries");
    const strictLabels = read.flag(data["strict-labels"], "strict-labels");
    const disableIgnorePragma = read.flag(data["disable-ignore-pragma"], "disable-ignore-pragma");
    const written = data["failure-threshold"] ?? undefined;
    const threshold = written === undefined ? undefined : read.choice(written, Object.keys(THRESHOLDS), "a failure threshold");
    const failOn = read.flag(data["no-fail"], "no-fail") ? "never" : threshold && THRESHOLDS[threshold];
    const lint = {
        ...(rules.length > 0 && { rules }),
        ...(trustedRegistries.length > 0 && { trustedRegistries }),
        ...(labelSchema.length > 0 && { labelSchema: Object.fromEntries(labelSchema) }),
        ...(strictLabels !== undefined && { strictLabels }),
        ...(disableIgnorePragma !== undefined && { disableIgnorePragma }),
    };
    return { lint, ...(failOn && { failOn }), warnings: read.warnings };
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

/***/ 6914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ NO_SETTINGS),
/* harmony export */   Bw: () => (/* binding */ prometheusVersionFault),
/* harmony export */   sZ: () => (/* binding */ withoutUnset)
/* harmony export */ });
/* harmony import */ var _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1793);

const NO_SETTINGS = {
    folder: ".",
    values: {},
    includes: () => true,
    ignores: () => false,
    lintFor: () => _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_LINT_SETTINGS */ .yh,
    ruleNames: [],
    releaseNotes: {},
    notices: [],
};
function withoutUnset(values) {
    return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}
/** Why a `prometheus-version` cannot be used, if it cannot. */
function prometheusVersionFault(version) {
    if (version === undefined)
        return undefined;
    const [, major, minor] = /^v?(\d+)\.(\d+)(?:\.\d+)?$/.exec(version) ?? [];
    if (Number(major) > 2 || (major === "2" && Number(minor) >= 42))
        return undefined;
    return "`prometheus-version` must be a version from 2.42 on, such as `2.53` or `3.5`.";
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

/***/ 5038:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/repo/root.js
var repo_root = __webpack_require__(9373);
// EXTERNAL MODULE: ./build/repo/hadolint-settings.js
var hadolint_settings = __webpack_require__(9198);
// EXTERNAL MODULE: ./build/repo/settings/model.js
var model = __webpack_require__(6914);
;// CONCATENATED MODULE: ./build/repo/settings/find.js





const SETTINGS_FILES = [".shipgate.yml", ".shipgate.yaml"];
/** The first of `names` in `folder` or above it. */
function nearestFile(view, folder, names) {
    for (let current = folder;; current = external_node_path_.posix.dirname(current)) {
        const path = names.map((name) => external_node_path_.posix.join(current, name)).find((candidate) => view.has(candidate));
        if (path !== undefined)
            return readSettingsFile(view, path);
        if (current === ".")
            return undefined;
    }
}
function readSettingsFile(view, path) {
    try {
        return view.read(path);
    }
    catch (error) {
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(path)} cannot be read: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** @param named A file that stands in for `.shipgate.yml`; `null` when one was named and this commit lacks it. */
function findSettings(view, folder, named) {
    const own = named === undefined ? nearestFile(view, folder, SETTINGS_FILES) : (named ?? undefined);
    const hadolint = nearestFile(view, folder, hadolint_settings/* HADOLINT_FILES */.K);
    return { own, hadolint, folder: own && !named ? external_node_path_.posix.dirname(own.path) : folder };
}
/** With no settings file, the YAML library is not even loaded. */
async function loadSettings(files) {
    if (!files.own && !files.hadolint)
        return { ...model/* NO_SETTINGS */.Ac, folder: files.folder };
    const { parseSettings } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4006), __webpack_require__.e(9472)]).then(__webpack_require__.bind(__webpack_require__, 9472));
    return parseSettings(files);
}

// EXTERNAL MODULE: ./build/repo/working-tree.js
var working_tree = __webpack_require__(2407);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
;// CONCATENATED MODULE: ./build/tasks/workspace.js








/** Follows links in the folders of a path, but not in its last part. */
function absolute(cwd, name) {
    const target = external_node_path_.resolve(cwd, name);
    if (!external_node_fs_.existsSync(external_node_path_.dirname(target)))
        return target;
    const isFolder = external_node_fs_.existsSync(target) && external_node_fs_.statSync(target).isDirectory();
    return isFolder ? external_node_fs_.realpathSync(target) : external_node_path_.join(external_node_fs_.realpathSync(external_node_path_.dirname(target)), external_node_path_.basename(target));
}
/** Where a run takes place: a repository, and the folder in it that the user works from. */
class Workspace {
    tree;
    cwd;
    /** The current folder as a path of the repository; its root when the user works from outside. */
    folder;
    #config;
    constructor(cwd, { named = [], config, gitSettings } = {}) {
        if (!external_node_fs_.existsSync(cwd))
            throw new errors/* UserError */.yo(`The folder ${(0,words/* quote */.hD)(cwd)} does not exist.`);
        this.cwd = external_node_fs_.realpathSync(cwd);
        const targets = named.map((name) => absolute(this.cwd, name)).filter((target) => external_node_fs_.existsSync(target));
        const root = (0,repo_root/* rootFor */.C2)(this.cwd, targets);
        // Far-apart paths may share only the disk's root, which must not be listed.
        const folders = targets.filter((target) => external_node_fs_.statSync(target).isDirectory());
        const walked = root === this.cwd ? ["."] : folders.flatMap((folder) => (0,repo_root/* relativeTo */.Mf)(root, folder) ?? []);
        this.tree = new working_tree/* WorkingTree */.a(root, { walked, gitSettings });
        this.folder = (0,repo_root/* relativeTo */.Mf)(root, this.cwd) ?? ".";
        this.#config = config;
    }
    /** A name as the user wrote it, as a path of the repository. */
    pathOf(name) {
        return (0,repo_root/* relativeTo */.Mf)(this.tree.root, absolute(this.cwd, name));
    }
    /** A path of the repository, as the user would write it. */
    nameOf(repoPath) {
        if (this.tree.root === this.cwd)
            return repoPath;
        return external_node_path_.relative(this.cwd, external_node_path_.join(this.tree.root, repoPath)).split(external_node_path_.sep).join("/");
    }
    settingsFiles(view = this.tree) {
        if (this.#config === undefined)
            return findSettings(view, this.folder);
        const inRepo = this.pathOf(this.#config);
        const named = inRepo === undefined ? (0,files/* readInput */.R5)(this.#config, this.cwd) : readSettingsFile(view, inRepo);
        if (!named && view === this.tree)
            throw new errors/* UserError */.yo(`The settings file ${(0,words/* quote */.hD)(this.#config)} does not exist.`);
        return findSettings(view, this.folder, named ?? null);
    }
    settings(view = this.tree) {
        return loadSettings(this.settingsFiles(view));
    }
}


/***/ })

};
