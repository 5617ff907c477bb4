import type { Options } from "../core/generate/options.ts";
import { printable } from "../report/terminal.ts";
import { readInput } from "../tasks/files.ts";
import { drawGraph } from "../tasks/graph.ts";
import { Workspace } from "../tasks/workspace.ts";
import type { Command } from "./command.ts";
import { emit, isTerminal, say } from "./console.ts";
import { parseFlags, refuseExtra } from "./flags.ts";

const FLAGS = {
  format: {
    type: "choice",
    choices: ["text", "mermaid"],
    help: "The default is text on a terminal, and else Mermaid.",
  },
  output: { type: "string", placeholder: "FILE", help: "Write the graph to this file." },
} as const satisfies Options;

export const graphCommand: Command = {
  usage: ["[FILE | -] [FLAGS]"],
  flags: FLAGS,
  async run(args) {
    const { values, positionals } = parseFlags(FLAGS, args);
    refuseExtra(positionals, 1);
    const [name] = positionals;
    const { text, notices } = drawGraph({
      workspace: new Workspace(process.cwd(), { named: name === "-" ? [] : positionals }),
      source: name === "-" ? readInput(name, process.cwd()) : name,
      format: values.format ?? (isTerminal("stdout") && values.output === undefined ? "text" : "mermaid"),
    });
    emit(text, values.output);
    say(...notices.map(printable));
    return 0;
  },
};
