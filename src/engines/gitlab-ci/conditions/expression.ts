import { compileRe2, re2Advice, type Re2, type Re2Result } from "../../../core/re2.ts";
import type { Range } from "../../../core/text/source-file.ts";
import { quote } from "../../../core/words.ts";
import type { Scalar } from "../config/values.ts";

const MAX_TOKENS = 99;
/** From the loosest to the tightest. */
const LEVELS = [["||"], ["&&"], ["==", "!=", "=~", "!~"]] as const;

export type Operator = (typeof LEVELS)[number][number];
export type Expression =
  | { type: "variable" | "input"; name: string }
  | { type: "literal"; value: string | boolean | null }
  | { type: "pattern"; regex: Re2 }
  | { type: "not"; operand: Expression }
  | { type: Operator; left: Expression; right: Expression };

export type Parsed =
  | { expression: Expression; why?: undefined }
  | { expression?: undefined; why: string; suggestion: string; word?: Range };

class Refusal extends Error {
  readonly suggestion: string;
  /** The stretch of the condition that is no token, when that is the fault. */
  word?: Range;

  constructor(why: string, suggestion: string) {
    super(why);
    this.suggestion = suggestion;
  }
}

const TOKEN = /\$\[\[\s*inputs\.[\w-]+\s*\]\]|\$\w+|"[^"\n]*"|'[^'\n]*'|null|(?:true|false)\b|[=!][=~]|&&|\|\||[!()]/y;

/** A regular expression as GitLab writes it, `/…/flags`; `undefined` for other text. */
export function compileSlashed(text: string): Re2Result | undefined {
  const [, source, flags] = /^\/(.*)\/([ismU]*)$/s.exec(text.trim()) ?? [];
  return source === undefined ? undefined : compileRe2(flags ? `(?${flags})${source}` : source);
}

/** GitLab's lexer wants two characters between the slashes, and lets the last of them be a bare slash. */
function patternAt(text: string, start: number): string | undefined {
  let end: number | undefined;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] !== "/" || text[at - 1] === "\\") continue;
    if (text[at + 1] === "/" && at > start + 1) end = at + 1;
    else if (at > start + 2) end = at;
    break;
  }
  return end === undefined ? undefined : text.slice(start, end + 1) + /^[ismU]*/.exec(text.slice(end + 1, end + 9))![0];
}

function refusalOf(word: string): Refusal {
  const braced = /^\$\{(\w+)\}/.exec(word);
  if (braced) return new Refusal(`${quote(braced[0])} has braces`, `Write ${quote(`$${braced[1]}`)}.`);
  if (/^["']/.test(word))
    return new Refusal(
      "a quote is never closed",
      "Close it. Strings have no escapes, so use the other kind of quote around one.",
    );
  if (word.startsWith("/"))
    return new Refusal(
      `${quote(word)} is no whole pattern`,
      "Put at least two characters between two slashes, and write a slash in it as `\\/`.",
    );
  if (/^[=&|<>~]/.test(word))
    return new Refusal(`${quote(word)} is no operator`, "Use `==`, `!=`, `=~`, `!~`, `&&` or `||`.");
  return new Refusal(
    `${quote(word)} is a bare word`,
    "Put text and numbers in quotes, `$` before a variable, and `\\` before a slash in a pattern.",
  );
}

function tokenize(text: string): string[] {
  const tokens: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (/\s/.test(text[at]!)) continue;
    TOKEN.lastIndex = at;
    const token = text[at] === "/" ? patternAt(text, at) : TOKEN.exec(text)?.[0];
    if (token === undefined) {
      const [word] = /^\S+/.exec(text.slice(at))!;
      throw Object.assign(refusalOf(word), { word: { start: at, end: at + word.length } });
    }
    if (tokens.push(token) > MAX_TOKENS)
      throw new Refusal(`it has more than ${MAX_TOKENS} tokens`, "Split it into several rules.");
    at += token.length - 1;
  }
  return tokens;
}

function operandOf(token: string): Expression {
  if (token.startsWith("$[[")) return { type: "input", name: /inputs\.([\w-]+)/.exec(token)![1]! };
  if (token.startsWith("$")) return { type: "variable", name: token.slice(1) };
  if (/^["']/.test(token)) return { type: "literal", value: token.slice(1, -1) };
  if (/^[a-z]/.test(token)) return { type: "literal", value: token === "null" ? null : token === "true" };
  if (!token.startsWith("/"))
    throw new Refusal(`a value is missing before ${quote(token)}`, "Add the value, or remove the operator.");
  const { regex, error } = compileSlashed(token)!;
  if (regex) return { type: "pattern", regex };
  throw new Refusal(`${quote(token)} is not an RE2 pattern (${error.reason})`, re2Advice(error) ?? "Mend the pattern.");
}

function parseTokens(tokens: readonly string[]): Expression {
  let next = 0;
  const primary = (): Expression => {
    const token = tokens[next++];
    if (token === undefined)
      throw new Refusal("it ends where a value should follow", "Add the value, or remove the last operator.");
    if (token === "!") return { type: "not", operand: primary() };
    if (token !== "(") return operandOf(token);
    const inner = binary(0);
    if (next === tokens.length) throw new Refusal("a `(` is never closed", "Add the `)`.");
    if (tokens[next] === ")") next++;
    else throw leftOver();
    return inner;
  };
  const binary = (level: number): Expression => {
    const operators: readonly Operator[] | undefined = LEVELS[level];
    if (!operators) return primary();
    let left = binary(level + 1);
    for (let type; (type = operators.find((operator) => operator === tokens[next]));) {
      next++;
      left = { type, left, right: binary(level + 1) };
    }
    return left;
  };
  const leftOver = () =>
    tokens[next] === ")"
      ? new Refusal("a `)` closes nothing", "Remove it, or add the `(`.")
      : new Refusal(
          `an operator is missing before ${quote(tokens[next]!)}`,
          "Join the two with `==`, `&&`, `||` or the like.",
        );
  const expression = binary(0);
  if (next < tokens.length) throw leftOver();
  return expression;
}

/** Parses the language of `rules:if`. */
export function parseExpression(text: string): Parsed {
  try {
    return { expression: parseTokens(tokenize(text)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { why: error.message, suggestion: error.suggestion, word: error.word };
  }
}

const parsed = new WeakMap<Scalar, Parsed>();

/** A condition that many jobs share is parsed once. */
export function conditionOf(scalar: Scalar): Parsed {
  if (!parsed.has(scalar)) parsed.set(scalar, parseExpression(scalar.text));
  return parsed.get(scalar)!;
}

export function* partsOf(expression: Expression): Generator<Expression> {
  yield expression;
  if ("operand" in expression) yield* partsOf(expression.operand);
  if ("left" in expression) for (const side of [expression.left, expression.right]) yield* partsOf(side);
}
