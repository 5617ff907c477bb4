import type { Problem, Rule } from "../../../../core/lint/rule.ts";
import type { Range } from "../../../../core/text/source-file.ts";
import { adviceOnLimit } from "../../../../core/yaml/limits.ts";
import { jobWith, targets } from "../../examples.ts";
import type { Server } from "../../model/server.ts";

export function unparsedProblem({ message, at }: { message: string; at: Range }): Problem {
  const suggestion = message.includes("escape")
    ? "Put the text in single quotes, where a backslash is itself."
    : "Mend the indentation, quotes or brackets here or just above.";
  return {
    at,
    identity: "syntax",
    message: `This cannot be parsed: ${message}.`,
    suggestion: adviceOnLimit(message) ?? suggestion,
  };
}

export const syntax: Rule<Server> = {
  name: "prometheus/syntax",
  severity: "error",
  meansUnchecked: true,
  summary: "A config, an included file or a target file does not parse.",
  reason: "Prometheus refuses the file, and nothing else in it can be checked.",
  examples: {
    bad: jobWith("static_configs:", '  - targets: ["app:9100"'),
    good: jobWith(...targets("app:9100")),
  },
  check({ parts }, report) {
    for (const fault of parts.unparsed) report({ ...unparsedProblem(fault), file: fault.file });
  },
};
