import type { Range } from "../text/source-file.ts";

export interface ShellWord extends Range {
  /** Without its quotes; expansions stay as they are written. */
  value: string;
  /** Holds a variable or a substitution, so `value` is not what the program gets. */
  dynamic: boolean;
}

export interface ShellRedirect {
  operator: string;
  target?: ShellWord;
  /** What a heredoc or a here-string feeds in. */
  input?: string;
}

/** A program that a script runs, seen through `sudo`, `env`, `xargs` and the like. */
export interface ShellCommand extends Range {
  /** Without its folder. */
  name: string;
  program: ShellWord;
  args: ShellWord[];
  /** The programs in front of it, outermost first. */
  wrappers: ShellWord[];
  redirects: ShellRedirect[];
  pipedFrom?: ShellCommand;
  /** A pipe feeds it, or the group, loop or inner shell that it is in. */
  readsPipe?: boolean;
  /** The commands in its `$(…)` and `<(…)`. */
  substitutions: ShellCommand[];
  /** In a subshell, a substitution or another shell, so a `cd` or a `set` does not last. */
  isolated: boolean;
}

export interface ShellAssignment {
  name: string;
  value: ShellWord;
  /** `export`, `local` and the like. */
  declaredBy?: string;
}

export interface ShellExpansion extends Range {
  /** Absent for a command substitution. */
  name?: string;
  /** An unquoted argument, which the shell splits at blanks. */
  splits: boolean;
  /** It says what happens when the variable is unset. */
  hasFallback: boolean;
}

/** Commands joined by `&&` and `||`, or one alone. */
export interface ShellChain extends Range {
  /** `command` is absent for a compound command, and the last one for a pipeline. */
  links: (Range & { operator?: "&&" | "||"; command?: ShellCommand })[];
  topLevel: boolean;
  /** The condition of an `if` or a `while`. */
  tested: boolean;
  background: boolean;
}

export interface ShellPipeline extends Range {
  first?: ShellCommand;
}

export interface Bashism extends Range {
  feature: BashFeature;
}

export type BashFeature =
  | "double-bracket"
  | "arithmetic-command"
  | "arithmetic-for"
  | "function-keyword"
  | "here-string"
  | "redirect-both"
  | "pipe-both"
  | "process-substitution"
  | "array"
  | "append"
  | "brace-expansion"
  | "extended-glob"
  | "ansi-quote"
  | "replace"
  | "substring"
  | "change-case"
  | "indirect"
  | "source"
  | "builtin"
  | "echo-escapes"
  | "double-equals"
  | "pipefail";

/** Everything is in written order. Of a script given to another shell, only commands and assignments are kept. */
export interface ShellScript {
  commands: ShellCommand[];
  assignments: ShellAssignment[];
  expansions: ShellExpansion[];
  chains: ShellChain[];
  pipelines: ShellPipeline[];
  bashisms: Bashism[];
  /** The first syntax error; later ones mostly follow from it. */
  error?: Range & { message: string };
  /** Nested past our limit, so it was read only in part. */
  tooDeep: boolean;
}

/** Where a stretch of a script's text is in its file. */
export type Locate = (start: number, end: number) => Range;

export function emptyScript(): ShellScript {
  return { commands: [], assignments: [], expansions: [], chains: [], pipelines: [], bashisms: [], tooDeep: false };
}
