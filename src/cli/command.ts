import type { Options } from "../core/generate/options.ts";

/** 0: passed. 1: a gate failed. A command that cannot run throws `UserError`, which gives 2. */
export type ExitCode = 0 | 1;

export interface Command {
  /** What follows the command's name, one form a line. */
  usage: readonly string[];
  flags: Options;
  /** Replaces the help that is made from `usage` and `flags`. */
  help?(args: readonly string[]): Promise<string | undefined>;
  run(args: readonly string[]): Promise<ExitCode>;
}
