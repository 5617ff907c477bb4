import { worstFirst } from "../../core/lint/finding.ts";
import type { CheckResult, Relaxation, Section } from "../../core/lint/result.ts";
import { describeCounts, describeOutcome, splitByAge, statusOf } from "../../core/lint/verdict.ts";
import { codeSpan, fence } from "../../core/text/markdown.ts";
import { clip, count, listOf } from "../../core/words.ts";
import { VERSION } from "../../core/version.ts";
import { Budget } from "../budget.ts";
import { folded, GATE_HEADER, gateRow, placeOf, sentence } from "../markdown-parts.ts";
import { briefly, findingsByFile } from "./markdown-findings.ts";
import type { ReportOptions } from "./options.ts";

/** More than these are listed in brief, folded away. */
const MAX_IN_FULL = 12;
/** Headings, folds, the verdict and the footer. */
const FRAME_BYTES = 3000;
/** What one of the short lists may use, so that findings keep most of the room. */
const SIDE_SHARE = 0.1;

class Page {
  readonly #result: CheckResult;
  readonly #options: ReportOptions;
  readonly #budget: Budget;
  readonly #cut: string[] = [];

  constructor(result: CheckResult, options: ReportOptions) {
    this.#result = result;
    this.#options = options;
    this.#budget = new Budget((options.maxBytes ?? Infinity) - FRAME_BYTES);
  }

  /** The items that fit, as one block or none. The rest are counted for the footer. */
  #list<T>(items: readonly T[], render: (item: T) => string, noun: string, share = SIDE_SHARE): string[] {
    const lines = this.#budget.take(items, render, share);
    if (lines.length < items.length) this.#cut.push(count(items.length - lines.length, noun));
    return lines.length > 0 ? [lines.join("\n")] : [];
  }

  #readiness(): string[] {
    const { gates, releasePreview } = this.#result;
    const open = gates.filter((gate) => gate.status !== "ready");
    const ready = gates.filter((gate) => gate.status === "ready");
    const table = (rows: typeof gates) => this.#list(rows, gateRow, "gate").map((body) => `${GATE_HEADER}\n${body}`);
    const quoted = (line: string) => `> ${line.replace(/^#+ +(.*)/, "**$1**")}`.trimEnd();
    const preview = releasePreview ? this.#list(releasePreview.trim().split("\n"), quoted, "release-note line") : [];
    const blocks = [
      ...table(open),
      ...(preview.length > 0 ? ["This change adds to the next release's notes:", ...preview] : []),
      ...(ready.length > 0 ? [folded(`${count(ready.length, "gate is", "gates are")} ready`, table(ready))] : []),
    ];
    return blocks.length > 0 ? ["#### Release readiness", ...blocks] : [];
  }

  #relaxations(): string[] {
    const render = ({ path, line, text, removed }: Relaxation) =>
      `- ${placeOf(path, line, this.#options)} ${removed ? "loses" : "gains"} ${codeSpan(clip(text, 200))}`;
    const list = this.#list(this.#result.relaxations, render, "changed setting");
    return list.length > 0 ? ["#### This change alters its own checks", ...list] : [];
  }

  #section({ title, items, diagram }: Section): string[] {
    const list = this.#list(items, (item) => `- ${sentence(item)}`, "list item");
    const graph = this.#list(
      diagram ? [diagram] : [],
      (source) => folded("Graph", [fence(source, "mermaid")]),
      "graph",
    );
    return this.#list([title], (text) => `#### ${sentence(text)}`, "heading").concat(list, graph);
  }

  #current(): string[] {
    const findings = worstFirst(splitByAge(this.#result).current);
    const { blocks, shown } = findingsByFile(findings.slice(0, MAX_IN_FULL), this.#result, this.#options, this.#budget);
    const rest = findings.slice(shown);
    const list = this.#list(rest, (finding) => briefly(finding, this.#options, true), "finding", 0.9);
    return list.length > 0 ? [...blocks, folded(`${describeCounts(rest)} more`, list)] : blocks;
  }

  #fixed(): string[] {
    const { fixed } = this.#result;
    const place = (path: string) => codeSpan(this.#options.nameOf?.(path) ?? path);
    const list = this.#list(
      fixed,
      ({ path, message }) => `- ${place(path)} ${sentence(message)}`,
      "fixed finding",
      0.4,
    );
    if (list.length === 0) return [];
    return fixed.length > 5
      ? [folded(`Fixed by this change: ${describeCounts(fixed)}`, list)]
      : ["#### Fixed by this change", ...list];
  }

  #background(): string[] {
    const { files } = this.#result;
    const partial = files.filter((file) => file.reason);
    const old = worstFirst(splitByAge(this.#result).old);
    const skipped = this.#list(
      partial,
      (file) => `- ${placeOf(file.path, undefined, this.#options)} ${sentence(file.reason!)}`,
      "skipped file",
      0.3,
    );
    const earlier = this.#list(old, (finding) => briefly(finding, this.#options), "old finding", 1);
    return [
      ...(earlier.length > 0 ? [folded(`Already in the base: ${describeCounts(old)}`, earlier)] : []),
      ...(skipped.length > 0 ? [folded(`Not checked in full: ${count(partial.length, "file")}`, skipped)] : []),
    ];
  }

  #footer(): string[] {
    const { files, base } = this.#result;
    const checked = count(files.filter((file) => file.status === "checked").length, "file");
    const cut = `Left out for size: ${listOf(this.#cut.slice(0, 10))}. ${this.#options.fullReport ?? ""}`.trimEnd();
    const against = base ? ` against \`${base.slice(0, 7)}\`` : "";
    return [
      ...(this.#cut.length > 0 ? [`**${cut}**`] : []),
      `<sub>shipgate ${VERSION} checked ${checked}${against}.</sub>`,
    ];
  }

  render(): string {
    const result = this.#result;
    const verdict = statusOf(result) === "passed" ? "✅ shipgate passed" : "❌ shipgate failed";
    // Room is handed out in the order of worth, which is not the order of reading.
    const notices = this.#list(result.notices, (notice) => `> ⚠️ ${sentence(notice)}\n`, "notice").map((text) =>
      text.trimEnd(),
    );
    const [relaxations, readiness] = [this.#relaxations(), this.#readiness()];
    const sections = result.sections.flatMap((section) => this.#section(section));
    const blocks = [
      ...notices,
      ...this.#current(),
      ...this.#fixed(),
      ...relaxations,
      ...sections,
      ...readiness,
      ...this.#background(),
    ];
    return `${[`### ${verdict}: ${describeOutcome(result)}`, ...blocks, ...this.#footer()].join("\n\n")}\n`;
  }
}

export function checkAsMarkdown(result: CheckResult, options: ReportOptions): string {
  return new Page(result, options).render();
}
