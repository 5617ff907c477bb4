import type { Rule } from "../../../../core/lint/rule.ts";
import { jobWith } from "../../examples.ts";
import type { Server } from "../../model/server.ts";

export const ignoredDocument: Rule<Server> = {
  name: "prometheus/ignored-document",
  severity: "warning",
  summary: "A config goes on after a `---` line.",
  reason: "Prometheus reads the first YAML document and drops the rest without a word.",
  examples: {
    bad: `global:\n  scrape_interval: 30s\n---\n${jobWith()}`,
    good: `---\nglobal:\n  scrape_interval: 30s\n${jobWith()}`,
  },
  check({ home }, report) {
    if (!home.ignored) return;
    const suggestion = "Remove the line, and join what follows with the config above it.";
    report({ at: home.ignored, message: "Prometheus ignores everything after this line.", suggestion });
  },
};
