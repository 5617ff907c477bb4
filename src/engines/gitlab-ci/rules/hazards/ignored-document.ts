import { faultRule } from "../../rule.ts";

export const ignoredDocument = faultRule("ignored-document", {
  severity: "warning",
  summary: "A file has a YAML document that GitLab does not read.",
  reason:
    "Only a `spec` header may be a document of its own. Jobs after any other `---` line vanish without a message.",
  examples: {
    bad: "test:\n  script: make test\n---\nlint:\n  script: make lint\n",
    good: "test:\n  script: make test\nlint:\n  script: make lint\n",
  },
});
