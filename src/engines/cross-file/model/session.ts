import { posix } from "node:path";
import { isInside } from "../../../core/repo-view.ts";
import type { ShellChain, ShellCommand, ShellScript, ShellWord } from "../../../core/shell/script.ts";
import type { SourceFile } from "../../../core/text/source-file.ts";
import { builderOf, buildFrom } from "./build-commands.ts";
import type { EarlierSteps } from "./earlier-steps.ts";
import { effectOf, runtimeUsedBy } from "./effects.ts";
import type { Files } from "./files.ts";
import type { Job } from "./types.ts";

/** Stands for the folder of the checkout, whose real path only the runner knows. */
export const CHECKOUT = "/\u0001";

const MAX_NESTING = 8;
const MAX_VALUE = 1000;
const VARIABLE = /\$\(pwd\)|`pwd`|\$\{(\w+)\}|\$(\w+)/g;
const TESTS_A_FILE = /(?:\[|\btest) +(?:! +)?-[defrs] /;

export interface Line {
  file: SourceFile;
  text: string;
  script: ShellScript;
}

export interface Setting {
  job: Job;
  files: Files;
  earlier: EarlierSteps;
  /** Those whose values the repository settles. */
  variables: ReadonlyMap<string, string>;
}

/** The path in the repository of a path on the runner. */
export function inRepository(absolute: string | undefined): string | undefined {
  return absolute !== undefined && isInside(CHECKOUT, absolute)
    ? absolute.slice(CHECKOUT.length + 1) || "."
    : undefined;
}

/** One shell of a job, which follows its working folder, its variables and what it does to files, and finds its builds. */
export class Session {
  readonly #setting: Setting;
  readonly #variables: Map<string, string | undefined>;
  /** Absolute; absent once it depends on how the script runs. */
  #folder: string | undefined;
  #isFolderLiteral = true;
  readonly #pushed: (string | undefined)[] = [];

  constructor(setting: Setting, folder: string | undefined) {
    this.#setting = setting;
    this.#variables = new Map(setting.variables);
    this.#folder = folder;
  }

  /** `undefined` when any of it is known only at run time. */
  expand(text: string, depth = 0): string | undefined {
    const expanded = text.replace(VARIABLE, (_, braced?: string, bare?: string) => {
      const name = braced ?? bare ?? "PWD";
      const value = name === "PWD" ? this.#folder : this.#variables.get(name);
      return value === undefined || depth > MAX_NESTING || value.length > MAX_VALUE
        ? "$"
        : (this.#expandOnce(name, value, depth) ?? "$");
    });
    return /[$`]/.test(expanded) || expanded.length > MAX_VALUE ? undefined : expanded;
  }

  /** A variable is hidden while its own value is read, and each is read at a bounded depth. */
  #expandOnce(name: string, value: string, depth: number): string | undefined {
    if (!value.includes("$")) return value;
    const expanded = (this.#variables.set(name, undefined), this.expand(value, depth + 1));
    this.#variables.set(name, expanded);
    return expanded;
  }

  #fill(word: ShellWord, file: SourceFile): ShellWord {
    // A backslash is a Windows path, which the shell's parser has read as an escape.
    if (
      /\\\w|\$\[\[|^~/.test(file.slice(word)) ||
      /[*?{]/.test(word.value.replace(VARIABLE, "")) ||
      word.value.includes("%")
    )
      return { ...word, dynamic: true };
    const value = word.dynamic ? this.expand(word.value) : undefined;
    return value === undefined || /\s|^$/.test(value) ? word : { ...word, value, dynamic: false };
  }

  #absolute(text: string): string | undefined {
    return posix.isAbsolute(text) ? posix.resolve(text) : this.#folder && posix.resolve(this.#folder, text);
  }

  #isLiteral(word: ShellWord, file: SourceFile): boolean {
    return !file
      .slice(word)
      .replace(/\$\{?(?:CI_PROJECT_DIR|GITHUB_WORKSPACE|PWD)\b/g, "")
      .includes("$");
  }

  #changeFolder({ name, args }: ShellCommand, file: SourceFile): void {
    const [word] = args.filter(({ value }) => !/^-[LP-]$/.test(value)).map((each) => this.#fill(each, file));
    if (name === "pushd") this.#pushed.push(this.#folder);
    if (name === "popd") this.#folder = this.#pushed.pop();
    else this.#folder = !word || word.dynamic || word.value === "-" ? undefined : this.#absolute(word.value);
    this.#isFolderLiteral &&= !word || this.#isLiteral(word, file);
  }

  #noteEdits(words: readonly ShellWord[]): void {
    const { earlier } = this.#setting;
    for (const { value, dynamic } of words) {
      if (/^(?:~|\$\{?(?:HOME|DOCKER_CONFIG|GITHUB_(?:ENV|OUTPUT|PATH|STEP_SUMMARY))\b)/.test(value)) continue;
      const text = dynamic ? this.expand(value) : value;
      const absolute = text === undefined ? undefined : this.#absolute(text);
      const path = inRepository(absolute);
      if (absolute === undefined) earlier.anything = true;
      else if (path !== undefined) earlier.edited.push(path);
    }
  }

  #run(command: ShellCommand, file: SourceFile): void {
    const { job, files, earlier } = this.#setting;
    const building = builderOf(command);
    const runtime = runtimeUsedBy(command);
    if (runtime && !job.workplaces.has(runtime)) job.workplaces.set(runtime, inRepository(this.#folder) ?? job.root);
    if (building) {
      const words = building.words.map((word) => this.#fill(word, file));
      job.builds.push(
        buildFrom(command, building.builder, words, {
          file,
          files,
          earlier,
          scope: job.name,
          isLiteral: (used) => this.#isFolderLiteral && used.every((word) => this.#isLiteral(word, file)),
          pathOf: (text) => inRepository(this.#absolute(text)),
        }),
      );
      earlier.outputs ||= words.some(({ value }) => /^(?:-o|--output)/.test(value));
      return;
    }
    const effect = effectOf(command);
    if (effect === "tree") earlier.edited.push(".");
    else if (effect === "anything" || effect === "outputs") earlier[effect] = true;
    else if (effect !== "none") this.#noteEdits(effect.edits);
    this.#noteEdits(
      command.redirects.flatMap(({ operator, target }) => (target && /^&?>[>|]?$/.test(operator) ? [target] : [])),
    );
    // A sourced file may set any variable.
    if (/^(?:source|\.|eval)$/.test(command.name)) {
      for (const [name, value] of this.#variables)
        if (!value?.startsWith(CHECKOUT)) this.#variables.set(name, undefined);
    }
  }

  /** The commands inside an `if`, a loop, a function or a subshell. Only a plain subshell's `cd` can be followed. */
  #runNested(commands: readonly ShellCommand[], text: string, file: SourceFile): void {
    const outer = this.#folder;
    const isPlainSubshell =
      /^\([^()]*\)$/.test(text.replace(/\$\([^()]*\)/g, "")) && !/\b(?:if|for|while|until|case)\b/.test(text);
    // A function runs wherever it is called from.
    if (/^(?:function\s|[\w-]+\s*\(\s*\))/.test(text)) this.#folder = undefined;
    let escapes = false;
    for (const command of commands) {
      if (!changesFolder(command)) this.#run(command, file);
      else if (isPlainSubshell) this.#changeFolder(command, file);
      else [this.#folder, escapes] = [undefined, escapes || !command.isolated];
    }
    this.#folder = escapes ? undefined : outer;
  }

  #runChain({ links }: ShellChain, { file, script }: Line, pending: Set<ShellCommand>): void {
    let isConditional = false;
    for (const link of links) {
      isConditional ||= link.operator === "||";
      const inside = script.commands.filter(
        (each) => each.start >= link.start && each.end <= link.end && pending.delete(each),
      );
      if (link.command && changesFolder(link.command)) {
        this.#changeFolder(link.command, file);
        if (isConditional) this.#folder = undefined;
      } else this.#runNested(inside, file.slice(link), file);
      isConditional ||= !link.command || /^(?:\[|test|grep)$/.test(link.command.name);
    }
  }

  /** @param lines All that this shell runs, in order. */
  run(lines: readonly Line[]): void {
    const assigned = new Set(this.#variables.keys());
    for (const line of lines) {
      // A name that is given a value twice may hold either.
      for (const { name, value } of line.script.assignments) {
        const isLoop = value.dynamic && !/[$`]/.test(value.value);
        const isMoving = /pwd/i.test(value.value);
        this.#variables.set(name, assigned.has(name) || isLoop || isMoving ? undefined : value.value);
        assigned.add(name);
      }
      const { error, tooDeep, chains, commands } = line.script;
      // A script that asks whether a file is there does not count on it.
      if (TESTS_A_FILE.test(line.text)) this.#setting.earlier.anything = true;
      if (error || tooDeep) {
        this.#setting.earlier.anything = true;
        this.#folder = undefined;
        continue;
      }
      const pending = new Set(commands);
      for (const chain of chains) if (chain.topLevel) this.#runChain(chain, line, pending);
    }
  }
}

const changesFolder = ({ name }: ShellCommand) => name === "cd" || name === "pushd" || name === "popd";
