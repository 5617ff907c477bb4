import { FORMULA, type Advice, type AdviceResult, type Deduction, type Review } from "../../core/advice.ts";
import { codeSpan, escapeMarkdown, fence, table } from "../../core/text/markdown.ts";
import { clip, count } from "../../core/words.ts";
import { Budget } from "../budget.ts";
import type { ReportOptions } from "../check/options.ts";
import { folded } from "../markdown-parts.ts";
import { printable } from "../terminal.ts";
import { withoutCommands } from "./runner-commands.ts";
import { cost, describeFixed, describeRewrite, describeSource } from "./wording.ts";

const MAX_ROWS = 30;
/** The heading, the formula and the word on what was left out. */
const FRAME_BYTES = 600;

const code = (text: string, language?: string) => fence(text.split("\n").map(printable).join("\n"), language);

function deductionTable(deductions: readonly Deduction[]): string[] {
  const rows = deductions
    .slice(0, MAX_ROWS)
    .map((each) => [codeSpan(cost(each)), String(each.line), clip(each.message, 300), codeSpan(each.rule)]);
  const rest = deductions.slice(MAX_ROWS);
  const points = rest.reduce((sum, each) => sum + each.points, 0);
  if (rest.length > 0) rows.push([codeSpan(cost({ points })), "", `${count(rest.length, "more finding")}.`, ""]);
  return rows.length > 0 ? [table(["Points", "Line", "Finding", "Rule"], rows)] : [];
}

/** One block, so that the label cannot be cut from the words. The model's are quoted, to be told from ours. */
function opinionOf(review: Review): string {
  const suggestions = review.suggestions.map(
    ({ title, description }, index) => `${index + 1}. **${escapeMarkdown(title)}**: ${escapeMarkdown(description)}`,
  );
  const quoted = [
    escapeMarkdown(review.summary),
    "",
    `Security score: ${review.securityScore}/100`,
    "",
    ...suggestions,
  ];
  const label = `**A model's opinion.** ${escapeMarkdown(describeSource(review))}`;
  return `${label}\n\n${quoted.map((line) => `> ${line}`.trimEnd()).join("\n")}`;
}

/** Whole blocks, in the order of reading and of worth. */
function blocksOf({ path, score, deductions, caveat, fixed, review }: Advice, inCi: boolean): string[] {
  const blocks = [`#### ${codeSpan(clip(path, 200))}: ${score}/100`];
  if (caveat) blocks.push(escapeMarkdown(caveat));
  const costs = deductionTable(deductions);
  // In CI the findings stand just above, in the check's own report.
  blocks.push(...(inCi && costs.length > 0 ? [folded("What cost the points", costs)] : costs));
  if (review) blocks.push(opinionOf(review));
  if (review?.rewrite) {
    const { introduced, diff } = review.rewrite;
    const verdict = escapeMarkdown(describeRewrite(review.rewrite, score));
    blocks.push(folded("The model's rewrite", [verdict, ...deductionTable(introduced), code(diff, "diff")]));
  }
  if (fixed) {
    const content = inCi ? code(fixed.diff, "diff") : code(fixed.text);
    blocks.push(folded("The file with shipgate's fixes", [escapeMarkdown(describeFixed(fixed)), content]));
  }
  return blocks;
}

export function adviceAsMarkdown({ files, notices }: AdviceResult, options: ReportOptions = {}): string {
  const { maxBytes = Infinity, inCi = false } = options;
  const budget = new Budget(maxBytes - FRAME_BYTES);
  let isCut = false;
  const fitting = (blocks: readonly string[], share: number) => {
    const taken = budget.take(blocks, withoutCommands, share);
    isCut ||= taken.length < blocks.length;
    return taken;
  };
  const warnings = notices.map((notice) => `> ⚠️ ${escapeMarkdown(clip(notice, 1000))}`);
  const blocks = [
    ...fitting(warnings, 0.2),
    ...files.flatMap((file, index) => fitting(blocksOf(file, inCi), 1 / (files.length - index))),
  ];
  const cut = isCut ? ["**Some advice is left out for size. The job's log has all of it.**"] : [];
  return `${["### Advice", ...blocks, ...cut, `<sub>Advice gates nothing. ${FORMULA}</sub>`].join("\n\n")}\n`;
}
