export const id = 1189;
export const ids = [1189];
export const modules = {

/***/ 1169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ defineGenerator),
/* harmony export */   t: () => (/* binding */ blockersFor)
/* harmony export */ });
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4690);

function blockersFor(faults) {
    return faults.map(({ key, message, mend }) => ({
        id: `option-${key}`,
        status: "blocker",
        evidence: `\`${key}\` ${message}.`,
        action: mend,
    }));
}
/** `build` gets the blockers for wrong values, to put first among its gates and to count in its summary. */
function defineGenerator(options, build) {
    return {
        options,
        generate(given, context) {
            const { values, faults } = (0,_options_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveOptions */ .$)(options, given);
            return build(values, { ...context, blockers: blockersFor(faults) });
        },
    };
}


/***/ }),

/***/ 1189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scrapeConfigGenerator: () => (/* binding */ scrapeConfigGenerator)
});

// EXTERNAL MODULE: ./build/core/generate/generator.js
var generator = __webpack_require__(1169);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/core/words.js
var core_words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/prometheus/values/address.js
var values_address = __webpack_require__(8296);
// EXTERNAL MODULE: ./build/engines/prometheus/model/timing.js
var model_timing = __webpack_require__(9501);
// EXTERNAL MODULE: ./build/engines/prometheus/values/duration.js
var duration = __webpack_require__(1625);
// EXTERNAL MODULE: ./build/engines/prometheus/values/scalars.js
var scalars = __webpack_require__(7325);
;// CONCATENATED MODULE: ./build/engines/prometheus/generator/labels.js



const INTERVAL = "__scrape_interval__";
const TIMEOUT = "__scrape_timeout__";
function durationFault(what, text) {
    if ((0,duration/* parseDuration */.E9)(text))
        return undefined;
    const meant = (0,duration/* mendDuration */.NK)(text)?.text;
    return {
        problem: `${what} ${(0,core_words/* quote */.hD)(text)} is not a duration above zero`,
        mend: meant ? `Write ${(0,core_words/* quote */.hD)(meant)}.` : duration/* DURATION_ADVICE */.gW,
    };
}
function pathFault(path) {
    const problem = `The path ${(0,core_words/* quote */.hD)(path.replace(/\?.*/s, "?…"))}`;
    if (path.includes("?"))
        return { problem: `${problem} has a query`, mend: "Give each parameter as a label, `param_NAME=value`." };
    if (/^\/\S*$/.test(path))
        return undefined;
    return { problem: `${problem} must begin with \`/\` and have no spaces`, mend: "Write it like `/metrics`." };
}
function schemeFault(scheme) {
    if (scheme === "http" || scheme === "https")
        return undefined;
    return {
        problem: `The scheme ${(0,core_words/* quote */.hD)(scheme)} is not \`http\` or \`https\``,
        mend: "Use one of them, or `label.scheme=` for an ordinary label.",
    };
}
const OVERRIDES = [
    { label: "__scheme__", aliases: ["scheme"], faultOf: schemeFault },
    { label: "__metrics_path__", aliases: ["path", "metrics_path"], faultOf: pathFault },
    {
        label: INTERVAL,
        aliases: ["interval", "scrape_interval"],
        faultOf: (text) => durationFault("The interval", text),
    },
    {
        label: TIMEOUT,
        aliases: ["timeout", "scrape_timeout"],
        faultOf: (text) => durationFault("The timeout", text),
    },
];
const isOverride = (label) => label.startsWith("__");
function resolve(name, value) {
    const override = OVERRIDES.find(({ label, aliases }) => label === name || aliases.includes(name.toLowerCase()));
    // `label.path` is the way to an ordinary label that an alias would take.
    const label = override?.label ?? name.replace(/^param_/i, "__param_").replace(/^label\.(?!__)/, "");
    const text = label === "__scheme__" ? value.toLowerCase() : value;
    const failing = (problem, mend) => ({ label, value, fault: { problem, mend } });
    if (!(0,scalars/* isLegacyLabelName */.ll)(label)) {
        return failing(`${(0,core_words/* quote */.hD)(name)} is not a label name`, "Use letters, digits and underscores, and no digit first.");
    }
    if (text === "")
        return failing(`The label ${(0,core_words/* quote */.hD)(name)} has a blank value`, "Give it a value, or remove it.");
    if (isOverride(label) && !override && !/^__param_./.test(label)) {
        const mend = "Drop the leading underscores, or use `scheme`, `path`, `interval`, `timeout` or `param_NAME`.";
        return failing(`${(0,core_words/* quote */.hD)(name)} is not a supported internal label`, mend);
    }
    return { label, value: text, fault: override?.faultOf(text) };
}
/** Turns aliases into the labels that Prometheus reads, and leaves out what is faulty. */
function resolveLabels(fields) {
    const labels = new Map();
    const faults = [...fields.faults];
    for (const [name, written] of fields.pairs) {
        const { label, value, fault } = resolve(name, written.trim());
        if (fault)
            faults.push(fault);
        else if ((labels.get(label) ?? value) === value)
            labels.set(label, value);
        else
            faults.push({ problem: `${(0,core_words/* quote */.hD)(name)} is given two different values`, mend: "Keep one of them." });
    }
    return { labels, faults };
}

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/options.js
const limit = (things) => ({ type: "integer", default: 0, help: `The most ${things}. 0 leaves it out, so a global limit applies.` });
const OPTIONS = {
    "job-name": { type: "string", placeholder: "NAME", help: "The job's name, which becomes its `job` label." },
    scheme: { type: "choice", choices: ["http", "https"], default: "http", help: "How targets are reached." },
    "metrics-path": { type: "string", default: "/metrics", placeholder: "PATH", help: "The URL path that is scraped." },
    "scrape-interval": { type: "string", default: "30s", placeholder: "DURATION", help: "The time between scrapes." },
    "scrape-timeout": {
        type: "string",
        placeholder: "DURATION",
        help: "How long a scrape may take. Default: 10s, or the interval if that is shorter.",
    },
    targets: {
        type: "list",
        placeholder: "ROW",
        help: "Rows of `host:port` and `name=value` labels, apart by commas or spaces. `scheme`, `path`, `interval`, `timeout` and `param_NAME` override the job.",
    },
    "targets-file": {
        type: "string",
        placeholder: "FILE",
        help: "A text file of such rows, or a CSV file whose header names a `target` or `host` column.",
    },
    "common-labels": {
        type: "list",
        placeholder: "NAME=VALUE",
        help: "Labels for every target. A row's own label wins.",
    },
    scope: {
        type: "choice",
        choices: ["full", "job"],
        default: "full",
        help: "`job` leaves out the `scrape_configs` key.",
    },
    group: { type: "boolean", default: true, help: "Put targets with equal labels in one `static_configs` entry." },
    "honor-labels": { type: "boolean", default: false, help: "Let scraped labels win over the server's." },
    "honor-timestamps": { type: "boolean", default: true, help: "Keep the timestamps that a target exposes." },
    "sample-limit": limit("samples in one scrape"),
    "target-limit": limit("targets in the job"),
    "label-limit": limit("labels on one sample"),
};
const LIMITS = ["sample-limit", "target-limit", "label-limit"];

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/audit.js





/** `job`, `instance` and the metric's name count towards `label_limit` too. */
const BUILT_IN_LABELS = 3;
const MOST_NAMED = 5;
const ready = (id, evidence, action = "None.") => ({ id, status: "ready", evidence, action });
const review = (id, evidence, action) => ({ id, status: "review", evidence, action });
const blocker = (id, { problem, mend }) => ({
    id,
    status: "blocker",
    evidence: `${problem}.`,
    action: mend,
});
function named(targets) {
    const names = targets
        .slice(0, MOST_NAMED)
        .map(({ address, row }) => `${(0,core_words/* quote */.hD)(address)} (${row.replace("Row", "row")})`);
    return (0,core_words/* listOf */.c3)(targets.length > MOST_NAMED ? [...names, `${targets.length - MOST_NAMED} more`] : names);
}
function inputGates(plan) {
    const faults = [
        [
            "job-name",
            plan.name ? undefined : { problem: "The job has no name", mend: "Set `job-name`, such as `node-exporters`." },
        ],
        ["metrics-path", pathFault(plan.path)],
        ["scrape-interval", durationFault("The scrape interval", plan.interval)],
        ["scrape-timeout", durationFault("The scrape timeout", plan.timeout)],
        ["common-labels", plan.commonFaults.length > 0 ? joined(plan.commonFaults) : undefined],
        ["targets-file", plan.fileFault],
    ];
    return faults.flatMap(([id, fault]) => (fault ? [blocker(id, fault)] : []));
}
function joined(faults) {
    return {
        problem: faults.map(({ problem }) => problem).join(". "),
        mend: [...new Set(faults.map(({ mend }) => mend))].join(" "),
    };
}
function rowGates({ targets, headers, fileFault }) {
    const bad = targets.flatMap(({ row, faults }, index) => {
        const { problem, mend } = joined(faults);
        return faults.length > 0
            ? [{ ...blocker(`target-${index + 1}`, { problem: `${row}: ${problem}`, mend }), title: "Target row" }]
            : [];
    });
    if (bad.length > 0 || fileFault)
        return bad;
    if (targets.length > 0)
        return [ready("target-rows", `${[`${(0,core_words/* count */.U9)(targets.length, "target")} read`, ...headers].join(". ")}.`)];
    return [
        blocker("target-rows", {
            problem: "There are no targets",
            mend: "Give `targets` or `targets-file`, with one `host:port` a row.",
        }),
    ];
}
function timingGates({ interval, timeout }, targets) {
    const [every, within] = [(0,duration/* parseDuration */.E9)(interval), (0,duration/* parseDuration */.E9)(timeout)];
    if (!every || !within)
        return [];
    const problem = `The timeout of ${timeout} is longer than the interval of ${interval}`;
    const budget = within > every
        ? blocker("timeout-budget", {
            problem,
            mend: `Lower \`scrape-timeout\` to ${interval} or less, or raise \`scrape-interval\`.`,
        })
        : ready("timeout-budget", `The timeout of ${timeout} fits the interval of ${interval}.`);
    const slow = targets.filter(({ labels }) => (0,duration/* parseDuration */.E9)(new Map(labels).get(INTERVAL) ?? interval) >= model_timing/* LOOKBACK */.TZ);
    const evidence = `At an interval of 5m or more, series go stale between scrapes: ${named(slow)}.`;
    return slow.length > 0 ? [budget, review("staleness", evidence, "Scrape every 2m or more often.")] : [budget];
}
function addressGates(targets) {
    const seen = new Set();
    const repeats = targets.filter(({ address }) => seen.size === seen.add(address.toLowerCase()).size);
    const action = "Remove the duplicates, unless each has labels or overrides of its own.";
    const portless = targets.filter(({ address }) => !/:\d+$/.test(address));
    return [
        repeats.length > 0
            ? review("target-uniqueness", `Duplicate addresses, each listed more than once: ${named(repeats)}.`, action)
            : ready("target-uniqueness", "Each address appears once."),
        ...(portless.length > 0
            ? [review("target-ports", `No port, so 80 or 443 is used: ${named(portless)}.`, "Add the exporter's port.")]
            : []),
    ];
}
function limitGate(settings, targets) {
    const id = "scrape-limits";
    const [mostTargets, mostLabels] = [settings["target-limit"] || Infinity, settings["label-limit"] || Infinity];
    if (targets.length > mostTargets) {
        const evidence = `${(0,core_words/* count */.U9)(targets.length, "target")} exceed the target limit of ${mostTargets}, so every scrape would fail.`;
        return review(id, evidence, `Raise \`target-limit\` to ${targets.length} or more.`);
    }
    const crowded = targets.filter(({ labels }) => {
        return (labels.filter(([name]) => !isOverride(name) && name !== "job" && name !== "instance").length + BUILT_IN_LABELS >
            mostLabels);
    });
    if (crowded.length > 0) {
        const evidence = `Target labels alone exceed the label limit of ${mostLabels}, so scrapes would fail: ${named(crowded)}.`;
        return review(id, evidence, "Raise `label-limit`. It counts `job`, `instance` and the metric's name too.");
    }
    const set = LIMITS.filter((limit) => settings[limit] > 0).map((limit) => `${limit.replace("-", " ")} ${settings[limit]}`);
    if (set.length === 0)
        return ready(id, "None is set here, so any in the server's `global` section apply.");
    return ready(id, `Set: ${(0,core_words/* listOf */.c3)(set)}.`, "Compare them with what the exporters expose.");
}
function audit(plan, settings) {
    const targets = plan.targets.filter(({ group }) => group !== undefined);
    const overridden = targets.filter(({ labels }) => labels.some(([name]) => isOverride(name)));
    const overrides = overridden.flatMap(({ labels }) => labels.filter(([name]) => isOverride(name))).length;
    const overrideGate = overrides > 0
        ? ready("per-target-overrides", `${(0,core_words/* count */.U9)(overrides, "override")} on ${named(overridden)}.`, "Confirm that each is needed.")
        : ready("per-target-overrides", "Every target uses the job's settings.");
    const scope = settings.scope === "full"
        ? "Add it to the server's config, or name it in `scrape_config_files`."
        : "Paste it under an existing `scrape_configs`, or into an operator's `additionalScrapeConfigs`. It does not load alone.";
    return [
        ...inputGates(plan),
        ...rowGates(plan),
        ...timingGates(plan, targets),
        ...addressGates(targets),
        ready("static-grouping", `${(0,core_words/* count */.U9)(targets.length, "target")} in ${(0,core_words/* count */.U9)(plan.groups.length, "static group")}.`),
        { ...overrideGate, title: "Per-target overrides" },
        limitGate(settings, targets),
        ready("output-scope", settings.scope === "full" ? "A whole `scrape_configs` block." : "One job item.", scope),
    ];
}

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/repo-view.js
var repo_view = __webpack_require__(7976);
;// CONCATENATED MODULE: ./build/core/text/csv.js
/** The offset of the quote that ends a quoted cell, or -1. */
function closingQuote(text, opening) {
    let at = text.indexOf('"', opening + 1);
    while (at >= 0 && text[at + 1] === '"')
        at = text.indexOf('"', at + 2);
    return at;
}
/** Reads CSV as spreadsheets save it: a quoted cell may hold the delimiter, line breaks and `""`. Lines end in `\n`. */
function parseCsv(text, delimiter) {
    const records = [];
    let line = 1;
    let at = 0;
    while (at < text.length) {
        const record = { line: line++, cells: [] };
        do {
            let start = at;
            while (text[start] === " " && delimiter !== " ")
                start++;
            const closing = text[start] === '"' ? closingQuote(text, start) : undefined;
            let quoted = "";
            if (closing === -1)
                record.unclosed = true;
            else if (closing !== undefined) {
                quoted = text.slice(start + 1, closing).replaceAll('""', '"');
                line += quoted.split("\n").length - 1;
                at = closing + 1;
            }
            start = at;
            while (at < text.length && text[at] !== "\n" && (record.unclosed || text[at] !== delimiter))
                at++;
            record.cells.push(quoted + text.slice(start, at));
        } while (text[at++] === delimiter);
        records.push(record);
    }
    return records;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/rows.js


const ADDRESS_COLUMNS = [
    "target",
    "address",
    "endpoint",
    "host",
    "hostname",
    "host_name",
    "host_port",
    "fqdn",
    "ip",
    "ip_address",
    "instance",
    "server",
    "url",
];
const UNCLOSED = {
    problem: "A quote is never closed",
    mend: 'Close it, and write `""` for a quote inside one.',
};
const isSkipped = (line) => /^[\s,;]*$|^\s*"?#/.test(line);
const unquoted = (text) => text.replace(/"((?:[^"]|"")*)"/g, (_, inner) => inner.replaceAll('""', '"')).replace(/^'(.*)'$/s, "$1");
/** Splits at `delimiter` outside quotes. A single quote counts only where a value begins. */
function splitOutsideQuotes(text, delimiter) {
    const parts = [""];
    for (const [token] of text.matchAll(/"[^"]*"|(?<==)'[^']*'|./gs)) {
        if (token.length === 1 && delimiter.test(token))
            parts.push("");
        else
            parts[parts.length - 1] += token;
    }
    return parts.map((part) => part.trim()).filter((part) => part !== "");
}
/** The words of a row. Where commas part the labels, a value may have spaces with no quotes around it. */
function wordsOf(line) {
    const delimiter = /[,;\t]/.exec(line.replace(/"[^"]*"|='[^']*'/g, ""))?.[0];
    const cells = splitOutsideQuotes(line, delimiter === ";" ? /[;\t]/ : /[,\t]/);
    // A spreadsheet quotes a whole row that was typed into one cell.
    if (/^"[^"=,\s]+[,\s](?:[^"]|"")*"$/.test(cells[0] ?? ""))
        return [...wordsOf(unquoted(cells[0])), ...cells.slice(1)];
    return cells.flatMap((cell) => {
        const words = [];
        for (const word of splitOutsideQuotes(cell, /\s/)) {
            const last = words.at(-1) ?? "";
            if (words.length > 0 && (word.startsWith("=") || (last.endsWith("=") && !word.includes("="))))
                words.push(words.pop() + word);
            else if (cells.length > 1 && last.includes("=") && !word.includes("="))
                words.push(`${words.pop()} ${word}`);
            else
                words.push(word);
        }
        return words;
    });
}
function fieldsOf(words) {
    const fields = { pairs: [], faults: [] };
    for (const word of words) {
        const text = word.startsWith('"') ? unquoted(word) : word;
        const mark = text.indexOf("=");
        const value = text.slice(mark + 1);
        if (mark > 0)
            fields.pairs.push([text.slice(0, mark).trim(), text === word ? unquoted(value) : value]);
        else {
            const mend = "Write `name=value`, and quote a value with spaces or commas. A header row needs a `target` or `host` column.";
            fields.faults.push({ problem: `${(0,core_words/* quote */.hD)(text)} is not a label`, mend });
        }
    }
    return fields;
}
const hasOpenQuote = (line) => line.split('"').length % 2 === 0;
/** Labels alone, as `a=1, b=2` or as the `a: 1` that a YAML mapping gives. */
function readLabels(line) {
    if (isSkipped(line))
        return { pairs: [], faults: [] };
    const entry = /^\s*([^\s=:,]+):(?:\s(.*))?$/s.exec(line);
    if (entry)
        return { pairs: [[entry[1], entry[2] ?? ""]], faults: [] };
    return hasOpenQuote(line) ? { pairs: [], faults: [UNCLOSED] } : fieldsOf(wordsOf(line));
}
function withPort(address, port) {
    if (port === "" || address === "" || address.endsWith(`:${port}`))
        return address;
    return /^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(address) ? `[${address}]:${port}` : `${address}:${port}`;
}
function freeRow(text, line) {
    const [first = "", ...words] = wordsOf(text);
    const address = unquoted(first);
    if (hasOpenQuote(text))
        return { line, address, pairs: [], faults: [UNCLOSED] };
    const hasPortCell = /^\d+$/.test(words[0] ?? "") && !/^[^:]*:\d+$/.test(address);
    return { line, address: hasPortCell ? withPort(address, words.shift()) : address, ...fieldsOf(words) };
}
/** `Data Center` is the label `data_center`. A parameter keeps its case, as the exporter may mind it. */
function columnName(title) {
    const name = title.trim().replace(/(?<!^label)\.|[\s:-]+/gi, "_");
    return /^(?:__)?param_/i.test(name) ? name.replace(/param_/i, "param_") : name.toLowerCase();
}
function tableRow(cells, columns, addressAt) {
    const row = { address: cells[addressAt] ?? "", pairs: [], faults: [] };
    for (const [index, cell] of cells.entries()) {
        const column = columns[index] ?? "";
        if (index === addressAt || cell === "")
            continue;
        if (column === "port")
            row.address = withPort(row.address, cell);
        else if (column !== "" && column !== "labels")
            row.pairs.push([column, cell]);
        else {
            const { pairs, faults } = readLabels(cell);
            row.pairs = row.pairs.concat(pairs);
            row.faults = row.faults.concat(faults);
        }
    }
    return row;
}
/** Blank rows and `#` comments are passed over; every other row is returned, however bad. */
function readRows(text) {
    // Excel may name its delimiter on a first line.
    const lines = text
        .replace(/^\uFEFF/, "")
        .replace(/^sep=.$/im, "")
        .split("\n");
    const first = lines.findIndex((line) => !isSkipped(line));
    const head = lines[first] ?? "";
    const delimiter = /[,;\t]/.exec(head.replace(/"[^"]*"/g, ""))?.[0] ?? ",";
    const columns = (parseCsv(head, delimiter)[0]?.cells ?? []).map(columnName);
    const addressAt = ADDRESS_COLUMNS.map((name) => columns.findIndex((column) => column === name || column === `${name}s`)).find((index) => index >= 0);
    if (addressAt === undefined || /=|:\d|[,;\t]\s*\d+\s*(?:[,;\t]|$)/.test(head)) {
        return { rows: lines.flatMap((line, index) => (isSkipped(line) ? [] : [freeRow(line, index + 1)])) };
    }
    const header = `Row ${first + 1} is a header, with addresses under ${(0,core_words/* quote */.hD)(columns[addressAt])}`;
    const body = lines.slice(first + 1);
    if (columns.length === 1) {
        return { header, rows: body.flatMap((line, index) => (isSkipped(line) ? [] : [freeRow(line, first + index + 2)])) };
    }
    const rows = parseCsv(body.join("\n"), delimiter).flatMap(({ line, cells: raw, unclosed }) => {
        const cells = raw.map((cell) => cell.trim());
        if (cells.every((cell) => cell === "") || cells[0].startsWith("#"))
            return [];
        const row = { ...tableRow(cells, columns, addressAt), line: first + 1 + line };
        return [unclosed ? { ...row, pairs: [], faults: [UNCLOSED] } : row];
    });
    return { header, rows };
}

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/plan.js








function addressFault(address) {
    const parsed = (0,values_address/* parseAddress */.or)(address);
    if (address === "" || address.startsWith(":") || /^\w+=/.test(address)) {
        return { problem: "It has no host", mend: "Begin the row with `host:port`." };
    }
    if (parsed.fault === undefined)
        return undefined;
    const problem = `The target ${(0,core_words/* quote */.hD)((0,values_address/* withoutCredentials */.ri)(address))} ${parsed.fault}`;
    const [, scheme, host, path] = /^(?:(https?):\/\/)?(?:[^/@]*@)?([^/?#]+)([^?#]*)/i.exec(address) ?? [];
    if (!host || (0,values_address/* parseAddress */.or)(host).fault)
        return { problem, mend: "Write it like `host:9100` or `[2001:db8::1]:9100`." };
    const row = [host, scheme && `scheme=${scheme.toLowerCase()}`, path && path !== "/" && `path=${path}`].filter(Boolean);
    return { problem, mend: `Write ${(0,core_words/* quote */.hD)(row.join(" "))}.` };
}
/** Prometheus does not cut a timeout down to a target's own interval: it drops the target. */
function budgetFault(labels, job) {
    const [interval, timeout] = [labels.get(INTERVAL) ?? job.interval, labels.get(TIMEOUT) ?? job.timeout];
    const isOver = ((0,duration/* parseDuration */.E9)(timeout) ?? 0) > ((0,duration/* parseDuration */.E9)(interval) || Infinity);
    if (!isOver || !(labels.has(INTERVAL) || labels.has(TIMEOUT)))
        return undefined;
    return {
        problem: `${labels.has(TIMEOUT) ? "Its" : "The job's"} timeout of ${timeout} is longer than its interval of ${interval}, so Prometheus would drop it`,
        mend: `Give the row ${(0,core_words/* quote */.hD)(`timeout=${interval}`)} or less, or a longer interval.`,
    };
}
function readTargetsFile(name, view) {
    const failing = (why, mend) => ({ text: "", fault: { problem: `${(0,core_words/* quote */.hD)(name)} ${why}`, mend } });
    try {
        const file = view.read((0,repo_view/* resolveInRepo */.c7)(".", name) ?? name);
        return file ?? failing("is not a file in this folder", "Give its path from the folder that you run in.");
    }
    catch (error) {
        return failing(`cannot be read: ${(0,errors/* messageOf */.bD)(error)}`, "Save it as CSV or plain text, inside this folder.");
    }
}
const byName = ([a], [b]) => Number(a.startsWith("__")) - Number(b.startsWith("__")) || (a < b ? -1 : 1);
function grouped(targets, merge) {
    const groups = new Map();
    for (const target of targets.filter(({ faults }) => faults.length === 0)) {
        const key = merge ? JSON.stringify(target.labels) : target;
        if (!groups.has(key))
            groups.set(key, []);
        const group = groups.get(key);
        target.group = group[0]?.group ?? groups.size;
        group.push(target);
    }
    return [...groups.values()];
}
function planJob(settings, view) {
    const interval = settings["scrape-interval"].trim();
    const longest = Math.min(model_timing/* DEFAULT_TIMING */.ft.timeout, (0,duration/* parseDuration */.E9)(interval) || Infinity);
    const timing = { interval, timeout: settings["scrape-timeout"]?.trim() || (0,duration/* formatDuration */.a3)(longest) };
    const commonFields = settings["common-labels"].map(readLabels);
    const common = resolveLabels({
        pairs: commonFields.flatMap(({ pairs }) => pairs),
        faults: commonFields.flatMap(({ faults }) => faults),
    });
    const plan = (raw, source) => {
        const own = resolveLabels(raw);
        const labels = new Map([...common.labels, ...own.labels]);
        const faults = [addressFault(raw.address), ...own.faults, budgetFault(labels, timing)].filter((fault) => fault !== undefined);
        return {
            row: `Row ${raw.line}${source}`,
            address: (0,values_address/* withoutCredentials */.ri)(raw.address),
            labels: [...labels].sort(byName),
            faults,
        };
    };
    const fileName = settings["targets-file"]?.trim();
    const file = fileName ? readTargetsFile(fileName, view) : { text: "" };
    const lists = [
        { source: "", ...readRows(settings.targets.join("\n")) },
        { source: ` of ${fileName}`, ...readRows(file.text) },
    ];
    const targets = lists.flatMap(({ rows, source }) => rows.map((row) => plan(row, source)));
    return {
        name: settings["job-name"]?.trim() ?? "",
        path: settings["metrics-path"].trim(),
        ...timing,
        targets,
        groups: grouped(targets, settings.group),
        headers: lists.flatMap(({ header }) => header ?? []),
        commonFaults: common.faults,
        fileFault: file.fault,
    };
}

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/render.js

/** Always quoted, so that `no`, `1.10` and `[::1]:9100` stay text. YAML forbids more raw characters than JSON does. */
function quoted(text) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(/[\x7f-\x9f\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, escape);
}
const key = (name) => (/^(?:y|n|yes|no|on|off|true|false|null)$/i.test(name) ? quoted(name) : name);
const render_duration = (text) => (/^\w+$/.test(text) ? text : quoted(text));
const indented = (lines) => lines.map((line) => `  ${line}`);
function groupLines(group) {
    const labels = group[0].labels.map(([name, value]) => `    ${key(name)}: ${quoted(value)}`);
    return [
        "- targets:",
        ...group.map(({ address }) => `    - ${quoted(address)}`),
        ...(labels.length > 0 ? ["  labels:", ...labels] : []),
    ];
}
function renderJob(plan, settings) {
    const options = [
        `scheme: ${settings.scheme}`,
        `metrics_path: ${quoted(plan.path)}`,
        `scrape_interval: ${render_duration(plan.interval)}`,
        `scrape_timeout: ${render_duration(plan.timeout)}`,
        ...(settings["honor-labels"] ? ["honor_labels: true"] : []),
        ...(settings["honor-timestamps"] ? [] : ["honor_timestamps: false"]),
        ...LIMITS.filter((limit) => settings[limit] > 0).map((limit) => `${limit.replace("-", "_")}: ${settings[limit]}`),
        plan.groups.length > 0 ? "static_configs:" : "static_configs: []",
        ...indented(plan.groups.flatMap(groupLines)),
    ];
    const job = [`- job_name: ${quoted(plan.name)}`, ...indented(options)];
    return `${(settings.scope === "full" ? ["scrape_configs:", ...indented(job)] : job).join("\n")}\n`;
}

;// CONCATENATED MODULE: ./build/engines/prometheus/generator/index.js









const COLUMNS = [
    { key: "target", title: "Target" },
    { key: "labelCount", title: "Label count" },
    { key: "labels", title: "Labels" },
    { key: "overrides", title: "Overrides" },
    { key: "group", title: "Static group" },
];
const shown = (labels) => (0,secrets/* redact */.E$)(labels.map(([name, value]) => `${name}=${value}`).join(", "));
function ledgerOf(targets) {
    const rows = targets.map(({ address, labels, group }) => {
        const visible = labels.filter(([name]) => !isOverride(name));
        const overrides = shown(labels.filter(([name]) => isOverride(name)));
        return {
            target: address,
            labelCount: visible.length,
            labels: shown(visible),
            overrides,
            group: group ?? "left out",
        };
    });
    return { title: "Target Ledger", columns: COLUMNS, rows };
}
const scrapeConfigGenerator = (0,generator/* defineGenerator */.j)(OPTIONS, (settings, { view, blockers }) => {
    const plan = planJob(settings, view);
    const gates = [...blockers, ...audit(plan, settings)];
    const blocked = gates.filter(({ status }) => status === "blocker").length;
    const labels = plan.groups.flat().flatMap((target) => target.labels);
    const overrides = labels.filter(([name]) => isOverride(name)).length;
    const stats = {
        targets: plan.groups.flat().length,
        staticGroups: plan.groups.length,
        labels: labels.length - overrides,
        overrides,
    };
    const contents = `${(0,core_words/* count */.U9)(stats.targets, "target")} in ${(0,core_words/* count */.U9)(stats.staticGroups, "static group")}`;
    // Whoever sees only the YAML must learn that it is not whole.
    const caution = blocked > 0 ? `# Incomplete: mend ${(0,core_words/* count */.U9)(blocked, "blocker")} in the Config Audit before you use this.\n` : "";
    return {
        title: plan.name ? `Scrape config: ${plan.name}` : "Scrape config",
        parameters: {
            ...settings,
            "scrape-timeout": plan.timeout,
            targets: settings.targets.map((row) => (0,secrets/* redact */.E$)((0,values_address/* withoutCredentials */.ri)(row))),
        },
        summary: blocked > 0
            ? `Scrape config needs attention: ${(0,core_words/* count */.U9)(blocked, "blocker")}.`
            : `Scrape config ready: ${contents}, every ${plan.interval}, with ${(0,core_words/* count */.U9)(stats.labels, "label")} and ${(0,core_words/* count */.U9)(overrides, "override")}.`,
        text: caution + renderJob(plan, settings),
        language: "yaml",
        fileName: "scrape-config.yml",
        companions: [],
        ledger: ledgerOf(plan.targets),
        reviewTitle: "Config Audit",
        gates,
        warnings: [],
        stats,
    };
});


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
