export const id = 9232;
export const ids = [9232];
export const modules = {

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
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   c7: () => (/* binding */ resolveInRepo),
/* harmony export */   o_: () => (/* binding */ tryRead),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* unused harmony exports EMPTY_VIEW, memoryView */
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


/***/ })

};
