import { UserError } from "../core/errors.ts";
import { describeFault, resolveOptions, type Option, type Options, type Values } from "../core/generate/options.ts";
import { didYouMean } from "../core/nearest.ts";
import { quote } from "../core/words.ts";

export interface Parsed<O extends Options> {
  values: Values<O>;
  /** Only the flags that were written, as they were written, for laying over a spec. */
  given: Record<string, string | boolean | string[]>;
  positionals: string[];
}

const SHORT: Readonly<Record<string, string>> = { "-o": "--output", "-f": "--format" };

function optionFor(flag: string, options: Options): { key: string; option: Option; negated: boolean } {
  const key = flag.replace(/^--/, "");
  if (Object.hasOwn(options, key)) return { key, option: options[key]!, negated: false };
  const positive = key.replace(/^no-/, "");
  const option = Object.hasOwn(options, positive) ? options[positive] : undefined;
  if (option?.type === "boolean") return { key: positive, option, negated: true };
  const guess = didYouMean(
    flag,
    Object.keys(options).map((name) => `--${name}`),
  );
  throw new UserError(`There is no flag ${quote(flag)}. ${guess.startsWith("Did") ? guess : "`--help` lists them."}`);
}

const looksLikeFlag = (word: string) => /^--?[a-z]|^--$/i.test(word);

/** Reads `--key value`, `--key=value`, `--switch`, `--no-switch` and `--switch false`. A list flag may be repeated. */
export function parseFlags<O extends Options>(options: O, args: readonly string[]): Parsed<O> {
  const given: Parsed<O>["given"] = {};
  const positionals: string[] = [];
  const rest = [...args].reverse();
  const valueFollows = () => rest.length > 0 && !looksLikeFlag(rest.at(-1)!);
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    if (word === "--") positionals.push(...rest.splice(0).reverse());
    else if (!looksLikeFlag(word)) positionals.push(word);
    else {
      const [, written, inline] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
      const { key, option, negated } = optionFor(SHORT[written!] ?? written!, options);
      if (option.type === "boolean") {
        if (negated && inline !== undefined) throw new UserError(`${quote(written!)} takes no value.`);
        given[key] = !negated && (inline ?? (/^(?:true|false)$/.test(rest.at(-1) ?? "") ? rest.pop()! : true));
        continue;
      }
      if (inline === undefined && !valueFollows()) {
        throw new UserError(
          `${quote(`--${key}`)} needs a value. Write one that starts with a dash as ${quote(`--${key}=VALUE`)}.`,
        );
      }
      const values = [inline ?? rest.pop()!];
      // A shell pattern gives many files at once.
      while (option.type === "list" && option.placeholder === "FILE" && valueFollows()) values.push(rest.pop()!);
      given[key] = option.type === "list" ? [...((given[key] ?? []) as string[]), ...values] : values[0]!;
    }
  }
  const { values, faults } = resolveOptions(options, given);
  if (faults[0]) throw new UserError(describeFault(faults[0], `--${faults[0].key}`));
  return { values, given, positionals };
}

export function refuseExtra(positionals: readonly string[], allowed: number): void {
  const extra = positionals[allowed];
  if (extra !== undefined) throw new UserError(`${quote(extra)} is one argument too many. \`--help\` shows the usage.`);
}
