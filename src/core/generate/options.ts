import { didYouMean } from "../nearest.ts";
import { listOf, quote } from "../words.ts";
import { isDataMap, type Data, type DataMap } from "../yaml/data.ts";

/** One declaration gives the spec key or input, the flag, validation, `--help` and the docs. */
export type Option = {
  help: string;
  /** Shown after the flag. Files given to a `FILE` flag are put in the generator's view, wherever they are. */
  placeholder?: string;
} & (
  | { type: "string"; default?: string }
  | { type: "boolean"; default?: boolean }
  | { type: "integer"; default?: number; min?: number; max?: number }
  | { type: "choice"; choices: readonly string[]; default?: string }
  /** A YAML list, lines of text, or a repeated flag. Blank lines are kept, so that rows keep their numbers. */
  | { type: "list"; default?: readonly string[] }
  /** Any YAML or JSON value, which its user checks. */
  | { type: "data"; default?: undefined }
);

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : { string: string; choice: string; boolean: boolean; integer: number; list: string[]; data: Data }[O["type"]];

/** An option with no default is `undefined` when unset, but for a list, which is then empty. */
export type Values<O extends Options> = {
  -readonly [Key in keyof O]: O[Key] extends { default: string | number | boolean } | { type: "list" }
    ? ValueOf<O[Key]>
    : ValueOf<O[Key]> | undefined;
};

export interface OptionFault {
  key: string;
  /** The key is not declared; otherwise its value is wrong. */
  unknown: boolean;
  message: string;
  mend: string;
}

type Coerced = { value: Data } | { problem: string; mend: string };

const BOOLEANS: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  on: true,
  false: false,
  no: false,
  off: false,
};

/** YAML reads the list item `- fixed: a crash` as a mapping, though its writer meant a line of text. */
function asLine(item: Data): string {
  if (Array.isArray(item)) return item.map(asLine).join(", ");
  if (!isDataMap(item)) return String(item ?? "");
  return Object.entries(item)
    .map(([key, value]) => `${key}: ${asLine(value)}`.trimEnd())
    .join("\n");
}

function coerceInteger(text: string, min = 0, max = Number.MAX_SAFE_INTEGER): Coerced {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= max) return { value };
  const bounds = max === Number.MAX_SAFE_INTEGER ? `of ${min} or more` : `from ${min} to ${max}`;
  return { problem: `cannot be ${quote(text)}`, mend: `Use a whole number ${bounds}.` };
}

function coerce(option: Option, given: Data): Coerced {
  if (option.type === "data") return { value: given };
  if (option.type === "list") {
    const items = Array.isArray(given) ? given : [given];
    return {
      value: items.flatMap((item) =>
        asLine(item)
          .replace(/\r?\n$/, "")
          .split(/\r\n?|\n/),
      ),
    };
  }
  if (typeof given === "object") {
    return { problem: `cannot be a ${Array.isArray(given) ? "list" : "mapping"}`, mend: "Give it a single value." };
  }
  if (option.type === "string") return { value: String(given) };
  const text = String(given).trim();
  if (option.type === "integer") return coerceInteger(text, option.min, option.max);
  const choices = option.type === "choice" ? option.choices : Object.keys(BOOLEANS);
  const choice = choices.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (choice !== undefined) return { value: option.type === "choice" ? choice : BOOLEANS[choice]! };
  const shown = option.type === "choice" ? choices : ["true", "false"];
  const guess = didYouMean(text, shown);
  const all = guess.startsWith("Did") ? ` The choices are ${listOf(shown)}.` : "";
  return { problem: `cannot be ${quote(text)}`, mend: guess + all };
}

/** A wrong value gives a fault and leaves the default. Null means unset, and so does blank text unless text is wanted. */
export function resolveOptions<O extends Options>(
  options: O,
  given: DataMap,
): { values: Values<O>; faults: OptionFault[] } {
  const values: Record<string, unknown> = {};
  const faults: OptionFault[] = [];
  for (const [key, option] of Object.entries(options)) {
    values[key] = option.type === "list" ? [...(option.default ?? [])] : option.default;
  }
  for (const [key, value] of Object.entries(given)) {
    const option = Object.hasOwn(options, key) ? options[key] : undefined;
    if (!option) {
      faults.push({ key, unknown: true, message: "is not known", mend: didYouMean(key, Object.keys(options)) });
    } else if (value !== null && (value !== "" || option.type === "string" || option.type === "list")) {
      const coerced = coerce(option, value);
      if ("value" in coerced) values[key] = coerced.value;
      else faults.push({ key, unknown: false, message: coerced.problem, mend: coerced.mend });
    }
  }
  return { values: values as Values<O>, faults };
}

/** @param name How the user wrote the key, such as `--fail-on`. */
export function describeFault(fault: OptionFault, name = fault.key): string {
  return `${quote(name)} ${fault.message}. ${fault.mend}`.trimEnd();
}
