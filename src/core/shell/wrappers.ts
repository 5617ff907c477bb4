import { Arguments } from "./arguments.ts";
import type { ShellAssignment, ShellCommand, ShellWord } from "./script.ts";

const MAX_WRAPPERS = 16;

/** Programs that run another: the options that take a value, and how many operands come before the program. */
const WRAPPERS = new Map<string, { valued?: string[]; skip?: number }>([
  ["sudo", { valued: ["-u", "-g", "-h", "-p", "-C", "-D", "-R", "-T", "-U", "--user", "--group", "--chdir"] }],
  ["doas", { valued: ["-u", "-C"] }],
  ["env", { valued: ["-u", "-C", "--unset", "--chdir"] }],
  ["xargs", { valued: ["-a", "-d", "-E", "-I", "-L", "-n", "-P", "-s", "--arg-file", "--max-args", "--max-procs"] }],
  ["nice", { valued: ["-n"] }],
  ["timeout", { valued: ["-k", "-s", "--signal", "--kill-after"], skip: 1 }],
  ["gosu", { skip: 1 }],
  ["su-exec", { skip: 1 }],
  ["exec", { valued: ["-a"] }],
  ["command", {}],
  ["nohup", {}],
  ["time", {}],
  ["eatmydata", {}],
]);

const SHELLS = new Set(["sh", "bash", "dash", "ash", "zsh", "ksh"]);

export const programName = (path: string) => path.slice(path.lastIndexOf("/") + 1);
export const changesUser = ({ wrappers }: ShellCommand) =>
  wrappers.some(({ value }) => ["sudo", "doas", "gosu", "su-exec"].includes(programName(value)));
export const isShell = (name: string) => SHELLS.has(name);

/** The program that `words` run in the end. Variables that `env` or `sudo` set on the way go into `assignments`. */
export function unwrap(words: ShellWord[], assignments: ShellAssignment[]) {
  const wrappers: ShellWord[] = [];
  let rest = words;
  while (wrappers.length < MAX_WRAPPERS) {
    const name = programName(rest[0]!.value);
    const wrapper = WRAPPERS.get(name);
    if (!wrapper) break;
    const given = new Arguments(rest.slice(1), wrapper.valued, true);
    if (name === "command" && given.has("-v", "-V")) break;
    const operands = given.operands.slice(wrapper.skip ?? 0);
    const program = operands.findIndex(({ value }) => !/^\w+=/.test(value));
    if (program < 0) break;
    for (const word of operands.slice(0, program)) {
      const equals = word.value.indexOf("=");
      assignments.push({ name: word.value.slice(0, equals), value: { ...word, value: word.value.slice(equals + 1) } });
    }
    wrappers.push(rest[0]!);
    rest = operands.slice(program);
  }
  return { name: programName(rest[0]!.value), program: rest[0]!, args: rest.slice(1), wrappers };
}

/** A shell's own arguments, up to its script. */
const shellArguments = ({ args }: ShellCommand) => new Arguments(args, ["-o", "-O"], true);

/** The word that holds the script of `sh -c` or `su -c`. */
export function inlineScript(command: ShellCommand): ShellWord | undefined {
  if (isShell(command.name)) {
    const given = shellArguments(command);
    return given.has("-c") ? given.operands[0] : undefined;
  }
  if (command.name !== "su" && command.name !== "runuser") return undefined;
  const option = command.args.findIndex(({ value }) => value === "-c" || value === "--command");
  return option < 0 ? undefined : command.args[option + 1];
}

/** Whether it is a shell that takes its script from standard input. */
export function runsItsInput(command: ShellCommand): boolean {
  if (!isShell(command.name)) return false;
  const given = shellArguments(command);
  return given.has("-s") || (!given.has("-c") && ["-", "/dev/stdin", undefined].includes(given.operands[0]?.value));
}
