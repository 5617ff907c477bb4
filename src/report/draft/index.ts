import type { Draft } from "../../core/generate/draft.ts";

type Renderer = (draft: Draft) => string | Uint8Array;

const RENDERERS = {
  text: async () => (draft: Draft) => draft.text,
  json: async () => (await import("./json.ts")).draftAsJson,
  markdown: async () => (await import("./markdown.ts")).draftAsMarkdown,
  csv: async () => (await import("./csv.ts")).draftAsCsv,
  "review-csv": async () => (await import("./csv.ts")).reviewAsCsv,
  docx: async () => (await import("./docx.ts")).draftAsDocx,
} satisfies Record<string, () => Promise<Renderer>>;

export type DraftFormat = keyof typeof RENDERERS;
export const DRAFT_FORMATS = Object.keys(RENDERERS) as readonly DraftFormat[];

/** Only `docx` gives bytes. */
export async function renderDraft(draft: Draft, format: DraftFormat): Promise<string | Uint8Array> {
  return (await RENDERERS[format]())(draft);
}
