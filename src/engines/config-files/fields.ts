import type { Gate } from "../../core/gate.ts";
import type { Row } from "../../core/generate/draft.ts";
import { blockersFor } from "../../core/generate/generator.ts";
import { resolveOptions, type Options, type Values } from "../../core/generate/options.ts";
import { findIssuedTokens, redact } from "../../core/text/secrets.ts";
import { quote } from "../../core/words.ts";
import type { Data, DataMap } from "../../core/yaml/data.ts";
import type { Found } from "./project/project.ts";

/** Gives the way to mend a value, if it is wrong. */
export type Check = (value: string) => string | undefined;

export const matching =
  (pattern: RegExp, mend: string): Check =>
  (value) =>
    pattern.test(value) ? undefined : mend;

const isUnset = (value: unknown) => value === undefined || (Array.isArray(value) && value.length === 0);

/** The values of one draft. Reading one puts it in the ledger, with where it came from. */
export class Fields<O extends Options> {
  readonly gates: Gate[];
  readonly #defaults: Values<O>;
  readonly #given = new Map<string, unknown>();
  readonly #used = new Map<string, Found<unknown>>();

  /** @param checks For text, or for each item of a list. A value that fails gives a blocker and is not used. */
  constructor(options: O, given: DataMap, checks: Partial<Record<keyof O, Check>> = {}) {
    const { values, faults } = resolveOptions(options, given);
    this.gates = blockersFor(faults);
    this.#defaults = resolveOptions(options, {}).values;
    for (const [key, option] of Object.entries(options)) {
      if ((given[key] ?? "") === "" || faults.some((fault) => fault.key === key)) continue;
      const value = values[key] as Data;
      if (findIssuedTokens(JSON.stringify(value)).length > 0) {
        this.refuse(key, "holds an access token", "Keep it out of the file, and pass it in when the tool runs.");
      } else if (option.type === "string" || option.type === "list") {
        const texts = ([value].flat() as string[]).map((text) => text.trim()).filter(Boolean);
        if (texts.length > 0 && texts.every((text) => this.passes(key, text, checks[key])))
          this.#given.set(key, option.type === "list" ? texts : texts[0]);
      } else this.#given.set(key, value);
    }
  }

  passes(key: string, text: string, check: Check | undefined): boolean {
    const mend = check?.(text);
    if (mend !== undefined) this.refuse(key, `cannot be ${quote(redact(text))}`, mend);
    return mend === undefined;
  }

  refuse(key: string, message: string, mend: string): void {
    this.gates.push(...blockersFor([{ key, message, mend, unknown: false }]));
  }

  review(id: string, evidence: string, action: string): void {
    this.gates.push({ id, status: "review", evidence, action });
  }

  /** What the user gave, without an entry in the ledger. */
  given<Key extends keyof O & string>(key: Key): Values<O>[Key] | undefined {
    return this.#given.get(key) as Values<O>[Key] | undefined;
  }

  /** What the user gave, or else what the project says, or else the option's default. */
  get<Key extends keyof O & string>(key: Key, inProject?: Found<Values<O>[Key]>): Values<O>[Key] {
    const given = this.given(key);
    const fallback = inProject ?? { value: this.#defaults[key], source: "default" };
    return this.note(key, given === undefined ? fallback : { value: given, source: "given" });
  }

  /** For an option whose default depends on the others. */
  or<Key extends keyof O & string>(
    key: Key,
    inProject: Found<Values<O>[Key]> | undefined,
    fallback: NonNullable<Values<O>[Key]>,
  ): NonNullable<Values<O>[Key]> {
    return this.get(key, inProject ?? { value: fallback, source: "default" })!;
  }

  /** Puts a value in the ledger. */
  note<T>(name: string, entry: Found<T>): T {
    if (!isUnset(entry.value)) this.#used.set(name, entry);
    return entry.value;
  }

  /** Options that were given but have no bearing on this draft. */
  get unused(): string[] {
    return [...this.#given.keys()].filter((key) => !this.#used.has(key));
  }

  get parameters(): Record<string, unknown> {
    return Object.fromEntries([...this.#used].map(([name, { value }]) => [name, value]));
  }

  get rows(): Row[] {
    const shown = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));
    return [...this.#used].map(([setting, { value, source }]) => ({ setting, value: redact(shown(value)), source }));
  }
}
