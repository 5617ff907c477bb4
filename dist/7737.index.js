export const id = 7737;
export const ids = [7737];
export const modules = {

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

/***/ 7737:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openBase: () => (/* binding */ openBase)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _repo_commit_view_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9600);
/* harmony import */ var _repo_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5649);




/** The base's files, or the notice that says why every finding counts. */
function openBase({ tree }, base) {
    const without = (reason) => `Every finding counts as new, because ${reason.replace(/\.$/, "")}.`;
    if ("missing" in base)
        return without(base.missing);
    if ("ref" in base && base.ref.startsWith("-")) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base.ref)} is not a ref. Give \`--base\` a branch, a tag or a commit.`);
    }
    const { git } = tree;
    if (!git)
        return without("this folder is not in a git repository, so there is no base to compare with");
    try {
        if ("commit" in base)
            return new _repo_commit_view_js__WEBPACK_IMPORTED_MODULE_0__/* .CommitView */ .r(tree, git, base.commit);
        const named = git.commitOf(base.ref);
        if (!named)
            return without(`git does not know the base ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base.ref)}. Check its spelling, or fetch it first`);
        return new _repo_commit_view_js__WEBPACK_IMPORTED_MODULE_0__/* .CommitView */ .r(tree, git, git.ask(["merge-base", named, "HEAD"]) ?? named);
    }
    catch (error) {
        if (error instanceof _repo_git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitError */ .X)
            return without((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
        throw error;
    }
}


/***/ })

};
