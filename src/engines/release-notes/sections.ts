export type Bump = "none" | "patch" | "minor" | "major";

interface Section {
  title: string;
  /** The heading for developers and in a changelog file, where it differs. */
  changelogTitle?: string;
  signal: string;
  /** Who most needs to read it. */
  readers: string;
  /** The least that SemVer asks for. */
  bump: Bump;
  /** Prefixes, commit types and headings that mean this section, separated by commas. */
  aliases: string;
}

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
    aliases:
      "change,changes,improve,improved,improvement,enhancement,enhancements,update,updated,perf,performance," +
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
} satisfies Record<string, Section>;

export type SectionId = keyof typeof DEFINITIONS;
export const SECTIONS: Readonly<Record<SectionId, Section>> = DEFINITIONS;
/** In the order that they are written. */
export const SECTION_IDS = Object.keys(SECTIONS) as readonly SectionId[];

/** Where a change can be sent: a section, the maintenance that only internal readers see, or nowhere. */
export type Placement = SectionId | "maintenance" | "hidden";

const MAINTENANCE = "maintenance,chore,chores,ci,build,test,tests,style,refactor,refactoring,release,wip,deps,internal";

const spelling = (name: string) => name.toLowerCase().replace(/[-_]/g, " ").replace("’", "'").trim();

const PLACEMENTS = new Map<string, Placement>([
  ...SECTION_IDS.flatMap((id) =>
    [id, SECTIONS[id].title, ...SECTIONS[id].aliases.split(",")].map((name) => [spelling(name), id] as const),
  ),
  ...MAINTENANCE.split(",").map((name) => [name, "maintenance"] as const),
]);

export function placementNamed(name: string): Placement | undefined {
  return PLACEMENTS.get(name) ?? (/[^a-z]/.test(name) ? PLACEMENTS.get(spelling(name)) : undefined);
}
