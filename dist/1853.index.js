export const id = 1853;
export const ids = [1853];
export const modules = {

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

/***/ 1660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   wi: () => (/* binding */ compileSlashed)
/* harmony export */ });
/* unused harmony export parseExpression */
/* harmony import */ var _core_re2_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3983);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);


const MAX_TOKENS = 99;
/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["==", "!=", "=~", "!~"]];
class Refusal extends Error {
    suggestion;
    constructor(why, suggestion) {
        super(why);
        this.suggestion = suggestion;
    }
}
const TOKEN = /\$\[\[\s*inputs\.[\w-]+\s*\]\]|\$\w+|"[^"\n]*"|'[^'\n]*'|null|(?:true|false)\b|[=!][=~]|&&|\|\||[!()]/y;
/** A regular expression as GitLab writes it, `/…/flags`; `undefined` for other text. */
function compileSlashed(text) {
    const [, source, flags] = /^\/(.*)\/([ismU]*)$/.exec(text.trim()) ?? [];
    return source === undefined ? undefined : (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_0__/* .compileRe2 */ .X)(flags ? `(?${flags})${source}` : source);
}
/** GitLab's lexer wants two characters between the slashes, and lets the last of them be a bare slash. */
function patternAt(text, start) {
    let end;
    for (let at = start + 1; at < text.length; at++) {
        if (text[at] !== "/" || text[at - 1] === "\\")
            continue;
        if (text[at + 1] === "/" && at > start + 1)
            end = at + 1;
        else if (at > start + 2)
            end = at;
        break;
    }
    return end === undefined ? undefined : text.slice(start, end + 1) + /^[ismU]*/.exec(text.slice(end + 1, end + 9))[0];
}
function refusalAt(rest) {
    const [word] = /^\S+/.exec(rest);
    const braced = /^\$\{(\w+)\}/.exec(word);
    if (braced)
        return new Refusal(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(braced[0])} has braces`, `Write ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(`$${braced[1]}`)}.`);
    if (/^["']/.test(word))
        return new Refusal("a quote is never closed", "Close it. Strings have no escapes, so use the other kind of quote around one.");
    if (word.startsWith("/"))
        return new Refusal(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(word)} is no whole pattern`, "Put at least two characters between two slashes, and write a slash in it as `\\/`.");
    if (/^[=&|<>~]/.test(word))
        return new Refusal(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(word)} is no operator`, "Use `==`, `!=`, `=~`, `!~`, `&&` or `||`.");
    return new Refusal(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(word)} is a bare word`, "Put text and numbers in quotes, `$` before a variable, and `\\` before a slash in a pattern.");
}
function tokenize(text) {
    const tokens = [];
    for (let at = 0; at < text.length; at++) {
        if (/\s/.test(text[at]))
            continue;
        TOKEN.lastIndex = at;
        const token = text[at] === "/" ? patternAt(text, at) : TOKEN.exec(text)?.[0];
        if (token === undefined)
            throw refusalAt(text.slice(at));
        if (tokens.push(token) > MAX_TOKENS)
            throw new Refusal(`it has more than ${MAX_TOKENS} tokens`, "Split it into several rules.");
        at += token.length - 1;
    }
    return tokens;
}
function operandOf(token) {
    if (token.startsWith("$[["))
        return { type: "input", name: /inputs\.([\w-]+)/.exec(token)[1] };
    if (token.startsWith("$"))
        return { type: "variable", name: token.slice(1) };
    if (/^["']/.test(token))
        return { type: "literal", value: token.slice(1, -1) };
    if (/^[a-z]/.test(token))
        return { type: "literal", value: token === "null" ? null : token === "true" };
    if (!token.startsWith("/"))
        throw new Refusal(`a value is missing before ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(token)}`, "Add the value, or remove the operator.");
    const { regex, error } = compileSlashed(token.replaceAll("\n", "\\n"));
    if (regex)
        return { type: "pattern", regex };
    throw new Refusal(`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(token)} is not an RE2 pattern (${error.reason})`, (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_0__/* .re2Advice */ .a)(error) ?? "Mend the pattern.");
}
function parseTokens(tokens) {
    let next = 0;
    const primary = () => {
        const token = tokens[next++];
        if (token === undefined)
            throw new Refusal("it ends where a value should follow", "Add the value, or remove the last operator.");
        if (token === "!")
            return { type: "not", operand: primary() };
        if (token !== "(")
            return operandOf(token);
        const inner = binary(0);
        if (next === tokens.length)
            throw new Refusal("a `(` is never closed", "Add the `)`.");
        if (tokens[next] === ")")
            next++;
        else
            throw leftOver();
        return inner;
    };
    const binary = (level) => {
        const operators = LEVELS[level];
        if (!operators)
            return primary();
        let left = binary(level + 1);
        for (let type; (type = operators.find((operator) => operator === tokens[next]));) {
            next++;
            left = { type, left, right: binary(level + 1) };
        }
        return left;
    };
    const leftOver = () => tokens[next] === ")"
        ? new Refusal("a `)` closes nothing", "Remove it, or add the `(`.")
        : new Refusal(`an operator is missing before ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(tokens[next])}`, "Join the two with `==`, `&&`, `||` or the like.");
    const expression = binary(0);
    if (next < tokens.length)
        throw leftOver();
    return expression;
}
/** Parses the language of `rules:if`. */
function parseExpression(text) {
    try {
        return { expression: parseTokens(tokenize(text)) };
    }
    catch (error) {
        if (!(error instanceof Refusal))
            throw error;
        return { why: error.message, suggestion: error.suggestion };
    }
}
const parsed = new WeakMap();
/** A condition that many jobs share is parsed once. */
function conditionOf(scalar) {
    if (!parsed.has(scalar))
        parsed.set(scalar, parseExpression(scalar.text));
    return parsed.get(scalar);
}
function* partsOf(expression) {
    yield expression;
    if ("operand" in expression)
        yield* partsOf(expression.operand);
    if ("left" in expression)
        for (const side of [expression.left, expression.right])
            yield* partsOf(side);
}


/***/ }),

/***/ 7954:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readConfigFile)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);
/* harmony import */ var _core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5953);
/* harmony import */ var _core_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7611);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6327);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8873);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2844);






const MAX_BYTES = 2 * 1024 * 1024;
/** GitLab cuts a file at its first two `---` lines, and parses each piece alone. */
const MAX_PIECES = 3;
class Converter {
    #config;
    /** An alias shares the content of its anchor, so it is converted once. */
    #converted = new Map();
    constructor(config) {
        this.#config = config;
    }
    value(node) {
        const { file, faults } = this.#config;
        const { start, end } = node.alias ?? node;
        const place = { file, at: { start, end } };
        if (node.tag === "!reference") {
            const items = node.kind === "seq" ? node.items.map((item) => this.value(item)) : [];
            const path = items.flatMap((item) => (item.kind === "string" ? [item.text] : []));
            if (path.length > 0 && path.length === items.length)
                return { kind: "reference", path, ...place };
            const message = "`!reference` takes a list of one or more keys, each of them a string.";
            faults.add("invalid-reference", place, message, "Write it like `!reference [.setup, script]`.");
            return { kind: "unknown", ...place };
        }
        if (node.kind === "scalar")
            return this.#scalar(node);
        const content = node.kind === "seq" ? node.items : node.entries;
        const known = this.#converted.get(content);
        if (known)
            return { ...known, ...place };
        const entries = new Map();
        for (const [name, { key, value }] of node.kind === "map" ? node.entries : []) {
            entries.set(name, { key: { ...this.#scalar(key), text: name }, value: this.value(value) });
        }
        const value = node.kind === "seq"
            ? { kind: "list", items: node.items.map((item) => this.value(item)), ...place }
            : { kind: "mapping", entries, ...place };
        this.#converted.set(content, value);
        return value;
    }
    #scalar(node) {
        const { file, faults } = this.#config;
        const place = { file, at: { start: node.start, end: node.end } };
        const isTyped = node.tag === undefined ? node.style === "plain" : /^!!(?:int|float|bool|null)$/.test(node.tag);
        const { kind, text } = isTyped ? (0,_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .typePlain */ .N)(node.text) : { kind: "string", text: node.text };
        if (kind !== "date")
            return { kind, text, node, ...place };
        const message = `YAML reads ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)} as a date, and GitLab refuses a file that holds one.`;
        faults.add("yaml-syntax", place, message, "Put it in quotes.");
        return { kind: "string", text, node, ...place };
    }
}
function piecesOf(text) {
    const pieces = [{ start: 0, end: text.length }];
    for (const { index } of text.matchAll(/^---\s/gm)) {
        if (pieces.length === MAX_PIECES)
            break;
        pieces.at(-1).end = index;
        pieces.push({ start: index, end: text.length });
    }
    return pieces;
}
function adviceFor(message) {
    if (message.includes("no anchor")) {
        return "An anchor serves only the lines below it in its own document. Across files, use `extends` or `!reference`.";
    }
    if (message.includes("limit") || message.includes("maxDepth"))
        return "Make the file smaller or flatter.";
    return "Check the indentation here and just above, and quote text that holds `: ` or starts with a symbol.";
}
/** YAML 1.2 allows nearly any character in an anchor's name; libyaml does not. */
function checkAnchors(root, { file, faults }) {
    (0,_core_yaml_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(root, ({ anchor, start }) => {
        if (anchor === undefined || /^[\w-]+(?:[?:,\]}%@`]|$)/.test(anchor))
            return;
        const written = file.text.lastIndexOf(`&${anchor}`, start);
        const at = { start: written, end: written + anchor.length + 1 };
        const message = `GitLab's YAML parser refuses the anchor name ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(anchor)}.`;
        faults.add("yaml-syntax", { file, at }, message, "Use only letters, digits, `-` and `_` in it.");
    });
}
function readDocuments(config) {
    const { file, faults } = config;
    const converter = new Converter(config);
    const documents = [];
    for (const piece of piecesOf(file.text)) {
        const parsed = (0,_core_yaml_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(file.slice(piece), (offset) => offset + piece.start);
        if (parsed.error) {
            const { message, at } = parsed.error;
            faults.add("yaml-syntax", { file, at }, `This is not valid YAML: ${message}.`, adviceFor(message));
            config.broken = true;
            continue;
        }
        const [root] = parsed.documents;
        const document = root && converter.value(root);
        if (!document || (0,_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isBlank */ .z3)(document))
            continue;
        config.roots.push(root);
        checkAnchors(root, config);
        if (document.kind === "mapping")
            documents.push(document);
        else {
            const message = "The top level of a pipeline file must be a mapping of jobs and keywords.";
            faults.add("yaml-syntax", document, message, "Start each job with its name and a colon, with no dash in front.");
            config.broken = true;
        }
    }
    return documents;
}
function parse(file) {
    const config = { file, roots: [], broken: false, faults: new _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Faults */ .C() };
    if (file.raw.length > MAX_BYTES / 3 && new TextEncoder().encode(file.raw).length > MAX_BYTES) {
        const message = "This file is larger than 2 MiB, the most that GitLab reads unless an administrator allows more.";
        config.faults.add("limit-exceeded", { file, at: { start: 0, end: 0 } }, message, "Split it, and `include` the parts.");
    }
    const documents = readDocuments(config);
    if (config.broken)
        return config;
    if (documents.length > 1 && documents[0].entries.has("spec"))
        config.header = documents.shift();
    config.body = config.header ? documents.pop() : documents.shift();
    for (const { entries } of documents) {
        const [first] = entries.values();
        const message = `GitLab ignores the YAML document that begins with ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(first.key.text)}.`;
        const suggestion = "Remove the `---` line that sets it apart. Only a `spec` header is a document of its own.";
        config.faults.add("ignored-document", first.key, message, suggestion);
    }
    return config;
}
const parsedFiles = new WeakMap();
function readConfigFile(file) {
    if (!parsedFiles.has(file))
        parsedFiles.set(file, parse(file));
    return parsedFiles.get(file);
}


/***/ }),

/***/ 6327:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Faults),
/* harmony export */   l: () => (/* binding */ problemAt)
/* harmony export */ });
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2732);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2844);


function problemAt(place, message, suggestion, more = {}) {
    return { ...(0,_values_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOf */ .$t)(place), message, suggestion, ...more };
}
/** Comparing thousands of wrong names with thousands of right ones would take minutes. */
const MAX_COMPARISONS = 200_000;
/** What goes wrong while a pipeline is put together. The work goes on, so that one run finds it all. */
class Faults {
    found = [];
    #comparisons = 0;
    /** `didYouMean`, for lists of names that the user can make as long as they like. */
    guess(word, names) {
        return (this.#comparisons += names.length) > MAX_COMPARISONS ? "" : (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(word, names);
    }
    add(kind, place, message, suggestion, more) {
        this.found.push({ kind, problem: problemAt(place, message, suggestion, more) });
    }
}


/***/ }),

/***/ 8643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: () => (/* binding */ acceptInput),
/* harmony export */   Vp: () => (/* binding */ bindInputs),
/* harmony export */   cT: () => (/* binding */ vagueText)
/* harmony export */ });
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2732);
/* harmony import */ var _core_re2_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3983);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7824);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8873);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2844);






const KINDS = {
    number: ["integer", "float"],
    boolean: ["boolean"],
    array: ["list"],
};
function vagueText(expression, place) {
    return { kind: "string", text: `$[[ ${expression} ]]`, vague: true, ...(0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(place) };
}
const typeOf = (spec) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(spec, "type")) ?? "string";
/** A string input takes anything as text, and the other types read a string as JSON. */
function coerce(value, type) {
    if (value.kind === "unknown" || value.kind === "reference")
        return value;
    if (type === "string") {
        (0,_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .measure */ .xP)(value);
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(value)
            ? { ...value, kind: "string" }
            : { kind: "string", text: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .contentOf */ .$E)(value), ...(0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(value) };
    }
    if (value.kind !== "string")
        return value;
    if (value.vague || value.text.startsWith("["))
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownAt */ .aI)(value);
    const isJson = /^(?:true|false|-?\d+(?:\.\d+)?)$/.test(value.text);
    return isJson ? { ...value, kind: (0,_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .typePlain */ .N)(value.text).kind } : value;
}
/** Holds a default or a given value to its input's type, options and pattern. A wrong one becomes unknown. */
function acceptInput({ key, value: spec }, written, faults) {
    const type = typeOf(spec);
    const value = coerce(written, type);
    if (value.kind === "unknown" || value.kind === "reference" || ((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(value) && value.vague))
        return value;
    const refuse = (item, why, suggestion) => {
        const shown = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item) ? (0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(item.text) : `a ${item.kind}`;
        faults.add("invalid-input", item, `The input ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(key.text)} cannot be ${shown}: ${why}.`, suggestion);
        return (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownAt */ .aI)(item);
    };
    if (Object.hasOwn(KINDS, type) && !KINDS[type].includes(value.kind)) {
        return refuse(value, `its type is ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(type)}`, "Give a value of that type, or change the input's `type`.");
    }
    (0,_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .measure */ .xP)(value);
    const options = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(spec, "options")).flatMap((option) => ((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(option) ? [option.text] : []));
    const stranger = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)(value).find((item) => (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item) && !item.vague && !options.includes(item.text));
    if (options.length > 0 && (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(stranger)) {
        const suggestion = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(stranger.text, options) || "Use one of them, or add it to them.";
        return refuse(stranger, "that is not among its `options`", suggestion);
    }
    const pattern = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(spec, "regex"));
    if (pattern !== undefined && value.kind === "string" && (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_5__/* .compileRe2 */ .X)(pattern).regex?.test(value.text) === false) {
        return refuse(value, `that does not match ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(pattern)}`, "Change the value, or the input's `regex`.");
    }
    return value;
}
function refuseStrangers(declared, call, faults) {
    const names = new Set(declared.map(({ key }) => key.text));
    for (const { key } of (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(call.inputs).filter((given) => !names.has(given.key.text))) {
        const suggestion = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(key.text, [...names]) || "Remove it, or declare it under `spec:inputs` in that file.";
        faults.add("invalid-input", key, `The included file has no input ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(key.text)}.`, suggestion);
    }
}
/**
 * The value of each declared input.
 * @param call Absent for a file that is checked alone, whose required inputs are then unknown.
 * @param complete False when the header has an include that could not be read.
 */
function bindInputs(declared, call, complete, faults) {
    const values = new Map();
    const missing = [];
    for (const input of declared) {
        const { key, value: spec } = input;
        const fallback = spec.kind === "mapping" ? spec.entries.get("default")?.value : undefined;
        const given = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(call?.inputs, key.text);
        const byDefault = fallback?.kind === "null" ? coerce(fallback, typeOf(spec)) : fallback && acceptInput(input, fallback, faults);
        const value = given ? acceptInput(input, given, faults) : byDefault;
        if (!value && !(0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(spec, "rules"))
            missing.push((0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(key.text));
        values.set(key.text, value ?? (typeOf(spec) === "string" ? vagueText(`inputs.${key.text}`, key) : (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownAt */ .aI)(key)));
    }
    if (!call || (call.inputs && call.inputs.kind !== "mapping"))
        return values;
    if (complete)
        refuseStrangers(declared, call, faults);
    if (missing.length > 0) {
        const message = `The included file requires the input${missing.length > 1 ? "s" : ""} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(missing)}.`;
        faults.add("invalid-input", call.place, message, "Give a value under `inputs`, or a `default` in that file.");
    }
    return values;
}


/***/ }),

/***/ 7824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MF: () => (/* binding */ TooLarge),
/* harmony export */   ko: () => (/* binding */ refuseDepth),
/* harmony export */   n: () => (/* binding */ Merger),
/* harmony export */   xP: () => (/* binding */ measure)
/* harmony export */ });
const MAX_VALUES = 2_000_000;
const MAX_DEPTH = 400;
/** Ends the building of a pipeline that includes, `extends` or `!reference` blow up. */
class TooLarge extends Error {
}
function refuseDepth(depth) {
    if (depth > MAX_DEPTH)
        throw new TooLarge(`nests deeper than ${MAX_DEPTH} levels`);
}
function refuseSize(size) {
    if (size > MAX_VALUES)
        throw new TooLarge("grows to more than 2 million values");
}
const measures = new WeakMap();
/** Counts a shared value as often as it is used, without walking it again. Throws `TooLarge`. */
function measure(value, depth = 0) {
    if (value.kind !== "list" && value.kind !== "mapping")
        return { size: 1, height: 0 };
    const content = value.kind === "list" ? value.items : value.entries;
    let measured = measures.get(content);
    refuseDepth(depth + (measured?.height ?? 0));
    if (measured)
        return measured;
    measured = { size: 1, height: 1 };
    for (const child of content.values()) {
        const { size, height } = measure("key" in child ? child.value : child, depth + 1);
        measured.size += size;
        measured.height = Math.max(measured.height, height + 1);
    }
    refuseSize(measured.size);
    measures.set(content, measured);
    return measured;
}
/** GitLab's deep merge, with a bound on the work for one pipeline. */
class Merger {
    #copied = 0;
    /** Mappings are merged key by key; anything else in `over`, a list too, replaces what is `under` it. */
    merge(under, over) {
        if (under.entries.size === 0)
            return over;
        refuseSize((this.#copied += under.entries.size + over.entries.size));
        const entries = new Map(under.entries);
        for (const [name, entry] of over.entries) {
            const earlier = entries.get(name)?.value;
            const { key, value } = entry;
            const isDeep = earlier?.kind === "mapping" && value.kind === "mapping";
            entries.set(name, isDeep ? { key, value: this.merge(earlier, value) } : entry);
        }
        return { ...over, entries };
    }
}


/***/ }),

/***/ 8873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ typePlain)
/* harmony export */ });
const DATE = /^\d{4}-(?:1[0-2]|0?\d)-(?:[12]\d|3[01]|0?\d)$/;
const TIME = /^-?\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?(?:\s*(?:Z|[-+]\d\d?:?(?:\d\d)?))?$/;
const INTEGER = /^[-+]?(?:0b[_,]*[01][01_,]*|0x[_,]*[\da-fA-F][\da-fA-F_,]*|0[0-7_,]*|[1-9](?:[_,]?\d)*)$/;
const FLOAT = /^[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?$/;
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(\.[\d_]*)?$/;
/** No number that people write is longer, and big integers take more than linear time. */
const LONGEST_NUMBER = 400;
/** As Ruby prints a float. */
function floatText(value) {
    if (!Number.isFinite(value))
        return String(value);
    const size = Math.abs(value);
    if (size !== 0 && (size >= 1e16 || size < 1e-4)) {
        return value
            .toExponential()
            .replace(/^(-?\d)e/, "$1.0e")
            .replace(/([-+])(\d)$/, "$10$2");
    }
    return Object.is(value, -0) ? "-0.0" : Number.isInteger(value) ? `${value}.0` : String(value);
}
function integerText(written) {
    const digits = written.replace(/^[-+]|[_,]/g, "");
    const size = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
    return String(written.startsWith("-") ? -size : size);
}
function typeNumber(text) {
    if (DATE.test(text) || TIME.test(text))
        return { kind: "date", text };
    if (/^[-+]?\.inf$/i.test(text))
        return { kind: "float", text: text.startsWith("-") ? "-Infinity" : "Infinity" };
    if (/^\.nan$/i.test(text))
        return { kind: "float", text: "NaN" };
    const base60 = BASE_60.exec(text);
    if (base60) {
        // The first part counts hours, even in `1:30`.
        const parts = text.replaceAll("_", "").split(":");
        const seconds = parts.reduce((sum, part, index) => sum + Number(part) * 60 ** (2 - index), 0);
        return base60[1] ? { kind: "float", text: floatText(seconds) } : { kind: "integer", text: String(seconds) };
    }
    if (FLOAT.test(text))
        return { kind: "float", text: floatText(Number(text.replace(/[_,]/g, ""))) };
    return INTEGER.test(text) ? { kind: "integer", text: integerText(text) } : undefined;
}
/** What Psych, GitLab's YAML parser, makes of a scalar with no quotes. */
function typePlain(text) {
    if (/^(?:|~|null)$/i.test(text))
        return { kind: "null", text: "" };
    if (/^(?:yes|true|on)$/i.test(text))
        return { kind: "boolean", text: "true" };
    if (/^(?:no|false|off)$/i.test(text))
        return { kind: "boolean", text: "false" };
    // A Ruby symbol, which passes for a string but loses its colon.
    if (/^:.+$/.test(text))
        return { kind: "string", text: text.slice(1) };
    const mayBeNumber = text.length <= LONGEST_NUMBER && /^[-+.\d]/.test(text);
    return (mayBeNumber ? typeNumber(text) : undefined) ?? { kind: "string", text };
}


/***/ }),

/***/ 2844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   AQ: () => (/* binding */ shortOrLong),
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Jt: () => (/* binding */ get),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Wu: () => (/* binding */ isFalse),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   aI: () => (/* binding */ unknownAt),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   iw: () => (/* binding */ stringsOf),
/* harmony export */   jn: () => (/* binding */ isScalar),
/* harmony export */   uk: () => (/* binding */ emptyMapping),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
const placeOf = ({ file, at }) => ({ file, at });
const unknownAt = (place) => ({ kind: "unknown", ...placeOf(place) });
const emptyMapping = (place) => ({ kind: "mapping", entries: new Map(), ...placeOf(place) });
const isScalar = (value) => value !== undefined && "text" in value;
/** GitLab takes a key with no value for an absent one. */
function entryAt(value, key) {
    const entry = value?.kind === "mapping" ? value.entries.get(key) : undefined;
    return entry?.value.kind === "null" ? undefined : entry;
}
function get(value, ...keys) {
    return keys.reduce((found, key) => entryAt(found, key)?.value, value);
}
/** The text of a string that is known in full. */
function textOf(value) {
    return value?.kind === "string" && !value.vague ? value.text : undefined;
}
const isTrue = (value) => value?.kind === "boolean" && value.text === "true";
const isFalse = (value) => value?.kind === "boolean" && value.text === "false";
const entriesOf = (value) => (value?.kind === "mapping" ? [...value.entries.values()] : []);
/** The items of nested lists, or a lone value as one item. */
function flatten(value) {
    if (value === undefined)
        return [];
    return value.kind === "list" ? value.items.flatMap(flatten) : [value];
}
const stringsOf = (value) => flatten(value).filter((item) => item.kind === "string" && !item.vague);
/** The value itself, or under `key` in its long form, as with `image: x` and `image: {name: x}`. */
const shortOrLong = (value, key) => value?.kind === "mapping" ? get(value, key) : value;
function isBlank(value) {
    if (value.kind === "list")
        return value.items.length === 0;
    if (value.kind === "mapping")
        return value.entries.size === 0;
    return isScalar(value) && (value.text.trim() === "" || isFalse(value));
}
/** Equal for equal content, wherever it is written. */
function contentOf(value) {
    if (value?.kind === "list")
        return `[${value.items.map(contentOf).join(", ")}]`;
    if (value?.kind === "mapping") {
        return `{${entriesOf(value)
            .map(({ key, value: inner }) => `${key.text}: ${contentOf(inner)}`)
            .join(", ")}}`;
    }
    if (value?.kind === "reference")
        return `!reference [${value.path.join(", ")}]`;
    return value?.kind === "string" ? JSON.stringify(value.text) : isScalar(value) ? value.text : "";
}


/***/ }),

/***/ 7638:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ CLAUSES),
/* harmony export */   N3: () => (/* binding */ EXPRESSION),
/* harmony export */   Po: () => (/* binding */ POLICY),
/* harmony export */   r: () => (/* binding */ EXISTS_IN_FULL),
/* harmony export */   rg: () => (/* binding */ checkPattern)
/* harmony export */ });
/* unused harmony export CHANGES */
/* harmony import */ var _core_re2_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3983);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1660);
/* harmony import */ var _mappings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6875);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(838);





const EXPRESSION = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, { faults }) => {
    const parsed = (0,_conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(value);
    if (!parsed.expression)
        faults.add("invalid-expression", value, `This condition is not valid: ${parsed.why}.`, parsed.suggestion);
});
/** Returns whether the text is written as a pattern at all. */
function checkPattern(value, spot) {
    const compiled = (0,_conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .compileSlashed */ .wi)(value.text);
    const error = compiled?.error;
    if (error)
        (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value, spot, `is not an RE2 pattern (${error.reason}): ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value.text)}`, (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_4__/* .re2Advice */ .a)(error) ?? "Mend the pattern.");
    return compiled !== undefined;
}
const PATHS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, { max: 50 });
const FILE_TEST = { required: ["paths|regexp"], exclusive: [["regexp", "paths"]] };
const CHANGES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(PATHS, (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ paths: PATHS, regexp: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, compare_to: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An }, FILE_TEST));
const EXISTS_IN_FULL = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ paths: PATHS, regexp: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, project: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, ref: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An }, { ...FILE_TEST, needs: { ref: "project" } });
/** What every kind of rule can test. */
const CLAUSES = { if: EXPRESSION, changes: CHANGES, exists: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, PATHS, EXISTS_IN_FULL) };
const REFS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(checkPattern));
/** `only` and `except`. */
const POLICY = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(REFS, (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ refs: REFS, kubernetes: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("active"), variables: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(EXPRESSION), changes: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5 })));


/***/ }),

/***/ 1219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ duration)
/* harmony export */ });
/* unused harmony export parseDuration */
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(838);


const DAY = 86_400;
const UNITS = [
    [/^(?:s|secs?|seconds?)$/, 1],
    [/^(?:m|mins?|minutes?)$/, 60],
    [/^(?:h|hrs?|hours?)$/, 3600],
    [/^(?:d|dy|days?)$/, DAY],
    [/^(?:w|wks?|weeks?)$/, 7 * DAY],
    [/^(?:mos?|months?)$/, 30 * DAY],
    [/^(?:y|yrs?|years?)$/, 365.25 * DAY],
];
const NUMBER_WORDS = /\b(?:an?|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|[a-z]{3,5}(?:teen|ty)|hundred|half)\b/g;
/** The seconds in `3 hours 30 min`, `1h30m` or `1:30:00`. A number in words counts as 1, so the result is a floor. */
function parseDuration(written) {
    const duration = written.toLowerCase().replace(NUMBER_WORDS, "1");
    if (/^\s*\d+(?::\d+){1,5}(?:\.\d*)?\s*$/.test(duration)) {
        return duration
            .split(":")
            .reverse()
            .reduce((sum, part, index) => sum + Number(part) * ([1, 60, 3600][index] ?? DAY), 0);
    }
    let total;
    let amount;
    for (const [word] of duration.matchAll(/\d+(?:\.\d+)?|\.\d+|[^\s\d,]+/g)) {
        const unit = UNITS.find(([names]) => names.test(word))?.[1];
        if (/\d/.test(word))
            [total, amount] = [(total ?? 0) + (amount ?? 0), Number(word)];
        else if (unit !== undefined)
            [total, amount] = [(total ?? 0) + unit * (amount ?? (total === undefined ? 1 : 0)), undefined];
        else if (!["and", "with", "plus"].includes(word))
            return undefined;
    }
    return total === undefined ? undefined : total + (amount ?? 0);
}
/** @param alsoValid Values that need not be durations. */
function duration({ limit, alsoValid } = {}) {
    const shape = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq)((value, spot) => {
        if (alsoValid?.test(value.text))
            return;
        const seconds = parseDuration(value.text);
        if (seconds === undefined)
            (0,_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .refuse */ .TR)(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value.text)}, which is no duration`, "Write it like `30 minutes`, `1h 30m` or `2 weeks`.");
        else if (limit && seconds > parseDuration(limit))
            (0,_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .refuse */ .TR)(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value.text)}, which is more than ${limit}`, `Use ${limit} at most.`);
    });
    return { ...shape, name: "a duration in words" };
}


/***/ }),

/***/ 1629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ JOB_INPUTS),
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   S2: () => (/* binding */ checkInputRules),
/* harmony export */   n6: () => (/* binding */ INPUTS_FILE)
/* harmony export */ });
/* harmony import */ var _core_re2_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3983);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3627);
/* harmony import */ var _conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1660);
/* harmony import */ var _config_inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8643);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2844);
/* harmony import */ var _model_cycles_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2308);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7638);
/* harmony import */ var _include_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7466);
/* harmony import */ var _mappings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6875);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(838);










const MAX_JOB_INPUTS = 50;
const OPTIONS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .SCALAR */ .jf, { max: 50 });
function input(more, constraints) {
    const shapes = {
        default: _shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .ANYTHING */ .n0,
        description: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .STRING */ .An, _shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .INTEGER */ .vh),
        options: OPTIONS,
        type: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .oneOf */ .yL)("string number boolean array"),
        regex: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)((value, spot) => {
            const { error } = (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_6__/* .compileRe2 */ .X)(value.text);
            if (error)
                (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .refuse */ .TR)(value, spot, `is not an RE2 pattern (${error.reason})`, (0,_core_re2_js__WEBPACK_IMPORTED_MODULE_6__/* .re2Advice */ .a)(error) ?? "Mend the pattern.");
        }),
    };
    return (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .also */ .Y_)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .keys */ .HP)({ ...shapes, ...more }, constraints), (value, { faults }) => {
        const type = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .get */ .Jt)(value, "type")) ?? "string";
        const misfit = (type === "string" ? undefined : (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .entryAt */ ._f)(value, "regex")) ??
            (type === "boolean" ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .entryAt */ ._f)(value, "options") : undefined);
        if (misfit)
            faults.add("invalid-input", misfit.key, `An input of type ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(type)} cannot have ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(misfit.key.text)}.`, "Remove it, or change the `type`.");
    });
}
const INPUT_RULE = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .also */ .Y_)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .keys */ .HP)({ if: _conditions_js__WEBPACK_IMPORTED_MODULE_2__/* .EXPRESSION */ .N3, options: OPTIONS, default: _shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .ANYTHING */ .n0 }), (rule, spot) => {
    const fallback = rule.kind === "mapping" ? rule.entries.get("default") : undefined;
    if (!fallback)
        spot.faults.add("missing-key", rule, "A rule of an input has no `default`.", "Add `default`.");
    else
        (0,_config_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptInput */ .HY)({ key: fallback.key, value: rule }, fallback.value, spot.faults);
});
const INPUTS = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .either */ .gP)(input({ rules: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(INPUT_RULE) }, {
    exclusive: [
        ["options", "rules"],
        ["default", "rules"],
    ],
}), { name: "empty", kinds: ["null"] }));
const INPUTS_FILE = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .keys */ .HP)({ inputs: INPUTS });
const HEADER = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .keys */ .HP)({
    spec: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .keys */ .HP)({
        inputs: INPUTS,
        include: _include_js__WEBPACK_IMPORTED_MODULE_3__/* .INCLUDES */ .eq,
        component: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .oneOf */ .yL)("name sha version reference")),
        description: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .upTo */ .jB)(256),
    }),
}, { advise: () => "Move it below the `---` line: the header holds only `spec`." });
const JOB_INPUTS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .also */ .Y_)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_4__/* .named */ .KT)(input({}, { required: ["default"] })), (value, spot) => {
    const inputs = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(value);
    if (inputs.length > MAX_JOB_INPUTS)
        (0,_shapes_js__WEBPACK_IMPORTED_MODULE_5__/* .refuse */ .TR)(value, spot, `has more than ${MAX_JOB_INPUTS} entries`, "Remove some.");
    for (const declared of inputs) {
        const fallback = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .get */ .Jt)(declared.value, "default");
        if (fallback)
            (0,_config_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptInput */ .HY)(declared, fallback, spot.faults);
    }
});
/** The `rules` of inputs may test only declared inputs, and not in a circle. */
function checkInputRules(declared, faults) {
    const byName = new Map(declared.map(({ key }) => [key.text, { key, reads: [] }]));
    for (const { key, value } of declared) {
        for (const condition of (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .get */ .Jt)(value, "rules")).flatMap((rule) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .stringsOf */ .iw)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_7__/* .get */ .Jt)(rule, "if")))) {
            const { expression } = (0,_conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)(condition);
            for (const part of expression ? (0,_conditions_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(expression) : []) {
                if (part.type !== "input")
                    continue;
                if (byName.has(part.name))
                    byName.get(key.text).reads.push(part.name);
                else
                    faults.add("invalid-input", condition, `This file declares no input ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(part.name)}.`, faults.guess(part.name, [...byName.keys()]) || "Declare it.");
            }
        }
    }
    for (const [first] of (0,_model_cycles_js__WEBPACK_IMPORTED_MODULE_9__/* .findCycles */ .p)(byName.keys(), (name) => byName.get(name).reads)) {
        faults.add("invalid-input", byName.get(first).key, `The \`rules\` of the input ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_8__/* .quote */ .hD)(first)} depend on its own value.`, "Remove one condition of the cycle.");
    }
}


/***/ }),

/***/ 7466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N3: () => (/* binding */ INCLUDE_KINDS),
/* harmony export */   dF: () => (/* binding */ CHILD_INCLUDES),
/* harmony export */   eq: () => (/* binding */ INCLUDES)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7638);
/* harmony import */ var _mappings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6875);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(838);




const INCLUDE_KINDS = ["local", "project", "remote", "template", "component", "artifact"];
const RULE = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ ..._conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLAUSES */ .$f, exists: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5, _conditions_js__WEBPACK_IMPORTED_MODULE_0__/* .EXISTS_IN_FULL */ .r), when: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("always never") }));
function include(lenient) {
    const shapes = {
        ...(0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)(`${INCLUDE_KINDS.join(" ")} job`, _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An),
        remote: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, spot) => {
            if (!/^(?:https?:\/\/|\$)/i.test(value.text))
                (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(value.text)}`, "Give a whole `https://` address.");
        }),
        integrity: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, spot) => {
            if (!/^sha256-[A-Za-z\d+/]+={0,2}$/.test(value.text))
                (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value, spot, "is no SHA-256 hash", "Write `sha256-` and the hash in Base64.");
        }),
        file: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An),
        ref: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .ANYTHING */ .n0,
        cache: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .ANYTHING */ .n0,
        inputs: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .ANYTHING */ .n0),
        rules: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(RULE, { nested: true }),
    };
    return (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)(shapes, { lenient, needs: { project: "file", artifact: "job", integrity: "remote" } }));
}
const INCLUDE = include(true);
const CHILD_INCLUDE = include(false);
const INCLUDES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(INCLUDE, (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(INCLUDE, { name: "a string", kinds: ["null"] }), { nested: true }));
const CHILD_INCLUDES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(CHILD_INCLUDE, (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(CHILD_INCLUDE, { max: 3, nested: true }));


/***/ }),

/***/ 6635:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cJ: () => (/* binding */ JOB),
  XV: () => (/* binding */ JOB_KEYWORDS),
  Fu: () => (/* binding */ MAX_PARALLEL),
  zI: () => (/* binding */ TRIGGER_JOB),
  H1: () => (/* binding */ matrixSize),
  aO: () => (/* binding */ rules)
});

// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/values.js
var values = __webpack_require__(2844);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/conditions.js
var conditions = __webpack_require__(7638);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/durations.js
var durations = __webpack_require__(1219);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/include.js
var include = __webpack_require__(7466);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/mappings.js
var mappings = __webpack_require__(6875);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/shapes.js
var shapes = __webpack_require__(838);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/keywords/delivery.js






const ENVIRONMENT_NAME = (0,shapes/* text */.Qq)((value, spot) => {
    if (/^[\w/${}. -]+$/.test(value.text) && !/^\/|\/$/.test(value.text))
        return;
    const suggestion = "Use letters, digits, spaces and `- _ / $ { } .`, with no `/` at either end.";
    (0,shapes/* refuse */.TR)(value, { ...spot, label: "an environment's name" }, `cannot be ${(0,words/* quote */.hD)(value.text)}`, suggestion);
});
const DASHBOARD_KEYS = (0,mappings/* each */.__)("namespace flux_resource_path", shapes/* STRING */.An);
const KUBERNETES = (0,mappings/* keys */.HP)({ ...DASHBOARD_KEYS, agent: shapes/* STRING */.An, managed_resources: (0,mappings/* keys */.HP)({ enabled: shapes/* BOOLEAN */.Jx }), dashboard: (0,mappings/* keys */.HP)(DASHBOARD_KEYS) }, { needs: { flux_resource_path: "agent", dashboard: "agent" } });
const TIERS = (0,shapes/* oneOf */.yL)("production staging testing development other");
const ENVIRONMENT = (0,shapes/* either */.gP)(ENVIRONMENT_NAME, (0,mappings/* keys */.HP)({
    name: ENVIRONMENT_NAME,
    url: (0,shapes/* upTo */.jB)(255),
    action: (0,shapes/* oneOf */.yL)("start prepare stop verify access"),
    on_stop: shapes/* STRING */.An,
    auto_stop_in: (0,durations/* duration */.p)({ alsoValid: /\$|^never$/i }),
    deployment_tier: (0,shapes/* text */.Qq)((value, spot) => (value.text.includes("$") ? undefined : TIERS.check(value, spot))),
    kubernetes: KUBERNETES,
}, { required: ["name"] }));
const LINK = (0,mappings/* keys */.HP)({ ...(0,mappings/* each */.__)("name url filepath direct_asset_path", shapes/* STRING */.An), link_type: (0,shapes/* oneOf */.yL)("runbook package image other") }, { required: ["name", "url"] });
const RELEASE = (0,mappings/* keys */.HP)({
    ...(0,mappings/* each */.__)("tag_name description", (0,shapes/* filled */.Bq)(shapes/* STRING */.An)),
    ...(0,mappings/* each */.__)("tag_message ref", shapes/* STRING */.An),
    name: shapes/* ANYTHING */.n0,
    milestones: (0,shapes/* oneOrMore */.h9)(shapes/* STRING */.An),
    released_at: (0,shapes/* text */.Qq)((value, spot) => {
        if (!/^\d{4}-?[\dW]|\$/.test(value.text))
            (0,shapes/* refuse */.TR)(value, spot, `cannot be ${(0,words/* quote */.hD)(value.text)}`, "Write it like `2026-03-15T08:00:00Z`, in quotes.");
    }),
    assets: (0,mappings/* keys */.HP)({ links: (0,shapes/* filled */.Bq)((0,shapes/* list */.p_)(LINK)) }, { required: ["links"] }),
}, { required: ["tag_name", "description"] });
const PAGES = (0,shapes/* either */.gP)(shapes/* BOOLEAN */.Jx, (0,mappings/* keys */.HP)({ path_prefix: shapes/* STRING */.An, publish: shapes/* STRING */.An, expire_in: (0,durations/* duration */.p)({ alsoValid: /\$|^never$/i }) }));
const DOWNSTREAM = {
    strategy: (0,shapes/* oneOf */.yL)("depend mirror"),
    forward: (0,mappings/* keys */.HP)((0,mappings/* each */.__)("yaml_variables pipeline_variables", shapes/* BOOLEAN */.Jx)),
};
const CHILD = (0,mappings/* keys */.HP)({ include: include/* CHILD_INCLUDES */.dF, ...DOWNSTREAM });
const OTHER_PROJECT = (0,mappings/* keys */.HP)({ project: shapes/* STRING */.An, branch: shapes/* STRING */.An, inputs: (0,mappings/* named */.KT)(shapes/* ANYTHING */.n0), include: shapes/* ANYTHING */.n0, ...DOWNSTREAM }, { required: ["project|include"] });
const TRIGGER = (0,shapes/* either */.gP)((0,shapes/* filled */.Bq)(shapes/* STRING */.An), {
    ...CHILD,
    check: (value, spot) => ((0,values/* get */.Jt)(value, "include") ? CHILD : OTHER_PROJECT).check(value, spot),
});
const VERSIONED = (0,mappings/* keys */.HP)({ name: shapes/* STRING */.An, version: (0,shapes/* either */.gP)(shapes/* STRING */.An, shapes/* INTEGER */.vh) }, { required: ["name"] });
const PROVIDERS = {
    vault: (0,shapes/* either */.gP)(shapes/* STRING */.An, (0,mappings/* keys */.HP)({ engine: (0,mappings/* keys */.HP)((0,mappings/* each */.__)("name path", shapes/* STRING */.An)), path: shapes/* STRING */.An, field: shapes/* STRING */.An }, { required: ["path"] })),
    gcp_secret_manager: VERSIONED,
    azure_key_vault: VERSIONED,
    aws_secrets_manager: (0,shapes/* either */.gP)(shapes/* STRING */.An, (0,mappings/* keys */.HP)((0,mappings/* each */.__)("secret_id version_id version_stage region role_arn role_session_name field", shapes/* STRING */.An), {
        required: ["secret_id"],
    })),
    gitlab_secrets_manager: (0,mappings/* keys */.HP)((0,mappings/* each */.__)("name source", shapes/* STRING */.An), { required: ["name"] }),
    akeyless: (0,mappings/* named */.KT)(shapes/* ANYTHING */.n0),
};
const SECRETS = (0,mappings/* named */.KT)((0,mappings/* keys */.HP)({ ...PROVIDERS, file: shapes/* BOOLEAN */.Jx, token: shapes/* STRING */.An }, { required: [Object.keys(PROVIDERS).join("|")] }));

// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/header.js
var header = __webpack_require__(1629);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/settings.js
var settings = __webpack_require__(9473);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/keywords/job.js










const MAX_PARALLEL = 200;
const MAX_CROSS_PIPELINE_NEEDS = 5;
function matrixSize(matrix) {
    const sizes = (0,values/* flatten */.Bq)(matrix).map((row) => (0,values/* entriesOf */.Mc)(row).reduce((size, { value }) => size * (0,values/* flatten */.Bq)(value).length, 1));
    return sizes.reduce((sum, size) => sum + size, 0);
}
const MATRIX = (0,mappings/* keys */.HP)({
    matrix: (0,shapes/* also */.Y_)((0,shapes/* list */.p_)((0,shapes/* filled */.Bq)((0,mappings/* named */.KT)((0,shapes/* oneOrMore */.h9)((0,shapes/* either */.gP)(shapes/* STRING */.An, shapes/* INTEGER */.vh))))), (matrix, spot) => {
        const size = matrixSize(matrix);
        if (size > MAX_PARALLEL)
            (0,shapes/* refuse */.TR)(matrix, spot, `makes ${(0,words/* count */.U9)(size, "job")}, and GitLab allows ${MAX_PARALLEL}`, "Split it over several jobs.");
    }),
}, { required: ["matrix"] });
const NEED = (0,shapes/* either */.gP)((0,shapes/* filled */.Bq)(shapes/* STRING */.An), (0,mappings/* keys */.HP)({ ...(0,mappings/* each */.__)("job project ref", shapes/* STRING */.An), pipeline: shapes/* STRING */.An, ...(0,mappings/* each */.__)("artifacts optional", shapes/* BOOLEAN */.Jx), parallel: MATRIX }, {
    required: ["job|pipeline"],
    needs: { ref: "project" },
    exclusive: [
        ["optional", "pipeline"],
        ["optional", "project"],
    ],
}));
const NEEDS = (0,shapes/* also */.Y_)((0,shapes/* either */.gP)((0,shapes/* list */.p_)(NEED, { nested: true }), { ...NEED, name: "a list", kinds: ["mapping"] }), (needs, spot) => {
    if ((0,values/* flatten */.Bq)(needs).filter((need) => (0,values/* get */.Jt)(need, "pipeline") && (0,values/* get */.Jt)(need, "job")).length > MAX_CROSS_PIPELINE_NEEDS) {
        (0,shapes/* refuse */.TR)(needs, spot, `names more than ${MAX_CROSS_PIPELINE_NEEDS} jobs of other pipelines`, "Gather their artifacts in fewer jobs.");
    }
});
/** `when: delayed` and `start_in` come together or not at all. */
function checkDelay(holder, { faults, open }) {
    const [when, startIn] = [(0,values/* get */.Jt)(holder, "when"), (0,values/* entryAt */._f)(holder, "start_in")];
    const isDelayed = (0,values/* textOf */.b6)(when) === "delayed";
    if (isDelayed && !startIn && !open)
        faults.add("missing-key", when, "`when: delayed` needs `start_in` beside it.", "Add `start_in`, such as `start_in: 30 minutes`.");
    if (startIn && !isDelayed && (when ? (0,values/* textOf */.b6)(when) !== undefined : !open)) {
        faults.add("missing-key", startIn.key, "`start_in` needs `when: delayed` beside it.", "Add `when: delayed`, or remove `start_in`.");
    }
}
const START_IN = (0,durations/* duration */.p)({ limit: "1 week" });
/** The `rules` of a job or of the workflow, which differ in a few keys. */
function rules(own) {
    const rule = (0,mappings/* keys */.HP)({
        ...conditions/* CLAUSES */.$f,
        start_in: START_IN,
        allow_failure: shapes/* BOOLEAN */.Jx,
        variables: (0,mappings/* named */.KT)(shapes/* SCALAR */.jf),
        needs: NEEDS,
        ...own,
    });
    return (0,shapes/* filled */.Bq)((0,shapes/* list */.p_)((0,shapes/* also */.Y_)((0,shapes/* filled */.Bq)(rule), checkDelay), { nested: true }));
}
const STEP = (0,mappings/* keys */.HP)({
    name: shapes/* STRING */.An,
    script: shapes/* STRING */.An,
    ...(0,mappings/* each */.__)("step func action", (0,shapes/* either */.gP)(shapes/* STRING */.An, (0,mappings/* named */.KT)(shapes/* ANYTHING */.n0))),
    env: (0,mappings/* named */.KT)(shapes/* ANYTHING */.n0),
    inputs: (0,mappings/* named */.KT)(shapes/* ANYTHING */.n0),
}, {
    required: ["name", "script|step|func|action"],
    exclusive: [
        ["step", "script"],
        ["func", "script"],
        ["step", "func"],
    ],
});
const COMMON = {
    extends: (0,shapes/* oneOrMore */.h9)(shapes/* STRING */.An),
    stage: shapes/* STRING */.An,
    only: conditions/* POLICY */.Po,
    except: conditions/* POLICY */.Po,
    rules: rules({ when: (0,shapes/* oneOf */.yL)("on_success on_failure always never manual delayed"), interruptible: shapes/* BOOLEAN */.Jx }),
    variables: settings/* JOB_VARIABLES */.mj,
    inherit: (0,mappings/* keys */.HP)({
        default: (0,shapes/* either */.gP)(shapes/* BOOLEAN */.Jx, (0,shapes/* list */.p_)((0,shapes/* oneOf */.yL)(Object.keys(settings/* DEFAULTS */.zY).join(" ")))),
        variables: (0,shapes/* either */.gP)(shapes/* BOOLEAN */.Jx, shapes/* STRINGS */.n5),
    }),
    needs: NEEDS,
    resource_group: shapes/* STRING */.An,
    environment: ENVIRONMENT,
    interruptible: shapes/* BOOLEAN */.Jx,
};
const WITH_RULES = [
    ["only", "rules"],
    ["except", "rules"],
];
const WHEN = (0,shapes/* oneOf */.yL)("on_success on_failure always manual delayed");
const JOB_KEYS = {
    script: (0,shapes/* filled */.Bq)(settings/* COMMANDS */.Lo),
    ...COMMON,
    ...settings/* DEFAULTS */.zY,
    run: (0,shapes/* list */.p_)(STEP),
    when: (0,shapes/* text */.Qq)((value, spot) => {
        if (value.text === "never")
            (0,shapes/* refuse */.TR)(value, spot, "can be `never` only in `rules`", "Write `rules: [{ when: never }]`, or hide the job with a leading dot.");
        else
            WHEN.check(value, spot);
    }),
    start_in: START_IN,
    allow_failure: (0,shapes/* either */.gP)(shapes/* BOOLEAN */.Jx, (0,mappings/* keys */.HP)({ exit_codes: settings/* EXIT_CODES */.ai })),
    dependencies: shapes/* STRINGS */.n5,
    coverage: (0,shapes/* text */.Qq)((value, spot) => {
        if (!(0,conditions/* checkPattern */.rg)(value, spot))
            (0,shapes/* refuse */.TR)(value, spot, `must be a pattern between slashes, but is ${(0,words/* quote */.hD)(value.text)}`, "Write it like `/Total: \\d+%/`.");
    }),
    parallel: (0,shapes/* either */.gP)((0,shapes/* between */.Tq)(1, MAX_PARALLEL), MATRIX),
    inputs: header/* JOB_INPUTS */.CG,
    release: RELEASE,
    pages: PAGES,
    publish: shapes/* STRING */.An,
    manual_confirmation: shapes/* STRING */.An,
    secrets: SECRETS,
    dast_configuration: (0,mappings/* keys */.HP)((0,mappings/* each */.__)("site_profile scanner_profile", shapes/* STRING */.An)),
    trigger: TRIGGER,
};
const JOB_KEYWORDS = Object.keys(JOB_KEYS);
const JOB = (0,shapes/* also */.Y_)((0,mappings/* keys */.HP)(JOB_KEYS, {
    exclusive: [
        ...WITH_RULES,
        ["start_in", "rules"],
        ["trigger", "script"],
        ["trigger", "run"],
        ["run", "script"],
        ["before_script", "run"],
        ["after_script", "run"],
    ],
    advise: (key) => (Object.hasOwn(conditions/* CLAUSES */.$f, key) ? "It belongs in an item of `rules`." : undefined),
}), (job, spot) => {
    if (!(0,values/* get */.Jt)(job, "rules") || !(0,values/* get */.Jt)(job, "start_in"))
        checkDelay(job, spot);
});
const TRIGGER_JOB = (0,mappings/* keys */.HP)({
    trigger: TRIGGER,
    ...COMMON,
    when: (0,shapes/* oneOf */.yL)("on_success on_failure always manual"),
    allow_failure: shapes/* BOOLEAN */.Jx,
    parallel: MATRIX,
    manual_confirmation: shapes/* STRING */.An,
}, {
    exclusive: WITH_RULES,
    advise: (key) => JOB_KEYWORDS.includes(key) ? "A trigger job runs nothing itself: set it in the downstream pipeline." : undefined,
});


/***/ }),

/***/ 6875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: () => (/* binding */ keys),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   __: () => (/* binding */ each)
/* harmony export */ });
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2732);
/* harmony import */ var _core_text_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8845);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2844);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(838);





/** A mapping whose keys the user chooses. */
function named(shape) {
    return {
        name: "a mapping",
        kinds: ["mapping"],
        check(value, spot) {
            for (const entry of value.entries.values())
                (0,_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .applyTo */ .sG)(shape, entry, spot);
        },
    };
}
function refuseKey(key, known, { label, faults }, { lenient, advise }) {
    const advice = key.text === "<<" ? "`<<` merges only an alias of a mapping. Use `extends` here." : advise?.(key.text);
    const guess = advice === undefined && key.node ? (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key.text, known) : undefined;
    const message = `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key.text)} is not a keyword of ${label}${lenient ? ", so it has no effect" : ""}.`;
    faults.add("unknown-key", key, message, advice ?? ((0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(key.text, known) || "Remove it, or check its indentation."), {
        ...(lenient && { severity: "warning" }),
        ...(guess && {
            fix: { description: `Rename it to ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(guess)}.`, safe: false, edits: [(0,_core_text_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .replace */ .HC)(key.at, guess)] },
        }),
    });
}
function checkConstraints(mapping, meant, spot, constraints) {
    const { required = [], exclusive = [], needs = {} } = constraints;
    const { label, place, faults, open } = spot;
    const lacks = (key) => !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(mapping, key) && !meant.has(key) && (!open || mapping.entries.has(key));
    for (const keys of required.map((choice) => choice.split("|")).filter((choice) => choice.every(lacks))) {
        faults.add("missing-key", place, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalise */ .sK)(label)} has no ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(keys.map(_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD), "or")}.`, `Add ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(keys[0])}.`);
    }
    for (const [key, needed] of Object.entries(needs)) {
        const entry = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(mapping, key);
        if (entry && lacks(needed))
            faults.add("missing-key", entry.key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} needs ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(needed)} beside it.`, `Add ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(needed)}.`);
    }
    for (const [a, b] of exclusive) {
        const [first, second] = [(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(mapping, a), (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(mapping, b)];
        if (!first || !second)
            continue;
        const related = [{ file: second.key.file, at: second.key.at, message: `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(b)} is set here.` }];
        faults.add("conflicting-keys", first.key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(a)} cannot be used together with ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(b)}.`, "Keep one of the two.", { related });
    }
}
/** A mapping with fixed keys. A key with no value counts as absent. */
function keys(shapes, constraints = {}) {
    return {
        name: "a mapping",
        kinds: ["mapping"],
        check(value, spot) {
            // A misspelt key is one fault, so the key that it stands for is not also missed.
            const meant = new Set();
            for (const [name, entry] of value.entries) {
                if (!Object.hasOwn(shapes, name)) {
                    if (!entry.key.vague)
                        refuseKey(entry.key, Object.keys(shapes), spot, constraints);
                    if (!constraints.lenient)
                        meant.add((0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, Object.keys(shapes)));
                }
                else if (entry.value.kind !== "null")
                    (0,_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .applyTo */ .sG)(shapes[name], entry, spot);
            }
            checkConstraints(value, meant, spot, constraints);
        },
    };
}
/** Gives each of the keys, separated by spaces, the same shape. */
function each(names, shape) {
    return Object.fromEntries(names.split(" ").map((name) => [name, shape]));
}


/***/ }),

/***/ 9473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   _K: () => (/* binding */ GLOBAL_VARIABLES),
/* harmony export */   ai: () => (/* binding */ EXIT_CODES),
/* harmony export */   mj: () => (/* binding */ JOB_VARIABLES),
/* harmony export */   zY: () => (/* binding */ DEFAULTS)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3627);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2844);
/* harmony import */ var _durations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1219);
/* harmony import */ var _mappings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6875);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(838);






const COMMANDS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, { nested: true }));
const OUTCOME = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("on_success on_failure always");
function variables(more) {
    const inFull = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .also */ .Y_)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ value: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .SCALAR */ .jf, expand: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx, ...more }), (variable, spot) => {
        const [value, options] = [(0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(variable, "value"), (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(variable, "options"))];
        if (options.length === 0 || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsOf */ .iw)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(variable, "options")).length < options.length)
            return;
        if (value ? !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isScalar */ .jn)(value) || value.vague : spot.open)
            return;
        if (!options.some((option) => value?.kind === "string" && (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .isScalar */ .jn)(option) && option.text === value.text)) {
            (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value ?? variable, spot, "has a `value` that is not among its `options`", "Make the two agree, with both in quotes.");
        }
    });
    return (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .SCALAR */ .jf, inFull, { name: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .SCALAR */ .jf.name, kinds: ["null"] }));
}
const JOB_VARIABLES = variables({});
const GLOBAL_VARIABLES = variables({ description: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .INTEGER */ .vh), options: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5 });
const IMAGE_KEYS = {
    name: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An),
    entrypoint: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5,
    docker: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ platform: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, user: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An }),
    kubernetes: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ user: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .INTEGER */ .vh) }),
    pull_policy: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("always never if-not-present")),
};
const SERVICE = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An), (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ ...IMAGE_KEYS, command: COMMANDS, alias: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, variables: JOB_VARIABLES }, { required: ["name"] }));
const CACHE_KEY = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, spot) => {
    if (/\/|%2f|^(?:\.|%2e){1,2}$/i.test(value.text))
        (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(value.text)}`, "A cache key has no `/`, and is more than dots.");
});
const KEY_FILES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, { max: 2 }));
const POLICIES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("pull push pull-push");
const CACHE = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({
    key: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(CACHE_KEY, (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ files: KEY_FILES, files_commits: KEY_FILES, prefix: CACHE_KEY }, { required: ["files|files_commits"], exclusive: [["files_commits", "files"]] })),
    paths: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5,
    // GitLab only looks for one of these words, or a variable, somewhere in the text.
    policy: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, spot) => (/pull|push|\$|^$/.test(value.text) ? undefined : POLICIES.check(value, spot))),
    when: OUTCOME,
    fallback_keys: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, { max: 5 }),
    ...(0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)("untracked unprotect", _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx),
});
const REPORTS = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({
    ...(0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)("accessibility annotations api_fuzzing browser_performance cluster_image_scanning codequality container_scanning " +
        "coverage_fuzzing cyclonedx dast dependency_scanning dotenv junit license_management license_scanning " +
        "load_performance lsif metrics performance repository_xray requirements requirements_v2 sarif sast " +
        "secret_detection terraform", (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An)),
    coverage_report: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ coverage_format: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("cobertura jacoco"), path: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An }, { required: ["coverage_format", "path"] }),
});
const ARTIFACTS = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .also */ .Y_)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({
    name: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An,
    ...(0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)("paths exclude", _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRINGS */ .n5),
    ...(0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .each */ .__)("untracked public", _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx),
    reports: REPORTS,
    when: OUTCOME,
    access: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("all developer maintainer none"),
    expire_in: (0,_durations_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p)({ alsoValid: /^never$/i }),
    expose_as: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)((value, spot) => {
        if (!/^\w[\w -]{0,99}$/.test(value.text))
            (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(value.text)}`, "Use up to 100 letters, digits, spaces, `-` and `_`.");
    }),
}, { exclusive: [["public", "access"]], needs: { expose_as: "paths" } }), (artifacts, spot) => {
    const wildcard = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(artifacts, "expose_as") && (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsOf */ .iw)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(artifacts, "paths")).find((path) => path.text.includes("*"));
    if (wildcard)
        (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .refuse */ .TR)(wildcard, spot, "with `expose_as` cannot have `*` in a path", "Name the file or its folder.");
});
/** Those that GitLab documents come first; it accepts every reason for which a job can fail. */
const FAILURES = "always script_failure runner_system_failure stuck_or_timeout_failure unknown_failure api_failure runner_unsupported " +
    "stale_schedule job_execution_timeout archived_failure unmet_prerequisites scheduler_failure data_integrity_failure " +
    "stuck_pending_with_matching_runners stuck_pending_no_matching_runners no_updates_running no_updates_canceling " +
    "runner_configuration_error runner_external_dependency_failure runner_interrupted server_timeout_running " +
    "server_timeout_canceling missing_dependency_failure forward_deployment_failure user_blocked project_deleted " +
    "ci_quota_exceeded pipeline_loop_detected no_matching_runner trace_size_exceeded builds_disabled " +
    "environment_creation_failure deployment_rejected failed_outdated_deployment_job job_execution_server_timeout " +
    "protected_environment_failure insufficient_bridge_permissions downstream_bridge_project_not_found " +
    "invalid_bridge_trigger upstream_bridge_project_not_found insufficient_upstream_permissions " +
    "bridge_pipeline_is_child_pipeline downstream_pipeline_creation_failed secrets_provider_not_found " +
    "reached_max_descendant_pipelines_depth ip_restriction_failure reached_max_pipeline_hierarchy_size " +
    "reached_downstream_pipeline_trigger_rate_limit duo_workflow_not_allowed job_router_failure job_token_expired";
const EXIT_CODES = (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .INTEGER */ .vh);
/** The keywords that `default` can set for every job. */
const DEFAULTS = {
    image: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .filled */ .Bq)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An), (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)(IMAGE_KEYS, { required: ["name"] })),
    services: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(SERVICE, { name: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An.name, kinds: ["null"] }), { nested: true }),
    before_script: COMMANDS,
    after_script: COMMANDS,
    cache: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)(CACHE, (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .also */ .Y_)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(CACHE, { nested: true }), (value, spot) => (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .ANYTHING */ .n0, { max: 4 }).check(value, spot))),
    hooks: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ pre_get_sources_script: COMMANDS }),
    artifacts: ARTIFACTS,
    interruptible: _shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx,
    timeout: (0,_durations_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p)({ limit: "1 month" }),
    retry: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)(0, 2), (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ max: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .between */ .Tq)(0, 2), when: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)((0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(FAILURES, 4)), exit_codes: EXIT_CODES })),
    tags: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, { max: 49 }),
    id_tokens: (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)((0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({ aud: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMore */ .h9)(_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An) }, { required: ["aud"] })),
    identity: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)("google_cloud"),
};


/***/ }),

/***/ 838:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   Bb: () => (/* binding */ apply),
/* harmony export */   Bq: () => (/* binding */ filled),
/* harmony export */   Jx: () => (/* binding */ BOOLEAN),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TR: () => (/* binding */ refuse),
/* harmony export */   Tq: () => (/* binding */ between),
/* harmony export */   Y_: () => (/* binding */ also),
/* harmony export */   eA: () => (/* binding */ checkShape),
/* harmony export */   gP: () => (/* binding */ either),
/* harmony export */   h9: () => (/* binding */ oneOrMore),
/* harmony export */   jB: () => (/* binding */ upTo),
/* harmony export */   jf: () => (/* binding */ SCALAR),
/* harmony export */   n0: () => (/* binding */ ANYTHING),
/* harmony export */   n5: () => (/* binding */ STRINGS),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   sG: () => (/* binding */ applyTo),
/* harmony export */   vh: () => (/* binding */ INTEGER),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3627);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2844);



function refuse(value, { label, place, faults }, why, suggestion) {
    faults.add("invalid-value", (0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) ? value : place, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalise */ .sK)(label)} ${why}.`, suggestion);
}
function refuseKind(shape, value, spot) {
    const wantsText = shape.kinds.includes("string");
    let [found, suggestion] = [`a ${value.kind}`, `Give it ${shape.name}.`];
    if (value.kind === "null")
        found = "empty";
    else if ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value)) {
        const kind = value.kind === "string" ? "text" : value.kind === "boolean" ? "boolean" : "number";
        found = `the ${kind} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value.node?.text ?? value.text)}`;
        if (wantsText)
            suggestion = "Put it in quotes.";
        else if (value.kind === "string" && shape.kinds.includes("list"))
            suggestion = "Put it in a list: `[…]`.";
    }
    else if (wantsText && value.kind === "mapping")
        suggestion += " Text that holds `: ` or starts with `{` needs quotes.";
    refuse(value, spot, `must be ${shape.name}, but is ${found}`, suggestion);
}
function apply(shape, value, spot) {
    if (value.kind === "unknown" || value.kind === "reference")
        return;
    if (!shape.kinds.includes(value.kind))
        refuseKind(shape, value, spot);
    else if (!(0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value) || !value.vague)
        shape.check?.(value, spot);
}
function applyTo(shape, { key, value }, spot) {
    apply(shape, value, { ...spot, label: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(key.text), place: key });
}
function checkShape(shape, value, label, faults) {
    if (value)
        apply(shape, value, { label: label.includes(" ") ? label : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(label), place: value, faults, open: false });
}
const ANYTHING = {
    name: "a value",
    kinds: ["string", "integer", "float", "boolean", "null", "list", "mapping"],
};
const STRING = { name: "a string", kinds: ["string"] };
const BOOLEAN = { name: "`true` or `false`", kinds: ["boolean"] };
const INTEGER = { name: "a whole number", kinds: ["integer"] };
const SCALAR = { name: "a single value", kinds: ["string", "integer", "float", "boolean"] };
function text(check) {
    return { ...STRING, check: (value, spot) => check(value, spot) };
}
function also(shape, check) {
    return {
        ...shape,
        check(value, spot) {
            shape.check?.(value, spot);
            check(value, spot);
        },
    };
}
const filled = (shape) => also(shape, (value, spot) => {
    if ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(value))
        refuse(value, spot, "cannot be empty", "Fill it in, or remove it.");
});
const upTo = (length) => text((value, spot) => {
    if (value.text.length > length)
        refuse(value, spot, `is longer than ${length} characters`, "Shorten it.");
});
/** @param words Separated by spaces. The first `shown` of them are offered in messages. */
function oneOf(words, shown = Infinity) {
    const choices = words.split(" ");
    return text((value, spot) => {
        if (choices.includes(value.text))
            return;
        const guess = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .au)(value.text, choices) || `Use a value such as ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(choices.slice(0, shown).map(_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), "or")}.`;
        refuse(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value.text)}`, guess);
    });
}
const between = (min, max) => also(INTEGER, (value, spot) => {
    const { text: digits } = value;
    if (Number(digits) < min || Number(digits) > max)
        refuse(value, spot, `cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(digits)}`, `Use a number from ${min} to ${max}.`);
});
/** The first of the shapes that takes the value's kind checks it. */
function either(...shapes) {
    return {
        name: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)([...new Set(shapes.map(({ name }) => name))], "or"),
        kinds: shapes.flatMap(({ kinds }) => kinds),
        check: (value, spot) => shapes.find(({ kinds }) => kinds.includes(value.kind)).check?.(value, spot),
    };
}
const MAX_NESTING = 10;
const nestingOf = (value) => value.kind === "list" ? 1 + value.items.reduce((deepest, item) => Math.max(deepest, nestingOf(item)), 0) : 0;
/** @param nested Lists within the list, as anchors and `!reference` make them, count as their items. */
function list(item, { max = Infinity, nested = false } = {}) {
    return {
        name: "a list",
        kinds: ["list"],
        check(value, spot) {
            const items = nested ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_0__/* .flatten */ .Bq)(value) : value.items;
            if (items.length > max)
                refuse(value, spot, `has ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(items.length, "item")}, and GitLab allows ${max}`, "Remove some.");
            if (nested && nestingOf(value) > MAX_NESTING)
                refuse(value, spot, `nests lists more than ${MAX_NESTING} deep`, "Use fewer levels of anchors and `!reference`.");
            const label = `an item of ${spot.label}`;
            // Lists are never merged, so nothing unseen can add to their items.
            for (const each of items)
                apply(item, each, { ...spot, label, place: each, open: false });
        },
    };
}
const STRINGS = list(STRING);
const oneOrMore = (item) => either(item, list(item));


/***/ }),

/***/ 4998:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aI: () => (/* binding */ checkTopLevel),
/* harmony export */   f: () => (/* binding */ GLOBAL_KEYWORDS),
/* harmony export */   g0: () => (/* binding */ isTriggerJob),
/* harmony export */   j5: () => (/* binding */ GLOBAL_DEFAULTS)
/* harmony export */ });
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3627);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2844);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6635);
/* harmony import */ var _mappings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6875);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9473);
/* harmony import */ var _shapes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(838);







const MAX_NAME = 255;
const AUTO_CANCEL = (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({
    on_new_commit: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)("conservative interruptible none"),
    on_job_failure: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)("none all"),
});
/** The older spelling of defaults, at the top level. */
const GLOBAL_DEFAULTS = ["image", "services", "cache", "before_script", "after_script"];
const GLOBALS = new Map([
    ["stages", (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .STRING */ .An, { nested: true })],
    ["variables", _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .GLOBAL_VARIABLES */ ._K],
    ["default", (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)(_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULTS */ .zY)],
    [
        "workflow",
        (0,_mappings_js__WEBPACK_IMPORTED_MODULE_1__/* .keys */ .HP)({
            name: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .upTo */ .jB)(MAX_NAME),
            auto_cancel: AUTO_CANCEL,
            rules: (0,_job_js__WEBPACK_IMPORTED_MODULE_0__/* .rules */ .aO)({ when: (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .oneOf */ .yL)("always never"), auto_cancel: AUTO_CANCEL }),
        }),
    ],
    ...GLOBAL_DEFAULTS.map((name) => [name, _settings_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULTS */ .zY[name]]),
]);
const GLOBAL_KEYWORDS = [...GLOBALS.keys(), "include"];
const doesWork = (value) => ["script", "run", "trigger"].some((key) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(value, key));
function isTriggerJob(job) {
    const mirrorsPipeline = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(job, "needs")).some((need) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(need, "pipeline") && !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(need, "job"));
    return !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(job, "script") && !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(job, "run") && ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(job, "trigger") !== undefined || mirrorsPipeline);
}
function refuseStray({ key }, faults) {
    const name = key.text;
    const guess = name === "types" ? "stages" : (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .pA)(name, GLOBAL_KEYWORDS);
    let suggestion = "Give it a `script`, or start its name with a dot if it only holds things to reuse.";
    if (name === "spec")
        suggestion = "End the `spec` header with a `---` line, and put the jobs below it.";
    else if (guess !== undefined)
        suggestion = `Did you mean ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(guess)}?`;
    else if (Object.hasOwn(_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFAULTS */ .zY, name))
        suggestion = "To set it for every job, put it under `default`.";
    else if (_job_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB_KEYWORDS */ .XV.includes(name))
        suggestion = "Indent it under the job that it is for.";
    faults.add("invalid-job", key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is neither a top-level keyword nor a job with a \`script\`, \`run\` or \`trigger\`.`, suggestion);
}
function checkPublish({ key, value: job }, { faults, open }) {
    const [publish, pages] = [(0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(job, "publish"), (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(job, "pages")];
    if (!publish)
        return;
    if ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(pages, "publish"))
        faults.add("conflicting-keys", publish.key, "`publish` cannot be used together with `pages:publish`.", "Keep `pages:publish`.");
    else if (pages ? (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isFalse */ .Wu)(pages) : key.text !== "pages" && !open) {
        faults.add("missing-key", publish.key, "`publish` works only in a Pages job.", "Add `pages: true`, or remove `publish`.");
    }
}
/** Whether an entry is a job, if perhaps a faulty one, and not a misspelt keyword or loose data. */
function isMeantAsJob({ key, value }, open) {
    if (value.kind !== "mapping")
        return false;
    if (doesWork(value))
        return true;
    if (key.text === "spec" || (!open && (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .pA)(key.text, GLOBAL_KEYWORDS)))
        return false;
    const names = [...value.entries.keys()];
    return names.length === 0 ? open : names.some((name) => _job_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB_KEYWORDS */ .XV.includes(name) || (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .pA)(name, ["script"]));
}
function checkJob(entry, spot) {
    const { key, value } = entry;
    const { faults, open } = spot;
    if (key.kind !== "string")
        faults.add("invalid-job", key, `YAML does not read the job name ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(key.text)} as text.`, "Put it in quotes.");
    if (key.text.length > MAX_NAME)
        faults.add("invalid-job", key, `This job's name is longer than ${MAX_NAME} characters.`, "Shorten it.");
    const isTrigger = isTriggerJob(value);
    const isMisspelt = () => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(value).some((inner) => !_job_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB_KEYWORDS */ .XV.includes(inner.key.text) && (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .pA)(inner.key.text, ["script", "trigger"]));
    if (!doesWork(value) && !isTrigger && !open && !isMisspelt()) {
        faults.add("invalid-job", key, `The job ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(key.text)} has no \`script\`, \`run\` or \`trigger\`.`, "Add a `script`, or start its name with a dot if it is a base for other jobs.");
    }
    (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .apply */ .Bb)(isTrigger ? _job_js__WEBPACK_IMPORTED_MODULE_0__/* .TRIGGER_JOB */ .zI : _job_js__WEBPACK_IMPORTED_MODULE_0__/* .JOB */ .cJ, value, { ...spot, label: isTrigger ? "a trigger job" : "a job" });
    checkPublish(entry, spot);
}
/**
 * Checks every keyword of the merged configuration, and sorts out its jobs and the keys that are nothing.
 * @param mayLack Whether something that we have not seen may add to a top-level key.
 */
function checkTopLevel(config, mayLack, faults) {
    const jobs = [];
    const strays = [];
    for (const [name, entry] of config.entries) {
        const { key, value } = entry;
        const spot = { label: (0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name), place: key, faults, open: mayLack(name) };
        const shape = (name === "default" || name === "workflow") && doesWork(value) ? undefined : GLOBALS.get(name);
        if (shape) {
            if (value.kind !== "null")
                (0,_shapes_js__WEBPACK_IMPORTED_MODULE_3__/* .applyTo */ .sG)(shape, entry, spot);
        }
        else if (name.startsWith(".")) {
            if ((0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .isBlank */ .z3)(value) && !(spot.open && value.kind === "mapping"))
                faults.add("invalid-job", key, `The hidden key ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is empty.`, "Give it some content, or remove it.");
        }
        else if (isMeantAsJob(entry, spot.open)) {
            checkJob(entry, spot);
            jobs.push(entry);
        }
        else {
            if (value.kind !== "unknown")
                refuseStray(entry, faults);
            strays.push(name);
        }
    }
    for (const name of GLOBAL_DEFAULTS) {
        const entry = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .get */ .Jt)(config, "default", name) && (0,_config_values_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)(config, name);
        if (entry)
            faults.add("conflicting-keys", entry.key, `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .hD)(name)} is set both at the top level and under \`default\`.`, "Keep the one under `default`.");
    }
    return { jobs, strays };
}


/***/ }),

/***/ 7755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  my: () => (/* binding */ DEFAULT_STAGES),
  PT: () => (/* binding */ buildPipeline),
  WT: () => (/* binding */ isEdgeStage)
});

// EXTERNAL MODULE: ./build/core/nearest.js
var nearest = __webpack_require__(2732);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/values.js
var values = __webpack_require__(2844);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/config/extends.js


const MAX_LINKS = 11;
/** Merges each top-level mapping over its bases. `partial` names those with a base that could not be used. */
function applyExtends(config, open, merger, faults) {
    const extended = new Map();
    const partial = new Set();
    const names = [...config.entries.keys()];
    const baseFor = (link, chain) => {
        const name = (0,values/* textOf */.b6)(link);
        if (name === undefined)
            return undefined;
        const base = config.entries.get(name)?.value;
        const refuse = (why, suggestion) => faults.add("invalid-extends", link, `\`extends\` names ${(0,words/* quote */.hD)(name)}, ${why}.`, suggestion);
        if (!base) {
            return open
                ? undefined
                : refuse("which no file of the pipeline defines", faults.guess(name, names) || "Define it, or include the file that does.");
        }
        if (base.kind === "unknown")
            return undefined;
        if (base.kind !== "mapping")
            return refuse("which is not a mapping of job keywords", "To reuse a list or a text, use `!reference` or an anchor.");
        if (chain.includes(name))
            return refuse("which leads back here in a cycle", "Remove one `extends` of the cycle.");
        if (chain.length > MAX_LINKS)
            return refuse(`which makes a chain of more than ${MAX_LINKS} links`, "Fold some of the bases into one.");
        const merged = extend(name, base, chain);
        if (partial.has(name))
            partial.add(chain.at(-1));
        return merged;
    };
    const depths = new Map();
    const extend = (name, own, chain) => {
        const links = (0,values/* flatten */.Bq)((0,values/* get */.Jt)(own, "extends"));
        if (links.length === 0)
            return own;
        // A base is walked again only from deeper down, where it may pass the limit.
        if (extended.has(name) && (partial.has(name) || chain.length <= depths.get(name)))
            return extended.get(name);
        let merged = (0,values/* emptyMapping */.uk)(own);
        for (const link of links) {
            const base = baseFor(link, [...chain, name]);
            if (base)
                merged = merger.merge(merged, base);
            else
                partial.add(name);
        }
        merged = merger.merge(merged, own);
        extended.set(name, merged);
        depths.set(name, chain.length);
        return merged;
    };
    const entries = new Map();
    for (const [name, { key, value }] of config.entries) {
        entries.set(name, { key, value: value.kind === "mapping" ? extend(name, value, []) : value });
    }
    return { config: { ...config, entries }, partial };
}

// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/faults.js
var config_faults = __webpack_require__(6327);
// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/header.js
var keywords_header = __webpack_require__(1629);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/include.js
var keywords_include = __webpack_require__(7466);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/shapes.js
var shapes = __webpack_require__(838);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/documents.js
var documents = __webpack_require__(7954);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/core/re2.js
var re2 = __webpack_require__(3983);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/config/include-targets.js







const OWN_COMPONENT = /^\$\{?CI_SERVER_(?:FQDN|HOST)\}?\/\$\{?CI_PROJECT_PATH\}?\/([\w.-]+)@\$\{?CI_COMMIT_(?:SHA|REF_NAME)\}?$/;
const isYaml = (path) => /.\.ya?ml$/i.test(path);
function matchWildcard(patterns, { view, seen }) {
    for (const pattern of patterns) {
        const source = pattern.replace(/\*\*|[^\w/]/gu, (part) => part === "**" ? ".*" : part === "*" ? "[^/]*" : `\\x{${part.codePointAt(0).toString(16)}}`);
        const { regex } = (0,re2/* compileRe2 */.X)(`^${source}$`);
        const start = pattern.slice(0, pattern.indexOf("*"));
        const paths = view.paths().filter((path) => path.startsWith(start) && regex?.test(path));
        if (paths.length > 0)
            return paths.filter((path) => !seen.has(path)).map((path) => ({ path }));
    }
    return [];
}
function adviceForMissing(location, path, view) {
    const beside = (0,repo_view/* resolveInRepo */.c7)(external_node_path_.posix.dirname(location.file.path), path);
    if (beside !== undefined && view.has(beside))
        return `Paths start at the repository's root: write ${(0,words/* quote */.hD)(beside)}.`;
    const guess = (0,nearest/* nearest */.pA)(path, view.paths().filter(isYaml));
    return guess === undefined ? "Add the file, or remove the include." : `Did you mean ${(0,words/* quote */.hD)(guess)}?`;
}
function findLocal(location, rules, around) {
    const { view, faults, folders, alone } = around;
    if (location.vague || location.text.includes("$"))
        return [{ unread: location.text }];
    const path = location.text.replace(/^\/+/, "");
    const candidates = folders.flatMap((folder) => (0,repo_view/* resolveInRepo */.c7)(folder, path) ?? []);
    const isWildcard = path.includes("*");
    const found = isWildcard ? matchWildcard(candidates, around) : [{ path: candidates.find((each) => view.has(each)) }];
    const other = isWildcard ? found.find((each) => !isYaml(each.path))?.path : isYaml(path) ? undefined : path;
    if (other !== undefined) {
        const message = `The included file ${(0,words/* quote */.hD)(other)} does not end in \`.yml\` or \`.yaml\`.`;
        faults.add("invalid-include", location, message, "Include only files that have one of these endings.");
        return [{}];
    }
    if (isWildcard || found[0].path !== undefined)
        return found;
    if ((0,values/* flatten */.Bq)(rules).some((rule) => (0,values/* get */.Jt)(rule, "exists")))
        return [{}];
    const message = `The included file ${(0,words/* quote */.hD)(location.text)} does not exist${rules ? ", so the pipeline fails whenever these `rules` match" : ""}.`;
    faults.add("invalid-include", location, message, adviceForMissing(location, path, view), rules || alone ? { severity: "warning" } : {});
    return [{}];
}
function findComponent(location, { view, faults, folders }) {
    const name = OWN_COMPONENT.exec(location.text)?.[1];
    if (name === undefined)
        return [{ unread: location.text }];
    const paths = folders.flatMap((folder) => [`${name}.yml`, `${name}/template.yml`].map((file) => external_node_path_.posix.join(folder, "templates", file)));
    const path = paths.find((each) => view.has(each));
    if (path !== undefined)
        return [{ path }];
    const names = view.paths().flatMap((each) => /^templates\/([^/]+?)(?:\/template)?\.yml$/.exec(each)?.[1] ?? []);
    const suggestion = (0,nearest/* didYouMean */.au)(name, names) || `Add ${(0,words/* quote */.hD)(`templates/${name}.yml`)}.`;
    faults.add("invalid-include", location, `This project has no component ${(0,words/* quote */.hD)(name)}.`, suggestion);
    return [{}];
}
function find(item, around) {
    if (item.kind === "string")
        return /^https?:\/\//i.test(item.text) ? [{ unread: item.text }] : findLocal(item, undefined, around);
    if (item.kind !== "mapping")
        return [item.kind === "unknown" ? { unread: "an include that an input names" } : {}];
    const kinds = keywords_include/* INCLUDE_KINDS */.N3.filter((kind) => (0,values/* get */.Jt)(item, kind));
    if (kinds.length !== 1) {
        const message = `An include takes exactly one of ${(0,words/* listOf */.c3)(keywords_include/* INCLUDE_KINDS */.N3.map(words/* quote */.hD), "or")}, and this has ${(0,words/* listOf */.c3)(kinds.map(words/* quote */.hD)) || "none"}.`;
        around.faults.add("invalid-include", item, message, "Give each file a list item of its own, with one of these keys.");
        return [{}];
    }
    const location = (0,values/* get */.Jt)(item, kinds[0]);
    if (location.kind !== "string")
        return [{}];
    if (kinds[0] === "local")
        return findLocal(location, (0,values/* get */.Jt)(item, "rules"), around);
    if (kinds[0] === "component")
        return findComponent(location, around);
    const files = kinds[0] === "project" ? (0,values/* flatten */.Bq)((0,values/* get */.Jt)(item, "file")) : [location];
    return files.filter(values/* isScalar */.jn).map((file) => {
        if (!isYaml(file.text) && !/[$?]/.test(file.text)) {
            const message = `The included file ${(0,words/* quote */.hD)(file.text)} does not end in \`.yml\` or \`.yaml\`.`;
            around.faults.add("invalid-include", file, message, "Give the file's whole name.");
        }
        return { unread: file === location ? file.text : `${location.text}:${file.text}` };
    });
}
/** The files that the value of an `include` key asks for, in order. */
function targetsOf(include, around) {
    return (0,values/* flatten */.Bq)(include).flatMap((item) => {
        const rules = (0,values/* get */.Jt)(item, "rules");
        const canApply = (0,values/* flatten */.Bq)(rules).some((rule) => (0,values/* textOf */.b6)((0,values/* get */.Jt)(rule, "when")) !== "never");
        if (item.kind === "null" || (rules && !canApply))
            return [];
        const place = (0,values/* get */.Jt)(item, "local") ?? (0,values/* get */.Jt)(item, "component") ?? item;
        const common = { place, inputs: (0,values/* get */.Jt)(item, "inputs"), condition: rules && (0,values/* contentOf */.$E)(rules) };
        const found = find(item, around);
        // A `project` with no `file` is a fault, and still stands for something that we have not seen.
        return (found.length === 0 && (0,values/* get */.Jt)(item, "project") ? [{}] : found).map((each) => ({ ...common, ...each }));
    });
}

// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/inputs.js
var config_inputs = __webpack_require__(8643);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/merge.js
var merge = __webpack_require__(7824);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/config/interpolate.js





const MAX_EXPRESSION = 1024;
const MAX_TEXT = 1024 * 1024;
const MAX_FUNCTIONS = 3;
function lookUp(access, { inputs, complete, component }, at) {
    const [, context, name = "", rest = ""] = /^(\w+)\.([^.[]+)(.*)$/.exec(access) ?? [];
    if (context === "component") {
        if (component.includes(name))
            return (0,config_inputs/* vagueText */.cT)(access, at);
        return {
            why: `${(0,words/* quote */.hD)(name)} is not listed in \`spec:component\``,
            suggestion: "List it there. The fields are `name`, `sha`, `version` and `reference`.",
        };
    }
    if (context !== "inputs")
        return { why: "it names no input", suggestion: "Write it like `$[[ inputs.name ]]`." };
    let value = inputs.get(name) ?? (complete ? undefined : (0,values/* unknownAt */.aI)(at));
    if (!value) {
        const suggestion = (0,nearest/* didYouMean */.au)(name, [...inputs.keys()]) || "Declare it under `spec:inputs`.";
        return { why: `this file declares no input ${(0,words/* quote */.hD)(name)}`, suggestion };
    }
    for (const [step, index, key] of rest.matchAll(/\[(\d+)\]|\.([^.[]+)|./g)) {
        if (value.kind === "unknown")
            break;
        const item = value.kind === "list" && index ? value.items[Number(index)] : undefined;
        value = key === undefined ? item : (0,values/* get */.Jt)(value, key);
        if (!value)
            return { why: `the input has nothing at ${(0,words/* quote */.hD)(step)}`, suggestion: "Index only an array, from 0." };
    }
    return value;
}
function applyFunction(call, value) {
    const [truncate, from, length] = /^truncate\(\s*(\d+)\s*,\s*(\d+)\s*\)?$/.exec(call) ?? [];
    if (!truncate && call !== "expand_vars" && call !== "posix_escape") {
        return {
            why: `there is no function ${(0,words/* quote */.hD)(call)}`,
            suggestion: "Use `expand_vars`, `posix_escape` or `truncate(OFFSET, LENGTH)`.",
        };
    }
    if (value.kind === "unknown")
        return value;
    if (value.kind !== "string")
        return { why: `${(0,words/* quote */.hD)(call)} takes only a string`, suggestion: "Remove the function." };
    if (value.vague)
        return value;
    if (truncate)
        return { ...value, text: Array.from(value.text).splice(Number(from), Number(length)).join("") };
    if (call === "expand_vars")
        return { ...value, vague: value.text.includes("$") };
    return { ...value, text: value.text.replace(/[^\w.,:+/@\n-]/gu, "\\$&").replaceAll("\n", "'\n'") || "''" };
}
function evaluate(expression, scope, at) {
    const [access, ...calls] = expression.split("|").map((part) => part.trim());
    if (access.length > MAX_EXPRESSION)
        return { why: "it is longer than 1 KB", suggestion: "Shorten it." };
    if (calls.length > MAX_FUNCTIONS)
        return { why: "it has more than 3 functions", suggestion: "Use 3 at most." };
    let result = lookUp(access, scope, at);
    for (const call of calls)
        if (!("why" in result))
            result = applyFunction(call, result);
    return result;
}
/** Each `$[[ … ]]` that lies on one line, but for `$[[ matrix.… ]]`, which GitLab fills in later. */
function* blocksOf(text) {
    for (let close = text.indexOf("]]"), from = 0; close >= 0; close = text.indexOf("]]", from)) {
        if (/\[\d+$/.test(text.slice(Math.max(from, close - 9), close)) && text[close + 2] === "]")
            close++;
        const open = text.slice(from, close).lastIndexOf("$[[");
        const expression = text.slice(from + open + 3, close).trim();
        const isBlock = open >= 0 && expression.length > 1 && !/\n|^matrix\./.test(expression);
        if (isBlock)
            yield { start: from + open, end: close + 2, expression };
        from = close + 2;
    }
}
function interpolateText(scalar, scope, faults) {
    const { text } = scalar;
    if (scalar.kind !== "string" || !text.includes("$[["))
        return scalar;
    let [filled, copied, vague] = ["", 0, false];
    for (const { start, end, expression } of blocksOf(text)) {
        let value = evaluate(expression, scope, scalar);
        if ("why" in value) {
            faults.add("invalid-input", scalar, `${(0,words/* quote */.hD)(text.slice(start, end))} cannot be filled in: ${value.why}.`, value.suggestion);
            value = (0,values/* unknownAt */.aI)(scalar);
        }
        if (end - start === text.length)
            return (0,values/* isScalar */.jn)(value) ? { ...value, node: undefined } : value;
        if (value.kind === "unknown")
            value = (0,config_inputs/* vagueText */.cT)(expression, scalar);
        (0,merge/* measure */.xP)(value);
        filled += text.slice(copied, start) + ((0,values/* isScalar */.jn)(value) ? value.text : (0,values/* contentOf */.$E)(value));
        vague ||= (0,values/* isScalar */.jn)(value) && value.vague === true;
        copied = end;
        if (filled.length > MAX_TEXT)
            throw new merge/* TooLarge */.MF("has a string that inputs make longer than 1 MB");
    }
    return copied === 0 ? scalar : { ...scalar, text: filled + text.slice(copied), vague, node: undefined };
}
/** Fills in the keys and values of a file that has a header. A block that is a whole value keeps its input's type. */
function interpolate(body, scope, faults) {
    const fillKey = (key) => {
        const filled = interpolateText(key, scope, faults);
        if (filled === key)
            return key;
        return {
            ...key,
            node: undefined,
            ...((0,values/* isScalar */.jn)(filled) ? { text: filled.text, vague: filled.vague } : { vague: true }),
        };
    };
    const fill = (value) => {
        if (value.kind === "list")
            return { ...value, items: value.items.map(fill) };
        if (value.kind === "mapping")
            return fillMapping(value);
        if (value.kind !== "reference")
            return (0,values/* isScalar */.jn)(value) ? interpolateText(value, scope, faults) : value;
        const path = value.path.map((text) => fillKey({ ...value, kind: "string", text }));
        return path.some(({ vague }) => vague) ? (0,values/* unknownAt */.aI)(value) : { ...value, path: path.map(({ text }) => text) };
    };
    const fillMapping = (mapping) => {
        const entries = new Map();
        for (const entry of mapping.entries.values()) {
            const key = fillKey(entry.key);
            entries.set(key.text, { key, value: fill(entry.value) });
        }
        return { ...mapping, entries };
    };
    return fillMapping(body);
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/config/includes.js











const MAX_INCLUDES = 150;
/** Reads a file and all that it includes into one mapping. */
class Includer {
    merger = new merge/* Merger */.n();
    files = new Map();
    /** The includes that cannot be read offline. */
    unread = new Set();
    /** For each conditional include, its condition and those of the includes around it. */
    conditions = new Map();
    /** Something that we have not seen may add to the configuration. */
    open;
    /** The files that are merged after everything unseen, so that their values stand. */
    #final = new Set();
    #setting;
    #faults;
    #seen = new Set();
    #chain = [];
    #count = 0;
    constructor(setting, faults) {
        this.#setting = setting;
        this.#faults = faults;
        this.open = setting.alone;
    }
    isFinal({ file }) {
        return !this.#setting.alone && (!this.open || this.#final.has(file));
    }
    /** Absent when the file is empty or broken. */
    load(file, call, conditions = []) {
        const config = this.#register(file);
        if (!config.body)
            return undefined;
        const body = this.#withInputs(config, config.body, call);
        const include = (0,values/* get */.Jt)(body, "include");
        if (include)
            (0,merge/* measure */.xP)(include);
        (0,shapes/* checkShape */.eA)(keywords_include/* INCLUDES */.eq, include, "include", this.#faults);
        this.#chain.push(file.path);
        const included = this.includeAll(include, body, conditions);
        this.#chain.pop();
        this.#final.add(file);
        const entries = new Map(body.entries);
        entries.delete("include");
        return this.merger.merge(included, { ...body, entries });
    }
    includeAll(include, holder, around = []) {
        let merged = (0,values/* emptyMapping */.uk)(holder);
        for (const target of this.#targets(include)) {
            const { condition } = target;
            if (condition !== undefined && this.#setting.conditions?.includes(condition) === false)
                continue;
            const conditions = condition === undefined ? around : [...around, condition];
            if (condition !== undefined)
                this.conditions.set(conditions.join(), conditions);
            const file = this.#read(target);
            const content = file && this.load(file, target, conditions);
            if (content)
                merged = this.merger.merge(merged, content);
            else {
                this.open = true;
                this.#final.clear();
            }
        }
        return merged;
    }
    #register(file) {
        const config = (0,documents/* readConfigFile */.R)(file);
        if (!this.files.has(file.path))
            for (const fault of config.faults.found)
                this.#faults.found.push(fault);
        this.files.set(file.path, config);
        this.#seen.add(file.path);
        return config;
    }
    #targets(include) {
        const targets = targetsOf(include, { ...this.#setting, faults: this.#faults, seen: this.#seen });
        for (const { path } of targets)
            if (path !== undefined)
                this.#seen.add(path);
        return targets;
    }
    #read({ path, unread, place }) {
        const refuse = (why, suggestion) => this.#faults.add("invalid-include", place, `The included file ${(0,words/* quote */.hD)(path)} ${why}.`, suggestion);
        if (++this.#count === MAX_INCLUDES + 1) {
            const message = `The pipeline includes more than ${MAX_INCLUDES} files, GitLab's default limit.`;
            this.#faults.add("limit-exceeded", place, message, "Merge some of them, or include each only once.");
        }
        if (unread !== undefined)
            this.unread.add(unread);
        if (path === undefined || this.#count > MAX_INCLUDES)
            return undefined;
        if (this.#chain.includes(path))
            return refuse("includes itself through this line", "Remove one include of the loop.");
        try {
            const file = this.#setting.view.read(path);
            const config = file && (0,documents/* readConfigFile */.R)(file);
            return config?.body || config?.broken
                ? file
                : refuse("is empty", "Put a job or a keyword in it, or remove the include.");
        }
        catch (error) {
            if (!(error instanceof errors/* UnreadableFile */.ie))
                throw error;
            return refuse(`cannot be read, because ${(0,errors/* messageOf */.bD)(error)}`, "Mend it, or remove the include.");
        }
    }
    /** The header's own inputs and those of its `spec:include`. */
    #declaredInputs(spec) {
        const declared = new Map();
        const declare = (holder) => {
            for (const input of (0,values/* entriesOf */.Mc)((0,values/* get */.Jt)(holder, "inputs"))) {
                const { key } = input;
                if (declared.has(key.text)) {
                    this.#faults.add("invalid-input", key, `The input ${(0,words/* quote */.hD)(key.text)} is declared twice.`, "Keep one of the two.");
                }
                declared.set(key.text, input);
            }
        };
        let complete = true;
        for (const target of this.#targets((0,values/* get */.Jt)(spec, "include"))) {
            const file = this.#read(target);
            const body = file && this.#register(file).body;
            (0,shapes/* checkShape */.eA)(keywords_header/* INPUTS_FILE */.n6, body, "a file of inputs", this.#faults);
            complete &&= body !== undefined;
            declare(body);
        }
        declare(spec);
        return { declared: [...declared.values()], complete };
    }
    #withInputs({ header }, body, call) {
        if (!header) {
            const [given] = (0,values/* entriesOf */.Mc)(call?.inputs);
            const message = "The included file has no `spec` header, so it takes no inputs.";
            if (given)
                this.#faults.add("invalid-input", given.key, message, "Remove `inputs`, or declare them in that file.");
            return body;
        }
        (0,shapes/* checkShape */.eA)(keywords_header/* HEADER */.El, header, "the header", this.#faults);
        const spec = (0,values/* get */.Jt)(header, "spec");
        const { declared, complete } = this.#declaredInputs(spec);
        if (complete)
            (0,keywords_header/* checkInputRules */.S2)(declared, this.#faults);
        const inputs = (0,config_inputs/* bindInputs */.Vp)(declared, call, complete, this.#faults);
        const component = (0,values/* stringsOf */.iw)((0,values/* get */.Jt)(spec, "component")).map(({ text }) => text);
        return interpolate(body, { inputs, complete, component }, this.#faults);
    }
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/config/references.js



/** @param mayLack Whether something that we have not seen may supply what is missing under a top-level key. */
function resolveReferences(config, mayLack, faults) {
    const resolved = new Map();
    const underWay = new Set();
    const refuse = (reference, why, suggestion) => {
        faults.add("invalid-reference", reference, `${(0,words/* quote */.hD)((0,values/* contentOf */.$E)(reference))} ${why}.`, suggestion);
        return (0,values/* unknownAt */.aI)(reference);
    };
    const follow = (reference, depth) => {
        if (underWay.has(reference))
            return refuse(reference, "leads back to itself in a cycle", "Point it at another key.");
        let target = config;
        for (const key of reference.path) {
            if (target.kind === "unknown")
                return (0,values/* unknownAt */.aI)(reference);
            if (target.kind === "reference")
                return refuse(reference, "passes through another `!reference`", "Point it at the key that holds the value.");
            const entries = target.kind === "mapping" ? target.entries : new Map();
            const next = entries.get(key)?.value;
            if (!next && mayLack(reference.path[0]))
                return (0,values/* unknownAt */.aI)(reference);
            if (!next)
                return refuse(reference, `finds no key ${(0,words/* quote */.hD)(key)}`, faults.guess(key, [...entries.keys()]) || "Define it, or include the file that does.");
            target = next;
        }
        if (target.kind === "null" || (0,values/* isFalse */.Wu)(target))
            return refuse(reference, "finds an empty or false value, which GitLab takes for a missing one", "Write the value out here.");
        underWay.add(reference);
        const value = resolve(target, depth + 1);
        underWay.delete(reference);
        // A list or mapping that does not fit here is this line's fault; what is inside it keeps its own place.
        return (0,values/* isScalar */.jn)(value) ? value : { ...value, ...(0,values/* placeOf */.$t)(reference) };
    };
    const resolveMapping = (mapping, depth) => {
        const entries = new Map();
        for (const [name, { key, value }] of mapping.entries)
            entries.set(name, { key, value: resolve(value, depth + 1) });
        return { ...mapping, entries };
    };
    const resolve = (value, depth) => {
        if ((0,values/* isScalar */.jn)(value) || value.kind === "unknown")
            return value;
        (0,merge/* refuseDepth */.ko)(depth);
        let result = resolved.get(value);
        if (result)
            return result;
        if (value.kind === "reference")
            result = follow(value, depth);
        else if (value.kind === "mapping")
            result = resolveMapping(value, depth);
        else
            result = { ...value, items: value.items.map((item) => resolve(item, depth + 1)) };
        resolved.set(value, result);
        return result;
    };
    return resolveMapping(config, 0);
}

// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/settings.js
var settings = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/keywords/top-level.js
var top_level = __webpack_require__(4998);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/instances.js
var model_instances = __webpack_require__(5967);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/model/build.js










const DEFAULT_STAGES = ["build", "test", "deploy"];
const isEdgeStage = (stage) => stage === ".pre" || stage === ".post";
function withDefaults(job, config) {
    const inherit = (0,values/* get */.Jt)(job, "inherit", "default");
    if ((0,values/* isFalse */.Wu)(inherit) || (0,top_level/* isTriggerJob */.g0)(job))
        return job;
    const names = inherit?.kind === "list" ? (0,values/* stringsOf */.iw)(inherit).map(({ text }) => text) : Object.keys(settings/* DEFAULTS */.zY);
    const entries = new Map(job.entries);
    for (const name of names) {
        const global = top_level/* GLOBAL_DEFAULTS */.j5.some((each) => each === name) ? (0,values/* entryAt */._f)(config, name) : undefined;
        const entry = (0,values/* entryAt */._f)(job, name) ?? (0,values/* entryAt */._f)((0,values/* get */.Jt)(config, "default"), name) ?? global;
        if (entry)
            entries.set(name, entry);
    }
    return { ...job, entries };
}
/** Everything after the includes, in GitLab's order. */
function complete(written, includer, faults) {
    const open = includer.open || [...written.entries.values()].some(({ key }) => key.vague);
    const extended = applyExtends(written, open, includer.merger, faults);
    const mayLack = (name) => open || extended.partial.has(name);
    const config = resolveReferences(extended.config, mayLack, faults);
    (0,merge/* measure */.xP)(config);
    const topLevel = (0,top_level/* checkTopLevel */.aI)(config, mayLack, faults);
    const jobs = topLevel.jobs.map(({ key, value }) => {
        const name = key.text;
        const stage = (0,values/* get */.Jt)(value, "stage");
        const partial = extended.partial.has(name) || (open && !["script", "run", "trigger"].some((each) => (0,values/* get */.Jt)(value, each)));
        const instances = (0,model_instances/* instancesOf */.s)(name, (0,values/* get */.Jt)(value, "parallel"));
        const isStageMisspelt = () => [...value.entries.keys()].some((each) => (0,nearest/* nearest */.pA)(each, ["stage"]));
        const stageKnown = stage
            ? (0,values/* textOf */.b6)(stage) !== undefined && includer.isFinal(stage) && (!partial || (0,values/* get */.Jt)(written, name, "stage") === stage)
            : !mayLack(name) && !isStageMisspelt();
        return {
            name,
            key,
            config: withDefaults(value, config),
            partial,
            stage: (0,values/* isScalar */.jn)(stage) ? stage.text : "test",
            stageKnown,
            instances: instances ?? (0,model_instances/* single */.J)(name),
            instancesKnown: instances !== undefined,
        };
    });
    const declared = (0,values/* get */.Jt)(config, "stages");
    const named = declared
        ? (0,values/* flatten */.Bq)(declared)
            .filter(values/* isScalar */.jn)
            .map(({ text }) => text)
        : DEFAULT_STAGES;
    const stagesKnown = declared
        ? declared.kind === "list" && includer.isFinal(declared) && (0,values/* stringsOf */.iw)(declared).length === (0,values/* flatten */.Bq)(declared).length
        : !open && !topLevel.strays.some((name) => (0,nearest/* nearest */.pA)(name, ["stages", "types"]));
    const stages = [".pre", ...new Set(named.filter((stage) => !isEdgeStage(stage))), ".post"];
    return { config, jobs, stages, stagesKnown, open, hasStrays: topLevel.strays.length > 0 };
}
function assemble(place, include, includer, faults) {
    try {
        const written = include ? includer.includeAll(include, include) : includer.load(place.file);
        if (includer.files.get(place.file.path)?.broken)
            return undefined;
        return complete(written ?? (0,values/* emptyMapping */.uk)(place), includer, faults);
    }
    catch (error) {
        if (!(error instanceof merge/* TooLarge */.MF))
            throw error;
        const message = `This pipeline could not be checked: it ${error.message}.`;
        return faults.add("yaml-syntax", place, message, "Look for anchors, inputs or `!reference` tags that multiply each other.");
    }
}
/** The pipeline that begins in `place.file`, or the child pipeline of the `include` that is written there. */
function buildPipeline(place, setting, include) {
    const faults = new config_faults/* Faults */.C();
    const includer = new Includer(setting, faults);
    const nothing = {
        config: (0,values/* emptyMapping */.uk)(place),
        jobs: [],
        stages: [],
        stagesKnown: false,
        open: true,
        hasStrays: false,
    };
    const { hasStrays, ...built } = assemble(place, include, includer, faults) ?? nothing;
    if (built.jobs.length === 0 && !built.open && !hasStrays) {
        const suggestion = "Add a job with a `script`. One whose name starts with a dot does not count.";
        faults.add("invalid-job", place, `This ${include ? "child " : ""}pipeline has no job.`, suggestion);
    }
    const byName = new Map();
    for (const job of built.jobs)
        for (const { name } of [job, ...job.instances])
            byName.set(name, job);
    return {
        ...built,
        place,
        role: setting.alone ? "fragment" : include ? "child" : "whole",
        files: [...includer.files.values()],
        byName,
        unread: [...includer.unread],
        conditions: [...includer.conditions.values()],
        faults,
    };
}


/***/ }),

/***/ 2308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ findCycles)
/* harmony export */ });
/** The cycles that a depth-first search closes, each as its nodes in order. No two share a node. */
function findCycles(nodes, successors) {
    const cycles = [];
    const done = new Set();
    /** The place in `path` of each node that is on it. */
    const depths = new Map();
    const path = [];
    const enter = (node) => {
        depths.set(node, path.length);
        path.push({ node, next: successors(node).values() });
    };
    const leaveFrom = (depth) => path.splice(depth).map(({ node }) => {
        depths.delete(node);
        done.add(node);
        return node;
    });
    for (const start of nodes) {
        if (!done.has(start))
            enter(start);
        while (path.length > 0) {
            const step = path.at(-1).next.next();
            if (step.done)
                leaveFrom(path.length - 1);
            else if (depths.has(step.value))
                cycles.push(leaveFrom(depths.get(step.value)));
            else if (!done.has(step.value))
                enter(step.value);
        }
    }
    return cycles;
}


/***/ }),

/***/ 5967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ single),
/* harmony export */   s: () => (/* binding */ instancesOf)
/* harmony export */ });
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2844);
/* harmony import */ var _keywords_job_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6635);


const NO_VARIABLES = new Map();
const single = (name) => [{ name, variables: NO_VARIABLES }];
/** The jobs that `parallel` makes, or `undefined` when that cannot be told. */
function instancesOf(name, parallel) {
    if (!parallel)
        return single(name);
    const matrix = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(parallel, "matrix");
    const total = parallel.kind === "integer" ? Number(parallel.text) : (0,_keywords_job_js__WEBPACK_IMPORTED_MODULE_0__/* .matrixSize */ .H1)(matrix);
    if (!(total >= 1 && total <= _keywords_job_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_PARALLEL */ .Fu))
        return undefined;
    if (!matrix)
        return Array.from({ length: total }, (_, index) => single(`${name} ${index + 1}/${total}`)).flat();
    const instances = [];
    for (const row of (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)(matrix)) {
        if (row.kind !== "mapping")
            return undefined;
        if ((0,_keywords_job_js__WEBPACK_IMPORTED_MODULE_0__/* .matrixSize */ .H1)(row) === 0)
            continue;
        let combinations = [[]];
        for (const { key, value } of (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(row)) {
            const choices = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)(value);
            if (!choices.every(_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn) || choices.some(({ vague }) => vague))
                return undefined;
            if (choices.length === 1)
                for (const earlier of combinations)
                    earlier.push([key.text, choices[0]]);
            else
                combinations = combinations.flatMap((earlier) => choices.map((choice) => [...earlier, [key.text, choice]]));
        }
        for (const pairs of combinations) {
            instances.push({ name: `${name}: [${pairs.map(([, { text }]) => text).join(", ")}]`, variables: new Map(pairs) });
        }
    }
    return instances;
}


/***/ }),

/***/ 6814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hN: () => (/* binding */ needsOf),
/* harmony export */   tB: () => (/* binding */ matrixExpressions),
/* harmony export */   tw: () => (/* binding */ ruleNeedsOf),
/* harmony export */   x7: () => (/* binding */ MAX_NEEDS)
/* harmony export */ });
/* unused harmony export readNeeds */
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2844);
/* harmony import */ var _instances_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5967);


const MAX_NEEDS = 50;
const MATRIX_EXPRESSION = /\$\[\[\s*matrix\.([\w-]+)\s*\]\]/g;
/** Each `$[[ matrix.NAME ]]` in a value. */
function matrixExpressions(value) {
    return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)(value).flatMap((item) => {
        if (item.kind === "mapping")
            return [...item.entries.values()].flatMap((entry) => matrixExpressions(entry.value));
        return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item)
            ? [...item.text.matchAll(MATRIX_EXPRESSION)].map((match) => ({ scalar: item, name: match[1] }))
            : [];
    });
}
/** @param instance Gives the values of `$[[ matrix.NAME ]]`. */
function readNeeds(needs, { byName }, instance) {
    const fill = (text) => text.replace(MATRIX_EXPRESSION, (whole, name) => instance?.variables.get(name)?.text ?? whole);
    return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)(needs).flatMap((item) => {
        const written = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .shortOrLong */ .AQ)(item, "job");
        if (written?.kind !== "string" || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(written) === undefined || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(item, "project") || (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(item, "pipeline"))
            return [];
        const name = fill(written.text);
        const job = byName.get(name);
        const parallel = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(item, "parallel");
        let names = [name];
        if (job?.name === name && (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(job.config, "parallel")) {
            names = ((parallel?.kind === "mapping" ? (0,_instances_js__WEBPACK_IMPORTED_MODULE_0__/* .instancesOf */ .s)(name, parallel) : job.instances) ?? []).map((each) => fill(each.name));
        }
        const optional = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(item, "optional");
        return [
            {
                written,
                optional: optional !== undefined && !(0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .isFalse */ .Wu)(optional),
                job,
                names: names.filter((each) => !each.includes("$[[")),
            },
        ];
    });
}
const known = new WeakMap();
/** The job's own needs: one list for all its instances, or one for each where the matrix makes them differ. */
function needsOf(job, pipeline) {
    if (!known.has(job)) {
        const needs = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(job.config, "needs");
        const instances = matrixExpressions(needs).length > 0 ? job.instances : [undefined];
        known.set(job, instances.map((instance) => readNeeds(needs, pipeline, instance)));
    }
    return known.get(job);
}
/** The lists that take the place of `needs` when a rule matches. */
function ruleNeedsOf(job, pipeline) {
    return (0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(job.config, "rules")).map((rule) => readNeeds((0,_config_values_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(rule, "needs"), pipeline));
}


/***/ }),

/***/ 4044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ ownerOf),
/* harmony export */   m: () => (/* binding */ PIPELINE_FILE)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7976);
/* harmony import */ var _detect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(206);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3974);




const PIPELINE_FILE = ".gitlab-ci.yml";
function* candidatesFor(path, known) {
    const above = [];
    for (let folder = path; folder !== "."; above.unshift(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, PIPELINE_FILE)))
        folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder);
    yield* above;
    // Two pipelines that include each other must not both give way, so a pipeline is owned only from above.
    if (!(0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isPipelinePath */ .AB)(path))
        yield* known().filter((other) => (0,_detect_js__WEBPACK_IMPORTED_MODULE_2__/* .isPipelinePath */ .AB)(other) && !above.includes(other));
}
/**
 * The project that includes or triggers the file at `path`, if there is one.
 * @param known The repository's GitLab CI files, asked for only when no pipeline above the file has it.
 */
function ownerOf(path, view, known) {
    for (const candidate of candidatesFor(path, known)) {
        const file = candidate !== path && view.has(candidate) ? (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRead */ .o_)(view, candidate) : undefined;
        const project = file && (0,_project_js__WEBPACK_IMPORTED_MODULE_3__/* .readProject */ .W)(file, view);
        if (project?.paths.has(path))
            return project;
    }
    return undefined;
}


/***/ }),

/***/ 3974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ readProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7976);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2844);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7755);




const MAX_CHILD_DEPTH = 2;
const MAX_PIPELINES = 300;
function buildProject(file, view, alone) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file.path);
    // A file below the root may be the root of a project of its own, as an example is.
    const folders = folder === "." ? ["."] : alone ? [".", folder, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder)] : [folder, "."];
    const pipelines = [];
    const triggered = new Set();
    const add = (place, include, depth) => {
        const setting = { view, folders, alone };
        const pipeline = (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .buildPipeline */ .PT)(place, setting, include);
        pipelines.push({ pipeline, under: (conditions) => (0,_build_js__WEBPACK_IMPORTED_MODULE_2__/* .buildPipeline */ .PT)(place, { ...setting, conditions }, include) });
        for (const { config } of depth < MAX_CHILD_DEPTH ? pipeline.jobs : []) {
            const child = (0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .get */ .Jt)(config, "trigger", "include");
            const isNew = child && triggered.size < triggered.add((0,_config_values_js__WEBPACK_IMPORTED_MODULE_3__/* .contentOf */ .$E)(child)).size;
            if (isNew && pipelines.length < MAX_PIPELINES)
                add(child, child, depth + 1);
            else if (isNew)
                pipeline.unread.push(`child pipelines past the first ${MAX_PIPELINES}`);
        }
    };
    add({ file, at: file.lineRange(1) }, undefined, 0);
    const paths = pipelines.flatMap(({ pipeline }) => pipeline.files.map((config) => config.file.path));
    return { pipelines, paths: new Set(paths) };
}
const built = new WeakMap();
/**
 * Every included file asks for its project, so a project is kept with what it asked of the view. Asking again proves
 * that it still holds, and lets the caller's view note what the result depends on.
 * @param alone The file is a template or a fragment, which the pipeline that uses it may add to.
 */
function readProject(file, view, alone = false) {
    const earlier = built.get(file);
    if (earlier?.alone === alone && earlier.answers.every(([ask, answer]) => ask(view) === answer))
        return earlier.project;
    const answers = new Map();
    const note = (name, ask) => void answers.set(name, [ask, ask(view)]);
    const noting = {
        paths: () => (note("paths", (other) => other.paths()), view.paths()),
        has: (path) => (note(`has ${path}`, (other) => other.has(path)), view.has(path)),
        read: (path) => (note(`read ${path}`, (other) => (0,_core_repo_view_js__WEBPACK_IMPORTED_MODULE_1__/* .tryRead */ .o_)(other, path)), view.read(path)),
        hasFolder: (path) => view.hasFolder(path),
    };
    const project = buildProject(file, noting, alone);
    built.set(file, { project, alone, answers: [...answers.values()] });
    return project;
}


/***/ })

};
