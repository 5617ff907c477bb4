import { FORMULA, type AdviceResult } from "../../core/advice.ts";

/** What a terminal or a CI runner would act on, and JSON leaves as it is. */
const LIVE = /[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=##)\[/g;

export function adviceAsJson({ files, notices }: AdviceResult): string {
  const report = {
    schemaVersion: 1,
    formula: FORMULA,
    files: files.map(({ caveat = null, fixed = null, review, ...score }) => {
      return { ...score, caveat, fixed, review: review ? { ...review, rewrite: review.rewrite ?? null } : null };
    }),
    notices,
  };
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(report, null, 2).replace(LIVE, escaped)}\n`;
}
