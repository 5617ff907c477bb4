export const id = 9546;
export const ids = [9546];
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

/***/ 4292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   dh: () => (/* binding */ HostError),
/* harmony export */   hB: () => (/* binding */ needing),
/* harmony export */   jI: () => (/* binding */ Api)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);



class HostError extends Error {
    /** 0 when no answer came. */
    status;
    /** The token may not do this, as against a fault that may pass. */
    isRefusal;
    constructor(message, status = 0, isRefusal = false) {
        super(message);
        this.status = status;
        this.isRefusal = isRefusal;
    }
}
const PATIENCE = { timeoutMs: 20_000, maxWaitMs: 130_000, wait: node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout };
const MAX_ATTEMPTS = 3;
/** Whatever the host put in an error's body: text, a message, or lists of either. */
function wordsOf(data) {
    if (typeof data === "string")
        return data.trimStart().startsWith("<") ? "" : data.trim();
    if (typeof data !== "object" || data === null)
        return "";
    const { message, error, errors, code } = data;
    const known = [message, error, errors, code].filter((part) => part !== undefined);
    return (known.length > 0 ? known : Object.values(data)).map(wordsOf).filter(Boolean).join("; ");
}
/** How long a rate limit asks us to wait; `undefined` when the reply is no rate limit. */
function rateLimitWait({ status, headers, data }, attempt) {
    if (status !== 403 && status !== 429)
        return undefined;
    const after = Number(headers["retry-after"] ?? NaN);
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers["x-ratelimit-reset"] ?? headers["ratelimit-reset"] ?? NaN);
    const remaining = headers["x-ratelimit-remaining"] ?? headers["ratelimit-remaining"];
    if (String(remaining) === "0" && reset > 0)
        return Math.max(0, reset * 1000 - Date.now()) + 1000;
    return status === 429 || /rate limit/i.test(wordsOf(data)) ? 60_000 * attempt : undefined;
}
/** A host's API, with a time-out, patience for rate limits, and no write that is repeated blindly. */
class Api {
    #name;
    #transport;
    #secrets;
    #patience;
    #waited = 0;
    /** Once the host is down or our quota is spent, later requests fail at once. */
    #outage;
    constructor(name, transport, secrets, patience = {}) {
        this.#name = name;
        this.#transport = transport;
        this.#secrets = secrets.filter((secret) => secret !== undefined).filter((secret) => secret !== "");
        this.#patience = { ...PATIENCE, ...patience };
    }
    #error(words, status = 0, isRefusal = false) {
        const safe = this.#secrets.reduce((text, secret) => text.replaceAll(secret, "***"), words);
        return new HostError((0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(`${this.#name} ${safe}`, 300).replace(/\.$/, ""), status, isRefusal);
    }
    async #once(method, path, body) {
        const { timeoutMs } = this.#patience;
        const signal = AbortSignal.timeout(timeoutMs);
        try {
            return await this.#transport(method, path, body, signal);
        }
        catch (error) {
            if (!signal.aborted)
                return this.#error(`could not be reached: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
            throw (this.#outage = this.#error(`did not answer within ${timeoutMs / 1000} seconds`));
        }
    }
    /** @param repeatable Whether doing it twice is the same as doing it once. */
    async send(method, path, body, repeatable = method !== "POST") {
        if (this.#outage)
            throw this.#outage;
        for (let attempt = 1;; attempt++) {
            const reply = await this.#once(method, path, body);
            const failed = reply instanceof HostError;
            if (!failed && reply.status < 300)
                return reply;
            const limited = failed ? undefined : rateLimitWait(reply, attempt);
            if (limited !== undefined) {
                // A limited request was not carried out, so even a write may be sent again.
                if (attempt === MAX_ATTEMPTS || (this.#waited += limited) > this.#patience.maxWaitMs) {
                    throw (this.#outage = this.#error("has rate-limited this token. Run the job again later", 429));
                }
                await this.#patience.wait(limited);
                continue;
            }
            const words = failed ? "" : wordsOf(reply.data);
            const error = failed
                ? reply
                : this.#error(`answered ${reply.status}${words && ` (${words})`}`, reply.status, [401, 403, 404].includes(reply.status));
            if (!repeatable || (!failed && reply.status < 500))
                throw error;
            if (attempt === MAX_ATTEMPTS)
                throw (this.#outage = error);
            await this.#patience.wait(250 * 4 ** (attempt - 1));
        }
    }
    async json(method, path, body, repeatable) {
        const { data } = await this.send(method, path, body, repeatable);
        if (typeof data !== "object" || data === null)
            throw this.#error("gave an answer that is not JSON");
        return data;
    }
    /** `undefined` for a 404. */
    async find(path) {
        try {
            return await this.json("GET", path);
        }
        catch (error) {
            if (error instanceof HostError && error.status === 404)
                return undefined;
            throw error;
        }
    }
    /** Pages are asked for by number: the address in a `Link` header may name another host than the one we called. */
    async *pages(path) {
        for (let page = 1; page > 0;) {
            const { data, headers } = await this.send("GET", `${path}${path.includes("?") ? "&" : "?"}per_page=100&page=${page}`);
            if (!Array.isArray(data))
                throw this.#error("gave an answer that is not a list");
            yield data;
            const next = Number(headers["x-next-page"] ?? (String(headers.link).includes('rel="next"') ? page + 1 : 0));
            page = next > page && data.length > 0 ? next : 0;
        }
    }
    async all(path) {
        const items = [];
        for await (const page of this.pages(path))
            items.push(...page);
        return items;
    }
}
/** Adds the way out to a refusal. */
async function needing(mend, work) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof HostError) || !error.isRefusal)
            throw error;
        throw new HostError(`${error.message}. ${mend.replace(/\.$/, "")}`, error.status, true);
    }
}
/** Creates something once. If the answer is lost or says that it exists, looks for it instead of trying again. */
async function createOnce(create, look) {
    try {
        return await create();
    }
    catch (error) {
        if (!(error instanceof HostError) || error.isRefusal)
            throw error;
        const found = await look().catch(() => undefined);
        if (found === undefined)
            throw error;
        return found;
    }
}


/***/ })

};
