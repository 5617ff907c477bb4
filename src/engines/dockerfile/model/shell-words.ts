import { Arguments } from "../../../core/shell/arguments.ts";
import type { ShellScript, ShellWord } from "../../../core/shell/script.ts";
import type { Invocation, Step } from "./types.ts";

const MAX_ROUNDS = 3;
const MAX_LENGTH = 4096;
const VARIABLE = /\$(?:(\w+)|\{(\w+)(?::?-([^{}$]*))?\})/g;

const assignedIn = new WeakMap<ShellScript, Map<string, ShellWord[]>>();

/** The values that a script gives a variable. */
function assignmentsTo({ script }: Step, name: string): ShellWord[] {
  let byName = assignedIn.get(script);
  if (!byName) {
    assignedIn.set(script, (byName = new Map<string, ShellWord[]>()));
    for (const each of script.assignments) {
      if (!byName.has(each.name)) byName.set(each.name, []);
      byName.get(each.name)!.push(each.value);
    }
  }
  return byName.get(name) ?? [];
}

/** What a variable holds in a step's script, where only one value is possible. */
export function valueIn(step: Step, name: string): string | undefined {
  const [only, other] = assignmentsTo(step, name);
  if (only) return other || (only.dynamic && !only.value.includes("$")) ? undefined : only.value;
  const variable = step.stage.variables.get(name, step.instruction.start);
  return variable?.known ? variable.value : undefined;
}

/** The words that the program gets, as far as ARG, ENV and the script's own assignments tell. */
export function resolveWord(step: Step, word: ShellWord): ShellWord[] {
  if (!word.dynamic) return [word];
  let { value } = word;
  for (let round = 0; round < MAX_ROUNDS && value.length < MAX_LENGTH; round++) {
    value = value.replace(VARIABLE, (written, bare?: string, braced?: string, fallback?: string) => {
      return valueIn(step, bare ?? braced!)?.slice(0, MAX_LENGTH) ?? fallback ?? written;
    });
  }
  if (/\$\(|`/.test(value) || value.length >= MAX_LENGTH) return [word];
  return (value.match(/\S+/g) ?? []).map((part) => ({ ...word, value: part, dynamic: part.includes("$") }));
}

export function argumentsOf({ step, command }: Invocation, valued?: readonly string[]): Arguments {
  return new Arguments(
    command.args.flatMap((word) => resolveWord(step, word)),
    valued,
  );
}

/** Whether the variable is set for a step's commands, to anything. */
export function isSetIn(step: Step, name: string): boolean {
  return assignmentsTo(step, name).length > 0 || step.stage.variables.get(name, step.instruction.start) !== undefined;
}
