import type { Options, Values } from "../../core/generate/options.ts";

const path = (help: string) => ({ type: "string", placeholder: "PATH", help }) as const;
const toggle = (help: string) => ({ type: "boolean", default: false, help }) as const;

export const OPTIONS = {
  title: { type: "string", help: "The name in the browser's tab. Default: `Untitled Page`, with a warning." },
  description: { type: "string", help: "The summary for search results, of up to 160 characters." },
  lang: { type: "string", default: "en", placeholder: "TAG", help: "The page's language, such as `en-US`." },
  heading: { type: "string", help: "The text of the `h1`. Default: the title." },
  intro: { type: "string", help: "A paragraph under the heading." },
  stylesheet: path("A stylesheet to link."),
  script: path("A script to load."),
  "script-loading": {
    type: "choice",
    choices: ["module", "defer"],
    default: "module",
    help: "`defer` is for a classic script.",
  },
  canonical: { type: "string", placeholder: "URL", help: "The page's preferred absolute address." },
  favicon: path("The page's icon."),
  "theme-color": {
    type: "string",
    placeholder: "HEX",
    help: "A colour for the browser's own bars, such as `#0d6efd`.",
  },
  robots: {
    type: "string",
    placeholder: "DIRECTIVE",
    help: "A directive for crawlers, such as `noindex`. `true` gives `index, follow`.",
  },
  "include-robots": {
    type: "boolean",
    help: "Whether the robots tag is written. By default it is when `robots` is set.",
  },
  "open-graph": toggle("Add Open Graph's type, title, description and URL."),
  "open-graph-image": {
    type: "string",
    placeholder: "URL",
    help: "The absolute address of an image for `open-graph`.",
  },
  "open-graph-image-alt": { type: "string", help: "What that image shows." },
  manifest: path("A web app manifest to link."),
  "color-scheme": toggle("Say that the page suits light and dark controls."),
  "css-reset": toggle("Add a small inline reset."),
  noscript: toggle("Add a message for browsers without JavaScript."),
  "head-only": toggle("Give the `head` element alone."),
} as const satisfies Options;

export type Page = Values<typeof OPTIONS> & { title: string; heading: string };

export const FALLBACK_TITLE = "Untitled Page";

function robotsOf({ robots, "include-robots": include }: Values<typeof OPTIONS>): string | undefined {
  const isOff = /^(?:false|off|no)$/i.test(robots ?? "");
  if (!(include ?? (robots !== undefined && !isOff))) return undefined;
  return robots === undefined || isOff || /^(?:true|on|yes)$/i.test(robots) ? "index, follow" : robots;
}

/** Text on one line, without what HTML forbids. Blank text is unset. */
export function tidy(given: Values<typeof OPTIONS>): Values<typeof OPTIONS> {
  const line = (text: string) =>
    text
      .replace(/[\p{Cc} ]+/gu, " ")
      .replace(/[\p{Cs}\p{NChar}]/gu, "\uFFFD")
      .trim() || undefined;
  const entries = Object.entries(given).map(([key, value]) => [key, typeof value === "string" ? line(value) : value]);
  return Object.fromEntries(entries) as Values<typeof OPTIONS>;
}

export function withFallbacks(values: Values<typeof OPTIONS>): Page {
  const title = values.title ?? FALLBACK_TITLE;
  return { ...values, title, heading: values.heading ?? title, lang: values.lang ?? "en", robots: robotsOf(values) };
}
