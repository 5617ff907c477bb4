export const id = 116;
export const ids = [116];
export const modules = {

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


/***/ })

};
