import { gateTitle, type Gate } from "../../../core/gate.ts";
import { codeSpan, escapeMarkdown, link } from "../../../core/text/markdown.ts";
import { count } from "../../../core/words.ts";
import { changesUrl, type Release } from "../release.ts";
import { referenceLink, sectionBlocks } from "./entries.ts";
import { proseBlocks } from "./prose.ts";

/** GitHub refuses a release body over 125,000 characters; the rest is left for what people write around ours. */
const LONGEST_BODY = 110_000;

const NOTICES = {
  stable: [],
  "pre-release": ["> **Pre-release.** This version is for testing, and may change before it is stable."],
  yanked: ["> **Yanked.** This version was withdrawn. Do not install it or upgrade to it."],
};

export function headline({ title, version }: Release): string {
  if (version === "") return title === "" ? "Unreleased changes" : `${title}: unreleased changes`;
  return title.includes(version) ? title : `${title || "Release"} ${version}`;
}

const list = (items: readonly string[]) => items.map((item) => `- ${item}`).join("\n");

/** Names are links to profiles, not mentions, so that a draft notifies nobody. */
function contributorBlocks(release: Release, heading: (title: string) => string): string[] {
  const { links, keepReferences, history } = release;
  const contributors = history?.contributors ?? [];
  if (contributors.length === 0) return [];
  const name = (login: string) => (links ? link(login, links.profile(login)) : escapeMarkdown(login));
  const newcomers = contributors.flatMap(({ login, firstReference }) => {
    const place = firstReference && keepReferences ? ` in ${referenceLink(firstReference, release)}` : "";
    return firstReference ? [`${name(login)} made their first contribution${place}`] : [];
  });
  const thanks = `Thanks to ${contributors.map(({ login }) => name(login)).join(", ")}.`;
  return [heading("Contributors"), thanks, list(newcomers)];
}

function handoffFacts({ status, date, audience, previous, bump, history }: Release): string {
  return list([
    `Status: ${status}`,
    `Date: ${escapeMarkdown(date) || "not set"}`,
    `Audience: ${audience}`,
    ...(previous ? [`Previous release: ${escapeMarkdown(previous)}`] : []),
    ...(history ? [`Range: ${count(history.commits, "commit")}`] : []),
    `Implied version bump: ${bump}`,
  ]);
}

function handoffBlocks({ history }: Release, gates: readonly Gate[]): string[] {
  const operational = (history?.operational ?? []).map(
    ({ path, change, upgradeNote }) =>
      `${codeSpan(path)}: ${escapeMarkdown(`${change} Suggested note: ${upgradeNote}`)}`,
  );
  const open = gates
    .filter((gate) => gate.status !== "ready" && !gate.id.startsWith("operational-"))
    .map((gate) => `[ ] **${gateTitle(gate)}** (${gate.status}): ${escapeMarkdown(gate.action)}`);
  return [
    ...(operational.length > 0 ? ["## Operational Changes", list(operational)] : []),
    "## Before Publishing",
    open.length > 0 ? list(open) : "No review item is open.",
  ];
}

function changesLink(release: Release): string {
  const url = changesUrl(release);
  if (!url) return "";
  return release.style === "github"
    ? `**Full Changelog**: ${link(release.previous ? `${release.previous}...${release.version || "unreleased"}` : release.version, url)}`
    : link("Full changelog", url);
}

const join = (blocks: readonly string[]) => `${blocks.filter((block) => block !== "").join("\n\n")}\n`;

function content(release: Release, gates: readonly Gate[], limit?: number): string[] {
  const { style, status, summary, entries, date } = release;
  const heading = (title: string) => `${style === "github" ? "###" : "##"} ${title}`;
  const sections = sectionBlocks(entries, release, { heading, limit });
  return [
    style === "internal" ? handoffFacts(release) : "",
    style === "public" && date !== "" ? `Release date: ${escapeMarkdown(date)}` : "",
    ...NOTICES[status],
    proseBlocks(summary),
    ...(sections.length > 0 ? sections : [entries.length > 0 ? "No user-facing changes." : "No changes."]),
    ...contributorBlocks(release, heading),
    ...(style === "internal" ? handoffBlocks(release, gates) : []),
    changesLink(release),
  ];
}

function titleLine(release: Release): string {
  const title = escapeMarkdown(headline(release));
  if (release.style === "github") return `## ${title}${release.date && ` (${escapeMarkdown(release.date)})`}`;
  return release.style === "internal" ? `# ${title}: internal handoff` : `# ${title}`;
}

export function renderNotes(release: Release, gates: readonly Gate[]): string {
  return join([titleLine(release), ...content(release, gates)]);
}

/** For a release page, which shows the title itself. Long sections are cut short until the host will take it. */
export function renderBody(release: Release, gates: readonly Gate[]): string {
  let body = join(content(release, gates));
  for (let limit = 256; body.length > LONGEST_BODY && limit >= 1; limit /= 2)
    body = join(content(release, gates, limit));
  // Only an enormous entry or summary can be left. It is cut between lines, where no escape is split.
  return body.length > LONGEST_BODY ? `${body.slice(0, body.lastIndexOf("\n", LONGEST_BODY) + 1)}\n…\n` : body;
}

/** This version's section of a Keep a Changelog file. */
export function renderChangelogSection(release: Release): string {
  const { version, date, status, summary, entries } = release;
  const label = escapeMarkdown(version.replace(/^v(?=\d)/, ""));
  const title = `## [${label}]${date && ` - ${escapeMarkdown(date)}`}${status === "yanked" ? " [YANKED]" : ""}`;
  const wording = { ...release, style: "public" } as const;
  const sections = sectionBlocks(entries, wording, { heading: (name) => `### ${name}`, isChangelog: true });
  return join([
    title,
    proseBlocks(summary),
    ...(sections.length > 0 ? sections : ["No user-facing changes."]),
    changesLink(wording),
  ]);
}
