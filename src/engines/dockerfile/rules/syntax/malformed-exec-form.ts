import { replace } from "../../../../core/text/edits.ts";
import { looksLikeArray } from "../../model/scripts.ts";
import type { DockerfileRule } from "../../rule.ts";
import { isUnbroken } from "../../syntax/joined-text.ts";

const ITEM = /"[^"\\]*"|'[^'"\\]*'/g;

/** The array that was meant, when only its quotes or commas are wrong. */
function repaired(text: string): string | undefined {
  if (!/^\[[\s,]*\]$/.test(text.replace(ITEM, ""))) return undefined;
  return `[${(text.match(ITEM) ?? []).map((item) => JSON.stringify(item.slice(1, -1))).join(", ")}]`;
}

export const malformedExecForm: DockerfileRule = {
  name: "dockerfile/malformed-exec-form",
  aliases: ["DL3025", "JSONArgsRecommended"],
  severity: "warning",
  fix: "unsafe",
  summary: "What looks like a JSON array is not valid JSON.",
  reason: "Docker says nothing and takes it as plain text, brackets and all, which fails when it is used.",
  examples: {
    bad: "FROM node:22\nCMD ['node', 'server.js']\n",
    good: 'FROM node:22\nCMD ["node", "server.js"]\n',
    fixed: 'FROM node:22\nCMD ["node", "server.js"]\n',
  },
  check({ steps }, report) {
    for (const { instruction } of steps("RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK", "COPY", "ADD", "VOLUME")) {
      if (!looksLikeArray(instruction)) continue;
      const { keyword } = instruction;
      const at = instruction.rest.token();
      const array = isUnbroken(at) ? repaired(at.text) : undefined;
      report({
        at,
        ...(keyword !== "CMD" && keyword !== "ENTRYPOINT" && { aliases: keyword === "HEALTHCHECK" ? ["DL3025"] : [] }),
        message: `This is not valid JSON, so ${keyword} takes it as plain text, brackets included.`,
        suggestion: "Use double quotes, commas between items and doubled backslashes, and put nothing after the `]`.",
        fix: { description: "Write it as JSON", safe: false, edits: array ? [replace(at, array)] : [] },
      });
    }
  },
};
