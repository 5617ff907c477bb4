import { FORMULA, type Advice, type AdviceResult, type Deduction, type Review } from "../../core/advice.ts";
import type { ReportOptions } from "../check/options.ts";
import { painter, printable, wrap, type Paint } from "../terminal.ts";
import { withoutCommands } from "./runner-commands.ts";
import { cost, describeFixed, describeRewrite, describeSource } from "./wording.ts";

const WIDTH = 100;
const COLOURS = { error: "red", warning: "yellow", info: "blue" } as const;
const DIFF_COLOURS: Readonly<Record<string, "green" | "red" | "cyan">> = { "+": "green", "-": "red", "@": "cyan" };

/** Behind the bar, no line can pass for one of ours. */
const barred = (line: string) => `  | ${printable(line)}`.trimEnd();
const linesOf = (text: string) => text.replace(/\n$/, "").split("\n");
const paragraph = (text: string) => wrap(printable(text), WIDTH).join("\n");

function deductionLines(deductions: readonly Deduction[], paint: Paint): string[] {
  return deductions.flatMap((deduction) => {
    const { rule, severity, line, message, suggestion } = deduction;
    const label = paint(COLOURS[severity], `${severity}:`);
    return [
      `${cost(deduction).padStart(5)}  line ${line}: ${label} ${printable(message)} ${paint("dim", `[${rule}]`)}`,
      ...(suggestion ? [`       ${paint("cyan", "help:")} ${printable(suggestion)}`] : []),
    ];
  });
}

function diffLines(diff: string, paint: Paint): string[] {
  return linesOf(diff).map((line) => {
    const colour = DIFF_COLOURS[line.charAt(0)];
    return colour ? paint(colour, barred(line)) : barred(line);
  });
}

function reviewBlocks(review: Review, score: number, paint: Paint): string[][] {
  const { summary, securityScore, suggestions, rewrite } = review;
  const prose = [
    ...wrap(summary, WIDTH - 4),
    "",
    `Security score: ${securityScore}/100`,
    ...suggestions.flatMap(({ title, description }, index) => [
      "",
      `${index + 1}. ${title}`,
      ...wrap(description, WIDTH - 7).map((line) => `   ${line}`),
    ]),
  ];
  const opinion = [paint("bold", "A model's opinion"), paragraph(describeSource(review)), ...prose.map(barred)];
  if (!rewrite) return [opinion];
  const verdict = [paragraph(describeRewrite(rewrite, score)), ...deductionLines(rewrite.introduced, paint)];
  return [opinion, [...verdict, ...diffLines(rewrite.diff, paint)]];
}

function blocksOf({ path, score, deductions, caveat, fixed, review }: Advice, paint: Paint, inCi: boolean): string[][] {
  return [
    [paint("bold", `${printable(path)}: ${score}/100`), ...deductionLines(deductions, paint)],
    caveat ? [paragraph(caveat)] : [],
    fixed
      ? [
          paint("bold", "The fixed file"),
          paragraph(describeFixed(fixed)),
          ...(inCi ? diffLines(fixed.diff, paint) : linesOf(fixed.text).map(barred)),
        ]
      : [],
    ...(review ? reviewBlocks(review, score, paint) : []),
  ];
}

/** Leaves the notices to the caller, since they belong on stderr. */
export function adviceAsText({ files }: AdviceResult, { colour = false, inCi = false }: ReportOptions): string {
  const paint = painter(colour);
  const blocks = [...files.flatMap((file) => blocksOf(file, paint, inCi)), [paint("dim", paragraph(FORMULA))]];
  return withoutCommands(`${blocks.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`);
}
