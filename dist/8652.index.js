export const id = 8652;
export const ids = [8652];
export const modules = {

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

/***/ 8111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ buildGraph)
/* harmony export */ });
/** @param newestFirst As git lists a range. */
function buildGraph(newestFirst) {
    // A parent is nearly always the next commit, so only the others are indexed.
    const isNext = (id, index) => newestFirst[index + 1]?.id === id;
    const indexOf = new Map();
    newestFirst.forEach(({ parents }, index) => {
        for (const id of parents)
            if (!isNext(id, index))
                indexOf.set(id, undefined);
    });
    newestFirst.forEach(({ id }, index) => indexOf.has(id) && indexOf.set(id, index));
    const commits = [];
    const mergeOf = new Map();
    const isSeen = new Uint8Array(newestFirst.length);
    const parentsWalked = new Uint32Array(newestFirst.length);
    // First parents are walked to the end first, so a merge gets only what the main line did not have.
    const stack = [];
    const step = (index) => {
        const commit = newestFirst[index];
        const position = parentsWalked[index]++;
        if (position === commit.parents.length)
            return void commits.push(newestFirst[stack.pop()]);
        const id = commit.parents[position];
        const parent = isNext(id, index) ? index + 1 : indexOf.get(id);
        if (parent === undefined || isSeen[parent])
            return;
        const merge = position > 0 ? commit : mergeOf.get(commit);
        if (merge)
            mergeOf.set(newestFirst[parent], merge);
        isSeen[parent] = 1;
        stack.push(parent);
    };
    for (let tip = 0; tip < newestFirst.length; tip++) {
        if (!isSeen[tip])
            stack.push(tip);
        isSeen[tip] = 1;
        while (stack.length > 0)
            step(stack.at(-1));
    }
    return { commits, mergeOf };
}


/***/ }),

/***/ 7777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ entriesFromHistory),
  k: () => (/* binding */ readCommit)
});

// EXTERNAL MODULE: ./build/engines/release-notes/entry.js
var release_notes_entry = __webpack_require__(7414);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/guess.js
var guess = __webpack_require__(1450);
// EXTERNAL MODULE: ./build/engines/release-notes/subject.js
var subject = __webpack_require__(706);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/classify.js
var classify = __webpack_require__(6985);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/dependencies.js
var dependencies = __webpack_require__(9362);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/footers.js
var commits_footers = __webpack_require__(1043);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/message.js
var message = __webpack_require__(2968);
;// CONCATENATED MODULE: ./build/engines/release-notes/commits/unit.js







const isDeclared = (entry) => entry.type !== undefined && !entry.isGuess;
/** The typed bullets of a squashed body. A breaking footer goes with the bullet above it. */
function bulletEntries(commit, maps) {
    if (commit.bullets.length === 0 || (0,dependencies/* isDependencyBot */.zt)(commit.author))
        return [];
    return commit.bullets.flatMap(({ title, footers }) => {
        const { text } = (0,subject/* splitReferences */.fT)(title);
        const own = { ...commits_footers/* NO_FOOTERS */.jf, breaking: footers.breaking };
        const entry = (0,classify/* classify */.L)({ title: text, source: title, footers: own, labels: [], author: commit.author }, maps)[0];
        const isNoise = !isDeclared(entry) || entry.isMaintenance || guess/* WORK_IN_PROGRESS */.ak.test(entry.note);
        return isNoise && entry.section !== "breaking" ? [] : [entry];
    });
}
function withBullets(entries, bullets, footers) {
    const own = entries[0];
    for (const bullet of bullets) {
        bullet.hasUpgradeNote = own.hasUpgradeNote;
        const isSame = (0,release_notes_entry/* wordingOf */.O3)(bullet) === (0,release_notes_entry/* wordingOf */.O3)(own);
        if (isSame && (bullet.section === "breaking" || own.isGuess))
            Object.assign(own, { section: bullet.section, isGuess: false });
        if (isSame)
            (0,release_notes_entry/* absorb */.eE)(own, bullet, "Repeats the subject.");
        else if (bullet.section === "breaking")
            continue;
        else if (footers.releaseNote !== undefined || !(0,release_notes_entry/* isListed */.yy)(own) || own.type === "revert") {
            (0,release_notes_entry/* fold */.AU)(bullet, "Covered by its commit's entry.");
        }
    }
    return [...entries, ...bullets];
}
function entriesOf(commit, maps, pullRequest, referenceMark = "#") {
    const source = commit.subject || "(no message)";
    const bullets = bulletEntries(commit, maps);
    const own = bullets.some((bullet) => bullet.details) ? { ...commit.footers, breaking: undefined } : commit.footers;
    const footers = pullRequest ? (0,commits_footers/* mergeFooters */.NK)((0,commits_footers/* parseFooters */.kN)(pullRequest.body), own) : own;
    const author = pullRequest?.author && (0,dependencies/* isDependencyBot */.zt)(pullRequest.author) ? pullRequest.author : commit.author;
    const read = (title) => (0,classify/* classify */.L)({ title, source, footers, labels: pullRequest?.labels ?? [], author }, maps);
    let entries = read(commit.title || source);
    const title = pullRequest && (0,subject/* splitReferences */.fT)((0,message/* tidySubject */.D)(pullRequest.title)).text;
    if (title) {
        // A title can be mended after the merge, so it wins, unless only the commit says what kind of change it is.
        const titled = read(title);
        const losesBreak = entries[0].section === "breaking" && titled[0].section !== "breaking";
        if (!losesBreak && (isDeclared(titled[0]) || !isDeclared(entries[0])))
            entries = titled;
    }
    else if (!commit.title && footers.releaseNote === undefined && footers.breaking === undefined) {
        Object.assign(entries[0], { section: "other", isGuess: false, isMaintenance: true });
        (0,release_notes_entry/* hide */.jD)(entries[0], commit.subject ? "A merge: its commits speak for it." : "The commit has no message.");
    }
    if (bullets.length > 0)
        entries = withBullets(entries, bullets, footers);
    const references = pullRequest ? [referenceMark + pullRequest.number] : commit.references;
    for (const entry of entries) {
        entry.references = references;
        entry.commit = commit.id;
        entry.author = commit.author;
        entry.login = pullRequest?.author;
    }
    return entries;
}

;// CONCATENATED MODULE: ./build/engines/release-notes/commits/branch.js



const INTEGRATION = /^(?:(?:sync|merge|promote|deploy) )?(?:dev|develop|development|staging|main|master|next|release)(?: (?:(?:in)?to|with|->) \S+)?$/i;
/** Folds a pull request's commits into its title, but for those that declare a change of their own. */
function foldBranch(lead, members) {
    const title = lead[0];
    const entries = members.map((member) => member[0]);
    const name = title.references[0] ?? "its merge";
    const isOwnRequest = (entry) => entry.references.some((reference) => reference !== name);
    const own = entries.filter(release_notes_entry/* isListed */.yy);
    // A release or integration branch has no title that could stand for its contents.
    const isCarrier = guess/* RELEASE_STAMP */.Wn.test(title.note) || INTEGRATION.test(title.note) || own.some(isOwnRequest);
    if (isCarrier && !title.isSteered) {
        if (title.isGuess && (0,release_notes_entry/* isListed */.yy)(title))
            (0,release_notes_entry/* fold */.AU)(title, "Its commits and pull requests are listed instead.");
        return;
    }
    for (const entry of own) {
        const isSame = (0,release_notes_entry/* wordingOf */.O3)(entry) === (0,release_notes_entry/* wordingOf */.O3)(title) ||
            (own.length === 1 && isDeclared(title) && entry.section === title.section);
        entry.hasUpgradeNote ||= title.hasUpgradeNote;
        title.hasUpgradeNote ||= entry.hasUpgradeNote;
        if (isSame && (0,release_notes_entry/* isListed */.yy)(title) && !entry.isSteered) {
            if (entry.section === "breaking" || (title.isGuess && isDeclared(entry))) {
                Object.assign(title, { section: entry.section, isMaintenance: entry.isMaintenance, isGuess: entry.isGuess });
            }
            (0,release_notes_entry/* absorb */.eE)(title, entry, `Part of ${name}.`);
        }
        else if (entry.section === "breaking" || entry.isSteered) {
            entry.references = title.references;
        }
        else {
            const isNews = isDeclared(entry) && !entry.isMaintenance && !guess/* WORK_IN_PROGRESS */.ak.test(entry.note);
            if (isNews && !title.isSteered && (0,release_notes_entry/* isListed */.yy)(title))
                entry.references = title.references;
            else
                (0,release_notes_entry/* fold */.AU)(entry, `Part of ${name}.`);
        }
    }
    const isSpokenFor = !title.isSteered && entries.every((entry) => entry.isSteered);
    if (isSpokenFor && (0,release_notes_entry/* isListed */.yy)(title) && title.section !== "breaking")
        (0,release_notes_entry/* fold */.AU)(title, "Its commits have release notes of their own.");
}

// EXTERNAL MODULE: ./build/engines/release-notes/commits/cancel.js
var cancel = __webpack_require__(2401);
;// CONCATENATED MODULE: ./build/engines/release-notes/commits/index.js






/** Parses a commit and works out its entries, so that this can be done while the rest are still being read. */
function readCommit(commit, maps) {
    const parsed = (0,message/* parseCommit */.L)(commit);
    parsed.entries = entriesOf(parsed, maps);
    return parsed;
}
/** The commits that do not belong in the notes at all, each with its reason. */
function exclusions({ graph, shipped, within }) {
    const released = new Set(shipped ? (0,cancel/* findShipped */.ZG)(graph.commits, shipped) : []);
    const excluded = (0,cancel/* cancelReverts */.OT)(graph, released);
    for (const commit of released)
        excluded.set(commit, `Already released in ${shipped.tag}.`);
    for (const commit of within ? graph.commits : []) {
        const isOutside = commit.parents.length < 2 && !within.commits.has(commit.id);
        if (isOutside)
            excluded.set(commit, `Does not touch ${within.path}.`);
    }
    // A merge goes when everything that it brought has gone.
    const verdicts = new Map();
    for (const commit of graph.commits) {
        const verdict = verdicts.get(commit);
        if (verdict && !excluded.has(commit))
            excluded.set(commit, verdict);
        const merge = graph.mergeOf.get(commit);
        const isEmptyMerge = commit.parents.length > 1 && !verdicts.has(commit);
        if (!merge || isEmptyMerge)
            continue;
        if (!verdicts.has(merge) || verdicts.get(merge))
            verdicts.set(merge, excluded.get(commit));
    }
    return excluded;
}
/** At least one entry for every commit, oldest first. */
function entriesFromHistory(history) {
    const { graph, maps, pullRequests, referenceMark } = history;
    const excluded = exclusions(history);
    const sizes = new Map();
    for (const { number } of pullRequests?.values() ?? [])
        sizes.set(number, (sizes.get(number) ?? 0) + 1);
    const units = [];
    const leadOfRequest = new Map();
    const leadOfMerge = new Map();
    const branches = new Map();
    // Newest first, so that a merge is met before what it brought.
    for (const commit of graph.commits.toReversed()) {
        const reason = excluded.get(commit);
        const request = reason ? undefined : pullRequests?.get(commit.id);
        const isMerge = commit.parents.length > 1;
        if (request && !isMerge && sizes.get(request.number) > 1 && !leadOfRequest.has(request.number)) {
            // A rebased pull request has no commit of its own to carry its title.
            const titleOnly = { ...commit, subject: request.title, title: undefined, footers: commits_footers/* NO_FOOTERS */.jf, bullets: [] };
            units.push(entriesOf(titleOnly, maps, request, referenceMark));
            leadOfRequest.set(request.number, units.at(-1));
        }
        const requestLead = leadOfRequest.get(request?.number);
        const lead = requestLead ?? leadOfMerge.get(graph.mergeOf.get(commit));
        const unit = request && !requestLead
            ? entriesOf(commit, maps, request, referenceMark)
            : (commit.entries ?? entriesOf(commit, maps));
        units.push(unit);
        if (reason)
            for (const entry of unit)
                (0,release_notes_entry/* hide */.jD)(entry, reason);
        else if (lead && !branches.get(lead)?.push(unit))
            branches.set(lead, [unit]);
        if (request && !requestLead)
            leadOfRequest.set(request.number, unit);
        if (isMerge)
            leadOfMerge.set(commit, !reason && (commit.title || (request && !requestLead)) ? unit : lead);
    }
    for (const [lead, members] of branches)
        foldBranch(lead, members);
    const entries = [];
    for (const unit of units.reverse())
        for (const entry of unit)
            entries.push(entry);
    return entries;
}


/***/ }),

/***/ 2968:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ tidySubject),
/* harmony export */   L: () => (/* binding */ parseCommit)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(706);
/* harmony import */ var _footers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1043);




const LONGEST_SUBJECT = 2000;
const NONE = [];
/** Merge subjects of GitHub, Bitbucket, Gitea and Azure. Without a `title`, the body's first line has it. */
const PULL_REQUEST_MERGES = [
    /^Merge pull request #(?<number>\d+) (?:from|in) /,
    /^Merged in \S+ \(pull request #(?<number>\d+)\)/,
    /^Merge pull request '(?<title>.+)' \(#(?<number>\d+)\) from /,
    /^Merged? (?:PR|pull request) #?(?<number>\d+): (?<title>.+)/,
];
const BARE_MERGE = /^Merged? (?:(?:remote[- ]tracking |remote )?branch(?:es)? |tag |commit |\S+ (?:in)?to \S+$)/i;
const MERGE_REQUEST = /^See merge request \S*(?:!|\/merge_requests\/)(\d+)/m;
const BULLET = /^(?:[*-] |(?<=\n\n)(?=(?:feat|fix|perf)\b))(.{0,20}?\b[a-z]{2,20}(?:\([^()\n]{0,80}\))?!?: .+)/gm;
function tidySubject(line) {
    const even = / {2}|[^ -~]/.test(line) ? line.replace(/\s+/g, " ") : line;
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTokens */ .N_)(even.trim()), LONGEST_SUBJECT);
}
function titleOf(subject, body, isMerge) {
    if (!subject.startsWith("Merge")) {
        const named = (0,_subject_js__WEBPACK_IMPORTED_MODULE_1__/* .splitReferences */ .fT)(subject);
        const number = body.includes("See merge request") ? MERGE_REQUEST.exec(body)?.[1] : undefined;
        return number ? { text: named.text, references: [`!${number}`] } : named;
    }
    const firstLine = tidySubject(body.trimStart().split("\n", 1)[0]);
    const bodyTitle = /^(?:$|See merge request |Closes #)/.test(firstLine) ? undefined : (0,_subject_js__WEBPACK_IMPORTED_MODULE_1__/* .splitReferences */ .fT)(firstLine).text;
    for (const pattern of PULL_REQUEST_MERGES) {
        const groups = pattern.exec(subject)?.groups;
        if (groups)
            return { text: groups.title ?? bodyTitle, references: [`#${groups.number}`] };
    }
    const number = MERGE_REQUEST.exec(body)?.[1];
    if (number)
        return { text: bodyTitle, references: [`!${number}`] };
    const named = (0,_subject_js__WEBPACK_IMPORTED_MODULE_1__/* .splitReferences */ .fT)(subject);
    const isBare = BARE_MERGE.test(named.text) || (isMerge && named.references.length === 0);
    return isBare ? { text: undefined, references: [] } : named;
}
function captures(body, hint, pattern) {
    return body.includes(hint) ? [...body.matchAll(pattern)].map((match) => match.slice(1).find(Boolean)) : NONE;
}
function splitBody(body) {
    if (body.search(BULLET) < 0)
        return { footers: (0,_footers_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFooters */ .kN)(body), bullets: NONE };
    const starts = [...body.matchAll(BULLET)];
    const bullets = starts.map((match, index) => ({
        title: tidySubject(match[1]),
        footers: (0,_footers_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFooters */ .kN)(body.slice(match.index + match[0].length, starts[index + 1]?.index)),
    }));
    return { footers: (0,_footers_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFooters */ .kN)(body), bullets };
}
function parseCommit(commit) {
    const { id, parents, author, authoredAt } = commit;
    const subject = tidySubject(commit.subject);
    const body = commit.body.includes("\r") ? commit.body.replaceAll("\r\n", "\n") : commit.body;
    const { text: title, references } = titleOf(subject, body, parents.length > 1);
    const { footers, bullets } = body.length > 2 ? splitBody(body) : { footers: _footers_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_FOOTERS */ .jf, bullets: NONE };
    return {
        id,
        parents,
        author,
        authoredAt,
        subject,
        title,
        references,
        footers,
        bullets,
        reverts: captures(body, "verts ", /^(?:This reverts (?:commit\s+([\da-f]{7,64})\b|merge request (!\d+))|Reverts [\w./-]{0,200}(#\d+))/gm),
        pickedFrom: captures(body, "ked from ", /cherry[ -]picked from commit ([\da-f]{40,64})/g),
        entries: undefined,
    };
}


/***/ }),

/***/ 6192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Gg: () => (/* binding */ commitsWithTwins),
/* harmony export */   W8: () => (/* binding */ commitDate),
/* harmony export */   aS: () => (/* binding */ commitsTouching),
/* harmony export */   b7: () => (/* binding */ filesChangedBy),
/* harmony export */   zy: () => (/* binding */ isCutShort)
/* harmony export */ });
const revisions = ({ base, head }) => (base ? [head, `^${base}`] : [head]);
const linesOf = (output) => (output ? output.split("\n") : []);
const LINE_FEED = 10;
/** Each field is decoded by itself: a slice of a string would keep the whole message in memory. */
function parseRecord(bytes, start, end) {
    const timeEnd = bytes.indexOf(32, start);
    const idEnd = bytes.indexOf(32, timeEnd + 1);
    const parentsEnd = bytes.indexOf(LINE_FEED, idEnd);
    const authorEnd = bytes.indexOf(LINE_FEED, parentsEnd + 1);
    let subjectStart = authorEnd + 1;
    while (subjectStart < end && bytes[subjectStart] <= 32)
        subjectStart++;
    const lineEnd = bytes.indexOf(LINE_FEED, subjectStart);
    const subjectEnd = lineEnd < 0 || lineEnd > end ? end : lineEnd;
    const parents = bytes.toString("latin1", idEnd + 1, parentsEnd);
    return {
        id: bytes.toString("latin1", timeEnd + 1, idEnd),
        parents: parents.includes(" ") ? parents.split(" ") : parents ? [parents] : [],
        author: bytes.toString("utf8", parentsEnd + 1, authorEnd),
        authoredAt: Number(bytes.toString("latin1", start, timeEnd)),
        subject: bytes.toString("utf8", subjectStart, subjectEnd),
        body: bytes.toString("utf8", subjectEnd, end),
    };
}
/** Newest first. `digest` runs while git is still walking, so that the two share the time. */
async function readCommits(git, range, digest) {
    const since = range.since === undefined ? [] : [`--max-age=${range.since}`];
    const args = ["log", "-z", "--no-notes", "--format=%at %H %P%n%aN%n%B", ...since, ...revisions(range), "--"];
    const commits = [];
    const pending = [];
    // Into a pipe, git would otherwise flush after every commit.
    for await (const chunk of git.stream(args, { env: { GIT_FLUSH: "0" } })) {
        let start = 0;
        for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
            const joined = pending.length > 0 ? Buffer.concat([...pending.splice(0), chunk.subarray(0, end)]) : undefined;
            commits.push(digest(joined ? parseRecord(joined, 0, joined.length) : parseRecord(chunk, start, end)));
            start = end + 1;
        }
        if (start < chunk.length)
            pending.push(chunk.subarray(start));
    }
    return commits;
}
/** The commits of the range, merges aside, that change something under `path`. */
function commitsTouching(git, range, path) {
    return new Set(linesOf(git.run(["rev-list", "--full-history", "--no-merges", ...revisions(range), "--", path])));
}
/** The commits of the range whose patch is also on the base's side. Best effort: a partial clone may lack the files. */
function commitsWithTwins(git, base, head) {
    // The pathspec leaves out empty commits, which would all be each other's twins.
    const args = ["--cherry-mark", "--right-only", "--no-merges", "--full-history", `${base}...${head}`, "--", ":/"];
    const marked = git.ask(["rev-list", ...args], { env: { GIT_LITERAL_PATHSPECS: "0" }, timeoutMs: 30_000 });
    return new Set(linesOf(marked).flatMap((line) => (line.startsWith("=") ? [line.slice(1)] : [])));
}
/** Whether a clone that is shallow hides part of the range. Its edge shows as commits that seem to have no parents. */
function isCutShort(git, range, commits) {
    const roots = commits.filter((commit) => commit.parents.length === 0);
    if (roots.length === 0)
        return false;
    // A true root in a range with a base means that the base's own history is cut, so the range holds too much.
    return (range.base !== undefined || roots.some(({ id }) => /^tree \w+\nparent /.test(git.run(["cat-file", "commit", id]))));
}
/** The files that each of some commits changes. Best effort: a partial clone may lack the trees. */
function filesChangedBy(git, commits) {
    const files = new Map();
    if (commits.length === 0)
        return files;
    const args = ["diff-tree", "--stdin", "-r", "-z", "--name-only", "--no-renames"];
    const output = git.ask(args, { input: `${commits.join("\n")}\n`, timeoutMs: 10_000 }) ?? "";
    const wanted = new Set(commits);
    let current = [];
    for (const field of output.split("\0")) {
        if (wanted.has(field))
            files.set(field, (current = []));
        else if (field !== "")
            current.push(field);
    }
    return files;
}
function commitDate(git, commit) {
    return git.run(["log", "-1", "--no-notes", "--format=%cI", commit, "--"]);
}


/***/ }),

/***/ 5161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ readTags),
/* harmony export */   ib: () => (/* binding */ tagMessage),
/* harmony export */   r4: () => (/* binding */ tagsReachableFrom)
/* harmony export */ });
const FIELDS = ["refname:strip=2", "creatordate:iso-strict", "objecttype", "objectname", "*objecttype", "*objectname"];
/** Every tag that leads to a commit. */
function readTags(git) {
    const format = FIELDS.map((field) => `%(${field})`).join(" ");
    const lines = git.run(["for-each-ref", `--format=${format}`, "refs/tags"]).split("\n");
    return lines.flatMap((line) => {
        const [name = "", date = "", type, id, innerType, innerId] = line.split(" ");
        const nested = innerType === "tag" ? git.commitOf(`refs/tags/${name}`) : undefined;
        const commit = type === "commit" ? id : innerType === "commit" ? innerId : nested;
        return commit ? [{ name, commit, date }] : [];
    });
}
function tagsReachableFrom(git, commit) {
    const names = git.run(["for-each-ref", `--merged=${commit}`, "--format=%(refname:strip=2)", "refs/tags"]);
    return new Set(names.split("\n"));
}
/** An annotated tag's message without its signature; empty for a lightweight tag. */
function tagMessage(git, name) {
    const object = git.ask(["cat-file", "tag", `refs/tags/${name}`]) ?? "";
    const start = object.indexOf("\n\n");
    if (start < 0)
        return "";
    return object
        .slice(start)
        .split(/^-----BEGIN (?:PGP SIGNATURE|SSH SIGNATURE|SIGNED MESSAGE)-----$/m)[0]
        .trim();
}


/***/ }),

/***/ 8652:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ changeReadiness)
});

// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/entry.js
var entry = __webpack_require__(7414);
// EXTERNAL MODULE: ./build/engines/release-notes/prepare.js
var prepare = __webpack_require__(2849);
// EXTERNAL MODULE: ./build/engines/release-notes/render/entries.js
var render_entries = __webpack_require__(5927);
// EXTERNAL MODULE: ./build/engines/release-notes/review/content.js
var content = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/engines/release-notes/review/gate.js
var gate = __webpack_require__(2448);
// EXTERNAL MODULE: ./build/engines/release-notes/version.js
var version = __webpack_require__(7374);
;// CONCATENATED MODULE: ./build/engines/release-notes/change.js







const PREVIEW_ENTRIES = 20;
/** Reviews one pull request for the release that it will be part of. */
function reviewChange(material) {
    const { options, links, lastVersion, isCutShort, operational } = material;
    const { audience, "keep-references": keepReferences } = options;
    const entries = (0,prepare/* selectFor */.GK)(audience, material.entries);
    if (!keepReferences)
        (0,prepare/* dropReferences */.kC)(entries);
    (0,entry/* collapseDuplicates */.kt)(entries);
    const listed = entries.filter(entry/* isListed */.yy);
    const demanded = (0,prepare/* bumpDemandedBy */.uh)(entries);
    const bump = lastVersion ? (0,version/* bumpFor */.W)(lastVersion, demanded) : demanded;
    const next = lastVersion && bump !== "none" ? (0,version/* nextVersion */.yU)(lastVersion, demanded) : undefined;
    const adds = listed.length > 0 ? `Adds ${(0,words/* count */.U9)(listed.length, "entry", "entries")} to` : "Adds nothing to";
    const implies = bump === "none" ? "" : `, and implies a ${bump} bump${next ? ` to ${next}` : ""}`;
    const hasUpgradeNote = listed.some((entry) => entry.section === "upgrade");
    const gates = [
        (0,gate/* ready */.Gc)("release-notes", `${adds} the next release's notes${implies}.`),
        ...(0,content/* breakingGates */.yc)(entries, "in an `Upgrade:` line of the description or of a commit"),
        (0,content/* securityGate */.Ky)(entries),
        // The author has answered once there is an upgrade note, so a team can gate on reviews.
        ...(0,content/* operationalGates */.z9)(operational).map((gate) => (hasUpgradeNote ? { ...gate, status: "ready" } : gate)),
    ];
    if (isCutShort) {
        const evidence = "A shallow clone hides some commits of this change, so entries may be missing.";
        gates.push((0,gate/* review */.NQ)("history", evidence, "Fetch the branch's whole history."));
    }
    const wording = {
        audience,
        style: "github",
        voice: (0,prepare/* voiceOf */.sZ)(options),
        keepReferences,
        emptySections: false,
        links,
    };
    const blocks = (0,render_entries/* sectionBlocks */.q)(entries, wording, { heading: (title) => `**${title}**`, limit: PREVIEW_ENTRIES });
    return { gates, preview: blocks.join("\n\n"), bump, nextVersion: next };
}

// EXTERNAL MODULE: ./build/engines/release-notes/commits/graph.js
var graph = __webpack_require__(8111);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/index.js + 2 modules
var release_notes_commits = __webpack_require__(7777);
// EXTERNAL MODULE: ./build/engines/release-notes/commits/message.js
var message = __webpack_require__(2968);
// EXTERNAL MODULE: ./build/engines/release-notes/links.js
var release_notes_links = __webpack_require__(8899);
// EXTERNAL MODULE: ./build/repo/history/log.js
var log = __webpack_require__(6192);
// EXTERNAL MODULE: ./build/tasks/release-notes/extras.js + 1 modules
var extras = __webpack_require__(6999);
// EXTERNAL MODULE: ./build/tasks/release-notes/options.js
var release_notes_options = __webpack_require__(3317);
// EXTERNAL MODULE: ./build/tasks/release-notes/range.js
var range = __webpack_require__(6642);
;// CONCATENATED MODULE: ./build/tasks/release-notes/change.js









/** What a pull request will add to the next release. It needs no tags, and no history before `base`. */
async function changeReadiness(request) {
    const { git, base, head, pullRequest, flavour } = request;
    const { options, maps } = (0,release_notes_options/* resolveNotesOptions */.y)({}, request.settings);
    const links = release_notes_links/* Links */.q.parse(options["repository-url"] ?? request.repositoryUrl ?? "", flavour);
    const found = await (0,log/* readCommits */.Fe)(git, { base, head }, message/* parseCommit */.L);
    // The edge of a shallow clone, met from the side, may be the base's own past and not this change's.
    const commits = found.filter((commit) => commit.parents.length > 0 || commit.id === head);
    // The change is read as the merge that it will become.
    const merge = (0,message/* parseCommit */.L)({ id: "", parents: [base, head], author: "", authoredAt: 0, subject: "", body: "" });
    const entries = (0,release_notes_commits/* entriesFromHistory */.x)({
        graph: (0,graph/* buildGraph */.Z)(pullRequest ? [merge, ...commits] : commits),
        maps,
        pullRequests: pullRequest && new Map([[merge.id, pullRequest]]),
        referenceMark: (links?.flavour ?? flavour) === "gitlab" ? "!" : "#",
    });
    (0,extras/* checkGuesses */.SQ)(git, entries);
    return reviewChange({
        options,
        entries,
        links,
        lastVersion: (0,range/* lastVersionAt */.y)(git, base, options),
        isCutShort: git.isShallow() && (0,log/* isCutShort */.zy)(git, { base, head }, found),
        operational: (await request.reviewEnds?.(base, head)) ?? [],
    });
}


/***/ }),

/***/ 6999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SQ: () => (/* binding */ checkGuesses),
  ah: () => (/* binding */ contributorsOf),
  Ag: () => (/* binding */ lookUpPullRequests)
});

// EXTERNAL MODULE: ./build/core/errors.js
var errors = __webpack_require__(2807);
// EXTERNAL MODULE: ./build/core/text/secrets.js
var secrets = __webpack_require__(9165);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/entry.js
var release_notes_entry = __webpack_require__(7414);
;// CONCATENATED MODULE: ./build/engines/release-notes/commits/files.js

const TESTS = /(?:^|\/)(?:tests?|__tests__|__snapshots__|testdata|e2e|integrations?(?=\/.*\.test\.))\/|[._-](?:test|spec|bench)\.\w+$|(?:^|\/)test_\w+\.py$|\.snap$/;
const TOOLING = /^\.(?:github|gitlab|circleci|vscode|husky|devcontainer)\/|(?:^|\/)(?:\.(?:gitlab-ci\.yml|travis\.yml|git\w+|editorconfig|npmrc|prettier[\w.]*|eslint[\w.]*)|CHANGELOG\.md|(?:package|pnpm)-lock\.\w+|\w+\.lock|go\.sum)$/;
const DOCS = /^docs?\/|(?:^|\/)(?:README|CONTRIBUTING)(?:\.\w+)?$/i;
/** An entry whose section rests on wording alone, which its files may correct. */
const isOpenToDoubt = (entry) => entry.isGuess === true && (0,release_notes_entry/* isListed */.yy)(entry) && !entry.isMaintenance && !entry.isSteered && entry.section !== "breaking";
/** A change that touches only tests and tooling reaches no user, whatever its subject sounds like. */
function correctByFiles(entries, files) {
    for (const entry of entries) {
        const paths = files.get(entry.commit ?? "");
        if (!paths?.length)
            continue;
        const shipped = paths.filter((path) => !TESTS.test(path) && !TOOLING.test(path));
        if (shipped.length === 0)
            (0,release_notes_entry/* place */.ik)(entry, "maintenance");
        else if (shipped.every((path) => DOCS.test(path)) && entry.section !== "added")
            (0,release_notes_entry/* place */.ik)(entry, "docs");
    }
}

// EXTERNAL MODULE: ./build/repo/history/log.js
var log = __webpack_require__(6192);
;// CONCATENATED MODULE: ./build/tasks/release-notes/extras.js





/** A first release can hold a whole history, which would use up the token's rate limit. */
const MOST_LOOKUPS = 2000;
/** The pull requests of the newest commits. A failure is added to `warnings`. */
async function lookUpPullRequests(lookUp, { commits, mergeOf }, warnings) {
    if (!lookUp || commits.length === 0)
        return undefined;
    // The merge of a pull request answers for its branch.
    const wanted = commits.filter((commit) => commit.references.length > 0 || !mergeOf.get(commit)?.references.length);
    if (wanted.length > MOST_LOOKUPS) {
        warnings.push(`Pull requests were looked up for the newest ${(0,words/* count */.U9)(MOST_LOOKUPS, "commit")} only.`);
    }
    try {
        return await lookUp(wanted.slice(-MOST_LOOKUPS).map((commit) => commit.id));
    }
    catch (error) {
        warnings.push(`Pull-request titles, labels and authors could not be read: ${(0,secrets/* redact */.E$)((0,errors/* messageOf */.bD)(error))}`);
        return undefined;
    }
}
/** Each commit costs a comparison of trees, which for a whole history would take longer than all the rest. */
const MOST_FILE_CHECKS = 1000;
function checkGuesses(git, entries) {
    const doubtful = entries.filter((entry) => entry.commit && isOpenToDoubt(entry));
    if (doubtful.length > MOST_FILE_CHECKS)
        return;
    correctByFiles(doubtful, (0,log/* filesChangedBy */.b7)(git, doubtful.map((entry) => entry.commit)));
}
/** The people behind some pull requests, by name. Bots are not thanked. */
function contributorsOf(requests, referenceMark) {
    const byLogin = new Map();
    for (const { author: login, number, firstContribution } of requests.toSorted((a, b) => a.number - b.number)) {
        if (!login || /\[bot\]$|[-_]bot$|^(?:project|group)_\d+_bot/.test(login))
            continue;
        const contributor = byLogin.get(login) ?? { login };
        if (firstContribution)
            contributor.firstReference ??= referenceMark + number;
        byLogin.set(login, contributor);
    }
    return [...byLogin.values()].sort((a, b) => (a.login.toLowerCase() < b.login.toLowerCase() ? -1 : 1));
}


/***/ }),

/***/ 3317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ resolveNotesOptions)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2807);
/* harmony import */ var _core_generate_generator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1169);
/* harmony import */ var _core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4690);
/* harmony import */ var _engines_release_notes_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2580);




/** The spec over the settings. An unknown key is refused; a wrong value in the spec becomes a blocker. */
function resolveNotesOptions(spec = {}, settings = {}) {
    const { defaults, maps } = (0,_engines_release_notes_options_js__WEBPACK_IMPORTED_MODULE_2__.readNotesSettings)(settings);
    const given = Object.entries(spec).filter(([key, value]) => value !== null || !Object.hasOwn(defaults, key));
    const { values, faults } = (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveOptions */ .$)(_engines_release_notes_options_js__WEBPACK_IMPORTED_MODULE_2__.NOTES_OPTIONS, { ...defaults, ...Object.fromEntries(given) });
    const unknown = faults.find((fault) => fault.unknown);
    if (unknown)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`In the spec, ${(0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFault */ .Q)(unknown)}`);
    return { options: values, maps, blockers: (0,_core_generate_generator_js__WEBPACK_IMPORTED_MODULE_0__/* .blockersFor */ .t)(faults) };
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ chooseRange),
/* harmony export */   y: () => (/* binding */ lastVersionAt)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2807);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2185);
/* harmony import */ var _engines_release_notes_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7374);
/* harmony import */ var _repo_history_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5161);






function missing(git, what, name, tags) {
    const names = tags.map((tag) => tag.name);
    const guess = names.find((other) => other === `v${name}` || `v${other}` === name) ?? (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(name, names);
    const fetch = git.isShallow() ? "git fetch --unshallow --tags" : "git fetch --tags";
    const hint = guess ? `Did you mean ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(guess)}? ` : "";
    return new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`There is no ${what} ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(name)} here. ${hint}If it is on the remote, run \`${fetch}\`.`);
}
/** A tag wins over a branch of the same name. */
function resolve(git, ref, tags) {
    const tag = tags.find(({ name }) => name === ref || `refs/tags/${name}` === ref);
    const commit = tag?.commit ?? git.commitOf(ref);
    if (commit)
        return { commit, tag };
    if (ref === "HEAD")
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo("This repository has no commits yet, so there is nothing to release.");
    throw missing(git, "tag, branch or commit", ref, tags);
}
/** Asks git at most once, and only when the answer is needed. */
function ancestry(git, commit) {
    let reachable;
    return (tag) => (reachable ??= (0,_repo_history_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .tagsReachableFrom */ .r4)(git, commit)).has(tag.name);
}
function ownTags(tags, path, options) {
    const prefix = options["tag-prefix"] ?? (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .likelyPrefix */ .pQ)(tags, path);
    return { prefix, own: tags.filter((tag) => tag.version.prefix === prefix) };
}
/** The version of the last release on the line that `commit` is on. */
function lastVersionAt(git, commit, options) {
    const { own } = ownTags((0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTags */ .dt)((0,_repo_history_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .readTags */ .g$)(git)), undefined, options);
    return (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .lastRelease */ .Ik)(own, { rollUp: options["roll-up"], isAncestor: ancestry(git, commit) })?.version;
}
function chooseRange({ git, tag: tagName, from, to, path }, options) {
    const all = (0,_repo_history_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .readTags */ .g$)(git);
    if (tagName !== undefined && !all.some(({ name }) => tagName === name || tagName === `refs/tags/${name}`)) {
        throw missing(git, "tag", tagName, all);
    }
    const releases = (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseTags */ .dt)(all);
    const { prefix, own } = ownTags(releases, path, options);
    const end = resolve(git, tagName ?? to ?? "HEAD", all);
    const stated = (0,_engines_release_notes_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(options.version?.trim() ?? "");
    // A tagged commit means its own release.
    const isAtEnd = (candidate) => candidate.commit === end.commit && (!stated || stated.label === candidate.version.label);
    const tag = end.tag ?? own.find(isAtEnd);
    const current = (0,_engines_release_notes_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(tag?.name ?? "") ?? (stated && { ...stated, prefix: prefix ?? stated.prefix });
    const ends = { head: end.commit, tag, isLatest: current !== undefined && (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .isLatest */ .eL)(releases, current) };
    const rollUp = options["roll-up"];
    const given = from ?? (options["previous-version"]?.trim() || undefined);
    if (given !== undefined) {
        // `previous-version` may leave out the prefix that its tag has.
        const prefixed = from === undefined ? all.find(({ name }) => name === (current?.prefix ?? prefix) + given) : undefined;
        const start = resolve(git, prefixed?.name ?? given, all);
        const previousVersion = start.tag
            ? (0,_engines_release_notes_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(start.tag.name)
            : (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .lastRelease */ .Ik)(own.filter(ancestry(git, start.commit)), { rollUp, isAncestor: () => true })?.version;
        const previous = start.tag?.name ?? (/^HEAD\b|[~^]|@\{/.test(given) ? start.commit : given);
        return { ...ends, base: start.commit, previous, previousVersion };
    }
    const isAncestor = ancestry(git, end.commit);
    const base = current
        ? (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .previousTag */ .W8)(releases, current, { rollUp, date: tag?.date, isAncestor })
        : (0,_engines_release_notes_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .lastRelease */ .Ik)(own, { rollUp, isAncestor });
    return { ...ends, base: base?.commit, previous: base?.name, previousVersion: base?.version };
}


/***/ })

};
