import type { Table } from "../../core/generate/draft.ts";
import { capitalise } from "../../core/words.ts";
import type { Note } from "./notes.ts";
import type { Page } from "./options.ts";
import { openGraphOf } from "./render.ts";

const OPTIONAL_METADATA = [
  "canonical",
  "favicon",
  "theme-color",
  "robots",
  "open-graph",
  "open-graph-image",
  "manifest",
  "color-scheme",
] as const;
const OPTIONAL_FEATURES = [...OPTIONAL_METADATA, "css-reset", "noscript"] as const;

function active(page: Page, keys: readonly (keyof Page)[]): string[] {
  return keys.filter((key) => page[key] && (key !== "open-graph-image" || page["open-graph"]));
}

export const optionalFeatures = (page: Page) => active(page, OPTIONAL_FEATURES);

export function headChecklist(page: Page, notes: readonly Note[]): Table {
  const row = (feature: string, value: string | undefined, purpose: string, ...keys: readonly Note["key"][]) => {
    const problems = notes.filter(({ key }) => keys.includes(key)).map(({ problem }) => problem);
    const status = !value ? "Omitted" : problems.length > 0 ? "Review" : "Included";
    return { feature, status, value: value ?? "", reason: problems.join(" ") || purpose };
  };
  return {
    title: "Head Checklist",
    columns: ["feature", "status", "value", "reason"].map((key) => ({ key, title: capitalise(key) })),
    rows: [
      row("Doctype", "html", "Keeps browsers in standards mode."),
      row("Root language", page.lang, "Tells browsers and screen readers the language.", "lang"),
      row("Character set", "utf-8", "Decides how the bytes are read."),
      row("Viewport", "width=device-width, initial-scale=1", "Lays the page out at the device's width."),
      row("Title", page.title, "Names tabs, bookmarks and search results.", "title"),
      row("Meta description", page.description, "Sums the page up in search results.", "description"),
      row("Stylesheet link", page.stylesheet, "Loads the project's styles.", "stylesheet"),
      row(
        "Script tag",
        page.script && `${page.script} (${page["script-loading"]})`,
        "Runs once the document is parsed.",
        "script",
      ),
      row(
        "Optional metadata",
        active(page, OPTIONAL_METADATA).join(", "),
        "Written only when asked for.",
        ...OPTIONAL_METADATA,
      ),
    ],
  };
}

export function assetPaths(page: Page): Table {
  const graph = openGraphOf(page).map(([property]) => property);
  const row = (asset: string, tag: string, value: string | false | undefined, placement = "head") =>
    value ? { asset, emittedAs: tag, value, placement } : { asset, emittedAs: "Omitted", value: "", placement };
  return {
    title: "Asset Paths",
    columns: [
      { key: "asset", title: "Asset" },
      { key: "emittedAs", title: "Emitted as" },
      { key: "value", title: "Path or value" },
      { key: "placement", title: "Placement" },
    ],
    rows: [
      row("Stylesheet", 'link rel="stylesheet"', page.stylesheet),
      row("Script", page["script-loading"] === "module" ? 'script type="module"' : "script defer", page.script),
      row("Favicon", 'link rel="icon"', page.favicon),
      row("Canonical URL", 'link rel="canonical"', page.canonical),
      row("Theme color", 'meta name="theme-color"', page["theme-color"]),
      row("Robots", 'meta name="robots"', page.robots),
      row("Open Graph", "meta property", graph.length > 0 && `og:${graph.join("/")}`),
      row("Manifest", 'link rel="manifest"', page.manifest),
      row("Color scheme", 'meta name="color-scheme"', page["color-scheme"] && "light dark"),
      row("Starter reset", "style", page["css-reset"] && "inline"),
      row("No-script message", "noscript", page.noscript && "inline", "body"),
    ],
  };
}
