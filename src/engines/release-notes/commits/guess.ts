import type { Placement } from "../sections.ts";

const words = (list: string) => list.replaceAll(" ", "|");

/** A commit that only stamps a version. */
export const RELEASE_STAMP = new RegExp(
  String.raw`^(?:(?:prepare|prep|start|begin|bump|update|set|cut|publish|tag|release[ds]?|version|the|for|to|new|next|chore)[: ]{1,2}){0,5}` +
    String.raw`(?:[\w@/-]{1,40}[@-])?v?\d+\.\d+[\w.+-]{0,40}(?: release)?$|^(?:bump(?:ed)? (?:the )?version|version (?:bump|packages)|prepare (?:for )?(?:the )?(?:next )?release|release$)`,
  "i",
);

const HOUSEKEEPING = words(
  "typos? lint linting linter formatting whitespace indentation comments? changelog lockfiles? snapshots? tests? " +
    "testing ci nits? clippy prettier warnings? build review conflicts?",
);

/** What a branch's author writes between the first commit and the merge. */
export const WORK_IN_PROGRESS = new RegExp(
  String.raw`^(?:(?:fixup|squash|amend)! |wip\b|(?:address|apply)(?:ed|ing)? (?:\w+ ){0,2}(?:review|feedback|suggestions?|comments|automated fixes)|` +
    String.raw`\[autofix|(?:(?:fix|fixe[sd]|update[sd]?|add|added|run|tweak|more|minor|small|some|the|an?|failing|broken|unit|e2e|code|pr) ){0,4}` +
    String.raw`(?:${HOUSEKEEPING}|format|clean ?up|refactor|update|tweaks?|fix(?:es)?|oops)(?: (?:errors?|issues?|cases?|again))?\.?$)`,
  "i",
);

const INTERNAL_AREA = new RegExp(
  `^(?:${words(String.raw`gha github \.github workflows? travis appveyor circleci cirrus azure-pipelines (?:run|lib|unit)?tests?(?:[\d_]\w*)? testsuite e2e ci pre-commit lint scripts? bench(?:marks?)? release-notes changelog thanks todo mailmap \.?gitignore tidy-up cleanup`)})(?:$|[/., ])`,
  "i",
);
const DOCS_AREA = /^(?:docs?|documentation|readme|examples?|man|manpages?|faq)(?:$|[/., ])|\.(?:md|rst|[13])$/i;

/** The first that matches decides. "Remove" is absent on purpose: it often names a fix, and so proves no break. */
const BY_WORDING: readonly (readonly [Placement, RegExp])[] = [
  [
    "security",
    /\b(?:CVE-\d{4}-\d+|GHSA-\w{4}-\w{4}|vulnerabilit(?:y|ies)|XSS|CSRF|SSRF|ReDoS|DoS attacks?|denial[ -]of[ -]service|(?:SQL|command) injection)\b/i,
  ],
  [
    "maintenance",
    /^(?:refactor|clean ?up|tidy|reformat|test(?:s|ing)? )|^(?:add|update|fix|improve|skip|remove|move)\w{0,3} (?:[\w-]+ ){0,3}(?:tests?|test cases?|changelog|ci|lockfile|snapshots?|benchmarks?)(?:$|\.| (?:for|to|in|on|that|of|coverage)\b)|\bflak(?:y|ey) |^de-?flake |^update (?:the )?(?:NEWS\.md|AUTHORS|release notes)\b|\b(?:in|on) CI$|\b(?:integration|unit|e2e|regression) tests?\b|\bchangelog(?:\.md)?\b/i,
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
    /\b(?:crash(?:es|ing)?|leaks?|regression|segfault|deadlock|race condition|no longer (?:fails|hangs)|correctly|incorrect(?:ly)?)\b|\bfix(?:es)?$|\bto prevent /i,
  ],
];

/** The likeliest section for a subject that declares none. */
export function guessPlacement(text: string, area?: string): Placement {
  if (area && INTERNAL_AREA.test(area)) return "maintenance";
  if (area && DOCS_AREA.test(area)) return "docs";
  if (RELEASE_STAMP.test(text) || WORK_IN_PROGRESS.test(text)) return "maintenance";
  return BY_WORDING.find(([, pattern]) => pattern.test(text))?.[0] ?? "changed";
}

/** The gitmoji that name a kind of change, as characters and as short codes. */
const GITMOJI: readonly (readonly [Placement, string])[] = [
  ["breaking", "💥 :boom:"],
  ["security", "🔒 :lock:"],
  ["added", "✨ :sparkles:"],
  ["fixed", "🐛 🚑 🩹 :bug: :ambulance: :adhesive_bandage:"],
  ["changed", "⚡ 🚸 :zap: :children_crossing:"],
  ["deprecated", "🗑 :wastebasket:"],
  ["docs", "📝 :memo:"],
  [
    "maintenance",
    "👷 💚 ✅ 🧪 🔨 🙈 🚨 ♻ 💡 🔖 :construction_worker: :green_heart: :white_check_mark: :test_tube: :hammer: " +
      ":see_no_evil: :rotating_light: :recycle: :bulb: :bookmark:",
  ],
];

export function placementOfEmoji(subject: string): Placement | undefined {
  if (/^\w/.test(subject)) return undefined;
  return GITMOJI.find(([, marks]) => marks.split(" ").some((mark) => subject.startsWith(mark)))?.[0];
}

export const soundsLikeSecurity = (text: string) => BY_WORDING[0]![1].test(text);
