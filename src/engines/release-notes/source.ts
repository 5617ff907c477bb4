import { count, quote } from "../../core/words.ts";
import { hide, newEntry, place, withoutTokens, type Entry } from "./entry.ts";
import type { SectionMaps, SourceMode } from "./options.ts";
import { placementNamed, type Placement, type SectionId } from "./sections.ts";
import { parseLabelled, saysBreaking, withoutEmoji, type Labelled } from "./subject.ts";

const MARKERS = /^(?:(?:[-*+•–]|\d{1,4}[.)])(?: |$)|•|\[[ xX]\](?: |$)){1,4}/;
const HEADING = /^#{1,6} (.+)|^\*\*([^*]+)\*\*:?$|^([^:]{1,30}):$/;
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const RULE = /^[-=*_]{3,}$/;
const ONELINE_ID = /^[\da-f]{7,40} (?:\((?:HEAD|tag:|origin\/)[^)]{0,200}\) )?/;

/** One line with even spacing, and without its bullet, number, checkbox or colours. */
function tidy(line: string): string {
  return withoutTokens(line.replace(COLOUR_CODE, "")).replace(/\s+/g, " ").trim().replace(MARKERS, "");
}

function headingOf(line: string): Placement | "unknown" | undefined {
  const match = HEADING.exec(line);
  if (!match) return undefined;
  const name = withoutEmoji(match[1] ?? match[2] ?? match[3]!).replace(/:$| #{1,6}$/, "");
  return placementNamed(name) ?? (match[1] ? "unknown" : undefined);
}

/** Pasted lines were chosen by a person, so even maintenance is listed. */
function entryIn(placement: Placement, text: string, source: string): Entry {
  const entry = newEntry("other", text, source);
  place(entry, placement === "maintenance" ? "other" : placement);
  return entry;
}

function typedEntry(labelled: Labelled, placement: Placement, source: string, maps: SectionMaps): Entry {
  const chosen = labelled.isBreaking ? "breaking" : (maps.scopes.get(labelled.scope?.toLowerCase() ?? "") ?? placement);
  return { ...entryIn(chosen, labelled.text, source), type: labelled.label.toLowerCase(), scope: labelled.scope };
}

function ignored(source: string, reason: string): Entry {
  const entry = newEntry("other", source, source);
  hide(entry, reason);
  return entry;
}

function warningAbout(lines: readonly string[], what: string, advice: string): string[] {
  return lines.length > 0
    ? [`${count(lines.length, "line")} ${what}, starting with ${quote(lines[0]!)}. ${advice}`]
    : [];
}

/** Reads pasted or exported lines, one change a line. */
export function parseSource(
  lines: readonly string[],
  mode: SourceMode,
  maps: SectionMaps,
): { entries: Entry[]; changes: number; warnings: string[] } {
  const entries: Entry[] = [];
  const skipped: string[] = [];
  const uncategorised: string[] = [];
  const skip = (line: string, reason: string) => {
    skipped.push(line);
    entries.push(ignored(line, `Ignored: ${reason}.`));
  };
  let current: Placement | undefined;
  let lastCommit: Entry | undefined;

  for (const source of lines.map(tidy)) {
    if (source === "" || RULE.test(source)) continue;
    if (mode === "plain") {
      const text = source.replace(/^#{1,6} /, "");
      entries.push(entryIn(saysBreaking(text) ? "breaking" : "highlights", text, source));
      continue;
    }
    const heading = mode === "prefixed" ? headingOf(source) : undefined;
    if (heading === "unknown") skip(source, "the heading names no section");
    else if (heading) current = heading;
    if (heading) continue;

    const labelled = parseLabelled(mode === "conventional" ? source.replace(ONELINE_ID, "") : source);
    const named = labelled && (maps.types.get(labelled.label.toLowerCase()) ?? placementNamed(labelled.label));
    if (mode === "prefixed") {
      const placement = named ?? (labelled?.isBreaking ? "breaking" : undefined);
      if (labelled?.text && placement) entries.push(typedEntry(labelled, placement, source, maps));
      else if (saysBreaking(source)) entries.push(entryIn("breaking", source, source));
      else if (current) entries.push(entryIn(current, source, source));
      else {
        uncategorised.push(source);
        entries.push({ ...entryIn("changed", source, source), isGuess: true });
      }
    } else if (lastCommit && labelled && /^BREAKING[ -]CHANGES?$/.test(labelled.label)) {
      lastCommit.section = "breaking";
      lastCommit.details = lastCommit.details ? `${lastCommit.details}\n\n${labelled.text}` : labelled.text;
    } else if (labelled?.text && (named || /^[a-z]+$/i.test(labelled.label))) {
      lastCommit = typedEntry(labelled, named ?? "other", source, maps);
      entries.push(lastCommit);
    } else {
      skip(source, "not of the form `type(scope): summary`");
    }
  }
  const advice =
    mode === "conventional"
      ? "Write `type(scope): summary`, or use the `plain` source."
      : "Use headings such as `### Added` or `### Fixed`.";
  const warnings = [
    ...warningAbout(skipped, "ignored", advice),
    ...warningAbout(uncategorised, "uncategorized and put under Improvements", "Add a prefix such as `fixed:`."),
  ];
  return { entries, changes: entries.length - skipped.length, warnings };
}

/** The lines of the `upgrade-notes` or `known-issues` option. */
export function fieldEntries(lines: readonly string[], section: SectionId): Entry[] {
  return lines.map(tidy).flatMap((line) => {
    const labelled = parseLabelled(line);
    const text = labelled && placementNamed(labelled.label) === section ? labelled.text : line;
    return text === "" ? [] : [newEntry(section, text, line)];
  });
}
