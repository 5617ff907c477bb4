export const id = 12;
export const ids = [12,2917];
export const modules = {

/***/ 7122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitLabApi: () => (/* binding */ gitLabApi),
/* harmony export */   projectPath: () => (/* binding */ projectPath),
/* harmony export */   serverOf: () => (/* binding */ serverOf),
/* harmony export */   withoutQuickActions: () => (/* binding */ withoutQuickActions)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4708);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1692);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8614);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4292);






/** `fetch` cannot be given an authority once Node has started. Naming any replaces all, so the usual ones are repeated. */
function authorities(env) {
    if (!env.CI_SERVER_TLS_CA_FILE)
        return undefined;
    const files = [env.CI_SERVER_TLS_CA_FILE, env.NODE_EXTRA_CA_CERTS ?? ""].filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(file));
    return [...node_tls__WEBPACK_IMPORTED_MODULE_3__.rootCertificates, ...files.map((file) => node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync(file, "utf8"))];
}
function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        // A rate limit or a proxy may answer in plain text.
        return text;
    }
}
/** A redirect is not followed, since it would take the token with it. */
function transportFor(env, baseUrl, credential) {
    return (method, path, body, signal) => new Promise((resolve, reject) => {
        const headers = {
            ...credential,
            "user-agent": `shipgate/${_core_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x}`,
            ...(body && { "content-type": "application/json" }),
        };
        const client = baseUrl.startsWith("https:") ? node_https__WEBPACK_IMPORTED_MODULE_2__ : node_http__WEBPACK_IMPORTED_MODULE_1__;
        const request = client.request(baseUrl + path, { method, headers, signal, ca: authorities(env) }, (response) => {
            const chunks = [];
            response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
            response.on("end", () => resolve({
                status: response.statusCode,
                headers: response.headers,
                data: parse(Buffer.concat(chunks).toString()),
            }));
        });
        request.on("error", reject).end(body && JSON.stringify(body));
    });
}
const serverOf = (env) => (env.CI_SERVER_URL || "https://gitlab.com").replace(/\/$/, "");
function gitLabApi(env, header, token, patience) {
    const baseUrl = (env.CI_API_V4_URL || `${serverOf(env)}/api/v4`).replace(/\/$/, "");
    return new _requests_js__WEBPACK_IMPORTED_MODULE_4__/* .Api */ .jI("GitLab", transportFor(env, baseUrl, { [header]: token }), [token], patience);
}
const projectPath = (project) => `/projects/${encodeURIComponent(project)}`;
/** GitLab runs a line that starts with `/` as a command, in a new note or an edited one, after deleting every `\r`. */
function withoutQuickActions(text) {
    return text.replaceAll("\r", "").replace(/^\//gm, "\u200b/");
}


/***/ }),

/***/ 12:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gitLabHost: () => (/* binding */ gitLabHost),
  gitLabPlatform: () => (/* binding */ gitLabPlatform)
});

// EXTERNAL MODULE: ./build/report/urls.js
var urls = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
// EXTERNAL MODULE: ./build/hosts/gitlab/api.js
var gitlab_api = __webpack_require__(7122);
// EXTERNAL MODULE: ./build/hosts/gitlab/merge-requests.js
var merge_requests = __webpack_require__(2917);
;// CONCATENATED MODULE: ./build/hosts/gitlab/event.js


/** The variables hold the first 2,700 characters of a description. The API's failure costs only the rest. */
async function requestOf(env, project, api) {
    const known = {
        number: Number(env.CI_MERGE_REQUEST_IID),
        title: env.CI_MERGE_REQUEST_TITLE ?? "",
        body: env.CI_MERGE_REQUEST_DESCRIPTION ?? "",
        labels: env.CI_MERGE_REQUEST_LABELS?.split(",").filter(Boolean) ?? [],
    };
    if (!api || env.CI_MERGE_REQUEST_DESCRIPTION_IS_TRUNCATED !== "true")
        return known;
    return api.json("GET", `${project}/merge_requests/${known.number}`).then(merge_requests.infoOf, () => known);
}
async function mergeRequestEvent(env, project, api) {
    // Only a merged-results or train pipeline has the branches' commits, and there the checkout is made on the target.
    const commit = env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || env.CI_MERGE_REQUEST_DIFF_BASE_SHA;
    return {
        kind: "change",
        request: await requestOf(env, project, api),
        isProposal: true,
        takesComments: env.CI_MERGE_REQUEST_EVENT_TYPE !== "merge_train",
        head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || undefined,
        against: commit
            ? { commit }
            : { branch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || env.CI_DEFAULT_BRANCH || "HEAD" },
    };
}
async function openRequestFrom(branch, project, api) {
    const query = `${project}/merge_requests?state=opened&source_branch=${encodeURIComponent(branch)}`;
    const found = (await api?.json("GET", query).catch(() => [])) ?? [];
    // A fork's branch may have the same name.
    return Array.isArray(found)
        ? found.find((request) => (request.source_project_id ?? request.project_id) === request.project_id)
        : undefined;
}
function previousHead({ CI_COMMIT_BEFORE_SHA: before, CI_PIPELINE_SOURCE: source = "push" }) {
    if (source !== "push")
        return { missing: `a \`${source}\` pipeline on the default branch has no change to compare` };
    return before && !/^0+$/.test(before)
        ? { commit: before }
        : { missing: "GitLab names no earlier commit of the default branch" };
}
async function eventOf(env, project, api) {
    if (env.CI_MERGE_REQUEST_IID)
        return mergeRequestEvent(env, project, api);
    if (env.CI_COMMIT_TAG)
        return { kind: "tag", tag: env.CI_COMMIT_TAG };
    const branch = env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME || "";
    const plain = { kind: "change", isProposal: false, takesComments: false };
    if (branch === env.CI_DEFAULT_BRANCH)
        return { ...plain, against: previousHead(env) };
    // GitLab gates a merge on the branch's pipeline, so that does all that a merge request's would.
    const request = await openRequestFrom(branch, (0,gitlab_api.projectPath)(env.CI_PROJECT_ID || (env.CI_PROJECT_PATH ?? "")), api);
    const against = { branch: request?.target_branch ?? (env.CI_DEFAULT_BRANCH || "HEAD") };
    return {
        kind: "change",
        request: request && (0,merge_requests.infoOf)(request),
        isProposal: true,
        takesComments: request !== undefined,
        against,
    };
}

// EXTERNAL MODULE: ./build/core/ci-options.js
var ci_options = __webpack_require__(1323);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
;// CONCATENATED MODULE: ./build/hosts/gitlab/job.js


/** A dotenv report has no quoting and no empty or multi-line values, and holds 5 KB. */
function dotenv(outputs) {
    const entries = Object.entries(outputs).filter(([name, value]) => name !== "notes" && /^[^\0-\x1f]{1,400}$/.test(String(value ?? "")));
    return entries.map(([name, value]) => `${(0,ci_options/* variableFor */.S_)(name)}=${value}\n`).join("");
}
class GitLabJob {
    checkout;
    /** Artifacts must be inside the project's folder. */
    scratch;
    standardReports = [
        "codequality=gl-code-quality-report.json",
        "junit=shipgate-junit.xml",
        "html=shipgate-report.html",
    ];
    defaultRelease = "publish";
    fullReport;
    #env;
    constructor(env) {
        this.#env = env;
        this.checkout = this.scratch = env.CI_PROJECT_DIR || process.cwd();
        this.fullReport = `The ${env.CI_JOB_URL ? `[job's artifacts](${env.CI_JOB_URL}/artifacts/browse)` : "job's artifacts"} have the whole report.`;
    }
    input(name) {
        return { value: this.#env[(0,ci_options/* variableFor */.S_)(name)]?.trim() ?? "", name: (0,ci_options/* variableFor */.S_)(name) };
    }
    /** With no escape or carriage return, text cannot forge a section of the log. */
    log(text) {
        process.stdout.write(`${text.trimEnd().split("\n").map(terminal/* printable */.g$).join("\n")}\n`);
    }
    warn(message) {
        process.stderr.write(`Warning: ${(0,terminal/* printable */.g$)(message)}\n`);
    }
    async conclude({ outputs }) {
        return { "shipgate.env": dotenv(outputs) };
    }
}

// EXTERNAL MODULE: ./build/hosts/markers.js
var markers = __webpack_require__(8300);
;// CONCATENATED MODULE: ./build/hosts/gitlab/notes.js



const MEND = "`SHIPGATE_GITLAB_TOKEN` needs the `api` scope and at least the Developer role in this project";
/** The lines become the user's code, so a fix that could run a quick action is not posted at all. */
const isPostable = ({ replacement }) => !replacement.some((line) => line.startsWith("/") || /[\r\u2028\u2029]/.test(line));
class Notes {
    #api;
    #project;
    #self;
    /** @param project The project that holds the merge request, which in a fork's pipeline is another. */
    constructor(api, project) {
        this.#api = api;
        this.#project = project;
    }
    /** Anyone can write our marker, so the author must be us too. */
    async #own(items, noteOf) {
        if (items.length === 0)
            return [];
        const self = await (this.#self ??= this.#api.json("GET", "/user"));
        return items.filter((item) => noteOf(item).author.id === self.id);
    }
    upsert = ({ number, isIssue }, key, body) => {
        const api = this.#api;
        const item = `${isIssue ? "issues" : "merge_requests"}/${number}`;
        const notes = `${this.#project.path}/${item}/notes`;
        const urlOf = (note) => note && `${this.#project.url}/-/${item}#note_${note.id}`;
        const look = async () => {
            const all = await api.all(`${notes}?order_by=created_at&sort=asc`);
            return (await this.#own(all.filter((note) => (0,markers/* isMarkedComment */.qb)(note.body, key)), (note) => note))[0];
        };
        return (0,requests/* needing */.hB)(MEND, async () => {
            const present = await look();
            const text = body(present && (0,markers/* unmarked */.u7)(present.body));
            if (text === undefined)
                return urlOf(present);
            const request = { body: (0,markers/* markComment */.fp)((0,gitlab_api.withoutQuickActions)(text), key) };
            if (!present)
                return urlOf(await (0,requests/* createOnce */.Ur)(() => api.json("POST", notes, request), look));
            if (!(0,markers/* isSameText */.cZ)(present.body, request.body))
                await api.send("PUT", `${notes}/${present.id}`, request);
            return urlOf(present);
        });
    };
    async #openThread(request, suggestion, version, key) {
        const { id, path, formerPath, line, endLine, formerLine, text, replacement } = suggestion;
        const block = (0,markers/* suggestionBlock */.St)(`suggestion:-0+${endLine - line}`, replacement);
        const position = {
            position_type: "text",
            base_sha: version.base_commit_sha,
            start_sha: version.start_commit_sha,
            head_sha: version.head_commit_sha,
            old_path: formerPath,
            new_path: path,
            // An unchanged line needs both numbers, and an added one only the new.
            old_line: formerLine,
            new_line: line,
        };
        try {
            await this.#api.send("POST", `${request}/discussions`, {
                body: (0,markers/* markSuggestion */.kt)(`${(0,gitlab_api.withoutQuickActions)(text)}\n\n${block}`, id, key),
                position,
            });
            return true;
        }
        catch (error) {
            // GitLab's diff may differ from ours. The note then shows this fix instead.
            if (error instanceof requests/* HostError */.dh && error.status === 400)
                return false;
            throw error;
        }
    }
    suggest({ number, head, key, suggestions, standing }) {
        const api = this.#api;
        const request = `${this.#project.path}/merge_requests/${number}`;
        return (0,requests/* needing */.hB)(MEND, async () => {
            const discussions = await api.all(`${request}/discussions`);
            const marked = discussions.flatMap(({ id, notes: [note] }) => {
                const about = (0,markers/* suggestionIn */.QK)(note?.body, key);
                return about ? [{ thread: id, note: note, ...about }] : [];
            });
            const threads = await this.#own(marked, ({ note }) => note);
            for (const { thread, note, id, isOwn } of threads) {
                if (isOwn && !note.resolved && !standing.has(id))
                    await api.send("PUT", `${request}/discussions/${thread}`, { resolved: true });
            }
            const open = new Set(threads.filter(({ note }) => !note.resolved).map(({ id }) => id));
            const due = suggestions.filter((suggestion) => isPostable(suggestion) && !threads.some(({ id }) => id === suggestion.id));
            const [version] = due.length > 0 ? await api.json("GET", `${request}/versions`) : [];
            // After a newer push, our lines are no longer the diff's; that push's pipeline will post its own.
            if (version?.head_commit_sha !== head)
                return open;
            for (const suggestion of due)
                if (await this.#openThread(request, suggestion, version, key))
                    open.add(suggestion.id);
            return open;
        });
    }
}

;// CONCATENATED MODULE: ./build/hosts/gitlab/releases.js


const MAX_DESCRIPTION = 1_000_000;
/** GitLab has no drafts, so a release that is not to be published is not written at all. */
async function upsertRelease(api, project, request) {
    if (!request.publish)
        return { state: "left alone" };
    const own = `releases/${encodeURIComponent(request.tag)}`;
    const look = () => api.find(`${project.path}/${own}`);
    const create = () => {
        const fields = { tag_name: request.tag, name: request.name, description: request.body("", MAX_DESCRIPTION) };
        return api.json("POST", `${project.path}/releases`, fields);
    };
    const present = ((await look()) ?? (await (0,requests/* createOnce */.Ur)(create, look))).description ?? "";
    const description = request.body(present, MAX_DESCRIPTION);
    if (!(0,markers/* isSameText */.cZ)(description, present))
        await api.send("PUT", `${project.path}/${own}`, { description });
    return { state: "published", url: `${project.url}/-/${own}` };
}

;// CONCATENATED MODULE: ./build/hosts/gitlab/index.js








function gitLabHost(env, patience) {
    const url = env.CI_PROJECT_URL || `${(0,gitlab_api.serverOf)(env)}/${env.CI_PROJECT_PATH}`;
    const project = { path: (0,gitlab_api.projectPath)(env.CI_PROJECT_ID || (env.CI_PROJECT_PATH ?? "")), url };
    const target = {
        path: env.CI_MERGE_REQUEST_PROJECT_ID ? (0,gitlab_api.projectPath)(env.CI_MERGE_REQUEST_PROJECT_ID) : project.path,
        url: env.CI_MERGE_REQUEST_PROJECT_URL || url,
    };
    const token = env.SHIPGATE_GITLAB_TOKEN?.trim();
    // GitLab passes on the name of a variable that it could not expand, as with a protected one.
    const user = token && !token.startsWith("$") ? (0,gitlab_api.gitLabApi)(env, "private-token", token, patience) : undefined;
    const job = env.CI_JOB_TOKEN ? (0,gitlab_api.gitLabApi)(env, "job-token", env.CI_JOB_TOKEN, patience) : undefined;
    const reader = user ?? job;
    const shared = user && new Notes(user, target);
    const notes = () => {
        if (!shared)
            throw new requests/* HostError */.dh("a job token cannot write notes. Set `SHIPGATE_GITLAB_TOKEN`", 401, true);
        return shared;
    };
    return {
        flavour: "gitlab",
        repositoryUrl: url,
        hasToken: user !== undefined,
        gitAccess: {
            serverUrl: (0,gitlab_api.serverOf)(env),
            user: "gitlab-ci-token",
            token: env.CI_JOB_TOKEN,
            caFile: env.CI_SERVER_TLS_CA_FILE,
        },
        // A note may hold a million characters, but nobody could read or load it.
        maxCommentBytes: 200_000,
        event: () => eventOf(env, target.path, reader),
        linkTo: (commit, path, line) => `${url}/-/blob/${commit}/${(0,urls/* encodePath */.O)(path)}${line ? `#L${line}` : ""}`,
        upsertComment: async (on, key, body) => notes().upsert(on, key, body),
        suggest: async (request) => notes().suggest(request),
        async upsertRelease(request) {
            const api = job ?? user;
            if (!api)
                throw new requests/* HostError */.dh("`CI_JOB_TOKEN` is not set", 401, true);
            const mend = "Whoever starts the pipeline needs the Developer role, and the right to create the tag if it is protected";
            return (0,requests/* needing */.hB)(mend, () => upsertRelease(api, project, request));
        },
        lookUp: reader && (0,merge_requests.mergeRequestLookup)(reader, project.path),
    };
}
const gitLabPlatform = (env) => ({ host: gitLabHost(env), job: new GitLabJob(env) });


/***/ }),

/***/ 2917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   infoOf: () => (/* binding */ infoOf),
/* harmony export */   mergeRequestLookup: () => (/* binding */ mergeRequestLookup)
/* harmony export */ });
function infoOf({ iid, title, description, labels = [], author }) {
    return { number: iid, title, body: description ?? "", labels, author: author?.username };
}
const MAX_PAGES = 20;
/**
 * GitLab has no batched lookup by commit, so merged requests are read a hundred at a time, newest first,
 * and matched by the commits that merging them made. Reading stops at the first page after the release's.
 */
function mergeRequestLookup(api, project) {
    return async (commits) => {
        const wanted = new Set(commits);
        const found = new Map();
        let pages = 0;
        for await (const page of api.pages(`${project}/merge_requests?state=merged&order_by=updated_at&sort=desc`)) {
            const before = found.size;
            for (const request of page) {
                for (const commit of [request.merge_commit_sha, request.squash_commit_sha, request.sha]) {
                    if (commit && wanted.delete(commit))
                        found.set(commit, infoOf(request));
                }
            }
            if (wanted.size === 0 || (before > 0 && found.size === before) || ++pages === MAX_PAGES)
                break;
        }
        return found;
    };
}


/***/ }),

/***/ 8300:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QK: () => (/* binding */ suggestionIn),
/* harmony export */   St: () => (/* binding */ suggestionBlock),
/* harmony export */   cZ: () => (/* binding */ isSameText),
/* harmony export */   fp: () => (/* binding */ markComment),
/* harmony export */   kt: () => (/* binding */ markSuggestion),
/* harmony export */   qb: () => (/* binding */ isMarkedComment),
/* harmony export */   u7: () => (/* binding */ unmarked)
/* harmony export */ });
/** Free of `--` and `>`, which would end an HTML comment. */
const encode = (key) => key.replace(/[^\w./:]/g, (c) => `%${c.charCodeAt(0).toString(16)};`);
/** Markers are a body's last line, where no text that we quote can be. */
const lastLine = (body) => body.trimEnd().slice(body.trimEnd().lastIndexOf("\n") + 1);
const commentMarker = (key) => `<!-- shipgate:comment ${encode(key)} -->`;
const markComment = (text, key) => `${text.trimEnd()}\n\n${commentMarker(key)}`;
const isMarkedComment = (body, key) => lastLine(body ?? "") === commentMarker(key);
const unmarked = (body) => body
    .replaceAll("\r\n", "\n")
    .trimEnd()
    .replace(/\n*[^\n]*$/, "");
/** GitHub and GitLab may store other line endings than they were sent. */
const isSameText = (a, b) => a.replaceAll("\r\n", "\n").trim() === b.replaceAll("\r\n", "\n").trim();
function markSuggestion(text, id, key) {
    return `${text}\n\n<!-- shipgate:fix ${id} ${encode(key)} -->`;
}
/** The finding that a review comment of ours is about, and whether the job with `key` posted it. */
function suggestionIn(body, key) {
    const match = /^<!-- shipgate:fix (\w+) (\S*) -->$/.exec(lastLine(body ?? ""));
    return match ? { id: match[1], isOwn: match[2] === encode(key) } : undefined;
}
/** A fence that the lines cannot close. They are never altered, since they become the user's code. */
function suggestionBlock(info, lines) {
    const longest = (lines.join("\n").match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = "`".repeat(longest + 1);
    return [fence + info, ...lines, fence].join("\n");
}


/***/ }),

/***/ 2765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ encodePath)
/* harmony export */ });
/** A path or a ref as part of an address. */
function encodePath(path) {
    const wellFormed = path.replace(/[\ud800-\udfff]/gu, "\ufffd");
    return wellFormed.split("/").map(encodeURIComponent).join("/");
}


/***/ })

};
