import { compareVersions, parseVersion } from "./version.ts";

interface Heading {
  start: number;
  level: number;
  /** The version that it names, without a `v`. */
  version: string | undefined;
}

const VERSION_HEADING = /^#{1,3} +(?:\[|Version |Release )?v?(\d[\w.+-]*)/i;
const LINK_DEFINITION = /^\[[^\]]+\]: /;

/** The headings outside code blocks and comments, and where the link definitions that end the file begin. */
function outline(raw: string): { headings: Heading[]; end: number } {
  const headings: Heading[] = [];
  let closer: string | undefined;
  let start = 0;
  let definitions: number | undefined;
  for (const line of raw.split(/(?<=\n)/)) {
    const level = /^(#{1,3}) /.exec(line)?.[1]?.length;
    if (closer)
      closer = (closer === "-->" ? line.includes(closer) : line.trimStart().startsWith(closer)) ? undefined : closer;
    else if (line.startsWith("<!--") && !line.includes("-->")) closer = "-->";
    else if (level) {
      const version = VERSION_HEADING.exec(line)?.[1];
      // A third-level heading belongs to its release, unless it is one itself.
      if (level < 3 || parseVersion(version ?? "")?.numbers.length === 3) headings.push({ start, level, version });
    } else closer = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/.exec(line)?.[1];
    if (LINK_DEFINITION.test(line)) definitions ??= start;
    else if (line.trim() !== "" && !line.startsWith("<!--")) definitions = undefined;
    start += line.length;
  }
  return { headings, end: definitions ?? raw.length };
}

/** Adds or replaces one version's section. Every other character stays, and new lines end as the file's do. */
export function updateChangelog(raw: string, version: string, section: string): string {
  if (raw.trim() === "") return `# Changelog\n\n${section}`;
  const eol = /\r?\n/.exec(raw)?.[0] ?? "\n";
  const { headings, end } = outline(raw);
  const label = version.replace(/^v(?=\d)/, "");
  const own = parseVersion(label);
  const isLower = ({ version: text }: Heading) => {
    const other = parseVersion(text ?? "");
    return other !== undefined && (!own || compareVersions(other, own) < 0);
  };
  const index = headings.findIndex(
    (heading) => heading.version === label || raw.startsWith(`## [${label}]`, heading.start),
  );
  const from = (headings[index] ?? headings.find(isLower))?.start ?? end;
  const endsSection = (heading: Heading) => heading.version || heading.level <= headings[index]!.level;
  const to = index < 0 ? from : (headings.slice(index + 1).find(endsSection)?.start ?? end);
  const [before, after] = [raw.slice(0, from), raw.slice(to)];
  const gap =
    index >= 0 || before === "" || /\n\r?\n$/.test(before.slice(-3)) ? "" : before.endsWith("\n") ? eol : eol + eol;
  return before + gap + section.replaceAll("\n", eol) + (after === "" ? "" : eol) + after;
}
