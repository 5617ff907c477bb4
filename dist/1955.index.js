export const id = 1955;
export const ids = [1955];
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

/***/ 1955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rulesCommand: () => (/* binding */ rulesCommand)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
;// CONCATENATED MODULE: ./build/report/rules-text.js

/** Such as `warning, strict only, safe fix`. */
function traitsOf({ severity, preset, fix }) {
    return [severity, preset === "strict" ? "strict only" : preset, fix && `${fix} fix`].filter(Boolean).join(", ");
}
function ruleList(rules) {
    const rows = rules.map((rule) => {
        return [
            rule.name,
            `${rule.summary} (${[traitsOf(rule), ...(rule.aliases?.length ? [rule.aliases.join(", ")] : [])].join("; ")})`,
        ];
    });
    return `${(0,terminal/* twoColumns */.cL)(rows)}\n\n\`shipgate rules NAME\` explains a rule, by its name or an alias.\n`;
}
function ruleInFull(rule) {
    const example = (title, text) => text === undefined ? [] : [`${title}:\n${text.trimEnd().replace(/^/gm, "    ")}`];
    const { bad, good, fixed } = rule.examples ?? {};
    return `${[
        `${rule.name} (${traitsOf(rule)})${rule.aliases?.length ? `\nAlso known as ${rule.aliases.join(", ")}` : ""}`,
        (0,terminal/* wrap */.LV)(`${rule.summary} ${rule.reason}`, 100).join("\n"),
        ...example("Reported", bad),
        ...example("Passes", good),
        ...example("After the fix", fixed === good ? undefined : fixed),
    ].join("\n\n")}\n`;
}

// EXTERNAL MODULE: ./build/tasks/rules.js
var tasks_rules = __webpack_require__(3554);
// EXTERNAL MODULE: ./build/cli/console.js
var console = __webpack_require__(1632);
// EXTERNAL MODULE: ./build/cli/flags.js
var flags = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/cli/rules.js





const FLAGS = {
    format: { type: "choice", choices: ["text", "json"], default: "text", help: "How to print the rules." },
};
function asData({ name, aliases = [], severity, preset, summary, reason, fix, examples }) {
    const shown = examples && { bad: examples.bad, good: examples.good };
    return {
        name,
        aliases,
        severity,
        preset: preset ?? "recommended",
        summary,
        reason,
        fix: fix ?? null,
        examples: shown,
    };
}
const rulesCommand = {
    usage: ["[NAME | ENGINE] [FLAGS]"],
    flags: FLAGS,
    async run(args) {
        const { values, positionals } = (0,flags/* parseFlags */.b)(FLAGS, args);
        (0,flags/* refuseExtra */.p)(positionals, 1);
        const [name] = positionals;
        const named = name === undefined ? [] : await (0,tasks_rules/* rulesNamed */.f$)(name);
        const rules = named.length > 0 ? named : (await (0,tasks_rules/* allRules */.V7)()).filter((rule) => !name || rule.name.startsWith(`${name}/`));
        if (rules.length === 0)
            throw new errors/* UserError */.yo(await (0,tasks_rules/* describeUnknownRule */.CG)(name));
        if (values.format === "json")
            (0,console/* emit */.Ic)(`${JSON.stringify({ schemaVersion: 1, rules: rules.map(asData) }, null, 2)}\n`);
        else
            (0,console/* emit */.Ic)(named.length > 0 ? rules.map(ruleInFull).join("\n") : ruleList(rules));
        return 0;
    },
};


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

/***/ 6503:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yb: () => (/* binding */ BUILTIN_RULES),
/* harmony export */   mn: () => (/* binding */ UNUSED_IGNORE),
/* harmony export */   zH: () => (/* binding */ UNREADABLE_FILE),
/* harmony export */   zR: () => (/* binding */ INTERNAL_ERROR)
/* harmony export */ });
const UNREADABLE_FILE = {
    name: "shipgate/unreadable-file",
    severity: "error",
    meansUnchecked: true,
    summary: "A file could not be read as text.",
    reason: "A binary file, a file past the size limit or a link out of the repository is not checked, so it cannot pass.",
};
const INTERNAL_ERROR = {
    name: "shipgate/internal-error",
    severity: "error",
    meansUnchecked: true,
    summary: "A bug in shipgate stopped a check.",
    reason: "The file was not checked in full, so it cannot pass.",
};
const UNUSED_IGNORE = {
    name: "shipgate/unused-ignore",
    severity: "warning",
    summary: "A `# shipgate ignore=` comment silences nothing.",
    reason: "It is misspelt, misplaced or left over, and would hide the fault if it came back.",
};
const BUILTIN_RULES = [UNREADABLE_FILE, INTERNAL_ERROR, UNUSED_IGNORE];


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

/***/ 206:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ isPipelinePath),
/* harmony export */   BV: () => (/* binding */ isComponentPath),
/* harmony export */   IP: () => (/* binding */ gitlabCiDetector),
/* harmony export */   t: () => (/* binding */ hasSpecHeader),
/* harmony export */   xZ: () => (/* binding */ hasGitlabName)
/* harmony export */ });
/** The name that GitLab looks for, so the file is a whole pipeline unless another includes it. */
const isPipelinePath = (path) => /(?:^|\/)\.gitlab-ci\.ya?ml$/i.test(path);
const isComponentPath = (path) => /(?:^|\/)templates\/[^/]+(?:\/template)?\.yml$/.test(path);
/** A name that says GitLab CI, such as `build.gitlab-ci.yml` or `.gitlab/ci/build.yml`. */
const hasGitlabName = (path) => /gitlab[-_./]ci(?![a-z])/i.test(path);
const hasSpecHeader = (text) => /^spec:/m.test(text) && /^---/m.test(text) && /^ +(?:inputs|component):/m.test(text) && !/^apiVersion:/m.test(text);
const JOB_KEYWORD = /^ {1,8}(?:(?:before_|after_)?script|extends|trigger|stage|rules):/m;
const GLOBAL_KEYWORD = /^(?:stages|include|workflow|variables|default|\.[\w-]+):/m;
const gitlabCiDetector = {
    byPath(path) {
        if (!/\.ya?ml$/i.test(path) || /(?:^|\/)\.github\//.test(path))
            return undefined;
        return isPipelinePath(path) ? "yes" : "maybe";
    },
    byContent({ path, text }) {
        if (hasSpecHeader(text))
            return true;
        // Kubernetes, Prometheus, Compose, Azure Pipelines and Travis share some of the keywords.
        if (/^(?:apiVersion|groups|scrape_configs|steps|jobs|language):/m.test(text))
            return hasGitlabName(path);
        if (/^services:\n\s*[\w.-]+:/m.test(text))
            return false;
        return JOB_KEYWORD.test(text) || GLOBAL_KEYWORD.test(text);
    },
};


/***/ }),

/***/ 1071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ LINTERS)
});

;// CONCATENATED MODULE: ./build/engines/dockerfile/detect.js
const BY_NAME = /^(?:.+[._-])?(?:docker|container)file$/i;
const WITH_SUFFIX = /^(?:.+[._-])?(?:docker|container)file[._-]./i;
const LOOK_ALIKES = [
    [/\.(?:docker|container|git)?ignore$/i, "an ignore file, not a Dockerfile"],
    [/\.(?:md|mdx|markdown|rst|adoc|html?)$/i, "a document, not a Dockerfile"],
    [
        /[._-](?:j2|jinja2?|tmpl|tpl|template|templ|gotmpl|erb|ejs|hbs|mustache|liquid|twig|eex|m4|envsubst)(?:\.|$)|\.(?:in|tt)$/i,
        "a template; check the Dockerfile made from it",
    ],
    [/\.(?:bak|orig|rej|swp|patch|diff)$|~$/i, "a backup or a patch, not a Dockerfile"],
];
/** Source and data files about Dockerfiles. `Dockerfile.go` and `Dockerfile.py` may still be real ones. */
const NEVER = /\.(?:ya?ml|json|toml|xml|lock|snap|map|svg|png|jpe?g|gif|ico|pdf|gz|zip|wasm|pyc|class|so|o)$/i;
const SOURCE = /\.(?:[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|sh|ps1|c|h|cpp|hs|lua|vim|el|ex|nix|txt|css|vue|scala|swift|pl|bats|bzl|tf)$/i;
const dockerfileDetector = {
    byPath(path) {
        const name = path.slice(path.lastIndexOf("/") + 1);
        if (BY_NAME.test(name))
            return /[_-][a-z]+$/i.test(name) ? "maybe" : "yes";
        if (!WITH_SUFFIX.test(name) || NEVER.test(name))
            return undefined;
        const skipped = LOOK_ALIKES.find(([pattern]) => pattern.test(name))?.[1];
        if (skipped)
            return { skipped };
        return /^(?:docker|container)file\./i.test(name) && !SOURCE.test(name) ? "yes" : "maybe";
    },
    byContent({ text }) {
        const first = /^[ \t]*([^#\s].*)/m.exec(text)?.[1] ?? "";
        return /^(?:from|arg)[ \t]/i.test(first) && !/\simport\s/.test(first);
    },
};

// EXTERNAL MODULE: ./build/engines/gitlab-ci/detect.js
var detect = __webpack_require__(206);
// EXTERNAL MODULE: ./build/engines/prometheus/detect.js
var prometheus_detect = __webpack_require__(9294);
;// CONCATENATED MODULE: ./build/engines/linters.js



/** The first whose detector claims a file checks it. */
const LINTERS = [
    {
        kind: "dockerfile",
        detector: dockerfileDetector,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(8989), __webpack_require__.e(2550), __webpack_require__.e(8678)]).then(__webpack_require__.bind(__webpack_require__, 8678))).dockerfileLinter,
    },
    {
        kind: "prometheus",
        detector: prometheus_detect/* prometheusDetector */.B1,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(4006), __webpack_require__.e(8650)]).then(__webpack_require__.bind(__webpack_require__, 8650))).prometheusLinter,
    },
    {
        kind: "gitlab-ci",
        detector: detect/* gitlabCiDetector */.IP,
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(2856), __webpack_require__.e(8989), __webpack_require__.e(1853), __webpack_require__.e(2550), __webpack_require__.e(362), __webpack_require__.e(116)]).then(__webpack_require__.bind(__webpack_require__, 362))).gitlabCiLinter,
    },
];


/***/ }),

/***/ 9294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ prometheusDetector),
/* harmony export */   IY: () => (/* binding */ hasTemplateName),
/* harmony export */   MK: () => (/* binding */ mentionsPrometheusKeys)
/* harmony export */ });
const YAML_NAME = /\.ya?ml(?:\.(?!bak$|orig$|rej$|old$|md$|snap$|patch$|diff$|gz$)[\w-]+)?$/i;
const TEMPLATE_NAME = /\.(?:j2|jinja2?|tpl|tmpl|tftpl|ctmpl|gotmpl|erb|epp|template|in)$|[._-](?:template|tpl|tmpl)\.ya?ml$/i;
/** Too common to open them all, so these need a telling path. */
const OTHER_NAME = /^[^.]*$|\.(?:json|conf|config|cfg)$/i;
const TELLING_KEY = /\b(?:scrape_configs?|scrape_config_files|scrape_interval|static_configs|metrics_path|[a-z\d]{1,20}_sd_configs|remote_write|remote_read|rule_files|alertmanagers|(?:additional|extra)ScrapeConfigs|inlineScrapeConfig)\\?["']?[ \t]*:/;
const hasTemplateName = (path) => TEMPLATE_NAME.test(path);
const mentionsPrometheusKeys = (text) => TELLING_KEY.test(text);
/** No name is proof: `prometheus.yml` is as often a Grafana data source or a Deployment. */
const prometheusDetector = {
    byPath(path) {
        const name = path.slice(path.lastIndexOf("/") + 1);
        if (YAML_NAME.test(name))
            return "maybe";
        return /prom(?!ise|pt)|scrape|monitor|vmagent/i.test(path) && (OTHER_NAME.test(name) || hasTemplateName(name))
            ? "maybe"
            : undefined;
    },
    byContent: ({ text }) => !text.startsWith("#!") && mentionsPrometheusKeys(text),
};


/***/ }),

/***/ 3554:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ describeUnknownRule),
/* harmony export */   V7: () => (/* binding */ allRules),
/* harmony export */   f$: () => (/* binding */ rulesNamed)
/* harmony export */ });
/* harmony import */ var _core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6503);
/* harmony import */ var _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1793);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3627);
/* harmony import */ var _engines_linters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1071);





async function allRules() {
    const linters = await Promise.all(_engines_linters_js__WEBPACK_IMPORTED_MODULE_2__/* .LINTERS */ .e.map((entry) => entry.load()));
    return [...new Set([...linters.flatMap((linter) => linter.rules), ..._core_lint_builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILTIN_RULES */ .Yb])];
}
const named = (name, rules) => rules.filter((rule) => (0,_core_lint_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .namesRule */ .pM)(name, rule.name, rule.aliases));
/** The rules that go by a name or alias. Engines are loaded only until one knows it. */
async function rulesNamed(name) {
    const engine = name.toLowerCase().split("/")[0];
    for (const entry of _engines_linters_js__WEBPACK_IMPORTED_MODULE_2__/* .LINTERS */ .e.toSorted((a, b) => Number(b.kind === engine) - Number(a.kind === engine))) {
        const found = named(name, (await entry.load()).rules);
        if (found.length > 0)
            return found;
    }
    return named(name, await allRules());
}
async function describeUnknownRule(name) {
    const rules = await allRules();
    const withoutEngine = rules.find((rule) => rule.name.endsWith(`/${name.toLowerCase()}`));
    const names = rules.flatMap((rule) => [rule.name, ...(rule.aliases ?? [])]);
    const guess = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .au)(withoutEngine?.name ?? name, names);
    return `No rule is called ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)}. ${guess || "`shipgate rules` lists them."}`;
}


/***/ })

};
