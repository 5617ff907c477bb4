import { UserError } from "../../core/errors.ts";
import type { CheckResult } from "../../core/lint/result.ts";
import { didYouMean } from "../../core/nearest.ts";
import { quote } from "../../core/words.ts";
import type { ReportOptions } from "./options.ts";

type Renderer = (result: CheckResult, options: ReportOptions) => string;

const RENDERERS = {
  text: async () => (await import("./text.ts")).checkAsText,
  json: async () => (await import("./json.ts")).checkAsJson,
  markdown: async () => (await import("./markdown.ts")).checkAsMarkdown,
  sarif: async () => (await import("./sarif.ts")).checkAsSarif,
  codequality: async () => (await import("./codequality.ts")).checkAsCodeQuality,
  junit: async () => (await import("./junit.ts")).checkAsJunit,
  csv: async () => (await import("./csv.ts")).checkAsCsv,
  html: async () => (await import("./html.ts")).checkAsHtml,
} satisfies Record<string, () => Promise<Renderer>>;

export type CheckFormat = keyof typeof RENDERERS;
export const CHECK_FORMATS = Object.keys(RENDERERS) as readonly CheckFormat[];

export async function renderCheck(
  result: CheckResult,
  format: CheckFormat,
  options: ReportOptions = {},
): Promise<string> {
  const render: Renderer = await RENDERERS[format]();
  return render(result, options);
}

const EXTENSIONS: Readonly<Record<string, string>> = { md: "markdown", xml: "junit", htm: "html", txt: "text" };

export function formatOfFile(name: string | undefined): CheckFormat | undefined {
  const extension = /\.(\w+)$/.exec(name ?? "")?.[1]?.toLowerCase() ?? "";
  return CHECK_FORMATS.find((format) => format === (EXTENSIONS[extension] ?? extension));
}

/** Reads entries such as `sarif=out.sarif`. A file whose name tells its format may stand alone. */
export function parseReportList(entries: readonly string[]): { format: CheckFormat; file: string }[] {
  return entries
    .filter((entry) => entry.trim() !== "")
    .map((entry) => {
      const [, written, file] = /^(?:([\w-]+)\s*=)?\s*(.*)$/s.exec(entry.trim())!;
      const format = written ? CHECK_FORMATS.find((known) => known === written.toLowerCase()) : formatOfFile(file);
      if (format && file) return { format, file };
      const mend = written && !format ? didYouMean(written, CHECK_FORMATS) : "Write it as `FORMAT=FILE`.";
      throw new UserError(`The report ${quote(entry)} cannot be made. ${mend}`);
    });
}
