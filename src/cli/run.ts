import { describeFailure, UserError } from "../core/errors.ts";
import { didYouMean } from "../core/nearest.ts";
import { VERSION } from "../core/version.ts";
import { quote } from "../core/words.ts";
import { printable, twoColumns } from "../report/terminal.ts";
import type { ExitCode } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { emit, say } from "./console.ts";
import { commandHelp } from "./help.ts";

const overview = () => `Is this change safe to ship, and what do we tell people about it?

Usage: shipgate COMMAND [FLAGS]

Commands:
${twoColumns(COMMANDS.map(({ name, summary }) => [name, summary]))}

\`shipgate COMMAND --help\` lists a command's flags, and \`shipgate --version\` prints the version.
Exit codes: 0 passed, 1 a gate failed, 2 could not run.
`;

const isHelp = (word: string) => word === "--help" || word === "-h";

async function dispatch([name, ...args]: readonly string[]): Promise<ExitCode> {
  if (name === "help" && args.length > 0) return dispatch([...args, "--help"]);
  if (name === undefined || name === "help" || isHelp(name)) emit(overview());
  else if (["--version", "-v", "-V"].includes(name)) emit(`${VERSION}\n`);
  else {
    const entry = COMMANDS.find((command) => command.name === name);
    if (!entry) {
      const names = name.startsWith("-") ? ["--help", "--version"] : COMMANDS.map((command) => command.name);
      throw new UserError(`There is no command ${quote(name)}. ${didYouMean(name, names)}`);
    }
    const command = await entry.load();
    const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
    if (!flags.some(isHelp)) return command.run(args);
    emit((await command.help?.(args)) ?? commandHelp(name, entry.summary, command.usage, command.flags));
  }
  return 0;
}

export async function runCli(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  try {
    process.exitCode = await dispatch(args);
  } catch (error) {
    say(...`shipgate: ${describeFailure(error)}`.split("\n").map(printable));
    if (process.env.SHIPGATE_DEBUG) console.error(error);
    process.exitCode = 2;
  }
}
