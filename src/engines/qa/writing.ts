import { escapeMarkdown } from "../../core/text/markdown.ts";
import type { Verdict } from "./results/match.ts";

/** A list of labelled values, without those that are empty. */
export function facts(values: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(values)
    .flatMap(([label, value]) => (value ? `- **${label}:** ${escapeMarkdown(value)}` : []))
    .join("\n");
}

/** A titled list, or nothing when it has no lines. */
export function titledList(title: string, lines: readonly string[], isNumbered = false): string {
  const items = lines.map((line, index) => `${isNumbered ? `${index + 1}.` : "-"} ${escapeMarkdown(line)}`);
  return items.length > 0 ? `**${title}**\n\n${items.join("\n")}` : "";
}

export const heading = (level: number, text: string) =>
  `${"#".repeat(level)} ${escapeMarkdown(text).replace(/ (#+)$/, " \\$1")}`;

export const documentOf = (blocks: readonly string[]) => `${blocks.filter(Boolean).join("\n\n")}\n`;

export const verdictText = ({ result, tests }: Partial<Verdict>) => result && (tests ? `${result} (${tests})` : result);

/** The notes of a row, as comments for a feature file. */
export function notesOf(values: Readonly<Record<string, string | undefined>>): string[] {
  return Object.entries(values).flatMap(([label, value]) => (value ? `${label}: ${value}` : []));
}

export function fileNameOf(feature: string, kind: string, isGherkin: boolean): string {
  const words =
    feature
      .toLowerCase()
      .match(/[a-z\d]{1,30}/g)
      ?.slice(0, 6) ?? [];
  return `${[...words, kind].join("-")}.${isGherkin ? "feature" : "md"}`;
}
