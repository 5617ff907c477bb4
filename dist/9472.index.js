export const id = 9472;
export const ids = [9472,7118,2063];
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

/***/ 7611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// UNUSED EXPORTS: MAX_YAML_LENGTH

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
;// CONCATENATED MODULE: ./build/core/yaml/events.js

const MAX_DEPTH = 100;
const PADDING = " ".repeat(128);
/** Each repair parses the text again; this bounds the characters parsed in all. */
const REPAIR_BUDGET = 30_000_000;
class YamlFault extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
/** Where js-yaml is stricter than libyaml, whose rules Prometheus and GitLab follow: the spaces that satisfy it. */
function repairFor(text, reason, position) {
    if (reason === "deficient indentation") {
        const at = text.lastIndexOf("\n", position - 1) + 1;
        return text.startsWith(PADDING, at) ? undefined : { at, spaces: PADDING };
    }
    if (text[position] === "#" && /["'\]}]/.test(text[position - 1] ?? ""))
        return { at: position, spaces: " " };
    return undefined;
}
/** Throws `YamlFault` with an offset in `source`. */
function parseLeniently(source) {
    const repairs = [];
    const toSource = (offset) => repairs.reduceRight((moved, { at, length }) => (moved > at ? Math.max(at, moved - length) : moved), offset);
    let text = source;
    let firstRepaired;
    for (let parsed = 0;; parsed += text.length) {
        try {
            return { text, events: (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: MAX_DEPTH }), toSource };
        }
        catch (error) {
            if (!(error instanceof js_yaml/* YAMLException */.tB))
                throw error;
            const position = error.mark?.position ?? 0;
            const repair = repairFor(text, error.reason, position);
            const fault = new YamlFault(error.reason, toSource(position));
            if (repair && parsed < REPAIR_BUDGET) {
                if (repair.spaces === PADDING) {
                    const open = "a bracket or quote opened above is still open here";
                    firstRepaired ??= new YamlFault(open, fault.offset);
                }
                text = text.slice(0, repair.at) + repair.spaces + text.slice(repair.at);
                repairs.push({ at: repair.at, length: repair.spaces.length });
                continue;
            }
            // Repairs that only ran on to the next fault were following a bracket or quote that never closes.
            const lastRepair = repairs.at(-1);
            const ranOn = lastRepair && !text.slice(lastRepair.at, position).trimEnd().includes("\n");
            throw ranOn && firstRepaired ? firstRepaired : fault;
        }
    }
}

// EXTERNAL MODULE: ./build/core/yaml/nodes.js
var nodes = __webpack_require__(5953);
;// CONCATENATED MODULE: ./build/core/yaml/parse.js




const MAX_YAML_LENGTH = 8 * 1024 * 1024;
const MAX_NODES = 2_000_000;
const STYLES = ["plain", "single", "double", "literal", "folded"];
/** Later keys win, whether written or merged; within one `<<: [a, b]` the earlier mapping wins. */
function entriesOf(pairs) {
    const entries = new Map();
    for (const pair of pairs) {
        const { key, value } = pair;
        const sources = !(0,nodes/* isMergeKey */.yJ)(key) ? undefined : value.kind === "seq" ? value.items.toReversed() : [value];
        if (sources?.every((source) => source.kind === "map")) {
            for (const source of sources)
                for (const [name, merged] of source.entries)
                    entries.set(name, merged);
        }
        else
            entries.set(key.text, pair);
    }
    return entries;
}
class TreeBuilder {
    #parsed;
    #locate;
    #anchors = new Map();
    #next = 0;
    /** Nodes so far, counting what each alias stands for. */
    #size = 0;
    #deepest = 0;
    /** The end of the last thing read, in the repaired text. */
    #cursor = 0;
    constructor(parsed, locate) {
        this.#parsed = parsed;
        this.#locate = (offset) => locate(parsed.toSource(offset));
    }
    documents() {
        const documents = [];
        while (this.#parsed.events[this.#next++]?.type === js_yaml/* EVENT_ID */.hy.DOCUMENT) {
            this.#anchors.clear();
            while (!this.#takeEnd())
                documents.push(this.#node(1));
        }
        return documents;
    }
    #takeEnd() {
        const atEnd = this.#parsed.events[this.#next]?.type === js_yaml/* EVENT_ID */.hy.POP;
        if (atEnd)
            this.#next++;
        return atEnd;
    }
    #range(start, end) {
        this.#cursor = Math.max(this.#cursor, end);
        return { start: this.#locate(start), end: end > start ? this.#locate(end - 1) + 1 : this.#locate(start) };
    }
    #fail(message, offset) {
        throw new YamlFault(message, this.#parsed.toSource(offset));
    }
    #grow(nodes, depth) {
        this.#size += nodes;
        this.#deepest = Math.max(this.#deepest, depth);
        if (this.#size > MAX_NODES)
            this.#fail("it expands to more than 2 million nodes, our limit", this.#cursor);
        if (depth > MAX_DEPTH + 1)
            this.#fail(`it nests deeper than ${MAX_DEPTH} levels, our limit`, this.#cursor);
    }
    #node(depth, key) {
        const { events, text } = this.#parsed;
        const event = events[this.#next++];
        if (!event || event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
            throw new Error("no YAML node");
        const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
        if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
            return this.#alias(anchor ?? "", event.anchorStart - 1, event.anchorEnd, depth);
        const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
        this.#deepest = 0;
        this.#grow(1, depth);
        if (anchor !== undefined)
            this.#anchors.set(anchor, "open");
        const node = event.type === js_yaml/* EVENT_ID */.hy.SCALAR ? this.#scalar(event, key) : this.#collection(event, depth);
        if (event.tagStart >= 0)
            node.tag = text.slice(event.tagStart, event.tagEnd);
        if (anchor !== undefined) {
            node.anchor = anchor;
            this.#anchors.set(anchor, { node, size: this.#size - sizeBefore, height: this.#deepest - depth });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return node;
    }
    #alias(name, start, end, depth) {
        const target = this.#anchors.get(name);
        if (!target)
            this.#fail(`the alias ${(0,words/* quote */.hD)(`*${name}`)} has no anchor above it`, start);
        if (target === "open")
            this.#fail(`the alias ${(0,words/* quote */.hD)(`*${name}`)} is inside its own anchor`, start);
        const alias = this.#range(start, end);
        this.#grow(target.size, depth + target.height);
        return { ...target.node, alias };
    }
    #scalar(event, key) {
        const { text } = this.#parsed;
        const style = STYLES[event.style - 1];
        if (event.valueStart < 0) {
            const { start, end } = key ?? this.#emptyItem();
            return { kind: "scalar", text: "", style, start, end };
        }
        const quotes = style === "single" || style === "double" ? 1 : 0;
        let end = event.valueEnd + quotes;
        while (end > event.valueStart && /\s/.test(text[end - 1] ?? "\n"))
            end--;
        return { kind: "scalar", text: (0,js_yaml/* getScalarValue */.KE)(text, event), style, ...this.#range(event.valueStart - quotes, end) };
    }
    /** The dash of a list item with no value, which has no position of its own. */
    #emptyItem() {
        const ahead = /^[ \t]*(-)(?=\s|$)/dm.exec(this.#parsed.text.slice(this.#cursor, this.#cursor + 2000));
        const dash = ahead?.indices?.[1]?.[0];
        if (dash === undefined)
            return this.#range(this.#cursor, this.#cursor);
        return this.#range(this.#cursor + dash, this.#cursor + dash + 1);
    }
    #collection(event, depth) {
        const { text } = this.#parsed;
        const flow = event.style === js_yaml/* COLLECTION_STYLE */.Rl.FLOW;
        const opener = event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE ? "[" : "{";
        const bracketed = flow && text[event.start] === opener;
        this.#cursor = event.start + (bracketed ? 1 : 0);
        const items = [];
        const pairs = [];
        while (!this.#takeEnd()) {
            if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE)
                items.push(this.#node(depth + 1));
            else
                pairs.push(this.#pair(depth + 1));
        }
        const range = this.#range(event.start, bracketed ? closingBracket(text, this.#cursor) : this.#cursor);
        if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE)
            return { kind: "seq", flow, items, ...range };
        return { kind: "map", flow, pairs, entries: entriesOf(pairs), ...range };
    }
    #pair(depth) {
        const event = this.#parsed.events[this.#next];
        const key = this.#node(depth);
        if (key.kind === "scalar")
            return { key, value: this.#node(depth, key) };
        const text = this.#parsed.text.slice(event && "start" in event ? event.start : this.#cursor, this.#cursor);
        const asScalar = { kind: "scalar", style: "plain", text, start: key.start, end: key.end };
        return { key: asScalar, value: this.#node(depth, key), complexKey: true };
    }
}
/** The offset after the bracket that closes a flow collection whose last item ends at `from`. */
function closingBracket(text, from) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === "]" || text[at] === "}")
            return at + 1;
        if (text[at] === "#")
            at = Math.max(at, text.indexOf("\n", at));
    }
    return from;
}
/**
 * One root node for each document. Never throws for bad input.
 * @param locate Moves every offset, for YAML that is embedded in another text.
 */
function parseYaml(text, locate = (offset) => offset) {
    try {
        if (text.length > MAX_YAML_LENGTH)
            throw new YamlFault("it is larger than 8 MiB, our limit", 0);
        return { documents: new TreeBuilder(parseLeniently(text), locate).documents() };
    }
    catch (error) {
        if (!(error instanceof YamlFault))
            throw error;
        const offset = Math.max(0, Math.min(error.offset, text.trimEnd().length - 1));
        const start = locate(offset);
        return { error: { message: error.message, at: { start, end: start + (text === "" ? 0 : 1) } } };
    }
}


/***/ }),

/***/ 4444:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readDataFile: () => (/* binding */ readDataFile)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3627);
/* harmony import */ var _core_yaml_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3514);
/* harmony import */ var _core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5953);
/* harmony import */ var _core_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7611);





function readDataFile(file) {
    const refusalAt = (offset, message) => new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${file.path}:${file.lineAt(offset)}: ${message}`);
    const parsed = (0,_core_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(file.text);
    if (parsed.error)
        throw refusalAt(parsed.error.at.start, parsed.error.message);
    const [root, second] = parsed.documents.filter((document) => !(0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .isNull */ .kZ)(document));
    if (second)
        throw refusalAt(second.start, "A second YAML document starts here. Join it to the first.");
    const data = root ? (0,_core_yaml_data_js__WEBPACK_IMPORTED_MODULE_3__/* .toData */ .O)(root) : {};
    if (!(0,_core_yaml_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isDataMap */ .d)(data))
        throw refusalAt(root.start, "This file must be a mapping, with one `key: value` a line.");
    if (root) {
        (0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .GG)(root, (node) => {
            const key = node.kind === "map" ? (0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .repeatedKeys */ .fg)(node)[0]?.repeat.key : undefined;
            if (key)
                throw refusalAt(key.start, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(key.text)} is set twice. Keep one.`);
        });
    }
    return {
        path: file.path,
        data,
        refusal(keys, message) {
            let node = root;
            let offset = 0;
            for (const key of keys) {
                const pair = node?.kind === "map" ? node.entries.get(String(key)) : undefined;
                node = node?.kind === "seq" ? node.items[Number(key)] : pair?.value;
                offset = (pair?.key ?? node)?.start ?? offset;
            }
            return refusalAt(offset, message);
        },
    };
}


/***/ }),

/***/ 7118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pathMatcher: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4006);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2807);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);



/** Each wildcard multiplies the time that a pattern can take on a path that nearly fits. */
const MAX_WILDCARDS = 6;
/**
 * Matches paths as `.gitignore` does: a folder takes in all below it, a pattern with no slash fits at any depth,
 * and a later `!pattern` takes paths out again.
 */
function pathMatcher(patterns) {
    const rules = patterns.map((written) => {
        if ((written.match(/\*+/g)?.length ?? 0) > MAX_WILDCARDS || written.length > 500) {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`The pattern ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(written)} is too involved. Use at most ${MAX_WILDCARDS} wildcards.`);
        }
        const negated = written.startsWith("!");
        const pattern = written.slice(negated ? 1 : 0).replace(/\/+$/, "");
        const glob = pattern === "." || pattern === ""
            ? "**"
            : pattern.includes("/")
                ? pattern.replace(/^\.?\//, "")
                : `**/${pattern}`;
        return { negated, fits: picomatch__WEBPACK_IMPORTED_MODULE_2__([glob, `${glob}/**`], { dot: true, noextglob: true, nonegate: true }) };
    });
    return (path) => rules.findLast(({ fits }) => fits(path))?.negated === false;
}


/***/ }),

/***/ 9472:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseSettings: () => (/* binding */ parseSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4690);
/* harmony import */ var _core_lint_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7671);
/* harmony import */ var _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1793);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2732);
/* harmony import */ var _core_settings_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9568);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3627);
/* harmony import */ var _core_yaml_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3514);
/* harmony import */ var _data_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4444);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7118);
/* harmony import */ var _hadolint_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9198);
/* harmony import */ var _root_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9373);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6914);













const RULE_LEVELS = [..._core_lint_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .SEVERITIES */ .oC, "on", "off"];
const nonBlank = (lines) => lines.map((line) => line.trim()).filter((line) => line !== "");
class SettingsReader {
    ruleNames = [];
    #file;
    constructor(file) {
        this.#file = file;
    }
    refusal(keys, message) {
        return this.#file.refusal(keys, message);
    }
    mapping(data, keys) {
        if (data === undefined || (0,_core_yaml_data_js__WEBPACK_IMPORTED_MODULE_9__/* .isDataMap */ .d)(data))
            return data ?? {};
        const what = typeof keys.at(-1) === "number" ? `Each entry of ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(String(keys[0]))}` : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(String(keys.at(-1)));
        throw this.refusal(keys, `${what} must be a mapping, with one \`key: value\` a line.`);
    }
    values(options, data, keys) {
        const { values, faults } = (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveOptions */ .$)(options, this.mapping(data, keys));
        if (faults[0])
            throw this.refusal([...keys, faults[0].key], (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFault */ .Q)(faults[0]));
        return values;
    }
    /** A mapping whose every value is one of `choices`. */
    choices(data, keys, choices) {
        return Object.entries(this.mapping(data, keys)).map(([name, value]) => {
            const written = typeof value === "boolean" ? (value ? "on" : "off") : typeof value === "string" ? value : JSON.stringify(value);
            const choice = choices.find((candidate) => candidate === written.toLowerCase());
            if (choice !== undefined)
                return [name, choice];
            throw this.refusal([...keys, name], `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(name)} cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(written)}. ${(0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_11__/* .didYouMean */ .au)(written, choices)}`);
        });
    }
    /** What the top level and an override have in common. */
    layer(values, keys) {
        const rules = this.choices(values.rules, [...keys, "rules"], RULE_LEVELS);
        this.ruleNames.push(...rules.map(([name]) => ({ name, keys: [...keys, "rules", name] })));
        const prometheusVersion = values["prometheus-version"];
        const fault = (0,_model_js__WEBPACK_IMPORTED_MODULE_7__/* .prometheusVersionFault */ .Bw)(prometheusVersion);
        if (fault)
            throw this.refusal([...keys, "prometheus-version"], fault);
        return { ...(0,_model_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutUnset */ .sZ)({ preset: values.preset, prometheusVersion }), rules };
    }
}
const over = (below, layer) => ({
    ...below,
    ...layer,
    rules: [...below.rules, ...(layer.rules ?? [])],
});
function parseSettings({ own, hadolint, folder }) {
    const file = own && (0,_data_file_js__WEBPACK_IMPORTED_MODULE_4__.readDataFile)(own);
    const hadolintFile = hadolint && (0,_data_file_js__WEBPACK_IMPORTED_MODULE_4__.readDataFile)(hadolint);
    const inherited = hadolintFile && (0,_hadolint_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .hadolintSettings */ .H)(hadolintFile.data, hadolintFile.path);
    const reader = new SettingsReader(file);
    const values = reader.values(_core_settings_options_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS_OPTIONS */ .T7, file?.data, []);
    const matcher = (patterns) => {
        const fits = (0,_globs_js__WEBPACK_IMPORTED_MODULE_12__.pathMatcher)(nonBlank(patterns));
        return (path) => (0,_root_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(folder, path) && fits(folder === "." ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(folder, path));
    };
    const registries = nonBlank(values["trusted-registries"]);
    const labels = values["label-schema"];
    const lint = over(over(_core_lint_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULT_LINT_SETTINGS */ .yh, (0,_model_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutUnset */ .sZ)(inherited?.lint ?? {})), {
        ...reader.layer(values, []),
        ...(0,_model_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutUnset */ .sZ)({
            trustedRegistries: registries.length > 0 ? registries : undefined,
            labelSchema: labels === undefined ? undefined : Object.fromEntries(reader.choices(labels, ["label-schema"], _core_lint_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .LABEL_TYPES */ .xP)),
            strictLabels: values["strict-labels"],
        }),
    });
    if (values.overrides !== undefined && !Array.isArray(values.overrides)) {
        throw reader.refusal(["overrides"], "`overrides` must be a list. Start each entry with `- paths:`.");
    }
    const overrides = (values.overrides ?? []).map((entry, index) => {
        const keys = ["overrides", index];
        const override = reader.values(_core_settings_options_js__WEBPACK_IMPORTED_MODULE_3__/* .OVERRIDE_OPTIONS */ ._U, entry, keys);
        if (nonBlank(override.paths).length === 0)
            throw reader.refusal(keys, "This override needs `paths`, to say what it is for.");
        return { fits: matcher(override.paths), layer: reader.layer(override, keys) };
    });
    return {
        file,
        hadolintFile,
        folder,
        values,
        dockerfileFailOn: inherited?.failOn,
        includes: nonBlank(values.paths).length === 0 ? () => true : matcher(values.paths),
        ignores: matcher(values.ignore),
        lintFor: (path) => overrides.reduce((below, { fits, layer }) => (fits(path) ? over(below, layer) : below), lint),
        ruleNames: reader.ruleNames,
        releaseNotes: reader.mapping(values["release-notes"], ["release-notes"]),
        notices: inherited?.warnings ?? [],
    };
}


/***/ })

};
