import { posix } from "node:path";
import type { GeneratorContext } from "../../core/generate/generator.ts";
import type { Values } from "../../core/generate/options.ts";
import { resolveInRepo } from "../../core/repo-view.ts";
import { quote } from "../../core/words.ts";
import { FALLBACK_TITLE, type OPTIONS } from "./options.ts";

type Given = Values<typeof OPTIONS>;

/** Something to review about one option. */
export interface Note {
  key: keyof Given;
  problem: string;
  action: string;
}

const PATHS = ["stylesheet", "script", "favicon", "manifest"] as const;
const LONGEST_DESCRIPTION = 160;
const LANGUAGE = /^[a-z]{2,3}(?:-[a-z\d]{1,8}){0,8}$/i;
/** Folders that servers and bundlers commonly serve as `/`. */
const WEB_ROOTS = [".", "public", "static", "src", "www", "docs"];

const isAbsoluteUrl = (text: string) => /^https?:\/\/[^\s/?#]\S*$/i.test(text) && URL.canParse(text);

export function formatNotes(given: Given): Note[] {
  const { title, description = "", lang, canonical, "theme-color": colour, "open-graph-image": image } = given;
  const length = Array.from(description).length;
  const notes: Note[] = [];
  const note = (key: Note["key"], problem: string, action: string) => notes.push({ key, problem, action });
  if (!title) note("title", `The title is blank, so it is ${quote(FALLBACK_TITLE)}.`, "Set `title`.");
  if (length === 0)
    note("description", "The description is blank, so no description tag is written.", "Set `description`.");
  if (length > LONGEST_DESCRIPTION)
    note(
      "description",
      `The description is long: ${length} characters.`,
      `Keep it to ${LONGEST_DESCRIPTION}, or search results cut it short.`,
    );
  if (!lang) note("lang", "The language is blank, so it is `en`.", "Set `lang`.");
  else if (!LANGUAGE.test(lang))
    note("lang", `${quote(lang)} is an unusual language tag.`, "Use one such as `en`, `en-US` or `ms-MY`.");
  if (canonical && !isAbsoluteUrl(canonical))
    note(
      "canonical",
      `The canonical URL ${quote(canonical)} is not an absolute http or https URL.`,
      "Give the whole address, or leave it out.",
    );
  if (given["open-graph"] && !canonical)
    note("open-graph", "The Open Graph URL is omitted, since there is no canonical URL.", "Set `canonical`.");
  if (image && !given["open-graph"])
    note("open-graph-image", "The image is omitted, since Open Graph is off.", "Set `open-graph: true`.");
  else if (image && !isAbsoluteUrl(image))
    note("open-graph-image", `The Open Graph image ${quote(image)} is not an absolute URL.`, "Give the whole address.");
  if (colour && !/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(colour))
    note("theme-color", `The theme color ${quote(colour)} is not a hex color.`, "Use one such as `#0d6efd`.");
  for (const key of PATHS) {
    const path = given[key] ?? "";
    if (/\s/.test(path))
      note(key, `The ${key} path ${quote(path)} holds whitespace.`, "Rename the file, or write each space as `%20`.");
  }
  return notes;
}

function fileOf(url: string): string {
  const path = url.replace(/[?#].*/s, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function missingAssets(given: Given, { view, output }: GeneratorContext): Note[] {
  const page = resolveInRepo(".", posix.dirname(output ?? ".")) ?? ".";
  const above = page.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const roots = [".", ...above].flatMap((folder) => WEB_ROOTS.map((root) => posix.join(folder, root)));
  const isPresent = (file: string) => {
    // Until the page has a place, a relative path could start at any root.
    const folders = file.startsWith("/") || output === undefined ? roots : [page];
    return folders.some((folder) => {
      const path = resolveInRepo(folder, file.replace(/^\//, ""));
      return path !== undefined && view.has(path);
    });
  };
  return PATHS.flatMap((key) => {
    const url = given[key];
    if (!url || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url) || isPresent(fileOf(url))) return [];
    return {
      key,
      problem: `The ${key} ${quote(url)} is not in the repository.`,
      action: "Add it or mend the path, unless a build makes it.",
    };
  });
}
