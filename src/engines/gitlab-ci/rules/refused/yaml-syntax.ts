import { faultRule } from "../../rule.ts";

export const yamlSyntax = faultRule("yaml-syntax", {
  meansUnchecked: true,
  summary: "GitLab's YAML parser cannot load a file.",
  reason: "No pipeline is created, and nothing else in the file can be checked.",
  examples: {
    bad: "test:\n  script: [make test\n",
    good: "test:\n  script: [make test]\n",
  },
});
