export const id = 8650;
export const ids = [8650,116];
export const modules = {

/***/ 122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ internalError),
/* harmony export */   x: () => (/* binding */ runRules)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2807);
/* harmony import */ var _builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6503);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1793);



/** Runs the rules that the settings allow. One that throws is reported as our bug, and the others go on. */
function runRules(rules, model, settings) {
    const problems = [];
    for (const rule of rules) {
        if (!(0,_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .mayReport */ .At)(rule, settings))
            continue;
        try {
            rule.check(model, (problem) => problems.push({ ...problem, rule }));
        }
        catch (error) {
            problems.push(internalError(`the rule ${rule.name}`, error));
        }
    }
    return problems;
}
function internalError(culprit, error) {
    return {
        rule: _builtin_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .INTERNAL_ERROR */ .zR,
        at: { start: 0, end: 0 },
        identity: culprit,
        message: `A bug in shipgate stopped ${culprit} on this file: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`,
        suggestion: "Please report it, with the file. Until it is mended, list the file under `ignore` in `.shipgate.yml`.",
    };
}


/***/ }),

/***/ 2144:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ wholeFile),
/* harmony export */   d: () => (/* binding */ parseIgnoreComment)
/* harmony export */ });
const IGNORE_COMMENT = /^#\s*shipgate\s+(?:(stage|global)\s+)?ignore\s*=\s*([\w/-]+(?:\s*,\s*[\w/-]+)*)/i;
/** Reads `# shipgate [stage|global] ignore=RULE[,RULE…] [reason]`. */
function parseIgnoreComment(comment) {
    const match = IGNORE_COMMENT.exec(comment);
    if (!match)
        return undefined;
    const reach = match[1]?.toLowerCase();
    return { reach: reach === "stage" || reach === "global" ? reach : "next", names: match[2].split(/\s*,\s*/) };
}
const wholeFile = (file) => ({ start: 0, end: file.text.length });


/***/ }),

/***/ 3983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ compileRe2),
/* harmony export */   a: () => (/* binding */ re2Advice)
/* harmony export */ });
/* harmony import */ var re2js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2856);

/** RE2 and Go let a group name repeat and take its first use; re2js refuses that. */
function withoutRepeatedNames(pattern) {
    const seen = new Set();
    return pattern.replace(/\\.|\(\?P?<(\w+)>/gs, (whole, name) => {
        if (name === undefined)
            return whole;
        if (seen.has(name))
            return "(";
        seen.add(name);
        return whole;
    });
}
/** Flags go in the pattern, as in `(?i)main`. Never throws for a bad pattern. */
function compileRe2(pattern) {
    let compiled;
    try {
        compiled = re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JS */ .L3.compile(withoutRepeatedNames(pattern));
    }
    catch (error) {
        if (!(error instanceof re2js__WEBPACK_IMPORTED_MODULE_0__/* .RE2JSSyntaxException */ .pB))
            throw error;
        return { error: { reason: error.getDescription(), fragment: error.getPattern() ?? "" } };
    }
    const groupCount = compiled.groupCount();
    const regex = {
        groupCount,
        groupNames: new Map(Object.entries(compiled.namedGroups())),
        test: (text) => compiled.test(text),
        exec(text) {
            const matcher = compiled.matcher(text);
            if (!matcher.find())
                return undefined;
            return Array.from({ length: groupCount + 1 }, (_, group) => matcher.group(group) ?? "");
        },
    };
    return { regex };
}
/** How to mend a pattern that was written for another engine, when that is the cause. */
function re2Advice({ reason, fragment }) {
    if (/^\(\?<?[=!]/.test(fragment))
        return "RE2 has no lookahead or lookbehind.";
    if (/^\\(?:[1-9]|k)/.test(fragment))
        return "RE2 has no backreferences.";
    if (reason.startsWith("missing argument") && fragment === "*")
        return "Write `.*` for any text: this is no glob.";
    return undefined;
}


/***/ }),

/***/ 7976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ EMPTY_VIEW),
/* harmony export */   Lw: () => (/* binding */ overlay),
/* harmony export */   c7: () => (/* binding */ resolveInRepo),
/* harmony export */   o_: () => (/* binding */ tryRead),
/* harmony export */   pd: () => (/* binding */ foldersOf)
/* harmony export */ });
/* unused harmony export memoryView */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);


/** Resolves `relative` against a folder of the repository; `undefined` when it is absolute or leads out. */
function resolveInRepo(folder, relative) {
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(relative))
        return undefined;
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, relative).replace(/\/$/, "");
    return path === ".." || path.startsWith("../") ? undefined : path;
}
/** For a rule that can do without a file: an unreadable one counts as absent. */
function tryRead(view, path) {
    try {
        return view.read(path);
    }
    catch {
        return undefined;
    }
}
function foldersOf(paths) {
    const folders = new Set(["."]);
    for (const path of paths) {
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path); !folders.has(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder))
            folders.add(folder);
    }
    return folders;
}
const EMPTY_VIEW = {
    paths: () => [],
    has: () => false,
    hasFolder: (path) => path === ".",
    read: () => undefined,
};
/** `view` with some files added or replaced. */
function overlay(view, files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const added = [...byPath.keys()].filter((path) => !view.has(path));
    const folders = foldersOf(added);
    let paths;
    return {
        paths: () => (paths ??= added.length === 0 ? view.paths() : [...view.paths(), ...added].sort()),
        has: (path) => byPath.has(path) || view.has(path),
        hasFolder: (path) => folders.has(path) || view.hasFolder(path),
        read: (path) => byPath.get(path) ?? view.read(path),
    };
}
function memoryView(files) {
    return overlay(EMPTY_VIEW, Object.entries(files).map(([path, text]) => new SourceFile(path, text)));
}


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

/***/ 4723:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ scalarOffsets)
/* harmony export */ });
const ESCAPE_LENGTHS = { x: 4, u: 6, U: 10 };
const isBlank = (character) => character === " " || character === "\n" || character === "\t";
/**
 * Maps an index in `scalar.text` to its offset in `source`, for a script or a config written inside a YAML string.
 * Quoting and folding only add or drop blanks and escapes, so the two are walked side by side.
 */
function scalarOffsets(source, scalar) {
    const { text, style } = scalar;
    const quotes = style === "single" || style === "double" ? 1 : 0;
    const last = scalar.end - quotes;
    const offsets = new Int32Array(text.length + 1);
    const isEscape = (at) => style === "double" && source[at] === "\\";
    let at = scalar.start + quotes;
    for (let index = 0; index < text.length; index++) {
        const blank = isBlank(text[index]);
        while (at < last && ((isEscape(at) && source[at + 1] === "\n") || (!blank && isBlank(source[at]))))
            at++;
        offsets[index] = Math.min(at, last);
        if (isEscape(at)) {
            if (source[at + 1] === "U" && text.codePointAt(index) > 0xffff)
                offsets[++index] = at;
            at += ESCAPE_LENGTHS[source[at + 1] ?? ""] ?? 2;
        }
        else if (style === "single" && source[at] === "'" && !blank)
            at += 2;
        else if (!blank || isBlank(source[at]))
            at++;
    }
    offsets[text.length] = Math.min(at, last);
    return (index) => offsets[Math.max(0, Math.min(index, text.length))];
}


/***/ }),

/***/ 5630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ yamlSuppressions)
/* harmony export */ });
/* harmony import */ var _lint_suppressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2144);

const indentOf = (line) => line.search(/\S/);
const isContent = (line) => /^\s*[^\s#]/.test(line);
const isListItem = (line) => /^\s*-(?:\s|$)/.test(line);
/** The entry that begins on `line`, with all that is nested in it. */
function entryFrom(file, line) {
    const head = file.lineText(line);
    let last = line;
    for (let next = line + 1; next <= file.lineCount; next++) {
        const text = file.lineText(next);
        if (!isContent(text))
            continue;
        const isOwnList = indentOf(text) === indentOf(head) && isListItem(text) && !isListItem(head);
        if (indentOf(text) <= indentOf(head) && !isOwnList)
            break;
        last = next;
    }
    return { start: file.lineRange(line).start, end: file.lineRange(last).end };
}
/**
 * The `# shipgate ignore=` comments of a YAML file. One covers the entry on its own line, or else the next one.
 * They are found by layout, not in the tree, so that they also work in a config or script inside a block scalar.
 */
function yamlSuppressions(file) {
    const suppressions = [];
    for (const match of file.text.matchAll(/(?<=^|\s)#[ \t]*shipgate[ \t].*/gim)) {
        const comment = (0,_lint_suppressions_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIgnoreComment */ .d)(match[0]);
        if (!comment)
            continue;
        let line = file.lineAt(match.index);
        while (line < file.lineCount && !isContent(file.lineText(line)))
            line++;
        const covers = comment.reach === "global" ? (0,_lint_suppressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeFile */ .A)(file) : entryFrom(file, line);
        const at = { start: match.index, end: match.index + match[0].length };
        suppressions.push({ file, at, covers, names: comment.names, ours: true });
    }
    return suppressions;
}


/***/ }),

/***/ 8650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prometheusLinter: () => (/* binding */ prometheusLinter)
});

// EXTERNAL MODULE: ./build/core/lint/linter.js
var linter = __webpack_require__(122);
// EXTERNAL MODULE: ./build/core/yaml/suppressions.js
var suppressions = __webpack_require__(5630);
;// CONCATENATED MODULE: ./build/engines/prometheus/dialects.js
const PLAIN = { reader: "Prometheus", keepsVariables: true };
/** Deployment tools often fill in `${VAR}` and reloaders `$(VAR)`, so neither is an error in a manifest. */
const MANIFEST = { ...PLAIN, placeholder: /\$[({][A-Za-z_]|\$[A-Z_]{2}/ };
const HELM = { ...MANIFEST, placeholder: /\{\{|\$[({][A-Za-z_]|\$[A-Z_]{2}/, globalElsewhere: true };
const OPERATOR = HELM;
const COLLECTOR = { reader: "The collector", placeholder: /\{\{|(?<!\$)\$[({]?[A-Za-z_]/ };
const VMAGENT = { reader: "vmagent", placeholder: /\{\{|%\{|\$[({][A-Za-z_]/, globalElsewhere: true };

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/core/yaml/nodes.js
var nodes = __webpack_require__(5953);
// EXTERNAL MODULE: ./build/engines/prometheus/values/scalars.js
var scalars = __webpack_require__(7325);
// EXTERNAL MODULE: ./build/core/yaml/parse.js + 1 modules
var parse = __webpack_require__(7611);
;// CONCATENATED MODULE: ./build/engines/prometheus/homes/first-document.js


/** Prometheus stops reading after one document, so a fault in a later one leaves `root` usable. */
function parseFirstDocument(text) {
    const parsed = (0,parse/* parseYaml */.h)(text);
    const firstContent = text.search(/^(?!---|%)[ \t]*[^\s#]/m);
    const marker = /^(?:---|\.\.\.)(?=\s|$)/gm;
    marker.lastIndex = Math.max(0, firstContent);
    const end = marker.exec(text)?.index;
    const ignored = end === undefined ? undefined : { start: end, end: end + 3 };
    if (!parsed.error) {
        const [root, ...rest] = parsed.documents;
        return { root, rest, ignored: rest.some((document) => !(0,nodes/* isNull */.kZ)(document)) ? ignored : undefined };
    }
    const first = end !== undefined && end <= parsed.error.at.start ? (0,parse/* parseYaml */.h)(text.slice(0, end)) : parsed;
    return { root: first.error ? undefined : first.documents[0], rest: [], ignored, error: parsed.error };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
;// CONCATENATED MODULE: ./build/engines/prometheus/homes/neighbours.js







const CONTAINER_FOLDER = "/etc/prometheus/";
/**
 * The repository's files that a path in a config names. A path under the folder where images keep the config is
 * taken to lie beside it here too, which is only a guess.
 */
function filesNamedBy(pattern, config, view) {
    const guessed = pattern.startsWith(CONTAINER_FOLDER);
    const path = (0,repo_view/* resolveInRepo */.c7)(external_node_path_.posix.dirname(config), guessed ? pattern.slice(CONTAINER_FOLDER.length) : pattern);
    if (path === undefined || pattern === "")
        return { paths: [], guessed };
    if (!/[*?[]/.test(pattern))
        return { paths: view.has(path) ? [path] : [], guessed };
    const [folder, name] = [external_node_path_.posix.dirname(path), external_node_path_.posix.basename(path).replace(/\*+/g, "*")];
    // picomatch backtracks, so a pattern of many stars is not tried.
    if (!view.hasFolder(folder) || name.split("*").length > 5)
        return { paths: [], guessed };
    const matches = picomatch(name, { dot: true, nobrace: true, noextglob: true, nonegate: true });
    return {
        paths: view.paths().filter((each) => external_node_path_.posix.dirname(each) === folder && matches(external_node_path_.posix.basename(each))),
        guessed,
    };
}
/** The files in the folder of `path` and in those above it, nearest first. */
function filesAbove(path, name, view) {
    const isAbove = (other) => path.startsWith(other.slice(0, other.lastIndexOf("/") + 1));
    return view
        .paths()
        .filter((other) => other !== path && isAbove(other) && name.test(external_node_path_.posix.basename(other)))
        .sort((a, b) => b.lastIndexOf("/") - a.lastIndexOf("/"))
        .flatMap((other) => (0,repo_view/* tryRead */.o_)(view, other) ?? []);
}
/** The config whose `scrape_config_files` names this file. */
function includerOf(file, view) {
    for (const other of filesAbove(file.path, /\.ya?ml$/i, view)) {
        if (!other.text.includes("scrape_config_files"))
            continue;
        const { root } = parseFirstDocument(other.text);
        const named = (0,nodes/* itemsAt */.Ct)(root, "scrape_config_files").flatMap((item) => filesNamedBy((0,scalars/* stringOf */.Je)(item), other.path, view).paths);
        if (named.includes(file.path))
            return root;
    }
    return undefined;
}
/** Whether an operator's resource takes this entry of a Secret as its list of further jobs. */
function isTakenAsJobs({ secret }, file, context) {
    if (!secret)
        return false;
    const others = context.known().filter(({ kind, path }) => kind === "prometheus" && path !== file.path);
    return [file, ...others.flatMap(({ path }) => (0,repo_view/* tryRead */.o_)(context.view, path) ?? [])].some(({ text }) => {
        const parsed = text.includes("additionalScrapeConfigs") ? (0,parse/* parseYaml */.h)(text) : undefined;
        if (!parsed || parsed.error)
            return false;
        return parsed.documents.some((document) => {
            const reference = (0,nodes/* valueAt */.fK)(document, "spec", "additionalScrapeConfigs");
            return (0,nodes/* textAt */.$6)(reference, "name") === secret.name && (0,nodes/* textAt */.$6)(reference, "key") === secret.key;
        });
    });
}

;// CONCATENATED MODULE: ./build/engines/prometheus/homes/compose.js






const COMPOSE_NAME = /^(?:docker-)?(?:compose|stack)(?:[.-][\w.-]+)?\.ya?ml$/i;
function portsOf(service) {
    return [...(0,nodes/* itemsAt */.Ct)(service, "ports"), ...(0,nodes/* itemsAt */.Ct)(service, "expose")].map((port) => {
        if (port.kind === "map")
            return { published: (0,nodes/* textAt */.$6)(port, "published"), inner: (0,nodes/* textAt */.$6)(port, "target") };
        const parts = (0,scalars/* stringOf */.Je)(port)
            .replace(/\/\w+$/, "")
            .split(":");
        return { published: parts.at(-2), inner: parts.at(-1) };
    });
}
function mountOf(config, service, compose) {
    if (!/(?:^|\/)prometheus(?:[:@]|$)/.test((0,nodes/* textAt */.$6)(service, "image") ?? ""))
        return undefined;
    return (0,nodes/* itemsAt */.Ct)(service, "volumes").find((volume) => {
        const [source = ""] = ((0,nodes/* textAt */.$6)(volume, "source") ?? (0,scalars/* stringOf */.Je)(volume)).replace(/^\$\{?PWD\}?/, ".").split(":");
        const path = source.startsWith(".") ? (0,repo_view/* resolveInRepo */.c7)(external_node_path_.posix.dirname(compose.path), source) : undefined;
        return path === config || path === external_node_path_.posix.dirname(config);
    });
}
function containerOf(file, own, mount, services) {
    const listening = /listen-address[= ]\S*:(\d+)/.exec(file.slice(own.value))?.[1];
    return {
        file,
        mount,
        ownPorts: listening ? [listening] : [],
        addressOf(port) {
            for (const { key, value } of services) {
                const match = portsOf(value).find(({ published, inner }) => (published ?? inner) === port);
                if (match && !(0,nodes/* valueAt */.fK)(value, "network_mode"))
                    return key === own.key ? `localhost:${match.inner}` : `${key.text}:${match.inner}`;
            }
            return undefined;
        },
    };
}
function runnersOf(config, view) {
    const projects = filesAbove(config, COMPOSE_NAME, view).map((file) => ({
        file,
        services: (0,nodes/* pairsAt */.d5)(parseFirstDocument(file.text).root, "services"),
    }));
    const runners = projects.flatMap(({ file, services }) => services.flatMap((own) => {
        const mount = mountOf(config, own.value, file);
        const image = (0,nodes/* textAt */.$6)(own.value, "image") ?? "";
        return mount ? [{ name: own.key.text, image, container: containerOf(file, own, mount, services) }] : [];
    }));
    return { projects, runners };
}
function isRunByVersion2(config, view) {
    return runnersOf(config, view).runners.some(({ image }) => image.includes("prometheus:v2."));
}
/** The Prometheus service that mounts this config, unless any Compose file near it has that share a network stack. */
function isolatingContainer(config, view) {
    const { projects, runners } = runnersOf(config, view);
    const isShared = ({ key, value }) => {
        const mode = (0,nodes/* textAt */.$6)(value, "network_mode") ?? (0,nodes/* textAt */.$6)(value, "net") ?? "bridge";
        const isOnHost = mode !== "bridge" || (0,nodes/* itemsAt */.Ct)(value, "networks").some((network) => (0,scalars/* stringOf */.Je)(network).startsWith("host"));
        return runners.some(({ name }) => key.text === name ? isOnHost : mode === `service:${name}` || mode.startsWith("container:"));
    };
    return projects.some(({ services }) => services.some(isShared)) ? undefined : runners[0]?.container;
}

// EXTERNAL MODULE: ./build/core/yaml/scalar-offsets.js
var scalar_offsets = __webpack_require__(4723);
// EXTERNAL MODULE: ./build/engines/prometheus/detect.js
var detect = __webpack_require__(9294);
// EXTERNAL MODULE: ./build/core/nearest.js
var nearest = __webpack_require__(2732);
;// CONCATENATED MODULE: ./build/engines/prometheus/schema/server.js
const PROTOCOL = "PrometheusProto|PrometheusText0.0.4|PrometheusText1.0.0@3.0|OpenMetricsText0.0.1|OpenMetricsText1.0.0";
const RELABEL_ACTIONS = "replace|keep|drop|keepequal|dropequal|hashmod|labelmap|labeldrop|labelkeep|lowercase|uppercase";
const SERVER_SHAPES = {
    config: {
        title: "the top level",
        keys: `global:global runtime@2.53:runtime alerting:alerting rule_files:[glob] scrape_config_files@2.43:[glob]
      scrape_configs:[job] storage:storage tracing:tracing remote_write:[remoteWrite] remote_read:[remoteRead]
      otlp@2.55:otlp`,
        constraints: [{ distinct: ["remote_write", "name"] }, { distinct: ["remote_read", "name"] }],
    },
    included: { title: "a file that `scrape_config_files` names", keys: "scrape_configs:[job]" },
    scraping: {
        keys: `scrape_interval:duration scrape_timeout:duration scrape_protocols@2.49:[${PROTOCOL}]
      scrape_failure_log_file@2.55 keep_dropped_targets@2.47:uint metric_name_validation_scheme@2.55:utf8|legacy
      metric_name_escaping_scheme@3.4:allow-utf-8|underscores|dots|values scrape_native_histograms@3.8:bool
      extra_scrape_metrics@3.10:bool`,
        constraints: [{ distinct: ["scrape_protocols"] }],
    },
    global: {
        title: "`global`",
        with: "scraping",
        keys: `evaluation_interval:duration rule_query_offset@2.53:duration query_log_file
      external_labels:{externalLabel>labelValue} body_size_limit@2.45:size sample_limit@2.45:uint target_limit@2.45:uint
      label_limit@2.45:uint label_name_length_limit@2.45:uint label_value_length_limit@2.45:uint
      convert_classic_histograms_to_nhcb@3.4:bool always_scrape_classic_histograms@3.5:bool`,
    },
    job: {
        title: "a job",
        with: "scraping client discovery",
        keys: `job_name* honor_labels:bool honor_timestamps:bool track_timestamps_staleness@2.48:bool params:{string>[string]}
      metrics_path scheme fallback_scrape_protocol@3.0:${PROTOCOL} enable_compression@2.49:bool body_size_limit:size
      sample_limit:uint target_limit:uint label_limit:uint label_name_length_limit:uint label_value_length_limit:uint
      native_histogram_bucket_limit@2.45:uint native_histogram_min_bucket_factor@2.50:float
      scrape_classic_histograms@2.45<3.0:bool always_scrape_classic_histograms@3.0:bool
      convert_classic_histograms_to_nhcb@3.0:bool relabel_configs:[relabel] metric_relabel_configs:[relabel]`,
    },
    group: { title: "a group of targets", keys: "targets:[string] labels:{label>labelValue}" },
    relabel: {
        title: "a relabel rule",
        keys: `source_labels:[label] separator=; regex:regex modulus:uint target_label replacement=$1
      action*:~${RELABEL_ACTIONS}=replace`,
        constraints: [
            { when: ["action", "replace hashmod lowercase uppercase keepequal dropequal"], all: "target_label" },
            { when: ["action", "hashmod"], all: "modulus" },
            { when: ["action", "lowercase uppercase"], none: "replacement" },
            { when: ["action", "keepequal dropequal"], none: "modulus separator replacement", unwritten: "regex" },
            {
                when: ["action", "labeldrop labelkeep"],
                none: "target_label modulus separator replacement",
                unwritten: "source_labels",
            },
        ],
    },
    alerting: { title: "`alerting`", keys: "alert_relabel_configs:[relabel] alertmanagers:[alertmanager]" },
    alertmanager: {
        title: "an `alertmanagers` entry",
        with: "client discovery",
        keys: `scheme path_prefix timeout:duration api_version:v1<3.0|v2 sigv4@2.48:sigv4 relabel_configs:[relabel]
      alert_relabel_configs@2.51:[relabel]`,
        constraints: [{ given: "sigv4", none: "basic_auth authorization oauth2 bearer_token bearer_token_file" }],
    },
    runtime: { keys: "gogc:int" },
    storage: { keys: "tsdb:tsdb exemplars:exemplars" },
    tsdb: {
        keys: `out_of_order_time_window:duration retention@3.8:retention stale_series_compaction_threshold@3.10:float
      chunk_encoding@3.13:chunkEncoding`,
    },
    retention: { keys: "time:duration size:quota percentage@3.11:percent" },
    chunkEncoding: { keys: "floats:xor|xor2" },
    exemplars: { keys: "max_exemplars:int" },
    tracing: {
        keys: `client_type:http|grpc endpoint* sampling_fraction:float insecure:bool tls_config:tls headers:{header>string}
      compression:gzip| timeout:duration`,
    },
    otlp: {
        keys: `promote_resource_attributes:[name] promote_all_resource_attributes@3.5:bool ignore_resource_attributes@3.5:[name]
      translation_strategy@3.0:UnderscoreEscapingWithSuffixes|NoUTF8EscapingWithSuffixes|NoTranslation@3.4|UnderscoreEscapingWithoutSuffixes@3.6
      keep_identifying_resource_attributes@3.1:bool convert_histograms_to_nhcb@3.4:bool promote_scope_metadata@3.6:bool
      label_name_underscore_sanitization@3.8:bool label_name_preserve_multiple_underscores@3.8:bool`,
        constraints: [
            { atMostOne: "promote_all_resource_attributes promote_resource_attributes" },
            { given: "ignore_resource_attributes", all: "promote_all_resource_attributes" },
            { distinct: ["promote_resource_attributes"] },
            { distinct: ["ignore_resource_attributes"] },
        ],
    },
};
/** What vmagent adds to the shapes of the same names. Its Helm chart takes `useTpl` out. */
const VMAGENT_KEYS = {
    config: "useTpl:bool",
    kubernetes_sd_configs: "role:node|pod|service|endpoints|endpointslice|endpointslices|ingress",
    global: "relabel_configs:[relabel] metric_relabel_configs:[relabel]",
    job: `stream_parse:bool series_limit:uint scrape_align_interval:duration scrape_offset:duration disable_compression:bool
    disable_keepalive:bool no_stale_markers:bool max_scrape_size headers:[string] yandexcloud_sd_configs:any
    proxy_authorization:authorization proxy_basic_auth:basicAuth proxy_bearer_token:secret proxy_bearer_token_file
    proxy_oauth2:oauth2 proxy_tls_config:tls proxy_headers:[string]`,
    relabel: `if:any match labels:{string>string} regex:any
    action:~${RELABEL_ACTIONS}|replace_all|labelmap_all|keep_metrics|drop_metrics|keep_if_equal|drop_if_equal|keep_if_contains|drop_if_contains|graphite`,
};

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/clients.js
const TLS_VERSION = "TLS10|TLS11|TLS12|TLS13";
const JWT_GRANT = "urn:ietf:params:oauth:grant-type:jwt-bearer";
const KEY_PAIR = [
    { given: "cert_file cert cert_ref", atLeastOne: "key_file key key_ref" },
    { given: "key_file key key_ref", atLeastOne: "cert_file cert cert_ref" },
];
const SIGN_IN_KEYS = "basic_auth authorization oauth2 bearer_token bearer_token_file";
/** The HTTP client that jobs, most discovery kinds and remote storage share, and remote storage itself. */
const CLIENT_SHAPES = {
    client: {
        with: "proxy",
        keys: `basic_auth:basicAuth authorization:authorization oauth2:oauth2 bearer_token:secret bearer_token_file
      tls_config:tls follow_redirects:bool=true enable_http2:bool=true http_headers@2.53:{scrapeHeader>headerValues}`,
        constraints: [{ atMostOne: SIGN_IN_KEYS }],
    },
    proxy: {
        keys: "proxy_url:url no_proxy@2.43 proxy_from_environment@2.43:bool proxy_connect_header:{string>[secret]}",
        constraints: [
            { given: "proxy_connect_header", atLeastOne: "proxy_url proxy_from_environment" },
            { given: "proxy_from_environment", none: "proxy_url no_proxy" },
            { given: "no_proxy", atLeastOne: "proxy_url proxy_from_environment" },
        ],
    },
    basicAuth: {
        keys: "username username_file@2.49 username_ref@2.53 password:secret password_file password_ref@2.53",
        constraints: [
            { atMostOne: "username username_file username_ref" },
            { atMostOne: "password password_file password_ref" },
        ],
    },
    authorization: {
        keys: "type:authType credentials:secret credentials_file credentials_ref@2.53",
        constraints: [{ atMostOne: "credentials credentials_file credentials_ref" }],
    },
    oauth2: {
        with: "proxy",
        keys: `client_id token_url client_secret:secret client_secret_file client_secret_ref@2.53 scopes:[string]
      endpoint_params:{string>string} tls_config:tls grant_type@3.8 client_certificate_key@3.8:secret
      client_certificate_key_id@3.8 client_certificate_key_file@3.8 client_certificate_key_ref@3.8
      signature_algorithm@3.8:RS256|RS384|RS512 iss@3.8 audience@3.8 claims@3.8:{string>any}`,
        constraints: [
            { all: "client_id token_url", atMostOne: "client_secret client_secret_file client_secret_ref" },
            { until: "2.51", atLeastOne: "client_secret client_secret_file" },
            {
                when: ["grant_type", JWT_GRANT],
                atMostOne: "client_certificate_key client_certificate_key_file client_certificate_key_ref",
            },
        ],
    },
    tls: {
        keys: `ca@2.45 cert@2.45 key@2.45:secret ca_file cert_file key_file ca_ref@2.53 cert_ref@2.53 key_ref@2.53 server_name
      insecure_skip_verify:bool min_version:${TLS_VERSION} max_version:${TLS_VERSION}`,
        constraints: [
            { atMostOne: "ca ca_file ca_ref" },
            { atMostOne: "cert cert_file cert_ref" },
            { atMostOne: "key key_file key_ref" },
            ...KEY_PAIR.map((constraint) => ({ ...constraint, since: "2.45" })),
            ...KEY_PAIR.map((constraint) => ({ ...constraint, until: "2.45", inside: "job" })),
        ],
    },
    headerValues: { keys: "values:[string] secrets:[secret] files:[string]" },
    remoteRead: {
        title: "a `remote_read` entry",
        with: "client",
        keys: `url:url name remote_timeout:duration headers:{header>string} read_recent:bool chunked_read_limit@2.55:uint
      required_matchers:{label>labelValue} filter_external_labels:bool`,
        constraints: [{ present: "url" }],
    },
    remoteWrite: {
        title: "a `remote_write` entry",
        with: "client",
        keys: `url:url name remote_timeout:duration headers:{header>string} write_relabel_configs:[relabel] send_exemplars:bool
      send_native_histograms:bool round_robin_dns@3.1:bool failed_request_logging@3.15:bool queue_config:queue
      protobuf_message@2.54:prometheus.WriteRequest|io.prometheus.write.v2.Request metadata_config:metadata
      sigv4:sigv4 azuread@2.45:azureAd google_iam@2.55:googleIam`,
        constraints: [
            { present: "url", atMostOne: "sigv4 azuread google_iam" },
            { given: "sigv4 azuread google_iam", none: SIGN_IN_KEYS },
        ],
    },
    queue: {
        keys: `capacity:int=10000 max_shards:int=50 min_shards:int=1 max_samples_per_send:int=2000 batch_send_deadline:duration
      min_backoff:duration=30ms max_backoff:duration=5s retry_on_http_429:bool sample_age_limit@2.50:duration`,
        constraints: [
            {
                since: "3.12",
                positive: "capacity max_shards min_shards max_samples_per_send",
                ordered: "min_shards max_shards",
            },
            { since: "3.12", ordered: "min_backoff max_backoff" },
        ],
    },
    metadata: { keys: "send:bool send_interval:duration max_samples_per_send:int" },
    sigv4: {
        keys: "region access_key secret_key:secret profile role_arn external_id use_fips_sts_endpoint:bool service_name",
        constraints: [
            { given: "access_key", all: "secret_key" },
            { given: "secret_key", all: "access_key" },
        ],
    },
    googleIam: { keys: "credentials_file" },
    azureAd: {
        keys: `cloud:AzurePublic|AzureChina|AzureGovernment scope@3.9 managed_identity:azureManaged oauth@2.48:azureOauth
      sdk@2.52:azureSdk workload_identity@3.7:azureWorkload certificate@3.13:azureCertificate`,
        constraints: [
            {
                atLeastOne: "managed_identity oauth sdk workload_identity certificate",
                atMostOne: "managed_identity oauth sdk workload_identity certificate",
            },
        ],
    },
    azureManaged: { keys: "client_id:uuid" },
    azureOauth: { keys: "client_id*:uuid client_secret*:secret tenant_id*" },
    azureSdk: { keys: "tenant_id" },
    azureWorkload: { keys: "client_id*:uuid tenant_id*:uuid token_file_path" },
    azureCertificate: {
        keys: `client_id*:uuid tenant_id* certificate_path* certificate_key_path certificate_password:secret
      send_certificate_chain:bool`,
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/discovery.js

const KUBERNETES_ROLE = "node|pod|service|endpoints|endpointslice|ingress";
const CLIENT_KEYS = `${SIGN_IN_KEYS} tls_config follow_redirects enable_http2 http_headers proxy_url proxy_from_environment`;
const ONE_SECRET_KEY = {
    atLeastOne: "secret_key secret_key_file",
    atMostOne: "secret_key secret_key_file",
};
const selectorsFor = (role, allowed) => ({
    when: ["role", role],
    itemsIn: ["selectors", "role", allowed],
});
const AWS_CLUSTERS = { with: "awsAccount", keys: "clusters:[string] request_concurrency:int" };
const ZOOKEEPER = { keys: "servers*:[string] paths*:[znode] timeout:duration" };
/** Each is the shape of an item of `<kind>_sd_configs`. */
const KINDS = {
    aws: {
        since: "3.8",
        with: "awsAccount",
        keys: "role*:ec2|lightsail|ecs|msk@3.10|elasticache@3.11|rds@3.11 filters:[filter] clusters:[string]",
    },
    azure: {
        checkedSince: "2.48",
        with: "polled",
        keys: `environment subscription_id* tenant_id client_id client_secret:secret resource_group
      authentication_method*:OAuth|ManagedIdentity|SDK@2.52|WorkloadIdentity@3.11=OAuth`,
        constraints: [{ when: ["authentication_method", "OAuth"], all: "tenant_id client_id client_secret" }],
    },
    consul: {
        with: "client",
        keys: `server*=localhost:8500 path_prefix@2.45 token:secret datacenter namespace partition tag_separator scheme username
      password:secret allow_stale:bool refresh_interval:duration services:[string] tags:[string]
      node_meta:{string>string} filter@3.0 health_filter@3.12`,
        constraints: [
            { given: "username password", none: SIGN_IN_KEYS },
            { given: "token", none: "authorization oauth2" },
        ],
    },
    digitalocean: { with: "polled", keys: "role@3.12:droplets|databases" },
    dns: {
        keys: "names*:[string] type*:~SRV|A|AAAA|MX|NS@2.49=SRV port:int refresh_interval:duration",
        constraints: [{ when: ["type", "A AAAA MX NS"], all: "port" }],
    },
    docker: { with: "polled", keys: "host*:url filters:[filter] host_networking_host match_first_network@2.54:bool" },
    dockerswarm: { with: "polled", keys: "host*:url role*:services|tasks|nodes filters:[filter]" },
    ec2: { checkedSince: "2.48", with: "awsAccount", keys: "filters:[ec2Filter]" },
    ecs: { since: "3.8", ...AWS_CLUSTERS },
    elasticache: { since: "3.11", ...AWS_CLUSTERS },
    eureka: { with: "client", keys: "server*:serverUrl refresh_interval:duration" },
    file: { keys: "files*:[targetGlob] refresh_interval:duration" },
    gce: { keys: "project* zone* filter refresh_interval:duration port:int tag_separator" },
    hetzner: { with: "polled", keys: "role*:robot|hcloud label_selector@3.5" },
    http: { checkedSince: "2.48", with: "client", keys: "url*:httpUrl refresh_interval:duration" },
    ionos: { with: "polled", keys: "datacenter_id*" },
    kubernetes: {
        with: "client",
        keys: `role*:${KUBERNETES_ROLE} api_server:url kubeconfig_file namespaces:namespaces selectors:[selector]
      attach_metadata:attachMetadata`,
        constraints: [
            { atMostOne: "api_server kubeconfig_file namespaces.own_namespace", distinct: ["selectors", "role"] },
            { given: CLIENT_KEYS, all: "api_server" },
            { ...selectorsFor("pod", "pod"), until: "3.11" },
            { ...selectorsFor("pod", "pod node"), since: "3.11" },
            selectorsFor("endpoints", "endpoints pod service"),
            selectorsFor("endpointslice", "endpointslice pod service"),
            ...["node", "service", "ingress"].map((role) => selectorsFor(role, role)),
        ],
    },
    kuma: { with: "client", keys: "server*:serverUrl client_id@2.50 refresh_interval:duration fetch_timeout:duration" },
    lightsail: { checkedSince: "2.48", with: "awsAccount", keys: "" },
    linode: { with: "polled", keys: "tag_separator region@2.52" },
    marathon: {
        with: "client",
        keys: "servers*:[string] refresh_interval:duration auth_token:secret auth_token_file",
        constraints: [
            { atMostOne: "auth_token auth_token_file" },
            { given: "auth_token auth_token_file", none: "basic_auth authorization bearer_token bearer_token_file" },
        ],
    },
    msk: { since: "3.10", ...AWS_CLUSTERS },
    nerve: ZOOKEEPER,
    nomad: {
        with: "client",
        keys: "server*=http://localhost:4646 allow_stale:bool namespace region refresh_interval:duration tag_separator",
    },
    oci: {
        since: "3.14",
        with: "polled",
        keys: `region* auth*:api_key|instance_principal=api_key tenancy user fingerprint key_file key_passphrase:secret
      key_passphrase_file compartments:[name]`,
        constraints: [
            { positive: "refresh_interval" },
            {
                when: ["auth", "api_key"],
                all: "tenancy user fingerprint key_file",
                atMostOne: "key_passphrase key_passphrase_file",
            },
            {
                when: ["auth", "instance_principal"],
                none: "tenancy user fingerprint key_file key_passphrase key_passphrase_file",
            },
        ],
    },
    openstack: {
        keys: `role*:instance|hypervisor|loadbalancer@3.2 region* identity_endpoint username userid password:secret project_name
      project_id domain_name domain_id application_credential_name application_credential_id
      application_credential_secret:secret refresh_interval:duration port:int all_tenants:bool tls_config:tls
      availability*:public|internal|admin=public`,
    },
    outscale: {
        since: "3.12",
        with: "polled",
        keys: "region*=eu-west-2 endpoint access_key* secret_key:secret secret_key_file",
        constraints: [ONE_SECRET_KEY],
    },
    ovhcloud: {
        keys: `endpoint*=ovh-eu application_key* application_secret*:secret consumer_key*:secret service*:vps|dedicated_server
      refresh_interval:duration`,
    },
    puppetdb: { checkedSince: "2.48", with: "polled", keys: "url*:httpUrl query* include_parameters:bool" },
    rds: { since: "3.11", ...AWS_CLUSTERS, keys: `${AWS_CLUSTERS.keys} filters@3.13:[filter]` },
    scaleway: {
        with: "polled",
        keys: `role*:instance|baremetal project_id*:uuid access_key* secret_key:secret secret_key_file api_url zone name_filter
      tags_filter:[string]`,
        constraints: [ONE_SECRET_KEY],
    },
    serverset: ZOOKEEPER,
    stackit: {
        since: "3.5",
        with: "polled",
        keys: `project region=eu01 endpoint:url service_account_key:secret service_account_key_path private_key:secret
      private_key_path credentials_file_path`,
        constraints: [{ atLeastOne: "region endpoint" }],
    },
    triton: {
        keys: `account* dns_suffix* endpoint* role*:container|cn=container groups:[string] port:int refresh_interval:duration
      tls_config:tls version:int`,
        constraints: [{ positive: "refresh_interval" }],
    },
    uyuni: {
        checkedSince: "2.48",
        with: "client",
        keys: "server*:url username* password*:secret entitlement separator refresh_interval:duration",
    },
    vultr: { with: "polled", keys: "" },
};
const kinds = Object.entries(KINDS).map(([kind, shape]) => ({ key: `${kind}_sd_configs`, shape }));
const DISCOVERY_SHAPES = {
    ...Object.fromEntries(kinds.map(({ key, shape }) => [key, { ...shape, title: `an entry of \`${key}\`` }])),
    discovery: {
        keys: `static_configs:[group] ${kinds.map(({ key, shape }) => `${key}@${shape.since ?? "2.0"}:[${key}]`).join(" ")}`,
    },
    polled: { with: "client", keys: "refresh_interval:duration port:int" },
    awsAccount: {
        with: "polled",
        keys: "region endpoint access_key secret_key:secret profile role_arn external_id@3.12",
    },
    filter: { title: "a filter", keys: "name values:[string]" },
    ec2Filter: { title: "a filter", keys: "name values*:[string]" },
    namespaces: { keys: "own_namespace:bool names:[string]" },
    selector: { title: "a selector", keys: `role*:${KUBERNETES_ROLE} label:labelSelector field:fieldSelector` },
    attachMetadata: { keys: "node:bool namespace@3.6:bool deployment@3.11:bool job@3.11:bool cronjob@3.11:bool" },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/types.js
const SCALARS = [
    "string",
    "secret",
    "bool",
    "int",
    "uint",
    "float",
    "percent",
    "duration",
    "size",
    "quota",
    "regex",
    "uuid",
    "url",
    "serverUrl",
    "httpUrl",
    "glob",
    "targetGlob",
    "znode",
    "name",
    "authType",
    "header",
    "scrapeHeader",
    "label",
    "externalLabel",
    "labelValue",
    "fieldSelector",
    "labelSelector",
    "any",
];
const words = (text = "") => text.split(/\s+/).filter(Boolean);

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/shapes.js





const SHAPES = { ...SERVER_SHAPES, ...CLIENT_SHAPES, ...DISCOVERY_SHAPES };
const LIFETIME = String.raw `(?:@(?<since>[\d.]+))?(?:<(?<until>[\d.]+))?`;
const FIELD = new RegExp(String.raw `^(?<name>\w+)(?<star>\*)?${LIFETIME}(?::(?<type>[^=]+))?(?:=(?<preset>.*))?$`);
const CHOICE = new RegExp(`^~?(?<text>[^@<]+)${LIFETIME}$`);
function parseType(text) {
    if (text.startsWith("["))
        return { kind: "list", item: parseType(text.slice(1, -1)) };
    if (text.startsWith("{")) {
        const [key, value] = text.slice(1, -1).split(">");
        return { kind: "dict", key: parseType(key), value: parseType(value) };
    }
    if (text.includes("|")) {
        const choices = text
            .split("|")
            .filter(Boolean)
            .map((choice) => CHOICE.exec(choice).groups)
            .map(({ text: name, since, until }) => ({ text: name, since, until }));
        return { kind: "choice", choices, anyCase: text.startsWith("~") };
    }
    const name = SCALARS.find((scalar) => scalar === text);
    return name ? { kind: "scalar", name } : { kind: "block", shape: text };
}
function parseFields(keys) {
    return words(keys).map((word) => {
        const { name, star, since, until, type = "string", preset } = FIELD.exec(word).groups;
        return [name, { type: parseType(type), required: star !== undefined, since, until, default: preset }];
    });
}
const parsed = new Map();
/** Shapes are parsed on first use, since a config touches few of them. */
function shapeOf(name, dialect) {
    const isVmagent = dialect === VMAGENT;
    const cacheKey = isVmagent ? `vmagent ${name}` : name;
    let shape = parsed.get(cacheKey);
    if (!shape) {
        const data = SHAPES[name];
        const inlined = words(data.with).map((other) => shapeOf(other, dialect));
        const extras = parseFields(isVmagent ? VMAGENT_KEYS[name] : undefined);
        const fields = new Map([...parseFields(data.keys), ...inlined.flatMap((other) => [...other.fields]), ...extras]);
        // vmagent validates in its own, looser way.
        const constraints = isVmagent
            ? []
            : [
                ...(data.constraints ?? []),
                ...inlined
                    .flatMap((other) => other.constraints)
                    .map((each) => ({ ...each, since: each.since ?? data.checkedSince })),
            ];
        parsed.set(cacheKey, (shape = { name, title: data.title, checkedSince: data.checkedSince, fields, constraints }));
    }
    return shape;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/homes/recognise.js





const keysOf = (node) => (0,nodes/* pairsAt */.d5)(node).map(({ key }) => key.text);
const jobsOf = (root) => (root.kind === "seq" ? root.items : (0,nodes/* itemsAt */.Ct)(root, "scrape_configs"));
/** Jobs alone, as the Prometheus Operator takes them. Other tools have a `job_name` too. */
function isJobList(node) {
    const isTelling = (key) => /^(?:static_configs|metrics_path|scrape_interval)$|_(?:sd|relabel)_configs$/.test(key);
    return (0,nodes/* itemsAt */.Ct)(node).some((item) => (0,nodes/* valueAt */.fK)(item, "job_name") && keysOf(item).some(isTelling));
}
function isConfig(root) {
    const keys = keysOf(root);
    if (keys.includes("scrape_configs") || keys.includes("scrape_config_files"))
        return true;
    const known = shapeOf("config", PLAIN).fields;
    if (keys.some((key) => (0,nearest/* nearest */.pA)(key, ["scrape_configs"]) && isJobList((0,nodes/* valueAt */.fK)(root, key))))
        return true;
    const foreign = keys.filter((key) => !known.has(key));
    const hasTiming = ["scrape_interval", "evaluation_interval"].some((key) => (0,nodes/* valueAt */.fK)(root, "global", key));
    if (hasTiming)
        return foreign.length <= 1;
    const lists = [["remote_write"], ["remote_read"], ["rule_files"], ["alerting", "alertmanagers"]];
    return foreign.length === 0 && lists.some((path) => (0,nodes/* itemsAt */.Ct)(root, ...path).length > 0);
}
const LOOK_ALIKES = [
    {
        tool: "Promtail",
        sign: /^(?:positions|clients?):|^[ \t-]*(?:pipeline_stages:|(?:journal|loki_push_api|windows_events|syslog):[ \t]*$)|\b__path__\b/m,
    },
    {
        tool: "Parca or Pyroscope",
        sign: /^(?:object_storage|phlaredb|pyroscopedb):|^[ \t-]*(?:profiling_config|enabled-profiles):/m,
    },
];
/** Why a text with `scrape_configs` is another tool's. */
function lookAlikeReason(text) {
    const code = withoutComments(text);
    const tool = LOOK_ALIKES.find(({ sign }) => sign.test(code))?.tool;
    return tool && `it is a config for ${tool}, whose scrape jobs follow other rules`;
}
/** A file that is mostly keys of which Prometheus knows nothing, such as a chart's values. */
function isMostlyForeign(root) {
    const known = [...shapeOf("config", PLAIN).fields.keys(), ...shapeOf("job", PLAIN).fields.keys()];
    const keys = (0,nodes/* pairsAt */.d5)(root).filter(({ key, value }) => !key.text.startsWith("x-") && value.anchor === undefined);
    const foreign = keys.filter(({ key }) => !(0,nearest/* nearest */.pA)(key.text, known)).length;
    return foreign >= 4 && foreign > keys.length / 2;
}
const withoutComments = (text) => text.replace(/(?:^|[ \t])#.*/gm, "");
/** Go templates, Jinja, ERB and Terraform directives. */
const hasTemplateMarks = (text) => /\{\{|\{%|<%|%\{[ ~]*(?:for|if)\b|\$\$\$\{/.test(withoutComments(text));
/** `{{ x }}` outside quotes parses as a mapping, so nothing around it can be trusted. */
const hasBareTemplate = (text) => /(?:^|: |- |\[)[ \t]{0,80}\{\{/m.test(withoutComments(text));
/** Marks jobs that a collector's config pulls in from a file of their own. */
const usesCollectorVariables = (text) => withoutComments(text).includes("${env:");
const namesVmagent = (text) => /vm-?agent|victoria-?metrics/i.test(text);
function usesVmagentKeys(root) {
    const isOwn = (shape, key) => key !== "headers" && !shapeOf(shape, PLAIN).fields.has(key) && shapeOf(shape, VMAGENT).fields.has(key);
    const hasOwnAction = (rule) => {
        const { type } = shapeOf("relabel", VMAGENT).fields.get("action");
        const action = (0,nodes/* textAt */.$6)(rule, "action") ?? "replace";
        return (type.kind === "choice" && !RELABEL_ACTIONS.includes(action) && type.choices.some(({ text }) => text === action));
    };
    return jobsOf(root).some((job) => {
        const rules = [...(0,nodes/* itemsAt */.Ct)(job, "relabel_configs"), ...(0,nodes/* itemsAt */.Ct)(job, "metric_relabel_configs")];
        return (keysOf(job).some((key) => isOwn("job", key)) || rules.some((rule) => (0,nodes/* valueAt */.fK)(rule, "if") || hasOwnAction(rule)));
    });
}

;// CONCATENATED MODULE: ./build/engines/prometheus/homes/find.js







const TEMPLATE = "it is a template, which can be checked once it is rendered";
/** Text that does not parse is ours only when it plainly has jobs or a server's sections. */
const isPlainlyOurs = (text) => /^[ \t]*(?:scrape_configs:|scrape_config_files:|- job_name:)/m.test(text) ||
    (/^global:/m.test(text) && text.includes("scrape_interval:"));
class Finder {
    homes = [];
    errors = [];
    skipped = [];
    #file;
    constructor(file) {
        this.#file = file;
    }
    /** Takes a config or a list of jobs, unless its text shows that it is not for Prometheus as it stands. */
    claim(home, text, forVmagent) {
        const isVmagent = home.dialect !== COLLECTOR && (forVmagent || usesVmagentKeys(home.root));
        const dialect = isVmagent ? VMAGENT : usesCollectorVariables(text) ? COLLECTOR : home.dialect;
        const isTemplate = !dialect.placeholder?.test("{{") && hasTemplateMarks(text);
        const reason = lookAlikeReason(text) ?? (isTemplate || hasBareTemplate(text) ? TEMPLATE : undefined);
        if (reason)
            this.skipped.push(reason);
        else
            this.homes.push({ ...home, dialect });
    }
    unparsable(text, error) {
        const reason = lookAlikeReason(text) ?? (hasTemplateMarks(text) ? TEMPLATE : undefined);
        if (reason)
            this.skipped.push(reason);
        else
            this.errors.push(error);
    }
    /** The YAML inside a string, with the file's positions. */
    #open(scalar, mustBeOurs) {
        if (!(0,detect/* mentionsPrometheusKeys */.MK)(scalar.text))
            return undefined;
        const parsed = (0,parse/* parseYaml */.h)(scalar.text, (0,scalar_offsets/* scalarOffsets */.V)(this.#file.text, scalar));
        if (!parsed.error)
            return parsed.documents[0];
        if (mustBeOurs || isPlainlyOurs(scalar.text))
            this.unparsable(scalar.text, parsed.error);
        return undefined;
    }
    /** A value that is a config or a job list by its key, written as YAML or as a string of YAML. */
    #take(node, holds, dialect, forVmagent) {
        const root = node?.kind === "scalar" ? this.#open(node, true) : node;
        if (!node || !root || (0,nodes/* isNull */.kZ)(root))
            return;
        this.claim({ root, holds, dialect }, node.kind === "scalar" ? node.text : this.#file.slice(node), forVmagent);
    }
    #manifestData(manifest, kind, forVmagent) {
        const name = (0,nodes/* textAt */.$6)(manifest, "metadata", "name") ?? "";
        for (const { key, value } of (0,nodes/* pairsAt */.d5)(manifest, kind === "Secret" ? "stringData" : "data")) {
            if (value.kind !== "scalar" || !(0,detect/* mentionsPrometheusKeys */.MK)(value.text) || /\.(?:sh|py|md|txt)$/.test(key.text))
                continue;
            const isTemplate = (0,detect/* hasTemplateName */.IY)(key.text);
            if (isTemplate)
                this.skipped.push(TEMPLATE);
            const root = isTemplate ? undefined : this.#open(value, false);
            if (!root)
                continue;
            const secret = kind === "Secret" ? { name, key: key.text } : undefined;
            const isVmagent = forVmagent || namesVmagent(`${name} ${key.text}`);
            if (isJobList(root))
                this.claim({ root, holds: "jobs", dialect: OPERATOR, secret }, value.text, isVmagent);
            else if (isConfig(root))
                this.claim({ root, holds: "config", dialect: MANIFEST, secret }, value.text, isVmagent);
            else
                this.search(root, isVmagent);
        }
    }
    /** Looks through a manifest or a chart's values for the keys under which configs live. */
    search(node, inVmagent) {
        if (node.alias)
            return;
        if (node.kind === "seq")
            for (const item of node.items)
                this.search(item, inVmagent);
        if (node.kind !== "map")
            return;
        const kind = (0,nodes/* textAt */.$6)(node, "kind") ?? "";
        const forVmagent = inVmagent || namesVmagent(kind) || node.entries.has("remoteWriteUrls");
        if (kind === "ConfigMap" || kind === "Secret")
            return this.#manifestData(node, kind, forVmagent);
        for (const { key, value } of node.pairs) {
            const hasJobs = (0,nodes/* valueAt */.fK)(value, "scrape_configs") !== undefined;
            if (key.text === "receivers" && value.kind === "map") {
                for (const receiver of (0,nodes/* pairsAt */.d5)(value).filter((pair) => /^prometheus(?:\/|$)/.test(pair.key.text))) {
                    this.#take((0,nodes/* valueAt */.fK)(receiver.value, "config"), "config", COLLECTOR, false);
                }
            }
            else if (key.text === "serverFiles")
                this.#take((0,nodes/* valueAt */.fK)(value, "prometheus.yml"), "config", HELM, forVmagent);
            else if (/^(?:(?:additional|extra)ScrapeConfigs|inlineScrapeConfig)$/.test(key.text)) {
                // Any other mapping here is a reference to a Secret.
                if (value.kind !== "map" || hasJobs)
                    this.#take(value, "jobs", OPERATOR, forVmagent);
            }
            else if (key.text === "config" &&
                hasJobs &&
                (forVmagent || node.entries.has("remoteWrite") || usesVmagentKeys(value))) {
                this.#take(value, "config", VMAGENT, true);
            }
            else if (key.text === "config" && value.kind === "scalar" && kind === "") {
                const inner = /^receivers:/m.test(value.text) ? this.#open(value, false) : undefined;
                if (inner)
                    this.search(inner, false);
            }
            else if (!/^(?:promtail|snippets)$/.test(key.text))
                this.search(value, forVmagent || namesVmagent(key.text));
        }
    }
}
/** @param forced The user says that the file is Prometheus's, so it is read as a config when nothing else fits. */
function findHomes(file, forced) {
    const finder = new Finder(file);
    const { text, path } = file;
    if (!forced && (0,detect/* hasTemplateName */.IY)(path))
        return { homes: [], errors: [], skipped: isPlainlyOurs(text) ? [TEMPLATE] : [] };
    const forVmagent = namesVmagent(path.split("/").slice(-2).join("/"));
    const { root, rest, ignored, error } = parseFirstDocument(text);
    // Under the server's usual name, a list of jobs has lost its `scrape_configs` line.
    const holds = isJobList(root) && !/(?:^|\/)prometheus\.ya?ml$/.test(path) ? "jobs" : "config";
    const home = root && {
        root,
        holds,
        dialect: holds === "jobs" ? OPERATOR : PLAIN,
        whole: true,
        ignored,
    };
    const isWhole = root && (isJobList(root) || isConfig(root));
    if (home && isWhole && !isMostlyForeign(root))
        finder.claim(home, text, forVmagent);
    else if (error) {
        if (forced || isPlainlyOurs(text))
            finder.unparsable(text, error);
    }
    else {
        for (const document of root ? [root, ...rest] : [])
            finder.search(document, forVmagent);
        if (isWhole && finder.homes.length === 0)
            finder.skipped.push("most of its keys belong to another tool");
    }
    const foundNothing = finder.homes.length + finder.errors.length === 0;
    if (!forced || !foundNothing || (0,nodes/* valueAt */.fK)(root, "apiVersion") || (finder.skipped.length > 0 && !isWhole && !error))
        return finder;
    return { homes: home ? [home] : [], errors: !home && error ? [error] : [], skipped: [] };
}

// EXTERNAL MODULE: ./build/engines/prometheus/values/address.js
var values_address = __webpack_require__(8296);
// EXTERNAL MODULE: ./build/core/words.js
var core_words = __webpack_require__(3627);
;// CONCATENATED MODULE: ./build/engines/prometheus/model/values.js


const isWritten = (value) => value.node.kind === "scalar" && !(0,nodes/* isNull */.kZ)(value.node);
const writtenScalars = (server) => server.values.filter(isWritten);
/** The scalars whose final text is known. */
function knownScalars(server) {
    return writtenScalars(server).filter(({ node }) => !server.dialect.placeholder?.test(node.text));
}
const hasType = ({ type }, name) => type.kind === "scalar" && type.name === name;
/** How a message names the value, as the subject of a sentence. */
function subjectOf({ key, role }) {
    if (!key)
        return role === "root" ? "The config" : "An item of this list";
    return role === "value" ? (0,core_words/* quote */.hD)(key.text) : `${role === "item" ? "An item" : "A key"} of ${(0,core_words/* quote */.hD)(key.text)}`;
}
/** `$NAME` in capitals, or `${name}`, as a shell or `envsubst` would take it. */
const VARIABLE = /(?<!\$)\$(?:\{[A-Za-z_]\w*(?::[^{}]{0,200})?\}|[A-Z_][A-Z\d_]+\b)/;
const VARIABLE_ADVICE = "Write the value itself. If a script fills it in first, give the file a template's name, such as `prometheus.yml.template`.";
/** A stand-in such as `$TOKEN`, `${TOKEN}` or `$(TOKEN)`, with nothing around it. */
const isWholeVariable = (text) => /^\$(?:[A-Z_][A-Z\d_]+|\{[^{}]+\}|\(\w+\))$/.test(text);

;// CONCATENATED MODULE: ./build/engines/prometheus/model/secrets.js




const isPasswordHash = (text) => /^\$2[abxy]\$\d\d\$/.test(text);
const SECRET_NAME = /^(?:x-)?(?:api[-_]?key|(?:api|auth|access|vault)[-_]?token|token|password|secret)$/i;
const SIGN_IN_SHAPES = new Set(["basicAuth", "authorization", "oauth2"]);
/** A parameter or header is plain text to Prometheus, whatever it holds. */
function isSecretByName(value) {
    const name = value.owner?.shape.name === "headerValues" && value.key?.text === "values" ? value.owner.key : value.key;
    return hasType(value, "string") && value.role !== "key" && SECRET_NAME.test(name?.text ?? "");
}
/** Every secret that is written out, whether or not a rule minds it. */
function secretsOf(server) {
    return writtenScalars(server).flatMap((value) => {
        const { node, file } = value;
        if (hasType(value, "secret") || isSecretByName(value))
            return node.text === "" ? [] : [{ value, text: node.text, at: node, inUrl: false }];
        const password = node.text.includes("@") && !hasType(value, "regex") ? (0,values_address/* passwordIn */.JZ)(node.text) : undefined;
        if (!password || (!node.text.includes("://") && value.key?.text !== "targets"))
            return [];
        const text = node.text.slice(password.start, password.end);
        const offset = file.slice(node).indexOf(`${text}@`);
        const at = offset < 0 ? node : { start: node.start + offset, end: node.start + offset + text.length };
        return [{ value, text, at, inUrl: true }];
    });
}
/** The secrets, and what may be one under a misspelt key or in place of a sign-in block. */
function neverQuoted(server) {
    const misspelt = server.blocks.flatMap(({ file, shape, strays }) => strays.flatMap(({ key, value }) => {
        const meant = shape.fields.get((0,nearest/* nearest */.pA)(key.text, shape.fields.keys()) ?? "")?.type;
        const isSecret = SIGN_IN_SHAPES.has(shape.name) || (meant?.kind === "scalar" && meant.name === "secret");
        return isSecret && value.kind === "scalar" && !(0,nodes/* isNull */.kZ)(value) ? [{ file, at: value }] : [];
    }));
    const misplaced = writtenScalars(server).filter(({ type }) => type.kind === "block" && SIGN_IN_SHAPES.has(type.shape));
    return [
        ...secretsOf(server).map(({ value, at }) => ({ file: value.file, at })),
        ...misspelt,
        ...misplaced.map(({ file, node }) => ({ file, at: node })),
    ];
}

;// CONCATENATED MODULE: ./build/engines/prometheus/version.js
function release(name) {
    const [major = 0, minor = 999] = name.replace(/^v/i, "").split(".").map(Number);
    return major * 1000 + (Number.isNaN(minor) ? 999 : minor);
}
const releaseName = (version) => `${Math.floor(version / 1000)}.${version % 1000 === 999 ? "x" : version % 1000}`;
/** With no setting, all that any 3.x release accepts is accepted. */
const NEWEST = release("3");
function existsIn({ since, until }, version) {
    return (since === undefined || version >= release(since)) && (until === undefined || version < release(until));
}
const VERSION_ADVICE = "set `prometheus-version` to the release that you run.";
/** For something that `existsIn` denies: why this release lacks it. */
function whyAbsent({ since, until }, version) {
    if (until !== undefined && version >= release(until))
        return `was removed in Prometheus ${until}`;
    return `needs Prometheus ${since} or later, and this config is for ${releaseName(version)}`;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/decode.js



/** The part of a problem that says where it is. */
const spot = ({ file, scope }, { start, end }) => ({ file, scope, at: { start, end } });
/** Every pair that the loader meets, in order: overridden ones are decoded and can be refused too. */
function mergedPairs(map) {
    return map.pairs.flatMap((pair) => {
        const sources = pair.value.kind === "seq" ? pair.value.items.toReversed() : [pair.value];
        const isMerge = (0,nodes/* isMergeKey */.yJ)(pair.key) && sources.every((source) => source.kind === "map");
        return isMerge ? sources.flatMap(mergedPairs) : [pair];
    });
}
const isJson = (file) => /\.json$/i.test(file.path);
/** Lays YAML trees over the schema. It judges nothing: the rules read what it gathers. */
class Decoder {
    values = [];
    blocks = [];
    #dialect;
    #version;
    constructor(dialect, version) {
        this.#dialect = dialect;
        this.#version = version;
    }
    /** Returns the blocks of this tree. */
    decode(file, node, type) {
        const first = this.blocks.length;
        this.#visit({ file, node, type: parseType(type), role: "root" });
        return this.blocks.slice(first);
    }
    #visit(value) {
        this.values.push(value);
        const { node, type, file, scope, owner, key } = value;
        const inner = { file, scope, owner };
        if (type.kind === "list" && node.kind === "seq") {
            for (const item of node.items)
                this.#visit({ ...inner, key, node: item, type: type.item, role: "item" });
        }
        else if (type.kind === "dict" && node.kind === "map") {
            for (const pair of mergedPairs(node)) {
                this.#visit({ ...inner, key, node: pair.key, type: type.key, role: "key" });
                this.#visit({ ...inner, key: pair.key, node: pair.value, type: type.value, role: "value" });
            }
        }
        else if (type.kind === "block" && node.kind === "map")
            this.#block(value, node, shapeOf(type.shape, this.#dialect));
    }
    #block({ file, key, role, owner, beneath, ...value }, written, shape) {
        const node = beneath?.kind === "map" ? { ...written, entries: new Map([...beneath.entries, ...written.entries]) } : written;
        const scope = shape.name === "job" ? (0,nodes/* textAt */.$6)(node, "job_name") : value.scope;
        const head = (role === "value" ? key : node.pairs[0]?.key) ?? node;
        const block = { file, scope, node, shape, key, head, owner, strays: [] };
        this.blocks.push(block);
        const earlier = new Map();
        const isTargetJson = shape.name === "group" && !owner && isJson(file);
        for (const pair of mergedPairs(node)) {
            // Go's JSON decoder ignores the case of keys.
            const field = shape.fields.get(isTargetJson ? pair.key.text.toLowerCase() : pair.key.text);
            if (!field || !existsIn(field, this.#version))
                block.strays.push(pair);
            else {
                const common = { file, scope, owner: block, key: pair.key, beneath: earlier.get(pair.key.text) };
                this.#visit({ ...common, node: pair.value, type: field.type, role: "value" });
                earlier.set(pair.key.text, pair.value);
            }
        }
    }
}

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
;// CONCATENATED MODULE: ./build/engines/prometheus/model/parts.js








const parts_KINDS = {
    jobs: { type: "included", fits: (root) => (0,nodes/* pairsAt */.d5)(root).length === 1 && (0,nodes/* valueAt */.fK)(root, "scrape_configs") },
    targets: { type: "[group]", fits: (root) => (0,nodes/* itemsAt */.Ct)(root).some((item) => (0,nodes/* valueAt */.fK)(item, "targets")) },
};
function jsonError(file) {
    try {
        if (file.text.trim() !== "")
            JSON.parse(file.bom ? `\uFEFF${file.text}` : file.text);
        return undefined;
    }
    catch (error) {
        // The engine's own message can quote the file, and differs between Node's releases.
        const start = Math.min(Number(/at position (\d+)/.exec((0,errors/* messageOf */.bD)(error))?.[1] ?? strayComma(file.text)), file.text.length - 1);
        const message = file.bom ? "JSON cannot begin with a byte order mark" : "it is not strict JSON";
        return { ...spot({ file }, { start, end: start + 1 }), message };
    }
}
const strayComma = (text) => Math.max(0, text.search(/,\s*[\]}]/));
/** The other files of the repository that a config reads. Each is decoded once. */
class Parts {
    files = [];
    documents = [];
    unparsed = [];
    unchecked = [];
    #decoded = new Map();
    #main;
    #view;
    #decoder;
    constructor(main, view, decoder) {
        this.#main = main;
        this.#view = view;
        this.#decoder = decoder;
    }
    /** The blocks of each file that the path names. */
    follow(pattern, kind) {
        const { paths, guessed } = filesNamedBy((0,scalars/* stringOf */.Je)(pattern), this.#main.path, this.#view);
        return paths.map((path) => {
            const key = `${kind} ${path}`;
            if (!this.#decoded.has(key))
                this.#decoded.set(key, this.#read(path, kind, guessed));
            return { path, blocks: this.#decoded.get(key) };
        });
    }
    #read(path, kind, guessed) {
        let file;
        try {
            file = this.#view.read(path);
        }
        catch (error) {
            if (!(error instanceof errors/* UnreadableFile */.ie))
                throw error;
            this.unchecked.push(`${(0,core_words/* quote */.hD)(path)} was not read: ${error.message}`);
        }
        if (!file)
            return [];
        if (hasTemplateMarks(file.text)) {
            this.unchecked.push(`${(0,core_words/* quote */.hD)(path)} is a template`);
            return [];
        }
        const { root, error } = parseFirstDocument(file.text);
        if (guessed && !(root && parts_KINDS[kind].fits(root)))
            return [];
        if (path !== this.#main.path)
            this.files.push(file);
        const isStrictJson = kind === "targets" && isJson(file);
        const yamlError = error && !root ? { ...spot({ file }, error.at), message: error.message } : undefined;
        const fault = yamlError ?? (isStrictJson ? jsonError(file) : undefined);
        if (fault)
            this.unparsed.push(fault);
        if (fault || !root)
            return [];
        if (!isStrictJson)
            this.documents.push({ file, root });
        return this.#decoder.decode(file, root, parts_KINDS[kind].type);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/core/re2.js
var re2 = __webpack_require__(3983);
;// CONCATENATED MODULE: ./build/engines/prometheus/schema/settings.js






const titleOf = (block) => block.shape.title ?? (0,core_words/* quote */.hD)(block.key?.text ?? "");
function pairOf(block, path) {
    const keys = path.split(".");
    const parent = (0,nodes/* valueAt */.fK)(block.node, ...keys.slice(0, -1));
    const pair = parent?.kind === "map" ? parent.entries.get(keys.at(-1)) : undefined;
    return pair && block.strays.includes(pair) ? undefined : pair;
}
/** What is written, or else the default. */
function settingOf(block, key) {
    const pair = pairOf(block, key);
    return pair ? (0,scalars/* stringOf */.Je)(pair.value) : (block.shape.fields.get(key)?.default ?? "");
}
const isZero = (node) => node.kind === "scalar" && ((0,scalars/* stringOf */.Je)(node) === "" || (0,scalars/* booleanOf */.SF)(node) === false);
/** Whether a key holds something other than its default. */
function isSet(block, path) {
    const node = pairOf(block, path)?.value;
    if (!node)
        return false;
    const field = block.shape.fields.get(path);
    if (!field)
        return !isZero(node);
    const { type } = field;
    if (node.kind === "seq")
        return node.items.length > 0;
    if (node.kind === "map") {
        // Only a TLS block is held by value, so only that one can be there and yet be the default.
        if (type.kind === "block")
            return type.shape !== "tls" || (0,nodes/* pairsAt */.d5)(node).some(({ value }) => !isZero(value));
        return node.entries.size > 0;
    }
    const name = type.kind === "scalar" ? type.name : undefined;
    if (name === "bool")
        return String((0,scalars/* booleanOf */.SF)(node) ?? !(0,nodes/* isNull */.kZ)(node)) !== (field.default ?? "false");
    if ((name === "int" || name === "uint") && (0,scalars/* numberOf */.rl)(node) === 0)
        return false;
    return (0,scalars/* stringOf */.Je)(node) !== (field.default ?? "");
}
/** A stray key that stands for `key`: its error says enough, and the absence of `key` need not be told too. */
function hasMisspelt(block, key) {
    return block.strays.some((stray) => (0,nearest/* nearest */.pA)(stray.key.text, [key]) !== undefined);
}
/** Older releases forgot to validate the HTTP settings of some kinds of discovery. */
const isValidated = (block, version) => existsIn({ since: block.owner?.shape.checkedSince }, version);
function constraintsOn(block, version) {
    if (!isValidated(block, version))
        return [];
    return block.shape.constraints.flatMap((constraint) => {
        const { when, given, inside } = constraint;
        if (!existsIn(constraint, version) || (inside && block.owner?.shape.name !== inside))
            return [];
        if (when) {
            const [key, values] = when;
            const value = settingOf(block, key);
            if (!words(values.toLowerCase()).includes(value.toLowerCase()) || hasMisspelt(block, key))
                return [];
            const trigger = pairOf(block, key);
            return [{ ...constraint, trigger, cause: `${trigger ? "" : "the default "}${(0,core_words/* quote */.hD)(`${key}: ${value}`)}` }];
        }
        if (!given)
            return [constraint];
        const key = words(given).find((candidate) => isSet(block, candidate));
        return key ? [{ ...constraint, trigger: pairOf(block, key), cause: (0,core_words/* quote */.hD)(key) }] : [];
    });
}

;// CONCATENATED MODULE: ./build/engines/prometheus/values/patterns.js
/** Splits a regular expression at each `|` that is outside every group and class. */
function alternativesOf(pattern) {
    const alternatives = [""];
    let depth = 0;
    for (const token of tokensOf(pattern)) {
        if (token === "(")
            depth++;
        if (token === ")")
            depth--;
        if (token === "|" && depth === 0)
            alternatives.push("");
        else
            alternatives[alternatives.length - 1] += token;
    }
    return alternatives;
}
/** Characters, escapes and whole classes. The pattern must compile. */
function tokensOf(pattern) {
    return pattern.match(/\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]\\])*\]|./gs) ?? [];
}
/** The pattern without anchors and groups that span all of it. */
function unwrapped(pattern) {
    const bare = pattern.replace(/^\^/, "").replace(/(?<!\\)\$$/, "");
    const inner = /^\((?:\?:|(?!\?))(.*)\)$/s.exec(bare)?.[1];
    if (inner === undefined)
        return bare;
    let depth = 0;
    const isOneGroup = tokensOf(inner).every((token) => (depth += token === "(" ? 1 : token === ")" ? -1 : 0) >= 0);
    return isOneGroup ? inner : bare;
}
/** One for each alternative. Where the pattern sets flags, nothing is known. */
function openingsOf(pattern) {
    if (/\(\?[^:P<]/.test(pattern))
        return [{ text: "", exact: false }];
    return alternativesOf(unwrapped(pattern)).map((alternative) => {
        const tokens = tokensOf(alternative);
        const stop = tokens.findIndex((token) => !/^(?:[^\\.*+?()[\]{}|^$]|\\[^a-zA-Z\d])$/.test(token));
        const length = stop < 0 ? tokens.length : /^[*?{]$/.test(tokens[stop]) ? stop - 1 : stop;
        return {
            text: tokens
                .slice(0, Math.max(0, length))
                .map((token) => token.at(-1))
                .join(""),
            exact: stop < 0,
        };
    });
}
/** `$1`, `${1}`, `$name` or `$$` in a replacement. As in Go, a bare name takes every word character that follows. */
const GROUP_REFERENCE = /\$(?:\$|\{([\p{L}\p{N}_]+)\}|([\p{L}\p{N}_]+))/gu;
/** The group that a reference means, if the regular expression has it. */
function groupFor(name, regex) {
    if (!/^(?:0|[1-9]\d*)$/.test(name))
        return regex.groupNames.get(name);
    return Number(name) <= regex.groupCount ? Number(name) : undefined;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/model/relabel.js










/** Compiles as the given release does, and each pattern once. */
function regexCompiler(version) {
    const compiled = new Map();
    const compile = (pattern) => {
        const result = (0,re2/* compileRe2 */.X)(`^(?${version >= release("3.0") ? "s" : ""}:${pattern})$`);
        // Go learnt this spelling of a named group in 1.22.
        const isTooNew = version < release("2.51") && result.regex?.groupNames.size && /(?<!\\)\(\?</.test(pattern);
        return isTooNew
            ? { error: { reason: "this release needs `(?P<name>` for a named group", fragment: "(?<" } }
            : result;
    };
    return (pattern) => compiled.get(pattern) ?? compiled.set(pattern, compile(pattern)).get(pattern);
}
/** The collector turns `$$` into `$` before Prometheus's code sees the text. */
const asRead = (text, dialect) => (dialect === COLLECTOR ? text.replaceAll("$$", "$") : text);
function readRule(block, dialect, compile) {
    const pairs = [...block.node.entries.values()];
    const isWellFormed = pairs.every(({ key, value }) => key.text === "source_labels" ? value.kind === "seq" || (0,nodes/* isNull */.kZ)(value) : value.kind === "scalar");
    const sources = (0,nodes/* itemsAt */.Ct)(block.node, "source_labels").map(scalars/* stringOf */.Je);
    const isFilledIn = [...sources, ...pairs.map(({ value }) => (0,scalars/* stringOf */.Je)(value))].some((text) => dialect.placeholder?.test(text));
    if (!isWellFormed || isFilledIn || block.strays.length > 0 || block.node.entries.has("if"))
        return undefined;
    const text = (key) => asRead(settingOf(block, key), dialect);
    const action = block.node.entries.has("action") ? text("action").toLowerCase() : "replace";
    const pattern = block.node.entries.has("regex") ? text("regex") : "(.*)";
    const { regex } = compile(pattern);
    const modulus = Math.trunc((0,scalars/* numberOf */.rl)((0,nodes/* valueAt */.fK)(block.node, "modulus")) ?? 0);
    const hasModulus = modulus >= 1 && modulus <= 2 ** 64;
    if (!regex || !RELABEL_ACTIONS.split("|").includes(action) || (action === "hashmod" && !hasModulus))
        return undefined;
    const [separator, target, replacement] = [text("separator"), text("target_label"), text("replacement")];
    if (target === "" && !/^(?:keep|drop|label.*)$/.test(action))
        return undefined;
    return { block, action, sources, separator, pattern, regex, modulus, target, replacement };
}
/** Whether the rule can give the label a value. */
function mayWrite({ action, target }, label) {
    if (action === "labelmap")
        return true;
    return /^(?:replace|hashmod|lowercase|uppercase)$/.test(action) && (target === label || target.includes("$"));
}
function expand(template, regex, groups) {
    return template.replace(GROUP_REFERENCE, (_, braced, bare) => {
        const name = braced ?? bare;
        return name === undefined ? "$" : (groups[groupFor(name, regex) ?? -1] ?? "");
    });
}
const hashOf = (text) => (0,external_node_crypto_.createHash)("md5").update(text).digest().readBigUInt64BE(8);
/** The labels that the rule sets, where an empty value deletes, or `undefined` when it drops the target. */
function applyRule(rule, labels, legacyNames) {
    const { action, regex, target, replacement } = rule;
    const value = rule.sources.map((name) => labels.get(name) ?? "").join(rule.separator);
    switch (action) {
        case "keep":
        case "drop":
            return regex.test(value) === (action === "keep") ? [] : undefined;
        case "keepequal":
        case "dropequal":
            return ((labels.get(target) ?? "") === value) === (action === "keepequal") ? [] : undefined;
        case "lowercase":
            return [[target, value.toLowerCase()]];
        case "uppercase":
            return [[target, value.toUpperCase()]];
        case "hashmod":
            return [[target, String(hashOf(value) % BigInt(rule.modulus))]];
        case "labelmap":
            return [...labels].flatMap(([name, text]) => {
                const groups = regex.exec(name);
                return groups ? [[expand(replacement, regex, groups), text]] : [];
            });
        case "labeldrop":
        case "labelkeep":
            return [...labels.keys()]
                .filter((name) => regex.test(name) === (action === "labeldrop"))
                .map((name) => [name, ""]);
        default: {
            const groups = regex.exec(value);
            const name = groups && expand(target, regex, groups);
            return groups && name && (!legacyNames || (0,scalars/* isLegacyLabelName */.ll)(name))
                ? [[name, expand(replacement, regex, groups)]]
                : [];
        }
    }
}
/** Where a rule writes `key`, or the whole rule when it leaves that at its default. */
function spotIn({ block }, key) {
    return spot(block, (0,nodes/* valueAt */.fK)(block.node, key) ?? block.node);
}
/** Each source label of each rule that no earlier rule of the chain may have written. */
function* inheritedSources({ rules, complete, }) {
    if (!complete)
        return;
    const written = new Set();
    for (const rule of rules) {
        for (const node of (0,nodes/* itemsAt */.Ct)(rule.block.node, "source_labels")) {
            if (!written.has((0,scalars/* stringOf */.Je)(node)))
                yield { rule, name: (0,scalars/* stringOf */.Je)(node), where: spot(rule.block, node) };
        }
        if (mayWrite(rule, rule.target))
            written.add(rule.target);
        // A name that is made at run time can be any but the reserved ones that the callers look for.
        if (rule.action === "labelmap" ? rule.replacement.startsWith("__") : /^__.*\$/.test(rule.target))
            return;
    }
}
const isFilter = ({ action }) => action === "keep" || action === "drop";

// EXTERNAL MODULE: ./build/engines/prometheus/values/duration.js
var values_duration = __webpack_require__(1625);
;// CONCATENATED MODULE: ./build/engines/prometheus/model/targets.js






function jobLabels({ job, timing }) {
    const setting = (key, preset) => {
        const pair = job.node.entries.get(key);
        return pair ? (0,scalars/* stringOf */.Je)(pair.value) : preset;
    };
    const duration = (milliseconds) => (milliseconds === undefined ? "" : (0,values_duration/* formatDuration */.a3)(milliseconds));
    return [
        ["job", setting("job_name", "")],
        ["__scheme__", setting("scheme", "http")],
        ["__metrics_path__", setting("metrics_path", "/metrics")],
        ["__scrape_interval__", duration(timing.interval)],
        ["__scrape_timeout__", duration(timing.timeout)],
    ];
}
function beforeRelabelling(group, pipeline) {
    const params = (0,nodes/* pairsAt */.d5)(pipeline.job.node, "params").map(({ key, value }) => [
        `__param_${key.text}`,
        (0,scalars/* stringOf */.Je)((0,nodes/* itemsAt */.Ct)(value)[0]),
    ]);
    const own = (0,nodes/* pairsAt */.d5)(group.node, "labels").filter(({ value }) => (0,scalars/* stringOf */.Je)(value) !== "");
    const ownLabels = own.map(({ key, value }) => [key.text, (0,scalars/* stringOf */.Je)(value)]);
    // From 3.0 a target's own parameter beats the job's.
    const layers = pipeline.version >= release("3.0") ? [params, ownLabels] : [ownLabels, params];
    return {
        labels: [...jobLabels(pipeline), ...layers.flat()].filter(([, value]) => value !== ""),
        origins: own.map(({ key, value }) => [key.text, spot(group, value)]),
    };
}
/** Chained rules can double a value at each step. */
const LONGEST_VALUE = 65_536;
function relabel(labels, origins, pipeline) {
    for (const rule of pipeline.relabelling.rules) {
        if (--pipeline.budget.steps < 0)
            return undefined;
        const changes = applyRule(rule, labels, pipeline.legacyNames);
        if (!changes)
            return { labels, origins, droppedBy: rule };
        for (const [name, value] of changes) {
            if (value.length > LONGEST_VALUE || labels.size > 1000)
                return undefined;
            if (value === "")
                labels.delete(name);
            else
                labels.set(name, value);
            origins.set(name, spot(rule.block, rule.block.node));
        }
    }
    return { labels, origins };
}
/** The group's targets, each taken through the job's relabelling as the server would. */
function targetsOf(group, pipeline) {
    const before = beforeRelabelling(group, pipeline);
    const isFilledIn = (text) => pipeline.dialect.placeholder?.test(text) ?? false;
    const isKnown = pipeline.relabelling.complete && !before.labels.some(([, value]) => isFilledIn(value));
    return (0,nodes/* itemsAt */.Ct)(group.node, "targets")
        .filter((node) => node.kind === "scalar")
        .map((node) => {
        const address = (0,scalars/* stringOf */.Je)(node);
        const target = { address, node, group, where: spot(group, node) };
        if (!isKnown || isFilledIn(address))
            return target;
        const labels = new Map([...before.labels, ["__address__", address]]);
        return {
            ...target,
            result: relabel(labels, new Map([...before.origins, ["__address__", target.where]]), pipeline),
        };
    });
}
/** The targets that relabelling is known to keep, with the labels that they end with. */
function keptTargets(targets) {
    return targets.flatMap((target) => target.result && !target.result.droppedBy ? [{ ...target, ...target.result }] : []);
}
/** Two targets with the same text here are asked the same question. */
function requestOf({ labels }) {
    const parts = [...labels].filter(([name]) => /^__(?:address__|scheme__|metrics_path__|param_)/.test(name));
    return JSON.stringify(parts.sort(([a], [b]) => (a < b ? -1 : 1)));
}
/** Two targets with the same text here write the same series. */
function identityOf({ labels }) {
    const shown = new Map([
        ["instance", labels.get("__address__")],
        ...[...labels].filter(([name]) => !name.startsWith("__")),
    ]);
    return JSON.stringify([...shown].sort(([a], [b]) => (a < b ? -1 : 1)));
}
const PROBE_ADVICE = "In `relabel_configs`, copy `__address__` to `__param_target` and `instance`, then set `__address__` to the exporter.";

// EXTERNAL MODULE: ./build/engines/prometheus/model/timing.js
var model_timing = __webpack_require__(9501);
;// CONCATENATED MODULE: ./build/engines/prometheus/model/server.js









const MAX_RELABEL_STEPS = 500_000;
/** `global` as the jobs inherit it. A file of jobs alone takes it from the config that includes the file. */
function globalTiming(file, home, view) {
    const { root, dialect } = home;
    if (dialect.globalElsewhere)
        return (0,model_timing/* timingOf */.II)((0,nodes/* valueAt */.fK)(root, "global"), {});
    const isOnlyJobs = (0,nodes/* pairsAt */.d5)(root).every(({ key }) => key.text === "scrape_configs");
    if (isOnlyJobs && !home.whole && file.text.includes("scrape_config_files"))
        return {};
    const mayMatter = isOnlyJobs && home.whole && /scrape_timeout|__scrape_interval__/.test(file.text);
    return (0,model_timing/* timingOf */.II)((0,nodes/* valueAt */.fK)((mayMatter && includerOf(file, view)) || root, "global"), model_timing/* DEFAULT_TIMING */.ft);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        if (!groups.get(key)?.push(item))
            groups.set(key, [item]);
    }
    return groups;
}
function buildServer(file, home, view, wanted) {
    const { root, dialect } = home;
    const version = dialect.reader === "Prometheus" ? wanted : NEWEST;
    const decoder = new Decoder(dialect, version);
    const parts = new Parts(file, view, decoder);
    const own = decoder.decode(file, root, home.holds === "jobs" ? "[job]" : "config");
    const follow = (paths, kind) => home.whole && home.holds === "config" && (kind === "targets" || dialect !== VMAGENT)
        ? paths.flatMap((node) => parts.follow(node, kind).map((part) => ({ ...part, node })))
        : [];
    const includedAgain = [];
    const included = new Set();
    for (const { path, blocks, node } of follow(version < release("2.43") ? [] : (0,nodes/* itemsAt */.Ct)(root, "scrape_config_files"), "jobs")) {
        if (included.has(path) && blocks.length > 1)
            includedAgain.push({ ...spot({ file }, node), path });
        included.add(path);
    }
    const schemeOf = (node) => (0,nodes/* textAt */.$6)(node, "metric_name_validation_scheme");
    const hasLegacyNames = (block) => {
        if (block && block.shape.name !== "job")
            return hasLegacyNames(block.owner);
        const scheme = schemeOf(block?.node) ?? schemeOf((0,nodes/* valueAt */.fK)(root, "global"));
        return scheme === undefined ? version < release("3.0") : scheme === "legacy";
    };
    const compile = regexCompiler(version);
    const children = groupBy(decoder.blocks, (block) => block.owner);
    const ofShape = (name) => decoder.blocks.filter((block) => block.shape.name === name);
    /** The blocks of a list, without those of a list that it overrides. */
    const listed = (owner, key) => {
        const items = new Set((0,nodes/* itemsAt */.Ct)(owner.node, key));
        return (children.get(owner) ?? []).filter((block) => block.key === owner.node.entries.get(key)?.key && items.has(block.node));
    };
    const rules = new Map(ofShape("relabel").map((block) => [block, readRule(block, dialect, compile)]));
    const chainOf = (owner, key) => {
        const read = listed(owner, key).flatMap((block) => rules.get(block) ?? []);
        const list = (0,nodes/* valueAt */.fK)(owner.node, key);
        const isMisspelt = owner.strays.some((stray) => /relab/i.test(stray.key.text));
        return {
            key,
            rules: read,
            complete: !isMisspelt && (list?.kind === "seq" ? list.items.length === read.length : (0,nodes/* isNull */.kZ)(list)),
        };
    };
    const timing = globalTiming(file, home, view);
    const budget = { steps: MAX_RELABEL_STEPS };
    const jobOf = (block) => {
        const relabelling = chainOf(block, "relabel_configs");
        const paths = listed(block, "file_sd_configs").flatMap(({ node }) => (0,nodes/* itemsAt */.Ct)(node, "files"));
        const groups = new Set([
            ...listed(block, "static_configs"),
            ...follow(paths, "targets").flatMap((part) => part.blocks),
        ]);
        const legacyNames = hasLegacyNames(block);
        const pipeline = {
            job: block,
            timing: (0,model_timing/* timingOf */.II)(block.node, timing),
            relabelling,
            dialect,
            version,
            legacyNames,
            budget,
        };
        return {
            block,
            name: block.scope ?? "",
            path: (0,nodes/* textAt */.$6)(block.node, "metrics_path") ?? "/metrics",
            timing: pipeline.timing,
            relabelling,
            metricRelabelling: chainOf(block, "metric_relabel_configs"),
            targets: [...groups].flatMap((group) => targetsOf(group, pipeline)),
            discovery: [...block.node.entries.keys()].filter((key) => key.endsWith("_sd_configs")),
        };
    };
    const [jobs, alertmanagers] = [ofShape("job").map(jobOf), ofShape("alertmanager").map(jobOf)];
    if (budget.steps < 0)
        parts.unchecked.push("it has too many targets and relabel rules to run them all");
    return {
        file,
        home,
        view,
        dialect,
        version,
        parts,
        timing,
        jobs,
        alertmanagers,
        includedAgain,
        compile,
        hasLegacyNames,
        legacy: { labels: version < release("3.0") && hasLegacyNames(), externalLabels: hasLegacyNames() },
        values: decoder.values,
        blocks: decoder.blocks,
        global: own.findLast((block) => block.shape.name === "global"),
        chains: decoder.blocks.flatMap((block) => [...block.node.entries.keys()].filter((key) => key.endsWith("relabel_configs")).map((key) => chainOf(block, key))),
        relabelRules: [...rules.values()].filter((rule) => rule !== undefined),
    };
}

;// CONCATENATED MODULE: ./build/engines/prometheus/examples.js
/** A config of one job, for rules' examples. The lines are those of the job, after its name. */
function jobWith(...lines) {
    return ["scrape_configs:", "  - job_name: app", ...lines.map((line) => `    ${line}`), ""].join("\n");
}
/** The lines of a `static_configs` with one group. */
const targets = (...addresses) => [
    "static_configs:",
    `  - targets: [${addresses.map((address) => `"${address}"`).join(", ")}]`,
];
/** The lines of a list of relabel rules, each given as its own lines. */
const rulesUnder = (key, ...rules) => [
    `${key}:`,
    ...rules.flatMap((rule) => rule.map((line, index) => `  ${index === 0 ? "-" : " "} ${line}`)),
];
const relabelling = (...rules) => jobWith(...rulesUnder("relabel_configs", ...rules));
const metricRelabelling = (...rules) => jobWith(...rulesUnder("metric_relabel_configs", ...rules));
/** The lines of a rule that keeps or drops by its source labels. */
const filter = (action, sources, regex) => [
    `source_labels: [${sources}]`,
    `regex: ${regex}`,
    `action: ${action}`,
];

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/capped-timeout.js




const SLOW = ["scrape_interval: 5s", ...targets("app:9100"), "    labels:", "      __scrape_interval__: 1m"];
const cappedTimeout = {
    name: "prometheus/capped-timeout",
    severity: "info",
    summary: "A target has a longer interval of its own, but keeps a timeout that was cut down to the job's interval.",
    reason: "The timeout is settled for the job, before a target's own interval is seen.",
    examples: { bad: jobWith(...SLOW), good: jobWith(...SLOW, "      __scrape_timeout__: 10s") },
    check({ jobs, timing: global }, report) {
        for (const { block, timing: { timeout }, targets: listed, } of jobs) {
            if ((0,model_timing/* writtenDuration */.wN)(block.node, "scrape_timeout") !== 0 || !timeout || timeout >= (global.timeout ?? 0))
                continue;
            for (const { labels, origins } of keptTargets(listed)) {
                const origin = origins.get("__scrape_interval__");
                const interval = (0,values_duration/* parseDuration */.E9)(labels.get("__scrape_interval__") ?? "") ?? 0;
                if (!origin || origins.has("__scrape_timeout__") || interval <= timeout)
                    continue;
                const message = `The timeout stays at ${(0,values_duration/* formatDuration */.a3)(timeout)}, the job's interval, though this target's is ${(0,values_duration/* formatDuration */.a3)(interval)}.`;
                report({ ...origin, message, suggestion: "Set `__scrape_timeout__` too." });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/colliding-targets.js





const PAIR = [...targets("web-1:9100", "web-2:9100"), "    labels:"];
const collidingTargets = {
    name: "prometheus/colliding-targets",
    severity: "warning",
    summary: "Different targets of a job end with the same labels, as probes do when `instance` is not set.",
    reason: "They write to the same series, `up` included, so samples overwrite each other or are refused.",
    examples: { bad: jobWith(...PAIR, "      instance: web"), good: jobWith(...PAIR, "      role: web") },
    check({ jobs }, report) {
        for (const job of jobs) {
            // Their samples then bring labels of their own.
            if ((0,scalars/* booleanOf */.SF)((0,nodes/* valueAt */.fK)(job.block.node, "honor_labels")))
                continue;
            const kept = keptTargets(job.targets).filter(({ labels }) => /^[^/]+$/.test(labels.get("__address__") ?? ""));
            const seen = new Map();
            for (const target of kept) {
                const first = seen.get(identityOf(target));
                if (!first)
                    seen.set(identityOf(target), target);
                if (!first || requestOf(first) === requestOf(target))
                    continue;
                const isProbe = target.labels.has("__param_target") && !target.labels.has("instance");
                const isNameless = target.address === first.address;
                report({
                    ...target.where,
                    message: `${(0,core_words/* quote */.hD)(target.address)} ends with the same labels as ${isNameless ? "its earlier entry" : (0,core_words/* quote */.hD)(first.address)}, so their series collide.`,
                    suggestion: isProbe
                        ? "Copy `__param_target` to `instance`."
                        : "Give each its own `instance`, or another label that differs.",
                    related: [{ file: first.where.file, at: first.where.at, message: "The other target is here." }],
                });
                // One missing rule is one problem, however many targets it touches.
                if (isProbe)
                    break;
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/duplicate-target.js



const duplicateTarget = {
    name: "prometheus/duplicate-target",
    severity: "warning",
    summary: "One job lists the same target twice.",
    reason: "With the same labels one copy is ignored, which often hides a typo. With others, each sample is stored twice.",
    examples: {
        bad: jobWith(...targets("web-1:9100", "web-1:9100")),
        good: jobWith(...targets("web-1:9100", "web-2:9100")),
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            const kept = keptTargets(job.targets).filter(({ address }) => address !== "");
            const seen = new Map();
            for (const target of kept) {
                const key = `${target.address} ${requestOf(target)}`;
                const first = seen.get(key);
                if (!first) {
                    seen.set(key, target);
                    continue;
                }
                const effect = identityOf(first) === identityOf(target) ? "this entry adds nothing" : "it is scraped twice";
                report({
                    ...target.where,
                    message: `This job already has ${(0,core_words/* quote */.hD)(target.address)}, so ${effect}.`,
                    suggestion: "Remove one, or mend the address if another host was meant.",
                    related: [{ file: first.where.file, at: first.where.at, message: "The first is here." }],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/invalid-target-timing.js





const [INTERVAL, TIMEOUT] = ["__scrape_interval__", "__scrape_timeout__"];
const FAST = [...targets("app:9100"), "    labels:", `      ${INTERVAL}: 5s`];
const invalidTargetTiming = {
    name: "prometheus/invalid-target-timing",
    severity: "error",
    summary: "A target's own interval or timeout is no duration, is zero, or leaves the timeout above the interval.",
    reason: "The file loads and the target is dropped. The job's timeout is not cut down to a target's interval.",
    examples: { bad: jobWith(...FAST), good: jobWith(...FAST, `      ${TIMEOUT}: 5s`) },
    check({ jobs, dialect }, report) {
        if (dialect === VMAGENT)
            return;
        for (const { labels, origins } of jobs.flatMap((job) => keptTargets(job.targets))) {
            const text = (name) => labels.get(name) ?? "";
            const [interval, timeout] = [(0,values_duration/* parseDuration */.E9)(text(INTERVAL)), (0,values_duration/* parseDuration */.E9)(text(TIMEOUT))];
            const faulty = [INTERVAL, TIMEOUT].filter((name) => origins.has(name) && !(0,values_duration/* parseDuration */.E9)(text(name)));
            for (const name of faulty) {
                const message = `${(0,core_words/* quote */.hD)(name)} ends up as ${(0,core_words/* quote */.hD)(text(name))}, not a duration above zero, so the target is dropped.`;
                report({ ...origins.get(name), message, suggestion: values_duration/* DURATION_ADVICE */.gW });
            }
            const origin = origins.get(TIMEOUT) ?? origins.get(INTERVAL);
            if (!origin || !interval || !timeout || timeout <= interval)
                continue;
            report({
                ...origin,
                message: `The target's timeout of ${text(TIMEOUT)} is longer than its interval of ${text(INTERVAL)}, so it is dropped.`,
                suggestion: `Set ${(0,core_words/* quote */.hD)(TIMEOUT)} to ${text(INTERVAL)} or less, or raise ${(0,core_words/* quote */.hD)(INTERVAL)}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/invalid-target.js





function slashAdvice(address, { block, path }) {
    if (path === "/probe")
        return PROBE_ADVICE;
    const host = /^(?:\w+:\/\/)?(?:[^/@]*@)?([^/]+)/.exec(address)?.[1] ?? "host:port";
    const pathKey = block.shape.name === "job" ? "metrics_path" : "path_prefix";
    return `Write ${(0,core_words/* quote */.hD)(host)}, and put the rest in \`scheme\` and ${(0,core_words/* quote */.hD)(pathKey)}.`;
}
function faultOf(target, job, server) {
    const address = target.labels.get("__address__") ?? "";
    const isRewritten = address !== target.address;
    const subject = isRewritten ? `After relabelling, the target ${(0,core_words/* quote */.hD)(address)}` : `The target ${(0,core_words/* quote */.hD)(address)}`;
    if (address.includes("/")) {
        return { message: `${subject} has a \`/\`, so it is not \`host[:port]\`.`, suggestion: slashAdvice(address, job) };
    }
    if (address === "" && job.block.shape.name === "job") {
        if (!isRewritten)
            return { message: "This target is empty.", suggestion: "Write `host:port`, or remove it." };
        const suggestion = "Check the rule's `source_labels` and `replacement`: an empty result deletes the label.";
        return { message: "Relabelling leaves targets of this job with no `__address__`.", suggestion };
    }
    const scheme = target.labels.get("__scheme__") ?? "http";
    const getsDefaultPort = server.version < release("3.0") && job.block.shape.name === "job" && /^[^:]*$|\]$/.test(address);
    if (getsDefaultPort && !/^https?$/.test(scheme)) {
        return {
            message: `${subject} has no port, and the scheme ${(0,core_words/* quote */.hD)(scheme)} has no default one.`,
            suggestion: "Use `http` or `https`.",
        };
    }
    return undefined;
}
const invalidTarget = {
    name: "prometheus/invalid-target",
    severity: "error",
    summary: "A target is empty or is a URL, once the job's relabel rules have run on it.",
    reason: "Prometheus refuses the file when the job has no relabelling, and otherwise drops the target.",
    examples: { bad: jobWith(...targets("http://app:9100/metrics")), good: jobWith(...targets("app:9100")) },
    check(server, report) {
        // vmagent takes URLs.
        if (server.dialect === VMAGENT)
            return;
        for (const job of [...server.jobs, ...server.alertmanagers]) {
            for (const target of keptTargets(job.targets)) {
                const fault = faultOf(target, job, server);
                const isRewritten = (target.labels.get("__address__") ?? "") !== target.address;
                if (fault)
                    report({ ...(isRewritten ? target.origins.get("__address__") : target.where), ...fault });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/localhost-in-container.js





const COMPOSE = `services:
  prometheus:
    image: prom/prometheus:v3.5.0
    volumes: ["./prometheus.yml:/etc/prometheus/prometheus.yml"]
  node:
    image: prom/node-exporter:v1.9.1
    ports: ["9100:9100"]
`;
const localhostInContainer = {
    name: "prometheus/localhost-in-container",
    severity: "warning",
    summary: "A target is `localhost`, and a Compose file runs this config in a container with a network of its own.",
    reason: "There `localhost` is the Prometheus container itself, not the host or another service.",
    examples: {
        files: { "compose.yaml": COMPOSE },
        bad: jobWith(...targets("localhost:9100")),
        good: jobWith(...targets("node:9100")),
    },
    check({ file, home, view, jobs, alertmanagers }, report) {
        const local = [...jobs, ...alertmanagers]
            .flatMap((job) => keptTargets(job.targets))
            .map(({ labels, origins }) => ({ address: labels.get("__address__") ?? "", where: origins.get("__address__") }))
            .filter(({ address }) => (0,values_address/* isLoopback */.U9)(address) && !address.endsWith(":9090"));
        const container = home.whole && local.length > 0 ? isolatingContainer(file.path, view) : undefined;
        if (!container)
            return;
        for (const { address, where } of local) {
            const port = /:(\d+)$/.exec(address)?.[1] ?? "80";
            if (container.ownPorts.includes(port))
                continue;
            const neighbour = container.addressOf(port);
            report({
                ...where,
                message: `${(0,core_words/* quote */.hD)(container.file.path)} runs this config in a container, where ${(0,core_words/* quote */.hD)(address)} is that container itself.`,
                suggestion: neighbour
                    ? `Use ${(0,core_words/* quote */.hD)(neighbour)}.`
                    : `Use the service's name, or ${(0,core_words/* quote */.hD)(`host.docker.internal:${port}`)} for a program on the host.`,
                related: [{ file: container.file, at: container.mount, message: "The config is mounted here." }],
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/long-interval.js







const LONGEST_ADVISED = 120_000;
const longInterval = {
    name: "prometheus/long-interval",
    severity: "warning",
    summary: "A scrape interval is 5 minutes or more (a warning), or above 2 minutes (a note).",
    reason: "By default a query looks back 5 minutes, so series vanish between scrapes and alerts on them reset.",
    examples: { bad: jobWith("scrape_interval: 10m"), good: jobWith("scrape_interval: 2m") },
    check({ global, jobs, dialect }, report) {
        // VictoriaMetrics fits its lookback to each series.
        if (dialect === VMAGENT)
            return;
        const judge = (interval, where) => {
            if (!interval || interval <= LONGEST_ADVISED)
                return;
            const hasGaps = interval >= model_timing/* LOOKBACK */.TZ;
            const effect = hasGaps ? "series go stale between scrapes" : "one failed scrape can leave a gap";
            report({
                ...where,
                severity: hasGaps && dialect.reader === "Prometheus" ? "warning" : "info",
                message: `At an interval of ${(0,values_duration/* formatDuration */.a3)(interval)}, ${effect}: queries look back 5m by default.`,
                suggestion: "Scrape every 2m or more often, and let the exporter cache what is costly.",
            });
        };
        const isInherited = jobs.length === 0 || jobs.some(({ block }) => (0,model_timing/* writtenDuration */.wN)(block.node, "scrape_interval") === 0);
        for (const block of [...(global && isInherited ? [global] : []), ...jobs.map((job) => job.block)]) {
            judge((0,model_timing/* writtenDuration */.wN)(block.node, "scrape_interval"), spot(block, (0,nodes/* valueAt */.fK)(block.node, "scrape_interval") ?? block.head));
        }
        for (const { labels, origins } of jobs.flatMap((job) => keptTargets(job.targets))) {
            const origin = origins.get("__scrape_interval__");
            if (origin)
                judge((0,values_duration/* parseDuration */.E9)(labels.get("__scrape_interval__") ?? ""), origin);
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/malformed-address.js




const malformedAddress = {
    name: "prometheus/malformed-address",
    severity: "warning",
    summary: "A target has a bad port, a space, a comma, credentials, or IPv6 without brackets.",
    reason: "Prometheus loads it, and then every scrape of it fails.",
    examples: {
        bad: jobWith(...targets("web-1:9100, web-2:9100")),
        good: jobWith(...targets("web-1:9100", "web-2:9100")),
    },
    check({ jobs, alertmanagers }, report) {
        for (const target of [...jobs, ...alertmanagers].flatMap((job) => keptTargets(job.targets))) {
            const address = target.labels.get("__address__") ?? "";
            const { fault } = (0,values_address/* parseAddress */.or)(address);
            // A slash is an error of its own, and the rest are stand-ins that something else fills in.
            if (!fault || /[/$<{%]/.test(address))
                continue;
            const isRewritten = address !== target.address;
            report({
                ...(isRewritten ? target.origins.get("__address__") : target.where),
                message: `${isRewritten ? "After relabelling, the" : "The"} target ${(0,core_words/* quote */.hD)((0,values_address/* withoutCredentials */.ri)(address))} ${fault}.`,
                suggestion: address.includes("@")
                    ? "Move the credentials to `basic_auth`."
                    : "Write each target as its own item, like `host:9100` or `'[2001:db8::1]:9100'`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/option-as-label.js






/** Options that are fair label names too. */
const ALSO_LABELS = new Set(["job_name", "scheme", "params", "authorization", "metrics_path"]);
const PER_TARGET = new Set(["scrape_interval", "scrape_timeout"]);
const optionAsLabel = {
    name: "prometheus/option-as-label",
    severity: "warning",
    summary: "A job's option, such as `honor_labels`, is written under `labels`.",
    reason: "It becomes a label on every series, and the option keeps its default.",
    examples: {
        bad: jobWith(...targets("app:9100"), "    labels:", "      honor_labels: true"),
        good: jobWith("honor_labels: true", ...targets("app:9100")),
    },
    check({ jobs, dialect }, report) {
        const options = shapeOf("job", dialect).fields;
        for (const job of jobs) {
            const read = new Set([...inheritedSources(job.relabelling)].map(({ name }) => name));
            if (!job.relabelling.complete || job.relabelling.rules.some(({ action }) => action === "labelmap"))
                continue;
            for (const group of new Set(job.targets.map((target) => target.group))) {
                for (const { key } of (0,nodes/* pairsAt */.d5)(group.node, "labels")) {
                    const name = key.text;
                    // kube-prometheus's dashboards select on a `metrics_path` label, so that is suspect only as the sole path.
                    const isSolePath = name === "metrics_path" && job.path === "/metrics" && !(0,nodes/* valueAt */.fK)(group.node, "labels", "__metrics_path__");
                    if (!options.has(name) || (ALSO_LABELS.has(name) && !isSolePath) || read.has(name))
                        continue;
                    const perTarget = PER_TARGET.has(name) || isSolePath ? `, or name it ${(0,core_words/* quote */.hD)(`__${name}__`)} for these targets alone` : "";
                    const message = `Under \`labels\`, ${(0,core_words/* quote */.hD)(name)} is only a label, and sets nothing.`;
                    report({ ...spot(group, key), message, suggestion: `Move it up to the job${perTarget}.` });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/probe-relabelling.js







const PARAMETER = "__param_target";
const PROBE = ["metrics_path: /probe", "params:", "  module: [icmp]", ...targets("gateway.example.com")];
/** Other exporters serve `/probe` too, but only those with modules need a `target`. */
function needsTarget({ path, block }) {
    return (path === "/snmp" || path === "/ipmi" || (path === "/probe" && (0,nodes/* valueAt */.fK)(block.node, "params", "module") !== undefined));
}
function probe_relabelling_faultOf(job) {
    const { rules } = job.relabelling;
    const kept = keptTargets(job.targets).filter(({ labels }) => !labels.get("__address__")?.includes("/"));
    const isUnset = !(0,nodes/* valueAt */.fK)(job.block.node, "params", "target") && !rules.some((rule) => mayWrite(rule, PARAMETER));
    const isDiscovered = job.discovery.length > 0 && !job.discovery.some((key) => /^(?:file|http)_/.test(key));
    if (needsTarget(job) && (kept.some(({ labels }) => !labels.has(PARAMETER)) || (isDiscovered && isUnset))) {
        return {
            message: `Nothing sets ${(0,core_words/* quote */.hD)(PARAMETER)}, so the exporter is not told what to probe.`,
            suggestion: PROBE_ADVICE,
        };
    }
    const isOwnSubject = ({ labels }) => labels.get(PARAMETER) === labels.get("__address__");
    const direct = kept.filter(isOwnSubject).find(({ address }) => !(0,values_address/* isLoopback */.U9)(address));
    if (!direct || !rules.some((rule) => rule.target === PARAMETER))
        return undefined;
    if (direct.labels.get("__address__") !== direct.address) {
        const suggestion = "Set `__address__` last, after it is copied.";
        return { message: "`__address__` is replaced before it is copied, so the exporter probes itself.", suggestion };
    }
    const suggestion = "Add a last rule with `target_label: __address__` and the exporter's address as its `replacement`.";
    return {
        message: "Nothing points `__address__` at the exporter, so the request goes to the probed host itself.",
        suggestion,
    };
}
const probeRelabelling = {
    name: "prometheus/probe-relabelling",
    severity: "warning",
    summary: "A job for the blackbox, SNMP or a like exporter lacks some of its relabelling.",
    reason: "The scrape must go to the exporter and name the target in a parameter. Otherwise every probe fails.",
    examples: {
        bad: jobWith(...PROBE),
        good: jobWith(...PROBE, ...rulesUnder("relabel_configs", ["source_labels: [__address__]", `target_label: ${PARAMETER}`], [`source_labels: [${PARAMETER}]`, "target_label: instance"], ["target_label: __address__", "replacement: blackbox:9115"])),
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            const { block } = job;
            const fault = job.relabelling.complete && probe_relabelling_faultOf(job);
            if (!fault)
                continue;
            // It spans the settings that make the job a probe, since what is wrong is absent.
            const keys = ["metrics_path", "params", "static_configs", "relabel_configs"];
            const pairs = block.node.pairs.filter(({ key }) => keys.includes(key.text));
            const last = pairs.at(-1)?.value;
            const range = last ? { start: pairs[0].key.start, end: (last.alias ?? last).end } : block.head;
            report({ ...spot(block, range), identity: fault.message, ...fault });
        }
    },
};

// EXTERNAL MODULE: ./build/core/text/edits.js
var text_edits = __webpack_require__(8845);
;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/pushgateway-labels.js



const GATEWAY = /push[-_ ]?(?:gateway|gw)/i;
const MENDED = jobWith("honor_labels: true", ...targets("pushgateway:9091"));
const pushgatewayLabels = {
    name: "prometheus/pushgateway-labels",
    severity: "info",
    summary: "A job scrapes a Pushgateway without `honor_labels`.",
    reason: "The `job` and `instance` that were pushed are renamed `exported_job` and `exported_instance`.",
    fix: "unsafe",
    examples: { bad: jobWith(...targets("pushgateway:9091")), good: MENDED, fixed: MENDED },
    check({ jobs }, report) {
        for (const { block, name, path, targets: listed } of jobs) {
            const { node, file } = block;
            const isGateway = GATEWAY.test(name) || (listed.length > 0 && listed.every(({ address }) => GATEWAY.test(address)));
            const isMisplaced = listed.some(({ result }) => result?.labels.has("honor_labels"));
            const pair = node.pairs.find(({ key }) => key.text === "job_name");
            if (!isGateway || !pair || isMisplaced || node.entries.has("honor_labels") || path === "/probe")
                continue;
            const line = file.lineRange(file.lineAt(pair.key.start));
            const edits = [(0,text_edits/* insert */.Yr)(line.end, `\n${" ".repeat(pair.key.start - line.start)}honor_labels: true`)];
            report({
                ...spot(block, pair.value),
                message: "Without `honor_labels`, pushed metrics get the gateway's `job` and `instance` in place of their own.",
                suggestion: "Add `honor_labels: true` to the job.",
                fix: node.flow ? undefined : { description: "Add `honor_labels: true`", safe: false, edits },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/query-in-path.js







function moveToParams({ node, key, owner, file }) {
    const line = file.lineRange(file.lineAt(node.start));
    const indent = file.text.slice(line.start, key.start);
    const isSimple = owner?.shape.name === "job" && !owner.node.flow && !owner.node.entries.has("params") && /^[ -]*$/.test(indent);
    const mark = node.text.indexOf("?");
    const params = new URLSearchParams(node.text.slice(mark));
    if (!isSimple || node.end > line.end || key.start < line.start || params.size === 0)
        return undefined;
    const margin = `\n${" ".repeat(indent.length)}`;
    const entries = [...new Set(params.keys())].map((name) => {
        const values = params.getAll(name).map((text) => JSON.stringify(text));
        return `${margin}  ${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: [${values.join(", ")}]`;
    });
    const path = node.text.slice(0, mark);
    const edits = [
        (0,text_edits/* replace */.HC)(node, /^[\w./-]+$/.test(path) ? path : JSON.stringify(path)),
        (0,text_edits/* insert */.Yr)(line.end, `${margin}params:${entries.join("")}`),
    ];
    return { description: "Move the query to `params`", safe: false, edits };
}
const query_in_path_MENDED = jobWith("metrics_path: /stats", "params:", '  format: ["prometheus"]');
const complaint = (path) => `The \`?\` after ${(0,core_words/* quote */.hD)(path.slice(0, path.indexOf("?")))} is sent as \`%3F\`, so the target gets no query.`;
const queryInPath = {
    name: "prometheus/query-in-path",
    severity: "warning",
    summary: "A metrics path holds a query string.",
    reason: "Prometheus escapes the `?`, and the target answers 404 or ignores the parameters.",
    fix: "unsafe",
    examples: { bad: jobWith("metrics_path: /stats?format=prometheus"), good: query_in_path_MENDED, fixed: query_in_path_MENDED },
    check(server, report) {
        // vmagent splits the query off.
        if (server.dialect === VMAGENT)
            return;
        const asLabels = "Give each parameter a label of its own, `__param_NAME`.";
        for (const value of knownScalars(server)) {
            const key = value.role === "value" ? value.key?.text : undefined;
            const isSetting = key === "metrics_path" && value.owner?.shape.name === "job";
            if ((!isSetting && key !== "__metrics_path__") || !value.node.text.includes("?"))
                continue;
            const suggestion = isSetting ? "List the parameters under `params`." : asLabels;
            report({ ...spot(value, value.node), message: complaint(value.node.text), suggestion, fix: moveToParams(value) });
        }
        for (const rule of server.relabelRules) {
            if (rule.target !== "__metrics_path__" || !rule.replacement.includes("?"))
                continue;
            report({ ...spotIn(rule, "replacement"), message: complaint(rule.replacement), suggestion: asLabels });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/values/kubernetes-selectors.js
/** Terms such as `spec.nodeName=a`, joined by commas. */
function isFieldSelector(text) {
    const terms = text.replace(/\\./g, "x").split(",");
    return terms.every((term) => term === "" || /^[^=]*==?[^=]*$/.test(term));
}
const KEY = String.raw `(?:[a-z\d][a-z\d.-]*/)?[A-Za-z\d][\w.-]*`;
const REQUIREMENT = new RegExp(String.raw `^(?:! ?${KEY}|${KEY}(?: ?(?:==?|!=) ?[\w.-]*| ?[<>] ?\d+| (?:not)?in ?\(\))?)$`);
/** Requirements such as `app=web`, `!canary` or `tier in (a, b)`, joined by commas. */
function isLabelSelector(text) {
    const flat = text.replace(/\s+/g, " ").replace(/\([\w., -]*\)/g, "()");
    return flat.trim() === "" || flat.split(",").every((requirement) => REQUIREMENT.test(requirement.trim()));
}

;// CONCATENATED MODULE: ./build/engines/prometheus/schema/scalar-faults.js




const RESERVED_HEADERS = words(`authorization host content-encoding content-length content-type user-agent connection
  keep-alive proxy-authenticate proxy-authorization www-authenticate accept-encoding x-prometheus-remote-write-version
  x-prometheus-remote-read-version x-amz-date x-amz-security-token x-amz-content-sha256`);
const inRange = (low, high) => (_, node) => {
    const number = (0,scalars/* numberOf */.rl)(node);
    return number !== undefined && number >= low && number <= high;
};
const isGlob = (text) => !text.includes("*") || !text.includes("/", text.indexOf("*"));
const label = (kind) => ({
    accepts: (text, node, legacy) => (legacy[kind] ? (0,scalars/* isLegacyLabelName */.ll)(text) : text !== "" && (0,scalars/* isUtf8 */.co)(node)),
    wanted: "a label name",
    advice: "Use letters, digits and underscores, and no digit first.",
});
const header = (...more) => ({
    accepts: (text) => ![...RESERVED_HEADERS, ...more].includes(text.toLowerCase()),
    wanted: "a header that may be set",
    advice: "Remove it, as Prometheus sets it. Credentials go under `authorization` or `basic_auth`.",
});
const NUMBER_ADVICE = "Write it in digits, with no quotes or unit.";
const SIZE_ADVICE = "Write a number and a unit with no space, such as `512KB` or `10MiB`.";
const URL_ADVICE = "Write it in full, such as `https://host:9090/path`.";
/** Durations and regular expressions have rules of their own, and the other scalars take any text. */
const SCALAR_CHECKS = {
    bool: {
        accepts: (_, node) => (0,scalars/* booleanOf */.SF)(node) !== undefined,
        wanted: "a boolean",
        advice: "Write `true` or `false`, with no quotes.",
    },
    int: { accepts: inRange(-(2 ** 63), 2 ** 63), wanted: "a number", advice: NUMBER_ADVICE },
    uint: { accepts: inRange(0, 2 ** 64), wanted: "a number of 0 or more", advice: NUMBER_ADVICE },
    float: { accepts: inRange(-Infinity, Infinity), wanted: "a number", advice: NUMBER_ADVICE },
    percent: { accepts: inRange(0, 100), wanted: "a number from 0 to 100", advice: NUMBER_ADVICE },
    size: { accepts: scalars/* isSize */.kp, wanted: "a size", advice: SIZE_ADVICE },
    quota: {
        accepts: (text) => (0,scalars/* isSize */.kp)(text) && !text.startsWith("-"),
        wanted: "a size of 0 or more",
        advice: SIZE_ADVICE,
    },
    uuid: {
        accepts: (text) => text === "" || /^(?:urn:uuid:|\{)?[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}\}?$/i.test(text),
        wanted: "a UUID",
        advice: "Copy the ID from your provider's console.",
    },
    url: { accepts: (text) => (0,values_address/* parseGoUrl */.P)(text) !== undefined, wanted: "a URL", advice: URL_ADVICE },
    serverUrl: {
        accepts: (text) => text === "" || Boolean((0,values_address/* parseGoUrl */.P)(text)?.scheme && (0,values_address/* parseGoUrl */.P)(text)?.host),
        wanted: "a URL with a scheme and a host",
        advice: URL_ADVICE,
    },
    httpUrl: {
        accepts: (text) => text === "" || (/^https?:/i.test(text) && Boolean((0,values_address/* parseGoUrl */.P)(text)?.host)),
        wanted: "an http or https URL with a host",
        advice: URL_ADVICE,
    },
    glob: { accepts: isGlob, wanted: "a path with `*` in its last part only", advice: "List each folder on its own." },
    targetGlob: {
        accepts: (text) => isGlob(text) && /\.(?:json|ya?ml|JSON|YA?ML)$/.test(text),
        wanted: "a path that ends in `.json`, `.yml` or `.yaml`, with `*` in its last part only",
        advice: "Write it like `targets/*.json`.",
    },
    znode: { accepts: (text) => text.startsWith("/"), wanted: "an absolute path", advice: "Begin it with `/`." },
    name: { accepts: (text) => text.trim() !== "", wanted: "a name", advice: "Fill it in or remove it." },
    authType: {
        accepts: (text) => text.trim().toLowerCase() !== "basic",
        wanted: "a type that `authorization` may have",
        advice: "Use `basic_auth` in place of `authorization`.",
    },
    header: header(),
    scrapeHeader: header("x-prometheus-scrape-timeout-seconds"),
    label: label("labels"),
    externalLabel: label("externalLabels"),
    labelValue: { accepts: (_, node) => (0,scalars/* isUtf8 */.co)(node), wanted: "UTF-8 text", advice: "Write the value as plain text." },
    fieldSelector: {
        accepts: isFieldSelector,
        wanted: "a field selector",
        advice: "Write it like `status.phase=Running`.",
    },
    labelSelector: {
        accepts: isLabelSelector,
        wanted: "a label selector",
        advice: "Write it like `app=web,tier in (a,b)`.",
    },
};
/** The check that the scalar fails, if any. */
function failedCheck(name, node, legacy) {
    const check = SCALAR_CHECKS[name];
    return check?.accepts((0,scalars/* stringOf */.Je)(node), node, legacy) === false ? check : undefined;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/unexpanded-variable.js





/** Whether another rule has the say on this value, as an error or as a regex's group. */
function isJudgedElsewhere({ type, node, owner }, { dialect, legacy }) {
    if (dialect.placeholder?.test(node.text))
        return owner?.shape.name === "relabel";
    if (type.kind !== "scalar" || type.name === "duration" || owner?.shape.name === "relabel")
        return true;
    return failedCheck(type.name, node, legacy) !== undefined;
}
const unexpandedVariable = {
    name: "prometheus/unexpanded-variable",
    severity: "warning",
    summary: "A value holds `$VAR` or `${VAR}` outside `external_labels`.",
    reason: "Prometheus fills in environment variables in external labels only, and takes the rest letter for letter.",
    examples: { bad: jobWith(...targets("${APP_HOST}:9100")), good: jobWith(...targets("app:9100")) },
    check(server, report) {
        if (!server.dialect.keepsVariables)
            return;
        for (const value of writtenScalars(server)) {
            const variable = VARIABLE.exec(value.node.text)?.[0];
            const isExternalLabel = value.owner?.shape.name === "global" && hasType(value, "labelValue");
            if (!variable || isExternalLabel || isJudgedElsewhere(value, server))
                continue;
            const isSecret = hasType(value, "secret");
            if (isSecret && !isWholeVariable(value.node.text))
                continue;
            const fileKey = `${value.key?.text}_file`;
            report({
                ...spot(value, value.node),
                message: `Prometheus does not fill in ${isSecret ? "this variable" : (0,core_words/* quote */.hD)(variable)}: it uses that very text.`,
                suggestion: isSecret && value.owner?.shape.fields.has(fileKey) ? `Use ${(0,core_words/* quote */.hD)(fileKey)}.` : VARIABLE_ADVICE,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/jobs/unusable-client.js





const unusableClient = {
    name: "prometheus/unusable-client",
    severity: "warning",
    summary: "A scheme is not http or https, a TLS range is empty, or a `_ref` key names a secret.",
    reason: "The file loads, and then no request can be made. Prometheus itself has no secret manager for `_ref` keys.",
    examples: { bad: jobWith("scheme: tcp"), good: jobWith("scheme: https") },
    check(server, report) {
        for (const value of knownScalars(server)) {
            const { node, key, owner } = value;
            if (!key || !owner || value.role !== "value" || node.text.includes("$"))
                continue;
            const isSetting = owner.node.entries.get(key.text)?.key === key;
            const where = spot(value, node);
            if (key.text === (isSetting ? "scheme" : "__scheme__") && !/^(?:https?)?$/i.test(node.text)) {
                report({
                    ...where,
                    message: `Prometheus cannot make a request with the scheme ${(0,core_words/* quote */.hD)(node.text)}.`,
                    suggestion: "Use `http` or `https`.",
                });
            }
            else if (isSetting && key.text.endsWith("_ref") && hasType(value, "string") && node.text !== "") {
                const suggestion = `Use ${(0,core_words/* quote */.hD)(key.text.replace(/_ref$/, "_file"))}, unless your build of Prometheus has one.`;
                report({
                    ...where,
                    message: `${(0,core_words/* quote */.hD)(key.text)} needs a secret manager, which Prometheus does not have.`,
                    suggestion,
                });
            }
            else if (isSetting &&
                key.text === "max_version" &&
                /^TLS1\d$/.test(node.text) &&
                node.text < settingOf(owner, "min_version")) {
                report({
                    ...where,
                    message: "`max_version` is below `min_version`, so no TLS version is left.",
                    suggestion: "Swap them, or remove one.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/conflicting-keys.js






const conflictingKeys = {
    name: "prometheus/conflicting-keys",
    severity: "error",
    summary: "Two keys that exclude each other are both set, or a relabel action has a key that it does not take.",
    reason: "Prometheus refuses the file.",
    examples: {
        bad: jobWith("bearer_token_file: /run/token", "basic_auth:", "  username: scraper"),
        good: jobWith("bearer_token_file: /run/token"),
    },
    check({ blocks, version }, report) {
        for (const block of blocks) {
            const setAmong = (keys) => words(keys)
                .filter((key) => isSet(block, key))
                .map((key) => pairOf(block, key));
            for (const { atMostOne, none, unwritten, cause, trigger } of constraintsOn(block, version)) {
                const [first, ...others] = setAmong(atMostOne).sort((a, b) => a.key.start - b.key.start);
                const written = words(unwritten)
                    .flatMap((key) => pairOf(block, key) ?? [])
                    .filter(({ value }) => !(0,nodes/* isNull */.kZ)(value));
                const clashes = [
                    ...others.map((pair) => ({ pair, other: first, name: (0,core_words/* quote */.hD)(first.key.text) })),
                    ...[...setAmong(none), ...written].map((pair) => ({ pair, other: trigger, name: cause })),
                ];
                for (const { pair, other, name } of clashes) {
                    report({
                        ...spot(block, pair.key),
                        message: `${(0,core_words/* quote */.hD)(pair.key.text)} cannot be set together with ${name}.`,
                        suggestion: "Keep the one that you mean, and remove the other.",
                        related: other && [{ at: other.key, message: `${(0,core_words/* quote */.hD)(other.key.text)} is set here.` }],
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/duplicate-item.js






const duplicateItem = {
    name: "prometheus/duplicate-item",
    severity: "error",
    summary: "A protocol, a remote's name, a selector's role or an OTLP attribute is listed twice.",
    reason: "Prometheus refuses the file.",
    examples: {
        bad: jobWith("scrape_protocols: [PrometheusProto, PrometheusProto]"),
        good: jobWith("scrape_protocols: [PrometheusProto, PrometheusText0.0.4]"),
    },
    check({ blocks, version }, report) {
        for (const block of blocks) {
            for (const { distinct } of constraintsOn(block, version)) {
                if (!distinct)
                    continue;
                const [list, key] = distinct;
                const seen = new Map();
                for (const node of (0,nodes/* itemsAt */.Ct)(pairOf(block, list)?.value).flatMap((item) => key ? ((0,nodes/* valueAt */.fK)(item, key) ?? []) : item)) {
                    const text = key ? (0,scalars/* stringOf */.Je)(node) : (0,scalars/* stringOf */.Je)(node).trim();
                    const first = seen.get(text);
                    if (!first)
                        seen.set(text, node);
                    if (!first || text === "")
                        continue;
                    report({
                        ...spot(block, node),
                        message: `${(0,core_words/* quote */.hD)(list)} has ${(0,core_words/* quote */.hD)(key ? `${key}: ${text}` : text)} twice.`,
                        suggestion: "Remove or change one of them.",
                        related: [{ at: first, message: "The first is here." }],
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/duplicate-job-name.js



const duplicateJobName = {
    name: "prometheus/duplicate-job-name",
    severity: "error",
    summary: "Two jobs have one name, in a config or across the files that it includes.",
    reason: "Prometheus refuses the file.",
    examples: {
        bad: "scrape_configs:\n  - job_name: app\n  - job_name: app\n",
        good: "scrape_configs:\n  - job_name: app\n  - job_name: app-canary\n",
    },
    check({ jobs, includedAgain }, report) {
        const seen = new Map();
        for (const { name, block } of jobs) {
            if (name === "")
                continue;
            const node = (0,nodes/* valueAt */.fK)(block.node, "job_name");
            const isInherited = node.start < block.node.start;
            const where = spot(block, block.node.alias ?? node.alias ?? (isInherited ? block.head : node));
            const first = seen.get(name);
            if (!first)
                seen.set(name, where);
            else {
                report({
                    ...where,
                    message: `Another job is already called ${(0,core_words/* quote */.hD)(name)}.`,
                    suggestion: "Rename one, or put both sets of targets in one job.",
                    related: [{ file: first.file, at: first.at, message: "The first is here." }],
                });
            }
        }
        for (const { path, ...where } of includedAgain) {
            const message = `${(0,core_words/* quote */.hD)(path)} is included again, so each of its jobs appears twice.`;
            report({ ...where, message, suggestion: "Name each file once in `scrape_config_files`." });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/duplicate-key.js




const duplicateKey = {
    name: "prometheus/duplicate-key",
    severity: "error",
    summary: "A key appears twice in one mapping.",
    reason: "Prometheus refuses the file. Among labels, parameters and headers, even overriding a merged key counts.",
    examples: {
        bad: jobWith("scheme: http", "scheme: https"),
        good: jobWith("scheme: https"),
    },
    check({ values, dialect, file }, report) {
        for (const value of values) {
            const { node, type, beneath } = value;
            if (node.kind !== "map" || (value.file !== file && isJson(value.file)))
                continue;
            // Helm, the operator and the collector resolve merges before Prometheus's loader sees them.
            const seesMerges = type.kind === "dict" && dialect.reader === "Prometheus" && !dialect.globalElsewhere;
            const layers = beneath?.kind === "map" && type.kind === "dict" ? [beneath, node] : [node];
            const checked = seesMerges ? { ...node, pairs: layers.flatMap(mergedPairs) } : node;
            const own = new Set(node.pairs);
            for (const { first, repeat } of (0,nodes/* repeatedKeys */.fg)(checked)) {
                const isMerged = !own.has(first) || !own.has(repeat);
                report({
                    ...spot(value, repeat.key),
                    message: `${(0,core_words/* quote */.hD)(repeat.key.text)} is set twice in this mapping${isMerged ? ", once through `<<`" : ""}.`,
                    suggestion: isMerged
                        ? "Write this mapping out in full: here a merged key cannot be overridden."
                        : "Keep one of the two.",
                    related: [{ at: first.key, message: "It is first set here." }],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/ignored-document.js

const ignoredDocument = {
    name: "prometheus/ignored-document",
    severity: "warning",
    summary: "A config goes on after a `---` line.",
    reason: "Prometheus reads the first YAML document and drops the rest without a word.",
    examples: {
        bad: `global:\n  scrape_interval: 30s\n---\n${jobWith()}`,
        good: `---\nglobal:\n  scrape_interval: 30s\n${jobWith()}`,
    },
    check({ home }, report) {
        if (!home.ignored)
            return;
        const suggestion = "Remove the line, and join what follows with the config above it.";
        report({ at: home.ignored, message: "Prometheus ignores everything after this line.", suggestion });
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/invalid-duration.js







/** vmagent also takes fractions, bare seconds and units in any order. */
const VMAGENT_DURATION = /^-?\d[\d.]*(?:(?:ms|[smhdwy])(?:\d[\d.]*(?:ms|[smhdwy]))*)?$/i;
const invalidDuration = {
    name: "prometheus/invalid-duration",
    severity: "error",
    summary: "A duration has no unit, a fraction, a space or units out of order.",
    reason: "Prometheus refuses the file.",
    fix: "safe",
    examples: {
        bad: jobWith("scrape_interval: 1.5m"),
        good: jobWith("scrape_interval: 1m30s"),
        fixed: jobWith("scrape_interval: 1m30s"),
    },
    check(server, report) {
        for (const value of knownScalars(server)) {
            const { text } = value.node;
            if (!hasType(value, "duration") || (0,values_duration/* parseDuration */.E9)(text) !== undefined)
                continue;
            if (server.dialect === VMAGENT && VMAGENT_DURATION.test(text))
                continue;
            const mend = (0,values_duration/* mendDuration */.NK)(text);
            report({
                ...spot(value, value.node),
                message: `${subjectOf(value)} is ${(0,core_words/* quote */.hD)(text)}, which is not a duration.`,
                suggestion: VARIABLE.test(text) ? VARIABLE_ADVICE : values_duration/* DURATION_ADVICE */.gW,
                fix: mend && {
                    description: `Write ${(0,core_words/* quote */.hD)(mend.text)}`,
                    safe: mend.certain,
                    edits: [(0,text_edits/* replace */.HC)(value.node, mend.text)],
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/invalid-value.js










const rewrite = ({ node }, text) => ({
    description: `Write ${(0,core_words/* quote */.hD)(text)}`,
    safe: true,
    edits: [(0,text_edits/* replace */.HC)(node, text)],
});
function choiceFault(value, { choices, anyCase }, server) {
    const { text } = value.node;
    const similar = choices.find((choice) => choice.text.toLowerCase() === text.toLowerCase());
    const exact = anyCase || similar?.text === text ? similar : undefined;
    if ((text === "" && value.role === "value") || (exact && existsIn(exact, server.version)))
        return undefined;
    const allowed = choices.filter((choice) => existsIn(choice, server.version)).map((choice) => choice.text);
    const why = exact ? whyAbsent(exact, server.version) : "is not one of its choices";
    return {
        message: `${subjectOf(value)} is ${(0,core_words/* quote */.hD)(text)}, which ${why}.`,
        severity: server.dialect === VMAGENT ? "warning" : undefined,
        suggestion: exact
            ? `Use ${(0,core_words/* listOf */.c3)(allowed.map(core_words/* quote */.hD), "or")}, or ${VERSION_ADVICE}`
            : (0,nearest/* didYouMean */.au)(text, allowed) || "Use one that its manual lists.",
        fix: similar && !exact ? rewrite(value, similar.text) : undefined,
    };
}
function scalarFault(value, name, server) {
    const { node } = value;
    const check = failedCheck(name, node, server.legacy);
    if (!check || (server.dialect === VMAGENT && name !== "bool"))
        return undefined;
    // Quotes, letter case and spaces are all that is wrong when the value passes without them.
    const tidy = name === "bool" ? node.text.toLowerCase() : node.text.replaceAll(" ", "").toUpperCase().replace("IB", "iB");
    const isTidyable = /^(?:bool|u?int|float|percent|size|quota)$/.test(name);
    const passes = isTidyable && !failedCheck(name, { ...node, style: "plain", text: tidy }, server.legacy);
    const shown = passes && node.style !== "plain" ? `the string ${(0,core_words/* quote */.hD)(node.text)}` : (0,core_words/* quote */.hD)(node.text);
    return {
        message: `${subjectOf(value)} is ${shown}, which is not ${check.wanted}.`,
        suggestion: VARIABLE.test(node.text) ? VARIABLE_ADVICE : check.advice,
        fix: passes ? rewrite(value, tidy) : undefined,
    };
}
const invalidValue = {
    name: "prometheus/invalid-value",
    severity: "error",
    summary: "A boolean, number, size, choice, URL, path, header or label name is not one that its key takes.",
    reason: "Prometheus refuses the file.",
    fix: "safe",
    examples: {
        bad: jobWith('sample_limit: "5000"'),
        good: jobWith("sample_limit: 5000"),
        fixed: jobWith("sample_limit: 5000"),
    },
    check(server, report) {
        for (const value of knownScalars(server)) {
            if (hasType(value, "authType") && !isValidated(value.owner, server.version))
                continue;
            const { type } = value;
            const fault = type.kind === "choice"
                ? choiceFault(value, type, server)
                : type.kind === "scalar" && scalarFault(value, type.name, server);
            if (fault)
                report({ ...spot(value, value.node), ...fault });
        }
        for (const value of server.values) {
            if (value.key?.text !== "scrape_protocols" || value.node.kind !== "seq" || value.node.items.length > 0)
                continue;
            if (value.type.kind !== "list" || value.type.item.kind !== "choice")
                continue;
            const suggestion = "Name a protocol, or remove the key to get the default ones.";
            report({ ...spot(value, value.node), message: "`scrape_protocols` cannot be an empty list.", suggestion });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/missing-key.js







function isEmpty(block, key) {
    if (block.shape.fields.get(key)?.default === undefined)
        return !isSet(block, key);
    return pairOf(block, key)?.value.kind === "scalar" && settingOf(block, key) === "";
}
const missingKey = {
    name: "prometheus/missing-key",
    severity: "error",
    summary: "A key that is required, always or by another key, is absent or empty.",
    reason: "Prometheus refuses the file, often without saying where.",
    examples: {
        bad: "scrape_configs:\n  - metrics_path: /stats\n",
        good: "scrape_configs:\n  - job_name: app\n    metrics_path: /stats\n",
    },
    check({ blocks, version, dialect }, report) {
        for (const block of blocks) {
            if (dialect === VMAGENT && block.shape.name !== "job")
                continue;
            const required = [...block.shape.fields].filter(([, field]) => field.required).map(([key]) => key);
            const constraints = [{ all: required.join(" ") }, ...constraintsOn(block, version)];
            for (const { all, present, atLeastOne, cause, trigger } of constraints) {
                const absent = words(present).filter((key) => (0,nodes/* isNull */.kZ)(pairOf(block, key)?.value));
                for (const group of [...[...words(all), ...absent].map((key) => [key]), words(atLeastOne)]) {
                    const keys = group.filter((key) => existsIn(block.shape.fields.get(key), version));
                    if (keys.length === 0 ||
                        !keys.every((key) => isEmpty(block, key)) ||
                        group.some((key) => hasMisspelt(block, key)))
                        continue;
                    const names = (0,core_words/* listOf */.c3)(keys.map(core_words/* quote */.hD), "or");
                    const empty = pairOf(block, keys[0]);
                    report({
                        ...spot(block, empty?.key ?? trigger?.key ?? block.head),
                        identity: `${block.shape.name} ${names}`,
                        message: `${(0,core_words/* capitalise */.sK)(titleOf(block))}${cause ? ` with ${cause}` : ""} needs ${empty ? "a value for " : ""}${names}.`,
                        suggestion: `${empty ? "Fill in" : "Add"} ${(0,core_words/* quote */.hD)(keys[0])}${trigger && !empty ? `, or change ${(0,core_words/* quote */.hD)(trigger.key.text)}` : ""}.`,
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/name-scheme-conflict.js




const ESCAPING = "metric_name_escaping_scheme";
const NEED_UTF8 = ["allow-utf-8", "NoTranslation", "NoUTF8EscapingWithSuffixes"];
const nameSchemeConflict = {
    name: "prometheus/name-scheme-conflict",
    severity: "error",
    summary: "A setting lets UTF-8 names in while the validation scheme is `legacy`.",
    reason: "Prometheus refuses the file.",
    examples: {
        bad: jobWith("metric_name_validation_scheme: legacy", `${ESCAPING}: allow-utf-8`),
        good: jobWith("metric_name_validation_scheme: legacy", `${ESCAPING}: underscores`),
    },
    check(server, report) {
        for (const block of server.blocks) {
            const { name } = block.shape;
            if ((name !== "job" && name !== "otlp") || !server.hasLegacyNames(block))
                continue;
            const key = name === "otlp" ? "translation_strategy" : ESCAPING;
            const inherits = name === "job" && !settingOf(block, key) && !settingOf(block, "metric_name_validation_scheme");
            const holder = inherits ? server.global : block;
            if (!holder || !NEED_UTF8.includes(settingOf(holder, key)))
                continue;
            report({
                ...spot(holder, pairOf(holder, key).value),
                message: `${(0,core_words/* quote */.hD)(settingOf(holder, key))} needs UTF-8 names, but \`metric_name_validation_scheme\` is \`legacy\`.`,
                suggestion: "Choose a setting that escapes names, or set the scheme to `utf8`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/out-of-range.js







const queueWith = (setting) => `remote_write:\n  - url: https://store.example.com/push\n    queue_config:\n      ${setting}\n`;
const outOfRange = {
    name: "prometheus/out-of-range",
    severity: "error",
    summary: "A value is well formed, but lies outside what the keys around it allow.",
    reason: "Prometheus refuses a queue with no room, a minimum above its maximum, and a selector for another role.",
    examples: { bad: queueWith("min_shards: 100"), good: queueWith("min_shards: 10") },
    check({ blocks, version }, report) {
        for (const block of blocks) {
            const shown = (key) => `${(0,core_words/* quote */.hD)(key)} (${settingOf(block, key)}${pairOf(block, key) ? "" : " by default"})`;
            const amount = (key) => (0,scalars/* parseNumber */.$J)(settingOf(block, key)) ?? (0,values_duration/* parseDuration */.E9)(settingOf(block, key)) ?? NaN;
            for (const { positive, ordered, itemsIn, cause } of constraintsOn(block, version)) {
                const tooSmall = words(positive).filter((key) => amount(key) <= 0);
                for (const key of tooSmall) {
                    const suggestion = "Raise it, or remove it to get the default.";
                    report({
                        ...spot(block, pairOf(block, key).value),
                        message: `${shown(key)} must be above zero.`,
                        suggestion,
                    });
                }
                const [low, high] = words(ordered);
                if (low && high && amount(low) > amount(high) && !tooSmall.includes(high)) {
                    const { value } = (pairOf(block, low) ?? pairOf(block, high));
                    const suggestion = `Lower ${(0,core_words/* quote */.hD)(low)} or raise ${(0,core_words/* quote */.hD)(high)}.`;
                    report({ ...spot(block, value), message: `${shown(low)} is above ${shown(high)}.`, suggestion });
                }
                if (!itemsIn)
                    continue;
                const [list, key, allowed] = itemsIn;
                const { type } = block.shape.fields.get(key);
                for (const node of (0,nodes/* itemsAt */.Ct)(block.node, list).flatMap((item) => (0,nodes/* valueAt */.fK)(item, key) ?? [])) {
                    const isChoice = type.kind === "choice" && type.choices.some(({ text }) => text === (0,scalars/* stringOf */.Je)(node));
                    if (!isChoice || words(allowed).includes((0,scalars/* stringOf */.Je)(node)))
                        continue;
                    const message = `With ${cause}, ${(0,core_words/* quote */.hD)(list)} cannot have ${(0,core_words/* quote */.hD)(`${key}: ${(0,scalars/* stringOf */.Je)(node)}`)}.`;
                    report({ ...spot(block, node), message, suggestion: `Use ${(0,core_words/* listOf */.c3)(words(allowed).map(core_words/* quote */.hD), "or")}.` });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/overwritten-by-merge.js



const FIRST = "scrape_configs:\n  - &base\n    job_name: app\n    scheme: https\n";
const overwrittenByMerge = {
    name: "prometheus/overwritten-by-merge",
    severity: "warning",
    summary: "A key is written above a `<<` that sets it too.",
    reason: "Unlike most YAML loaders, Prometheus's applies keys in order, so the merged value wins.",
    examples: {
        bad: `${FIRST}  - scheme: http\n    <<: *base\n    job_name: legacy\n`,
        good: `${FIRST}  - <<: *base\n    scheme: http\n    job_name: legacy\n`,
    },
    check({ blocks, dialect }, report) {
        if (dialect.reader !== "Prometheus" || dialect.globalElsewhere)
            return;
        for (const block of blocks) {
            const { pairs, entries } = block.node;
            if (!pairs.some(({ key }) => (0,nodes/* isMergeKey */.yJ)(key)))
                continue;
            const own = new Set(pairs);
            for (const { key, value } of pairs) {
                const winner = entries.get(key.text);
                if (!winner || own.has(winner) || value.kind === "map")
                    continue;
                if (block.file.slice(winner.value) === block.file.slice(value))
                    continue;
                report({
                    ...spot(block, key),
                    message: `The \`<<\` below replaces this ${(0,core_words/* quote */.hD)(key.text)}.`,
                    suggestion: "Move the `<<` line above it.",
                    related: [{ at: winner.key, message: "This is the value that counts." }],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/syntax.js

function unparsedProblem({ message, at }) {
    const suggestion = message.includes("escape")
        ? "Put the text in single quotes, where a backslash is itself."
        : "Mend the indentation, quotes or brackets here or just above.";
    return { at, identity: "syntax", message: `This cannot be parsed: ${message}.`, suggestion };
}
const syntax = {
    name: "prometheus/syntax",
    severity: "error",
    meansUnchecked: true,
    summary: "A config, an included file or a target file does not parse.",
    reason: "Prometheus refuses the file, and nothing else in it can be checked.",
    examples: {
        bad: jobWith("static_configs:", '  - targets: ["app:9100"'),
        good: jobWith(...targets("app:9100")),
    },
    check({ parts }, report) {
        for (const fault of parts.unparsed)
            report({ ...unparsedProblem(fault), file: fault.file });
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/timeout-exceeds-interval.js








const timeoutExceedsInterval = {
    name: "prometheus/timeout-exceeds-interval",
    severity: "error",
    summary: "A written `scrape_timeout` is longer than the interval, which may be inherited.",
    reason: "Prometheus refuses the file. An inherited timeout is cut down to the interval, but a written one is not.",
    fix: "unsafe",
    examples: {
        bad: `global:\n  scrape_interval: 15s\n${jobWith("scrape_timeout: 30s")}`,
        good: `global:\n  scrape_interval: 15s\n${jobWith("scrape_interval: 1m", "scrape_timeout: 30s")}`,
        fixed: `global:\n  scrape_interval: 15s\n${jobWith("scrape_timeout: 15s")}`,
    },
    check({ global, timing: globalTiming, jobs, dialect }, report) {
        // vmagent cuts every timeout down.
        if (dialect === VMAGENT)
            return;
        for (const { block, timing } of global ? [{ block: global, timing: globalTiming }, ...jobs] : jobs) {
            const timeout = (0,model_timing/* writtenDuration */.wN)(block.node, "scrape_timeout");
            if (!timeout || !timing.interval || timeout <= timing.interval)
                continue;
            const isOwn = Boolean((0,model_timing/* writtenDuration */.wN)(block.node, "scrape_interval"));
            if (!isOwn && [block, global].some((each) => each && hasMisspelt(each, "scrape_interval")))
                continue;
            const node = (0,nodes/* valueAt */.fK)(block.node, "scrape_timeout");
            const interval = (0,values_duration/* formatDuration */.a3)(timing.interval);
            const source = isOwn ? "interval" : block === global ? "default interval" : "inherited interval";
            report({
                ...spot(block, node.alias ?? node),
                message: `The timeout of ${(0,values_duration/* formatDuration */.a3)(timeout)} is longer than the ${source} of ${interval}.`,
                suggestion: `Lower \`scrape_timeout\` to ${interval} or less, or set a longer \`scrape_interval\` beside it.`,
                fix: {
                    description: `Lower the timeout to ${interval}`,
                    safe: false,
                    edits: [(0,text_edits/* replace */.HC)(node.alias ?? node, interval)],
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/unknown-key.js









const RENAMED = new Map([
    ["scrape_classic_histograms", "always_scrape_classic_histograms"],
    ["always_scrape_classic_histograms", "scrape_classic_histograms"],
    ["target_groups", "static_configs"],
]);
const letters = (key) => key.toLowerCase().replace(/[-_ ]/g, "");
/** Where a key belongs that is spelt right but indented wrong. */
function rightPlace(name, block, { dialect }) {
    for (let owner = block.owner; owner; owner = owner.owner) {
        if (owner.shape.fields.has(name))
            return `It belongs in ${titleOf(owner)}: indent it less.`;
    }
    const holders = [...block.shape.fields].flatMap(([key, { type }]) => {
        const inner = type.kind === "list" ? type.item : type;
        return inner.kind === "block" && shapeOf(inner.shape, dialect).fields.has(name) ? [key] : [];
    });
    const holder = holders.find((key) => block.node.entries.has(key)) ?? holders.find((key) => !key.endsWith("_sd_configs"));
    if (holder)
        return `It belongs under ${(0,core_words/* quote */.hD)(holder)}.`;
    const elsewhere = ["config", "global", "job"]
        .map((shape) => shapeOf(shape, dialect))
        .find(({ fields }) => fields.has(name));
    return elsewhere && `It belongs in ${elsewhere.title}.`;
}
function explain({ key, value }, block, server) {
    const name = key.text;
    const { fields } = block.shape;
    const known = [...fields].filter(([, field]) => existsIn(field, server.version)).map(([each]) => each);
    const rename = (to, safe) => block.node.entries.has(to)
        ? undefined
        : { description: `Rename it to ${(0,core_words/* quote */.hD)(to)}`, safe, edits: [(0,text_edits/* replace */.HC)(key, to)] };
    const field = fields.get(name);
    const message = field
        ? `${(0,core_words/* quote */.hD)(name)} ${whyAbsent(field, server.version)}.`
        : `${server.dialect.reader} has no key ${(0,core_words/* quote */.hD)(name)} in ${titleOf(block)}.`;
    const successor = known.find((each) => each === RENAMED.get(name));
    if (successor)
        return { message, suggestion: `In this release it is ${(0,core_words/* quote */.hD)(successor)}.`, fix: rename(successor, true) };
    if (field)
        return { message, suggestion: `Remove it, or ${VERSION_ADVICE}` };
    if (!block.owner && (value.anchor !== undefined || name.startsWith("x-"))) {
        return { message, suggestion: "No key may exist just to hold anchors: put each anchor on its first real use." };
    }
    const guess = (0,nearest/* nearest */.pA)(name, known);
    const place = rightPlace(name, block, server);
    if (guess && (!place || letters(guess).startsWith(letters(name)))) {
        return {
            message,
            suggestion: `Did you mean ${(0,core_words/* quote */.hD)(guess)}?`,
            fix: rename(guess, letters(guess) === letters(name)),
        };
    }
    // Our list of vmagent's own keys may lag behind it.
    const severity = server.dialect === VMAGENT ? "warning" : undefined;
    return { message, severity, suggestion: place ?? ((0,nearest/* didYouMean */.au)(name, known) || "Remove it.") };
}
const unknownKey = {
    name: "prometheus/unknown-key",
    severity: "error",
    summary: "A key is misspelt, misplaced, or not in this release.",
    reason: "Prometheus refuses a file with any key that it does not know, at any depth.",
    fix: "safe",
    examples: {
        bad: jobWith("scrapeInterval: 30s"),
        good: jobWith("scrape_interval: 30s"),
        fixed: jobWith("scrape_interval: 30s"),
    },
    check(server, report) {
        for (const block of server.blocks) {
            for (const stray of block.strays) {
                if (server.dialect.placeholder?.test(stray.key.text))
                    continue;
                report({ ...spot(block, stray.key), ...explain(stray, block, server) });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/unsupported-section.js



const SERVER_ONLY = ["rule_files", "remote_write", "remote_read", "alerting"];
const RECEIVER = "receivers:\n  prometheus:\n    config:\n      scrape_configs:\n        - job_name: app\n";
const unsupportedSection = {
    name: "prometheus/unsupported-section",
    severity: "error",
    summary: "An OpenTelemetry collector's Prometheus receiver has rules, alerting or remote storage.",
    reason: "The receiver only scrapes, and the collector refuses to start with these.",
    examples: { path: "collector.yaml", bad: `${RECEIVER}      rule_files: [alerts.yml]\n`, good: RECEIVER },
    check({ dialect, home }, report) {
        if (dialect !== COLLECTOR)
            return;
        for (const { key, value } of (0,nodes/* pairsAt */.d5)(home.root)) {
            const lists = [value, ...(0,nodes/* pairsAt */.d5)(value).map((pair) => pair.value)];
            if (!SERVER_ONLY.includes(key.text) || lists.every((list) => (0,nodes/* itemsAt */.Ct)(list).length === 0))
                continue;
            const suggestion = "Remove it. The collector sends metrics on through its `exporters`.";
            report({ at: key, message: `The collector's Prometheus receiver refuses ${(0,core_words/* quote */.hD)(key.text)}.`, suggestion });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/unsupported-yaml.js



function* encodingProblems(file) {
    const isReadable = file.encoding === "utf-8" || (file.bom && file.encoding !== "windows-1252");
    const start = Math.max(0, file.text.search(/[^\0-\x7f]/));
    const message = `The file is saved as ${file.encoding}, which Prometheus cannot read.`;
    if (!isReadable)
        yield { at: { start, end: start + 1 }, identity: "encoding", message, suggestion: "Save it as UTF-8." };
}
function* nodeProblems(file, node) {
    // Inside another quoted string the source has that string's escapes too.
    if (node.kind === "scalar" && node.style === "double" && file.text[node.start] === '"') {
        for (const { 0: escape, index } of file.slice(node).matchAll(/\\./gs)) {
            if (escape !== "\\/")
                continue;
            const start = node.start + index;
            const fix = { description: "Remove the backslash", safe: true, edits: [(0,text_edits/* remove */.TF)({ start, end: start + 1 })] };
            yield { at: { start, end: start + 2 }, message: "Prometheus's YAML parser does not know the escape `\\/`.", fix };
        }
    }
    if (node.kind === "scalar" && node.tag === "!!binary" && !/^[A-Za-z\d+/\n]*={0,2}\n*$/.test(node.text)) {
        yield {
            at: node,
            message: "This `!!binary` value is not base64.",
            suggestion: "Remove the tag, or encode the value.",
        };
    }
    if (node.kind === "scalar" || !node.flow)
        return;
    for (const item of node.kind === "seq" ? node.items : node.pairs.map(({ value }) => value)) {
        if (item.kind !== "scalar" || item.style !== "plain" || item.alias || !item.text.includes("?"))
            continue;
        const edits = [(0,text_edits/* replace */.HC)(item, `'${item.text.replaceAll("'", "''")}'`)];
        const message = "Prometheus's YAML parser refuses a `?` in an unquoted value between brackets.";
        yield { at: item, message, fix: { description: "Quote the value", safe: true, edits } };
    }
}
const unsupportedYaml = {
    name: "prometheus/unsupported-yaml",
    severity: "error",
    summary: "The file uses YAML or an encoding that Prometheus's parser lacks.",
    reason: "Editors and other linters accept it, and the server then refuses to start.",
    fix: "safe",
    examples: {
        bad: jobWith('metrics_path: "\\/stats"'),
        good: jobWith('metrics_path: "/stats"'),
        fixed: jobWith('metrics_path: "/stats"'),
    },
    check({ file: main, home, dialect, parts }, report) {
        // Helm and the operator write the YAML out again.
        if (dialect.globalElsewhere || dialect.reader !== "Prometheus")
            return;
        for (const { file, root } of [{ file: main, root: home.root }, ...parts.documents]) {
            const problems = home.whole ? [...encodingProblems(file)] : [];
            const directive = /^%YAML 1\.[2-9]/m.exec(file.text.slice(0, home.whole ? root.start : 0));
            if (directive) {
                const at = { start: directive.index, end: directive.index + directive[0].length };
                problems.push({ at, message: "Prometheus reads YAML 1.1 only.", suggestion: "Remove the `%YAML` line." });
            }
            (0,nodes/* walk */.GG)(root, (node) => {
                for (const problem of nodeProblems(file, node))
                    problems.push(problem);
            });
            for (const problem of problems)
                report({ ...problem, file });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/loading/wrong-type.js





const EXPECTED = { scalar: "scalar", choice: "scalar", list: "seq", dict: "map", block: "map" };
const NAMES = { scalar: "a single value", seq: "a list", map: "a mapping" };
function mendFor({ node, type, file, role }) {
    if (type.kind !== "list") {
        if (EXPECTED[type.kind] === "scalar")
            return { suggestion: "Give it one value, in quotes if it holds brackets or `: `." };
        if (node.kind === "scalar")
            return { suggestion: "Write `key: value` entries, with a space after each colon." };
        return {
            suggestion: role === "root" ? "Put the jobs under `scrape_configs:`." : "Remove the `-` before its entries.",
        };
    }
    if ((0,nodes/* valueAt */.fK)(node, "scrape_configs"))
        return { suggestion: "Remove the `scrape_configs:` line, and give the jobs alone." };
    const isOneWord = node.kind === "scalar" && !node.alias && !node.anchor && /^[^\s,]+$/.test(file.slice(node));
    if (!isOneWord || EXPECTED[type.item.kind] !== "scalar")
        return { suggestion: "Begin each item with `- `." };
    const item = node.style === "plain" && /[^\w./-]/.test(node.text) ? `'${node.text.replaceAll("'", "''")}'` : file.slice(node);
    return { fix: { description: "Put the value in square brackets", safe: true, edits: [(0,text_edits/* replace */.HC)(node, `[${item}]`)] } };
}
function mayBeEmptyItem({ type }) {
    if (type.kind === "scalar")
        return !["targetGlob", "znode", "name"].includes(type.name);
    return type.kind === "block" && type.shape === "filter";
}
const wrongType = {
    name: "prometheus/wrong-type",
    severity: "error",
    summary: "A list, a mapping or a single value stands where another of them must, or a list has an empty entry.",
    reason: "Prometheus refuses the file, and names a Go type in place of the key.",
    fix: "safe",
    examples: {
        bad: jobWith("static_configs:", '  - targets: "app:9100"'),
        good: jobWith(...targets("app:9100")),
        fixed: jobWith(...targets("app:9100")),
    },
    check({ values, dialect, file }, report) {
        for (const value of values) {
            const { node, type, key, role } = value;
            const expected = EXPECTED[type.kind];
            if (hasType(value, "any") || (node.kind === "scalar" && dialect.placeholder?.test(node.text)))
                continue;
            const where = spot(value, node.alias ?? (role === "value" && node.kind !== "scalar" ? key : node));
            if ((0,nodes/* isNull */.kZ)(node)) {
                if (role !== "item" || mayBeEmptyItem(value))
                    continue;
                report({ ...where, message: `${subjectOf(value)} is empty.`, suggestion: "Fill it in, or remove its `-`." });
            }
            else if (node.kind !== expected) {
                report({
                    ...where,
                    message: `${subjectOf(value)} must be ${NAMES[expected]}, not ${NAMES[node.kind]}.`,
                    ...mendFor(value),
                });
            }
            else if (node.kind === "scalar" && node.style === "plain" && value.file !== file && isJson(value.file)) {
                const fix = { description: "Quote the value", safe: true, edits: [(0,text_edits/* replace */.HC)(node, `"${node.text}"`)] };
                report({ ...where, message: `${subjectOf(value)} must be a string in a JSON target file.`, fix });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/collector-takes-dollar.js





const BRACED_GROUP = /(?<!\$)\$\{\d+\}/g;
const writing = (replacement) => `receivers:
  prometheus:
    config:
      scrape_configs:
        - job_name: app
          relabel_configs:
            - source_labels: [__address__]
              target_label: host
              replacement: ${replacement}
`;
const collectorTakesDollar = {
    name: "prometheus/collector-takes-dollar",
    severity: "warning",
    summary: "A relabel rule in an OpenTelemetry collector's config has `${1}`.",
    reason: "The collector reads it as an environment variable, so the rule never sees the group.",
    fix: "safe",
    examples: { path: "collector.yaml", bad: writing("${1}"), good: writing("$${1}"), fixed: writing("$${1}") },
    check(server, report) {
        if (server.dialect !== COLLECTOR)
            return;
        for (const value of writtenScalars(server)) {
            const [reference] = value.node.text.match(BRACED_GROUP) ?? [];
            if (value.owner?.shape.name !== "relabel" || !reference)
                continue;
            const edit = (0,text_edits/* replace */.HC)(value.node, value.file.slice(value.node).replace(BRACED_GROUP, (group) => `$${group}`));
            report({
                ...spot(value, value.node),
                message: `The collector takes ${(0,core_words/* quote */.hD)(reference)} for an environment variable.`,
                fix: { description: `Write ${(0,core_words/* quote */.hD)(`$${reference}`)}`, safe: true, edits: [edit] },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/every-target-dropped.js




const keeping = (regex) => jobWith(...targets("web-1:9100", "web-2:9100"), ...rulesUnder("relabel_configs", filter("keep", "__address__", regex)));
const everyTargetDropped = {
    name: "prometheus/every-target-dropped",
    severity: "warning",
    summary: "One relabel rule drops each of a job's static targets.",
    reason: "The job scrapes nothing and has no `up` series to alert on. A regex must match the whole value.",
    examples: { bad: keeping("web"), good: keeping("web.*") },
    check({ jobs }, report) {
        for (const { targets: listed, discovery, relabelling } of jobs) {
            const first = listed[0]?.result;
            const rule = first?.droppedBy;
            if (!rule || discovery.length > 0 || listed.some(({ result }) => result?.droppedBy !== rule))
                continue;
            // A shard may well get none of a short list.
            if (!isFilter(rule) || relabelling.rules.some(({ action }) => action === "hashmod"))
                continue;
            // Rules of their own explain a missing label, a rival `keep` and a regex that matches anything.
            const isReadable = rule.sources.some((name) => first.labels.has(name) || name.startsWith("__meta_"));
            const hasRival = relabelling.rules.some((other) => other !== rule && other.action === "keep" && other.sources.join() === rule.sources.join());
            if (!isReadable || hasRival || /^\.[*+]$/.test(unwrapped(rule.pattern)))
                continue;
            const seen = rule.sources.map((name) => first.labels.get(name) ?? "").join(rule.separator);
            report({
                ...spotIn(rule, "regex"),
                message: `This rule drops every target of the job. For the first, it tests ${(0,core_words/* quote */.hD)(seen)}.`,
                suggestion: "Check `source_labels`, and mind that the regex must match the whole value.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/filter-without-source.js



const filterWithoutSource = {
    name: "prometheus/filter-without-source",
    severity: "warning",
    summary: "A `keep` or `drop` rule has a regex and no `source_labels`.",
    reason: "It tests the empty text, so a `keep` drops everything and a `drop` drops nothing.",
    examples: {
        bad: metricRelabelling(["regex: go_.*", "action: drop"]),
        good: metricRelabelling(filter("drop", "__name__", "go_.*")),
    },
    check({ relabelRules }, report) {
        for (const rule of relabelRules) {
            if (!isFilter(rule) || rule.sources.length > 0 || rule.regex.test(""))
                continue;
            report({
                ...spotIn(rule, "action"),
                message: `With no \`source_labels\`, this rule drops ${rule.action === "keep" ? "everything" : "nothing"}.`,
                suggestion: `Name the labels to test, or use ${(0,core_words/* quote */.hD)(`label${rule.action}`)} if the regex is for label names.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/identifying-label-dropped.js




/** Each label that the job's series need, with what it tells apart. */
function neededBy({ name, block, targets, discovery, relabelling }) {
    const texts = [name, (0,nodes/* textAt */.$6)(block.node, "metrics_path") ?? "", ...targets.map(({ address }) => address)];
    const isCadvisor = [...texts, ...relabelling.rules.map((rule) => rule.replacement)].some((text) => /cadvisor/i.test(text));
    const needed = [["__name__", "metrics"]];
    if (targets.length !== 1 || discovery.length > 0)
        needed.push(["instance", "targets"]);
    if (isCadvisor)
        needed.push(["id", "cgroups"]);
    return needed;
}
const identifyingLabelDropped = {
    name: "prometheus/identifying-label-dropped",
    severity: "warning",
    summary: "`labeldrop` or `labelkeep` takes `instance`, `__name__` or cAdvisor's `id` from samples.",
    reason: "Series that differed only in that label collide, and their samples are refused as duplicates or out of order.",
    examples: {
        bad: metricRelabelling(["regex: instance|pod_uid", "action: labeldrop"]),
        good: metricRelabelling(["regex: pod_uid", "action: labeldrop"]),
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            const { rules } = job.metricRelabelling;
            const needed = rules.length > 0 ? neededBy(job) : [];
            // A label that is copied or written again still tells the series apart.
            const atRisk = needed.filter(([label]) => label === "__name__" ||
                !rules.some((rule) => rule.target === label || (rule.sources.includes(label) && mayWrite(rule, rule.target))));
            for (const rule of rules.filter(({ action }) => action === "labeldrop" || action === "labelkeep")) {
                const lost = atRisk.find(([label]) => rule.regex.test(label) === (rule.action === "labeldrop"));
                if (!lost)
                    continue;
                report({
                    ...spotIn(rule, "regex"),
                    message: `This removes ${(0,core_words/* quote */.hD)(lost[0])}, so the series of different ${lost[1]} can collide.`,
                    suggestion: `Keep ${(0,core_words/* quote */.hD)(lost[0])}, and aggregate in a recording rule if there are too many series.`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/invalid-label-template.js







const isLegacyTemplate = (text) => (0,scalars/* isLegacyLabelName */.ll)(text.replace(/\$(?:\{\w+\}|\w)/g, "_"));
const invalid_label_template_writing = (label) => jobWith("metric_name_validation_scheme: legacy", ...rulesUnder("relabel_configs", [`target_label: ${label}`, "replacement: eu"]));
const invalidLabelTemplate = {
    name: "prometheus/invalid-label-template",
    severity: "error",
    summary: "A relabel rule writes to a name that is not a label name.",
    reason: "Prometheus refuses the file. Before 3.2, and under the `legacy` scheme, a name has no dots or dashes.",
    examples: { bad: invalid_label_template_writing("cloud.region"), good: invalid_label_template_writing("cloud_region") },
    check(server, report) {
        if (server.dialect === VMAGENT)
            return;
        for (const { action, target, replacement, block } of server.relabelRules) {
            if (/^(?:keep|drop|labelkeep|labeldrop)$/.test(action))
                continue;
            const [key, text] = action === "labelmap" ? ["replacement", replacement] : ["target_label", target];
            const isOld = server.version < release("3.2");
            const takesGroups = action === "replace" || action === "labelmap" || (isOld && action !== "hashmod");
            const isLegacyValid = takesGroups ? isLegacyTemplate(text) : (0,scalars/* isLegacyLabelName */.ll)(text);
            if (isLegacyValid || (text !== "" && !isOld && !server.hasLegacyNames(block)))
                continue;
            report({
                ...spot(block, pairOf(block, key).value),
                message: `${(0,core_words/* quote */.hD)(key)} is ${(0,core_words/* quote */.hD)(text)}, which is not a label name.`,
                suggestion: "Use letters, digits and underscores, and no digit first.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/invalid-regex.js






const invalidRegex = {
    name: "prometheus/invalid-regex",
    severity: "error",
    summary: "A relabel rule's `regex` is not valid RE2.",
    reason: "Prometheus refuses the file. RE2 lacks lookarounds and backreferences, which other engines have.",
    examples: {
        bad: metricRelabelling(filter("keep", "__name__", "(?!go_).*")),
        good: metricRelabelling(filter("drop", "__name__", "go_.*")),
    },
    check(server, report) {
        for (const value of knownScalars(server).filter((each) => hasType(each, "regex"))) {
            const { error } = server.compile(asRead(value.node.text, server.dialect));
            if (!error)
                continue;
            const blamed = error.fragment !== "" && value.node.text.includes(error.fragment) ? ` at ${(0,core_words/* quote */.hD)(error.fragment)}` : "";
            report({
                ...spot(value, value.node),
                message: `The regex ${(0,core_words/* quote */.hD)(value.node.text)} does not compile: ${error.reason}${blamed}.`,
                suggestion: (0,re2/* re2Advice */.a)(error) ?? "Write it in RE2 syntax, with a backslash before any sign that is meant literally.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/nothing-kept.js




const MOST_PAIRS = 10_000;
const MOST_KEEPS = 20;
/** True only when no text can match both. */
function areDisjoint(a, b) {
    const [ours, theirs] = [openingsOf(a.pattern), openingsOf(b.pattern)];
    if (ours.every(({ exact }) => exact))
        return !ours.some(({ text }) => b.regex.test(text));
    if (theirs.every(({ exact }) => exact))
        return !theirs.some(({ text }) => a.regex.test(text));
    if (ours.length * theirs.length > MOST_PAIRS)
        return false;
    return ours.every((one) => theirs.every((other) => {
        if (one.exact || other.exact)
            return one.exact ? !b.regex.test(one.text) : !a.regex.test(other.text);
        return !one.text.startsWith(other.text) && !other.text.startsWith(one.text);
    }));
}
function dropsAll({ action, pattern, sources }) {
    const isNeverEmpty = sources.includes("__name__") || sources.includes("__address__");
    return action === "drop" && (unwrapped(pattern) === ".*" || (unwrapped(pattern) === ".+" && isNeverEmpty));
}
function firstProblem(rules, things) {
    let keeps = [];
    const lastKeep = rules.findLastIndex(({ action }) => action === "keep");
    for (const [index, rule] of rules.entries()) {
        const hasRegex = rule.block.node.entries.has("regex");
        if (dropsAll(rule) && (index < lastKeep || (!hasRegex && rule.sources.join() !== "__name__"))) {
            return {
                ...spotIn(rule, "regex"),
                message: `This drops every ${things}${hasRegex ? ", and no later `keep` brings one back" : ", as the default regex matches anything"}.`,
                suggestion: hasRegex
                    ? "Remove it: a `keep` already drops all that it does not match."
                    : "Give it a `regex`, such as `.+` for any value.",
            };
        }
        const readsSame = (other) => other.sources.join() === rule.sources.join() && other.separator === rule.separator;
        const rival = rule.action === "keep" ? keeps.find((keep) => readsSame(keep) && areDisjoint(keep, rule)) : undefined;
        if (rival) {
            return {
                ...spotIn(rule, "regex"),
                message: `No ${(0,core_words/* listOf */.c3)(rule.sources.map(core_words/* quote */.hD))} matches both this \`keep\` and the one above, so every ${things} is dropped.`,
                suggestion: `Join them in one rule, with ${(0,core_words/* quote */.hD)(`regex: ${rival.pattern}|${rule.pattern}`)}.`,
                related: [{ at: spotIn(rival, "regex").at, message: "Only what matches this gets that far." }],
            };
        }
        const changes = (name) => mayWrite(rule, name) || /^label(?:drop|keep)$/.test(rule.action);
        keeps = keeps.filter((keep) => !keep.sources.some(changes)).slice(-MOST_KEEPS);
        if (rule.action === "keep" && rule.sources.length > 0)
            keeps.push(rule);
    }
    return undefined;
}
const nothingKept = {
    name: "prometheus/nothing-kept",
    severity: "warning",
    summary: "Two `keep` rules cannot both match, or a `drop` matches everything.",
    reason: "Rules run in turn, and each sees only what the last one left. The job stays up and stores nothing.",
    examples: {
        bad: metricRelabelling(filter("keep", "__name__", "http_.*"), filter("keep", "__name__", "db_.*")),
        good: metricRelabelling(filter("keep", "__name__", "http_.*|db_.*")),
    },
    check({ chains }, report) {
        for (const { rules, complete, key } of chains) {
            const things = key === "relabel_configs" ? "target" : key === "alert_relabel_configs" ? "alert" : "sample";
            const problem = complete && firstProblem(rules, things);
            if (problem)
                report(problem);
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/sample-label-before-scrape.js




/** Whether we can see every ordinary label that a target has when the rule runs. */
function seesAllLabels({ discovery, targets, relabelling: { rules } }) {
    const isOpen = discovery.some((key) => /^(?:file|http)_/.test(key)) || discovery.length + targets.length === 0;
    const firstOpen = rules.findIndex(({ action, target }) => action === "labelmap" || target.includes("$"));
    const seen = new Set(isOpen ? [] : firstOpen < 0 ? rules : rules.slice(0, firstOpen));
    return (rule) => seen.has(rule);
}
const sampleLabelBeforeScrape = {
    name: "prometheus/sample-label-before-scrape",
    severity: "warning",
    summary: "`relabel_configs` reads `__name__`, or filters on another label that no target has.",
    reason: "Those rules run on targets, before any sample exists. A `drop` then does nothing and a `keep` drops the job.",
    examples: {
        bad: relabelling(filter("drop", "__name__", "go_.*")),
        good: metricRelabelling(filter("drop", "__name__", "go_.*")),
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            const groups = new Set(job.targets.map(({ group }) => group));
            const given = new Set([...groups].flatMap(({ node }) => (0,nodes/* pairsAt */.d5)(node, "labels").map(({ key }) => key.text)));
            const isClosed = seesAllLabels(job);
            const told = new Set();
            for (const { rule, name, where } of inheritedSources(job.relabelling)) {
                // Some kinds of discovery set `instance`, and a rule that several jobs share need not suit each.
                const mayExist = name.startsWith("__") || name === "job" || (name === "instance" && job.discovery.length > 0);
                const isOwn = rule.block.node.start >= job.block.node.start && rule.block.node.anchor === undefined;
                const isAbsent = !mayExist && isOwn && isClosed(rule) && isFilter(rule) && rule.sources.length === 1 && !rule.regex.test("");
                if (given.has(name) || told.has(rule) || (name !== "__name__" && !isAbsent))
                    continue;
                told.add(rule);
                const dropsAll = rule.action === "keep" && rule.sources.length === 1 && !rule.regex.test("");
                report({
                    ...where,
                    message: `No target has ${(0,core_words/* quote */.hD)(name)} while \`relabel_configs\` runs, so this rule ${dropsAll ? "drops every target" : "sees it as empty"}.`,
                    suggestion: name === "instance" ? "Read `__address__` here." : "Move the rule to `metric_relabel_configs`.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/scrape-metric-dropped.js




const ADDED = [
    "up",
    "scrape_duration_seconds",
    "scrape_samples_scraped",
    "scrape_samples_post_metric_relabeling",
    "scrape_series_added",
];
const scrapeMetricDropped = {
    name: "prometheus/scrape-metric-dropped",
    severity: "info",
    summary: "`metric_relabel_configs` tries to drop `up` or a `scrape_*` metric.",
    reason: "Prometheus adds those after metric relabelling, so they are stored all the same.",
    examples: {
        bad: metricRelabelling(filter("drop", "__name__", "go_.*|scrape_.*")),
        good: metricRelabelling(filter("drop", "__name__", "go_.*")),
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            // A federated server's own `up` is an ordinary sample.
            if (job.path === "/federate")
                continue;
            for (const rule of job.metricRelabelling.rules) {
                if (rule.action !== "drop" || rule.sources.join() !== "__name__")
                    continue;
                const openings = openingsOf(rule.pattern).filter(({ text }) => text === "up" || text.startsWith("scrape_"));
                const name = ADDED.find((each) => rule.regex.test(each) && openings.some(({ text }) => each.startsWith(text)));
                if (!name)
                    continue;
                const suggestion = "Take it out of the regex. To keep it from remote storage, drop it in `write_relabel_configs`.";
                report({
                    ...spotIn(rule, "regex"),
                    message: `${(0,core_words/* quote */.hD)(name)} is added after this rule runs, so it stays.`,
                    suggestion,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/target-label-after-scrape.js




const GONE = /^__(?:meta_|param_|address__$|scheme__$|metrics_path__$|scrape_(?:interval|timeout)__$)/;
const COPY = ["source_labels: [__meta_kubernetes_pod_name]", "target_label: pod"];
const targetLabelAfterScrape = {
    name: "prometheus/target-label-after-scrape",
    severity: "warning",
    summary: "`metric_relabel_configs` reads a `__meta_*` label, `__address__` or the like.",
    reason: "Labels that begin with `__` never reach samples, so the rule reads an empty value.",
    examples: { bad: metricRelabelling(COPY), good: relabelling(COPY) },
    check({ jobs }, report) {
        const suggestion = "Move the rule to `relabel_configs`, or copy the label to an ordinary one there.";
        for (const { metricRelabelling: chain } of jobs) {
            for (const { name, where } of inheritedSources(chain)) {
                if (GONE.test(name))
                    report({ ...where, message: `Samples do not have ${(0,core_words/* quote */.hD)(name)}, so it is empty here.`, suggestion });
            }
            for (const rule of chain.rules) {
                if (rule.action !== "labelmap" || !unwrapped(rule.pattern).startsWith("__meta_") || rule.pattern.includes("|"))
                    continue;
                report({
                    ...spotIn(rule, "regex"),
                    message: "Samples have no `__meta_*` labels, so this maps nothing.",
                    suggestion,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/ungrouped-alternation.js




const hasWildcard = (alternative) => tokensOf(alternative).some((token) => /^(?:\.$|\[|\\[SWDpPxsQ0])/.test(token));
const ungroupedAlternation = {
    name: "prometheus/ungrouped-alternation",
    severity: "warning",
    summary: "A regex such as `a|b;c` runs over several source labels.",
    reason: "`|` splits the whole regex, so a branch without the separator can never match the joined values.",
    examples: {
        bad: metricRelabelling(filter("drop", "__name__, mode", "cpu_seconds|cpu_guest;idle")),
        good: metricRelabelling(filter("drop", "__name__, mode", "(cpu_seconds|cpu_guest);idle")),
    },
    check({ relabelRules }, report) {
        for (const rule of relabelRules) {
            const { sources, separator, pattern } = rule;
            if (sources.length < 2 || separator.length !== 1 || /[\w.]/.test(separator))
                continue;
            const branches = alternativesOf(unwrapped(pattern));
            const dead = branches.find((branch) => branch !== "" && !branch.includes(separator) && !hasWildcard(branch));
            if (branches.length < 2 || dead === undefined)
                continue;
            report({
                ...spotIn(rule, "regex"),
                message: `The branch ${(0,core_words/* quote */.hD)(dead)} can never match: ${(0,core_words/* count */.U9)(sources.length, "label")} are joined with ${(0,core_words/* quote */.hD)(separator)}, and it has none.`,
                suggestion: `Put each label's choices in brackets, as in ${(0,core_words/* quote */.hD)(`(a|b)${separator}c`)}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/relabelling/unknown-group.js








const unknown_group_writing = (replacement) => relabelling(["source_labels: [__address__]", "regex: (.+):.*", "target_label: pool", `replacement: ${replacement}`]);
/** For `$1_x`, the group that the writer meant. */
function meantGroup(name, { regex }) {
    const digits = /^\d+(?=\D)/.exec(name)?.[0];
    if (digits)
        return groupFor(digits, regex) === undefined ? undefined : digits;
    return [...regex.groupNames.keys()].find((group) => name.startsWith(`${group}_`));
}
const unknownGroup = {
    name: "prometheus/unknown-group",
    severity: "warning",
    summary: "A replacement names a group that the regex does not have, as `$1_x` does.",
    reason: "The reference expands to nothing, and an empty result deletes the label.",
    fix: "unsafe",
    examples: { bad: unknown_group_writing("$1_pool"), good: unknown_group_writing("${1}_pool"), fixed: unknown_group_writing("${1}_pool") },
    check({ relabelRules, dialect }, report) {
        for (const rule of relabelRules) {
            if (rule.action !== "replace" && rule.action !== "labelmap")
                continue;
            const { block, regex } = rule;
            for (const [key, template] of [
                ["target_label", rule.target],
                ["replacement", rule.replacement],
            ]) {
                // The default `$1` with no group is the usual way to delete a label.
                const node = (0,nodes/* valueAt */.fK)(block.node, key);
                const reference = [...template.matchAll(GROUP_REFERENCE)].find(([whole, braced, bare]) => whole !== "$$" && groupFor(braced ?? bare, regex) === undefined);
                if (node?.kind !== "scalar" || !reference)
                    continue;
                const [whole, , bare] = reference;
                const message = `${(0,core_words/* quote */.hD)(whole)} expands to nothing: the regex has ${(0,core_words/* count */.U9)(regex.groupCount, "group")}, and none is called ${(0,core_words/* quote */.hD)(reference[1] ?? bare)}.`;
                const meant = bare && meantGroup(bare, rule);
                if (!meant) {
                    const suggestion = VARIABLE.test(whole)
                        ? "Prometheus does not fill in environment variables here. Write the value itself."
                        : "Add the group to the regex, or write `$$` for a dollar sign.";
                    report({ ...spotIn(rule, key), message, suggestion });
                    continue;
                }
                const braced = `\${${meant}}${bare.slice(meant.length)}`;
                const source = block.file.slice(node).replace(whole, () => braced);
                const text = block.node.flow && node.style === "plain" ? `'${source.replaceAll("'", "''")}'` : source;
                const description = `Write ${(0,core_words/* quote */.hD)(dialect === COLLECTOR ? `$${braced}` : braced)}`;
                // The label begins to appear, which changes the series that are stored.
                report({ ...spotIn(rule, key), message, fix: { description, safe: false, edits: [(0,text_edits/* replace */.HC)(node, text)] } });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/secrets/hashed-password.js



const hashedPassword = {
    name: "prometheus/hashed-password",
    severity: "warning",
    summary: "The password under `basic_auth` is a bcrypt hash.",
    reason: "The hash belongs in the target's web config. The client must send the password itself, or it gets 401.",
    examples: {
        bad: jobWith("basic_auth:", "  username: scraper", "  password: $2y$10$not.a.real.hash"),
        good: jobWith("basic_auth:", "  username: scraper", "  password_file: /run/secrets/scraper"),
    },
    check(server, report) {
        for (const { value, text, at } of secretsOf(server)) {
            if (value.owner?.shape.name !== "basicAuth" || !isPasswordHash(text))
                continue;
            report({
                ...spot(value, at),
                identity: "hash",
                message: "This is a bcrypt hash, and Prometheus would send it as it is.",
                suggestion: "Put the password that was hashed in a file, and name that with `password_file`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/secrets/inline-secret.js





/** Text that asks to be replaced, such as `<token>` or `__TOKEN__`. */
const STAND_IN = /^(?:<.*>|__\w+__|@\w+@|%\w+%|\*+|x{3,}|ENC\[.*)$/is;
function adviceFor({ value: { key, owner }, inUrl }) {
    if (inUrl)
        return "Use `basic_auth` with `password_file`.";
    const fileKey = [`${key?.text}_file`, `${key?.text}_path`, "files"].find((name) => owner?.shape.fields.has(name));
    return fileKey ? `Use ${(0,core_words/* quote */.hD)(fileKey)}, with a file that is not committed.` : "Have your deployment fill it in.";
}
const inlineSecret = {
    name: "prometheus/inline-secret",
    severity: "warning",
    summary: "A password, token or key is written in the config.",
    reason: "Everyone who can read the repository, or its history, has it.",
    examples: {
        bad: jobWith("basic_auth:", "  username: scraper", "  password: correct-horse"),
        good: jobWith("basic_auth:", "  username: scraper", "  password_file: /run/secrets/scraper"),
    },
    check(server, report) {
        for (const secret of secretsOf(server)) {
            const { value, text, at, inUrl } = secret;
            const isFilledIn = isWholeVariable(text) || STAND_IN.test(text) || server.dialect.placeholder?.test(text);
            // The values of `proxy_connect_header` are typed as secrets, but most are not.
            const isPlainHeader = value.role === "item" && !inUrl && !/values|secret|password|auth|token|key/i.test(value.key?.text ?? "");
            const isHash = value.owner?.shape.name === "basicAuth" && isPasswordHash(text);
            if (isFilledIn || isPlainHeader || isHash)
                continue;
            report({
                ...spot(value, at),
                identity: value.key?.text,
                message: `${(0,core_words/* quote */.hD)(value.key?.text ?? "")} holds ${inUrl ? "a URL with a password" : "a secret"} in plain text.`,
                suggestion: `${adviceFor(secret)} If it is real, change it too.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/prometheus/rules/index.js













































const RULES = [
    cappedTimeout,
    collidingTargets,
    duplicateTarget,
    invalidTargetTiming,
    invalidTarget,
    localhostInContainer,
    longInterval,
    malformedAddress,
    optionAsLabel,
    probeRelabelling,
    pushgatewayLabels,
    queryInPath,
    unexpandedVariable,
    unusableClient,
    conflictingKeys,
    duplicateItem,
    duplicateJobName,
    duplicateKey,
    ignoredDocument,
    invalidDuration,
    invalidValue,
    missingKey,
    nameSchemeConflict,
    outOfRange,
    overwrittenByMerge,
    syntax,
    timeoutExceedsInterval,
    unknownKey,
    unsupportedSection,
    unsupportedYaml,
    wrongType,
    collectorTakesDollar,
    everyTargetDropped,
    filterWithoutSource,
    identifyingLabelDropped,
    invalidLabelTemplate,
    invalidRegex,
    nothingKept,
    sampleLabelBeforeScrape,
    scrapeMetricDropped,
    targetLabelAfterScrape,
    ungroupedAlternation,
    unknownGroup,
    hashedPassword,
    inlineSecret,
];

;// CONCATENATED MODULE: ./build/engines/prometheus/linter.js











const REMOVED_IN_3 = /\bapi_version: *["']?v1\b|\bscrape_classic_histograms:/;
/** With no setting, what 3.0 removed is no error in a config that a Compose file hands to a 2.x image. */
function versionFor(file, { settings, view }) {
    if (settings.prometheusVersion !== undefined)
        return release(settings.prometheusVersion);
    return REMOVED_IN_3.test(file.text) && isRunByVersion2(file.path, view) ? release("2") : NEWEST;
}
function check(file, context) {
    const { homes, errors, skipped } = findHomes(file, context.forced);
    const isEmpty = context.forced && skipped.length === 0;
    if (homes.length + errors.length === 0 && !isEmpty)
        return { problems: [], skipped: skipped[0] ?? true };
    const version = versionFor(file, context);
    const asTaken = (home) => home.holds === "config" && isTakenAsJobs(home, file, context)
        ? { ...home, holds: "jobs", dialect: OPERATOR }
        : home;
    const servers = homes.map((home) => buildServer(file, asTaken(home), context.view, version));
    const parts = servers.flatMap((server) => server.parts.files);
    const unchecked = [
        ...skipped.map((reason) => `one config in it was skipped, as ${reason}`),
        ...servers.flatMap((server) => server.parts.unchecked),
    ];
    return {
        problems: [
            ...errors.map((error) => ({ ...unparsedProblem(error), rule: syntax })),
            ...servers.flatMap((server) => (0,linter/* runRules */.x)(RULES, server, context.settings)),
        ],
        unchecked: [...new Set(unchecked)].join("; ") || undefined,
        parts: parts.map(({ path }) => path),
        suppressions: [file, ...parts].flatMap(suppressions/* yamlSuppressions */.c),
        secrets: servers.flatMap(neverQuoted),
    };
}
const prometheusLinter = { rules: RULES, examplePath: "prometheus.yml", check };


/***/ }),

/***/ 9501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ timingOf),
/* harmony export */   TZ: () => (/* binding */ LOOKBACK),
/* harmony export */   ft: () => (/* binding */ DEFAULT_TIMING),
/* harmony export */   wN: () => (/* binding */ writtenDuration)
/* harmony export */ });
/* harmony import */ var _core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5953);
/* harmony import */ var _values_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1625);


const DEFAULT_TIMING = { interval: 60_000, timeout: 10_000 };
/** What `global` or a job writes itself: 0 when it inherits, and `undefined` when the text is no duration. */
const writtenDuration = (node, key) => (0,_values_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)((0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(node, key) ?? "0");
/** An inherited timeout is cut down to the interval; a written one is not. */
function timingOf(node, inherited) {
    const [ownInterval, ownTimeout] = [writtenDuration(node, "scrape_interval"), writtenDuration(node, "scrape_timeout")];
    const interval = ownInterval === 0 ? inherited.interval : ownInterval;
    if (ownTimeout !== 0)
        return { interval, timeout: ownTimeout };
    return { interval, timeout: interval && inherited.timeout && Math.min(interval, inherited.timeout) };
}
/** How far back a query looks for a sample, unless the server is told otherwise. */
const LOOKBACK = 300_000;


/***/ }),

/***/ 8296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ passwordIn),
/* harmony export */   P: () => (/* binding */ parseGoUrl),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   ri: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var _core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9165);

/** Reads `host`, `host:port` or `[v6]:port`. A fault completes the sentence "The target …". */
function parseAddress(text) {
    if (text.includes("/"))
        return { fault: "is a URL or has a path, and is not `host[:port]`" };
    if (text.includes("@"))
        return { fault: "has credentials before its host" };
    if (/[\s,]/.test(text))
        return { fault: "has a space or a comma in it" };
    const match = /^(?:\[([\da-f:.]+(?:%[\w.-]+)?)\]|([^:[\]]*))(?::([^:]*))?$/i.exec(text);
    if (!match) {
        const isIpv6 = /^[\da-f:.]+$/i.test(text) && (text.includes("::") || text.split(":").length >= 8);
        return { fault: isIpv6 ? "is an IPv6 address without square brackets" : "is not `host[:port]`" };
    }
    const [, ipv6, name = "", port] = match;
    if (/[^\p{L}\p{M}\p{N}._-]/u.test(name))
        return { fault: "has a character that no host name can hold" };
    const host = ipv6 ?? name;
    if (port === undefined)
        return { host };
    const isPort = /^\d+$/.test(port) && Number(port) >= 1 && Number(port) <= 65_535;
    return isPort ? { host, port: Number(port) } : { fault: "has a port that is not a number from 1 to 65535" };
}
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
/** `undefined` where Go's `url.Parse` fails, which accepts far more than a browser does. */
function parseGoUrl(text) {
    const [beforeFragment = "", ...fragment] = text.split("#");
    const [main = ""] = beforeFragment.split("?");
    if (/[\0-\x1f\x7f]/.test(beforeFragment) || BAD_ESCAPE.test(fragment.join("")))
        return undefined;
    const scheme = /^([a-z][a-z\d+.-]*):/i.exec(main)?.[1]?.toLowerCase() ?? "";
    const rest = scheme === "" ? main : main.slice(scheme.length + 1);
    if (!rest.startsWith("/") && scheme !== "")
        return { scheme, host: "" };
    if (BAD_ESCAPE.test(rest) || /^[^/]*:/.test(rest))
        return undefined;
    const authority = /^\/\/([^/]*)/.exec(rest)?.[1] ?? "";
    const host = authority.slice(authority.lastIndexOf("@") + 1);
    const afterName = host.slice(host.lastIndexOf("]") + 1);
    const hasBadPort = afterName.includes(":") && !/^\d*$/.test(afterName.slice(afterName.lastIndexOf(":") + 1));
    if (hasBadPort || /[ \\^`{|}]/.test(authority) || (host.startsWith("[") && !host.includes("]")))
        return undefined;
    return { scheme, host };
}
const isLoopback = (address) => /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\])(?::\d+)?$/i.test(address);
/** Where `user:password@` stands in an address or a URL, the password's place in it. */
function passwordIn(text) {
    const match = /^(?:[a-z]+:\/\/)?[^\s/:@]*:([^\s/]+)@/di.exec(text.trimStart())?.indices?.[1];
    const shift = text.length - text.trimStart().length;
    return match && { start: match[0] + shift, end: match[1] + shift };
}
function withoutCredentials(text) {
    const password = passwordIn(text);
    return password ? text.slice(0, password.start) + _core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5 + text.slice(password.end) : text;
}


/***/ }),

/***/ 1625:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   NK: () => (/* binding */ mendDuration),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   gW: () => (/* binding */ DURATION_ADVICE)
/* harmony export */ });
const UNITS = [
    ["y", 365 * 86_400_000],
    ["w", 7 * 86_400_000],
    ["d", 86_400_000],
    ["h", 3_600_000],
    ["m", 60_000],
    ["s", 1000],
    ["ms", 1],
];
const DURATION = new RegExp(`^${UNITS.map(([unit]) => `(?:(\\d+)${unit})?`).join("")}$`);
/** 2^63 nanoseconds. */
const LONGEST = 9_223_372_036_854;
const DURATION_ADVICE = "Write whole numbers with units, largest first, such as `15s`, `1m30s` or `500ms`.";
/** Milliseconds, or `undefined` when Prometheus would refuse the text. */
function parseDuration(text) {
    if (text === "0")
        return 0;
    const match = text === "" ? null : DURATION.exec(text);
    if (!match)
        return undefined;
    const total = UNITS.reduce((sum, [, size], index) => sum + Number(match[index + 1] ?? 0) * size, 0);
    return total <= LONGEST ? total : undefined;
}
/** As Prometheus prints it: years and weeks only where they divide it. */
function formatDuration(milliseconds) {
    let rest = milliseconds;
    let text = "";
    for (const [unit, size] of UNITS) {
        if (rest < size || ((unit === "y" || unit === "w") && rest % size !== 0))
            continue;
        text += `${Math.floor(rest / size)}${unit}`;
        rest %= size;
    }
    return text || "0s";
}
const SPELLINGS = [
    /^years?$/,
    /^weeks?$/,
    /^days?$/,
    /^(?:hours?|hrs?)$/,
    /^min(?:ute)?s?$/,
    /^sec(?:ond)?s?$/,
    /^msecs?$/,
];
/** What a refused duration such as `1.5s`, `30 sec` or `15` was meant to be. A bare number is only a guess. */
function mendDuration(text) {
    if (text.length > 40)
        return undefined;
    if (/^\d+$/.test(text))
        return parseDuration(`${text}s`) ? { text: `${text}s`, certain: false } : undefined;
    let total = 0;
    const rest = text.replace(/\s*(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gi, (whole, amount, written) => {
        const word = written.toLowerCase();
        const unit = UNITS.find(([name], index) => name === word || SPELLINGS[index].test(word));
        total += Number(amount) * (unit?.[1] ?? 0);
        return unit ? "" : whole;
    });
    if (rest !== "" || total === 0 || !Number.isInteger(total) || total > LONGEST)
        return undefined;
    // A capital M is a month to some.
    return { text: formatDuration(total), certain: !/\d\s*M\b/.test(text) };
}


/***/ }),

/***/ 7325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ parseNumber),
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   co: () => (/* binding */ isUtf8),
/* harmony export */   kp: () => (/* binding */ isSize),
/* harmony export */   ll: () => (/* binding */ isLegacyLabelName),
/* harmony export */   rl: () => (/* binding */ numberOf)
/* harmony export */ });
/* harmony import */ var _core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5953);

const isUntyped = (node) => node.style === "plain" && node.tag !== "!!str";
/** YAML 1.1, as go-yaml reads it. */
function booleanOf(node) {
    if (node?.kind !== "scalar" || !isUntyped(node))
        return undefined;
    if (/^(?:y|Y|yes|Yes|YES|true|True|TRUE|on|On|ON)$/.test(node.text))
        return true;
    return /^(?:n|N|no|No|NO|false|False|FALSE|off|Off|OFF)$/.test(node.text) ? false : undefined;
}
function parseNumber(text) {
    const match = /^([-+]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i.exec(text.startsWith("_") ? text : text.replaceAll("_", ""));
    if (!match)
        return undefined;
    const size = /^0[0-7]+$/.test(match[2]) ? parseInt(match[2], 8) : Number(match[2]);
    return match[1] === "-" ? -size : size;
}
function numberOf(node) {
    return node?.kind === "scalar" && isUntyped(node) ? parseNumber(node.text) : undefined;
}
/** What a Go string field receives: null is empty, and `!!binary` is decoded. */
function stringOf(node) {
    if (node?.kind !== "scalar" || (0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(node))
        return "";
    return node.tag === "!!binary" ? Buffer.from(node.text, "base64").toString() : node.text;
}
function isUtf8(node) {
    return node.tag !== "!!binary" || !stringOf(node).includes("\uFFFD");
}
function isSize(text) {
    const unsigned = text.replace(/^[-+]/, "");
    if (unsigned === "0")
        return true;
    const madeOf = (unit) => new RegExp(String.raw `^(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[KMGTPE]${unit})?B)+$`);
    return madeOf("").test(unsigned) || madeOf("i").test(unsigned);
}
const isLegacyLabelName = (name) => /^[a-zA-Z_]\w*$/.test(name);


/***/ })

};
