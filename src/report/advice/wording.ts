import type { Deduction, FixedVersion, Review, Rewrite } from "../../core/advice.ts";
import { count, listOf, quote } from "../../core/words.ts";

export const cost = ({ points }: Pick<Deduction, "points">) => (points === 0 ? "0" : `-${points}`);

export function describeFixed({ fixes, score, masked }: FixedVersion): string {
  const unsafe = fixes.filter(({ safe }) => !safe).length;
  return [
    `With ${count(fixes.length, "fix", "fixes")} it scores ${score}.`,
    ...(unsafe > 0 ? [`${count(unsafe, "fix", "fixes")} may change behaviour.`] : []),
    `\`shipgate check ${unsafe > 0 ? "--fix-unsafe" : "--fix"}\` writes this version${masked ? ", with the secrets that are masked here" : ""}.`,
  ].join(" ");
}

export function describeSource({ model, redacted }: Review): string {
  const withheld = redacted > 0 ? ` ${count(redacted, "value was", "values were")} redacted before sending.` : "";
  return `The model ${quote(model)} wrote this. It may be wrong, and it gates nothing.${withheld}`;
}

export function describeRewrite({ score, introduced }: Rewrite, before: number): string {
  const errors = new Set(introduced.filter(({ severity }) => severity === "error").map(({ rule }) => quote(rule)));
  const verdict =
    errors.size > 0 ? ` Do not use it as it is: it brings errors of ${listOf([...errors].slice(0, 5))}.` : "";
  return `The model's rewrite was not applied. By shipgate's rules it scores ${score}, where the file scores ${before}.${verdict}`;
}
