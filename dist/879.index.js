export const id = 879;
export const ids = [879];
export const modules = {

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

/***/ 9600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ CommitView)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2807);
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7976);
/* harmony import */ var _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8934);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3600);





const [ABSENT, LINK, SUBMODULE] = ["000000", "120000", "160000"];
const MAX_LINKS = 16;
/**
 * The repository at a commit, as the working tree with its differences undone.
 * So only the files that differ are read from git, and an ignored file counts as unchanged.
 */
class CommitView {
    commit;
    /** Paths that the working tree has and the commit lacks. */
    added = new Set();
    /** Paths that the commit has and the working tree lacks. */
    deleted = new Set();
    #tree;
    #git;
    /** The commit's side of each path that differs. */
    #blobs = new Map();
    #content = new Map();
    #renamedFrom = new Map();
    #edited = new Set();
    #paths;
    #folders;
    #foldersInDoubt;
    constructor(tree, git, commit) {
        this.commit = commit;
        this.#tree = tree;
        this.#git = git;
        const flags = ["--raw", "-z", "--no-abbrev", "--find-renames", "-l5000", "--no-relative", "--ignore-submodules"];
        const fields = git.run(["-c", "diff.autoRefreshIndex=true", "diff", ...flags, commit, "--"]).split("\0");
        for (let at = 0; fields[at];) {
            const [oldMode, newMode, id, , status] = fields[at++].slice(1).split(" ");
            const from = fields[at++];
            const to = status.startsWith("R") ? fields[at++] : from;
            if (oldMode === SUBMODULE)
                continue;
            if (oldMode !== ABSENT)
                this.#blobs.set(from, { id: id, isLink: oldMode === LINK });
            if (oldMode === ABSENT || to !== from)
                this.added.add(to);
            if (newMode === ABSENT || to !== from)
                this.deleted.add(from);
            if (to !== from)
                this.#renamedFrom.set(to, from);
            this.#edited.add(to);
        }
        for (const path of tree.untracked()) {
            if (!this.deleted.delete(path))
                this.added.add(path);
            this.#edited.add(path);
        }
    }
    /** The commit's paths whose content differs in the working tree, or is gone from it. */
    differing() {
        return [...this.#blobs.keys()];
    }
    paths() {
        return (this.#paths ??= [...this.#tree.paths().filter((path) => !this.added.has(path)), ...this.deleted].sort());
    }
    has(path) {
        return this.#blobs.has(path) || (!this.added.has(path) && this.#tree.has(path));
    }
    hasFolder(path) {
        this.#foldersInDoubt ??= (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersOf */ .pd)([...this.added, ...this.deleted]);
        if (!this.#foldersInDoubt.has(path))
            return this.#tree.hasFolder(path);
        return (this.#folders ??= (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersOf */ .pd)(this.paths())).has(path);
    }
    /** Reads many files with one git process. */
    preload(paths) {
        const ids = new Set(paths.flatMap((path) => this.#blobs.get(path)?.id ?? []).filter((id) => !this.#content.has(id)));
        if (ids.size === 0)
            return;
        const output = this.#git.bytes(["cat-file", "--batch"], { input: `${[...ids].join("\n")}\n` });
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf("\n", at) + 1;
            const [, type, size] = output.toString("latin1", at, start - 1).split(" ");
            at = type === "blob" ? start + Number(size) + 1 : start;
            if (type === "blob")
                this.#content.set(id, output.subarray(start, at - 1));
        }
    }
    #bytes(path) {
        this.preload([path]);
        const bytes = this.#content.get(this.#blobs.get(path).id);
        if (!bytes)
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableFile */ .ie("git does not have its content");
        if (bytes.length > _disk_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
            throw (0,_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)();
        return bytes;
    }
    read(path) {
        let current = path;
        for (let links = 0; links < MAX_LINKS; links++) {
            if (this.added.has(current))
                return undefined;
            const blob = this.#blobs.get(current);
            if (blob && !blob.isLink)
                return _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .s.fromBytes(path, this.#bytes(current));
            if (blob) {
                current = (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveInRepo */ .c7)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(current), this.#bytes(current).toString());
                if (current === undefined)
                    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableFile */ .ie("it is a link that leads out of the repository");
            }
            else {
                const resolved = this.#tree.resolve(current) ?? current;
                if (resolved === current || !this.#differs(resolved)) {
                    const file = this.#tree.read(current);
                    return file && current !== path ? new _core_text_source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .s(path, file) : file;
                }
                current = resolved;
            }
        }
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UnreadableFile */ .ie("its links go round in a circle");
    }
    #differs(path) {
        return this.#edited.has(path) || this.deleted.has(path);
    }
    isChanged(path) {
        if (this.#differs(path))
            return true;
        try {
            return this.#differs(this.#tree.resolve(path) ?? path);
        }
        catch {
            return false;
        }
    }
    isGone(path) {
        return this.deleted.has(path);
    }
    formerPath(path) {
        return this.#renamedFrom.get(path) ?? (this.added.has(path) ? undefined : path);
    }
    formerText(path) {
        const former = this.formerPath(path);
        return former === undefined ? undefined : (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRead */ .o_)(this, former)?.text;
    }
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

/***/ 1694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkAsMarkdown: () => (/* binding */ checkAsMarkdown)
});

// EXTERNAL MODULE: ./build/core/lint/finding.js
var lint_finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/lint/verdict.js
var lint_verdict = __webpack_require__(6243);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var markdown = __webpack_require__(5583);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/version.js
var version = __webpack_require__(8614);
// EXTERNAL MODULE: ./build/report/budget.js
var budget = __webpack_require__(9542);
// EXTERNAL MODULE: ./build/report/markdown-parts.js
var markdown_parts = __webpack_require__(6333);
;// CONCATENATED MODULE: ./build/report/check/markdown-findings.js



const ICONS = { error: "🔴", warning: "🟡", info: "🔵" };
/** One line, for long lists. */
function briefly(finding, options, withMend = false) {
    const mend = withMend ? ` ${(0,markdown_parts/* sentence */.em)((0,lint_finding/* mendOf */.U7)(finding) ?? "")}`.trimEnd() : "";
    return `- ${ICONS[finding.severity]} ${(0,markdown_parts/* placeOf */.$t)(finding.path, finding.line, options)} ${(0,markdown_parts/* sentence */.em)(finding.message)}${mend}`;
}
function inFull(finding, result, options, reason) {
    const { path, line, fix, fingerprint } = finding;
    const preview = result.previews.get(fingerprint);
    const isSuggested = options.suggested?.has(fingerprint);
    const diff = preview && !isSuggested ? (0,markdown_parts/* fixAsDiff */.BR)(preview) : undefined;
    const offer = isSuggested
        ? "A one-click fix is in the review."
        : fix && !fix.safe && diff
            ? "This fix may change behaviour:"
            : "";
    const lines = [
        `${markdown_parts/* SEVERITY_LABELS */.Gs[finding.severity]} ${(0,markdown_parts/* linked */.q)(`line ${line}`, options.linkTo?.(path, line))}: ${(0,markdown_parts/* sentence */.em)(finding.message)}`,
        ...(finding.related ?? [])
            .slice(0, 3)
            .map((other) => `See ${(0,markdown_parts/* placeOf */.$t)(other.path, other.line, options)}: ${(0,markdown_parts/* sentence */.em)(other.message)}`),
        `<sub>${(0,markdown/* codeSpan */.SS)(finding.rule)}${reason ? ` ${(0,markdown_parts/* sentence */.em)(reason)}` : ""}</sub>`,
        [(0,markdown_parts/* sentence */.em)((0,lint_finding/* mendOf */.U7)(finding) ?? ""), offer].filter(Boolean).join(" "),
    ];
    const body = [lines.filter(Boolean).join("<br>\n"), ...(diff ? [diff] : [])].join("\n");
    return `- ${body.replaceAll("\n", "\n  ")}`;
}
/** As many of `findings` as fit, from the first on, under the names of their files. A rule's reason is given once. */
function findingsByFile(findings, result, options, budget) {
    const heading = (path) => `#### ${(0,markdown_parts/* placeOf */.$t)(path, undefined, options)}`;
    const reasonOf = ({ rule }) => result.rules.get(rule)?.reason;
    const { length } = budget.take(findings, (finding) => heading(finding.path) + inFull(finding, result, options, reasonOf(finding)));
    const explained = new Set();
    const blocks = (0,lint_finding/* groupByPath */.Y_)(findings.slice(0, length)).flatMap(([path, group]) => {
        const items = group.map((finding) => {
            const isFirst = explained.size < explained.add(finding.rule).size;
            return inFull(finding, result, options, isFirst ? reasonOf(finding) : undefined);
        });
        return [heading(path), items.join("\n")];
    });
    return { blocks, shown: length };
}

;// CONCATENATED MODULE: ./build/report/check/markdown.js








/** More than these are listed in brief, folded away. */
const MAX_IN_FULL = 12;
/** Headings, folds, the verdict and the footer. */
const FRAME_BYTES = 3000;
/** What one of the short lists may use, so that findings keep most of the room. */
const SIDE_SHARE = 0.1;
class Page {
    #result;
    #options;
    #budget;
    #cut = [];
    constructor(result, options) {
        this.#result = result;
        this.#options = options;
        this.#budget = new budget/* Budget */._((options.maxBytes ?? Infinity) - FRAME_BYTES);
    }
    /** The items that fit, as one block or none. The rest are counted for the footer. */
    #list(items, render, noun, share = SIDE_SHARE) {
        const lines = this.#budget.take(items, render, share);
        if (lines.length < items.length)
            this.#cut.push((0,words/* count */.U9)(items.length - lines.length, noun));
        return lines.length > 0 ? [lines.join("\n")] : [];
    }
    #readiness() {
        const { gates, releasePreview } = this.#result;
        const open = gates.filter((gate) => gate.status !== "ready");
        const ready = gates.filter((gate) => gate.status === "ready");
        const table = (rows) => this.#list(rows, markdown_parts/* gateRow */.uH, "gate").map((body) => `${markdown_parts/* GATE_HEADER */.Wh}\n${body}`);
        const quoted = (line) => `> ${line.replace(/^#+ +(.*)/, "**$1**")}`.trimEnd();
        const preview = releasePreview ? this.#list(releasePreview.trim().split("\n"), quoted, "release-note line") : [];
        const blocks = [
            ...table(open),
            ...(preview.length > 0 ? ["This change adds to the next release's notes:", ...preview] : []),
            ...(ready.length > 0 ? [(0,markdown_parts/* folded */.TM)(`${(0,words/* count */.U9)(ready.length, "gate is", "gates are")} ready`, table(ready))] : []),
        ];
        return blocks.length > 0 ? ["#### Release readiness", ...blocks] : [];
    }
    #relaxations() {
        const render = ({ path, line, text, removed }) => `- ${(0,markdown_parts/* placeOf */.$t)(path, line, this.#options)} ${removed ? "loses" : "gains"} ${(0,markdown/* codeSpan */.SS)((0,words/* clip */.$Q)(text, 200))}`;
        const list = this.#list(this.#result.relaxations, render, "changed setting");
        return list.length > 0 ? ["#### This change alters its own checks", ...list] : [];
    }
    #section({ title, items, diagram }) {
        const list = this.#list(items, (item) => `- ${(0,markdown_parts/* sentence */.em)(item)}`, "list item");
        const graph = this.#list(diagram ? [diagram] : [], (source) => (0,markdown_parts/* folded */.TM)("Graph", [(0,markdown/* fence */.EU)(source, "mermaid")]), "graph");
        return this.#list([title], (text) => `#### ${(0,markdown_parts/* sentence */.em)(text)}`, "heading").concat(list, graph);
    }
    #current() {
        const findings = (0,lint_finding/* worstFirst */.md)((0,lint_verdict/* splitByAge */.xs)(this.#result).current);
        const { blocks, shown } = findingsByFile(findings.slice(0, MAX_IN_FULL), this.#result, this.#options, this.#budget);
        const rest = findings.slice(shown);
        const list = this.#list(rest, (finding) => briefly(finding, this.#options, true), "finding", 0.9);
        return list.length > 0 ? [...blocks, (0,markdown_parts/* folded */.TM)(`${(0,lint_verdict/* describeCounts */.wv)(rest)} more`, list)] : blocks;
    }
    #fixed() {
        const { fixed } = this.#result;
        const place = (path) => (0,markdown/* codeSpan */.SS)(this.#options.nameOf?.(path) ?? path);
        const list = this.#list(fixed, ({ path, message }) => `- ${place(path)} ${(0,markdown_parts/* sentence */.em)(message)}`, "fixed finding", 0.4);
        if (list.length === 0)
            return [];
        return fixed.length > 5
            ? [(0,markdown_parts/* folded */.TM)(`Fixed by this change: ${(0,lint_verdict/* describeCounts */.wv)(fixed)}`, list)]
            : ["#### Fixed by this change", ...list];
    }
    #background() {
        const { files } = this.#result;
        const partial = files.filter((file) => file.reason);
        const old = (0,lint_finding/* worstFirst */.md)((0,lint_verdict/* splitByAge */.xs)(this.#result).old);
        const skipped = this.#list(partial, (file) => `- ${(0,markdown_parts/* placeOf */.$t)(file.path, undefined, this.#options)} ${(0,markdown_parts/* sentence */.em)(file.reason)}`, "skipped file", 0.3);
        const earlier = this.#list(old, (finding) => briefly(finding, this.#options), "old finding", 1);
        return [
            ...(earlier.length > 0 ? [(0,markdown_parts/* folded */.TM)(`Already in the base: ${(0,lint_verdict/* describeCounts */.wv)(old)}`, earlier)] : []),
            ...(skipped.length > 0 ? [(0,markdown_parts/* folded */.TM)(`Not checked in full: ${(0,words/* count */.U9)(partial.length, "file")}`, skipped)] : []),
        ];
    }
    #footer() {
        const { files, base } = this.#result;
        const checked = (0,words/* count */.U9)(files.filter((file) => file.status === "checked").length, "file");
        const cut = `Left out for size: ${(0,words/* listOf */.c3)(this.#cut.slice(0, 10))}. ${this.#options.fullReport ?? ""}`.trimEnd();
        const against = base ? ` against \`${base.slice(0, 7)}\`` : "";
        return [
            ...(this.#cut.length > 0 ? [`**${cut}**`] : []),
            `<sub>shipgate ${version/* VERSION */.x} checked ${checked}${against}.</sub>`,
        ];
    }
    render() {
        const result = this.#result;
        const verdict = (0,lint_verdict/* statusOf */.c2)(result) === "passed" ? "✅ shipgate passed" : "❌ shipgate failed";
        // Room is handed out in the order of worth, which is not the order of reading.
        const notices = this.#list(result.notices, (notice) => `> ⚠️ ${(0,markdown_parts/* sentence */.em)(notice)}\n`, "notice").map((text) => text.trimEnd());
        const [relaxations, readiness] = [this.#relaxations(), this.#readiness()];
        const sections = result.sections.flatMap((section) => this.#section(section));
        const blocks = [
            ...notices,
            ...this.#current(),
            ...this.#fixed(),
            ...relaxations,
            ...sections,
            ...readiness,
            ...this.#background(),
        ];
        return `${[`### ${verdict}: ${(0,lint_verdict/* describeOutcome */.SS)(result)}`, ...blocks, ...this.#footer()].join("\n\n")}\n`;
    }
}
function checkAsMarkdown(result, options) {
    return new Page(result, options).render();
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

/***/ 879:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkTask: () => (/* binding */ checkTask)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var lint_finding = __webpack_require__(7671);
// EXTERNAL MODULE: ./build/core/lint/verdict.js
var verdict = __webpack_require__(6243);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
// EXTERNAL MODULE: ./build/report/check/index.js
var check = __webpack_require__(492);
// EXTERNAL MODULE: ./build/report/check/markdown.js + 1 modules
var markdown = __webpack_require__(1694);
// EXTERNAL MODULE: ./build/tasks/check/index.js + 6 modules
var tasks_check = __webpack_require__(5625);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
// EXTERNAL MODULE: ./build/tasks/release-notes/change.js + 1 modules
var change = __webpack_require__(8652);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/core/text/line-diff.js + 2 modules
var line_diff = __webpack_require__(4229);
// EXTERNAL MODULE: ./build/repo/commit-view.js
var commit_view = __webpack_require__(9600);
;// CONCATENATED MODULE: ./build/tasks/ci/anchor.js



/** Tells where a line of the checkout is in the change's own head, whose lines the host shows. */
class Anchors {
    /** The head's files. Absent when git does not have them. */
    head;
    #tree;
    #maps = new Map();
    constructor(tree, { head }) {
        this.#tree = tree;
        this.head = head && tree.git?.commitOf(head) ? new commit_view/* CommitView */.r(tree, tree.git, head) : undefined;
    }
    /** The target branch may have renamed the file, or be the only one to have it. */
    path(path) {
        return this.head?.formerPath(path) ?? path;
    }
    isInHead(path) {
        return this.head?.has(path) ?? false;
    }
    /** A line that only the target branch has is given the place where it would come. */
    line(path, line) {
        if (!this.head?.isChanged(path))
            return line;
        const text = this.head.formerText(path);
        if (text === undefined)
            return line;
        if (!this.#maps.has(path))
            this.#maps.set(path, line_diff/* LineMap */.HU.between(text, (0,repo_view/* tryRead */.o_)(this.#tree, path)?.text ?? ""));
        const map = this.#maps.get(path);
        const hunk = map.hunkAt(line);
        return hunk ? Math.max(1, Math.min(hunk.oldStart + line - hunk.newStart, hunk.oldEnd - 1)) : map.oldLine(line);
    }
    #placed(item) {
        return { ...item, path: this.path(item.path), line: item.line && this.line(item.path, item.line) };
    }
    #finding(finding) {
        const placed = this.#placed(finding);
        const endLine = Math.max(placed.line, this.line(finding.path, finding.endLine));
        return { ...placed, endLine, related: finding.related?.map((other) => this.#placed(other)) };
    }
    /** The result with the head's lines. Only the edits of its fixes stay as they were. */
    result(result) {
        const previews = result.findings.flatMap(({ fingerprint, path }) => {
            const preview = result.previews.get(fingerprint);
            return preview ? [[fingerprint, { ...preview, line: this.line(path, preview.line) }]] : [];
        });
        return {
            ...result,
            findings: result.findings.map((finding) => this.#finding(finding)),
            relaxations: result.relaxations.map((relaxation) => this.#placed(relaxation)),
            previews: new Map(previews),
        };
    }
}

// EXTERNAL MODULE: ./build/tasks/ci/annotations.js
var annotations = __webpack_require__(244);
// EXTERNAL MODULE: ./build/repo/git.js
var repo_git = __webpack_require__(5649);
// EXTERNAL MODULE: ./build/repo/origin.js
var repo_origin = __webpack_require__(3623);
;// CONCATENATED MODULE: ./build/tasks/ci/comparison.js




function baseOf(origin, event, head, merged) {
    const { against, isProposal } = event;
    const commit = merged ?? ("commit" in against ? against.commit : undefined);
    if (commit !== undefined) {
        const fork = isProposal ? origin.forkOf(commit, head) : undefined;
        if (fork === undefined)
            origin.bring(commit);
        return { base: { commit }, fork };
    }
    if (!("branch" in against))
        return { base: against };
    const fork = origin.forkFromBranch(against.branch, head);
    return fork
        ? { base: { commit: fork }, fork }
        : { base: { missing: `this commit shares no history with ${(0,words/* quote */.hD)(against.branch)}` } };
}
/** Finds the base, and fetches what the checkout lacks of it. A merge is compared with its first parent, a head with its merge base. */
function resolveEnds(git, event, host) {
    const checkout = git?.commitOf("HEAD");
    const refuse = (advice) => new errors/* UserError */.yo(`The checkout is not the code of this change, so nothing was checked. ${advice}`);
    if (!git || !checkout) {
        if (event.wrongCheckout)
            throw refuse(event.wrongCheckout);
        return {
            base: { missing: "the checkout is no git repository. Install git 2.18 or later before the checkout step" },
            notices: [],
        };
    }
    const origin = new repo_origin/* Origin */.$(git, host.gitAccess);
    const [first, second] = origin.parentsOf(checkout);
    const isMerge = event.head !== undefined && event.head !== checkout && event.head === second;
    const isOther = event.head !== undefined && event.head !== checkout && !isMerge;
    if (isOther && event.wrongCheckout)
        throw refuse(event.wrongCheckout);
    const head = isMerge ? second : checkout;
    const notices = isOther && "branch" in event.against
        ? [`The checkout, \`${checkout.slice(0, 7)}\`, is not the head of this change, so lines may differ.`]
        : [];
    try {
        const { base, fork } = baseOf(origin, event, head, isMerge ? first : undefined);
        if (isOther && fork === checkout)
            throw refuse("It is a commit of the target branch. Remove `ref` from the checkout step.");
        return { base, checkout, head, fork, notices };
    }
    catch (error) {
        if (!(error instanceof repo_git/* GitError */.X))
            throw error;
        return {
            base: { missing: `the base could not be fetched from \`origin\`: ${(0,errors/* messageOf */.bD)(error)}` },
            checkout,
            head,
            notices,
        };
    }
}

// EXTERNAL MODULE: ./build/tasks/ci/context.js
var ci_context = __webpack_require__(4601);
// EXTERNAL MODULE: ./build/report/markdown-parts.js
var markdown_parts = __webpack_require__(6333);
;// CONCATENATED MODULE: ./build/repo/diff-hunks.js
/** As GitHub and GitLab show a change: git's own algorithm, with three lines of context. Sides are `COMMIT:PATH`. */
function diffLines(git, before, after) {
    const flags = [
        "--unified=3",
        "--inter-hunk-context=0",
        "--diff-algorithm=myers",
        "--no-color",
        "--no-ext-diff",
        "--no-textconv",
    ];
    const lines = new Map();
    let [hunk, formerLine, line] = [0, 0, 0];
    for (const text of git
        .run(["-c", "diff.suppressBlankEmpty=false", "diff", ...flags, before, after, "--"])
        .split("\n")) {
        const header = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(text);
        if (header)
            [hunk, formerLine, line] = [hunk + 1, Number(header[1]), Number(header[2])];
        else if (hunk === 0)
            continue;
        else if (text.startsWith("+"))
            lines.set(line++, { hunk });
        else if (text.startsWith(" "))
            lines.set(line++, { hunk, formerLine: formerLine++ });
        else if (text.startsWith("-"))
            formerLine++;
    }
    return lines;
}

;// CONCATENATED MODULE: ./build/tasks/ci/suggestions.js




/** Each one notifies people. */
const MAX_SUGGESTIONS = 10;
const MAX_LINES = 30;
const MAX_CHARACTERS = 10_000;
/** Bounds the git processes that finding the hunks takes. */
const MAX_FILES = 30;
/** A suggestion replaces whole lines with UTF-8, so they must be the head's own and hold no secret. */
function suits({ line, before, after, masked }, finding, head) {
    if (masked || before.length > MAX_LINES || after.join("\n").length > MAX_CHARACTERS)
        return false;
    const file = (0,repo_view/* tryRead */.o_)(head, finding.path);
    return (file?.encoding === "utf-8" &&
        file.newline !== "\r" &&
        before.every((text, index) => file.lineText(line + index) === text));
}
/** The fixes of new errors and warnings that lie within one hunk each, and do not overlap. `result` has the head's lines. */
function suggestionsFor(result, { git, fork, head, formerPath }) {
    const diffs = new Map();
    const diffOf = (path) => {
        if (!diffs.has(path) && diffs.size < MAX_FILES) {
            const former = [formerPath(path), path].find((name) => name !== undefined && git.ask(["cat-file", "-e", `${fork}:${name}`]) !== undefined);
            diffs.set(path, {
                former: former ?? path,
                lines: former === undefined ? "all" : diffLines(git, `${fork}:${former}`, `${head.commit}:${path}`),
            });
        }
        return diffs.get(path);
    };
    const chosen = [];
    for (const finding of (0,lint_finding/* worstFirst */.md)(result.findings)) {
        if (chosen.length === MAX_SUGGESTIONS)
            break;
        const { path, fingerprint: id } = finding;
        const preview = result.previews.get(id);
        const isWorthOne = finding.isNew && (finding.severity !== "info" || result.failing.has(id));
        if (!preview || !isWorthOne || !suits(preview, finding, head))
            continue;
        const { line } = preview;
        const endLine = line + preview.before.length - 1;
        const diff = diffOf(path);
        if (!diff || chosen.some((other) => other.path === path && other.line <= endLine && line <= other.endLine))
            continue;
        const [first, last] = [line, endLine].map((end) => diff.lines === "all" ? { hunk: 1, formerLine: undefined } : diff.lines.get(end));
        if (!first || first.hunk !== last?.hunk)
            continue;
        const text = (0,markdown_parts/* suggestionText */._T)(finding);
        chosen.push({
            id,
            path,
            formerPath: diff.former,
            line,
            endLine,
            formerLine: first.formerLine,
            text,
            replacement: preview.after,
        });
    }
    return chosen;
}

;// CONCATENATED MODULE: ./build/tasks/ci/check.js
















const TAG_CHECK = {
    kind: "change",
    isProposal: false,
    takesComments: false,
    against: { missing: "a tag is no change to compare" },
};
/** Adds the change's readiness to the result, and gives the version that it implies. */
async function reviewReadiness({ host, workspace }, event, ends, { result, settings }) {
    const { git } = workspace.tree;
    const { fork, head, base } = ends;
    if (!event.isProposal || !git || !fork || !head || fork === head || !("commit" in base))
        return undefined;
    const { repositoryUrl, flavour } = host;
    const readiness = await (0,change/* changeReadiness */.H)({
        git,
        base: fork,
        head,
        pullRequest: event.request,
        settings: settings.releaseNotes,
        repositoryUrl,
        flavour,
    });
    result.gates.push(...readiness.gates);
    result.releasePreview = readiness.preview;
    return readiness.nextVersion;
}
/** A preview of the notes, or old findings, are no reason to notify anyone. */
function hasNews(result) {
    const { fixed, relaxations, sections, notices, gates } = result;
    return ([(0,verdict/* splitByAge */.xs)(result).current, fixed, relaxations, sections, notices].some((items) => items.length > 0) ||
        (0,gate/* worstStatus */.A4)(gates) !== "ready");
}
/** Suggestions go first, so that the comment can point to them. Gives the comment's address. */
async function review(context, number, checked, ends, anchors, options) {
    const { host, job, inputs, workspace } = context;
    const { result, settings, base } = checked;
    const key = (0,ci_context/* keyOf */.TN)(context);
    const wants = (name) => inputs[name] ?? settings.values[name] ?? host.hasToken;
    // A token that may not even read is no news when there is nothing to say.
    const reporter = hasNews(result) ? job : { warn: () => { } };
    let suggested;
    if (wants("suggestions") && ends.fork && anchors.head) {
        const diff = {
            git: workspace.tree.git,
            fork: ends.fork,
            head: anchors.head,
            formerPath: (path) => base?.formerPath(path),
        };
        const standing = new Set(result.findings.map(({ fingerprint }) => fingerprint));
        const request = { number, head: anchors.head.commit, key, suggestions: suggestionsFor(result, diff), standing };
        suggested = await (0,ci_context/* tolerating */.uL)(reporter, "No suggestion was posted", () => host.suggest(request), "Nothing was posted on the change");
    }
    if (!wants("comment") || (suggested instanceof requests/* HostError */.dh && suggested.isRefusal))
        return undefined;
    const shown = {
        ...options,
        maxBytes: host.maxCommentBytes,
        suggested: suggested instanceof requests/* HostError */.dh ? undefined : suggested,
    };
    const body = (present) => present !== undefined || hasNews(result) ? (0,markdown.checkAsMarkdown)(result, shown) : undefined;
    const url = await (0,ci_context/* tolerating */.uL)(reporter, "The comment was not posted", () => host.upsertComment({ number }, `check${key && `:${key}`}`, body));
    return url instanceof requests/* HostError */.dh ? undefined : url;
}
/** SARIF and JSON describe the files that are checked out. The others are read beside the change's head. */
async function writeReports({ job, inputs, workspace }, asCheckedOut, anchored, options) {
    for (const [entries, folder] of [
        [job.standardReports, job.scratch],
        [inputs.reports, workspace.cwd],
    ]) {
        for (const { format, file } of (0,check/* parseReportList */.AU)(entries)) {
            const result = format === "sarif" || format === "json" ? asCheckedOut : anchored;
            (0,files/* writeOutput */.zh)((0,ci_context/* confined */.dg)(job, folder, file), await (0,check/* renderCheck */.d3)(result, format, options));
        }
    }
    return (0,ci_context/* keepFile */.aF)(job, "shipgate-report.json", await (0,check/* renderCheck */.d3)(asCheckedOut, "json"));
}
function countsOf({ findings, fixed }) {
    const [all, fresh] = [(0,lint_finding/* countBySeverity */.Ot)(findings), (0,lint_finding/* countBySeverity */.Ot)(findings.filter((finding) => finding.isNew))];
    const news = { "new-errors": fresh.error, "new-warnings": fresh.warning, "new-infos": fresh.info };
    return { errors: all.error, warnings: all.warning, infos: all.info, ...news, fixed: fixed.length };
}
const checkTask = async (context) => {
    const { host, job, inputs, workspace } = context;
    const { tree } = workspace;
    if (context.event.kind === "issue")
        return (0,ci_context/* skipped */.hT)(job, "An issue has no change to check. Use the task `criteria` or `test-cases`.");
    const event = context.event.kind === "change" ? context.event : TAG_CHECK;
    if (!tree.git && tree.paths().length === 0)
        throw new errors/* UserError */.yo("The workspace is empty. Check out the repository before this step.");
    const ends = resolveEnds(tree.git, event, host);
    const paths = inputs.paths.map((path) => path.trim()).filter(Boolean);
    const checked = await (0,tasks_check/* check */.z)({ workspace, paths, base: ends.base, values: inputs, configFrom: inputs["config-from"] });
    checked.result.notices.push(...ends.notices);
    const nextVersion = await reviewReadiness(context, event, ends, checked);
    const anchors = new Anchors(tree, ends);
    const result = anchors.result(checked.result);
    const commitWith = (path) => (anchors.isInHead(path) ? ends.head : ends.checkout) ?? "HEAD";
    const options = {
        linkTo: (path, line) => host.linkTo(commitWith(path), path, line),
        fullReport: job.fullReport,
    };
    job.log(await (0,check/* renderCheck */.d3)(result, "text", { inCi: true }));
    const reportFile = await writeReports(context, checked.result, result, options);
    const commentUrl = event.takesComments && event.request
        ? await review(context, event.request.number, { ...checked, result }, ends, anchors, options)
        : undefined;
    const status = (0,verdict/* statusOf */.c2)(result);
    return {
        passed: status === "passed",
        headline: (0,words/* capitalise */.sK)((0,verdict/* describeOutcome */.SS)(result)),
        annotations: (0,annotations/* annotationsOf */.I)(result),
        commit: ends.head,
        key: (0,ci_context/* keyOf */.TN)(context),
        summary: (maxBytes) => (0,markdown.checkAsMarkdown)(result, { ...options, maxBytes }),
        outputs: {
            status,
            ...countsOf(result),
            "report-file": reportFile,
            readiness: (0,gate/* worstStatus */.A4)(result.gates),
            "next-version": nextVersion,
            "comment-url": commentUrl,
        },
    };
};


/***/ })

};
