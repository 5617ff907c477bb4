import { posix } from "node:path";
import type { ShellCommand } from "../../../core/shell/script.ts";
import { expand } from "../syntax/expand.ts";
import type { Token } from "../syntax/joined-text.ts";
import type { Instruction } from "../syntax/tree.ts";
import type { Dialect } from "./known-images.ts";
import { readMount } from "./mounts.ts";
import { attachScript, dialectOf, isPosix, NO_SCRIPT } from "./scripts.ts";
import type { Expanded, Stage, State, Step } from "./types.ts";
import type { Variables } from "./variables.ts";

const EXPANDED = new Set(["ADD", "COPY", "EXPOSE", "STOPSIGNAL", "USER", "VOLUME", "WORKDIR"]);
const SCRIPTED = new Set(["RUN", "CMD", "ENTRYPOINT", "HEALTHCHECK"]);
const MAX_PATH = 4096;

export const isAbsolutePath = (path: string) => /^(?:[/\\]|[a-z]:)/i.test(path);

export function relinksShell({ name, args }: ShellCommand): boolean {
  return ["ln", "cp", "mv"].includes(name) && /^(?:\/usr)?\/bin\/sh$/.test(args.at(-1)?.value ?? "");
}

const reconfiguresDash = ({ name, args }: ShellCommand) =>
  name === "dpkg-reconfigure" && args.some(({ value }) => value === "dash");

/** Adds steps to one stage, carrying its variables and state along. */
export class StageBuilder {
  readonly stage: Stage;
  /** What `/bin/sh` is by now. */
  system: Dialect;
  readonly #source: string;
  readonly #escape: string;
  readonly #globals: Variables;

  constructor(stage: Stage, system: Dialect, file: { source: string; escape: string; globals: Variables }) {
    this.stage = stage;
    this.system = system;
    this.#source = file.source;
    this.#escape = file.escape;
    this.#globals = file.globals;
  }

  add(instruction: Instruction, deferred: boolean): Step {
    const { stage } = this;
    const { state } = stage;
    const { keyword, args, pairs, flags } = instruction;
    const step: Step = {
      instruction,
      stage,
      deferred,
      state,
      words: [],
      mounts: [],
      script: NO_SCRIPT,
      dialect: state.dialect,
      shellOptions: state.shell ?? [],
    };
    stage.steps.push(step);
    if (EXPANDED.has(keyword)) step.words = args.map((arg) => this.#expand(arg));
    for (const pair of pairs) {
      const word = pair.value && this.#expand(pair.value);
      if (word) step.words.push(word);
      if (deferred || keyword === "LABEL") continue;
      const name = this.#expand(pair.key).value;
      // One ENV is expanded wholly against the state before it, while each ARG sees the one to its left.
      const from = keyword === "ENV" ? instruction.end : pair.end;
      const given = word ?? this.#globals.get(name) ?? stage.variables.get(name) ?? { value: undefined, known: false };
      stage.variables.declare({
        name,
        kind: keyword === "ENV" ? "ENV" : "ARG",
        value: given.value,
        known: given.known,
        pair,
        from,
      });
    }
    for (const flag of keyword === "RUN" ? flags : []) {
      if (flag.name === "mount")
        step.mounts.push(readMount(flag, (text) => this.#expand({ ...flag, text }).value, state.workdir));
    }
    if (SCRIPTED.has(keyword)) attachScript(step, this.#source, this.system);
    const change = deferred ? undefined : this.#changeBy(step);
    if (change) stage.state = { ...state, ...change };
    return step;
  }

  #expand(at: Token): Expanded {
    return { at, ...expand(at.text, this.#escape, this.stage.variables.at(at.start)) };
  }

  #changeBy(step: Step): Partial<State> | undefined {
    const { instruction, state, words } = step;
    switch (instruction.keyword) {
      case "SHELL": {
        const shell = instruction.args.map(({ text }) => text);
        return { shell, dialect: dialectOf(shell, this.system) };
      }
      case "WORKDIR": {
        const path = words[0]!.value;
        return { workdir: (isAbsolutePath(path) ? path : posix.join(state.workdir ?? ".", path)).slice(0, MAX_PATH) };
      }
      case "RUN":
        if (!step.script.commands.some((command) => relinksShell(command) || reconfiguresDash(command)))
          return undefined;
        this.system = "sh";
        return isPosix(state.dialect) ? { dialect: dialectOf(state.shell ?? ["sh"], "sh") } : undefined;
      case "USER":
        return { user: step };
      case "ENTRYPOINT":
        // It resets a CMD that was inherited, but not one of its own stage.
        return { entrypoint: step, cmd: state.cmd?.stage === step.stage ? state.cmd : undefined };
      case "CMD":
        return { cmd: step };
      case "HEALTHCHECK":
        return { healthcheck: step };
      default:
        return undefined;
    }
  }
}
