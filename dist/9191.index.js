export const id = 9191;
export const ids = [9191];
export const modules = {

/***/ 3853:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ draftNotes)
});

// EXTERNAL MODULE: ./build/core/gate.js
var core_gate = __webpack_require__(8099);
// EXTERNAL MODULE: ./build/core/words.js
var words = __webpack_require__(3627);
// EXTERNAL MODULE: ./build/engines/release-notes/entry.js
var release_notes_entry = __webpack_require__(7414);
// EXTERNAL MODULE: ./build/engines/release-notes/sections.js
var sections = __webpack_require__(9252);
;// CONCATENATED MODULE: ./build/engines/release-notes/ledger.js

const COLUMNS = {
    section: "Section",
    note: "Release note",
    audience: "Audience signal",
    signal: "Release signal",
    source: "Source",
    commit: "Commit",
    disposition: "Disposition",
    reason: "Reason",
};
const GUESS = "The section is a guess.";
function rowOf(entry) {
    const { title, readers, signal } = sections/* SECTIONS */.bP[entry.section];
    return {
        section: title,
        note: entry.details ? `${entry.note}\n\n${entry.details}` : entry.note,
        audience: readers,
        signal,
        source: entry.source,
        commit: entry.commit,
        disposition: entry.disposition,
        reason: entry.isGuess ? (entry.reason ? `${entry.reason} ${GUESS}` : GUESS) : entry.reason,
        type: entry.type,
        scope: entry.scope,
        author: entry.login ?? entry.author,
    };
}
function ledgerOf(entries, hasCommits) {
    const columns = Object.entries(COLUMNS).map(([key, title]) => ({ key, title }));
    let rows;
    return {
        title: "Change Ledger",
        columns: columns.filter(({ key }) => hasCommits || key !== "commit"),
        // Made on demand: the plain notes of a long history do without them.
        get rows() {
            return (rows ??= entries.map(rowOf));
        },
    };
}
function statsOf(entries) {
    const stats = {
        rows: entries.length,
        listed: 0,
        folded: 0,
        hidden: 0,
        guessed: 0,
        sections: {},
    };
    for (const { disposition, section, isGuess } of entries) {
        stats[disposition]++;
        if (disposition !== "listed")
            continue;
        const { title } = sections/* SECTIONS */.bP[section];
        stats.sections[title] = (stats.sections[title] ?? 0) + 1;
        if (isGuess)
            stats.guessed++;
    }
    return stats;
}

// EXTERNAL MODULE: ./build/engines/release-notes/links.js
var release_notes_links = __webpack_require__(8899);
// EXTERNAL MODULE: ./build/engines/release-notes/prepare.js
var prepare = __webpack_require__(2849);
// EXTERNAL MODULE: ./build/engines/release-notes/references.js
var references = __webpack_require__(7669);
// EXTERNAL MODULE: ./build/core/text/markdown.js
var markdown = __webpack_require__(5583);
;// CONCATENATED MODULE: ./build/engines/release-notes/release.js
/** The comparison with the previous release, or for a first release its tag. */
function changesUrl({ links, previous, version, history }) {
    // Typed by hand, the two versions may differ in a `v` that the tags surely share.
    const head = history?.head ?? (previous?.startsWith("v") && /^\d/.test(version) ? `v${version}` : version);
    if (!links || head === "")
        return undefined;
    if (previous)
        return links.compare(previous, head);
    return history && !history.isTagged ? undefined : links.tag(head);
}

// EXTERNAL MODULE: ./build/engines/release-notes/render/entries.js
var render_entries = __webpack_require__(5927);
// EXTERNAL MODULE: ./build/engines/release-notes/render/prose.js
var prose = __webpack_require__(8396);
;// CONCATENATED MODULE: ./build/engines/release-notes/render/notes.js






/** GitHub refuses a release body over 125,000 characters; the rest is left for what people write around ours. */
const LONGEST_BODY = 110_000;
const NOTICES = {
    stable: [],
    "pre-release": ["> **Pre-release.** This version is for testing, and may change before it is stable."],
    yanked: ["> **Yanked.** This version was withdrawn. Do not install it or upgrade to it."],
};
function headline({ title, version }) {
    if (version === "")
        return title === "" ? "Unreleased changes" : `${title}: unreleased changes`;
    return title.includes(version) ? title : `${title || "Release"} ${version}`;
}
const list = (items) => items.map((item) => `- ${item}`).join("\n");
/** Names are links to profiles, not mentions, so that a draft notifies nobody. */
function contributorBlocks(release, heading) {
    const { links, keepReferences, history } = release;
    const contributors = history?.contributors ?? [];
    if (contributors.length === 0)
        return [];
    const name = (login) => (links ? (0,markdown/* link */.nf)(login, links.profile(login)) : (0,markdown/* escapeMarkdown */.FV)(login));
    const newcomers = contributors.flatMap(({ login, firstReference }) => {
        const place = firstReference && keepReferences ? ` in ${(0,render_entries/* referenceLink */.M)(firstReference, release)}` : "";
        return firstReference ? [`${name(login)} made their first contribution${place}`] : [];
    });
    const thanks = `Thanks to ${contributors.map(({ login }) => name(login)).join(", ")}.`;
    return [heading("Contributors"), thanks, list(newcomers)];
}
function handoffFacts({ status, date, audience, previous, bump, history }) {
    return list([
        `Status: ${status}`,
        `Date: ${(0,markdown/* escapeMarkdown */.FV)(date) || "not set"}`,
        `Audience: ${audience}`,
        ...(previous ? [`Previous release: ${(0,markdown/* escapeMarkdown */.FV)(previous)}`] : []),
        ...(history ? [`Range: ${(0,words/* count */.U9)(history.commits, "commit")}`] : []),
        `Implied version bump: ${bump}`,
    ]);
}
function handoffBlocks({ history }, gates) {
    const operational = (history?.operational ?? []).map(({ path, change, upgradeNote }) => `${(0,markdown/* codeSpan */.SS)(path)}: ${(0,markdown/* escapeMarkdown */.FV)(`${change} Suggested note: ${upgradeNote}`)}`);
    const open = gates
        .filter((gate) => gate.status !== "ready" && !gate.id.startsWith("operational-"))
        .map((gate) => `[ ] **${(0,core_gate/* gateTitle */.KS)(gate)}** (${gate.status}): ${(0,markdown/* escapeMarkdown */.FV)(gate.action)}`);
    return [
        ...(operational.length > 0 ? ["## Operational Changes", list(operational)] : []),
        "## Before Publishing",
        open.length > 0 ? list(open) : "No review item is open.",
    ];
}
function changesLink(release) {
    const url = changesUrl(release);
    if (!url)
        return "";
    return release.style === "github"
        ? `**Full Changelog**: ${(0,markdown/* link */.nf)(release.previous ? `${release.previous}...${release.version || "unreleased"}` : release.version, url)}`
        : (0,markdown/* link */.nf)("Full changelog", url);
}
const join = (blocks) => `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
function content(release, gates, limit) {
    const { style, status, summary, entries, date } = release;
    const heading = (title) => `${style === "github" ? "###" : "##"} ${title}`;
    const sections = (0,render_entries/* sectionBlocks */.q)(entries, release, { heading, limit });
    return [
        style === "internal" ? handoffFacts(release) : "",
        style === "public" && date !== "" ? `Release date: ${(0,markdown/* escapeMarkdown */.FV)(date)}` : "",
        ...NOTICES[status],
        (0,prose/* proseBlocks */.q)(summary),
        ...(sections.length > 0 ? sections : [entries.length > 0 ? "No user-facing changes." : "No changes."]),
        ...contributorBlocks(release, heading),
        ...(style === "internal" ? handoffBlocks(release, gates) : []),
        changesLink(release),
    ];
}
function titleLine(release) {
    const title = (0,markdown/* escapeMarkdown */.FV)(headline(release));
    if (release.style === "github")
        return `## ${title}${release.date && ` (${(0,markdown/* escapeMarkdown */.FV)(release.date)})`}`;
    return release.style === "internal" ? `# ${title}: internal handoff` : `# ${title}`;
}
function renderNotes(release, gates) {
    return join([titleLine(release), ...content(release, gates)]);
}
/** For a release page, which shows the title itself. Long sections are cut short until the host will take it. */
function renderBody(release, gates) {
    let body = join(content(release, gates));
    for (let limit = 256; body.length > LONGEST_BODY && limit >= 1; limit /= 2)
        body = join(content(release, gates, limit));
    // Only an enormous entry or summary can be left. It is cut between lines, where no escape is split.
    return body.length > LONGEST_BODY ? `${body.slice(0, body.lastIndexOf("\n", LONGEST_BODY) + 1)}\n…\n` : body;
}
/** This version's section of a Keep a Changelog file. */
function renderChangelogSection(release) {
    const { version, date, status, summary, entries } = release;
    const label = (0,markdown/* escapeMarkdown */.FV)(version.replace(/^v(?=\d)/, ""));
    const title = `## [${label}]${date && ` - ${(0,markdown/* escapeMarkdown */.FV)(date)}`}${status === "yanked" ? " [YANKED]" : ""}`;
    const wording = { ...release, style: "public" };
    const sections = (0,render_entries/* sectionBlocks */.q)(entries, wording, { heading: (name) => `### ${name}`, isChangelog: true });
    return join([
        title,
        (0,prose/* proseBlocks */.q)(summary),
        ...(sections.length > 0 ? sections : ["No user-facing changes."]),
        changesLink(wording),
    ]);
}

// EXTERNAL MODULE: ./build/engines/release-notes/review/content.js
var review_content = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/engines/release-notes/review/gate.js
var gate = __webpack_require__(2448);
// EXTERNAL MODULE: ./build/engines/release-notes/tags.js
var tags = __webpack_require__(2185);
// EXTERNAL MODULE: ./build/engines/release-notes/version.js
var release_notes_version = __webpack_require__(7374);
;// CONCATENATED MODULE: ./build/engines/release-notes/review/versioning.js






function labelGates({ version, previousVersion, bump, history }) {
    const next = previousVersion || history ? ` The changes imply ${(0,release_notes_version/* nextVersion */.yU)(previousVersion, bump)}.` : "";
    const shape = (0,release_notes_version/* isSemVer */.R6)(version)
        ? (0,gate/* ready */.Gc)("semver-shape", `${(0,words/* quote */.hD)(version)} is a semantic version.`)
        : (0,gate/* review */.NQ)("semver-shape", version ? `${(0,words/* quote */.hD)(version)} is not a semantic version.` : "There is no version to check.", "Confirm the public version; SemVer looks like 2.4.0 or 2.4.0-rc.1.");
    return [
        version
            ? (0,gate/* ready */.Gc)("version-label", `The version is ${(0,words/* quote */.hD)(version)}.`)
            : (0,gate/* review */.NQ)("version-label", `The release has no version.${next}`, "Tag the release, or set `version`."),
        { ...shape, title: "SemVer shape" },
    ];
}
function bumpGate({ version, previousVersion: previous, entries }) {
    const current = (0,release_notes_version/* parseVersion */.ot)(version);
    if (!current || !previous)
        return [];
    const step = `From ${previous.label} to ${current.label}`;
    if ((0,release_notes_version/* compareVersions */.Zy)(current, previous) <= 0) {
        return [(0,gate/* review */.NQ)("version-bump", `${step} the version does not rise.`, "Check the version and the previous one.")];
    }
    if (current.numbers[0] >= 2000)
        return [(0,gate/* ready */.Gc)("version-bump", `${step}: a calendar version promises no compatibility.`)];
    const made = (0,release_notes_version/* bumpBetween */.HQ)(previous, current);
    // A guess from wording is wrong too often to question a version with, unless it says "breaking" outright.
    const isCertain = (entry) => (0,release_notes_entry/* isListed */.yy)(entry) && (!entry.isGuess || entry.section === "breaking");
    const certain = [...entries.filter(isCertain), ...(0,review_content/* hiddenBreaks */.bH)(entries)];
    // Before 1.0.0 only an incompatible change must raise the minor number, and at 0.0.x any step may break.
    const levels = previous.numbers[0] !== 0 ? ["major", "minor"] : current.numbers[1] === 0 ? [] : ["major"];
    for (const level of levels) {
        const causes = certain.filter((entry) => (0,release_notes_version/* bumpOf */.uM)(entry) === level);
        const needed = (0,release_notes_version/* bumpFor */.W)(previous, level);
        if (causes.length === 0 || !(0,release_notes_version/* isSmaller */.LA)(made, needed))
            continue;
        const evidence = `${step} is a ${made} bump, but a ${needed} bump is needed for ${(0,gate/* examples */.K1)(causes)}.`;
        return [(0,gate/* review */.NQ)("version-bump", evidence, `Release it as ${(0,release_notes_version/* nextVersion */.yU)(previous, level)}, or correct the entries.`)];
    }
    return [(0,gate/* ready */.Gc)("version-bump", `${step} is a ${made} bump, which covers the declared changes.`)];
}
/** PEP 440 and SemVer spell one pre-release differently: `1.0.0rc1` and `1.0.0-rc.1`. */
function comparable(label) {
    const version = (0,release_notes_version/* parseVersion */.ot)(label);
    if (!version)
        return label;
    const [major, minor, patch = 0, build = 0] = version.numbers;
    const pre = version.pre.toLowerCase().replace("alpha", "a").replace("beta", "b").replace(/[._-]/g, "");
    return [major, minor, patch, build, pre].join();
}
function manifestGate({ version, history }) {
    if (!history || version === "" || history.manifests.length === 0)
        return [];
    const agreeing = history.manifests.find((manifest) => comparable(manifest.version) === comparable(version));
    if (agreeing)
        return [(0,gate/* ready */.Gc)("manifest-version", `${agreeing.path} has ${(0,words/* quote */.hD)(agreeing.version)} too.`)];
    const name = history.isTagged ? (0,tags/* packageOf */.wg)((0,release_notes_version/* parseVersion */.ot)(history.head)?.prefix ?? "") : "";
    // One package's tag says nothing about the manifest at the top of a monorepo.
    const own = history.manifests.find(({ path, name: other }) => name === "" || path.includes("/") || other?.endsWith(name));
    if (!own)
        return [];
    const evidence = `The release is ${(0,words/* quote */.hD)(version)}, but ${own.path} has version ${(0,words/* quote */.hD)(own.version)}.`;
    return [(0,gate/* review */.NQ)("manifest-version", evidence, "Update the manifest and move the tag, or tag the manifest's version.")];
}
function versionGates(release) {
    return [...labelGates(release), ...bumpGate(release), ...manifestGate(release)];
}

;// CONCATENATED MODULE: ./build/engines/release-notes/review/index.js






function isIsoDate(date) {
    const time = /^\d{4}-\d\d-\d\d$/.test(date) ? Date.parse(date) : NaN;
    return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}
function dateGate({ date }) {
    if (isIsoDate(date))
        return (0,gate/* ready */.Gc)("release-date", `The date is ${date}.`);
    const evidence = date ? `The release date ${(0,words/* quote */.hD)(date)} is not an ISO date.` : "The ISO release date is missing.";
    return (0,gate/* review */.NQ)("release-date", evidence, "Set `date` as YYYY-MM-DD.");
}
function summaryGate({ summary, history }) {
    if (summary !== "")
        return (0,gate/* ready */.Gc)("reader-summary", "The notes open with a summary.");
    const where = history ? "in the annotated tag's message or in `summary`" : "in `summary`";
    return (0,gate/* review */.NQ)("reader-summary", "The summary is blank.", `Say what the release means for its readers, ${where}.`);
}
function coverageGate({ entries, history, previous }, changes) {
    const id = "change-coverage";
    if (changes === 0 && history) {
        const evidence = `There are no changes${previous ? ` since ${(0,words/* quote */.hD)(previous)}` : ""}.`;
        return (0,gate/* blocker */.Zs)(id, evidence, "Check that the tag is on the right commit, or choose another range.");
    }
    if (changes === 0)
        return (0,gate/* blocker */.Zs)(id, "No line gave a change.", "Add a change, or choose the source that fits the lines.");
    const listed = entries.filter((entry) => (0,release_notes_entry/* isListed */.yy)(entry) && !entry.isMaintenance).length;
    const origin = history ? ` from ${(0,words/* count */.U9)(history.commits, "commit")}` : "";
    if (listed > 0)
        return (0,gate/* ready */.Gc)(id, `${(0,words/* count */.U9)(listed, "entry", "entries")}${origin}.`);
    const action = "Confirm that a maintenance release is meant, or give a change a `Release-note:` trailer.";
    return (0,gate/* review */.NQ)(id, `No user-facing entry${origin}: only maintenance or hidden changes.`, action);
}
function historyGates({ history, previous }) {
    if (!history)
        return [];
    if (!history.isCutShort) {
        return [(0,gate/* ready */.Gc)("history", `The range is whole, back to ${previous ? (0,words/* quote */.hD)(previous) : "the first commit"}.`)];
    }
    const action = "Run `git fetch --unshallow --tags`, or check out with `fetch-depth: 0` or `GIT_DEPTH: 0`.";
    return [(0,gate/* blocker */.Zs)("history", "A shallow clone cuts the history short, so changes are missing.", action)];
}
/** A yanked release has to send its readers somewhere. */
function lacksReplacement({ status, entries, summary }) {
    const hasUpgradeNote = entries.some((entry) => entry.section === "upgrade" && (0,release_notes_entry/* isListed */.yy)(entry));
    return (status === "yanked" &&
        !hasUpgradeNote &&
        !/\b(?:instead|replaced by|(?:use|(?:up|down)grade to) v?\d)/i.test(summary));
}
function statusGate(release) {
    if (release.status !== "yanked")
        return (0,gate/* ready */.Gc)("yanked-status", `The status is ${release.status}.`);
    return lacksReplacement(release)
        ? (0,gate/* review */.NQ)("yanked-status", "The release is yanked, with no replacement guidance.", "Name the version to use in `upgrade-notes`.")
        : (0,gate/* review */.NQ)("yanked-status", "The release is yanked.", "Check that the version to use instead is available.");
}
function linkGate(release) {
    const { links, hasAddress, previous, history } = release;
    const id = "compare-link";
    if (changesUrl(release))
        return (0,gate/* ready */.Gc)(id, previous ? `Compares with ${(0,words/* quote */.hD)(previous)}.` : "Links to the tag.");
    if (hasAddress && !links) {
        return (0,gate/* review */.NQ)(id, "`repository-url` is not a repository's web address.", "Write it as https://HOST/OWNER/NAME.");
    }
    if (!history && links)
        return (0,gate/* review */.NQ)(id, "A link needs a version.", "Set `version`, or leave `repository-url` out.");
    if (!history && previous)
        return (0,gate/* review */.NQ)(id, "A previous version is given, but no repository.", "Set `repository-url`.");
    return (0,gate/* ready */.Gc)(id, "The notes have no link.");
}
function parserGate(warnings) {
    if (warnings.length === 0)
        return (0,gate/* ready */.Gc)("parser-warnings", "None.");
    return (0,gate/* review */.NQ)("parser-warnings", warnings.join(" "), "Check these rows in the ledger, and mend their source.");
}
/** @param changes How many changes the source held, shown or not. */
function reviewRelease(release, changes, parserWarnings) {
    const { entries, history } = release;
    const [date, summary, status] = [dateGate(release), summaryGate(release), statusGate(release)];
    const remedy = history ? "in `upgrade-notes` or an `Upgrade:` trailer" : "in `upgrade-notes` or an `upgrade:` line";
    const gates = [
        ...versionGates(release),
        date,
        ...historyGates(release),
        coverageGate(release, changes),
        summary,
        parserGate(parserWarnings),
        ...(0,review_content/* breakingGates */.yc)(entries, remedy),
        (0,review_content/* securityGate */.Ky)(entries),
        (0,review_content/* knownIssuesGate */.RD)(entries),
        status,
        linkGate(release),
        ...(0,review_content/* operationalGates */.z9)(history?.operational ?? []),
    ];
    const doubts = [date, summary, ...(lacksReplacement(release) ? [status] : [])].filter((gate) => gate.status !== "ready");
    return { gates, warnings: [...parserWarnings, ...doubts.map((gate) => `${gate.evidence} ${gate.action}`)] };
}

// EXTERNAL MODULE: ./build/engines/release-notes/source.js
var source = __webpack_require__(6401);
;// CONCATENATED MODULE: ./build/engines/release-notes/draft.js











const STATES = { ready: "ready", review: "need review", blocker: "blocked" };
function releaseOf({ options, flavour, history, previousVersion }, entries) {
    const address = options["repository-url"]?.trim() ?? "";
    const links = release_notes_links/* Links */.q.parse(address, flavour);
    const version = options.version?.trim() ?? "";
    const previous = options["previous-version"]?.trim() || undefined;
    const summary = (0,release_notes_entry/* withoutTokens */.N_)(options.summary?.trim() ?? "");
    return {
        title: options.title?.trim() || options.product?.trim() || (links?.name ?? ""),
        version,
        date: options.date?.trim() ?? "",
        summary: options["keep-references"] ? summary : (0,references/* withoutReferences */.X)(summary),
        audience: options.audience,
        style: options.style,
        status: options.status ?? ((0,release_notes_version/* parseVersion */.ot)(version)?.pre ? "pre-release" : "stable"),
        voice: (0,prepare/* voiceOf */.sZ)(options),
        keepReferences: options["keep-references"],
        emptySections: options["empty-sections"],
        previous,
        previousVersion: previousVersion ?? (0,release_notes_version/* parseVersion */.ot)(previous ?? ""),
        links,
        hasAddress: address !== "",
        entries,
        bump: (0,prepare/* bumpDemandedBy */.uh)(entries),
        history,
    };
}
function parametersOf(release, { product }) {
    const { title, version, date, summary, audience, style, status, voice, keepReferences, emptySections } = release;
    const compared = { previousTag: release.previous ?? null, repositoryUrl: release.links?.home ?? null };
    return {
        title,
        product,
        version,
        date,
        summary,
        audience,
        style,
        status,
        voice,
        keepReferences,
        emptySections,
        ...compared,
    };
}
function draftNotes(material) {
    const { options, history } = material;
    const fields = [
        ...(0,source/* fieldEntries */.r)(options["upgrade-notes"], "upgrade"),
        ...(0,source/* fieldEntries */.r)(options["known-issues"], "known-issues"),
    ];
    const entries = [...(history ? (0,prepare/* selectFor */.GK)(options.audience, material.entries) : material.entries), ...fields];
    if (!options["keep-references"])
        (0,prepare/* dropReferences */.kC)(entries);
    const duplicates = (0,release_notes_entry/* collapseDuplicates */.kt)(entries);
    // Repeats are ordinary in a history, and cannot be mended there.
    const repeats = duplicates > 0 && !history ? [`${(0,words/* count */.U9)(duplicates, "duplicate row")} collapsed.`] : [];
    const release = releaseOf(material, entries);
    const review = reviewRelease(release, material.changes, [...(material.parserWarnings ?? []), ...repeats]);
    const gates = [...material.blockers, ...review.gates];
    const stats = statsOf(entries);
    const next = (0,release_notes_version/* nextVersion */.yU)(release.previousVersion, release.bump);
    const since = release.previous ? ` since ${release.previous}` : history ? " since the first commit" : "";
    const origin = history ? ` from ${(0,words/* count */.U9)(history.commits, "commit")}` : "";
    return {
        draft: {
            title: `Release notes: ${headline(release)}`,
            parameters: parametersOf(release, options),
            summary: `Release notes ${STATES[(0,core_gate/* worstStatus */.A4)(gates)]}: ${(0,words/* count */.U9)(stats.listed, "entry", "entries")}${origin}${since}.`,
            text: renderNotes(release, gates),
            language: "markdown",
            fileName: "RELEASE_NOTES.md",
            companions: [],
            ledger: ledgerOf(entries, history !== undefined),
            gates,
            warnings: [...(material.notices ?? []), ...review.warnings],
            stats: { commits: history?.commits, ...stats, duplicates, bump: release.bump, nextVersion: next },
        },
        get body() {
            return renderBody(release, gates);
        },
        version: release.version,
        previousTag: release.previous,
        nextVersion: next,
        isPrerelease: release.status === "pre-release",
        changelogSection: () => renderChangelogSection(release),
    };
}


/***/ }),

/***/ 9191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   notesFromLines: () => (/* binding */ notesFromLines),
/* harmony export */   releaseNotesGenerator: () => (/* binding */ releaseNotesGenerator)
/* harmony export */ });
/* harmony import */ var _core_generate_generator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1169);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3853);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2580);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6401);




/** Notes from lines that a person prepared, with no repository. */
function notesFromLines(lines, mode, { options, maps, blockers }) {
    const { entries, warnings, changes } = (0,_source_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSource */ .P)(lines, mode, maps);
    return (0,_draft_js__WEBPACK_IMPORTED_MODULE_1__/* .draftNotes */ .t)({ options, entries, changes, parserWarnings: warnings, blockers });
}
const releaseNotesGenerator = (0,_core_generate_generator_js__WEBPACK_IMPORTED_MODULE_0__/* .defineGenerator */ .j)({
    ..._options_js__WEBPACK_IMPORTED_MODULE_2__.NOTES_OPTIONS,
    changes: { type: "list", help: "The changes, one a line. To read them from git, use `shipgate release-notes`." },
    source: _options_js__WEBPACK_IMPORTED_MODULE_2__.SOURCE_OPTION,
}, (options, { blockers }) => notesFromLines(options.changes, options.source, { options, maps: (0,_options_js__WEBPACK_IMPORTED_MODULE_2__.readNotesSettings)({}).maps, blockers }).draft);


/***/ }),

/***/ 6401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseSource),
/* harmony export */   r: () => (/* binding */ fieldEntries)
/* harmony export */ });
/* harmony import */ var _core_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3627);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7414);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9252);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(706);




const MARKERS = /^(?:(?:[-*+•–]|\d{1,4}[.)])(?: |$)|•|\[[ xX]\](?: |$)){1,4}/;
const HEADING = /^#{1,6} (.+)|^\*\*([^*]+)\*\*:?$|^([^:]{1,30}):$/;
const RULE = /^[-=*_]{3,}$/;
const ONELINE_ID = /^[\da-f]{7,40} (?:\((?:HEAD|tag:|origin\/)[^)]{0,200}\) )?/;
/** One line with even spacing, and without its bullet, number or checkbox. */
function tidy(line) {
    return (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutTokens */ .N_)(line).replace(/\s+/g, " ").trim().replace(MARKERS, "");
}
function headingOf(line) {
    const match = HEADING.exec(line);
    if (!match)
        return undefined;
    const name = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmoji */ .ZR)(match[1] ?? match[2] ?? match[3]).replace(/:$| #{1,6}$/, "");
    return (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(name) ?? (match[1] ? "unknown" : undefined);
}
/** Pasted lines were chosen by a person, so even maintenance is listed. */
function entryIn(placement, text, source) {
    const entry = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("other", text, source);
    (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .place */ .ik)(entry, placement === "maintenance" ? "other" : placement);
    return entry;
}
function typedEntry(labelled, placement, source, maps) {
    const chosen = labelled.isBreaking ? "breaking" : (maps.scopes.get(labelled.scope?.toLowerCase() ?? "") ?? placement);
    return { ...entryIn(chosen, labelled.text, source), type: labelled.label.toLowerCase(), scope: labelled.scope };
}
function ignored(source, reason) {
    const entry = (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)("other", source, source);
    (0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .hide */ .jD)(entry, reason);
    return entry;
}
function warningAbout(lines, what, advice) {
    return lines.length > 0
        ? [`${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(lines.length, "line")} ${what}, starting with ${(0,_core_words_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(lines[0])}. ${advice}`]
        : [];
}
/** Reads pasted or exported lines, one change a line. */
function parseSource(lines, mode, maps) {
    const entries = [];
    const skipped = [];
    const uncategorised = [];
    const skip = (line, reason) => {
        skipped.push(line);
        entries.push(ignored(line, `Ignored: ${reason}.`));
    };
    let current;
    let lastCommit;
    for (const source of lines.map(tidy)) {
        if (source === "" || RULE.test(source))
            continue;
        if (mode === "plain") {
            const text = source.replace(/^#{1,6} /, "");
            entries.push(entryIn((0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .saysBreaking */ .EH)(text) ? "breaking" : "highlights", text, source));
            continue;
        }
        const heading = mode === "prefixed" ? headingOf(source) : undefined;
        if (heading === "unknown")
            skip(source, "the heading names no section");
        else if (heading)
            current = heading;
        if (heading)
            continue;
        const labelled = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLabelled */ .Py)(mode === "conventional" ? source.replace(ONELINE_ID, "") : source);
        const named = labelled && (maps.types.get(labelled.label.toLowerCase()) ?? (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(labelled.label));
        if (mode === "prefixed") {
            const placement = named ?? (labelled?.isBreaking ? "breaking" : undefined);
            if (labelled?.text && placement)
                entries.push(typedEntry(labelled, placement, source, maps));
            else if ((0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .saysBreaking */ .EH)(source))
                entries.push(entryIn("breaking", source, source));
            else if (current)
                entries.push(entryIn(current, source, source));
            else {
                uncategorised.push(source);
                entries.push({ ...entryIn("changed", source, source), isGuess: true });
            }
        }
        else if (lastCommit && labelled && /^BREAKING[ -]CHANGES?$/.test(labelled.label)) {
            lastCommit.section = "breaking";
            lastCommit.details = lastCommit.details ? `${lastCommit.details}\n\n${labelled.text}` : labelled.text;
        }
        else if (labelled?.text && (named || /^[a-z]+$/i.test(labelled.label))) {
            lastCommit = typedEntry(labelled, named ?? "other", source, maps);
            entries.push(lastCommit);
        }
        else {
            skip(source, "not of the form `type(scope): summary`");
        }
    }
    const advice = mode === "conventional"
        ? "Write `type(scope): summary`, or use the `plain` source."
        : "Use headings such as `### Added` or `### Fixed`.";
    const warnings = [
        ...warningAbout(skipped, "ignored", advice),
        ...warningAbout(uncategorised, "uncategorized and put under Improvements", "Add a prefix such as `fixed:`."),
    ];
    return { entries, changes: entries.length - skipped.length, warnings };
}
/** The lines of the `upgrade-notes` or `known-issues` option. */
function fieldEntries(lines, section) {
    return lines.map(tidy).flatMap((line) => {
        const labelled = (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLabelled */ .Py)(line);
        const text = labelled && (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .placementNamed */ .Fy)(labelled.label) === section ? labelled.text : line;
        return text === "" ? [] : [(0,_entry_js__WEBPACK_IMPORTED_MODULE_0__/* .newEntry */ .bk)(section, text, line)];
    });
}


/***/ })

};
