import { quote } from "../../../core/words.ts";
import { replacePattern, trimPattern } from "./patterns.ts";

const MAX_NESTING = 50;
/** `ENV A=$A$A` doubles a value with every line, so a long one counts as unknown. */
const MAX_VALUE = 8192;
const NAME = /\d+|[@*#?$!-]|[\p{L}\p{Nd}_]*/uy;

export interface Value {
  /** `undefined` when declared without one. */
  value: string | undefined;
  /** False when it comes from the base image, the platform or a build argument with no default. */
  known: boolean;
}

export type Lookup = (name: string) => Value | undefined;

export interface Expansion {
  /** Without quotes and escapes. What is not known counts as empty. */
  value: string;
  known: boolean;
  /** The variables that it reads. */
  reads: { name: string; declared: boolean; hasFallback: boolean }[];
  /** Why the builder refuses the word. */
  error?: string;
}

class Refusal extends Error {}

class Expander {
  readonly result: Expansion = { value: "", known: true, reads: [] };
  readonly #text: string;
  readonly #escape: string;
  readonly #lookup: Lookup;
  #at = 0;
  #depth = 0;

  constructor(text: string, escape: string, lookup: Lookup) {
    this.#text = text;
    this.#escape = escape;
    this.#lookup = lookup;
  }

  /** Reads past `stop`, or to the end. */
  until(stop?: string, keepsEscapes = false): string {
    let value = "";
    while (this.#at < this.#text.length) {
      const character = this.#text[this.#at++]!;
      if (character === stop) return value;
      if (character === "$") value += this.#dollar();
      else if (character === "'") value += this.#singleQuoted();
      else if (character === '"') value += this.#doubleQuoted();
      else if (character === this.#escape) value += (keepsEscapes ? character : "") + (this.#text[this.#at++] ?? "");
      else value += character;
    }
    if (stop) throw new Refusal(`a \`\${\` lacks its ${quote(stop)}`);
    return value;
  }

  #singleQuoted(): string {
    const start = this.#at;
    this.#at = this.#text.indexOf("'", start) + 1;
    if (this.#at === 0) throw new Refusal("a single quote is never closed");
    return this.#text.slice(start, this.#at - 1);
  }

  #doubleQuoted(): string {
    let value = "";
    while (this.#at < this.#text.length) {
      const character = this.#text[this.#at++]!;
      if (character === '"') return value;
      const escapes = character === this.#escape && ['"', "$", this.#escape].includes(this.#text[this.#at]!);
      value += character === "$" ? this.#dollar() : escapes ? this.#text[this.#at++] : character;
    }
    throw new Refusal("a double quote is never closed");
  }

  #name(): string {
    NAME.lastIndex = this.#at;
    const name = NAME.exec(this.#text)?.[0] ?? "";
    this.#at += name.length;
    return name;
  }

  #take(character: string): boolean {
    const found = this.#text[this.#at] === character;
    if (found) this.#at++;
    return found;
  }

  #read(name: string, hasFallback = false): string | undefined {
    const variable = this.#lookup(name);
    this.result.reads.push({ name, declared: variable !== undefined, hasFallback });
    const value = variable?.value;
    if (value === undefined ? !hasFallback : !variable?.known) this.result.known = false;
    return value;
  }

  #dollar(): string {
    if (!this.#take("{")) {
      const name = this.#name();
      return name === "" ? "$" : (this.#read(name) ?? "");
    }
    if (/^[{}:]?$/.test(this.#text[this.#at] ?? "")) throw new Refusal("a `${` is not followed by a name");
    if (++this.#depth > MAX_NESTING) throw new RangeError("nested too deeply");
    const name = this.#name();
    const value = this.#take("}") ? (this.#read(name) ?? "") : this.#modified(name);
    this.#depth--;
    return value;
  }

  #modified(name: string): string {
    const colon = this.#take(":");
    const operator = this.#text[this.#at++];
    if (operator === undefined) throw new Refusal("a `${` lacks its `}`");
    if ("-+?".includes(operator)) {
      const value = this.#read(name, operator !== "?");
      const word = this.until("}");
      const isSet = value !== undefined && !(colon && value === "");
      return operator === "+" ? (isSet ? word : "") : isSet ? value : operator === "-" ? word : "";
    }
    if (colon || !"#%/".includes(operator)) {
      throw new Refusal(`Docker has no ${quote(`\${name${colon ? ":" : ""}${operator}…}`)} form`);
    }
    const doubled = this.#take(operator);
    const value = this.#read(name) ?? "";
    const changed =
      operator === "/"
        ? replacePattern(value, this.until("/", true), this.until("}", true), doubled)
        : trimPattern(value, this.until("}", true), operator === "#" ? "start" : "end", doubled);
    if (changed === undefined) this.result.known = false;
    return changed ?? "";
  }
}

/** Expands one word as the builder does for every instruction but RUN, CMD and ENTRYPOINT. */
export function expand(text: string, escape: string, lookup: Lookup): Expansion {
  if (!/[$"'\\`]/.test(text)) return { value: text, known: true, reads: [] };
  const expander = new Expander(text, escape, lookup);
  const unknown = () => ({ ...expander.result, known: false });
  try {
    const value = expander.until();
    return value.length > MAX_VALUE && expander.result.reads.length > 0 ? unknown() : { ...expander.result, value };
  } catch (error) {
    if (error instanceof Refusal) return { ...unknown(), error: error.message };
    if (error instanceof RangeError) return unknown();
    throw error;
  }
}
