import type { ShellWord } from "./script.ts";

export interface Option {
  /** With its dashes: `-y`, `--yes`. */
  name: string;
  value?: string;
  word: ShellWord;
}

/** A command's arguments as getopt reads them: `-qy` is two options, and options may follow operands. */
export class Arguments {
  readonly options: Option[] = [];
  readonly operands: ShellWord[] = [];

  /** `valued` names the options that take a value. With `stopAtOperand`, all from the first operand on are operands. */
  constructor(words: readonly ShellWord[], valued: readonly string[] = [], stopAtOperand = false) {
    let ended = false;
    for (let index = 0; index < words.length; index++) {
      const word = words[index]!;
      const { value } = word;
      if (ended || value.length < 2 || value[0] !== "-") {
        this.operands.push(word);
        ended ||= stopAtOperand;
      } else if (value === "--") ended = true;
      else if (value[1] === "-") {
        const equals = value.indexOf("=");
        if (equals > 0) this.options.push({ name: value.slice(0, equals), value: value.slice(equals + 1), word });
        else
          this.options.push({ name: value, value: valued.includes(value) ? words[++index]?.value : undefined, word });
      } else {
        for (let at = 1; at < value.length; at++) {
          const name = `-${value[at]}`;
          if (valued.includes(name) || value[at + 1] === "=") {
            this.options.push({ name, value: value.slice(at + 1).replace(/^=/, "") || words[++index]?.value, word });
            break;
          }
          this.options.push({ name, word });
        }
      }
    }
  }

  find(...names: string[]): Option | undefined {
    return this.options.find(({ name }) => names.includes(name));
  }

  has(...names: string[]): boolean {
    return this.find(...names) !== undefined;
  }

  values(...names: string[]): string[] {
    return this.options.flatMap(({ name, value }) => (names.includes(name) && value !== undefined ? [value] : []));
  }
}
