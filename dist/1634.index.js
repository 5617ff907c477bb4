export const id = 1634;
export const ids = [1634,2580];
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

/***/ 2401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ cancelReverts),
/* harmony export */   ZG: () => (/* binding */ findShipped),
/* harmony export */   m_: () => (/* binding */ shortId)
/* harmony export */ });
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(706);

const shortId = (id) => id.slice(0, 7);
const UNDOES = /^\W{0,4}(?:revert|reapply|undo|back out|roll ?back)\b/i;
/** The title of the commit that a revert names. Git calls the revert of a revert "Reapply". */
function revertedTitle(title = "") {
    const match = /^(Revert|Reapply) "(.+)"$|^revert(?:\([^()]*\))?: "?(.+?)"?$/i.exec(title);
    if (!match)
        return undefined;
    return match[1] === "Reapply" ? `Revert "${match[2]}"` : (0,_subject_js__WEBPACK_IMPORTED_MODULE_0__/* .splitReferences */ .fT)(match[2] ?? match[3]).text;
}
/** What each revert undoes within the range: by commit id or pull request where it names one, else by title. */
function findTargets(commits) {
    const reverts = new Set(commits.filter((commit) => commit.reverts.length > 0 || UNDOES.test(commit.title ?? "")));
    const keysOf = (commit) => commit.reverts.map((key) => (/^[#!]/.test(key) ? key : shortId(key)));
    const wanted = new Set([...reverts].flatMap((commit) => [...keysOf(commit), revertedTitle(commit.title)]));
    wanted.delete(undefined);
    const earlier = new Map();
    const targets = new Map();
    if (wanted.size === 0)
        return targets;
    for (const commit of commits) {
        if (reverts.has(commit)) {
            const named = keysOf(commit).map((key) => earlier.get(key));
            const title = revertedTitle(commit.title);
            // A rebase changes ids, so the title is tried too.
            const found = named.length > 0 && named.every(Boolean) ? named : named.length <= 1 ? [earlier.get(title)] : named;
            const known = found.filter((target) => target !== undefined);
            const doesMore = known.length < found.length || !UNDOES.test(commit.title ?? "");
            if (known.length > 0 && !/^[^"]*\bpart(?:ial(?:ly)?|s)?\b/i.test(commit.subject))
                targets.set(commit, doesMore ? [...known, commit] : known);
        }
        if (wanted.has(shortId(commit.id)))
            earlier.set(shortId(commit.id), commit);
        if (wanted.has(commit.title))
            earlier.set(commit.title, commit);
        if (wanted.has(commit.references.at(-1)))
            earlier.set(commit.references.at(-1), commit);
    }
    return targets;
}
/** The commits that cancel out, each with its reason. Working from the newest lets a reverted revert undo nothing. */
function cancelReverts({ commits, mergeOf }, released) {
    const targets = findTargets(released?.size ? commits.filter((commit) => !released.has(commit)) : commits);
    const cancelled = new Map();
    if (targets.size === 0)
        return cancelled;
    const undoneMerges = new Set();
    for (const commit of commits.toReversed()) {
        const merge = mergeOf.get(commit);
        if (undoneMerges.has(merge) && !cancelled.has(commit)) {
            cancelled.set(commit, cancelled.get(merge));
            undoneMerges.add(commit);
        }
        const undone = cancelled.has(commit) ? undefined : targets.get(commit);
        if (!undone)
            continue;
        // A revert is among its own targets when it does more than undo them, and must then stay.
        const isPartial = undone.includes(commit);
        for (const target of undone) {
            if (target === commit)
                continue;
            cancelled.set(target, `Reverted by ${shortId(commit.id) || "this change"}.`);
            undoneMerges.add(target);
        }
        if (isPartial)
            continue;
        cancelled.set(commit, `Reverts ${shortId(undone[0].id)}, which was never released.`);
        undoneMerges.add(commit);
    }
    return cancelled;
}
/** Marks by which a commit and its cherry-pick know each other, even when a conflict changed the patch. */
function marksOf(commit) {
    const numbered = commit.references[0] && commit.title ? [`${commit.references[0]} ${commit.title}`] : [];
    return [commit.id, ...commit.pickedFrom, `${commit.authoredAt} ${commit.author} ${commit.subject}`, ...numbered];
}
function findShipped(commits, { graph, twins }) {
    const cancelled = cancelReverts(graph);
    const revertedSince = new Set(commits.flatMap((commit) => commit.reverts.map(shortId)));
    const live = new Set();
    const withdrawn = new Set();
    for (const commit of graph.commits) {
        const marks = cancelled.has(commit) || revertedSince.has(shortId(commit.id)) ? withdrawn : live;
        for (const mark of marksOf(commit))
            marks.add(mark);
    }
    return commits.filter((commit) => {
        const marks = marksOf(commit);
        return marks.some((mark) => live.has(mark)) || (twins.has(commit.id) && !marks.some((mark) => withdrawn.has(mark)));
    });
}


/***/ }),

/***/ 6985:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ HIDDEN_BY_AUTHOR),
/* harmony export */   L: () => (/* binding */ classify)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(706);
/* harmony import */ var _dependencies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9362);
/* harmony import */ var _footers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1043);
/* harmony import */ var _guess_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1450);






const HIDDEN_BY_AUTHOR = "Its author wrote `Release-note: none`.";
/** As commit types these name a part of the code, or a small change, and not the section that they spell. */
const NOT_TYPES = /^(?:upgrad\w+|migrat\w+|compatibility|known|notes?|remove|update|new|highlight|change|limitations?)$/;
const REVERT = /^(Revert|Reapply) "(.+)"$|^(revert)(?:\([^()]*\))?: "?(.+?)"?$/i;
const SKIP_LABEL = /^(?:(?:skip|no|ignore)[ -](?:for[ -])?(?:changelog|release(?:[ -]notes?)?)|release-note-none)$/;
function typePlacement(label, maps) {
    const type = label.toLowerCase();
    return maps.types.get(type) ?? (NOT_TYPES.test(type) ? undefined : (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(type));
}
/** What a subject alone says. */
function readTitle(title, source, maps) {
    // A ticket may come before the type.
    const ticket = /^\[?[A-Z][A-Z\d]{1,9}-\d{1,7}\]?:? /.exec(title)?.[0] ?? "";
    const labelled = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLabelled */ .Py)(title.slice(ticket.length));
    const entry = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("changed", (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmoji */ .ZR)(title) || title, source);
    const declared = labelled?.text ? typePlacement(labelled.label, maps) : undefined;
    if (labelled && (declared || labelled.isBreaking)) {
        entry.note = ticket ? `${labelled.text} (${ticket.replace(/[[\]: ]/g, "")})` : labelled.text;
        entry.type = labelled.label.toLowerCase();
        entry.scope = labelled.scope;
        const isSecurity = declared === "fixed" && (labelled.scope === "security" || (0,_guess_js__WEBPACK_IMPORTED_MODULE_5__/* .soundsLikeSecurity */ .I5)(labelled.text));
        const isTooling = /^(?:ci|tests?|e2e)$/.test(labelled.scope ?? "") && declared !== "hidden";
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(entry, labelled.isBreaking ? "breaking" : isSecurity ? "security" : isTooling ? "maintenance" : declared);
        return entry;
    }
    if (labelled?.text &&
        !ticket &&
        /^[^ ]+(?:,? [^ ]+)?$/.test(labelled.label) &&
        !/^(?:add|fix)\w* /i.test(labelled.label)) {
        entry.note = labelled.text;
        // With a scope of its own, the label is a type that only this project knows.
        if (labelled.scope)
            entry.type = labelled.label.toLowerCase();
        entry.scope = labelled.scope ?? labelled.label;
        entry.isArea = !labelled.scope;
    }
    const isBreaking = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .saysBreaking */ .EH)(title);
    const guess = (0,_guess_js__WEBPACK_IMPORTED_MODULE_5__/* .guessPlacement */ .FO)(ticket ? title.slice(ticket.length) : entry.note, entry.scope && labelled?.label);
    entry.isGuess = true;
    (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(entry, isBreaking && guess !== "docs" && guess !== "maintenance" ? "breaking" : guess);
    return entry;
}
/** A revert that reaches here undoes released work. It matters as much as the work did. */
function readRevert(title, source, maps) {
    if (!REVERT.test(title))
        return undefined;
    let inner = title;
    let isUndo = false;
    for (let depth = 0, match = REVERT.exec(inner); match && depth < 8; depth++, match = REVERT.exec(inner)) {
        if (match[1]?.toLowerCase() !== "reapply")
            isUndo = !isUndo;
        inner = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .splitReferences */ .fT)(match[2] ?? match[4]).text;
    }
    const entry = readTitle(inner, source, maps);
    if (!isUndo)
        return entry;
    const section = entry.section === "docs" ? "docs" : "other";
    return (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .copyOf */ .zP)(entry, { section, note: `Revert "${entry.note}"`, type: "revert", isGuess: false });
}
function labelPlacements(labels) {
    return labels.flatMap((label) => {
        const name = label.toLowerCase().replace(/^(?:type|kind|category|c|t)(?:::?|[/-]) ?/, "");
        if (SKIP_LABEL.test(name))
            return "hidden";
        if (name === "enhancement")
            return "added";
        return NOT_TYPES.test(name) ? [] : ((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)((0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmoji */ .ZR)(name)) ?? []);
    });
}
/** The settings outrank the subject. Common labels only replace a guess, but for those that hide or warn. */
function chosenPlacement(entry, labels, maps) {
    const mapped = labels.flatMap((label) => maps.labels.get(label.toLowerCase()) ?? []);
    const common = labelPlacements(labels.filter((label) => !maps.labels.has(label.toLowerCase())));
    const urgent = ["breaking", "hidden"].find((name) => mapped.includes(name) || common.includes(name));
    const byScope = entry.scope === undefined ? undefined : maps.scopes.get(entry.scope.toLowerCase());
    const security = common.find((name) => name === "security");
    return urgent ?? mapped[0] ?? byScope ?? security ?? (entry.isGuess ? common[0] : undefined);
}
/** The entries that an author's `Release-note:` puts in the subject's place. */
function steer(entry, releaseNote, maps) {
    if (releaseNote === "") {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .hide */ .jD)(entry, HIDDEN_BY_AUTHOR);
        entry.isSteered = true;
        return [entry];
    }
    return releaseNote.split("\n").map((note, index) => {
        const steered = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .copyOf */ .zP)(entry, {
            note,
            disposition: "listed",
            reason: undefined,
            dependency: undefined,
            isArea: false,
            isSteered: true,
        });
        if (index > 0)
            steered.details = undefined;
        const labelled = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLabelled */ .Py)(note);
        const declared = labelled?.text ? (maps.types.get(labelled.label) ?? (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(labelled.label)) : undefined;
        if (labelled && declared)
            Object.assign(steered, { note: labelled.text, isGuess: false });
        if (entry.section === "breaking" && index === 0)
            return steered;
        if (declared)
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(steered, labelled?.isBreaking ? "breaking" : declared);
        else if (entry.isMaintenance || entry.section === "docs")
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(steered, "changed");
        return steered;
    });
}
/** One change's entries: its own first, then its upgrade notes and known issues. */
function classify({ title, source, footers, labels, author }, maps) {
    const entry = readRevert(title, source, maps) ?? readTitle(title, source, maps);
    const byBot = (0,_dependencies_js__WEBPACK_IMPORTED_MODULE_3__/* .isDependencyBot */ .zt)(author);
    const hasDepsScope = entry.type === "deps" || /^(?:dev-)?deps?(?:-dev)?$|^dependencies$/.test(entry.scope ?? "");
    const isRoutine = byBot || (hasDepsScope && entry.isMaintenance === true);
    const bump = (0,_dependencies_js__WEBPACK_IMPORTED_MODULE_3__/* .parseBump */ .wV)(entry.note, isRoutine || (entry.isGuess === true && labels.includes("dependencies")));
    const isFeature = entry.section === "added" && !entry.isGuess && !byBot;
    if ((bump || isRoutine) && !isFeature && entry.section !== "breaking" && entry.section !== "security") {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(entry, "maintenance");
        Object.assign(entry, { dependency: bump ?? {}, isGuess: false });
    }
    // A bot's description quotes the release notes of other projects.
    const isQuoting = byBot || (bump !== undefined && /\bbot\]?$/i.test(author));
    const chosen = labels.length > 0 || maps.scopes.size > 0 ? chosenPlacement(entry, labels, maps) : undefined;
    const breaking = isQuoting ? undefined : footers.breaking;
    const placement = breaking !== undefined || (entry.section === "breaking" && !entry.isGuess) ? "breaking" : chosen;
    if (placement) {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(entry, placement);
        Object.assign(entry, { isGuess: false, dependency: placement === "maintenance" ? entry.dependency : undefined });
    }
    if (isQuoting || footers === _footers_js__WEBPACK_IMPORTED_MODULE_4__/* .NO_FOOTERS */ .jf)
        return [entry];
    if (breaking)
        entry.details = breaking;
    if (footers.upgrades.length > 0)
        entry.hasUpgradeNote = true;
    return [
        ...(footers.releaseNote === undefined ? [entry] : steer(entry, footers.releaseNote, maps)),
        ...footers.upgrades.map((note) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("upgrade", note, `Upgrade: ${note}`)),
        ...footers.knownIssues.map((note) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("known-issues", note, `Known-issue: ${note}`)),
    ];
}


/***/ }),

/***/ 9362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tt: () => (/* binding */ foldDependencies),
/* harmony export */   wV: () => (/* binding */ parseBump),
/* harmony export */   zt: () => (/* binding */ isDependencyBot)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3627);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7374);



const VERB = /^(?:\[security\] )?(?:bump|update|upgrade|pin)[sd]? /i;
const VERSION = String.raw `[\^~>=<]{0,2}v?\d[\w.+-]{0,60}|[\da-f]{7,40}`;
const FROM_TO = new RegExp(String.raw `^(\S{1,200})(?: requirement| crate)? from (${VERSION}) to (${VERSION})(?: |$)`);
const TO = new RegExp(String.raw `^(?:(dependency|module|rust crate|helm release) )?(\S{1,200})( action| docker tag| monorepo| digest)? to (${VERSION})(?: \[security\]| \(\w+\))?$`, "i");
const ARROW = new RegExp(String.raw `^(?:all of )?(\S{1,200}) (${VERSION}) (?:→|->) (${VERSION})(?: \(\w+\))?$`);
const SEVERAL = /^(?:(?:all|the|npm|dev|non-major|minor|go) ){0,3}(?:dependencies|deps)\b|^the \S+ group\b/i;
const isDependencyBot = (author) => /^(?:dependabot|renovate|greenkeeper|depfu|snyk|pyup|scala[ -]steward|pre-commit-ci)(?:$|[ [-])/i.test(author);
/** @param isLikely The scope, author or label already says that this is about dependencies. */
function parseBump(text, isLikely) {
    const verb = VERB.exec(text)?.[0];
    if (!verb)
        return undefined;
    const rest = text.slice(verb.length).replaceAll("`", "");
    if (SEVERAL.test(rest))
        return {};
    // "Update timeout from 5 to 10" is no dependency, so a person's subject must have a dotted version.
    const [, name, from, to] = FROM_TO.exec(rest) ?? ARROW.exec(rest) ?? [];
    if (name && name !== "version" && (isLikely || /\d\.\d+\.\d/.test(to)))
        return { name, from, to };
    const [, kind, package_, suffix, version] = TO.exec(rest) ?? [];
    const isEvident = isLikely || kind || suffix || (/^bump/i.test(verb) && /^v\d|\d\.\d+\.\d/.test(version ?? ""));
    if (package_ && package_ !== "version" && isEvident)
        return { name: package_, to: version };
    return isLikely || /^bump.* dependencies$/i.test(text) ? {} : undefined;
}
/** Bumps are not always merged in order, so the ends are the lowest and the highest where versions compare. */
function ends(versions) {
    const parsed = versions.flatMap((text) => {
        const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(text);
        return version ? [{ text, version }] : [];
    });
    const sorted = parsed.length === versions.length
        ? parsed.sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(a.version, b.version)).map(({ text }) => text)
        : versions;
    return { first: sorted[0], last: sorted.at(-1) };
}
function summarise(name, bumps) {
    const steps = bumps.map((entry) => entry.dependency);
    const isChain = steps.every((step, index) => index === 0 || step.from === steps[index - 1].to);
    const from = isChain ? steps[0].from : ends(steps.flatMap((step) => step.from ?? [])).first;
    const to = isChain ? steps.at(-1).to : ends(steps.flatMap((step) => step.to ?? [])).last;
    return `Update ${name}${from ? ` from ${from}` : ""} to ${to}`;
}
/** Folds the bumps, which come oldest first, and returns their lines: one a dependency, or one for them all. */
function foldDependencies(entries, nameEach) {
    const groups = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries.filter((entry) => entry.dependency && (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(entry)), (entry) => (nameEach ? (entry.dependency.name ?? entry.note) : ""));
    return [...groups.values()].map((bumps) => {
        const name = bumps[0].dependency.name;
        const own = name ? summarise(name, bumps) : bumps[0].note;
        const note = nameEach ? own : (0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(bumps.length, "dependency update");
        for (const bump of bumps)
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(bump, `Folded into "${note}".`);
        const references = nameEach ? bumps.slice(-20).flatMap((bump) => bump.references) : [];
        return Object.assign((0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("other", note, (0,_core_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(bumps.length, "commit")), {
            references,
            isMaintenance: true,
            dependency: {},
        });
    });
}


/***/ }),

/***/ 1043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ mergeFooters),
/* harmony export */   jf: () => (/* binding */ NO_FOOTERS),
/* harmony export */   kN: () => (/* binding */ parseFooters)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);

const NO_FOOTERS = { upgrades: [], knownIssues: [] };
const NAME = String.raw `breaking[ -]changes?|release[ -]notes?|upgrade(?:[ -]notes?)?|known[ -]issues?`;
const MENTIONS_FOOTER = new RegExp(String.raw `^(?:#{1,6} |\*\*|\x60{3})?(?:${NAME})`, "im");
const TRAILER = new RegExp(String.raw `^(?:\*\*)?(${NAME})(?::\*\*|\*\*:|:)(?: |$)(.*)`, "i");
const SECTION = new RegExp(String.raw `^#{1,6} (${NAME}):?$`, "i");
const OTHER_TRAILER = /^(?:[A-Z][a-z]*(?:-[A-Za-z]+){1,4}: |(?:refs?|close[sd]?|fix(?:es)?|resolves|cc|bug|issue|pr|see)(?:: | [#!]\d)|[a-z-]{1,30}-by: |\(cherry picked from |See merge request |-{3,}$|[*-] [a-z]{2,10}(?:\([^()]{0,80}\))?!?: )/;
const CAPITAL_TRAILER = /^(?:Refs?|Close[sd]?|Fix(?:es)?|Resolves|Cc|Bug|Issue|PR|PR-URL)(?:: | [#!]\d)/;
const NOTHING = /^[_*`]{0,2}(?:none|no|n\/a|na|skip|-)\.?[_*`]{0,2}$/i;
const UNANSWERED = /^_No response_$/;
const FIELDS = { b: "breaking", r: "releaseNote", u: "upgrades", k: "knownIssues" };
/** Drops HTML comments and `<details>` blocks, where templates keep their hints and bots quote other projects. */
function withoutAsides(body) {
    let kept = "";
    let from = 0;
    let depth = 0;
    let inComment = false;
    for (const { 0: mark, index } of body.matchAll(/(?<!`)<!--|-->|^<details\b|<\/details>/gm)) {
        const wasOutside = depth === 0 && !inComment;
        if (mark === "<!--" || mark === "-->")
            inComment = mark === "<!--";
        else if (!inComment)
            depth = Math.max(0, depth + (mark === "<details" ? 1 : -1));
        const isOutside = depth === 0 && !inComment;
        if (wasOutside && !isOutside)
            kept += body.slice(from, index);
        if (wasOutside !== isOutside)
            from = isOutside ? index + mark.length : index;
    }
    return kept + body.slice(from);
}
function findBlocks(body) {
    const blocks = [];
    let open;
    let inFence = false;
    let mayStartTrailer = true;
    const start = (name, endsAt, ...lines) => {
        const block = { field: FIELDS[name[0].toLowerCase()], lines, endsAt };
        blocks.push(block);
        return block;
    };
    for (const line of body.split("\n").map((text) => text.trimEnd())) {
        if (/^ {0,3}(?:```|~~~)[^`]*$/.test(line)) {
            inFence = !inFence;
            if (inFence && /^```release-notes?$/.test(line))
                open = start("release", "fence");
            else if (open?.endsAt === "fence")
                open = undefined;
            else
                open?.lines.push(line);
            continue;
        }
        const trailer = inFence ? null : TRAILER.exec(line);
        const section = inFence ? null : SECTION.exec(line);
        const isOtherTrailer = OTHER_TRAILER.test(line) || CAPITAL_TRAILER.test(line);
        // In the middle of a paragraph, a lower-case `upgrade:` is prose that happened to wrap there.
        if (trailer && (mayStartTrailer || open || /^[A-Z*]/.test(line))) {
            open = start(trailer[1], /^b/i.test(trailer[1]) ? "trailer" : "blank", trailer[2]);
        }
        else if (section)
            open = start(section[1], "heading");
        else if (!inFence && (isOtherTrailer || /^#{1,6} |^[-*] \[[ x]\] /.test(line)))
            open = undefined;
        else if (!inFence && line === "" && open?.endsAt === "blank" && open.lines.some(Boolean))
            open = undefined;
        else
            open?.lines.push(line);
        mayStartTrailer = line === "" || isOtherTrailer;
    }
    return blocks;
}
/** Each bullet is a note; without bullets, all of the text is one. */
function notesOf(text) {
    const notes = text.split(/^[-*] /m).map((note) => note
        .replace(/^```.*/gm, "")
        .replace(/\s+/g, " ")
        .trim());
    return notes.filter((note) => note !== "" && !NOTHING.test(note));
}
/** Reads the trailers of a commit's body, or the trailers and sections of a pull request's description. */
function parseFooters(body) {
    if (!MENTIONS_FOOTER.test(body))
        return NO_FOOTERS;
    const found = { breaking: [], releaseNote: [], upgrades: [], knownIssues: [] };
    for (const { field, lines, endsAt } of findBlocks(withoutAsides(body.replace(/\r\n?/g, "\n")))) {
        const text = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTokens */ .N_)(lines.join("\n").trim());
        // An empty section is a template that nobody filled in.
        const isBlank = UNANSWERED.test(text) || (text === "" && endsAt !== "trailer");
        if (!isBlank && !(field === "breaking" && NOTHING.test(text.split("\n")[0])))
            found[field].push(text);
    }
    return {
        breaking: found.breaking.length > 0 ? found.breaking.join("\n\n") : undefined,
        releaseNote: found.releaseNote.length > 0 ? found.releaseNote.flatMap(notesOf).join("\n") : undefined,
        upgrades: found.upgrades.flatMap(notesOf),
        knownIssues: found.knownIssues.flatMap(notesOf),
    };
}
/** `first` wins where both speak. */
function mergeFooters(first, second) {
    return {
        breaking: first.breaking ?? second.breaking,
        releaseNote: first.releaseNote ?? second.releaseNote,
        upgrades: [...new Set([...first.upgrades, ...second.upgrades])],
        knownIssues: [...new Set([...first.knownIssues, ...second.knownIssues])],
    };
}


/***/ }),

/***/ 1450:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ guessPlacement),
/* harmony export */   I5: () => (/* binding */ soundsLikeSecurity),
/* harmony export */   Wn: () => (/* binding */ RELEASE_STAMP),
/* harmony export */   ak: () => (/* binding */ WORK_IN_PROGRESS)
/* harmony export */ });
const words = (list) => list.replaceAll(" ", "|");
/** A commit that only stamps a version. */
const RELEASE_STAMP = new RegExp(String.raw `^(?:(?:prepare|prep|bump|update|set|cut|publish|tag|release[ds]?|version|the|for|to|new|next|chore)[: ]{1,2}){0,5}` +
    String.raw `(?:[\w@/-]{1,40}[@-])?v?\d+\.\d+[\w.+-]{0,40}(?: release)?$|^(?:bump(?:ed)? (?:the )?version|version (?:bump|packages)|prepare (?:for )?(?:the )?(?:next )?release|release$)`, "i");
const HOUSEKEEPING = words("typos? lint linting linter formatting whitespace indentation comments? changelog lockfiles? snapshots? tests? " +
    "testing ci nits? clippy prettier warnings? build review conflicts?");
/** What a branch's author writes between the first commit and the merge. */
const WORK_IN_PROGRESS = new RegExp(String.raw `^(?:(?:fixup|squash|amend)! |wip\b|(?:address|apply)(?:ed|ing)? (?:\w+ ){0,2}(?:review|feedback|suggestions?|comments|automated fixes)|` +
    String.raw `\[autofix|(?:(?:fix|fixe[sd]|update[sd]?|add|added|run|tweak|more|minor|small|some|the|an?|failing|broken|unit|e2e|code|pr) ){0,4}` +
    String.raw `(?:${HOUSEKEEPING}|format|clean ?up|refactor|update|tweaks?|fix(?:es)?|oops)(?: (?:errors?|issues?|cases?|again))?\.?$)`, "i");
const INTERNAL_AREA = new RegExp(`^(?:${words(String.raw `gha github \.github workflows? travis appveyor circleci cirrus azure-pipelines (?:run|lib|unit)?tests?(?:[\d_]\w*)? testsuite e2e ci lint scripts? bench(?:marks?)? release-notes changelog thanks todo mailmap \.?gitignore tidy-up cleanup`)})(?:$|[/., ])`, "i");
const DOCS_AREA = /^(?:docs?|documentation|readme|examples?|man|manpages?|faq)(?:$|[/., ])|\.(?:md|rst|[13])$/i;
/** The first that matches decides. "Remove" is absent on purpose: it often names a fix, and so proves no break. */
const BY_WORDING = [
    [
        "security",
        /\b(?:CVE-\d{4}-\d+|GHSA-\w{4}-\w{4}|vulnerabilit(?:y|ies)|XSS|CSRF|SSRF|ReDoS|(?:SQL|command) injection)\b/i,
    ],
    [
        "maintenance",
        /^(?:refactor|clean ?up|tidy|reformat|test(?:s|ing)? )|^(?:add|update|fix|improve|skip|remove|move)\w{0,3} (?:[\w-]+ ){0,3}(?:tests?|test cases?|changelog|ci|lockfile|snapshots?|benchmarks?)(?:$|\.| (?:for|to|in|on|that|of|coverage)\b)|\bflak(?:y|ey) |\b(?:in|on) CI$|\b(?:integration|unit|e2e) tests?\b|\bchangelog(?:\.md)?\b/i,
    ],
    [
        "docs",
        /^document(?:s|ed)? |^(?:add|update|fix|improve|clarify|correct)\w{0,3} (?:[\w-]+ ){0,3}(?:docs?|documentation|readme|contributing|typos?)\b(?!-)/i,
    ],
    ["deprecated", /^deprecat(?:e[sd]?|ing)\b/i],
    [
        "fixed",
        /^(?:(?:hot|bug)?fix(?:e[sd]|ing)?|correct(?:s|ed|ly)?|resolve[sd]?|repair(?:s|ed)?|prevent(?:s|ed)?|avoid(?:s|ed)?|ensure[sd]?|handle[sd]?|restore[sd]?|preserve[sd]?|guard|stop|don['’]?t|do not|never|properly|work ?around|add(?:ed)? missing)\b/i,
    ],
    [
        "added",
        /^(?:add(?:s|ed|ing)?|introduc(?:e[sd]?|ing)|implement(?:s|ed)?|supports?|allow(?:s|ed)?|expose[sd]?|new)\b|\bcan now\b/i,
    ],
    [
        "fixed",
        /\b(?:crash(?:es|ing)?|leaks?|regression|segfault|deadlock|race condition|no longer (?:fails|hangs)|correctly|incorrect(?:ly)?)\b/i,
    ],
];
/** The likeliest section for a subject that declares none. */
function guessPlacement(text, area) {
    if (area && INTERNAL_AREA.test(area))
        return "maintenance";
    if (area && DOCS_AREA.test(area))
        return "docs";
    if (RELEASE_STAMP.test(text) || WORK_IN_PROGRESS.test(text))
        return "maintenance";
    return BY_WORDING.find(([, pattern]) => pattern.test(text))?.[0] ?? "changed";
}
const soundsLikeSecurity = (text) => BY_WORDING[0][1].test(text);


/***/ }),

/***/ 7414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   N_: () => (/* binding */ withoutTokens),
/* harmony export */   O3: () => (/* binding */ wordingOf),
/* harmony export */   RA: () => (/* binding */ NO_REFERENCES),
/* harmony export */   bk: () => (/* binding */ newEntry),
/* harmony export */   eE: () => (/* binding */ absorb),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   jD: () => (/* binding */ hide),
/* harmony export */   kt: () => (/* binding */ collapseDuplicates),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zP: () => (/* binding */ copyOf)
/* harmony export */ });
/* harmony import */ var _core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9165);

const isListed = (entry) => entry.disposition === "listed";
function withoutTokens(text) {
    const tokens = (0,_core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .findIssuedTokens */ .VK)(text);
    return tokens.length > 0 ? (0,_core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .maskRanges */ .XI)(text, tokens, () => _core_text_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .MASK */ .v5) : text;
}
const NO_REFERENCES = [];
/** Every field is set here, since objects of one shape make a long history several times quicker to go through. */
function newEntry(section, note, source) {
    return {
        section,
        note,
        source,
        disposition: "listed",
        reason: undefined,
        type: undefined,
        scope: undefined,
        isArea: false,
        isGuess: false,
        isSteered: false,
        isMaintenance: false,
        details: undefined,
        hasUpgradeNote: false,
        dependency: undefined,
        references: NO_REFERENCES,
        commit: undefined,
        author: undefined,
        login: undefined,
    };
}
function copyOf(entry, changes) {
    return Object.assign(newEntry(entry.section, entry.note, entry.source), entry, changes);
}
function hide(entry, reason) {
    entry.disposition = "hidden";
    entry.reason = reason;
}
function fold(entry, reason) {
    entry.disposition = "folded";
    entry.reason = reason;
}
function place(entry, placement) {
    if (placement === "hidden")
        return hide(entry, "Hidden by a label or by the settings.");
    entry.isMaintenance = placement === "maintenance";
    entry.section = placement === "maintenance" ? "other" : placement;
}
/** Folds `entry` into the one that speaks for it, which takes over what would otherwise be lost. */
function absorb(keeper, entry, reason) {
    fold(entry, reason);
    const room = entry.references.length > 0 && keeper.references.length < 20;
    if (room)
        keeper.references = [...new Set([...keeper.references, ...entry.references])];
    if (entry.details && !keeper.details?.includes(entry.details)) {
        keeper.details = keeper.details ? `${keeper.details}\n\n${entry.details}` : entry.details;
    }
    keeper.hasUpgradeNote ||= entry.hasUpgradeNote;
}
function groupBy(entries, keyOf) {
    const groups = new Map();
    for (const entry of entries) {
        const key = keyOf(entry);
        if (!groups.get(key)?.push(entry))
            groups.set(key, [entry]);
    }
    return groups;
}
/** What two notes share when they say the same. */
const wordingOf = (entry) => (entry.note.endsWith(".") ? entry.note.slice(0, -1) : entry.note).toLowerCase();
/** Folds each repeat of a note within its section, and returns how many there were. */
function collapseDuplicates(entries) {
    let duplicates = 0;
    for (const alike of groupBy(entries.filter(isListed), wordingOf).values()) {
        if (alike.length === 1)
            continue;
        for (const [first, ...repeats] of groupBy(alike, (entry) => `${entry.section} ${entry.scope ?? ""}`).values()) {
            for (const repeat of repeats)
                absorb(first, repeat, "Duplicate of an earlier note.");
            duplicates += repeats.length;
        }
    }
    return duplicates;
}


/***/ }),

/***/ 8899:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Links)
/* harmony export */ });
/** Spells the addresses of one repository's pages. */
class Links {
    #url;
    #pages;
    flavour;
    /** The last part of the repository's path. */
    name;
    constructor(url, flavour) {
        const path = url.pathname.replace(/\/$/, "").replace(/\.git$/, "");
        this.#url = url;
        this.#pages = url.origin + path + (flavour === "gitlab" ? "/-" : "");
        this.flavour = flavour;
        this.name = path.slice(path.lastIndexOf("/") + 1);
    }
    /** `undefined` unless it is a web address with a path. Credentials in it are dropped. */
    static parse(address, flavour) {
        const text = address.trim().replace(/^git@([^:/]+):/, "https://$1/");
        const url = URL.canParse(text) ? new URL(text) : undefined;
        if (!url || !/^https?:$/.test(url.protocol) || url.pathname === "/")
            return undefined;
        const evident = url.hostname === "github.com" ? "github" : url.hostname === "gitlab.com" ? "gitlab" : undefined;
        return new Links(url, evident ?? flavour ?? (url.hostname.includes("gitlab") ? "gitlab" : "github"));
    }
    get home() {
        return this.#pages.replace(/\/-$/, "");
    }
    compare(from, to) {
        return `${this.#pages}/compare/${encodeRef(from)}...${encodeRef(to)}`;
    }
    tag(name) {
        return `${this.#pages}/${this.flavour === "gitlab" ? "tags" : "releases/tag"}/${encodeRef(name)}`;
    }
    commit(id) {
        return `${this.#pages}/commit/${id}`;
    }
    /** GitHub sends an issue's address on to the pull request of that number. */
    reference(reference) {
        return `${this.#pages}/${reference.startsWith("!") ? "merge_requests" : "issues"}/${reference.slice(1)}`;
    }
    profile(login) {
        return `${this.#url.origin}/${encodeRef(login)}`;
    }
}
function encodeRef(ref) {
    return encodeURIComponent(Buffer.from(ref).toString()).replaceAll("%2F", "/");
}


/***/ }),

/***/ 2580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NOTES_OPTIONS: () => (/* binding */ NOTES_OPTIONS),
/* harmony export */   PLACEMENT_NAMES: () => (/* binding */ PLACEMENT_NAMES),
/* harmony export */   SETTINGS_OPTIONS: () => (/* binding */ SETTINGS_OPTIONS),
/* harmony export */   SOURCE_OPTION: () => (/* binding */ SOURCE_OPTION),
/* harmony export */   readNotesSettings: () => (/* binding */ readNotesSettings)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2807);
/* harmony import */ var _core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4690);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2732);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3627);
/* harmony import */ var _core_yaml_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3514);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);






const NOTES_OPTIONS = {
    title: { type: "string", help: "The name in the heading. By default the product's, or the repository's." },
    version: { type: "string", help: "The release's version. By default the tag's." },
    date: { type: "string", placeholder: "YYYY-MM-DD", help: "The day of the release. By default the tag's." },
    summary: { type: "string", help: "What the release means for its readers. By default an annotated tag's message." },
    audience: {
        type: "choice",
        choices: ["customers", "developers", "internal"],
        default: "customers",
        help: "Who reads the notes: developers also get documentation and commit ids, internal readers everything.",
    },
    style: {
        type: "choice",
        choices: ["public", "github", "internal"],
        default: "public",
        help: "Where the notes go: a page of their own, a release page, or a handoff with a checklist.",
    },
    status: {
        type: "choice",
        choices: ["stable", "pre-release", "yanked"],
        help: "Puts a notice above a pre-release or a yanked release. By default it follows the version.",
    },
    voice: {
        type: "choice",
        choices: ["concise", "technical"],
        help: "Technical keeps scopes and flags incompatible entries. By default concise for customers only.",
    },
    "upgrade-notes": { type: "list", help: "What readers must do when they upgrade, one note a line." },
    "known-issues": { type: "list", help: "Faults that the release is known to have, one a line." },
    product: { type: "string", help: "The product's name, for exports and as the default title." },
    "previous-version": { type: "string", help: "The tag to compare with, in place of the one that would be chosen." },
    "repository-url": { type: "string", placeholder: "URL", help: "The repository's web address. Empty means no links." },
    "keep-references": { type: "boolean", default: true, help: "Keep references such as #123 and ABC-123." },
    "empty-sections": { type: "boolean", default: false, help: "Write a placeholder for each section with no entry." },
    "tag-prefix": { type: "string", help: "Which tags are this package's, such as api-v, when no tag is given." },
    "roll-up": { type: "boolean", default: true, help: "Let a stable release cover what its pre-releases carried." },
};
const SOURCE_OPTION = {
    type: "choice",
    choices: ["prefixed", "conventional", "plain"],
    default: "prefixed",
    help: "How the lines are written: with prefixes or headings, as conventional commits, or as finished bullets.",
};
const MAP_OPTIONS = {
    types: { type: "data", help: "Maps commit types to sections." },
    scopes: { type: "data", help: "Maps commit scopes, and the areas of `area: text` subjects, to sections." },
    labels: { type: "data", help: "Maps pull-request labels to sections." },
};
/** The keys of `release-notes:` in the settings file. */
const SETTINGS_OPTIONS = { ...NOTES_OPTIONS, ...MAP_OPTIONS };
/** The values of the three maps. A section's title or alias is understood too. */
const PLACEMENT_NAMES = [..._sections_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTION_IDS */ .ZE, "maintenance", "hidden"];
function readMap(key, given) {
    if (given === undefined)
        return new Map();
    if (!(0,_core_yaml_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isDataMap */ .d)(given)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`\`release-notes.${key}\` must map names to sections, such as \`ui: changed\`.`);
    }
    const pairs = Object.entries(given).map(([name, value]) => {
        const text = typeof value === "string" ? value : JSON.stringify(value);
        const placement = text.toLowerCase() === "hidden" ? "hidden" : (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(text);
        if (placement)
            return [name.toLowerCase(), placement];
        const where = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(`release-notes.${key}.${name}`);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${where} cannot be ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(text)}. ${(0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .au)(text, PLACEMENT_NAMES)}`);
    });
    return new Map(pairs);
}
/** Checks the `release-notes:` mapping of the settings file. Throws `UserError` with the nearest right key or value. */
function readNotesSettings(settings) {
    const { values, faults } = (0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveOptions */ .$)(SETTINGS_OPTIONS, settings);
    if (faults[0])
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo((0,_core_generate_options_js__WEBPACK_IMPORTED_MODULE_0__/* .describeFault */ .Q)(faults[0], `release-notes.${faults[0].key}`));
    const { types, scopes, labels } = values;
    return {
        defaults: Object.fromEntries(Object.entries(settings).filter(([key]) => !Object.hasOwn(MAP_OPTIONS, key))),
        maps: { types: readMap("types", types), scopes: readMap("scopes", scopes), labels: readMap("labels", labels) },
    };
}


/***/ }),

/***/ 2849:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GK: () => (/* binding */ selectFor),
/* harmony export */   kC: () => (/* binding */ dropReferences),
/* harmony export */   sZ: () => (/* binding */ voiceOf),
/* harmony export */   uh: () => (/* binding */ bumpDemandedBy)
/* harmony export */ });
/* harmony import */ var _commits_dependencies_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9362);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7414);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7669);
/* harmony import */ var _review_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8434);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7374);





/** Hides the commits that an audience does not read, and adds the lines for dependency updates. */
function selectFor(audience, entries) {
    const dependencies = (0,_commits_dependencies_js__WEBPACK_IMPORTED_MODULE_0__/* .foldDependencies */ .tt)(entries, audience === "internal");
    for (const entry of entries) {
        if (audience === "internal" || !(0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .yy)(entry))
            continue;
        if (entry.isMaintenance)
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(entry, "Maintenance, which only the internal audience sees.");
        else if (entry.section === "docs" && audience === "customers")
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(entry, "Documentation, which customers do not see.");
    }
    return [...entries, ...dependencies];
}
function dropReferences(entries) {
    for (const entry of entries) {
        const note = (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutReferences */ .X)(entry.note);
        if (note === "" && (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .isListed */ .yy)(entry))
            (0,_entry_js__WEBPACK_IMPORTED_MODULE_1__/* .hide */ .jD)(entry, "Nothing but a reference.");
        entry.note = note || entry.note;
        entry.details &&= (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutReferences */ .X)(entry.details);
    }
}
const bumpDemandedBy = (entries) => (0,_review_content_js__WEBPACK_IMPORTED_MODULE_3__/* .hiddenBreaks */ .bH)(entries).length > 0 ? "major" : (0,_version_js__WEBPACK_IMPORTED_MODULE_4__/* .impliedBump */ .P_)(entries);
const voiceOf = ({ voice, audience }) => voice ?? (audience === "customers" ? "concise" : "technical");


/***/ }),

/***/ 7669:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ withoutReferences)
/* harmony export */ });
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);

/** Names of standards, algorithms and advisories, which have the shape of a ticket. */
const NOT_TICKETS = "UTF|UCS|SHA|SHA3|MD|CRC|AES|DES|RSA|HMAC|PBKDF|PKCS|FIPS|TLS|SSL|HTTP|IPV|ISO|IEC|IEEE|ANSI|ECMA|ES|RFC|BCP|PEP|PSR|" +
    "JSR|JEP|CVE|CWE|GHSA|RUSTSEC|GPL|LGPL|AGPL|MPL|BSD|CC|CP|WINDOWS|LATIN|BASE|X86|ARM|UTC|GMT|COVID|GPT|WCAG|SOC|" +
    "USB|RS|MPEG|ERC|EIP|BIP|EPSG|WGS|IBM|KOI8|JDK|RHEL";
const TICKET = String.raw `(?!(?:${NOT_TICKETS})-)[A-Z][A-Z\d]{1,9}-\d{1,7}(?!-\w|\.\d)`;
// Six digits after a colour's name, or a leading zero, are a colour.
const NUMBERED = String.raw `(?:[\w.-]{1,60}/[\w.-]{1,60})?(?<!colou?r (?=#\d{6}))[#!][1-9]\d{0,8}`;
const REFERENCE = String.raw `(?<![\w&/#.=-])(?:${NUMBERED}|${TICKET})(?!\w)`;
const LEAD_IN = String.raw `(?:\b(?:[Cc]lose[sd]?|[Ff]ixes|[Rr]esolves|[Rr]efs?|[Ss]ee|PR):? )?`;
const RUN = String.raw `${LEAD_IN}${REFERENCE}(?:(?:, ?| and | )${LEAD_IN}${REFERENCE}){0,20}`;
const LINKED = String.raw `\[${REFERENCE}\]\([^\s()]{1,300}\)`;
const REMOVABLE = new RegExp(String.raw ` ?\(${LINKED}\)| ?${LINKED}| ?\(${RUN}\)| ?\[${RUN}\]|,? ?${RUN}`, "g");
/** Removes `#123`, `!123` and `ABC-123` with the brackets around them. Code spans are left alone. */
function withoutReferences(text) {
    const lines = text.split("\n").map((line) => {
        const pieces = (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCode */ .mB)(line).map((piece) => (piece.isCode ? piece.text : piece.text.replace(REMOVABLE, "")));
        const cleaned = pieces.join("");
        return cleaned === line || cleaned[0] === line[0] ? cleaned : cleaned.replace(/^(?::| -)? /, "");
    });
    return lines.join("\n");
}


/***/ }),

/***/ 5927:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ referenceLink),
/* harmony export */   q: () => (/* binding */ sectionBlocks)
/* harmony export */ });
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3627);
/* harmony import */ var _commits_cancel_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2401);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9252);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8396);






const TECHNICAL_FLAGS = { breaking: "**BREAKING** ", removed: "**REMOVED** " };
/** Only an ordinary word gets a capital: `useState` and `v-model` are names. */
const asSentence = (note) => (/^[a-z][a-z']*(?:[ ,]|$)|^re-/.test(note) ? (0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalise */ .sK)(note) : note);
/** A release page links `#12` by itself; elsewhere the link must be spelt out. */
function referenceLink(reference, { links, style }) {
    return links && style !== "github" ? (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)(reference, links.reference(reference)) : reference;
}
function evidence(entry, wording) {
    const { audience, keepReferences, links } = wording;
    const parts = keepReferences ? entry.references.map((reference) => referenceLink(reference, wording)) : [];
    const wantsCommit = audience === "internal" || (audience === "developers" && parts.length === 0);
    if (entry.commit && keepReferences && wantsCommit) {
        const id = (0,_commits_cancel_js__WEBPACK_IMPORTED_MODULE_1__/* .shortId */ .m_)(entry.commit);
        parts.push(links && wording.style !== "github" ? (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .link */ .nf)(id, links.commit(entry.commit)) : id);
    }
    if (audience === "internal") {
        if (entry.author)
            parts.push((0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(entry.author));
        else if (!entry.dependency)
            parts.push(`signal: ${_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .SECTIONS */ .bP[entry.section].signal}`);
    }
    return parts;
}
function bullet(entry, wording, needsScope) {
    const isTechnical = wording.voice === "technical";
    const scope = entry.scope && (isTechnical || entry.isArea || needsScope) ? `${(0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(entry.scope)}:` : "";
    const lead = (isTechnical ? (TECHNICAL_FLAGS[entry.section] ?? "") : "") +
        (scope && (isTechnical ? `**${scope}** ` : `${scope} `));
    const note = (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(scope ? entry.note : asSentence(entry.note));
    const parts = evidence(entry, wording);
    const line = `- ${lead}${note}${parts.length > 0 ? ` (${parts.join(", ")})` : ""}`;
    return entry.details ? `${line}\n\n${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .proseBlocks */ .q)(entry.details).replace(/^(?=.)/gm, "  ")}` : line;
}
/** Entries of one scope stand together where scopes are shown, and maintenance comes last. */
function inOrder(entries, { voice }) {
    const groups = (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(entries, (entry) => {
        const scope = entry.commit && (voice === "technical" || entry.isArea) ? (entry.scope ?? "").toLowerCase() : "";
        return (entry.dependency ? "\uffff\uffff" : entry.isMaintenance ? "\uffff" : "") + scope;
    });
    return [...groups.keys()].sort().flatMap((key) => groups.get(key));
}
/** The notes that only their scopes tell apart. */
function repeatedNotes(entries) {
    const seen = new Set();
    const repeated = new Set();
    for (const { note, isArea } of entries)
        if (!isArea)
            (seen.has(note) ? repeated : seen).add(note);
    return repeated;
}
/** Each section's heading and list, as Markdown blocks. */
function sectionBlocks(entries, wording, layout) {
    const { heading, isChangelog, limit = Infinity } = layout;
    const bySection = (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(entries.filter(_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .isListed */ .yy), (entry) => entry.section);
    return _sections_js__WEBPACK_IMPORTED_MODULE_3__/* .SECTION_IDS */ .ZE.flatMap((id) => {
        const own = inOrder(bySection.get(id) ?? [], wording);
        if (own.length === 0 && !wording.emptySections)
            return [];
        const { title, changelogTitle = title } = _sections_js__WEBPACK_IMPORTED_MODULE_3__/* .SECTIONS */ .bP[id];
        const repeated = repeatedNotes(own);
        const lines = own.slice(0, limit).map((entry) => bullet(entry, wording, repeated.has(entry.note)));
        if (own.length > limit)
            lines.push(`- …and ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(own.length - limit, "more entry", "more entries")}`);
        const name = isChangelog || wording.audience === "developers" ? changelogTitle : title;
        return [heading(name), lines.join("\n") || "- None in this release."];
    });
}


/***/ }),

/***/ 8396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ proseBlocks)
/* harmony export */ });
/* harmony import */ var _core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5583);

/** A person's paragraphs as inert Markdown. Wrapped lines are joined; lists and code blocks keep their shape. */
function proseBlocks(text) {
    const blocks = [];
    let items = [];
    let code;
    const endParagraph = () => {
        if (items.length > 0)
            blocks.push(items.map(({ marker, words }) => marker + (0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeMarkdown */ .FV)(words.join(" "))).join("\n"));
        items = [];
    };
    const endCode = () => {
        if (code)
            blocks.push((0,_core_text_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fence */ .EU)(code.lines.join("\n").trimEnd(), code.language));
        code = undefined;
    };
    for (const line of text.split(/\r\n?|\n/)) {
        const language = /^ {0,3}(?:`{3,9}|~{3,9})([^`]*)$/.exec(line)?.[1];
        const indented = /^(?: {4}|\t)(.*)/.exec(line)?.[1];
        if (code?.isFenced) {
            if (language?.trim() === "")
                endCode();
            else
                code.lines.push(line);
        }
        else if (code && line.trim() === "") {
            code.lines.push("");
        }
        else if (indented?.trim() && items.length === 0) {
            (code ??= { lines: [], language: "", isFenced: false }).lines.push(indented);
        }
        else {
            endCode();
            const [, marker = "", rest = ""] = /^(?:([-*+]|\d{1,3}[.)]) )?(.*)/s.exec(line.trim());
            if (language !== undefined || rest === "")
                endParagraph();
            if (language !== undefined)
                code = { lines: [], language, isFenced: true };
            else if (marker)
                items.push({ marker: /\d/.test(marker) ? `${marker} ` : "- ", words: [rest] });
            else if (rest !== "" && !items.at(-1)?.words.push(rest))
                items.push({ marker: "", words: [rest] });
        }
    }
    endCode();
    endParagraph();
    return blocks.join("\n\n");
}


/***/ }),

/***/ 8434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ky: () => (/* binding */ securityGate),
/* harmony export */   RD: () => (/* binding */ knownIssuesGate),
/* harmony export */   bH: () => (/* binding */ hiddenBreaks),
/* harmony export */   yc: () => (/* binding */ breakingGates),
/* harmony export */   z9: () => (/* binding */ operationalGates)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);
/* harmony import */ var _commits_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6985);
/* harmony import */ var _gate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2448);





const listedIn = (entries, section) => entries.filter((entry) => entry.section === section && (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(entry));
const isIncompatible = (entry) => _sections_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTIONS */ .bP[entry.section].bump === "major";
/** An author can hide a breaking change from the notes, but it breaks all the same. */
const hiddenBreaks = (entries) => entries.filter((entry) => isIncompatible(entry) && entry.reason === _commits_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .HIDDEN_BY_AUTHOR */ .D);
/** @param remedy Where an upgrade note can be written. */
function breakingGates(entries, remedy) {
    const breaking = entries.filter((entry) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(entry) && isIncompatible(entry));
    const hidden = hiddenBreaks(entries);
    const notes = listedIn(entries, "upgrade");
    // A note on one commit covers that commit; a note for the whole release covers them all.
    const unexplained = notes.some((note) => note.commit === undefined)
        ? []
        : breaking.filter((entry) => !entry.hasUpgradeNote);
    const total = (0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(breaking.length, "breaking change or removal", "breaking changes or removals");
    return [
        hidden.length > 0
            ? (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)("breaking-changes", `Breaking, but hidden from the notes: ${(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)(hidden)}.`, "Give each a release note.")
            : unexplained.length > 0
                ? (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)("breaking-changes", `${total}: ${(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)(breaking)}.`, "Check that each tells readers how to migrate.")
                : (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .ready */ .Gc)("breaking-changes", breaking.length > 0 ? `${total}, listed with upgrade notes.` : "None found."),
        unexplained.length > 0
            ? (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)("upgrade-notes", `No upgrade note for ${(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)(unexplained)}.`, `Say what users must do, ${remedy}.`)
            : (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .ready */ .Gc)("upgrade-notes", notes.length > 0 ? `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(notes.length, "upgrade note")}.` : "No change calls for one."),
    ];
}
function securityGate(entries) {
    const fixes = listedIn(entries, "security");
    const undisclosed = fixes.filter((entry) => !/\b(?:CVE|GHSA)-\w/i.test(entry.note));
    if (undisclosed.length === 0) {
        return (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .ready */ .Gc)("security-wording", fixes.length > 0 ? "Each security entry cites an advisory." : "No security entry.");
    }
    const action = "Check that the wording discloses no more than you mean to, and cite the advisory if there is one.";
    return (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)("security-wording", `No advisory is cited for ${(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)(undisclosed)}.`, action);
}
function knownIssuesGate(entries) {
    const issues = listedIn(entries, "known-issues");
    if (issues.length === 0)
        return (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .ready */ .Gc)("known-issues", "None declared.");
    const evidence = `${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(issues.length, "known issue")}: ${(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .examples */ .K1)(issues)}.`;
    return (0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)("known-issues", evidence, "Check that each is still open, and name a workaround where there is one.");
}
function operationalGates(changes) {
    return changes.map(({ path, change, upgradeNote }, index) => ({
        ...(0,_gate_js__WEBPACK_IMPORTED_MODULE_4__/* .review */ .NQ)(`operational-change-${index + 1}`, `${path}: ${change}`, `Consider this upgrade note: ${upgradeNote}`),
        title: "Operational change",
    }));
}


/***/ }),

/***/ 2448:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gc: () => (/* binding */ ready),
/* harmony export */   K1: () => (/* binding */ examples),
/* harmony export */   NQ: () => (/* binding */ review),
/* harmony export */   Zs: () => (/* binding */ blocker)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3627);

const ready = (id, evidence) => ({ id, status: "ready", evidence, action: "None." });
const review = (id, evidence, action) => ({
    id,
    status: "review",
    evidence,
    action,
});
const blocker = (id, evidence, action) => ({
    id,
    status: "blocker",
    evidence,
    action,
});
/** The first few notes, in quotation marks. */
function examples(entries) {
    const shown = entries.slice(0, 3).map((entry) => `"${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(entry.note, 80)}"`);
    return (0,_core_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(entries.length > 3 ? [...shown, `${entries.length - 3} more`] : shown);
}


/***/ }),

/***/ 9252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fy: () => (/* binding */ placementNamed),
/* harmony export */   ZE: () => (/* binding */ SECTION_IDS),
/* harmony export */   bP: () => (/* binding */ SECTIONS)
/* harmony export */ });
const DEFINITIONS = {
    highlights: { title: "Highlights", signal: "Highlight", readers: "Everyone", bump: "patch", aliases: "highlight" },
    breaking: {
        title: "Breaking Changes",
        signal: "Major",
        readers: "Upgraders",
        bump: "major",
        aliases: "breaking change,incompatible",
    },
    added: {
        title: "What is New",
        changelogTitle: "Added",
        signal: "Minor",
        readers: "Users",
        bump: "minor",
        aliases: "add,adds,additions,new,feat,feature,features,new feature,new features,what's new,whats new",
    },
    changed: {
        title: "Improvements",
        changelogTitle: "Changed",
        signal: "Minor",
        readers: "Users",
        bump: "patch",
        aliases: "change,changes,improve,improved,improvement,enhancement,enhancements,update,updated,perf,performance," +
            "performance improvements,dx,ux",
    },
    fixed: {
        title: "Fixes",
        changelogTitle: "Fixed",
        signal: "Patch",
        readers: "Users",
        bump: "patch",
        aliases: "fix,bug,bugs,bugfix,bugfixes,bug fix,bug fixes,hotfix,resolved",
    },
    security: {
        title: "Security",
        signal: "Patch",
        readers: "Security teams",
        bump: "patch",
        aliases: "sec,security fix,security fixes,vulnerability",
    },
    deprecated: {
        title: "Deprecated",
        signal: "Future action",
        readers: "Upgraders",
        bump: "minor",
        aliases: "deprecate,deprecation,deprecations",
    },
    removed: {
        title: "Removed",
        signal: "Major",
        readers: "Upgraders",
        bump: "major",
        aliases: "remove,removal,removals",
    },
    upgrade: {
        title: "Upgrade Notes",
        signal: "Action needed",
        readers: "Upgraders",
        bump: "none",
        aliases: "upgrade note,upgrading,migration,migrations,migration notes,migrate,compatibility,action required",
    },
    "known-issues": {
        title: "Known Issues",
        signal: "Watch item",
        readers: "Support teams",
        bump: "none",
        aliases: "known,known issue,limitation,limitations",
    },
    docs: { title: "Documentation", signal: "Reference", readers: "Developers", bump: "none", aliases: "doc" },
    other: {
        title: "Other Notes",
        signal: "Review",
        readers: "Maintainers",
        bump: "patch",
        aliases: "note,notes,misc,revert",
    },
};
const SECTIONS = DEFINITIONS;
/** In the order that they are written. */
const SECTION_IDS = Object.keys(SECTIONS);
const MAINTENANCE = "maintenance,chore,chores,ci,build,test,tests,style,refactor,refactoring,release,wip,deps,internal";
const spelling = (name) => name.toLowerCase().replace(/[-_]/g, " ").replace("’", "'").trim();
const PLACEMENTS = new Map([
    ...SECTION_IDS.flatMap((id) => [id, SECTIONS[id].title, ...SECTIONS[id].aliases.split(",")].map((name) => [spelling(name), id])),
    ...MAINTENANCE.split(",").map((name) => [name, "maintenance"]),
]);
function placementNamed(name) {
    return PLACEMENTS.get(name) ?? (/[^a-z]/.test(name) ? PLACEMENTS.get(spelling(name)) : undefined);
}


/***/ }),

/***/ 706:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ saysBreaking),
/* harmony export */   Py: () => (/* binding */ parseLabelled),
/* harmony export */   ZR: () => (/* binding */ withoutEmoji),
/* harmony export */   fT: () => (/* binding */ splitReferences)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);


const LEADING_EMOJI = /^(?:(?:[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]|:[a-z_+\d-]{2,40}:) ?){1,8}/u;
const LABELLED = /^([\w.@][\w./@+*, '-]{0,39}?)(?: ?\(([^()]{0,80})\))?(!)? ?[:：]( ?)(.*)/s;
const BRACKETED = /^\[([A-Za-z][A-Za-z ]{1,19})\]:? (.+)/s;
function withoutEmoji(text) {
    return /^\w/.test(text) ? text : text.replace(LEADING_EMOJI, "");
}
function parseLabelled(line) {
    const plain = /^\w/.test(line) ? line : withoutEmoji(line).replace(/^\*\*([^*]{1,60})\*\*/, "$1");
    const bracketed = BRACKETED.exec(plain);
    if (bracketed && (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(bracketed[1]))
        return { label: bracketed[1], isBreaking: false, text: bracketed[2] };
    const match = LABELLED.exec(plain);
    if (!match)
        return undefined;
    const { 1: label = "", 2: scope, 3: bang, 4: space, 5: text = "" } = match;
    // Without the space it is more likely an address, a time or a C++ name.
    if (!space && text !== "" && (text.startsWith(":") || !(0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(label)))
        return undefined;
    return { label, scope: scope?.trim() || undefined, isBreaking: bang !== undefined, text: withoutEmoji(text.trim()) };
}
const BREAKING_PHRASE = /^\W{0,3}breaking(?:[:\]!]| -)|\bbreaking[ -]changes?\b|[([]breaking[)\]]|\bbackwards?[ -]incompatible\b/i;
const DENIAL = /\b(?:non|no|not|without|avoids?|prevents?|detects?)[ -](?:(?:an?|any|more) )?(?:breaking|backward)/i;
function saysBreaking(text) {
    return BREAKING_PHRASE.test(text) && !DENIAL.test(text);
}
/** Splits off the `(#12)` that a host appends to a squashed commit's subject. */
function splitReferences(subject) {
    if (!subject.endsWith(")"))
        return { text: subject, references: _entry_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_REFERENCES */ .RA };
    const references = [];
    let text = subject;
    while (text.endsWith(")") && references.length < 5) {
        const start = text.lastIndexOf("(");
        const reference = text.slice(start + 1, -1);
        if (start <= 0 || !/^[#!]\d{1,9}$/.test(reference))
            break;
        references.unshift(reference);
        text = text.slice(0, start).trimEnd();
    }
    return { text, references };
}


/***/ }),

/***/ 2185:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ lastRelease),
/* harmony export */   W8: () => (/* binding */ previousTag),
/* harmony export */   YG: () => (/* binding */ summaryOf),
/* harmony export */   dt: () => (/* binding */ releaseTags),
/* harmony export */   eL: () => (/* binding */ isLatest),
/* harmony export */   pQ: () => (/* binding */ likelyPrefix),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7374);

const WEEK = 7 * 24 * 3600 * 1000;
/** `api` for the prefixes `api-v`, `api@` and `api/v`; empty for `v`. */
function packageOf(prefix) {
    return prefix.replace(/(?:^|[-_/@.])(?:v|version|release|rel)?[-_/.]?$/i, "");
}
/** The tags that mark releases, highest first. A two-number tag floats when it shares its place with a full one. */
function releaseTags(tags) {
    const versioned = tags.flatMap((tag) => {
        const version = (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(tag.name);
        return version ? [{ ...tag, version }] : [];
    });
    const line = ({ version }) => `${version.prefix} ${version.numbers[0]}.${version.numbers[1]}`;
    const taken = new Set();
    for (const tag of versioned) {
        if (tag.version.numbers.length < 3)
            continue;
        taken.add(`${line(tag)} ${tag.commit}`);
        if (tag.version.numbers[2] === 0 && tag.version.pre === "")
            taken.add(line(tag));
    }
    return versioned
        .filter((tag) => tag.version.numbers.length > 2 || !(taken.has(line(tag)) || taken.has(`${line(tag)} ${tag.commit}`)))
        .sort((a, b) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(b.version, a.version));
}
/** The prefix of the package in `path`, else of the whole repository, else the one that most tags have. */
function likelyPrefix(tags, path) {
    const folder = path?.split("/").findLast((part) => part !== "" && part !== ".");
    const named = (name) => tags.find(({ version }) => packageOf(version.prefix).split("/").at(-1) === name);
    const match = named(folder) ?? named("");
    if (match || folder)
        return match?.version.prefix;
    const counts = new Map();
    for (const { version } of tags)
        counts.set(version.prefix, (counts.get(version.prefix) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
/**
 * The highest lower version with the same prefix, ancestor or not. Another spelling of the package's prefix will do
 * when there is none. A tag made well after `date` is passed over, so that an old release keeps the base it had.
 */
function previousTag(tags, current, { rollUp, date, isAncestor }) {
    const cameLater = (tag) => date !== undefined && Date.parse(tag.date) > Date.parse(date) + WEEK;
    const fits = (tag) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(tag.version, current) < 0 &&
        (tag.version.pre === "" || current.pre !== "" || !rollUp) &&
        (!cameLater(tag) || isAncestor(tag));
    return (tags.find((tag) => tag.version.prefix === current.prefix && fits(tag)) ??
        tags.find((tag) => packageOf(tag.version.prefix) === packageOf(current.prefix) && fits(tag)));
}
/** The base for work that has no version yet: the last release of the line that it grew from, hotfixes included. */
function lastRelease(tags, { rollUp, isAncestor }) {
    const stable = tags.filter((tag) => tag.version.pre === "");
    const candidates = rollUp && stable.length > 0 ? stable : tags;
    const line = tags.find(isAncestor)?.version.numbers;
    if (!line)
        return candidates[0];
    const ceiling = { prefix: "", label: "", pre: "", numbers: [line[0], line[1], Number.MAX_SAFE_INTEGER] };
    return candidates.find((tag) => (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(tag.version, ceiling) < 0);
}
/** False for a pre-release, and for a backport: a release below a stable one of its package. */
function isLatest(tags, current) {
    const outranks = ({ version }) => version.pre === "" &&
        packageOf(version.prefix) === packageOf(current.prefix) &&
        (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(version, current) > 0;
    return current.pre === "" && !tags.some(outranks);
}
/** An annotated tag's message, unless it only repeats the version. */
function summaryOf(message, tag) {
    const [first = "", ...rest] = message.replaceAll("\r\n", "\n").split("\n");
    const label = (0,_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(tag)?.label ?? tag;
    const words = first.replace(tag, " ").replace(label, " ");
    const filler = /\b(?:v|version|released?|tag(?:ged|ging)?|chore|bump|publish|prepare|for|to|of|new)\b/gi;
    const remainder = words.replace(filler, "").match(/[\p{L}\p{N}][\p{L}\p{N}_-]*/gu) ?? [];
    // One word beside the version is the product's name.
    const saysNothing = remainder.length <= (words === first ? 0 : 1);
    return (saysNothing ? rest : [first, ...rest]).join("\n").trim();
}


/***/ }),

/***/ 7374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   KH: () => (/* binding */ isReleaseTag),
/* harmony export */   LA: () => (/* binding */ isSmaller),
/* harmony export */   P_: () => (/* binding */ impliedBump),
/* harmony export */   R6: () => (/* binding */ isSemVer),
/* harmony export */   W: () => (/* binding */ bumpFor),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   uM: () => (/* binding */ bumpOf),
/* harmony export */   yU: () => (/* binding */ nextVersion)
/* harmony export */ });
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);


const NUMBERS = /(?<![\d])\d{1,15}([._])\d{1,15}(?:\1\d{1,15}){0,2}(?!\d)/g;
const SUFFIX = /^(?:[-._]?([A-Za-z\d][A-Za-z\d._-]*))?(?:\+[A-Za-z\d.-]+)?$/;
const SEMVER = /^v?(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)\.(?:0|[1-9]\d*)(?:-(?!0\d+(?:[.+]|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:[.+]|$))[\dA-Za-z-]+)*)?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?$/;
const isSemVer = (label) => label.length <= 256 && SEMVER.test(label);
function parseVersion(name) {
    if (name.length > 256)
        return undefined;
    const readings = [...name.matchAll(NUMBERS)].flatMap((match) => {
        const rest = name.slice(match.index + match[0].length);
        const suffix = SUFFIX.exec(rest);
        if (!suffix || rest === ".x")
            return [];
        const numbers = match[0].split(match[1]);
        const pre = (suffix[1] ?? "").replace(/^(?:final|release|ga)$/i, "");
        return [{ prefix: name.slice(0, match.index), numbers: numbers.map(Number), pre, label: numbers.join(".") + rest }];
    });
    // In `python3.12-v1.2.3` the first numbers belong to the name.
    return readings.find((version) => version.numbers.length > 2) ?? readings[0];
}
/** False for a floating tag such as `v1` or `v1.4`, and for a name such as `nightly`. */
function isReleaseTag(tag) {
    return (parseVersion(tag)?.numbers.length ?? 0) > 2;
}
function comparePre(a, b) {
    if (a === "" || b === "")
        return b.length - a.length;
    // Digits are split from letters, so that `rc10` follows `rc9`. Python's `dev` comes before its `a`, `b` and `rc`.
    const [left, right] = [a, b].map((pre) => pre.replace(/^dev(?=\d)/, "A").match(/\d+|[A-Za-z]+/g) ?? []);
    for (const [index, x] of left.entries()) {
        const y = right[index];
        if (y === undefined)
            return 1;
        const order = /^\d/.test(x) && /^\d/.test(y) ? Number(x) - Number(y) : Number(x > y) - Number(x < y);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
function compareVersions(a, b) {
    for (let index = 0; index < 4; index++) {
        const order = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0);
        if (order !== 0)
            return order;
    }
    return comparePre(a.pre, b.pre);
}
const BUMPS = ["none", "patch", "minor", "major"];
const isSmaller = (a, b) => BUMPS.indexOf(a) < BUMPS.indexOf(b);
function bumpOf(entry) {
    if (entry.isMaintenance)
        return "none";
    return _sections_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTIONS */ .bP[entry.section].bump;
}
function impliedBump(entries) {
    return BUMPS.findLast((bump) => entries.some((entry) => (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(entry) && bumpOf(entry) === bump)) ?? "none";
}
/** The step from one version to a later one. From `2.0.0-rc.1` to `2.0.0` it is the major step that both belong to. */
function bumpBetween(previous, current) {
    const [major, minor, patch = 0] = current.numbers;
    if (major !== previous.numbers[0])
        return "major";
    if (minor !== previous.numbers[1])
        return "minor";
    if (previous.pre === "" || patch !== 0)
        return "patch";
    return minor === 0 ? "major" : "minor";
}
/** Before 1.0.0 an incompatible change raises the minor number. */
function bumpFor(previous, bump) {
    return previous.numbers[0] === 0 && bump === "major" ? "minor" : bump;
}
/** The version that follows `previous`. Even maintenance needs a patch to be released. */
function nextVersion(previous, bump) {
    if (!previous)
        return "0.1.0";
    const [major = 0, minor = 0, patch = 0] = previous.numbers;
    const step = bumpFor(previous, bump);
    if (previous.pre !== "" && !isSmaller(bumpBetween(previous, previous), step))
        return `${major}.${minor}.${patch}`;
    if (step === "major")
        return `${major + 1}.0.0`;
    return step === "minor" ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}


/***/ })

};
