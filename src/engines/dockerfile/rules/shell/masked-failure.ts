import type { Problem } from "../../../../core/lint/rule.ts";
import type { ShellChain, ShellCommand } from "../../../../core/shell/script.ts";
import { quote } from "../../../../core/words.ts";
import { onlyUpdatesIndex } from "../../model/packages.ts";
import { errexitFrom } from "../../model/shell-options.ts";
import type { Step } from "../../model/types.ts";
import type { DockerfileRule } from "../../rule.ts";

/** Their failure is a question answered, or does not happen. */
const HARMLESS = new Set([
  "[",
  "test",
  "grep",
  "command",
  "which",
  "type",
  "id",
  "getent",
  "echo",
  "printf",
  "set",
  "export",
  "true",
  ":",
  "cd",
  "ls",
]);
/** A build that goes on after one of these has failed makes a broken image. */
const VITAL =
  /^(?:apt|apt-get|apk|yum|dnf|microdnf|zypper|pip[\d.]*|npm|yarn|pnpm|gem|bundle|composer|go|cargo|make|mvn|gradle|curl|wget|git|tar|unzip|sha\d+sum|configure)$/;

const matters = (command?: ShellCommand) => command !== undefined && !HARMLESS.has(command.name);

/** `a && b || true` also forgives `a`. */
function forgivenChain({ links, tested }: ShellChain): Problem | undefined {
  const index = links.findIndex(
    ({ operator, command }) => operator === "||" && (command?.name === "true" || command?.name === ":"),
  );
  const forgiven = links
    .slice(0, Math.max(0, index - 1))
    .findLast(({ command }, at) => matters(command) && links[at + 1]!.operator === "&&");
  // `try && break || :` is how a loop retries.
  const retries = ["break", "continue", "return", "exit"].includes(links[index - 1]?.command?.name ?? "");
  if (tested || retries || !forgiven) return undefined;
  return {
    at: links[index]!,
    aliases: ["SC2015"],
    message: `This \`|| true\` forgives the whole chain before it, ${quote(forgiven.command!.name)} included.`,
    suggestion: "Group the one command that may fail: `a && { b || true; }`.",
  };
}

/** The builder has made the working folder, and every image has the root and `/tmp`. */
function mayNotEnter({ name, args }: ShellCommand, { state }: Step): boolean {
  const folder = args[0]?.value.replace(/(?<=.)\/$/, "");
  return name === "cd" && folder !== "/" && folder !== "/tmp" && folder !== state.workdir?.replace(/(?<=.)\/$/, "");
}

/** Without `set -e`, only the last of `a; b` decides. A heredoc has a rule of its own. */
function uncheckedCommand(step: Step): Problem | undefined {
  const { script, instruction } = step;
  const from = errexitFrom(step);
  const chains = script.chains.filter(({ topLevel }) => topLevel).slice(0, -1);
  if (instruction.heredocs.length > 0 || script.expansions.some(({ name }) => name === "?")) return undefined;
  const commands = chains
    .filter(
      ({ start, background, links }) => start < from && !background && links.every(({ operator }) => operator !== "||"),
    )
    .flatMap(({ links }) =>
      links.filter(
        ({ command }) => command && (VITAL.test(command.name) || (links.length === 1 && mayNotEnter(command, step))),
      ),
    );
  const vital = commands.find((link) => !onlyUpdatesIndex(link.command!));
  const command = (vital ?? commands[0])?.command;
  return (
    command && {
      at: command.program,
      ...(!vital && { severity: "info" }),
      aliases: command.name === "cd" ? ["SC2164"] : [],
      message: `If ${quote(command.name)} fails here, the build goes on: after a \`;\`, only the last command counts.`,
      suggestion: "Begin the RUN with `set -e;`, or join its commands with `&&`.",
    }
  );
}

export const maskedFailure: DockerfileRule = {
  name: "dockerfile/masked-failure",
  aliases: ["SC2015", "SC2155", "SC2164"],
  severity: "warning",
  summary: "A command in a RUN can fail without failing the build.",
  reason: "The broken layer is cached and shipped.",
  examples: {
    bad: "FROM alpine:3.21\nRUN apk add --no-cache git && rm /tmp/lock || true\n",
    good: "FROM alpine:3.21\nRUN apk add --no-cache git && { rm /tmp/lock || true; }\n",
  },
  check({ steps }, report) {
    for (const step of steps("RUN")) {
      const { chains, commands, error } = step.script;
      if (error) continue;
      for (const problem of [...chains.map(forgivenChain), uncheckedCommand(step)]) if (problem) report(problem);
      for (const { name, program, substitutions } of commands) {
        if (!["export", "local", "readonly"].includes(name) || substitutions.length === 0) continue;
        report({
          at: program,
          identity: substitutions[0]!.name,
          aliases: ["SC2155"],
          severity: "info",
          strictOnly: !substitutions.some((inner) => VITAL.test(inner.name)),
          message: `${quote(name)} succeeds even when ${quote(substitutions[0]!.name)} fails inside it.`,
          suggestion: `Assign first, and then ${name} the name.`,
        });
      }
    }
  },
};
