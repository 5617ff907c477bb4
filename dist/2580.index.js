export const id = 2580;
export const ids = [2580];
export const modules = {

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


/***/ })

};
