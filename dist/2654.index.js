export const id = 2654;
export const ids = [2654,5583];
export const modules = {

/***/ 1323:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S_: () => (/* binding */ variableFor),
/* harmony export */   bE: () => (/* binding */ CI_INPUTS)
/* harmony export */ });
/* unused harmony export CI_OUTPUTS */
/* harmony import */ var _settings_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9568);

/** The inputs of the Action and of the component. `action.yml`, the templates and the docs are made from these. */
const CI_INPUTS = {
    task: {
        type: "choice",
        choices: ["auto", "check", "release-notes", "generate", "criteria", "test-cases"],
        default: "auto",
        help: "What to do. `auto` writes release notes for a tag, and checks everything else.",
    },
    paths: { type: "list", help: "Files, folders or patterns to check, one a line. Default: all." },
    "working-directory": { type: "string", help: "The folder to work from. Default: the checkout." },
    config: { type: "string", help: "A settings file to use in place of `.shipgate.yml`." },
    "config-from": {
        type: "choice",
        choices: ["head", "base"],
        default: "head",
        help: "Which side's settings hold. With `base`, a change cannot relax its own gate.",
    },
    ..._settings_options_js__WEBPACK_IMPORTED_MODULE_0__/* .GATE_OPTIONS */ .FF,
    comment: _settings_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOST_OPTIONS */ .A.comment,
    "comment-key": {
        type: "string",
        help: "Tells this job's comment from those of other jobs, as in a matrix. Default: the working directory.",
    },
    suggestions: _settings_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOST_OPTIONS */ .A.suggestions,
    reports: { type: "list", help: "More reports to write, one `FORMAT=FILE` a line." },
    release: _settings_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HOST_OPTIONS */ .A.release,
    "overwrite-notes": {
        type: "boolean",
        default: false,
        help: "Replace our block of a release body even if a person has edited it.",
    },
    tag: { type: "string", help: "The tag to write release notes for. Default: the one that was pushed." },
    "release-path": { type: "string", help: "In a monorepo, the folder whose commits the release notes cover." },
    spec: { type: "string", help: "A YAML or JSON file of options for the release notes or a generator." },
};
const CI_OUTPUTS = {
    status: "`passed`, `failed` or `skipped`.",
    errors: "How many errors there are, old and new.",
    warnings: "How many warnings there are, old and new.",
    infos: "How many hints there are, old and new.",
    "new-errors": "How many errors the change brings.",
    "new-warnings": "How many warnings the change brings.",
    "new-infos": "How many hints the change brings.",
    fixed: "How many findings the change ends.",
    "report-file": "The path of the JSON report.",
    readiness: "The worst readiness gate: `ready`, `review` or `blocker`.",
    "comment-url": "The address of the comment, if there is one.",
    notes: "The release notes, as Markdown. Not on GitLab, whose dotenv files hold single lines.",
    "notes-file": "The path of a file with the release notes.",
    "previous-tag": "The tag that the notes start after; empty for a first release.",
    "next-version": "The version that the changes imply.",
    "release-url": "The address of the release, if it was written.",
};
/** The variable that carries an input to `shipgate ci`, or an output from it. */
const variableFor = (name) => `SHIPGATE_${name.toUpperCase().replaceAll("-", "_")}`;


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

/***/ 5583:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   mB: () => (/* binding */ splitCode),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table),
/* harmony export */   xR: () => (/* binding */ tableCell)
/* harmony export */ });
/* unused harmony exports escapeMarkdownLines, rawTable */
/** GitHub stops seeing a code span in very long runs of backticks, which would expose the content. */
const LONGEST_DELIMITER = 16;
const UNPRINTABLE = /[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const LINE_BREAK = /\r\n|[\n\v\f\r\u2028\u2029]/g;
const oneLine = (text) => text.replace(LINE_BREAK, " ").replace(UNPRINTABLE, "");
/** Cuts a line at its code spans, pairing runs of backticks as CommonMark does. */
function splitCode(line) {
    if (!line.includes("`"))
        return [{ text: line, isCode: false }];
    const runs = [...line.matchAll(/`+/g)].map((match) => ({ start: match.index, length: match[0].length }));
    const closers = [];
    const nextOfLength = new Map();
    for (let index = runs.length - 1; index >= 0; index--) {
        const { length } = runs[index];
        closers.push(length <= LONGEST_DELIMITER ? nextOfLength.get(length) : undefined);
        nextOfLength.set(length, index);
    }
    closers.reverse();
    const pieces = [];
    let copied = 0;
    for (let index = 0; index < runs.length; index++) {
        const closer = closers[index];
        if (closer === undefined)
            continue;
        const { start, length } = runs[index];
        const end = runs[closer].start + length;
        pieces.push({ text: line.slice(copied, start), isCode: false }, { text: line.slice(start, end), isCode: true });
        [copied, index] = [end, closer];
    }
    pieces.push({ text: line.slice(copied), isCode: false });
    return pieces.filter((piece) => piece.text !== "");
}
/** Any text as one code span, on one line. */
function codeSpan(text) {
    const content = oneLine(text).replace(/`{15}(?=`)/g, "$&\u200b") || " ";
    const taken = new Set(content.match(/`+/g));
    let delimiter = "`";
    while (taken.has(delimiter))
        delimiter += "`";
    const padding = content.trim() !== "" && /^[` ]|[` ]$/.test(content) ? " " : "";
    return delimiter + padding + content + padding + delimiter;
}
/** Both hosts find mentions and addresses after parsing, so a backslash does not stop them; a code span does. */
const COMES_ALIVE = /@[^\s@]|:\/\/|www\./i;
const MARKUP = /[`<*[\]|~$]|&(?=#?\w{1,32};)|\\(?![a-z\d])|(?<![a-z\d])_|_(?![a-z\d])|\{(?=[+-])/gi;
const ENTITIES = { "`": "&#96;", "<": "&lt;", "&": "&amp;" };
function quoteLiveWords(text) {
    if (!COMES_ALIVE.test(text))
        return [{ text, isCode: false }];
    return text.split(/(\s+)/).flatMap((word) => {
        if (!COMES_ALIVE.test(word))
            return [{ text: word, isCode: false }];
        const start = word.search(/[^("']/);
        let end = word.length;
        while (`.,;:!?)"'`.includes(word[end - 1]))
            end--;
        return [
            { text: word.slice(0, start), isCode: false },
            { text: codeSpan(word.slice(start, end)), isCode: true },
            { text: word.slice(end), isCode: false },
        ];
    });
}
/** Most lines are plain words, which need no work. */
const HARMLESS = /^(?!.*(?:www\.|:\/\/))[a-z](?:[a-z\d ,.:;'"()/=+#%!?>-]|_(?<=[a-z\d]_)(?=[a-z\d]))*(?<! )$/i;
function escapeLine(text, inCode) {
    if (text.length < 1000 && HARMLESS.test(text))
        return text;
    const pieces = splitCode(oneLine(text).trim()).flatMap((piece) => piece.isCode ? piece : quoteLiveWords(piece.text));
    let line = "";
    let afterCode = false;
    for (const piece of pieces) {
        if (piece.text === "")
            continue;
        // Two spans that touch would read as one longer run of backticks.
        if (piece.isCode)
            line += (afterCode ? "&#8203;" : "") + inCode(piece.text);
        else
            line += piece.text.replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`);
        afterCode = piece.isCode;
    }
    // What would open a block, or be a GitLab quick action, at the start of a line.
    return line.replace(/^(?:[>+=/-]|#(?=#*(?:\s|$))|:(?=[-:]))/, "\\$&").replace(/^(\d{1,9})([.)])(?=\s|$)/, "$1\\$2");
}
/**
 * Plain text as one line of Markdown that GitHub and GitLab show as written. Code spans are kept, mentions and
 * addresses become code spans, and `#123` still refers to its issue. For a table, use `table`.
 */
function escapeMarkdown(text) {
    return escapeLine(text, (span) => span);
}
/** Like `escapeMarkdown`, but keeps lines and paragraphs. */
function escapeMarkdownLines(text) {
    return text.trim().split(LINE_BREAK).map(escapeMarkdown).join("\n");
}
/** A table splits its rows before it looks for code spans, so their pipes need escaping too. */
function tableCell(text) {
    // Parsers disagree on whether a backslash before ours cancels it, so the two are kept apart.
    return escapeLine(text, (span) => span.replaceAll("\\|", "\\\u200b|").replaceAll("|", "\\|"));
}
/** A table of cells that are Markdown already, each made by `tableCell` or from trusted text. */
function rawTable(header, rows) {
    return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
/** A table of plain text. */
function table(header, rows) {
    return rawTable(header.map(tableCell), rows.map((cells) => cells.map(tableCell)));
}
/** A code block that its content cannot close. */
function fence(text, language = "") {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    // A fence counts for at most 255 characters on GitHub, so a longer run is broken up instead.
    const content = longest < 200 ? text : text.replace(/`{199}(?=`)/g, "$&\u200b");
    const delimiter = "`".repeat(Math.min(longest + 1, 200));
    const lines = [delimiter + language.replace(/[^\w:+-]/g, ""), ...content.replace(/\r?\n$/, "").split(/\r\n?|\n/)];
    // Older GitLab finds quick actions by pattern, in the first column. An indented fence shows the same content.
    const indent = lines.some((line) => line.startsWith("/")) ? " " : "";
    return [...lines, delimiter].map((line) => indent + line).join("\n");
}
/** A link to an address that we made. The label is plain text. */
function link(label, url) {
    const target = url.replace(/[\0- ()<>\\|`"]/g, (c) => `%${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
    return `[${escapeMarkdown(label)}](${target})`;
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

/***/ 4601:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   aF: () => (/* binding */ keepFile),
/* harmony export */   dg: () => (/* binding */ confined),
/* harmony export */   hT: () => (/* binding */ skipped),
/* harmony export */   uL: () => (/* binding */ tolerating)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2807);
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5583);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3627);
/* harmony import */ var _hosts_requests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4292);
/* harmony import */ var _repo_root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9373);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1922);








function skipped(job, reason) {
    const headline = `Skipped: ${reason}`;
    job.log(headline);
    const annotations = [{ severity: "info", title: "shipgate", message: headline }];
    return {
        passed: true,
        headline,
        annotations,
        summary: () => `${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)(`shipgate skipped this run. ${reason}`)}\n`,
        outputs: { status: "skipped" },
    };
}
/** What tells one job's comment and check run from another's. */
const keyOf = ({ inputs, workspace }) => inputs["comment-key"] ?? (workspace.folder === "." ? "" : workspace.folder);
/** Reporting is an extra: when the host fails, the job says so and goes on. Gives the error in place of the result. */
async function tolerating(job, loss, work, lossIfRefused = loss) {
    try {
        return await work();
    }
    catch (error) {
        if (!(error instanceof _hosts_requests_js__WEBPACK_IMPORTED_MODULE_3__/* .HostError */ .dh))
            throw error;
        job.warn(`${error.isRefusal ? lossIfRefused : loss}: ${error.message}.`);
        return error;
    }
}
/** Refuses a path in the checkout that a link in the repository would lead elsewhere. Gives the absolute path. */
function confined(job, folder, name) {
    const target = node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(folder, name);
    const checkout = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(job.checkout);
    if ((0,_repo_root_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(checkout, target) === undefined && (0,_repo_root_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(job.checkout, target) === undefined)
        return target;
    let existing = target;
    while (!node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(existing))
        existing = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(existing);
    const real = (0,_repo_root_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeTo */ .Mf)(checkout, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(existing));
    if (real === undefined || /(?:^|\/)\.git(?:\/|$)/i.test(real))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(name)} is a link that leads out of the repository.`);
    return target;
}
/** Writes one of the job's own files, and gives its path as a later step would use it. */
function keepFile(job, name, content) {
    const target = confined(job, job.scratch, name);
    (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutput */ .zh)(target, content);
    // A later GitLab job has its checkout somewhere else.
    return job.scratch === job.checkout ? name : target;
}


/***/ }),

/***/ 2654:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ runCi),
/* harmony export */   t: () => (/* binding */ platformOf)
/* harmony export */ });
/* harmony import */ var _core_ci_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1323);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2807);
/* harmony import */ var _core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4690);
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5583);
/* harmony import */ var _report_check_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(492);
/* harmony import */ var _repo_root_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9373);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5038);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4601);








const TASKS = {
    check: async () => (await Promise.all(/* import() */[__webpack_require__.e(1634), __webpack_require__.e(8652), __webpack_require__.e(3483), __webpack_require__.e(879)]).then(__webpack_require__.bind(__webpack_require__, 879))).checkTask,
    "release-notes": async () => (await Promise.all(/* import() */[__webpack_require__.e(1634), __webpack_require__.e(8652), __webpack_require__.e(9191), __webpack_require__.e(5057)]).then(__webpack_require__.bind(__webpack_require__, 5057))).releaseTask,
};
async function platformOf(env, isAction = false) {
    if (!isAction && env.GITLAB_CI)
        return (await __webpack_require__.e(/* import() */ 12).then(__webpack_require__.bind(__webpack_require__, 12))).gitLabPlatform(env);
    if (isAction || env.GITHUB_ACTIONS)
        return (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(6421), __webpack_require__.e(2514)]).then(__webpack_require__.bind(__webpack_require__, 2514))).gitHubPlatform(env, isAction);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo("`shipgate ci` runs in a GitHub Actions or GitLab CI job. Elsewhere, run `shipgate check --base BRANCH`.");
}
function readInputs(job) {
    const given = Object.keys(_core_ci_options_js__WEBPACK_IMPORTED_MODULE_0__/* .CI_INPUTS */ .bE).map((key) => [key, job.input(key).value]);
    const { values, faults } = (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveOptions */ .$)(_core_ci_options_js__WEBPACK_IMPORTED_MODULE_0__/* .CI_INPUTS */ .bE, Object.fromEntries(given.filter(([, value]) => value !== "")));
    if (faults[0])
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo((0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFault */ .Q)(faults[0], job.input(faults[0].key).name));
    (0,_report_check_index_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReportList */ .AU)(values.reports);
    return values;
}
function taskFor({ task, tag }, event) {
    if (task !== "auto")
        return task;
    return event.kind === "tag" || tag !== undefined ? "release-notes" : "check";
}
async function perform({ host, job }) {
    const inputs = readInputs(job);
    const event = await host.event();
    if (event.kind === "none" && inputs.tag === undefined)
        return (0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .skipped */ .hT)(job, event.reason);
    const folder = (0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .confined */ .dg)(job, job.checkout, inputs["working-directory"] ?? ".");
    // A container's user is often not the one that made the checkout.
    const gitSettings = [`safe.directory=${(0,_repo_root_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryRoot */ .Hn)(folder) ?? folder}`];
    const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .Workspace */ .a(folder, { config: inputs.config, gitSettings });
    const task = await TASKS[taskFor(inputs, event)]();
    return task({ host, job, event, inputs, workspace });
}
function failure(error) {
    const headline = (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .describeFailure */ .Ic)(error);
    const annotations = [{ severity: "error", title: "shipgate could not run", message: headline }];
    const summary = () => `### ❌ shipgate could not run\n\n${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkdown */ .FV)(headline)}\n`;
    return { passed: false, headline, annotations, summary, outputs: { status: "failed" } };
}
/** Does a CI job's work and reports it. Rejects when it could not run, after telling the job. */
async function runCi(platform) {
    const { job } = platform;
    const conclude = async (conclusion) => {
        for (const [name, content] of Object.entries(await job.conclude(conclusion)))
            (0,_context_js__WEBPACK_IMPORTED_MODULE_6__/* .keepFile */ .aF)(job, name, content);
        return conclusion.passed;
    };
    const conclusion = await perform(platform).catch(async (error) => {
        await conclude(failure(error));
        throw error;
    });
    return conclude(conclusion);
}


/***/ })

};
