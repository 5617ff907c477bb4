export const id = 2550;
export const ids = [2550];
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

/***/ 8491:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ Arguments)
/* harmony export */ });
/** A command's arguments as getopt reads them: `-qy` is two options, and options may follow operands. */
class Arguments {
    options = [];
    operands = [];
    /** `valued` names the options that take a value. With `stopAtOperand`, all from the first operand on are operands. */
    constructor(words, valued = [], stopAtOperand = false) {
        let ended = false;
        for (let index = 0; index < words.length; index++) {
            const word = words[index];
            const { value } = word;
            if (ended || value.length < 2 || value[0] !== "-") {
                this.operands.push(word);
                ended ||= stopAtOperand;
            }
            else if (value === "--")
                ended = true;
            else if (value[1] === "-") {
                const equals = value.indexOf("=");
                if (equals > 0)
                    this.options.push({ name: value.slice(0, equals), value: value.slice(equals + 1), word });
                else
                    this.options.push({ name: value, value: valued.includes(value) ? words[++index]?.value : undefined, word });
            }
            else {
                for (let at = 1; at < value.length; at++) {
                    const name = `-${value[at]}`;
                    if (valued.includes(name) || value[at + 1] === "=") {
                        this.options.push({ name, value: value.slice(at + 1).replace(/^=/, "") || words[++index]?.value, word });
                        break;
                    }
                    this.options.push({ name, word });
                }
            }
        }
    }
    find(...names) {
        return this.options.find(({ name }) => names.includes(name));
    }
    has(...names) {
        return this.find(...names) !== undefined;
    }
    values(...names) {
        return this.options.flatMap(({ name, value }) => (names.includes(name) && value !== undefined ? [value] : []));
    }
}


/***/ }),

/***/ 2814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ parseArgv),
  a: () => (/* binding */ parseShell)
});

// EXTERNAL MODULE: ./node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(8989);
;// CONCATENATED MODULE: ./build/core/shell/bashisms.js
const BUILTINS = new Set(["pushd", "popd", "declare", "typeset", "shopt", "mapfile", "readarray", "disown"]);
const BY_TYPE = {
    TestCommand: "double-bracket",
    ArithmeticCommand: "arithmetic-command",
    ArithmeticFor: "arithmetic-for",
    HereString: "here-string",
    ProcessSubstitution: "process-substitution",
    ArrayValue: "array",
    BraceExpansion: "brace-expansion",
    ExtendedGlob: "extended-glob",
    AnsiCQuoted: "ansi-quote",
};
function ofCommand({ name, args }) {
    const program = name?.text ?? "";
    if (program === "set")
        return args.some(({ text }) => text === "pipefail") ? "pipefail" : undefined;
    if (program === "source")
        return "source";
    if (program === "echo")
        return /^-n?en?$/.test(args[0]?.text ?? "") ? "echo-escapes" : undefined;
    if (program === "[" || program === "test")
        return args.some(({ text }) => text === "==") ? "double-equals" : undefined;
    return BUILTINS.has(program) ? "builtin" : undefined;
}
function ofParameter({ index, prefix, operation }) {
    if (index)
        return "array";
    if (prefix === "!")
        return "indirect";
    if (operation?.type === "Replace")
        return "replace";
    if (operation?.type === "Slice")
        return "substring";
    return operation?.type === "CaseModification" ? "change-case" : undefined;
}
/** The extension to POSIX sh that this very node uses, if any. */
function bashFeatureOf(node, source) {
    switch (node.type) {
        case "Command":
            return ofCommand(node);
        case "ParameterExpansion":
            return ofParameter(node);
        case "Redirect":
            return node.operator.startsWith("&>") ? "redirect-both" : undefined;
        case "Pipeline":
            return node.operators.includes("|&") ? "pipe-both" : undefined;
        case "Assignment":
            return node.append ? "append" : undefined;
        case "Function":
            return node.name.pos > node.pos && source.startsWith("function", node.pos) ? "function-keyword" : undefined;
        default:
            return BY_TYPE[node.type];
    }
}

// EXTERNAL MODULE: ./build/core/shell/script.js
var script = __webpack_require__(8824);
// EXTERNAL MODULE: ./build/core/shell/wrappers.js
var shell_wrappers = __webpack_require__(3375);
;// CONCATENATED MODULE: ./build/core/shell/parse.js




const MAX_DEPTH = 200;
/** What one `sh -c` inside another counts for. Each reads its text again, so few are allowed. */
const INNER_SHELL_DEPTH = 40;
/** The same for a `$(…)` inside another. */
const SUBSTITUTION_DEPTH = 15;
/** The parser searches the rest of the text for each open bracket, so those are counted first. */
function opensTooMany(source) {
    let open = 0;
    for (let at = 0; at < source.length && open <= MAX_DEPTH; at++) {
        if (source[at] === "(" || source[at] === "{")
            open++;
        else if (open > 0 && (source[at] === ")" || source[at] === "}"))
            open--;
    }
    return open > MAX_DEPTH;
}
function isDynamic(part) {
    if (part.type === "DoubleQuoted")
        return part.parts.some(isDynamic);
    return part.type === "ProcessSubstitution" || (part.type.endsWith("Expansion") && part.type !== "BraceExpansion");
}
function wordOf(node, { locate }) {
    const { start, end } = locate(node.pos, node.end);
    if (node.type === "Word")
        return { start, end, value: node.value, dynamic: node.parts?.some(isDynamic) ?? false };
    return { start, end, value: node.text, dynamic: /[$`]/.test(node.text) };
}
function redirectOf(node, place) {
    const { operator } = node;
    if (node.type === "HereDoc")
        return { operator, input: node.body.text };
    if (node.type === "HereString")
        return { operator, input: node.target?.value };
    return { operator, target: node.target && wordOf(node.target, place) };
}
class Reader {
    script = (0,script/* emptyScript */.R)();
    /** The words that are arguments of a command, where an unquoted expansion is split. */
    #splitting = new Set();
    #depth = 0;
    read(place) {
        if (opensTooMany(place.source))
            this.script.tooDeep = true;
        else
            this.#visit((0,parser/* parse */.qg)(place.source), place);
    }
    /** `written` gives a word's text as written, which places what is found inside it. */
    addCommand(words, at, place, written) {
        const { isolated } = place;
        const { name, program, args, wrappers } = (0,shell_wrappers/* unwrap */.oA)(words, this.script.assignments);
        const { start, end } = at;
        const command = {
            start,
            end,
            name,
            program,
            args,
            wrappers,
            redirects: [],
            substitutions: [],
            isolated,
        };
        this.script.commands.push(command);
        const inline = (0,shell_wrappers/* inlineScript */.X6)(command);
        if (inline) {
            const [text, locate] = written(inline);
            const offset = text.indexOf(inline.value);
            const whole = { start: inline.start, end: inline.end };
            this.#readInner(inline.value, offset < 0 ? () => whole : (start, end) => locate(offset + start, offset + end));
        }
        return command;
    }
    #readInner(source, locate) {
        this.#depth += INNER_SHELL_DEPTH;
        this.read({ source, locate, isolated: true, inner: true, tested: false });
        this.#depth -= INNER_SHELL_DEPTH;
    }
    /** Returns the simple command that ends the node, if it is one or a pipeline. */
    #visit(node, place) {
        if (this.#depth >= MAX_DEPTH) {
            this.script.tooDeep = true;
            return undefined;
        }
        const feature = place.inner ? undefined : bashFeatureOf(node, place.source);
        if (feature)
            this.script.bashisms.push({ feature, ...place.locate(node.pos, node.end) });
        const cost = node.type === "CommandExpansion" || node.type === "ProcessSubstitution" ? SUBSTITUTION_DEPTH : 1;
        this.#depth += cost;
        const command = this.#dispatch(node, place);
        this.#depth -= cost;
        return command;
    }
    #children(node, place) {
        (0,parser/* forEachChild */.dK)(node, (child) => void this.#visit(child, place));
    }
    #dispatch(node, place) {
        switch (node.type) {
            case "Script":
                return this.#script(node, place);
            case "Statement":
                return this.#statement(node, place);
            case "Command":
                return this.#command(node, place);
            case "Pipeline": {
                const members = node.commands.map((member) => this.#visit(member, place));
                for (const [index, member] of members.entries())
                    if (member)
                        member.pipedFrom = members[index - 1];
                const pipeline = { ...place.locate(node.pos, node.end), first: members[0] };
                if (members.length > 1 && !place.inner)
                    this.script.pipelines.push(pipeline);
                return members.at(-1);
            }
            case "If":
            case "Elif":
            case "While":
                (0,parser/* forEachChild */.dK)(node, (child) => void this.#visit(child, child === node.clause ? { ...place, tested: true } : place));
                return undefined;
            case "For":
                this.script.assignments.push({ name: node.name.value, value: { ...wordOf(node.name, place), dynamic: true } });
                return this.#children(node, place);
            case "Assignment":
                return this.#assignment(node, place);
            case "SimpleExpansion":
                return this.#expansion(node, place, node.text.slice(1));
            case "ParameterExpansion":
                return this.#expansion(node, place, node.parameter, node.operation?.type === "Default");
            case "CommandExpansion":
                return this.#expansion(node, { ...place, isolated: true });
            case "Subshell":
            case "ProcessSubstitution":
                return this.#children(node, { ...place, isolated: true });
            default:
                return this.#children(node, place);
        }
    }
    #script(node, place) {
        // Escaped backticks are decoded into a text of their own, whose offsets are not the file's.
        if (node.source !== undefined)
            return undefined;
        for (const { message, pos } of node.errors ?? []) {
            if (message.includes("nesting"))
                this.script.tooDeep = true;
            if (place.inner || this.script.error)
                continue;
            const start = Math.max(0, Math.min(pos, place.source.trimEnd().length - 1));
            this.script.error = { message, ...place.locate(start, start + 1) };
        }
        return this.#children(node, place);
    }
    #statement(node, place) {
        const { commands, operators } = node.command.type === "AndOr" ? node.command : { commands: [node.command], operators: [] };
        const { start, end } = place.locate(node.command.pos, node.command.end);
        const chain = {
            start,
            end,
            links: [],
            topLevel: this.#depth === 2,
            tested: place.tested,
            background: node.background ?? false,
        };
        if (!place.inner)
            this.script.chains.push(chain);
        chain.links = commands.map((link, index) => {
            const at = place.locate(link.pos, link.end);
            return { start: at.start, end: at.end, operator: operators[index - 1], command: this.#visit(link, place) };
        });
    }
    #assignment(node, place) {
        const value = wordOf(node.value.type === "Word" ? node.value : node, place);
        this.script.assignments.push({ name: node.name, value });
        return this.#children(node, place);
    }
    #expansion(node, place, name, hasFallback = false) {
        const splits = this.#splitting.has(node);
        if (!place.inner)
            this.script.expansions.push({ ...place.locate(node.pos, node.end), name, splits, hasFallback });
        return this.#children(node, place);
    }
    #command(node, place) {
        if (!node.name)
            return this.#children(node, place);
        const nodes = [node.name, ...node.args];
        const words = nodes.map((word) => wordOf(word, place));
        const shifted = (by) => (start, end) => place.locate(by + start, by + end);
        const command = this.addCommand(words, place.locate(node.pos, node.end), place, (word) => {
            const { text, pos } = nodes[words.indexOf(word)];
            return [text, shifted(pos)];
        });
        command.redirects = node.redirects.map((redirect) => redirectOf(redirect, place));
        for (const arg of node.args)
            if (arg.type === "Word")
                for (const part of arg.parts ?? [])
                    this.#splitting.add(part);
        const { commands, assignments } = this.script;
        const firstCommand = commands.length;
        (0,parser/* forEachChild */.dK)(node, (child) => {
            const assigned = assignments.length;
            this.#visit(child, place);
            const declared = child.type === "Assignment" && child.pos > node.name.pos;
            if (declared && assignments[assigned])
                assignments[assigned].declaredBy = command.name;
        });
        command.substitutions = commands.slice(firstCommand);
        const heredoc = node.redirects.find((redirect) => redirect.type === "HereDoc");
        if (heredoc && (0,shell_wrappers/* runsItsInput */.tw)(command))
            this.#readInner(heredoc.body.text, shifted(heredoc.body.pos));
        return command;
    }
}
const outermost = (source, locate) => ({
    source,
    locate,
    isolated: false,
    inner: false,
    tested: false,
});
/** Reads a script as Bash, of which sh is nearly a subset. Never throws. */
function parseShell(source, locate = (start, end) => ({ start, end })) {
    const reader = new Reader();
    try {
        reader.read(outermost(source, locate));
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        reader.script.tooDeep = true;
    }
    if (reader.script.tooDeep)
        reader.script.error = undefined;
    return reader.script;
}
/** A program and its arguments that no shell reads, such as a Dockerfile's exec form. `file` is the text they are in. */
function parseArgv(words, file) {
    const reader = new Reader();
    if (words.length === 0)
        return reader.script;
    const at = { start: words[0].start, end: words.at(-1).end };
    reader.addCommand(words, at, outermost("", () => at), (word) => [
        file.slice(word.start, word.end),
        (start, end) => ({ start: word.start + start, end: word.start + end }),
    ]);
    return reader.script;
}


/***/ }),

/***/ 8824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ emptyScript)
/* harmony export */ });
function emptyScript() {
    return { commands: [], assignments: [], expansions: [], chains: [], pipelines: [], bashisms: [], tooDeep: false };
}


/***/ }),

/***/ 3375:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H7: () => (/* binding */ isShell),
/* harmony export */   X6: () => (/* binding */ inlineScript),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   tw: () => (/* binding */ runsItsInput)
/* harmony export */ });
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8491);

const MAX_WRAPPERS = 16;
/** Programs that run another: the options that take a value, and how many operands come before the program. */
const WRAPPERS = new Map([
    ["sudo", { valued: ["-u", "-g", "-h", "-p", "-C", "-D", "-R", "-T", "-U", "--user", "--group", "--chdir"] }],
    ["doas", { valued: ["-u", "-C"] }],
    ["env", { valued: ["-u", "-C", "--unset", "--chdir"] }],
    ["xargs", { valued: ["-a", "-d", "-E", "-I", "-L", "-n", "-P", "-s", "--arg-file", "--max-args", "--max-procs"] }],
    ["nice", { valued: ["-n"] }],
    ["timeout", { valued: ["-k", "-s", "--signal", "--kill-after"], skip: 1 }],
    ["gosu", { skip: 1 }],
    ["su-exec", { skip: 1 }],
    ["exec", { valued: ["-a"] }],
    ["command", {}],
    ["nohup", {}],
    ["time", {}],
    ["eatmydata", {}],
]);
const SHELLS = new Set(["sh", "bash", "dash", "ash", "zsh", "ksh"]);
const programName = (path) => path.slice(path.lastIndexOf("/") + 1);
const isShell = (name) => SHELLS.has(name);
/** The program that `words` run in the end. Variables that `env` or `sudo` set on the way go into `assignments`. */
function unwrap(words, assignments) {
    const wrappers = [];
    let rest = words;
    while (wrappers.length < MAX_WRAPPERS) {
        const name = programName(rest[0].value);
        const wrapper = WRAPPERS.get(name);
        if (!wrapper)
            break;
        const given = new _arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .Arguments */ .d(rest.slice(1), wrapper.valued, true);
        if (name === "command" && given.has("-v", "-V"))
            break;
        const operands = given.operands.slice(wrapper.skip ?? 0);
        const program = operands.findIndex(({ value }) => !/^\w+=/.test(value));
        if (program < 0)
            break;
        for (const word of operands.slice(0, program)) {
            const equals = word.value.indexOf("=");
            assignments.push({ name: word.value.slice(0, equals), value: { ...word, value: word.value.slice(equals + 1) } });
        }
        wrappers.push(rest[0]);
        rest = operands.slice(program);
    }
    return { name: programName(rest[0].value), program: rest[0], args: rest.slice(1), wrappers };
}
/** A shell's own arguments, up to its script. */
const shellArguments = ({ args }) => new _arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .Arguments */ .d(args, ["-o", "-O"], true);
/** The word that holds the script of `sh -c` or `su -c`. */
function inlineScript(command) {
    if (isShell(command.name)) {
        const given = shellArguments(command);
        return given.has("-c") ? given.operands[0] : undefined;
    }
    if (command.name !== "su" && command.name !== "runuser")
        return undefined;
    const option = command.args.findIndex(({ value }) => value === "-c" || value === "--command");
    return option < 0 ? undefined : command.args[option + 1];
}
/** Whether it is a shell that takes its script from standard input. */
function runsItsInput(command) {
    if (!isShell(command.name))
        return false;
    const given = shellArguments(command);
    return given.has("-s") || (!given.has("-c") && ["-", "/dev/stdin", undefined].includes(given.operands[0]?.value));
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


/***/ })

};
