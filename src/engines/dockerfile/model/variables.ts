import { lastAtOrBefore } from "../../../core/text/search.ts";
import type { Lookup, Value } from "../syntax/expand.ts";
import type { Pair } from "../syntax/tree.ts";

export interface Variable extends Value {
  name: string;
  kind: "ARG" | "ENV";
  /** Absent for one that the builder or the base image provides. */
  pair?: Pair;
  /** The offset from which it holds. */
  from: number;
}

const PLATFORM_PARTS = ["PLATFORM", "OS", "OSVERSION", "ARCH", "VARIANT"];

/** Global arguments that need no ARG before the first FROM. */
export const AUTOMATIC_ARGS = [...PLATFORM_PARTS.flatMap((part) => [`BUILD${part}`, `TARGET${part}`]), "TARGETSTAGE"];

/** The variables of a stage, or of the lines before the first FROM, as they are at any offset. */
export class Variables {
  /** Those that this scope declares itself, in order. */
  readonly declared: Variable[] = [];
  readonly #byName = new Map<string, Variable[]>();
  readonly #parent: Variables | undefined;

  constructor(parent?: Variables) {
    this.#parent = parent;
  }

  declare(variable: Variable): void {
    this.declared.push(variable);
    const history = this.#byName.get(variable.name);
    if (history) history.push(variable);
    else this.#byName.set(variable.name, [variable]);
  }

  get(name: string, offset = Infinity): Variable | undefined {
    const history = this.#byName.get(name) ?? [];
    const own = history[lastAtOrBefore(history, offset, ({ from }) => from)];
    if (own) return own;
    for (let scope = this.#parent; scope; scope = scope.#parent) {
      const inherited = scope.#byName.get(name)?.at(-1);
      if (inherited) return inherited;
    }
    return undefined;
  }

  at(offset: number): Lookup {
    return (name) => this.get(name, offset);
  }
}
