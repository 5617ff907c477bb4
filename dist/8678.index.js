export const id = 8678;
export const ids = [8678];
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

/***/ 8678:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dockerfileLinter: () => (/* binding */ dockerfileLinter)
});

// EXTERNAL MODULE: ./build/core/lint/linter.js
var linter = __webpack_require__(122);
;// CONCATENATED MODULE: ./build/core/text/search.js
/** The index of the last item at or before `offset`, or -1. The items must be in ascending order. */
function lastAtOrBefore(items, offset, offsetOf) {
    let low = -1;
    let high = items.length - 1;
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (offsetOf(items[middle]) <= offset)
            low = middle;
        else
            high = middle - 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/check-options.js
/** Reads the value of `# check=`, which the builder cuts at its first blank. */
function readCheckOptions(value) {
    const options = { skip: [], fails: false };
    for (const part of value.split(" ")[0].split(";")) {
        const [, key, given = ""] = /^(\w+)=(.*)$/.exec(part) ?? [];
        if (key === "skip")
            options.skip = given.split(",");
        else if (key === "error" && /^(?:[01tf]|true|false)$/i.test(given))
            options.fails = /^[1t]/i.test(given);
        else if (key !== "experimental")
            options.invalid ??= part;
    }
    return options;
}
/** BuildKit's checks have names in CamelCase, where hadolint's and ShellCheck's have numbers. */
const isBuildCheck = (alias) => !/\d/.test(alias);

// EXTERNAL MODULE: ./build/core/words.js
var core_words = __webpack_require__(3627);
;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/patterns.js
/** Longer texts are not worked out, as every stretch of them would be tried. */
const MAX_LENGTH = 200;
/** Every length at which `pattern`, with `*`, `?` and backslash escapes, matches the start of `text`; shortest first. */
function matchLengths(text, pattern) {
    let lengths = [0];
    for (let at = 0; at < pattern.length && lengths.length > 0; at++) {
        const shortest = lengths[0];
        if (pattern[at] === "*")
            lengths = Array.from({ length: text.length - shortest + 1 }, (_, extra) => shortest + extra);
        else {
            const wanted = pattern[at] === "?" ? undefined : pattern[at] === "\\" ? pattern[++at] : pattern[at];
            lengths = lengths
                .filter((n) => n < text.length && (wanted === undefined || text[n] === wanted))
                .map((n) => n + 1);
        }
    }
    return lengths;
}
const isTooLong = (...texts) => texts.some((text) => text.length > MAX_LENGTH);
const reversed = (text, unit = /[^]/g) => (text.match(unit) ?? []).toReversed().join("");
/** `${v#pattern}`, `${v%pattern}` and their doubled, greedy forms. */
function trimPattern(value, pattern, side, greedy) {
    if (isTooLong(value, pattern))
        return undefined;
    const lengths = side === "start" ? matchLengths(value, pattern) : matchLengths(reversed(value), reversed(pattern, /\\?[^]/g));
    const length = lengths.at(greedy ? -1 : 0) ?? 0;
    return side === "start" ? value.slice(length) : value.slice(0, value.length - length);
}
/** `${v/pattern/replacement}`, and with `all`, `${v//pattern/replacement}`. */
function replacePattern(value, pattern, replacement, all) {
    if (isTooLong(value, pattern, replacement) || pattern.split("*").length > 3)
        return undefined;
    let replaced = "";
    for (let at = 0; at < value.length;) {
        const length = matchLengths(value.slice(at), pattern).at(-1);
        replaced += length ? replacement : value[at];
        at += length || 1;
        if (length && !all)
            return replaced + value.slice(at);
    }
    return replaced;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/expand.js


const MAX_NESTING = 50;
/** `ENV A=$A$A` doubles a value with every line, so a long one counts as unknown. */
const MAX_VALUE = 8192;
const NAME = /\d+|[@*#?$!-]|[\p{L}\p{Nd}_]*/uy;
class Refusal extends Error {
}
class Expander {
    result = { value: "", known: true, reads: [] };
    #text;
    #escape;
    #lookup;
    #at = 0;
    #depth = 0;
    constructor(text, escape, lookup) {
        this.#text = text;
        this.#escape = escape;
        this.#lookup = lookup;
    }
    /** Reads past `stop`, or to the end. */
    until(stop, keepsEscapes = false) {
        let value = "";
        while (this.#at < this.#text.length) {
            const character = this.#text[this.#at++];
            if (character === stop)
                return value;
            if (character === "$")
                value += this.#dollar();
            else if (character === "'")
                value += this.#singleQuoted();
            else if (character === '"')
                value += this.#doubleQuoted();
            else if (character === this.#escape)
                value += (keepsEscapes ? character : "") + (this.#text[this.#at++] ?? "");
            else
                value += character;
        }
        if (stop)
            throw new Refusal(`a \`\${\` lacks its ${(0,core_words/* quote */.hD)(stop)}`);
        return value;
    }
    #singleQuoted() {
        const start = this.#at;
        this.#at = this.#text.indexOf("'", start) + 1;
        if (this.#at === 0)
            throw new Refusal("a single quote is never closed");
        return this.#text.slice(start, this.#at - 1);
    }
    #doubleQuoted() {
        let value = "";
        while (this.#at < this.#text.length) {
            const character = this.#text[this.#at++];
            if (character === '"')
                return value;
            const escapes = character === this.#escape && ['"', "$", this.#escape].includes(this.#text[this.#at]);
            value += character === "$" ? this.#dollar() : escapes ? this.#text[this.#at++] : character;
        }
        throw new Refusal("a double quote is never closed");
    }
    #name() {
        NAME.lastIndex = this.#at;
        const name = NAME.exec(this.#text)?.[0] ?? "";
        this.#at += name.length;
        return name;
    }
    #take(character) {
        const found = this.#text[this.#at] === character;
        if (found)
            this.#at++;
        return found;
    }
    #read(name, hasFallback = false) {
        const variable = this.#lookup(name);
        this.result.reads.push({ name, declared: variable !== undefined, hasFallback });
        const value = variable?.value;
        if (value === undefined ? !hasFallback : !variable?.known)
            this.result.known = false;
        return value;
    }
    #dollar() {
        if (!this.#take("{")) {
            const name = this.#name();
            return name === "" ? "$" : (this.#read(name) ?? "");
        }
        if (/^[{}:]?$/.test(this.#text[this.#at] ?? ""))
            throw new Refusal("a `${` is not followed by a name");
        if (++this.#depth > MAX_NESTING)
            throw new RangeError("nested too deeply");
        const name = this.#name();
        const value = this.#take("}") ? (this.#read(name) ?? "") : this.#modified(name);
        this.#depth--;
        return value;
    }
    #modified(name) {
        const colon = this.#take(":");
        const operator = this.#text[this.#at++];
        if (operator === undefined)
            throw new Refusal("a `${` lacks its `}`");
        if ("-+?".includes(operator)) {
            const value = this.#read(name, operator !== "?");
            const word = this.until("}");
            const isSet = value !== undefined && !(colon && value === "");
            return operator === "+" ? (isSet ? word : "") : isSet ? value : operator === "-" ? word : "";
        }
        if (colon || !"#%/".includes(operator)) {
            throw new Refusal(`Docker has no ${(0,core_words/* quote */.hD)(`\${name${colon ? ":" : ""}${operator}…}`)} form`);
        }
        const doubled = this.#take(operator);
        const value = this.#read(name) ?? "";
        const changed = operator === "/"
            ? replacePattern(value, this.until("/", true), this.until("}", true), doubled)
            : trimPattern(value, this.until("}", true), operator === "#" ? "start" : "end", doubled);
        if (changed === undefined)
            this.result.known = false;
        return changed ?? "";
    }
}
/** Expands one word as the builder does for every instruction but RUN, CMD and ENTRYPOINT. */
function expand(text, escape, lookup) {
    if (!/[$"'\\`]/.test(text))
        return { value: text, known: true, reads: [] };
    const expander = new Expander(text, escape, lookup);
    const unknown = () => ({ ...expander.result, known: false });
    try {
        const value = expander.until();
        return value.length > MAX_VALUE && expander.result.reads.length > 0 ? unknown() : { ...expander.result, value };
    }
    catch (error) {
        if (error instanceof Refusal)
            return { ...unknown(), error: error.message };
        if (error instanceof RangeError)
            return unknown();
        throw error;
    }
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/words.js
const isBlank = (character) => character === " " || (character >= "\t" && character <= "\r");
function splitAtBlanks(line) {
    return [...line.text.matchAll(/[^\t-\r ]+/g)].map(({ index, 0: word }) => line.token(index, index + word.length));
}
function skipBlanks(text, from) {
    let at = from;
    while (at < text.length && isBlank(text[at]))
        at++;
    return at;
}
/** Where the word that begins at `from` ends, given that quotes and escapes protect blanks. */
function scanWord(text, from, escape) {
    let quote = "";
    let at = from;
    for (; at < text.length && (quote || !isBlank(text[at])); at++) {
        const character = text[at];
        if (character === escape && quote !== "'")
            at++;
        else if (character === quote)
            quote = "";
        else if (!quote && (character === '"' || character === "'"))
            quote = character;
    }
    return { end: Math.min(at, text.length), closed: !quote };
}
/** The offsets of each word, as ENV, LABEL and ARG split them. */
function quotedWords(text, escape) {
    const words = [];
    for (let at = skipBlanks(text, 0); at < text.length;) {
        const { end } = scanWord(text, at, escape);
        words.push([at, end]);
        at = skipBlanks(text, end);
    }
    return words;
}
/** Takes the leading `--name=value` words from `from` on. They lose their quotes and escapes. */
function readFlags(line, from, escape) {
    const { text } = line;
    const flags = [];
    let at = skipBlanks(text, from);
    while (text.startsWith("--", at)) {
        const start = at;
        let word = "";
        for (let quote = ""; at < text.length && (quote || !isBlank(text[at])); at++) {
            const character = text[at];
            if (character === quote)
                quote = "";
            else if (!quote && (character === '"' || character === "'"))
                quote = character;
            else
                word += character === escape ? (text[++at] ?? "") : character;
        }
        at = Math.min(at, text.length);
        if (word === "--")
            break;
        const equals = word.indexOf("=");
        const [name, value] = equals < 0 ? [word.slice(2)] : [word.slice(2, equals), word.slice(equals + 1)];
        flags.push({ ...line.range(start, at), text: word, name, value });
        at = skipBlanks(text, at);
    }
    return { flags, end: at };
}
/** The strings of a JSON array; `mixed` when it holds anything else; `undefined` when it is no JSON array. */
function readJsonArray(line) {
    const { text } = line;
    if (!text.startsWith("[") || !text.endsWith("]"))
        return undefined;
    let items;
    try {
        items = JSON.parse(text);
    }
    catch {
        return undefined;
    }
    if (!items.every((item) => typeof item === "string"))
        return "mixed";
    let at = 0;
    return items.map((item) => {
        const start = text.indexOf('"', at);
        for (at = start + 1; text[at] !== '"'; at++)
            if (text[at] === "\\")
                at++;
        return { ...line.range(start, ++at), text: item };
    });
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/heredocs.js


const TAKES_HEREDOCS = new Set(["RUN", "COPY", "ADD"]);
const OPENER = /^\d*<<(-?)([^<]+)$/;
const opensHeredoc = (word) => OPENER.test(word);
const countQuotes = (text) => text.replace(/[^"']/g, "").length;
/** The heredocs that a line opens. Each must be a word of its own, and a backslash escapes whatever the file's escape. */
function findOpeners({ keyword, json }, line) {
    const { text } = line;
    if (json || !TAKES_HEREDOCS.has(keyword) || !text.includes("<<"))
        return [];
    const openers = [];
    for (let at = skipBlanks(text, 0); at < text.length;) {
        let { end, closed } = scanWord(text, at, "\\");
        while (closed && end < text.length && text.endsWith("<<", end) && !text.endsWith("<<<", end)) {
            ({ end, closed } = scanWord(text, skipBlanks(text, end), "\\"));
        }
        if (!closed)
            return [];
        const match = OPENER.exec(text.slice(at, end));
        if (match) {
            const written = match[2].trimStart();
            const name = expand(written, "\\", (variable) => ({ value: `$${variable}`, known: true })).value;
            const expands = countQuotes(name) === countQuotes(written);
            if (name)
                openers.push({ name, opener: line.token(at, end), expands, stripsTabs: match[1] === "-" });
        }
        at = skipBlanks(text, end);
    }
    return openers;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/instruction.js


const firstBlank = (text) => /[\t-\r ]|$/.exec(text).index;
const wholeOf = (rest) => (rest.text === "" ? [] : [rest.token()]);
function readPairs(instruction, escape) {
    const { keyword, rest } = instruction;
    const words = quotedWords(rest.text, escape);
    const pairs = words.map(([from, to]) => {
        const equals = rest.text.slice(from, to).indexOf("=");
        const { start, end } = rest.range(from, to);
        if (equals < 0)
            return { start, end, legacy: false, key: rest.token(from, to) };
        return {
            start,
            end,
            legacy: false,
            key: rest.token(from, from + equals),
            value: rest.token(from + equals + 1, to),
        };
    });
    instruction.args = words.map(([from, to]) => rest.token(from, to));
    instruction.pairs = pairs;
    const bare = keyword === "ARG" ? undefined : pairs.find(({ value }) => !value);
    if (!bare)
        return undefined;
    if (bare !== pairs[0]) {
        // The word is not quoted back: it may be the second half of a password.
        const message = `This word of ${keyword} has no \`=\`, and Docker takes each for a \`name=value\` pair.`;
        return {
            at: bare,
            message,
            suggestion: "Put quotes around a value that holds blanks, and comments on their own line.",
        };
    }
    const blank = firstBlank(rest.text);
    if (blank === rest.text.length) {
        const message = `${keyword} gives ${(0,core_words/* quote */.hD)(bare.key.text)} no value.`;
        return { at: bare, message, suggestion: 'Write `name=value`, or `name=""` for an empty one.' };
    }
    const value = rest.token(skipBlanks(rest.text, blank));
    instruction.pairs = [{ start: bare.start, end: value.end, key: rest.token(0, blank), value, legacy: true }];
    return undefined;
}
function readList(instruction, split) {
    const { rest } = instruction;
    const items = readJsonArray(rest);
    if (items === "mixed") {
        const message = `The JSON array of ${instruction.keyword} holds something other than strings.`;
        return { at: rest.token(), message, suggestion: "Put double quotes around every item, numbers included." };
    }
    instruction.json = items !== undefined;
    instruction.args = instruction.args.concat(items ?? (split ? splitAtBlanks(rest) : wholeOf(rest)));
    return undefined;
}
function readArguments(instruction, escape) {
    const { rest } = instruction;
    switch (instruction.keyword) {
        case "ENV":
        case "LABEL":
        case "ARG":
            return readPairs(instruction, escape);
        case "RUN":
        case "CMD":
        case "ENTRYPOINT":
        case "SHELL":
            return readList(instruction, false);
        case "ADD":
        case "COPY":
        case "VOLUME":
            return readList(instruction, true);
        case "FROM":
        case "EXPOSE":
            instruction.args = splitAtBlanks(rest);
            return undefined;
        case "HEALTHCHECK": {
            if (rest.text === "")
                return undefined;
            const blank = firstBlank(rest.text);
            instruction.args = [rest.token(0, blank)];
            instruction.rest = rest.trimmed(blank);
            return readList(instruction, false);
        }
        default:
            instruction.args = wholeOf(rest);
            return undefined;
    }
}
/** Splits one joined line into keyword, flags and arguments, each keyword in its own way. */
function readInstruction(line, escape, nested = false) {
    const written = line.token(0, firstBlank(line.text));
    const { flags, end } = readFlags(line, written.text.length, escape);
    const at = line.range(0, line.text.length);
    // Written out, since V8 builds a literal that begins with a spread several times more slowly.
    const instruction = {
        start: at.start,
        end: at.end,
        keyword: written.text.toUpperCase(),
        written,
        flags,
        rest: line.trimmed(end),
        args: [],
        json: false,
        pairs: [],
        heredocs: [],
        lines: [],
        blankLines: [],
        comments: [],
        broken: false,
    };
    if (instruction.keyword !== "ONBUILD" || nested || instruction.rest.text === "") {
        return [instruction, readArguments(instruction, escape)];
    }
    const [trigger, fault] = readInstruction(instruction.rest, escape, true);
    instruction.trigger = trigger;
    return [instruction, fault];
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/joined-text.js

/** Stretches of a file joined into one text, with the way back to the file's offsets. */
class JoinedText {
    text = "";
    #offsets = [];
    #starts = [];
    append(text, start) {
        this.#offsets.push(this.text.length);
        this.#starts.push(start);
        this.text += text;
        return this;
    }
    #pieceAt(offset) {
        return lastAtOrBefore(this.#offsets, offset, Number);
    }
    #inFile(offset) {
        const piece = this.#pieceAt(offset);
        return this.#starts[piece] + offset - this.#offsets[piece];
    }
    range(from, to) {
        const start = this.#inFile(from);
        return { start, end: to > from ? this.#inFile(to - 1) + 1 : start };
    }
    token(from = 0, to = this.text.length) {
        const { start, end } = this.range(from, to);
        return { start, end, text: this.text.slice(from, to) };
    }
    slice(from, to = this.text.length) {
        const sliced = new JoinedText();
        let at = from;
        do {
            const next = Math.min(to, this.#offsets[this.#pieceAt(at) + 1] ?? to);
            sliced.append(this.text.slice(at, next), this.#inFile(at));
            at = next;
        } while (at < to);
        return sliced;
    }
    /** From `from` on, without blanks at either end. */
    trimmed(from = 0) {
        const rest = this.text.slice(from).trimStart();
        const start = this.text.length - rest.length;
        return this.slice(start, start + rest.trimEnd().length);
    }
}
/** Whether no continuation or escape lies inside, so that replacing the token loses nothing. */
const isUnbroken = ({ start, end, text }) => end - start === text.length;

// EXTERNAL MODULE: ./build/core/nearest.js
var nearest = __webpack_require__(2732);
;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/tree.js
// prettier-ignore
const KEYWORDS = [
    "ADD", "ARG", "CMD", "COPY", "ENTRYPOINT", "ENV", "EXPOSE", "FROM", "HEALTHCHECK", "LABEL", "MAINTAINER", "ONBUILD",
    "RUN", "SHELL", "STOPSIGNAL", "USER", "VOLUME", "WORKDIR",
];
const flagOf = ({ flags }, name) => flags.find((flag) => flag.name === name);

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/shape.js




const MAY_BE_EMPTY = new Set(["RUN", "CMD", "ENTRYPOINT"]);
/** The builder's `0-9-_` reads as digits, a dash and an underscore. */
const STAGE_NAME = /^[a-z][\w.-]*$/i;
const fault = (at, message, suggestion) => ({ at, message, suggestion });
function unknownKeyword({ written }) {
    const isWord = /^[a-z]+$/i.test(written.text);
    const guess = isWord ? (0,nearest/* didYouMean */.au)(written.text, KEYWORDS) : "";
    const suggestion = guess || "If it continues the line above, end that line with the continuation character.";
    // Anything but a plain word may be the stray half of a value, and so a secret.
    return fault(written, `${isWord ? (0,core_words/* quote */.hD)(written.text) : "This"} is not a Dockerfile instruction.`, suggestion);
}
function ofFrom({ args, rest }) {
    const [, as, name] = args;
    if (args.length === 1)
        return undefined;
    if (args.length !== 3 || as.text.toUpperCase() !== "AS") {
        const hasComment = args.some(({ text }) => text.startsWith("#"));
        const suggestion = hasComment
            ? "Move the comment to a line of its own."
            : "Write `FROM image` or `FROM image AS name`.";
        return fault(rest.token(), "FROM takes an image, and then only `AS` and a name.", suggestion);
    }
    if (STAGE_NAME.test(name.text))
        return undefined;
    const suggestion = "Begin with a letter, and go on with letters, digits, `.`, `_` and `-`.";
    return fault(name, `${(0,core_words/* quote */.hD)(name.text)} cannot be the name of a stage.`, suggestion);
}
function ofHealthcheck({ args: [type, ...command] }) {
    const word = type.text.toUpperCase();
    if (word === "NONE" ? command.length === 0 : word === "CMD" && command.length > 0)
        return undefined;
    const message = "HEALTHCHECK takes `CMD` and a command, or `NONE` alone.";
    return fault(type, message, "Write `HEALTHCHECK [--flag=value …] CMD command`.");
}
function ofCopy({ keyword, args }) {
    const last = args.at(-1);
    if (args.length > 1 && !opensHeredoc(last.text))
        return undefined;
    return fault(last, `${keyword} has no destination.`, "Add the path in the image as the last argument.");
}
/** What is wrong with the number or the form of an instruction's arguments. */
function shapeFault(instruction) {
    const { keyword, args, pairs, trigger, written } = instruction;
    if (!KEYWORDS.includes(keyword))
        return unknownKeyword(instruction);
    if (trigger)
        return shapeFault(trigger);
    if (args.length === 0 && !MAY_BE_EMPTY.has(keyword)) {
        return fault(written, `${keyword} needs an argument.`, "Give it one, or remove the line.");
    }
    const nameless = pairs.find(({ key }) => key.text === "");
    if (nameless)
        return fault(nameless, `${keyword} has a value with no name.`, "Write `name=value`, with no blank before `=`.");
    switch (keyword) {
        case "FROM":
            return ofFrom(instruction);
        case "HEALTHCHECK":
            return ofHealthcheck(instruction);
        case "COPY":
        case "ADD":
            return ofCopy(instruction);
        case "SHELL":
            if (instruction.json)
                return undefined;
            return fault(args[0], "SHELL takes only a JSON array.", 'Write it like `SHELL ["/bin/bash", "-c"]`.');
        case "VOLUME": {
            const empty = args.find(({ text }) => text.trim() === "");
            return empty && fault(empty, "VOLUME has an empty path.", "Name a folder, or remove the item.");
        }
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/syntax/parse.js





const MAX_LINE_BYTES = 65_535;
const DIRECTIVE = /^#\s*(syntax|escape|check)\s*=\s*(\S.*)$/i;
function readDirective(comment) {
    const match = DIRECTIVE.exec(comment);
    return match ? { name: match[1].toLowerCase(), value: match[2].trimEnd() } : undefined;
}
function trim({ start, text }) {
    const indent = text.length - text.trimStart().length;
    const trimmed = text.trim();
    return { start: start + indent, end: start + indent + trimmed.length, text: trimmed };
}
class Parser {
    tree = { instructions: [], directives: new Map(), escape: "\\", comments: [], faults: [] };
    #source;
    #offset = 0;
    constructor(source) {
        this.#source = source;
    }
    parse() {
        let inHeader = true;
        let comments = [];
        for (let line = this.#nextLine(); line; line = this.#nextLine()) {
            const content = trim(line);
            const isComment = content.text.startsWith("#");
            if (isComment)
                this.tree.comments.push(content);
            // A `#!` line may come before `syntax` and `check`, but not before `escape`.
            const afterShebang = this.#source.startsWith("#!");
            if (inHeader && line.start === 0 && afterShebang)
                continue;
            inHeader &&= this.#directive(content, afterShebang);
            if (inHeader || content.text === "")
                continue;
            if (isComment)
                comments.push(content);
            else {
                this.#instruction({ start: content.start, end: line.end, text: line.text.trimStart() }, comments);
                comments = [];
            }
        }
        if (this.tree.instructions.length === 0) {
            this.#fault({ start: 0, end: 0 }, "The file holds no instructions.", "Begin with `FROM image`, or delete the file.");
        }
        return this.tree;
    }
    #fault(at, message, suggestion) {
        this.tree.faults.push({ at, message, suggestion });
    }
    #nextLine() {
        const start = this.#offset;
        if (start >= this.#source.length)
            return undefined;
        const feed = this.#source.indexOf("\n", start);
        let end = feed < 0 ? this.#source.length : feed;
        this.#offset = end + 1;
        while (end > start && this.#source[end - 1] === "\r")
            end--;
        const text = this.#source.slice(start, end);
        if (text.length * 3 > MAX_LINE_BYTES && Buffer.byteLength(text) > MAX_LINE_BYTES) {
            const message = "This line is longer than the 65,535 bytes that Docker reads.";
            this.#fault({ start, end: start + 1 }, message, "Split it with continuations, or move the data to a file.");
        }
        return { start, end, text };
    }
    #directive(comment, afterShebang) {
        const directive = readDirective(comment.text);
        if (!directive)
            return false;
        const { name, value } = directive;
        if (name === "escape" && afterShebang)
            return true;
        if (this.tree.directives.has(name))
            this.#fault(comment, `The ${(0,core_words/* quote */.hD)(name)} directive is given twice.`, "Keep one.");
        this.tree.directives.set(name, { start: comment.start, end: comment.end, value });
        if (name !== "escape")
            return true;
        if (value === "\\" || value === "`")
            this.tree.escape = value;
        else
            this.#fault(comment, `${(0,core_words/* quote */.hD)(value)} cannot be the escape character.`, "Use a backslash or a backtick.");
        return true;
    }
    /** The line without its continuation mark, or `undefined` when it has none. A doubled escape is not one. */
    #continued({ start, text }) {
        let last = text.length - 1;
        while (text[last] === " " || text[last] === "\t")
            last--;
        const { escape } = this.tree;
        if (text[last] !== escape || text[last - 1] === escape)
            return undefined;
        return { start, end: start + last, text: text.slice(0, last) };
    }
    #instruction(first, comments) {
        const joined = new JoinedText();
        const lines = [];
        const blankLines = [];
        for (let line = first; line; line = this.#nextLine()) {
            const content = trim(line);
            if (content.text === "")
                blankLines.push(line);
            else if (content.text.startsWith("#"))
                this.tree.comments.push(content);
            else {
                const continued = this.#continued(line);
                const piece = continued ?? line;
                lines.push(piece);
                joined.append(piece.text, piece.start);
                if (!continued)
                    break;
            }
        }
        const line = joined.trimmed();
        const [instruction, fault = shapeFault(instruction)] = readInstruction(line, this.tree.escape);
        const inner = instruction.trigger ?? instruction;
        let broken = fault !== undefined;
        if (fault)
            this.tree.faults.push(fault);
        for (const opener of findOpeners(inner, line)) {
            const heredoc = this.#heredoc(opener);
            broken ||= !heredoc;
            if (!heredoc)
                break;
            inner.heredocs.push(heredoc);
            instruction.end = inner.end = heredoc.closer.end;
        }
        for (const each of [instruction, inner])
            Object.assign(each, { lines, blankLines, comments, broken });
        this.tree.instructions.push(instruction);
    }
    #heredoc(opener) {
        const { name, stripsTabs } = opener;
        const start = this.#offset;
        let hasNearMiss = false;
        for (let line = this.#nextLine(); line; line = this.#nextLine()) {
            if ((stripsTabs ? line.text.replace(/^\t+/, "") : line.text) === name) {
                return {
                    ...opener,
                    body: { start, end: line.start, text: this.#source.slice(start, line.start) },
                    closer: line,
                };
            }
            hasNearMiss ||= line.text.trim() === name;
        }
        const suggestion = hasNearMiss
            ? `Remove the blanks around the closing ${(0,core_words/* quote */.hD)(name)}; even \`<<-\` strips only leading tabs.`
            : `End it with a line that holds only ${(0,core_words/* quote */.hD)(name)}.`;
        this.#fault(opener.opener, `The heredoc ${(0,core_words/* quote */.hD)(name)} never ends.`, suggestion);
        return undefined;
    }
}
/** Parses as BuildKit does, but goes on past a fault. Never throws. */
const parseDockerfile = (text) => new Parser(text).parse();

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/image.js
const HOST = /^(?:[a-z\d](?:[a-z\d.-]*[a-z\d])?|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^(?:sha256:[\da-f]{64}|sha384:[\da-f]{96}|sha512:[\da-f]{128})$/;
/** Splits a reference without judging it. */
function splitImage(reference) {
    const at = reference.indexOf("@");
    const tagged = at < 0 ? reference : reference.slice(0, at);
    const colon = tagged.lastIndexOf(":");
    const hasTag = colon > tagged.lastIndexOf("/");
    const parts = (hasTag ? tagged.slice(0, colon) : tagged).split("/");
    const hasHost = parts.length > 1 && /[.:A-Z]|^localhost$/.test(parts[0]);
    const registry = hasHost ? parts.shift().replace(/^index\.docker\.io$/, "docker.io") : "docker.io";
    if (registry === "docker.io" && parts.length > 1 && parts[0] === "library")
        parts.shift();
    return {
        registry,
        repository: parts.join("/"),
        tag: hasTag ? tagged.slice(colon + 1) : undefined,
        digest: at < 0 ? undefined : reference.slice(at + 1),
    };
}
/** Why no registry could serve this name. */
function imageFault({ registry, repository, tag, digest }) {
    if (repository === "")
        return "it has no name";
    if (/[A-Z]/.test(repository))
        return "its name has capitals";
    const isWellFormed = repository.length <= 255 && repository.split("/").every((part) => COMPONENT.test(part));
    if (!isWellFormed || registry.length > 255 || !HOST.test(registry))
        return "its name is malformed";
    if (tag !== undefined && !TAG.test(tag))
        return tag === "" ? "its tag is empty" : "its tag is malformed";
    return digest === undefined || DIGEST.test(digest) ? undefined : "its digest is malformed";
}
/** One of Docker Hub's official images, whose contents are common knowledge. */
const isOfficial = ({ registry, repository }) => registry === "docker.io" && !repository.includes("/");

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/known-images.js

const WINDOWS = /windows|nanoserver|servercore|\bltsc20|dotnet[/-]framework|^microsoft\/(?:iis|aspnet$)/;
const BUSYBOX = /alpine|busybox/;
const RPM_OR_ARCH = /\b(?:fedora|centos|rockylinux|almalinux|amazonlinux|oraclelinux|oracle|ubi\d*|rhel\d*|archlinux|opensuse|photon|azurelinux|mariner|al2023)\b/;
const DEBIAN = /\b(?:debian|ubuntu|jessie|stretch|buster|bullseye|bookworm|trixie|forky|sid|xenial|bionic|focal|jammy|noble)\b/;
const DEBIAN_BY_DEFAULT = /^(?:node|python|pypy|golang|ruby|php|perl|rust|gcc|nginx|httpd|postgres|redis|buildpack-deps|wordpress|haskell|erlang|elixir)$/;
const BARE_SYSTEM = /^(?:alpine|busybox|debian|ubuntu|rockylinux|almalinux|amazonlinux|centos)$/;
const NON_ROOT = /nonroot|non-root|rootless|unprivileged|chiseled|^bitnami(?:legacy)?\/(?!minideb)|^(?:jenkins|grafana|prom|jupyter|keycloak)\/|^apache\/airflow|^(?:haproxy|memcached|solr|sonarqube|elasticsearch|kibana|logstash):|^ubi\d+\/(?:nodejs|python|openjdk|nginx|httpd|ruby|php|go-toolset)/;
const DROPS_ROOT = /^(?:nginx|httpd|postgres|mysql|mariadb|mongo|redis|rabbitmq|wordpress|nextcloud|drupal|ghost)$/;
const nameOf = ({ repository, tag = "" }) => `${repository}:${tag}`.toLowerCase();
const isWindowsImage = (image) => WINDOWS.test(nameOf(image));
/** What `/bin/sh` is. Only official images are judged to lack bash's features: any other may set SHELL. */
function systemShell(image) {
    const name = nameOf(image);
    if (RPM_OR_ARCH.test(name))
        return "bash";
    if (BUSYBOX.test(name))
        return "busybox";
    return isOfficial(image) && (DEBIAN.test(name) || DEBIAN_BY_DEFAULT.test(image.repository)) ? "dash" : "sh";
}
/** It sets no variable but PATH, and no working folder. */
const isBareSystem = (image) => isOfficial(image) && BARE_SYSTEM.test(image.repository);
function runsAsNonRoot(image) {
    return NON_ROOT.test(nameOf(image)) || (image.registry === "cgr.dev" && !image.repository.endsWith("-base"));
}
/** A server that starts as root in order to switch to a user of its own. */
function dropsRootItself(image) {
    return isOfficial(image) && (DROPS_ROOT.test(image.repository) || /^php:.*(?:apache|fpm)/.test(nameOf(image)));
}
/** dash has `pipefail` from Debian 13 and Ubuntu 24.10 on. */
function dashLacksPipefail(image) {
    return /jessie|stretch|buster|bullseye|bookworm|xenial|bionic|focal|jammy|noble|^debian:(?:[89]|1[0-2])\b|^ubuntu:(?:1\d|2[0-4])\.04/.test(nameOf(image));
}

// EXTERNAL MODULE: ./build/core/shell/parse.js + 1 modules
var parse = __webpack_require__(2814);
// EXTERNAL MODULE: ./build/core/shell/script.js
var script = __webpack_require__(8824);
// EXTERNAL MODULE: ./build/core/shell/wrappers.js
var wrappers = __webpack_require__(3375);
;// CONCATENATED MODULE: ./build/engines/dockerfile/model/scripts.js




const NO_SCRIPT = (0,script/* emptyScript */.R)();
const isPosix = (dialect) => ["dash", "busybox", "bash", "sh"].includes(dialect);
/** The dialect of the shell that these words start, given what `/bin/sh` is. */
function dialectOf(words, system) {
    const names = words.map((word) => (0,wrappers/* programName */.kX)(word.replaceAll("\\", "/"))
        .toLowerCase()
        .replace(/\.exe$/, ""));
    const name = (names[0] === "env" ? names.slice(1).find((word) => !/^-|=/.test(word)) : names[0]) ?? "";
    if (name === "sh")
        return isPosix(system) ? system : "sh";
    if (name === "bash" || name === "dash" || name === "cmd")
        return name;
    if (name === "ash" || name === "busybox")
        return "busybox";
    if (/^(?:powershell|pwsh)\b/.test(name))
        return "powershell";
    // A launcher such as `conda run … bash -c`.
    return names.includes("bash") ? "bash" : "other";
}
/** The heredoc that is the whole of a RUN, and so its script. */
function loneHeredoc({ heredocs: [first], rest }) {
    return first?.opener.text === rest.text ? first : undefined;
}
function appendBody(text, { body, stripsTabs }) {
    if (!stripsTabs)
        return text.append(body.text, body.start);
    for (const { index, 0: line, 1: tabs } of body.text.matchAll(/(\t*)[^\n]*\n/g)) {
        text.append(line.slice(tabs.length), body.start + index + tabs.length);
    }
    return text;
}
const scripts_parse = (text) => (0,parse/* parseShell */.a)(text.text, (start, end) => text.range(start, end));
/** Gives a step the script that the builder would hand to the shell. */
function attachScript(step, source, system) {
    const { instruction } = step;
    if (instruction.json) {
        const args = instruction.args.slice(instruction.keyword === "HEALTHCHECK" ? 1 : 0);
        step.script = (0,parse/* parseArgv */.S)(args.map(({ start, end, text }) => ({ start, end, value: text, dynamic: false })), source);
        return;
    }
    const lone = loneHeredoc(instruction);
    const text = lone ? appendBody(new JoinedText(), lone) : instruction.rest.slice(0);
    if (lone && text.text.startsWith("#!") && !step.stage.windows) {
        step.shellOptions = text.text.slice(2, text.text.indexOf("\n")).trim().split(/\s+/);
        step.dialect = dialectOf(step.shellOptions, system);
    }
    if (!isPosix(step.dialect) || text.text === "")
        return;
    for (const heredoc of lone ? [] : instruction.heredocs) {
        const { body, closer, name } = heredoc;
        text
            .append("\n", body.start - 1)
            .append(body.text, body.start)
            .append(name, closer.end - name.length);
    }
    step.script = scripts_parse(text);
}
/** Meant as a JSON array but not one. A test such as `[ -f x ]` or `[ "$a" = b ]` also begins with a bracket. */
function looksLikeArray({ json, rest, keyword }) {
    if (json)
        return false;
    if (keyword === "VOLUME")
        return rest.text.startsWith("[");
    if (keyword === "COPY" || keyword === "ADD")
        return /^\[\s*["'“‘]/.test(rest.text);
    return /^\[(?:["'“‘]|[\w./-]+(?:,|\]$)|\s+(?:"[^"]*"|'[^']*')\s*(?:,|\]$))/.test(rest.text);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./build/engines/dockerfile/model/mounts.js

const TARGET_KEYS = ["target", "dst", "destination"];
function readMount(flag, expand, workdir = "/") {
    const fields = (flag.value?.match(/"[^"]*"|[^,]+/g) ?? []).map((written) => {
        const field = written.replace(/^"|"$/g, "");
        const equals = field.indexOf("=");
        return equals < 0
            ? [field.toLowerCase(), undefined]
            : [field.slice(0, equals).toLowerCase(), field.slice(equals + 1)];
    });
    const valueOf = (...keys) => fields.findLast(([key]) => keys.includes(key))?.[1];
    const target = valueOf(...TARGET_KEYS);
    return {
        flag,
        fields,
        type: expand(valueOf("type") ?? "bind").toLowerCase(),
        target: target && external_node_path_.posix.resolve("/", workdir, expand(target)),
        from: valueOf("from"),
    };
}
/** Whether a cache or tmpfs mount keeps a folder that `test` accepts out of the step's layer. */
function isMounted({ mounts }, test) {
    return mounts.some(({ type, target }) => (type === "cache" || type === "tmpfs") && target !== undefined && test(target));
}
const isWithin = (path, folder) => `${path}/`.startsWith(folder === "/" ? "/" : `${folder}/`);

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/stage-builder.js




const EXPANDED = new Set(["ADD", "COPY", "EXPOSE", "STOPSIGNAL", "USER", "VOLUME", "WORKDIR"]);
const SCRIPTED = new Set(["RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK"]);
const MAX_PATH = 4096;
const isAbsolutePath = (path) => /^(?:[/\\]|[a-z]:)/i.test(path);
function relinksShell({ name, args }) {
    return ["ln", "cp", "mv"].includes(name) && /^(?:\/usr)?\/bin\/sh$/.test(args.at(-1)?.value ?? "");
}
const reconfiguresDash = ({ name, args }) => name === "dpkg-reconfigure" && args.some(({ value }) => value === "dash");
/** Adds steps to one stage, carrying its variables and state along. */
class StageBuilder {
    stage;
    /** What `/bin/sh` is by now. */
    system;
    #source;
    #escape;
    #globals;
    constructor(stage, system, file) {
        this.stage = stage;
        this.system = system;
        this.#source = file.source;
        this.#escape = file.escape;
        this.#globals = file.globals;
    }
    add(instruction, deferred) {
        const { stage } = this;
        const { state } = stage;
        const { keyword, args, pairs, flags } = instruction;
        const step = {
            instruction,
            stage,
            deferred,
            state,
            words: [],
            mounts: [],
            script: NO_SCRIPT,
            dialect: state.dialect,
            shellOptions: state.shell ?? [],
        };
        stage.steps.push(step);
        if (EXPANDED.has(keyword))
            step.words = args.map((arg) => this.#expand(arg));
        for (const pair of pairs) {
            const word = pair.value && this.#expand(pair.value);
            if (word)
                step.words.push(word);
            if (deferred || keyword === "LABEL")
                continue;
            const name = this.#expand(pair.key).value;
            // One ENV is expanded wholly against the state before it, while each ARG sees the one to its left.
            const from = keyword === "ENV" ? instruction.end : pair.end;
            const given = word ?? this.#globals.get(name) ?? stage.variables.get(name) ?? { value: undefined, known: false };
            stage.variables.declare({
                name,
                kind: keyword === "ENV" ? "ENV" : "ARG",
                value: given.value,
                known: given.known,
                pair,
                from,
            });
        }
        for (const flag of keyword === "RUN" ? flags : []) {
            if (flag.name === "mount")
                step.mounts.push(readMount(flag, (text) => this.#expand({ ...flag, text }).value, state.workdir));
        }
        if (SCRIPTED.has(keyword))
            attachScript(step, this.#source, this.system);
        const change = deferred ? undefined : this.#changeBy(step);
        if (change)
            stage.state = { ...state, ...change };
        return step;
    }
    #expand(at) {
        return { at, ...expand(at.text, this.#escape, this.stage.variables.at(at.start)) };
    }
    #changeBy(step) {
        const { instruction, state, words } = step;
        switch (instruction.keyword) {
            case "SHELL": {
                const shell = instruction.args.map(({ text }) => text);
                return { shell, dialect: dialectOf(shell, this.system) };
            }
            case "WORKDIR": {
                const path = words[0].value;
                return { workdir: (isAbsolutePath(path) ? path : external_node_path_.posix.join(state.workdir ?? ".", path)).slice(0, MAX_PATH) };
            }
            case "RUN":
                if (!step.script.commands.some((command) => relinksShell(command) || reconfiguresDash(command)))
                    return undefined;
                this.system = "sh";
                return isPosix(state.dialect) ? { dialect: dialectOf(state.shell ?? ["sh"], "sh") } : undefined;
            case "USER":
                return { user: step };
            case "ENTRYPOINT":
                // It resets a CMD that was inherited, but not one of its own stage.
                return { entrypoint: step, cmd: state.cmd?.stage === step.stage ? state.cmd : undefined };
            case "CMD":
                return { cmd: step };
            case "HEALTHCHECK":
                return { healthcheck: step };
            default:
                return undefined;
        }
    }
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/types.js
/** The stages that this one is built on, oldest first, and then itself. */
function lineage(stage) {
    const stages = [];
    for (let each = stage; each; each = each.parent)
        stages.push(each);
    return stages.reverse();
}
/** The steps with this keyword that shape a stage's image, inherited ones first. */
function inheritedSteps(stage, keyword) {
    return lineage(stage).flatMap(({ steps }) => steps.filter((step) => step.instruction.keyword === keyword && !step.deferred));
}
const isRootUser = (user) => /^(?:root|0)(?::|$)/.test(user);
/** False after a USER that names, or may name, someone else. */
const runsAsRoot = ({ user }) => !user || isRootUser(user.words[0].value);

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/variables.js

const PLATFORM_PARTS = ["PLATFORM", "OS", "OSVERSION", "ARCH", "VARIANT"];
/** Global arguments that need no ARG before the first FROM. */
const AUTOMATIC_ARGS = [...PLATFORM_PARTS.flatMap((part) => [`BUILD${part}`, `TARGET${part}`]), "TARGETSTAGE"];
/** The variables of a stage, or of the lines before the first FROM, as they are at any offset. */
class Variables {
    /** Those that this scope declares itself, in order. */
    declared = [];
    #byName = new Map();
    #parent;
    constructor(parent) {
        this.#parent = parent;
    }
    declare(variable) {
        this.declared.push(variable);
        const history = this.#byName.get(variable.name);
        if (history)
            history.push(variable);
        else
            this.#byName.set(variable.name, [variable]);
    }
    get(name, offset = Infinity) {
        const history = this.#byName.get(name) ?? [];
        const own = history[lastAtOrBefore(history, offset, ({ from }) => from)];
        if (own)
            return own;
        for (let scope = this.#parent; scope; scope = scope.#parent) {
            const inherited = scope.#byName.get(name)?.at(-1);
            if (inherited)
                return inherited;
        }
        return undefined;
    }
    at(offset) {
        return (name) => this.get(name, offset);
    }
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/build.js









const WINDOWS_PATH = /^"?[a-z]:[\\/]/i;
const WINDOWS_SHELL = /^@?(?:powershell|cmd)(?:\.exe)?(?:\s|$)|^[\w.\\:-]{1,200}\.(?:exe|bat|cmd)(?:\s|$)/i;
/** For a base image whose name does not tell. */
function looksLikeWindows({ keyword, args }) {
    if (keyword === "RUN" || keyword === "SHELL")
        return WINDOWS_SHELL.test(args[0]?.text ?? "");
    return ["WORKDIR", "COPY", "ADD"].includes(keyword) && WINDOWS_PATH.test(args.at(-1)?.text ?? "");
}
/** The lines before the first FROM, and then each FROM with what follows it. */
function sections({ instructions }) {
    const all = [{ body: [] }];
    for (const instruction of instructions) {
        if (instruction.keyword === "FROM")
            all.push({ from: instruction, body: [] });
        else if (!instruction.broken)
            all.at(-1).body.push(instruction);
    }
    return all;
}
/** The shell that a `# hadolint shell=` comment declares for base images. */
function declaredShell({ comments }) {
    return comments.map(({ text }) => /^#\s*hadolint\s+shell\s*=\s*(\S+)/.exec(text)?.[1]).find(Boolean);
}
function groupBy(items, keyOf, offsetOf) {
    const groups = new Map();
    for (const item of items) {
        const group = groups.get(keyOf(item));
        if (group)
            group.push(item);
        else
            groups.set(keyOf(item), [item]);
    }
    return (...keys) => {
        if (keys.length === 1)
            return groups.get(keys[0]) ?? [];
        const wanted = keys.length === 0 ? [...items] : keys.flatMap((key) => groups.get(key) ?? []);
        return wanted.sort((a, b) => offsetOf(a) - offsetOf(b));
    };
}
class Builder {
    globals = new Variables();
    stages = [];
    named = new Map();
    #shared;
    #declaredShell;
    constructor(file, tree) {
        this.#shared = { source: file.text, escape: tree.escape, globals: this.globals };
        this.#declaredShell = declaredShell(tree);
        for (const name of AUTOMATIC_ARGS)
            this.globals.declare({ name, kind: "ARG", value: "", known: false, from: 0 });
    }
    /** Holds global ARGs, and lets rules see the instructions of a fragment that has no FROM. */
    preamble() {
        const stage = { index: -1, fromScratch: false, windows: false, shipped: false, steps: [] };
        return new StageBuilder({ ...stage, variables: this.globals, state: { dialect: "sh" } }, "sh", this.#shared);
    }
    stage(from, body) {
        const { escape } = this.#shared;
        const [at, , name] = from.broken ? [] : from.args;
        const base = at && { at, ...expand(at.text, escape, this.globals.at(Infinity)) };
        const parent = base?.known ? this.named.get(base.value.toLowerCase()) : undefined;
        const fromScratch = parent?.stage.fromScratch ?? base?.value === "scratch";
        const named = base && !parent && !fromScratch ? splitImage(base.value) : undefined;
        const image = parent?.stage.image ?? (named?.repository ? named : undefined);
        const shell = image ? systemShell(image) : "sh";
        const windows = parent?.stage.windows ??
            ((image !== undefined && isWindowsImage(image)) ||
                (flagOf(from, "platform")?.value ?? "").startsWith("windows") ||
                (shell === "sh" && (escape === "`" || body.some(looksLikeWindows))));
        const system = parent?.system ?? (windows ? "cmd" : shell);
        const variables = new Variables(parent?.stage.variables);
        if (!parent)
            variables.declare({ name: "PATH", kind: "ENV", value: "", known: false, from: 0 });
        const stage = {
            index: this.stages.length,
            name: name?.text.toLowerCase(),
            from,
            base,
            parent: parent?.stage,
            image,
            fromScratch,
            windows,
            shipped: false,
            steps: [],
            variables,
            state: parent?.stage.state ?? {
                dialect: this.#declaredShell ? dialectOf([this.#declaredShell], system) : system,
            },
        };
        const builder = new StageBuilder(stage, system, this.#shared);
        this.stages.push(stage);
        if (stage.name)
            this.named.set(stage.name, builder);
        return builder;
    }
}
/** Reads a Dockerfile into stages, with every build argument at its default. Never throws. */
function readDockerfile(file, tree = parseDockerfile(file.text)) {
    const builder = new Builder(file, tree);
    const { globals, stages, named } = builder;
    const steps = [];
    for (const { from, body } of sections(tree)) {
        const stage = from ? builder.stage(from, body) : builder.preamble();
        for (const instruction of body)
            steps.push(stage.add(instruction.trigger ?? instruction, "trigger" in instruction));
    }
    const final = stages.at(-1);
    const last = final ?? steps[0]?.stage;
    for (const stage of last ? lineage(last) : [])
        stage.shipped = true;
    const stepsBy = groupBy(steps, (step) => step.instruction.keyword, (step) => step.instruction.start);
    const invocations = stepsBy("RUN").flatMap((step) => step.script.commands.map((command) => ({ step, command })));
    return {
        file,
        tree,
        globals,
        globalSteps: stepsBy("ARG").filter(({ stage }) => stage.index < 0),
        stages,
        final,
        findStage: (reference) => /^\d+$/.test(reference) ? stages[Number(reference)] : named.get(reference.toLowerCase())?.stage,
        steps: stepsBy,
        runs: groupBy(invocations, ({ command }) => command.name, ({ command }) => command.start),
    };
}

// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
;// CONCATENATED MODULE: ./build/engines/dockerfile/model/secrets.js

/** The name ends in the secret itself, so `PASSWORD_FILE`, `TOKEN_URL` and `GPG_KEY` are none. */
const SECRET_NAME = /(?:password|passwd|passphrase|pword|secret|token|credentials?|(?:^|_)(?:pass|pwd(?<!^pwd))|(?:api|access|secret|private|license|encryption|master|signing|auth)_?key(?:_base)?)$/i;
const NOT_SECRET_NAME = /(?:^|_)(?:public|allow|use|no|skip|require|enable|disable|random|empty|max|min|eos|bos|pad|unk)_|^oldpwd$/i;
const NOT_SECRET_VALUE = /^(?:true|false|yes|no|on|off|none|null|unset|\d{1,3}|id_(?:rsa|ecdsa|ed25519)|.*\.(?:pem|key|json|p12|pfx|jks|txt)|[x*.-]+|<.*>|\{\{.*|%.*%|(?:\.{0,2}|~)\/.*|[a-z]:\\.*|(?:https?|file):.*|.*(?:change_?-?me|placeholder|dummy|example|replace|your[-_ ]).*)$/i;
const URL_PASSWORD = /\b[a-z][a-z+]{1,20}:\/\/[^\s/:@]{0,200}:([^\s/@${%][^\s/@$]{0,500})@/dg;
const SECRET_OPTION = /^--(?:(?:http|ftp|proxy)-)?(?:password|token|api-key)$/;
const namesSecret = (name) => SECRET_NAME.test(name.replace(/[.-]/g, "_")) && !NOT_SECRET_NAME.test(name);
const isLiteral = (value) => value !== "" && !NOT_SECRET_VALUE.test(value.slice(0, 500));
function declared({ instruction: { keyword, pairs }, words }) {
    if (keyword !== "ENV" && keyword !== "ARG")
        return [];
    return pairs
        .filter(({ value }) => value)
        .flatMap(({ key }, index) => {
        const { at, value, reads } = words[index];
        return namesSecret(key.text) && reads.length === 0 && isLiteral(value)
            ? { at, name: key.text, isDeclared: true }
            : [];
    });
}
function scripted({ script }) {
    const found = script.assignments
        .filter(({ name }) => namesSecret(name))
        .map(({ name, value }) => ({ name, word: value, value: value.value }));
    for (const { name, args, pipedFrom } of script.commands) {
        for (const [index, word] of args.entries()) {
            const before = args[index - 1]?.value ?? "";
            const [option = "", attached] = word.value.split("=", 2);
            const login = name === "curl" && /^(?:-u|--user)$/.test(before) ? word.value.split(":")[1] : undefined;
            const header = /^(?:-H|--header)$/.test(before)
                ? /^(?:Authorization: *\w+|[\w-]{0,30}(?:token|key):) *(\S{8,})/i.exec(word.value)?.[1]
                : undefined;
            const given = SECRET_OPTION.test(before) || (name === "sshpass" && before === "-p") ? word.value : (login ?? header);
            if (given && !given.startsWith("-"))
                found.push({ name: before, word, value: given });
            else if (attached && SECRET_OPTION.test(option))
                found.push({ name: option, word, value: attached });
        }
        const account = name === "chpasswd" && pipedFrom?.name === "echo" && args.length === 0 ? pipedFrom.args.at(-1) : undefined;
        if (account)
            found.push({ name, word: account, value: account.value.split(":")[1] ?? "" });
    }
    return found
        .filter(({ word, value }) => !word.dynamic && !value.includes("$") && isLiteral(value))
        .map(({ name, word }) => ({ at: word, name, isDeclared: false }));
}
/** The credentials written in the file, in order and with no two overlapping. */
function findSecrets({ file, steps }) {
    const inUrls = [...file.text.matchAll(URL_PASSWORD)].filter((match) => isLiteral(match[1]) && !/^pass(?:word)?$/i.test(match[1]));
    const unnamed = [
        ...(0,secrets/* findIssuedTokens */.VK)(file.text),
        ...inUrls.map(({ indices }) => ({ start: indices[1][0], end: indices[1][1] })),
    ];
    const all = [
        ...steps().flatMap((step) => [...declared(step), ...scripted(step)]),
        ...unnamed.map((at) => ({ at, isDeclared: false })),
    ];
    let end = 0;
    return all
        .sort((a, b) => a.at.start - b.at.start)
        .filter(({ at }) => {
        const isApart = at.start >= end;
        end = Math.max(end, at.end);
        return isApart;
    });
}

// EXTERNAL MODULE: ./build/core/text/edits.js
var text_edits = __webpack_require__(8845);
;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/empty-continuation.js

const emptyContinuation = {
    name: "dockerfile/empty-continuation",
    aliases: ["NoEmptyContinuation"],
    severity: "warning",
    fix: "safe",
    summary: "A continued instruction runs across a blank line.",
    reason: "It looks ended but is not, and Docker has announced that this will become an error.",
    examples: {
        bad: "FROM alpine:3.21\nRUN apk add --no-cache \\\n\n    curl\n",
        good: "FROM alpine:3.21\nRUN apk add --no-cache \\\n    curl\n",
        fixed: "FROM alpine:3.21\nRUN apk add --no-cache \\\n    curl\n",
    },
    check({ tree }, report) {
        for (const { blankLines, keyword, end, rest } of tree.instructions) {
            if (blankLines.length === 0)
                continue;
            const inside = blankLines.filter(({ start }) => start < end);
            report({
                at: blankLines[0],
                identity: rest.text.slice(0, 60),
                message: `The ${keyword} above continues across this blank line.`,
                suggestion: "Remove the blank line, or the continuation character if the instruction ends here.",
                fix: {
                    description: "Remove the blank lines",
                    safe: true,
                    edits: inside.map((line) => (0,text_edits/* remove */.TF)({ start: line.start, end: line.end + 1 })),
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/file-too-large.js

const MAX_LINES = 10_000;
const MAX_BYTES = 1024 * 1024;
/** It needs only the text, so the linter can run it before parsing. */
const fileTooLarge = {
    name: "dockerfile/file-too-large",
    aliases: ["DL9999"],
    severity: "error",
    meansUnchecked: true,
    summary: "A Dockerfile has more than 10,000 lines or 1 MiB.",
    reason: "It is not checked, so it cannot pass.",
    examples: { bad: `FROM alpine:3.21\n${"\n".repeat(MAX_LINES)}`, good: "FROM alpine:3.21\n" },
    check({ file }, report) {
        const bytes = Buffer.byteLength(file.text);
        if (bytes <= MAX_BYTES && file.lineCount <= MAX_LINES)
            return;
        const [size, limit] = bytes > MAX_BYTES ? [(0,core_words/* count */.U9)(bytes, "byte"), "1 MiB"] : [(0,core_words/* count */.U9)(file.lineCount, "line"), (0,core_words/* count */.U9)(MAX_LINES, "line")];
        report({
            at: { start: 0, end: 0 },
            message: `The file has ${size}, past the limit of ${limit}, so it was not checked.`,
            suggestion: "Move long scripts and data into files of their own, and COPY them in.",
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/ineffective-directive.js



const LOOKS_MEANT = { syntax: /^[\w.:-]+\/[\w./:@-]+$/, escape: /^`$/ };
const ineffectiveDirective = {
    name: "dockerfile/ineffective-directive",
    severity: "warning",
    summary: "A parser directive comes too late to count, or `# check=` is malformed.",
    reason: "After a comment, a blank line or an instruction, `# syntax=` and `# escape=` are plain comments.",
    examples: {
        bad: "# The API image.\n# syntax=docker/dockerfile:1\nFROM alpine:3.21\n",
        good: "# syntax=docker/dockerfile:1\n# The API image.\nFROM alpine:3.21\n",
    },
    check({ tree: { comments, directives } }, report) {
        for (const at of comments) {
            const { name = "", value = "" } = readDirective(at.text) ?? {};
            if (directives.has(name) || !LOOKS_MEANT[name]?.test(value))
                continue;
            const message = `The ${(0,core_words/* quote */.hD)(name)} directive is not at the top of the file, so Docker ignores it.`;
            report({ at, message, suggestion: "Move it above all comments and blank lines." });
        }
        const check = directives.get("check");
        const invalid = check && readCheckOptions(check.value).invalid;
        if (invalid === undefined)
            return;
        report({
            at: check,
            severity: "error",
            message: `Docker refuses ${(0,core_words/* quote */.hD)(invalid)} in the \`check\` directive.`,
            suggestion: "Write it like `# check=skip=Name,Name;error=true`, with no blanks.",
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/instruction-before-from.js
const instructionBeforeFrom = {
    name: "dockerfile/instruction-before-from",
    aliases: ["DL3061"],
    severity: "error",
    summary: "Something other than ARG comes before the first FROM, or there is no FROM.",
    reason: "Every other instruction needs a stage to act on, so the build stops.",
    examples: { bad: "ENV TAG=3.21\nFROM alpine:3.21\n", good: "ARG TAG=3.21\nFROM alpine:$TAG\n" },
    check({ tree: { instructions }, stages }, report) {
        const first = instructions.find(({ keyword }) => keyword !== "ARG") ?? instructions.at(-1);
        if (!first || first.broken || first.keyword === "FROM")
            return;
        report({
            at: first.written,
            ...(first.keyword === "ARG" && { aliases: [] }),
            message: stages.length > 0
                ? `${first.keyword} comes before the first FROM, where only ARG may stand.`
                : "The file has no FROM.",
            suggestion: stages.length > 0 ? "Move it below FROM." : "Begin with `FROM image`.",
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/flags.js

const SWITCH = { isSwitch: true, accepts: /^(?:true|false)$/i, wants: "`true` or `false`, or no value" };
const DURATION = {
    accepts: /^(?:\+?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:ns|[uµμm]?s|m|h))+))?$/,
    wants: "a duration with a unit, such as `30s`, and no variable",
};
const COPYING = {
    chown: {},
    chmod: {
        accepts: /^(?:0*[0-7]{1,4}|[ugoa]*[-+=][-+=,rwxXstugoa]*)?$/,
        wants: "an octal mode such as `755`, or one like `u+x`",
        expands: true,
    },
    link: SWITCH,
    exclude: { repeats: true },
};
const FLAGS = {
    FROM: { platform: {} },
    RUN: {
        mount: { repeats: true },
        network: { accepts: /^(?:default|none|host)$/, wants: "`default`, `none` or `host`" },
        security: { accepts: /^(?:sandbox|insecure)$/, wants: "`sandbox` or `insecure`" },
        device: { repeats: true },
    },
    COPY: { ...COPYING, from: {}, parents: SWITCH },
    ADD: { ...COPYING, checksum: {}, "keep-git-dir": SWITCH, unpack: SWITCH },
    HEALTHCHECK: {
        interval: DURATION,
        timeout: DURATION,
        "start-period": DURATION,
        "start-interval": DURATION,
        retries: { accepts: /^\+?\d{0,9}$/, wants: "a whole number, and no variable" },
    },
};
const knownFlags = (keyword) => Object.keys(FLAGS[keyword] ?? {});
/** The builder never looks at the flags of these. */
const ignoresFlags = ({ keyword, args }) => keyword === "ARG" ||
    keyword === "STOPSIGNAL" ||
    (keyword === "HEALTHCHECK" && args[0]?.text.toUpperCase() === "NONE");
/** Every flag that the builder reads, with what we know of it. */
function flagsOf({ instructions }) {
    return instructions
        .map((each) => each.trigger ?? each)
        .filter((instruction) => !instruction.broken && !ignoresFlags(instruction))
        .flatMap((instruction) => {
        const specs = FLAGS[instruction.keyword] ?? {};
        return instruction.flags.map((flag) => ({
            instruction,
            flag,
            spec: Object.hasOwn(specs, flag.name) ? specs[flag.name] : undefined,
        }));
    });
}
/** The known flag that an unknown one is a slip for. Any other may be newer than we are. */
const misspeltFlag = ({ keyword }, { name }) => (0,nearest/* nearest */.pA)(name, knownFlags(keyword));

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/invalid-flag.js



const invalidFlag = {
    name: "dockerfile/invalid-flag",
    severity: "error",
    summary: "A flag is misspelt, repeated, or has a value that Docker refuses.",
    reason: "The build stops.",
    examples: {
        bad: "FROM alpine:3.21\nCOPY --chown app config /etc/app/\n",
        good: "FROM alpine:3.21\nCOPY --chown=app config /etc/app/\n",
    },
    check({ tree }, report) {
        const seen = new Set();
        for (const { instruction, flag, spec } of flagsOf(tree)) {
            const { name, value } = flag;
            const key = `${instruction.start} ${name}`;
            const isRepeated = seen.has(key);
            seen.add(key);
            const subject = (0,core_words/* quote */.hD)(`--${name}`);
            const say = (message, suggestion) => report({ at: flag, message, suggestion });
            if (!spec) {
                const meant = misspeltFlag(instruction, flag);
                if (meant)
                    say(`${instruction.keyword} has no flag ${subject}.`, (0,nearest/* didYouMean */.au)(`--${name}`, [`--${meant}`]));
            }
            else if (!spec.repeats && isRepeated) {
                say(`${subject} is given twice.`, "Keep one.");
            }
            else if (value === undefined) {
                if (!spec.isSwitch)
                    say(`${subject} has no value.`, `Join the value to it with \`=\`, as in ${(0,core_words/* quote */.hD)(`--${name}=…`)}.`);
            }
            else if (spec.accepts && !(spec.expands && value.includes("$")) && !spec.accepts.test(value)) {
                say(`${subject} cannot be ${(0,core_words/* quote */.hD)(value)}.`, `Give ${spec.wants}.`);
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/invalid-mount.js



const TYPES = ["bind", "cache", "tmpfs", "secret", "ssh"];
const SHARING = ["shared", "private", "locked"];
const SWITCHES = ["readonly", "ro", "readwrite", "rw", "required"];
const KEYS = [
    "type",
    "from",
    "source",
    "src",
    "id",
    "sharing",
    "size",
    "mode",
    "uid",
    "gid",
    "env",
    ...TARGET_KEYS,
    ...SWITCHES,
];
const OWNED = ["secret", "ssh", "cache"];
const ONLY_FOR = new Map([
    ["sharing", ["cache"]],
    ["size", ["tmpfs"]],
    ["required", ["secret", "ssh"]],
    ["mode", OWNED],
    ["uid", OWNED],
    ["gid", OWNED],
]);
/** Buildah's, and so usual in a Containerfile. */
const OTHER_BUILDERS = new Set([
    "z",
    "u",
    "relabel",
    "bind-propagation",
    "tmpfs-size",
    "tmpfs-mode",
    "tmpcopyup",
    "nosuid",
    "nodev",
    "noexec",
]);
/** A slip of a known word is an error; any other word may be newer than we are. */
function unknown(word, what, known) {
    const message = `${(0,core_words/* quote */.hD)(word)} is not ${what} that shipgate knows.`;
    if (word.length > 3 && (0,nearest/* nearest */.pA)(word, known))
        return { message, suggestion: (0,nearest/* didYouMean */.au)(word, known) };
    return { severity: "warning", message, suggestion: "Check that your builder has it." };
}
function faultOf({ type, fields, target }) {
    if (fields.some(([key, value]) => key === "type" && value?.includes("$")))
        return undefined;
    if (!TYPES.includes(type))
        return unknown(type, "a type of mount", TYPES);
    for (const [key, value] of fields) {
        if (OTHER_BUILDERS.has(key))
            continue;
        if (!KEYS.includes(key))
            return unknown(key, "a mount option", KEYS);
        if (value === undefined && !SWITCHES.includes(key)) {
            return { message: `The mount option ${(0,core_words/* quote */.hD)(key)} has no value.`, suggestion: `Write ${(0,core_words/* quote */.hD)(`${key}=…`)}.` };
        }
        const types = ONLY_FOR.get(key);
        if (types && !types.includes(type)) {
            return {
                message: `A ${type} mount cannot have ${(0,core_words/* quote */.hD)(key)}.`,
                suggestion: `Remove it; it is for ${(0,core_words/* listOf */.c3)(types)} mounts.`,
            };
        }
        if (key === "sharing" && !value.includes("$") && !SHARING.includes(value.toLowerCase())) {
            return { message: `${(0,core_words/* quote */.hD)(value)} is not a way of sharing a cache.`, suggestion: (0,nearest/* didYouMean */.au)(value, SHARING) };
        }
    }
    if (target !== undefined || type === "ssh")
        return undefined;
    if (type !== "secret")
        return { message: `This ${type} mount has no target.`, suggestion: "Add `target=/path`." };
    const isNamed = fields.some(([key]) => ["id", "source", "src"].includes(key));
    return isNamed ? undefined : { message: "This secret mount names no secret.", suggestion: "Add `id=name`." };
}
const invalidMount = {
    name: "dockerfile/invalid-mount",
    severity: "error",
    summary: "A `--mount` has a wrong type or option, or lacks its target.",
    reason: "The build stops at that RUN.",
    examples: {
        bad: "FROM golang:1.24\nRUN --mount=type=cache,taget=/go/pkg go build ./...\n",
        good: "FROM golang:1.24\nRUN --mount=type=cache,target=/go/pkg go build ./...\n",
    },
    check({ steps }, report) {
        for (const { mounts, state } of steps("RUN")) {
            for (const mount of mounts) {
                // With no target, a mount lands on the working folder, which the builder refuses only when that is the root.
                const fault = mount.flag.value ? faultOf({ ...mount, target: mount.target ?? state.workdir }) : undefined;
                if (fault)
                    report({ at: mount.flag, ...fault });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/invalid-onbuild.js
const invalidOnbuild = {
    name: "dockerfile/invalid-onbuild",
    aliases: ["DL3043"],
    severity: "error",
    summary: "ONBUILD carries ONBUILD, FROM or MAINTAINER.",
    reason: "Docker allows none of the three as a trigger, so the build stops.",
    examples: { bad: "FROM alpine:3.21\nONBUILD FROM alpine:3.20\n", good: "FROM alpine:3.21\nONBUILD COPY . /app\n" },
    check({ steps }, report) {
        for (const { instruction, deferred } of steps("ONBUILD", "FROM", "MAINTAINER")) {
            if (!deferred)
                continue;
            report({
                at: instruction.written,
                message: `ONBUILD cannot carry ${instruction.keyword}.`,
                suggestion: "Remove the line.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/malformed-exec-form.js



const ITEM = /"[^"\\]*"|'[^'"\\]*'/g;
/** The array that was meant, when only its quotes or commas are wrong. */
function repaired(text) {
    if (!/^\[[\s,]*\]$/.test(text.replace(ITEM, "")))
        return undefined;
    return `[${(text.match(ITEM) ?? []).map((item) => JSON.stringify(item.slice(1, -1))).join(", ")}]`;
}
const malformedExecForm = {
    name: "dockerfile/malformed-exec-form",
    aliases: ["DL3025", "JSONArgsRecommended"],
    severity: "warning",
    fix: "unsafe",
    summary: "What looks like a JSON array is not valid JSON.",
    reason: "Docker says nothing and takes it as plain text, brackets and all, which fails when it is used.",
    examples: {
        bad: "FROM node:22\nCMD ['node', 'server.js']\n",
        good: 'FROM node:22\nCMD ["node", "server.js"]\n',
        fixed: 'FROM node:22\nCMD ["node", "server.js"]\n',
    },
    check({ steps }, report) {
        for (const { instruction } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK", "COPY", "ADD", "VOLUME")) {
            if (!looksLikeArray(instruction))
                continue;
            const { keyword } = instruction;
            const at = instruction.rest.token();
            const array = isUnbroken(at) ? repaired(at.text) : undefined;
            report({
                at,
                ...(keyword !== "CMD" && keyword !== "ENTRYPOINT" && { aliases: keyword === "HEALTHCHECK" ? ["DL3025"] : [] }),
                message: `This is not valid JSON, so ${keyword} takes it as plain text, brackets included.`,
                suggestion: "Use double quotes, commas between items and doubled backslashes, and put nothing after the `]`.",
                fix: { description: "Write it as JSON", safe: false, edits: array ? [(0,text_edits/* replace */.HC)(at, array)] : [] },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/swallowed-instruction.js


/** The offsets in `rest` at which a word begins, so outside any quotes. */
function wordStarts({ rest }, escape) {
    const starts = new Set();
    for (let at = 0; at < rest.text.length; at = skipBlanks(rest.text, scanWord(rest.text, at, escape).end)) {
        starts.add(rest.range(at, at).start);
    }
    return starts;
}
const swallowedInstruction = {
    name: "dockerfile/swallowed-instruction",
    severity: "warning",
    fix: "unsafe",
    summary: "A stray continuation makes the next instruction part of the one before.",
    reason: "The instruction never runs, and its words go to the command above. Comments and blank lines do not end a continuation.",
    examples: {
        bad: "FROM alpine:3.21\nRUN mkdir /data \\\n# && chmod 700 /data\nCOPY seed /data/\n",
        good: "FROM alpine:3.21\nHEALTHCHECK --interval=9s \\\n  CMD test -d /data\n",
        fixed: "FROM alpine:3.21\nRUN mkdir /data\n# && chmod 700 /data\nCOPY seed /data/\n",
    },
    check({ tree }, report) {
        for (const outer of tree.instructions) {
            const instruction = outer.trigger ?? outer;
            const { lines, keyword } = instruction;
            let starts;
            for (const [index, line] of lines.entries()) {
                const [, indent = "", word = ""] = (index > 0 && /^([ \t]*)([A-Z]+)[ \t]+[^\s=]/.exec(line.text)) || [];
                if (!KEYWORDS.includes(word) || instruction.json)
                    continue;
                const start = line.start + indent.length;
                if (start === instruction.rest.token(0, 0).start ||
                    !(starts ??= wordStarts(instruction, tree.escape)).has(start))
                    continue;
                const before = lines[index - 1];
                const kept = before.text
                    .trimEnd()
                    .replace(/(?:&&|;)$/, "")
                    .trimEnd();
                report({
                    at: { start, end: start + word.length },
                    message: `This ${word} is swallowed by the ${keyword} above it, whose last line ends in a continuation.`,
                    suggestion: "Remove the stray continuation character above.",
                    fix: {
                        description: "End the instruction above",
                        safe: false,
                        edits: [{ start: before.start + kept.length, end: before.end + 1, text: "" }],
                    },
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/syntax-error.js
const syntaxError = {
    name: "dockerfile/syntax-error",
    aliases: ["DL1000"],
    severity: "error",
    meansUnchecked: true,
    summary: "Docker cannot parse an instruction.",
    reason: "The build stops before its first step.",
    examples: { bad: "FROM alpine:3.21\nCOPPY app /app\n", good: "FROM alpine:3.21\nCOPY app /app\n" },
    check({ tree }, report) {
        const positions = new Map(tree.instructions.map(({ written }, index) => [written, index]));
        let last = -2;
        for (const fault of tree.faults) {
            // One lost continuation makes an unknown instruction of every line after it.
            const position = positions.get(fault.at) ?? -2;
            if (position !== last + 1)
                report(fault);
            last = position;
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/trailing-comment.js
const trailingComment = {
    name: "dockerfile/trailing-comment",
    severity: "warning",
    summary: "A `#` follows an instruction's arguments.",
    reason: "A Dockerfile has comments only on lines of their own. Elsewhere the words become part of the path, name or value.",
    examples: {
        bad: "FROM alpine:3.21\nWORKDIR /app # the code\n",
        good: "FROM alpine:3.21\n# the code\nWORKDIR /app\n",
    },
    check({ steps }, report) {
        for (const { instruction } of steps("WORKDIR", "USER", "COPY", "ADD", "VOLUME", "ENV")) {
            const { rest, keyword, json, pairs } = instruction;
            if (json || (keyword === "ENV" && !pairs[0].legacy))
                continue;
            const hash = rest.text.search(/\s#(?:\s|$)/);
            if (hash < 0 || /["']/.test(rest.text.slice(0, hash)))
                continue;
            report({
                at: rest.range(hash + 1, rest.text.length),
                message: `This is no comment: ${keyword} takes it as part of its arguments.`,
                suggestion: "Move it to a line of its own.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/unknown-flag.js


const unknownFlag = {
    name: "dockerfile/unknown-flag",
    severity: "warning",
    summary: "An instruction has a flag that shipgate does not know.",
    reason: "The build stops unless the flag is newer than shipgate, or belongs to another builder.",
    examples: {
        bad: "FROM alpine:3.21\nCOPY --recursive src /src\n",
        good: "FROM alpine:3.21\nCOPY --link src /src\n",
    },
    check({ tree }, report) {
        for (const { instruction, flag, spec } of flagsOf(tree)) {
            if (spec || misspeltFlag(instruction, flag))
                continue;
            const known = knownFlags(instruction.keyword).map((name) => (0,core_words/* quote */.hD)(`--${name}`));
            report({
                at: flag,
                message: `${(0,core_words/* quote */.hD)(`--${flag.name}`)} is not a flag of ${instruction.keyword} that shipgate knows.`,
                suggestion: `Check that your builder has it. BuildKit's ${instruction.keyword} takes ${(0,core_words/* listOf */.c3)(known) || "no flags"}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/syntax/unsupported-encoding.js
const START = { start: 0, end: 0 };
const unsupportedEncoding = {
    name: "dockerfile/unsupported-encoding",
    severity: "error",
    summary: "The file is saved in a way that Docker or the shell cannot read.",
    reason: "Docker reads neither UTF-16 nor lines that end in a bare CR, and it passes a heredoc's CRs on to the shell.",
    examples: { bad: "FROM alpine:3.21\rUSER 1000\r", good: "FROM alpine:3.21\r\nUSER 1000\r\n" },
    check({ file, steps }, report) {
        if (file.encoding.startsWith("utf-16")) {
            report({ at: START, message: "The file is UTF-16, which Docker cannot read.", suggestion: "Save it as UTF-8." });
        }
        if (file.newline === "\r" && file.lineCount > 1) {
            report({
                at: START,
                message: "Lines end in a bare CR, so Docker reads them as one.",
                suggestion: "Save the file with LF line endings.",
            });
        }
        const script = file.newline === "\r\n" &&
            steps("RUN").find(({ instruction, stage }) => instruction.heredocs.length > 0 && !stage.windows);
        if (!script)
            return;
        report({
            at: script.instruction.heredocs[0].opener,
            // The endings may be only those of this checkout.
            severity: "warning",
            message: "The file has CRLF line endings, and in a heredoc the shell takes each CR for part of the line.",
            suggestion: "Save it with LF line endings, and keep them with `eol=lf` in `.gitattributes`.",
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/constant-platform.js


const constantPlatform = {
    name: "dockerfile/constant-platform",
    aliases: ["DL3029", "FromPlatformFlagConstDisallowed"],
    severity: "info",
    summary: "FROM is fixed to one platform.",
    reason: "A build for any other platform silently gets this one's binaries.",
    examples: { bad: "FROM --platform=linux/amd64 alpine:3.21\n", good: "FROM --platform=$BUILDPLATFORM alpine:3.21\n" },
    check({ stages }, report) {
        for (const { from, name = "" } of stages) {
            const at = flagOf(from, "platform");
            if (!at?.value || at.value.includes("$"))
                continue;
            // A stage named for its platform is one of a set, chosen by another FROM.
            const isOneOfSet = at.value.split("/", 2).some((part) => name.includes(part));
            report({
                at,
                ...(isOneOfSet && { aliases: ["DL3029"], strictOnly: true }),
                message: `This stage is always ${(0,core_words/* quote */.hD)(at.value)}, whatever platform is asked for.`,
                suggestion: "Pass `--platform` to the build instead.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/duplicate-stage-name.js

const duplicateStageName = {
    name: "dockerfile/duplicate-stage-name",
    aliases: ["DL3024", "DuplicateStageName"],
    severity: "warning",
    summary: "Two stages have the same name.",
    reason: "`--from` and `--target` can reach only one of them.",
    examples: {
        bad: "FROM golang:1.24 AS build\nFROM node:22 AS build\n",
        good: "FROM golang:1.24 AS api\nFROM node:22 AS web\n",
    },
    check({ stages }, report) {
        const firsts = new Map();
        for (const { name, from } of stages) {
            if (!name)
                continue;
            const at = from.args[2];
            const first = firsts.get(name);
            if (!first)
                firsts.set(name, at);
            else {
                const related = [{ at: first, message: "The first stage of that name." }];
                report({
                    at,
                    message: `An earlier stage is also called ${(0,core_words/* quote */.hD)(name)}.`,
                    suggestion: "Rename one of them.",
                    related,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/invalid-image.js



const invalidImage = {
    name: "dockerfile/invalid-image",
    aliases: ["InvalidDefaultArgInFrom"],
    severity: "error",
    summary: "FROM does not give a valid image name.",
    reason: "The build stops, or, where the name comes from an ARG, stops unless that argument is passed.",
    examples: { bad: "FROM Ubuntu:24.04\n", good: "FROM ubuntu:24.04\n" },
    check({ stages, globals }, report) {
        for (const { base, parent, fromScratch } of stages) {
            if (!base || parent || fromScratch || base.error || base.reads.some(({ declared }) => !declared))
                continue;
            const fault = imageFault(splitImage(base.value));
            if (!fault)
                continue;
            const { at, reads, known } = base;
            if (reads.length === 0) {
                const suggestion = "Write `[registry/]name[:tag][@digest]`, with the name in lower case.";
                report({ at, aliases: [], message: `${(0,core_words/* quote */.hD)(base.value)} is not a valid image: ${fault}.`, suggestion });
                continue;
            }
            const isRequired = reads.some(({ name }) => !AUTOMATIC_ARGS.includes(name) && !globals.get(name)?.value);
            if (!known && !reads.some(({ name }) => globals.get(name)?.value === undefined))
                continue;
            report({
                at,
                severity: "warning",
                // An ARG with no default is the usual way to demand a build argument.
                strictOnly: isRequired,
                message: `With the default build arguments, ${(0,core_words/* quote */.hD)(at.text)} is not a valid image: ${fault}.`,
                suggestion: "Give the ARG a default that builds.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/latest-tag.js


const latestTag = {
    name: "dockerfile/latest-tag",
    aliases: ["DL0001", "DL3007", "DL3006"],
    severity: "warning",
    summary: "A base image has the `latest` tag, or no tag, which means the same.",
    reason: "The tag moves to each new major version, so the same file builds something else tomorrow.",
    examples: { bad: "FROM node:latest\n", good: "FROM node:22-bookworm-slim\n" },
    check({ stages }, report) {
        for (const { base, image, parent } of stages) {
            if (!base || !image || parent || image.digest !== undefined)
                continue;
            const isLatest = base.known ? image.tag === "latest" : base.at.text.endsWith(":latest");
            if (!isLatest && (!base.known || image.tag !== undefined))
                continue;
            if (base.known && imageFault(image))
                continue;
            // `FROM build-${OS}` chooses among stages, even where its default names none of them.
            const family = /^([\w-]+)\$/.exec(base.at.text)?.[1];
            if (family && !isLatest && stages.some((other) => other.name?.startsWith(family)))
                continue;
            const name = (0,core_words/* quote */.hD)(base.known ? base.value : base.at.text);
            const byDefault = base.known && base.reads.length > 0 ? "With the default build arguments, the" : "The";
            report({
                at: base.at,
                aliases: ["DL0001", isLatest ? "DL3007" : "DL3006"],
                message: `${byDefault} base image ${name} ${isLatest ? "follows" : "has no tag, so it follows"} whatever is newest.`,
                suggestion: "Name the version that you build with today, as a tag or a digest.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/redundant-platform.js


const redundantPlatform = {
    name: "dockerfile/redundant-platform",
    aliases: ["DL3065", "RedundantTargetPlatform"],
    severity: "info",
    fix: "safe",
    summary: "FROM has `--platform=$TARGETPLATFORM`.",
    reason: "That is the default.",
    examples: {
        bad: "FROM --platform=$TARGETPLATFORM alpine:3.21\n",
        good: "FROM alpine:3.21\n",
        fixed: "FROM alpine:3.21\n",
    },
    check({ stages, globals }, report) {
        if (globals.get("TARGETPLATFORM")?.pair?.value)
            return;
        for (const { from, base } of stages) {
            const at = flagOf(from, "platform");
            if (!base || !at || !/^\$(?:TARGETPLATFORM|\{TARGETPLATFORM\})$/.test(at.value ?? ""))
                continue;
            const fix = {
                description: "Remove the flag",
                safe: true,
                edits: [(0,text_edits/* remove */.TF)({ start: at.start, end: base.at.start })],
            };
            report({ at, message: "The target platform is what FROM uses anyway.", suggestion: "Remove the flag.", fix });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/repeated-instruction.js
const IDS = { CMD: "DL4003", ENTRYPOINT: "DL4004", HEALTHCHECK: "DL3012" };
const repeatedInstruction = {
    name: "dockerfile/repeated-instruction",
    aliases: [...Object.values(IDS), "MultipleInstructionsDisallowed"],
    severity: "warning",
    summary: "A stage has more than one CMD, ENTRYPOINT or HEALTHCHECK.",
    reason: "Only the last has any effect.",
    examples: {
        bad: 'FROM alpine:3.21\nCMD ["migrate"]\nCMD ["serve"]\n',
        good: 'FROM alpine:3.21\nCMD ["serve"]\n',
    },
    check({ steps }, report) {
        for (const [keyword, id] of Object.entries(IDS)) {
            let before;
            for (const step of steps(keyword).filter(({ deferred }) => !deferred)) {
                if (before?.stage === step.stage) {
                    report({
                        at: step.instruction.written,
                        aliases: [id, "MultipleInstructionsDisallowed"],
                        message: `This ${keyword} replaces an earlier one in the same stage, which then does nothing.`,
                        suggestion: "Keep one. To run both commands, put them in a script.",
                        related: [{ at: before.instruction, message: `The ${keyword} that is lost.` }],
                    });
                }
                before = step;
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/reserved-stage-name.js

const reservedStageName = {
    name: "dockerfile/reserved-stage-name",
    aliases: ["DL3063", "ReservedStageName"],
    severity: "warning",
    summary: "A stage is called `scratch` or `context`.",
    reason: "Those names already mean the empty image and the build context.",
    examples: { bad: "FROM alpine:3.21 AS scratch\n", good: "FROM alpine:3.21 AS work\n" },
    check({ stages }, report) {
        for (const { name, from } of stages) {
            if (name !== "scratch" && name !== "context")
                continue;
            report({
                at: from.args[2],
                message: `${(0,core_words/* quote */.hD)(name)} is a reserved name.`,
                suggestion: "Give the stage another.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/undefined-from-arg.js





const undefinedFromArg = {
    name: "dockerfile/undefined-from-arg",
    aliases: ["UndefinedArgInFrom"],
    severity: "warning",
    summary: "FROM reads a variable that no ARG before the first FROM declares.",
    reason: "It is always empty, even with `--build-arg`. An ARG inside a stage does not reach the next FROM.",
    examples: { bad: "FROM alpine:3.21${VARIANT}\n", good: "ARG VARIANT=.3\nFROM alpine:3.21${VARIANT}\n" },
    check({ stages, globals, tree }, report) {
        const names = globals.declared.slice(0, 200).map(({ name }) => name);
        for (const { base, from } of stages) {
            if (!base)
                continue;
            const flag = flagOf(from, "platform");
            const platform = flag && { at: flag, ...expand(flag.value ?? "", tree.escape, globals.at(Infinity)) };
            for (const word of platform ? [platform, base] : [base]) {
                const missing = word.reads.find(({ declared }) => !declared);
                if (!missing || word.error)
                    continue;
                const cannotBuild = word === base && base.reads.every(({ declared }) => !declared) && imageFault(splitImage(base.value));
                report({
                    at: word.at,
                    ...(cannotBuild && { severity: "error" }),
                    message: `FROM reads ${(0,core_words/* quote */.hD)(missing.name)}, which no ARG before the first FROM declares, so it is never set.`,
                    suggestion: (0,nearest/* nearest */.pA)(missing.name, names)
                        ? (0,nearest/* didYouMean */.au)(missing.name, names)
                        : `Add ${(0,core_words/* quote */.hD)(`ARG ${missing.name}`)} above the first FROM.`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/untrusted-registry.js


const DOCKER_HUB = ["docker.io", "hub.docker.com", "index.docker.io"];
const untrustedRegistry = {
    name: "dockerfile/untrusted-registry",
    aliases: ["DL3026"],
    severity: "warning",
    summary: "A base image comes from outside the trusted registries, where a list of them is set.",
    reason: "The list is your team's rule for whose images it runs.",
    examples: {
        bad: "FROM alpine:3.21\n",
        good: "FROM mirror.example.com/alpine:3.21\n",
        settings: { trustedRegistries: ["*.example.com"] },
    },
    check({ stages, context }, report) {
        const trusted = context.settings.trustedRegistries;
        for (const { base, image, parent } of trusted.length > 0 ? stages : []) {
            if (!base || !image || parent || (!base.known && /^[^/:]*\$/.test(base.at.text)))
                continue;
            const hosts = image.registry === "docker.io" ? DOCKER_HUB : [image.registry.slice(0, 255)];
            if (hosts.some((host) => trusted.some((pattern) => matchLengths(host, pattern).includes(host.length))))
                continue;
            report({
                at: base.at,
                message: `The base image comes from ${(0,core_words/* quote */.hD)(image.registry)}, which is not a trusted registry.`,
                suggestion: `Take it from ${(0,core_words/* listOf */.c3)(trusted.slice(0, 8).map(core_words/* quote */.hD), "or")}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/stages/wrong-stage-reference.js



const USUAL_STAGE_NAME = /^(?:build|builder|base|deps|dependencies|compile)(?:[-_](?:stage|env|image))?$/i;
function wrong_stage_reference_faultOf({ findStage, stages }, stage, from, copies) {
    if (/\$[\w{]/.test(from)) {
        const suggestion = "Add a stage such as `FROM ${IMAGE} AS source`, and name that stage here.";
        return { aliases: [], message: `Docker does not expand the variable in ${(0,core_words/* quote */.hD)(from)}.`, suggestion };
    }
    const source = findStage(from);
    if (source === stage) {
        return {
            aliases: copies ? ["DL3023"] : [],
            message: `${(0,core_words/* quote */.hD)(from)} is this very stage.`,
            suggestion: "Name an earlier stage.",
        };
    }
    const aliases = copies ? ["DL3022"] : [];
    if (source) {
        if (source.index < stage.index)
            return undefined;
        return {
            aliases,
            message: `The stage ${(0,core_words/* quote */.hD)(from)} is defined after this one.`,
            suggestion: "Move it above this stage.",
        };
    }
    if (/^\d+$/.test(from)) {
        return copies
            ? {
                aliases,
                message: `There is no stage number ${from}.`,
                suggestion: "Stages count from 0; better, name them with `AS`.",
            }
            : undefined;
    }
    if (/[:/@]/.test(from))
        return undefined;
    const names = stages.slice(0, Math.min(stage.index, 100)).flatMap(({ name }) => name ?? []);
    const isSlip = (0,nearest/* nearest */.pA)(from, names) !== undefined || USUAL_STAGE_NAME.test(from);
    return {
        aliases,
        severity: isSlip ? "warning" : "info",
        message: `No stage is called ${(0,core_words/* quote */.hD)(from)}, so Docker pulls an image of that name unless a build context has it.`,
        suggestion: (isSlip && (0,nearest/* didYouMean */.au)(from, names)) || "Name an earlier stage, or give the image a tag.",
    };
}
const wrongStageReference = {
    name: "dockerfile/wrong-stage-reference",
    aliases: ["DL3022", "DL3023"],
    severity: "error",
    summary: "`--from` names its own stage, a later one, a variable or no stage at all.",
    reason: "The build stops, or pulls an image that happens to have that name.",
    examples: {
        bad: "FROM alpine:3.21 AS app\nCOPY --from=app /out /app\n",
        good: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build /out /app\n",
    },
    check(dockerfile, report) {
        for (const { instruction, stage, mounts, deferred } of dockerfile.steps("COPY", "RUN")) {
            const copied = instruction.keyword === "COPY" ? flagOf(instruction, "from") : undefined;
            for (const { flag, from } of copied ? [{ flag: copied, from: copied.value }] : mounts) {
                const fault = from && !deferred ? wrong_stage_reference_faultOf(dockerfile, stage, from, copied !== undefined) : undefined;
                if (fault)
                    report({ at: flag, ...fault });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/edits.js



/** A keyword in the letter case that its neighbour has. */
const casedLike = ({ text }, keyword) => text === text.toLowerCase() ? keyword.toLowerCase() : keyword;
const rename = ({ written }, keyword) => (0,text_edits/* replace */.HC)(written, casedLike(written, keyword));
/** Adds an option after a word of a RUN, in either form. Nothing when the word is not written there as it is read. */
function addOption({ file }, { instruction }, after, option) {
    const written = file.slice(after);
    if (written === after.value)
        return [(0,text_edits/* insert */.Yr)(after.end, ` ${option}`)];
    const isItem = instruction.json && instruction.args.some(({ start, text }) => start === after.start && text === after.value);
    return isItem ? [(0,text_edits/* insert */.Yr)(after.end, `, "${option}"`)] : [];
}
/** Where `&& more` can be added to a RUN, so that it runs last and the outcome stays the same. */
function endOfScript({ instruction, script }) {
    const last = script.chains.findLast(({ topLevel }) => topLevel);
    if (!last || last.background || instruction.json || instruction.heredocs.length > 0 || script.error || script.tooDeep)
        return undefined;
    const leaves = script.commands.some(({ name, wrappers }) => name === "exec" || wrappers[0]?.value === "exec");
    return leaves ? undefined : last.end;
}
/** ` && `, on a continued line of its own when the instruction has several. */
function joiner({ tree }, { lines }, breaks = lines.length > 1) {
    const indent = lines.length > 1 ? /^[ \t]*/.exec(lines[1].text)[0] : "    ";
    return breaks ? ` ${tree.escape}\n${indent}&& ` : " && ";
}
/** Adds lines above an instruction and the comments that touch it, which may be meant for it. */
function insertAbove({ file }, instruction, lines) {
    let line = file.lineAt(instruction.start);
    for (const comment of instruction.comments.toReversed())
        if (file.lineAt(comment.start) === line - 1)
            line--;
    return (0,text_edits/* insert */.Yr)(file.lineRange(line).start, `${lines}\n`);
}
/** A word that should be in another letter case, which Docker reads the same. */
function recase(at, wanted, message) {
    const description = `Write ${(0,core_words/* quote */.hD)(wanted)}`;
    return {
        at,
        message,
        suggestion: `${description}.`,
        fix: { description, safe: true, edits: isUnbroken(at) ? [(0,text_edits/* replace */.HC)(at, wanted)] : [] },
    };
}

// EXTERNAL MODULE: ./build/core/shell/arguments.js
var shell_arguments = __webpack_require__(8491);
;// CONCATENATED MODULE: ./build/engines/dockerfile/model/shell-words.js

const MAX_ROUNDS = 3;
const shell_words_MAX_LENGTH = 4096;
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::?-([^{}$]*))?\})/g;
const assignedIn = new WeakMap();
/** The values that a script gives a variable. */
function assignmentsTo({ script }, name) {
    let byName = assignedIn.get(script);
    if (!byName) {
        assignedIn.set(script, (byName = new Map()));
        for (const each of script.assignments) {
            if (!byName.has(each.name))
                byName.set(each.name, []);
            byName.get(each.name).push(each.value);
        }
    }
    return byName.get(name) ?? [];
}
/** What a variable holds in a step's script, where only one value is possible. */
function valueIn(step, name) {
    const [only, other] = assignmentsTo(step, name);
    if (only)
        return other || (only.dynamic && !only.value.includes("$")) ? undefined : only.value;
    const variable = step.stage.variables.get(name, step.instruction.start);
    return variable?.known ? variable.value : undefined;
}
/** The words that the program gets, as far as ARG, ENV and the script's own assignments tell. */
function resolveWord(step, word) {
    if (!word.dynamic)
        return [word];
    let { value } = word;
    for (let round = 0; round < MAX_ROUNDS && value.length < shell_words_MAX_LENGTH; round++) {
        value = value.replace(VARIABLE, (written, bare, braced, fallback) => {
            return valueIn(step, bare ?? braced)?.slice(0, shell_words_MAX_LENGTH) ?? fallback ?? written;
        });
    }
    if (/\$\(|`/.test(value) || value.length >= shell_words_MAX_LENGTH)
        return [word];
    return (value.match(/\S+/g) ?? []).map((part) => ({ ...word, value: part, dynamic: part.includes("$") }));
}
function argumentsOf({ step, command }, valued) {
    return new shell_arguments/* Arguments */.d(command.args.flatMap((word) => resolveWord(step, word)), valued);
}
/** Whether the variable is set for a step's commands, to anything. */
function isSetIn(step, name) {
    return assignmentsTo(step, name).length > 0 || step.stage.variables.get(name, step.instruction.start) !== undefined;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/variables/arg-out-of-scope.js





/** `node` sets NODE_VERSION, `python` PYTHON_VERSION, and so on; an image that we do not know may set anything in its name. */
function baseMaySet({ image, base }, name) {
    if (!image || isBareSystem(image))
        return false;
    const subject = name.split("_")[0].toLowerCase();
    if (isOfficial(image))
        return (/_(?:VERSION|MAJOR)$/.test(name) &&
            (image.repository.split("-")[0] === subject || ["pg", "java"].includes(subject)));
    return base?.reads.some((read) => read.name === name) ?? false;
}
function readsOf({ instruction, words, script }) {
    const expanded = words.flatMap(({ at, reads }) => reads.map((read) => ({ ...read, at, byBuilder: true })));
    const inScript = instruction.keyword === "RUN" ? script.expansions : [];
    return [
        ...expanded,
        ...inScript.map(({ name = "", hasFallback, start, end }) => ({
            name,
            hasFallback,
            at: { start, end },
            byBuilder: false,
        })),
    ];
}
const argOutOfScope = {
    name: "dockerfile/arg-out-of-scope",
    aliases: ["UndefinedVar"],
    severity: "warning",
    fix: "unsafe",
    summary: "A stage reads a global ARG, or one like TARGETARCH, without declaring it again.",
    reason: "An ARG before the first FROM serves only FROM lines, so inside the stage it is empty.",
    examples: {
        bad: "ARG VERSION=1.4\nFROM alpine:3.21\nRUN echo $VERSION > /version\n",
        good: "ARG VERSION=1.4\nFROM alpine:3.21\nARG VERSION\nRUN echo $VERSION > /version\n",
        fixed: "ARG VERSION=1.4\nFROM alpine:3.21\nARG VERSION\nRUN echo $VERSION > /version\n",
    },
    check(dockerfile, report) {
        for (const stage of dockerfile.stages) {
            const reported = new Set();
            for (const step of stage.steps) {
                const { instruction } = step;
                for (const { name, at, byBuilder } of step.deferred ? [] : readsOf(step)) {
                    if (!dockerfile.globals.get(name) || reported.has(name))
                        continue;
                    if (stage.variables.get(name, at.start) || isSetIn(step, name) || baseMaySet(stage, name))
                        continue;
                    // A file such as /etc/os-release may set it.
                    if (step.script.commands.some((command) => [".", "source", "eval", "read"].includes(command.name)))
                        continue;
                    reported.add(name);
                    const line = `${casedLike(instruction.written, "ARG")} ${name}`;
                    report({
                        at,
                        identity: name,
                        aliases: byBuilder ? ["UndefinedVar"] : [],
                        message: `${(0,core_words/* quote */.hD)(name)} is a global build argument that this stage has not declared, so it is unset here.`,
                        suggestion: `Add ${(0,core_words/* quote */.hD)(line)} to the stage, above this line.`,
                        fix: {
                            description: `Add ${(0,core_words/* quote */.hD)(line)}`,
                            safe: false,
                            edits: [insertAbove(dockerfile, instruction, line)],
                        },
                    });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/variables/invalid-expansion.js
const invalidExpansion = {
    name: "dockerfile/invalid-expansion",
    severity: "error",
    summary: "A quote is never closed, or a `${…}` has a form that Docker lacks.",
    reason: "Outside RUN, Docker expands words itself and knows only some of the shell's forms. The build stops at any other.",
    examples: {
        bad: "FROM alpine:3.21\nARG COMMIT=0123456789\nENV SHORT=${COMMIT:0:7}\n",
        good: "FROM alpine:3.21\nARG COMMIT=0123456789\nENV SHORT=${COMMIT%???}\n",
    },
    check({ steps, stages }, report) {
        const words = [...stages.flatMap(({ base }) => base ?? []), ...steps().flatMap((step) => step.words)];
        let reportedUpTo = 0;
        for (const { at, error } of words.filter((word) => word.error).sort((a, b) => a.at.start - b.at.start)) {
            // COPY splits a quoted path at its blank, which leaves two broken halves.
            const isSecondHalf = at.start - reportedUpTo <= 1 && reportedUpTo > 0;
            reportedUpTo = at.end;
            if (isSecondHalf)
                continue;
            report({
                at,
                message: `Docker cannot expand this: ${error}.`,
                suggestion: error.includes("quote")
                    ? "Close or escape the quote. For a path with blanks in COPY, ADD or VOLUME, use a JSON array."
                    : "Docker has `:-`, `:+`, `:?`, `#`, `%` and `/`; for anything else, use the shell in a RUN.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/variables/legacy-key-value.js



function withEquals(key, value, escape) {
    const gap = { start: key.end, end: value.start };
    if (quotedWords(value.text, escape).length === 1)
        return [(0,text_edits/* replace */.HC)(gap, "=")];
    // Inside double quotes, quotes and escapes would change their meaning.
    return /["']/.test(value.text) || value.text.includes(escape) ? [] : [(0,text_edits/* replace */.HC)(gap, '="'), (0,text_edits/* insert */.Yr)(value.end, '"')];
}
const legacyKeyValue = {
    name: "dockerfile/legacy-key-value",
    aliases: ["LegacyKeyValueFormat"],
    severity: "info",
    preset: "strict",
    fix: "safe",
    summary: "ENV or LABEL is written without `=`.",
    reason: "The form is deprecated, and `ENV A 1 B 2` sets one variable, not two.",
    examples: {
        bad: "FROM alpine:3.21\nENV GREETING good morning\n",
        good: 'FROM alpine:3.21\nENV GREETING="good morning"\n',
        fixed: 'FROM alpine:3.21\nENV GREETING="good morning"\n',
    },
    check({ steps, tree }, report) {
        for (const { instruction } of steps("ENV", "LABEL")) {
            const { key, value, legacy } = instruction.pairs[0];
            if (!legacy)
                continue;
            report({
                at: key,
                message: `${instruction.keyword} sets ${(0,core_words/* quote */.hD)(key.text)} in the old form, without \`=\`.`,
                suggestion: 'Write `name=value`, or `name="some value"`.',
                fix: { description: "Use `=`", safe: true, edits: withEquals(key, value, tree.escape) },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/variables/undefined-variable.js



const MAX_CANDIDATES = 100;
function undefined_variable_faultOf(name, word, { stage, instruction }) {
    const { variables, image, fromScratch } = stage;
    const subject = (0,core_words/* quote */.hD)(name);
    const setHere = variables.get(name, instruction.end)?.pair;
    if (instruction.keyword === "ENV" && setHere && setHere.end <= word.at.start) {
        return {
            aliases: ["DL3044", "UndefinedVar"],
            message: `${subject} is set by this same ENV, so here it still has the value from before.`,
            suggestion: "Set it in an ENV of its own, above this one.",
        };
    }
    // Adding to a search path that may not exist yet is usual, and harmless.
    const isAppended = setHere?.value === word.at;
    const isCertain = fromScratch || stage.index < 0 || (image !== undefined && isBareSystem(image));
    const common = { aliases: ["UndefinedVar"] };
    const later = variables.get(name);
    if (later && !isAppended && (isCertain || later.kind === "ARG")) {
        return {
            ...common,
            message: `${subject} is not declared until later, so it is empty here.`,
            suggestion: `Move its ${later.kind} above this line.`,
        };
    }
    const isNear = (other) => other !== name && other.replace(/\d/g, "") !== name.replace(/\d/g, "");
    const declared = variables.declared.slice(0, MAX_CANDIDATES).filter(({ from }) => from <= word.at.start);
    const meant = isAppended ? undefined : (0,nearest/* nearest */.pA)(name, declared.map((variable) => variable.name).filter(isNear));
    // Of another image's variables we know nothing, but HOME is set only when a container starts.
    if (!isCertain && name !== "HOME" && !(meant && Math.abs(meant.length - name.length) <= 1 && name.length > 4))
        return undefined;
    return {
        ...common,
        strictOnly: isAppended,
        message: `No ARG or ENV declares ${subject}, so it is empty here${isCertain ? "" : " unless the base image sets it"}.`,
        suggestion: meant
            ? `Did you mean ${(0,core_words/* quote */.hD)(meant)}?`
            : "Declare it with ARG or ENV first. What a RUN or the shell sets does not count.",
    };
}
const undefinedVariable = {
    name: "dockerfile/undefined-variable",
    aliases: ["UndefinedVar", "DL3044"],
    severity: "warning",
    summary: "An instruction reads a variable that is not set at that point.",
    reason: "It expands to nothing, and the build goes on with the wrong path or value.",
    examples: {
        bad: "FROM alpine:3.21\nENV ROOT=/srv DATA=$ROOT/data\n",
        good: "FROM alpine:3.21\nENV ROOT=/srv\nENV DATA=$ROOT/data\n",
    },
    check({ steps, globals }, report) {
        for (const step of steps()) {
            for (const word of step.deferred ? [] : step.words) {
                const missing = word.reads.filter(({ name, declared, hasFallback }) => {
                    return !declared && !hasFallback && /^[a-z_]/i.test(name) && (step.stage.index < 0 || !globals.get(name));
                });
                for (const name of new Set(missing.slice(0, 10).map((read) => read.name))) {
                    const fault = word.error ? undefined : undefined_variable_faultOf(name, word, step);
                    if (fault)
                        report({ at: word.at, identity: name, ...fault });
                }
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/packages.js

const words = (list) => list.split(" ");
const RPM_VALUED = "-c -d -e -x -R --config --exclude --enablerepo --disablerepo --repo --releasever --installroot --setopt";
/** For each package manager, the options that take a value. */
const VALUED = {
    apt: words("-o -t -c -a --option --target-release --default-release --config-file --host-architecture"),
    apk: words("-t -X -p --virtual --repository --root --arch --cache-dir --keys-dir --repositories-file"),
    yum: words(RPM_VALUED),
    dnf: words(RPM_VALUED),
    zypper: words("-r -t -R -c --repo --from --type --root --config"),
    pip: words("-r -c -e -t -i -f -b -C --requirement --constraint --editable --target --index-url --extra-index-url --find-links " +
        "--prefix --root --src --trusted-host --cache-dir --timeout --default-timeout --retries --proxy --cert --client-cert " +
        "--no-binary --only-binary --platform --python --python-version --implementation --abi --upgrade-strategy --build " +
        "--progress-bar --root-user-action --config-settings --global-option --use-feature --use-deprecated --log --group"),
    npm: words("-w --prefix --registry --loglevel --cache --workspace --omit --include --tag --userconfig"),
    yarn: words("--cwd --cache-folder --registry --network-timeout --modules-folder"),
    pnpm: words("-C -F --dir --filter --store-dir"),
    gem: words("-v -i -n -s -g --version --install-dir --bindir --source --platform"),
    go: words("-C"),
};
function managerOf({ command: { name, args } }) {
    if (name === "apt-get")
        return "apt";
    if (name === "microdnf" || name === "dnf5")
        return "dnf";
    if (/^pip[\d.]*$/.test(name))
        return "pip";
    if (/^(?:python|pypy)[\d.]*$/.test(name))
        return args[0]?.value === "-m" && args[1]?.value === "pip" ? "pip" : undefined;
    return Object.hasOwn(VALUED, name) ? name : undefined;
}
const callsIn = new WeakMap();
function readCalls(dockerfile) {
    return dockerfile.runs().flatMap((invocation) => {
        const manager = managerOf(invocation);
        if (!manager)
            return [];
        const { step, command } = invocation;
        const given = argumentsOf(invocation, VALUED[manager]);
        const [action, ...packages] = given.operands.slice(manager === "pip" && !command.name.startsWith("pip") ? 1 : 0);
        return {
            step,
            command,
            manager,
            given,
            action: action?.value ?? "",
            actionAt: action ?? command.program,
            packages,
        };
    });
}
/** Every call of these package managers in a RUN, or with none given, of any; in order. */
function packageCalls(dockerfile, ...managers) {
    let calls = callsIn.get(dockerfile.tree);
    if (!calls)
        callsIn.set(dockerfile.tree, (calls = readCalls(dockerfile)));
    return managers.length === 0 ? calls : calls.filter(({ manager }) => managers.includes(manager));
}
/** From the program to its action, such as `apt-get install`. */
const headOf = ({ command, actionAt }) => ({ start: command.program.start, end: actionAt.end });
/** Whether an argument that we cannot work out may well hold options. */
function mayHideOptions({ given, command }) {
    const hides = ({ dynamic, value }) => dynamic && /^\$\{?(?:[@*]|\w*(?:opt|flag|arg|param|yes|apt))/i.test(value);
    return given.operands.some(hides) || command.args.some(({ dynamic, value }) => dynamic && value.startsWith("-$"));
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/apt-in-script.js


/** `apt upgrade` also installs new packages, and `apt list` has no twin. */
const SAME_IN_BOTH = new Set(["install", "update", "remove", "purge", "autoremove", "clean"]);
const aptInScript = {
    name: "dockerfile/apt-in-script",
    aliases: ["DL3027"],
    severity: "info",
    fix: "safe",
    summary: "A RUN calls `apt` rather than `apt-get`.",
    reason: "`apt` is for people: it warns that its options and output may change.",
    examples: {
        bad: "FROM debian:12\nRUN apt install -y git\n",
        good: "FROM debian:12\nRUN apt-get install -y git\n",
        fixed: "FROM debian:12\nRUN apt-get install -y git\n",
    },
    check(dockerfile, report) {
        for (const { command, action } of packageCalls(dockerfile, "apt")) {
            if (command.name !== "apt")
                continue;
            const { program } = command;
            const edits = SAME_IN_BOTH.has(action) && dockerfile.file.slice(program) === "apt" ? [(0,text_edits/* replace */.HC)(program, "apt-get")] : [];
            report({
                at: program,
                message: "`apt` has no stable interface for scripts.",
                suggestion: "Use `apt-get` or `apt-cache`.",
                fix: { description: "Use `apt-get`", safe: true, edits },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/cleanup.js



/** `a/{b,c}` as its two paths. */
function unbrace(path) {
    const match = /^([^{]*)\{([^{}]*)\}([^{]*)$/.exec(path);
    return match ? match[2].split(",", 50).map((choice) => match[1] + choice + match[3]) : [path];
}
const removes = ({ name, args }) => name === "rm" || (name === "find" && args.some(({ value }) => value === "-delete" || value === "rm"));
const removalsIn = new WeakMap();
/** The folders that a step's `rm` and `find -delete` empty, each with where it last does. A home folder reads `/root`. */
function removals(step) {
    let folders = removalsIn.get(step);
    if (folders)
        return folders;
    removalsIn.set(step, (folders = new Map()));
    for (const { args, start } of step.script.commands.filter(removes)) {
        const paths = args
            .flatMap((word) => resolveWord(step, word))
            .flatMap(({ value }) => unbrace(value.replace(/^(?:~|\$HOME|\$\{HOME\})/, "/root")));
        for (const path of paths)
            if (path.startsWith("/"))
                folders.set(external_node_path_.posix.resolve(path.split("*")[0]), start);
    }
    return folders;
}
/** Whether a step keeps all of one of `folders` out of its layer: by a mount, or by removing it after `offset`. */
function keepsOut(step, folders, offset) {
    const removed = removals(step);
    return folders.some((folder) => {
        for (let path = external_node_path_.posix.resolve("/", folder); path !== "/"; path = external_node_path_.posix.dirname(path)) {
            if ((removed.get(path) ?? -1) >= offset)
                return true;
        }
        return isMounted(step, (target) => isWithin(folder, target));
    });
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/traces.js
/** Tells whether a step that `test` accepts has run by a given step: that one, or an earlier one that it builds on. */
function seenBy(dockerfile, test) {
    const firstSeen = new Map();
    const inherited = new Map();
    for (const step of dockerfile.steps()) {
        if (!firstSeen.has(step.stage) && test(step))
            firstSeen.set(step.stage, step.instruction.start);
    }
    for (const stage of dockerfile.stages) {
        const { parent } = stage;
        inherited.set(stage, parent !== undefined && (firstSeen.has(parent) || inherited.get(parent)));
    }
    return ({ stage, instruction }) => inherited.get(stage) || (firstSeen.get(stage) ?? Infinity) <= instruction.start;
}
/** Tells whether a step that `test` accepts comes after a given one, in its stage or in a stage built on it. */
function followedBy(dockerfile, test) {
    const lastSeen = new Map();
    for (const step of dockerfile.steps())
        if (test(step))
            lastSeen.set(step.stage, step.instruction.start);
    for (const stage of dockerfile.stages.toReversed())
        if (stage.parent && lastSeen.has(stage))
            lastSeen.set(stage.parent, Infinity);
    return ({ stage, instruction }) => (lastSeen.get(stage) ?? -1) > instruction.start;
}
/** Groups what was found in RUN scripts by the step that it is in. */
function byStep(found) {
    const groups = new Map();
    for (const each of found) {
        if (!groups.has(each.step))
            groups.set(each.step, []);
        groups.get(each.step).push(each);
    }
    return groups;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/apt-lists-left.js






const REMOVAL = "rm -rf /var/lib/apt/lists/*";
const aptListsLeft = {
    name: "dockerfile/apt-lists-left",
    aliases: ["DL0003", "DL3009"],
    severity: "info",
    fix: "safe",
    summary: "apt's package lists stay in a layer of the final image.",
    reason: "They take tens of megabytes and soon go stale. Removing them in a later RUN frees nothing.",
    examples: {
        bad: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
        good: `FROM debian:12\nRUN apt-get update && apt-get install -y curl && ${REMOVAL}\n`,
        fixed: `FROM debian:12\nRUN apt-get update && apt-get install -y curl && ${REMOVAL}\n`,
    },
    check(dockerfile, report) {
        const steps = byStep(packageCalls(dockerfile, "apt"));
        if (steps.size === 0)
            return;
        const hasLaterRun = followedBy(dockerfile, ({ instruction }) => instruction.keyword === "RUN");
        const isReliedOn = followedBy(dockerfile, (step) => (steps.get(step)?.[0]?.action ?? "update") !== "update");
        for (const [step, calls] of steps) {
            const update = calls.findLast(({ action }) => action === "update");
            const install = calls.find(({ action }) => action === "install");
            const call = install ?? update;
            if (!call || !(step.stage.shipped || step.deferred))
                continue;
            const from = (update ?? call).command.start;
            const cleans = calls.some(({ action, command }) => /^dist-?clean$/.test(action) && command.start > from);
            if (cleans || keepsOut(step, ["/var/lib/apt/lists"], from))
                continue;
            const end = runsAsRoot(step.state) && !isReliedOn(step) ? endOfScript(step) : undefined;
            report({
                at: headOf(call),
                aliases: [...(install ? ["DL0003"] : []), ...(update ? ["DL3009"] : [])],
                strictOnly: !install,
                message: "apt's package lists are left in the image.",
                suggestion: `Run \`apt-get update\`, the install and \`${REMOVAL}\` in one RUN, or mount a cache on \`/var/lib/apt\`.`,
                fix: {
                    description: "Remove the lists in the same RUN",
                    // A script in a later RUN may install from these lists.
                    safe: !hasLaterRun(step),
                    edits: end === undefined ? [] : [(0,text_edits/* insert */.Yr)(end, joiner(dockerfile, step.instruction) + REMOVAL)],
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/apt-recommends.js



const TURNED_OFF = /Install-Recommends[\s="'\\]{1,8}(?:false|no|0|off)/i;
const aptRecommends = {
    name: "dockerfile/apt-recommends",
    aliases: ["DL3015"],
    severity: "info",
    preset: "strict",
    fix: "unsafe",
    summary: "`apt-get install` lacks `--no-install-recommends`.",
    reason: "apt then installs packages that nothing in the image needs.",
    examples: {
        bad: "FROM debian:12\nRUN apt-get install -y git\n",
        good: "FROM debian:12\nRUN apt-get install --no-install-recommends -y git\n",
        fixed: "FROM debian:12\nRUN apt-get install --no-install-recommends -y git\n",
    },
    check(dockerfile, report) {
        const isTurnedOff = seenBy(dockerfile, ({ instruction }) => TURNED_OFF.test(dockerfile.file.slice(instruction)));
        for (const call of packageCalls(dockerfile, "apt")) {
            const { action, given, step } = call;
            if (action !== "install" || given.has("--no-install-recommends") || isTurnedOff(step) || mayHideOptions(call))
                continue;
            const edits = addOption(dockerfile, step, call.actionAt, "--no-install-recommends");
            report({
                at: headOf(call),
                message: "apt also installs every package that these recommend.",
                suggestion: "Add `--no-install-recommends`, and name what you still need, such as `ca-certificates`.",
                fix: { description: "Add `--no-install-recommends`", safe: false, edits },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/copies.js


const isRemote = (source) => /^(?:(?:https?|git|ssh):\/\/|[\w.-]+@[\w.-]+:.*\.git(?:#|$)|git@)/.test(source);
const isArchive = (source) => /\.(?:tar|tgz|tbz2?|tb2|txz|tzst|tlz|taz|gz|bz2|xz|zst|lzma|lz|Z|tZ)$/.test(source);
function copyOf(step) {
    const sources = step.words.slice(0, -1).filter(({ at }) => !opensHeredoc(at.text) && at.text !== "<<");
    return { step, sources, target: step.words.at(-1), from: flagOf(step.instruction, "from")?.value || undefined };
}
const copiesOf = (dockerfile) => dockerfile.steps("COPY", "ADD").map(copyOf);
/** The source by which a step takes in the whole build context. */
function wholeContext({ sources, from }) {
    return from === undefined
        ? sources.find(({ value, known }) => known && /^(?:\.|\.?\/\.?|(?:\.\/)?\*)$/.test(value))
        : undefined;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/apt-without-yes.js






/** These ask only when there is something to do, so a build may pass today. */
const MAY_ASK = new Set([
    "upgrade",
    "dist-upgrade",
    "full-upgrade",
    "build-dep",
    "remove",
    "purge",
    "autoremove",
    "reinstall",
]);
const ASSUMES_YES = /Assume-Yes[\s="'\\]{1,8}(?:true|yes|1|on|enable)|\bquiet[\s="'\\]{1,8}[2-9]/i;
const NEVER_ASKS = [
    "-s",
    "--simulate",
    "--dry-run",
    "--just-print",
    "--no-act",
    "--print-uris",
    "--assume-no",
    "--trivial-only",
];
/** Images for CI, whose apt is set to assume yes. */
const PRECONFIGURED = /^(?:cimg|circleci)\//;
const hasInput = ({ pipedFrom, redirects, wrappers }) => (pipedFrom !== undefined && !wrappers.some(({ value }) => value.endsWith("xargs"))) ||
    redirects.some(({ operator, target }) => operator.startsWith("<") &&
        target?.value !== "/dev/null" &&
        wrappers.every(({ value }) => !value.endsWith("xargs")));
function saysYes(call) {
    const { given } = call;
    const quiet = given.options.filter(({ name }) => ["-q", "--quiet", "--silent"].includes(name));
    return (given.has("-y", "--yes", "--assume-yes", ...NEVER_ASKS) ||
        quiet.reduce((level, { value }) => (value ? Number(value) : level + 1), 0) >= 2 ||
        given.has("-2", "-c", "--config-file") ||
        given.values("-o", "--option").some((option) => ASSUMES_YES.test(option)) ||
        hasInput(call.command) ||
        mayHideOptions(call));
}
/** Whether the step writes the answer into apt's configuration, or brings in a file that may hold it. */
function configuresYes(step, text) {
    const { keyword } = step.instruction;
    if (keyword === "RUN")
        return /apt\.conf/.test(text) && (ASSUMES_YES.test(text) || step.script.commands.some(movesConfig));
    if (keyword !== "COPY" && keyword !== "ADD")
        return false;
    const { sources, target } = copyOf(step);
    return /^\/etc\/apt(?:\/?$|\/apt\.conf)/.test(target.value) && (sources.length > 0 || ASSUMES_YES.test(text));
}
const movesConfig = ({ name, args }) => ["cp", "mv", "ln", "install"].includes(name) && /apt\.conf/.test(args.at(-1)?.value ?? "");
const aptWithoutYes = {
    name: "dockerfile/apt-without-yes",
    aliases: ["DL0002", "DL3014"],
    severity: "error",
    fix: "safe",
    summary: "`apt-get install` lacks `-y`.",
    reason: "apt asks before it installs dependencies. A build has nobody to answer, so apt gives up and the build fails.",
    examples: {
        bad: "FROM debian:12\nRUN apt-get update && apt-get install curl\n",
        good: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
        fixed: "FROM debian:12\nRUN apt-get update && apt-get install -y curl\n",
    },
    check(dockerfile, report) {
        const asking = packageCalls(dockerfile, "apt").filter((call) => (call.action === "install" || MAY_ASK.has(call.action)) && !saysYes(call));
        if (asking.length === 0)
            return;
        const isConfigured = seenBy(dockerfile, (step) => configuresYes(step, dockerfile.file.slice(step.instruction)));
        for (const call of asking) {
            const { step, command, action } = call;
            if (isConfigured(step) || isSetIn(step, "APT_CONFIG") || PRECONFIGURED.test(step.stage.image?.repository ?? ""))
                continue;
            const installs = action === "install";
            report({
                at: headOf(call),
                identity: `${action} ${call.packages[0]?.value}`,
                // `apt-get -f install` with no package may find nothing to mend.
                ...((!installs || (call.given.has("-f", "--fix-broken") && call.packages.length === 0)) && {
                    severity: "warning",
                }),
                aliases: !installs ? [] : command.name === "apt-get" ? ["DL0002", "DL3014"] : ["DL0002"],
                message: `${(0,core_words/* quote */.hD)(`${command.name} ${action}`)} lacks \`-y\`, so the build fails as soon as apt asks to go on.`,
                suggestion: "Add `-y`.",
                fix: { description: "Add `-y`", safe: true, edits: addOption(dockerfile, step, call.actionAt, "-y") },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/distribution-upgrade.js

const distributionUpgrade = {
    name: "dockerfile/distribution-upgrade",
    aliases: ["DL3035"],
    severity: "warning",
    preset: "strict",
    summary: "A RUN calls `zypper dist-upgrade`.",
    reason: "It can replace or remove any package, so the image no longer matches its base's tag.",
    examples: {
        bad: "FROM opensuse/leap:15.6\nRUN zypper -n dup\n",
        good: "FROM opensuse/leap:15.6\nRUN zypper -n patch\n",
    },
    check(dockerfile, report) {
        for (const call of packageCalls(dockerfile, "zypper")) {
            if (call.action !== "dist-upgrade" && call.action !== "dup")
                continue;
            report({
                at: headOf(call),
                message: "This upgrades the whole distribution.",
                suggestion: "Start from a newer base image instead.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/install-without-yes.js




const install_without_yes_IDS = { yum: "DL3030", dnf: "DL3038", zypper: "DL3034" };
const RPM_ACTIONS = /^(?:(?:group|local|re)?install|(?:group|module) install)$/;
const ZYPPER_ACTIONS = /^(?:install|in|remove|rm|source-install|si|patch)$/;
const YES = ["-y", "--assumeyes", "--assumeno", "--no-confirm", "--non-interactive", "-n"];
const installWithoutYes = {
    name: "dockerfile/install-without-yes",
    aliases: Object.values(install_without_yes_IDS),
    severity: "warning",
    fix: "safe",
    summary: "yum, dnf or zypper installs without `-y`.",
    reason: "They ask before they install, and a build has nobody to answer.",
    examples: {
        bad: "FROM fedora:42\nRUN dnf install git\n",
        good: "FROM fedora:42\nRUN dnf install -y git\n",
        fixed: "FROM fedora:42\nRUN dnf install -y git\n",
    },
    check(dockerfile, report) {
        const calls = packageCalls(dockerfile, "yum", "dnf", "zypper");
        if (calls.length === 0)
            return;
        const isConfigured = seenBy(dockerfile, ({ instruction }) => /assumeyes ?= ?(?:1|true|yes)/i.test(dockerfile.file.slice(instruction)));
        for (const call of calls) {
            const { manager, given, command, step, packages } = call;
            const action = /^(?:group|module)$/.test(call.action) ? `${call.action} ${packages[0]?.value}` : call.action;
            if (!(manager === "zypper" ? ZYPPER_ACTIONS : RPM_ACTIONS).test(action) || given.has(...YES))
                continue;
            if (mayHideOptions(call) || isConfigured(step) || command.pipedFrom?.name === "yes")
                continue;
            report({
                at: headOf(call),
                aliases: [install_without_yes_IDS[manager]],
                message: `${(0,core_words/* quote */.hD)(`${command.name} ${action}`)} lacks \`-y\`, so it stops to ask.`,
                suggestion: "Add `-y`.",
                fix: { description: "Add `-y`", safe: true, edits: addOption(dockerfile, step, call.actionAt, "-y") },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/package-cache-left.js








const RPM_FOLDERS = ["/var/cache/yum", "/var/cache/dnf", "/var/cache/libdnf5"];
const RPM_FILLS = /^(?:group|local|re)?install$/;
const CACHES = {
    apk: {
        id: "DL3019",
        fills: /^add$/,
        folders: ["/var/cache/apk", "/etc/apk/cache"],
        option: "--no-cache",
        clean: "cache clean",
    },
    pip: {
        id: "DL3042",
        fills: /^install$/,
        folders: ["/root/.cache/pip"],
        option: "--no-cache-dir",
        clean: "cache purge",
    },
    yum: { id: "DL3032", fills: RPM_FILLS, folders: RPM_FOLDERS, clean: "clean all" },
    dnf: { id: "DL3040", fills: RPM_FILLS, folders: RPM_FOLDERS, clean: "clean all" },
    zypper: { id: "DL3036", fills: /^(?:install|in)$/, folders: ["/var/cache/zypp"], clean: "clean" },
    yarn: {
        id: "DL3060",
        fills: /^install$/,
        folders: ["/usr/local/share/.cache/yarn", "/root/.cache/yarn", "/root/.yarn"],
        clean: "cache clean",
    },
};
const cleans = ({ action, packages }) => action === "clean" || action === "cc" || (action === "cache" && /^(?:clean|purge)$/.test(packages[0]?.value ?? ""));
function isKeptOut(call, { folders, option }) {
    const { step, given, manager, command } = call;
    if (given.has(option ?? "", "--no-cache", "--no-network") ||
        mayHideOptions(call) ||
        (manager === "pip" && isSetIn(step, "PIP_NO_CACHE_DIR")))
        return true;
    const chosen = [
        ...given.values("--cache-dir", "--cache-folder"),
        valueIn(step, manager === "pip" ? "PIP_CACHE_DIR" : "YARN_CACHE_FOLDER") ?? [],
    ];
    const isItsOwn = (target) => target.toLowerCase().includes(manager) || target.endsWith("/.cache");
    return keepsOut(step, [...folders, ...chosen.flat()], command.start) || isMounted(step, isItsOwn);
}
const packageCacheLeft = {
    name: "dockerfile/package-cache-left",
    aliases: Object.values(CACHES).map(({ id }) => id),
    severity: "info",
    fix: "safe",
    summary: "The cache of apk, pip, yum, dnf, zypper or yarn stays in a layer of the final image.",
    reason: "It makes the image larger and is never used again.",
    examples: {
        bad: "FROM python:3.13\nRUN pip install flask\n",
        good: "FROM python:3.13\nRUN --mount=type=cache,target=/root/.cache/pip pip install flask\n",
        fixed: "FROM python:3.13\nRUN pip install --no-cache-dir flask\n",
    },
    check(dockerfile, report) {
        const isPipConfigured = seenBy(dockerfile, ({ instruction }) => /\.no-cache-dir\b|no-cache-dir ?=/.test(instruction.rest.text));
        for (const [step, calls] of byStep(packageCalls(dockerfile))) {
            const cleanedAt = new Map(calls.filter(cleans).map(({ manager, command }) => [manager, command.start]));
            const reported = new Set();
            for (const call of calls) {
                const { manager, command } = call;
                const cache = CACHES[manager];
                if (!cache?.fills.test(call.action) || reported.has(manager) || (cleanedAt.get(manager) ?? -1) > command.start)
                    continue;
                if ((manager === "pip" && isPipConfigured(step)) || isKeptOut(call, cache))
                    continue;
                const { option } = cache;
                if (!option)
                    reported.add(manager);
                const clean = `${command.name} ${cache.clean}`;
                const end = !option && command.wrappers.length === 0 && !command.isolated ? endOfScript(step) : undefined;
                const appended = end === undefined ? [] : [(0,text_edits/* insert */.Yr)(end, joiner(dockerfile, step.instruction) + clean)];
                const description = option ? `Add ${(0,core_words/* quote */.hD)(option)}` : `End the RUN with ${(0,core_words/* quote */.hD)(clean)}`;
                report({
                    at: headOf(call),
                    aliases: [cache.id],
                    strictOnly: !step.stage.shipped,
                    message: `${command.name.startsWith("py") ? "pip" : command.name} leaves its cache in this layer.`,
                    suggestion: `${description}, or mount a cache.`,
                    // With Plug'n'Play, yarn's cache is the installation.
                    fix: {
                        description,
                        safe: manager !== "yarn",
                        edits: option ? addOption(dockerfile, step, call.actionAt, option) : appended,
                    },
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/stale-apt-lists.js


const staleAptLists = {
    name: "dockerfile/stale-apt-lists",
    severity: "warning",
    summary: "`apt-get update` is in one RUN and the install in a later one.",
    reason: "The update is cached. When the list of packages changes, apt works from old lists and fails on files that are gone.",
    examples: {
        bad: "FROM debian:12\nRUN apt-get update\nRUN apt-get install -y git\n",
        good: "FROM debian:12\nRUN apt-get update && apt-get install -y git\n",
    },
    check(dockerfile, report) {
        const steps = byStep(packageCalls(dockerfile, "apt").filter(({ action }) => action === "update" || action === "install"));
        const isReliedOn = followedBy(dockerfile, (step) => steps.get(step)?.[0]?.action === "install");
        for (const [step, calls] of steps) {
            if (calls.some(({ action }) => action === "install") || !isReliedOn(step))
                continue;
            report({
                at: headOf(calls[0]),
                message: "This update is cached apart from the install that needs it, so its lists go stale.",
                suggestion: "Run `apt-get update && apt-get install …` in one RUN.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/packages/unpinned-package.js



const RPM = {
    installs: /^install$/,
    pinned: /-(?:\d+:)?\d[\w+~^]*(?:[.*-]|$)|[<>=]|\.rpm$|^@|\//,
    form: "name-version",
};
const PINNING = {
    apt: { id: "DL3008", installs: /^install$/, pinned: /[=/]|\.deb$|-$/, form: "name=version" },
    apk: { id: "DL3018", installs: /^add$/, pinned: /[=~<>]|\.apk$/, form: "name=version" },
    pip: {
        id: "DL3013",
        installs: /^install$/,
        pinned: /[=<>@]|^[./~]|\.(?:whl|zip|tar\.\w+)$|^[^+:]*\//,
        form: "name==version",
    },
    npm: {
        id: "DL3016",
        installs: /^(?:install|i|add)$/,
        pinned: /.@[^/]*$|#|^[./~]|^file:|\.(?:tgz|tar|tar\.gz)$/,
        form: "name@version",
    },
    gem: { id: "DL3028", installs: /^(?:install|i)$/, pinned: /:|\.gem$/, form: "name:version" },
    yum: { id: "DL3033", ...RPM },
    dnf: { id: "DL3041", ...RPM },
    zypper: { id: "DL3037", installs: /^(?:install|in)$/, pinned: /[=<>]|\.rpm$/, form: "name=version" },
    go: {
        id: "DL3062",
        installs: /^(?:install|get|run)$/,
        pinned: /@(?!latest$)|^[./]|\.go$|^[^.]*$/,
        form: "path@version",
    },
};
function candidates({ manager, action, packages, given, step, command }) {
    if (manager === "pip" && (given.has("-c", "--constraint") || isSetIn(step, "PIP_CONSTRAINT")))
        return [];
    if (manager === "go" && action === "run")
        return packages.slice(0, 1);
    if (manager !== "gem")
        return packages;
    const ownEnd = command.args.find(({ value }) => value === "--")?.start ?? Infinity;
    return given.has("-v", "--version") ? [] : packages.filter(({ start }) => start < ownEnd);
}
const unpinnedPackage = {
    name: "dockerfile/unpinned-package",
    aliases: Object.values(PINNING).map(({ id }) => id),
    severity: "warning",
    preset: "strict",
    summary: "A package is installed without a version.",
    reason: "The same file builds a different image later. Distributions drop old versions, so pins need regular updates.",
    examples: {
        bad: "FROM python:3.13\nRUN pip install flask\n",
        good: "FROM python:3.13\nRUN pip install flask==3.1.0\n",
    },
    check(dockerfile, report) {
        for (const call of packageCalls(dockerfile)) {
            const pinning = PINNING[call.manager];
            if (!pinning)
                continue;
            const isModule = call.action === "module" && call.packages[0]?.value === "install";
            if (!isModule && !pinning.installs.test(call.action))
                continue;
            const loose = isModule
                ? call.packages.slice(1).filter(({ value }) => !value.includes(":"))
                : candidates(call).filter(({ value, dynamic }) => !dynamic && !pinning.pinned.test(value));
            if (loose.length === 0)
                continue;
            const names = loose.slice(0, 3).map(({ value }) => (0,core_words/* quote */.hD)(value));
            report({
                at: loose[0],
                aliases: [pinning.id],
                message: `${(0,core_words/* listOf */.c3)(loose.length > 3 ? [...names, `${loose.length - 3} more`] : names)} ${loose.length > 1 ? "have" : "has"} no version.`,
                suggestion: `Write ${(0,core_words/* quote */.hD)(isModule ? "name:stream" : pinning.form)}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/add-instead-of-copy.js



const ADD_ONLY_FLAGS = new Set(["checksum", "keep-git-dir", "unpack"]);
/** ADD knows an archive by its content, so only a folder or a name that plainly is none makes COPY the same. */
const isPlainlyNoArchive = (path) => /(?:^|\/)\.?$|\.[a-z][a-z\d]{0,9}$/i.test(path) && !/\.(?:bin|dat|img|pkg)$/.test(path);
const addInsteadOfCopy = {
    name: "dockerfile/add-instead-of-copy",
    aliases: ["DL0004", "DL3020"],
    severity: "warning",
    fix: "safe",
    summary: "ADD is used for plain local files.",
    reason: "ADD also downloads URLs and unpacks archives, so a reader cannot tell what it does. COPY only copies.",
    examples: {
        bad: "FROM alpine:3.21\nADD app.conf /etc/\n",
        good: "FROM alpine:3.21\nCOPY app.conf /etc/\nADD rootfs.tar.gz /\n",
        fixed: "FROM alpine:3.21\nCOPY app.conf /etc/\n",
    },
    check({ steps, context }, report) {
        for (const step of steps("ADD")) {
            const { instruction } = step;
            const { sources } = copyOf(step);
            const needsAdd = sources.some(({ value, known, reads }) => !known ||
                isRemote(value) ||
                isArchive(value) ||
                /\.t(?:ar)?\.?\*$/.test(value) ||
                (reads.length > 0 && !isPlainlyNoArchive(value)));
            if (needsAdd || instruction.flags.some(({ name }) => ADD_ONLY_FLAGS.has(name)))
                continue;
            const safe = sources.every(({ value, reads }) => reads.length === 0 && (isPlainlyNoArchive(value) || context.view.hasFolder(value)));
            report({
                at: instruction.written,
                identity: instruction.rest.text,
                message: `ADD only copies ${sources[0] ? (0,core_words/* quote */.hD)(sources[0].at.text) : "a heredoc"} here, which COPY does with no surprises.`,
                suggestion: "Use COPY, and keep ADD for URLs and for archives to unpack.",
                fix: { description: "Replace ADD with COPY", safe, edits: [rename(instruction, "COPY")] },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/copy-before-install.js




/** The files that an install of dependencies alone needs. */
function manifestOf({ manager, action, packages, given }) {
    if (manager === "pip") {
        const installsProject = packages.some(({ value }) => value.startsWith(".")) || given.has("-e", "--editable");
        return action === "install" && !installsProject ? given.values("-r", "--requirement")[0] : undefined;
    }
    if (manager === "go")
        return action === "mod" && packages[0]?.value === "download" ? "go.mod" : undefined;
    if (!["npm", "yarn", "pnpm"].includes(manager) ||
        packages.length > 0 ||
        given.has("-g", "--global", "-v", "--version"))
        return undefined;
    return ["install", "ci", "i"].includes(action) || (manager === "yarn" && action === "") ? "package.json" : undefined;
}
function bundlerManifest({ script }) {
    return script.commands.some(({ name, args }) => name === "bundle" && args[0]?.value === "install")
        ? "Gemfile"
        : undefined;
}
const copyBeforeInstall = {
    name: "dockerfile/copy-before-install",
    severity: "warning",
    summary: "The whole build context is copied before dependencies are installed.",
    reason: "Any edit to any file then throws away the cached install.",
    examples: {
        bad: "FROM node:22\nWORKDIR /app\nCOPY . .\nRUN npm ci\n",
        good: "FROM node:22\nWORKDIR /app\nCOPY package*.json ./\nRUN npm ci\nCOPY . .\n",
    },
    check(dockerfile, report) {
        const calls = byStep(packageCalls(dockerfile));
        for (const { steps } of dockerfile.stages) {
            let copy;
            for (const step of steps.filter(({ deferred }) => !deferred)) {
                const { instruction, mounts } = step;
                if (["COPY", "ADD"].includes(instruction.keyword) && wholeContext(copyOf(step)))
                    copy ??= step;
                const manifest = calls.get(step)?.map(manifestOf).find(Boolean) ?? bundlerManifest(step);
                if (!manifest)
                    continue;
                // After a first install, or with a cache mount, little is fetched again.
                if (copy && !mounts.some(({ type }) => type === "cache")) {
                    report({
                        at: copy.instruction,
                        message: "Everything is copied before the dependencies are installed, so any edit installs them again.",
                        suggestion: `Copy ${(0,core_words/* quote */.hD)(manifest)} and any lock file first, install, and then copy the rest.`,
                        related: [{ at: instruction, message: "The install." }],
                    });
                }
                break;
            }
        }
    },
};

// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
;// CONCATENATED MODULE: ./build/engines/dockerfile/model/build-context.js



const MAX_PATTERNS = 1000;
const build_context_MAX_PATH = 300;
/** The folders that may be the build context, which only the build command knows: the file's own and those above. */
function possibleContexts(path) {
    const folders = [external_node_path_.posix.dirname(path)];
    while (external_node_path_.posix.dirname(folders.at(-1)) !== folders.at(-1))
        folders.push(external_node_path_.posix.dirname(folders.at(-1)));
    return folders;
}
/** The ignore file that holds when `folder` is the context. */
function ignoreFileFor(view, path, folder) {
    return [`${path}.dockerignore`, external_node_path_.posix.join(folder, ".dockerignore"), external_node_path_.posix.join(folder, ".containerignore")].find((name) => view.has(name));
}
const partsOf = (path) => external_node_path_.posix.normalize(`/${path}`).split("/").filter(Boolean);
/** Whether the pattern matches the path or a folder above it. */
function matches(pattern, path) {
    let depths = [0];
    for (const part of pattern) {
        const shallowest = depths[0];
        depths =
            part === "**"
                ? Array.from({ length: path.length - shallowest + 1 }, (_, extra) => shallowest + extra)
                : depths
                    .filter((n) => n < path.length && matchLengths(path[n], part).includes(path[n].length))
                    .map((n) => n + 1);
        if (depths.length === 0)
            return false;
    }
    return depths.some((depth) => depth > 0);
}
/** Tells which line of an ignore file surely leaves a path out of the context. */
function readIgnoreFile(view, name) {
    const lines = ((0,repo_view/* tryRead */.o_)(view, name)?.text ?? "")
        .split("\n")
        .filter((line) => !line.startsWith("#"))
        .map((line) => line.trim())
        .filter(Boolean);
    const patterns = lines.map((line) => ({
        line,
        keeps: line.startsWith("!"),
        parts: partsOf(line.replace(/^!\s*/, "")),
    }));
    const isUnderstood = lines.length <= MAX_PATTERNS && lines.every((line) => line.length <= build_context_MAX_PATH && !/^!.*(?:\[|\*\*)/.test(line));
    return (path) => {
        const parts = partsOf(path);
        if (!isUnderstood || parts.length === 0 || path.length > build_context_MAX_PATH)
            return undefined;
        // An exception for something inside a folder lets the folder through as well.
        const last = patterns.findLast((each) => matches(each.keeps ? each.parts.slice(0, parts.length) : each.parts, parts));
        return last && !last.keeps ? last.line : undefined;
    };
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/copy-ignored-file.js




const MAX_SOURCES = 500;
const copyIgnoredFile = {
    name: "dockerfile/copy-ignored-file",
    aliases: ["CopyIgnoredFile"],
    severity: "warning",
    summary: "COPY or ADD names a file that `.dockerignore` leaves out.",
    reason: "The file is not in the build context, so the build fails.",
    examples: {
        bad: "FROM nginx:1.27\nCOPY dist/index.html /srv/\n",
        good: "FROM nginx:1.27\nCOPY public/index.html /srv/\n",
        files: { ".dockerignore": "dist\n" },
    },
    check(dockerfile, report) {
        const { path } = dockerfile.file;
        const { view } = dockerfile.context;
        const sources = copiesOf(dockerfile)
            .flatMap((copy) => (copy.from === undefined && !copy.step.deferred ? copy.sources : []))
            .filter(({ value, known }) => known && !isRemote(value) && !/[*?[]/.test(value))
            .slice(0, MAX_SOURCES);
        if (sources.length === 0)
            return;
        const folders = possibleContexts(path);
        const holdsSources = (folder) => sources.some(({ value }) => view.has(external_node_path_.posix.join(folder, value)));
        const name = ignoreFileFor(view, path, folders.find(holdsSources) ?? folders[0]);
        if (!name)
            return;
        const excludedBy = readIgnoreFile(view, name);
        for (const { at, value } of sources) {
            const line = excludedBy(value);
            if (line === undefined)
                continue;
            const message = `${(0,core_words/* quote */.hD)(value)} is left out of the build context by ${(0,core_words/* quote */.hD)(line)} in ${(0,core_words/* quote */.hD)(name)}.`;
            report({ at, message, suggestion: `Add ${(0,core_words/* quote */.hD)(`!${value}`)} below that line, or do not copy it.` });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/copy-target-not-folder.js




const copyTargetNotFolder = {
    name: "dockerfile/copy-target-not-folder",
    aliases: ["DL3021"],
    severity: "warning",
    fix: "unsafe",
    summary: "COPY or ADD has several sources, and its destination does not end in `/`.",
    reason: "The classic builder refuses it. BuildKit writes each file over the last unless the folder exists.",
    examples: {
        bad: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app\n",
        good: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app/\n",
        fixed: "FROM alpine:3.21\nCOPY a.conf b.conf /etc/app/\n",
    },
    check(dockerfile, report) {
        for (const { step, sources, target } of copiesOf(dockerfile)) {
            const { instruction, state } = step;
            const { at, value, known } = target;
            if (sources.length < 2 ||
                /[/\\]"?$/.test(at.text) ||
                /[/\\]$/.test(value) ||
                (!known && /\$[\w{}]+"?$/.test(at.text)))
                continue;
            if (flagOf(instruction, "parents") || step.words.some((word) => word.error || /^[#[]/.test(word.at.text)))
                continue;
            const closingQuote = instruction.json || at.text.endsWith('"') ? 1 : 0;
            report({
                at,
                // The working folder exists, so BuildKit does what was meant.
                strictOnly: /(?:^|\/)\.$/.test(value) || value === state.workdir,
                message: `Several files are copied to ${(0,core_words/* quote */.hD)(at.text)}, which is not written as a folder.`,
                suggestion: "End it with `/`.",
                fix: { description: "Add the `/`", safe: false, edits: [(0,text_edits/* insert */.Yr)(at.end - closingQuote, "/")] },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/copy-then-extract.js



const EXTRACTS = /^(?:-?[a-zA-Z]{0,6}x[a-zA-Z]{0,6}|--extract|--get)$/;
const copyThenExtract = {
    name: "dockerfile/copy-then-extract",
    aliases: ["DL3010"],
    severity: "info",
    summary: "An archive is copied in, and then unpacked by a RUN.",
    reason: "The archive stays in its layer, even if it is deleted later. ADD unpacks it without keeping it.",
    examples: {
        bad: "FROM alpine:3.21\nCOPY site.tar.gz /tmp/\nRUN tar -xzf /tmp/site.tar.gz -C /srv\n",
        good: "FROM alpine:3.21\nADD site.tar.gz /srv/\n",
    },
    check({ steps }, report) {
        const archives = new Map();
        for (const step of steps("COPY", "RUN")) {
            const { stage } = step;
            const { sources = [], target, from } = step.instruction.keyword === "COPY" ? copyOf(step) : {};
            for (const source of from === undefined ? sources.filter(({ value }) => isArchive(value)) : []) {
                archives.set(external_node_path_.posix.basename(isArchive(target.value) ? target.value : source.value), { source, stage });
            }
            for (const { name, args } of archives.size > 0 ? step.script.commands : []) {
                if (name !== "tar" || !args.some(({ value }) => EXTRACTS.test(value)))
                    continue;
                const copied = args
                    .map(({ value }) => archives.get(external_node_path_.posix.basename(value)))
                    .find((each) => each?.stage === stage);
                if (!copied)
                    continue;
                report({
                    at: copied.source.at,
                    strictOnly: !stage.shipped,
                    message: `${(0,core_words/* quote */.hD)(copied.source.at.text)} is copied in only to be unpacked, and stays in its layer.`,
                    suggestion: "Use ADD, or read it through `RUN --mount=type=bind`.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/invalid-copy.js


const invalidCopy = {
    name: "dockerfile/invalid-copy",
    severity: "error",
    summary: "COPY is given a URL, or `--checksum` is given anything but one remote source.",
    reason: "The build stops.",
    examples: {
        bad: "FROM alpine:3.21\nCOPY https://example.com/tool /usr/bin/\n",
        good: "FROM alpine:3.21\nADD https://example.com/tool /usr/bin/\n",
    },
    check(dockerfile, report) {
        for (const { step, sources } of copiesOf(dockerfile)) {
            const { instruction } = step;
            const remote = sources.find(({ value, known }) => known && isRemote(value));
            if (instruction.keyword === "COPY") {
                if (remote)
                    report({ at: remote.at, message: "COPY cannot fetch a URL or a git repository.", suggestion: "Use ADD." });
                continue;
            }
            const checksum = flagOf(instruction, "checksum");
            if (!checksum?.value || checksum.value.includes("$") || (sources.length === 1 && (remote || !sources[0].known)))
                continue;
            report({
                at: checksum,
                message: "`--checksum` needs exactly one source, and a remote one.",
                suggestion: "Give each URL its own ADD.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/missing-dockerignore.js




/** What a working copy holds beside a file of that name, and an image should not. */
const CLUTTER = [
    [".env", ".env"],
    ["package.json", "node_modules"],
];
const missingDockerignore = {
    name: "dockerfile/missing-dockerignore",
    severity: "warning",
    summary: "The whole build context is copied, and there is no `.dockerignore`.",
    reason: "`.git`, `.env` and `node_modules` then go into the image, and any change to them breaks the cache.",
    examples: {
        bad: "FROM node:22\nCOPY . /app\n",
        good: "FROM node:22\nCOPY . /app\n",
        files: { "package.json": "{}\n" },
        goodFiles: { ".dockerignore": ".git\nnode_modules\n" },
    },
    check(dockerfile, report) {
        const { path } = dockerfile.file;
        const { view } = dockerfile.context;
        const copies = copiesOf(dockerfile).filter((copy) => !copy.step.deferred && wholeContext(copy));
        const copy = copies.find(({ step }) => step.stage.shipped) ?? copies[0];
        const folders = possibleContexts(path);
        if (!copy || folders.some((folder) => ignoreFileFor(view, path, folder)))
            return;
        const clutter = CLUTTER.find(([sign]) => view.has(external_node_path_.posix.join(folders[0], sign)))?.[1];
        const risk = clutter ?? (folders.length === 1 && view.has(".gitignore") && copy.step.stage.shipped ? ".git" : undefined);
        if (!risk)
            return;
        report({
            at: copy.step.instruction,
            identity: "",
            message: `This copies the whole build context, and no \`.dockerignore\` keeps ${(0,core_words/* quote */.hD)(risk)} out of it.`,
            suggestion: `Add a \`.dockerignore\` that lists ${(0,core_words/* quote */.hD)(risk)} and whatever else the build does not need.`,
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/relative-copy-target.js




const relativeCopyTarget = {
    name: "dockerfile/relative-copy-target",
    aliases: ["DL3045"],
    severity: "warning",
    preset: "strict",
    summary: "COPY has a relative destination, and no WORKDIR is set.",
    reason: "Where the files land depends on the base image.",
    examples: { bad: "FROM node:22\nCOPY app.js .\n", good: "FROM node:22\nWORKDIR /app\nCOPY app.js .\n" },
    check(dockerfile, report) {
        const hasWorkdir = seenBy(dockerfile, ({ instruction }) => instruction.keyword === "WORKDIR");
        for (const step of dockerfile.steps("COPY")) {
            const { at, value } = copyOf(step).target;
            if (hasWorkdir(step) || isAbsolutePath(value) || /^["']?[$\\%]/.test(at.text))
                continue;
            report({
                at,
                message: `${(0,core_words/* quote */.hD)(at.text)} is relative, and this stage has no WORKDIR yet.`,
                suggestion: "Set WORKDIR first, or give an absolute path.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/relative-workdir.js


const relativeWorkdir = {
    name: "dockerfile/relative-workdir",
    aliases: ["DL3000", "WorkdirRelativePath"],
    severity: "warning",
    summary: "WORKDIR is given a relative path.",
    reason: "It is resolved against the base image's folder, which can change. Docker does not expand `~`.",
    examples: { bad: "FROM node:22\nWORKDIR app\n", good: "FROM node:22\nWORKDIR /app\n" },
    check({ steps }, report) {
        for (const { words, state, stage } of steps("WORKDIR")) {
            const { at, value, known, error } = words[0];
            if (error ||
                isAbsolutePath(value) ||
                (!known && /^["']?\$/.test(at.text)) ||
                (stage.windows && /^"?[\\%]/.test(at.text)))
                continue;
            const isTilde = value.startsWith("~");
            const isAnchored = state.workdir !== undefined;
            report({
                at,
                ...(isAnchored && { aliases: ["DL3000"], strictOnly: !isTilde }),
                message: isTilde
                    ? `WORKDIR does not expand \`~\`, so ${(0,core_words/* quote */.hD)(value)} makes a folder of that very name.`
                    : `${(0,core_words/* quote */.hD)(at.text)} is relative to ${isAnchored ? "the WORKDIR before it" : "whatever folder the base image sets"}.`,
                suggestion: "Give an absolute path.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/files/whole-filesystem-copy.js


const wholeFilesystemCopy = {
    name: "dockerfile/whole-filesystem-copy",
    aliases: ["DL3067"],
    severity: "warning",
    preset: "strict",
    summary: "COPY takes the whole root file system of another stage.",
    reason: "All the build tools come along, which undoes the point of a separate stage.",
    examples: {
        bad: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build / /\n",
        good: "FROM golang:1.24 AS build\nFROM alpine:3.21\nCOPY --from=build /out/app /app\n",
    },
    check(dockerfile, report) {
        for (const { sources, from } of copiesOf(dockerfile)) {
            const root = sources.find(({ value, known }) => known && /^\/\.?$/.test(value));
            // A stage on `scratch` holds only what was put there.
            if (!root || from === undefined || dockerfile.findStage(from)?.fromScratch)
                continue;
            report({
                at: root.at,
                message: `This copies everything in ${(0,core_words/* quote */.hD)(from)}.`,
                suggestion: "Copy only the paths that you need.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/bashism.js



/** What it is, ShellCheck's code for it, whether BusyBox has it, and the portable way. */
const FEATURES = {
    "double-bracket": ["`[[ … ]]`", "SC3010", true, "`[ … ]`"],
    "arithmetic-command": ["`(( … ))`", "SC3006", false, "`$(( … ))`"],
    "arithmetic-for": ["`for (( … ))`", "SC3005", false, "`for i in $(seq …)`"],
    "function-keyword": ["`function`", "SC2112", true, "`name() { …; }`"],
    "here-string": ["`<<<`", "SC3011", false, "`echo … |`"],
    "redirect-both": ["`&>`", "SC3020", true, "`> file 2>&1`"],
    "pipe-both": ["`|&`", "SC3029", false, "`2>&1 |`"],
    "process-substitution": ["`<(…)`", "SC3001", true, "a pipe or a file"],
    array: ["arrays", "SC3030", false, "`set -- …`"],
    append: ["`+=`", "SC3024", false, '`name="$name…"`'],
    "brace-expansion": ["brace expansion", "SC3009", false, "each word in full"],
    "extended-glob": ["patterns like `!(…)`", "SC3002", false, "`find`"],
    "ansi-quote": ["`$'…'`", "SC3003", true, "`printf`"],
    replace: ["`${name/old/new}`", "SC3060", true, "`sed`"],
    substring: ["`${name:offset}`", "SC3057", true, "`cut`"],
    "change-case": ["`${name^^}` or `${name,,}`", "SC3059", false, "`tr`"],
    indirect: ["`${!name}`", "SC3053", false, "`eval`"],
    source: ["`source`", "SC3046", true, "`.`"],
    builtin: ["this bash built-in", "SC3044", false, "a POSIX command, such as `cd` for `pushd`"],
    "echo-escapes": ["`echo -e`", "SC3037", true, "`printf`"],
    "double-equals": ["`==` in a test", "SC3014", true, "`=`"],
    pipefail: ["`pipefail`", "SC3040", true, "separate commands"],
};
const bashism = {
    name: "dockerfile/bashism",
    aliases: Object.values(FEATURES).map(([, id]) => id),
    severity: "warning",
    fix: "safe",
    summary: "A script uses a feature of bash that the image's `/bin/sh` lacks.",
    reason: "RUN uses dash on Debian and Ubuntu, and BusyBox on Alpine. They fail on it, or silently do something else.",
    examples: {
        bad: "FROM debian:12\nRUN source /etc/os-release && echo $ID\n",
        good: 'FROM debian:12\nSHELL ["/bin/bash", "-c"]\nRUN source /etc/os-release && echo $ID\n',
        fixed: "FROM debian:12\nRUN . /etc/os-release && echo $ID\n",
    },
    check({ steps, file }, report) {
        for (const { script, dialect, stage } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
            if ((dialect !== "dash" && dialect !== "busybox") || script.error)
                continue;
            const reported = new Set();
            for (const { feature, start, end } of script.bashisms) {
                const [what, id, inBusyBox, instead] = FEATURES[feature];
                if (reported.has(feature) || (dialect === "busybox" && inBusyBox))
                    continue;
                if (feature === "pipefail" && !(stage.image && dashLacksPipefail(stage.image)))
                    continue;
                const text = file.slice({ start, end });
                // `.` looks for a bare name only in PATH, and dash gives the file no arguments.
                const isMendable = feature === "source" && /^source [^\s/]*\/\S+$/.test(text);
                if (!isMendable)
                    reported.add(feature);
                report({
                    at: { start, end },
                    aliases: [id],
                    message: `The shell here is ${dialect === "dash" ? "dash" : "BusyBox ash"}, which lacks ${feature === "builtin" ? (0,core_words/* quote */.hD)(text.split(/\s/, 1)[0]) : what}.`,
                    suggestion: `Use ${instead}, or switch to bash with SHELL.`,
                    fix: {
                        description: "Use `.`",
                        safe: true,
                        edits: isMendable ? [(0,text_edits/* replace */.HC)({ start, end: start + "source".length }, ".")] : [],
                    },
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/folders.js

const tidy = (path) => external_node_path_.posix.normalize(`${path}/`);
/** Each `cd` into a folder that a `mkdir` of the same stage has made. */
function entriesIntoNewFolders({ runs }) {
    const made = new Map();
    return runs("mkdir", "cd").filter(({ step: { stage }, command: { name, args, isolated } }) => {
        if (!made.has(stage))
            made.set(stage, new Set());
        const folders = made.get(stage);
        if (name === "cd")
            return !isolated && args.length === 1 && folders.has(tidy(args[0].value));
        for (const { value } of args)
            folders.add(tidy(value));
        return false;
    });
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/cd-in-run.js


const cdInRun = {
    name: "dockerfile/cd-in-run",
    aliases: ["DL3003"],
    severity: "warning",
    summary: "A RUN changes folder with `cd`. By default, only a `cd` that ends its RUN is reported.",
    reason: "The next instruction starts in the WORKDIR again.",
    examples: { bad: "FROM node:22\nRUN cd /app\nRUN npm ci\n", good: "FROM node:22\nWORKDIR /app\nRUN npm ci\n" },
    check(dockerfile, report) {
        const reported = new Set(entriesIntoNewFolders(dockerfile).map(({ step }) => step));
        for (const [step, [first]] of byStep(dockerfile.runs("cd"))) {
            if (reported.has(step))
                continue;
            // After another `cd`, a last one only goes back.
            const isLost = step.script.commands.at(-1) === first.command && !first.command.isolated;
            report({
                at: first.command,
                strictOnly: !isLost,
                message: isLost
                    ? "This `cd` does nothing: the next instruction starts in the WORKDIR again."
                    : "This `cd` lasts only for its RUN.",
                suggestion: "Use WORKDIR.",
            });
        }
    },
};

// EXTERNAL MODULE: ./build/core/lint/suppressions.js
var lint_suppressions = __webpack_require__(2144);
;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/consecutive-runs.js



/** What these change would reach the commands of the second RUN. */
const CHANGES_SHELL = new Set([
    "cd",
    "pushd",
    "set",
    "export",
    "unset",
    "source",
    ".",
    "umask",
    "exit",
    "trap",
    "alias",
    "eval",
]);
const consecutive_runs_flagsOf = ({ instruction }) => instruction.flags.map(({ text }) => text).join(" ");
const lengthOf = ({ script }) => script.chains.reduce((sum, { links, topLevel }) => sum + (topLevel ? links.length : 0), 0);
function merge(dockerfile, first, second) {
    const [chain, ...others] = second.script.chains.filter(({ topLevel }) => topLevel);
    const end = endOfScript(first);
    if (end !== first.instruction.end || endOfScript(second) === undefined || second.instruction.comments.length > 0)
        return [];
    // After `a &&`, a `;` or an `||` would hide a failure of `a`.
    if (others.length > 0 || chain.links.some(({ operator }) => operator === "||"))
        return [];
    const setsVariable = first.script.assignments.length > 0 &&
        first.script.chains.some(({ links }) => links.some(({ command }) => !command));
    if (setsVariable)
        return [];
    if (first.script.commands.some(({ name, isolated }) => !isolated && CHANGES_SHELL.has(name)))
        return [];
    return [(0,text_edits/* replace */.HC)({ start: end, end: chain.start }, joiner(dockerfile, first.instruction, true))];
}
const consecutiveRuns = {
    name: "dockerfile/consecutive-runs",
    aliases: ["DL0007", "DL3059"],
    severity: "info",
    fix: "unsafe",
    summary: "One RUN directly follows another.",
    reason: "Each makes a layer, and what one deletes stays in the one before. Keep them apart if you want them cached apart.",
    examples: {
        bad: "FROM alpine:3.21\nRUN addgroup -S app\nRUN adduser -S -G app app\n",
        good: "FROM alpine:3.21\nRUN addgroup -S app \\\n    && adduser -S -G app app\n",
        fixed: "FROM alpine:3.21\nRUN addgroup -S app \\\n    && adduser -S -G app app\n",
    },
    check(dockerfile, report) {
        const steps = dockerfile.steps();
        const isRun = ({ instruction, deferred }) => instruction.keyword === "RUN" && !deferred;
        for (const [index, step] of steps.entries()) {
            const before = steps[index - 1];
            if (before?.stage !== step.stage || !isRun(before) || !isRun(step) || consecutive_runs_flagsOf(before) !== consecutive_runs_flagsOf(step))
                continue;
            // A comment shows that the split was chosen.
            if (step.instruction.comments.some(({ text }) => !(0,lint_suppressions/* parseIgnoreComment */.d)(text)))
                continue;
            const areSingle = lengthOf(before) <= 1 && lengthOf(step) <= 1;
            if (!areSingle && !step.stage.shipped)
                continue;
            report({
                at: step.instruction.written,
                identity: step.instruction.rest.text.slice(0, 60),
                aliases: areSingle ? ["DL0007", "DL3059"] : ["DL0007"],
                strictOnly: !step.stage.shipped,
                message: "This RUN directly follows another, and each makes a layer.",
                suggestion: "Join them with `&&`. If they are apart to be cached apart, a comment between them says so.",
                fix: { description: "Join it to the RUN above", safe: false, edits: merge(dockerfile, before, step) },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/curl-and-wget.js
const curlAndWget = {
    name: "dockerfile/curl-and-wget",
    aliases: ["DL4001"],
    severity: "warning",
    preset: "strict",
    summary: "One stage downloads with both curl and wget.",
    reason: "One of them is enough, and the other need not be installed.",
    examples: {
        bad: "FROM debian:12\nRUN curl -fO https://example.com/a && wget -q https://example.com/b\n",
        good: "FROM debian:12\nRUN curl -fO https://example.com/a && curl -fO https://example.com/b\n",
    },
    check({ runs }, report) {
        const used = new Map();
        for (const { step, command } of runs("curl", "wget")) {
            const names = used.get(step.stage) ?? new Set();
            if (names.size === 1 && !names.has(command.name)) {
                report({ at: command.program, message: "This stage uses both `curl` and `wget`.", suggestion: "Keep to one." });
            }
            used.set(step.stage, names.add(command.name));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/shell-options.js
/** The offset from which an option is on in a step's script, by the shell's arguments or by `set`; `Infinity` if never. */
function onFrom({ shellOptions, script }, turnsOn) {
    if (shellOptions.some(turnsOn))
        return 0;
    return (script.commands.find(({ name, args }) => name === "set" && args.some(({ value }) => turnsOn(value)))?.start ??
        Infinity);
}
const errexitFrom = (step) => onFrom(step, (word) => word === "errexit" || /^-[a-df-zA-Z]*e/.test(word));
const pipefailFrom = (step) => onFrom(step, (word) => word.includes("pipefail"));

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/heredoc-without-errexit.js


const CANNOT_FAIL = new Set(["echo", "printf", "export", "set", ":", "true"]);
const heredocWithoutErrexit = {
    name: "dockerfile/heredoc-without-errexit",
    severity: "warning",
    summary: "A RUN heredoc has several commands and no `set -e`.",
    reason: "Only its last line decides whether the step fails.",
    examples: {
        bad: "FROM alpine:3.21\nRUN <<EOF\napk add --no-cache git\ngit --version\nEOF\n",
        good: "FROM alpine:3.21\nRUN <<EOF\nset -e\napk add --no-cache git\ngit --version\nEOF\n",
    },
    check({ steps }, report) {
        let isReported = false;
        for (const step of steps("RUN")) {
            const heredoc = loneHeredoc(step.instruction);
            if (!heredoc || step.script.error || errexitFrom(step) < Infinity)
                continue;
            const earlier = step.script.chains.filter(({ topLevel }) => topLevel).slice(0, -1);
            const isUnchecked = earlier.some(({ links }) => {
                return (links.every(({ operator }) => operator !== "||") &&
                    links.some(({ command }) => command && !CANNOT_FAIL.has(command.name)));
            });
            if (!isUnchecked)
                continue;
            report({
                at: heredoc.opener,
                // One warning a file is enough to show the habit.
                ...(isReported && { severity: "info" }),
                message: "This script goes on after a command fails, and the build with it.",
                suggestion: "Begin it with `set -e`.",
            });
            isReported = true;
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/interactive-command.js

const interactiveCommand = {
    name: "dockerfile/interactive-command",
    aliases: ["DL3001"],
    severity: "info",
    preset: "strict",
    summary: "A RUN calls a program meant for a terminal or a running machine.",
    reason: "A build has no terminal, may not mount, and keeps no process from one step to the next.",
    examples: {
        bad: "FROM debian:12\nRUN service nginx start\n",
        good: 'FROM debian:12\nCMD ["nginx", "-g", "daemon off;"]\n',
    },
    check({ runs }, report) {
        for (const { command } of runs("ssh", "vim", "shutdown", "service", "ps", "free", "top", "kill", "mount", "ifconfig")) {
            report({
                at: command.program,
                message: `${(0,core_words/* quote */.hD)(command.name)} is for a terminal or a running machine, and a build is neither.`,
                suggestion: "Remove it, or move it to the entry point.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/large-uid-log.js


const LARGE = 100_000;
const largeUidLog = {
    name: "dockerfile/large-uid-log",
    aliases: ["DL3046"],
    severity: "warning",
    fix: "safe",
    summary: "`useradd` is given a large id without `-l`.",
    reason: "The login logs are sparse files indexed by id, and a layer stores them at full size.",
    examples: {
        bad: "FROM debian:12\nRUN useradd -u 1000650000 app\n",
        good: "FROM debian:12\nRUN useradd -l -u 1000650000 app\n",
        fixed: "FROM debian:12\nRUN useradd -l -u 1000650000 app\n",
    },
    check(dockerfile, report) {
        for (const invocation of dockerfile.runs("useradd")) {
            const { step, command } = invocation;
            const given = argumentsOf(invocation, ["-u", "--uid", "-g", "-G", "-d", "-s", "-c"]);
            const id = Number(given.values("-u", "--uid")[0]);
            if (!(id >= LARGE) || given.has("-l", "--no-log-init"))
                continue;
            report({
                at: command.program,
                message: `With the id ${id}, \`useradd\` grows \`/var/log/lastlog\` to a size that the layer stores in full.`,
                suggestion: "Add `-l`.",
                fix: { description: "Add `-l`", safe: true, edits: addOption(dockerfile, step, command.program, "-l") },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/masked-failure.js


/** Their failure is a question answered, or does not happen. */
const HARMLESS = new Set([
    "[",
    "test",
    "grep",
    "command",
    "which",
    "type",
    "id",
    "getent",
    "echo",
    "printf",
    "set",
    "export",
    "true",
    ":",
    "cd",
    "ls",
]);
/** A build that goes on after one of these has failed makes a broken image. */
const VITAL = /^(?:apt|apt-get|apk|yum|dnf|microdnf|zypper|pip[\d.]*|npm|yarn|pnpm|gem|bundle|composer|go|cargo|make|mvn|gradle|curl|wget|git|tar|unzip|sha\d+sum|configure)$/;
const matters = (command) => command !== undefined && !HARMLESS.has(command.name);
/** `a && b || true` also forgives `a`. */
function forgivenChain({ links, tested }) {
    const index = links.findIndex(({ operator, command }) => operator === "||" && (command?.name === "true" || command?.name === ":"));
    const forgiven = links
        .slice(0, Math.max(0, index - 1))
        .findLast(({ command }, at) => matters(command) && links[at + 1].operator === "&&");
    // `try && break || :` is how a loop retries.
    const retries = ["break", "continue", "return", "exit"].includes(links[index - 1]?.command?.name ?? "");
    if (tested || retries || !forgiven)
        return undefined;
    return {
        at: links[index],
        aliases: ["SC2015"],
        message: `This \`|| true\` forgives the whole chain before it, ${(0,core_words/* quote */.hD)(forgiven.command.name)} included.`,
        suggestion: "Group the one command that may fail: `a && { b || true; }`.",
    };
}
/** Without `set -e`, only the last of `a; b` decides. A heredoc has a rule of its own. */
function uncheckedCommand(step) {
    const { script, instruction } = step;
    const from = errexitFrom(step);
    const chains = script.chains.filter(({ topLevel }) => topLevel).slice(0, -1);
    if (instruction.heredocs.length > 0 || script.expansions.some(({ name }) => name === "?"))
        return undefined;
    const commands = chains
        .filter(({ start, background, links }) => start < from && !background && links.every(({ operator }) => operator !== "||"))
        .flatMap(({ links }) => links.filter(({ command }) => command && (VITAL.test(command.name) || (command.name === "cd" && links.length === 1))));
    const command = commands[0]?.command;
    return (command && {
        at: command.program,
        aliases: command.name === "cd" ? ["SC2164"] : [],
        message: `If ${(0,core_words/* quote */.hD)(command.name)} fails here, the build goes on: after a \`;\`, only the last command counts.`,
        suggestion: "Begin the RUN with `set -e;`, or join its commands with `&&`.",
    });
}
const maskedFailure = {
    name: "dockerfile/masked-failure",
    aliases: ["SC2015", "SC2155", "SC2164"],
    severity: "warning",
    summary: "A command in a RUN can fail without failing the build.",
    reason: "The broken layer is cached and shipped.",
    examples: {
        bad: "FROM alpine:3.21\nRUN apk add --no-cache git && rm /tmp/lock || true\n",
        good: "FROM alpine:3.21\nRUN apk add --no-cache git && { rm /tmp/lock || true; }\n",
    },
    check({ steps }, report) {
        for (const step of steps("RUN")) {
            const { chains, commands, error } = step.script;
            if (error)
                continue;
            for (const problem of [...chains.map(forgivenChain), uncheckedCommand(step)])
                if (problem)
                    report(problem);
            for (const { name, program, substitutions } of commands) {
                if (!["export", "local", "readonly"].includes(name) || substitutions.length === 0)
                    continue;
                report({
                    at: program,
                    identity: substitutions[0].name,
                    aliases: ["SC2155"],
                    severity: "info",
                    strictOnly: !substitutions.some((inner) => VITAL.test(inner.name)),
                    message: `${(0,core_words/* quote */.hD)(name)} succeeds even when ${(0,core_words/* quote */.hD)(substitutions[0].name)} fails inside it.`,
                    suggestion: `Assign first, and then ${name} the name.`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/mkdir-then-cd.js





/** Only for a RUN that begins `mkdir /folder && cd /folder && …`. */
function toWorkdir(dockerfile, { step, command }, folder) {
    const { instruction, script, deferred } = step;
    const [made, entered, next] = script.chains[0]?.links ?? [];
    if (made?.command?.name !== "mkdir" || entered?.command !== command || entered.operator !== "&&")
        return [];
    const given = new shell_arguments/* Arguments */.d(made.command.args);
    const isPlain = given.operands.length === 1 && given.options.every(({ name }) => name === "-p") && /^\/[\w./-]*$/.test(folder);
    if (!isPlain || deferred || instruction.flags.length > 0 || instruction.heredocs.length > 0)
        return [];
    const workdir = `${casedLike(instruction.written, "WORKDIR")} ${folder}`;
    if (next?.operator === "&&")
        return [insertAbove(dockerfile, instruction, workdir), (0,text_edits/* remove */.TF)({ start: made.start, end: next.start })];
    return next || script.chains.length > 1 ? [] : [{ start: instruction.start, end: instruction.end, text: workdir }];
}
const mkdirThenCd = {
    name: "dockerfile/mkdir-then-cd",
    aliases: ["DL0005", "DL3003"],
    severity: "info",
    fix: "unsafe",
    summary: "A RUN makes a folder and changes into it.",
    reason: "WORKDIR does both, and it holds for the instructions that follow, which `cd` does not.",
    examples: {
        bad: "FROM alpine:3.21\nRUN mkdir -p /app && cd /app && touch ready\n",
        good: "FROM alpine:3.21\nWORKDIR /app\nRUN touch ready\n",
        fixed: "FROM alpine:3.21\nWORKDIR /app\nRUN touch ready\n",
    },
    check(dockerfile, report) {
        for (const entry of entriesIntoNewFolders(dockerfile)) {
            const folder = entry.command.args[0].value;
            report({
                at: entry.command,
                message: `${(0,core_words/* quote */.hD)(folder)} is made with \`mkdir\` and entered with \`cd\`, which lasts only for this RUN.`,
                suggestion: `Use ${(0,core_words/* quote */.hD)(`WORKDIR ${folder}`)}, which also makes the folder.`,
                fix: {
                    description: "Use WORKDIR, which later instructions then start in",
                    safe: false,
                    edits: toWorkdir(dockerfile, entry, folder),
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/downloads.js
const isDownload = ({ name }) => name === "curl" || name === "wget";
const LOCAL = /^(?:https?:\/\/)?(?:localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?:[:/]|$)/;
const staysLocal = ({ args }) => args.some(({ value }) => LOCAL.test(value));

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/pipe-without-pipefail.js


const pipeWithoutPipefail = {
    name: "dockerfile/pipe-without-pipefail",
    aliases: ["DL4006"],
    severity: "warning",
    summary: "A pipe hides the failure of its first command. By default, only a download that is saved or run is reported.",
    reason: "A pipeline has the status of its last command, so the build goes on with an empty file.",
    examples: {
        bad: "FROM debian:12\nRUN curl -fsS https://example.com/repo.list | tee /etc/apt/sources.list.d/repo.list\n",
        good: 'FROM debian:12\nSHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN curl -fsS https://example.com/repo.list | tee /tmp/list\n',
    },
    check({ steps }, report) {
        for (const step of steps("RUN")) {
            const { pipelines, commands } = step.script;
            if (pipelines.length === 0)
                continue;
            const from = pipefailFrom(step);
            const exposed = pipelines.filter(({ start }) => start < from);
            // tar, gpg and the like fail on empty input by themselves, and a download into a shell has a rule of its own.
            const unnoticed = new Set(commands
                .filter((command) => ["tee", "dd", "sed", "cat"].includes(command.name))
                .map(({ pipedFrom }) => pipedFrom));
            const download = exposed.find(({ first }) => first && isDownload(first) && unnoticed.has(first));
            const at = download ?? exposed[0];
            if (!at)
                continue;
            report({
                at,
                identity: at.first?.name,
                strictOnly: !download,
                message: `If ${download ? "the download" : "an earlier command of this pipe"} fails, the pipe still succeeds.`,
                suggestion: `Set \`SHELL ["/bin/${step.dialect === "busybox" ? "ash" : "bash"}", "-o", "pipefail", "-c"]\` above this RUN.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/relinked-shell.js

const relinkedShell = {
    name: "dockerfile/relinked-shell",
    aliases: ["DL4005"],
    severity: "warning",
    summary: "A RUN points `/bin/sh` at another shell.",
    reason: "That changes every script in the image, where SHELL changes only the build's.",
    examples: {
        bad: "FROM debian:12\nRUN ln -sf /bin/bash /bin/sh\n",
        good: 'FROM debian:12\nSHELL ["/bin/bash", "-c"]\n',
    },
    check({ runs }, report) {
        for (const { command } of runs("ln")) {
            if (!relinksShell(command))
                continue;
            report({
                at: command,
                message: "This replaces `/bin/sh` for the whole image.",
                suggestion: 'Use `SHELL ["/bin/bash", "-c"]`.',
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/shell-syntax.js

const shellSyntax = {
    name: "dockerfile/shell-syntax",
    aliases: ["SC1072", "SC1073"],
    severity: "error",
    summary: "The shell cannot parse a RUN, CMD, ENTRYPOINT or HEALTHCHECK.",
    reason: "The build fails at that RUN, or the container fails to start.",
    examples: {
        bad: "FROM alpine:3.21\nRUN if [ -d /data ]; then echo ready fi\n",
        good: "FROM alpine:3.21\nRUN if [ -d /data ]; then echo ready; fi\n",
    },
    check({ steps }, report) {
        for (const { script, instruction, dialect, state } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
            const { error } = script;
            if (!error || looksLikeArray(instruction) || (instruction.keyword === "CMD" && state.entrypoint))
                continue;
            const isJoined = instruction.lines.length > 1 && !loneHeredoc(instruction);
            // A base image that we do not know may have set SHELL to something else.
            const mayBeOtherShell = dialect === "sh" &&
                !state.shell &&
                /\b[A-Z][a-z]+-[A-Z][a-z]+|\$env:|%\w+%|\bexist\b/.test(instruction.rest.text);
            if (mayBeOtherShell)
                continue;
            report({
                at: error,
                identity: error.message,
                ...(instruction.keyword !== "RUN" && { severity: "warning" }),
                message: `The shell cannot parse this ${instruction.keyword}: ${error.message}.`,
                suggestion: isJoined
                    ? "Continued lines reach the shell as one, so look for a missing or doubled `;` or `&&`, and for a `#` after a command."
                    : "Look for an unclosed quote, bracket or block.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/unquoted-expansion.js


const unquotedExpansion = {
    name: "dockerfile/unquoted-expansion",
    aliases: ["SC2086", "SC2046"],
    severity: "info",
    preset: "strict",
    summary: "A variable or a `$(…)` is an argument without quotes.",
    reason: "The shell splits it at blanks, and drops it when it is empty.",
    examples: {
        bad: "FROM alpine:3.21\nARG DIR\nRUN mkdir $DIR\n",
        good: 'FROM alpine:3.21\nARG DIR\nRUN mkdir "$DIR"\n',
    },
    check({ steps, file }, report) {
        for (const step of steps("RUN")) {
            for (const at of step.script.expansions) {
                const { name, splits } = at;
                // These are numbers, or a list that is meant to be split.
                const isSafe = name === undefined
                    ? /^\$\((?:nproc|getconf|id -[ug])\b/.test(file.slice(at))
                    : /^[?#$!]$/.test(name) || valueIn(step, name)?.includes(" ");
                if (!splits || isSafe)
                    continue;
                report({
                    at,
                    aliases: [name === undefined ? "SC2046" : "SC2086"],
                    message: `${name === undefined ? "This substitution" : (0,core_words/* quote */.hD)(`$${name}`)} is not quoted, so the shell splits it at blanks.`,
                    suggestion: "Put double quotes around it, unless it is a list.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/shell/wget-progress.js


const QUIET = ["-q", "--quiet", "--no-verbose", "--progress", "-o", "--output-file", "-a", "--append-output"];
const wgetProgress = {
    name: "dockerfile/wget-progress",
    aliases: ["DL3047"],
    severity: "info",
    preset: "strict",
    fix: "unsafe",
    summary: "wget prints its full progress.",
    reason: "Without a terminal that is a line for every 50 kB, which buries the build log.",
    examples: {
        bad: "FROM debian:12\nRUN wget https://example.com/data.bin\n",
        good: "FROM debian:12\nRUN wget -q https://example.com/data.bin\n",
        fixed: "FROM debian:12\nRUN wget -q https://example.com/data.bin\n",
    },
    check(dockerfile, report) {
        for (const invocation of dockerfile.runs("wget")) {
            const { step, command } = invocation;
            const given = argumentsOf(invocation, ["-O", "-P", "-U", "-n"]);
            if (given.has(...QUIET) || given.values("-n").includes("v"))
                continue;
            report({
                at: command.program,
                message: "`wget` fills the build log with progress lines.",
                suggestion: "Add `-q`, or `--progress=dot:giga` where it is GNU wget.",
                fix: {
                    description: "Add `-q`, which also hides its errors",
                    safe: false,
                    edits: addOption(dockerfile, step, command.program, "-q"),
                },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/download-to-shell.js


const INTERPRETER = /^(?:python[\d.]*|perl|ruby|php|node)$/;
const POWERSHELL_RUNS_DOWNLOAD = /\b(?:iex|Invoke-Expression)\b[ (]{1,4}(?:New-Object|iwr|irm|Invoke-(?:WebRequest|RestMethod))|\b(?:iwr|irm|Invoke-(?:WebRequest|RestMethod))\b[^|;]{1,300}\| ?(?:iex|Invoke-Expression)\b/i;
function downloadRunBy(command) {
    const { name, args, pipedFrom, substitutions } = command;
    const readsProgram = (0,wrappers/* runsItsInput */.tw)(command) || (INTERPRETER.test(name) && [undefined, "-", "--"].includes(args[0]?.value));
    if (readsProgram && pipedFrom && isDownload(pipedFrom))
        return pipedFrom;
    if (!(0,wrappers/* isShell */.H7)(name) && !["eval", "source", "."].includes(name))
        return undefined;
    // `sh -c "$(curl …)"` and `bash <(curl …)`, but not a download that is only an argument of the script.
    const script = args.find(({ value }) => !value.startsWith("-"));
    return script && /^(?:[$<]\(|`)/.test(script.value)
        ? substitutions.find((inner) => isDownload(inner) && inner.start < script.end)
        : undefined;
}
const downloadToShell = {
    name: "dockerfile/download-to-shell",
    severity: "warning",
    summary: "A download is run without being checked.",
    reason: "Whoever controls that address runs code in your build, and a failed or cut-off download can pass unnoticed.",
    examples: {
        bad: "FROM debian:12\nRUN curl -fsSL https://example.com/install.sh | sh\n",
        good: 'FROM debian:12\nARG SUM\nRUN curl -fsSLO https://example.com/install.sh && echo "$SUM  install.sh" | sha256sum -c && sh install.sh\n',
    },
    check({ steps }, report) {
        const words = {
            message: "This runs whatever the server sends, unchecked.",
            suggestion: "Save it to a file, compare its checksum, and then run it. `ADD --checksum=…` does the first two.",
        };
        for (const { script, instruction, stage, dialect } of steps("RUN")) {
            for (const command of script.commands) {
                const download = downloadRunBy(command);
                if (download)
                    report({ at: download, ...words });
            }
            const match = stage.windows || dialect === "powershell" ? POWERSHELL_RUNS_DOWNLOAD.exec(instruction.rest.text) : null;
            if (match)
                report({ at: instruction.rest.range(match.index, match.index + match[0].length), ...words });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/literal-secret.js

const literalSecret = {
    name: "dockerfile/literal-secret",
    aliases: ["DL3064", "SecretsUsedInArgOrEnv"],
    severity: "warning",
    summary: "A password, token or key is written in the file.",
    reason: "Anyone who can read the repository, or pull the image, has it.",
    examples: {
        bad: "FROM postgres:17\nENV POSTGRES_PASSWORD=correct-horse\n",
        good: "FROM postgres:17\nENV POSTGRES_PASSWORD_FILE=/run/secrets/db\n",
    },
    check({ secrets }, report) {
        for (const { at, name, isDeclared } of secrets) {
            report({
                at,
                identity: name ?? "",
                ...(!isDeclared && { aliases: [] }),
                message: name
                    ? `${(0,core_words/* quote */.hD)(name)} is given a secret in plain text.`
                    : "A credential is written here in plain text.",
                suggestion: "Change it, and pass it when the container starts or through `RUN --mount=type=secret`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/missing-user.js





/** A number needs no account, and Kubernetes can tell that it is not root. */
const USER_ID = "10001";
const IS_FOR_DEVELOPERS = /^(?:dev|development|test|debug)\b/;
const SWITCHES_USER = /\b(?:gosu|su-exec|setpriv|s6-setuidgid|chpst)\b/;
/** Above the closing instructions that only describe the container, so that every RUN is still root. */
function addUser(dockerfile, { from, steps, image }) {
    const line = `${casedLike(from.written, "USER")} ${image && isOfficial(image) && image.repository === "node" ? "node" : USER_ID}`;
    const closing = steps[steps.findLastIndex(({ instruction, deferred }) => deferred || !["CMD", "ENTRYPOINT"].includes(instruction.keyword)) + 1];
    if (closing)
        return insertAbove(dockerfile, closing.instruction, line);
    const { text } = dockerfile.file;
    return (0,text_edits/* insert */.Yr)(text.length, `${text.endsWith("\n") ? "" : "\n"}${line}\n`);
}
const missingUser = {
    name: "dockerfile/missing-user",
    aliases: ["DL0006"],
    severity: "warning",
    fix: "unsafe",
    summary: "The final image has no USER.",
    reason: "Its process runs as root, so a flaw in it gives an attacker root in the container and on mounted files.",
    examples: {
        bad: 'FROM alpine:3.21\nCMD ["date"]\n',
        good: 'FROM alpine:3.21\nUSER 10001\nCMD ["date"]\n',
        fixed: 'FROM alpine:3.21\nUSER 10001\nCMD ["date"]\n',
    },
    check(dockerfile, report) {
        const { final, tree, file } = dockerfile;
        if (!final?.base || final.state.user || final.windows || tree.faults.length > 0)
            return;
        const { image, state, fromScratch } = final;
        const starts = state.cmd ?? state.entrypoint;
        // With nothing to start, a stage on `scratch` only exports files.
        if (image ? runsAsNonRoot(image) : fromScratch && !starts)
            return;
        const steps = ["RUN", "ENTRYPOINT", "CMD"].flatMap((keyword) => inheritedSteps(final, keyword));
        const switches = (image && dropsRootItself(image)) || steps.some(({ instruction }) => SWITCHES_USER.test(file.slice(instruction)));
        const isCertain = fromScratch || (image !== undefined && isOfficial(image));
        report({
            at: final.from,
            identity: "",
            ...((switches || IS_FOR_DEVELOPERS.test(final.name ?? "") || (!image && !fromScratch)) && { severity: "info" }),
            message: `The final image sets no USER, so it starts as root${isCertain ? "" : " unless its base image sets one"}.`,
            suggestion: switches
                ? "That is fine if the entry point switches user itself. Otherwise add a USER after the steps that need root."
                : `Add a USER, such as \`USER ${USER_ID}\`, after the steps that need root.`,
            fix: {
                description: "Add a USER that is not root",
                safe: false,
                edits: switches ? [] : [addUser(dockerfile, final)],
            },
        });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/named-user.js

const namedUser = {
    name: "dockerfile/named-user",
    aliases: ["DL3066"],
    severity: "info",
    preset: "strict",
    summary: "USER is a name, not a number.",
    reason: "Kubernetes cannot tell from a name that the user is not root, so `runAsNonRoot` refuses the image.",
    examples: { bad: "FROM node:22\nUSER node\n", good: "FROM node:22\nUSER 1000\n" },
    check({ steps }, report) {
        for (const { words, stage } of steps("USER")) {
            const { at, value, known } = words[0];
            if (!known || stage.windows || /^\d+(?::|$)/.test(value))
                continue;
            report({ at, message: `The user ${(0,core_words/* quote */.hD)(value)} is given by name.`, suggestion: "Give its numeric id." });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/root-user.js

const rootUser = {
    name: "dockerfile/root-user",
    aliases: ["DL3002"],
    severity: "warning",
    summary: "The last USER is root. By default, only the final image is judged.",
    reason: "The process runs as root, often because a switch made for one step was never undone.",
    examples: {
        bad: "FROM node:22\nUSER root\nRUN corepack enable\n",
        good: "FROM node:22\nUSER root\nRUN corepack enable\nUSER node\n",
    },
    check({ steps, stages, final }, report) {
        const builtOn = new Set(stages.map(({ parent }) => parent));
        const ends = new Set(steps("USER")
            .map(({ stage }) => stage)
            .concat(stages)
            .filter((stage) => !builtOn.has(stage)));
        const shipped = (final ?? [...ends][0])?.state.user;
        for (const user of new Set([...ends].map(({ state }) => state.user))) {
            if (!user || !isRootUser(user.words[0].value))
                continue;
            report({
                at: user.instruction,
                strictOnly: user !== shipped,
                message: `${user === shipped ? "The final image" : "This stage"} ends as root.`,
                suggestion: "Switch to another USER after the steps that need root.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/secret-in-variable.js


/** BuildKit's wider guess, for `strict`. */
const MAY_BE_SECRET = /(?:^|_)(?:apikey|auth|credentials?|key|password|pword|passwd|secret|token)(?:_|$)/i;
const IS_ABOUT_ONE = /(?:^|_)(?:public|file|version|gpg|pgp|path|dir|url|alias)(?:_|$)/i;
const secretInVariable = {
    name: "dockerfile/secret-in-variable",
    aliases: ["DL3064", "SecretsUsedInArgOrEnv"],
    severity: "warning",
    summary: "A secret is passed to the build through ARG or ENV.",
    reason: "The image's history records every ARG that a RUN saw, and its configuration records every ENV.",
    examples: {
        bad: "FROM node:22\nARG NPM_TOKEN\nRUN npm ci\n",
        good: "FROM node:22\nRUN --mount=type=secret,id=npm,env=NPM_TOKEN npm ci\n",
    },
    check({ steps, secrets }, report) {
        const literals = new Set(secrets.map(({ at }) => at));
        const reported = new Set();
        for (const { instruction, stage } of steps("ARG", "ENV")) {
            for (const { key, value } of instruction.pairs) {
                const name = key.text;
                const isSecret = namesSecret(name);
                if ((value && literals.has(value)) || (!isSecret && (!MAY_BE_SECRET.test(name) || IS_ABOUT_ONE.test(name))))
                    continue;
                const isPassedIn = instruction.keyword === "ARG" ? /^["']{0,2}$/.test(value?.text ?? "") : /^"?\$/.test(value.text);
                const leaks = isSecret && isPassedIn && stage.shipped && !reported.has(name);
                if (leaks)
                    reported.add(name);
                report({
                    at: key,
                    strictOnly: !leaks,
                    message: `${(0,core_words/* quote */.hD)(name)} looks like a secret, and ${instruction.keyword} leaves its value in the image's ${instruction.keyword === "ARG" ? "history" : "configuration"}.`,
                    suggestion: "Use `RUN --mount=type=secret` for the build, and pass it to the container when that starts.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/sudo-in-run.js

const sudoInRun = {
    name: "dockerfile/sudo-in-run",
    aliases: ["DL3004"],
    severity: "warning",
    summary: "A RUN calls `sudo`.",
    reason: "As root it is needless, and most images lack it. As another user it needs a passwordless rule, which then ships.",
    examples: { bad: "FROM debian:12\nRUN sudo mkdir /data\n", good: "FROM debian:12\nRUN mkdir /data\n" },
    check({ steps }, report) {
        for (const { script } of steps("RUN")) {
            const at = script.commands
                .flatMap(({ wrappers, program }) => [...wrappers, program])
                .find(({ value }) => (0,wrappers/* programName */.kX)(value) === "sudo");
            if (at)
                report({
                    at,
                    message: "This RUN calls `sudo`.",
                    suggestion: "Drop it, and choose who runs the step with USER.",
                });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/security/tls-check-off.js



const CURL_VALUED = ["-o", "-H", "-u", "-d", "-A", "-X", "-x", "-e", "-b", "-c", "-T", "-F", "-w", "-K", "-E"];
const OPTION = /^--(?:no-check-certificate|trusted-host|strict-ssl=false|setopt=[\w.*]{0,80}sslverify=(?:false|0))/i;
const SETTING = /^(?:http\.sslverify|strict-ssl|ssl_verify|Acquire::https::Verify-(?:Peer|Host))[= ]"?(?:false|0|no)\b/i;
const CONFIGURABLE = new Set(["git", "npm", "yarn", "pnpm", "conda", "apt", "apt-get"]);
const VARIABLES = new Map([
    ["NODE_TLS_REJECT_UNAUTHORIZED", /^0$/],
    ["PYTHONHTTPSVERIFY", /^0$/],
    ["GIT_SSL_NO_VERIFY", /^(?!(?:0|false)?$)/i],
    ["NPM_CONFIG_STRICT_SSL", /^false$/i],
]);
function switchIn(command) {
    const { name, args } = command;
    if (name === "echo" || name === "printf" || staysLocal(command))
        return undefined;
    if (name === "curl")
        return new shell_arguments/* Arguments */.d(args, CURL_VALUED).find("-k", "--insecure")?.word;
    return args.find(({ value }, index) => OPTION.test(value) || (CONFIGURABLE.has(name) && SETTING.test(`${value} ${args[index + 1]?.value}`)));
}
const tlsCheckOff = {
    name: "dockerfile/tls-check-off",
    severity: "warning",
    summary: "The checking of TLS certificates is turned off.",
    reason: "Anyone on the network path can then replace what is downloaded.",
    examples: {
        bad: "FROM debian:12\nRUN curl -kfsSO https://example.com/tool\n",
        good: "FROM debian:12\nRUN curl -fsSO https://example.com/tool\n",
    },
    check({ steps, stages }, report) {
        const say = (at, what) => {
            const suggestion = "Remove it, and install `ca-certificates` or your own authority's certificate.";
            report({ at, message: `${(0,core_words/* quote */.hD)(what)} turns off the checking of certificates.`, suggestion });
        };
        const turnsOff = (name, value = "") => VARIABLES.get(name.toUpperCase())?.test(value);
        for (const { name, value, pair } of stages.flatMap(({ variables }) => variables.declared)) {
            if (pair && turnsOff(name, value))
                say(pair, name);
        }
        for (const { script } of steps("RUN")) {
            for (const { name, value } of script.assignments)
                if (!value.dynamic && turnsOff(name, value.value))
                    say(value, name);
            for (const command of script.commands) {
                const word = switchIn(command);
                if (word)
                    say(word, `${command.name} ${word.value}`);
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/ports.js
function portsOf({ words }) {
    return words.flatMap(({ at, value, known }) => {
        if (!known)
            return [{ at, text: at.text, protocol: "tcp", known }];
        return (value.match(/\S+/g) ?? []).map((text) => {
            const colon = text.lastIndexOf(":");
            const [ports = "", ...protocol] = text.slice(colon + 1).split("/");
            const match = /^\+?(\d+)(?:-(\d+))?$/.exec(ports);
            const range = match ? [Number(match[1]), Number(match[2] ?? match[1])] : undefined;
            return {
                at,
                text,
                range,
                protocol: protocol.join("/") || "tcp",
                host: colon < 0 ? undefined : text.slice(0, colon),
                known,
            };
        });
    });
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/host-port-in-expose.js



const hostPortInExpose = {
    name: "dockerfile/host-port-in-expose",
    aliases: ["ExposeInvalidFormat"],
    severity: "warning",
    fix: "safe",
    summary: "EXPOSE names a host address or port.",
    reason: "An image cannot publish a port. Docker drops the host part, and has announced that it will refuse it.",
    examples: {
        bad: "FROM nginx:1.27\nEXPOSE 8080:80\n",
        good: "FROM nginx:1.27\nEXPOSE 80\n",
        fixed: "FROM nginx:1.27\nEXPOSE 80\n",
    },
    check({ steps }, report) {
        for (const { at, text, host, range } of steps("EXPOSE").flatMap(portsOf)) {
            if (!host || !range)
                continue;
            const edits = at.text === text ? [(0,text_edits/* remove */.TF)({ start: at.start, end: at.start + host.length + 1 })] : [];
            report({
                at,
                message: `EXPOSE ignores the host part of ${(0,core_words/* quote */.hD)(text)}.`,
                suggestion: "Keep the container's port, and publish it with `docker run -p`.",
                fix: { description: "Remove the host part", safe: true, edits },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/invalid-port.js


const MAX_PORT = 65_535;
const isTooHigh = ({ range = [0, 0] }) => Math.max(...range) > MAX_PORT;
const isMalformed = ({ range, protocol }) => !range || range[0] > range[1] || !/^(?:tcp|udp|sctp)$/i.test(protocol);
const invalidPort = {
    name: "dockerfile/invalid-port",
    aliases: ["DL3011"],
    severity: "error",
    summary: "EXPOSE is given something that is no port.",
    reason: "The build stops.",
    examples: { bad: "FROM alpine:3.21\nEXPOSE 80800\n", good: "FROM alpine:3.21\nEXPOSE 8080 5000-5010/udp\n" },
    check({ steps }, report) {
        for (const step of steps("EXPOSE")) {
            const wrong = portsOf(step).filter((port) => port.known && (isTooHigh(port) || isMalformed(port)));
            const comment = wrong.findIndex(({ text }) => text.startsWith("#"));
            for (const port of comment < 0 ? wrong : wrong.slice(0, comment + 1)) {
                const { at, text } = port;
                report({
                    at,
                    // A default may be a placeholder for a build argument.
                    ...(at.text.includes("$") && { severity: "warning" }),
                    ...(!isTooHigh(port) && { aliases: [] }),
                    message: `${(0,core_words/* quote */.hD)(text)} is ${isTooHigh(port) ? "above the highest port, 65535" : "not a port"}.`,
                    suggestion: text.startsWith("#")
                        ? "Move the comment to a line of its own."
                        : "Write ports like `80`, `53/udp` or `8000-8010`, with blanks between.",
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/invalid-stop-signal.js


const SIGNALS = "ABRT ALRM BUS CHLD CLD CONT FPE HUP ILL INT IO IOT KILL PIPE POLL PROF PWR QUIT SEGV STKFLT STOP SYS TERM TRAP TSTP TTIN TTOU URG USR1 USR2 VTALRM WINCH XCPU XFSZ"
    .split(" ")
    .map((name) => `SIG${name}`);
const invalidStopSignal = {
    name: "dockerfile/invalid-stop-signal",
    severity: "error",
    summary: "STOPSIGNAL names no signal.",
    reason: "The build stops.",
    examples: { bad: "FROM nginx:1.27\nSTOPSIGNAL SIGQUITT\n", good: "FROM nginx:1.27\nSTOPSIGNAL SIGQUIT\n" },
    check({ steps }, report) {
        for (const { words } of steps("STOPSIGNAL")) {
            const { at, value, reads, error } = words[0];
            const name = value.toUpperCase().replace(/^(?:SIG)?/, "SIG");
            if (error ||
                reads.length > 0 ||
                SIGNALS.includes(name) ||
                /^SIG(?:0*[1-9]\d*|RTM(?:IN|AX)(?:[+-]\d+)?)$/.test(name))
                continue;
            report({
                at,
                message: `${(0,core_words/* quote */.hD)(value)} is not a signal.`,
                suggestion: (0,nearest/* didYouMean */.au)(name, SIGNALS) || "Give a name such as `SIGTERM`, or a number.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/missing-healthcheck.js
const missingHealthcheck = {
    name: "dockerfile/missing-healthcheck",
    aliases: ["DL3057"],
    severity: "info",
    preset: "strict",
    summary: "The final image has no HEALTHCHECK.",
    reason: "Docker and Compose cannot tell a hung container from a working one. Kubernetes uses its own probes instead.",
    examples: {
        bad: "FROM nginx:1.27\n",
        good: 'FROM nginx:1.27\nHEALTHCHECK CMD ["curl", "-f", "http://localhost/"]\n',
    },
    check({ final }, report) {
        if (!final || final.state.healthcheck)
            return;
        const suggestion = "Add one, or `HEALTHCHECK NONE` to say that none is wanted.";
        report({ at: final.from, identity: "", message: "The final image declares no HEALTHCHECK.", suggestion });
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/shell-form-command.js



const PLAIN_WORDS = /^[\w./][\w./-]*(?: [\w ./:=@,+-]*)?$/;
const NEEDS_SHELL = /^(?:exec|exit|cd|source|\.|eval|export|set|ulimit|umask|trap|wait)(?: |$)/;
function toExecForm({ instruction, stage }) {
    const at = instruction.rest.token();
    if (stage.windows || !isUnbroken(at) || !PLAIN_WORDS.test(at.text) || NEEDS_SHELL.test(at.text))
        return [];
    return [
        (0,text_edits/* replace */.HC)(at, `[${at.text
            .split(/ +/)
            .map((word) => `"${word}"`)
            .join(", ")}]`),
    ];
}
const shellFormCommand = {
    name: "dockerfile/shell-form-command",
    aliases: ["DL3025", "JSONArgsRecommended"],
    severity: "warning",
    fix: "unsafe",
    summary: "CMD or ENTRYPOINT is in shell form.",
    reason: "A shell may stay in front of the program and keep SIGTERM from it. Such an ENTRYPOINT also drops CMD and all arguments.",
    examples: {
        bad: "FROM node:22\nENTRYPOINT node server.js\n",
        good: 'FROM node:22\nENTRYPOINT ["node", "server.js"]\n',
        fixed: 'FROM node:22\nENTRYPOINT ["node", "server.js"]\n',
    },
    check({ steps }, report) {
        for (const step of steps("CMD", "ENTRYPOINT", "HEALTHCHECK")) {
            const { instruction, state, stage, script } = step;
            const { keyword } = instruction;
            if (instruction.json || instruction.rest.text === "" || looksLikeArray(instruction))
                continue;
            const isCheck = keyword === "HEALTHCHECK";
            // With a SHELL of its own, or `exec`, the form was chosen. Windows has no signals to lose.
            const isChosen = state.shell !== undefined ||
                stage.windows ||
                script.commands.some(({ wrappers }) => wrappers[0]?.value === "exec");
            report({
                at: instruction.written,
                ...((isCheck || state.shell) && { aliases: ["DL3025"] }),
                ...(keyword !== "ENTRYPOINT" && { severity: "info" }),
                strictOnly: isCheck || isChosen || !stage.shipped,
                message: isCheck
                    ? "This check runs through a shell, which the image must then have."
                    : `${keyword} runs through a shell, so the program may never get the signal to stop${keyword === "CMD" ? "" : ", and gets no arguments"}.`,
                suggestion: 'Write it as `["program", "argument"]`, or put `exec` before the program.',
                fix: { description: "Write it as a JSON array", safe: false, edits: toExecForm(step) },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/unexposed-port.js




const PORT_OPTION = /^--(?:(?:server|http|listen)[.-])?port$/;
const ADDRESS_OPTION = /^(?:--bind|-b|--listen|runserver)$/;
/** The port that a start command is told to listen on. */
function portIn(step) {
    const words = step.script.commands
        .flatMap(({ program, args }) => [program, ...args])
        .flatMap((word) => resolveWord(step, word));
    for (const [index, word] of words.entries()) {
        const [option = "", attached] = word.value.split("=");
        const value = attached ?? words[index + 1]?.value ?? "";
        const digits = PORT_OPTION.test(option)
            ? value
            : ADDRESS_OPTION.test(option)
                ? /^(?:0\.0\.0\.0|\[::\])?:(\d+)$/.exec(value)?.[1]
                : "";
        if (digits && /^[1-9]\d{0,4}$/.test(digits) && Number(digits) < 65_536)
            return { port: Number(digits), at: word };
    }
    return undefined;
}
const unexposedPort = {
    name: "dockerfile/unexposed-port",
    aliases: ["DL0008"],
    severity: "info",
    fix: "unsafe",
    summary: "The start command names a port that no EXPOSE declares.",
    reason: "`docker run -P`, proxies and readers of the file learn the port from EXPOSE.",
    examples: {
        bad: 'FROM python:3.13\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
        good: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
        fixed: 'FROM python:3.13\nEXPOSE 8000\nCMD ["uvicorn", "app:api", "--port", "8000"]\n',
    },
    check(dockerfile, report) {
        const { final } = dockerfile;
        if (!final)
            return;
        const exposed = inheritedSteps(final, "EXPOSE").flatMap(portsOf);
        for (const step of [final.state.cmd, final.state.entrypoint]) {
            const found = step && portIn(step);
            if (!found)
                continue;
            const { port, at } = found;
            if (exposed.some(({ range }) => !range || (range[0] <= port && port <= range[1])))
                continue;
            const { instruction } = step;
            const edit = insertAbove(dockerfile, instruction, `${casedLike(instruction.written, "EXPOSE")} ${port}`);
            return report({
                at,
                identity: String(port),
                message: `${instruction.keyword} names port ${port}, but no EXPOSE declares it.`,
                suggestion: `Add \`EXPOSE ${port}\`.`,
                // `docker run -P` would then publish it.
                fix: { description: `Add \`EXPOSE ${port}\``, safe: false, edits: [edit] },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/runtime/variable-in-exec-form.js

/** They start a shell or another program, which may expand the word. */
const MAY_EXPAND = /(?:^|[/\\])(?:\w{0,2}sh|pwsh|powershell|cmd|su|envsubst|awk|sed|perl)(?:\.exe)?$|\.sh$|entrypoint/i;
const variableInExecForm = {
    name: "dockerfile/variable-in-exec-form",
    severity: "warning",
    summary: "A JSON-form command holds a variable.",
    reason: "No shell reads that form, so the program gets the dollar sign and the name.",
    examples: {
        bad: 'FROM node:22\nENV PORT=3000\nCMD ["serve", "-l", "$PORT"]\n',
        good: 'FROM node:22\nENV PORT=3000\nCMD ["sh", "-c", "exec serve -l $PORT"]\n',
    },
    check({ steps }, report) {
        for (const { instruction, stage } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK")) {
            const { json, args, keyword } = instruction;
            const launcher = keyword === "CMD" ? (stage.state.entrypoint?.instruction.args ?? []) : [];
            if (!json || [...launcher, ...args].some(({ text }) => MAY_EXPAND.test(text)))
                continue;
            for (const at of args) {
                const name = /\$\{?([A-Za-z_]\w*)/.exec(at.text)?.[1];
                if (!name || !(stage.variables.get(name) || /^[A-Z_\d]+$/.test(name)))
                    continue;
                report({
                    at,
                    identity: name,
                    message: `${(0,core_words/* quote */.hD)(`$${name}`)} is not expanded in the JSON form of ${keyword}.`,
                    suggestion: 'Write the value itself, or use `["sh", "-c", "exec program …"]`.',
                });
                break;
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/labels/deprecated-maintainer.js



const deprecatedMaintainer = {
    name: "dockerfile/deprecated-maintainer",
    aliases: ["DL4000", "MaintainerDeprecated"],
    severity: "info",
    fix: "safe",
    summary: "The file uses MAINTAINER.",
    reason: "It is deprecated, and registries read the authors from a label.",
    examples: {
        bad: "FROM alpine:3.21\nMAINTAINER web@example.com\n",
        good: 'FROM alpine:3.21\nLABEL org.opencontainers.image.authors="web@example.com"\n',
        fixed: 'FROM alpine:3.21\nLABEL org.opencontainers.image.authors="web@example.com"\n',
    },
    check({ steps, tree: { escape } }, report) {
        for (const { instruction, deferred } of steps("MAINTAINER")) {
            if (deferred)
                continue;
            const at = instruction.rest.token();
            const name = at.text
                .replace(/^"([^"]*)"$/, "$1")
                .replaceAll(escape, escape + escape)
                .replace(/["$]/g, (mark) => escape + mark);
            const edits = isUnbroken(at)
                ? [rename(instruction, "LABEL"), (0,text_edits/* replace */.HC)(at, `org.opencontainers.image.authors="${name}"`)]
                : [];
            report({
                at: instruction.written,
                message: "MAINTAINER is deprecated.",
                suggestion: "Use `LABEL org.opencontainers.image.authors=…`.",
                fix: { description: "Use a label", safe: true, edits },
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/model/labels.js

function labelsOf({ steps, tree }) {
    return steps("LABEL").flatMap((step) => step.instruction.pairs.map(({ key }, index) => {
        const name = expand(key.text, tree.escape, step.stage.variables.at(key.start));
        return { step, key: name.known ? name.value : key.text, keyAt: key, value: step.words[index] };
    }));
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/labels/invalid-label-key.js


const RESERVED = /^(?:com\.docker|io\.docker|org\.dockerproject)\.(?!desktop\.|extension\.)/;
const isConventional = (key) => /^[a-z](?:[a-z\d._/-]*[a-z\d])?$/.test(key) && !/\.\.|--/.test(key);
const invalidLabelKey = {
    name: "dockerfile/invalid-label-key",
    aliases: ["DL3048"],
    severity: "info",
    preset: "strict",
    summary: "A label's key breaks Docker's convention.",
    reason: "Tools look labels up by exact key, and Docker keeps some prefixes for itself.",
    examples: { bad: "FROM alpine:3.21\nLABEL Team=web\n", good: "FROM alpine:3.21\nLABEL com.example.team=web\n" },
    check(dockerfile, report) {
        for (const { key, keyAt } of labelsOf(dockerfile)) {
            if (key.includes("$") || (isConventional(key) && !RESERVED.test(key)))
                continue;
            report({
                at: keyAt,
                message: `The label key ${(0,core_words/* quote */.hD)(key)} ${RESERVED.test(key) ? "has a prefix that Docker reserves" : "breaks the convention"}.`,
                suggestion: "Use lower-case words joined by single dots or dashes, such as `com.example.team`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/labels/invalid-label-value.js


const TIME = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])[T ](?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;
const SEMVER = /^(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-[\da-z-]+(?:\.[\da-z-]+)*)?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i;
/** The form of an SPDX id: it has a version, or is one of the few that have none. */
const LICENCE = /^(?:[a-z\d][a-z\d.-]{0,60}-v?\d[a-z\d.-]{0,60}\+?|LicenseRef-[\w.-]+|[\w.-]{1,60}-(?:exception|note)|MIT|ISC|0BSD|Unlicense|Zlib|WTFPL|PostgreSQL|OpenSSL|X11|NCSA|Ruby|Vim|curl|JSON|ICU|Beerware|MS-PL|MS-RL|NONE|NOASSERTION)$/i;
const isLicence = (text) => text
    .replace(/[()]/g, "")
    .split(/ (?:AND|OR|WITH) /)
    .every((id) => LICENCE.test(id.trim()));
const invalid_label_value_TYPES = {
    url: ["DL3052", "a URL such as `https://example.com`", (text) => URL.canParse(text) && !/\s/.test(text)],
    rfc3339: ["DL3053", "a time such as `2025-01-31T12:00:00Z`", (text) => TIME.test(text)],
    spdx: ["DL3054", "an SPDX licence such as `Apache-2.0`", isLicence],
    hash: ["DL3055", "a git hash of 7 or 40 characters", (text) => /^(?:[\da-f]{7}|[\da-f]{40})$/.test(text)],
    semver: ["DL3056", "a semantic version such as `1.4.0`", (text) => SEMVER.test(text)],
    email: ["DL3058", "an email address", (text) => /^[^\s@<>]+@[^\s@<>]+$/.test(text)],
};
const invalidLabelValue = {
    name: "dockerfile/invalid-label-value",
    aliases: ["DL3051", ...Object.values(invalid_label_value_TYPES).map(([id]) => id)],
    severity: "warning",
    summary: "A label is empty, or not of the type that the label schema gives it.",
    reason: "Tools that read the label cannot use it.",
    examples: {
        bad: "FROM alpine:3.21\nLABEL version=latest\n",
        good: "FROM alpine:3.21\nLABEL version=1.4.0\n",
        settings: { labelSchema: { version: "semver" } },
    },
    check(dockerfile, report) {
        const schema = new Map(Object.entries(dockerfile.context.settings.labelSchema));
        for (const { key, value: word } of schema.size > 0 ? labelsOf(dockerfile) : []) {
            const { at, value, reads, error } = word;
            const type = schema.get(key);
            // A build argument is there to be replaced.
            if (!type || reads.length > 0 || error)
                continue;
            if (value === "")
                report({
                    at,
                    identity: key,
                    aliases: ["DL3051"],
                    message: `The label ${(0,core_words/* quote */.hD)(key)} is empty.`,
                    suggestion: "Give it a value.",
                });
            else if (type !== "text" && !invalid_label_value_TYPES[type][2](value)) {
                const [id, what] = invalid_label_value_TYPES[type];
                report({
                    at,
                    aliases: [id],
                    message: `${(0,core_words/* quote */.hD)(value)} is not of the type ${(0,core_words/* quote */.hD)(type)} that ${(0,core_words/* quote */.hD)(key)} has.`,
                    suggestion: `Give ${what}.`,
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/labels/missing-label.js


const missingLabel = {
    name: "dockerfile/missing-label",
    aliases: ["DL3049"],
    severity: "info",
    summary: "The final image lacks a label of the label schema, where one is set.",
    reason: "The schema lists what your team's tools expect on every image.",
    examples: {
        bad: "FROM alpine:3.21\n",
        good: "FROM alpine:3.21\nLABEL team=web\n",
        settings: { labelSchema: { team: "text" } },
    },
    check(dockerfile, report) {
        const { final, context } = dockerfile;
        const required = Object.keys(context.settings.labelSchema);
        if (!final || required.length === 0)
            return;
        const present = new Set(labelsOf(dockerfile).flatMap(({ step, key }) => (step.stage.shipped && !step.deferred ? key : [])));
        for (const key of required.filter((each) => !present.has(each))) {
            report({
                at: final.from,
                identity: key,
                message: `The final image lacks the label ${(0,core_words/* quote */.hD)(key)}.`,
                suggestion: `Add ${(0,core_words/* quote */.hD)(`LABEL ${key}=…`)}.`,
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/labels/unlisted-label.js



const unlistedLabel = {
    name: "dockerfile/unlisted-label",
    aliases: ["DL3050"],
    severity: "info",
    summary: "A label is not in the label schema, where `strict-labels` is set.",
    reason: "It is misspelt, or your team has not agreed on it.",
    examples: {
        bad: "FROM alpine:3.21\nLABEL team=web mood=good\n",
        good: "FROM alpine:3.21\nLABEL team=web\n",
        settings: { labelSchema: { team: "text" }, strictLabels: true },
    },
    check(dockerfile, report) {
        const { labelSchema, strictLabels } = dockerfile.context.settings;
        for (const { key, keyAt } of strictLabels ? labelsOf(dockerfile) : []) {
            if (Object.hasOwn(labelSchema, key))
                continue;
            const suggestion = (0,nearest/* didYouMean */.au)(key, Object.keys(labelSchema)) || "Remove it, or add it to the schema.";
            report({ at: keyAt, message: `The label ${(0,core_words/* quote */.hD)(key)} is not in the schema.`, suggestion });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/style/definition-description.js

const definitionDescription = {
    name: "dockerfile/definition-description",
    aliases: ["InvalidDefinitionDescription"],
    severity: "info",
    preset: "opt-in",
    summary: "The comment above an ARG or a named stage does not begin with its name.",
    reason: "`docker build --call=outline` shows such a comment as the description only when it does.",
    examples: {
        bad: "# The release to build on.\nARG TAG=3.21\nFROM alpine:$TAG\n",
        good: "# TAG is the release to build on.\nARG TAG=3.21\nFROM alpine:$TAG\n",
    },
    check({ tree, file }, report) {
        for (const { keyword, pairs, args, comments, start } of tree.instructions) {
            const names = keyword === "ARG"
                ? pairs.map(({ key }) => key.text)
                : keyword === "FROM" && args[2]
                    ? [args[2].text.toLowerCase()]
                    : [];
            const at = comments.at(-1);
            if (!at || names.length === 0 || file.lineAt(at.start) + 1 !== file.lineAt(start))
                continue;
            const [first = ""] = at.text.slice(1).trim().split(" ");
            if (names.includes(first) || /^(?:$|hadolint$|shipgate$|check=)/.test(first))
                continue;
            report({
                at,
                message: `This comment does not begin with ${(0,core_words/* quote */.hD)(names[0])}.`,
                suggestion: "Begin it with the name, or put a blank line below it.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/suppressions.js



const HADOLINT_COMMENT = /^#\s*hadolint\s+(?:(stage|global)\s+)?ignore\s*=\s*([\w/-]+(?:\s*,\s*[\w/-]+)*)/;
function parseHadolintComment(comment) {
    const match = HADOLINT_COMMENT.exec(comment);
    if (!match)
        return undefined;
    return {
        reach: match[1] ?? "next",
        names: match[2].split(",").map((name) => name.trim()),
    };
}
function parseCheckComment(comment, isDirective, checks) {
    const directive = readDirective(comment);
    if (directive?.name !== "check")
        return undefined;
    const { skip } = readCheckOptions(directive.value);
    return { reach: isDirective ? "global" : "next", names: skip.includes("all") ? [...checks] : skip };
}
/** The file's ignore comments: ours, hadolint's and BuildKit's. `checks` are the names that `skip=all` stands for. */
function findSuppressions(dockerfile, settings, checks) {
    const { file, tree, stages } = dockerfile;
    const suppressions = [];
    let next = 0;
    let stage = 0;
    for (const at of tree.comments) {
        const ours = (0,lint_suppressions/* parseIgnoreComment */.d)(at.text);
        const comment = ours ??
            (settings.disableIgnorePragma ? undefined : parseHadolintComment(at.text)) ??
            parseCheckComment(at.text, tree.directives.get("check")?.start === at.start, checks);
        if (!comment)
            continue;
        while ((tree.instructions[next]?.end ?? Infinity) < at.start)
            next++;
        const instruction = tree.instructions[next] ?? at;
        while ((stages[stage + 1]?.from.start ?? Infinity) <= instruction.start)
            stage++;
        const ranges = {
            // Inside a continued instruction, it covers the rest of that instruction.
            next: { start: at.start, end: instruction.end },
            stage: {
                start: Math.min(at.start, stages[stage]?.from.start ?? 0),
                end: (stages[stage + 1]?.from.start ?? file.text.length + 1) - 1,
            },
            global: (0,lint_suppressions/* wholeFile */.A)(file),
        };
        suppressions.push({ file, at, covers: ranges[comment.reach], names: comment.names, ours: ours !== undefined });
    }
    return suppressions;
}

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/style/inline-ignore.js


const inlineIgnore = {
    name: "dockerfile/inline-ignore",
    aliases: ["DL1001"],
    severity: "info",
    preset: "opt-in",
    summary: "A comment silences a rule.",
    reason: "Some teams want every exception in the settings file, where it is reviewed.",
    examples: { bad: "# hadolint ignore=DL3007\nFROM alpine:latest\n", good: "FROM alpine:3.21\n" },
    check({ tree }, report) {
        for (const at of tree.comments) {
            if (!(0,lint_suppressions/* parseIgnoreComment */.d)(at.text) && !parseHadolintComment(at.text))
                continue;
            report({
                at,
                message: "This comment silences a rule.",
                suggestion: "Mend the finding, or turn the rule off for this path in `.shipgate.yml`.",
            });
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/style/keyword-case.js


const keywordCase = {
    name: "dockerfile/keyword-case",
    aliases: ["ConsistentInstructionCasing", "FromAsCasing"],
    severity: "info",
    preset: "strict",
    fix: "safe",
    summary: "Keywords are not all in the same letter case.",
    reason: "One case makes them easy to tell from their arguments.",
    examples: {
        bad: "FROM alpine:3.21 as base\nuser 1000\n",
        good: "FROM alpine:3.21 AS base\nUSER 1000\n",
        fixed: "FROM alpine:3.21 AS base\nUSER 1000\n",
    },
    check({ tree }, report) {
        const instructions = tree.instructions.filter(({ broken }) => !broken);
        const lower = instructions.filter(({ written, keyword }) => written.text === keyword.toLowerCase()).length;
        const upper = instructions.filter(({ written, keyword }) => written.text === keyword).length;
        const cased = (keyword) => (lower > upper ? keyword.toLowerCase() : keyword);
        for (const { written, keyword, args } of instructions) {
            if (written.text !== cased(keyword)) {
                const message = `${(0,core_words/* quote */.hD)(written.text)} is not in the letter case of the other keywords.`;
                report({ ...recase(written, cased(keyword), message), aliases: ["ConsistentInstructionCasing"] });
            }
            const as = keyword === "FROM" ? args[1] : undefined;
            if (as && written.text === cased(keyword) && as.text !== cased("AS")) {
                report({
                    ...recase(as, cased("AS"), `${(0,core_words/* quote */.hD)(as.text)} is not in the letter case of its FROM.`),
                    aliases: ["FromAsCasing"],
                });
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/style/protocol-case.js



const protocolCase = {
    name: "dockerfile/protocol-case",
    aliases: ["ExposeProtoCasing"],
    severity: "info",
    preset: "strict",
    fix: "safe",
    summary: "A protocol in EXPOSE has capitals.",
    reason: "Docker turns it into lower case, and shows it so.",
    examples: {
        bad: "FROM alpine:3.21\nEXPOSE 53/UDP\n",
        good: "FROM alpine:3.21\nEXPOSE 53/udp\n",
        fixed: "FROM alpine:3.21\nEXPOSE 53/udp\n",
    },
    check({ steps }, report) {
        for (const { at, protocol } of steps("EXPOSE").flatMap(portsOf)) {
            const wanted = protocol.toLowerCase();
            if (protocol === wanted || !at.text.endsWith(`/${protocol}`))
                continue;
            report(recase(at, at.text.slice(0, -protocol.length) + wanted, `The protocol ${(0,core_words/* quote */.hD)(protocol)} has capitals.`));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/style/stage-name-case.js


const stageNameCase = {
    name: "dockerfile/stage-name-case",
    aliases: ["StageNameCasing"],
    severity: "info",
    preset: "strict",
    fix: "safe",
    summary: "A stage's name has capitals.",
    reason: "Docker turns it into lower case, and shows it so.",
    examples: {
        bad: "FROM golang:1.24 AS Build\n",
        good: "FROM golang:1.24 AS build\n",
        fixed: "FROM golang:1.24 AS build\n",
    },
    check({ stages }, report) {
        for (const { name, from } of stages) {
            const at = from.args[2];
            if (name && at.text !== name)
                report(recase(at, name, `The stage name ${(0,core_words/* quote */.hD)(at.text)} has capitals.`));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/dockerfile/rules/index.js





















































































const RULES = [
    emptyContinuation,
    fileTooLarge,
    ineffectiveDirective,
    instructionBeforeFrom,
    invalidFlag,
    invalidMount,
    invalidOnbuild,
    malformedExecForm,
    swallowedInstruction,
    syntaxError,
    trailingComment,
    unknownFlag,
    unsupportedEncoding,
    constantPlatform,
    duplicateStageName,
    invalidImage,
    latestTag,
    redundantPlatform,
    repeatedInstruction,
    reservedStageName,
    undefinedFromArg,
    untrustedRegistry,
    wrongStageReference,
    argOutOfScope,
    invalidExpansion,
    legacyKeyValue,
    undefinedVariable,
    aptInScript,
    aptListsLeft,
    aptRecommends,
    aptWithoutYes,
    distributionUpgrade,
    installWithoutYes,
    packageCacheLeft,
    staleAptLists,
    unpinnedPackage,
    addInsteadOfCopy,
    copyBeforeInstall,
    copyIgnoredFile,
    copyTargetNotFolder,
    copyThenExtract,
    invalidCopy,
    missingDockerignore,
    relativeCopyTarget,
    relativeWorkdir,
    wholeFilesystemCopy,
    bashism,
    cdInRun,
    consecutiveRuns,
    curlAndWget,
    heredocWithoutErrexit,
    interactiveCommand,
    largeUidLog,
    maskedFailure,
    mkdirThenCd,
    pipeWithoutPipefail,
    relinkedShell,
    shellSyntax,
    unquotedExpansion,
    wgetProgress,
    downloadToShell,
    literalSecret,
    missingUser,
    namedUser,
    rootUser,
    secretInVariable,
    sudoInRun,
    tlsCheckOff,
    hostPortInExpose,
    invalidPort,
    invalidStopSignal,
    missingHealthcheck,
    shellFormCommand,
    unexposedPort,
    variableInExecForm,
    deprecatedMaintainer,
    invalidLabelKey,
    invalidLabelValue,
    missingLabel,
    unlistedLabel,
    definitionDescription,
    inlineIgnore,
    keywordCase,
    protocolCase,
    stageNameCase,
];

;// CONCATENATED MODULE: ./build/engines/dockerfile/linter.js









const BUILD_CHECKS = RULES.flatMap(({ aliases = [] }) => aliases.filter(isBuildCheck));
const TEMPLATE_MARK = /\{\{|\{%|<%|%%\w+%%|@[A-Z_]+@/;
/** Why a file that Docker's own parser would refuse is not wrong for all that. */
function whyNotOurs({ instructions, directives, faults }, forced) {
    const frontend = directives.get("syntax")?.value;
    if (faults.length > 0 && frontend !== undefined && !/\bdocker\/dockerfile\b/.test(frontend)) {
        return "its `# syntax` line names another frontend, whose language shipgate does not know";
    }
    const isTemplate = instructions.some(({ broken, keyword, lines }) => {
        return (broken || keyword === "FROM") && TEMPLATE_MARK.test(lines[0].text.replaceAll("${", ""));
    });
    return isTemplate && !forced ? "a template; check the Dockerfile made from it" : undefined;
}
/** Checks whose findings we guess at, or give more widely than BuildKit does. */
const INEXACT_CHECKS = new Set([
    "UndefinedVar",
    "CopyIgnoredFile",
    "SecretsUsedInArgOrEnv",
    "InvalidDefinitionDescription",
]);
const failsBuild = (alias) => isBuildCheck(alias) && !INEXACT_CHECKS.has(alias);
/** Under `# check=error=true` the build fails on BuildKit's checks, so they are errors in any preset. */
function problemsOf(subject) {
    const { settings } = subject.context;
    const directive = subject.tree.directives.get("check");
    if (!directive || !readCheckOptions(directive.value).fails)
        return (0,linter/* runRules */.x)(RULES, subject, settings);
    const rules = RULES.map((rule) => (rule.aliases?.some(failsBuild) ? { ...rule, preset: undefined } : rule));
    return (0,linter/* runRules */.x)(rules, subject, settings).map((problem) => {
        const fails = (problem.aliases ?? problem.rule.aliases)?.some(failsBuild);
        return fails ? { ...problem, severity: "error", strictOnly: false } : problem;
    });
}
const heredocsOf = ({ instructions }) => instructions.flatMap((each) => (each.trigger ?? each).heredocs);
/** Names each problem's stage, and takes away a fix that would reach into a heredoc. */
function settle(problems, { stages, tree }) {
    const heredocs = heredocsOf(tree);
    const isInHeredoc = (offset) => offset < (heredocs[lastAtOrBefore(heredocs, offset, ({ body }) => body.start)]?.closer.end ?? 0);
    for (const problem of problems) {
        problem.scope = stages[lastAtOrBefore(stages, problem.at.start, ({ from }) => from.start)]?.name;
        if (problem.fix?.edits.some(({ start }) => isInHeredoc(start)))
            problem.fix = undefined;
    }
    return problems;
}
/** What no fix may change. */
function keptBy(file) {
    const tree = parseDockerfile(file.text);
    const kept = [tree.escape, tree.comments.map(({ text }) => text), heredocsOf(tree).map(({ body }) => body.text)];
    return JSON.stringify(kept);
}
const dockerfileLinter = {
    rules: RULES,
    examplePath: "Dockerfile",
    check(file, context) {
        const tooLarge = (0,linter/* runRules */.x)([fileTooLarge], { file }, context.settings);
        if (tooLarge.length > 0)
            return { problems: tooLarge };
        const tree = parseDockerfile(file.text);
        const skipped = whyNotOurs(tree, context.forced);
        if (skipped)
            return { problems: [], skipped };
        const dockerfile = readDockerfile(file, tree);
        const secrets = findSecrets(dockerfile);
        const tooDeep = dockerfile.steps().some(({ script }) => script.tooDeep);
        return {
            problems: settle(problemsOf({ ...dockerfile, context, secrets }), dockerfile),
            suppressions: findSuppressions(dockerfile, context.settings, BUILD_CHECKS),
            secrets: secrets.map(({ at }) => ({ file, at })),
            ...(tooDeep && { unchecked: "a script is nested too deeply to be read in full" }),
        };
    },
    acceptsFix: (before, after) => keptBy(before) === keptBy(after),
};


/***/ })

};
