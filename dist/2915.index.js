export const id = 2915;
export const ids = [2915];
export const modules = {

/***/ 4229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HU: () => (/* binding */ LineMap),
  WH: () => (/* binding */ unifiedDiff)
});

// UNUSED EXPORTS: hunksBetween

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./build/core/text/line-diff.js

/** Past this many edits the stretch counts as rewritten, which keeps the diff's square law in bounds. */
const MAX_EDITS = 2000;
function hunksBetween(before, after) {
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head])
        head++;
    let tail = 0;
    while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const [from, to] = [before.slice(head, before.length - tail), after.slice(head, after.length - tail)];
    let [oldLine, newLine] = [head + 1, head + 1];
    const parts = diffArrays(from, to, { maxEditLength: MAX_EDITS });
    if (!parts)
        return [{ oldStart: oldLine, oldEnd: oldLine + from.length, newStart: newLine, newEnd: newLine + to.length }];
    const hunks = [];
    let open;
    for (const { added, removed, count } of parts) {
        if (!added && !removed)
            open = undefined;
        else if (!open)
            hunks.push((open = { oldStart: oldLine, oldEnd: oldLine, newStart: newLine, newEnd: newLine }));
        if (!added)
            oldLine += count;
        if (!removed)
            newLine += count;
        if (open)
            [open.oldEnd, open.newEnd] = [oldLine, newLine];
    }
    return hunks;
}
/** How the lines of a file's new text relate to those of its old one. */
class LineMap {
    hunks;
    constructor(hunks) {
        this.hunks = hunks;
    }
    static between(before, after) {
        return new LineMap(before === after ? [] : hunksBetween(before.split("\n"), after.split("\n")));
    }
    #lastHunkFrom(line) {
        let [low, high] = [0, this.hunks.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.hunks[middle].newStart <= line)
                low = middle + 1;
            else
                high = middle;
        }
        return this.hunks[low - 1];
    }
    /** The hunk that wrote a new line, if it was changed. */
    hunkAt(line) {
        const hunk = this.#lastHunkFrom(line);
        return hunk && line < hunk.newEnd ? hunk : undefined;
    }
    /** Where an unchanged line was. */
    oldLine(line) {
        const hunk = this.#lastHunkFrom(line);
        if (!hunk)
            return line;
        return line < hunk.newEnd ? undefined : line - hunk.newEnd + hunk.oldEnd;
    }
    /** Whether any of the new lines from `first` to `last` was changed, or lost a line between them. */
    touches(first, last) {
        const hunk = this.#lastHunkFrom(last);
        return hunk !== undefined && hunk.newEnd > first;
    }
}
const CONTEXT = 3;
/** A unified diff of texts as they were saved, which `git apply` takes. Empty when they are equal. */
function unifiedDiff(path, before, after) {
    const linesOf = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    const [from, to] = [linesOf(before), linesOf(after)];
    const groups = [];
    for (const hunk of hunksBetween(from, to)) {
        const last = groups.at(-1);
        if (last && hunk.oldStart - last.at(-1).oldEnd <= 2 * CONTEXT)
            last.push(hunk);
        else
            groups.push([hunk]);
    }
    const marked = (mark, lines, start, end) => lines
        .slice(start - 1, end - 1)
        .map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`))
        .join("");
    const extent = (start, end) => `${end === start ? start - 1 : start},${end - start}`;
    const bodies = groups.map((group) => {
        const [first, last] = [group[0], group.at(-1)];
        const lead = Math.min(CONTEXT, first.oldStart - 1);
        const trail = Math.min(CONTEXT, from.length + 1 - last.oldEnd);
        let body = `@@ -${extent(first.oldStart - lead, last.oldEnd + trail)} +${extent(first.newStart - lead, last.newEnd + trail)} @@\n`;
        let copied = first.oldStart - lead;
        for (const { oldStart, oldEnd, newStart, newEnd } of group) {
            body +=
                marked(" ", from, copied, oldStart) + marked("-", from, oldStart, oldEnd) + marked("+", to, newStart, newEnd);
            copied = oldEnd;
        }
        return body + marked(" ", from, copied, copied + trail);
    });
    return bodies.length === 0 ? "" : `--- a/${path}\n+++ b/${path}\n${bodies.join("")}`;
}


/***/ }),

/***/ 2915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase)
});

// EXTERNAL MODULE: ./build/core/text/line-diff.js + 2 modules
var line_diff = __webpack_require__(4229);
// EXTERNAL MODULE: ./build/core/lint/finding.js
var finding = __webpack_require__(7671);
;// CONCATENATED MODULE: ./build/core/lint/compare.js


/** More candidates than this on one rewritten stretch are not compared word by word. */
const MAX_EDIT_CANDIDATES = 50;
const wordsOf = (text) => new Set(text.split(" "));
const within = (a, b) => [...a].every((word) => b.has(word));
/** The same text with words added or taken away, as when a package joins a faulty install. */
function isEditOf(now, then) {
    const [a, b] = [wordsOf(now.identity), wordsOf(then.identity)];
    return now.finding.message === then.finding.message ? within(a, b) || within(b, a) : a.size > 1 && within(a, b);
}
class Matcher {
    unmatched;
    gone;
    constructor(head, base) {
        this.unmatched = new Set(head);
        this.gone = new Set(base);
    }
    /** Pairs findings of one rule whose keys are equal, one to one. A finding that grew graver is not the old one. */
    pair(headKey, baseKey, fits = () => true) {
        if (this.unmatched.size === 0)
            return;
        const waiting = new Map();
        for (const then of [...this.gone].reverse()) {
            const key = baseKey(then)?.concat(then.finding.rule).join("\0");
            if (key !== undefined && !waiting.get(key)?.push(then))
                waiting.set(key, [then]);
        }
        for (const now of this.unmatched) {
            const candidates = waiting.get(headKey(now)?.concat(now.finding.rule).join("\0") ?? "") ?? [];
            for (let at = candidates.length - 1; at >= Math.max(0, candidates.length - MAX_EDIT_CANDIDATES); at--) {
                const then = candidates[at];
                if (!(0,finding/* isAtLeast */.du)(then.finding.severity, now.finding.severity) || !fits(now, then))
                    continue;
                candidates.splice(at, 1);
                this.unmatched.delete(now);
                this.gone.delete(then);
                break;
            }
        }
    }
}
const isUnchecked = ({ rule }) => rule.meansUnchecked === true;
/** Sets `isNew` on the head's findings, and returns the base's findings that are gone. */
function markNew(head, base, history) {
    const lineMaps = new Map();
    const linesOf = ({ file }) => {
        if (!lineMaps.has(file.path))
            lineMaps.set(file.path, line_diff/* LineMap */.HU.between(history.formerText(file.path) ?? "", file.text));
        return lineMaps.get(file.path);
    };
    const formerPath = (now) => history.formerPath(now.file.path);
    const matcher = new Matcher(head, base);
    const pairBy = (describe, onSameLine) => matcher.pair((now) => [formerPath(now), onSameLine && linesOf(now).oldLine(now.finding.line), ...describe(now)], (then) => [then.file.path, onSameLine && then.finding.line, ...describe(then)]);
    // Untouched lines claim their findings first, so that among identical ones it is the added line that is new.
    pairBy(({ identity, finding }) => [identity, finding.message], true);
    pairBy(({ identity }) => [identity], true);
    pairBy(({ identity, scope, finding }) => [identity, scope, finding.message], false);
    pairBy(({ identity, scope }) => [identity, scope], false);
    // Its stage or job was renamed, or its text edited, where it stood.
    matcher.pair((now) => [formerPath(now)], (then) => [then.file.path], (now, then) => {
        const { line } = now.finding;
        const hunk = linesOf(now).hunkAt(line);
        const stayed = hunk
            ? then.finding.line < hunk.oldEnd && then.finding.endLine >= hunk.oldStart
            : then.finding.line === linesOf(now).oldLine(line);
        return stayed && (now.identity === then.identity || isEditOf(now, then));
    });
    // It moved to another file of the same pipeline, or with a rename that git did not see.
    const moved = ({ identity, scope, finding }) => [identity, scope, finding.message];
    matcher.pair(moved, moved, (now, then) => then.file.path === formerPath(now)
        ? false
        : history.formerPath(now.origin.file.path) === then.origin.file.path ||
            (formerPath(now) === undefined && history.isGone(then.file.path) && now.file.text === then.file.text));
    const blindInBase = new Set(base.filter(isUnchecked).flatMap(({ file, origin }) => [file.path, origin.file.path]));
    const blindInHead = new Set(head.filter(isUnchecked).flatMap(({ file, origin }) => [file.path, origin.file.path]));
    for (const now of head) {
        const { finding } = now;
        finding.isNew = matcher.unmatched.has(now);
        if (isUnchecked(now))
            finding.isNew ||= history.isChanged(finding.path);
        else if (finding.isNew &&
            [now.file, now.origin.file].some(({ path }) => blindInBase.has(history.formerPath(path) ?? ""))) {
            finding.isNew = linesOf(now).touches(finding.line, finding.endLine);
        }
    }
    // What the head hides behind a parse error was not mended.
    const hidden = new Set([...blindInHead].map((path) => history.formerPath(path)));
    return [...matcher.gone]
        .filter(({ file, origin }) => !hidden.has(file.path) && !hidden.has(origin.file.path))
        .map(({ finding }) => finding);
}

// EXTERNAL MODULE: ./build/engines/linters.js + 1 modules
var linters = __webpack_require__(1071);
// EXTERNAL MODULE: ./build/repo/discover.js
var discover = __webpack_require__(3682);
// EXTERNAL MODULE: ./build/tasks/check/run-linters.js
var run_linters = __webpack_require__(737);
// EXTERNAL MODULE: ./build/tasks/check/snapshot.js
var check_snapshot = __webpack_require__(9096);
;// CONCATENATED MODULE: ./build/tasks/check/against-base.js





/** The base's files that this run is about: those that the head shares, and those that the change edited, moved or deleted. */
function baseTargets(head, base) {
    const differing = base.differing().filter((path) => linters/* LINTERS */.e.some(({ detector }) => detector.byPath(path)));
    base.preload(differing);
    const targets = new Map(differing.map((path) => [path, head.selection.target(base, path)]));
    for (const target of head.targets) {
        const path = base.formerPath(target.path);
        if (path === undefined || target.skipped)
            continue;
        const isSame = target.forced || !base.isChanged(target.path);
        targets.set(path, isSame ? { ...target, path } : (0,discover/* classify */.L)(base, path, linters/* LINTERS */.e));
    }
    return [...targets.values()].filter((target) => target !== undefined).filter((target) => !target.skipped);
}
/** Checks the base, marks the head's findings as new or old, and returns the findings that the change ended. */
async function compareWithBase(head, located, base) {
    const renamedTo = new Map([...base.added].map((path) => [base.formerPath(path), path]));
    const settingsFor = (path) => head.settingsFor(renamedTo.get(path) ?? path);
    const unchanged = (path) => base.added.has(path) || base.isChanged(path) ? null : head.snapshot.known().get(path);
    const snapshot = new check_snapshot/* Snapshot */.F(base, head.ignores, unchanged);
    const headRuns = new Map(head.allRuns.map((run) => [run.target.path, run]));
    const runs = [];
    for (const target of baseTargets(head, base)) {
        const same = headRuns.get(target.path);
        if (same?.dependencies.every((holds) => holds(base, snapshot)))
            runs.push(same);
        else
            runs.push((0,run_linters/* runLinter */.oh)(await (0,run_linters/* linterFor */.O$)(target.kind), target, snapshot, settingsFor(target.path)));
    }
    const former = (0,run_linters/* findingsOf */.WX)((0,run_linters/* withoutParts */.TK)(runs), settingsFor).located.filter(({ file }) => !head.ignores(file.path));
    return markNew(located, former, base);
}


/***/ })

};
