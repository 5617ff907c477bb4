import type { LintContext } from "../../core/lint/linter.ts";
import type { Rule } from "../../core/lint/rule.ts";
import type { Secret } from "./model/secrets.ts";
import type { Dockerfile } from "./model/types.ts";

/** What a rule is given. */
export interface Subject extends Dockerfile {
  context: LintContext;
  secrets: Secret[];
}

export type DockerfileRule = Rule<Subject>;
