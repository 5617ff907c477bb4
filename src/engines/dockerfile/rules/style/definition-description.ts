import { quote } from "../../../../core/words.ts";
import type { DockerfileRule } from "../../rule.ts";

export const definitionDescription: DockerfileRule = {
  name: "dockerfile/definition-description",
  aliases: ["InvalidDefinitionDescription"],
  severity: "info",
  preset: "opt-in",
  summary: "The comment above an ARG or a named stage does not begin with its name.",
  reason: "`docker build --call=outline` shows such a comment as the description only when it does.",
  examples: {
    bad: "# The release to build on.\nARG TAG=3.21\nFROM alpine:$TAG\n",
    good: "# TAG is the release to build on.\nARG TAG=3.21\nFROM alpine:$TAG\n",
  },
  check({ tree, file }, report) {
    for (const { keyword, pairs, args, comments, start } of tree.instructions) {
      const names =
        keyword === "ARG"
          ? pairs.map(({ key }) => key.text)
          : keyword === "FROM" && args[2]
            ? [args[2].text.toLowerCase()]
            : [];
      const at = comments.at(-1);
      if (!at || names.length === 0 || file.lineAt(at.start) + 1 !== file.lineAt(start)) continue;
      const [first = ""] = at.text.slice(1).trim().split(" ");
      if (names.includes(first) || /^(?:$|hadolint$|shipgate$|check=)/.test(first)) continue;
      report({
        at,
        message: `This comment does not begin with ${quote(names[0]!)}.`,
        suggestion: "Begin it with the name, or put a blank line below it.",
      });
    }
  },
};
