import { quote } from "../../../../core/words.ts";
import { recase } from "../../edits.ts";
import type { DockerfileRule } from "../../rule.ts";

export const keywordCase: DockerfileRule = {
  name: "dockerfile/keyword-case",
  aliases: ["ConsistentInstructionCasing", "FromAsCasing"],
  severity: "info",
  preset: "strict",
  fix: "safe",
  summary: "Keywords are not all in the same letter case.",
  reason: "One case makes them easy to tell from their arguments.",
  examples: {
    bad: "FROM alpine:3.21 as base\nuser 1000\n",
    good: "FROM alpine:3.21 AS base\nUSER 1000\n",
    fixed: "FROM alpine:3.21 AS base\nUSER 1000\n",
  },
  check({ tree }, report) {
    const instructions = tree.instructions.filter(({ broken }) => !broken);
    const lower = instructions.filter(({ written, keyword }) => written.text === keyword.toLowerCase()).length;
    const upper = instructions.filter(({ written, keyword }) => written.text === keyword).length;
    const cased = (keyword: string) => (lower > upper ? keyword.toLowerCase() : keyword);
    for (const { written, keyword, args } of instructions) {
      if (written.text !== cased(keyword)) {
        const message = `${quote(written.text)} is not in the letter case of the other keywords.`;
        report({ ...recase(written, cased(keyword), message), aliases: ["ConsistentInstructionCasing"] });
      }
      const as = keyword === "FROM" ? args[1] : undefined;
      if (as && written.text === cased(keyword) && as.text !== cased("AS")) {
        report({
          ...recase(as, cased("AS"), `${quote(as.text)} is not in the letter case of its FROM.`),
          aliases: ["FromAsCasing"],
        });
      }
    }
  },
};
