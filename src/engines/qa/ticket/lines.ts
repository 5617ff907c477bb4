import { splitCode } from "../../../core/text/markdown.ts";
import { cleanLine, MARKER, oneLine } from "../cues.ts";

/** A line of a ticket that holds words, without its markup. */
export interface Line {
  number: number;
  kind: "heading" | "item" | "text" | "row";
  text: string;
  /** A heading's level, or any other line's indentation. */
  depth: number;
  /** The first character of an item's bullet. Another one starts another list. */
  bullet?: string;
  /** Set for an item with a box. */
  isTicked?: boolean;
  /** The whole line is bold, which people use as a heading. */
  isBold?: boolean;
  followsBlank: boolean;
  followsRule: boolean;
  /** In a code block of Gherkin. */
  isFenced?: boolean;
  cells?: string[];
  /** What an earlier draft asked about the row that this line titles. */
  question?: string;
}

const NO_ANSWER = /^(?:no response|n\/a|none|tbd|todo|\.{3}|…)$/i;
const TAGS = /<\/?(?:details|summary|b|i|u|em|strong|p|br|div|span|img|a|sub|sup|kbd|ul|ol|li)(?: [^<>]{0,500})?\/?>/gi;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " ", "#96": "`", "#8203": "" }));

function withoutMarkup(markdown: string): string {
  // A private-use character stands for each code span, so that emphasis around one still pairs.
  const pieces = splitCode(markdown.replaceAll("\ue000", ""));
  const spans = pieces.filter((piece) => piece.isCode).values();
  return pieces
    .map((piece) => (piece.isCode ? "\ue000" : piece.text))
    .join("")
    .replace(TAGS, " ")
    .replace(/!\[[^[\]]{0,200}\]\([^()]{0,500}\)/g, "")
    .replace(/(?<!\\)\[([^[\]]{1,200})\]\([^()]{0,500}\)/g, "$1")
    .replace(/(?<![\w\\])(\*{2,3}|~~)(\S.{0,500}?)\1|(?<![\w\\])__(\S+ .{0,500}?)__/g, (_all, mark, inner, other) =>
      mark === "~~" ? "" : (inner ?? other),
    )
    .replace(/(?<![\w\\*])([*_])([^\s*_][^*_]{0,500})(?<![\s\\])\1(?![\w*])/g, "$2")
    .replace(/\\([!-/:-@[-`{-~])|&(#?\w{2,5});/g, (all, mark?: string, name = "") => mark ?? ENTITIES.get(name) ?? all)
    .replaceAll("\ue000", () => spans.next().value?.text ?? "");
}

/** The line without its comments, and whether one is still open at its end. */
function uncommented(line: string, startsOpen: boolean): [string, boolean] {
  let kept = "";
  let isOpen = startsOpen;
  for (const { text, isCode } of splitCode(line)) {
    for (const part of isCode && !isOpen ? [text] : text.split(/(<!--|-->)/)) {
      if (isOpen) isOpen = part !== "-->";
      else if (part === "<!--") isOpen = true;
      else kept += part;
    }
  }
  return [kept, isOpen];
}

function classify(raw: string): Pick<Line, "kind" | "text" | "depth" | "isTicked" | "isBold" | "cells" | "bullet"> {
  const unquoted = raw.replace(/^(?: {0,3}> ?){1,9}/, "").replaceAll("\t", "    ");
  const depth = unquoted.length - unquoted.trimStart().length;
  const line = unquoted.replace(/\s+/g, " ").trim();
  const words = (markdown: string) => cleanLine(withoutMarkup(markdown)).replace(/ ?:-$/, ":");
  const heading = /^(#{1,6})(?: |(?<=##)(?=\w))/.exec(line);
  if (heading)
    return {
      kind: "heading",
      depth: heading[1]!.length,
      text: words(line.slice(heading[0].length).replace(/ #+$/, "")),
    };
  if (line.startsWith("|")) {
    const cells = line
      .replace(/^\||\|$/g, "")
      .split(/(?<!\\)\|/)
      .map(words);
    return { kind: "row", depth, cells, text: cells.join(", ") };
  }
  const [marker, tick] = MARKER.exec(line)!;
  const text = words(line.slice(marker.length));
  if (marker !== "")
    return {
      kind: "item",
      depth,
      text,
      bullet: marker[0]!.replace(/\d/, "1"),
      isTicked: tick === undefined ? undefined : tick !== " ",
    };
  return { kind: "text", depth, text, isBold: /^\W{0,4}(?:\*\*|__)[^*]+(?:\*\*|__):?$/.test(line) };
}

/** In a feature file, `#` opens a comment and no heading. */
function isFeatureFile(raws: readonly string[]): boolean {
  const lines = raws.map((raw) => raw.trim());
  const first = lines.find((line) => !/^(?:$|[#@])/.test(line));
  const has = (pattern: RegExp) => lines.some((line) => pattern.test(line));
  return first?.startsWith("Feature:") === true && has(/^(?:Scenario|Example)\b/) && !has(/^(?:## |- \[)/);
}

/** The lines that a reader sees as prose. Front matter, comments and code are left out, but for code that is Gherkin. */
export function linesOf(markdown: string): Line[] {
  const raws = markdown.split(/\r\n?|\n/);
  const lines: Line[] = [];
  const start = raws[0] === "---" && /^\w+:/.test(raws[1] ?? "") ? raws.indexOf("---", 1) + 1 : 0;
  let fence: { mark: string; isGherkin: boolean } | undefined;
  const isFeature = isFeatureFile(raws);
  let inDocString = false;
  let inComment = false;
  let followsBlank = true;
  let followsRule = false;
  for (let index = start; index < raws.length; index++) {
    let raw = raws[index]!;
    const [, mark, info = ""] =
      (!inComment && /^(?:> ?|[-*] )?(`{3,}(?!.*`)|~{3,})(.*)/.exec(raw.trim().slice(0, 300))) || [];
    if (mark && (!fence || (mark.startsWith(fence.mark) && info === ""))) {
      inDocString = false;
      fence = fence ? undefined : { mark, isGherkin: /^ ?(?:gherkin|feature|cucumber)$/i.test(info) };
      continue;
    }
    if (fence && !fence.isGherkin) continue;
    const last = lines.at(-1);
    if (fence || isFeature) {
      const isQuotes = raw.trim().startsWith('"""');
      if (isQuotes) inDocString = !inDocString;
      else if (inDocString && last) last.text = `${last.text} ${oneLine(raw)}`.trim();
      raw = raw.replace(/^\s*# (?=Open question: )/, "");
      if (isQuotes || inDocString || raw.trim().startsWith("#")) continue;
    } else [raw, inComment] = uncommented(raw, inComment);
    if (/^(?:={3,}|-{3,})$/.test(raw.trim()) && last?.kind === "text" && !followsBlank && last.followsBlank) {
      Object.assign(last, { kind: "heading", depth: raw.includes("=") ? 1 : 2 });
    }
    const line = classify(raw);
    // The caption of a fold is a title, whatever it says.
    if (/<summary[ >]/i.test(raw)) Object.assign(line, { kind: "text", isBold: true });
    const hasWords = /[\p{L}\p{N}]/u.test(line.text) && !NO_ANSWER.test(line.text);
    if (hasWords) lines.push({ ...line, number: index + 1, followsBlank, followsRule, isFenced: fence !== undefined });
    followsRule = !hasWords && (followsRule || (followsBlank && /^(?:-{3,}|\*{3,}|_{3,})$/.test(raw.trim())));
    followsBlank = !hasWords;
  }
  return lines;
}
