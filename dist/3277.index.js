export const id = 3277;
export const ids = [3277,5583];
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

/***/ 6783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  releaseNotesCommand: () => (/* binding */ releaseNotesCommand)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/gate.js
var gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/settings-options.js + 1 modules
var settings_options = __webpack_require__(9568);
;// CONCATENATED MODULE: ./build/hosts/lookup.js
/** The project that a git remote names, if it is on `server`. */
function projectOn(server, remote) {
    const [, host, path] = /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?([^:/]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(remote) ?? [];
    if (!URL.canParse(server) || path === undefined)
        return undefined;
    const { hostname, pathname } = new URL(server);
    const prefix = pathname.replace(/^\/|\/?$/g, "");
    if (host?.toLowerCase() !== hostname)
        return undefined;
    return prefix !== "" && path.startsWith(`${prefix}/`) ? path.slice(prefix.length + 1) : path;
}
/** For the command. A token goes only to the server that the environment names, and only if `origin` is there. */
async function lookupFor(originOf, env) {
    const gitHubToken = env.SHIPGATE_GITHUB_TOKEN || env.GITHUB_TOKEN || env.GH_TOKEN;
    if (!gitHubToken && !env.SHIPGATE_GITLAB_TOKEN)
        return undefined;
    const remote = originOf();
    const server = env.GITHUB_SERVER_URL || "https://github.com";
    const repository = projectOn(server, remote);
    if (gitHubToken && repository && /^[\w.-]+\/[\w.-]+$/.test(repository)) {
        const [{ GitHubApi, plainClient }, { pullRequestLookup }] = await Promise.all([
            __webpack_require__.e(/* import() */ 9546).then(__webpack_require__.bind(__webpack_require__, 9546)),
            __webpack_require__.e(/* import() */ 6206).then(__webpack_require__.bind(__webpack_require__, 6206)),
        ]);
        const enterprise = new URL(server).hostname === "github.com" ? undefined : `${server.replace(/\/$/, "")}/api/v3`;
        const addresses = { ...env, GITHUB_API_URL: env.GITHUB_API_URL || enterprise };
        return pullRequestLookup(new GitHubApi(addresses, repository, gitHubToken, plainClient));
    }
    if (!env.SHIPGATE_GITLAB_TOKEN)
        return undefined;
    const [{ gitLabApi, projectPath, serverOf }, { mergeRequestLookup }] = await Promise.all([
        __webpack_require__.e(/* import() */ 7122).then(__webpack_require__.bind(__webpack_require__, 7122)),
        __webpack_require__.e(/* import() */ 2917).then(__webpack_require__.bind(__webpack_require__, 2917)),
    ]);
    const project = projectOn(serverOf(env), remote);
    return project === undefined
        ? undefined
        : mergeRequestLookup(gitLabApi(env, "private-token", env.SHIPGATE_GITLAB_TOKEN), projectPath(project));
}

// EXTERNAL MODULE: ./build/report/draft/index.js
var report_draft = __webpack_require__(2091);
// EXTERNAL MODULE: ./build/report/gates-text.js
var gates_text = __webpack_require__(3863);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/core/text/encoding.js
var text_encoding = __webpack_require__(9131);
// EXTERNAL MODULE: ./build/core/text/source-file.js
var source_file = __webpack_require__(8934);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/version.js
var release_notes_version = __webpack_require__(7374);
;// CONCATENATED MODULE: ./build/engines/release-notes/changelog.js

const VERSION_HEADING = /^#{1,3} +(?:\[|Version |Release )?v?(\d[\w.+-]*)/i;
const LINK_DEFINITION = /^\[[^\]]+\]: /;
/** The headings outside code blocks and comments, and where the link definitions that end the file begin. */
function outline(raw) {
    const headings = [];
    let closer;
    let start = 0;
    let definitions;
    for (const line of raw.split(/(?<=\n)/)) {
        const level = /^(#{1,3}) /.exec(line)?.[1]?.length;
        if (closer)
            closer = (closer === "-->" ? line.includes(closer) : line.trimStart().startsWith(closer)) ? undefined : closer;
        else if (line.startsWith("<!--") && !line.includes("-->"))
            closer = "-->";
        else if (level) {
            const version = VERSION_HEADING.exec(line)?.[1];
            // A third-level heading belongs to its release, unless it is one itself.
            if (level < 3 || (0,release_notes_version/* parseVersion */.ot)(version ?? "")?.numbers.length === 3)
                headings.push({ start, level, version });
        }
        else
            closer = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
        if (LINK_DEFINITION.test(line))
            definitions ??= start;
        else if (line.trim() !== "" && !line.startsWith("<!--"))
            definitions = undefined;
        start += line.length;
    }
    return { headings, end: definitions ?? raw.length };
}
/** Adds or replaces one version's section. Every other character stays, and new lines end as the file's do. */
function updateChangelog(raw, version, section) {
    if (raw.trim() === "")
        return `# Changelog\n\n${section}`;
    const eol = /\r?\n/.exec(raw)?.[0] ?? "\n";
    const { headings, end } = outline(raw);
    const label = version.replace(/^v(?=\d)/, "");
    const own = (0,release_notes_version/* parseVersion */.ot)(label);
    const isLower = ({ version: text }) => {
        const other = (0,release_notes_version/* parseVersion */.ot)(text ?? "");
        return other !== undefined && (!own || (0,release_notes_version/* compareVersions */.Zy)(other, own) < 0);
    };
    const index = headings.findIndex((heading) => heading.version === label || raw.startsWith(`## [${label}]`, heading.start));
    const from = (headings[index] ?? headings.find(isLower))?.start ?? end;
    const endsSection = (heading) => heading.version || heading.level <= headings[index].level;
    const to = index < 0 ? from : (headings.slice(index + 1).find(endsSection)?.start ?? end);
    const [before, after] = [raw.slice(0, from), raw.slice(to)];
    const gap = index >= 0 || before === "" || /\n\r?\n$/.test(before.slice(-3)) ? "" : before.endsWith("\n") ? eol : eol + eol;
    return before + gap + section.replaceAll("\n", eol) + (after === "" ? "" : eol) + after;
}

;// CONCATENATED MODULE: ./build/tasks/release-notes/changelog.js







/** The bytes of a changelog file with this release's section in it. A missing file is started. */
function changelogWith(name, notes) {
    // The Unreleased section is written by people, and is never ours to replace.
    if (notes.version === "") {
        throw new errors/* UserError */.yo(`A changelog section needs a version. Give \`--tag\`, or \`--version ${notes.nextVersion}\`.`);
    }
    const { raw, encoding, bom } = external_node_fs_.existsSync(name) ? (0,files/* readInput */.R5)(name) : new source_file/* SourceFile */.s(name, "");
    try {
        return (0,text_encoding/* encode */.l)({ raw: updateChangelog(raw, notes.version, notes.changelogSection()), encoding, bom });
    }
    catch (error) {
        throw error instanceof errors/* UnreadableFile */.ie
            ? new errors/* UserError */.yo(`${(0,words/* quote */.hD)(name)} cannot be updated: ${error.message}.`)
            : error;
    }
}

// EXTERNAL MODULE: ./build/tasks/release-notes/index.js + 4 modules
var release_notes = __webpack_require__(3543);
// EXTERNAL MODULE: ./build/tasks/workspace.js + 1 modules
var tasks_workspace = __webpack_require__(5038);
// EXTERNAL MODULE: ./build/cli/console.js
var console = __webpack_require__(1632);
// EXTERNAL MODULE: ./build/cli/flags.js
var cli_flags = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/cli/release-notes.js













const FLAGS = {
    tag: {
        type: "string",
        placeholder: "TAG",
        help: "The release. By default the tag at HEAD, or else unreleased work.",
    },
    from: { type: "string", placeholder: "REF", help: "Start after this ref, in place of the previous tag." },
    to: { type: "string", placeholder: "REF", help: "End at this ref. Default: `HEAD`." },
    path: { type: "string", placeholder: "DIR", help: "Only the commits that touch this folder." },
    input: {
        type: "string",
        placeholder: "FILE",
        help: "Read the changes from a file, or `-` for stdin, and not from git.",
    },
    source: release_notes/* SOURCE_OPTION */.AR,
    spec: {
        type: "string",
        placeholder: "FILE",
        help: "The options from `--title` on, as YAML or JSON. Flags win over it.",
    },
    config: { type: "string", placeholder: "FILE", help: "A settings file to use in place of `.shipgate.yml`." },
    changelog: { type: "string", placeholder: "FILE", help: "Add or replace this version's section of a changelog." },
    format: {
        type: "choice",
        choices: report_draft/* DRAFT_FORMATS */.D,
        help: "`text` is the notes, `csv` their ledger and `review-csv` their review; the others hold all three. Default: by the name of `--output`, or `text`.",
    },
    output: { type: "string", placeholder: "FILE", help: "Write to this file." },
    "fail-on-readiness": settings_options/* GATE_OPTIONS */.FF["fail-on-readiness"],
    ...release_notes/* NOTES_OPTIONS */.RX,
};
function refuseConflicts(flags, hasSource) {
    const ranged = ["tag", "from", "to", "path"].find((key) => flags[key] !== undefined);
    if (flags.input !== undefined && ranged)
        throw new errors/* UserError */.yo(`\`--input\` reads no history, so it cannot take \`--${ranged}\`.`);
    if (flags.input === undefined && hasSource)
        throw new errors/* UserError */.yo("`--source` describes a file. Name it with `--input`.");
    if (flags.tag !== undefined && flags.to !== undefined)
        throw new errors/* UserError */.yo("`--tag` and `--to` both end the range. Use one.");
    if (flags.input === files/* STDIN */.TF && flags.spec === files/* STDIN */.TF)
        throw new errors/* UserError */.yo("`--input` and `--spec` cannot both read stdin.");
    if (flags.changelog !== undefined && flags.changelog === flags.output) {
        throw new errors/* UserError */.yo("`--output` would replace the file that `--changelog` updates. Name another.");
    }
}
async function deliver(draft, flags) {
    const output = flags.output === "-" ? undefined : flags.output;
    const named = ["docx", "csv", "json"].find((known) => output?.toLowerCase().endsWith(`.${known}`));
    const format = flags.format ?? named ?? "text";
    if (output === undefined && format === "docx" && process.stdout.isTTY) {
        throw new errors/* UserError */.yo("A DOCX file cannot be shown on a terminal. Name a file with `--output`.");
    }
    (0,console/* emit */.Ic)(await (0,report_draft/* renderDraft */.W)(draft, format), output);
    if (output === undefined && (format === "json" || format === "markdown"))
        return;
    // Most warnings are also a gate's evidence, and are said once.
    const saidByGates = draft.gates.map((gate) => `${gate.evidence} ${gate.action}`).join("\n");
    const warnings = draft.warnings.filter((warning) => !saidByGates.includes(warning));
    (0,console/* say */.cv)(...(0,gates_text/* reviewAsText */.K)({ ...draft, warnings }, (0,console/* stderrPaint */.Hm)()));
}
const releaseNotesCommand = {
    usage: [
        "[--tag TAG | --from REF --to REF] [--path DIR] [FLAGS]",
        "--input FILE [--source prefixed|conventional|plain] [FLAGS]",
    ],
    flags: FLAGS,
    async run(args) {
        const { values: flags, given, positionals } = (0,cli_flags/* parseFlags */.b)(FLAGS, args);
        (0,cli_flags/* refuseExtra */.p)(positionals, 0);
        refuseConflicts(flags, "source" in given);
        const workspace = new tasks_workspace/* Workspace */.a(process.cwd(), { config: flags.config });
        const { releaseNotes: settings, values } = await workspace.settings();
        const spec = {
            ...(flags.spec === undefined ? {} : (await (0,files/* readSpec */.Ot)(flags.spec)).data),
            ...Object.fromEntries(Object.entries(given).filter(([key]) => key in release_notes/* NOTES_OPTIONS */.RX)),
        };
        const { tag, from, to, path } = flags;
        const fromHistory = async (git = (0,release_notes/* gitIn */.uM)(workspace.cwd)) => {
            const lookUp = await lookupFor(() => git.ask(["config", "--get", "remote.origin.url"]) ?? "", process.env);
            return (0,release_notes/* releaseNotes */.fk)({ git, tag, from, to, path, spec, settings, lookUp });
        };
        const notes = flags.input === undefined
            ? await fromHistory()
            : (0,release_notes/* notesFromText */.Hj)((0,files/* readInput */.R5)(flags.input), flags.source, spec, settings);
        const { gates } = notes.draft;
        if (flags.changelog !== undefined) {
            const isBlocked = (0,gate/* worstStatus */.A4)(gates) === "blocker";
            if (!isBlocked)
                (0,files/* writeOutput */.zh)(flags.changelog, changelogWith(flags.changelog, notes));
            (0,console/* say */.cv)((0,terminal/* printable */.g$)(isBlocked ? `${flags.changelog} is unchanged, because of the blockers.` : `Updated ${flags.changelog}.`));
        }
        await deliver(notes.draft, flags);
        return (0,gate/* failingGates */.Vy)(gates, flags["fail-on-readiness"] ?? values["fail-on-readiness"] ?? "blocker").length > 0
            ? 1
            : 0;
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


/***/ }),

/***/ 3543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RX: () => (/* reexport */ options.NOTES_OPTIONS),
  AR: () => (/* reexport */ options.SOURCE_OPTION),
  uM: () => (/* reexport */ gitIn),
  KH: () => (/* reexport */ release_notes_version/* isReleaseTag */.KH),
  Hj: () => (/* reexport */ notesFromText),
  fk: () => (/* reexport */ releaseNotes)
});

// UNUSED EXPORTS: PLACEMENT_NAMES, SETTINGS_OPTIONS, changeReadiness, readNotesSettings

// EXTERNAL MODULE: ./build/engines/release-notes/options.js
var options = __webpack_require__(2580);
// EXTERNAL MODULE: ./build/engines/release-notes/version.js
var release_notes_version = __webpack_require__(7374);
// EXTERNAL MODULE: ./build/tasks/release-notes/change.js + 1 modules
var change = __webpack_require__(8652);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/graph.js
var commits_graph = __webpack_require__(8111);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/index.js + 2 modules
var release_notes_commits = __webpack_require__(7777);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/message.js
var message = __webpack_require__(2968);
// EXTERNAL MODULE: ./build/engines/release-notes/draft.js + 5 modules
var draft = __webpack_require__(3853);
// EXTERNAL MODULE: ./build/engines/release-notes/links.js
var links = __webpack_require__(8899);
;// CONCATENATED MODULE: ./build/engines/release-notes/manifest.js
function json(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}
const manifest_valueOf = (text, key) => new RegExp(String.raw `^${key} {0,40}[:=] {0,40}["']?([\w@][\w@/.+-]*)`, "m").exec(text)?.[1];
const topLevel = (text) => ({ name: manifest_valueOf(text, "name"), version: manifest_valueOf(text, "version") });
function toml(text) {
    const tables = text
        .split(/^(?=\[)/m)
        .filter((table) => /^\[(?:(?:workspace\.)?package|project|tool\.poetry)\]/.test(table));
    return tables.map(topLevel).find((fields) => fields.version) ?? {};
}
const READERS = {
    "package.json": json,
    "composer.json": json,
    "deno.json": json,
    "Cargo.toml": toml,
    "pyproject.toml": toml,
    "Chart.yaml": topLevel,
    "pubspec.yaml": topLevel,
    "gradle.properties": topLevel,
    VERSION: (text) => ({ version: text.trim().split(/\s/, 1)[0] }),
};
const MANIFEST_NAMES = Object.keys(READERS);
/** `undefined` when the file states no version, or a placeholder that a release job replaces. */
function readManifest(path, text) {
    const { name, version, private: isPrivate, } = READERS[path.slice(path.lastIndexOf("/") + 1)]?.(text.replace(/^\uFEFF/, "")) ?? {};
    if (typeof version !== "string" || !/^v?\d/.test(version) || /^v?0\.0\.0(?!\d)/.test(version))
        return undefined;
    return { path, name: typeof name === "string" ? name : undefined, version, isPrivate: isPrivate === true };
}

// EXTERNAL MODULE: ./build/engines/release-notes/tags.js
var tags = __webpack_require__(2185);
// EXTERNAL MODULE: ./build/repo/git.js
var git = __webpack_require__(5649);
;// CONCATENATED MODULE: ./build/repo/history/files.js

/** The text of those of `names` that are in a folder at a commit, by path. With no folder, at the repository's top. */
function filesAt(git, commit, folder, names) {
    const paths = names.map((name) => external_node_path_.posix.join(folder ?? ".", name));
    const listing = git.run(["ls-tree", "-z", ...(folder ? [] : ["--full-tree"]), commit, "--", ...paths]);
    const files = new Map();
    for (const line of listing.split("\0")) {
        const [, id, path] = /^100\d+ blob (\w+)\t(.*)/s.exec(line) ?? [];
        if (id && path)
            files.set(path, git.run(["cat-file", "blob", id]));
    }
    return files;
}
function existsAt(git, commit, path) {
    return git.run(["ls-tree", commit, "--", path]) !== "";
}
/** The web address of `origin`, without credentials, when its host's name says that it is GitHub or GitLab. */
function originUrl(git) {
    const remote = git.ask(["config", "--get", "remote.origin.url"]) ?? "";
    const address = remote.includes("://") ? remote : remote.replace(/^([^/:]+):\/?/, "ssh://$1/");
    if (!URL.canParse(address))
        return undefined;
    const { protocol, host, hostname, pathname } = new URL(address);
    if (!/\b(?:github|gitlab)\b/.test(hostname))
        return undefined;
    const site = protocol.startsWith("http")
        ? `${protocol}//${host}`
        : `https://${hostname.replace(/^(?:alt)?ssh\./, "")}`;
    return site + pathname.replace(/(?:\.git)?\/?$/, "");
}

// EXTERNAL MODULE: ./build/repo/history/log.js
var log = __webpack_require__(6192);
// EXTERNAL MODULE: ./build/repo/history/tags.js
var history_tags = __webpack_require__(5161);
// EXTERNAL MODULE: ./build/tasks/release-notes/extras.js + 1 modules
var extras = __webpack_require__(6999);
// EXTERNAL MODULE: ./build/tasks/release-notes/options.js
var release_notes_options = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/tasks/release-notes/range.js
var release_notes_range = __webpack_require__(6642);
;// CONCATENATED MODULE: ./build/tasks/release-notes/from-history.js


















/** For an entry that has only a folder, which may be in a bare repository or in none. */
const gitIn = (folder) => new git/* Git */.T(folder);
function folderOf(git, path) {
    if (!path)
        return undefined;
    const relative = external_node_path_.posix.isAbsolute(path) ? external_node_path_.posix.relative(git.folder, path) : path.replaceAll("\\", "/");
    return external_node_path_.posix.normalize(relative).replace(/\/$/, "");
}
function commitsWithin(git, range, path) {
    const commits = (0,log/* commitsTouching */.aS)(git, range, path);
    if (commits.size > 0 || existsAt(git, range.head, path))
        return { path, commits };
    throw new errors/* UserError */.yo(`There is no ${(0,words/* quote */.hD)(path)} in this release. Give the package's folder, relative to this one.`);
}
/** The previous release's commits that can be copies of these, or their originals. */
async function readShipped(git, range, commits) {
    const { base, head, previous } = range;
    if (!base || commits.length === 0)
        return undefined;
    // A copy is committed after its original was written, so nothing older can be one.
    const since = commits.reduce((oldest, commit) => Math.min(oldest, commit.authoredAt), Infinity);
    const [aside, recent] = await Promise.all([
        (0,log/* readCommits */.Fe)(git, { base: head, head: base }, message/* parseCommit */.L),
        (0,log/* readCommits */.Fe)(git, { base: undefined, head: base, since }, message/* parseCommit */.L),
    ]);
    const twins = aside.length > 0 ? (0,log/* commitsWithTwins */.Gg)(git, base, head) : new Set();
    return {
        graph: (0,commits_graph/* buildGraph */.Z)([...new Map([...aside, ...recent].map((commit) => [commit.id, commit])).values()]),
        twins,
        tag: previous,
    };
}
/** A private manifest whose version the last release ignored too, as at the top of a monorepo, is left out. */
function trackedManifests(git, { base, head, previousVersion }, path) {
    const at = (commit) => [...filesAt(git, commit, path, MANIFEST_NAMES)].flatMap(([name, text]) => readManifest(name, text) ?? []);
    const isIgnored = ({ version, isPrivate }) => isPrivate && base && version !== previousVersion?.label && at(base).some((old) => old.version === version);
    return at(head).filter((manifest) => !isIgnored(manifest));
}
/** Fills in what the repository knows and the user did not say. */
function withDefaults(options, request, range) {
    const { git } = request;
    const { tag } = range;
    const version = (0,release_notes_version/* parseVersion */.ot)(tag?.name ?? "");
    return {
        ...options,
        product: options.product ?? ((0,tags/* packageOf */.wg)(version?.prefix ?? "") || undefined),
        version: options.version || (version?.label ?? tag?.name),
        date: options.date || (tag?.date ?? (0,log/* commitDate */.W8)(git, range.head)).slice(0, 10),
        summary: options.summary || (tag && (0,tags/* summaryOf */.YG)((0,history_tags/* tagMessage */.ib)(git, tag.name), tag.name)),
        "previous-version": range.previous,
        "repository-url": options["repository-url"] ?? request.repositoryUrl ?? originUrl(git),
    };
}
/** Notes for a tag or a range. Reads the history that is there, and never fetches. */
async function releaseNotes(request) {
    const { git, flavour, lookUp, reviewEnds } = request;
    const { options: given, maps, blockers } = (0,release_notes_options/* resolveNotesOptions */.y)(request.spec, request.settings);
    git.requireRepository("`release-notes` without `--input`");
    const path = folderOf(git, request.path);
    const range = (0,release_notes_range/* chooseRange */.h)({ ...request, path }, given);
    const options = withDefaults(given, request, range);
    const referenceMark = (links/* Links */.q.parse(options["repository-url"] ?? "", flavour)?.flavour ?? flavour) === "gitlab" ? "!" : "#";
    const within = path === undefined ? undefined : commitsWithin(git, range, path);
    const manifests = options.version ? trackedManifests(git, range, path) : [];
    const isShallow = git.isShallow();
    const commits = await (0,log/* readCommits */.Fe)(git, range, (commit) => (0,release_notes_commits/* readCommit */.k)(commit, maps));
    const graph = (0,commits_graph/* buildGraph */.Z)(commits);
    const notices = [];
    const isOwn = (commit) => !within || commit.parents.length > 1 || within.commits.has(commit.id);
    const pullRequests = await (0,extras/* lookUpPullRequests */.Ag)(lookUp, { ...graph, commits: graph.commits.filter(isOwn) }, notices);
    const shipped = await readShipped(git, range, commits);
    const entries = (0,release_notes_commits/* entriesFromHistory */.x)({ graph, maps, pullRequests, referenceMark, shipped, within });
    (0,extras/* checkGuesses */.SQ)(git, entries);
    const credited = entries.filter((entry) => entry.login && entry.disposition !== "hidden");
    const changes = within?.commits.size ?? commits.length;
    const operational = range.base && reviewEnds ? await reviewEnds(range.base, range.head) : [];
    const history = {
        commits: changes,
        head: range.tag?.name ?? range.head,
        isTagged: range.tag !== undefined,
        isCutShort: isShallow && (0,log/* isCutShort */.zy)(git, range, commits),
        manifests,
        contributors: (0,extras/* contributorsOf */.ah)(credited.map((entry) => pullRequests.get(entry.commit)), referenceMark),
        operational,
    };
    const { previousVersion, isLatest } = range;
    const notes = (0,draft/* draftNotes */.t)({ options, entries, changes, notices, blockers, flavour, history, previousVersion });
    return Object.assign(notes, { isLatest: isLatest && !notes.isPrerelease });
}

// EXTERNAL MODULE: ./build/engines/release-notes/generator.js
var generator = __webpack_require__(9191);
;// CONCATENATED MODULE: ./build/tasks/release-notes/from-text.js




const LARGEST_SOURCE = 10 * 1024 * 1024;
/** Notes from a file of prepared lines. Needs no git. */
function notesFromText(file, source, spec, settings) {
    if (Buffer.byteLength(file.text) > LARGEST_SOURCE) {
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(file.path)} is larger than 10 MiB. Give it the changes of one release only.`);
    }
    return (0,generator.notesFromLines)(file.text.split(/\r\n?|\n/), source, (0,release_notes_options/* resolveNotesOptions */.y)(spec, settings));
}

;// CONCATENATED MODULE: ./build/tasks/release-notes/index.js







/***/ })

};
