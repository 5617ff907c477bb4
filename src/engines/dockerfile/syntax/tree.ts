import type { Range } from "../../../core/text/source-file.ts";
import type { JoinedText, Token } from "./joined-text.ts";

// prettier-ignore
export const KEYWORDS = [
  "ADD", "ARG", "CMD", "COPY", "ENTRYPOINT", "ENV", "EXPOSE", "FROM", "HEALTHCHECK", "LABEL", "MAINTAINER", "ONBUILD",
  "RUN", "SHELL", "STOPSIGNAL", "USER", "VOLUME", "WORKDIR",
];

export interface Flag extends Token {
  /** Without its dashes. */
  name: string;
  value?: string;
}

/** One entry of ENV, LABEL or ARG. Quotes are still in its tokens. */
export interface Pair extends Range {
  key: Token;
  value?: Token;
  /** Written `key value`, without `=`. */
  legacy: boolean;
}

export interface Heredoc {
  name: string;
  opener: Token;
  body: Token;
  closer: Range;
  expands: boolean;
  stripsTabs: boolean;
}

/** Its range takes in its heredocs. */
export interface Instruction extends Range {
  /** In capitals; it need not be a known one. */
  keyword: string;
  written: Token;
  flags: Flag[];
  /** All that follows the flags; for HEALTHCHECK, all that follows `CMD`. */
  rest: JoinedText;
  args: Token[];
  /** `args` came from a JSON array. */
  json: boolean;
  pairs: Pair[];
  heredocs: Heredoc[];
  /** What an ONBUILD carries. */
  trigger?: Instruction;
  /** Its physical lines, without comments, blank lines, heredocs or continuation marks. */
  lines: Token[];
  /** Blank lines that a continuation runs across. */
  blankLines: Range[];
  /** The comments between it and the instruction before. */
  comments: Token[];
  /** The builder refuses it, so rules leave it alone. */
  broken: boolean;
}

/** Something that stops the builder's parser. */
export interface Fault {
  at: Range;
  message: string;
  suggestion: string;
}

export interface Directive extends Range {
  value: string;
}

export interface SyntaxTree {
  instructions: Instruction[];
  directives: Map<string, Directive>;
  escape: string;
  /** Every comment line outside heredocs, directives included. */
  comments: Token[];
  faults: Fault[];
}

export const flagOf = ({ flags }: Instruction, name: string) => flags.find((flag) => flag.name === name);
