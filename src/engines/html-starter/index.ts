import type { Gate } from "../../core/gate.ts";
import { defineGenerator } from "../../core/generate/generator.ts";
import { count, quote } from "../../core/words.ts";
import { formatNotes, missingAssets, type Note } from "./notes.ts";
import { OPTIONS, tidy, withFallbacks } from "./options.ts";
import { headElements, renderPage } from "./render.ts";
import { assetPaths, headChecklist, optionalFeatures } from "./tables.ts";

const READY: Gate = { id: "boilerplate", status: "ready", evidence: "No value needs a review.", action: "" };

const gateFor =
  (suffix: string) =>
  ({ key, problem, action }: Note): Gate => ({ id: key + suffix, status: "review", evidence: problem, action });

export const htmlGenerator = defineGenerator(OPTIONS, (values, context) => {
  const given = tidy(values);
  const page = withFallbacks(given);
  const notes = formatNotes(given);
  const missing = missingAssets(given, context);
  const open = [...context.blockers, ...notes.map(gateFor("")), ...missing.map(gateFor("-file"))];
  const { html, head } = renderPage(page);
  const text = page["head-only"] ? head : html;
  const stats = {
    title: page.title,
    lang: page.lang,
    headElementCount: headElements(page).length,
    optionalFeatureCount: optionalFeatures(page).length,
    lineCount: text.split("\n").length - 1,
    headFragment: head,
  };
  const state = context.blockers.length + notes.length > 0 ? "Review starter" : "Boilerplate ready";
  const facts = [
    count(stats.lineCount, "line"),
    count(stats.headElementCount, "head element"),
    page.script ? `${page["script-loading"]} script` : "no script",
    ...(notes.length > 0 ? [count(notes.length, "note")] : []),
    ...(missing.length > 0 ? [`${count(missing.length, "asset")} to add`] : []),
  ];
  return {
    title: "HTML Starter",
    parameters: page,
    summary: `${state}: ${quote(page.title)}, ${facts.join(", ")}.`,
    text,
    language: "html",
    fileName: "index.html",
    companions: [],
    ledger: headChecklist(page, [...notes, ...missing]),
    tables: [assetPaths(page)],
    reviewTitle: "Boilerplate notes",
    gates: open.length > 0 ? open : [READY],
    warnings: notes.map(({ problem }) => problem),
    stats,
  };
});
