export const id = 362;
export const ids = [362];
export const modules = {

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

/***/ 362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gitlabCiLinter: () => (/* binding */ gitlabCiLinter)
});

// EXTERNAL MODULE: ./build/core/lint/linter.js
var linter = __webpack_require__(122);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/core/yaml/suppressions.js
var suppressions = __webpack_require__(5630);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/documents.js
var documents = __webpack_require__(7954);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/values.js
var values = __webpack_require__(2844);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/detect.js
var detect = __webpack_require__(206);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/owner.js
var model_owner = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/project.js
var model_project = __webpack_require__(3974);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/scripts.js
var scripts = __webpack_require__(4207);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/model/variables.js

/** Every variable that is written for the pipeline, a job, a rule or a service, each once. */
function writtenVariables({ config, jobs }) {
    const within = (holder) => [
        holder,
        ...(0,values/* flatten */.Bq)((0,values/* get */.Jt)(holder, "rules")),
        ...(0,values/* flatten */.Bq)((0,values/* get */.Jt)(holder, "services")),
    ];
    const holders = [config, ...within((0,values/* get */.Jt)(config, "workflow")), ...jobs.flatMap((job) => within(job.config))];
    const names = new Map();
    for (const { key, value } of holders.flatMap((holder) => (0,values/* entriesOf */.Mc)((0,values/* get */.Jt)(holder, "variables")))) {
        const scalar = (0,values/* shortOrLong */.AQ)(value, "value");
        if ((0,values/* isScalar */.jn)(scalar))
            names.set(scalar, key.text);
    }
    for (const { instances } of jobs)
        for (const { variables } of instances)
            for (const [name, scalar] of variables)
                names.set(scalar, name);
    return names;
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/model/secrets.js





const SECRET_NAME = /(?:password|passwd|passphrase|(?:^|_)(?:pass|pwd)|secret|token|(?:api|access|secret|private|signing|encryption)_?key)$/i;
/** The variables with which the images of throwaway databases are set up. */
const SERVICE_NAME = /^(?:POSTGRES|PG|MYSQL|MARIADB|MONGO|REDIS|RABBITMQ|MINIO|MSSQL|SA_|ORACLE|ELASTIC|NEO4J|KEYCLOAK)/;
const PLACEHOLDER = /example|dummy|fake|test|sample|change[-_]?(?:me|it)|placeholder|your[-_]|xxx|\*\*\*|not[-_]?(?:a[-_])?(?:secret|real|used)/i;
const URL_PASSWORD = /:\/\/[^\s/:@]{0,200}:([^\s/@]{1,200})@[\w-]{1,63}\.[a-z]/dgi;
/** Not a reference, a path, a stand-in or a plain word. */
function looksReal(value) {
    if (value.length < 6 || /[$\s`<{]|^[./~]|:\/\/|^%.*%$/.test(value) || PLACEHOLDER.test(value))
        return false;
    return value.length >= 20 ? !/^[a-z_./-]+$|^[A-Z_]+$/.test(value) : /[a-z]/i.test(value) && /[^a-z_./-]/i.test(value);
}
function* candidates(pipeline) {
    for (const { file } of pipeline.files) {
        for (const at of (0,secrets/* findIssuedTokens */.VK)(file.text)) {
            const token = file.slice(at);
            if (!/EXAMPLE|xxxxxx/i.test(token) && !/^-----BEGIN[^\n]*$/.test(token))
                yield { file, at, what: "An access token or a private key" };
        }
        for (const match of file.text.matchAll(URL_PASSWORD)) {
            const [start, end] = match.indices[1];
            if (looksReal(match[1]))
                yield { file, at: { start, end }, what: "The password in this address" };
        }
    }
    const hasServices = pipeline.open || pipeline.jobs.some(({ config }) => (0,values/* flatten */.Bq)((0,values/* get */.Jt)(config, "services")).length > 0);
    const isSecret = (name, value) => SECRET_NAME.test(name) && looksReal(value) && !(hasServices && SERVICE_NAME.test(name));
    for (const [{ file, at, text }, name] of writtenVariables(pipeline)) {
        if (isSecret(name, text))
            yield { file, at, what: `The value of ${(0,words/* quote */.hD)(name)}` };
    }
    for (const line of new Set(pipeline.jobs.flatMap(scripts/* linesOf */.Dx))) {
        if (!line.node || !/pass|pwd|secret|token|key|login/i.test(line.text))
            continue;
        const { assignments, commands } = (0,scripts/* parseLine */.A)(line);
        for (const { name, value } of assignments) {
            if (isSecret(name, value.value))
                yield { file: line.file, at: { start: value.start, end: value.end }, what: `The value of ${(0,words/* quote */.hD)(name)}` };
        }
        for (const { args } of commands) {
            for (const [index, word] of args.entries()) {
                const isLogin = word.value === "-p" && args[0].value === "login";
                const [flag, joined] = isLogin
                    ? ["-p"]
                    : (/^(--(?:password|token|api-key))(?:=(.*))?$/s.exec(word.value)?.slice(1) ?? []);
                const holder = joined === undefined ? args[index + 1] : word;
                if (!flag || !holder || !looksReal(joined ?? holder.value))
                    continue;
                yield {
                    file: line.file,
                    at: { start: holder.start + (joined === undefined ? 0 : flag.length + 1), end: holder.end },
                    what: `The value of ${(0,words/* quote */.hD)(flag)}`,
                };
            }
        }
    }
}
/** The secrets that are written out in a pipeline's files. One may be found in more than one way. */
function findSecrets(pipeline) {
    return [...candidates(pipeline)];
}

// EXTERNAL MODULE: ./build/core/text/edits.js
var edits = __webpack_require__(8845);
// EXTERNAL MODULE: ./build/engines/gitlab-ci/config/faults.js
var config_faults = __webpack_require__(6327);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/changed-value.js






const withVersion = (version) => `variables:\n  GO_VERSION: ${version}\ntest:\n  script: go test\n`;
/** The defaults and arguments of inputs, which become text like variables do. */
function inputValues({ files }) {
    return files.flatMap(({ header, body }) => {
        const declared = (0,values/* entriesOf */.Mc)((0,values/* get */.Jt)(header, "spec", "inputs")).filter(({ value }) => !(0,values/* get */.Jt)(value, "type"));
        const given = (0,values/* flatten */.Bq)((0,values/* get */.Jt)(body, "include")).flatMap((include) => (0,values/* entriesOf */.Mc)((0,values/* get */.Jt)(include, "inputs")));
        return [...declared.map(({ value }) => (0,values/* get */.Jt)(value, "default")), ...given.map(({ value }) => value)]
            .filter(values/* isScalar */.jn)
            .filter(({ kind }) => kind !== "boolean");
    });
}
const changedValue = {
    name: "gitlab-ci/changed-value",
    severity: "warning",
    summary: "YAML turns a value with no quotes into another: `1.10` into `1.1`, `0755` into `493`, `yes` into `true`.",
    reason: "The job gets a value that is written nowhere in the file. A command loses a leading `!` in the same way.",
    fix: "unsafe",
    examples: { bad: withVersion("1.20"), good: withVersion('"1.20"'), fixed: withVersion('"1.20"') },
    check(pipeline, report) {
        for (const scalar of [...writtenVariables(pipeline).keys(), ...inputValues(pipeline)]) {
            const written = scalar.node?.text;
            if (written === undefined || scalar.kind === "null" || written.toLowerCase() === scalar.text.toLowerCase())
                continue;
            const fix = {
                description: "Put it in quotes.",
                safe: false,
                edits: [(0,edits/* replace */.HC)(scalar.at, JSON.stringify(written))],
            };
            const kind = scalar.kind === "boolean" ? "a boolean" : scalar.kind === "string" ? "a symbol" : "a number";
            report((0,config_faults/* problemAt */.l)(scalar, `YAML reads ${(0,words/* quote */.hD)(written)} as ${kind}, so the job gets ${(0,words/* quote */.hD)(scalar.text)}.`, fix.description, { fix }));
        }
        for (const line of new Set(pipeline.jobs.flatMap(scripts/* linesOf */.Dx))) {
            if (line.node?.tag !== "!")
                continue;
            report((0,config_faults/* problemAt */.l)(line, "YAML takes the `!` before this command for a tag and drops it, so the result is not negated.", "Put the whole command in quotes."));
        }
    },
};

// EXTERNAL MODULE: ./build/engines/gitlab-ci/conditions/expression.js
var conditions_expression = __webpack_require__(1660);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/conditions/evaluate.js

const not = (truth) => (truth === undefined ? undefined : !truth);
const evaluate_all = (truths) => truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;
const any = (truths) => not(evaluate_all(truths.map(not)));
const isSome = (value) => typeof value === "object" && value !== null;
const truthOf = (value) => value === undefined ? undefined : value !== null && value !== false && value !== "";
function equals(left, right) {
    if (left === undefined || right === undefined)
        return undefined;
    if (left === right)
        return true;
    if (isSome(left) || isSome(right))
        return truthOf(left) && truthOf(right) ? undefined : false;
    return left !== null && right !== null && String(left) === String(right);
}
/** `$A == "x" && $A == "y"` is false whatever `A` is. */
function contradicts(expression, demanded = new Map()) {
    if (expression.type === "&&")
        return contradicts(expression.left, demanded) || contradicts(expression.right, demanded);
    if (expression.type !== "==" || expression.left.type !== "variable" || expression.right.type !== "literal")
        return false;
    const earlier = demanded.get(expression.left.name);
    demanded.set(expression.left.name, expression.right.value);
    return equals(earlier, expression.right.value) === false;
}
/** Three-valued: a variable that `lookUp` does not know leaves open only what hangs on it. */
function evaluate(expression, lookUp) {
    const value = (part) => {
        switch (part.type) {
            case "variable":
                return lookUp(part.name);
            case "literal":
                return part.value;
            case "not":
                return not(truthOf(value(part.operand)));
            case "&&":
                return !contradicts(part) && evaluate_all([truthOf(value(part.left)), truthOf(value(part.right))]);
            case "||":
                return any([truthOf(value(part.left)), truthOf(value(part.right))]);
            case "==":
                return equals(value(part.left), value(part.right));
            case "!=":
                return not(equals(value(part.left), value(part.right)));
            case "=~":
                return matches(part.left, part.right);
            case "!~":
                return not(matches(part.left, part.right));
            default:
                return undefined;
        }
    };
    const matches = (left, right) => {
        const [text, pattern] = [value(left), value(right)];
        const regex = right.type === "pattern" ? right.regex : typeof pattern === "string" ? (0,conditions_expression/* compileSlashed */.wi)(pattern)?.regex : undefined;
        return text === undefined || isSome(text) ? undefined : regex?.test(String(text ?? ""));
    };
    return truthOf(value(expression));
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/conditions/situations.js
const SOME = { some: "ref" };
const UNPROTECTED = { CI_DEFAULT_BRANCH: "main", CI_COMMIT_REF_PROTECTED: "false" };
const FEATURE = "some-work";
const pushTo = (branch) => ({
    name: `a push to \`${branch}\``,
    source: "push",
    ref: "branch",
    refName: branch,
});
const DEFAULT_BRANCH = {
    name: "a push to the default branch",
    source: "push",
    ref: "branch",
    refName: SOME,
    variables: { CI_DEFAULT_BRANCH: SOME, CI_COMMIT_REF_PROTECTED: "true", CI_OPEN_MERGE_REQUESTS: null },
};
const FEATURE_BRANCH = {
    ...pushTo(FEATURE),
    name: "a push to a feature branch",
    variables: { ...UNPROTECTED, CI_OPEN_MERGE_REQUESTS: null },
};
const BRANCH_UNDER_REVIEW = {
    ...FEATURE_BRANCH,
    variables: { ...UNPROTECTED, CI_OPEN_MERGE_REQUESTS: { some: "list" } },
};
const MERGE_REQUEST = {
    ...BRANCH_UNDER_REVIEW,
    name: "a merge request",
    source: "merge_request_event",
    ref: "merge request",
};
const TAG = { name: "a tag", source: "push", ref: "tag", refName: SOME };
const SCHEDULE = { ...DEFAULT_BRANCH, name: "a schedule", source: "schedule" };
const SOURCES = "push web api trigger schedule pipeline parent_pipeline chat webide external external_pull_request_event " +
    "ondemand_dast_scan ondemand_dast_validation security_orchestration_policy container_registry_push duo_workflow " +
    "pipeline_execution_policy_schedule dependency_management_security_update";
/** Between them, these cover every pipeline that GitLab can start. */
const EVERY_SITUATION = [
    ...SOURCES.split(" ").flatMap((source) => ["branch", "tag"].map((ref) => ({ source, ref }))),
    ...["merge_request_event", "parent_pipeline"].map((source) => ({ source, ref: "merge request" })),
].map((start) => ({ ...start, name: start.source, refName: SOME }));
/** Any variable but these predefined ones may be set in the project's settings, so it is unknown. */
function variableIn({ source, ref, refName, variables }, name) {
    if (variables && Object.hasOwn(variables, name))
        return variables[name];
    if (name === "CI_PIPELINE_SOURCE")
        return source;
    if (name === "CI_COMMIT_REF_NAME")
        return refName;
    if (name === "CI_COMMIT_REF_SLUG")
        return refName === FEATURE ? refName : undefined;
    if (name === "CI_COMMIT_BRANCH")
        return ref === "branch" ? refName : null;
    if (name === "CI_COMMIT_TAG")
        return ref === "tag" ? refName : null;
    if (!name.startsWith("CI_MERGE_REQUEST_"))
        return undefined;
    // A parent pipeline may pass these on.
    if (ref !== "merge request")
        return source.endsWith("pipeline") ? undefined : null;
    return name === "CI_MERGE_REQUEST_IID" || name === "CI_MERGE_REQUEST_ID" ? { some: name } : undefined;
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/conditions/runs.js




/** The text as its author wrote it. What an input gave is unknown, since another run may give something else. */
const fixedText = (value) => ((0,values/* isScalar */.jn)(value) && value.node ? value.text : undefined);
const verdicts = new WeakMap();
/** Conditions and rules are shared by many jobs, so each is judged once for a situation. */
function remembered(value, situation, judge) {
    if (!verdicts.has(value))
        verdicts.set(value, new Map());
    const known = verdicts.get(value);
    if (!known.has(situation))
        known.set(situation, judge());
    return known.get(situation);
}
function holds(condition, situation) {
    return remembered(condition, situation, () => {
        const expression = condition.kind === "string" && condition.node ? (0,conditions_expression/* conditionOf */.rI)(condition).expression : undefined;
        return expression && evaluate(expression, (name) => variableIn(situation, name));
    });
}
const RULE_KEYS = new Set([
    "if",
    "changes",
    "exists",
    "when",
    "start_in",
    "allow_failure",
    "variables",
    "needs",
    "interruptible",
    "auto_cancel",
]);
function matches(rule, situation) {
    if (rule.kind !== "mapping" || ![...rule.entries.keys()].every((key) => RULE_KEYS.has(key)))
        return undefined;
    const condition = (0,values/* get */.Jt)(rule, "if");
    return evaluate_all([
        !condition || holds(condition, situation),
        !(0,values/* get */.Jt)(rule, "changes") || situation.changed,
        (0,values/* get */.Jt)(rule, "exists") ? undefined : true,
    ]);
}
/** Whether the first rule that matches lets the job or the pipeline be. */
function admits(rules, situation) {
    const outcomes = new Set();
    const decided = new Set();
    let isSettled = false;
    for (const rule of (0,values/* flatten */.Bq)(rules)) {
        const condition = fixedText((0,values/* get */.Jt)(rule, "if"));
        const match = condition !== undefined && decided.has(condition) ? false : matches(rule, situation);
        if (match === false)
            continue;
        const when = (0,values/* get */.Jt)(rule, "when");
        outcomes.add(rule.kind === "mapping" ? !when || not(equals(fixedText(when), "never")) : undefined);
        if ((isSettled = match === true))
            break;
        if (condition !== undefined && !(0,values/* get */.Jt)(rule, "changes") && !(0,values/* get */.Jt)(rule, "exists"))
            decided.add(condition);
    }
    if (!isSettled)
        outcomes.add(false);
    return outcomes.size === 1 && (0,values/* flatten */.Bq)(rules).length > 0 ? [...outcomes][0] : undefined;
}
const SOURCE_WORDS = new Map([
    ["pushes", "push"],
    ["schedules", "schedule"],
    ["triggers", "trigger"],
    ["pipelines", "pipeline"],
    ["merge_requests", "merge_request_event"],
    ["external_pull_requests", "external_pull_request_event"],
]);
function matchesRef(item, { source, ref, refName }) {
    const written = fixedText(item);
    if (written === undefined)
        return undefined;
    const [pattern = "", project] = written.split("@");
    const inProject = project === undefined ? true : undefined;
    if (pattern === "branches" || pattern === "tags")
        return ref === (pattern === "tags" ? "tag" : "branch") && inProject;
    if ((SOURCE_WORDS.get(pattern) ?? pattern) === source)
        return inProject;
    if (pattern === "merge_requests" && ref === "merge request")
        return undefined;
    if (ref === "merge request" || SOURCE_WORDS.has(pattern))
        return false;
    if (!pattern.startsWith("/"))
        return evaluate_all([equals(refName, pattern), inProject]);
    return evaluate_all([typeof refName === "string" ? (0,conditions_expression/* compileSlashed */.wi)(pattern)?.regex?.test(refName) : undefined, inProject]);
}
/** What each key of an `only` or an `except` says. */
function clausesOf(policy, situation) {
    const refs = policy?.kind === "mapping" ? (0,values/* get */.Jt)(policy, "refs") : policy;
    const variables = (0,values/* get */.Jt)(policy, "variables");
    return [
        ...(refs ? [any((0,values/* flatten */.Bq)(refs).map((item) => matchesRef(item, situation)))] : []),
        ...(variables ? [any((0,values/* flatten */.Bq)(variables).map((item) => holds(item, situation)))] : []),
        ...((0,values/* get */.Jt)(policy, "changes") ? [situation.changed] : []),
        ...((0,values/* get */.Jt)(policy, "kubernetes") ? [undefined] : []),
    ];
}
const workflowRules = ({ config }) => (0,values/* get */.Jt)(config, "workflow", "rules");
/** Whether `workflow` lets the pipeline start. An unread include may bring a `workflow` of its own. */
function starts(pipeline, situation) {
    const rules = workflowRules(pipeline);
    if (rules)
        return remembered(rules, situation, () => admits(rules, situation));
    return pipeline.open ? undefined : true;
}
/** Whether the job is in the pipeline, once that has started. */
function isAdded({ config, partial }, pipeline, situation) {
    const rules = (0,values/* get */.Jt)(config, "rules");
    if (rules)
        return remembered(rules, situation, () => admits(rules, situation));
    if (partial)
        return undefined;
    const only = (0,values/* get */.Jt)(config, "only");
    const hasRefs = only !== undefined && (only.kind !== "mapping" || (0,values/* get */.Jt)(only, "refs") !== undefined);
    // With no refs of its own a job is for branches and tags, unless it leaves the choice to `workflow:rules`.
    const leftToWorkflow = !only && (workflowRules(pipeline) ? true : pipeline.open && undefined);
    const byDefault = hasRefs || situation.ref !== "merge request" || leftToWorkflow;
    return evaluate_all([byDefault, ...clausesOf(only, situation), not(any(clausesOf((0,values/* get */.Jt)(config, "except"), situation)))]);
}
const runs = (job, pipeline, situation) => evaluate_all([starts(pipeline, situation), isAdded(job, pipeline, situation)]);

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/duplicate-pipelines.js





const JOB = "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n      when: never\n    - when: on_success\n";
const SUGGESTION = "Have `workflow:rules` skip the branch pipeline: `if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS` with `when: never`.";
const [PUSH, REQUEST] = [BRANCH_UNDER_REVIEW, MERGE_REQUEST].map((situation) => ({ ...situation, changed: true }));
/** A last rule that is only a `when`, which matches every kind of pipeline. */
function catchAll({ config }) {
    const last = (0,values/* flatten */.Bq)((0,values/* get */.Jt)(config, "rules")).at(-1);
    return (0,values/* entriesOf */.Mc)(last).length === 1 && ((0,values/* textOf */.b6)((0,values/* get */.Jt)(last, "when")) ?? "never") !== "never" ? last : undefined;
}
const duplicatePipelines = {
    name: "gitlab-ci/duplicate-pipelines",
    severity: "warning",
    summary: "One push to a merge request's branch starts two pipelines.",
    reason: "The work is done twice, and the merge request shows the result of only one of the two.",
    examples: {
        bad: JOB,
        good: `workflow:\n  rules:\n    - if: $CI_COMMIT_BRANCH && $CI_OPEN_MERGE_REQUESTS\n      when: never\n    - when: always\n${JOB}`,
    },
    check(pipeline, report) {
        if (pipeline.role !== "whole")
            return;
        const workflow = workflowRules(pipeline) && (0,values/* entryAt */._f)((0,values/* get */.Jt)(pipeline.config, "workflow"), "rules").key;
        const isIn = (job, situation) => runs(job, pipeline, situation) ?? (!pipeline.open && !workflow && catchAll(job) !== undefined);
        const inRequest = pipeline.jobs.filter((job) => isIn(job, REQUEST));
        const twice = inRequest.find((job) => isIn(job, PUSH));
        const job = twice ?? (pipeline.jobs.some((each) => isIn(each, PUSH)) ? inRequest[0] : undefined);
        if (!job)
            return;
        const place = workflow ?? catchAll(job) ?? ((0,values/* entryAt */._f)(job.config, "rules") ?? (0,values/* entryAt */._f)(job.config, "only"))?.key ?? job.key;
        const effect = twice
            ? `${(0,words/* quote */.hD)(job.name)} runs in both`
            : `the merge request shows only the one with ${(0,words/* quote */.hD)(job.name)}`;
        const message = `A push to a branch with an open merge request starts duplicate pipelines, and ${effect}.`;
        report((0,config_faults/* problemAt */.l)(place, message, SUGGESTION, { identity: "duplicate pipelines", ...(!twice && { severity: "info" }) }));
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/file-encoding.js



const PIPELINE = "stages: [test]\ntest:\n  script: make test\n";
const file_encoding_SUGGESTION = "Save the file as UTF-8 with no byte order mark.";
const fileEncoding = {
    name: "gitlab-ci/file-encoding",
    severity: "warning",
    summary: "A byte order mark hides keys from GitLab, or a file is not UTF-8.",
    reason: "With the invisible mark right before the first key, GitLab's parser drops every later top-level key. Before `---` it fails.",
    examples: { bad: `\uFEFF${PIPELINE}`, good: PIPELINE },
    check({ files }, report) {
        for (const { file, header, body } of files) {
            const place = { file, at: file.lineRange(1) };
            const [first, second] = (0,values/* entriesOf */.Mc)(header ?? body);
            const identity = "encoding";
            if (file.encoding !== "utf-8") {
                report((0,config_faults/* problemAt */.l)(place, `This file is saved as ${file.encoding.toUpperCase()}, and GitLab's YAML parser expects UTF-8.`, file_encoding_SUGGESTION, { identity }));
            }
            else if (file.bom && file.text.startsWith("---")) {
                report((0,config_faults/* problemAt */.l)(place, "GitLab's YAML parser refuses a byte order mark (BOM) before `---`.", file_encoding_SUGGESTION, {
                    identity,
                    severity: "error",
                }));
            }
            else if (file.bom && first?.key.at.start === 0 && second) {
                const message = `A byte order mark (BOM) right before the first key makes GitLab drop ${(0,words/* quote */.hD)(second.key.text)} and every top-level key after it.`;
                report((0,config_faults/* problemAt */.l)(place, message, file_encoding_SUGGESTION, { identity }));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rule.js
/** A rule that reports one kind of the faults that building the pipeline came upon. */
function faultRule(kind, info) {
    return {
        name: `gitlab-ci/${kind}`,
        severity: "error",
        ...info,
        check({ faults }, report) {
            for (const fault of faults.found)
                if (fault.kind === kind)
                    report(fault.problem);
        },
    };
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/ignored-document.js

const ignoredDocument = faultRule("ignored-document", {
    severity: "warning",
    summary: "A file has a YAML document that GitLab does not read.",
    reason: "Only a `spec` header may be a document of its own. Jobs after any other `---` line vanish without a message.",
    examples: {
        bad: "test:\n  script: make test\n---\nlint:\n  script: make lint\n",
        good: "test:\n  script: make test\nlint:\n  script: make lint\n",
    },
});

// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/build.js + 5 modules
var build = __webpack_require__(7755);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/job-never-runs.js






const NOT_ON_TAGS = "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n      when: never\n";
const jobNeverRuns = {
    name: "gitlab-ci/job-never-runs",
    severity: "warning",
    summary: "No pipeline can ever hold a job.",
    reason: "GitLab leaves the job out without a word. When no rule matches, a job does not run, so rules that only say `never` need a last one that lets it.",
    examples: { bad: NOT_ON_TAGS, good: `${NOT_ON_TAGS}    - if: $CI_COMMIT_BRANCH\n` },
    check(pipeline, report) {
        const { jobs, open, role, conditions } = pipeline;
        if (workflowRules(pipeline) && EVERY_SITUATION.every((each) => starts(pipeline, each) === false)) {
            const message = "No pipeline can ever start: no rule of `workflow` lets one.";
            return report((0,config_faults/* problemAt */.l)((0,values/* entryAt */._f)((0,values/* get */.Jt)(pipeline.config, "workflow"), "rules").key, message, "Add a last rule that matches the pipelines that you want."));
        }
        if (!open && jobs.length > 0 && jobs.every(({ stage }) => (0,build/* isEdgeStage */.WT)(stage))) {
            const message = "These jobs never run: GitLab creates no pipeline that has only `.pre` and `.post` jobs.";
            return report((0,config_faults/* problemAt */.l)((0,values/* get */.Jt)(jobs[0].config, "stage"), message, "Move a job to another stage."));
        }
        for (const job of jobs) {
            // Rules alone, laid over a job of an include, are the usual way to turn that job off.
            const script = (0,values/* get */.Jt)(job.config, "script") ?? (0,values/* get */.Jt)(job.config, "trigger") ?? (0,values/* get */.Jt)(job.config, "run");
            if (!script || (script.file !== job.key.file && !(0,values/* get */.Jt)(job.config, "extends")))
                continue;
            if (EVERY_SITUATION.some((each) => runs(job, pipeline, each) !== false))
                continue;
            const byItself = EVERY_SITUATION.every((each) => isAdded(job, pipeline, each) === false);
            if (!byItself && (role !== "whole" || conditions.length > 0))
                continue;
            const why = byItself
                ? "its conditions leave it out of every pipeline"
                : "`workflow:rules` lets none of the pipelines start that it is for";
            report((0,config_faults/* problemAt */.l)(job.key, `${(0,words/* quote */.hD)(job.name)} can never run: ${why}.`, "Add a rule that lets it run, or hide the job with a leading dot."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/latest-image.js



const withImage = (image) => `test:\n  image: ${image}\n  script: make test\n`;
const latestImage = {
    name: "gitlab-ci/latest-image",
    severity: "warning",
    summary: "A job's image or service has the `latest` tag, or no tag, which means the same.",
    reason: "The tag moves to each new major version, so a pipeline that passes today can fail tomorrow with no change.",
    examples: { bad: withImage("gcc:latest"), good: withImage("gcc:15") },
    check({ jobs }, report) {
        const images = jobs.flatMap(({ config }) => [(0,values/* get */.Jt)(config, "image"), ...(0,values/* flatten */.Bq)((0,values/* get */.Jt)(config, "services"))]);
        for (const image of new Set(images.flatMap((each) => (0,values/* stringsOf */.iw)((0,values/* shortOrLong */.AQ)(each, "name"))))) {
            const name = image.text.slice(image.text.lastIndexOf("/") + 1);
            // The project's own images move only when the project moves them.
            if (/\$\{?CI_REGISTRY/.test(image.text) || !(name.endsWith(":latest") || /^[\w.-]+$/.test(name)))
                continue;
            const message = `The image ${(0,words/* quote */.hD)(image.text)} ${name.includes(":") ? "follows" : "has no tag, so it follows `latest`,"} whatever is newest.`;
            report((0,config_faults/* problemAt */.l)(image, message, "Name the version that you use today, as a tag or a digest."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/literal-secret.js


const withPassword = (value) => `deploy:\n  variables:\n    DEPLOY_PASSWORD: ${value}\n  script: ./deploy.sh\n`;
const literalSecret = {
    name: "gitlab-ci/literal-secret",
    severity: "warning",
    summary: "A password, token or key is written in a pipeline file.",
    reason: "Everyone who can read the repository or its history has it, and GitLab does not mask it in job logs.",
    examples: { bad: withPassword("hunter2hunter2"), good: withPassword("$PRODUCTION_PASSWORD") },
    check(pipeline, report) {
        const byLine = new Map(findSecrets(pipeline).map((secret) => [`${secret.file.lineAt(secret.at.start)} ${secret.file.path}`, secret]));
        for (const secret of byLine.values()) {
            report((0,config_faults/* problemAt */.l)(secret, `${secret.what} is a secret that is written in the file.`, "Revoke it, and keep the new one in a masked CI/CD variable."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/open-production-deploy.js





const DEPLOY = "deploy:\n  script: ./deploy.sh\n  environment: production\n";
const ANY_BRANCH = [FEATURE_BRANCH, MERGE_REQUEST].map((situation) => ({ ...situation, changed: true }));
function saysProduction(name) {
    const words = name.toLowerCase().split(/[^a-z]+/);
    return (words.some((word) => /^(?:production|prod|prd|live)$/.test(word)) &&
        !words.some((word) => /^(?:pre|non|not|review|preview|staging|test|plan|dry|check|validate|diff|lint|build)$/.test(word)));
}
function deploysToProduction({ name, config }) {
    const environment = (0,values/* get */.Jt)(config, "environment");
    if (!environment)
        return /deploy/i.test(name) && saysProduction(name);
    if (((0,values/* textOf */.b6)((0,values/* get */.Jt)(environment, "action")) ?? "start") !== "start")
        return false;
    const tier = (0,values/* textOf */.b6)((0,values/* get */.Jt)(environment, "deployment_tier"));
    return tier === undefined ? saysProduction((0,values/* textOf */.b6)((0,values/* shortOrLong */.AQ)(environment, "name")) ?? "") : tier === "production";
}
const openProductionDeploy = {
    name: "gitlab-ci/open-production-deploy",
    severity: "warning",
    summary: "A job deploys to production from any branch.",
    reason: "Whoever can push a branch can ship code that nobody has reviewed, by accident too.",
    examples: { bad: DEPLOY, good: `${DEPLOY}  rules:\n    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH\n` },
    check(pipeline, report) {
        if (pipeline.role !== "whole")
            return;
        for (const job of pipeline.jobs.filter(deploysToProduction)) {
            if (!ANY_BRANCH.some((situation) => runs(job, pipeline, situation)))
                continue;
            const suggestion = "Limit it with `rules`, such as `if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH`. `when: manual` alone does not.";
            report((0,config_faults/* problemAt */.l)(job.key, `${(0,words/* quote */.hD)(job.name)} can deploy to production from every branch.`, suggestion));
        }
    },
};

// EXTERNAL MODULE: ./build/core/yaml/nodes.js
var nodes = __webpack_require__(5953);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/overridden-key.js



function* problemsIn(map, file) {
    const placeOf = ({ key }) => ({ file, at: { start: key.start, end: key.end } });
    const differ = (a, b) => file.slice(a.value) !== file.slice(b.value);
    for (const { first, repeat } of (0,nodes/* repeatedKeys */.fg)(map)) {
        const message = `${(0,words/* quote */.hD)(repeat.key.text)} is a duplicate key, and silently overrides the one above.`;
        yield (0,config_faults/* problemAt */.l)(placeOf(repeat), message, "Merge the two, or rename one.", {
            related: [{ ...placeOf(first), message: "This one is lost." }],
            ...(!differ(first, repeat) && { severity: "info" }),
        });
    }
    if (!map.pairs.some(({ key }) => (0,nodes/* isMergeKey */.yJ)(key)))
        return;
    const own = new Set(map.pairs);
    for (const pair of map.pairs) {
        const winner = map.entries.get(pair.key.text);
        if (!winner || own.has(winner) || !differ(pair, winner))
            continue;
        const message = `${(0,words/* quote */.hD)(pair.key.text)} has no effect: in GitLab's YAML parser, the \`<<\` below overrides it.`;
        yield (0,config_faults/* problemAt */.l)(placeOf(pair), message, "Move the `<<` line above it, or remove it.", {
            related: [{ ...placeOf(winner), message: "This one wins." }],
        });
    }
}
const overriddenKey = {
    name: "gitlab-ci/overridden-key",
    severity: "warning",
    summary: "A key is silently replaced by a repeat of it, or by a `<<` merge below it.",
    reason: "GitLab keeps the last and says nothing, so a job, a script or a setting is lost.",
    examples: {
        bad: "test:\n  script: make lint\n  script: make test\n",
        good: "test:\n  script:\n    - make lint\n    - make test\n",
    },
    check({ files }, report) {
        for (const { file, roots } of files) {
            for (const root of roots) {
                (0,nodes/* walk */.GG)(root, (node) => {
                    if (node.kind === "map")
                        for (const problem of problemsIn(node, file))
                            report(problem);
                });
            }
        }
    },
};

// EXTERNAL MODULE: ./build/core/shell/parse.js + 1 modules
var parse = __webpack_require__(2814);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/hazards/shell-syntax.js




const WINDOWS_NAME = /windows|(?<![a-z])win(?![a-z])|powershell|pwsh|msvc|msys|mingw|nanoserver|servercore|vs20\d\d/i;
const WINDOWS_SCRIPT = /\$(?:env:|LASTEXITCODE|ErrorAction)|\b(?:Write|Get|Set|New|Invoke|Remove|Copy|Test|Start|Import|Out|Add)-[A-Z]|\.(?:ps1|bat|cmd|exe)\b|%\w\w+%|\b[A-Z]:\\|^\s*(?:if|foreach) ?\(.*\) ?\{/m;
/** The runner picks the shell, so only the job's looks can tell that it is PowerShell. */
function isForWindows(job) {
    const names = [
        job.key,
        ...(0,values/* stringsOf */.iw)((0,values/* get */.Jt)(job.config, "tags")),
        ...(0,values/* stringsOf */.iw)((0,values/* shortOrLong */.AQ)((0,values/* get */.Jt)(job.config, "image"), "name")),
    ];
    return (names.some(({ text }) => WINDOWS_NAME.test(text)) || (0,scripts/* linesOf */.Dx)(job).some(({ text }) => WINDOWS_SCRIPT.test(text)));
}
const parsesTogether = (lines) => !(0,parse/* parseShell */.a)(lines.map(({ text }) => text).join("\n")).error;
/** The runner joins the items into one script, so an `if` may begin in one and end in another. */
function culpritOf(lines) {
    const suspects = lines.filter((line) => (0,scripts/* parseLine */.A)(line).error);
    if (suspects.length === 0 || parsesTogether(lines))
        return undefined;
    const isPartOfBlock = ({ text }) => /^\s*(?:if|then|elif|else|fi|for|while|until|do|done|case|esac)\b/.test(text);
    return suspects.find((line) => !isPartOfBlock(line)) ?? suspects[0];
}
const shellSyntax = {
    name: "gitlab-ci/shell-syntax",
    severity: "warning",
    summary: "A script is not valid shell.",
    reason: "GitLab accepts the pipeline, and the job fails only when it gets to run. Jobs that look like PowerShell are left alone.",
    examples: {
        bad: "test:\n  script:\n    - if [ -f Makefile ]; then make test\n",
        good: "test:\n  script:\n    - if [ -f Makefile ]; then make test; fi\n",
    },
    check({ jobs }, report) {
        for (const job of jobs) {
            for (const items of (0,scripts/* shellsOf */.tJ)(job)) {
                const lines = items.filter((item) => item.kind === "string" && !/\$\[\[|\$\{\{/.test(item.text));
                const culprit = culpritOf(lines);
                if (!culprit || isForWindows(job))
                    continue;
                const { start, end, message } = (0,scripts/* parseLine */.A)(culprit).error;
                const place = { file: culprit.file, at: { start, end: Math.min(end, culprit.at.end) } };
                const hasComment = culprit.node?.style === "plain" && culprit.file.text.startsWith(" #", culprit.at.end);
                const suggestion = hasComment
                    ? "YAML ends the command at ` #`: put all of it in quotes."
                    : "Look for a quote, a bracket or a block that is not closed.";
                report((0,config_faults/* problemAt */.l)(place, `This script has a shell syntax error: ${message}.`, suggestion, { identity: culprit.text }));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/model/links.js


/** The problem of a keyword that names a job that is not there, unless something unseen may supply the job. */
function missingJob(keyword, written, name, pipeline) {
    const { open, byName, config, faults } = pipeline;
    const parent = byName.get(name.replace(/(?:: \[.*| \d+\/\d+)$/s, ""));
    if (open || parent?.instancesKnown === false || (config.entries.has(name) && !name.startsWith(".")))
        return undefined;
    const isHidden = config.entries.has(name);
    const why = isHidden ? "which is hidden and never runs" : "which is no job of this pipeline";
    const guess = isHidden
        ? ""
        : faults.guess(name, parent ? parent.instances.map((each) => each.name) : [...byName.keys()]);
    return (0,config_faults/* problemAt */.l)(written, `${(0,words/* quote */.hD)(keyword)} names ${(0,words/* quote */.hD)(name)}, ${why}.`, guess || "Name a job that exists, or remove it.");
}
/** The problem of a keyword of `job` that names a job of a later stage. */
function laterJob(keyword, written, other, job, pipeline) {
    const { stages, stagesKnown } = pipeline;
    const own = stages.indexOf(job.stage);
    if (!stagesKnown || !job.stageKnown || !other.stageKnown || own < 0 || stages.indexOf(other.stage) <= own)
        return undefined;
    const message = `${(0,words/* quote */.hD)(keyword)} names ${(0,words/* quote */.hD)(other.name)}, whose stage ${(0,words/* quote */.hD)(other.stage)} comes after ${(0,words/* quote */.hD)(job.stage)}.`;
    return (0,config_faults/* problemAt */.l)(written, message, "Move one of the two jobs, or reorder `stages`.");
}

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/invalid-dependencies.js




const BUILD = "compile:\n  stage: build\n  script: make\nlint:\n  script: make lint\n";
const invalidDependencies = {
    name: "gitlab-ci/invalid-dependencies",
    severity: "error",
    summary: "A job takes artifacts from one that does not exist, comes later or is not in its `needs`.",
    reason: "GitLab refuses the pipeline, since the artifacts might not be there when the job starts.",
    examples: {
        bad: `${BUILD}test:\n  needs: [lint]\n  dependencies: [compile]\n  script: make test\n`,
        good: `${BUILD}test:\n  needs: [lint, compile]\n  dependencies: [compile]\n  script: make test\n`,
    },
    check(pipeline, report) {
        for (const job of pipeline.jobs) {
            const needed = new Set((0,values/* flatten */.Bq)((0,values/* get */.Jt)(job.config, "needs")).map((need) => (0,values/* textOf */.b6)((0,values/* shortOrLong */.AQ)(need, "job"))));
            const sources = [
                ...(0,values/* stringsOf */.iw)((0,values/* get */.Jt)(job.config, "dependencies")).map((written) => ({ written, keyword: "dependencies" })),
                ...(0,values/* flatten */.Bq)((0,values/* get */.Jt)(job.config, "trigger", "include"))
                    .flatMap((include) => (0,values/* stringsOf */.iw)((0,values/* get */.Jt)(include, "job")))
                    .map((written) => ({ written, keyword: "trigger:include:job" })),
            ];
            for (const { written, keyword } of sources) {
                const other = pipeline.byName.get(written.text);
                const problem = other
                    ? laterJob(keyword, written, other, job, pipeline)
                    : missingJob(keyword, written, written.text, pipeline);
                if (problem)
                    report(problem);
                else if (keyword === "dependencies" && needed.size > 0 && !needed.has(undefined) && !needed.has(written.text)) {
                    report((0,config_faults/* problemAt */.l)(written, `\`dependencies\` names ${(0,words/* quote */.hD)(written.text)}, which is not in the job's \`needs\`.`, "Add it to `needs`, which brings its artifacts too."));
                }
            }
        }
    },
};

// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/needs.js
var model_needs = __webpack_require__(6814);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/invalid-needs.js





function* problemsOf(needs, job, pipeline) {
    const seen = new Set();
    for (const { written, optional, job: other, names } of needs) {
        const absent = optional ? undefined : names.find((name) => !pipeline.byName.has(name));
        if (absent !== undefined)
            yield missingJob("needs", written, absent, pipeline);
        if (other)
            yield laterJob("needs", written, other, job, pipeline);
        const repeated = names.filter((name) => seen.size === seen.add(name).size)[0];
        // An unseen `parallel` would tell the instances of one job apart.
        if (repeated !== undefined &&
            other?.partial !== true &&
            other?.instancesKnown !== false &&
            (other || !pipeline.open)) {
            yield (0,config_faults/* problemAt */.l)(written, `\`needs\` names ${(0,words/* quote */.hD)(repeated)} twice.`, "Remove one of the two.");
        }
    }
}
function* unknownMatrixNames(job, { faults }) {
    if (job.partial || !job.instancesKnown)
        return;
    for (const { scalar, name } of (0,model_needs/* matrixExpressions */.tB)((0,values/* get */.Jt)(job.config, "needs"))) {
        const lacking = job.instances.find(({ variables }) => !variables.has(name));
        if (!lacking || (0,values/* get */.Jt)(job.config, "variables", name))
            continue;
        const suggestion = faults.guess(name, [...lacking.variables.keys()]) || "Add it to this job's `parallel:matrix`.";
        yield (0,config_faults/* problemAt */.l)(scalar, `The matrix of ${(0,words/* quote */.hD)(job.name)} has no variable ${(0,words/* quote */.hD)(name)}.`, suggestion);
    }
}
const invalidNeeds = {
    name: "gitlab-ci/invalid-needs",
    severity: "error",
    summary: "`needs` names a job that does not exist, is in a later stage or is named twice.",
    reason: "GitLab refuses the pipeline. It mostly follows the renaming of a job or a change to its matrix.",
    examples: {
        bad: "compile:\n  script: make\ntest:\n  needs: [build]\n  script: make test\n",
        good: "compile:\n  script: make\ntest:\n  needs: [compile]\n  script: make test\n",
    },
    check(pipeline, report) {
        for (const job of pipeline.jobs) {
            for (const problem of unknownMatrixNames(job, pipeline))
                report(problem);
            for (const needs of [...(0,model_needs/* needsOf */.hN)(job, pipeline), ...(0,model_needs/* ruleNeedsOf */.tw)(job, pipeline)]) {
                for (const problem of problemsOf(needs, job, pipeline))
                    if (problem)
                        report(problem);
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/invalid-on-stop.js




const REVIEW = "review:\n  script: ./up.sh\n  environment: { name: review, on_stop: stop }\nstop:\n  script: ./down.sh\n  when: manual\n";
function whyNot(stopper, environment) {
    const own = (0,values/* get */.Jt)(stopper.config, "environment");
    if (!own)
        return stopper.partial ? undefined : "has no `environment`";
    const [name, wanted] = [(0,values/* textOf */.b6)((0,values/* shortOrLong */.AQ)(own, "name")), (0,values/* textOf */.b6)((0,values/* get */.Jt)(environment, "name"))];
    if (name !== undefined && wanted !== undefined && name !== wanted)
        return `is for the environment ${(0,words/* quote */.hD)(name)}, not ${(0,words/* quote */.hD)(wanted)}`;
    const action = (0,values/* get */.Jt)(own, "action");
    const stops = action ? ((0,values/* textOf */.b6)(action) ?? "stop") === "stop" : stopper.partial || own.kind === "unknown";
    return stops ? undefined : "lacks `action: stop`";
}
const invalidOnStop = {
    name: "gitlab-ci/invalid-on-stop",
    severity: "error",
    summary: "`on_stop` names a job that does not stop the same environment.",
    reason: "GitLab refuses the pipeline.",
    examples: {
        bad: `${REVIEW}  environment: review\n`,
        good: `${REVIEW}  environment: { name: review, action: stop }\n`,
    },
    check(pipeline, report) {
        for (const job of pipeline.jobs) {
            const environment = (0,values/* get */.Jt)(job.config, "environment");
            for (const written of (0,values/* stringsOf */.iw)((0,values/* get */.Jt)(environment, "on_stop"))) {
                const stopper = pipeline.byName.get(written.text);
                const why = stopper && whyNot(stopper, environment);
                const missing = stopper ? undefined : missingJob("on_stop", written, written.text, pipeline);
                if (missing)
                    report(missing);
                if (why)
                    report((0,config_faults/* problemAt */.l)(written, `The \`on_stop\` job ${(0,words/* quote */.hD)(written.text)} ${why}.`, "Give that job an `environment` with the same `name` and `action: stop`."));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/needed-job-left-out.js







const MAX_BRANCHES = 5;
const needed_job_left_out_BUILD = "compile:\n  script: make\n  rules:\n    - if: $CI_COMMIT_BRANCH\n";
const RELEASE = "release:\n  needs: [compile]\n  script: make release\n  rules:\n    - if: $CI_COMMIT_TAG\n";
/** Pushes to the branches that the job's own conditions name. */
function namedPushes({ config }) {
    const conditions = (0,values/* flatten */.Bq)((0,values/* get */.Jt)(config, "rules")).flatMap((rule) => (0,values/* stringsOf */.iw)((0,values/* get */.Jt)(rule, "if")));
    const compared = conditions.flatMap((condition) => {
        const { expression } = (0,conditions_expression/* conditionOf */.rI)(condition);
        return (expression ? [...(0,conditions_expression/* partsOf */.CI)(expression)] : []).flatMap((part) => {
            const isBranch = part.type === "==" && part.left.type === "variable" && /^CI_COMMIT_(?:BRANCH|REF_NAME)$/.test(part.left.name);
            return isBranch && part.right.type === "literal" ? [String(part.right.value)] : [];
        });
    });
    const listed = (0,values/* stringsOf */.iw)((0,values/* shortOrLong */.AQ)((0,values/* get */.Jt)(config, "only"), "refs"))
        .map(({ text }) => text)
        .filter((name) => /^(?:main|master|develop)$/.test(name));
    return [...new Set([...compared, ...listed])]
        .filter((name) => /^[\w./-]+$/.test(name))
        .slice(0, MAX_BRANCHES)
        .map(pushTo);
}
const neededJobLeftOut = {
    name: "gitlab-ci/needed-job-left-out",
    severity: "error",
    summary: "A job is in a pipeline from which rules leave out a job that it needs.",
    reason: "The file passes GitLab's lint, and then no pipeline can be created for that branch, tag or merge request.",
    examples: { bad: needed_job_left_out_BUILD + RELEASE, good: `${needed_job_left_out_BUILD}    - if: $CI_COMMIT_TAG\n${RELEASE}` },
    check(pipeline, report) {
        if (pipeline.role !== "whole")
            return;
        for (const job of pipeline.jobs) {
            const needs = (0,model_needs/* needsOf */.hN)(job, pipeline)[0].filter((need) => need.job && !need.optional);
            if (needs.length === 0 || (0,values/* flatten */.Bq)((0,values/* get */.Jt)(job.config, "rules")).some((rule) => (0,values/* get */.Jt)(rule, "needs")))
                continue;
            const situations = [DEFAULT_BRANCH, ...namedPushes(job), FEATURE_BRANCH, MERGE_REQUEST, TAG, SCHEDULE].filter((each) => runs(job, pipeline, each));
            for (const { written, job: other } of needs) {
                const failing = situations.find((each) => isAdded(other, pipeline, each) === false);
                if (!failing)
                    continue;
                // A project may have no tags or schedules at all, unless this job is there for them.
                const mayNotOccur = (failing === TAG || failing === SCHEDULE) && failing !== situations[0];
                const message = `${(0,words/* quote */.hD)(job.name)} needs ${(0,words/* quote */.hD)(other.name)}, which is left out of the pipeline for ${failing.name}, so GitLab cannot create that pipeline.`;
                report((0,config_faults/* problemAt */.l)(written, message, "Give the two jobs the same rules, or mark the need `optional: true`.", mayNotOccur ? { severity: "warning" } : {}));
            }
        }
    },
};

// EXTERNAL MODULE: ./build/engines/gitlab-ci/model/cycles.js
var cycles = __webpack_require__(2308);
;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/needs-cycle.js




const MAX_SHOWN = 8;
const needsCycle = {
    name: "gitlab-ci/needs-cycle",
    severity: "error",
    summary: "Jobs need each other in a ring, or a job needs itself.",
    reason: "None of them could ever start, so GitLab refuses the pipeline.",
    examples: {
        bad: "lint:\n  needs: [test]\n  script: make lint\ntest:\n  needs: [lint]\n  script: make test\n",
        good: "lint:\n  script: make lint\ntest:\n  needs: [lint]\n  script: make test\n",
    },
    check(pipeline, report) {
        const needs = new Map();
        for (const job of pipeline.jobs) {
            const lists = (0,model_needs/* needsOf */.hN)(job, pipeline).map((list) => ({ list, names: list.flatMap(({ names }) => names) }));
            for (const [index, { name }] of job.instances.entries())
                needs.set(name, lists[index] ?? lists[0]);
        }
        for (const cycle of (0,cycles/* findCycles */.p)(needs.keys(), (name) => needs.get(name)?.names ?? [])) {
            const { written } = needs.get(cycle[0]).list.find(({ names }) => names.includes(cycle[1] ?? cycle[0]));
            const jobs = [...new Set(cycle.map((name) => pipeline.byName.get(name).name))].map(words/* quote */.hD);
            const ring = [...jobs.slice(0, MAX_SHOWN), ...(jobs.length > MAX_SHOWN ? ["…"] : []), jobs[0]].join(" → ");
            const message = jobs.length === 1
                ? `${jobs[0]} needs itself, which is a cycle.`
                : `These jobs need each other in a cycle: ${ring}.`;
            report((0,config_faults/* problemAt */.l)(written, message, "Remove one of these needs."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/jobs/unknown-stage.js



const unknownStage = {
    name: "gitlab-ci/unknown-stage",
    severity: "error",
    summary: "A job is in a stage that the pipeline does not have.",
    reason: "GitLab refuses the pipeline. A job that names no stage is in `test`, so `stages` must then list that.",
    examples: {
        bad: "stages: [build]\ncompile:\n  script: make\n",
        good: "stages: [build]\ncompile:\n  stage: build\n  script: make\n",
    },
    check({ jobs, stages, stagesKnown, config, faults }, report) {
        const declared = new Set(stages);
        for (const job of jobs) {
            if (!stagesKnown || !job.stageKnown || declared.has(job.stage))
                continue;
            const written = (0,values/* get */.Jt)(job.config, "stage");
            if (written) {
                const lack = (0,values/* get */.Jt)(config, "stages")
                    ? "is not listed in `stages`"
                    : "is not one of the default stages, and there is no `stages` list";
                const guess = faults.guess(job.stage, stages);
                report((0,config_faults/* problemAt */.l)(written, `The stage ${(0,words/* quote */.hD)(job.stage)} ${lack}.`, guess.startsWith("Did") ? guess : `Add it to \`stages\`. ${guess.replace(/^Use/, "Or use")}`.trim()));
            }
            else {
                const message = `${(0,words/* quote */.hD)(job.name)} names no stage, so it is in the stage \`test\`, which \`stages\` does not list.`;
                report((0,config_faults/* problemAt */.l)(job.key, message, "Give it a `stage`, or add `test` to `stages`."));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/conflicting-keys.js

const conflictingKeys = faultRule("conflicting-keys", {
    summary: "Two keys that exclude each other are both set.",
    reason: "GitLab refuses the pipeline. One of the two often comes from a base or an include.",
    examples: {
        bad: "test:\n  script: make test\n  only: [tags]\n  rules:\n    - if: $CI_COMMIT_TAG\n",
        good: "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_TAG\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-expression.js

const invalidExpression = faultRule("invalid-expression", {
    summary: "A condition is not in the language of `rules:if`.",
    reason: "GitLab refuses the pipeline without saying what is wrong. The language is not the shell's: it has no `${NAME}`, numbers or bare words.",
    examples: {
        bad: "test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_BRANCH == main\n",
        good: 'test:\n  script: make test\n  rules:\n    - if: $CI_COMMIT_BRANCH == "main"\n',
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-extends.js

const invalidExtends = faultRule("invalid-extends", {
    summary: "`extends` names something that is no base, or forms a cycle or too long a chain.",
    reason: "GitLab cannot work out the job, and creates no pipeline.",
    examples: {
        bad: ".make:\n  script: make\ntest:\n  extends: make\n",
        good: ".make:\n  script: make\ntest:\n  extends: .make\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-include.js

const invalidInclude = faultRule("invalid-include", {
    summary: "An included file is missing, empty, not YAML or part of a loop.",
    reason: "GitLab creates no pipeline. Paths start at the repository's root, not at the including file.",
    examples: {
        bad: "include: ci/test.yml\n",
        good: "include: ci/tests.yml\n",
        files: {
            "ci/tests.yml": "test:\n  script: make test\n",
        },
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-input.js

const invalidInput = faultRule("invalid-input", {
    summary: "An input is missing, undeclared, or does not fit its type, options or pattern.",
    reason: "GitLab fills in inputs before anything else, and stops at the first that is wrong.",
    examples: {
        bad: "spec:\n  inputs:\n    target: { default: all }\n---\ntest:\n  script: make $[[ inputs.targets ]]\n",
        good: "spec:\n  inputs:\n    target: { default: all }\n---\ntest:\n  script: make $[[ inputs.target ]]\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-job.js

const invalidJob = faultRule("invalid-job", {
    summary: "A top-level key is not a usable job, or the pipeline has no job.",
    reason: "GitLab takes every top-level key that it does not know for a job, and each job must run or trigger something.",
    examples: {
        bad: "base:\n  image: gcc:15\ntest:\n  script: make test\n",
        good: ".base:\n  image: gcc:15\ntest:\n  script: make test\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-reference.js

const invalidReference = faultRule("invalid-reference", {
    summary: "A `!reference` is malformed, finds nothing or forms a cycle.",
    reason: "GitLab creates no pipeline, even when the tag is in a hidden key that no job uses.",
    examples: {
        bad: ".make:\n  script: make\ntest:\n  script: !reference [.make, scripts]\n",
        good: ".make:\n  script: make\ntest:\n  script: !reference [.make, script]\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/invalid-value.js

const invalidValue = faultRule("invalid-value", {
    summary: "A value has the wrong type, is not one of the choices, or is past a limit.",
    reason: "GitLab refuses the pipeline. YAML often decides the type: a command that holds `: ` becomes a mapping.",
    examples: {
        bad: "test:\n  script:\n    - echo Status: done\n",
        good: 'test:\n  script:\n    - "echo Status: done"\n',
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/limit-exceeded.js





const SHARDS = "test:\n  parallel: 60\n  script: make test\nreport:\n  stage: deploy\n  script: make report\n";
const whileBuilding = faultRule("limit-exceeded", {
    summary: "A pipeline passes one of GitLab's default limits: 50 needs a job, 150 includes, 2 MiB a file.",
    reason: "GitLab creates no pipeline. Where an administrator has raised the limits, turn this rule off.",
    examples: { bad: `${SHARDS}  needs: [test]\n`, good: SHARDS },
});
const limitExceeded = {
    ...whileBuilding,
    check(pipeline, report) {
        whileBuilding.check(pipeline, report);
        for (const job of pipeline.jobs) {
            const sizes = (0,model_needs/* needsOf */.hN)(job, pipeline).map((needs) => needs.reduce((sum, { names }) => sum + names.length, 0));
            const size = Math.max(...sizes);
            if (size <= model_needs/* MAX_NEEDS */.x7)
                continue;
            const message = `${(0,words/* quote */.hD)(job.name)} needs ${(0,words/* count */.U9)(size, "job")}, counting each parallel one, and GitLab's default limit is ${model_needs/* MAX_NEEDS */.x7}.`;
            report((0,config_faults/* problemAt */.l)((0,values/* entryAt */._f)(job.config, "needs").key, message, "Let the order of stages do the waiting, or need fewer jobs."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/missing-key.js

const missingKey = faultRule("missing-key", {
    summary: "A keyword lacks a key that it requires.",
    reason: "GitLab refuses the pipeline.",
    examples: {
        bad: "test:\n  script: make test\n  when: delayed\n",
        good: "test:\n  script: make test\n  when: delayed\n  start_in: 10 minutes\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/unknown-key.js

const unknownKey = faultRule("unknown-key", {
    fix: "unsafe",
    summary: "A key is not a keyword where it stands.",
    reason: "GitLab refuses unknown keys nearly everywhere. Most are misspelt or wrongly indented.",
    examples: {
        bad: "test:\n  script: make test\n  allow_faliure: true\n",
        good: "test:\n  script: make test\n  allow_failure: true\n",
        fixed: "test:\n  script: make test\n  allow_failure: true\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/refused/yaml-syntax.js

const yamlSyntax = faultRule("yaml-syntax", {
    meansUnchecked: true,
    summary: "GitLab's YAML parser cannot load a file.",
    reason: "No pipeline is created, and nothing else in the file can be checked.",
    examples: {
        bad: "test:\n  script: [make test\n",
        good: "test:\n  script: [make test]\n",
    },
});

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/upkeep/artifacts-never-expire.js


const artifacts_never_expire_JOB = "build:\n  script: make\n  artifacts:\n    paths: [out]\n";
const artifactsNeverExpire = {
    name: "gitlab-ci/artifacts-never-expire",
    severity: "info",
    summary: "A job's artifacts have no expiry of their own.",
    reason: "They fill the project's storage for as long as the server's default allows, which may be for ever.",
    examples: { bad: artifacts_never_expire_JOB, good: `${artifacts_never_expire_JOB}    expire_in: 1 week\n` },
    check({ jobs }, report) {
        for (const { name, config, partial } of jobs) {
            const artifacts = (0,values/* entryAt */._f)(config, "artifacts");
            const expiry = (0,values/* get */.Jt)(artifacts?.value, "expire_in");
            // What a release or a site is made of is meant to stay.
            if (!artifacts || name === "pages" || (0,values/* get */.Jt)(config, "pages") || (0,values/* get */.Jt)(config, "release"))
                continue;
            const suggestion = "Set `expire_in`, such as `1 week`.";
            if (expiry && (0,values/* textOf */.b6)(expiry)?.toLowerCase() === "never")
                report((0,config_faults/* problemAt */.l)(expiry, "These artifacts never expire.", suggestion));
            else if (!expiry && !partial && (0,values/* get */.Jt)(artifacts.value, "paths")) {
                report((0,config_faults/* problemAt */.l)(artifacts.key, "These artifacts have no `expire_in`, so they may never expire.", suggestion));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/upkeep/install-without-cache.js




const INSTALL = /^(?:npm (?:ci|install|i)|(?:yarn|pnpm|bun|bundle|composer|poetry|pipenv) install|uv sync|go mod download)(?= -|$)|^pip3? install(?= (?:.* )?(?:-r|--requirement) )/;
const MENTION = /\b(?:npm|yarn|pnpm|bun|bundle|composer|poetry|pipenv|uv|go|pip3?) /;
const install_without_cache_JOB = "test:\n  script:\n    - npm ci --cache .npm\n    - npm test\n";
const installWithoutCache = {
    name: "gitlab-ci/install-without-cache",
    severity: "info",
    summary: "A job installs the project's dependencies and has no cache.",
    reason: "Every run downloads them all again.",
    examples: { bad: install_without_cache_JOB, good: `${install_without_cache_JOB}  cache:\n    key: { files: [package-lock.json] }\n    paths: [.npm]\n` },
    check({ jobs, role }, report) {
        for (const job of jobs) {
            if (job.partial || role === "fragment" || (0,values/* get */.Jt)(job.config, "cache"))
                continue;
            const installs = (0,scripts/* linesOf */.Dx)(job)
                .filter(({ text }) => MENTION.test(text))
                .flatMap((line) => (0,scripts/* parseLine */.A)(line).commands.flatMap(({ name, args, start, end }) => {
                const words = [name, ...args.map(({ value }) => value)];
                const command = words.includes("-g") || words.includes("--global") ? undefined : INSTALL.exec(words.join(" "))?.[0];
                return command === undefined ? [] : [{ command, file: line.file, at: { start, end } }];
            }));
            const [first] = installs;
            if (first)
                report((0,config_faults/* problemAt */.l)(first, `${(0,words/* quote */.hD)(first.command)} runs with no \`cache\`, so it downloads everything each time.`, "Cache the package manager's folder, with the lock file as the key."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/upkeep/only-except.js



const onlyExcept = {
    name: "gitlab-ci/only-except",
    severity: "info",
    summary: "A job uses `only` or `except`.",
    reason: "GitLab has deprecated both in favour of `rules`, and a job cannot have the two kinds together.",
    examples: {
        bad: "release:\n  script: make release\n  only: [tags]\n",
        good: "release:\n  script: make release\n  rules:\n    - if: $CI_COMMIT_TAG\n",
    },
    check({ jobs }, report) {
        for (const { config } of jobs) {
            const key = ((0,values/* entryAt */._f)(config, "only") ?? (0,values/* entryAt */._f)(config, "except"))?.key;
            if (key && !(0,values/* get */.Jt)(config, "rules"))
                report((0,config_faults/* problemAt */.l)(key, `${(0,words/* quote */.hD)(key.text)} is deprecated.`, "Say the same with `rules`."));
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/upkeep/repeated-script.js



const MIN_LINES = 3;
const SCRIPT = "  script:\n    - ./configure\n    - make\n    - make test\n";
const repeatedScript = {
    name: "gitlab-ci/repeated-script",
    severity: "info",
    summary: "The same script of three or more lines is written out in several jobs.",
    reason: "A change to one copy is easily missed in the others.",
    examples: {
        bad: `linux:\n${SCRIPT}macos:\n${SCRIPT}`,
        good: `.build:\n${SCRIPT}linux:\n  extends: .build\nmacos:\n  extends: .build\n`,
    },
    check({ jobs }, report) {
        const originals = new Map();
        for (const { name, config } of jobs) {
            for (const keyword of ["before_script", "script", "after_script"]) {
                const entry = (0,values/* entryAt */._f)(config, keyword);
                const lines = (0,values/* stringsOf */.iw)(entry?.value);
                const content = lines.map(({ text }) => text.trim()).join("\n");
                const original = originals.get(content);
                if (!entry || lines.length === 0)
                    continue;
                if (!original)
                    originals.set(content, { name, lines });
                const copied = lines.filter((line, index) => original && (line.file !== original.lines[index]?.file || line.at.start !== original.lines[index].at.start));
                if (!original || copied.reduce((sum, { text }) => sum + text.trim().split("\n").length, 0) < MIN_LINES)
                    continue;
                report((0,config_faults/* problemAt */.l)(entry.key, `This ${(0,words/* quote */.hD)(keyword)} repeats that of ${(0,words/* quote */.hD)(original.name)}.`, "Write it once in a hidden job, and use `extends` or `!reference`."));
            }
        }
    },
};

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/rules/index.js
































const RULES = [
    conflictingKeys,
    invalidExpression,
    invalidExtends,
    invalidInclude,
    invalidInput,
    invalidJob,
    invalidReference,
    invalidValue,
    limitExceeded,
    missingKey,
    unknownKey,
    yamlSyntax,
    invalidDependencies,
    invalidNeeds,
    invalidOnStop,
    neededJobLeftOut,
    needsCycle,
    unknownStage,
    changedValue,
    duplicatePipelines,
    fileEncoding,
    ignoredDocument,
    jobNeverRuns,
    latestImage,
    literalSecret,
    openProductionDeploy,
    overriddenKey,
    shellSyntax,
    artifactsNeverExpire,
    installWithoutCache,
    onlyExcept,
    repeatedScript,
];

;// CONCATENATED MODULE: ./build/engines/gitlab-ci/linter.js











const MAX_VARIANTS = 16;
const MAX_UNREAD_SHOWN = 5;
const isError = ({ severity, rule }) => (severity ?? rule.severity) === "error";
const keyOf = ({ rule, file, at }) => `${rule.name} ${at.start} ${file?.path}`;
/** Includes with different `rules` may never be taken together, so an error must also stand with one of them alone. */
function linter_problemsOf(built, settings) {
    const { pipeline } = built;
    const problems = (0,linter/* runRules */.x)(RULES, pipeline, settings);
    const { conditions } = pipeline;
    if (conditions.length < 2 || !problems.some(isError))
        return problems;
    const tried = conditions.slice(0, MAX_VARIANTS).map((each) => built.under(each));
    const confirmed = new Set(tried.flatMap((variant) => (0,linter/* runRules */.x)(RULES, variant, settings).map(keyOf)));
    const wasTried = new Set(tried.flatMap(({ files }) => files.map(({ file }) => file.path)));
    return problems.filter((problem) => !isError(problem) || confirmed.has(keyOf(problem)) || !wasTried.has(problem.file?.path ?? ""));
}
/** The top-level key that a problem is written under. */
function scopeOf({ file, at }) {
    const root = file && (0,documents/* readConfigFile */.R)(file).roots.findLast(({ start }) => start <= at.start);
    const pairs = root?.kind === "map" ? root.pairs : [];
    let [low, high] = [0, pairs.length - 1];
    while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (pairs[middle].key.start <= at.start)
            low = middle;
        else
            high = middle - 1;
    }
    return pairs[low]?.key.text;
}
function describeUnread({ pipelines }) {
    const names = [...new Set(pipelines.flatMap(({ pipeline }) => pipeline.unread))].map((name) => (0,words/* quote */.hD)((0,secrets/* redact */.E$)(name).replace(/\?.*/, "")));
    if (names.length === 0)
        return undefined;
    const more = names.length > MAX_UNREAD_SHOWN ? [`${names.length - MAX_UNREAD_SHOWN} more`] : [];
    return `${(0,words/* listOf */.c3)([...names.slice(0, MAX_UNREAD_SHOWN), ...more])} cannot be read offline, so jobs, stages, bases and references that may come from there were not checked`;
}
const outcomes = new WeakMap();
function checkProject(project, settings) {
    if (!outcomes.has(project))
        outcomes.set(project, new Map());
    const bySettings = outcomes.get(project);
    const key = JSON.stringify(settings);
    if (!bySettings.has(key)) {
        const problems = project.pipelines
            .flatMap((built) => linter_problemsOf(built, settings))
            .map((problem) => ({ ...problem, scope: scopeOf(problem) }));
        bySettings.set(key, { problems, secrets: project.pipelines.flatMap(({ pipeline }) => findSecrets(pipeline)) });
    }
    return { ...bySettings.get(key), unchecked: describeUnread(project) };
}
/** Whether a file that no pipeline of the repository uses is GitLab CI all the same. */
function looksLikeOurs(file) {
    if ((0,detect/* isComponentPath */.BV)(file.path) && (0,detect/* hasSpecHeader */.t)(file.text))
        return true;
    if (/gitlab[-_.]ci\.ya?ml$/i.test(file.path) && !/\{\{ |\{% /.test(file.text))
        return true;
    const marks = (0,detect/* hasGitlabName */.xZ)(file.path) ? ["script", "extends", "trigger"] : ["stage", "extends", "rules", "needs"];
    return (0,values/* entriesOf */.Mc)((0,documents/* readConfigFile */.R)(file).body).some(({ value }) => ((0,detect/* hasGitlabName */.xZ)(file.path) || (0,values/* get */.Jt)(value, "script")) && marks.some((key) => (0,values/* get */.Jt)(value, key)));
}
function checkPart(file, owner, { settings }) {
    const outcome = checkProject(owner, settings);
    const problems = outcome.problems.filter((problem) => problem.file?.path === file.path);
    return { ...outcome, problems, suppressions: (0,suppressions/* yamlSuppressions */.c)(file) };
}
const gitlabCiLinter = {
    rules: RULES,
    examplePath: model_owner/* PIPELINE_FILE */.m,
    check(file, context) {
        const { view, forced, settings } = context;
        const known = () => context.known().flatMap(({ path, kind }) => (kind === "gitlab-ci" ? [path] : []));
        const owner = (0,model_owner/* ownerOf */.b)(file.path, view, known);
        if (owner)
            return checkPart(file, owner, context);
        const isWhole = (0,detect/* isPipelinePath */.AB)(file.path) || (forced && !(0,detect/* isComponentPath */.BV)(file.path));
        if (!isWhole && !forced && !looksLikeOurs(file))
            return { problems: [], skipped: true };
        const project = (0,model_project/* readProject */.W)(file, view, !isWhole);
        const files = new Set(project.pipelines.flatMap(({ pipeline }) => pipeline.files.map((config) => config.file)));
        return {
            ...checkProject(project, settings),
            parts: [...project.paths],
            suppressions: [...files].flatMap(suppressions/* yamlSuppressions */.c),
        };
    },
};


/***/ }),

/***/ 4207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ parseLine),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   tJ: () => (/* binding */ shellsOf)
/* harmony export */ });
/* harmony import */ var _core_shell_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2814);
/* harmony import */ var _core_yaml_scalar_offsets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4723);
/* harmony import */ var _config_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2844);



/** The items of `before_script` and `script`, which run in one shell, and those of `after_script`, which has its own. */
function shellsOf({ config }) {
    return [
        ["before_script", "script"].flatMap((key) => (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, key))),
        (0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .flatten */ .Bq)((0,_config_values_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(config, "after_script")),
    ];
}
const linesOf = (job) => shellsOf(job)
    .flat()
    .filter((item) => item.kind === "string");
const parsed = new WeakMap();
/** One item of a script, with positions in its own file. Where an input changed the text, they cover the whole item. */
function parseLine(line) {
    if (!parsed.has(line)) {
        const offset = line.node && (0,_core_yaml_scalar_offsets_js__WEBPACK_IMPORTED_MODULE_1__/* .scalarOffsets */ .V)(line.file.text, line.node);
        parsed.set(line, (0,_core_shell_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseShell */ .a)(line.text, (start, end) => offset ? { start: offset(start), end: offset(Math.max(start, end - 1)) + 1 } : line.at));
    }
    return parsed.get(line);
}


/***/ })

};
