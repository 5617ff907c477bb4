import type { Rule } from "../../../../core/lint/rule.ts";
import { quote } from "../../../../core/words.ts";
import { valueAt } from "../../../../core/yaml/nodes.ts";
import type { Server } from "../../model/server.ts";
import { spot, type Spot } from "../../schema/decode.ts";

export const duplicateJobName: Rule<Server> = {
  name: "prometheus/duplicate-job-name",
  severity: "error",
  summary: "Two jobs have one name, in a config or across the files that it includes.",
  reason: "Prometheus refuses the file.",
  examples: {
    bad: "scrape_configs:\n  - job_name: app\n  - job_name: app\n",
    good: "scrape_configs:\n  - job_name: app\n  - job_name: app-canary\n",
  },
  check({ jobs, includedAgain }, report) {
    const seen = new Map<string, Spot>();
    for (const { name, block } of jobs) {
      if (name === "") continue;
      const node = valueAt(block.node, "job_name")!;
      const isInherited = node.start < block.node.start;
      const where = spot(block, block.node.alias ?? node.alias ?? (isInherited ? block.head : node));
      const first = seen.get(name);
      if (!first) seen.set(name, where);
      else {
        report({
          ...where,
          message: `Another job is already called ${quote(name)}.`,
          suggestion: "Rename one, or put both sets of targets in one job.",
          related: [{ file: first.file, at: first.at, message: "The first is here." }],
        });
      }
    }
    for (const { path, ...where } of includedAgain) {
      const message = `${quote(path)} is included again, so each of its jobs appears twice.`;
      report({ ...where, message, suggestion: "Name each file once in `scrape_config_files`." });
    }
  },
};
