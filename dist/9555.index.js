export const id = 9555;
export const ids = [9555];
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

/***/ 8029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  graphCommand: () => (/* binding */ graphCommand)
});

// EXTERNAL MODULE: ./build/report/terminal.js
var terminal = __webpack_require__(3299);
// EXTERNAL MODULE: ./build/tasks/files.js
var files = __webpack_require__(1922);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/detect.js
var detect = __webpack_require__(206);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/mermaid.js
var mermaid = __webpack_require__(8189);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/model.js
var model = __webpack_require__(4659);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/text.js
var graph_text = __webpack_require__(3471);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/owner.js
var model_owner = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/project.js
var project = __webpack_require__(3974);
;// CONCATENATED MODULE: ./build/tasks/graph.js











function readSource({ workspace, source }) {
    if (typeof source === "object")
        return source;
    const { tree, folder } = workspace;
    const path = source === undefined
        ? [external_node_path_.posix.join(folder, model_owner/* PIPELINE_FILE */.m), model_owner/* PIPELINE_FILE */.m].find((each) => tree.has(each))
        : workspace.pathOf(source);
    try {
        const file = path === undefined ? undefined : tree.read(tree.hasFolder(path) ? external_node_path_.posix.join(path, model_owner/* PIPELINE_FILE */.m) : path);
        if (file)
            return file;
    }
    catch (error) {
        if (!(error instanceof errors/* UnreadableFile */.ie))
            throw error;
        throw new errors/* UserError */.yo(`${(0,words/* quote */.hD)(source ?? model_owner/* PIPELINE_FILE */.m)} cannot be read, because ${(0,errors/* messageOf */.bD)(error)}.`);
    }
    throw new errors/* UserError */.yo(`There is no file ${(0,words/* quote */.hD)(source ?? model_owner/* PIPELINE_FILE */.m)}. Name the pipeline's file: \`shipgate graph FILE\`.`);
}
/** A file that a pipeline includes has no graph of its own, so that pipeline is drawn. */
function pipelineOf(file, { workspace: { tree } }) {
    const owner = (0,model_owner/* ownerOf */.b)(file.path, tree, () => []);
    const pipelines = (owner ?? (0,project/* readProject */.W)(file, tree, (0,detect/* isComponentPath */.BV)(file.path))).pipelines.map(({ pipeline }) => pipeline);
    return pipelines.find(({ files }) => files.some((config) => config.file.path === file.path));
}
/** The drawing, and notices about what it lacks. */
function drawGraph(request) {
    const file = readSource(request);
    const pipeline = pipelineOf(file, request);
    const faults = pipeline.faults.found.filter(({ kind, problem }) => kind !== "ignored-document" && problem.severity === undefined);
    const fatal = faults.find(({ kind }) => kind === "yaml-syntax") ?? (pipeline.jobs.length === 0 ? faults[0] : undefined);
    if (fatal) {
        const { file: culprit = file, at, message } = fatal.problem;
        throw new errors/* UserError */.yo(`${request.workspace.nameOf(culprit.path)}:${culprit.lineAt(at.start)}: ${(0,secrets/* redact */.E$)(message)} \`shipgate check\` says more.`);
    }
    const notices = pipeline.unread.map((name) => `The jobs of ${(0,words/* quote */.hD)(name)} are not drawn: it cannot be read offline.`);
    if (faults.length > 0)
        notices.push("The pipeline has errors, so the graph may be incomplete. `shipgate check` lists them.");
    const graph = (0,model/* graphOf */.cQ)(pipeline);
    if (request.format === "text")
        return { text: (0,graph_text/* toText */.f)(graph, terminal/* printable */.g$), notices };
    const { text, omitted } = (0,mermaid/* toMermaid */.n)(graph);
    if (omitted > 0)
        notices.push(`Mermaid draws ${mermaid/* MAX_ARROWS */.e} arrows at most, so ${(0,words/* count */.U9)(omitted, "need")} did not fit. \`--format text\` shows all.`);
    return { text, notices };
}

// EXTERNAL MODULE: ./build/tasks/workspace.js + 1 modules
var workspace = __webpack_require__(5038);
// EXTERNAL MODULE: ./build/cli/console.js
var console = __webpack_require__(1632);
// EXTERNAL MODULE: ./build/cli/flags.js
var flags = __webpack_require__(6222);
;// CONCATENATED MODULE: ./build/cli/graph.js






const FLAGS = {
    format: {
        type: "choice",
        choices: ["text", "mermaid"],
        help: "The default is text on a terminal, and else Mermaid.",
    },
    output: { type: "string", placeholder: "FILE", help: "Write the graph to this file." },
};
const graphCommand = {
    usage: ["[FILE | -] [FLAGS]"],
    flags: FLAGS,
    async run(args) {
        const { values, positionals } = (0,flags/* parseFlags */.b)(FLAGS, args);
        (0,flags/* refuseExtra */.p)(positionals, 1);
        const [name] = positionals;
        const { text, notices } = drawGraph({
            workspace: new workspace/* Workspace */.a(process.cwd(), { named: name === "-" ? [] : positionals }),
            source: name === "-" ? (0,files/* readInput */.R5)(name, process.cwd()) : name,
            format: values.format ?? (process.stdout.isTTY && values.output === undefined ? "text" : "mermaid"),
        });
        (0,console/* emit */.Ic)(text, values.output);
        (0,console/* say */.cv)(...notices.map(terminal/* printable */.g$));
        return 0;
    },
};


/***/ }),

/***/ 8845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HC: () => (/* binding */ replace),
/* harmony export */   OY: () => (/* binding */ extentOf),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Yr: () => (/* binding */ insert),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   rg: () => (/* binding */ byPosition),
/* harmony export */   tR: () => (/* binding */ disjointBatches)
/* harmony export */ });
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8934);

const replace = ({ start, end }, text) => ({ start, end, text });
const insert = (at, text) => ({ start: at, end: at, text });
const remove = (range) => replace(range, "");
const byPosition = (a, b) => a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn;
const endsBefore = (a, b) => a.endLine < b.line || (a.endLine === b.line && a.endColumn < b.column);
/** The stretch from the first edit to the last. */
function extentOf(edits) {
    const sorted = edits.toSorted(byPosition);
    const [first, last] = [sorted[0], sorted.at(-1)];
    return { line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}
/** Splits `items` into as few batches as it takes for no two in a batch to touch. */
function disjointBatches(items, editsOf) {
    const placed = items.map((item) => ({ item, extent: extentOf(editsOf(item)) }));
    const batches = [];
    for (const { item, extent } of placed.sort((a, b) => byPosition(a.extent, b.extent))) {
        const batch = batches.find(({ last }) => endsBefore(last, extent));
        if (!batch)
            batches.push({ items: [item], last: extent });
        else {
            batch.items.push(item);
            batch.last = extent;
        }
    }
    return batches.map((batch) => batch.items);
}
/** Edits the file as it was saved, so untouched lines keep their own endings. The edits must not overlap. */
function applyEdits(file, edits) {
    const { raw, newline, encoding, bom } = file;
    const starts = (0,_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStartsOf */ .x)(raw, newline === "\r" ? "\r" : "\n");
    const offset = (line, column) => (starts[line - 1] ?? raw.length) + column - 1;
    let edited = "";
    let copied = 0;
    for (const edit of edits.toSorted(byPosition)) {
        const start = offset(edit.line, edit.column);
        if (start < copied)
            throw new Error(`overlapping edits on line ${edit.line}`);
        edited += raw.slice(copied, start) + edit.text.replaceAll("\n", newline);
        copied = offset(edit.endLine, edit.endColumn);
    }
    return new _source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .SourceFile */ .s(file.path, { raw: edited + raw.slice(copied), encoding, bom });
}


/***/ }),

/***/ 9165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   VK: () => (/* binding */ findIssuedTokens),
/* harmony export */   XI: () => (/* binding */ maskRanges),
/* harmony export */   hp: () => (/* binding */ findLikelySecrets),
/* harmony export */   v5: () => (/* binding */ MASK)
/* harmony export */ });
const MASK = "***";
/** Credentials that their issuer marks with a prefix, so the value alone is proof. */
const ISSUED_TOKEN = new RegExp([
    String.raw `\b(?:gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{30,}|gl(?:pat|dt|rt|ptt|cbt)-[\w.-]{20,})`,
    String.raw `\b(?:(?:AKIA|ASIA)[0-9A-Z]{16}\b|AIza[\w-]{35}|npm_[A-Za-z0-9]{36}|pypi-AgE[\w-]{50,})`,
    String.raw `\b(?:xox[abprs]-[\w-]{10,}|[sr]k_live_\w{16,}|sk-(?:proj-|ant-)[\w-]{20,}|dckr_pat_[\w-]{20,})`,
    String.raw `\b(?:hf_[A-Za-z0-9]{30,}|eyJ[\w-]{10,2000}\.eyJ[\w-]{10,}\.[\w-]{10,})`,
    String.raw `-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----(?:[^-]{1,8000}-----END [A-Z ]{0,20}PRIVATE KEY-----|.*)`,
].join("|"), "g");
const SECRET_WORD = "(?:password|passwd|passphrase|secret|token|credentials?|(?:api|access|secret|private)[_-]?key)";
const VALUE = String.raw `(?:"([^"$\n][^"\n]*)"|'([^'$\n][^'\n]*)'|([^\s"'$\\{[|>&*!][^\s"']*))`;
/** Each has the secret in whichever of its groups matched. */
const LIKELY_SECRETS = [
    /:\/\/[^\s/:@]{0,200}:([^\s/@$][^\s/@]{0,500})@/dg,
    /\b(?:Bearer|Basic) +([\w.~+/=-]{12,})/dg,
    new RegExp(String.raw `${SECRET_WORD}["']?[ \t]{0,9}(?:=|:[ \t])[ \t]{0,9}${VALUE}`, "dgi"),
];
function findIssuedTokens(text) {
    // `matchAll` copies the pattern, which costs more than searching a short text.
    if (text.search(ISSUED_TOKEN) < 0)
        return [];
    return [...text.matchAll(ISSUED_TOKEN)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
/** Errs towards hiding: use it to mask text, never to accuse. */
function findLikelySecrets(text) {
    const ranges = findIssuedTokens(text);
    for (const pattern of LIKELY_SECRETS) {
        for (const match of text.matchAll(pattern)) {
            const [start, end] = match.indices.slice(1).find((group) => group !== undefined);
            if (!/^(?:true|false|null|yes|no)$/i.test(text.slice(start, end)))
                ranges.push({ start, end });
        }
    }
    return ranges;
}
/** Replaces the ranges, and keeps line breaks so that lines keep their numbers. */
function maskRanges(text, ranges, mask) {
    let masked = "";
    let copied = 0;
    for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
        if (end <= copied)
            continue;
        const from = Math.max(start, copied);
        masked += text.slice(copied, from) + text.slice(from, end).replace(/[^\n]+/g, mask);
        copied = end;
    }
    return masked + text.slice(copied);
}
function redact(text, known = []) {
    return maskRanges(text, [...known, ...findLikelySecrets(text)], () => MASK);
}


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

/***/ 8189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ MAX_ARROWS),
/* harmony export */   n: () => (/* binding */ toMermaid)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4659);


/** Mermaid refuses a diagram with more. */
const MAX_ARROWS = 500;
const MAX_LABEL = 80;
const STYLES = {
    mayFail: "stroke-dasharray:5 5",
    added: "stroke:#1a7f37,stroke-width:3px",
    removed: "stroke:#cf222e,stroke-width:3px",
    rewired: "stroke:#bf8700,stroke-width:3px",
};
/** All but plain words: what Mermaid, Markdown, HTML or a quick action could take for its own. */
const SPECIAL = /^[^a-z]|[^\p{L}\p{N} _./-]|(?<![a-z\d])_|_(?![a-z\d])|(?<=www|\d)\.(?!\d)|(?<=direction) |\ufb02/giu;
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
function escape(text) {
    const visible = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_LABEL).replace(INVISIBLE, " ") || " ";
    return visible.replace(SPECIAL, (character) => `#${character.codePointAt(0)};`);
}
function node(id, job, change) {
    const marks = [...(change ? [change] : []), ...(0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .marksOf */ .Ok)(job)];
    const label = `"${escape(job.name)}${marks.length > 0 ? `<br>(${marks.join(", ")})` : ""}"`;
    return job.manual ? `${id}{{${label}}}` : job.triggers ? `${id}[[${label}]]` : `${id}[${label}]`;
}
/** A flowchart with a box for each stage. Names are only ever labels, never ids. `omitted` counts arrows left out. */
function toMermaid(graph, changes = new Map()) {
    const jobs = (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .jobsOf */ .aG)(graph);
    const ids = new Map(jobs.map(({ name }, index) => [name, `j${index}`]));
    const lines = graph.stages.flatMap((stage, index) => [
        `subgraph s${index}["${escape(stage.name)}"]`,
        ...stage.jobs.map((job) => `  ${node(ids.get(job.name), job, changes.get(job.name))}`),
        "end",
    ]);
    const arrows = graph.stages.slice(1).map((_, index) => `s${index} ==> s${index + 1}`);
    for (const { name, needs = [] } of jobs) {
        for (const need of needs) {
            if (!ids.has(need.name)) {
                ids.set(need.name, `j${ids.size}`);
                lines.push(`${ids.get(need.name)}(["${escape(need.name)}<br>(not found here)"])`);
            }
            arrows.push(`${ids.get(need.name)} ${need.optional ? "-.->" : "-->"} ${ids.get(name)}`);
        }
    }
    const styles = Object.entries(STYLES).flatMap(([style, rule]) => {
        const members = jobs.filter((job) => (style === "mayFail" ? job.mayFail : changes.get(job.name) === style));
        return members.length === 0
            ? []
            : [`classDef ${style} ${rule}`, `class ${members.map(({ name }) => ids.get(name)).join(",")} ${style}`];
    });
    const body = [...lines, ...arrows.slice(0, MAX_ARROWS), ...styles].map((line) => `  ${line}\n`);
    return { text: `flowchart LR\n${body.join("")}`, omitted: Math.max(0, arrows.length - MAX_ARROWS) };
}


/***/ }),

/***/ 4659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   aG: () => (/* binding */ jobsOf),
/* harmony export */   cQ: () => (/* binding */ graphOf)
/* harmony export */ });
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2844);
/* harmony import */ var _keywords_top_level_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4998);
/* harmony import */ var _model_needs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6814);



/** How the job is run, under each rule that can add it. */
function modesOf({ config }) {
    const rules = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "rules")).filter((rule) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(rule, "when")) !== "never");
    const holders = rules.length > 0 ? rules : [config];
    return holders.map((holder) => {
        const allowed = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(holder, "allow_failure") ?? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "allow_failure");
        // `when: manual` on the job itself allows failure unless told otherwise; in a rule it does not.
        const mayFail = allowed ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .isTrue */ .Hn)(allowed) || allowed.kind === "mapping" : (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "when")) === "manual";
        return { isManual: (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(holder, "when") ?? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "when")) === "manual", mayFail };
    });
}
function graphJob(job, pipeline) {
    const modes = modesOf(job);
    const manualModes = modes.filter(({ isManual }) => isManual).length;
    const needs = new Map();
    for (const need of [...(0,_model_needs_js__WEBPACK_IMPORTED_MODULE_1__/* .needsOf */ .hN)(job, pipeline), ...(0,_model_needs_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleNeedsOf */ .tw)(job, pipeline)].flat()) {
        const name = need.job?.name ?? need.written.text;
        if (need.job || !need.optional || pipeline.open)
            needs.set(name, need.optional && (needs.get(name) ?? true));
    }
    return {
        name: job.name,
        stage: job.stage,
        instances: job.instances.length,
        manual: manualModes === modes.length ? "always" : manualModes > 0 ? "sometimes" : undefined,
        mayFail: modes.some(({ mayFail }) => mayFail),
        triggers: (0,_keywords_top_level_js__WEBPACK_IMPORTED_MODULE_0__/* .isTriggerJob */ .g0)(job.config),
        needs: needs.size > 0 || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(job.config, "needs")
            ? [...needs].map(([name, optional]) => ({ name, optional }))
            : undefined,
    };
}
/** Every job that some pipeline may hold, whatever its rules. */
function graphOf(pipeline) {
    const byStage = new Map(pipeline.stages.map((stage) => [stage, []]));
    for (const job of pipeline.jobs) {
        if (!byStage.has(job.stage))
            byStage.set(job.stage, []);
        byStage.get(job.stage).push(graphJob(job, pipeline));
    }
    const stages = [...byStage].map(([name, jobs]) => ({ name, jobs })).filter(({ jobs }) => jobs.length > 0);
    return { stages: stages.sort((a, b) => Number(a.name === ".post") - Number(b.name === ".post")) };
}
const jobsOf = ({ stages }) => stages.flatMap(({ jobs }) => jobs);
/** The words that stand beside a job's name. */
function marksOf({ instances, manual, mayFail, triggers }) {
    return [
        ...(instances > 1 ? [`${instances} in parallel`] : []),
        ...(triggers ? ["trigger"] : []),
        ...(manual ? [manual === "always" ? "manual" : "sometimes manual"] : []),
        ...(mayFail ? ["allowed to fail"] : []),
    ];
}


/***/ }),

/***/ 3471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ describeNeeds),
/* harmony export */   f: () => (/* binding */ toText)
/* harmony export */ });
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4659);

function describeNeeds({ needs }, show) {
    return (needs &&
        `needs ${needs.map(({ name, optional }) => show(name) + (optional ? " (optional)" : "")).join(", ") || "nothing"}`);
}
/** The stages with their jobs as a tree. `show` makes a name safe for where it is printed. */
function toText({ stages }, show) {
    const lines = stages.flatMap(({ name, jobs }) => [
        show(name),
        ...jobs.map((job, index) => {
            const marks = (0,_model_js__WEBPACK_IMPORTED_MODULE_0__/* .marksOf */ .Ok)(job);
            const parts = [show(job.name), marks.length > 0 ? `[${marks.join(", ")}]` : undefined, describeNeeds(job, show)];
            return `${index === jobs.length - 1 ? "└─" : "├─"} ${parts.filter(Boolean).join("  ")}`;
        }),
    ]);
    return lines.map((line) => `${line}\n`).join("");
}


/***/ })

};
