export const id = 5714;
export const ids = [5714];
export const modules = {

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


/***/ }),

/***/ 7600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pipelineChanges: () => (/* binding */ pipelineChanges)
});

// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/mermaid.js
var mermaid = __webpack_require__(8189);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/model.js
var model = __webpack_require__(4659);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/graph/text.js
var graph_text = __webpack_require__(3471);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/graph/changes.js




const MAX_ITEMS = 30;
const MAX_DRAWN = 20;
const needNames = ({ needs = [] }) => needs.map(({ name, optional }) => (0,words/* quote */.hD)(name) + (optional ? " (optional)" : ""));
const without = (items, others) => items.filter((item) => !others.includes(item));
/** How a job's place in the pipeline differs. */
function rewiring(before, after) {
    const [gained, lost] = [without(needNames(after), needNames(before)), without(needNames(before), needNames(after))];
    const [marked, unmarked] = [without((0,model/* marksOf */.Ok)(after), (0,model/* marksOf */.Ok)(before)), without((0,model/* marksOf */.Ok)(before), (0,model/* marksOf */.Ok)(after))];
    return [
        before.stage !== after.stage && `moved from the stage ${(0,words/* quote */.hD)(before.stage)} to ${(0,words/* quote */.hD)(after.stage)}`,
        gained.length > 0 && `now needs ${(0,words/* listOf */.c3)(gained)}`,
        lost.length > 0 && `no longer needs ${(0,words/* listOf */.c3)(lost)}`,
        before.needs && !after.needs && "now waits for the earlier stages",
        !before.needs && after.needs?.length === 0 && "now starts at once",
        marked.length > 0 && `now ${(0,words/* listOf */.c3)(marked)}`,
        unmarked.length > 0 && `no longer ${(0,words/* listOf */.c3)(unmarked)}`,
    ].filter((part) => typeof part === "string");
}
/** The changed jobs, then as many of their neighbours as fit. */
function drawChanges(before, after, changes) {
    const jobs = [...(0,model/* jobsOf */.aG)(after), ...(0,model/* jobsOf */.aG)(before).filter(({ name }) => changes.get(name) === "removed")];
    const needed = new Set(jobs.flatMap(({ name, needs = [] }) => (changes.has(name) ? needs.map((need) => need.name) : [])));
    const neighbours = jobs.filter(({ name, needs }) => needed.has(name) || needs?.some((need) => changes.has(need.name)));
    const drawn = new Set([...new Set([...changes.keys(), ...neighbours.map(({ name }) => name)])].slice(0, MAX_DRAWN));
    const order = after.stages.map(({ name }) => name);
    for (const [index, { name }] of before.stages.entries()) {
        if (!order.includes(name))
            order.splice(order.indexOf(before.stages[index - 1]?.name ?? name) + 1, 0, name);
    }
    const shown = jobs
        .filter(({ name }) => drawn.has(name))
        .map((job) => ({ ...job, needs: job.needs?.filter(({ name }) => drawn.has(name)) }));
    const stages = order.map((name) => ({ name, jobs: shown.filter(({ stage }) => stage === name) }));
    return (0,mermaid/* toMermaid */.n)({ stages: stages.filter((stage) => stage.jobs.length > 0) }, changes).text;
}
function reordering(before, after) {
    const [old, current] = [before, after].map(({ stages }) => stages.map(({ name }) => name));
    const kept = current.filter((name) => old.includes(name));
    const isSame = old.filter((name) => current.includes(name)).every((name, index) => name === kept[index]);
    return isSame ? [] : [`The stages now run in the order ${current.map(words/* quote */.hD).join(", ")}.`];
}
/** The jobs that were added, removed and rewired, in sentences and as a diagram. Absent when there are none. */
function describeChanges(before, after) {
    const former = new Map((0,model/* jobsOf */.aG)(before).map((job) => [job.name, job]));
    const found = [];
    for (const job of (0,model/* jobsOf */.aG)(after)) {
        const old = former.get(job.name);
        former.delete(job.name);
        const details = old ? rewiring(old, job) : [...(0,model/* marksOf */.Ok)(job), (0,graph_text/* describeNeeds */.P)(job, words/* quote */.hD) ?? []].flat();
        if (!old)
            found.push([
                job,
                "added",
                `Added ${(0,words/* quote */.hD)(job.name)} to the stage ${(0,words/* quote */.hD)(job.stage)}${details.length > 0 ? `: ${details.join("; ")}` : ""}.`,
            ]);
        else if (details.length > 0)
            found.push([job, "rewired", `Rewired ${(0,words/* quote */.hD)(job.name)}: ${details.join("; ")}.`]);
    }
    for (const job of former.values())
        found.push([job, "removed", `Removed ${(0,words/* quote */.hD)(job.name)} from the stage ${(0,words/* quote */.hD)(job.stage)}.`]);
    const sorted = ["removed", "added", "rewired"].flatMap((kind) => found.filter(([, change]) => change === kind));
    const more = sorted.length > MAX_ITEMS ? [`And ${(0,words/* count */.U9)(sorted.length - MAX_ITEMS, "more job")}.`] : [];
    const items = [
        ...reordering(before, after),
        ...sorted.slice(0, MAX_ITEMS).map(([, , sentence]) => sentence),
        ...more,
    ];
    if (items.length === 0)
        return undefined;
    const changes = new Map(sorted.map(([{ name }, change]) => [name, change]));
    return { items, ...(changes.size > 0 && { diagram: drawChanges(before, after, changes) }) };
}

// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/owner.js
var owner = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/project.js
var project = __webpack_require__(3974);
;// CONCATENATED MODULE: ./build/tasks/check/pipeline-changes.js






const NO_JOBS = { stages: [] };
/** The graphs of a file's pipeline and its children, by title. Absent when a file is broken and its jobs only seem gone. */
function graphsOf(view, root) {
    const file = (0,repo_view/* tryRead */.o_)(view, root);
    if (!file)
        return view.has(root) ? undefined : new Map();
    const graphs = new Map();
    for (const { pipeline } of (0,project/* readProject */.W)(file, view).pipelines) {
        const { role, files, faults } = pipeline;
        if (faults.found.some(({ kind }) => kind === "yaml-syntax"))
            return undefined;
        const child = role === "child" ? files[0]?.file.path : undefined;
        if (child !== undefined)
            graphs.set(`Changes to the child pipeline ${(0,words/* quote */.hD)(child)}`, (0,model/* graphOf */.cQ)(pipeline));
        else if (role === "whole")
            graphs.set(`Pipeline changes${root === owner/* PIPELINE_FILE */.m ? "" : ` in ${(0,words/* quote */.hD)(root)}`}`, (0,model/* graphOf */.cQ)(pipeline));
    }
    return graphs;
}
/** For each pipeline that begins in one of `roots`, the jobs that the change adds, removes and rewires. */
async function pipelineChanges(head, base, roots) {
    return roots.flatMap((root) => {
        const [before, after] = [graphsOf(base, root), graphsOf(head, root)];
        if (!before || !after)
            return [];
        return [...new Set([...after.keys(), ...before.keys()])].flatMap((title) => {
            const changes = describeChanges(before.get(title) ?? NO_JOBS, after.get(title) ?? NO_JOBS);
            return changes ? [{ title, ...changes }] : [];
        });
    });
}


/***/ })

};
