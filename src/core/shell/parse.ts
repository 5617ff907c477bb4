import { forEachChild, parse } from "unbash";
import type { Assignment, Command, ParsedScript, Redirection, Statement, SyntaxNode, Word, WordPart } from "unbash";
import type { Range } from "../text/source-file.ts";
import { bashFeatureOf } from "./bashisms.ts";
import { emptyScript } from "./script.ts";
import type { Locate, ShellChain, ShellCommand, ShellRedirect, ShellScript, ShellWord } from "./script.ts";
import { inlineScript, runsItsInput, unwrap } from "./wrappers.ts";

const MAX_DEPTH = 200;
/** What one `sh -c` inside another counts for. Each reads its text again, so few are allowed. */
const INNER_SHELL_DEPTH = 40;
/** The same for a `$(…)` inside another. */
const SUBSTITUTION_DEPTH = 15;

interface Place {
  source: string;
  locate: Locate;
  isolated: boolean;
  /** Read by another shell, whose dialect and options are its own. */
  inner: boolean;
  tested: boolean;
}

/** The parser searches the rest of the text for each open bracket, so those are counted first. */
function opensTooMany(source: string): boolean {
  let open = 0;
  for (let at = 0; at < source.length && open <= MAX_DEPTH; at++) {
    if (source[at] === "(" || source[at] === "{") open++;
    else if (open > 0 && (source[at] === ")" || source[at] === "}")) open--;
  }
  return open > MAX_DEPTH;
}

function isDynamic(part: WordPart): boolean {
  if (part.type === "DoubleQuoted") return part.parts.some(isDynamic);
  return part.type === "ProcessSubstitution" || (part.type.endsWith("Expansion") && part.type !== "BraceExpansion");
}

function wordOf(node: Word | Assignment, { locate }: Place): ShellWord {
  const { start, end } = locate(node.pos, node.end);
  if (node.type === "Word") return { start, end, value: node.value, dynamic: node.parts?.some(isDynamic) ?? false };
  return { start, end, value: node.text, dynamic: /[$`]/.test(node.text) };
}

function redirectOf(node: Redirection, place: Place): ShellRedirect {
  const { operator } = node;
  if (node.type === "HereDoc") return { operator, input: node.body.text };
  if (node.type === "HereString") return { operator, input: node.target?.value };
  return { operator, target: node.target && wordOf(node.target, place) };
}

class Reader {
  readonly script = emptyScript();
  /** The words that are arguments of a command, where an unquoted expansion is split. */
  readonly #splitting = new Set<SyntaxNode>();
  #depth = 0;

  read(place: Place): void {
    if (opensTooMany(place.source)) this.script.tooDeep = true;
    else this.#visit(parse(place.source), place);
  }

  /** `written` gives a word's text as written, which places what is found inside it. */
  addCommand(words: ShellWord[], at: Range, place: Place, written: (word: ShellWord) => [string, Locate]) {
    const { isolated } = place;
    const { name, program, args, wrappers } = unwrap(words, this.script.assignments);
    const { start, end } = at;
    const command: ShellCommand = {
      start,
      end,
      name,
      program,
      args,
      wrappers,
      redirects: [],
      substitutions: [],
      isolated,
    };
    this.script.commands.push(command);
    const inline = inlineScript(command);
    if (inline) {
      const [text, locate] = written(inline);
      const offset = text.indexOf(inline.value);
      const whole = { start: inline.start, end: inline.end };
      this.#readInner(inline.value, offset < 0 ? () => whole : (start, end) => locate(offset + start, offset + end));
    }
    return command;
  }

  #readInner(source: string, locate: Locate): void {
    this.#depth += INNER_SHELL_DEPTH;
    this.read({ source, locate, isolated: true, inner: true, tested: false });
    this.#depth -= INNER_SHELL_DEPTH;
  }

  /** Returns the simple command that ends the node, if it is one or a pipeline. */
  #visit(node: SyntaxNode, place: Place): ShellCommand | undefined {
    if (this.#depth >= MAX_DEPTH) {
      this.script.tooDeep = true;
      return undefined;
    }
    const feature = place.inner ? undefined : bashFeatureOf(node, place.source);
    if (feature) this.script.bashisms.push({ feature, ...place.locate(node.pos, node.end) });
    const cost = node.type === "CommandExpansion" || node.type === "ProcessSubstitution" ? SUBSTITUTION_DEPTH : 1;
    this.#depth += cost;
    const command = this.#dispatch(node, place);
    this.#depth -= cost;
    return command;
  }

  #children(node: SyntaxNode, place: Place): undefined {
    forEachChild(node, (child) => void this.#visit(child, place));
  }

  #dispatch(node: SyntaxNode, place: Place): ShellCommand | undefined {
    switch (node.type) {
      case "Script":
        return this.#script(node, place);
      case "Statement":
        return this.#statement(node, place);
      case "Command":
        return this.#command(node, place);
      case "Pipeline": {
        const members = node.commands.map((member, index) => {
          const before = this.script.commands.length;
          const command = this.#visit(member, place);
          if (index > 0) for (const fed of this.script.commands.slice(before)) fed.readsPipe = true;
          return command;
        });
        for (const [index, member] of members.entries()) if (member) member.pipedFrom = members[index - 1];
        const pipeline = { ...place.locate(node.pos, node.end), first: members[0] };
        if (members.length > 1 && !place.inner) this.script.pipelines.push(pipeline);
        return members.at(-1);
      }
      case "If":
      case "Elif":
      case "While":
        forEachChild(
          node,
          (child) => void this.#visit(child, child === node.clause ? { ...place, tested: true } : place),
        );
        return undefined;
      case "For":
        this.script.assignments.push({ name: node.name.value, value: { ...wordOf(node.name, place), dynamic: true } });
        return this.#children(node, place);
      case "Assignment":
        return this.#assignment(node, place);
      case "SimpleExpansion":
        return this.#expansion(node, place, node.text.slice(1));
      case "ParameterExpansion":
        return this.#expansion(node, place, node.parameter, node.operation?.type === "Default");
      case "CommandExpansion":
        return this.#expansion(node, { ...place, isolated: true });
      case "Subshell":
      case "ProcessSubstitution":
        return this.#children(node, { ...place, isolated: true });
      default:
        return this.#children(node, place);
    }
  }

  #script(node: ParsedScript, place: Place): undefined {
    // Escaped backticks are decoded into a text of their own, whose offsets are not the file's.
    if (node.source !== undefined) return undefined;
    for (const { message, pos } of node.errors ?? []) {
      if (message.includes("nesting")) this.script.tooDeep = true;
      if (place.inner || this.script.error) continue;
      const start = Math.max(0, Math.min(pos, place.source.trimEnd().length - 1));
      this.script.error = { message, ...place.locate(start, start + 1) };
    }
    return this.#children(node, place);
  }

  #statement(node: Statement, place: Place): undefined {
    const { commands, operators } =
      node.command.type === "AndOr" ? node.command : { commands: [node.command], operators: [] };
    const { start, end } = place.locate(node.command.pos, node.command.end);
    const chain: ShellChain = {
      start,
      end,
      links: [],
      topLevel: this.#depth === 2,
      tested: place.tested,
      background: node.background ?? false,
    };
    if (!place.inner) this.script.chains.push(chain);
    chain.links = commands.map((link, index) => {
      const at = place.locate(link.pos, link.end);
      return { start: at.start, end: at.end, operator: operators[index - 1], command: this.#visit(link, place) };
    });
  }

  #assignment(node: Assignment, place: Place): undefined {
    const value = wordOf(node.value.type === "Word" ? node.value : node, place);
    this.script.assignments.push({ name: node.name, value });
    return this.#children(node, place);
  }

  #expansion(node: SyntaxNode, place: Place, name?: string, hasFallback = false): undefined {
    const splits = this.#splitting.has(node);
    if (!place.inner) this.script.expansions.push({ ...place.locate(node.pos, node.end), name, splits, hasFallback });
    return this.#children(node, place);
  }

  #command(node: Command, place: Place): ShellCommand | undefined {
    if (!node.name) return this.#children(node, place);
    const nodes = [node.name, ...node.args];
    const words = nodes.map((word) => wordOf(word, place));
    const shifted =
      (by: number): Locate =>
      (start, end) =>
        place.locate(by + start, by + end);
    const command = this.addCommand(words, place.locate(node.pos, node.end), place, (word) => {
      const { text, pos } = nodes[words.indexOf(word)]!;
      return [text, shifted(pos)];
    });
    command.redirects = node.redirects.map((redirect) => redirectOf(redirect, place));
    for (const arg of node.args) if (arg.type === "Word") for (const part of arg.parts ?? []) this.#splitting.add(part);

    const { commands, assignments } = this.script;
    const firstCommand = commands.length;
    forEachChild(node, (child) => {
      const assigned = assignments.length;
      this.#visit(child, place);
      const declared = child.type === "Assignment" && child.pos > node.name!.pos;
      if (declared && assignments[assigned]) assignments[assigned].declaredBy = command.name;
    });
    command.substitutions = commands.slice(firstCommand);
    const heredoc = node.redirects.find((redirect) => redirect.type === "HereDoc");
    if (heredoc && runsItsInput(command)) this.#readInner(heredoc.body.text, shifted(heredoc.body.pos));
    return command;
  }
}

const outermost = (source: string, locate: Locate): Place => ({
  source,
  locate,
  isolated: false,
  inner: false,
  tested: false,
});

/** Reads a script as Bash, of which sh is nearly a subset. Never throws. */
export function parseShell(source: string, locate: Locate = (start, end) => ({ start, end })): ShellScript {
  const reader = new Reader();
  try {
    reader.read(outermost(source, locate));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reader.script.tooDeep = true;
  }
  if (reader.script.tooDeep) reader.script.error = undefined;
  return reader.script;
}

/** A program and its arguments that no shell reads, such as a Dockerfile's exec form. `file` is the text they are in. */
export function parseArgv(words: ShellWord[], file: string): ShellScript {
  const reader = new Reader();
  if (words.length === 0) return reader.script;
  const at = { start: words[0]!.start, end: words.at(-1)!.end };
  reader.addCommand(
    words,
    at,
    outermost("", () => at),
    (word) => [
      file.slice(word.start, word.end),
      (start, end) => ({ start: word.start + start, end: word.start + end }),
    ],
  );
  return reader.script;
}
