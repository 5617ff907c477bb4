export const id = 2514;
export const ids = [2514];
export const modules = {

/***/ 9546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubApi: () => (/* binding */ GitHubApi),
/* harmony export */   actionClient: () => (/* binding */ actionClient),
/* harmony export */   plainClient: () => (/* binding */ plainClient)
/* harmony export */ });
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8614);
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4292);


/** It follows the runner's proxy settings, which Node's own `fetch` ignores. */
const actionClient = async (token, options) => (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(9479), __webpack_require__.e(722)]).then(__webpack_require__.bind(__webpack_require__, 722))).getOctokit(token, options);
const plainClient = async (token, options) => {
    const { Octokit } = await Promise.all(/* import() */[__webpack_require__.e(9479), __webpack_require__.e(1267)]).then(__webpack_require__.bind(__webpack_require__, 1267));
    const quiet = () => { };
    return new Octokit({ auth: token, ...options, log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
};
class GitHubApi extends _requests_js__WEBPACK_IMPORTED_MODULE_0__/* .Api */ .jI {
    /** `/repos/OWNER/NAME`. */
    repo;
    repository;
    #graphqlUrl;
    constructor(env, repository, token, createClient, patience) {
        const baseUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
        let client;
        const transport = async (method, url, data, signal) => {
            client ??= createClient(token, { baseUrl, userAgent: `shipgate/${_core_version_js__WEBPACK_IMPORTED_MODULE_1__/* .VERSION */ .x}` });
            try {
                return await (await client).request({ method, url, data, headers: { "x-github-api-version": "2022-11-28" }, request: { signal } });
            }
            catch (error) {
                const { response } = error;
                if (response)
                    return response;
                throw error;
            }
        };
        super("GitHub", transport, [token], patience);
        this.repository = repository;
        this.repo = `/repos/${repository}`;
        this.#graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, "")}/graphql`;
    }
    /** For queries only, which may be repeated. */
    async query(query, variables = {}) {
        const reply = await this.json("POST", this.#graphqlUrl, { query, variables }, true);
        if (!reply.data)
            throw new _requests_js__WEBPACK_IMPORTED_MODULE_0__/* .HostError */ .dh(`GitHub refused a query: ${reply.errors?.[0]?.message ?? "no reason given"}`);
        return reply.data;
    }
}


/***/ }),

/***/ 2514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gitHubHost: () => (/* binding */ gitHubHost),
  gitHubPlatform: () => (/* binding */ gitHubPlatform)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/report/urls.js
var urls = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
// EXTERNAL MODULE: ./build/hosts/github/api.js
var github_api = __webpack_require__(9546);
// EXTERNAL MODULE: ./build/hosts/markers.js
var markers = __webpack_require__(8300);
;// CONCATENATED MODULE: ./build/hosts/github/comments.js


class Comments {
    #api;
    #mend;
    #login;
    constructor(api, mend) {
        this.#api = api;
        this.#mend = mend;
    }
    /** Only GraphQL tells an installation token its name. A server without it may still know `/user`. */
    async #whoAmI() {
        const orElse = (next) => (error) => {
            if (error instanceof requests/* HostError */.dh && error.status < 429)
                return next();
            throw error;
        };
        const byRest = () => this.#api.json("GET", "/user").then(({ login }) => login, orElse(() => "github-actions[bot]"));
        return this.#api
            .query("query { viewer { login } }")
            .then(({ viewer }) => viewer.login, orElse(byRest));
    }
    /** Anyone can write our marker, so the author must be us too. */
    async #own(comments) {
        if (comments.length === 0)
            return [];
        const login = await (this.#login ??= this.#whoAmI());
        return comments.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
    }
    upsert = ({ number, isIssue }, key, body) => {
        const api = this.#api;
        const listing = `${api.repo}/issues/${number}/comments`;
        const look = async () => (await this.#own((await api.all(listing)).filter((each) => (0,markers/* isMarkedComment */.qb)(each.body, key))))[0];
        return (0,requests/* needing */.hB)(this.#mend(isIssue ? "issues" : "pull-requests"), async () => {
            const present = await look();
            const text = body(present && (0,markers/* unmarked */.u7)(present.body));
            if (text === undefined)
                return present?.html_url;
            const request = { body: (0,markers/* markComment */.fp)(text, key) };
            if (!present)
                return (await (0,requests/* createOnce */.Ur)(() => api.json("POST", listing, request), look)).html_url;
            if (!(0,markers/* isSameText */.cZ)(present.body, request.body))
                await api.send("PATCH", `${api.repo}/issues/comments/${present.id}`, request);
            return present.html_url;
        });
    };
    suggest({ number, head, key, suggestions }) {
        const api = this.#api;
        return (0,requests/* needing */.hB)(this.#mend("pull-requests"), async () => {
            if (suggestions.length === 0)
                return new Set();
            const marked = (await api.all(`${api.repo}/pulls/${number}/comments`)).filter(({ body }) => (0,markers/* suggestionIn */.QK)(body, key));
            const posted = new Set((await this.#own(marked)).map(({ body }) => (0,markers/* suggestionIn */.QK)(body, key).id));
            const comments = suggestions
                .filter(({ id }) => !posted.has(id))
                .map(({ id, path, line, endLine, text, replacement }) => ({
                path,
                body: (0,markers/* markSuggestion */.kt)(`${text}\n\n${(0,markers/* suggestionBlock */.St)("suggestion", replacement)}`, id, key),
                line: endLine,
                side: "RIGHT",
                // GitHub refuses a range of one line.
                ...(endLine > line && { start_line: line, start_side: "RIGHT" }),
            }));
            if (comments.length > 0) {
                const body = `shipgate can mend ${comments.length === 1 ? "this finding" : "these findings"} in one click.`;
                await api.send("POST", `${api.repo}/pulls/${number}/reviews`, {
                    commit_id: head,
                    event: "COMMENT",
                    body,
                    comments,
                });
            }
            return new Set(suggestions.map(({ id }) => id));
        });
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/hosts/github/event.js


function readPayload(env) {
    try {
        return env.GITHUB_EVENT_PATH ? JSON.parse(external_node_fs_.readFileSync(env.GITHUB_EVENT_PATH, "utf8")) : {};
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The event in \`GITHUB_EVENT_PATH\` cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function infoOf({ number, title = "", body, labels = [], user }) {
    return { number, title, body: body ?? "", labels: labels.map(({ name }) => name), author: user?.login };
}
/** A queue's event names its pull request only in a branch, and the description may hold the upgrade note. */
async function queuedRequest(headRef, api) {
    const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(headRef)?.[1];
    return number && api
        ? api.json("GET", `${api.repo}/pulls/${number}`).then(infoOf, () => undefined)
        : undefined;
}
function branchComparison(name, ref, { repository, before }) {
    const main = repository?.default_branch;
    if (ref !== `refs/heads/${main}` && name !== "schedule")
        return { branch: main ?? "HEAD" };
    if (name !== "push")
        return { missing: `a \`${name}\` run on the default branch has no change to compare` };
    return before && !/^0+$/.test(before)
        ? { commit: before }
        : { missing: "this is the first push to the default branch" };
}
const checkoutAdvice = (event, sha) => `On \`${event}\`, actions/checkout takes the default branch. Run shipgate on \`pull_request\`, or give the checkout \`ref: \${{ github.event.${sha} }}\`.`;
async function eventOf(env, payload, api) {
    const { GITHUB_EVENT_NAME: name = "", GITHUB_REF: ref = "" } = env;
    const { pull_request: pull, merge_group: group, workflow_run: run, issue, release } = payload;
    const plain = { kind: "change", isProposal: false, takesComments: false };
    if (pull) {
        if (payload.action === "closed")
            return { kind: "none", reason: "The pull request is closed." };
        const wrongCheckout = name === "pull_request_target" ? checkoutAdvice(name, "pull_request.head.sha") : undefined;
        // `base.sha` may be stale, so the branch is named instead.
        const against = { branch: pull.base.ref };
        return {
            kind: "change",
            request: infoOf(pull),
            isProposal: true,
            takesComments: true,
            head: pull.head.sha,
            wrongCheckout,
            against,
        };
    }
    if (group)
        return {
            ...plain,
            isProposal: true,
            request: await queuedRequest(group.head_ref, api),
            against: { commit: group.base_sha },
        };
    if (issue)
        return { kind: "issue", request: infoOf(issue) };
    if (payload.deleted || name === "delete" || (release && payload.action === "deleted"))
        return { kind: "none", reason: "This event is a deletion." };
    if (release)
        return { kind: "tag", tag: release.tag_name };
    if (run) {
        const against = { branch: payload.repository?.default_branch ?? "HEAD" };
        return { ...plain, head: run.head_sha, wrongCheckout: checkoutAdvice(name, "workflow_run.head_sha"), against };
    }
    if (ref.startsWith("refs/tags/"))
        return { kind: "tag", tag: ref.slice("refs/tags/".length) };
    return { ...plain, against: branchComparison(name, ref, payload) };
}

// EXTERNAL MODULE: ./build/hosts/github/job.js + 1 modules
var job = __webpack_require__(7896);
// EXTERNAL MODULE: ./build/hosts/github/pull-requests.js
var pull_requests = __webpack_require__(6206);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./build/hosts/github/releases.js



const MAX_BODY = 125_000;
/** Releases are listed newest first, so a draft for a fresh tag is near the top. */
const MAX_PAGES = 10;
/** Asking by tag finds only published releases. Of several drafts, the one that we wrote to before wins. */
async function findRelease(api, tag) {
    const published = await api.find(`${api.repo}/releases/tags/${encodeURIComponent(tag)}`);
    if (published)
        return published;
    let pages = 0;
    for await (const page of api.pages(`${api.repo}/releases`)) {
        const drafts = page.filter((release) => release.tag_name === tag);
        if (drafts.length > 0 || ++pages === MAX_PAGES)
            return drafts.find(({ body }) => body?.includes("<!-- shipgate:notes:")) ?? drafts[0];
    }
    return undefined;
}
/** Unless told, GitHub makes a backport the latest release. */
function latestField({ isLatest }, publishesStable) {
    return isLatest && !publishesStable ? {} : { make_latest: String(isLatest) };
}
async function update(api, release, request) {
    const body = request.body(release.body ?? "", MAX_BODY);
    const publishes = request.publish && release.draft;
    if (!publishes && (0,markers/* isSameText */.cZ)(body, release.body ?? ""))
        return release;
    const prerelease = release.prerelease || request.isPrerelease;
    // A draft that is updated without its tag loses it.
    const fields = {
        tag_name: request.tag,
        body,
        ...(publishes && { draft: false, prerelease }),
        ...latestField(request, publishes && !prerelease),
    };
    for (let attempt = 0; attempt < 2; attempt++) {
        const updated = await api.json("PATCH", `${api.repo}/releases/${release.id}`, fields);
        if (updated.tag_name === request.tag)
            return updated;
        await (0,promises_.setTimeout)(500);
    }
    throw new requests/* HostError */.dh("GitHub detached the draft from its tag. Choose the tag again on the release's page");
}
async function upsertRelease(api, request) {
    const { tag, name, publish, isPrerelease } = request;
    // `target_commitish` is left out: with it, a change to a workflow file makes GitHub refuse the job's token.
    const create = () => api.json("POST", `${api.repo}/releases`, {
        tag_name: tag,
        name,
        body: request.body("", MAX_BODY),
        draft: !publish,
        prerelease: isPrerelease,
        ...latestField(request, publish && !isPrerelease),
    });
    const look = () => findRelease(api, tag);
    const release = (await look()) ?? (await (0,requests/* createOnce */.Ur)(create, look));
    if (request.isBlocked && !release.draft)
        return { state: "left alone", url: release.html_url };
    const { draft, html_url: url } = await update(api, release, request);
    return { state: draft ? "draft" : "published", url };
}

;// CONCATENATED MODULE: ./build/hosts/github/index.js









function mendFor(permission, { pull_request: pull }) {
    const isFork = pull !== undefined && pull.head.repo?.full_name !== pull.base.repo?.full_name;
    return isFork
        ? `That needs \`${permission}: write\`, which a pull request from a fork does not get`
        : `Add \`${permission}: write\` to the job's \`permissions\``;
}
const serverOf = (env) => (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/$/, "");
function gitHubHost(env, payload, api, token) {
    const repositoryUrl = `${serverOf(env)}/${env.GITHUB_REPOSITORY}`;
    const required = () => {
        if (!api)
            throw new requests/* HostError */.dh("there is no token. Set the input `github-token`, or `SHIPGATE_GITHUB_TOKEN` for `shipgate ci`", 401, true);
        return api;
    };
    let shared;
    const comments = () => (shared ??= new Comments(required(), (permission) => mendFor(permission, payload)));
    return {
        flavour: "github",
        repositoryUrl,
        hasToken: api !== undefined,
        gitAccess: { serverUrl: serverOf(env), user: "x-access-token", token },
        maxCommentBytes: 64_000,
        event: () => eventOf(env, payload, api),
        linkTo: (commit, path, line) => `${repositoryUrl}/blob/${commit}/${(0,urls/* encodePath */.O)(path)}${line ? `#L${line}` : ""}`,
        upsertComment: async (on, key, body) => comments().upsert(on, key, body),
        suggest: async (request) => comments().suggest(request),
        async upsertRelease(request) {
            const client = required();
            return (0,requests/* needing */.hB)(mendFor("contents", payload), () => upsertRelease(client, request));
        },
        lookUp: api && (0,pull_requests.pullRequestLookup)(api),
    };
}
/** @param isAction Whether inputs come from `with:`, as against `SHIPGATE_` variables. */
function gitHubPlatform(env, isAction) {
    const repository = env.GITHUB_REPOSITORY;
    if (!repository)
        throw new errors/* UserError */.yo("`GITHUB_REPOSITORY` is not set. Outside GitHub Actions, run `shipgate check`.");
    const token = (0,job/* inputOf */.wg)(env, "github-token", isAction).value || (isAction ? undefined : env.GITHUB_TOKEN);
    const api = token ? new github_api.GitHubApi(env, repository, token, github_api.actionClient) : undefined;
    const host = gitHubHost(env, readPayload(env), api, token);
    return { host, job: new job/* GitHubJob */.Td(env, host.repositoryUrl, isAction, api) };
}


/***/ }),

/***/ 7896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Td: () => (/* binding */ GitHubJob),
  fz: () => (/* binding */ annotate),
  wg: () => (/* binding */ inputOf)
});

// UNUSED EXPORTS: inertLine

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./build/core/ci-options.js
var ci_options = __webpack_require__(1323);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/hosts/requests.js
var requests = __webpack_require__(4292);
;// CONCATENATED MODULE: ./build/hosts/github/check-run.js


const BATCH = 50;
/** GitHub allows 80 requests that create content a minute. */
const MAX_BATCHES = 40;
const MAX_SUMMARY_BYTES = 65_000;
const LEVELS = { error: "failure", warning: "warning", info: "notice" };
function asCheckAnnotation({ severity, title, message, place }) {
    const { path, line, endLine, column, endColumn } = place;
    return {
        path,
        start_line: line,
        end_line: endLine,
        ...(line === endLine && { start_column: column, end_column: Math.max(column, endColumn - 1) }),
        annotation_level: LEVELS[severity],
        title: (0,words/* clip */.$Q)(title, 255),
        message: (0,words/* clip */.$Q)(message, 4096),
    };
}
/** Puts the annotations that have a place on a check run, and returns those that it could not. */
async function publishCheckRun(api, conclusion, warn) {
    const { annotations, commit, key, passed, headline } = conclusion;
    const placed = annotations.filter(({ place }) => place);
    const text = { title: (0,words/* clip */.$Q)(headline, 255), summary: conclusion.summary(MAX_SUMMARY_BYTES) };
    const output = (from) => ({ ...text, annotations: placed.slice(from, from + BATCH).map(asCheckAnnotation) });
    let sent = 0;
    try {
        const name = key ? `shipgate report (${key})` : "shipgate report";
        const run = {
            name,
            head_sha: commit,
            status: "completed",
            conclusion: passed ? "success" : "failure",
            output: output(0),
        };
        const { id } = await api.json("POST", `${api.repo}/check-runs`, run);
        // Each update appends, so one whose answer is lost must not be repeated.
        for (sent = BATCH; sent < Math.min(placed.length, BATCH * MAX_BATCHES); sent += BATCH) {
            await api.send("PATCH", `${api.repo}/check-runs/${id}`, { output: output(sent) }, false);
        }
    }
    catch (error) {
        if (!(error instanceof requests/* HostError */.dh))
            throw error;
        // `checks: write` is an extra that most workflows do without.
        if (sent > 0)
            warn(`The check run lacks some annotations: ${error.message}.`);
    }
    const carried = new Set(placed.slice(0, sent));
    return annotations.filter((annotation) => !carried.has(annotation));
}

;// CONCATENATED MODULE: ./build/hosts/github/job.js








/** Past 1 MiB the runner drops the whole summary. */
const job_MAX_SUMMARY_BYTES = 1_000_000;
/** The runner shows this many of each level for a step. */
const MAX_COMMANDS = 10;
const COMMANDS = { error: core/* error */.z3, warning: core/* warning */.$e, info: core/* notice */.lm };
/** The runner obeys `::` after any leading blanks, and `##[` anywhere. A zero-width space breaks both. */
function inertLine(line) {
    return (0,terminal/* printable */.g$)(line)
        .replaceAll("##[", "##\u200b[")
        .replace(/^(\s*:):/, "$1\u200b:");
}
function annotate({ severity, title, message, place }) {
    const columns = place?.line === place?.endLine &&
        place && { startColumn: place.column, endColumn: Math.max(place.column, place.endColumn - 1) };
    const properties = {
        title: inertLine(title),
        ...(place && { file: inertLine(place.path), startLine: place.line, endLine: place.endLine, ...columns }),
    };
    COMMANDS[severity](inertLine((0,words/* clip */.$Q)(message, 4000)), properties);
}
function inputOf(env, name, isAction) {
    return isAction
        ? { value: core/* getInput */.V4(name), name }
        : { value: env[(0,ci_options/* variableFor */.S_)(name)]?.trim() ?? "", name: (0,ci_options/* variableFor */.S_)(name) };
}
class GitHubJob {
    checkout;
    scratch;
    standardReports = [];
    defaultRelease = "draft";
    fullReport;
    #env;
    #isAction;
    #api;
    #warnings = [];
    constructor(env, repositoryUrl, isAction, api) {
        this.#env = env;
        this.#isAction = isAction;
        this.#api = api;
        this.checkout = (isAction && env.GITHUB_WORKSPACE) || process.cwd();
        this.scratch = external_node_fs_.mkdtempSync(`${env.RUNNER_TEMP || external_node_os_.tmpdir()}/shipgate-`);
        this.fullReport = `The [job's log](${repositoryUrl}/actions/runs/${env.GITHUB_RUN_ID ?? ""}) has every new finding.`;
    }
    input(name) {
        return inputOf(this.#env, name, this.#isAction);
    }
    log(text) {
        core/* info */.pq(text.trimEnd().split("\n").map(inertLine).join("\n"));
    }
    warn(message) {
        this.#warnings.push({ severity: "warning", title: "shipgate", message });
    }
    async conclude(conclusion) {
        const { GITHUB_STEP_SUMMARY, GITHUB_OUTPUT } = this.#env;
        try {
            if (GITHUB_OUTPUT)
                for (const [name, value] of Object.entries(conclusion.outputs))
                    core/* setOutput */.uH(name, value ?? "");
            if (GITHUB_STEP_SUMMARY)
                external_node_fs_.appendFileSync(GITHUB_STEP_SUMMARY, conclusion.summary(job_MAX_SUMMARY_BYTES));
        }
        catch (error) {
            this.warn(`The outputs or the summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        const left = this.#api && conclusion.commit
            ? await publishCheckRun(this.#api, conclusion, (message) => this.warn(message))
            : conclusion.annotations;
        for (const severity of ["error", "warning", "info"]) {
            const due = [...this.#warnings, ...left].filter((annotation) => annotation.severity === severity);
            due.slice(0, MAX_COMMANDS).forEach(annotate);
        }
        return {};
    }
}


/***/ }),

/***/ 6206:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pullRequestLookup: () => (/* binding */ pullRequestLookup)
/* harmony export */ });
/* harmony import */ var _requests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4292);

const COMMITS_A_QUERY = 100;
const AUTHORS_A_QUERY = 25;
/** Each author costs a search, and a first release may have thousands. */
const MAX_AUTHORS = 200;
const FRAGMENT = `fragment brought on Commit { associatedPullRequests(first: 3) { nodes {
  number title body mergedAt author { __typename login } baseRepository { nameWithOwner } labels(first: 20) { nodes { name } }
} } }`;
function batches(items, size) {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
}
async function mergedRequests(api, commits) {
    const [owner, name] = api.repository.split("/");
    const found = new Map();
    for (const batch of batches(commits, COMMITS_A_QUERY)) {
        const fields = batch
            .map((commit, index) => `c${index}: object(oid: ${JSON.stringify(commit)}) { ...brought }`)
            .join("\n");
        const { repository } = await api.query(`query($owner: String!, $name: String!) { repository(owner: $owner, name: $name) {\n${fields}\n} }\n${FRAGMENT}`, { owner, name });
        if (!repository)
            throw new _requests_js__WEBPACK_IMPORTED_MODULE_0__/* .HostError */ .dh(`GitHub does not show ${api.repository} to this token`);
        for (const [index, commit] of batch.entries()) {
            // In a fork, a commit's pull request may be the parent repository's, whose numbers mean something else here.
            const own = (repository[`c${index}`]?.associatedPullRequests?.nodes ?? [])
                .filter((node) => node !== null)
                .filter((node) => node.mergedAt && node.baseRepository?.nameWithOwner.toLowerCase() === api.repository.toLowerCase())
                .sort((a, b) => a.mergedAt.localeCompare(b.mergedAt));
            if (own[0])
                found.set(commit, own[0]);
        }
    }
    return found;
}
/** `authorAssociation` stops saying "first" once the pull request is merged, so earlier ones are searched for. */
async function firstContributions(api, nodes) {
    const earliest = new Map();
    for (const node of nodes.toSorted((a, b) => b.mergedAt.localeCompare(a.mergedAt))) {
        if (node.author?.__typename === "User")
            earliest.set(node.author.login, node);
    }
    const firsts = new Set();
    for (const batch of batches([...earliest].slice(0, MAX_AUTHORS), AUTHORS_A_QUERY)) {
        const fields = batch.map(([login, { mergedAt }], index) => {
            const search = `repo:${api.repository} is:pr is:merged author:${login} merged:<=${mergedAt}`;
            return `a${index}: search(type: ISSUE, first: 1, query: ${JSON.stringify(search)}) { issueCount }`;
        });
        const counts = await api.query(`query {\n${fields.join("\n")}\n}`);
        // Exactly one, this one: none would mean that the search cannot see the author.
        for (const [index, [, { number }]] of batch.entries())
            if (counts[`a${index}`]?.issueCount === 1)
                firsts.add(number);
    }
    return firsts;
}
function pullRequestLookup(api) {
    return async (commits) => {
        const nodes = await mergedRequests(api, commits);
        // Titles and labels are worth having without the thanks.
        const firsts = await firstContributions(api, [...nodes.values()]).catch(() => new Set());
        const infoOf = ({ number, title, body, labels, author }) => ({
            number,
            title,
            body,
            labels: labels?.nodes.map(({ name }) => name) ?? [],
            author: author ? author.login + (author.__typename === "Bot" ? "[bot]" : "") : undefined,
            firstContribution: firsts.has(number),
        });
        return new Map([...nodes].map(([commit, node]) => [commit, infoOf(node)]));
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
